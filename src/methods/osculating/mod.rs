//! Contact of the second and higher orders (Fourier 1831, Book II, XXXI-XXXIV), on any real
//! function.

mod orders;
mod parabolas;
#[cfg(test)]
mod tests;

pub use orders::{Run, contacts, run, taylor, taylor_terms};
pub use parabolas::{Step, TwoSided, square_root, two_sided};

/// Places carried beyond those that a step can get right.
const GUARD: i64 = 6;
