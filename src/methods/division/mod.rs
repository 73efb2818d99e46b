//! Fourier's ordered division (1831, Book II, XX-XXIII), which divides by the first digits of
//! the divisor and corrects for each later digit only when it begins to matter.
//!
//! A divisor may therefore depend on the quotient. [`Problem`] is h = c / g(h), and two plain
//! numbers are the case of a constant g.

mod problem;
mod recast;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub use problem::Problem;
pub use recast::{Form, Recast, recast};

use crate::algebra::{Decimal, Int, Interval, Rat};

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// How many leading digits of the divisor are divided by; at least 1.
    pub designated: usize,
    /// Of the quotient.
    pub digits: usize,
    /// Designate one more digit whenever the sum test fails (article XXI).
    pub widen: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct Division {
    pub rows: Vec<Row>,
    /// As much of the divisor as the rows have used.
    pub divisor: Decimal,
    /// Cut off, not rounded.
    pub quotient: Decimal,
    /// Nothing is left over.
    pub exact: bool,
}

/// One digit of the dividend brought down.
#[derive(Clone, Debug, Serialize)]
pub struct Row {
    /// The designated divisor.
    pub designated: Int,
    /// The divisor, as far as this row needs it.
    pub divisor: Decimal,
    /// What the quotient so far says of the divisor. If its ends differ in a digit that is
    /// needed, one sign of the equation has settled that digit.
    pub divisor_range: Interval,
    pub partial: Int,
    /// Each digit of the quotient so far, with the later digit of the divisor that it meets.
    pub products: Vec<(u8, u8)>,
    pub correction: Int,
    /// `None` when the row only widens the designated divisor.
    pub digit: Option<Digit>,
    pub remainder: Int,
    /// Including this row's digit.
    pub quotient: Decimal,
}

#[derive(Clone, Debug, Serialize)]
pub struct Digit {
    /// Never too small.
    pub trial: u8,
    pub trial_remainder: Int,
    /// Of the digits so far and the trial digit.
    pub sum: u32,
    pub value: u8,
}

impl Digit {
    /// The sum test: all later corrections together are less than the sum of the digits.
    pub fn passes_sum_test(&self) -> bool {
        self.trial_remainder >= Int::from(self.sum)
    }
}

/// The decimal digits of |n|, the highest first.
pub fn digits_of(n: &Int) -> Vec<u8> {
    let text = n.to_string();
    let digits = text.bytes().filter(u8::is_ascii_digit);
    digits.map(|digit| digit - b'0').collect()
}

/// Where the sum test fails, the digit is checked exactly and lowered as often as need be.
/// Fourier lowers it once at most, which Loewy's notes 59 and 60 show to be wrong.
pub fn divide(problem: &Problem, settings: Settings) -> Division {
    let (exponent, divisor_exponent) = problem.exponents();
    let mut width = settings.designated;
    let first_places = width as i64 - 1 - divisor_exponent;
    let dividend = &problem.dividend * Rat::pow10(first_places - exponent);
    let mut quotient = Decimal {
        mantissa: Int::ZERO,
        places: -exponent - 1,
    };
    let mut found: Vec<u8> = Vec::new();
    let mut rows: Vec<Row> = Vec::new();
    let mut widen_now = false;
    loop {
        let brought = rows.len() as i64;
        let (divisor, divisor_range) = problem.divisor_to(first_places + brought, &quotient.cell());
        let divisor_digits = digits_of(&divisor.mantissa);
        let later = &divisor_digits[width..];
        let designated = &divisor.mantissa / Int::from(10).pow(later.len());
        let leading = dividend.floor_to(brought).mantissa;
        let partial = match rows.last() {
            Some(last) => &last.remainder * 10 + leading % 10,
            None => leading,
        };
        let products: Vec<(u8, u8)> = found
            .iter()
            .copied()
            .zip(later.iter().copied().rev())
            .collect();
        let correction: Int = products.iter().map(|&(q, d)| Int::from(q * d)).sum();
        let mut remainder = &partial - &correction;
        let mut digit = None;
        if std::mem::take(&mut widen_now) {
            width += 1;
        } else {
            let next = next_digit(problem, &quotient, &found, &remainder, &designated);
            remainder -= &designated * next.value;
            quotient = appended(&quotient, next.value);
            found.push(next.value);
            widen_now = settings.widen
                && !next.passes_sum_test()
                && !problem.divisor_ends_at(first_places + (width - settings.designated) as i64);
            digit = Some(next);
        }
        rows.push(Row {
            designated,
            divisor: divisor.clone(),
            divisor_range,
            partial,
            products,
            correction,
            digit,
            remainder,
            quotient: quotient.clone(),
        });
        let exact = problem.quotient.side(&quotient.value()).is_eq();
        if exact || found.len() >= settings.digits {
            return Division {
                rows,
                divisor,
                quotient,
                exact,
            };
        }
    }
}

fn next_digit(
    problem: &Problem,
    quotient: &Decimal,
    found: &[u8],
    corrected: &Int,
    designated: &Int,
) -> Digit {
    let trial = u8::try_from(corrected / designated).map_or(9, |trial| trial.min(9));
    let mut digit = Digit {
        trial,
        trial_remainder: corrected - designated * trial,
        sum: found.iter().chain([&trial]).map(|&q| u32::from(q)).sum(),
        value: trial,
    };
    if !digit.passes_sum_test() {
        let too_large = |q| {
            problem
                .quotient
                .side(&appended(quotient, q).value())
                .is_gt()
        };
        while digit.value > 0 && too_large(digit.value) {
            digit.value -= 1;
        }
    }
    digit
}

fn appended(x: &Decimal, digit: u8) -> Decimal {
    Decimal {
        mantissa: &x.mantissa * 10 + digit,
        places: x.places + 1,
    }
}

/// Multiplication without partial products (article XXI), of which the corrections are the
/// reverse.
#[derive(Clone, Debug, Serialize)]
pub struct CrossProduct {
    /// From the units up: the sum of the products of digits whose places add up to the column's.
    pub columns: Vec<u32>,
    /// The columns with their carries.
    pub product: Int,
}

impl CrossProduct {
    /// Signs are ignored.
    pub fn of(x: &Int, y: &Int) -> CrossProduct {
        let (x, y) = (digits_of(x), digits_of(y));
        let mut columns = vec![0; x.len() + y.len() - 1];
        for (i, a) in x.iter().rev().enumerate() {
            for (column, b) in columns[i..].iter_mut().zip(y.iter().rev()) {
                *column += u32::from(a * b);
            }
        }
        let from_top = columns.iter().rev();
        CrossProduct {
            product: from_top.fold(Int::ZERO, |sum, &column| sum * 10 + column),
            columns,
        }
    }
}
