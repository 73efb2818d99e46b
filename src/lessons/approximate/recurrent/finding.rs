//! The roots that the last quotients give, and how good they are beside the true ones.

use super::Recurrent;
use super::circles::{Circle, root_of};
use crate::algebra::{Rat, Sorting};
use crate::figure::Point;
use crate::methods::recurrent::Estimate;
use crate::notation::tex;

/// No more right digits are claimed, since every one claimed is printed.
const DIGITS: i64 = 12;
/// An estimate stands for its root only if every other root is this many times further from that.
const MARGIN: i64 = 4;

/// The estimate of the roots on one circle.
pub(super) struct Finding {
    /// For a formula.
    pub roots: String,
    pub accuracy: Accuracy,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Accuracy {
    /// Not even the first digit is right.
    Wrong,
    /// Some digits are right, but only those that the root shares with a neighbour.
    Confused,
    /// The error is below a unit in this significant digit.
    Digits(i64),
    /// The root is 0, which has no digits, and the estimate lies within this power of ten of it.
    NearZero(i64),
}

impl Accuracy {
    pub fn is_found(self) -> bool {
        matches!(self, Accuracy::Digits(_) | Accuracy::NearZero(_))
    }

    /// For a table of right digits.
    pub fn brief(self) -> String {
        match self {
            Accuracy::Wrong => "none".into(),
            Accuracy::Confused => "too few to tell it from a neighbour".into(),
            Accuracy::Digits(DIGITS) => format!("{DIGITS} or more"),
            Accuracy::Digits(digits) => format!("about {digits}"),
            Accuracy::NearZero(power) => {
                format!("within ${}$ of $0$", tex::number(&Rat::pow10(power)))
            }
        }
    }
}

/// The larger of the differences in the real and in the imaginary part.
fn distance(a: &Point, b: &Point) -> Rat {
    (&a.0 - &b.0).abs().max((&a.1 - &b.1).abs())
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

    /// From a root on this circle to the nearest other root; `None` if there is no other.
    fn gap(&self, circle: &Circle) -> Option<Rat> {
        let origin = self.origin_is_root.then(Point::default);
        let all = self.circles.iter().flat_map(|circle| &circle.roots);
        let gaps = (all.chain(&origin))
            .flat_map(|other| circle.roots.iter().map(move |own| distance(own, other)));
        // Each root of the circle meets itself once.
        let mut gaps: Vec<Rat> = gaps.collect();
        gaps.order_by(Rat::cmp);
        gaps.into_iter().nth(circle.roots.len())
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
        let estimates = [-&spread, spread.clone()].map(|offset| match square.is_negative() {
            true => (middle.clone(), offset),
            false => (&middle + offset, Rat::zero()),
        });
        let miss = |root: &Point| distance(root, &estimates[0]).min(distance(root, &estimates[1]));
        let error = circle.roots.iter().map(miss).max()?;
        let (accuracy, places) = self.judge(circle, &error);
        let middle = middle + &self.shift;
        let places = places.unwrap_or(3 - middle.abs().max(spread.clone()).decimal_exponent());
        let [middle, spread] = [middle, spread].map(|x| {
            let shown = x.round_to(places);
            let is_short = shown.value() == x || shown.mantissa.is_zero();
            tex::decimal(&if is_short { shown.trimmed() } else { shown })
        });
        let centre = if middle == "0" { "" } else { &middle };
        let roots = match (count, square.is_negative()) {
            (1, _) => middle,
            (_, true) => format!("{centre} \\pm {spread}\\,i"),
            _ => format!("{centre} \\pm {spread}"),
        };
        Some(Finding { roots, accuracy })
    }

    /// How good an estimate with this error is, and the places that show it. Digits are counted in
    /// the root as it is printed, with the origin added back.
    fn judge(&self, circle: &Circle, error: &Rat) -> (Accuracy, Option<i64>) {
        let printed = circle
            .roots
            .iter()
            .map(|(re, im)| (re + &self.shift).abs().max(im.abs()));
        let size = printed.max().expect("a circle has a root");
        let scale = if size.is_zero() {
            &circle.radius
        } else {
            &size
        };
        let digits = match error.is_zero() {
            true => DIGITS,
            false => (-(error / scale).decimal_exponent() - 1).min(DIGITS),
        };
        if digits <= 0 {
            return (Accuracy::Wrong, None);
        }
        let places = (digits + 2).clamp(4, DIGITS + 1) - scale.decimal_exponent() - 1;
        let gap = self.gap(circle);
        if gap.as_ref().is_some_and(|gap| error * MARGIN >= *gap) {
            return (Accuracy::Confused, Some(places));
        }
        let places = gap.map_or(places, |gap| places.max(1 - gap.decimal_exponent()));
        if size.is_zero() {
            let bound = error + Rat::pow10(-places);
            return (
                Accuracy::NearZero(bound.decimal_exponent() + 1),
                Some(places),
            );
        }
        (Accuracy::Digits(digits), Some(places))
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
