//! Real pair or imaginary? Fourier's four parabolas (1831, Book II, XLI-XLVI) and his test by
//! f + f′ (XXXVIII-XL).
//!
//! Here g is the curve in doubt: f, or the derivative in which the pair may be lost.

mod bounds;
mod doubt;
mod enclosure;
mod narrowing;
#[cfg(test)]
mod tests;
mod trap;

use serde::Serialize;

pub use bounds::{bend_bounds, shortened};
pub use doubt::{Doubt, doubts};
pub use enclosure::{Bend, Enclosure, Parabola};
pub use narrowing::decide;
pub use trap::{Gap, Holds, Trap};

use super::fourier::{IndexSeries, SignRow};
use super::isolated::constant_sign;
use crate::algebra::{Interval, Poly, Rat};
use crate::function::Function;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Criterion {
    Parabolas,
    /// By the index of g + g′, for a polynomial with rational coefficients.
    Sum,
}

#[derive(Clone, Debug, Serialize)]
pub struct Decision {
    pub doubt: Doubt,
    pub curve: Function,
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
    /// The arc misses the axis. Only for a polynomial does that show an imaginary pair.
    Lost,
    /// The arc comes too close to the axis to tell whether it touches.
    Undecided,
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
    /// A sign could not be decided, or the limit of rounds was reached.
    GaveUp,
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
    fn on(g: &Function, interval: &Interval, criterion: Criterion) -> Test {
        match criterion {
            Criterion::Sum => {
                let g = g
                    .as_polynomial()
                    .expect("the sum is tested on rational polynomials only");
                Test::Sum(SumTest::on(g, interval))
            }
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
