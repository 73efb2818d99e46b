//! The WebAssembly module that the benchmarks load. It hands `subtangent::harness` to JavaScript,
//! so that the page's own modules need not.

#![allow(
    missing_docs,
    reason = "each item is documented where the library defines it"
)]

use subtangent::harness::{self, input, lesson, series, solver};
use wasm_bindgen::prelude::wasm_bindgen;

fn main() {
    harness::include_all_subjects();
}

#[wasm_bindgen]
pub fn refusal(text: &str, two_letters: bool) -> Option<String> {
    input::refusal(text, two_letters)
}

#[wasm_bindgen]
pub fn open_lesson(fragment: &str) -> Option<usize> {
    lesson::open_lesson(fragment)
}

#[wasm_bindgen]
pub struct SeriesTask(series::SeriesTask);

#[wasm_bindgen]
impl SeriesTask {
    pub fn read(equation: &str, at: &str, terms: usize) -> SeriesTask {
        SeriesTask(series::SeriesTask::read(equation, at, terms))
    }

    pub fn keep(&mut self, unknown: &str, main: &str) {
        self.0.keep(unknown, main);
    }

    pub fn expand(&self) -> Option<String> {
        self.0.expand()
    }

    pub fn show(&self, view: &str) -> Option<usize> {
        self.0.show(view)
    }
}

#[wasm_bindgen]
pub struct SolverTask(solver::SolverTask);

#[wasm_bindgen]
impl SolverTask {
    pub fn read(text: &str) -> Option<SolverTask> {
        solver::SolverTask::read(text).map(SolverTask)
    }

    pub fn solve(&self, digits: usize, with_complex: bool) -> String {
        self.0.solve(digits, with_complex)
    }
}
