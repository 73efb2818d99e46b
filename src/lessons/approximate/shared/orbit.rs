//! What becomes of the values of an iteration, in words and in a table.

use super::{rows, words};
use crate::algebra::{Interval, Rat};
use crate::figure::frame;
use crate::lessons::{Row, Table};
use crate::methods::iteration::{Fate, MOST_DIGITS, Orbit};
use crate::notation::{Tex, math, tex};

/// Steps that get a figure of their own.
pub const SHOWN: usize = 8;

/// `c_k`, since the subscripts of the unknown number its roots.
pub fn name(k: usize) -> String {
    format!("c_{{{k}}}")
}

/// `= 1.5` or `\approx 1.66667`, with the digits that tell the k-th value from its neighbours.
pub fn value(orbit: &Orbit, k: usize) -> String {
    let x = &orbit.values[k];
    let near = orbit.values[k.saturating_sub(1)..]
        .iter()
        .take(2 + k.min(1));
    let gaps = near.map(|other| (other - x).abs());
    let shared = match gaps.filter(Rat::is_positive).min() {
        Some(gap) if !x.is_zero() => x.decimal_exponent() - gap.decimal_exponent(),
        _ => 0,
    };
    let digits = (shared + 3).clamp(6, MOST_DIGITS as i64) as usize;
    if k < orbit.exact {
        return words::about(x, digits);
    }
    format!("\\approx {}", tex::significant(&x.significant(digits)))
}

/// A sentence. `pole` says what has happened where the rule divides by zero.
pub fn fate(orbit: &Orbit, pole: &str) -> String {
    let (values, steps) = (&orbit.values, orbit.values.len() - 1);
    let (start, last) = (tex::number(&values[0]), &values[steps]);
    let after = tex::count(steps, "step", "steps");
    match &orbit.fate {
        Fate::Settles(_) if steps == 0 => format!("The start, ${start}$, is itself a root."),
        Fate::Settles(near) if near.is_point() => {
            let verb = if steps < orbit.exact {
                "reach"
            } else {
                "settle on"
            };
            format!(
                "From ${start}$ the values {verb} the root ${}$ in {after}.",
                tex::number(last)
            )
        }
        Fate::Settles(near) => format!(
            "From ${start}$ the values settle in {after} on a root near ${}$.",
            tex::decimal(
                &last
                    .round_to(-near.width().decimal_exponent() - 1)
                    .trimmed()
            )
        ),
        Fate::Cycles(1) => format!(
            "From ${start}$ the values move too slowly to follow: at about ${}$ the step is lost in the {MOST_DIGITS} digits that we carry.",
            tex::rounded(last, 6)
        ),
        Fate::Cycles(period @ 2..=4) => {
            let cycle = values[steps - period..].iter().map(|x| tex::rounded(x, 4));
            format!(
                "From ${start}$ the values fall into the cycle ${}$ and reach no root.",
                cycle.collect::<Vec<_>>().join(" \\to ")
            )
        }
        Fate::Cycles(period) => {
            format!("From ${start}$ the values fall into a cycle of {period} and reach no root.")
        }
        Fate::Escapes => format!(
            "From ${start}$ the values run away: after {after} they are at about ${}$.",
            tex::rounded(last, 2)
        ),
        Fate::Undefined if steps == 0 => format!("At the start, ${start}$, {pole}."),
        Fate::Undefined => {
            format!(
                "From ${start}$ the values come to ${}$, where {pole}.",
                tex::rounded(last, 6)
            )
        }
        Fate::Wanders => format!("From ${start}$ the values have not settled after {after}."),
    }
}

pub fn table(orbit: &Orbit, current: usize) -> Table {
    let row = |k: usize| {
        let value = Tex::math(words::bare(value(orbit, k)));
        Row::new(vec![math!("{k}"), value]).tag(k)
    };
    rows::latest(
        "The values",
        vec![math!("k"), math!("c_k")],
        orbit.values.len(),
        current,
        &row,
    )
}

/// A short decimal in the middle half of an interval.
pub fn short_start(within: &Interval) -> Rat {
    crate::methods::fourier::cut(&Interval::around(&within.midpoint(), &(within.width() / 4)))
}

/// The window for the k-th move: `whole`, unless the move leaves it or is too short to see.
pub fn follow(orbit: &Orbit, k: usize, whole: &Interval) -> Interval {
    let values = &orbit.values;
    let hull = Interval::new(values[k - 1].clone(), values[k].clone());
    let mut near = hull.clone().including(&values[k.saturating_sub(2)]);
    // The move before is kept in view only if it does not dwarf this one.
    if near.width() > hull.width() * 5 && !hull.is_point() {
        near = hull.clone();
    }
    if near.width() * 8 < whole.width() && !near.is_point() {
        frame::padded(&near, 45)
    } else if whole.contains(&hull.lo) && whole.contains(&hull.hi) {
        whole.clone()
    } else {
        frame::padded(&hull.including(&whole.lo).including(&whole.hi), 10)
    }
}
