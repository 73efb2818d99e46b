//! Bounds on a curve's height, slope and bend, and the parabola that they give.

use crate::algebra::{Interval, Poly, Rat};
use crate::function::{FIRST_BITS, Function};
use crate::methods::fourier::{IndexSeries, middle_cut};

/// How often an interval is cut in search of tight bounds.
const CUTS: usize = 6;

/// Bounds on the second derivative `bend` over an arc in doubt. Those of a rational polynomial are
/// exact: its values at the ends, as Fourier has them, or else a quick bound on its range.
pub fn bend_bounds(bend: &Function, interval: &Interval) -> Option<Interval> {
    match bend.as_polynomial() {
        Some(_) => bounds(bend, interval, 0),
        None => tight_bounds(bend, interval),
    }
}

/// Short decimals between which `g` stays on `interval`, close to its extremes.
pub(super) fn tight_bounds(g: &Function, interval: &Interval) -> Option<Interval> {
    Some(shortened(&bounds(g, interval, CUTS)?))
}

/// Holds every value of `g` on `interval`: its end values wherever it only rises or only falls.
fn bounds(g: &Function, interval: &Interval, cuts: usize) -> Option<Interval> {
    let Interval { lo, hi } = interval;
    let [left, right] = if is_monotone(g, interval) {
        [value_bounds(g, lo)?, value_bounds(g, hi)?]
    } else if cuts == 0 {
        return g.range(interval, FIRST_BITS + lo.bits().max(hi.bits()));
    } else {
        let middle = middle_cut(interval);
        let part = |end: &Rat| bounds(g, &Interval::new(end.clone(), middle.clone()), cuts - 1);
        [part(lo)?, part(hi)?]
    };
    Some(left.including(&right.lo).including(&right.hi))
}

/// Rounded outward to short decimals of the same signs, so that the bounds hold as printed.
pub fn shortened(bounds: &Interval) -> Interval {
    if bounds.is_point() {
        return bounds.clone();
    }
    let places = |x: &Rat| {
        let fine = 1 - bounds.width().decimal_exponent();
        fine.clamp(1 - x.decimal_exponent(), 8 - x.decimal_exponent())
    };
    let Interval { lo, hi } = bounds;
    Interval::new(
        lo.floor_to(places(lo)).value(),
        hi.ceil_to(places(hi)).value(),
    )
}

/// An enclosure of g(x), which is a point where the value is known exactly.
fn value_bounds(g: &Function, x: &Rat) -> Option<Interval> {
    let bits = FIRST_BITS + x.bits();
    let rough = || g.range(&Interval::point(x.clone()), 2 * bits);
    g.value(x, bits).or_else(rough)
}

/// Whether `g` is proved only to rise or only to fall on `interval`.
pub(super) fn is_monotone(g: &Function, interval: &Interval) -> bool {
    match g.as_polynomial() {
        Some(g) => IndexSeries::on(g, interval).of(1) == 0,
        None => g.derivative().sign_on(interval).is_some(),
    }
}

/// The parabola with second derivative `k` that leaves the arc of `g` at one `end` of `interval`.
/// A height or slope that is not known exactly is rounded away from the arc, upward if `is_upper`.
pub(super) fn bounding(
    g: &Function,
    interval: &Interval,
    end: &Rat,
    is_upper: bool,
    k: &Rat,
) -> Option<Poly> {
    let pick = |bounds: Interval, high: bool| if high { bounds.hi } else { bounds.lo };
    let value = pick(value_bounds(g, end)?, is_upper);
    let slope = value_bounds(&g.derivative(), end)?;
    let slope = pick(slope, is_upper == (*end == interval.lo));
    Some(Poly::new(&[value, slope, k / 2]).shifted(&-end))
}
