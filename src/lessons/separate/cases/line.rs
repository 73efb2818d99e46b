//! The cases of one letter: its line, under the curve of the roots.

use super::borders::Borders;
use super::strips::{Curve, surroundings};
use super::terrain::Ground;
use super::{Cases, holding, ink, label, steady, writing};
use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, Shape, Ticks, Window};
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::words;
use crate::methods::sturm::cases::Count;
use crate::notation::{Tex, math};

/// The hundredths of the window that a count takes on the line, in words and as a figure alone.
const WORDS_PERCENT: i64 = 15;
const FIGURE_PERCENT: i64 = 3;

impl Cases {
    /// The part of each stretch that lies `within` an interval, with its count.
    fn stretches(
        &self,
        borders: &Borders,
        across: &Interval,
        within: &Interval,
    ) -> Vec<(Interval, Count)> {
        let inner = borders.all.iter().map(|border| {
            let x = border.place.placed_in(across);
            x.clamp(within.lo.clone(), within.hi.clone())
        });
        let ends = [
            vec![within.lo.clone()],
            inner.collect(),
            vec![within.hi.clone()],
        ]
        .concat();
        let each = ends.windows(2).zip(&borders.stretches);
        let stretch = |(ends, (_, case)): (&[Rat], &(Rat, usize))| {
            let span = Interval::new(ends[0].clone(), ends[1].clone());
            (span, self.study.cases.cases[*case].count)
        };
        each.map(stretch)
            .filter(|(span, _)| !span.is_point())
            .collect()
    }

    /// The curve of the roots, on strips that are tinted by their number.
    fn line_ground(
        &self,
        curve: &Curve,
        borders: &Borders,
        own: &Interval,
        across: &Interval,
    ) -> Ground {
        let heights = graph_reach(curve, own);
        let stretches = self.stretches(borders, across, &surroundings(across));
        let mut marks: Vec<Mark> = (stretches.iter())
            .map(|(span, count)| Mark::band(span).ink(ink(*count)))
            .collect();
        marks.extend(borders.all.iter().map(|border| {
            let line = Mark::vertical(&border.place.placed_in(across)).dashed();
            line.label(Tex::math(&border.written))
        }));
        marks.extend(
            curve
                .lines(&curve.strips(across, &heights), across)
                .map(|line| line.ink(Ink::Blue)),
        );
        let rational = borders.all.iter().filter_map(|border| border.value.clone());
        Ground {
            heights,
            marks,
            stops: rational.map(|x| (x, Rat::zero())).collect(),
        }
    }

    /// The line of the letter itself, with the count on each stretch, and its tint at each border.
    fn number_line(&self, borders: &Borders, across: &Interval) -> Panel {
        let (mut marks, level) = (Vec::new(), Rat::zero());
        let on_line = |x: &Rat| (x.clone(), Rat::zero());
        for border in &borders.all {
            let (x, count) = (
                border.place.placed_in(across),
                border.case.map(|n| self.study.cases.cases[n].count),
            );
            let dot = match count {
                Some(count) => Mark::dot(&x, &level, Glyph::Solid).ink(ink(count)).bold(),
                None => Mark::dot(&x, &level, Glyph::Ring),
            };
            marks.push(match &border.value {
                Some(value) => dot.on_click(self.go_to([(0, value.clone())])),
                None => dot,
            });
        }
        for (span, count) in self.stretches(borders, across, across) {
            // The line goes on for ever, and so does the count at each of its ends.
            for end in [&span.lo, &span.hi] {
                let (from, to) = (on_line(&span.midpoint()), on_line(end));
                let half = match across.surrounds(end) {
                    true => Mark::segment(from, to),
                    false => Shape::Arrow(from, to).into(),
                };
                marks.push(half.ink(ink(count)).bold());
            }
            let texts = [
                (WORDS_PERCENT, label(count)),
                (FIGURE_PERCENT, writing::count(count)),
            ];
            let mut texts = texts
                .map(|(percent, text)| (across.width() * percent / 100, text))
                .into_iter();
            if let Some((width, text)) = texts.find(|(width, _)| *width <= span.width()) {
                let x = Interval::around(&span.midpoint(), &(width / 2));
                let cell = Mark::from(Shape::Cell {
                    x,
                    y: Interval::ints(0, 5),
                });
                marks.push(cell.ink(ink(count)).label(text));
            }
        }
        Panel::new(Axis::new(Interval::ints(-2, 6)).ticks(Ticks::Hidden), marks).share(1)
    }

    pub(super) fn line(&self, curve: &Curve, borders: &Borders, moved: Option<&Window>) -> Plot {
        let (letter, value) = (&self.study.writer.letters[0], &self.values[0]);
        let own = holding(
            borders.all.iter().map(|border| border.place.x.clone()),
            value,
        );
        let across = moved.map_or(&own, |window| &window.x);
        let draw = || self.line_ground(curve, borders, &own, across);
        let ground = self
            .terrain
            .ground(std::slice::from_ref(&own), moved, &draw);
        let mut marks = ground.marks.clone();
        if self.present.degree() > 0 {
            marks.extend(Landmark::roots_of(&self.present).iter().map(|root| {
                let glyph = if self.is_pole(root) {
                    Glyph::Ring
                } else {
                    Glyph::Solid
                };
                Mark::dot(value, &root.placed_in(&ground.heights), glyph)
                    .ink(Ink::Red)
                    .bold()
            }));
        }
        let handle = Mark::handle(value, &self.key(0))
            .stopping_at(ground.stops.clone())
            .label(math!("{letter} = {}", words::exact(value)));
        let heights = Axis::new(ground.heights.clone()).named(Tex::math(&self.names.x));
        let panels = vec![
            Panel::new(heights, marks).share(3),
            self.number_line(borders, across),
        ];
        Plot::stacked(Axis::new(own.clone()).named(Tex::math(letter)), panels).across([handle])
    }
}

/// Heights that hold most of the roots for the values of the letter in `across`.
fn graph_reach(curve: &Curve, across: &Interval) -> Interval {
    let columns = [13, 31, 47, 69, 87].map(|percent| across.at(&Rat::ratio(percent, 100)));
    let sizes = columns.iter().map(|value| {
        curve
            .roots_at(value)
            .iter()
            .map(|root| root.x.abs())
            .fold(Rat::zero(), Rat::max)
    });
    let mut sizes: Vec<Rat> = sizes.collect();
    sizes.order_by(Rat::cmp);
    steady([sizes.swap_remove(3)])
}
