//! The four parabolas round an arc of g.

use serde::Serialize;

use super::Verdict;
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::function::{FIRST_BITS, Function};
use crate::methods::fourier::IndexSeries;

/// The four parabolas that leave the ends of the arc and stay on one side of it.
#[derive(Clone, Debug, Serialize)]
pub struct Enclosure {
    /// The bound on g″ nearer to 0.
    pub small: Rat,
    pub big: Rat,
    /// The bounds are g″ at the two ends, as Fourier has them. Otherwise g″ is not known to be
    /// monotone, and they come from its range bound.
    pub monotone: bool,
    /// Small and big at the left end, then at the right.
    pub parabolas: [Parabola; 4],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Bend {
    /// Lies on the side of the arc towards which the arc bulges.
    Small,
    /// Lies in the hollow of the arc.
    Big,
}

#[derive(Clone, Debug, Serialize)]
pub struct Parabola {
    /// Where it touches the arc.
    pub at: Rat,
    pub bend: Bend,
    pub polynomial: Poly,
    /// g′² - 2 g K.
    pub discriminant: Rat,
    pub vertex: Rat,
}

impl Parabola {
    fn new(g: &Poly, at: &Rat, bend: Bend, k: &Rat) -> Parabola {
        let (value, slope) = (g.eval(at), g.derivative().eval(at));
        Parabola {
            at: at.clone(),
            bend,
            discriminant: slope.pow(2) - &value * k * 2,
            vertex: at - &slope / k,
            polynomial: Poly::new(&[value, slope, k / 2]).shifted(&-at),
        }
    }

    /// A big parabola that crosses the axis drags the arc across; a small one that misses it
    /// holds the arc off.
    pub fn proves(&self) -> Option<Verdict> {
        match (self.bend, self.discriminant.sign()) {
            (Bend::Big, Sign::Plus) => Some(Verdict::Real {
                separator: self.vertex.clone(),
            }),
            (Bend::Small, Sign::Minus) => Some(Verdict::Imaginary),
            _ => None,
        }
    }
}

impl Enclosure {
    pub(super) fn of(g: &Poly, interval: &Interval) -> Option<Enclosure> {
        let Interval { lo, hi } = interval;
        let bend = g.derivative().derivative();
        let monotone = IndexSeries::on(&bend, interval).of(1) == 0;
        let bounds = if monotone {
            Interval::new(bend.eval(lo), bend.eval(hi))
        } else {
            bend.range(interval)
        };
        let (small, big) = match (bounds.lo.sign(), bounds.hi.sign()) {
            (Sign::Plus, _) => (bounds.lo, bounds.hi),
            (_, Sign::Minus) => (bounds.hi, bounds.lo),
            _ => return None,
        };
        let parabolas = [
            Parabola::new(g, lo, Bend::Small, &small),
            Parabola::new(g, lo, Bend::Big, &big),
            Parabola::new(g, hi, Bend::Small, &small),
            Parabola::new(g, hi, Bend::Big, &big),
        ];
        Some(Enclosure {
            small,
            big,
            monotone,
            parabolas,
        })
    }
}

/// An enclosure of g(x), which is a point where the value is known exactly.
pub(super) fn value_bounds(g: &Function, x: &Rat) -> Option<Interval> {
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
