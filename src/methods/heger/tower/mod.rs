//! The method of envelopes over fractions in some letters, with roots adjoined as they are needed.
//!
//! It needs only exact arithmetic, a test for zero and a way to solve a determining equation, which
//! a [`Ground`] supplies. The letters are the user's own in `letters`, and stand for π and its like
//! in `constants`.

mod budget;
mod field;
mod stem;

pub use budget::{Budget, OutOfWork};
pub use field::{Coefficient, Factors, Field};
pub use stem::{Column, Found, Ground, Solution, Stem, centred};
