//! The figures of the `complex` view.

use super::Complex;
use super::motion::Motion;
use super::placed_root::PlacedRoot;
use super::window::Plane;
use crate::algebra::{Poly, Rat};
use crate::figure::{Action, Glyph, Ink, Mark, Plot, Side};
use crate::notation::{Tex, math};

/// With more roots than this, their names would hide them.
const NAMED: usize = 24;
/// With more than this, they get small dots.
const CROWDED: usize = 60;

impl Complex {
    /// A dot for each root, tagged with its row of the table. Clicking a pair chooses it.
    pub(super) fn dots(&self, roots: &[PlacedRoot]) -> Vec<Mark> {
        let mut marks = Vec::new();
        let mut pairs = 0;
        for (k, placed) in roots.iter().enumerate() {
            pairs += usize::from(placed.is_pair());
            for (j, (re, im)) in placed.points().enumerate() {
                let mut mark = if placed.is_pair() {
                    let mark = Mark::dot(&re, &im, Glyph::Diamond).ink(Ink::Red);
                    mark.on_click(Action::set("pair", pairs))
                } else if placed.is_real() {
                    Mark::dot(&re, &im, Glyph::Solid).ink(Ink::Blue)
                } else {
                    Mark::dot(&re, &im, Glyph::Diamond).ink(Ink::Red)
                };
                if self.f.degree() > CROWDED {
                    mark = mark.thin();
                }
                let times = match placed.multiplicity {
                    1 => String::new(),
                    m => format!("\\;(\\times {m})"),
                };
                if self.f.degree() <= NAMED {
                    mark = mark.label(math!("{}_{{{}}}{times}", self.names.x, placed.number + j));
                } else if !times.is_empty() {
                    mark = mark.label(Tex::math(times));
                }
                let side = if !im.is_negative() {
                    Side::Above
                } else {
                    Side::Below
                };
                marks.push(mark.side(side).tag(k));
            }
        }
        marks
    }

    /// The roots on their trails, in the motion's window unless they have left it.
    pub(super) fn moving(&self, motion: &Motion, roots: &[PlacedRoot]) -> Plot {
        let trails = motion.trails.iter();
        let trails = trails.map(|path| Mark::path(path.clone()).ink(Ink::Green).thin());
        holding(motion, roots).plot(trails.chain(self.dots(roots)).collect())
    }

    /// The graph of f, and where it meets the line at `level`.
    pub(super) fn graph(&self, level: &Rat, motion: &Motion, roots: &[PlacedRoot]) -> Plot {
        let real = roots
            .iter()
            .enumerate()
            .filter(|(_, placed)| placed.is_real());
        let crossings = real.clone().map(|(_, placed)| placed.re.clone());
        let mut marks = vec![
            Mark::curve(self.real_function())
                .through(crossings)
                .label(Tex::math(&self.names.f)),
        ];
        if self.letter.is_none() {
            let line = Mark::curve(Poly::constant(level.clone())).ink(Ink::Purple);
            marks.push(line.label(Tex::math(&self.names.c)));
        }
        let dot =
            |(k, placed): (usize, &PlacedRoot)| Mark::dot(&placed.re, level, Glyph::Solid).tag(k);
        marks.extend(real.map(|root| dot(root).ink(Ink::Blue)));
        let x = holding(motion, roots).re.named(Tex::math(&self.names.x));
        Plot::new(x, motion.height.clone(), marks)
    }
}

pub fn holding(motion: &Motion, roots: &[PlacedRoot]) -> Plane {
    let points: Vec<_> = roots.iter().flat_map(PlacedRoot::points).collect();
    motion.plane.clone().holding(&points)
}
