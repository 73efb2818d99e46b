//! Rationals in base ten: rounding, reading and writing.

use std::fmt;
use std::str::FromStr;

use dashu_int::ops::{DivEuclid, UnsignedAbs};
use serde::{Deserialize, Serialize};

use super::{Int, Interval, Rat, Sign};

/// The largest power of ten that [`Rat::from_str`] expands, so that a short text cannot ask for
/// a huge number.
const MAX_EXPONENT: i64 = 5_000;

/// `mantissa * 10^-places`. Unlike a [`Rat`] it remembers trailing zeros: 2.10 is not 2.1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Decimal {
    pub mantissa: Int,
    /// Negative for a number rounded to tens, hundreds and so on.
    pub places: i64,
}

impl Decimal {
    pub fn value(&self) -> Rat {
        Rat::from(self.mantissa.clone()) * Rat::pow10(-self.places)
    }

    /// One unit more in the last place.
    pub fn next(&self) -> Decimal {
        Decimal {
            mantissa: &self.mantissa + Int::ONE,
            places: self.places,
        }
    }

    /// From this number to the next.
    pub fn cell(&self) -> Interval {
        Interval::new(self.value(), self.next().value())
    }

    /// The same value without trailing zeros.
    pub fn trimmed(&self) -> Decimal {
        if self.mantissa.is_zero() {
            return Decimal {
                mantissa: Int::ZERO,
                places: 0,
            };
        }
        let mut size = (&self.mantissa).unsigned_abs();
        let zeros = size.remove(&10u8.into()).expect("the mantissa is not 0");
        Decimal {
            mantissa: self.mantissa.signum() * size,
            places: self.places - zeros as i64,
        }
    }

    /// With `digits` digits again, if rounding carried into one more: 9.996 to three digits is 10.0,
    /// not 10.00.
    pub fn carried(self, digits: usize) -> Decimal {
        // The count of zero bits nearly always spares the long power.
        let carries = self.mantissa.trailing_zeros() == Some(digits)
            && Int::from((&self.mantissa).unsigned_abs()) == Int::from(10).pow(digits);
        if !carries {
            return self;
        }
        Decimal {
            mantissa: self.mantissa / 10,
            places: self.places - 1,
        }
    }

    /// The form `d.ddd` and its power of ten.
    pub fn scientific(&self) -> (Decimal, i64) {
        let places = Rat::from(self.mantissa.clone()).decimal_exponent();
        let leading = Decimal {
            mantissa: self.mantissa.clone(),
            places,
        };
        (leading, places - self.places)
    }
}

/// Positional notation, never with an exponent.
impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if Sign::of(&self.mantissa) == Sign::Minus {
            "-"
        } else {
            ""
        };
        let digits = (&self.mantissa).unsigned_abs().to_string();
        let places = self.places.unsigned_abs() as usize;
        if self.places <= 0 {
            let zeros = if self.mantissa.is_zero() { 0 } else { places };
            return write!(f, "{sign}{digits}{}", "0".repeat(zeros));
        }
        let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = padded.split_at(padded.len() - places);
        write!(f, "{sign}{whole}.{fraction}")
    }
}

impl Rat {
    /// The e with 10^e <= |x| < 10^(e+1); 0 for 0.
    pub fn decimal_exponent(&self) -> i64 {
        if self.is_zero() {
            return 0;
        }
        let size = self.abs();
        let mut exponent = (size.log2() * std::f64::consts::LOG10_2).floor() as i64;
        while Rat::pow10(exponent) > size {
            exponent -= 1;
        }
        while Rat::pow10(exponent + 1) <= size {
            exponent += 1;
        }
        exponent
    }

    /// `divide` gets the scaled fraction unreduced: at 10,000 digits a gcd would cost the most.
    fn to_places(&self, places: i64, divide: fn(Int, Int) -> Int) -> Decimal {
        let power = Int::from(10).pow(places.unsigned_abs() as usize);
        let mantissa = if places >= 0 {
            divide(self.numer() * power, self.denom().clone())
        } else {
            divide(self.numer().clone(), self.denom() * power)
        };
        Decimal { mantissa, places }
    }

    pub fn floor_to(&self, places: i64) -> Decimal {
        self.to_places(places, |n, d| n.div_euclid(d))
    }

    pub fn ceil_to(&self, places: i64) -> Decimal {
        self.to_places(places, |n, d| -(-n).div_euclid(d))
    }

    /// Cut toward zero.
    pub fn truncate_to(&self, places: i64) -> Decimal {
        self.to_places(places, |n, d| n / d)
    }

    /// Halves go away from zero.
    pub fn round_to(&self, places: i64) -> Decimal {
        self.to_places(places, |n, d| (n.signum() * &d + (n << 1)) / (d << 1))
    }

    /// Rounded to exactly `digits` significant digits; a plain 0 for 0.
    pub fn significant(&self, digits: usize) -> Decimal {
        if self.is_zero() {
            return self.round_to(0);
        }
        let places = digits as i64 - 1 - self.decimal_exponent();
        self.round_to(places).carried(digits)
    }

    /// The shortest decimal equal to this number, if its expansion ends.
    pub fn as_decimal(&self) -> Option<Decimal> {
        let mut rest = self.denom().unsigned_abs();
        let twos = rest.trailing_zeros().expect("a denominator is not 0");
        rest >>= twos;
        let fives = rest.remove(&5u8.into()).expect("a denominator is not 0");
        rest.is_one().then(|| self.floor_to(twos.max(fives) as i64))
    }

    /// Text that `from_str` reads back: a decimal where one is exact, else a fraction.
    pub fn to_plain(&self) -> String {
        self.as_decimal()
            .map_or_else(|| self.to_string(), |decimal| decimal.to_string())
    }

    /// As [`Rat::to_plain`], but with an exponent, as in `25e-31`, where that is much shorter.
    pub fn to_short(&self) -> String {
        let plain = self.to_plain();
        let decimal = self.as_decimal().map(|d| d.trimmed());
        let short = decimal
            .filter(|d| d.places.abs() < MAX_EXPONENT)
            .map(|d| format!("{}e{}", d.mantissa, -d.places));
        short
            .filter(|short| short.len() + 4 < plain.len())
            .unwrap_or(plain)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NotANumber;

/// Reads `-3`, `2.50`, `1e-8` and `7/3`, with either minus sign.
impl FromStr for Rat {
    type Err = NotANumber;

    fn from_str(text: &str) -> Result<Rat, NotANumber> {
        let text = text.replace('−', "-");
        let (numer, denom) = text.split_once('/').unwrap_or((&text, "1"));
        let denom = read_decimal(denom)
            .filter(|d| !d.is_zero())
            .ok_or(NotANumber)?;
        Ok(read_decimal(numer).ok_or(NotANumber)? / denom)
    }
}

fn read_decimal(text: &str) -> Option<Rat> {
    let text = text.trim();
    let (text, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent = exponent
        .parse()
        .ok()
        .filter(|e| (-MAX_EXPONENT..=MAX_EXPONENT).contains(e))?;
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = format!("{whole}{fraction}");
    if !digits.bytes().all(|b| b.is_ascii_digit()) {
        return None;
    }
    let exponent: i64 = exponent;
    let size = Decimal {
        mantissa: digits.parse().ok()?,
        places: fraction.len() as i64 - exponent,
    };
    Some(if text.starts_with('-') {
        -size.value()
    } else {
        size.value()
    })
}
