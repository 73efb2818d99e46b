//! The secant method, with false position as its alternative.

mod lines;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::lessons::approximate::bisection::Bisection;
use crate::lessons::approximate::shared::bracket;
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::bracketing::Rule;
use lines::Lines;

pub const VIEW: View = View {
    name: "secant",
    title: "Secant method",
    summary: "A line through the last two points, with no derivative",
    group: Group::Approximate,
    takes: super::shared::ANY_EQUATION,
    example: "x^3 - 2x - 5",
    keys: &["root", bracket::KEY, "rule"],
    open: View::opener::<Secant>,
};

const RULES: [&str; 2] = ["secant", "false"];

#[derive(Serialize)]
#[serde(untagged)]
enum Secant {
    LastTwo(Box<Lines>),
    FalsePosition(Box<Bisection>),
}

impl Lesson for Secant {
    fn new(request: &Request) -> Result<Secant, Refusal> {
        Ok(match request.choice("rule", &RULES) {
            Some(1) => {
                Secant::FalsePosition(Box::new(Bisection::by_rule(request, Rule::FalsePosition)?))
            }
            _ => Secant::LastTwo(Box::new(Lines::new(request)?)),
        })
    }

    fn steps(&self) -> usize {
        match self {
            Secant::LastTwo(lines) => lines.steps(),
            Secant::FalsePosition(chords) => chords.steps(),
        }
    }

    fn step(&self, index: usize) -> Step {
        let (mut step, rule) = match self {
            Secant::LastTwo(lines) => (lines.step(index), 0),
            Secant::FalsePosition(chords) => (chords.step(index), 1),
        };
        let options = RULES.into_iter().zip(["Secant", "False position"]);
        step.controls
            .insert(0, Control::choice("rule", "", options, rule));
        step
    }

    fn theorem(&self) -> Theorem {
        match self {
            Secant::LastTwo(lines) => lines.theorem(),
            Secant::FalsePosition(chords) => chords.theorem(),
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}
