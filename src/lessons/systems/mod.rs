//! Several equations in two unknowns as curves and their common points, and linear ones in more.

pub mod creases;
pub mod elimination;
mod gauss;
pub mod newton;
mod plane;
#[cfg(test)]
mod tests;
