//! Intervals as enclosures of unknown numbers: arithmetic whose result holds the true one.
//!
//! Nothing is rounded, and points stay points, so a calculation on exact numbers stays exact.

use std::ops::{Add, Div, Mul, Neg, Sub};

use serde::{Serialize, Serializer};

use super::ops::owned_forms;
use super::{Interval, Rat, Sign};

impl Interval {
    /// The number itself, if it is known exactly.
    pub fn exact(&self) -> Option<&Rat> {
        self.is_point().then_some(&self.lo)
    }

    /// The sign of every number in the interval, if they all have the same.
    pub fn sign(&self) -> Option<Sign> {
        let sign = self.lo.sign();
        (sign == self.hi.sign()).then_some(sign)
    }

    pub fn abs(&self) -> Interval {
        let ends = Interval::new(self.lo.abs(), self.hi.abs());
        if self.sign().is_some() {
            return ends;
        }
        ends.including(&Rat::zero())
    }

    /// The smallest interval that holds both.
    pub fn union(&self, other: &Interval) -> Interval {
        self.clone().including(&other.lo).including(&other.hi)
    }

    /// The common part, if there is one.
    pub fn intersection(&self, other: &Interval) -> Option<Interval> {
        let (lo, hi) = ((&self.lo).max(&other.lo), (&self.hi).min(&other.hi));
        (lo <= hi).then(|| Interval::new(lo.clone(), hi.clone()))
    }

    pub fn scaled(&self, factor: &Rat) -> Interval {
        self * &Interval::point(factor.clone())
    }

    /// Writes an exact number as itself, and any other as its two ends.
    pub fn point_or_ends<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.exact() {
            Some(x) => x.serialize(serializer),
            None => self.serialize(serializer),
        }
    }

    /// For an operation that takes its extremes at the ends.
    fn combined(&self, other: &Interval, operation: fn(&Rat, &Rat) -> Rat) -> Interval {
        let mut result = Interval::point(operation(&self.lo, &other.lo));
        if !other.is_point() {
            result = result.including(&operation(&self.lo, &other.hi));
        }
        if !self.is_point() {
            result = result.including(&operation(&self.hi, &other.lo));
            if !other.is_point() {
                result = result.including(&operation(&self.hi, &other.hi));
            }
        }
        result
    }
}

impl From<&Rat> for Interval {
    fn from(x: &Rat) -> Interval {
        Interval::point(x.clone())
    }
}

impl From<&Interval> for Interval {
    fn from(x: &Interval) -> Interval {
        x.clone()
    }
}

impl Neg for &Interval {
    type Output = Interval;
    fn neg(self) -> Interval {
        Interval {
            lo: -&self.hi,
            hi: -&self.lo,
        }
    }
}

impl Add for &Interval {
    type Output = Interval;
    fn add(self, other: &Interval) -> Interval {
        let lo = &self.lo + &other.lo;
        if self.is_point() && other.is_point() {
            return Interval::point(lo);
        }
        let hi = &self.hi + &other.hi;
        Interval { lo, hi }
    }
}

impl Sub for &Interval {
    type Output = Interval;
    fn sub(self, other: &Interval) -> Interval {
        self + -other
    }
}

impl Mul for &Interval {
    type Output = Interval;
    fn mul(self, other: &Interval) -> Interval {
        self.combined(other, |a, b| a * b)
    }
}

/// Panics if the divisor holds 0.
impl Div for &Interval {
    type Output = Interval;
    fn div(self, other: &Interval) -> Interval {
        assert!(other.sign().is_some(), "a divisor must keep off zero");
        self.combined(other, |a, b| a / b)
    }
}

owned_forms!(Interval: Add add, Sub sub, Mul mul, Div div);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_result_holds_all_that_the_operands_allow() {
        let (a, b) = (Interval::ints(-2, 3), Interval::ints(-4, -1));
        assert_eq!(&a + &b, Interval::ints(-6, 2));
        assert_eq!(&a - &b, Interval::ints(-1, 7));
        assert_eq!(&a * &b, Interval::ints(-12, 8));
        assert_eq!(&a / &b, Interval::ints(-3, 2));
        assert_eq!(
            [a.abs(), b.abs()],
            [Interval::ints(0, 3), Interval::ints(1, 4)]
        );
        assert_eq!(a.intersection(&b), Some(Interval::ints(-2, -1)));
    }
}
