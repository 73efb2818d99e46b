//! The division in words, one digit to a step.

use super::Work;
use crate::algebra::Int;
use crate::lessons::approximate::shared::{rows, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::division::{self, Digit};
use crate::notation::{Tex, math, prose, tex};

/// Products that a correction spells out.
const MOST_PRODUCTS: usize = 8;

impl Work {
    pub(super) fn start_step(&self) -> Step {
        let first = &self.division.rows[0];
        let later = if self.is_variable() {
            "Each later digit is allowed for by a *correction*. Those digits are not known yet, but the quotient will supply each before it is needed."
        } else {
            "Each later digit is allowed for by a *correction*, but only when it begins to matter."
        };
        let caption = prose!(
            "Leave out the decimal points, and divide by ${}$ alone, the start of the divisor. This is the *designated* divisor. {later}",
            first.designated
        );
        Step::new("The designated divisor", caption, self.paper(None))
    }

    pub(super) fn row_step(&self, index: usize, name: Option<String>) -> Step {
        let row = &self.division.rows[index];
        let (designated, corrected) = (&row.designated, &row.partial - &row.correction);
        let lead = match index {
            0 if !self.form.known.mantissa.is_zero() => {
                format!(
                    "Trials gave the first digits, up to the upright bar. For the next, start with ${corrected}$."
                )
            }
            0 => format!("Start with ${corrected}$."),
            _ => format!(
                "Bring down ${}$ and take off the correction ${}$, to get ${corrected}$.",
                self.brought(index),
                row.correction
            ),
        };
        let (title, caption) = match &row.digit {
            None => (
                prose!("A wider divisor"),
                prose!(
                    "{lead} Write no digit this time, but designate ${}$ from now on: larger remainders pass the sum test more often.",
                    self.division
                        .rows
                        .get(index + 1)
                        .map_or(designated, |next| &next.designated)
                ),
            ),
            Some(digit) => (
                match name {
                    Some(name) => math!("{name} = {}", self.so_far(index)),
                    None => prose!("Quotient ${}$", self.so_far(index)),
                },
                prose!(
                    "{lead} Taking away ${} \\times {designated}$ leaves ${}$. {}",
                    digit.trial,
                    digit.trial_remainder,
                    verdict(digit, &row.remainder, index == 0)
                ),
            ),
        };
        let mut step = Step::new(title, caption, self.paper(Some(index)));
        if index > 0 {
            let mut products: Vec<String> = row
                .products
                .iter()
                .map(|(q, d)| format!("{q} \\cdot {d}"))
                .collect();
            if products.len() > MOST_PRODUCTS {
                products.splice(
                    MOST_PRODUCTS - 2..products.len() - 1,
                    ["\\cdots".to_owned()],
                );
            }
            step = step.formula(prose!(
                "Correction: ${} = {}$",
                products.join(" + "),
                row.correction
            ));
        }
        if self.is_variable() && index > 0 {
            step = step.formula(divisor_note(row));
        }
        step.table(self.table(index))
    }

    pub(super) fn table(&self, current: usize) -> Table {
        let row = |i: usize| {
            let row = &self.division.rows[i];
            let mut cells = vec![math!("{}", row.partial), math!("{}", row.correction)];
            match &row.digit {
                None => cells.push("widen".into()),
                Some(digit) => cells.extend([
                    if digit.value == digit.trial {
                        math!("{}", digit.value)
                    } else {
                        math!("{} \\to {}", digit.trial, digit.value)
                    },
                    math!(
                        "{} {} {}",
                        digit.trial_remainder,
                        if digit.passes_sum_test() { "\\ge" } else { "<" },
                        digit.sum
                    ),
                ]),
            }
            Row::new(cells)
        };
        let head = ["Into", "Less", "Digit", "Sum test"]
            .map(Tex::from)
            .to_vec();
        rows::latest("The digits so far", head, current + 1, current, &row)
    }
}

/// The first one gives the test its name.
fn verdict(digit: &Digit, remainder: &Int, is_first: bool) -> String {
    let (trial, sum) = (digit.trial, digit.sum);
    let named = if is_first {
        " This comparison is the *sum test*."
    } else {
        ""
    };
    if digit.passes_sum_test() {
        return format!(
            "That is at least the sum of the quotient's digits, ${sum}$, so ${trial}$ is certain.{named}"
        );
    }
    let check = if digit.value == trial {
        "An exact check confirms it.".to_owned()
    } else {
        format!(
            "An exact check lowers it to ${}$, which leaves ${remainder}$.",
            digit.value
        )
    };
    format!(
        "That is less than the sum of the quotient's digits, ${sum}$, so ${trial}$ is in doubt.{named} {check}"
    )
}

/// Where the divisor's next digit comes from, when it depends on the quotient.
fn divisor_note(row: &division::Row) -> Tex {
    let (range, divisor) = (&row.divisor_range, &row.divisor);
    if range.hi.floor_to(divisor.places) == range.lo.floor_to(divisor.places) {
        return prose!(
            "The quotient so far makes the divisor ${}$",
            words::cut_off(divisor)
        );
    }
    let [lo, hi] = [
        range.lo.floor_to(divisor.places + 1),
        range.hi.ceil_to(divisor.places + 1),
    ];
    prose!(
        "The quotient so far puts the divisor between ${}$ and ${}$; one sign of the equation settles it as ${}$",
        tex::decimal(&lo),
        tex::decimal(&hi),
        words::cut_off(divisor)
    )
}
