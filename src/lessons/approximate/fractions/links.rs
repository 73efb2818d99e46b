//! One partial quotient to a step, once the root stands alone.

use super::{Expanded, substitution, unknown};
use crate::algebra::{Int, Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, Side, Ticks, frame};
use crate::lessons::approximate::shared::{close, rows, words};

use crate::lessons::{Row, Step, Table};
use crate::methods::fractions::{Link, span};
use crate::notation::{Tex, math, prose, tex};
use crate::subject::Subject;

/// Convergents on the ladder.
const RUNGS: usize = 3;

impl Expanded {
    fn is_root(&self, k: usize) -> bool {
        self.expansion.ends && k + 1 == self.convergents.len()
    }

    pub(super) fn link_step(&self, k: usize) -> Step {
        let (x, letters, links) = (&self.chosen.x, &self.chosen.letters, &self.expansion.links);
        let (quotient, y, name) = (
            &links[k].quotient,
            unknown(x, letters, k),
            self.chosen.name(),
        );
        let (equation, f) = (
            self.chosen
                .f
                .as_polynomial()
                .and(links[k].equation.as_polynomial()),
            letters.one("f"),
        );
        let Interval { lo, hi } =
            Interval::new(self.convergents[k - 1].clone(), self.convergents[k].clone());
        let [near, far] = self.trials(k);
        let finding = match (equation, self.is_root(k)) {
            (Some(_), true) => format!(
                "The new equation has the root ${y} = {quotient}$ exactly, so ${name} = {near}$."
            ),
            (None, true) => format!(
                "Then ${y} = {quotient}$ stands for ${x} = {near}$, where ${f}$ is zero: that is the root exactly."
            ),
            (Some(_), false) => format!(
                "The new equation changes sign {}.",
                words::from_whole(quotient)
            ),
            (None, false) => format!(
                "Signs of ${f}$ put the root between ${x} = {near}$ and ${far}$, where ${y}$ is ${quotient}$ and ${}$.",
                quotient + Int::ONE
            ),
        };
        let result = match self.is_root(k) {
            true => String::new(),
            false if k == self.expansion.separated_after => format!(
                " So the whole part of ${y}$, called the next *quotient*, is ${quotient}$. Stopping there gives a fraction, a *convergent*, and the last two enclose the root: ${lo} < {name} < {hi}$."
            ),
            false => format!(" So the next quotient is ${quotient}$, and ${lo} < {name} < {hi}$."),
        };
        let caption = prose!(
            "Put ${}$. {finding}{result}",
            substitution(x, letters, k, &links[k - 1].quotient)
        );
        let plot = match equation {
            Some(_) => self.transformed_plot(k, &y),
            None => self.trials_plot(k, &y),
        };
        let description = "The equation changes sign between two whole values of the new unknown. Beside it, the last convergents fall on either side of the root in turn.";
        let scene = Scene::new(plot, description).beside(self.ladder(k));
        let mut step = Step::new(prose!("Quotient {}", k + 1), caption, scene).table(self.table(k));
        step.formulas
            .extend(equation.map(|equation| math!("{} = 0", words::polynomial(equation, &y))));
        step
    }

    /// The values of x for which the k-th unknown is its quotient, and one more.
    fn trials(&self, k: usize) -> [Rat; 2] {
        let Interval { lo, hi } = span(&self.expansion.links[..=k]);
        if lo == self.convergents[k] {
            [lo, hi]
        } else {
            [hi, lo]
        }
    }

    fn transformed_plot(&self, k: usize, y: &str) -> Plot {
        let Link { equation, quotient } = &self.expansion.links[k];
        let from = Rat::from(quotient.clone());
        let unit = Interval::new(&from + 1, from);
        let mut marks = vec![
            Mark::curve(equation).bold(),
            Mark::band(&unit).ink(Ink::Green),
        ];
        let heights = [&unit.lo, &unit.hi].map(|end| close::height(equation, end));
        for (end, height) in [&unit.lo, &unit.hi].into_iter().zip(&heights) {
            marks.extend(close::end(
                equation,
                end,
                Tex::math(tex::sign(height.sign())),
            ));
        }
        let across = Axis::new(frame::padded(&unit, 70))
            .ticks(Ticks::Integers)
            .named(Tex::math(y));
        let [left, right] = heights;
        Plot::new(
            across,
            Axis::new(frame::padded(&Interval::new(left, right), 35)),
            marks,
        )
        .titled("The new equation")
    }

    /// The graph of f itself, between the two fractions that the whole numbers stand for.
    fn trials_plot(&self, k: usize, y: &str) -> Plot {
        Subject::Functions.require();
        let (f, [near, far]) = (&self.isolated.f, self.trials(k));
        let between = Interval::new(near.clone(), far.clone());
        let window = frame::padded(&between, 45);
        let mut marks = vec![Mark::curve(f).bold(), Mark::band(&between).ink(Ink::Green)];
        for (x, more) in [(near, 0), (far, 1)] {
            let name = math!("{y} = {}", &self.expansion.links[k].quotient + more);
            let end = close::end(f, &x, name).into_iter();
            // An early fraction may lie outside the domain, where the curve has no point.
            marks.extend(end.take(if f.sign_at(&x).is_some() { 3 } else { 1 }));
        }
        let title = prose!("${}$ at the two trials", self.chosen.letters.one("f"));
        let heights = frame::waves(f, &window, &[], false);
        Plot::new(self.chosen.axis(window), heights, marks).titled(title)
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
        let window = frame::padded(
            &Interval::hull(shown.to_vec()).expect("there are two convergents"),
            45,
        );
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
