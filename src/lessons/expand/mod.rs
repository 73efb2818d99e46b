//! The Expand group: the roots of an equation with a letter, as series in that letter.

mod answer;
mod further;
pub mod locus;
pub mod polygon;
pub mod series;
pub mod shared;

pub use answer::RootSeries;
