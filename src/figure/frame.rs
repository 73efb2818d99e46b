//! Chooses windows from the mathematics, with ends that are short decimals.

use super::sample::{Local, heights, is_short};
use super::{Axis, Scale};
use crate::algebra::{Interval, Rat, Sorting};
use crate::function::Function;

/// Sizes further apart than this many powers of two cannot share a linear axis.
const LINEAR_RANGE: f64 = 6.0;
/// Of more turning points than about this many, only some have a say in the frame.
const MOST_CRESTS: usize = 100;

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
pub fn whole(f: impl Into<Function>, x: &Interval) -> Interval {
    around([samples(&f.into(), x), vec![Rat::zero()]].concat())
}

/// A vertical axis for `f` over `x` that favours its waves: the values at `turns` (its turning
/// points) and the x axis stay in view, and steep ends may leave it. Signed-log if `log` allows
/// and the waves differ too much in height; leave multiple roots out of `turns` then.
pub fn waves(f: impl Into<Function>, x: &Interval, turns: &[Rat], log: bool) -> Axis {
    frame_waves(&f.into(), x, turns, log)
}

fn frame_waves(f: &Function, x: &Interval, turns: &[Rat], log: bool) -> Axis {
    let turns: Vec<&Rat> = turns.iter().filter(|turn| x.contains(turn)).collect();
    // An odd stride meets crests and troughs alike.
    let stride = (turns.len() / MOST_CRESTS) | 1;
    let turns: Vec<Rat> = turns.into_iter().step_by(stride).cloned().collect();
    let crests = heights(f, &turns).into_iter().flatten();
    let crests: Vec<Rat> = crests.filter(|value| !value.is_zero()).collect();
    let samples = samples(f, x);
    if !is_short(f) {
        return without_extremes(samples, crests, log);
    }
    let body = with_zero(&crests);
    let full = samples.iter().fold(body.clone(), Interval::including);
    if crests.is_empty() {
        return Axis::new(padded(&full, 12));
    }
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

/// A pole, an exponential or a high power dwarfs the rest of its curve, so the scale comes from the
/// crests and from a middling height.
fn without_extremes(samples: Vec<Rat>, crests: Vec<Rat>, log: bool) -> Axis {
    let body = with_zero(&crests);
    let mut sizes: Vec<Rat> = samples.iter().map(Rat::abs).collect();
    sizes.retain(|size| !size.is_zero());
    sizes.order_by(Rat::cmp);
    let middling = sizes
        .get(sizes.len() / 2)
        .cloned()
        .unwrap_or_else(Rat::zero);
    // Waves that grow like an exponential would leave the first of them flat on the axis.
    let lowest = crests.iter().map(Rat::log2).fold(f64::MAX, f64::min);
    let is_growing = crests.len() > 2 && body.magnitude().log2() - lowest > LINEAR_RANGE + 2.0;
    if log && (is_growing || is_spread(&crests)) {
        return signed_log(&crests);
    }
    // Waves that are plain to see are not flattened for the sake of steep ends.
    let reach = if crests.len() > 1 && body.width() * 400 > middling {
        body.width()
    } else {
        body.width().max(middling * 4)
    };
    let limits = Interval::new(&body.lo - &reach, &body.hi + &reach);
    let shown = samples
        .into_iter()
        .map(|value| value.clamp(limits.lo.clone(), limits.hi.clone()));
    Axis::new(padded(
        &shown.fold(body, |hull, value| hull.including(&value)),
        12,
    ))
}

fn with_zero(values: &[Rat]) -> Interval {
    values
        .iter()
        .fold(Interval::point(Rat::zero()), Interval::including)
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
    let hull = with_zero(values);
    let outward = |end: Rat| {
        let size = end.abs().max(Rat::pow10(unit)) * Rat::pow10(spare) * 4;
        size.significant(2).value()
    };
    Axis::new(Interval::new(-outward(hull.lo), outward(hull.hi))).scale(Scale::SignedLog { unit })
}

/// The height at which to draw a point of the graph; `None` where `f` is undefined. It is exact
/// for a polynomial of modest degree, and otherwise right to about ten digits.
pub fn height(f: &Function, x: &Rat) -> Option<Rat> {
    match f.as_polynomial() {
        Some(polynomial) if is_short(f) => Some(polynomial.eval(x)),
        _ => heights(f, std::slice::from_ref(x)).remove(0),
    }
}

/// Values of `f` spread evenly over `x`, where it is defined.
fn samples(f: &Function, x: &Interval) -> Vec<Rat> {
    if let Some(polynomial) = f.as_polynomial().filter(|_| is_short(f)) {
        let local = Local::new(polynomial, x, f64::MAX);
        return (-16..=16).map(|k| local.at(k, 4)).collect();
    }
    let xs: Vec<Rat> = (0..=32).map(|k| x.at(&Rat::ratio(k, 32))).collect();
    heights(f, &xs).into_iter().flatten().collect()
}
