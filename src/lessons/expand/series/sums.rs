//! The steps that compare partial sums with the true roots.

use super::Series;
use crate::algebra::Rat;
use crate::figure::{Action, Scene};
use crate::lessons::expand::shared::{self, approximate, complex};
use crate::lessons::{Control, Row, Step, Table};
use crate::methods::heger::{Branch, Centre, Trial};
use crate::notation::{Tex, math, prose, tex};

/// Partial sums compared in one table.
const MOST_SUMS: usize = 8;

impl Series {
    pub(super) fn chosen(&self) -> &Branch {
        &self.expansion.branches[self.branch]
    }

    pub(super) fn branch_control(&self) -> Option<Control> {
        shared::branch_control(&self.writer, self.expansion.branches.len(), self.branch)
    }

    /// The value of s under the slider, unless it is at the centre or an even root of the letter
    /// forbids it.
    fn slider_place(&self) -> Option<Rat> {
        let equation = &self.subject.equation;
        let allowed = equation.letter_root % 2 == 1 || !self.value.is_negative();
        // A rounded s would pass for a place beside the centre.
        (allowed && !self.is_at_centre()).then(|| equation.place_of(&self.value))
    }

    fn is_at_centre(&self) -> bool {
        matches!(&self.writer.centre, Centre::At(c) if c.cmp_rational(&self.value).is_eq())
    }

    /// The chosen root under the slider. The best sum at hand tells which root is meant.
    pub(super) fn trial(&self, count: usize) -> Option<Trial<'_>> {
        let count = if self.converges_at(&self.value) {
            self.terms
        } else {
            count
        };
        (self.expansion).trial(
            self.branch,
            count,
            &self.slider_place()?,
            self.subject.singular(),
        )
    }

    /// "a = 0.6", in prose.
    pub(super) fn at(&self) -> String {
        format!("${} = {}$", self.writer.a, tex::number(&self.value))
    }

    pub(super) fn sum_step(&self, count: usize, scene: Scene) -> Step {
        let (w, branch) = (&self.writer, self.chosen());
        let (root, reached) = (w.root(self.branch), count.min(branch.known()));
        let term = (reached == count).then(|| w.term(branch, count - 1));
        let added = match &term {
            None if reached == 0 => format!("The root ${root} = 0$ has no terms."),
            None => format!("The series of ${root}$ has already ended."),
            Some(term) if count == 1 => {
                format!("The first term of ${root}$ is ${}$.", w.brief(term))
            }
            Some(term) => format!("The next term of ${root}$ is ${}$.", w.brief(term)),
        };
        let (verdict, table) = match self.trial(count) {
            Some(trial) => self.compared(trial, reached),
            None if self.is_at_centre() => {
                let advice = format!(
                    "Drag ${}$ off the centre to compare the sum with the root.",
                    w.a
                );
                (advice, None)
            }
            None => {
                let advice = format!(
                    "At {} the sum cannot be compared with a root: drag ${}$ elsewhere.",
                    self.at(),
                    w.a
                );
                (advice, None)
            }
        };
        let title = prose!("The sum of {}", tex::count(count, "term", "terms"));
        let line = w.series(branch, count, 4);
        let mut step =
            Step::new(title, prose!("{added} {verdict}"), scene).formula(math!("{root} = {line}"));
        if let Some(term) = term {
            let written = w.terms(std::slice::from_ref(&term));
            if !line.contains(written.trim_start_matches('-')) {
                step = step.formula(prose!("Term {count} is ${written}$"));
            }
            if term.coefficient.as_rational().is_none_or(|c| c.bits() > 24) {
                let decimal = approximate(&term.value, 6);
                step = step.formula(prose!(
                    "The coefficient of term {count} is about ${decimal}$."
                ));
            }
        }
        step.formulas.extend(w.definitions(&branch.named()));
        step.tables.extend(table);
        let notch = Rat::pow10(self.near.width().decimal_exponent() - 2);
        let slider = Control::slider(
            "value",
            Tex::math(&w.a),
            &self.value,
            self.near.clone(),
            notch,
        );
        let solve = Control::Button {
            label: "Solve here".into(),
            // Elsewhere a lone name on the left is a label, unless it is made the unknown.
            action: Action::set("view", "curves")
                .and("unknown", self.unknown.name())
                .and(
                    &format!("let.{}", self.letter.name()),
                    self.value.to_plain(),
                ),
        };
        let equation = &self.subject.equation;
        let whole_powers = equation.letter_root == 1 && equation.unknown_root == 1;
        step.controls(self.branch_control())
            .controls([slider])
            .controls(whole_powers.then_some(solve))
    }

    /// How near the sum of `reached` terms comes, in words and in a table with the sums before it.
    fn compared(&self, mut trial: Trial, reached: usize) -> (String, Option<Table>) {
        let (branch, at) = (self.chosen(), self.at());
        let Some(last) = trial.compare(reached) else {
            return (String::new(), None);
        };
        let s = self.subject.singular().and(self.slider_place());
        let radius = self.radius.as_ref();
        let remainder = s.and_then(|s| self.expansion.local.remainder(branch, &s, radius));
        // A bound stays one only if it is rounded up.
        let bound = |count: usize| {
            let bound = remainder
                .as_ref()?
                .after(count)
                .filter(|bound| !bound.is_zero())?;
            Some(tex::rounded(
                &bound.ceil_to(1 - bound.decimal_exponent()).value(),
                2,
            ))
        };
        let imaginary = !trial.root_is_real();
        let root = match (trial.own, imaginary) {
            (true, _) => "the true root",
            (false, true) => "the nearest imaginary root",
            (false, false) => "the nearest real root",
        };
        let verdict = match &last.error {
            _ if branch.is_complete(reached) => {
                "No term is left out, so the sum is the root itself.".to_owned()
            }
            None => format!("At {at} the sum is too near {root} to tell them apart."),
            Some(error) => {
                let warning = if self.converges_at(&self.value) {
                    ""
                } else {
                    " Convergence is certain only in the shaded part, so here more terms need not help."
                };
                format!(
                    "At {at} the sum misses {root} by about ${}$.{warning}",
                    tex::rounded(error, 2)
                )
            }
        };
        let digits = if imaginary || !last.sum.1.is_zero() {
            4
        } else {
            8
        };
        // No bound is found with irrational coefficients.
        let columns = 3 + usize::from(self.subject.equation.is_rational());
        let row = |count: usize| {
            let found = trial.compare(count)?;
            let size = |size: Option<String>| size.map_or_else(|| "–".into(), Tex::math);
            let exact = branch.is_complete(count).then(|| "0".to_owned());
            let mut cells = vec![
                math!("{count}"),
                Tex::math(complex(&found.sum, digits)),
                size(exact.or(found.error.map(|error| tex::rounded(&error, 2)))),
                size(bound(count)),
            ];
            cells.truncate(columns);
            Some(Row::new(cells).current(count == reached))
        };
        let first = (reached + 1).saturating_sub(MOST_SUMS).max(1).min(reached);
        let mut rows: Vec<Row> = (first..=reached).filter_map(row).collect();
        let value = Tex::math(complex(&last.root, digits));
        let mut cells = vec!["Root".into(), value];
        cells.resize(columns, Tex::default());
        rows.push(Row::new(cells));
        let head = ["Terms", "Sum", "Error", "Bound"].map(Tex::from)[..columns].into();
        let title = match bound(reached) {
            Some(_) => prose!("At {at}, rounded, with a proved bound on the error"),
            None => prose!("At {at}, rounded"),
        };
        (verdict, Some(Table::new(title, head, rows)))
    }
}
