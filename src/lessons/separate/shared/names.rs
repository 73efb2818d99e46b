//! The letters that the separating lessons use for their own quantities.

use crate::algebra::Interval;
use crate::figure::{Mark, Side};
use crate::lessons::Request;
use crate::notation::{math, tex};

use super::words;

/// Each field is named after its usual letter, and holds another if the equation uses that one.
pub struct Names {
    /// The unknown.
    pub x: String,
    /// The equation's own function.
    pub f: String,
    /// The left end of an interval.
    pub a: String,
    /// The right end of an interval.
    pub b: String,
    /// A point between the ends, or a constant factor.
    pub c: String,
}

impl Names {
    /// These five keep clear of the letters that the views choose for themselves.
    pub fn new(request: &Request) -> Names {
        let is_spare = |letter: &&str| request.spare(&[letter]).trim() == *letter;
        let pairs = [["a", "b"], ["\\alpha", "\\beta"], ["A", "B"]];
        let [a, b] = match pairs.into_iter().find(|pair| pair.iter().all(is_spare)) {
            Some(pair) => pair.map(|letter| request.spare(&[letter])),
            None => ["a", "b"].map(|letter| format!("\\mathbf{{{letter}}}")),
        };
        Names {
            x: request.x(),
            f: request.spare(&["f", "g", "h"]),
            a,
            b,
            c: request.spare(&["c", "\\gamma", "C"]),
        }
    }

    /// The name of f, or of its derivative of this order.
    pub fn of(&self, order: usize) -> String {
        tex::derivative(&self.f, order)
    }

    /// The names of the left end and of the right.
    pub fn ends(&self) -> [&str; 2] {
        [&self.a, &self.b]
    }

    /// A vertical at each end of an interval, with its name and value.
    pub fn verticals(&self, interval: &Interval) -> [Mark; 2] {
        [
            (&self.a, &interval.lo, Side::Left),
            (&self.b, &interval.hi, Side::Right),
        ]
        .map(|(name, x, side)| {
            let label = math!("{name} = {}", words::point(x, interval));
            Mark::vertical(x).label(label).side(side)
        })
    }
}
