//! The doubtful arc, framed.

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, frame};
use crate::lessons::separate::shared::{turn_in, words};
use crate::notation::{Tex, math};

/// The doubtful arc over one interval.
pub struct Arc<'a> {
    pub g: &'a Poly,
    name: String,
    x: &'a str,
    pub interval: &'a Interval,
    pub turn: Rat,
    /// The heights it takes.
    pub heights: Interval,
}

impl<'a> Arc<'a> {
    pub fn new(g: &'a Poly, name: String, x: &'a str, interval: &'a Interval) -> Arc<'a> {
        let turn = turn_in(&g.derivative(), interval);
        let heights =
            Interval::new(g.eval(&interval.lo), g.eval(&interval.hi)).including(&g.eval(&turn));
        Arc {
            g,
            name,
            x,
            interval,
            turn,
            heights,
        }
    }

    /// The arc in bold on its curve, after `marks`. Its ends take the tags 0 and 1 if `tagged`.
    pub fn marks(&self, mut marks: Vec<Mark>, tagged: bool) -> Vec<Mark> {
        let curve = Mark::curve(self.g).through([self.turn.clone()]);
        let mut all = vec![
            curve.clone().thin(),
            curve
                .over(self.interval)
                .bold()
                .label(Tex::math(&self.name)),
        ];
        for (n, (name, end)) in [("a", &self.interval.lo), ("b", &self.interval.hi)]
            .into_iter()
            .enumerate()
        {
            let height = self.g.eval(end);
            let label = math!("{name} = {}", words::point(end, self.interval));
            let own = [
                Mark::ordinate(end, &height),
                Mark::dot(end, &height, Glyph::Ring).label(label),
            ];
            all.extend(own.map(|mark| if tagged { mark.tag(n) } else { mark }));
        }
        all.append(&mut marks);
        all
    }

    pub fn x_axis(&self, percent: i64) -> Axis {
        Axis::new(frame::padded(self.interval, percent)).named(Tex::math(self.x))
    }

    /// The arc is so far from the axis that a picture of both shows little of the arc.
    pub fn is_far(&self) -> bool {
        self.heights.width() * 3 < self.heights.magnitude()
    }

    /// The arc's heights, and as much of `others` as leaves the arc large.
    pub fn y_axis(&self, others: &[Rat], with_axis: bool) -> Axis {
        let body = match with_axis {
            true => self.heights.clone().including(&Rat::zero()),
            false => self.heights.clone(),
        };
        let limit = frame::padded(&body, 50);
        let clamped = others.iter().map(|y| y.clamp(&limit.lo, &limit.hi));
        Axis::new(frame::padded(&clamped.fold(body, Interval::including), 14))
    }

    /// With the x axis in view.
    pub fn whole(&self, marks: Vec<Mark>, heights: &[Rat]) -> Plot {
        let x = self.x_axis(if self.is_far() { 130 } else { 20 });
        let mut heights = heights.to_vec();
        if self.is_far() {
            heights.push(self.g.eval(&self.turn) * 2);
        }
        let band = Mark::band(self.interval).ink(Ink::Gold);
        Plot::new(x, self.y_axis(&heights, true), [vec![band], marks].concat())
    }
}
