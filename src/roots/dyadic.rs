//! Real and complex numbers of the form mantissa * 2^exponent, with exact arithmetic.

use crate::algebra::{Int, Rat, Sign, bit_len};

/// The [`Scaled::top`] of zero: below every other, with room to add a few of them.
pub const TOP_OF_ZERO: i64 = i64::MIN / 16;

pub trait Mantissa: Clone + Default {
    fn times(&self, other: &Self) -> Self;
    fn minus(self, other: &Self) -> Self;
    /// Times 2^shift, each part rounded down.
    fn shifted(self, shift: i64) -> Self;
    /// The length of the longest part.
    fn bits(&self) -> i64;
    /// The modulus over 2^bits, to a float's accuracy.
    fn fraction(&self) -> f64;
}

impl Mantissa for Int {
    fn times(&self, other: &Int) -> Int {
        self * other
    }

    fn minus(self, other: &Int) -> Int {
        self - other
    }

    fn shifted(self, shift: i64) -> Int {
        if shift >= 0 {
            self << shift as usize
        } else {
            self >> shift.unsigned_abs().min(u32::MAX.into()) as usize
        }
    }

    fn bits(&self) -> i64 {
        bit_len(self) as i64
    }

    fn fraction(&self) -> f64 {
        to_float(self, -self.bits()).abs()
    }
}

/// [`Mantissa::shifted`] without a copy of the bits that are dropped.
pub fn shift(n: &Int, shift: i64) -> Int {
    if shift >= 0 {
        n << shift as usize
    } else {
        n >> shift.unsigned_abs().min(u32::MAX.into()) as usize
    }
}

/// n * 2^exponent, which must be below 2^1000, within 2^-52 of itself; 0 if it is below 2^-950.
pub fn to_float(n: &Int, exponent: i64) -> f64 {
    let excess = n.bits() - 62;
    if excess + exponent < -1020 {
        return 0.0;
    }
    let top = i64::try_from(shift(n, -excess)).expect("62 bits fit");
    top as f64 * float_power_of_two(excess + exponent)
}

/// Exact, for an exponent within ±1022.
pub const fn float_power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

#[derive(Clone, Debug, Default)]
pub struct Gaussian {
    pub re: Int,
    pub im: Int,
}

impl Mantissa for Gaussian {
    fn times(&self, other: &Gaussian) -> Gaussian {
        Gaussian {
            re: &self.re * &other.re - &self.im * &other.im,
            im: &self.re * &other.im + &self.im * &other.re,
        }
    }

    fn minus(self, other: &Gaussian) -> Gaussian {
        Gaussian {
            re: self.re - &other.re,
            im: self.im - &other.im,
        }
    }

    fn shifted(self, shift: i64) -> Gaussian {
        Gaussian {
            re: self.re.shifted(shift),
            im: self.im.shifted(shift),
        }
    }

    fn bits(&self) -> i64 {
        self.re.bits().max(self.im.bits())
    }

    fn fraction(&self) -> f64 {
        let [re, im] = [&self.re, &self.im].map(|part| to_float(part, -self.bits()));
        (re * re + im * im).sqrt()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Scaled<M> {
    pub mantissa: M,
    pub exponent: i64,
}

pub type Dyadic = Scaled<Int>;
pub type Point = Scaled<Gaussian>;

impl<M: Mantissa> Scaled<M> {
    pub fn new(mantissa: M, exponent: i64) -> Self {
        Scaled { mantissa, exponent }
    }

    /// The e with 2^(e-1) <= |x| < 2^e, where x is the larger part.
    pub fn top(&self) -> i64 {
        match self.mantissa.bits() {
            0 => TOP_OF_ZERO,
            bits => bits + self.exponent,
        }
    }

    /// The number of whole units 2^exponent, rounded down.
    pub fn in_units(&self, exponent: i64) -> M {
        self.mantissa.clone().shifted(self.exponent - exponent)
    }

    /// Rounded down to a multiple of 2^exponent.
    pub fn cut(self, exponent: i64) -> Self {
        let exponent = exponent.max(self.exponent);
        Scaled::new(self.mantissa.shifted(self.exponent - exponent), exponent)
    }

    pub fn minus(&self, other: &Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let difference = self.in_units(exponent).minus(&other.in_units(exponent));
        Scaled::new(difference, exponent)
    }

    pub fn times(&self, other: &Self) -> Self {
        let product = self.mantissa.times(&other.mantissa);
        Scaled::new(product, self.exponent + other.exponent)
    }
}

impl Dyadic {
    pub fn sign(&self) -> Sign {
        Sign::of(&self.mantissa)
    }

    pub fn to_rat(&self) -> Rat {
        Rat::dyadic(self.mantissa.clone(), self.exponent)
    }
}

impl Point {
    pub fn real(re: Int, exponent: i64) -> Point {
        Point::new(Gaussian { re, im: Int::ZERO }, exponent)
    }

    pub fn conjugate(&self) -> Point {
        let (re, im) = (self.mantissa.re.clone(), -&self.mantissa.im);
        Point::new(Gaussian { re, im }, self.exponent)
    }

    /// The quotient, each part within 2^(exponent + 1). `other` must not be zero.
    pub fn over(&self, other: &Point, exponent: i64) -> Point {
        let Gaussian { re, im } = &other.mantissa;
        let norm = re * re + im * im;
        let product = self.times(&other.conjugate());
        let Gaussian { re, im } = product.in_units(exponent + 2 * other.exponent);
        let (re, im) = (re / &norm, im / &norm);
        Point::new(Gaussian { re, im }, exponent)
    }
}
