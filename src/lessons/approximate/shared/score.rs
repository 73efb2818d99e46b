//! Values measured against the certified root: how many of their digits are right.

use super::{Chosen, rows, words};
use crate::algebra::{Interval, Rat};
use crate::lessons::{Row, Table};
use crate::notation::{Tex, math, tex};

/// More right digits than this are not counted.
pub const MOST: i64 = 100;
/// Digits that a table shows beyond the right ones.
const BEYOND: i64 = 4;
/// Digits that it shows in all, unless more are needed to tell the root from a neighbour.
const WIDEST: i64 = 22;

pub struct Score {
    root: Interval,
    /// What turns a count of places into one of digits. The root 0 has no first digit, so its
    /// places are counted.
    whole: i64,
    /// The digits that tell the root from its neighbours.
    needed: i64,
}

impl Score {
    pub fn against(chosen: &Chosen) -> Score {
        let (x, needed) = (&chosen.root().x, chosen.root().digits() as i64);
        let whole = if x.is_zero() {
            0
        } else {
            x.decimal_exponent() + 1
        };
        Score {
            root: chosen.enclosure(MOST + needed - whole),
            whole,
            needed,
        }
    }

    /// An upper bound, which is 0 only for the root itself.
    pub fn error(&self, x: &Rat) -> Rat {
        (&self.root - Interval::from(x)).magnitude()
    }

    /// The greatest d, up to [`MOST`], for which `x` is less than a unit in its d-th digit from the root.
    pub fn digits(&self, x: &Rat) -> i64 {
        let error = self.error(x);
        if error.is_zero() {
            return MOST;
        }
        (self.whole - error.decimal_exponent() - 1).clamp(0, MOST)
    }

    /// The count for a table or a caption.
    pub fn count(&self, x: &Rat) -> String {
        match self.digits(x) {
            _ if self.root.exact() == Some(x) => "all".to_owned(),
            MOST => format!("{MOST}+"),
            digits => digits.to_string(),
        }
    }

    /// `x` cut off, with its right digits set apart.
    fn marked(&self, x: &Rat) -> String {
        let widest = WIDEST.max(self.needed + 2 * BEYOND);
        let right = self.digits(x).min(widest);
        // The right places of a value near the root 0 are only zeros.
        if right == 0
            || self
                .root
                .exact()
                .is_some_and(|root| root == x || root.is_zero())
        {
            return words::bare(words::about(x, 6));
        }
        let places = right - self.whole;
        let further = x.truncate_to((right + BEYOND).clamp(6, widest) - self.whole);
        let is_whole = further.value() == *x;
        let further = if is_whole {
            x.truncate_to(further.trimmed().places.max(places))
        } else {
            further
        };
        let digits = words::digits(&x.truncate_to(places), &further);
        if is_whole || digits.contains("\\times") {
            digits
        } else {
            digits + "\\ldots"
        }
    }
}

/// The values up to `current`, numbered from `first`, with their right digits if there is a root.
pub fn table(
    name: [&str; 2],
    values: &[Rat],
    first: usize,
    score: Option<&Score>,
    current: usize,
) -> Table {
    let [c, k] = name;
    let row = |index: usize| {
        let (x, number) = (&values[index], index + first);
        let mut cells = vec![math!("{number}")];
        match score {
            Some(score) => cells.extend([Tex::math(score.marked(x)), score.count(x).into()]),
            None => {
                let before = &values[index.saturating_sub(1)];
                cells.push(Tex::math(tex::rounded(
                    x,
                    words::digits_apart(x, before, 6).min(WIDEST as usize),
                )));
            }
        }
        Row::new(cells).tag(number)
    };
    let mut head = vec![math!("{k}"), math!("{c}_{k}")];
    head.extend(score.map(|_| "Right digits".into()));
    let title = if score.is_some() {
        "Bold digits are right, to within one unit"
    } else {
        "The values, rounded"
    };
    rows::latest(title, head, values.len(), current, &row)
}
