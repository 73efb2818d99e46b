//! The Separate group: methods that put each real root in an interval of its own.

pub mod cascade;
pub mod cases;
pub mod descartes;
pub mod fourier;
pub mod parabolas;
pub mod shared;
pub mod sturm;
