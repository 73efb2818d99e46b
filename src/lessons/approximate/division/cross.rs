//! Cross multiplication, which checks the division and explains its corrections.

use super::Work;
use crate::algebra::Int;
use crate::figure::{Ink, Scene};
use crate::lessons::Step;
use crate::lessons::approximate::shared::board;
use crate::methods::division::{CrossProduct, digits_of};
use crate::notation::{math, prose};

/// Of the quotient and of the divisor.
const DIGITS: [usize; 2] = [5, 7];

impl Work {
    pub(super) fn cross_step(&self) -> Step {
        let numbers = [&self.division.quotient, &self.division.divisor];
        let [quotient, divisor] = [0, 1].map(|k| {
            let mut digits = digits_of(&numbers[k].mantissa);
            digits.truncate(DIGITS[k]);
            digits
        });
        let [x, y] =
            [&quotient, &divisor].map(|digits| digits.iter().fold(Int::ZERO, |n, &d| n * 10 + d));
        let cross = CrossProduct::of(&x, &y);
        let designated = digits_of(&self.division.rows[0].designated).len();
        let (rows, columns) = (quotient.len() as i64, cross.columns.len() as i64);
        let mut marks = vec![
            board::rule(-2..columns, rows),
            board::rule(-2..columns, rows + 1),
        ];
        for (&q, row) in quotient.iter().zip(0..) {
            for (k, &d) in divisor.iter().enumerate() {
                let column = row + k as i64;
                let ink = if k < designated { Ink::Blue } else { Ink::Red };
                let product = board::text(column..column + 1, row, 6, math!("{q}{{\\cdot}}{d}"));
                marks.push(product.ink(ink).tag(column as usize));
            }
        }
        for (sum, column) in cross.columns.iter().rev().zip(0..) {
            marks.push(
                board::text(column..column + 1, rows, 6, math!("{sum}")).tag(column as usize),
            );
        }
        let product = cross.product.to_string();
        for (digit, column) in product.chars().rev().zip((-1..columns).rev()) {
            marks.push(board::text(
                column..column + 1,
                rows + 1,
                8,
                math!("{digit}"),
            ));
        }
        marks.extend([
            board::text(-3..-1, rows, 5, "sums").ink(Ink::Muted),
            board::text(-3..-1, rows + 1, 5, "carried").ink(Ink::Muted),
        ]);
        // The first column that holds a whole correction of two or more products, if there is one.
        let shown =
            (designated + quotient.len().saturating_sub(1).clamp(1, 3) - 1).min(divisor.len() - 1);
        let red = quotient
            .iter()
            .enumerate()
            .filter(|(i, _)| i + designated <= shown);
        let correction: u32 = red.map(|(i, q)| u32::from(q * divisor[shown - i])).sum();
        let moral = if shown >= designated {
            marks.push(
                board::tint(
                    shown as i64..shown as i64 + 1,
                    0..(shown - designated + 1) as i64,
                )
                .ink(Ink::Gold)
                .bold(),
            );
            format!(
                " The products with later digits of the divisor are the corrections: those marked make ${correction}$."
            )
        } else {
            String::new()
        };
        let dividend = self.dividend_digits();
        let caption = prose!(
            "To check, multiply the leading digits back, a column at a time: ${x} \\times {y} = {product}$, and the dividend begins ${}$.{moral}",
            &dividend[..dividend.len().min(DIGITS[0] + 1)]
        );
        let description = "Every product of a digit of the quotient and a digit of the divisor, in columns, with the column sums and the product.";
        Step::new(
            "Cross multiplication",
            caption,
            Scene::new(board::plot(-3..columns, rows + 2, marks), description),
        )
    }
}
