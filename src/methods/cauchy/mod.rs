//! Cauchy's bounds on the real roots (*Exercices de mathématiques*, 1829).

#[cfg(test)]
mod tests;

use dashu_int::ops::UnsignedAbs;
use serde::Serialize;

use super::isolated::{Halt, RealPoly};
use crate::algebra::{Int, Interval, Poly, Rat, Sign};
use crate::function::{FIRST_BITS, RealFunction};

#[derive(Clone, Debug, Serialize)]
pub struct Bounds {
    /// For f(-x); `None` if its signs show that f has no negative root.
    pub negative: Option<Bound>,
    /// `None` if the signs show that f has no positive root.
    pub positive: Option<Bound>,
}

/// No root of a monic polynomial exceeds the largest `(m |a_k|)^(1/(n-k))`, taken over its m
/// negative coefficients `a_k`.
#[derive(Clone, Debug, Serialize)]
pub struct Bound {
    /// The number m of negative coefficients.
    pub negatives: usize,
    /// The `m |a_k|` that gives the largest root, rounded up if it is irrational.
    pub radicand: Rat,
    /// The index n - k of that root.
    pub index: usize,
    /// That root, rounded up to a whole number with at most two significant digits.
    pub value: Rat,
}

impl Bounds {
    pub fn of(f: &Poly) -> Bounds {
        Bounds {
            negative: Bound::of(&f.reflected()),
            positive: Bound::of(f),
        }
    }

    /// As [`Bounds::of`], whatever the coefficients.
    pub fn of_real(f: &RealPoly) -> Result<Bounds, Halt> {
        if let Some(f) = f.as_rational() {
            return Ok(Bounds::of(f));
        }
        Ok(Bounds {
            negative: Bound::of(&enlarged(&f.reflected())?),
            positive: Bound::of(&enlarged(f)?),
        })
    }

    /// Holds every real root. An end may be one.
    pub fn closed(&self) -> Interval {
        let size = |bound: &Option<Bound>| bound.as_ref().map_or(Rat::zero(), |b| b.value.clone());
        Interval::new(-size(&self.negative), size(&self.positive))
    }

    /// Widened where needed, so that it is no point and every real root of `f` is strictly inside.
    pub fn open(&self, f: &dyn RealFunction) -> Interval {
        let closed = self.closed();
        let clear = |end: &Rat, outwards: i64| {
            if closed.is_point() || f.sign_at(end).is_none_or(Sign::is_zero) {
                end + Rat::pow10((end.decimal_exponent() - 1).max(0)) * outwards
            } else {
                end.clone()
            }
        };
        Interval::new(clear(&closed.lo, -1), clear(&closed.hi, 1))
    }
}

impl Bound {
    fn of(f: &Poly) -> Option<Bound> {
        let from_top = f.monic().coefficients().into_iter().rev().enumerate();
        let terms: Vec<_> = from_top.filter(|(_, a)| a.is_negative()).collect();
        let negatives = terms.len();
        let candidates = terms.into_iter().map(|(index, a)| {
            let radicand = -a * negatives as i64;
            Bound {
                negatives,
                value: root_above(&radicand, index),
                radicand,
                index,
            }
        });
        // Roots that round alike are compared exactly, by raising both to a common power.
        let raised = |a: &Bound, b: &Bound| a.radicand.pow(b.index as i64);
        candidates.max_by(|a, b| {
            let exactly = || raised(a, b).cmp(&raised(b, a));
            a.value.cmp(&b.value).then_with(exactly)
        })
    }
}

/// A monic rational polynomial with the signs of the monic `f`, whose coefficients are no smaller.
fn enlarged(f: &RealPoly) -> Result<Poly, Halt> {
    let (signs, coefficients) = (f.signs()?, f.general().coefficients());
    let leading = coefficients[f.degree()].enclosure(FIRST_BITS).abs();
    if !leading.lo.is_positive() {
        return Err(Halt::Algebra);
    }
    let lower = coefficients
        .iter()
        .zip(&signs)
        .take(f.degree())
        .map(|(c, &sign)| {
            let ratio = &c.enclosure(FIRST_BITS).abs() / &leading;
            let size = ratio
                .exact()
                .cloned()
                .unwrap_or_else(|| ratio.hi.ceil_to(3 - ratio.hi.decimal_exponent()).value());
            match sign * signs[f.degree()] {
                Sign::Plus => size,
                Sign::Zero => Rat::zero(),
                Sign::Minus => -size,
            }
        });
    Ok(Poly::new(&lower.chain([Rat::one()]).collect::<Vec<_>>()))
}

fn root_above(radicand: &Rat, index: usize) -> Rat {
    let whole = radicand.ceil().unsigned_abs();
    let root = Rat::from(Int::from((whole - 1u8).nth_root(index) + 1u8));
    root.ceil_to((1 - root.decimal_exponent()).min(0)).value()
}
