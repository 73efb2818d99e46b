//! An arc of a curve, framed.

use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, frame};
use crate::function::Function;
use crate::lessons::separate::shared::{Names, height, words};
use crate::notation::{Tex, math};

/// The arc of f, or of one of its derivatives, over one interval.
pub struct Arc<'a> {
    pub g: &'a Function,
    /// Which derivative of f the curve is.
    order: usize,
    pub names: &'a Names,
    pub interval: &'a Interval,
    /// Where it turns.
    pub turns: Vec<Rat>,
    /// The heights it takes.
    pub heights: Interval,
}

impl<'a> Arc<'a> {
    pub fn new(
        g: &'a Function,
        order: usize,
        names: &'a Names,
        interval: &'a Interval,
        turns: Vec<Rat>,
    ) -> Arc<'a> {
        let mut arc = Arc {
            g,
            order,
            names,
            interval,
            turns,
            heights: Interval::default(),
        };
        let ends = Interval::new(arc.height(&interval.lo), arc.height(&interval.hi));
        arc.heights = arc
            .turns
            .iter()
            .fold(ends, |all, x| all.including(&arc.height(x)));
        arc
    }

    pub fn height(&self, x: &Rat) -> Rat {
        height(self.g, x)
    }

    /// The arc in bold on its curve.
    pub fn curve(&self) -> [Mark; 2] {
        let curve = Mark::curve(self.g).through(self.turns.clone());
        let arc = curve.clone().over(self.interval).bold();
        [
            curve.thin(),
            arc.label(Tex::math(self.names.of(self.order))),
        ]
    }

    /// The arc and its named ends, then `marks`. The ends take the tags 0 and 1 if `tagged`.
    pub fn marks(&self, mut marks: Vec<Mark>, tagged: bool) -> Vec<Mark> {
        let mut all = self.curve().to_vec();
        for (n, end) in [&self.interval.lo, &self.interval.hi]
            .into_iter()
            .enumerate()
        {
            let height = self.height(end);
            let label = math!(
                "{} = {}",
                self.names.ends()[n],
                words::point(end, self.interval)
            );
            let own = [
                Mark::ordinate(end, &height),
                Mark::dot(end, &height, Glyph::Ring).label(label),
            ];
            all.extend(own.map(|mark| if tagged { mark.tag(n) } else { mark }));
        }
        all.append(&mut marks);
        all
    }

    /// The second derivative after `marks`, at a height that shows these `bends` too.
    pub fn bend_panel(&self, mut marks: Vec<Mark>, bends: &[Rat]) -> Panel {
        let bend = self.g.derivative().derivative();
        let curve = Mark::curve(&bend).ink(Ink::Plain);
        let name = Tex::math(self.names.of(self.order + 2));
        marks.extend([
            curve.clone().thin(),
            curve.over(self.interval).bold().label(name),
        ]);
        let heights = bends
            .iter()
            .fold(frame::whole(&bend, self.interval), Interval::including);
        Panel::new(Axis::new(frame::padded(&heights, 10)), marks)
    }

    pub fn x_axis(&self, percent: i64) -> Axis {
        Axis::new(frame::padded(self.interval, percent)).named(Tex::math(&self.names.x))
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
            heights.extend(self.turns.iter().map(|turn| self.height(turn) * 2));
        }
        let band = Mark::band(self.interval).ink(Ink::Gold);
        Plot::new(x, self.y_axis(&heights, true), [vec![band], marks].concat())
    }
}
