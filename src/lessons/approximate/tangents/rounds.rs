//! The construction repeated, and the law of its error.

use super::Safe;
use super::construction::Line;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, Side, Ticks, frame};
use crate::lessons::approximate::shared::{close, words};
use crate::lessons::{Row, Step, Table};
use crate::notation::{Tex, math, prose, tex};

impl Safe {
    pub(super) fn again_step(&self) -> Step {
        let (curve, rounds) = (self.curve(), &self.rounds);
        let reason = match curve.as_polynomial() {
            Some(_) => {
                "Exact fractions would soon fill a page, so each limit is rounded away from the root."
            }
            None => {
                "The heights and slopes are known only between bounds, so each limit is rounded away from the root."
            }
        };
        let caption = prose!(
            "Repeat from the new limits: the root lies {}, then {}. {reason}",
            words::between(&rounds[2]),
            words::between(&rounds[3]),
        );
        let [alpha, beta] = self.letters().limits();
        let mut marks = Vec::new();
        for (k, feet) in self.feet.iter().enumerate().take(3) {
            for (line, name) in [(Line::Tangent, beta), (Line::Parallel, alpha)] {
                let ((from, to), (ink, dash)) = (line.ends(feet), line.style());
                let [foot, ordinate, point] =
                    close::end(curve, from, math!("{name}{}", "'".repeat(k)));
                let [stroke, _] = close::line(curve, from, &to.midpoint(), ink);
                marks.extend([foot, ordinate, point.thin(), stroke.dash(dash).tag(k + 1)]);
            }
        }
        let plot = close::arc(&self.chosen, curve, self.arc(), marks);
        let inner = self.feet[1].inner.clone();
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
        let (law, [f, m, w]) = (self.law(), self.letters().of(["f", "M", "w"]));
        let (factor, product) = (
            words::about(&law.factor, 3),
            words::about(&(&law.factor * self.arc().width()), 2),
        );
        let meaning = match self.curve().as_polynomial() {
            Some(_) => format!(
                "Here ${m} {factor}$ is the greatest $|{f}''|$ on this arc over twice the least $|{f}'|$."
            ),
            None => format!(
                "Here ${m} {factor}$ is a bound above $|{f}''|$ on this arc, over twice a bound below $|{f}'|$."
            ),
        };
        let caption = prose!(
            "A step turns a width ${w}$ into at most ${m} {w}^2$. {meaning} So each step squares ${m} {w} {product}$, or better, and the right digits about double."
        );
        let rough = |x: &Rat| Tex::math(words::bare(words::about(x, 2)));
        let rows = self
            .rounds
            .iter()
            .zip(&self.feet)
            .enumerate()
            .map(|(k, (limits, feet))| {
                let (width, new) = (
                    limits.width(),
                    words::about((&feet.tangent - &feet.parallel).abs(), 2),
                );
                let bound = &law.factor * width.pow(2);
                Row::new(vec![
                    rough(&width),
                    rough(&bound),
                    Tex::math(words::bare(new)),
                ])
                .tag(k)
            });
        let head = vec![math!("{w}"), math!("{m} {w}^2"), "New width".into()];
        let rule = format!("\\frac{{\\max |{f}''|}}{{2 \\min |{f}'|}}");
        let [bend, slope] = [&law.greatest_bend, &law.least_slope].map(|x| tex::rounded(x, 4));
        let numbers = format!("\\frac{{{bend}}}{{2 \\cdot {}}}", words::operand(slope));
        Step::new("The law of the error", caption, self.widths_scene())
            .formula(match self.curve().as_polynomial() {
                Some(_) => math!("{m} = {rule} \\approx {numbers}"),
                None => math!("{rule} \\le {m} \\approx {numbers}"),
            })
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
            let width = math!(
                "{}{} {}",
                self.letters().one("w"),
                "'".repeat(k),
                words::about(&limits.width(), 2)
            );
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
