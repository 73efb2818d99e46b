//! Enclosures of an expression and of its derivatives: interval arithmetic that rounds outward.
//!
//! Everything is written once, for either kind of [`Float`]: doubles, which are quick, and
//! [`Big`] numbers of any precision and a far wider range.

mod bessel;
mod big;
mod bounds;
mod elementary;
mod float;
mod program;
mod recent;
mod series;
#[cfg(test)]
mod tests;

pub use big::Big;
pub use bounds::Bounds;
pub use float::Float;
pub use program::{Demand, Program};
