//! Horner's scheme to a stated absolute accuracy.
//!
//! What is dropped while adding the term in x^k is later multiplied by x^k. So that step rounds to
//! the final unit over |x|^k, and the numbers are only as long as the cancellation demands.
//!
//! Where the coefficients are shorter than x, the terms are taken in blocks, after Paterson and
//! Stockmeyer. A block is summed from a table of the first powers of x, and the scheme runs over the
//! blocks. That leaves about 2√n long products in place of n.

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

#[derive(Debug)]
pub struct Terms {
    /// The non-zero terms of a polynomial, and the constant term always, highest first.
    terms: Vec<Term>,
    /// The bits of the longest coefficient.
    height: i64,
}

impl Terms {
    pub fn new(f: &ZPoly) -> Terms {
        let terms = f.coefficients().iter().enumerate().rev();
        let kept = terms.filter(|(power, c)| *power == 0 || !c.is_zero());
        let term = |(power, c): (usize, &Int)| Term {
            power,
            coefficient: limbs::from_int(c),
            bits: c.bits(),
        };
        Terms {
            terms: kept.map(term).collect(),
            height: f.height_bits() as i64,
        }
    }

    pub fn degree(&self) -> usize {
        self.terms[0].power
    }

    /// The degree must not be 0.
    pub fn derivative(&self) -> Terms {
        let mut coefficients = vec![Int::ZERO; self.degree() + 1];
        for term in &self.terms {
            coefficients[term.power] = limbs::to_int(&term.coefficient);
        }
        Terms::new(&ZPoly::new(coefficients).derivative())
    }

    /// An e with every term below 2^e at x.
    pub fn largest<M: Mantissa>(&self, x: &Scaled<M>) -> i64 {
        if x.top() == TOP_OF_ZERO {
            return self.terms[self.terms.len() - 1].bits;
        }
        let growth = Growth::of(x);
        let sizes = self
            .terms
            .iter()
            .map(|term| term.bits + growth.power(term.power));
        sizes.max().unwrap_or(0)
    }

    /// Differs from f(z) by less than 2^error.
    pub fn value(&self, z: &Point, error: i64) -> Point {
        if z.top() == TOP_OF_ZERO {
            return Point::real(
                limbs::to_int(&self.terms[self.terms.len() - 1].coefficient),
                0,
            );
        }
        // A step loses under 2^LOSS units in each part, and under one more through the power.
        let count = log2_above(self.terms.len());
        let mut last_unit = error - count - LOSS - 1;
        // No partial sum is longer than this, so no power of z need be.
        let bits = (self.largest(z).max(error) + count + 1 - last_unit).max(1);
        let block = self.block(z, bits);
        // In a block each term brings a product of its own, which may double the loss.
        last_unit -= i64::from(block > 1);
        let (growth, is_real) = (Growth::of(z), z.mantissa.im.is_zero());
        let (mut sum, mut power) = (Sum::default(), Power::default());
        let table = Power::table(z, block, bits, &mut sum);
        let (mut re, mut im, mut next) = (Vec::new(), Vec::new(), Vec::new());
        let base = |term: &Term| term.power & !(block - 1);
        // Units are counted in limbs here.
        let (mut unit, mut above) = (0, base(&self.terms[0]));
        for terms in self.terms.chunk_by(|a, b| base(a) == base(b)) {
            let below = base(&terms[0]);
            if above - below != power.gap {
                power = Power::new(z, above - below, bits);
            }
            let before = unit;
            unit = (last_unit - growth.power(below)).div_euclid(BITS) as isize;
            let shift = unit - before - power.unit;
            sum.add_product(&re, &power.re, shift);
            for term in terms {
                if term.power == below {
                    sum.add(&term.coefficient, unit);
                } else {
                    let own = &table[term.power - below - 1];
                    sum.add_product(&own.re, &term.coefficient, unit - own.unit);
                }
            }
            if is_real {
                sum.finish(&mut re);
            } else {
                sum.add_product(&im, &power.minus_im, shift);
                sum.finish(&mut next);
                sum.add_product(&re, &power.im, shift);
                sum.add_product(&im, &power.re, shift);
                for term in terms {
                    if term.power > below {
                        let own = &table[term.power - below - 1];
                        sum.add_product(&own.im, &term.coefficient, unit - own.unit);
                    }
                }
                sum.finish(&mut im);
                std::mem::swap(&mut re, &mut next);
            }
            above = below;
        }
        let [re, im] = [re, im].map(|part| limbs::to_int(&part));
        Point::new(Gaussian { re, im }, unit as i64 * BITS)
    }

    /// How many powers make a block, for sums of this many bits: a power of two, and 1 where blocks
    /// would not pay.
    fn block(&self, z: &Point, bits: i64) -> usize {
        let block = 1 << (log2_above(self.degree()) / 2);
        // A product is counted by the bits of its shorter factor, and a limb or two for its setting up.
        let step = |bits: i64| bits + 2 * BITS;
        let (terms, own) = (self.terms.len() as i64, z.mantissa.bits().min(bits));
        let parts = if z.mantissa.im.is_zero() { 1 } else { 2 };
        let blocks = terms * (self.height + BITS) / parts + (3 * block + 16) * step(bits);
        if blocks < terms * step(own) {
            block as usize
        } else {
            1
        }
    }

    /// Differs from f(x) by less than 2^error.
    pub fn real_value(&self, x: &Dyadic, error: i64) -> Dyadic {
        let value = self.value(&Point::real(x.mantissa.clone(), x.exponent), error);
        Dyadic::new(value.mantissa.re, value.exponent)
    }

    /// f(x) with its sign certain, and within 2^error. f(x) must not be zero.
    pub fn signed_value(&self, x: &Dyadic, mut error: i64) -> SignedValue {
        // An error above the largest term would make the search below overshoot.
        error = error.min(self.largest(x) - 32);
        let mut stride = 48;
        loop {
            if let Some(value) = SignedValue::new(self.real_value(x, error), error) {
                return value;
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

impl SignedValue {
    /// `None` if the error leaves the sign in doubt.
    pub fn new(near: Dyadic, error: i64) -> Option<SignedValue> {
        (near.top() > error + 1).then_some(SignedValue { near, error })
    }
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
        Power::of(gap, re, im, unit as isize)
    }

    fn of(gap: usize, re: Vec<Limb>, im: Vec<Limb>, unit: isize) -> Power {
        let minus_im = im.iter().map(|limb| -limb).collect();
        Power {
            gap,
            re,
            im,
            minus_im,
            unit,
        }
    }

    /// z, z², ... below z^count, each within 2^-bits of its size.
    fn table(z: &Point, count: usize, bits: i64, sum: &mut Sum) -> Vec<Power> {
        if count == 1 {
            return Vec::new();
        }
        // With its factor z, each step errs by under 2^(LOSS + 2 - kept) of the power.
        let (kept, growth) = (bits + log2_above(count) + LOSS + 3, Growth::of(z));
        let mut table = vec![Power::new(z, 1, kept)];
        for gap in 2..count {
            let (last, z) = (&table[gap - 2], &table[0]);
            let unit = (growth.power(gap) - kept).div_euclid(BITS) as isize;
            let [re, im] = [[&z.re, &z.minus_im], [&z.im, &z.re]].map(|[a, b]| {
                let mut part = Vec::new();
                sum.add_product(&last.re, a, unit - last.unit - z.unit);
                sum.add_product(&last.im, b, unit - last.unit - z.unit);
                sum.finish(&mut part);
                part
            });
            table.push(Power::of(gap, re, im, unit));
        }
        table
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_within_their_bound_with_and_without_blocks() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut in_blocks = 0;
        for _ in 0..300 {
            let (degree, height, zeros) = (rng.usize(1..200), rng.usize(0..90), rng.u8(0..8));
            let mut number = |bits: usize| (Int::from(rng.i128(..)) << bits) >> 120;
            let [re, im] = [number(250), number(250)];
            let mut f: Vec<Int> = (0..degree).map(|_| number(height)).collect();
            f.iter_mut()
                .filter(|_| rng.u8(0..10) < zeros)
                .for_each(|c| *c = Int::ZERO);
            f.push(Int::ONE);
            let im = if rng.bool() { im } else { Int::ZERO };
            let z = Point::new(
                Gaussian { re, im },
                rng.choice([-257, -257, -256, -330, -190]).unwrap(),
            );
            let exact = f.iter().rev().fold(Point::default(), |sum, c| {
                sum.times(&z).minus(&Point::real(-c, 0))
            });
            let terms = Terms::new(&ZPoly::new(f));
            let bits = rng.i64(0..400);
            let error = terms.largest(&z) - bits;
            in_blocks += usize::from(terms.block(&z, bits + 30) > 1);
            assert!(
                terms.value(&z, error).minus(&exact).top() < error,
                "{terms:?} at {z:?}"
            );
        }
        assert!((50..250).contains(&in_blocks), "{in_blocks}");
    }
}
