//! What the approximating views share: the choice of a root, and ways to show its digits.

#[cfg(test)]
mod any_equation;
pub mod board;
pub mod bracket;
mod chosen;
pub mod close;
pub mod contest;
pub mod free;
pub mod letters;
pub mod opening;
pub mod orbit;
mod overview;
pub mod race;
pub mod rows;
pub mod score;
#[cfg(test)]
pub mod tests;
pub mod words;

pub use chosen::Chosen;
pub use overview::whole_curve;

use crate::problem::Kind;

/// What a method takes if it asks only for signs and derivatives.
pub const ANY_EQUATION: &[Kind] = &[Kind::Polynomial, Kind::IrrationalPolynomial, Kind::Equation];
/// What it takes if it works on coefficients.
pub const POLYNOMIALS: &[Kind] = &[Kind::Polynomial, Kind::IrrationalPolynomial];
