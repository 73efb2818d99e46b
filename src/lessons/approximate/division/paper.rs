//! The division laid out as on paper.

use super::Work;
use crate::algebra::Int;
use crate::figure::{Ink, Label, Mark, Scene};
use crate::lessons::approximate::shared::board;

use crate::methods::division;
use crate::notation::{Tex, math, prose};

/// The columns left of the digits, where each line is named.
const NAMES: std::ops::Range<i64> = -6..-1;
const DIVIDEND_ROW: i64 = 3;
const ROWS: i64 = 11;
pub(super) fn length(n: &Int) -> i64 {
    n.to_string().len() as i64
}

fn name(row: i64, words: impl Into<Label>) -> Mark {
    board::text(NAMES, row, 8, words).ink(Ink::Muted)
}

impl Work {
    /// The digit of the dividend that a later row brings down.
    pub(super) fn brought(&self, index: usize) -> Int {
        let rows = &self.division.rows;
        &rows[index].partial - &rows[index - 1].remainder * 10
    }

    /// The columns that the longest line needs.
    fn width(&self) -> i64 {
        let rows = &self.division.rows;
        let start = length(&rows[rows.len() - 1].designated).max(length(&rows[0].partial));
        (start + rows.len() as i64).max(10)
    }

    /// The digits of the dividend that the rows bring down.
    pub(super) fn dividend_digits(&self) -> String {
        let rows = &self.division.rows;
        let later = (1..rows.len()).map(|i| self.brought(i).to_string());
        rows[0].partial.to_string() + &later.collect::<String>()
    }

    fn dividend(&self) -> Vec<Mark> {
        let mut marks = vec![
            name(DIVIDEND_ROW, "dividend"),
            board::rule(NAMES.start..self.width(), DIVIDEND_ROW).ink(Ink::Muted),
        ];
        marks.extend(board::spelled(0, DIVIDEND_ROW, &self.dividend_digits()));
        marks
    }

    /// The finished quotient above what it comes to.
    pub(super) fn answer(&self, equality: Tex) -> Scene {
        let (last, columns) = (
            &self.division.rows[self.division.rows.len() - 1],
            NAMES.start..self.width(),
        );
        let mut marks = [self.heading(last, true, false), self.dividend()].concat();
        marks.push(board::text(columns.clone(), DIVIDEND_ROW + 3, 12, equality).ink(Ink::Green));
        let description = "The divisor, the quotient and the dividend, with the result below them.";
        Scene::new(board::plot(columns, DIVIDEND_ROW + 5, marks), description)
    }

    /// The paper at a row, or before the first.
    pub(super) fn paper(&self, index: Option<usize>) -> Scene {
        let rows = &self.division.rows;
        let (first, row) = (length(&rows[0].partial), &rows[index.unwrap_or(0)]);
        let mut marks = [self.heading(row, index.is_some(), true), self.dividend()].concat();
        let mut line = DIVIDEND_ROW + 1;
        // The row before stays in view, so that its remainder is seen to lead on.
        for i in index.map_or(0..0, |index| index.saturating_sub(1)..index + 1) {
            let (row, end, current) = (&rows[i], first + i as i64, Some(i) == index);
            let mut write = |words: Tex, number: &Int, taken: Option<Ink>| {
                let start = end - length(number);
                let ink = if current {
                    taken.unwrap_or(Ink::Plain)
                } else {
                    Ink::Muted
                };
                let digits = format!("{}{number}", if taken.is_some() { "-" } else { " " });
                marks.push(name(line, words).ink(ink));
                marks.extend(board::spelled(start - 1, line, &digits).map(|digit| digit.ink(ink)));
                marks.extend(
                    taken.map(|_| board::rule(end - length(&row.partial)..end, line + 1).ink(ink)),
                );
                line += 1;
            };
            if i > 0 && current {
                write(prose!("bring down {}", self.brought(i)), &row.partial, None);
                write("correction".into(), &row.correction, Some(Ink::Red));
            }
            if let Some(digit) = &row.digit {
                if i > 0 {
                    write(
                        if current {
                            Tex::default()
                        } else {
                            "before".into()
                        },
                        &(&row.partial - &row.correction),
                        None,
                    );
                }
                let product = math!("{} \\times {}", digit.value, row.designated);
                write(product, &(&row.designated * digit.value), Some(Ink::Blue));
            }
            if current {
                write("remainder".into(), &row.remainder, None);
            }
            if current {
                let from = if i > 0 { end - 1 } else { 0 };
                marks.push(
                    board::tint(from..end, DIVIDEND_ROW..DIVIDEND_ROW + 1)
                        .ink(Ink::Gold)
                        .bold(),
                );
            }
        }
        let description = "The division as on paper: divisor and quotient above, with lines joining the digits whose products make the correction, and the subtractions below.";
        let height = if index.is_some() {
            ROWS
        } else {
            DIVIDEND_ROW + 1
        };
        Scene::new(
            board::plot(NAMES.start..self.width(), height, marks),
            description,
        )
    }

    /// The divisor above the quotient, with the pairs of digits that the correction multiplies.
    fn heading(&self, row: &division::Row, begun: bool, lit: bool) -> Vec<Mark> {
        let designated = length(&row.designated);
        let known = if self.is_variable() {
            &row.divisor
        } else {
            &self.division.divisor
        };
        let mut marks = vec![
            name(0, "divisor"),
            name(2, "quotient"),
            board::tint(0..designated, 0..1).ink(Ink::Blue),
        ];
        let pairs = if lit { row.products.len() as i64 } else { 0 };
        let digits = board::spelled(0, 0, &known.mantissa.to_string()).zip(0..);
        marks.extend(digits.map(|(digit, k)| match k - designated {
            ..0 => digit.ink(Ink::Blue),
            k if k < pairs => digit.ink(Ink::Red).tag((pairs - 1 - k) as usize),
            _ => digit,
        }));
        if self.is_variable() && lit {
            marks.extend(
                board::spelled(length(&known.mantissa), 0, "?")
                    .map(|unknown| unknown.ink(Ink::Muted)),
            );
        }
        if begun {
            let found = row.quotient.mantissa.to_string();
            let digits = board::spelled(designated, 2, &found).zip(0..);
            marks.extend(digits.map(|(digit, k)| {
                if k < pairs {
                    digit.ink(Ink::Red).tag(k as usize)
                } else {
                    digit
                }
            }));
            let end = designated + found.len() as i64;
            let new = if lit { designated + pairs } else { designated };
            marks.extend((new < end).then(|| board::tint(new..end, 2..3).ink(Ink::Green).bold()));
        }
        marks.extend((0..pairs).map(|k| {
            let [below, above] = [k, pairs - 1 - k].map(|k| 10 * (designated + k) + 5);
            Mark::segment(board::point(below, 21), board::point(above, 9))
                .thin()
                .ink(Ink::Red)
                .tag(k as usize)
        }));
        marks
    }
}
