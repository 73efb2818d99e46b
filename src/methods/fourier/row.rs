//! Sign rows, the double sign and index series (Fourier 1831, Book I, articles I-XI, XXXI).

use serde::Serialize;

use crate::algebra::{Int, Interval, Poly, Rat, Sign, sign_changes};
use crate::function::{FIRST_BITS, Function};
use crate::methods::isolated::{Undecided, decided_sign};

/// The signs of a function and its derivatives at one point: the highest first, f itself last.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct SignRow(pub(super) Vec<Sign>);

impl SignRow {
    /// One Taylor shift in integers gives a positive multiple of every derivative.
    pub fn at(f: &Poly, x: &Rat) -> SignRow {
        let taylor = f.numer().stretched(&Int::ONE, x.denom());
        let taylor = taylor.shifted(x.numer());
        SignRow(taylor.coefficients().iter().rev().map(Sign::of).collect())
    }

    /// The row of `family`, which is a function followed by its first derivatives.
    pub fn along(family: &[Function], x: &Rat) -> Result<SignRow, Undecided> {
        if let Some(f) = family[0].as_polynomial() {
            let mut row = SignRow::at(f, x);
            row.0.drain(..row.0.len().saturating_sub(family.len()));
            return Ok(row);
        }
        // One series gives most signs at once. A zero, or a value close to it, is asked for alone.
        let (point, bits) = (Interval::point(x.clone()), FIRST_BITS + x.bits());
        let series = family[0].taylor(&point, family.len(), bits);
        let sign = |k: usize| match series.as_ref().and_then(|series| series[k].sign()) {
            Some(sign) => Ok(sign),
            None => decided_sign(&family[k], x),
        };
        (0..family.len())
            .rev()
            .map(sign)
            .collect::<Result<_, _>>()
            .map(SignRow)
    }

    pub fn signs(&self) -> &[Sign] {
        &self.0
    }

    /// The sign of the k-th derivative; zero beyond the degree.
    pub fn of(&self, k: usize) -> Sign {
        self.0.iter().rev().nth(k).copied().unwrap_or(Sign::Zero)
    }

    pub fn has_zero(&self) -> bool {
        self.0.contains(&Sign::Zero)
    }

    /// The row just left of the point: each zero opposes the sign written before it.
    pub fn before(&self) -> SignRow {
        self.filled(Sign::Minus)
    }

    /// The row just right of the point: each zero copies the sign written before it.
    pub fn after(&self) -> SignRow {
        self.filled(Sign::Plus)
    }

    fn filled(&self, side: Sign) -> SignRow {
        let mut last = Sign::Plus;
        let signs = self.0.iter().map(|&sign| {
            last = if sign.is_zero() { last * side } else { sign };
            last
        });
        SignRow(signs.collect())
    }

    /// The number of changes of sign. Zeros are skipped, which gives the count just right of the point.
    pub fn changes(&self) -> usize {
        sign_changes(self.0.iter().copied())
    }

    /// The multiplicity of the point as a root of f, or 0 if it is no root.
    pub fn multiplicity(&self) -> usize {
        self.0.iter().rev().take_while(|s| s.is_zero()).count()
    }

    /// One entry for each pair lost at the point itself: the order of a derivative
    /// that vanishes there, the lowest of its run of zeros.
    pub fn losses(&self) -> Vec<usize> {
        let (before, after) = (self.before(), self.after());
        let (before, after) = (before.running_changes(), after.running_changes());
        let mut orders = Vec::new();
        for (i, sign) in self.0.iter().enumerate() {
            if !sign.is_zero() {
                orders.resize((before[i] - after[i]) / 2, self.0.len() - i);
            }
        }
        orders
    }

    /// The changes from the highest derivative down to each entry.
    fn running_changes(&self) -> Vec<usize> {
        let mut counts = vec![0];
        let mut count = 0;
        for pair in self.0.windows(2) {
            count += usize::from(pair[0].opposes(pair[1]));
            counts.push(count);
        }
        counts
    }
}

/// For each derivative, highest first, the changes of sign lost over an open interval. Each is
/// that derivative's number of roots there, plus an even number.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct IndexSeries(Vec<usize>);

impl IndexSeries {
    /// From the rows at a < b. Zeros are filled from the inside, so the ends never count.
    pub fn between(a: &SignRow, b: &SignRow) -> IndexSeries {
        let (a, b) = (a.after().running_changes(), b.before().running_changes());
        IndexSeries(a.iter().zip(b).map(|(a, b)| a.saturating_sub(b)).collect())
    }

    pub fn on(f: &Poly, interval: &Interval) -> IndexSeries {
        IndexSeries::between(&SignRow::at(f, &interval.lo), &SignRow::at(f, &interval.hi))
    }

    pub fn indices(&self) -> &[usize] {
        &self.0
    }

    /// The index of the k-th derivative; 0 beyond the degree.
    pub fn of(&self, k: usize) -> usize {
        self.0.iter().rev().nth(k).copied().unwrap_or(0)
    }

    /// The lowest derivative with index 1. There is one whenever f's index is not 0.
    pub fn rightmost_one(&self) -> Option<usize> {
        self.0.iter().rev().position(|&index| index == 1)
    }

    /// With 2 taken from the index of every derivative below the k-th.
    pub(super) fn less_a_pair(&self, k: usize) -> IndexSeries {
        let mut indices = self.0.clone();
        for index in indices.iter_mut().rev().take(k) {
            *index -= 2;
        }
        IndexSeries(indices)
    }
}
