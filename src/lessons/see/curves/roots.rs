//! The steps about the roots of f: all together, and magnified.

use std::ops::Range;

use super::Curves;
use super::axis::Crowd;
use crate::algebra::Interval;
use crate::figure::{Axis, frame};
use crate::lessons::landmarks::Landmark;
use crate::lessons::{Row, Step, Table};
use crate::notation::{Tex, math, prose, tex};

/// A longer table shows only its beginning.
pub const MOST_ROWS: usize = 60;

/// What the degree leaves besides so many real roots.
fn remainder_sentence(degree: usize, real: usize) -> String {
    let opening = format!(
        "An equation of degree {degree} has {} roots",
        tex::cardinal(degree)
    );
    match (real, degree - real) {
        (_, 0) => format!("An equation of degree {degree} has no more."),
        (0, 2) => format!("{opening}, so both are imaginary."),
        (0, _) => format!("{opening}, so all are imaginary."),
        (_, rest) => format!(
            "{opening}, so the other {} are imaginary.",
            tex::cardinal(rest)
        ),
    }
}

impl Curves {
    pub(super) fn roots_step(&self) -> Step {
        let caption = match &self.solutions {
            Some(solutions) => format!(
                "The roots lie where the curve meets the axis. {}",
                self.findings(solutions)
            ),
            None => self.census(),
        };
        let mut step = Step::new(
            "Where the curve meets the axis",
            caption,
            self.roots_scene(&self.axis),
        );
        step.formulas.extend(self.formula_line(0));
        step.tables
            .extend(self.roots_table(0..self.roots_of(0).len()));
        self.with_search(step)
    }

    /// How many roots of a polynomial are real, and how many are not.
    fn census(&self) -> String {
        let roots = self.roots_of(0);
        let real: usize = roots.iter().map(Landmark::multiplicity).sum();
        let mut sentences = vec![match roots {
            [] => "The curve never meets the axis, so no root is real.".to_owned(),
            [root] => format!(
                "The curve meets the axis once, at the root ${} {}$.",
                self.x,
                root.equals()
            ),
            _ => format!(
                "The curve meets the axis at {} points, and each is a root.",
                tex::cardinal(roots.len())
            ),
        }];
        sentences.extend((real > roots.len()).then(|| {
            format!(
                "Where it is level on the axis the root counts more than once, which makes {} real roots.",
                tex::cardinal(real)
            )
        }));
        sentences.extend(
            self.family[0]
                .degree()
                .map(|degree| remainder_sentence(degree, real)),
        );
        sentences.join(" ")
    }

    /// `None` without a root.
    pub(super) fn roots_table(&self, shown: Range<usize>) -> Option<Table> {
        let row = |i: usize| {
            let root = &self.roots_of(0)[i];
            let cells = vec![
                math!("{}_{{{}}}", self.x, i + 1),
                Tex::math(root.brief()),
                root.order()
                    .map_or_else(|| "none".into(), |order| math!("{order}")),
            ];
            Row::new(cells).tag(i)
        };
        let mut rows: Vec<Row> = shown.clone().take(MOST_ROWS).map(row).collect();
        rows.extend((shown.len() > MOST_ROWS).then(Row::gap));
        let head = vec!["Root".into(), "Value".into(), "Multiplicity".into()];
        (!rows.is_empty()).then(|| Table::new("Real roots", head, rows))
    }

    pub(super) fn close_up_step(&self, crowd: &Crowd) -> Step {
        let outcome = if crowd.holds_crowd {
            "Magnified, some come apart, and others still look like one."
        } else {
            "Magnified, they come apart."
        };
        let caption = prose!(
            "On a wider, even scale {} roots look like one, for they span only about ${}$. {outcome}",
            tex::cardinal(crowd.members.len()),
            tex::rounded(&crowd.span.width(), 2),
        );
        self.closer_look(
            caption,
            frame::padded(&crowd.span, 50),
            crowd.members.clone(),
        )
    }

    pub(super) fn wall_step(&self, index: usize, window: &Interval) -> Step {
        let caption = prose!(
            "At the root ${}_{{{}}} {}$ the curve bends so sharply that the whole picture hides its shape. Magnified, it is seen to cross the axis smoothly.",
            self.x,
            index + 1,
            self.roots_of(0)[index].equals(),
        );
        self.closer_look(caption, window.clone(), index..index + 1)
    }

    fn closer_look(&self, caption: Tex, window: Interval, shown: Range<usize>) -> Step {
        let axis = Axis::new(window).named(Tex::math(&self.x));
        let mut step = Step::new("A closer look", caption, self.roots_scene(&axis));
        step.tables.extend(self.roots_table(shown));
        step
    }
}
