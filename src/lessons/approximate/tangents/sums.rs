//! The two figures that are written rather than drawn: the table of derivatives, and the digits.

use super::Safe;
use crate::algebra::Rat;
use crate::figure::{Ink, Mark, Plot, Scene, Shape};
use crate::lessons::Step;
use crate::lessons::approximate::shared::{board, words};
use crate::methods::tangents::{Pass, UpdateTable};
use crate::notation::{Tex, math, prose, tex};

/// Of the table of derivatives, in each direction.
const MOST_COLUMNS: usize = 4;
/// An entry of that table with more digits is rounded.
const ENTRY_DIGITS: usize = 9;

/// The value after each pass, with its certain digits marked.
pub(super) fn digits_board(passes: &[Pass]) -> Plot {
    let lines = passes.iter().map(|pass| {
        (
            pass.truncated(),
            (!pass.sign.is_zero()).then(|| pass.further()),
        )
    });
    board::digits(&lines.collect::<Vec<_>>())
}

impl Safe {
    pub(super) fn update_step(&self, pass: &Pass) -> Step {
        let (from, to) = (pass.from.value(), pass.lower.value());
        let step = &to - &from;
        let table = UpdateTable::new(
            self.curve()
                .as_polynomial()
                .expect("this step is planned for a polynomial only"),
            &from,
            &step,
        );
        let [f, a, h] = self.letters().of(["f", "a", "h"]);
        let size = table.sums.len().min(MOST_COLUMNS);
        let partial = size < table.sums.len();
        let sum_row = size as i64 + 1 + i64::from(partial);
        let columns = |j: usize| 3 * j as i64 + 2..3 * j as i64 + 5;
        let entry = |value: &Rat| {
            let digits = if value.significant(ENTRY_DIGITS).value() == *value {
                ENTRY_DIGITS
            } else {
                5
            };
            Tex::math(words::bare(words::about(value, digits)))
        };
        let width = columns(size - 1).end;
        let mut marks = vec![
            board::rule(0..width, 1),
            board::rule(0..width, sum_row),
            board::tint(0..width, sum_row..sum_row + 1).ink(Ink::Gold),
            board::text(0..2, 1, 7, prose!("at ${a}$")).ink(Ink::Muted),
            board::text(0..2, sum_row, 7, prose!("at ${a} + {h}$")).ink(Ink::Muted),
        ];
        for j in 0..size {
            marks.push(board::text(
                columns(j),
                0,
                8,
                Tex::math(tex::derivative(f, j)),
            ));
            marks.push(board::text(columns(j), sum_row, 8, entry(&table.sums[j])).ink(Ink::Red));
            if partial {
                marks.push(board::text(columns(j), sum_row - 1, 8, "$\\vdots$"));
            }
            let row = j as i64 + 1;
            for (i, value) in table.rows[j].iter().take(size).enumerate() {
                // Entries that come from the same derivative share an ink.
                marks.push(
                    board::text(columns(i), row, 8, entry(value))
                        .ink([Ink::Plain, Ink::Blue, Ink::Green, Ink::Purple][(i + j) % 4]),
                );
                if j > 0 && i + 1 < size {
                    let x = 10 * columns(i).end;
                    let arrow = Shape::Arrow(
                        board::point(x + 3, 10 * row - 2),
                        board::point(x - 3, 10 * row + 2),
                    );
                    marks.push(Mark::from(arrow).thin().ink(Ink::Muted));
                }
            }
            if j > 0 {
                let factor = if j == 1 {
                    math!("\\times {h}")
                } else {
                    math!("\\times {h}/{j}")
                };
                marks.push(board::text(0..2, row, 7, factor).ink(Ink::Muted));
            }
        }
        let caption = prose!(
            "No value need be worked out afresh. To move from ${a} = {}$ by the new digits ${h} = {}$, multiply each row into the next, one column to the left, and add the columns.",
            tex::number(&from),
            tex::number(&step),
        );
        let description = "A triangular table whose first row is f and its derivatives at the old value, and whose column sums are the same at the new value.";
        let scene = Scene::new(board::plot(0..width, sum_row + 1, marks), description);
        Step::new("Carrying the derivatives along", caption, scene).formula(math!(
            "{f}({a} + {h}) = {f}({a}) + {h} {f}'({a}) + \\frac{{{h}^2}}{{2}} {f}''({a}) + \\cdots"
        ))
    }

    pub(super) fn result_step(&self) -> Step {
        let last = &self.passes[self.passes.len() - 1];
        let counts: Vec<String> = self
            .passes
            .iter()
            .map(|pass| pass.lower.places.to_string())
            .collect();
        let tangents = tex::count(self.passes.len(), "tangent", "tangents");
        let ending = if last.sign.is_zero() {
            "The root has been hit exactly.".to_owned()
        } else {
            format!(
                "Every digit is proved by a change of sign of ${}$; the last is cut off, not rounded.",
                self.letters().one("f")
            )
        };
        let capped = if self.capped && !last.sign.is_zero() {
            words::CAPPED
        } else {
            ""
        };
        let tally = match counts.as_slice() {
            [only] => format!("One tangent has brought the known places to ${only}$."),
            _ => format!(
                "With {tangents} the places known ran ${}$.",
                counts.join(", ")
            ),
        };
        let caption = prose!("{tally} {ending}{capped}");
        let description = "The value after each tangent, with its certain digits marked: each row has about twice as many as the last.";
        let scene = Scene::new(digits_board(&self.passes), description);
        let root = last.truncated();
        let value = if last.sign.is_zero() {
            tex::number(&root.value())
        } else {
            words::cut_off(&root)
        };
        Step::new("The root", caption, scene)
            .formula(math!("{} = {value}", self.chosen.name()))
            .table(self.passes_table(self.passes.len() - 1))
    }
}
