//! The figure of a free start.

use super::Free;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, Shape, Side, frame};
use crate::lessons::approximate::shared::{close, orbit};
use crate::methods::iteration::Fate;
use crate::notation::{Tex, math, tex};

/// More tangents than this only hide the curve.
const MOST_DRAWN: usize = 20;

impl Free {
    /// Holds the waves in the window, and the last two tangents.
    fn heights(&self, window: &Interval, current: usize) -> Axis {
        let turns = self.turns.iter().filter(|turn| window.contains(turn));
        let crests = turns.map(|turn| close::height(&self.f, turn));
        let waves = crests.fold(Interval::ints(0, 0), |waves, y| waves.including(&y));
        let shown = match self.f.as_polynomial() {
            None if *window == self.window => frame::waves(&self.f, window, &[], false).window,
            _ if waves.is_point() => waves,
            _ => frame::padded(&waves, 70),
        };
        let values = &self.orbit.values[current.saturating_sub(2)..current.max(1)];
        let shown = values
            .iter()
            .filter(|x| window.contains(x))
            .fold(shown, |shown, x| {
                shown.including(&close::height(&self.f, x))
            });
        let room = shown.width() / 6;
        Axis::new(frame::padded(&shown.including(&room).including(&-room), 8))
    }

    /// Up to the tangent that gives the value `current`; all of them for 0.
    pub fn plain_scene(&self, current: usize) -> Scene {
        self.scene_with(current, &[])
    }

    /// The same with the safe starts shaded.
    pub fn scene(&self, current: usize) -> Scene {
        self.scene_with(current, &self.safe_starts)
    }

    fn scene_with(&self, current: usize, safe_starts: &[Interval]) -> Scene {
        let (f, values) = (&self.f, &self.orbit.values);
        let window = match current {
            0 => self.window.clone(),
            k => orbit::close_in(&self.orbit, k - 1, k, &self.window),
        };
        let drawn = if current == 0 { MOST_DRAWN } else { current };
        let mut marks = Vec::new();
        for (k, pair) in values.windows(2).enumerate().take(drawn) {
            // A tangent that only passes through would say nothing.
            if k + 1 != current && !pair.iter().any(|x| window.contains(x)) {
                continue;
            }
            let height = close::height(f, &pair[0]).significant(12).value();
            let ink = if current == 0 || k + 1 == current {
                Ink::Red
            } else {
                Ink::Muted
            };
            let tangent = Shape::Arrow(
                (pair[0].clone(), height.clone()),
                (pair[1].clone(), Rat::zero()),
            );
            let tangent = Mark::from(tangent).ink(ink).tag(k + 1);
            let mut foot = Mark::foot(&pair[1], Glyph::Ring).thin().ink(ink).tag(k + 1);
            let apart = |x: &Rat| (x - &pair[1]).abs() * 40 > window.width();
            if k + 1 == current || k + 2 == current || k < 4 && values[..=k].iter().all(apart) {
                foot = foot.label(Tex::math(orbit::name(&self.letters, k + 1)));
            }
            marks.extend([
                Mark::ordinate(&pair[0], &height).ink(ink),
                if k < 4 || k + 1 == current {
                    tangent
                } else {
                    tangent.thin()
                },
                Mark::dot(&pair[0], &height, Glyph::Solid).thin().ink(ink),
                foot,
            ]);
        }
        if let (Fate::Undefined, Some(last)) = (&self.orbit.fate, values.last()) {
            let level = Mark::from(Shape::Horizontal(close::height(f, last))).ink(Ink::Red);
            marks.extend((current == 0).then(|| level.label("level tangent")));
        }
        marks.insert(0, Mark::curve(f).through(self.turns.clone()).bold());
        let roots = self.chosen.as_ref().map_or(&[][..], |chosen| &chosen.roots);
        marks.extend(
            roots
                .iter()
                .filter(|root| {
                    f.degree().is_some() || frame::padded(&self.window, 200).contains(&root.x)
                })
                .map(|root| Mark::foot(&root.placed_in(&window), Glyph::Solid)),
        );
        // In a deep window a strip must still begin at its root.
        let place = |end: &Rat| match roots.iter().find(|root| root.x == *end) {
            Some(root) => root.placed_in(&window),
            None => end.clone(),
        };
        for strip in safe_starts {
            let strip = &Interval::new(place(&strip.lo), place(&strip.hi));
            let seen = (&strip.hi).min(&window.hi) - (&strip.lo).max(&window.lo);
            let band = Mark::band(strip).ink(Ink::Green).side(Side::Below);
            marks.push(if seen * 12 > window.width() {
                band.label("safe")
            } else {
                band
            });
        }
        let heights = self.heights(&window, current);
        let start = Mark::handle(&values[0], "start").label(math!(
            "{} = {}",
            orbit::name(&self.letters, 0),
            tex::number(&values[0])
        ));
        let across = Axis::new(window).named(Tex::math(&self.x));
        let description = match safe_starts {
            [] => "The curve with the tangents of Newton's rule from a start that can be dragged.",
            _ => {
                "The curve with the tangents of Newton's rule from a start that can be dragged. Green strips mark the safe starts."
            }
        };
        Scene::new(
            Plot::new(across, heights, marks).across([start]),
            description,
        )
    }
}
