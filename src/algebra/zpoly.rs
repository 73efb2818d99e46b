//! Polynomials with integer coefficients: the form in which hot loops run.

use std::ops::{Add, Mul, Neg, Sub};

use dashu_int::ops::DivRem;
use serde::{Deserialize, Serialize};

use super::kronecker;
use super::ops::owned_forms;
use super::{Int, Rat, Sign, bit_len, int_gcd};

/// Coefficients from the constant term up, the last one non-zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ZPoly(Vec<Int>);

impl ZPoly {
    /// From the constant term up.
    pub fn new(mut coefficients: Vec<Int>) -> ZPoly {
        while coefficients.last().is_some_and(Int::is_zero) {
            coefficients.pop();
        }
        ZPoly(coefficients)
    }

    pub fn coefficients(&self) -> &[Int] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// 0 for every constant, zero included.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> Int {
        self.0.last().cloned().unwrap_or_default()
    }

    /// The positive gcd of the coefficients; 0 for the zero polynomial.
    pub fn content(&self) -> Int {
        let mut content = Int::ZERO;
        for c in self.0.iter().rev() {
            content = int_gcd(&content, c);
            if content.is_one() {
                break;
            }
        }
        content
    }

    /// Divided by the content, so every sign is kept.
    pub fn primitive(&self) -> ZPoly {
        let content = self.content();
        ZPoly(self.0.iter().map(|c| c / &content).collect())
    }

    /// Primitive, with a positive leading coefficient.
    pub fn normalized(&self) -> ZPoly {
        let content = self.content() * self.leading().signum();
        ZPoly(self.0.iter().map(|c| c / &content).collect())
    }

    /// The number of bits in the largest coefficient.
    pub fn height_bits(&self) -> usize {
        self.0.iter().map(bit_len).max().unwrap_or(0)
    }

    /// An e with |z| < 2^e for every complex root z, by Fujiwara's bound.
    pub fn root_bound_bits(&self) -> usize {
        let top = bit_len(&self.leading());
        let lower = self.0.iter().rev().enumerate().skip(1);
        let ratios = lower.map(|(k, c)| (bit_len(c) + 1).saturating_sub(top).div_ceil(k));
        ratios.max().unwrap_or(0) + 1
    }

    /// The largest k for which this is a polynomial in x^k; 0 for a constant.
    pub fn stride(&self) -> usize {
        let powers = (0..self.0.len()).filter(|&k| !self.0[k].is_zero());
        powers.fold(0, num_integer::gcd)
    }

    /// The g with f(x) = g(x^k), where k divides [`ZPoly::stride`].
    pub fn deflated(&self, k: usize) -> ZPoly {
        ZPoly(self.0.iter().step_by(k).cloned().collect())
    }

    /// f(x^k), where k > 0.
    pub fn inflated(&self, k: usize) -> ZPoly {
        let mut spread = vec![Int::ZERO; self.degree() * k + 1];
        for (power, c) in self.0.iter().enumerate() {
            spread[power * k] = c.clone();
        }
        ZPoly::new(spread)
    }

    /// The m and g with f = x^m g and g(0) not zero.
    pub fn without_zero_roots(&self) -> (usize, ZPoly) {
        let m = self.0.iter().take_while(|c| c.is_zero()).count();
        (m, ZPoly(self.0[m..].to_vec()))
    }

    pub fn scaled(&self, factor: &Int) -> ZPoly {
        ZPoly::new(self.0.iter().map(|c| c * factor).collect())
    }

    pub fn derivative(&self) -> ZPoly {
        ZPoly(
            self.0
                .iter()
                .enumerate()
                .skip(1)
                .map(|(k, c)| c * k)
                .collect(),
        )
    }

    /// `q^n f(p/q)`, an integer with the sign of f(p/q) when q > 0.
    pub fn homogeneous(&self, p: &Int, q: &Int) -> Int {
        let mut from_top = self.0.iter().rev();
        let mut value = from_top.next().cloned().unwrap_or_default();
        if let Some(bits) = q.trailing_zeros().filter(|bits| *q == Int::ONE << *bits) {
            for (k, c) in from_top.enumerate() {
                value = value * p + (c << (bits * (k + 1)));
            }
            return value;
        }
        let mut power = Int::ONE;
        for c in from_top {
            power *= q;
            value = value * p + c * &power;
        }
        value
    }

    pub fn sign_at(&self, x: &Rat) -> Sign {
        Sign::of(&self.homogeneous(x.numer(), x.denom()))
    }

    /// f(x + c), by Horner's scheme: n²/2 multiplications by c.
    pub fn shifted(&self, c: &Int) -> ZPoly {
        let mut a = self.0.clone();
        for low in 0..if c.is_zero() { 0 } else { self.degree() } {
            for k in (low..self.degree()).rev() {
                let (below, above) = a.split_at_mut(k + 1);
                if c.is_one() {
                    below[k] += &above[0];
                } else {
                    below[k] += &above[0] * c;
                }
            }
        }
        ZPoly(a)
    }

    /// `q^n f(p x / q)`.
    pub fn stretched(&self, p: &Int, q: &Int) -> ZPoly {
        let mut a = self.0.clone();
        multiply_by_powers(a.iter_mut(), p);
        multiply_by_powers(a.iter_mut().rev(), q);
        ZPoly::new(a)
    }

    /// `x^n f(1/x)`.
    pub fn reversed(&self) -> ZPoly {
        ZPoly::new(self.0.iter().rev().cloned().collect())
    }

    /// The quotient, if `divisor` divides this polynomial over the integers.
    pub fn divided_by(&self, divisor: &ZPoly) -> Option<ZPoly> {
        let (leading, lower) = divisor.0.split_last()?;
        let mut rest = self.0.clone();
        let mut quotient = vec![Int::ZERO; rest.len().saturating_sub(lower.len())];
        for k in (0..quotient.len()).rev() {
            let mut q = rest.pop()?;
            if !leading.is_one() {
                let remainder;
                (q, remainder) = q.div_rem(leading);
                remainder.is_zero().then_some(())?;
            }
            for (r, d) in rest[k..].iter_mut().zip(lower) {
                *r -= &q * d;
            }
            quotient[k] = q;
        }
        rest.iter().all(Int::is_zero).then_some(ZPoly(quotient))
    }

    /// `(s, q, r)` with `s f = q g + r` and r of lower degree than g, where s is a power of g's
    /// leading coefficient. `g` must not be zero.
    pub fn pseudo_division(&self, g: &ZPoly) -> (Int, ZPoly, ZPoly) {
        let leading = g.leading();
        let lower = &g.0[..g.degree()];
        let mut rest = self.0.clone();
        let mut quotient = vec![Int::ZERO; rest.len().saturating_sub(lower.len())];
        for k in (0..quotient.len()).rev() {
            let top = rest.pop().unwrap_or_default();
            for c in rest.iter_mut().chain(&mut quotient[k + 1..]) {
                *c *= &leading;
            }
            for (r, d) in rest[k..].iter_mut().zip(lower) {
                *r -= &top * d;
            }
            quotient[k] = top;
        }
        (
            leading.pow(quotient.len()),
            ZPoly::new(quotient),
            ZPoly::new(rest),
        )
    }
}

fn multiply_by_powers<'a>(coefficients: impl Iterator<Item = &'a mut Int>, base: &Int) {
    if base.is_one() {
        return;
    }
    let mut power = Int::ONE;
    for c in coefficients.skip(1) {
        power *= base;
        *c *= &power;
    }
}

impl Add for &ZPoly {
    type Output = ZPoly;
    fn add(self, other: &ZPoly) -> ZPoly {
        let mut sum = self.0.clone();
        sum.resize(sum.len().max(other.0.len()), Int::ZERO);
        for (s, c) in sum.iter_mut().zip(&other.0) {
            *s += c;
        }
        ZPoly::new(sum)
    }
}

impl Neg for &ZPoly {
    type Output = ZPoly;
    fn neg(self) -> ZPoly {
        ZPoly(self.0.iter().map(|c| -c).collect())
    }
}

impl Sub for &ZPoly {
    type Output = ZPoly;
    fn sub(self, other: &ZPoly) -> ZPoly {
        self + &-other
    }
}

impl Mul for &ZPoly {
    type Output = ZPoly;
    fn mul(self, other: &ZPoly) -> ZPoly {
        if kronecker::pays(self, other) {
            return kronecker::product(self, other);
        }
        let mut product = vec![Int::ZERO; self.0.len() + other.0.len()];
        for (i, a) in self.0.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
            for (p, b) in product[i..].iter_mut().zip(&other.0) {
                *p += a * b;
            }
        }
        ZPoly::new(product)
    }
}

owned_forms!(ZPoly: Add add, Sub sub, Mul mul);
