//! Turns the graph of a function into polylines that are true to a fraction of a pixel.
//!
//! Each kind of function supplies the heights of points and some first samples. Chords are then
//! halved until they hug the curve, in the same way for all.

mod enclosure;
mod floats;
mod local;
mod polynomial;
mod survey;
#[cfg(test)]
mod tests;

pub use local::Local;

use super::geometry::Px;
use super::ruler::Ruler;
use crate::algebra::{Interval, Poly, Rat, Sign, Sorting};
use crate::function::Function;
use crate::subject::Subject;
use enclosure::Enclosures;
use polynomial::{Long, Short};

/// Pixels between the first samples.
const SPACING: f64 = 7.0;
/// Pixels by which a chord may miss the curve.
const FLATNESS: f64 = 0.08;
/// Samples are never closer than this many pixels.
const FINEST: f64 = 0.04;
/// Up to this degree it pays to shift a polynomial to the window exactly.
const SHORT_DEGREE: usize = 60;

/// A graph in pixels. It is not clipped above or below.
#[derive(Default)]
pub struct Outline {
    /// One for each unbroken stretch.
    pub lines: Vec<Vec<Px>>,
    /// Polygons that hold the curve where it swings faster than the pixels.
    pub bands: Vec<Vec<Px>>,
    pub asymptotes: Vec<f64>,
    /// From where to where the function is undefined.
    pub undefined: Vec<(f64, f64)>,
}

#[derive(Clone, Copy)]
struct Sample {
    /// Shares of the two windows.
    x: f64,
    y: f64,
    /// The sign of the denominator, which changes at a pole. It is zero where there is no value.
    side: Sign,
    /// The height is only a guess, since no precision within reach could fix it.
    is_blurred: bool,
}

impl Sample {
    fn new(x: f64, y: Option<f64>) -> Sample {
        Sample {
            x,
            y: y.unwrap_or(0.0),
            side: y.map_or(Sign::Zero, |_| Sign::Plus),
            is_blurred: false,
        }
    }

    fn is_defined(&self) -> bool {
        !self.side.is_zero()
    }
}

/// The points of one graph in one window.
trait Sampler {
    /// At a share of the x window.
    fn at(&self, share: f64) -> Sample;

    /// At `x` itself, which lies at `share`. A float may be too coarse to hit a narrow dip.
    fn exactly(&self, share: f64, x: &Rat) -> Sample;
}

pub struct Graph<'a> {
    numer: &'a Function,
    denom: Option<&'a Poly>,
    x: &'a Ruler,
    y: &'a Ruler,
}

impl<'a> Graph<'a> {
    pub fn new(numer: &'a Function, denom: Option<&'a Poly>, x: &'a Ruler, y: &'a Ruler) -> Self {
        Graph { numer, denom, x, y }
    }

    /// The part above `over`, with samples at `through` among the others.
    pub fn outline(&self, over: Option<&Interval>, through: &[Rat]) -> Outline {
        let (from, to) = over.map_or((0.0, 1.0), |x| {
            (self.x.share(&x.lo).max(0.0), self.x.share(&x.hi).min(1.0))
        });
        if from > to {
            return Outline::default();
        }
        let through = through.iter().map(|x| (self.x.share(x), x));
        let through: Vec<(f64, &Rat)> = through
            .filter(|(share, _)| (from..=to).contains(share))
            .collect();
        if let Some(f) = self.numer.as_polynomial() {
            return self.of_polynomial(f, (from, to), through);
        }
        Subject::Functions.require();
        match enclosure::rational_stand_in(self.numer, &self.x.window, self.y.least_size()) {
            Some(f) => self.of_polynomial(&f, (from, to), through),
            None => survey::outline(self, &Enclosures::new(self), (from, to), &through),
        }
    }

    fn of_polynomial(
        &self,
        f: &Poly,
        (from, to): (f64, f64),
        mut through: Vec<(f64, &Rat)>,
    ) -> Outline {
        let spaced = ((to - from) * self.x.length() / SPACING) as usize + 2;
        let (sampler, count): (&dyn Sampler, usize) =
            if f.degree() > SHORT_DEGREE && self.denom.is_none() {
                // A pixel can show no more than a crest and a trough, with the roots between them.
                through.order_by(|a, b| a.0.total_cmp(&b.0));
                let column = |share: f64| (share * self.x.length()) as i64;
                let columns = through.chunk_by(|a, b| column(a.0) == column(b.0));
                through = columns
                    .flat_map(|points| points.iter().take(4).copied())
                    .collect();
                (&Long::new(f, self), spaced)
            } else {
                let is_straight = f.degree() < 2
                    && self.denom.is_none()
                    && self.x.warp.is_none()
                    && self.y.warp.is_none();
                let count = if is_straight {
                    1
                } else {
                    spaced.max(8 * f.degree())
                };
                (&Short::new(f, self), count)
            };
        let even = (0..=count).map(|k| sampler.at(from + (to - from) * k as f64 / count as f64));
        let chosen = through.iter().map(|(share, x)| sampler.exactly(*share, x));
        Outline {
            lines: self.lines(sampler, even.chain(chosen).collect()),
            ..Outline::default()
        }
    }

    /// Polylines through the `seeds`, of which there is at least one.
    fn lines(&self, sampler: &dyn Sampler, mut seeds: Vec<Sample>) -> Vec<Vec<Px>> {
        seeds.order_by(|a, b| a.x.total_cmp(&b.x));
        let mut samples = vec![seeds[0]];
        for pair in seeds.windows(2) {
            self.refine(sampler, pair[0], pair[1], &mut samples);
        }
        let branches = samples.chunk_by(|a, b| a.side == b.side);
        branches
            .filter(|branch| branch[0].is_defined())
            .map(|branch| {
                branch
                    .iter()
                    .map(|sample| self.px(sample.x, sample.y))
                    .collect()
            })
            .collect()
    }

    fn px(&self, x: f64, y: f64) -> Px {
        (self.x.px_of_share(x), self.y.px_of_share(y))
    }

    /// Appends the samples after `a`, up to and including `b`.
    fn refine(&self, sampler: &dyn Sampler, a: Sample, b: Sample, samples: &mut Vec<Sample>) {
        if (b.x - a.x) * self.x.length() > FINEST {
            let middle = sampler.at(a.x.midpoint(b.x));
            let heights = [a.y, middle.y, b.y];
            let hidden = heights.iter().all(|&y| y > 1.0) || heights.iter().all(|&y| y < 0.0);
            let (run, rise) = ((b.x - a.x) * self.x.length(), (b.y - a.y) * self.y.length());
            let sag = (middle.y - a.y.midpoint(b.y)).abs() * self.y.length();
            // Measured across the chord, a steep stretch needs few samples, unless it bends
            // enough to hide a turn.
            let bent =
                sag * run / run.hypot(rise) > FLATNESS || sag > FLATNESS.max(rise.abs() / 16.0);
            if a.side != b.side || !hidden && bent && !middle.is_blurred {
                self.refine(sampler, a, middle, samples);
                return self.refine(sampler, middle, b, samples);
            }
        }
        samples.push(b);
    }
}

/// Whether `f` is a rational polynomial whose exact values are cheap.
pub fn is_short(f: &Function) -> bool {
    f.as_polynomial()
        .is_some_and(|f| f.degree() <= SHORT_DEGREE)
}

/// The values of `f` to about ten digits or more; `None` where it has none that can be drawn.
pub fn heights(f: &Function, xs: &[Rat]) -> Vec<Option<Rat>> {
    match f.as_polynomial() {
        Some(f) => polynomial::heights(f, xs).into_iter().map(Some).collect(),
        None => {
            Subject::Functions.require();
            xs.iter().map(|x| enclosure::height(f, x)).collect()
        }
    }
}
