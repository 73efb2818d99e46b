//! A polynomial shifted and scaled to a window, exactly, before any float is used.

use crate::algebra::{Int, Interval, Poly, Rat, ZPoly, int_gcd};

/// f(centre + radius·t) for |t| <= 1, in fixed point: the coefficients are in units of 2^`unit`.
pub struct Local {
    pub terms: ZPoly,
    pub unit: i64,
}

impl Local {
    /// Wrong by far less than both 2^`tolerance` and the variation of f over `x`.
    pub fn new(f: &Poly, x: &Interval, tolerance: f64) -> Local {
        let (centre, radius) = (x.midpoint(), x.width() / 2);
        let q = centre.denom() / int_gcd(centre.denom(), radius.denom()) * radius.denom();
        let (shift, stretch) = (
            &q / centre.denom() * centre.numer(),
            &q / radius.denom() * radius.numer(),
        );
        let n = f.degree();
        let denom = q.pow(n) * f.denom();

        // With R = max(|centre|, radius), the k-th term is at most Σ|a_j|R^j · (n·radius/R)^k.
        // In a deep window that ends the expansion after a few terms.
        let reach = centre.log2().max(radius.log2());
        let sizes = f.numer().coefficients().iter().enumerate();
        let bound = sizes
            .map(|(j, a)| Rat::quotient_log2(a, f.denom()) + reach * j as f64)
            .fold(f64::MIN, f64::max);
        let fall = radius.log2() - reach + (n as f64).log2();

        let mut rest = f.numer().stretched(&Int::ONE, &q).coefficients().to_vec();
        let mut terms = Vec::new();
        let (mut power, mut variation) = (Int::ONE, f64::MIN);
        // The terms of a polynomial of degree n can cancel to 2^(-2n) of the largest.
        let needed = |variation: f64| tolerance.min(variation - 2.0 * n as f64) - 40.0;
        for k in 0..rest.len() {
            if k > 1 && fall < -1.0 && bound + fall * k as f64 + 16.0 < needed(variation) {
                break;
            }
            for j in (k..n).rev() {
                let carried = &rest[j + 1] * &shift;
                rest[j] += carried;
            }
            let term = &rest[k] * &power;
            if k > 0 || n == 0 {
                variation = variation.max(Rat::quotient_log2(&term, &denom));
            }
            terms.push(term);
            power *= &stretch;
        }

        let unit = if f.is_zero() || x.is_point() {
            -64
        } else {
            needed(variation).floor() as i64
        };
        let (up, down) = ((-unit).max(0) as usize, unit.max(0) as usize);
        let denom = denom << down;
        Local {
            terms: ZPoly::new(
                terms
                    .into_iter()
                    .map(|term| (term << up) / &denom)
                    .collect(),
            ),
            unit,
        }
    }

    /// The value at t = `numer` / 2^`bits`.
    pub fn at(&self, numer: i64, bits: usize) -> Rat {
        let from_top = self.terms.coefficients().iter().rev();
        Rat::dyadic(
            from_top.fold(Int::ZERO, |value, c| ((value * numer) >> bits) + c),
            self.unit,
        )
    }
}
