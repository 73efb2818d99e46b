//! The values of one letter at which the count may change, and the table of its line.

use super::strips::{between, rational};
use super::study::Study;
use super::{Cases, writing};
use crate::algebra::{Poly, Rat, Sign};
use crate::function::Expr;
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::words;
use crate::lessons::{Row, Table};
use crate::methods::formula::{radicals::agrees, short_forms};
use crate::methods::sturm::cases::in_one_letter;
use crate::notation::expression::closed_form;
use crate::notation::{math, prose};

/// Forms in radicals are sought for the zeros of a boundary up to this degree.
const MOST_FACTORED: usize = 24;
/// A form with more parts than (1 + √5)/2 says less than its digits.
const LONGEST_FORM: usize = 7;

pub struct Border {
    pub place: Landmark,
    pub value: Option<Rat>,
    /// Exactly if that is short, and otherwise cut off with dots, so that what is said of it is true.
    pub written: String,
    /// The position of the case that holds here. `None` if a denominator is 0.
    pub case: Option<usize>,
}

pub struct Borders {
    /// Ascending.
    pub all: Vec<Border>,
    /// A value in each stretch into which they cut the line, with the position of its case.
    pub stretches: Vec<(Rat, usize)>,
}

impl Borders {
    /// The zeros of `boundary`, which is not 0.
    pub fn of(study: &Study, boundary: &Poly) -> Borders {
        let places = Landmark::roots_of(boundary);
        let has_forms = (2..=MOST_FACTORED).contains(&boundary.degree());
        let factors = has_forms.then(|| boundary.factors()).into_iter().flatten();
        let forms: Vec<Expr> = factors
            .flat_map(|(factor, _)| short_forms(&factor))
            .filter(|form| form.size() <= LONGEST_FORM)
            .collect();
        let stretch = |value: Rat| {
            let case = study.cases.at(std::slice::from_ref(&value));
            (value, case)
        };
        let stretches = between(&places).into_iter().map(stretch).collect();
        let border = |place: Landmark| {
            let (value, near) = (rational(&place), place.interval());
            let is_it = |form: &&Expr| agrees(form, &near.midpoint(), &(near.width() / 2));
            let written = match &value {
                Some(value) => words::exact(value),
                None => (forms.iter().find(is_it))
                    .map_or_else(|| digits(&place), |x| closed_form(x, "")),
            };
            let sign = |c: &_| place.sign_of(&in_one_letter(c));
            let case = (!sign(&study.denominator()).is_zero()).then(|| study.cases.find(&sign));
            Border {
                place,
                value,
                written,
                case,
            }
        };
        Borders {
            all: places.into_iter().map(border).collect(),
            stretches,
        }
    }

    /// A value under this case, as it is written and, if it is rational, exactly. `None` proves that
    /// the case never occurs.
    pub fn example(&self, case: usize) -> Option<(String, Option<Rat>)> {
        if let Some((value, _)) = self.stretches.iter().find(|stretch| stretch.1 == case) {
            return Some((words::exact(value), Some(value.clone())));
        }
        let own = self.all.iter().filter(|border| border.case == Some(case));
        let border = own.max_by_key(|border| border.value.is_some())?;
        Some((border.written.clone(), border.value.clone()))
    }
}

impl Cases {
    /// Each stretch and each border, from the left.
    pub(super) fn line_table(&self, borders: &Borders) -> Table {
        let letter = &self.study.writer.letters[0];
        let count = |case: usize| writing::count(self.study.cases.cases[case].count);
        let written = |k: usize| borders.all.get(k).map(|border| &border.written);
        let row = |n: usize| {
            let k = n / 2;
            if n.is_multiple_of(2) {
                let condition = match (k.checked_sub(1).and_then(written), written(k)) {
                    (None, None) => prose!("any ${letter}$"),
                    (None, Some(hi)) => math!("{letter} < {hi}"),
                    (Some(lo), None) => math!("{letter} > {lo}"),
                    (Some(lo), Some(hi)) => math!("{lo} < {letter} < {hi}"),
                };
                let (value, case) = &borders.stretches[k];
                return Row::new(vec![condition, count(*case)])
                    .on_click(self.go_to([(0, value.clone())]));
            }
            let border = &borders.all[k];
            let count = border.case.map_or_else(|| "not defined".into(), count);
            let row = Row::new(vec![math!("{letter} = {}", border.written), count]);
            match &border.value {
                Some(value) => row.on_click(self.go_to([(0, value.clone())])),
                None => row,
            }
        };
        let present = Poly::with_root(&self.values[0]);
        let passed = |border: &Border| match border.place.sign_of(&present) {
            Sign::Minus => 2,
            Sign::Zero => 1,
            Sign::Plus => 0,
        };
        let head = vec!["Where".into(), "Roots".into()];
        Table::around(
            prose!("Along the line of ${letter}$"),
            head,
            2 * borders.all.len() + 1,
            borders.all.iter().map(passed).sum(),
            &row,
        )
    }
}

/// A border with the digits that tell it from its neighbours, and dots for the rest.
fn digits(border: &Landmark) -> String {
    let places = border.digits() as i64 - 1 - border.x.decimal_exponent();
    let shown = border.x.truncate_to(places).value();
    let unit = Rat::pow10(-places) * if border.x.is_negative() { -1 } else { 1 };
    // The rough place may lie on the other side of a last digit, so the true one is checked.
    let passes = |x: &Rat| border.sign_of(&Poly::with_root(x)) != -unit.sign();
    let candidates = [&shown + &unit, shown.clone(), &shown - &unit];
    let found = candidates
        .into_iter()
        .find(passes)
        .expect("a landmark is right to its digits");
    match border.sign_of(&Poly::with_root(&found)) {
        Sign::Zero => words::exact(&found),
        _ => words::cut_off(&(found + unit / 2), places),
    }
}
