//! Bessel's functions of the first kind, by their power series.

use std::ops::RangeInclusive;

use super::{Big, Bounds, Float};
use crate::function::work;

/// Beyond this size of the argument the series is too long, and only |J| <= 1 is used.
const MAX_ARGUMENT: f64 = 1000.0;
/// The series loses about 1.5 bits for each unit of the argument. Doubles can spare this many units.
const MAX_DOUBLE_ARGUMENT: f64 = 16.0;
/// On an interval whose members share more bits than this, the tangent gains nothing worth its cost.
const THIN_BITS: i64 = 24;

impl<F: Float> Bounds<F> {
    /// The functions of these orders.
    pub fn bessels(&self, orders: RangeInclusive<usize>, bits: usize) -> Vec<Self> {
        let whole = Self::between(-1.0, 1.0);
        let size = self.abs().converted::<f64>().hi;
        if size > MAX_ARGUMENT || self.width() > F::from_f64(4.0) {
            return orders.map(|_| whole.clone()).collect();
        }
        let middle = Self::point(&self.middle(bits));
        let offset = self.sub(&middle, bits);
        let at_middle = |order: usize| middle.bessel_at(order, size, bits);
        // A slope is half the difference of the two neighbouring orders, so no derivative exceeds 1.
        if self.accuracy() > THIN_BITS {
            let drift = whole.mul(&offset, bits);
            let value = |order| whole.tightened(&at_middle(order).add(&drift, bits));
            return orders.map(value).collect();
        }
        let (first, last) = orders.into_inner();
        let below = first
            .checked_sub(1)
            .map_or_else(|| at_middle(1).neg(), at_middle);
        let values = Vec::from_iter([below].into_iter().chain((first..=last + 1).map(at_middle)));
        let bend = whole.mul(&offset.powi(2, bits), bits);
        let by_tangent = |three: &[Self]| {
            let rise = three[0].sub(&three[2], bits).mul(&offset, bits);
            let change = rise.add(&bend, bits).times(0.5, bits);
            whole.tightened(&three[1].add(&change, bits))
        };
        values.windows(3).map(by_tangent).collect()
    }

    /// At a point of at most this size.
    fn bessel_at(&self, order: usize, size: f64, bits: usize) -> Self {
        if F::precision(bits) == 53 && size <= MAX_DOUBLE_ARGUMENT {
            let x = self.converted::<f64>();
            // Such terms neither underflow nor overflow.
            return match x.lo == x.hi && x.lo.abs() > 1e-3 && order <= 40 {
                true => in_doubles(order, x.lo).converted(),
                false => self.bessel_series(order, size, 53),
            };
        }
        let bits = F::precision(bits) + 16 + (1.5 * size) as usize;
        let x = self.converted::<Big>();
        x.bessel_series(order, size, bits).converted()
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

/// The same series in plain doubles, with a bound on all its roundings.
fn in_doubles(order: usize, x: f64) -> Bounds<f64> {
    let (half, order) = (x / 2.0, order as u32);
    let mut term = (1..=order).fold(1.0, |term, k| term * half / f64::from(k));
    let (mut sum, mut sizes, mut k) = (term, term.abs(), 0);
    // From here on the terms alternate and fall, so the last bounds the remainder.
    while f64::from(k) <= half.abs() || term.abs() > sizes * 1e-18 {
        k += 1;
        term = -term * (half * half) / f64::from(k * (k + order));
        sum += term;
        sizes += term.abs();
    }
    work::charge(u64::from(k + order));
    // A term has been through at most 2·order + 4k roundings, each of half an epsilon. Four more
    // cover their products, the remainder and the last two lines.
    let error = sizes * f64::from(order + 2 * k + 2) * f64::EPSILON;
    [sum - error, sum + error].into()
}
