//! Chooses windows from the mathematics, with ends that are short decimals.

use super::local::Local;
use super::{Axis, Scale};
use crate::algebra::{Interval, Poly, Rat, Sorting, bit_len};

/// Sizes further apart than this many powers of two cannot share a linear axis.
const LINEAR_RANGE: f64 = 6.0;

/// `x` widened by `percent` of its width at each end. A single point gets a window of its own size.
pub fn padded(x: &Interval, percent: i64) -> Interval {
    let margin = if !x.is_point() {
        x.width() * percent / 100
    } else if x.lo.is_zero() {
        Rat::one()
    } else {
        Rat::pow10(x.lo.decimal_exponent())
    };
    rounded(&Interval::new(&x.lo - &margin, &x.hi + &margin))
}

/// Rounded outward by at most a thousandth of the width, which keeps later arithmetic small.
pub fn rounded(x: &Interval) -> Interval {
    rounded_to(x, 3)
}

/// Rounded outward by much less than a pixel.
pub(super) fn rounded_finely(x: &Interval) -> Interval {
    rounded_to(x, 5)
}

fn rounded_to(x: &Interval, digits: i64) -> Interval {
    let places = digits - x.width().decimal_exponent();
    Interval::new(x.lo.floor_to(places).value(), x.hi.ceil_to(places).value())
}

/// A window that holds all the points, with a margin.
pub fn around(points: impl IntoIterator<Item = Rat>) -> Interval {
    padded(
        &Interval::hull(points).unwrap_or_else(|| Interval::point(Rat::zero())),
        15,
    )
}

/// A window that holds the x axis and all of the graph of `f` over `x`.
pub fn whole(f: &Poly, x: &Interval) -> Interval {
    around(samples(f, x).chain([Rat::zero()]))
}

/// A vertical axis for `f` over `x` that favours its waves: the values at `turns` (its turning
/// points) and the x axis stay in view, and steep ends may leave it. Signed-log if `log` allows
/// and the waves differ too much in height; leave multiple roots out of `turns` then.
pub fn waves(f: &Poly, x: &Interval, turns: &[Rat], log: bool) -> Axis {
    let crests: Vec<Rat> = (turns.iter().filter(|turn| x.contains(turn)))
        .map(|turn| height(f, turn))
        .filter(|value| !value.is_zero())
        .collect();
    let samples: Vec<Rat> = samples(f, x).collect();
    let full = Interval::hull(samples.iter().chain(&crests).cloned());
    let full = full.unwrap_or_default().including(&Rat::zero());
    let Some(body) = Interval::hull(crests.clone()).map(|hull| hull.including(&Rat::zero())) else {
        return Axis::new(padded(&full, 12));
    };
    if log && is_spread(&crests) {
        return signed_log(&[crests, vec![full.lo, full.hi]].concat());
    }
    // The curve is magnified at most 400 times, unless a sixth of it stays in view even so.
    let mut sizes: Vec<Rat> = samples.iter().map(Rat::abs).collect();
    sizes.order_by(Rat::cmp);
    let least = (full.width() / 400).min(sizes.swap_remove(sizes.len() / 6));
    // As the waves get too low to see even then, they cease to be a reason to cut the curve off.
    let invisibility = (&least / body.width() / 1000).max(Rat::one());
    let reach = body.width().max(least * invisibility);
    let shown = Interval::new(
        full.lo.max(&body.lo - &reach),
        full.hi.min(&body.hi + &reach),
    );
    Axis::new(padded(&shown, 12))
}

/// Whether half of these values, and at least two, would vanish beside the largest on a linear axis.
pub fn is_spread(values: &[Rat]) -> bool {
    let sizes = || {
        values
            .iter()
            .filter(|value| !value.is_zero())
            .map(Rat::log2)
    };
    let largest = sizes().fold(f64::MIN, f64::max);
    let lost = sizes().filter(|size| largest - size > LINEAR_RANGE).count();
    lost >= 2 && 2 * lost >= sizes().count()
}

/// A signed-log axis on which zero and each of the values can be told apart.
pub fn signed_log(values: &[Rat]) -> Axis {
    let exponents = || {
        values
            .iter()
            .filter(|value| !value.is_zero())
            .map(Rat::decimal_exponent)
    };
    let (least, greatest) = (
        exponents().min().unwrap_or(0),
        exponents().max().unwrap_or(0),
    );
    let spare = (greatest - least) / 10;
    let unit = least - spare - 1;
    let hull = values
        .iter()
        .fold(Interval::point(Rat::zero()), Interval::including);
    let outward = |end: Rat| {
        let size = end.abs().max(Rat::pow10(unit)) * Rat::pow10(spare) * 4;
        size.significant(2).value()
    };
    Axis::new(Interval::new(-outward(hull.lo), outward(hull.hi))).scale(Scale::SignedLog { unit })
}

/// f(x) to 64 bits.
fn height(f: &Poly, x: &Rat) -> Rat {
    let (numer, denom) = f.eval_unreduced(x);
    let exponent = bit_len(&numer) as i64 - bit_len(&denom) as i64 - 64;
    let (up, down) = ((-exponent).max(0) as usize, exponent.max(0) as usize);
    Rat::dyadic((numer << up >> down) / denom, exponent)
}

/// Values of `f` spread evenly over `x`.
fn samples(f: &Poly, x: &Interval) -> impl Iterator<Item = Rat> {
    let local = Local::new(f, x, f64::MAX);
    (-16..=16).map(move |k| local.at(k, 4))
}
