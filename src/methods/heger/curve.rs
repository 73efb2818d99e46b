//! The real curve. Between two singular values the real roots keep their number and order, so
//! joining the kth root at one value of the letter to the kth at the next cannot go wrong.

use super::{Equation, Singularities};
use crate::algebra::{Int, Interval, Rat, Sorting};
use crate::progress;
use crate::roots::{Algebraic, RealRoot, real_roots};

/// The window's width is first cut into so many parts.
const FIRST_CUTS: f64 = 24.0;
/// A chord that strays by this fraction of the window is halved once more, which quarters that.
pub const TOLERANCE: f64 = 1.2e-3;

/// The real roots at one value of s.
#[derive(Clone)]
struct Sample {
    s: Rat,
    a: Rat,
    roots: Vec<Rat>,
    /// The same in a window from 0 to 1.
    ups: Vec<f64>,
}

struct Tracer<'a> {
    equation: &'a Equation,
    a: &'a Interval,
    x: &'a Interval,
    /// How many more samples may be spent on smoothness.
    spare: usize,
}

impl Equation {
    /// The real roots at a value of s. One that two factors share is listed twice.
    pub fn unordered_roots_at(&self, s: &Rat) -> Vec<RealRoot> {
        let parts = self.parts().iter();
        parts.flat_map(|part| real_roots(&part.at(s))).collect()
    }

    pub fn letter_at(&self, s: &Rat) -> Rat {
        s.pow(self.letter_root as i64)
    }

    /// A value of s at which the letter is `a` to about fifty digits; 0 where there is none.
    pub fn place_of(&self, a: &Rat) -> Rat {
        let n = self.letter_root;
        if n == 1 {
            return a.clone();
        }
        let root = Algebraic::rational(a).nth_root(n);
        root.map_or_else(Rat::zero, |s| s.approximation(160))
    }

    /// The arcs of the curve in a window, as lists of points (a, x). Without the singular values,
    /// an arc is broken wherever the number of real roots changes.
    pub fn arcs(
        &self,
        singular: Option<&Singularities>,
        a: &Interval,
        x: &Interval,
    ) -> Vec<Vec<(Rat, Rat)>> {
        let whole = Interval::new(self.place_of(&a.lo), self.place_of(&a.hi));
        if whole.is_point() {
            return Vec::new();
        }
        // The ends of the pieces, each with the order of contact that roots may have there.
        // An arc may end at the edge only at s = 0, under an even root.
        let edge = |s: &Rat| {
            (
                Algebraic::rational(s),
                if s.is_zero() {
                    self.reduced.degree()
                } else {
                    0
                },
            )
        };
        let mut ends = vec![edge(&whole.lo)];
        let mut seeds = Vec::new();
        if let Some(singular) = singular {
            let inside = singular.real.iter().filter(|value| {
                value.place.cmp_rational(&whole.lo).is_gt()
                    && value.place.cmp_rational(&whole.hi).is_lt()
            });

            ends.extend(inside.map(|value| (value.place.clone(), value.slowness)));
            // The curve bends sharply where an imaginary singular value is nearly real.
            let near = singular.others.iter().filter(|(re, im, _)| {
                a.contains(re) && im.is_positive() && im * FIRST_CUTS as i64 <= a.width()
            });
            seeds.extend(near.map(|(re, _, _)| self.place_of(re)));
        }
        ends.push(edge(&whole.hi));
        let mut tracer = Tracer {
            equation: self,
            a,
            x,
            spare: 20_000 / (self.reduced.degree() + 4),
        };
        let mut arcs = Vec::new();
        for (done, pair) in ends.windows(2).enumerate() {
            progress::report(done, ends.len() - 1);
            let piece = between(&pair[0], &pair[1], &whole.width());
            let cuts = ((piece.width() / whole.width()).to_f64() * FIRST_CUTS) as i64 + 2;
            let grid = piece.width() / cuts;
            let mut places: Vec<Rat> = (1..cuts)
                .map(|k| snapped(&piece.at(&Rat::ratio(k, cuts)), &grid))
                .collect();
            places.extend(seeds.iter().filter(|s| piece.surrounds(s)).cloned());
            places.push(piece.hi);
            places.order();
            let mut samples = vec![tracer.sample(piece.lo)];
            for s in places {
                let next = tracer.sample(s);
                tracer.fill(&mut samples, next);
            }
            for run in samples.chunk_by(|p, q| p.roots.len() == q.roots.len()) {
                let arc = |k: usize| run.iter().map(move |p| (p.a.clone(), p.roots[k].clone()));
                arcs.extend((0..run[0].roots.len()).map(|k| arc(k).collect()));
            }
        }
        arcs
    }
}

/// An interval strictly between two numbers that comes so close to each that a root moving like
/// the nth root of the distance has all but arrived.
fn between(low: &(Algebraic, usize), high: &(Algebraic, usize), width: &Rat) -> Interval {
    let mut scale = width.clone();
    loop {
        let inward = |(end, n): &(Algebraic, usize), direction: i64| {
            let step = Rat::dyadic(Int::ONE, scale.log2() as i64 - (11 * *n as i64 + 14));
            snapped(&end.within(&step), &step) + step * 2 * direction
        };
        let (lo, hi) = (inward(low, 1), inward(high, -1));
        if (&hi - &lo) * 4096 > scale {
            return Interval { lo, hi };
        }
        scale = scale / 1024;
    }
}

/// A short number within a sixteenth of `step` of `x`.
pub fn snapped(x: &Rat, step: &Rat) -> Rat {
    let exponent = step.log2().floor() as i64 - 4;
    Rat::dyadic((x * Rat::dyadic(Int::ONE, -exponent)).round(), exponent)
}

impl Tracer<'_> {
    /// Roots far outside the window are brought nearer, where they are still out of sight.
    fn sample(&self, s: Rat) -> Sample {
        let height = self.x.width();
        let (floor, ceiling) = (&self.x.lo - &height * 8, &self.x.hi + &height * 8);
        let step = &height / 8192;
        let value = |mut root: RealRoot| {
            if root.cmp_rational(&floor).is_le() {
                return floor.clone();
            }
            if root.cmp_rational(&ceiling).is_ge() {
                return ceiling.clone();
            }
            root.refine(&step);
            snapped(&root.interval().midpoint(), &step)
        };
        let roots = self.equation.unordered_roots_at(&s).into_iter();
        let mut roots: Vec<Rat> = roots.map(value).collect();
        roots.order();
        let up = |root: &Rat| ((root - &self.x.lo) / &height).to_f64();
        Sample {
            a: self.equation.letter_at(&s),
            ups: roots.iter().map(up).collect(),
            roots,
            s,
        }
    }

    /// Appends `end`, after as many samples as make the way there smooth.
    fn fill(&mut self, samples: &mut Vec<Sample>, end: Sample) {
        let mut ahead = vec![end];
        while let (Some(from), Some(to)) = (samples.last(), ahead.pop()) {
            let gap = ((&to.a - &from.a) / self.a.width()).to_f64();
            if gap < TOLERANCE / 8.0 || self.spare == 0 {
                samples.push(to);
                continue;
            }
            self.spare -= 1;
            let middle = self.sample(snapped(&from.s.midpoint(&to.s), &(&to.s - &from.s)));
            if self.is_straight(from, &middle, &to) {
                samples.extend([middle, to]);
            } else {
                ahead.extend([to, middle]);
            }
        }
    }

    fn is_straight(&self, from: &Sample, middle: &Sample, to: &Sample) -> bool {
        let across = |p: &Sample| ((&p.a - &from.a) / self.a.width()).to_f64();
        let (part, whole) = (across(middle), across(to));
        let straight = |k: usize| {
            let ups = [from, middle, to].map(|p| p.ups[k]);
            let (low, high) = (ups[1] - ups[0], ups[2] - ups[0]);
            // A figure of another shape shows somewhat more than the window, but not this much.
            let unseen = ups.iter().all(|&up| up > 2.0) || ups.iter().all(|&up| up < -1.0);
            unseen || (part * high - whole * low).abs() <= TOLERANCE * whole.hypot(high)
        };
        let count = from.roots.len();
        middle.roots.len() == count && to.roots.len() == count && (0..count).all(straight)
    }
}
