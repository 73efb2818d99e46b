//! The figures of bisection and of false position.

use super::Bisection;
use crate::algebra::{Interval, Rat, Sign};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, Shape, Ticks, frame};
use crate::lessons::approximate::shared::{bracket, close, orbit};
use crate::methods::bracketing::Rule;
use crate::notation::{Tex, math, tex};

/// Intervals that are drawn one below the other.
const BARS: usize = 9;
/// The figure closes in once in this many halvings, so that the interval is seen to shrink.
const PER_WINDOW: usize = 3;

impl Bisection {
    /// A point of the axis with its name, and the curve's point above it with the sign.
    fn signed(&self, x: &Rat, name: Tex, ink: Ink) -> Vec<Mark> {
        let [foot, ordinate, point] = close::end(&self.f, x, name);
        match self.f.sign_at(x) {
            Some(sign) => vec![
                foot.ink(ink),
                ordinate,
                point.ink(ink).label(Tex::math(tex::sign(sign))),
            ],
            None => vec![foot.ink(ink)],
        }
    }

    fn ends(&self, limits: &Interval) -> Vec<Mark> {
        let [a, b] = self.letters.of(["a", "b"]).map(Tex::math);
        [
            self.signed(&limits.lo, a, Ink::Plain),
            self.signed(&limits.hi, b, Ink::Plain),
        ]
        .concat()
    }

    fn plot(&self, window: Interval, limits: &Interval, marks: Vec<Mark>) -> Plot {
        bracket::plot(
            &self.f,
            &self.x,
            self.chosen.as_ref(),
            window,
            &[&limits.lo, &limits.hi],
            marks,
        )
    }

    pub(super) fn bracket_scene(&self) -> Scene {
        let ends = &self.narrowing.bracket;
        let mut marks = self.ends(ends);
        marks.extend(
            (!self.narrowing.trials.is_empty()).then(|| Mark::band(ends).ink(Ink::Gold).thin()),
        );
        let plot = self.plot(bracket::window(ends, self.chosen.as_ref()), ends, marks);
        let description = "The curve with two ends that can be dragged, and the sign of f at each.";
        Scene::new(plot.across(Mark::handles(ends, bracket::KEY)), description)
    }

    pub(super) fn trial_scene(&self, index: usize) -> Scene {
        let trials = &self.narrowing.trials;
        let (trial, framed) = (&trials[index], &trials[index - index % PER_WINDOW].within);
        let (limits, at) = (&trial.within, &trial.at);
        let mut marks = self.signed(
            at,
            Tex::math(orbit::name(&self.letters, index + 1)),
            Ink::Red,
        );
        marks.extend(self.ends(limits));
        if trial.sign.is_some_and(|sign| sign != Sign::Zero) {
            let kept = if trial.sign == self.narrowing.signs[0] {
                &limits.hi
            } else {
                &limits.lo
            };
            marks.push(
                Mark::band(&Interval::new(at.clone(), kept.clone()))
                    .ink(Ink::Gold)
                    .label("kept"),
            );
        }
        if self.rule == Rule::FalsePosition {
            let [left, right] =
                [&limits.lo, &limits.hi].map(|x| (x.clone(), close::height(&self.f, x)));
            marks.push(Mark::segment(left, right).ink(Ink::Red));
        }
        let window = frame::padded(framed, 14);
        let lens = self.lens(limits, at, &window, &marks);
        let mut plot = self.plot(window, framed, marks).share(3);
        // The names of points that look like one are given in the lens instead.
        if let Some(seen) = lens.as_ref().map(|lens| frame::padded(&lens.x.window, 100)) {
            for mark in &mut plot.panels[0].marks {
                if matches!(&mark.shape, Shape::Dot((x, _), _) if seen.contains(x)) {
                    mark.label = None;
                }
            }
        }
        let description =
            "The curve between the two limits, the trial between them, and the part that is kept.";
        let mut scene = Scene::new(plot, description);
        scene.plots.extend(lens);
        scene
    }

    /// The trial and the limit beside it, magnified, if they look like one point in `window`.
    fn lens(&self, limits: &Interval, at: &Rat, window: &Interval, marks: &[Mark]) -> Option<Plot> {
        let nearer = if at - &limits.lo < &limits.hi - at {
            &limits.lo
        } else {
            &limits.hi
        };
        let step = Interval::new(nearer.clone(), at.clone());
        let detail = Interval::around(at, &step.width());
        let power = Some(window.width() / frame::padded(&detail, 30).width())
            .filter(|power| *power > Rat::int(6))?;
        let mut near = [&[Mark::curve(&self.f).bold()], marks].concat();
        near.extend(self.target.as_ref().map(|target| target.dot(&detail)));
        Some(close::lens(&self.f, &detail, &power, near))
    }

    /// The first intervals as bars, one below the other.
    pub(super) fn limits_scene(&self) -> Scene {
        let trials = &self.narrowing.trials[..self.narrowing.trials.len().min(BARS)];
        let window = frame::padded(&self.narrowing.bracket, 12);
        let mut marks = Vec::new();
        for (trial, k) in trials.iter().zip(1..) {
            let y = Rat::int(-(k as i64));
            let [left, right] =
                [&trial.within.lo, &trial.within.hi].map(|x| (x.clone(), y.clone()));
            let dot = Mark::dot(&trial.at, &y, Glyph::Solid).thin().ink(Ink::Red);
            marks.extend([
                Mark::segment(left, right).bold().ink(Ink::Gold).tag(k),
                dot.label(Tex::math(orbit::name(&self.letters, k))).tag(k),
            ]);
        }
        marks.extend(self.target.as_ref().map(|target| {
            Mark::vertical(&target.root().placed_in(&window))
                .dashed()
                .label(math!("{}", target.name()))
        }));
        let rows = Axis::new(Interval::ints(-(trials.len() as i64) - 1, 0)).ticks(Ticks::Hidden);
        let bars = Plot::new(
            Axis::new(window.clone()).named(Tex::math(&self.x)),
            rows,
            marks,
        );
        // The first trials are kept in sight, so that a pole is seen for what it is.
        let ends = &self.narrowing.bracket;
        let mut shown = vec![&ends.lo, &ends.hi];
        shown.extend(trials.iter().take(2).map(|trial| &trial.at));
        let curve = bracket::plot(
            &self.f,
            &self.x,
            self.chosen.as_ref(),
            window,
            &shown,
            self.ends(ends),
        );
        let description =
            "The curve, and below it the first intervals as bars, each with its trial.";
        let panels = [curve.panels, bars.panels].concat();
        Scene::new(Plot::stacked(bars.x, panels), description)
    }
}
