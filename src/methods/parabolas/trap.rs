//! Four parabolas round any arc, and what they prove about it.
//!
//! Fourier draws them only round an arc in doubt. Taylor's theorem needs nothing but bounds on the
//! second derivative, so the same construction serves wherever the curve is smooth.

use serde::Serialize;

use super::bounds::{bounding, shortened, tight_bounds};
use crate::algebra::{Interval, Poly, Rat, Sign, Sorting};
use crate::function::Function;
use crate::methods::fourier::middle_cut;

/// How often an interval is cut in search of the point where a parabola meets the axis.
const CROSSING_CUTS: usize = 400;
/// That point is placed to one part in this many.
const CROSSING_PARTS: i64 = 100_000;

#[derive(Clone, Debug, Serialize)]
pub struct Trap {
    pub curve: Function,
    pub interval: Interval,
    /// Holds every value of the second derivative on the interval.
    pub bend: Interval,
    /// The lower and the upper parabola from the left end, then those from the right.
    pub parabolas: [Poly; 4],
    /// The signs of the curve at the two ends, where they can be decided.
    pub ends: [Option<Sign>; 2],
    /// Every root strictly between the ends lies in one of these. They are ascending.
    pub gaps: Vec<Gap>,
    /// Holds the height of the turning point, if the arc bends one way and turns.
    pub extreme: Option<Interval>,
}

/// A closed stretch on which no parabola holds the arc off the axis.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Gap {
    pub interval: Interval,
    pub holds: Holds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Holds {
    /// The arc crosses the axis, and bends one way.
    OneRoot,
    /// The arc crosses the axis, but may do so more than once.
    SomeRoot,
    Unknown,
}

/// An open stretch on which a parabola proves that the curve has this sign.
type Clear = (Interval, Sign);

impl Trap {
    /// `None` if the interval is a point, or the curve cannot be shown to be smooth on it.
    pub fn of(curve: &Function, interval: &Interval) -> Option<Trap> {
        if interval.is_point() {
            return None;
        }
        let slope = curve.derivative();
        let bend = tight_bounds(&slope.derivative(), interval)?;
        let parabola = |end, is_upper| {
            let k = if is_upper { &bend.hi } else { &bend.lo };
            bounding(curve, interval, end, is_upper, k)
        };
        let Interval { lo, hi } = interval;
        let parabolas = [
            parabola(lo, false)?,
            parabola(lo, true)?,
            parabola(hi, false)?,
            parabola(hi, true)?,
        ];
        let mut trap = Trap {
            curve: curve.clone(),
            interval: interval.clone(),
            ends: [lo, hi].map(|x| curve.sign_at(x)),
            bend,
            parabolas,
            gaps: Vec::new(),
            extreme: None,
        };
        trap.gaps = trap.find_gaps();
        let slopes = slope.sign_at(lo).zip(slope.sign_at(hi));
        if trap.bends_one_way() && slopes.is_some_and(|(left, right)| left.opposes(right)) {
            trap.extreme = Some(trap.find_extreme());
        }
        Some(trap)
    }

    pub fn bends_one_way(&self) -> bool {
        !self.bend.lo.sign().opposes(self.bend.hi.sign())
    }

    /// Whether the parabolas leave no stretch open.
    pub fn is_decisive(&self) -> bool {
        self.gaps.iter().all(|gap| gap.holds != Holds::Unknown)
    }

    /// The clear stretches, ascending and joined where they overlap.
    fn clear_stretches(&self) -> Vec<Clear> {
        let mut all: Vec<Clear> = Vec::new();
        for (n, parabola) in self.parabolas.iter().enumerate() {
            let (oriented, sign) = match n % 2 {
                0 => (parabola.clone(), Sign::Plus),
                _ => (-parabola, Sign::Minus),
            };
            let stretches = positive_stretches(&oriented, &self.interval);
            all.extend(stretches.into_iter().map(|stretch| (stretch, sign)));
        }
        all.order_by(|a, b| a.0.lo.cmp(&b.0.lo));
        all.dedup_by(|(next, _), (last, _)| {
            let overlaps = next.lo < last.hi;
            if overlaps && next.hi > last.hi {
                last.hi = next.hi.clone();
            }
            overlaps
        });
        all
    }

    fn find_gaps(&self) -> Vec<Gap> {
        let Interval { lo, hi } = &self.interval;
        let clear = self.clear_stretches().into_iter();
        let mut known = vec![(Interval::point(lo.clone()), self.ends[0])];
        known.extend(clear.map(|(stretch, sign)| (stretch, Some(sign))));
        known.push((Interval::point(hi.clone()), self.ends[1]));
        let gaps = known.windows(2).filter_map(|pair| {
            let ((left, before), (right, after)) = (&pair[0], &pair[1]);
            let between = Interval::new(left.hi.clone(), right.lo.clone());
            if between.hi == *lo || between.lo == *hi {
                return None;
            }
            let crosses = before.zip(*after).is_some_and(|(a, b)| a.opposes(b));
            let holds = match (crosses, self.bends_one_way()) {
                (true, true) => Holds::OneRoot,
                (true, false) => Holds::SomeRoot,
                (false, _) => Holds::Unknown,
            };
            let room = Interval::new(left.midpoint(), right.midpoint());
            let interval = widened(&between, &room);
            Some(Gap { interval, holds })
        });
        gaps.collect()
    }

    /// The turn lies no deeper than the outer parabolas do together, and at least as deep as
    /// either inner one.
    fn find_extreme(&self) -> Interval {
        let is_valley = self.bend.hi.is_positive();
        let [a, b, c, d] = self.parabolas.clone();
        let (outer, inner) = match is_valley {
            true => ([a, c], [b, d]),
            false => ([-&b, -&d], [-&a, -&c]),
        };
        let difference = &outer[0] - &outer[1];
        let slopes = outer.iter().chain(&inner).map(Poly::derivative);
        let special = slopes.chain([difference]).filter_map(|line| root_of(&line));
        let mut xs: Vec<Rat> = special.filter(|x| self.interval.contains(x)).collect();
        xs.extend([self.interval.lo.clone(), self.interval.hi.clone()]);
        let least = |height: &dyn Fn(&Rat) -> Rat| {
            let least = xs.iter().map(height).min().expect("there are two ends");
            if is_valley { least } else { -least }
        };
        shortened(&Interval::new(
            least(&|x| outer[0].eval(x).max(outer[1].eval(x))),
            least(&|x| inner[0].eval(x).min(inner[1].eval(x))),
        ))
    }
}

/// `None` unless `line` has degree 1.
fn root_of(line: &Poly) -> Option<Rat> {
    (line.degree() == 1).then(|| -line.coefficient(0) / line.leading())
}

/// Rounded outward to short decimals, but not beyond `room`, which holds it.
fn widened(gap: &Interval, room: &Interval) -> Interval {
    if gap.is_point() {
        return gap.clone();
    }
    let end = |own: &Rat, limit: &Rat, round: &dyn Fn(i64) -> Rat| {
        if own == limit {
            return own.clone();
        }
        let mut rounded = (1 - gap.width().decimal_exponent()..).map(round);
        rounded
            .find(|x| room.surrounds(x))
            .expect("decimals come as close as needed")
    };
    Interval::new(
        end(&gap.lo, &room.lo, &|places| gap.lo.floor_to(places).value()),
        end(&gap.hi, &room.hi, &|places| gap.hi.ceil_to(places).value()),
    )
}

/// Open stretches of `interval` on which `parabola` is positive. They may fall a little short of
/// its roots.
fn positive_stretches(parabola: &Poly, interval: &Interval) -> Vec<Interval> {
    let vertex = root_of(&parabola.derivative()).filter(|x| interval.surrounds(x));
    let Some(vertex) = vertex else {
        return Vec::from_iter(positive_part(parabola, interval));
    };
    let side = |end: &Rat| positive_part(parabola, &Interval::new(end.clone(), vertex.clone()));
    let sides = [side(&interval.lo), side(&interval.hi)]
        .into_iter()
        .flatten();
    if !parabola.eval(&vertex).is_positive() {
        return sides.collect();
    }
    Vec::from_iter(Interval::hull(sides.flat_map(|side| [side.lo, side.hi])))
}

/// As [`positive_stretches`], where the parabola only rises or only falls.
fn positive_part(parabola: &Poly, piece: &Interval) -> Option<Interval> {
    let mut ends = [piece.lo.clone(), piece.hi.clone()];
    if parabola.eval(&ends[0]) < parabola.eval(&ends[1]) {
        ends.reverse();
    }
    let [top, mut outside] = ends;
    match (parabola.sign_at(&top), parabola.sign_at(&outside)) {
        (Sign::Plus, Sign::Minus) => {}
        (Sign::Plus, _) => return Some(piece.clone()),
        _ => return None,
    }
    let (bottom, mut inside) = (outside.clone(), top.clone());
    for _ in 0..CROSSING_CUTS {
        let bracket = Interval::new(inside.clone(), outside.clone());
        let room = (&inside - &top).abs().min((&outside - &bottom).abs());
        if bracket.width() * CROSSING_PARTS <= room {
            break;
        }
        let x = middle_cut(&bracket);
        match parabola.sign_at(&x) {
            Sign::Plus => inside = x,
            Sign::Zero => (inside, outside) = (x.clone(), x),
            Sign::Minus => outside = x,
        }
    }
    (inside != top).then(|| Interval::new(top, inside))
}
