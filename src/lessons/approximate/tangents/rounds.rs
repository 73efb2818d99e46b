//! The construction repeated, and the law of its error.

use super::Safe;
use super::construction::ends;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Dash, Glyph, Ink, Mark, Plot, Scene, Side, Ticks, frame};
use crate::lessons::approximate::shared::{close, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::tangents::{ErrorLaw, Feet};
use crate::notation::{Tex, math, prose, tex};

impl Safe {
    pub(super) fn again_step(&self) -> Step {
        let (f, rounds) = (&self.prepared.f, &self.rounds);
        let caption = prose!(
            "Repeat from the new limits: the root lies {}, then {}. Exact fractions would soon fill a page, so each limit is rounded away from the root.",
            words::between(&rounds[2]),
            words::between(&rounds[3]),
        );
        let mut marks = Vec::new();
        for (k, limits) in rounds.iter().enumerate().take(3) {
            let feet = Feet::on(f, limits);
            let sides = [("\\beta", Dash::Solid), ("\\alpha", Dash::Dashed)];
            for ((from, to), (name, dash)) in ends(&feet).into_iter().zip(sides) {
                let [foot, ordinate, point] = close::end(f, from, math!("{name}{}", "'".repeat(k)));
                let [line, _] = close::line(f, from, to, Ink::Red);
                marks.extend([foot, ordinate, point.thin(), line.dash(dash).tag(k + 1)]);
            }
        }
        let plot = close::arc(&self.chosen, f, self.arc(), marks);
        let inner = Feet::on(f, &rounds[1]).inner;
        let crowded = (&inner - rounds[2].midpoint()).abs() * 8 < self.arc().width();
        let detail = if crowded {
            rounds[2].clone().including(&inner)
        } else {
            rounds[2].clone()
        };
        let description = "A staircase of tangents and one of parallels close in on the root.";
        let rows = rounds.iter().enumerate().map(|(k, limits)| {
            Row::new(
                [&limits.lo, &limits.hi]
                    .map(|x| Tex::math(tex::number(x)))
                    .to_vec(),
            )
            .tag(k)
        });
        Step::new(
            "And again",
            caption,
            self.lens_scene(plot, detail, description),
        )
        .table(Table::new(
            "The limits",
            vec!["From".into(), "To".into()],
            rows.collect(),
        ))
    }

    pub(super) fn law_step(&self) -> Step {
        let (f, rounds) = (&self.prepared.f, &self.rounds);
        let law = ErrorLaw::on(f, self.arc());
        let caption = prose!(
            "A step turns a width $w$ into at most $M w^2$, where $M {}$ is the greatest $|f''|$ on this arc over twice the least $|f'|$. So each step squares $M w {}$, or better, and the right digits about double.",
            words::about(&law.factor, 3),
            words::about(&(&law.factor * self.arc().width()), 2)
        );
        let rough = |x: &Rat| Tex::math(words::bare(words::about(x, 2)));
        let rows = rounds.iter().enumerate().map(|(k, limits)| {
            let (feet, width) = (Feet::on(f, limits), limits.width());
            let sizes = [
                &law.factor * width.pow(2),
                (feet.tangent - feet.parallel).abs(),
            ];
            Row::new(vec![rough(&width), rough(&sizes[0]), rough(&sizes[1])]).tag(k)
        });
        let head = vec![math!("w"), math!("M w^2"), "New width".into()];
        Step::new("The law of the error", caption, self.widths_scene())
            .formula(math!(
                "M = \\frac{{\\max |f''|}}{{2 \\min |f'|}} \\approx \\frac{{{}}}{{2 \\cdot {}}}",
                tex::rounded(&law.greatest_bend, 4),
                words::operand(tex::rounded(&law.least_slope, 4)),
            ))
            .table(Table::new(
                "Each step, before rounding",
                head,
                rows.collect(),
            ))
    }

    /// The limits of each round as a bar, one below the other.
    fn widths_scene(&self) -> Scene {
        let window = frame::padded(self.arc(), 25);
        let root = self.chosen.root().placed_in(&window);
        let mut marks = Vec::new();
        for (k, limits) in self.rounds.iter().enumerate() {
            let y = Rat::int(-(k as i64));
            let [lo, hi] = [&limits.lo, &limits.hi].map(|x| (x.clone(), y.clone()));
            let width = math!("w{} {}", "'".repeat(k), words::about(&limits.width(), 2));
            marks.extend([
                Mark::dot(&hi.0, &y, Glyph::Square)
                    .thin()
                    .ink(Ink::Red)
                    .label(width)
                    .side(Side::Right)
                    .tag(k),
                Mark::dot(&lo.0, &y, Glyph::Square)
                    .thin()
                    .ink(Ink::Red)
                    .tag(k),
                Mark::segment(lo, hi).bold().ink(Ink::Red).tag(k),
            ]);
        }
        marks.push(
            Mark::vertical(&root)
                .dashed()
                .label(Tex::math(self.chosen.name())),
        );
        let rows = Axis::new(Interval::ints(-(self.rounds.len() as i64), 1)).ticks(Ticks::Hidden);
        let plot = Plot::new(self.chosen.axis(window), rows, marks);
        Scene::new(
            plot,
            "The limits after each step as bars, which shrink faster and faster about the root.",
        )
    }
}
