//! The numbers of a number field.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use super::Field;
use crate::algebra::ops::owned_forms;
use crate::algebra::{Int, Poly, Rat, Ring, ZPoly, int_gcd};

/// An element of a [`Field`]. Two numbers can be combined if the field of one is built on that of
/// the other, and the result belongs to the larger.
#[derive(Clone)]
pub struct Number {
    field: Field,
    coordinates: Poly,
}

impl Field {
    pub fn number(&self, coordinates: Poly) -> Number {
        Number {
            field: self.clone(),
            coordinates,
        }
    }
}

impl Number {
    pub fn zero() -> Number {
        Field::default().number(ZPoly::default().into())
    }

    pub fn one() -> Number {
        Rat::one().into()
    }

    pub fn coordinates(&self) -> &Poly {
        &self.coordinates
    }

    pub fn is_zero(&self) -> bool {
        self.coordinates.is_zero()
    }

    pub fn as_rational(&self) -> Option<Rat> {
        (self.coordinates.degree() == 0).then(|| self.coordinates.coefficient(0))
    }

    pub fn scaled(&self, factor: &Rat) -> Number {
        self.field.number(self.coordinates.scaled(factor))
    }

    /// Panics on zero.
    pub fn recip(&self) -> Number {
        self.field.recip(self)
    }

    /// Panics on a negative power of zero.
    pub fn pow(&self, exponent: i64) -> Number {
        match exponent {
            ..0 => self.recip().pow(-exponent),
            0 => Number::one(),
            1 => self.clone(),
            _ => {
                let half = self.pow(exponent / 2);
                let even = &half * &half;
                if exponent % 2 == 0 { even } else { even * self }
            }
        }
    }

    /// The least positive integer that makes every coordinate of every number an integer.
    pub fn common_denominator<'a>(numbers: impl IntoIterator<Item = &'a Number>) -> Int {
        numbers.into_iter().fold(Int::ONE, |lcm, number| {
            let denom = number.coordinates.denom();
            denom / int_gcd(&lcm, denom) * lcm
        })
    }

    fn common_field<'a>(&'a self, other: &'a Number) -> &'a Field {
        std::cmp::max_by_key(&self.field, &other.field, |field| field.degree())
    }
}

impl From<Rat> for Number {
    fn from(value: Rat) -> Number {
        Field::default().number(Poly::constant(value))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Number) -> bool {
        self.coordinates == other.coordinates
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.coordinates.fmt(f)
    }
}

impl Add for &Number {
    type Output = Number;
    fn add(self, other: &Number) -> Number {
        match (self.is_zero(), other.is_zero()) {
            (true, _) => other.clone(),
            (_, true) => self.clone(),
            _ => (self.common_field(other)).number(&self.coordinates + &other.coordinates),
        }
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        self.field.number(-&self.coordinates)
    }
}

impl Sub for &Number {
    type Output = Number;
    fn sub(self, other: &Number) -> Number {
        self + &-other
    }
}

impl Mul for &Number {
    type Output = Number;
    fn mul(self, other: &Number) -> Number {
        if self.is_zero() || other.is_zero() {
            return Number::zero();
        }
        (self.common_field(other)).mul(&self.coordinates, &other.coordinates)
    }
}

owned_forms!(Number: Add add, Sub sub, Mul mul);

impl Ring for Number {
    fn zero() -> Number {
        Number::zero()
    }

    fn from_int(n: Int) -> Number {
        Rat::from(n).into()
    }

    fn is_zero(&self) -> bool {
        Number::is_zero(self)
    }

    fn increase(&mut self, other: &Number) {
        if !other.is_zero() {
            *self = &*self + other;
        }
    }

    fn negated(&self) -> Number {
        -self
    }

    fn times(&self, other: &Number) -> Number {
        self * other
    }

    fn quotient(&self, divisor: &Number) -> Option<Number> {
        Some(match divisor.as_rational() {
            Some(divisor) if divisor.is_one() => self.clone(),
            _ => self * divisor.recip(),
        })
    }

    fn weight(&self) -> u64 {
        // Every operation ends in a gcd, which costs several products.
        2 * (self.coordinates.numer().weight() + self.coordinates.denom().weight())
    }
}
