//! The figure of the subtangent test.

use super::Fourier;
use super::subtangents::compared;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, Shape, Side, frame};
use crate::lessons::separate::shared::{cut_mark, height, turn_in, window, words};
use crate::methods::fourier::{Outcome, Step, Test, Verdict};
use crate::notation::{Tex, math, prose};

/// A subtangent longer than this many intervals runs out of the picture.
const LONGEST_SUBTANGENT: i64 = 4;

impl Fourier {
    pub(super) fn subtangents_scene(&self, step: &Step, test: &Test) -> Scene {
        let interval = &step.interval;
        let (g, slope) = (&self.family[test.k - 1], &self.family[test.k]);
        let Interval { lo: a, hi: b } = interval;
        let feet = [a + &test.subtangents[0].lo, b - &test.subtangents[1].lo];
        let is_above = height(g, a).is_positive();
        let turn = turn_in(slope, interval);
        // The bars go on the side of the axis that the ends of the arc leave free, clear of its dip.
        let dip = Interval::new(Rat::zero(), height(g, &turn));
        let (outwards, side, base) = match is_above {
            true => (-1, Side::Above, dip.lo),
            false => (1, Side::Below, dip.hi),
        };
        let bar = |x: Interval, lane: i8, name: &str, length: &Interval| {
            let label = prose!("{name} ${}$", compared(length, &Rat::zero()));
            Mark::from(Shape::Bar {
                x,
                y: base.clone(),
                lane: lane * outwards,
            })
            .label(label)
        };
        let mut marks = vec![
            bar(
                interval.clone(),
                1,
                "width",
                &Interval::point(interval.width()),
            )
            .tag(2),
        ];
        for (n, (name, end, ink)) in [(&self.names.a, a, Ink::Red), (&self.names.b, b, Ink::Green)]
            .into_iter()
            .enumerate()
        {
            let (y, foot) = (height(g, end), &feet[n]);
            let run = Interval::new(end.clone(), foot.clone());
            let own = [
                bar(run.clone(), 2 + n as i8, "subtangent", &test.subtangents[n]).bold(),
                Mark::curve(Poly::line(end, &y, &height(slope, end))).over(&run),
                Mark::ordinate(end, &y),
                Mark::dot(end, &y, Glyph::Ring)
                    .label(math!("{name} = {}", words::point(end, interval)))
                    .side(side),
                Mark::foot(foot, Glyph::Ring),
            ];
            marks.extend(own.map(|mark| mark.ink(ink).tag(n)));
        }
        if let (Verdict::Undecided, Outcome::Cut(point)) = (test.verdict, &step.outcome) {
            marks.push(cut_mark(&point.x, interval));
        }
        let curve = Mark::curve(g).through([turn.clone()]);
        marks.extend([
            curve.clone().thin(),
            curve
                .over(interval)
                .bold()
                .label(Tex::math(self.names.of(test.k - 1))),
        ]);

        let limit = frame::padded(interval, 100 * (LONGEST_SUBTANGENT - 1));
        let shown = feet.iter().map(|foot| foot.clamp(&limit.lo, &limit.hi));
        let x = window(
            &shown.fold(interval.clone(), Interval::including),
            &self.names.x,
        );
        let tallest = height(g, a).abs().max(height(g, b).abs()) * if is_above { 1 } else { -1 };
        let y = Interval::new(&base - (&tallest - &base) * Rat::ratio(2, 5), tallest);
        let description = prose!(
            "The arc of ${}$ over ${}$ with the tangents at its ends. Bars compare the two subtangents with the interval.",
            self.names.of(test.k - 1),
            words::open(interval)
        );
        Scene::new(
            Plot::new(x, Axis::new(frame::padded(&y, 12)), marks),
            description.to_text(),
        )
    }
}
