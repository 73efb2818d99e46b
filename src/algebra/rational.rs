//! Integers and rationals of any size.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use dashu_int::ops::{BitTest, UnsignedAbs};
use num_integer::Integer;
use num_rational::Ratio;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Sign;
use super::ops::owned_forms;

pub type Int = dashu_int::IBig;

/// The number of bits in |n|; 0 for 0.
pub fn bit_len(n: &Int) -> usize {
    let words = n.as_sign_words().1;
    words.last().map_or(0, |top| {
        (words.len() - 1) * dashu_int::Word::BITS as usize + top.bit_len()
    })
}

/// The non-negative greatest common divisor; 0 only for two zeros.
pub fn int_gcd(a: &Int, b: &Int) -> Int {
    if a.is_zero() && b.is_zero() {
        return Int::ZERO;
    }
    a.gcd(b)
}

/// A rational in lowest terms.
///
/// Wraps `Ratio` to replace its comparison, which recurses once per partial quotient, and to
/// serialise as `"p/q"`. Every operation takes a gcd, so hot loops belong in [`Int`].
#[derive(Clone)]
pub struct Rat(Ratio<Int>);

impl Rat {
    /// Panics if `denom` is zero.
    pub fn new(numer: Int, denom: Int) -> Rat {
        Rat(Ratio::new(numer, denom))
    }

    pub fn ratio(numer: i64, denom: i64) -> Rat {
        Rat::new(numer.into(), denom.into())
    }

    pub fn int(n: i64) -> Rat {
        Int::from(n).into()
    }

    pub fn zero() -> Rat {
        Rat::int(0)
    }

    pub fn one() -> Rat {
        Rat::int(1)
    }

    /// `mantissa * 2^exponent`, without a gcd.
    pub fn dyadic(mantissa: Int, exponent: i64) -> Rat {
        let Some(zeros) = mantissa.trailing_zeros() else {
            return Rat::zero();
        };
        let (odd, exponent) = (mantissa >> zeros, exponent + zeros as i64);
        let shift = exponent.unsigned_abs() as usize;
        if exponent >= 0 {
            (odd << shift).into()
        } else {
            Rat(Ratio::new_raw(odd, Int::ONE << shift))
        }
    }

    /// A little below 2^`exponent`, with about `bits` bits (at most 60), at any size.
    pub fn power_of_two(exponent: f64, bits: u8) -> Rat {
        let whole = exponent.floor();
        let mantissa = (exponent - whole + f64::from(bits)).exp2() as i64;
        Rat::dyadic(mantissa.into(), whole as i64 - i64::from(bits))
    }

    pub fn pow10(exponent: i64) -> Rat {
        Rat::int(10).pow(exponent)
    }

    /// The exact value of a finite float; 0 for any other.
    pub fn from_f64(x: f64) -> Rat {
        if !x.is_finite() {
            return Rat::zero();
        }
        let (mantissa, exponent, sign) = num_traits::Float::integer_decode(x);
        Rat::dyadic(Int::from(mantissa) * sign, exponent.into())
    }

    pub fn numer(&self) -> &Int {
        self.0.numer()
    }

    /// Always positive.
    pub fn denom(&self) -> &Int {
        self.0.denom()
    }

    pub fn sign(&self) -> Sign {
        Sign::of(self.numer())
    }

    pub fn is_zero(&self) -> bool {
        self.numer().is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.is_integer() && self.numer().is_one()
    }

    pub fn is_positive(&self) -> bool {
        self.sign() == Sign::Plus
    }

    pub fn is_negative(&self) -> bool {
        self.sign() == Sign::Minus
    }

    pub fn is_integer(&self) -> bool {
        self.denom().is_one()
    }

    pub fn abs(&self) -> Rat {
        if self.is_negative() {
            -self
        } else {
            self.clone()
        }
    }

    /// Panics on zero.
    pub fn recip(&self) -> Rat {
        Rat(self.0.recip())
    }

    /// Panics on a negative power of zero.
    pub fn pow(&self, exponent: i64) -> Rat {
        let n = exponent.unsigned_abs() as usize;
        let power = Rat(Ratio::new_raw(self.numer().pow(n), self.denom().pow(n)));
        if exponent < 0 { power.recip() } else { power }
    }

    pub fn floor(&self) -> Int {
        self.numer().div_floor(self.denom())
    }

    pub fn ceil(&self) -> Int {
        -(-self).floor()
    }

    /// The nearest integer, halves going away from zero.
    pub fn round(&self) -> Int {
        let size = (Int::from(self.numer().unsigned_abs()) * 2 + self.denom()) / (self.denom() * 2);
        size * self.numer().signum()
    }

    pub fn midpoint(&self, other: &Rat) -> Rat {
        (self + other) / 2
    }

    /// The value as a machine integer, if it is one.
    pub fn to_i64(&self) -> Option<i64> {
        i64::try_from(self.numer())
            .ok()
            .filter(|_| self.is_integer())
    }

    /// Bits in numerator and denominator together: the cost of carrying this number.
    pub fn bits(&self) -> usize {
        bit_len(self.numer()) + bit_len(self.denom())
    }

    /// Within a few units in the last place; for drawing and first guesses, never for a decision.
    pub fn to_f64(&self) -> f64 {
        Rat::quotient_f64(self.numer(), self.denom())
    }

    /// `numer / denom` as a float, without the cost of reducing the fraction.
    pub fn quotient_f64(numer: &Int, denom: &Int) -> f64 {
        let ((n, n_shift), (d, d_shift)) = (split(numer), split(denom));
        // In two halves, so that the power of two cannot overflow before the product would.
        let shift = (n_shift - d_shift).clamp(-2000, 2000) as i32;
        n / d * 2f64.powi(shift / 2) * 2f64.powi(shift - shift / 2)
    }

    /// About log2 |x|, also far outside the range of a float; minus infinity for 0.
    pub fn log2(&self) -> f64 {
        Rat::quotient_log2(self.numer(), self.denom())
    }

    /// About log2 |numer / denom|, without the cost of reducing the fraction.
    pub fn quotient_log2(numer: &Int, denom: &Int) -> f64 {
        let ((n, n_shift), (d, d_shift)) = (split(numer), split(denom));
        (n / d).abs().log2() + (n_shift - d_shift) as f64
    }
}

/// `n` as a float below 2^63 and a power of two.
fn split(n: &Int) -> (f64, i64) {
    let shift = bit_len(n).saturating_sub(62);
    let top = i64::try_from(n >> shift).expect("62 bits fit");
    (top as f64, shift as i64)
}

impl From<Int> for Rat {
    fn from(n: Int) -> Rat {
        Rat(Ratio::from_integer(n))
    }
}

impl Default for Rat {
    fn default() -> Rat {
        Rat::zero()
    }
}

impl PartialEq for Rat {
    fn eq(&self, other: &Rat) -> bool {
        self.numer() == other.numer() && self.denom() == other.denom()
    }
}

impl Eq for Rat {}

impl Ord for Rat {
    fn cmp(&self, other: &Rat) -> Ordering {
        self.sign().cmp(&other.sign()).then_with(|| {
            if self.denom() == other.denom() {
                return self.numer().cmp(other.numer());
            }
            (self.numer() * other.denom()).cmp(&(other.numer() * self.denom()))
        })
    }
}

impl PartialOrd for Rat {
    fn partial_cmp(&self, other: &Rat) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

macro_rules! arithmetic {
    ($($op:ident $method:ident),*) => {$(
        impl $op<&Rat> for &Rat {
            type Output = Rat;
            // One copy of the generic arithmetic keeps the page small.
            #[inline(never)]
            fn $method(self, other: &Rat) -> Rat {
                Rat($op::$method(&self.0, &other.0))
            }
        }
        impl $op<i64> for &Rat {
            type Output = Rat;
            fn $method(self, other: i64) -> Rat {
                $op::$method(self, &Rat::int(other))
            }
        }
        impl $op<i64> for Rat {
            type Output = Rat;
            fn $method(self, other: i64) -> Rat {
                $op::$method(&self, other)
            }
        }
        owned_forms!(Rat: $op $method);
    )*};
}

arithmetic!(Add add, Sub sub, Mul mul, Div div);

impl AddAssign<&Rat> for Rat {
    fn add_assign(&mut self, other: &Rat) {
        *self = &*self + other;
    }
}

impl SubAssign<&Rat> for Rat {
    fn sub_assign(&mut self, other: &Rat) {
        *self = &*self - other;
    }
}

impl Neg for Rat {
    type Output = Rat;
    fn neg(self) -> Rat {
        Rat(-self.0)
    }
}

impl Neg for &Rat {
    type Output = Rat;
    fn neg(self) -> Rat {
        -self.clone()
    }
}

impl std::iter::Sum for Rat {
    fn sum<I: Iterator<Item = Rat>>(terms: I) -> Rat {
        terms.fold(Rat::zero(), |sum, term| sum + term)
    }
}

/// `p/q`, or `p` for an integer.
impl fmt::Display for Rat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_integer() {
            write!(f, "{}", self.numer())
        } else {
            write!(f, "{}/{}", self.numer(), self.denom())
        }
    }
}

impl fmt::Debug for Rat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Rat {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            (self.numer(), self.denom()).serialize(serializer)
        }
    }
}

/// Reads the binary form only, in which the worker sends numbers already in lowest terms.
impl<'de> Deserialize<'de> for Rat {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Rat, D::Error> {
        let (numer, denom) = Deserialize::deserialize(deserializer)?;
        Ok(Rat(Ratio::new_raw(numer, denom)))
    }
}
