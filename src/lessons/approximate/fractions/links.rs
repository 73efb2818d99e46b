//! One partial quotient to a step, once the root stands alone.

use super::{Expanded, substitution, unknown};
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, Side, Ticks, frame};
use crate::lessons::approximate::shared::{close, rows, words};

use crate::lessons::{Row, Step, Table};
use crate::notation::{Tex, math, prose, tex};

/// Convergents on the ladder.
const RUNGS: usize = 3;

impl Expanded {
    fn is_root(&self, k: usize) -> bool {
        self.expansion.ends && k + 1 == self.convergents.len()
    }

    pub(super) fn link_step(&self, k: usize) -> Step {
        let (x, links) = (&self.chosen.x, &self.expansion.links);
        let (link, y) = (&links[k], unknown(x, k));
        let q = Rat::from(link.quotient.clone());
        let unit = Interval::new(q.clone(), &q + 1);
        let bounds = Interval::new(self.convergents[k - 1].clone(), self.convergents[k].clone());
        let finding = if self.is_root(k) {
            format!(
                "The new equation has the root ${y} = {}$ exactly, so ${} = {}$.",
                link.quotient,
                self.chosen.name(),
                self.convergents[k]
            )
        } else {
            format!(
                "The new equation changes sign {}, so the next quotient is ${}$, and ${} < {} < {}$.",
                words::from_whole(&link.quotient),
                link.quotient,
                bounds.lo,
                self.chosen.name(),
                bounds.hi,
            )
        };
        let caption = prose!(
            "Put ${}$. {finding}",
            substitution(x, k, &links[k - 1].quotient)
        );
        let mut marks = vec![
            Mark::curve(&link.equation).bold(),
            Mark::band(&unit).ink(Ink::Green),
        ];
        for end in [&unit.lo, &unit.hi] {
            let sign = Tex::math(tex::sign(link.equation.sign_at(end)));
            marks.extend(close::end(&link.equation, end, sign));
        }
        let across = Axis::new(frame::padded(&unit, 70))
            .ticks(Ticks::Integers)
            .named(Tex::math(&y));
        let heights = Interval::new(link.equation.eval(&unit.lo), link.equation.eval(&unit.hi));
        let plot = Plot::new(across, Axis::new(frame::padded(&heights, 35)), marks);
        let description = "The transformed equation changes sign between two whole numbers. Beside it, the last convergents fall on either side of the root in turn.";
        let scene = Scene::new(plot.titled("The new equation"), description).beside(self.ladder(k));
        Step::new(prose!("Quotient {}", k + 1), caption, scene)
            .formula(math!("{} = 0", words::polynomial(&link.equation, &y)))
            .table(self.table(k))
    }

    /// The last convergents up to the k-th, one below the other.
    fn ladder(&self, k: usize) -> Plot {
        // After a large quotient the last two are too close to share a scale with the one before.
        let rungs = if self.expansion.links[k].quotient > 8.into() {
            RUNGS - 1
        } else {
            RUNGS
        };
        let first = (k + 1).saturating_sub(rungs);
        let shown = &self.convergents[first..=k];
        let window = frame::padded(&Interval::hull(shown.to_vec()).unwrap_or_default(), 45);
        let points: Vec<(Rat, Rat)> = shown
            .iter()
            .cloned()
            .zip((0..).map(|row| Rat::int(-row)))
            .collect();
        let mut marks = vec![Mark::path(points.clone()).thin().ink(Ink::Muted)];
        for ((x, y), i) in points.iter().zip(first..) {
            let ink = if i == k { Ink::Red } else { Ink::Plain };
            let side = if i % 2 == 0 { Side::Left } else { Side::Right };
            marks.push(
                Mark::dot(x, y, Glyph::Solid)
                    .ink(ink)
                    .label(Tex::math(x.to_string()))
                    .side(side)
                    .tag(i),
            );
        }
        let root = Mark::vertical(&self.chosen.root().placed_in(&window)).dashed();
        marks.push(root.label(Tex::math(self.chosen.name())));
        marks.push(
            Mark::band(&Interval::new(
                self.convergents[k - 1].clone(),
                self.convergents[k].clone(),
            ))
            .ink(Ink::Gold),
        );
        let rows = Axis::new(Interval::ints(-(shown.len() as i64), 1)).ticks(Ticks::Hidden);
        Plot::new(self.chosen.axis(window), rows, marks).titled("The convergents")
    }

    pub(super) fn table(&self, current: usize) -> Table {
        let row = |k: usize| {
            let side = match (self.is_root(k), k % 2) {
                (true, _) => "exact",
                (_, 0) => "below",
                _ => "above",
            };
            let within = match k.checked_sub(1).filter(|_| !self.is_root(k)) {
                Some(before) => {
                    let gap = (&self.convergents[k] - &self.convergents[before]).abs();
                    Tex::math(tex::decimal(
                        &gap.ceil_to(-gap.decimal_exponent()).trimmed(),
                    ))
                }
                None => Tex::default(),
            };
            let cells = vec![
                math!("{}", self.expansion.links[k].quotient),
                Tex::math(self.convergents[k].to_string()),
                side.into(),
                within,
            ];
            Row::new(cells).tag(k)
        };
        let head = ["Quotient", "Convergent", "Side", "Within"]
            .map(Tex::from)
            .to_vec();
        rows::latest("Limits of the root", head, current + 1, current, &row)
    }
}
