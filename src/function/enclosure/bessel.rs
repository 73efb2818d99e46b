//! Bessel's functions of the first kind, by their power series.

use super::{Big, Bounds, Float};

/// Beyond this size of the argument the series is too long, and only |J| <= 1 is used.
const MAX_ARGUMENT: f64 = 1000.0;
/// The series loses about 1.5 bits for each unit of the argument. Doubles can spare this many units.
const MAX_DOUBLE_ARGUMENT: f64 = 16.0;

impl<F: Float> Bounds<F> {
    pub fn bessel(&self, order: i64, bits: usize) -> Self {
        let whole = Self::between(-1.0, 1.0);
        let size = self.abs().converted::<f64>().hi;
        if size > MAX_ARGUMENT || self.width() > F::from_f64(4.0) {
            return whole;
        }
        let middle = Self::point(&self.middle(bits));
        let value = if F::precision(bits) == 53 && size <= MAX_DOUBLE_ARGUMENT {
            middle.bessel_series(order as usize, size, 53)
        } else {
            let bits = F::precision(bits) + 16 + (1.5 * size) as usize;
            let middle = middle.converted::<Big>();
            middle.bessel_series(order as usize, size, bits).converted()
        };
        // The slope is half the difference of two such functions, so at most 1 in size.
        let drift = whole.mul(&self.sub(&middle, bits), bits);
        whole.tightened(&value.add(&drift, bits))
    }

    /// Past the index `size` the terms alternate and fall, so the last bounds the remainder.
    fn bessel_series(&self, order: usize, size: f64, bits: usize) -> Self {
        let half = self.times(0.5, bits);
        let ratio = half.powi(2, bits).neg();
        let mut term = (1..=order).fold(Self::exactly(1.0), |term, k| {
            term.mul(&half, bits).over(k, bits)
        });
        // Doubles cannot fall much further than this floor.
        let negligible = term.top().clamp(-900, 0) - bits as i64;
        let mut sum = term.clone();
        let mut k = 0;
        while (k as f64) <= size || term.top() > negligible {
            k += 1;
            term = term.mul(&ratio, bits).over(k * (k + order), bits);
            sum = sum.add(&term, bits);
        }
        sum.add(&term.hull(&term.neg()), bits)
    }
}
