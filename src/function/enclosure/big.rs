//! Floating-point numbers of any precision. The elementary functions come from dashu-float.

use std::cell::RefCell;
use std::cmp::Ordering;

use dashu_float::round::mode::Zero;
use dashu_float::{ConstCache, Context, FBig, FpResult, Repr};
use dashu_int::ops::{DivRem, SquareRootRem, UnsignedAbs};

use super::float::{Basic, Float, Toward};
use super::recent::recalled;
use crate::algebra::{Int, Rat, Sign, bit_len};
use crate::function::work;

/// Sizes beyond 2 to this power overflow, and those below its inverse underflow. The exponents
/// then fit the library's on a machine with 32-bit words.
const MAX_TOP: i64 = 1 << 28;
/// The exponential is computed for arguments below 2 to this power.
const MAX_EXP_TOP: i64 = 27;
/// The sine is computed for arguments below 2 to this power, which take as many more bits of π.
const MAX_ANGLE_TOP: i64 = 1 << 13;
/// An angle below 2 to this power is halved before the library takes it.
const MAX_HALVED_TOP: i64 = 10;

thread_local! {
    static CONSTANTS: RefCell<ConstCache> = const { RefCell::new(ConstCache::new()) };
}

/// `mantissa * 2^exponent`. An infinity has the exponent [`Big::BEYOND`].
#[derive(Clone, Debug)]
pub struct Big {
    mantissa: Int,
    exponent: i64,
}

impl Big {
    pub const BEYOND: i64 = 1 << 40;

    fn new(mantissa: Int, exponent: i64) -> Big {
        Big { mantissa, exponent }
    }

    pub fn power_of_two(exponent: i64) -> Big {
        Big::new(Int::ONE, exponent)
    }

    pub fn from_rat(x: &Rat, bits: usize, toward: Toward) -> Big {
        Big::quotient(x.numer(), x.denom(), 0, bits, toward)
    }

    /// Only for a finite number whose exponent the caller has found to be moderate.
    pub fn to_rat(&self) -> Rat {
        Rat::dyadic(self.mantissa.clone(), self.exponent)
    }

    pub fn to_f64(&self, toward: Toward) -> f64 {
        if self.mantissa.is_zero() {
            return 0.0;
        }
        let short = self.clone().rounded(53, toward);
        let size = match (short.top(), self.moves_outward(toward)) {
            (1025.., outward) if outward || !self.is_finite() => f64::INFINITY,
            (1025.., _) => f64::MAX,
            (..-1021, true) => f64::MIN_POSITIVE,
            (..-1021, false) => 0.0,
            _ => {
                let mantissa = i64::try_from(&short.mantissa).expect("53 bits fit");
                return libm::scalbn(mantissa as f64, short.exponent as i32);
            }
        };
        if self.sign() == Sign::Minus {
            -size
        } else {
            size
        }
    }

    fn moves_outward(&self, toward: Toward) -> bool {
        (toward == Toward::Up) == (self.sign() == Sign::Plus)
    }

    /// `numer / denom * 2^exponent`, for a positive `denom`.
    fn quotient(numer: &Int, denom: &Int, exponent: i64, bits: usize, toward: Toward) -> Big {
        if denom.trailing_zeros() == Some(bit_len(denom) - 1) {
            let exponent = exponent + 1 - bit_len(denom) as i64;
            return Big::new(numer.clone(), exponent).rounded(bits, toward);
        }
        let shift = (bits + 2 + bit_len(denom)).saturating_sub(bit_len(numer));
        let (quotient, rest) = (numer << shift).div_rem(denom);
        // One more bit records that something was left over.
        Big::new((quotient << 1) + rest.signum(), exponent - shift as i64 - 1).rounded(bits, toward)
    }

    fn rounded(mut self, bits: usize, toward: Toward) -> Big {
        work::charge(2 + (bits * bits.isqrt() / 1024) as u64);
        if self.mantissa.is_zero() {
            return Big::new(Int::ZERO, 0);
        }
        if !self.is_finite() {
            return self;
        }
        let excess = bit_len(&self.mantissa).saturating_sub(bits);
        if excess > 0 {
            let is_exact = self.mantissa.trailing_zeros() >= Some(excess);
            self.mantissa >>= excess;
            self.exponent += excess as i64;
            if toward == Toward::Up && !is_exact {
                self.mantissa += Int::ONE;
            }
        }
        if self.top().abs() <= MAX_TOP {
            return self;
        }
        let unit = self.mantissa.signum();
        match (self.top() > 0, self.moves_outward(toward)) {
            (true, true) => Big::new(unit, Big::BEYOND),
            (true, false) => Big::new(unit, MAX_TOP - 1),
            (false, true) => Big::new(unit, -MAX_TOP),
            (false, false) => Big::new(Int::ZERO, 0),
        }
    }

    /// The mantissa in units of 2^exponent, which must be no larger than the number's own.
    fn in_units(&self, exponent: i64) -> Int {
        &self.mantissa << (self.exponent - exponent) as usize
    }

    fn repr(&self) -> Repr<2> {
        Repr::new(self.mantissa.clone(), self.exponent as isize)
    }

    /// Bounds on `self * (1 + t)` for every |t| <= 2^-bits.
    fn blurred(&self, bits: usize) -> [Big; 2] {
        let error = Big::power_of_two(self.top() - bits as i64);
        [
            self.add(&error.neg(), bits, Toward::Down),
            self.add(&error, bits, Toward::Up),
        ]
    }

    /// The library rounds correctly to `bits + 2` bits, so this allows four times its error.
    fn from_library(result: FpResult<FBig<Zero, 2>>, bits: usize) -> [Big; 2] {
        work::charge(call_cost(bits));
        match result {
            Ok(value) => {
                let (mantissa, exponent) = value.value().into_repr().into_parts();
                Big::new(mantissa, exponent as i64).blurred(bits)
            }
            Err(_) => [f64::NEG_INFINITY, f64::INFINITY].map(Big::from_f64),
        }
    }

    fn library_sin_cos(&self, bits: usize) -> [[Big; 2]; 2] {
        work::charge(4 * self.top().max(0) as u64);
        let halvings = self.top() + 3 * bits.isqrt() as i64;
        if halvings > 0
            && self.top() <= MAX_HALVED_TOP
            && let Some(values) = self.sin_cos_by_halving(halvings as usize, bits)
        {
            return values;
        }
        let (sin, cos) =
            CONSTANTS.with_borrow_mut(|cache| context(bits).sin_cos(&self.repr(), Some(cache)));
        [sin, cos].map(|result| Big::from_library(result, bits))
    }

    /// The sine and cosine from those of the angle halved so many times, where the library's series
    /// is short. The doublings cost far less than its terms.
    fn sin_cos_by_halving(&self, halvings: usize, bits: usize) -> Option<[[Big; 2]; 2]> {
        // All is counted in units of 2^-places. The library's values are off by less than 8 of them.
        // A doubling takes an error e to at most 4e, plus 2e² units of units and a rounding: below 5e.
        let lost = 3 + (7 * halvings).div_ceil(3);
        let places = bits + lost + 16 + (-self.top()).max(0) as usize;
        let small = Big::new(self.mantissa.clone(), self.exponent - halvings as i64);
        let (sin, cos) =
            CONSTANTS.with_borrow_mut(|cache| context(places).sin_cos(&small.repr(), Some(cache)));
        let in_units = |result: FpResult<FBig<Zero, 2>>| {
            let (mantissa, exponent) = result.ok()?.value().into_repr().into_parts();
            let shift = exponent + places as isize;
            Some(mantissa << shift.max(0) as usize >> (-shift).max(0) as usize)
        };
        let (mut sin, mut cos, one) = (in_units(sin)?, in_units(cos)?, Int::ONE << places);
        for _ in 0..halvings {
            (sin, cos) = (
                (&sin * cos) >> (places - 1),
                &one - ((&sin * &sin) >> (places - 1)),
            );
        }
        work::charge(2 * call_cost(bits));
        let error = Int::ONE << lost;
        Some([sin, cos].map(|value| {
            [
                (&value - &error, Toward::Down),
                (value + &error, Toward::Up),
            ]
            .map(|(end, toward)| Big::new(end, -(places as i64)).rounded(bits, toward))
        }))
    }
}

/// Of one value of an elementary function, in the units of [`work`].
fn call_cost(bits: usize) -> u64 {
    600 + (bits * bits / 200 + 3 * bits) as u64
}

fn context(bits: usize) -> Context<Zero> {
    Context::new(bits + 2)
}

impl PartialEq for Big {
    fn eq(&self, other: &Big) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Big {
    fn partial_cmp(&self, other: &Big) -> Option<Ordering> {
        Some(match (self.sign(), other.sign()) {
            (a, b) if a != b || a.is_zero() => a.cmp(&b),
            (Sign::Plus, _) if self.top() != other.top() => self.top().cmp(&other.top()),
            _ if self.top() != other.top() => other.top().cmp(&self.top()),
            _ => {
                let unit = self.exponent.min(other.exponent);
                self.in_units(unit).cmp(&other.in_units(unit))
            }
        })
    }
}

impl Float for Big {
    fn from_f64(x: f64) -> Big {
        if x.is_infinite() {
            return Big::new((x.signum() as i8).into(), Big::BEYOND);
        }
        if x == 0.0 {
            return Big::new(Int::ZERO, 0);
        }
        let (mantissa, exponent, sign) = num_traits::Float::integer_decode(x);
        let zeros = mantissa.trailing_zeros();
        Big::new(
            Int::from(mantissa >> zeros) * sign,
            i64::from(exponent) + i64::from(zeros),
        )
    }

    fn from_big(x: &Big, _: Toward) -> Big {
        x.clone()
    }

    fn to_big(&self) -> Big {
        self.clone()
    }

    fn to_double(&self, toward: Toward) -> f64 {
        self.to_f64(toward)
    }

    fn around(exact: &Rat, _: [f64; 2], bits: usize) -> [Big; 2] {
        [Toward::Down, Toward::Up].map(|toward| Big::from_rat(exact, bits, toward))
    }

    fn pi(bits: usize) -> [Big; 2] {
        let pi = CONSTANTS.with_borrow_mut(|cache| context(bits).pi(Some(cache)));
        Big::from_library(Ok(pi), bits)
    }

    fn sign(&self) -> Sign {
        Sign::of(&self.mantissa)
    }

    fn is_finite(&self) -> bool {
        self.exponent != Big::BEYOND
    }

    fn top(&self) -> i64 {
        match bit_len(&self.mantissa) {
            0 => -Big::BEYOND,
            length => self.exponent + length as i64,
        }
    }

    fn precision(bits: usize) -> usize {
        bits
    }

    fn neg(&self) -> Big {
        Big::new(-&self.mantissa, self.exponent)
    }

    fn add(&self, other: &Big, bits: usize, toward: Toward) -> Big {
        let (large, small) = if self.top() >= other.top() {
            (self, other)
        } else {
            (other, self)
        };
        if !large.is_finite() || small.mantissa.is_zero() {
            return large.clone().rounded(bits, toward);
        }
        // A term below every bit that is kept only decides the way of rounding, so e^(e^17) + 1
        // needs no long shift.
        let floor = large.exponent.min(large.top() - bits as i64) - 3;
        let sum = if small.top() <= floor {
            Big::new(large.in_units(floor) + small.mantissa.signum(), floor)
        } else {
            let unit = large.exponent.min(small.exponent);
            Big::new(large.in_units(unit) + small.in_units(unit), unit)
        };
        sum.rounded(bits, toward)
    }

    fn mul(&self, other: &Big, bits: usize, toward: Toward) -> Big {
        let product = &self.mantissa * &other.mantissa;
        if self.is_finite() && other.is_finite() {
            Big::new(product, self.exponent + other.exponent)
        } else {
            Big::new(product.signum(), Big::BEYOND)
        }
        .rounded(bits, toward)
    }

    fn recip(&self, bits: usize, toward: Toward) -> Big {
        if self.mantissa.is_zero() {
            Big::from_f64(f64::INFINITY)
        } else if self.is_finite() {
            Big::quotient(&Int::ONE, &self.mantissa, -self.exponent, bits, toward)
        } else {
            Big::from_f64(0.0)
        }
    }

    fn sqrt(&self, bits: usize, toward: Toward) -> Big {
        if !self.is_finite() {
            return self.clone();
        }
        let shift = (2 * bits + 4).saturating_sub(bit_len(&self.mantissa));
        let half = (self.exponent - shift as i64).div_euclid(2);
        let (root, rest) = self.in_units(2 * half).unsigned_abs().sqrt_rem();
        let mantissa = (Int::from(root) << 1) + Int::from(rest).signum();
        Big::new(mantissa, half - 1).rounded(bits, toward)
    }

    fn basic(&self, function: Basic, bits: usize) -> [Big; 2] {
        let is_tiny = self.top() < -(bits as i64) - 2;
        match function {
            Basic::Exp if is_tiny => return Big::from_f64(1.0).blurred(bits),
            Basic::Exp if self.top() > MAX_EXP_TOP => {
                // e^x lies beyond 2^x.
                let far = 1 << MAX_EXP_TOP;
                return match self.sign() {
                    Sign::Plus => [Big::power_of_two(far), Big::from_f64(f64::INFINITY)],
                    _ => [Big::from_f64(0.0), Big::power_of_two(-far)],
                };
            }
            Basic::Atan if is_tiny => return self.blurred(bits),
            Basic::Atan if self.top() > bits as i64 + 4 => {
                let half = Big::new(self.mantissa.signum(), -1);
                let [pi, _] = Big::pi(bits + 4);
                return pi.mul(&half, bits + 4, Toward::Down).blurred(bits);
            }
            _ => {}
        }
        let compute = || {
            let result = CONSTANTS.with_borrow_mut(|cache| match function {
                Basic::Exp => context(bits).exp(&self.repr(), Some(cache)),
                Basic::Ln => context(bits).ln(&self.repr(), Some(cache)),
                Basic::Atan => context(bits).atan(&self.repr(), Some(cache)),
            });
            vec![Big::from_library(result, bits)]
        };
        recalled((Some(function), self.clone(), bits), &compute).remove(0)
    }

    fn sin_cos(&self, bits: usize) -> [[Big; 2]; 2] {
        if self.top() < -(bits as i64) - 2 {
            return [self.blurred(bits), Big::from_f64(1.0).blurred(bits)];
        }
        if self.top() > MAX_ANGLE_TOP {
            return [[-1.0, 1.0]; 2].map(|ends| ends.map(Big::from_f64));
        }
        let compute = || self.library_sin_cos(bits).to_vec();
        let both = recalled((None, self.clone(), bits), &compute);
        both.try_into().expect("there are two values")
    }
}
