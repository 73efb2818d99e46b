//! Fixed-point iteration x′ = g(x) (Fourier 1831, Synopsis IX), on any real function. Newton's rule
//! without Fourier's conditions is one choice of g.

mod map;
mod orbit;
#[cfg(test)]
mod tests;
mod verdicts;

pub use map::{Map, Pull};
pub use orbit::{Fate, MOST_DIGITS, Orbit, SETTLED, orbit};
pub use verdicts::{Verdicts, is_leap, workable};
