//! The fast certified solver. Knows no history and no words.
//!
//! Floats and truncated integers carry an error bound wherever they decide anything, and precision
//! rises until the bound allows the decision.

mod algebraic;
mod complex;
mod dyadic;
mod evaluate;
mod exact;
mod heights;
mod limbs;
mod real;
#[cfg(test)]
mod tests;

pub use algebraic::{Algebraic, AllRoots, COEFFICIENT_DIGITS, Conjugate, Embedding};
pub use complex::{ComplexRoot, Printed, complex_roots};
pub use exact::{ExactForms, exact_forms};
pub use heights::Heights;
pub use real::{RealRoot, real_roots};

/// Bits of relative accuracy that nearly always settle how `digits` digits round.
fn bits_for(digits: usize) -> i64 {
    digits as i64 * 3322 / 1000 + 8
}

/// The least e with n <= 2^e.
fn log2_above(n: usize) -> i64 {
    n.next_power_of_two().ilog2().into()
}
