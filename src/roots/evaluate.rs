//! Horner's scheme to a stated absolute accuracy.
//!
//! What is dropped while adding the term in x^k is later multiplied by x^k. So that step rounds to
//! the final unit over |x|^k, and the numbers are only as long as the cancellation demands.

use super::dyadic::{Dyadic, Gaussian, Mantissa, Point, Scaled, TOP_OF_ZERO, shift};
use super::limbs::{self, BITS, LOSS, Limb, Sum};
use super::log2_above;
use crate::algebra::{Int, ZPoly};

/// An upper bound for log2 |x|, in fixed point.
#[derive(Clone, Copy)]
pub struct Growth {
    whole: i64,
    /// In units of 2^-30.
    fraction: i64,
}

impl Growth {
    /// `x` must not be zero.
    pub fn of<M: Mantissa>(x: &Scaled<M>) -> Growth {
        // The two extra units are a million times the float's error.
        let fraction = (x.mantissa.fraction().log2() * f64::from(1 << 30)) as i64 + 2;
        let whole = x.top();
        Growth { whole, fraction }
    }

    /// An e with |x|^k <= 2^e.
    pub fn power(self, k: usize) -> i64 {
        self.whole * k as i64 - ((-self.fraction * k as i64) >> 30)
    }
}

#[derive(Debug)]
struct Term {
    power: usize,
    coefficient: Vec<Limb>,
    bits: i64,
}

/// The non-zero terms of a polynomial, and the constant term always, highest first.
#[derive(Debug)]
pub struct Terms(Vec<Term>);

impl Terms {
    pub fn new(f: &ZPoly) -> Terms {
        let terms = f.coefficients().iter().enumerate().rev();
        let kept = terms.filter(|(power, c)| *power == 0 || !c.is_zero());
        let term = |(power, c): (usize, &Int)| Term {
            power,
            coefficient: limbs::from_int(c),
            bits: c.bits(),
        };
        Terms(kept.map(term).collect())
    }

    pub fn degree(&self) -> usize {
        self.0[0].power
    }

    /// An e with every term below 2^e at x.
    pub fn largest<M: Mantissa>(&self, x: &Scaled<M>) -> i64 {
        if x.top() == TOP_OF_ZERO {
            return self.0[self.0.len() - 1].bits;
        }
        let growth = Growth::of(x);
        let sizes = self
            .0
            .iter()
            .map(|term| term.bits + growth.power(term.power));
        sizes.max().unwrap_or(0)
    }

    /// Differs from f(z) by less than 2^error.
    pub fn value(&self, z: &Point, error: i64) -> Point {
        if z.top() == TOP_OF_ZERO {
            return Point::real(limbs::to_int(&self.0[self.0.len() - 1].coefficient), 0);
        }
        // A step loses under 2^LOSS units in each part, and under one more through the power.
        let count = log2_above(self.0.len());
        let last_unit = error - count - LOSS - 1;
        // No partial sum is longer than this, so no power of z need be.
        let bits = (self.largest(z).max(error) + count + 1 - last_unit).max(1);
        let (growth, is_real) = (Growth::of(z), z.mantissa.im.is_zero());
        let (mut sum, mut power) = (Sum::default(), Power::default());
        let (mut re, mut im, mut next) = (Vec::new(), Vec::new(), Vec::new());
        // Units are counted in limbs here.
        let (mut unit, mut above) = (0, self.degree());
        for term in &self.0 {
            let gap = above - term.power;
            if gap != power.gap {
                power = Power::new(z, gap, bits);
            }
            let before = unit;
            unit = (last_unit - growth.power(term.power)).div_euclid(BITS) as isize;
            let shift = unit - before - power.unit;
            sum.add_product(&re, &power.re, shift);
            sum.add(&term.coefficient, unit);
            if is_real {
                sum.finish(&mut re);
            } else {
                sum.add_product(&im, &power.minus_im, shift);
                sum.finish(&mut next);
                sum.add_product(&re, &power.im, shift);
                sum.add_product(&im, &power.re, shift);
                sum.finish(&mut im);
                std::mem::swap(&mut re, &mut next);
            }
            above = term.power;
        }
        let [re, im] = [re, im].map(|part| limbs::to_int(&part));
        Point::new(Gaussian { re, im }, unit as i64 * BITS)
    }

    /// f(x) with its sign certain, and within 2^error. f(x) must not be zero.
    pub fn signed_value(&self, x: &Dyadic, mut error: i64) -> SignedValue {
        // An error above the largest term would make the search below overshoot.
        error = error.min(self.largest(x) - 32);
        let (z, mut stride) = (Point::real(x.mantissa.clone(), x.exponent), 48);
        loop {
            let Point { mantissa, exponent } = self.value(&z, error);
            let near = Dyadic::new(mantissa.re, exponent);
            if near.top() > error + 1 {
                return SignedValue { near, error };
            }
            error -= stride;
            stride *= 2;
        }
    }
}

/// A number within 2^error of `near`, and of its sign.
#[derive(Clone, Debug)]
pub struct SignedValue {
    pub near: Dyadic,
    pub error: i64,
}

/// z^gap, in limbs.
#[derive(Default)]
struct Power {
    gap: usize,
    re: Vec<Limb>,
    im: Vec<Limb>,
    minus_im: Vec<Limb>,
    unit: isize,
}

impl Power {
    /// Within 2^-bits of its size.
    fn new(z: &Point, gap: usize, bits: i64) -> Power {
        // Each cut errs by under 2^(2 - kept) of the number, and counts 2 * gap times at most.
        let kept = bits + log2_above(gap) + 4;
        let mut value = z.clone();
        for bit in (0..gap.ilog2()).rev() {
            value = value.times(&value);
            if gap >> bit & 1 == 1 {
                value = value.times(z);
            }
            let unit = value.top() - kept;
            value = value.cut(unit);
        }
        let unit = value.exponent.max(value.top() - kept).div_euclid(BITS);
        let Gaussian { re, im } = &value.mantissa;
        let [re, im] = [re, im].map(|n| limbs::from_int(&shift(n, value.exponent - unit * BITS)));
        Power {
            gap,
            minus_im: im.iter().map(|limb| -limb).collect(),
            re,
            im,
            unit: unit as isize,
        }
    }
}
