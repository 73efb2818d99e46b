//! Dense polynomials over any ring. They form a ring themselves, so they nest.

use std::ops::{Add, Deref, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};

use super::{Int, Ring};

/// Coefficients from the constant term up, the last one non-zero. It can be read as their slice.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Dense<R>(pub(super) Vec<R>);

impl<R: Ring> Dense<R> {
    /// From the constant term up.
    pub fn new(mut coefficients: Vec<R>) -> Dense<R> {
        while coefficients.last().is_some_and(R::is_zero) {
            coefficients.pop();
        }
        Dense(coefficients)
    }

    pub fn constant(c: R) -> Dense<R> {
        Dense::new(vec![c])
    }

    pub fn coefficients(&self) -> &[R] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// 0 for every constant, zero included.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// Zero for the zero polynomial.
    pub fn leading(&self) -> R {
        self.0.last().cloned().unwrap_or_else(R::zero)
    }

    /// With each coefficient changed.
    pub fn map<S: Ring>(&self, change: impl FnMut(&R) -> S) -> Dense<S> {
        self.0.iter().map(change).collect()
    }

    pub fn scaled(&self, factor: &R) -> Dense<R> {
        self.map(|c| c.times(factor))
    }

    /// `divisor` must divide every coefficient.
    pub fn divided_by_constant(&self, divisor: &R) -> Dense<R> {
        self.map(|c| c.quotient(divisor).expect("the division is exact"))
    }

    pub fn derivative(&self) -> Dense<R> {
        let terms = self.0.iter().enumerate().skip(1);
        terms
            .map(|(k, c)| c.times(&R::from_int(k.into())))
            .collect()
    }

    pub fn value_at(&self, x: &R) -> R {
        self.0.iter().rev().fold(R::zero(), |sum, c| {
            let mut value = sum.times(x);
            value.increase(c);
            value
        })
    }

    /// f(x + c), by Horner's scheme: n²/2 multiplications by c.
    pub fn shifted(&self, c: &R) -> Dense<R> {
        let (mut a, by_one) = (self.0.clone(), *c == R::one());
        for low in 0..if c.is_zero() { 0 } else { self.degree() } {
            for k in (low..self.degree()).rev() {
                let (below, above) = a.split_at_mut(k + 1);
                if by_one {
                    below[k].increase(&above[0]);
                } else {
                    below[k].add_product(&above[0], c);
                }
            }
        }
        Dense(a)
    }

    /// `x^n f(1/x)`.
    pub fn reversed(&self) -> Dense<R> {
        self.0.iter().rev().cloned().collect()
    }

    /// The m and g with f = x^m g and g(0) not zero.
    pub fn without_zero_roots(&self) -> (usize, Dense<R>) {
        let m = self.0.iter().take_while(|c| c.is_zero()).count();
        (m, Dense(self.0[m..].to_vec()))
    }

    /// Quotient and remainder, if the ring holds each coefficient of the quotient. It always does
    /// for a monic divisor.
    pub fn long_division(&self, divisor: &Dense<R>) -> Option<(Dense<R>, Dense<R>)> {
        let (leading, lower) = divisor.0.split_last()?;
        let mut rest = self.0.clone();
        let mut quotient = vec![R::zero(); rest.len().saturating_sub(lower.len())];
        for k in (0..quotient.len()).rev() {
            let q = rest.pop()?.quotient(leading)?;
            for (r, d) in rest[k..].iter_mut().zip(lower) {
                r.subtract_product(&q, d);
            }
            quotient[k] = q;
        }
        Some((Dense(quotient), Dense::new(rest)))
    }

    /// The quotient, if `divisor` divides this polynomial over the ring.
    pub fn divided_by(&self, divisor: &Dense<R>) -> Option<Dense<R>> {
        let (quotient, remainder) = self.long_division(divisor)?;
        remainder.is_zero().then_some(quotient)
    }
}

impl<R> Default for Dense<R> {
    fn default() -> Dense<R> {
        Dense(Vec::new())
    }
}

impl<R> Deref for Dense<R> {
    type Target = [R];
    fn deref(&self) -> &[R] {
        &self.0
    }
}

/// From the constant term up.
impl<R: Ring> FromIterator<R> for Dense<R> {
    fn from_iter<I: IntoIterator<Item = R>>(coefficients: I) -> Dense<R> {
        Dense::new(coefficients.into_iter().collect())
    }
}

impl<R: Ring> Ring for Dense<R> {
    fn zero() -> Dense<R> {
        Dense::default()
    }

    fn from_int(n: Int) -> Dense<R> {
        Dense::constant(R::from_int(n))
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn increase(&mut self, other: &Dense<R>) {
        let mut sum = std::mem::take(&mut self.0);
        sum.resize(sum.len().max(other.len()), R::zero());
        for (s, c) in sum.iter_mut().zip(&other.0) {
            s.increase(c);
        }
        *self = Dense::new(sum);
    }

    fn negated(&self) -> Dense<R> {
        self.map(R::negated)
    }

    fn times(&self, other: &Dense<R>) -> Dense<R> {
        R::fast_product(self, other).unwrap_or_else(|| {
            let mut product = vec![R::zero(); self.len() + other.len()];
            for (i, a) in self.0.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
                for (p, b) in product[i..].iter_mut().zip(&other.0) {
                    p.add_product(a, b);
                }
            }
            Dense::new(product)
        })
    }

    fn quotient(&self, divisor: &Dense<R>) -> Option<Dense<R>> {
        self.divided_by(divisor)
    }

    fn weight(&self) -> u64 {
        self.0.iter().map(R::weight).sum()
    }
}

impl<R: Ring> Neg for &Dense<R> {
    type Output = Dense<R>;
    fn neg(self) -> Dense<R> {
        self.negated()
    }
}

/// An operator on polynomials, each owned or borrowed.
macro_rules! operator {
    ($op:ident $method:ident, |$f:ident, $g:ident| $body:expr) => {
        operator!(@ $op $method, $f: &Dense<R>, $g: &Dense<R>, $body);
        operator!(@ $op $method, f: Dense<R>, g: &Dense<R>, $op::$method(&f, g));
        operator!(@ $op $method, f: &Dense<R>, g: Dense<R>, $op::$method(f, &g));
        operator!(@ $op $method, f: Dense<R>, g: Dense<R>, $op::$method(&f, &g));
    };
    (@ $op:ident $method:ident, $f:ident: $left:ty, $g:ident: $right:ty, $body:expr) => {
        impl<R: Ring> $op<$right> for $left {
            type Output = Dense<R>;
            fn $method(self, $g: $right) -> Dense<R> {
                let $f = self;
                $body
            }
        }
    };
}

operator!(Add add, |f, g| {
    let mut sum = f.clone();
    sum.increase(g);
    sum
});
operator!(Sub sub, |f, g| Add::add(f, g.negated()));
operator!(Mul mul, |f, g| f.times(g));
