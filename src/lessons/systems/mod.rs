//! Several equations in two unknowns, as curves and their common points.

pub mod creases;
pub mod elimination;
pub mod newton;
mod plane;
#[cfg(test)]
mod tests;
