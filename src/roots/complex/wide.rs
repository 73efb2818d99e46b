//! Complex floats with an exponent of their own, for roots and products beyond 10^±308.

use std::ops::{Add, Mul, Neg, Sub};

use super::plain::{Field, Plain};
use crate::roots::dyadic::{Gaussian, Mantissa, Point, TOP_OF_ZERO, float_power_of_two, to_float};

/// The scale moves in strides of this many bits, so ordinary numbers all have scale 0.
const STRIDE: i64 = 256;
const UP: f64 = float_power_of_two(STRIDE);
const DOWN: f64 = float_power_of_two(-STRIDE);
/// A mantissa stays between these, so that its square is a float too.
const LARGE: f64 = float_power_of_two(200);
const SMALL: f64 = float_power_of_two(-200);

/// mantissa * 2^(STRIDE * scale).
#[derive(Clone, Copy)]
pub struct Wide {
    mantissa: Plain,
    scale: i32,
}

impl Wide {
    pub const ZERO: Wide = Wide::raw(Plain::new(0.0, 0.0), i32::MIN / 4);
    pub const ONE: Wide = Wide::raw(Plain::new(1.0, 0.0), 0);
    /// Within 2 to the ± this, a product of four numbers is a float still.
    pub const PLAIN_RANGE: i64 = 200;

    #[inline(always)]
    const fn raw(mantissa: Plain, scale: i32) -> Wide {
        Wide { mantissa, scale }
    }

    /// (re + i im) * 2^exponent.
    pub fn new(re: f64, im: f64, exponent: i64) -> Wide {
        let scale = (exponent + STRIDE / 2).div_euclid(STRIDE);
        let factor = float_power_of_two(exponent - STRIDE * scale);
        Wide::raw(Plain::new(re, im).scaled(factor), scale as i32).balanced()
    }

    #[inline(always)]
    fn balanced(self) -> Wide {
        let size = self.mantissa.size();
        if size > SMALL && size < LARGE {
            self
        } else {
            self.rescaled(size)
        }
    }

    /// A division by zero gives zero, which leaves an iterate where it is.
    #[cold]
    fn rescaled(self, size: f64) -> Wide {
        if size == 0.0 || !size.is_finite() {
            return Wide::ZERO;
        }
        let (factor, step) = if size < 1.0 { (UP, -1) } else { (DOWN, 1) };
        Wide::raw(self.mantissa.scaled(factor), self.scale + step).balanced()
    }

    #[cold]
    fn unevenly_added(self, other: Wide) -> Wide {
        let (a, b) = if self.scale > other.scale {
            (self, other)
        } else {
            (other, self)
        };
        if a.scale > b.scale + 1 {
            return a;
        }
        Wide::raw(a.mantissa + b.mantissa.scaled(DOWN), a.scale).balanced()
    }

    /// Must be below 2^PLAIN_RANGE. Far below 2^-PLAIN_RANGE it is 0.
    pub fn to_plain(self) -> Plain {
        match self.scale {
            ..-1 => Plain::default(),
            scale => self
                .mantissa
                .scaled(float_power_of_two(STRIDE * i64::from(scale))),
        }
    }

    pub fn from_point(z: &Point) -> Wide {
        let bits = z.mantissa.bits();
        let [re, im] = [&z.mantissa.re, &z.mantissa.im].map(|part| to_float(part, -bits));
        Wide::new(re, im, z.exponent + bits)
    }

    pub fn to_point(self) -> Point {
        if self.top() == TOP_OF_ZERO {
            return Point::default();
        }
        let exponent = self.top() - 56;
        let factor = float_power_of_two(STRIDE * i64::from(self.scale) - exponent);
        let Plain { re, im } = self.mantissa.scaled(factor);
        let [re, im] = [re, im].map(|part| (part as i64).into());
        Point::new(Gaussian { re, im }, exponent)
    }

    /// The e with 2^(e-1) <= |x| < 2^e, where x is the larger part.
    #[inline(always)]
    pub fn top(self) -> i64 {
        let Plain { re, im } = self.mantissa;
        match re.abs().to_bits().max(im.abs().to_bits()) {
            0 => TOP_OF_ZERO,
            bits => (bits >> 52) as i64 - 1022 + STRIDE * i64::from(self.scale),
        }
    }

    /// The conjugate, or the number itself.
    #[inline(always)]
    pub fn mirrored_if(self, mirrored: bool) -> Wide {
        if mirrored {
            Wide::raw(self.mantissa.conjugate(), self.scale)
        } else {
            self
        }
    }
}

impl Default for Wide {
    fn default() -> Wide {
        Wide::ZERO
    }
}

impl From<Plain> for Wide {
    fn from(z: Plain) -> Wide {
        Wide::raw(z, 0).balanced()
    }
}

impl Field for Wide {
    fn recip(self) -> Wide {
        Wide::raw(self.mantissa.recip(), -self.scale).balanced()
    }
}

impl Add for Wide {
    type Output = Wide;
    #[inline(always)]
    fn add(self, other: Wide) -> Wide {
        if self.scale != other.scale {
            return self.unevenly_added(other);
        }
        Wide::raw(self.mantissa + other.mantissa, self.scale).balanced()
    }
}

impl Neg for Wide {
    type Output = Wide;
    #[inline(always)]
    fn neg(self) -> Wide {
        Wide::raw(self.mantissa.scaled(-1.0), self.scale)
    }
}

impl Sub for Wide {
    type Output = Wide;
    #[inline(always)]
    fn sub(self, other: Wide) -> Wide {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Wide;
    #[inline(always)]
    fn mul(self, other: Wide) -> Wide {
        Wide::raw(self.mantissa * other.mantissa, self.scale + other.scale).balanced()
    }
}
