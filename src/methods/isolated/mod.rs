//! An isolated real root, which the separating methods end with and the approximating ones start
//! from, and what a separation costs.

mod halving;
mod polynomial;
mod real_poly;
mod root;
#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub use halving::{last_between, last_from, try_last_between, try_last_from};
pub use polynomial::constant_sign;
pub use real_poly::RealPoly;
pub use root::{IsolatedRoot, Undecided, changes_sign, decided_sign};

/// The work a method did, in units that the methods share.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Effort {
    pub intervals: usize,
    /// How many signs were evaluated, of a function at a point or of a coefficient.
    pub signs: usize,
}

/// A method gave up after [`TooLong::INTERVALS`] intervals. A trace keeps every interval, and
/// their ends lengthen as they shrink, so a longer one could exhaust the memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLong;

impl TooLong {
    /// Enough to part two roots that agree in 1,000 decimal places.
    pub const INTERVALS: usize = 10_000;

    /// An interval counts this many times if a coefficient is irrational, since each sign then
    /// needs enclosures.
    pub const IRRATIONAL_COST: usize = 20;

    pub fn check(intervals: usize) -> Result<(), TooLong> {
        if intervals > TooLong::INTERVALS {
            return Err(TooLong);
        }
        Ok(())
    }
}

/// Why a method on a polynomial stopped before its end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Halt {
    TooLong,
    Undecided(Undecided),
    /// The algebra of the constants met a coefficient that cannot be told from 0, or grew too long.
    Algebra,
}

impl Halt {
    /// With rational coefficients every sign is exact, so only the length can stop a method.
    pub fn rational(self) -> TooLong {
        assert_eq!(self, Halt::TooLong, "a rational polynomial has exact signs");
        TooLong
    }
}

impl From<TooLong> for Halt {
    fn from(_: TooLong) -> Halt {
        Halt::TooLong
    }
}

impl From<Undecided> for Halt {
    fn from(undecided: Undecided) -> Halt {
        Halt::Undecided(undecided)
    }
}
