//! Entry points for the benchmarks. They are public only so that a driver can reach them.

pub mod input;
pub mod lesson;
pub mod series;
pub mod solver;

pub use crate::subject::include_all as include_all_subjects;
