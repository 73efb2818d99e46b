//! A polynomial in floats of double length, for curves whose terms cancel.
//!
//! Horner's scheme is compensated for its own rounding (Graillat, Langlois and Louvet,
//! *Compensated Horner scheme*, 2005), with the exact sum and product of Knuth and Dekker.

use crate::algebra::{Int, Rat, bit_len};

pub struct Floats {
    /// From the constant term up: the leading 53 bits of each coefficient, and the rest.
    terms: Vec<(f64, f64)>,
    divisor: f64,
}

impl Floats {
    /// The polynomial with the coefficients `terms` / `divisor`.
    pub fn new(terms: &[Int], divisor: &Int) -> Floats {
        // Dividing by a power of two rounds nothing.
        let scale = Int::ONE << bit_len(divisor);
        let halves = |term: &Int| {
            let excess = bit_len(term).saturating_sub(53);
            let high = term >> excess << excess;
            let low = term - &high;
            (
                Rat::quotient_f64(&high, &scale),
                Rat::quotient_f64(&low, &scale),
            )
        };
        Floats {
            terms: terms.iter().map(halves).collect(),
            divisor: Rat::quotient_f64(divisor, &scale),
        }
    }

    /// The value at `t` in [−1, 1], if it is sure to a hundred-thousandth of itself or of 1.
    pub fn at(&self, t: f64) -> Option<f64> {
        let (mut value, mut lost, mut size) = (0.0, 0.0, 0.0);
        for &(high, low) in self.terms.iter().rev() {
            let (product, from_product) = product(value, t);
            let (sum, from_sum) = sum(product, high);
            value = sum;
            lost = lost * t + (from_product + from_sum + low);
            size = size * t.abs() + high.abs();
        }
        let (value, size) = ((value + lost) / self.divisor, size / self.divisor);
        let error = size * (4.0 * f64::EPSILON * self.terms.len() as f64).powi(2);
        (size < 1e150 && error < 1e-5 * value.abs().max(1.0)).then_some(value)
    }
}

/// The rounded sum, and what the rounding lost.
fn sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let part = sum - a;
    (sum, (a - (sum - part)) + (b - part))
}

/// The rounded product, and what the rounding lost. WebAssembly has no fused multiply-add.
fn product(a: f64, b: f64) -> (f64, f64) {
    let product = a * b;
    let ((a1, a0), (b1, b0)) = (halves(a), halves(b));
    (product, a0 * b0 - (product - a1 * b1 - a0 * b1 - a1 * b0))
}

/// Two floats of 26 bits whose sum is `a`.
fn halves(a: f64) -> (f64, f64) {
    let spread = a * 134_217_729.0;
    let high = spread - (spread - a);
    (high, a - high)
}

#[cfg(test)]
mod tests {
    use super::Floats;
    use crate::testing::poly;

    #[test]
    fn double_floats_are_right_or_give_no_answer() {
        // Near 7/8 the terms of (8t − 7)^n are some 2^(4n) times its value.
        let at = |n: usize, t: f64| {
            let f = poly("8x-7").pow(n);
            Floats::new(f.numer().coefficients(), &3.into()).at(t)
        };
        for (n, t) in [(18, 1.0), (18, 0.75), (19, 0.75), (19, 0.9), (3, -1.0)] {
            let expected = (8.0 * t - 7.0_f64).powi(n as i32) / 3.0;
            let value = at(n, t).unwrap();
            assert!((value - expected).abs() < 1e-5, "{n} {t}: {value}");
        }
        assert_eq!(at(40, 0.75), None);
    }
}
