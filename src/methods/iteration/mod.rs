//! Fixed-point iteration x′ = g(x) (Fourier 1831, Synopsis IX). Newton's rule without Fourier's
//! conditions is one choice of g.

#[cfg(test)]
mod tests;

use serde::Serialize;

use super::isolated::IsolatedRoot;
use crate::algebra::{Interval, Poly, Rat, Sign, SquareFree};

/// Exact iterates would multiply in length by the degree at every step, so each is rounded to
/// the first of these numbers of digits that keeps its next move clear of the rounding.
const DIGITS: [usize; 4] = [12, 24, 48, MOST_DIGITS];
pub const MOST_DIGITS: usize = 96;
/// The next move is at least this many times the error of rounding.
const CLEAR: i64 = 1_000_000;
/// An orbit still undecided after this many steps is said to wander.
pub const MOST_STEPS: usize = 200;
/// Steps that agree to this many digits are tested for a root nearby.
const SETTLED: i64 = 8;
/// An orbit escapes when it is this many powers of ten beyond its start and the roots.
const FAR: i64 = 9;

/// g = above / below. Its fixed points are roots of the equation.
#[derive(Clone, Debug, Serialize)]
pub struct Map {
    pub above: Poly,
    pub below: Poly,
}

impl Map {
    /// x − f(x)/m, where m is not zero.
    pub fn fixed_slope(f: &Poly, m: &Rat) -> Map {
        Map {
            above: Poly::from_ints(&[0, 1]) - f.scaled(&m.recip()),
            below: Poly::from_ints(&[1]),
        }
    }

    /// −(lower terms) / (aₙ xⁿ⁻¹).
    pub fn rearranged(f: &Poly) -> Map {
        let x = Poly::from_ints(&[0, 1]);
        let below = x.pow(f.degree().saturating_sub(1)).scaled(&f.leading());
        Map {
            above: &below * x - f,
            below,
        }
    }

    /// x − f(x)/f′(x).
    pub fn newton(f: &Poly) -> Map {
        let below = f.derivative();
        Map {
            above: &below * Poly::from_ints(&[0, 1]) - f,
            below,
        }
    }

    /// `None` at a pole.
    pub fn at(&self, x: &Rat) -> Option<Rat> {
        let below = self.below.eval(x);
        (!below.is_zero()).then(|| self.above.eval(x) / below)
    }

    /// `None` if even [`MOST_DIGITS`] would blur the move from `x`.
    fn shortened(&self, x: &Rat) -> Option<Rat> {
        let mut roundings = DIGITS.iter().map(|&digits| x.significant(digits).value());
        roundings.find(|short| {
            let blur = (short - x).abs() * CLEAR;
            self.at(short)
                .is_none_or(|next| (next - short).abs() >= blur)
        })
    }

    /// g′; `None` at a pole.
    pub fn slope_at(&self, x: &Rat) -> Option<Rat> {
        let value = self.at(x)?;
        let change = self.above.derivative().eval(x) - value * self.below.derivative().eval(x);
        Some(change / self.below.eval(x))
    }

    /// Decided by exact signs at a simple root of the equation that the map was made from.
    pub fn pull(&self, root: &mut IsolatedRoot) -> Pull {
        // g = x − d/below, where d vanishes at the root, so that g′ = 1 − d′/below there.
        let rise = (&self.below * Poly::from_ints(&[0, 1]) - &self.above).derivative();
        let below = root.sign_of(&self.below);
        if below.is_zero() {
            return Pull::Pole;
        }
        let mut slope_less =
            |n: i64| root.sign_of(&(self.below.scaled(&Rat::int(1 - n)) - &rise)) * below;
        match [-1, 0, 1].map(&mut slope_less) {
            [Sign::Minus, ..] => Pull::SpiralOut,
            [Sign::Zero, ..] | [.., Sign::Zero] => Pull::Neutral,
            [_, Sign::Minus, _] => Pull::SpiralIn,
            [_, Sign::Zero, _] => Pull::Flat,
            [.., Sign::Minus] => Pull::StairsIn,
            _ => Pull::StairsOut,
        }
    }
}

/// What a map does near a root, by its slope there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Pull {
    /// Below −1.
    SpiralOut,
    /// Between −1 and 0.
    SpiralIn,
    Flat,
    /// Between 0 and 1.
    StairsIn,
    /// Above 1.
    StairsOut,
    /// −1 or 1.
    Neutral,
    /// The map's denominator vanishes at the root.
    Pole,
}

impl Pull {
    pub fn attracts(self) -> bool {
        matches!(self, Pull::SpiralIn | Pull::Flat | Pull::StairsIn)
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Orbit {
    /// The start, then each value rounded.
    pub values: Vec<Rat>,
    /// How many of the first values no rounding has touched.
    pub exact: usize,
    /// The orbit ends because [`MOST_DIGITS`] are too few to go on.
    pub blurred: bool,
    pub fate: Fate,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fate {
    /// The last value is in this narrow interval, and so, by a change of sign, is a root.
    Settles(Interval),
    /// The last value came this many steps before. 1 means that rounding has swallowed the step.
    Cycles(usize),
    /// The last value is far beyond every root.
    Escapes,
    /// g has a pole at the last value.
    Undefined,
    Wanders,
}

/// Follows `map` from `start`. `f` has the roots of the equation, each once.
pub fn orbit(f: &SquareFree, map: &Map, start: &Rat) -> Orbit {
    let reach = super::cauchy::Bounds::of(f).closed().including(start);
    let far = reach.magnitude().max(Rat::one()) * Rat::pow10(FAR);
    let least = f
        .numer()
        .without_zero_roots()
        .1
        .reversed()
        .root_bound_bits();
    let tiny = Rat::pow10(-(least as i64) / 3 - 1 - SETTLED);
    // Newton's rule, for one, comes back from any distance.
    let (above, below) = (&map.above, &map.below);
    let returns =
        above.degree() == below.degree() + 1 && above.leading().abs() < below.leading().abs();
    let mut values = vec![start.clone()];
    let (mut exact, mut blurred) = (1, false);
    let fate = loop {
        let x = &values[values.len() - 1];
        if f.sign_at(x).is_zero() {
            break Fate::Settles(Interval::point(x.clone()));
        }
        let Some(next) = map.at(x) else {
            break Fate::Undefined;
        };
        let Some(short) = map.shortened(&next) else {
            let last = next.significant(MOST_DIGITS).value();
            let settled = root_nearby(f, &tiny, std::slice::from_ref(&last), &last);
            values.push(last);
            blurred = true;
            break settled.map_or(Fate::Cycles(1), Fate::Settles);
        };
        exact += usize::from(exact == values.len() && short == next);
        let next = short;
        let settled = root_nearby(f, &tiny, &values, &next);
        let repeat = values.iter().rev().position(|earlier| *earlier == next);
        let escaped = next.abs() > far && !returns;
        values.push(next);
        match (settled, repeat) {
            (Some(interval), _) => break Fate::Settles(interval),
            (None, Some(back)) => break Fate::Cycles(back + 1),
            _ if escaped => break Fate::Escapes,
            _ if values.len() > MOST_STEPS => break Fate::Wanders,
            _ => {}
        }
    };
    Orbit {
        values,
        exact,
        blurred,
        fate,
    }
}

/// A narrow interval that holds a root and the last two values, if they are closing in.
/// `tiny` is far below every root but 0.
fn root_nearby(f: &Poly, tiny: &Rat, values: &[Rat], next: &Rat) -> Option<Interval> {
    if f.sign_at(next).is_zero() {
        return Some(Interval::point(next.clone()));
    }
    let x = values.last()?;
    let before = values.len().checked_sub(2).map(|k| (x - &values[k]).abs());
    if next != x && Some((next - x).abs()) >= before {
        return None;
    }
    // Values that tend to 0 never agree in their digits.
    let interval = if f.coefficient(0).is_zero() && next.abs() < *tiny {
        Interval::around(&Rat::zero(), tiny)
    } else {
        Interval::around(next, &Rat::pow10(next.decimal_exponent() + 1 - SETTLED))
    };
    let crosses = || f.sign_at(&interval.lo) * f.sign_at(&interval.hi) != Sign::Plus;
    (interval.contains(x) && crosses()).then_some(interval)
}
