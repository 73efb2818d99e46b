//! Solves algebraic equations exactly and shows how, one step at a time.
//!
//! The crate is the engine of a web page and of the `subtangent` command.
//! `docs/architecture.md` has the code map.

// Only the native build with the `web` feature sees every caller, so only it can judge dead code.
#![cfg_attr(
    any(not(feature = "web"), target_arch = "wasm32"),
    allow(dead_code, unused_imports)
)]

mod algebra;
#[cfg(not(target_arch = "wasm32"))]
pub mod cli;
mod figure;
#[allow(dead_code)]
mod function;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
#[doc(hidden)]
pub mod harness;
mod lessons;
mod link;
mod methods;
mod notation;
#[allow(dead_code)]
mod problem;
mod progress;
mod roots;
mod subject;
#[cfg(test)]
mod testing;
#[cfg(feature = "web")]
pub mod web;
