//! Cuts the window of any function into stretches that can be drawn as lines, stretches that swing
//! faster than the pixels, and stretches where it is undefined.
//!
//! Two points are joined where an enclosure proves the function smooth between them. Where none
//! does, the cell is halved down to a billionth of a pixel, to see whether its two sides meet.

use super::enclosure::{Enclosures, Span, is_hidden};
use super::{Graph, Outline, SPACING, Sample, Sampler};
use crate::algebra::{Rat, Sorting};
use crate::figure::ruler::FAR;

/// Cells are cut here rather than in the middle, so that no cut falls on a round number, where
/// poles are, and so that the samples keep in step with no wave.
const CUT: f64 = 0.4871;
/// The width in pixels of the cells that are no longer cut.
const COLUMN: f64 = 2.0;
/// The width of the first cells where every enclosure needs long numbers.
const DEEP_SPACING: f64 = 60.0;
/// A cell up to this wide needs no cut if the graph keeps within half the slack of its chord.
const WIDE_SPACING: f64 = 30.0;
/// Pixels by which a graph may stray from a chord unseen. Halving the chords finds what is smooth.
const SLACK: f64 = 1.0;
/// Where a column is sampled to see whether the graph swings in it.
const PROBES: [f64; 5] = [0.137, 0.319, 0.523, 0.691, 0.883];
/// How often a cell with a break is cut, and how many breaks get that care.
const HALVINGS: usize = 32;
const MOST_BREAKS: usize = 60;
/// The cutting stops sooner once the graph is this many windows away on both sides.
const REMOTE: f64 = 1e5;

struct Survey<'a> {
    graph: &'a Graph<'a>,
    f: &'a Enclosures<'a>,
    outline: Outline,
    /// The first samples of each unbroken stretch.
    stretches: Vec<Vec<Sample>>,
    /// Columns in which the graph swings: their two edges, and what holds the graph.
    swings: Vec<(f64, f64, Span)>,
    /// The graph swings all over a deep window, where to test each column would take too long.
    swings_throughout: bool,
    breaks: usize,
}

pub fn outline(
    graph: &Graph,
    f: &Enclosures,
    (from, to): (f64, f64),
    through: &[(f64, &Rat)],
) -> Outline {
    let mut survey = Survey {
        graph,
        f,
        outline: Outline::default(),
        stretches: Vec::new(),
        swings: Vec::new(),
        swings_throughout: false,
        breaks: 0,
    };
    survey.swings_throughout = f.is_deep
        && [0.11, 0.47, 0.83].iter().all(|&share| {
            let ends = [share, share + COLUMN / graph.x.length()].map(|share| f.at(share));
            survey.turns(&survey.probes(ends[0], ends[1])) > 1
        });
    // A dip narrower than a pixel, or a domain that narrow, is found only from a point within it.
    // Where they crowd, they would only cut the waves in halves.
    let is_sparse = through.len() as f64 * COLUMN * 2.0 < graph.x.length();
    let chosen = through
        .iter()
        .filter(|(share, _)| is_sparse && from < *share && *share < to);
    let chosen = chosen.map(|(share, x)| {
        if f.is_deep {
            f.exactly(*share, x)
        } else {
            f.at(*share)
        }
    });
    let mut cuts: Vec<Sample> = chosen.filter(Sample::is_defined).collect();
    cuts.extend([f.at(from), f.at(to)]);
    cuts.order_by(|a, b| a.x.total_cmp(&b.x));
    for pair in cuts.windows(2) {
        survey.cell(pair[0], pair[1]);
    }
    survey.finish()
}

impl Survey<'_> {
    fn width(&self, a: Sample, b: Sample) -> f64 {
        (b.x - a.x) * self.graph.x.length()
    }

    fn rise(&self, a: Sample, b: Sample) -> f64 {
        (b.y - a.y).abs() * self.graph.y.length()
    }

    fn cut(&self, a: Sample, b: Sample) -> Sample {
        self.f.at(a.x + (b.x - a.x) * CUT)
    }

    fn cell(&mut self, a: Sample, b: Sample) {
        let (width, is_deep) = (self.width(a, b), self.f.is_deep);
        let spacing = if is_deep { DEEP_SPACING } else { SPACING };
        let span = self
            .f
            .between(a.x, b.x)
            .filter(|_| a.is_defined() && b.is_defined());
        let swings = self.swings_throughout || self.f.is_spent() || a.is_blurred && b.is_blurred;
        match span {
            Some(span) if is_hidden(span) => return self.join(&[a, b]),
            Some(span) if swings && width <= SPACING => return self.swings.push((a.x, b.x, span)),
            Some(_) if swings => {}
            Some(span)
                if width <= spacing
                    && (is_deep && !a.is_blurred && !b.is_blurred || self.is_tame(a, b, span)) =>
            {
                return self.join(&[a, b]);
            }
            Some(_)
                if !is_deep && spacing < width && width <= WIDE_SPACING && self.is_flat(a, b) =>
            {
                return self.join(&[a, b]);
            }
            Some(span) if width <= COLUMN => return self.column(a, b, span),
            None if !a.is_defined() && !b.is_defined() && width <= spacing / 2.0 => {
                return self.outline.undefined.push((a.x, b.x));
            }
            None if width <= COLUMN => return self.rough_column(a, b),
            _ => {}
        }
        let middle = self.cut(a, b);
        self.cell(a, middle);
        self.cell(middle, b);
    }

    /// Whether the graph is proved to keep close to its chord.
    fn is_tame(&self, a: Sample, b: Sample, [low, high]: Span) -> bool {
        // A graph that strays by only a small share of its rise cannot turn.
        let allowed = SLACK.max(self.rise(a, b) / 8.0);
        (high - low) * self.graph.y.length() < SLACK
            || self.f.slack(a, b).is_some_and(|slack| slack < allowed)
    }

    /// As [`Survey::is_tame`], but the distance across the chord must be small too.
    fn is_flat(&self, a: Sample, b: Sample) -> bool {
        let (width, rise) = (self.width(a, b), self.rise(a, b));
        let allowed = (SLACK / 2.0 * width.hypot(rise) / width).min(SLACK.max(rise / 8.0));
        self.f.slack(a, b).is_some_and(|slack| slack < allowed)
    }

    fn join(&mut self, samples: &[Sample]) {
        match self.stretches.last_mut() {
            Some(stretch) if stretch[stretch.len() - 1].x == samples[0].x => {
                stretch.extend(&samples[1..])
            }
            _ => self.stretches.push(samples.to_vec()),
        }
    }

    /// The ends of a column, and some points between them.
    fn probes(&self, a: Sample, b: Sample) -> Vec<Sample> {
        let inner = PROBES.map(|share| self.f.at(a.x + (b.x - a.x) * share));
        [&[a], &inner[..], &[b]].concat()
    }

    /// How often the samples visibly turn.
    fn turns(&self, samples: &[Sample]) -> usize {
        let steps = samples
            .windows(2)
            .filter(|pair| self.rise(pair[0], pair[1]) > 0.5);
        let rising: Vec<bool> = steps.map(|pair| pair[1].y > pair[0].y).collect();
        rising.chunk_by(bool::eq).count().saturating_sub(1)
    }

    /// A narrow cell in which the function is smooth.
    fn column(&mut self, a: Sample, b: Sample, span: Span) {
        let probes = self.probes(a, b);
        // One turn may be a plain crest, but hardly right after a column that swings.
        let goes_on = self.swings.last().is_some_and(|last| last.1 == a.x);
        if self.turns(&probes) > usize::from(!goes_on)
            || probes.iter().any(|sample| sample.is_blurred)
        {
            self.swings.push((a.x, b.x, span));
        } else {
            self.join(&probes);
        }
    }

    /// A narrow cell that may hold a pole, a jump, a corner, or an end of the domain.
    fn rough_column(&mut self, a: Sample, b: Sample) {
        let probes = self.probes(a, b);
        // A single pole turns the samples twice.
        if probes.iter().all(Sample::is_defined) && self.turns(&probes) > 2 {
            let heights = || probes.iter().map(|sample| sample.y);
            let span = [
                heights().fold(FAR, f64::min),
                heights().fold(-FAR, f64::max),
            ];
            return self.swings.push((a.x, b.x, span));
        }
        for pair in probes.windows(2) {
            self.close_in(pair[0], pair[1]);
        }
    }

    /// Finds the break between `a` and `b`, if there is one, and draws the graph up to it.
    fn close_in(&mut self, a: Sample, b: Sample) {
        if !a.is_defined() && !b.is_defined() {
            return self.outline.undefined.push((a.x, b.x));
        }
        let is_smooth = |a: Sample, b: Sample| {
            a.is_defined() && b.is_defined() && self.f.between(a.x, b.x).is_some()
        };
        let (mut left, mut right) = (vec![a], vec![b]);
        let (mut low, mut high) = (a, b);
        let halvings = if self.breaks < MOST_BREAKS && !self.f.is_spent() {
            HALVINGS
        } else {
            2
        };
        let mut meet = is_smooth(a, b);
        for _ in 0..halvings {
            let is_remote = |side: &[Sample]| side[side.len() - 1].y.abs() > REMOTE;
            if meet
                || [&left, &right]
                    .iter()
                    .all(|side| is_remote(side) && self.diverges(side))
            {
                break;
            }
            let middle = self.cut(low, high);
            let is_on_left = if low.is_defined() != high.is_defined() {
                low.is_defined() != middle.is_defined()
            } else if !middle.is_defined() {
                break;
            } else {
                let (before, after) = (self.rise(low, middle), self.rise(middle, high));
                match (is_smooth(low, middle), is_smooth(middle, high)) {
                    (false, true) => true,
                    (true, false) => false,
                    // Either both halves are smooth, or the enclosures are too poor to tell.
                    (are_smooth, _) => {
                        meet = are_smooth || before + after < SLACK;
                        before > after
                    }
                }
            };
            if is_on_left {
                high = middle;
                right.push(middle);
            } else {
                low = middle;
                left.push(middle);
            }
        }
        let is_far = low.y.abs() > 1e3;
        if meet
            || low.is_defined()
                && high.is_defined()
                && self.rise(low, high) < SLACK
                && !is_far
                && !self.diverges(&left)
        {
            return self.join(&[a, low, high, b]);
        }
        self.breaks += 1;
        let sides = [self.side(left), self.side(right)];
        if sides.iter().any(|(_, diverges)| *diverges) {
            self.outline.asymptotes.push(low.x);
        }
        let [(left, _), (mut right, _)] = sides;
        right.reverse();
        for side in [left, right] {
            if side[0].is_defined() {
                self.join(&side);
            } else {
                self.outline
                    .undefined
                    .push((side[0].x, side[side.len() - 1].x));
            }
        }
    }

    /// Whether samples that close in on a break grow without bound. Even a logarithm's do not slow
    /// down, as they would on the way to a limit.
    fn diverges(&self, side: &[Sample]) -> bool {
        let (first, last) = (side[0], side[side.len() - 1]);
        let middle = side[side.len() / 2];
        let (early, late) = (middle.y - first.y, last.y - middle.y);
        let is_steady = side.len() > 6 && early * late > 0.0 && late.abs() > early.abs() / 3.0;
        last.is_defined()
            && (last.y.abs() > 1e3 && late.abs() > 1.0
                || last.y.abs() >= FAR
                || is_steady && self.rise(middle, last) > SLACK)
    }

    /// The two ends of one side of a break, carried on out of view if it diverges.
    fn side(&self, samples: Vec<Sample>) -> (Vec<Sample>, bool) {
        let (first, mut last) = (samples[0], samples[samples.len() - 1]);
        let diverges = self.diverges(&samples);
        if diverges && (0.0..=1.0).contains(&last.y) {
            last.y = if last.y > first.y { 2.0 } else { -1.0 };
        }
        (vec![first, last], diverges)
    }

    fn finish(mut self) -> Outline {
        let (graph, px) = (self.graph, |share: f64| self.graph.x.px_of_share(share));
        let lines = self
            .stretches
            .into_iter()
            .flat_map(|seeds| graph.lines(self.f, seeds));
        let bands = self.swings.chunk_by(|a, b| a.1 == b.0).map(|columns| {
            let edge = |end: usize| {
                let corners = move |&(from, to, span): &(f64, f64, Span)| {
                    [from, to].map(|x| graph.px(x, span[end].clamp(-1.0, 2.0)))
                };
                columns.iter().flat_map(corners)
            };
            edge(0).chain(edge(1).rev()).collect()
        });
        self.outline.undefined.dedup_by(|next, kept| {
            let touches = next.0 == kept.1;
            kept.1 = if touches { next.1 } else { kept.1 };
            touches
        });
        let undefined = self
            .outline
            .undefined
            .iter()
            .map(|&(from, to)| (px(from), px(to)));
        Outline {
            lines: lines.collect(),
            bands: bands.collect(),
            asymptotes: self.outline.asymptotes.iter().copied().map(px).collect(),
            // A single point without a value is no stretch.
            undefined: undefined.filter(|(from, to)| to - from > 0.5).collect(),
        }
    }
}
