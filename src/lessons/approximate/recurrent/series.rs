//! The series itself, and what came of it.

use super::{Recurrent, circles};
use crate::algebra::Rat;
use crate::figure::{Action, Ink, Mark, Scene, Shape, Side};
use crate::lessons::approximate::shared::{board, words};
use crate::lessons::{Row, Step, Table};
use crate::notation::{Tex, math, prose, tex};

/// Terms on the board.
const WRITTEN: usize = 9;

impl Recurrent {
    /// What each earlier term is multiplied by, the nearest first.
    fn multipliers(&self) -> Vec<Rat> {
        self.scale
            .coefficients()
            .into_iter()
            .rev()
            .skip(1)
            .map(|c| -c)
            .collect()
    }

    pub(super) fn series_step(&self) -> Step {
        let (degree, first) = (self.scale.degree(), &self.derived[0]);
        let terms = &first.terms[..first.terms.len().min(WRITTEN)];
        let last = terms.len() - 1;
        let mut marks = vec![
            board::text(0..2, 0, 7, "$k$").ink(Ink::Muted),
            board::text(2..8, 0, 7, "$P_k$").ink(Ink::Muted),
            board::text(12..18, 0, 7, "$P_{k+1} / P_k$").ink(Ink::Muted),
            board::rule(0..18, 1),
        ];
        let multipliers = self.multipliers();
        for (k, term) in terms.iter().enumerate() {
            let row = k as i64 + 1;
            let quotient = (k < last).then(|| match &first.estimates[k] {
                Some(estimate) => Tex::math(words::bare(words::about(&estimate.product, 6))),
                None => "none".into(),
            });
            let factor = multipliers
                .get((last - k).wrapping_sub(1))
                .filter(|_| degree <= last);
            let ink = if k == last && degree <= last {
                Ink::Red
            } else if factor.is_some() {
                Ink::Blue
            } else {
                Ink::Plain
            };
            marks.push(board::text(0..2, row, 7, math!("{k}")).ink(Ink::Muted));
            marks.push(board::text(2..8, row, 8, Tex::math(tex::brief(term))).ink(ink));
            marks.extend(quotient.map(|quotient| board::text(12..18, row, 8, quotient)));
            marks.extend(factor.map(|factor| {
                let times = math!(
                    "{{\\times}}\\, {}",
                    words::operand(words::bare(words::about(factor, 6)))
                );
                board::text(8..12, row, 7, times).ink(Ink::Blue)
            }));
        }
        if degree <= last {
            let row = last as i64 + 1;
            marks.push(
                board::tint(2..12, row - degree as i64..row)
                    .ink(Ink::Blue)
                    .thin(),
            );
            marks.push(board::text(8..12, row, 7, "their sum").ink(Ink::Red));
        }
        let roots = match (self.shift.is_zero(), self.reduced) {
            (true, false) => "the roots".to_owned(),
            (true, true) => "the distinct roots other than $0$".to_owned(),
            (false, _) => format!(
                "the roots' distances from ${}$, with their signs",
                tex::number(&self.shift)
            ),
        };
        let before = if degree == 1 {
            "the one".to_owned()
        } else {
            format!("the {}", tex::count(degree, "term", "terms"))
        };
        let caption = prose!(
            "Let $P_k$ be the sum of the $k$-th powers of {roots}. No root need be known for this: the coefficients give each term from {before} before it. Now watch the quotients."
        );
        let rule = multipliers
            .into_iter()
            .zip(1..)
            .map(|(c, back)| (c, format!("P_{{k-{back}}}")));
        let description = "A column of power sums with the quotient of each by the one before. The last is worked out from those above it.";
        let step = Step::new(
            "A series from the coefficients",
            caption,
            Scene::new(board::plot(0..18, last as i64 + 2, marks), description),
        );
        let unknown = if self.shift.is_zero() {
            self.x.clone()
        } else {
            format!(
                "({})",
                tex::sum([(Rat::one(), self.x.clone()), (-&self.shift, String::new())])
            )
        };
        step.formula(math!("P_k = {}", words::sum(rule.collect())))
            .formula(math!("{} = 0", words::polynomial(&self.scale, &unknown)))
    }

    pub(super) fn summary_step(&self) -> Step {
        let reached = self.stages.last().map_or(0, |stage| stage.1 + 1);
        let (mut rows, mut found) = (Vec::new(), 0);
        let mut plane = circles::plane(&self.circles, &self.shift, None);
        for (k, circle) in self.circles.iter().enumerate().take(reached) {
            let step = self
                .stages
                .iter()
                .rposition(|stage| stage.1 == k)
                .unwrap_or(0)
                + 2;
            let cells = match self.finding(circle) {
                Some(finding) => {
                    found += if finding.digits > 0 {
                        circle.roots.len()
                    } else {
                        0
                    };
                    let (re, im) = circle.roots.iter().max().cloned().unwrap_or_default();
                    let name = Mark::from(Shape::Note((re + &self.shift, im)))
                        .ink(Ink::Red)
                        .side(Side::Above);
                    plane.panels[0]
                        .marks
                        .push(name.label(Tex::math(&finding.roots)).tag(k));
                    vec![Tex::math(&finding.roots), finding.digits_in_words().into()]
                }
                None => vec![prose!(
                    "{} not found",
                    tex::count(circle.roots.len(), "root", "roots")
                )],
            };
            rows.push(Row::new(cells).tag(k).on_click(Action::set("step", step)));
        }
        let degree = self.scale.degree();
        let tally = match found {
            0 => "have not found any root".to_owned(),
            _ if found == degree => "have found every root, from the largest down".to_owned(),
            _ => format!("have come near {found} of the {degree} roots"),
        };
        let further = if reached < self.circles.len() {
            " Series of higher orders would go on to the smaller roots."
        } else {
            ""
        };
        let caption = prose!(
            "With {} quotients each, the series {tally}. These estimates come with no bound on their error: the further apart the circles, the better they are.{further}",
            self.length
        );
        let scene = Scene::new(
            plane,
            "The roots in the complex plane, each on a circle about the origin.",
        );
        let head = vec!["Estimate".into(), "Right digits".into()];
        Step::new("What the series found", caption, scene)
            .table(Table::new("Compared with the true roots", head, rows))
            .controls(
                self.circles
                    .iter()
                    .find(|circle| circle.is_crowded())
                    .map(|circle| self.remedy(circle)),
            )
    }
}
