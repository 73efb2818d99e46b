//! The series itself, and what came of it.

use super::{Recurrent, circles};
use crate::algebra::Rat;
use crate::figure::{Action, Glyph, Ink, Mark, Scene, Shape, Side};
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
        let [p, k] = self.letters.of(["P", "k"]);
        let mut marks = vec![
            board::text(0..2, 0, 7, math!("{k}")).ink(Ink::Muted),
            board::text(2..8, 0, 7, math!("{p}_{k}")).ink(Ink::Muted),
            board::text(12..18, 0, 7, math!("{p}_{{{k}+1}} / {p}_{k}")).ink(Ink::Muted),
            board::rule(0..18, 1),
        ];
        let multipliers = self.multipliers();
        for (k, term) in terms.iter().enumerate() {
            let row = k as i64 + 1;
            let quotient = (k < last).then(|| match &first.estimates[k] {
                Some(estimate) => {
                    self.brief(&estimate.product, |x| words::bare(words::about(x, 6)))
                }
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
            marks.push(board::text(2..8, row, 8, self.brief(term, tex::brief)).ink(ink));
            marks.extend(quotient.map(|quotient| board::text(12..18, row, 8, quotient)));
            marks.extend(factor.map(|factor| {
                let times = math!(
                    "{{\\times}}\\, {}",
                    words::operand(match factor.significant(6).value() == *factor {
                        true => tex::number(factor),
                        false => words::cut_off(&factor.truncate_to(5 - factor.decimal_exponent())),
                    })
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
        let origin = self.origin();
        let roots = if self.scale.degree() + usize::from(self.origin_is_root) < self.degree {
            "the roots, each taken once"
        } else {
            "the roots"
        };
        let definition = if self.shift.is_zero() {
            format!("Let ${p}_{k}$ be the sum of the ${k}$-th powers of {roots}.")
        } else {
            format!(
                "Measure every root from ${origin}$, by taking ${origin}$ off it, and let ${p}_{k}$ be the sum of the ${k}$-th powers of {roots}."
            )
        };
        let aside = if self.origin_is_root {
            format!(" The root ${origin}$ is plain from the equation, and is set aside.")
        } else {
            String::new()
        };
        let recurrence = match degree {
            1 => "The coefficients give each term from the one before.".to_owned(),
            _ => format!(
                "The coefficients give the first terms, and each later one from the {} before it.",
                tex::cardinal(degree)
            ),
        };
        let caption = prose!(
            "{definition}{aside} {recurrence} Now divide each term by the one before, and watch these quotients."
        );
        let rule = multipliers
            .into_iter()
            .zip(1..)
            .map(|(c, back)| (c, format!("{p}_{{{k}-{back}}}")));
        let description = "A column of power sums with the quotient of each by the one before. The last is worked out from those above it.";
        let step = Step::new(
            "A series from the coefficients",
            caption,
            Scene::new(board::plot(0..18, last as i64 + 2, marks), description),
        );
        let unknown = self.shifted_unknown();
        step.formula(math!("{p}_{k} = {}", words::sum(rule.collect())))
            .formula(prose!(
                "From ${} = 0$",
                words::polynomial(&self.scale, &unknown)
            ))
    }

    /// The unknown as measured from the origin, for a formula.
    pub(super) fn shifted_unknown(&self) -> String {
        if self.shift.is_zero() {
            self.x.clone()
        } else {
            format!(
                "({})",
                tex::sum([(Rat::one(), self.x.clone()), (-&self.shift, String::new())])
            )
        }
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
                .expect("each circle reached has a step")
                + 2;
            let cells = match self.finding(circle) {
                Some(finding) => {
                    found += if finding.accuracy.is_found() {
                        circle.roots.len()
                    } else {
                        0
                    };
                    let (re, im) = circle
                        .roots
                        .iter()
                        .max()
                        .cloned()
                        .expect("a circle has a root");
                    let name = Mark::from(Shape::Note((re + &self.shift, im)))
                        .ink(Ink::Red)
                        .side(Side::Above);
                    plane.panels[0]
                        .marks
                        .push(name.label(Tex::math(&finding.roots)).tag(k));
                    vec![Tex::math(&finding.roots), finding.accuracy.brief().into()]
                }
                None => vec![prose!(
                    "{} not found",
                    tex::count(circle.roots.len(), "root", "roots")
                )],
            };
            rows.push(Row::new(cells).tag(k).on_click(Action::set("step", step)));
        }
        if self.origin_is_root {
            let origin = Tex::math(self.origin());
            let dot = Mark::foot(&self.shift, Glyph::Solid).ink(Ink::Blue);
            plane.panels[0]
                .marks
                .push(dot.label(origin.clone()).side(Side::Below));
            rows.push(Row::new(vec![origin, "exact, and set aside".into()]));
        }
        let further = if reached < self.circles.len() {
            " Series of higher orders would go on to the roots nearer the origin."
        } else {
            ""
        };
        let caption = prose!("{}{further}", self.tally(found));
        let scene = Scene::new(
            plane,
            "The roots in the complex plane, each on a circle about the origin.",
        );
        let head = vec!["Estimate".into(), "Right digits".into()];
        Step::new("What the series found", caption, scene)
            .table(Table::new("Compared with the true roots", head, rows))
            .controls(
                (0..reached)
                    .find(|&k| self.is_hopeless(k) && !self.is_found(k))
                    .map(|k| self.remedy(&self.circles[k])),
            )
    }

    fn is_found(&self, index: usize) -> bool {
        let finding = self.finding(&self.circles[index]);
        finding.is_some_and(|finding| finding.accuracy.is_found())
    }

    /// What it comes to if so many of the roots in the series were found.
    fn tally(&self, found: usize) -> String {
        let (degree, origin, length) = (self.scale.degree(), self.origin(), self.length);
        let score = match (found, self.origin_is_root) {
            (0, false) => {
                format!("With {length} quotients each, the series have not singled out any root.")
            }
            (0, true) => format!(
                "The root ${origin}$ was set aside. With {length} quotients each, the series have not singled out any other."
            ),
            (_, false) if degree == 1 => {
                return "The quotients have given the one root.".to_owned();
            }
            (_, true) if degree == 1 => {
                return format!(
                    "The root ${origin}$ was set aside, and the quotients have given the other one."
                );
            }
            (_, false) if found == degree => {
                format!("With {length} quotients each, the series have come near every root.")
            }
            (_, true) if found == degree => format!(
                "The root ${origin}$ was set aside. With {length} quotients each, the series have come near every other root."
            ),
            (_, false) => format!(
                "With {length} quotients each, the series have come near {found} of the {degree} roots."
            ),
            (_, true) => format!(
                "The root ${origin}$ was set aside. With {length} quotients each, the series have come near {found} of the other {degree} roots."
            ),
        };
        let moral = if found == 0 {
            "They need roots whose distances from the origin differ clearly."
        } else {
            "The method gives no bound on the error. It does best where the roots' distances from the origin, drawn as circles, differ most."
        };
        format!("{score} {moral}")
    }
}
