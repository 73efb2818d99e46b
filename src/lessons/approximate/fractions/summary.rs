//! The whole continued fraction, and the two other developments.

use super::{Expanded, Future, LONGEST_PERIOD};
use crate::algebra::Rat;
use crate::figure::{Ink, Mark, Plot, Scene};
use crate::lessons::approximate::shared::{board, race, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::fractions::{Development, Period, alternating, unit_fractions};
use crate::methods::isolated::IsolatedRoot;
use crate::methods::tangents::fans;
use crate::notation::{Tex, math, prose, tex};

/// Of the fraction on the board.
const FLOORS: usize = 7;
/// Of each development.
const TERMS: usize = 8;
/// Terms that a formula spells out.
const WRITTEN: usize = 4;
/// The plot of the developments stops at this many places.
const TOP: i64 = 20;
/// The terms of the developments seldom tell fractions apart that are closer than this.
const NARROWED_PLACES: i64 = 120;

impl Expanded {
    /// The period, if the quotients found cover it.
    fn period(&self) -> Option<Period> {
        match self.future {
            Future::Repeat(_, period) => {
                period.filter(|p| p.start + p.length <= self.convergents.len())
            }
            _ => None,
        }
    }

    /// `[1; 2, 2, …]`, with a line over the period.
    fn bracketed(&self) -> String {
        let all: Vec<String> = self
            .expansion
            .links
            .iter()
            .map(|link| link.quotient.to_string())
            .collect();
        let rest = match self.period() {
            Some(Period { start, length }) => {
                // The whole part stays outside the line, even where it belongs to the period.
                let period = (start.max(1)..)
                    .take(length)
                    .map(|k| all[start + (k - start) % length].as_str());
                let period = format!("\\overline{{{}}}", period.collect::<Vec<_>>().join(", "));
                [&all[1..start.max(1)], &[period]].concat()
            }
            None if self.expansion.ends => all[1..].to_vec(),
            None => [&all[1..], &["\\ldots".to_owned()]].concat(),
        };
        format!(
            "[{}{}{}]",
            all[0],
            if rest.is_empty() { "" } else { "; " },
            rest.join(", ")
        )
    }

    pub(super) fn summary_step(&self) -> Step {
        let (name, last) = (self.chosen.name(), self.convergents.len() - 1);
        let reached = format!("So far it has reached ${}$.", self.convergents[last]);
        let caption = match &self.future {
            _ if self.expansion.ends => prose!(
                "The expansion ends, as it does for every rational number: ${name} = {}$ exactly.",
                self.convergents[last]
            ),
            Future::End => prose!(
                "The root is rational, so the expansion will end; ask for more quotients to see it. {reached}"
            ),
            Future::Repeat(quadratic, period) => prose!(
                "The root solves the quadratic ${} = 0$, so the expansion repeats for ever, with a period of {}.",
                words::polynomial(quadratic, &self.chosen.x),
                period.map_or(
                    format!("more than {} quotients", LONGEST_PERIOD / 2),
                    |period| tex::count(period.length, "quotient", "quotients")
                )
            ),
            Future::NeverRepeat => prose!(
                "The root solves no equation of degree 1 or 2, so the expansion neither ends nor repeats. {reached}"
            ),
            Future::Open => {
                prose!("Whether the expansion ever ends or repeats is not known here. {reached}")
            }
            Future::Unknown => {
                prose!("The root is not rational, so the expansion never ends. {reached}")
            }
        };
        let scene = Scene::new(
            self.staircase(),
            "The continued fraction written out, each quotient one floor below the last.",
        );
        Step::new("The continued fraction", caption, scene)
            .formula(math!("{name} = {}", self.bracketed()))
            .table(self.table(last))
    }

    fn staircase(&self) -> Plot {
        let links = &self.expansion.links;
        let shown = &links[..links.len().min(FLOORS)];
        let closed = self.expansion.ends && shown.len() == links.len();
        let room = |k: usize| (shown[k].quotient.to_string().len() as i64).min(20) + 1;
        let width =
            5 + (0..shown.len()).map(|k| room(k) + 2).sum::<i64>() + if closed { -2 } else { 2 };
        let mut marks = vec![board::text(0..5, 1, 14, math!("{} =", self.chosen.name()))];
        let mut column = 5;
        for (k, link) in shown.iter().enumerate() {
            let (row, end) = (2 * k as i64 + 1, column + room(k));
            let repeats = self
                .period()
                .is_some_and(|p| (p.start..p.start + p.length).contains(&k));
            let quotient = board::text(column..end, row, 14, math!("{}", link.quotient));
            marks.push(
                quotient
                    .ink(if repeats { Ink::Red } else { Ink::Blue })
                    .tag(k),
            );
            column = end + 2;
            if k + 1 < shown.len() {
                let bar = [column, width].map(|x| board::point(10 * x, 10 * row + 5));
                marks.extend([
                    board::text(end..column, row, 14, "+"),
                    board::text(column..width, row - 1, 14, "1"),
                    Mark::path(bar.to_vec()).thin(),
                ]);
            } else if !closed {
                marks.push(board::text(end..width, row, 14, "+ …"));
            }
        }
        if let Some(period) = self.period().filter(|p| p.start + p.length <= shown.len()) {
            let note = prose!(
                "{} repeated for ever",
                tex::count(period.length, "quotient", "quotients")
            );
            marks.push(
                board::text(0..width / 2, 2 * shown.len() as i64 - 1, 11, note).ink(Ink::Red),
            );
        }
        let spare = (24 - width).max(2) / 2;
        board::plot(-spare..width + spare, 2 * shown.len() as i64 + 1, marks)
    }

    /// The developments take a thousand signs or more. Those that are only enclosed cost much, so
    /// the root is first caught between limits that answer most of them.
    fn narrowed_root(&self) -> IsolatedRoot {
        let mut root = self.isolated.clone();
        if self.chosen.f.as_polynomial().is_none()
            && root.exact().is_none()
            && let Ok(fans) = fans(&root.f, &root.interval, NARROWED_PLACES)
        {
            root.interval = fans.last().expect("there is a first step").narrowed();
        }
        root
    }

    pub(super) fn developments_step(&self) -> Step {
        let (root, whole) = (self.narrowed_root(), &self.expansion.links[0].quotient);
        let [turning, units] =
            [alternating, unit_fractions].map(|develop| develop(&root, whole, TERMS));
        let sums = |development: &Development| -> Vec<Rat> {
            let sums = development.terms.iter().map(|term| term.sum.clone());
            [whole.clone().into()].into_iter().chain(sums).collect()
        };
        let all = [
            (
                "continued fraction",
                self.convergents.iter().take(TERMS + 1).cloned().collect(),
            ),
            ("alternating", sums(&turning)),
            ("unit fractions", sums(&units)),
        ];
        let first = root.correct_places(&all[0].1[0], 10 * TOP).max(0);
        let top = TOP + 2 * first;
        let runners = all.map(|(name, sums): (&str, Vec<Rat>)| {
            let places = sums.iter().map(|sum| root.correct_places(sum, 3 * top));
            (Tex::from(name), places.collect::<Vec<i64>>())
        });
        let cell = |numbers: &Development, k: usize| {
            numbers
                .terms
                .get(k)
                .map_or(Tex::default(), |term| math!("{}", term.number))
        };
        let rows = (0..turning.terms.len().max(units.terms.len()).min(WRITTEN + 1))
            .map(|k| Row::new(vec![cell(&turning, k), cell(&units, k)]));
        let common = runners
            .iter()
            .map(|runner| runner.1.len() - 1)
            .min()
            .unwrap_or(0)
            .min(5);
        let counts = runners.each_ref().map(|runner| runner.1[common].max(0));
        let score = if matches!(self.future, Future::End) {
            "Like the continued fraction, both end when the root is rational.".to_owned()
        } else {
            format!(
                "After {} their right places number {} and {}, and those of the continued fraction {}; but their denominators grow far faster.",
                tex::count(common, "term", "terms"),
                counts[1],
                counts[2],
                counts[0]
            )
        };
        let caption = prose!(
            "Fourier names two more exact developments: terms that overshoot in turn, and unit fractions that creep up from below. {score}"
        );
        let description =
            "Right places against terms for the continued fraction and the two other developments.";
        let plot = race::plot(&runners, "terms", top).titled("Right places");
        Step::new(
            "Two other developments",
            caption,
            Scene::new(plot, description),
        )
        .formula(self.written(&turning, true))
        .formula(self.written(&units, false))
        .table(Table::new(
            "The number that each term brings in",
            vec!["Alternating".into(), "Unit fractions".into()],
            rows.collect(),
        ))
    }

    fn written(&self, development: &Development, alternates: bool) -> Tex {
        let mut sum = development.whole.to_string();
        let mut factors = Vec::new();
        for (k, term) in development.terms.iter().take(WRITTEN).enumerate() {
            if !alternates {
                factors.clear();
            }
            factors.push(term.number.to_string());
            let sign = if alternates && k % 2 == 1 { '-' } else { '+' };
            sum += &format!(" {sign} \\frac{{1}}{{{}}}", factors.join(" \\cdot "));
        }
        let complete = development.ends && development.terms.len() <= WRITTEN;
        math!(
            "{} = {sum}{}",
            self.chosen.name(),
            if complete { "" } else { " + \\cdots" }
        )
    }
}
