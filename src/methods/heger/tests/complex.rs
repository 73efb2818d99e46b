//! Complex floats, and a reader for the PARI/GP expressions of the cases and of the exact forms.

use std::ops::{Add, Mul, Sub};

use crate::algebra::ComplexDecimal;

#[derive(Clone, Copy, Debug, Default)]
pub struct Complex(pub f64, pub f64);

impl Complex {
    pub fn real(x: f64) -> Complex {
        Complex(x, 0.0)
    }

    pub fn polar(size: f64, angle: f64) -> Complex {
        Complex(size * angle.cos(), size * angle.sin())
    }

    pub fn abs(self) -> f64 {
        self.0.hypot(self.1)
    }

    /// The principal value.
    pub fn pow(self, exponent: f64) -> Complex {
        if self.1 == 0.0 && (self.0 >= 0.0 || exponent.fract() == 0.0) {
            return Complex::real(self.0.powf(exponent));
        }
        let angle = (self.1 + 0.0).atan2(self.0);
        Complex::polar(self.abs().powf(exponent), angle * exponent)
    }

    pub fn is_near(self, other: Complex) -> bool {
        (self - other).abs() <= 1e-11 * self.abs()
    }
}

impl From<&ComplexDecimal> for Complex {
    fn from(value: &ComplexDecimal) -> Complex {
        Complex(value.re.value().to_f64(), value.im.value().to_f64())
    }
}

impl Add for Complex {
    type Output = Complex;
    fn add(self, other: Complex) -> Complex {
        Complex(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Complex {
    type Output = Complex;
    fn sub(self, other: Complex) -> Complex {
        Complex(self.0 - other.0, self.1 - other.1)
    }
}

impl Mul for Complex {
    type Output = Complex;
    fn mul(self, other: Complex) -> Complex {
        Complex(
            self.0 * other.0 - self.1 * other.1,
            self.0 * other.1 + self.1 * other.0,
        )
    }
}

#[track_caller]
pub fn evaluate(text: &str, names: &[(String, Complex)]) -> Complex {
    let mut reader = Reader { rest: text, names };
    let value = reader.sum();
    assert_eq!(reader.rest, "", "in {text}");
    value
}

struct Reader<'a> {
    rest: &'a str,
    names: &'a [(String, Complex)],
}

impl Reader<'_> {
    fn take(&mut self, symbol: char) -> bool {
        let rest = self.rest.strip_prefix(symbol);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn sum(&mut self) -> Complex {
        let mut sum = Complex::default();
        if !self.rest.starts_with('-') {
            sum = self.product();
        }
        loop {
            if self.take('+') {
                sum = sum + self.product();
            } else if self.take('-') {
                sum = sum - self.product();
            } else {
                return sum;
            }
        }
    }

    fn product(&mut self) -> Complex {
        let mut product = self.power();
        loop {
            if self.take('*') {
                product = product * self.power();
            } else if self.take('/') {
                product = product * self.power().pow(-1.0);
            } else {
                return product;
            }
        }
    }

    fn power(&mut self) -> Complex {
        let base = self.atom();
        if self.take('^') {
            base.pow(self.atom().0)
        } else {
            base
        }
    }

    fn atom(&mut self) -> Complex {
        let end = self.rest.find(|c: char| !c.is_ascii_alphanumeric());
        let word;
        (word, self.rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        if self.take('(') {
            let argument = self.sum();
            // Mod(value, modulus): the caller has chosen a root of the modulus.
            if self.take(',') {
                assert!(self.sum().abs() < 1e-11, "no root of the modulus");
            }
            assert!(self.take(')'));
            return match word {
                "sqrt" => argument.pow(0.5),
                "exp" => Complex::polar(argument.0.exp(), argument.1),
                "" | "Mod" => argument,
                _ => panic!("unknown function {word}"),
            };
        }
        match (word, self.names.iter().find(|(name, _)| name == word)) {
            (_, Some((_, value))) => *value,
            ("I", _) => Complex(0.0, 1.0),
            ("Pi", _) => Complex::real(std::f64::consts::PI),
            _ => Complex::real(word.parse().unwrap_or_else(|_| panic!("unknown {word:?}"))),
        }
    }
}
