//! One module per view: turns a method's trace into steps of caption, table and scene.
//!
//! To add a view, write a type that implements [`Lesson`], give its module a
//! `pub const VIEW: View`, and list that in [`views`]. The page, the command line and the
//! exports then have it.

mod approximate;
#[cfg(any(test, fuzzing))]
pub mod audit;
pub mod expand;
pub mod handout;
mod heading;
mod inequalities;
mod landmarks;
pub mod memory;
mod request;
pub mod results;
mod see;
mod separate;
mod step;
mod systems;
#[cfg(test)]
mod tests;
mod views;

pub use request::{Request, Settings};
pub use results::{Entry, PolynomialSolution, Results, Solution};
pub use step::{Control, Refusal, Row, Step, Table, Theorem};
pub use views::{Group, VIEWS, View};

use serde::Serialize;

use crate::figure::{Label, Scene, Window};
use crate::notation::{Letter, Tex};

/// A method run on one equation. Steps are built on demand, since a trace may have thousands.
pub trait Lesson: Sized + 'static {
    /// Runs the method.
    fn new(request: &Request) -> Result<Self, Refusal>;

    /// At least 1.
    fn steps(&self) -> usize;

    /// `index` is below [`Lesson::steps`].
    fn step(&self, index: usize) -> Step;

    fn theorem(&self) -> Theorem;

    /// The exact values, for `explain --json`.
    fn trace(&self) -> impl Serialize;

    /// The letters, besides the view's free one, that stay letters in a step's figure.
    fn kept_letters(&self, _index: usize) -> &[Letter] {
        &[]
    }

    /// A step's scene again, with fresh detail for the windows the user has moved to (one entry
    /// per plot) but with its own axes unchanged. Only paths need this: curves resample themselves.
    fn retrace(&self, _index: usize, _windows: &[Option<Window>]) -> Option<Scene> {
        None
    }
}

/// Any [`Lesson`], behind a pointer.
pub trait AnyLesson {
    fn step_count(&self) -> usize;
    fn step_in(&self, index: usize, windows: &[Option<Window>]) -> Step;
    fn statement(&self) -> Theorem;
    fn letters_in(&self, index: usize) -> &[Letter];
    #[cfg(not(target_arch = "wasm32"))]
    fn trace_json(&self) -> serde_json::Result<serde_json::Value>;
}

impl<L: Lesson> AnyLesson for L {
    fn step_count(&self) -> usize {
        self.steps()
    }

    fn step_in(&self, index: usize, windows: &[Option<Window>]) -> Step {
        let mut step = self.step(index);
        if windows.iter().any(Option::is_some)
            && let Some(scene) = self.retrace(index, windows)
        {
            step.scene = scene;
        }
        step
    }

    fn letters_in(&self, index: usize) -> &[Letter] {
        self.kept_letters(index)
    }

    fn statement(&self) -> Theorem {
        self.theorem()
    }

    #[cfg(not(target_arch = "wasm32"))]
    fn trace_json(&self) -> serde_json::Result<serde_json::Value> {
        serde_json::to_value(self.trace())
    }
}

impl From<Tex> for Label {
    fn from(text: Tex) -> Label {
        let spans = text
            .to_spans()
            .into_iter()
            .filter(|span| !span.text.is_empty());
        spans.fold(Label::default(), |label, span| {
            label.with(&span.text, span.italic, span.level)
        })
    }
}

/// Prose, which may hold `$formulas$`.
impl From<&str> for Label {
    fn from(text: &str) -> Label {
        Tex::from(text).into()
    }
}
