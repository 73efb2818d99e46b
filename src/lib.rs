//! Solves equations exactly and shows how, one step at a time.
//!
//! ```
//! let question = subtangent::parse("x^3 = 2x + 5")?.digits(20);
//! let answer = question.solve()?;
//! assert_eq!(answer.real[0].value, "2.0945514815423265915");
//! assert_eq!(answer.imaginary_pairs, Some(1));
//!
//! let lesson = question.lesson("fourier")?;
//! println!("{}", lesson.to_text());
//! # Ok::<(), subtangent::Error>(())
//! ```
//!
//! [`parse`] gives a [`Question`], which yields an [`Answer`], a [`Series`] or a [`Lesson`]. Every
//! root is certified, and every printed digit is correctly rounded.
//!
//! The crate is also the engine of a web page and of the `subtangent` command.
//! `docs/architecture.md` has the code map.

// The standard sort is the tests' own witness; elsewhere clippy.toml bars it.
#![cfg_attr(test, allow(clippy::disallowed_methods))]
// An impossible case says why it is impossible, through `expect`.
#![cfg_attr(not(any(test, fuzzing)), warn(clippy::unwrap_used))]
// Only the native build with the `web` feature sees every caller, so only it can judge dead code.
#![cfg_attr(
    any(not(feature = "web"), target_arch = "wasm32"),
    allow(dead_code, unused_imports)
)]

mod algebra;
mod api;
mod chart;
#[cfg(not(target_arch = "wasm32"))]
pub mod cli;
mod figure;
mod function;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
#[doc(hidden)]
pub mod harness;
mod lessons;
mod link;
mod methods;
mod notation;
mod problem;
mod progress;
mod roots;
mod search;
mod subject;
mod systems;
#[cfg(test)]
mod testing;
#[cfg(feature = "web")]
pub mod web;

pub use api::{
    Answer, ComplexRoot, Error, Figure, Handout, Lesson, Number, Optimum, Point, Question, Range,
    RealRoot, Region, Searched, Series, SeriesRoot, SeriesTerm, Undecided, decode, parse, views,
};
