//! An isolated real root, which the separating methods end with and the approximating ones start
//! from, and what a separation costs.

mod halving;
mod polynomial;
mod root;
#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub use halving::{last_between, last_from, try_last_between, try_last_from};
pub use polynomial::constant_sign;
pub use root::{IsolatedRoot, Undecided};

/// The work a method did, in units that the methods share.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Effort {
    pub intervals: usize,
    /// Of a polynomial at a point, or of a coefficient.
    pub signs: usize,
}

/// A method gave up after [`TooLong::INTERVALS`] intervals. A trace keeps every interval, and
/// their ends lengthen as they shrink, so a longer one could exhaust the memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLong;

impl TooLong {
    /// Enough to part two roots that agree in 1,000 decimal places.
    pub const INTERVALS: usize = 10_000;

    pub fn check(intervals: usize) -> Result<(), TooLong> {
        if intervals > TooLong::INTERVALS {
            return Err(TooLong);
        }
        Ok(())
    }
}
