//! Where to cut an interval.

use crate::algebra::{Int, Interval, Rat};

/// About the number of leading bits that the members share.
pub fn accuracy(x: &Interval) -> usize {
    if x.is_point() {
        return usize::MAX;
    }
    (x.magnitude().log2() - x.width().log2()).max(0.0) as usize
}

pub fn power_of_two(exponent: i64) -> Rat {
    Rat::dyadic(Int::ONE, exponent)
}

/// The logarithms of the least and the greatest size. An interval that ends at 0 counts from 1.
fn sizes(x: &Interval) -> (f64, f64) {
    let least = x.lo.abs().min(x.hi.abs());
    (
        if least.is_zero() { 0.0 } else { least.log2() },
        x.magnitude().log2(),
    )
}

/// Whether the interval holds both signs, or numbers of very different sizes.
pub fn is_wide(x: &Interval) -> bool {
    let (least, most) = sizes(x);
    x.surrounds(&Rat::zero()) || most - least > 4.0
}

/// A short number strictly inside. A wide interval is halved by sizes, so that a few cuts cross
/// any range.
pub fn cut(x: &Interval) -> Rat {
    if x.surrounds(&Rat::zero()) {
        return Rat::zero();
    }
    if is_wide(x) {
        let (least, most) = sizes(x);
        let size = power_of_two(((least + most) / 2.0).round() as i64);
        return if x.hi.is_positive() { size } else { -size };
    }
    near(x, &Rat::ratio(1, 2), 3)
}

/// A binary fraction within 2^-bits of the width from the point at this share of the way.
pub fn near(x: &Interval, share: &Rat, bits: i64) -> Rat {
    let exponent = x.width().log2().floor() as i64 - bits;
    Rat::dyadic((x.at(share) * power_of_two(-exponent)).round(), exponent)
}
