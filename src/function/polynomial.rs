//! A polynomial with rational coefficients as a real function. It needs no working precision.

use super::{Function, RealFunction};
use crate::algebra::{Interval, Poly, Rat, Sign};

impl RealFunction for Poly {
    fn derivative(&self) -> Function {
        Poly::derivative(self).into()
    }

    fn taylor(&self, x: &Interval, terms: usize, _bits: usize) -> Option<Vec<Interval>> {
        let mut coefficient = self.clone();
        let next = |k: usize| {
            let range = Poly::range(&coefficient, x);
            coefficient = Poly::derivative(&coefficient).scaled(&Rat::ratio(1, k as i64));
            range
        };
        Some((1..=terms).map(next).collect())
    }

    fn sign_at(&self, x: &Rat) -> Option<Sign> {
        Some(Poly::sign_at(self, x))
    }

    fn range(&self, x: &Interval, _bits: usize) -> Option<Interval> {
        Some(Poly::range(self, x))
    }

    fn degree(&self) -> Option<usize> {
        Some(Poly::degree(self))
    }

    fn describe(&self) -> String {
        format!("{self:?}")
    }
}
