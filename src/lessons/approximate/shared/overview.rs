//! The whole curve, with the roots that a lesson can follow.

use super::Chosen;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Action, Axis, Glyph, Ink, Mark, Plot, Scale, frame};
use crate::lessons::separate::shared::Graph;
use crate::notation::Tex;

/// The roots on each side of the chosen one that are shown, where there may be any number.
const NEIGHBOURS: usize = 3;

impl Chosen {
    pub fn axis(&self, window: Interval) -> Axis {
        Axis::new(window).named(Tex::math(&self.x))
    }

    /// The chosen root, for a figure with this window.
    pub fn dot(&self, window: &Interval) -> Mark {
        Mark::foot(&self.root().placed_in(window), Glyph::Solid).label(Tex::math(self.name()))
    }

    /// Every root at the height `y` gives it, the chosen one first. A click chooses another.
    pub fn dots(&self, y: fn(&Rat) -> Rat) -> Vec<Mark> {
        let dot = |i: usize| {
            let x = &self.roots[i].x;
            let name = Tex::math(self.name_of(i));
            if i == self.index {
                return Mark::dot(x, &y(x), Glyph::Solid).bold().label(name);
            }
            let choose = Action::set("root", i + 1).and("step", 1);
            let dot = Mark::dot(x, &y(x), Glyph::Ring).ink(Ink::Muted);
            dot.label(name).on_click(choose)
        };
        let others = (0..self.roots.len()).filter(|&i| i != self.index);
        [self.index].into_iter().chain(others).map(dot).collect()
    }

    /// The whole curve with every root, and the strip in which the chosen one lies.
    pub fn overview(&self, strip: &Interval) -> Plot {
        let mut marks = self.dots(|_| Rat::zero());
        if !strip.is_point() {
            marks.push(Mark::band(strip).ink(Ink::Gold));
        }
        let near = self.root().x.clone();
        let ends = [&strip.lo, &strip.hi].into_iter().cloned();
        let also = ends.filter(|end| end.abs() <= near.abs().max(Rat::one()) * 2);
        let name = self.letters.one("f");
        if let Some(f) = self.f.as_polynomial() {
            return whole_curve(f, [name, &self.x], also.collect(), marks);
        }
        let window = frame::padded(&self.neighbourhood(also), 35);
        marks.push(Mark::curve(&self.f).bold().label(Tex::math(name)));
        Plot::new(
            self.axis(window.clone()),
            frame::waves(&self.f, &window, &[], false),
            marks,
        )
    }

    /// Holds the chosen root, the points `also`, and those neighbours that would not dwarf them.
    pub fn neighbourhood(&self, also: impl IntoIterator<Item = Rat>) -> Interval {
        let root = &self.root().x;
        let own = also
            .into_iter()
            .fold(Interval::from(root), |hull, x| hull.including(&x));
        let sight = root.abs().max(Rat::one()) * 12;
        let near = self
            .roots
            .iter()
            .skip(self.index.saturating_sub(NEIGHBOURS));
        let near = near
            .take(2 * NEIGHBOURS + 1)
            .filter(|other| (&other.x - root).abs() <= sight);
        let hull = near
            .clone()
            .fold(own, |hull, other| hull.including(&other.x));
        if near.count() > 1 {
            return hull;
        }
        hull.union(&Interval::around(root, &root.abs().max(Rat::one())))
    }

    /// The roots that look like one with the chosen root on this axis, if there are any, magnified.
    pub fn close_up(&self, whole: &Axis) -> Option<Plot> {
        let root = &self.root().x;
        let size = match whole.scale {
            Scale::Linear => whole.window.width() / 50,
            Scale::SignedLog { .. } => root.abs() / 3,
        };
        let gaps = self.roots.iter().map(|other| (&other.x - root).abs());
        let nearest = gaps
            .filter(Rat::is_positive)
            .min()
            .filter(|gap| *gap < size)?;
        let near = self.roots.iter().map(|other| other.x.clone());
        let crowd = Interval::hull(near.filter(|x| (x - root).abs() <= &nearest * 5))?;
        let across = self.axis(frame::padded(&crowd, 50));
        let (curve, up) = match self.f.as_polynomial().map(|f| Graph::near(f, &crowd)) {
            Some(graph) => (graph.curve(), graph.y_axis(&across)),
            None => (
                Mark::curve(&self.f),
                Axis::new(frame::whole(&self.f, &across.window)),
            ),
        };
        let marks = [self.dots(|_| Rat::zero()), vec![curve.bold()]].concat();
        Some(Plot::new(across, up, marks).titled("Magnified"))
    }
}

/// The graph of `f` over its roots, its turns and the points `also`, below the marks.
pub fn whole_curve(f: &Poly, [name, x]: [&str; 2], also: Vec<Rat>, mut marks: Vec<Mark>) -> Plot {
    let graph = Graph::of(f);
    let across = graph.overview(&also, x);
    marks.push(graph.curve().bold().label(Tex::math(name)));
    Plot::new(across.clone(), graph.y_axis(&across), marks)
}
