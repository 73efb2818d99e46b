//! Values of a long polynomial, for drawing it. An exact value would cost the square of the degree.

use super::dyadic::Point;
use super::evaluate::Terms;
use crate::algebra::{Int, Poly, Rat, bit_len};

pub struct Heights {
    terms: Terms,
    denom: Int,
}

impl Heights {
    pub fn of(f: &Poly) -> Heights {
        Heights {
            terms: Terms::new(f.numer()),
            denom: f.denom().clone(),
        }
    }

    /// The value at `mantissa · 2^exponent`, right to `bits` bits or else within 2^`floor`.
    pub fn at(&self, mantissa: Int, exponent: i64, bits: i64, floor: i64) -> Rat {
        let x = Point::real(mantissa, exponent);
        let shift = bit_len(&self.denom);
        let floor = floor + shift as i64 - 2;
        let (mut error, mut stride) = (self.terms.largest(&x) - bits - 40, 64);
        let value = loop {
            let value = self.terms.value(&x, error);
            if value.top() > error + bits + 2 || error <= floor {
                break value;
            }
            error = (error - stride).max(floor);
            stride *= 4;
        };
        let exponent = value.top().max(error) - bits - 8;
        let mantissa = (value.in_units(exponent).re << shift) / &self.denom;
        Rat::dyadic(mantissa, exponent - shift as i64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{poly, rat};

    #[test]
    fn heights_are_right_where_the_terms_cancel() {
        // Near 1 the terms are some 2^200 in size.
        let heights = Heights::of(&poly("((x-1)^200 + x - 1)/7"));
        for (eighths, expected) in [(0, "0"), (8, "0"), (9, "1/56"), (16, "2/7")] {
            let error = heights.at(eighths.into(), -3, 44, -50) - rat(expected);
            assert!(error.abs() < rat("1e-12"), "{eighths}");
        }
        let expected = (Rat::int(4).pow(200) - 4) / 7;
        let error = heights.at((-3).into(), 0, 44, -50) / expected - 1;
        assert!(error.abs() < rat("1e-12"));
    }
}
