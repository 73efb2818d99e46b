//! eˣ plus a polynomial: a second, small kind of function, on which tests prove that a method asks
//! for no more than [`RealFunction`] gives.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Function, RealFunction};
use crate::algebra::{Interval, Poly, Rat};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Exponential(Poly);

/// eˣ plus the polynomial with these coefficients, from the constant term up.
pub fn exp_plus(coefficients: &[i64]) -> Function {
    Function::Exponential(Rc::new(Exponential(Poly::from_ints(coefficients))))
}

impl RealFunction for Exponential {
    fn derivative(&self) -> Function {
        Function::Exponential(Rc::new(Exponential(self.0.derivative())))
    }

    fn taylor(&self, x: &Interval, terms: usize, bits: usize) -> Option<Vec<Interval>> {
        let (mut lo, mut hi) = (exp(&x.lo, bits).lo, exp(&x.hi, bits).hi);
        let mut series = self.0.taylor(x, terms, bits)?;
        for (term, k) in series.iter_mut().zip(1..) {
            *term = Interval::new(&term.lo + &lo, &term.hi + &hi);
            (lo, hi) = (lo / k, hi / k);
        }
        Some(series)
    }

    fn describe(&self) -> String {
        format!("exp(x) + {:?}", self.0)
    }
}

/// Sums the series in fixed point, once rounding down and once up. Beyond the term of index 2x each
/// is at most half the one before, so the last term bounds all that follow.
fn exp(x: &Rat, bits: usize) -> Interval {
    if x.is_negative() {
        let inverse = exp(&-x, bits);
        return Interval::new(inverse.hi.recip(), inverse.lo.recip());
    }
    let one = Rat::int(2).pow(bits as i64 + 8);
    let (mut low, mut high) = (one.clone(), one.clone());
    let mut sum = Interval::point(one.clone());
    let mut k = 0;
    while high > Rat::one() || Rat::int(k) < x * 2 {
        k += 1;
        low = (low * x / k).floor().into();
        high = (high * x / k).ceil().into();
        sum = Interval::new(sum.lo + &low, sum.hi + &high);
    }
    Interval::new(sum.lo / &one, (sum.hi + high) / &one)
}
