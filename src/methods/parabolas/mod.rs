//! Real pair or imaginary? Fourier's four parabolas (1831, Book II, XLI-XLVI) and his test by
//! f + f′ (XXXVIII-XL).
//!
//! Here g is the curve in doubt: f, or the derivative in which the pair may be lost.

mod doubt;
mod enclosure;
#[cfg(test)]
mod tests;
mod trap;

use serde::Serialize;

pub use doubt::{Doubt, doubts};
pub use enclosure::{Bend, Enclosure, Parabola};
pub use trap::{Gap, Holds, Trap};

use super::fourier::{IndexSeries, SignRow, cut};
use super::isolated::{IsolatedRoot, constant_sign};
use crate::algebra::{Interval, Poly, Rat};
use crate::progress;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Criterion {
    Parabolas,
    /// By the index of g + g′.
    Sum,
}

#[derive(Clone, Debug, Serialize)]
pub struct Decision {
    pub doubt: Doubt,
    pub curve: Poly,
    /// Never empty. Each but the last narrows the interval.
    pub rounds: Vec<Round>,
    pub verdict: Verdict,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Two real roots, one on either side of the separator.
    Real {
        separator: Rat,
    },
    Double,
    Imaginary,
}

#[derive(Clone, Debug, Serialize)]
pub struct Round {
    pub interval: Interval,
    pub test: Test,
    pub outcome: Outcome,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Test {
    Parabolas(Box<Enclosure>),
    /// g″ cannot be kept from 0 on this interval, so there is no flattest parabola.
    Flat,
    Sum(SumTest),
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// The test gave the verdict.
    Proved,
    /// g and g′ have a common root here.
    CommonRoot,
    /// g″ vanishes where g turns, so the sign of g there was found directly.
    SignAtTurning,
    /// g″ vanishes at an end, which moves inward to here.
    MovedEnd(Rat),
    /// The verdict if this is the last round; otherwise the part where g turns is kept.
    Split(Rat),
}

/// φ = g + g′ equals g where g turns. If φ has no root in the interval, it has there the sign
/// that it shares with g at the right end, and g turns back before reaching the axis.
#[derive(Clone, Debug, Serialize)]
pub struct SumTest {
    pub sum: Poly,
    pub rows: [SignRow; 2],
    pub indices: IndexSeries,
    pub rootless: Option<Rootless>,
}

/// How φ was shown to have no root.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Rootless {
    ByIndex,
    /// The index can stay at 2 for ever.
    ByRange,
}

impl SumTest {
    pub fn on(g: &Poly, interval: &Interval) -> SumTest {
        let sum = g + g.derivative();
        let rows = [&interval.lo, &interval.hi].map(|x| SignRow::at(&sum, x));
        let indices = IndexSeries::between(&rows[0], &rows[1]);
        let rootless = match indices.of(0) {
            0 => Some(Rootless::ByIndex),
            _ => constant_sign(&sum, interval).map(|_| Rootless::ByRange),
        };
        SumTest {
            sum,
            rows,
            indices,
            rootless,
        }
    }
}

impl Test {
    fn on(g: &Poly, interval: &Interval, criterion: Criterion) -> Test {
        match criterion {
            Criterion::Sum => Test::Sum(SumTest::on(g, interval)),
            Criterion::Parabolas => {
                Enclosure::of(g, interval).map_or(Test::Flat, |e| Test::Parabolas(Box::new(e)))
            }
        }
    }

    fn proves(&self) -> Option<Verdict> {
        match self {
            Test::Parabolas(enclosure) => enclosure.parabolas.iter().find_map(Parabola::proves),
            Test::Flat => None,
            Test::Sum(test) => test.rootless.map(|_| Verdict::Imaginary),
        }
    }
}

impl Decision {
    /// Whether f and all its derivatives up to g′ vanish together where g turns. If g touches the
    /// axis and they do not, f loses a pair there.
    pub fn touches_at_root_of(&self, f: &Poly) -> bool {
        let Doubt { order, interval } = &self.doubt;
        let vanishes = |lower: &Poly| turning_point(&self.curve, interval).is_root_of(lower);
        self.verdict == Verdict::Double && f.derivatives()[..*order].iter().all(vanishes)
    }
}

fn turning_point(g: &Poly, interval: &Interval) -> IsolatedRoot {
    IsolatedRoot::new((*g.derivative().square_free()).clone(), interval.clone())
}

/// Settles one of the [`doubts`] about `f`.
pub fn decide(f: &Poly, doubt: &Doubt, criterion: Criterion) -> Decision {
    let g = (0..doubt.order).fold(f.clone(), |g, _| g.derivative());
    let mut interval = doubt.interval.clone();
    let mut rounds = Vec::new();
    let mut first_failure = true;
    let verdict = loop {
        progress::report(rounds.len(), rounds.len() + 1);
        let test = Test::on(&g, &interval, criterion);
        let (outcome, verdict) = if let Some(verdict) = test.proves() {
            (Outcome::Proved, Some(verdict))
        } else if let Some(c) = moved_end(&g, &interval, &test) {
            (Outcome::MovedEnd(c), None)
        } else if std::mem::take(&mut first_failure)
            && let Some((outcome, verdict)) = beyond_splitting(&g, &interval, &test)
        {
            (outcome, Some(verdict))
        } else {
            split(&g, &interval)
        };
        let narrowed = match &outcome {
            Outcome::Split(c) | Outcome::MovedEnd(c) => turning_part(&g, &interval, c),
            _ => interval.clone(),
        };
        rounds.push(Round {
            interval: std::mem::replace(&mut interval, narrowed),
            test,
            outcome,
        });
        if let Some(verdict) = verdict {
            break verdict;
        }
    };
    Decision {
        doubt: doubt.clone(),
        curve: g,
        rounds,
        verdict,
    }
}

/// Fourier's rule for an undecided interval.
fn split(g: &Poly, interval: &Interval) -> (Outcome, Option<Verdict>) {
    let c = cut(interval);
    let verdict = if g.sign_at(&c) != g.sign_at(&interval.lo) {
        let separator = beyond_the_axis(g, interval, &c);
        Some(Verdict::Real { separator })
    } else {
        let turns_here = g.derivative().sign_at(&c).is_zero();
        turns_here.then_some(Verdict::Imaginary)
    };
    (Outcome::Split(c), verdict)
}

/// If there are no parabolas because g″ vanishes at an end: a point that can replace that end.
fn moved_end(g: &Poly, interval: &Interval, test: &Test) -> Option<Rat> {
    let slope = g.derivative();
    let is_flat = |x: &&Rat| matches!(test, Test::Flat) && slope.derivative().sign_at(x).is_zero();
    let end = [&interval.lo, &interval.hi].into_iter().find(is_flat)?;
    let mut c = cut(interval);
    while g.sign_at(&c) != g.sign_at(end) || slope.sign_at(&c) != slope.sign_at(end) {
        c = cut(&Interval::new(end.clone(), c));
    }
    Some(c)
}

/// The part on that side of `c` where g turns.
fn turning_part(g: &Poly, interval: &Interval, c: &Rat) -> Interval {
    let slope = g.derivative();
    if slope.sign_at(c) == slope.sign_at(&interval.hi) {
        Interval::new(interval.lo.clone(), c.clone())
    } else {
        Interval::new(c.clone(), interval.hi.clone())
    }
}

/// A point between two distinct real roots of g, given `c` between them or at one of them.
fn beyond_the_axis(g: &Poly, interval: &Interval, c: &Rat) -> Rat {
    let side = g.sign_at(&interval.lo);
    let (mut interval, mut c) = (interval.clone(), c.clone());
    while !g.sign_at(&c).opposes(side) {
        interval = turning_part(g, &interval, &c);
        c = cut(&interval);
    }
    c
}

/// The two cases that no amount of splitting would settle.
fn beyond_splitting(g: &Poly, interval: &Interval, test: &Test) -> Option<(Outcome, Verdict)> {
    let slope = g.derivative();
    let mut turning = turning_point(g, interval);
    if turning.is_root_of(g) {
        return Some((Outcome::CommonRoot, Verdict::Double));
    }
    if !matches!(test, Test::Flat) || !turning.is_root_of(&slope.derivative()) {
        return None;
    }
    let verdict = if turning.sign_of(g) == g.sign_at(&interval.lo) {
        Verdict::Imaginary
    } else {
        let separator = turning.interval.midpoint();
        Verdict::Real { separator }
    };
    Some((Outcome::SignAtTurning, verdict))
}
