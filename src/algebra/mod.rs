//! Exact numbers and polynomials. Knows nothing of the rest of the crate.

mod ball;
mod bivariate;
mod decimal;
mod enclosure;
mod factor;
mod field;
mod gcd;
mod interval;
mod kronecker;
mod modular;
mod nested;
mod ops;
mod poly;
mod rational;
mod sign;
mod sorting;
mod surd;
#[cfg(test)]
mod tests;
mod zpoly;

pub use ball::Ball;
pub use bivariate::{Bivariate, Term};
pub use decimal::Decimal;
pub use factor::{Factor, Factorization, Irreducibility};
pub use field::{Field, Number, polynomial_sum, trimmed};
pub use gcd::SquareFree;
pub use interval::Interval;
pub use nested::Nested;
pub use poly::Poly;
pub use rational::{Int, Rat, bit_len, int_gcd};
pub use sign::{Sign, sign_changes};
pub use sorting::Sorting;
pub use surd::{Surd, split_square};
pub use zpoly::ZPoly;
