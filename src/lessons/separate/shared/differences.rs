//! What Lagrange's way of separating the roots would cost, for the comparison of the methods.

use super::words;
use crate::algebra::{Poly, Rat};
use crate::lessons::{Row, Table};
use crate::methods::lagrange::{Differences, MOST_ROOTS};
use crate::notation::{Tex, math, prose, tex};

/// The squares of the differences have coefficients some fifty times as long as those of f.
const MOST_BITS: usize = 256;

/// `None` for a polynomial with a single root, which leaves nothing to separate.
pub fn table(f: &Poly, letter: &str) -> Option<Table> {
    let title = "Lagrange's way, which Fourier set out to avoid";
    let head = vec!["Stage".into(), "Result".into()];
    let row = |stage: &str, result: Tex| Row::new(vec![stage.into(), result]);
    let roots = f.square_free().degree();
    if roots < 2 {
        return None;
    }
    let degree = roots * (roots - 1) / 2;
    let mut rows = vec![row(
        "Square each difference of two roots",
        prose!("an equation of degree {degree}"),
    )];
    let is_short = f.coefficients().iter().all(|c| c.bits() <= MOST_BITS);
    let Some(found) = is_short.then(|| Differences::of(f)).flatten() else {
        let limit = prose!("It is formed only up to degree {MOST_ROOTS}, with short coefficients.");
        rows.push(Row::new(vec![limit]));
        return Some(Table::new(title, head, rows));
    };
    let equation = words::equals_poly(&found.equation, letter);
    rows.push(Row::new(vec![math!(
        "{} = 0",
        equation.trim_start_matches("= ")
    )]));
    rows.push(row(
        "Bound its positive roots from below",
        match &found.per_unit {
            Some(per_unit) => {
                let per_unit = Rat::from(per_unit.clone());
                let gap = match per_unit.bits() {
                    0..=24 => tex::fraction(&per_unit.recip()),
                    _ => words::exact(&per_unit.recip()),
                };
                prose!("real roots are at least ${gap}$ apart")
            }
            None => "it has none, so at most one root is real".into(),
        },
    ));
    let (trials, [a, b]) = (words::exact(&found.trials()), words::both(&found.bounds));
    rows.push(row(
        "Try the sign at each such step",
        prose!("${trials}$ trials from ${a}$ to ${b}$"),
    ));
    Some(Table::new(title, head, rows))
}
