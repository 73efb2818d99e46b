//! What is real in a series: on which side of the centre, in what form, and in what order.

use std::cmp::Ordering;

use super::branch::Source;
use super::{Branch, Centre, Expansion, Local, SeriesTerm, Written};
use crate::algebra::{ComplexDecimal, Interval, Rat, Sign};
use crate::roots::{COEFFICIENT_DIGITS, Conjugate};

/// Where the letter lies: above or below a finite centre, or toward +∞ or -∞.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Right,
    Left,
}

/// About the argument of T = ρ t^(1/e) on each side, in turns. Left of the centre, an odd root of
/// t is the real one, and an even root of a - c, or of a, is the principal one.
pub(super) fn turns(local: &Local, conjugate: &Conjugate) -> [f64; 2] {
    let step = 0.5 / conjugate.e as f64;
    let left = match local.centre {
        _ if conjugate.e % 2 == 1 => 0.5,
        Centre::Infinity => -step,
        Centre::At(_) => step,
    };
    [conjugate.turn, conjugate.turn + left]
}

/// The sign of T on each side where the root is real, which is where its field and T are.
pub(super) fn signs(local: &Local, conjugate: &Conjugate) -> [Option<Sign>; 2] {
    let e = conjugate.e as i64;
    let [right, left] = turns(local, conjugate).map(|turn| {
        // With γ real, the argument is a whole number of steps of π/e.
        let steps = (turn * 2.0 * e as f64).round() as i64;
        let sign = [Sign::Plus, Sign::Minus][steps.div_euclid(e).rem_euclid(2) as usize];
        (conjugate.embedding.is_real() && steps % e == 0).then_some(sign)
    });
    [right, left.filter(|_| local.has_left_side())]
}

impl Branch {
    /// `None` is undecided, which takes an equation with a coefficient that is not real.
    pub fn reality(&self, side: Side) -> Option<bool> {
        match &self.source {
            Source::Field(root) => Some(root.signs[side as usize].is_some()),
            Source::Constants(root) => root.reality[side as usize],
        }
    }

    pub fn is_real(&self, side: Side) -> bool {
        self.reality(side) == Some(true)
    }

    pub fn is_ever_real(&self) -> bool {
        self.is_real(Side::Right) || self.is_real(Side::Left)
    }

    /// The power of t in a term, and the term's value where |t| = 1 on a side where it is real.
    pub(super) fn real_term(
        &self,
        index: usize,
        side: Side,
        bits: usize,
    ) -> Option<(Rat, Interval)> {
        self.is_real(side).then_some(())?;
        let root = match &self.source {
            Source::Field(root) => root,
            Source::Constants(root) => return root.real_term(index, side, bits),
        };
        let (power, b) = root.family.series.terms.get(index)?;
        let flipped = root.signs[side as usize]? == Sign::Minus && power % 2 != 0;
        let negative = root
            .conjugate
            .embedding
            .accurate(b, 8)
            .re()
            .hi
            .is_negative();
        let size = root.conjugate.ball(b, *power, bits).modulus();
        let value = match negative == flipped {
            true => size,
            false => Interval::new(-size.lo, -size.hi),
        };
        Some((Rat::ratio(*power, self.cycle_length() as i64), value))
    }

    /// As [`Branch::term`], but a root that is real on the left alone has its fractional powers
    /// taken of c - a, or of -a, which makes its coefficients real. Its whole powers follow
    /// suit if `whole` is set.
    pub fn real_form(&self, index: usize, whole: bool) -> SeriesTerm {
        let term = self.term(index);
        let mirrored = !self.is_real(Side::Right) && (whole || !term.exponent.is_integer());
        let real = mirrored.then(|| self.real_term(index, Side::Left, 88));
        let Some((power, value)) = real.flatten() else {
            return term;
        };
        let half_turns = power.abs() * if term.exponent.is_negative() { -1 } else { 1 };
        let turned = match (&self.source, term.coefficient.clone()) {
            (Source::Constants(root), _) => root.mirrored(index),
            (_, Written::Algebraic(c)) => Some(c.turned(&(half_turns / 2)).into()),
            (_, Written::Constant(_)) => unreachable!("a number field has no other constants"),
        };
        let Some(coefficient) = turned else {
            return term;
        };
        SeriesTerm {
            coefficient,
            value: ComplexDecimal {
                re: value.midpoint().significant(COEFFICIENT_DIGITS).trimmed(),
                im: Rat::zero().round_to(0),
            },
            mirrored: true,
            ..term
        }
    }
}

impl Expansion {
    /// How many real roots lie below this one next to the centre; `None` if it is imaginary.
    pub(super) fn rank(&self, index: usize, side: Side) -> Option<usize> {
        self.branches[index].is_real(side).then_some(())?;
        let others = (0..self.branches.len()).filter(|&b| b != index);
        let real = others.filter(|&b| self.branches[b].is_real(side));
        real.map(|b| Some(usize::from(self.order(b, index, side)?.is_lt())))
            .sum()
    }

    /// The first term in which two real roots differ decides which is the larger.
    fn order(&self, first: usize, second: usize, side: Side) -> Option<Ordering> {
        let between = &self.branches[first.min(second) + 1..=first.max(second)];
        let depth = between.iter().map(|branch| branch.shared).min()?;
        let pair = [first, second].map(|index| &self.branches[index]);
        let [e, f] = pair.map(Branch::cycle_length);
        // On the left these two take different values of an odd root, so like terms look unlike.
        if side == Side::Left && e % 2 != f % 2 && e.min(f) > 1 {
            return None;
        }
        let mut bits = 32;
        loop {
            let zero = Rat::zero();
            match pair.map(|branch| branch.real_term(depth, side, bits)) {
                [Some((p, a)), Some((q, b))] if p == q => {
                    if a.hi < b.lo || b.hi < a.lo {
                        return Some(a.lo.cmp(&b.lo));
                    }
                }
                [Some((p, a)), Some((q, _))] if p < q => return Some(a.lo.cmp(&zero)),
                [_, Some((_, b))] => return Some(zero.cmp(&b.lo)),
                [a, None] => return Some(a?.1.lo.cmp(&zero)),
            }
            bits *= 2;
        }
    }
}
