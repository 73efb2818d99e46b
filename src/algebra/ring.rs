//! What a polynomial needs of its coefficients.

use dashu_int::ops::DivRem;

use super::{Dense, Int, Rat, bit_len, kronecker};

/// A commutative ring of characteristic 0 without divisors of zero, whose equality is exact.
pub trait Ring: Clone + PartialEq {
    fn zero() -> Self;

    fn from_int(n: Int) -> Self;

    fn is_zero(&self) -> bool;

    /// Adds `other` in place.
    fn increase(&mut self, other: &Self);

    fn negated(&self) -> Self;

    fn times(&self, other: &Self) -> Self;

    /// The quotient, if the ring holds one. `divisor` must not be zero.
    fn quotient(&self, divisor: &Self) -> Option<Self>;

    /// About the machine words taken, with an allowance for handling them. A product costs about
    /// the product of the weights, which is how budgets of work are kept.
    fn weight(&self) -> u64;

    fn one() -> Self {
        Self::from_int(Int::ONE)
    }

    fn add_product(&mut self, a: &Self, b: &Self) {
        self.increase(&a.times(b));
    }

    fn subtract_product(&mut self, a: &Self, b: &Self) {
        self.increase(&a.times(b).negated());
    }

    fn power(&self, exponent: usize) -> Self {
        (0..exponent).fold(Self::one(), |power, _| power.times(self))
    }

    /// The product of two polynomials, where this ring knows a faster way than term by term.
    fn fast_product(_f: &Dense<Self>, _g: &Dense<Self>) -> Option<Dense<Self>> {
        None
    }
}

impl Ring for Int {
    fn zero() -> Int {
        Int::ZERO
    }

    fn from_int(n: Int) -> Int {
        n
    }

    fn is_zero(&self) -> bool {
        Int::is_zero(self)
    }

    fn increase(&mut self, other: &Int) {
        *self += other;
    }

    fn negated(&self) -> Int {
        -self
    }

    fn times(&self, other: &Int) -> Int {
        self * other
    }

    fn quotient(&self, divisor: &Int) -> Option<Int> {
        if divisor.is_one() {
            return Some(self.clone());
        }
        let (quotient, remainder) = self.div_rem(divisor);
        remainder.is_zero().then_some(quotient)
    }

    fn weight(&self) -> u64 {
        match bit_len(self) {
            0 => 0,
            bits => bits as u64 / 64 + 4,
        }
    }

    fn add_product(&mut self, a: &Int, b: &Int) {
        *self += a * b;
    }

    fn subtract_product(&mut self, a: &Int, b: &Int) {
        *self -= a * b;
    }

    fn fast_product(f: &Dense<Int>, g: &Dense<Int>) -> Option<Dense<Int>> {
        kronecker::pays(f, g).then(|| kronecker::product(f, g))
    }
}

impl Ring for Rat {
    fn zero() -> Rat {
        Rat::zero()
    }

    fn from_int(n: Int) -> Rat {
        n.into()
    }

    fn is_zero(&self) -> bool {
        Rat::is_zero(self)
    }

    fn increase(&mut self, other: &Rat) {
        *self += other;
    }

    fn negated(&self) -> Rat {
        -self
    }

    fn times(&self, other: &Rat) -> Rat {
        self * other
    }

    fn quotient(&self, divisor: &Rat) -> Option<Rat> {
        Some(self / divisor)
    }

    fn weight(&self) -> u64 {
        self.numer().weight() + self.denom().weight()
    }
}
