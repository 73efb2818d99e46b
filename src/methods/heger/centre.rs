//! Where a series is taken: at infinity or at a real algebraic number.

use super::Direction;
use crate::algebra::{Interval, Rat};
use crate::roots::Algebraic;

#[derive(Clone, Debug, PartialEq)]
pub enum Centre {
    Infinity,
    At(Algebraic),
}

impl Centre {
    pub fn direction(&self) -> Direction {
        match self {
            Centre::Infinity => Direction::Descending,
            Centre::At(_) => Direction::Ascending,
        }
    }

    /// The least of the distances to the other singular values, or for infinity the greatest.
    pub(super) fn radius(&self, distances: Vec<Interval>) -> Option<Interval> {
        let pick = match self {
            Centre::Infinity => Rat::max,
            Centre::At(_) => Rat::min,
        };
        distances.into_iter().reduce(|a, b| Interval {
            lo: pick(a.lo, b.lo),
            hi: pick(a.hi, b.hi),
        })
    }

    /// The centre, unless it is 0 or infinity, where the letter itself is the variable.
    pub fn shift(&self) -> Option<&Algebraic> {
        match self {
            Centre::At(c) if !c.sign().is_zero() => Some(c),
            _ => None,
        }
    }
}
