//! Turns the graph of a function into polylines that are true to a fraction of a pixel.

use std::f64::consts::LOG2_10;

use super::floats::Floats;
use super::geometry::Px;
use super::local::Local;
use super::ruler::Ruler;
use crate::algebra::{Int, Interval, Poly, Rat, Sign, Sorting};

/// Pixels between the first samples.
const SPACING: f64 = 7.0;
/// Pixels by which a chord may miss the curve.
const FLATNESS: f64 = 0.08;
/// Samples are never closer than this many pixels.
const FINEST: f64 = 0.04;

#[derive(Clone, Copy)]
struct Sample {
    /// Shares of the two windows.
    x: f64,
    y: f64,
    /// The sign of the denominator, which changes at a pole.
    side: Sign,
}

pub struct Graph<'a> {
    numer: &'a Poly,
    denom: Option<&'a Poly>,
    x: &'a Ruler,
    y: &'a Ruler,
    /// For a polynomial over a linear x axis: its local form, and that as floats in the units of
    /// the y axis.
    local: Option<(Local, Floats)>,
}

impl<'a> Graph<'a> {
    pub fn new(numer: &'a Poly, denom: Option<&'a Poly>, x: &'a Ruler, y: &'a Ruler) -> Graph<'a> {
        let local = (denom.is_none() && x.warp.is_none()).then(|| {
            let (origin, height) = match y.warp {
                Some(warp) => (Rat::zero(), Rat::pow10(warp.unit)),
                None => (y.window.lo.clone(), y.width.clone()),
            };
            let tolerance = y
                .warp
                .map_or_else(|| height.log2(), |warp| warp.unit as f64 * LOG2_10);
            let local = Local::new(numer, &x.window, tolerance);
            let unit = Rat::dyadic(Int::ONE, local.unit);
            let (origin, height) = ((origin / &unit).floor(), (height / &unit).ceil());
            let mut terms = local.terms.coefficients().to_vec();
            terms.resize(terms.len().max(1), Int::ZERO);
            terms[0] -= origin;
            (local, Floats::new(&terms, &height))
        });
        Graph {
            numer,
            denom,
            x,
            y,
            local,
        }
    }

    /// Unclipped vertically; one polyline between each two poles.
    pub fn polylines(&self, over: Option<&Interval>, through: &[Rat]) -> Vec<Vec<Px>> {
        let (from, to) = over.map_or((0.0, 1.0), |x| {
            (self.x.share(&x.lo).max(0.0), self.x.share(&x.hi).min(1.0))
        });
        if from > to {
            return Vec::new();
        }
        let straight = self.numer.degree() < 2 && self.local.is_some() && self.y.warp.is_none();
        let count = if straight {
            1
        } else {
            (((to - from) * self.x.length() / SPACING) as usize + 2).max(8 * self.numer.degree())
        };
        let mut seeds: Vec<Sample> = (0..=count)
            .map(|k| self.at(from + (to - from) * k as f64 / count as f64))
            .collect();
        let shown = through
            .iter()
            .map(|x| (self.x.share(x), x))
            .filter(|(share, _)| (from..=to).contains(share));
        seeds.extend(shown.map(|(share, x)| self.exactly(share, x)));
        seeds.order_by(|a, b| a.x.total_cmp(&b.x));

        let mut samples = vec![seeds[0]];
        for pair in seeds.windows(2) {
            self.refine(pair[0], pair[1], &mut samples);
        }
        let px = |sample: &Sample| (self.x.px_of_share(sample.x), self.y.px_of_share(sample.y));
        samples
            .chunk_by(|a, b| a.side == b.side)
            .map(|branch| branch.iter().map(px).collect())
            .collect()
    }

    /// Appends the samples after `a`, up to and including `b`.
    fn refine(&self, a: Sample, b: Sample, samples: &mut Vec<Sample>) {
        if (b.x - a.x) * self.x.length() > FINEST {
            let middle = self.at(a.x.midpoint(b.x));
            let heights = [a.y, middle.y, b.y];
            let hidden = heights.iter().all(|&y| y > 1.0) || heights.iter().all(|&y| y < 0.0);
            let (run, rise) = ((b.x - a.x) * self.x.length(), (b.y - a.y) * self.y.length());
            let sag = (middle.y - a.y.midpoint(b.y)).abs() * self.y.length();
            // Measured across the chord, a steep stretch needs few samples, unless it bends
            // enough to hide a turn.
            let bent =
                sag * run / run.hypot(rise) > FLATNESS || sag > FLATNESS.max(rise.abs() / 16.0);
            if a.side != b.side || !hidden && bent {
                self.refine(a, middle, samples);
                return self.refine(middle, b, samples);
            }
        }
        samples.push(b);
    }

    fn at(&self, share: f64) -> Sample {
        let Some((local, floats)) = &self.local else {
            return self.exactly(share, &self.x.value(share));
        };
        let t = 2.0 * share - 1.0;
        // Floats serve only where their error is below a hundredth of a pixel.
        let y = match (floats.at(t), self.y.warp) {
            (None, _) => self.y.share(&local.at((t * 2f64.powi(52)) as i64, 52)),
            (Some(value), Some(warp)) => warp.share_of_scaled(value),
            (Some(value), None) => value.clamp(-1e12, 1e12),
        };
        Sample {
            x: share,
            y,
            side: Sign::Plus,
        }
    }

    fn exactly(&self, share: f64, x: &Rat) -> Sample {
        let (mut above, mut below) = self.numer.eval_unreduced(x);
        if let Some(denom) = self.denom {
            let (numer, denom) = denom.eval_unreduced(x);
            (above, below) = (above * denom, below * numer);
        }
        let side = Sign::of(&below);
        Sample {
            x: share,
            y: if side.is_zero() {
                0.0
            } else {
                self.y.share_of_quotient(&above, &below)
            },
            side,
        }
    }
}
