//! What the approximating views share: the choice of a root, and ways to show its digits.

pub mod board;
mod chosen;
pub mod close;
pub mod letters;
pub mod opening;
pub mod orbit;
mod overview;
pub mod race;
pub mod rows;
#[cfg(test)]
pub mod tests;
pub mod words;

pub use chosen::Chosen;
pub use overview::whole_curve;
