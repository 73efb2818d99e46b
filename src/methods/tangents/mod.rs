//! Fourier's two-sided tangent method (*Analyse des équations déterminées*, 1831, Book II).
//!
//! [`prepare`] narrows a separated root until tangents are safe, [`Feet`] is one step of the
//! construction, and [`passes`] is the rule that computes exact digits only. All of it works
//! on any real function. Where no arc about the root is safe, [`fans`] takes over; that part is
//! not Fourier's.

mod digits;
mod fan;
mod lines;
mod prepare;
mod safety;
#[cfg(test)]
mod tests;

pub use digits::{Pass, UpdateTable, passes};
pub use fan::{Fan, fans};
pub use lines::{End, ErrorLaw, Extraction, Feet, Shape, rounds};
pub use prepare::{Cause, Finish, Preparation, prepare};
pub use safety::{Evidence, Examined, Safety};
