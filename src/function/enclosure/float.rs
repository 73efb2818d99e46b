//! What the end of an interval must be able to do, and how a double does it.

use std::fmt::Debug;

use super::Big;
use crate::algebra::{Rat, Sign};
use crate::function::work;

/// The way in which an inexact result is moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Toward {
    Down,
    Up,
}

/// The functions that come from a library. All others are built from these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basic {
    Exp,
    Ln,
    Atan,
}

/// A binary floating-point number or an infinity. Exact results are never moved, so the end of a
/// domain can be reached exactly. Doubles ignore `bits`.
pub trait Float: Clone + Debug + PartialOrd {
    fn from_f64(x: f64) -> Self;
    fn from_big(x: &Big, toward: Toward) -> Self;
    fn to_big(&self) -> Big;
    fn to_double(&self, toward: Toward) -> f64;

    /// Bounds on a rational number, of which `double` are already known.
    fn around(exact: &Rat, double: [f64; 2], bits: usize) -> [Self; 2];
    fn pi(bits: usize) -> [Self; 2];

    fn sign(&self) -> Sign;
    fn is_negative(&self) -> bool {
        self.sign() == Sign::Minus
    }
    fn is_finite(&self) -> bool;
    /// The t with 2^(t-1) <= |x| < 2^t. It is far below all others for 0, and far above for infinity.
    fn top(&self) -> i64;
    /// The number of bits that operations at this precision really keep.
    fn precision(bits: usize) -> usize;

    fn neg(&self) -> Self;
    /// Never called on opposite infinities.
    fn add(&self, other: &Self, bits: usize, toward: Toward) -> Self;
    /// Zero times infinity is zero, since an infinite end is not a member of its interval.
    fn mul(&self, other: &Self, bits: usize, toward: Toward) -> Self;
    /// Of a number that is not negative. Zero gives infinity.
    fn recip(&self, bits: usize, toward: Toward) -> Self;
    /// Of a number that is not negative.
    fn sqrt(&self, bits: usize, toward: Toward) -> Self;

    /// Bounds on the function at a finite point of its domain where its value is irrational.
    fn basic(&self, function: Basic, bits: usize) -> [Self; 2];
    /// Bounds on the sine and on the cosine of a finite number other than 0.
    fn sin_cos(&self, bits: usize) -> [[Self; 2]; 2];
}

/// libm bounds the error of these functions by one unit in the last place. This allows four.
fn widened(value: f64) -> [f64; 2] {
    work::charge(2);
    if value == f64::INFINITY {
        return [f64::MAX / 2.0, value];
    }
    let error = value.abs() * (4.0 * f64::EPSILON) + f64::MIN_POSITIVE;
    [(value - error).next_down(), (value + error).next_up()]
}

/// The neighbour of a result that was rounded to the nearest. It keeps the true result's sign.
fn moved(nearest: f64, toward: Toward) -> f64 {
    match toward {
        Toward::Down if nearest == 0.0 && nearest.is_sign_positive() => 0.0,
        Toward::Up if nearest == 0.0 && nearest.is_sign_negative() => 0.0,
        Toward::Down => nearest.next_down(),
        Toward::Up => nearest.next_up(),
    }
}

/// Whether the product surely fits: the two mantissas have at most 53 bits between them, or one
/// is a power of two.
fn is_exact_product(a: f64, b: f64) -> bool {
    let zeros = |x: f64| (x.to_bits() | 1 << 52).trailing_zeros();
    let (own, other) = (zeros(a), zeros(b));
    (own + other >= 53 || own == 52 || other == 52)
        && (a * b).is_normal()
        && (a * b).abs() > f64::MIN_POSITIVE
        && a.is_normal()
        && b.is_normal()
}

impl Float for f64 {
    fn from_f64(x: f64) -> f64 {
        x
    }

    fn from_big(x: &Big, toward: Toward) -> f64 {
        x.to_f64(toward)
    }

    fn to_big(&self) -> Big {
        Big::from_f64(*self)
    }

    fn to_double(&self, _: Toward) -> f64 {
        *self
    }

    fn around(_: &Rat, double: [f64; 2], _: usize) -> [f64; 2] {
        double
    }

    fn pi(_: usize) -> [f64; 2] {
        [std::f64::consts::PI, std::f64::consts::PI.next_up()]
    }

    fn sign(&self) -> Sign {
        self.partial_cmp(&0.0).expect("an end is a number").into()
    }

    fn is_negative(&self) -> bool {
        *self < 0.0
    }

    fn is_finite(&self) -> bool {
        f64::is_finite(*self)
    }

    fn top(&self) -> i64 {
        match *self {
            0.0 => -Big::BEYOND,
            x if x.is_infinite() => Big::BEYOND,
            x => libm::frexp(x).1.into(),
        }
    }

    fn precision(_: usize) -> usize {
        53
    }

    fn neg(&self) -> f64 {
        -self
    }

    fn add(&self, other: &f64, _: usize, toward: Toward) -> f64 {
        let (a, b) = (*self, *other);
        let sum = a + b;
        if a.is_infinite() || b.is_infinite() {
            return sum;
        }
        // Knuth's two-sum gives the rounding error exactly. After an overflow it is not a number.
        let part = sum - a;
        let error = (a - (sum - part)) + (b - part);
        match toward {
            Toward::Down if error >= 0.0 => sum,
            Toward::Up if error <= 0.0 => sum,
            _ => moved(sum, toward),
        }
    }

    fn mul(&self, other: &f64, _: usize, toward: Toward) -> f64 {
        let (a, b) = (*self, *other);
        if a == 0.0 || b == 0.0 {
            0.0
        } else if a.is_infinite() || b.is_infinite() || is_exact_product(a, b) {
            a * b
        } else {
            moved(a * b, toward)
        }
    }

    fn recip(&self, _: usize, toward: Toward) -> f64 {
        let inverse = 1.0 / self.abs();
        let is_power_of_two = self.to_bits() << 12 == 0;
        if is_power_of_two {
            inverse
        } else {
            moved(inverse, toward)
        }
    }

    fn sqrt(&self, _: usize, toward: Toward) -> f64 {
        let root = f64::sqrt(self.abs());
        let is_exact = is_exact_product(root, root) && root * root == *self;
        if is_exact || root == 0.0 || root.is_infinite() {
            root
        } else {
            moved(root, toward)
        }
    }

    fn basic(&self, function: Basic, _: usize) -> [f64; 2] {
        widened(match function {
            Basic::Exp => libm::exp(*self),
            Basic::Ln => libm::log(*self),
            Basic::Atan => libm::atan(*self),
        })
    }

    fn sin_cos(&self, _: usize) -> [[f64; 2]; 2] {
        [widened(libm::sin(*self)), widened(libm::cos(*self))]
    }
}
