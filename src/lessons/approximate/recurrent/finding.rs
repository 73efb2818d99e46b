//! The roots that the last quotients give, and how good they are.

use super::Recurrent;
use super::circles::{Circle, root_of};
use crate::algebra::Rat;
use crate::methods::recurrent::Estimate;
use crate::notation::tex;

/// No more right digits are claimed, since every one claimed is printed.
const DIGITS: i64 = 12;

/// The estimate of the roots on one circle.
pub(super) struct Finding {
    /// For a formula.
    pub roots: String,
    /// In which it agrees with the true roots.
    pub digits: i64,
}

impl Finding {
    pub fn digits_in_words(&self) -> String {
        match self.digits {
            ..=0 => "none".into(),
            digits if digits >= DIGITS => format!("{DIGITS} or more"),
            digits => format!("about {digits}"),
        }
    }
}

impl Recurrent {
    /// The k-th estimate of the roots from number `before` up to `order`, taken together.
    pub(super) fn estimate(&self, before: usize, order: usize, k: usize) -> Option<Estimate> {
        let all = self.derived.get(order - 1)?.estimates[k].as_ref()?;
        match before {
            0 => Some(all.clone()),
            _ => all.without(self.derived[before - 1].estimates[k].as_ref()?),
        }
    }

    /// `None` if the circle holds more than two roots, or no quotient could be taken.
    pub(super) fn finding(&self, circle: &Circle) -> Option<Finding> {
        let count = Some(circle.roots.len()).filter(|&count| count <= 2)?;
        let mut last = (0..self.length)
            .rev()
            .filter_map(|k| self.estimate(circle.before, circle.before + count, k));
        let Estimate { product, sum } = last.next()?;
        let (middle, square) = match count {
            1 => (product, Rat::zero()),
            _ => (&sum / 2, sum.pow(2) / 4 - product),
        };
        let spread = root_of(&square);
        let (re, im) = if square.is_negative() {
            (middle.clone(), spread.clone())
        } else {
            (&middle + &spread, Rat::zero())
        };
        let errors = circle
            .roots
            .iter()
            .map(|root| (&root.0 - &re).abs().max((&root.1 - &im).abs()));
        // Digits are counted in the root as it is printed, with the origin added back.
        let (true_re, true_im) = &circle.roots[0];
        let mut size = (true_re + &self.shift).abs().max(true_im.abs());
        if count == 2 && true_im.is_zero() {
            size = self.shift.abs().max(circle.radius.clone());
        } else if size < &circle.radius * Rat::pow10(-DIGITS) {
            size = circle.radius.clone();
        }
        let error = errors.min()? / &size;
        let digits = if error.is_zero() {
            DIGITS
        } else {
            -error.decimal_exponent() - 1
        };
        if digits <= 0 {
            size = (&middle + &self.shift).abs().max(spread.clone());
        }
        let places = (digits + 2).clamp(4, DIGITS + 1) - size.decimal_exponent() - 1;
        let [middle, spread] = [middle + &self.shift, spread].map(|x| {
            let shown = x.round_to(places);
            tex::decimal(&if shown.value() == x {
                shown.trimmed()
            } else {
                shown
            })
        });
        let middle = if middle == "0" && count == 2 {
            String::new()
        } else {
            middle
        };
        let roots = match (count, square.is_negative()) {
            (1, _) => middle,
            (_, true) => format!("{middle} \\pm {spread}\\,i"),
            _ => format!("{middle} \\pm {spread}"),
        };
        Some(Finding { roots, digits })
    }

    /// By how much each term shrinks the error of the roots on a circle.
    pub(super) fn ratio(&self, index: usize) -> Option<Rat> {
        let neighbours = self.circles[index.saturating_sub(1)..].windows(2);
        neighbours
            .take(1 + index.min(1))
            .map(|pair| &pair[1].radius / &pair[0].radius)
            .max()
    }

    /// No number of terms on offer would tell these roots from their neighbours.
    pub(super) fn is_hopeless(&self, index: usize) -> bool {
        self.circles[index].is_crowded() || self.ratio(index) > Some(Rat::ratio(97, 100))
    }
}
