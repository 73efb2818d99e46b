//! The digits of a point, where some must be printed.

use super::Point;
use crate::algebra::{Decimal, Rat};

impl Point {
    /// Correctly rounded. A number that cannot be told from a tie gets one digit more, which shows
    /// that, and one that cannot be told from 0 is given as 0.
    pub fn printed(&self, digits: usize) -> Decimal {
        let value = self.rounded(digits).or_else(|| self.rounded(digits + 1));
        value.unwrap_or_else(|| Rat::zero().significant(digits))
    }
}
