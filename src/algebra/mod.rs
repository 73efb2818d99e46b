//! Exact numbers and polynomials. Knows nothing of the rest of the crate.
//!
//! The numbers are [`Int`], [`Rat`] and the [`Number`] of a number field, which [`Exact`] writes in
//! radicals. An [`Interval`] encloses a real number, and a [`Ball`] a complex one. Over any [`Ring`]
//! there are [`Dense`] polynomials in one letter and [`Sparse`] ones in many.

mod ball;
mod decimal;
mod dense;
mod enclosure;
mod exact;
mod factor;
mod field;
mod gcd;
mod interval;
mod kronecker;
mod letter_poly;
mod modular;
mod ops;
mod poly;
mod quadratic;
mod rational;
mod ring;
mod sign;
mod sorting;
mod sparse;
mod subresultant;
#[cfg(test)]
mod tests;
mod zpoly;

pub use ball::Ball;
pub use decimal::Decimal;
pub use dense::Dense;
pub use exact::{Atom, ComplexDecimal, Exact, Product, partly_factored, plain_name};
pub use factor::{Factor, Factorization, Irreducibility};
pub use field::{Field, Number};
pub use gcd::SquareFree;
pub use interval::Interval;
pub use letter_poly::LetterPoly;
pub use poly::Poly;
pub use quadratic::split_square;
pub use rational::{Int, Rat, bit_len, int_gcd};
pub use ring::Ring;
pub use sign::{Sign, sign_changes};
pub use sorting::Sorting;
pub use sparse::{Bivariate, Sparse, Term};
pub use zpoly::ZPoly;
