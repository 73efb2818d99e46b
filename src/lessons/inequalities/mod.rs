//! The Inequalities group: sign charts in one unknown, and Fourier's Book VII in several.

pub mod chart;
pub mod descent;
pub mod region;
mod shared;
#[cfg(test)]
mod tests;
