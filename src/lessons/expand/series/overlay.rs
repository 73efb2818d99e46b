//! Partial sums as marks: over the real curve, or in the complex plane.

use std::ops::RangeInclusive;

use super::Series;
use super::convergence::complex_plane;
use super::picture::Region;
use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::{Action, Dash, Glyph, Ink, Mark, Plot, Point, Shape};
use crate::methods::heger::Comparison;
use crate::notation::{Tex, prose};

/// Earlier sums of the chosen root that stay over the curve.
const EARLIER_SUMS: usize = 2;
/// Terms summed in one picture, beyond which only the chosen root is drawn.
const MOST_TERMS: usize = 3_000;

impl Series {
    /// Real roots take the inks in turn. Blue is left to the true curve.
    pub(super) fn ink(&self, index: usize) -> Ink {
        let before = self.expansion.branches[..index]
            .iter()
            .filter(|b| b.is_ever_real());
        [Ink::Red, Ink::Green, Ink::Purple, Ink::Gold, Ink::Plain][before.count() % 5]
    }

    /// The graph of one root's sum of `count` terms, named where most of it shows. With `caution`
    /// it is dashed where it need not converge.
    pub(super) fn sum_marks(
        &self,
        index: usize,
        count: usize,
        name: Tex,
        caution: bool,
        region: &Region,
    ) -> Vec<Mark> {
        let caution = caution && !self.expansion.branches[index].terminates();
        let mut pieces: Vec<(bool, Vec<Point>)> = Vec::new();
        for path in self.expansion.graph(index, count, &region.a, &region.x) {
            let sure = |point: &Point| !caution || self.converges_at(&point.0);
            let mut start = 0;
            for run in path.chunk_by(|p, q| sure(p) == sure(q)) {
                let end = path.len().min(start + run.len() + 1);
                pieces.push((sure(&run[0]), path[start..end].to_vec()));
                start += run.len();
            }
        }
        let shown = |path: &[Point]| path.iter().filter(|p| region.x.contains(&p.1)).count();
        pieces.order_by_key(|(sure, path)| (*sure && shown(path) > 8, shown(path)));
        let style = |(sure, path)| {
            let mark = Mark::path(path).ink(self.ink(index)).tag(index);
            let mark = mark.on_click(Action::set("branch", index + 1));
            if sure { mark } else { mark.thin().dashed() }
        };
        let mut marks: Vec<Mark> = pieces.into_iter().map(style).collect();
        if let Some(last) = marks.last_mut() {
            last.label = Some(name.into());
        }
        marks
    }

    /// The sums of the real roots other than the chosen one.
    fn other_sums(&self, count: usize, region: &Region) -> Vec<Mark> {
        let branches = &self.expansion.branches;
        let real = (0..branches.len()).filter(|&b| b != self.branch && branches[b].is_ever_real());
        let marks = |b| self.sum_marks(b, count, Tex::math(self.writer.root(b)), true, region);
        real.take(MOST_TERMS / count).flat_map(marks).collect()
    }

    pub(super) fn all_sums(&self, region: &Region) -> Vec<Mark> {
        let name = Tex::math(self.writer.root(self.branch));
        let mut marks = self.other_sums(self.terms, region);
        marks.extend(self.sum_marks(self.branch, self.terms, name, true, region));
        marks
    }

    /// The sums, the chosen root's earlier ones, and the slider's place on the sum and the curve.
    pub(super) fn comparison(&self, count: usize, region: &Region) -> Vec<Mark> {
        let reached = count.min(self.chosen().known());
        let others = self.other_sums(count, region).into_iter();
        let mut marks: Vec<Mark> = others.map(|mark| mark.thin().dashed()).collect();
        let name = prose!("${}$, {}", self.writer.root(self.branch), terms(reached));
        let latest = self.sum_marks(self.branch, count, name, false, region);
        let mut drawn = places(&latest, region);
        if count * EARLIER_SUMS < MOST_TERMS {
            for earlier in (reached.saturating_sub(EARLIER_SUMS).max(1)..reached).rev() {
                let sum = self.sum_marks(self.branch, earlier, Tex::default(), false, region);
                let own = places(&sum, region);
                if let Some(point) = loneliest(&own, &drawn) {
                    let note = Mark::from(Shape::Note(point)).ink(self.ink(self.branch));
                    marks.push(note.label(terms(earlier)));
                }
                drawn.extend(own);
                let dotted = |mark: Mark| Mark {
                    label: None,
                    ..mark.thin().dash(Dash::Dotted)
                };
                marks.extend(sum.into_iter().map(dotted));
            }
        }
        marks.extend(latest.into_iter().map(Mark::bold));
        marks.push(Mark::handle(&self.value, "value"));
        if let Some(mut trial) = self.trial(count)
            && let Some(Comparison { root, sum, .. }) = trial.compare(count)
        {
            let dot = |height: &Rat, glyph| Mark::dot(&self.value, height, glyph);
            if trial.root_is_real() {
                marks.push(dot(&root.0, Glyph::Solid).ink(Ink::Blue));
            }
            if sum.1.is_zero() {
                marks.push(dot(&sum.0, Glyph::Ring).ink(self.ink(self.branch)));
            }
        }
        marks
    }

    /// For a root without an arc: its sums closing on it in the complex plane.
    pub(super) fn imaginary_plot(&self, counts: RangeInclusive<usize>) -> Option<Plot> {
        if self.chosen().is_ever_real() {
            return None;
        }
        let (w, ink) = (&self.writer, self.ink(self.branch));
        let (mut marks, mut middle, mut reach) = (Vec::new(), Default::default(), Rat::one());
        if let Some(mut trial) = self.trial(*counts.end()) {
            let [first, reached] =
                [counts.start(), counts.end()].map(|count| self.chosen().known().min(*count));
            let sums: Vec<Comparison> =
                (first..=reached).filter_map(|k| trial.compare(k)).collect();
            if let Some(Comparison { root, error, .. }) = sums.first() {
                let size = || root.0.abs().max(root.1.abs()).max(Rat::pow10(-9));
                (middle, reach) = (root.clone(), error.clone().unwrap_or_else(size) * 3 / 2);
                let dot = Mark::dot(&root.0, &root.1, Glyph::Diamond).bold();
                marks.push(dot.ink(Ink::Blue).label(Tex::math(w.root(self.branch))));
            }
            let others = trial
                .roots
                .iter()
                .map(|(re, im)| Mark::dot(re, im, Glyph::Diamond));
            // The chosen root is among them, and its larger mark must lie on top.
            marks = others.map(|dot| dot.ink(Ink::Blue)).chain(marks).collect();
            marks.push(
                Mark::path(sums.iter().map(|found| found.sum.clone()).collect())
                    .ink(ink)
                    .thin(),
            );
            for (Comparison { sum, error, .. }, number) in sums.iter().zip(first..) {
                // The nearest sums would hide the root.
                if error.as_ref().is_some_and(|error| error * 25 > reach) {
                    let dot = Mark::dot(&sum.0, &sum.1, Glyph::Ring).ink(ink);
                    marks.push(dot.label(terms(number)));
                }
            }
        }
        Some(
            complex_plane(&w.x, &middle, &reach, marks).titled(prose!("The sums at {}", self.at())),
        )
    }
}

/// A point, and where it lies in the region, from 0 to 1 each way.
type Place = (Point, f64, f64);

fn places(marks: &[Mark], region: &Region) -> Vec<Place> {
    let part = |x: &Rat, whole: &Interval| ((x - &whole.lo) / whole.width()).to_f64();
    let mut places = Vec::new();
    for mark in marks {
        if let Shape::Path(path) = &mark.shape {
            for p in path {
                places.push((p.clone(), part(&p.0, &region.a), part(&p.1, &region.x)));
            }
        }
    }
    places
}

/// Where in view a line strays farthest from the others, so that a name there is plainly its own.
fn loneliest(own: &[Place], others: &[Place]) -> Option<Point> {
    let (mut best, mut widest) = (None, 0.02);
    // The region reaches past the picture on both sides.
    let seen = |p: &&Place| (0.25..0.75).contains(&p.1) && (0.08..0.92).contains(&p.2);
    for (point, across, up) in own.iter().filter(seen) {
        let gaps = others.iter().map(|q| (q.1 - across).hypot(q.2 - up));
        let gap = gaps.fold(1.0, f64::min);
        if gap > widest {
            (best, widest) = (Some(point), gap);
        }
    }
    best.cloned()
}

fn terms(count: usize) -> Tex {
    prose!("{count} term{}", if count == 1 { "" } else { "s" })
}
