//! Fourier's four parabolas: round an arc in doubt, or round any arc that the user chooses.

mod arc;
mod doubtful;
mod flank;
mod flat;
mod free;
mod scene;
mod sites;
mod steps;
#[cfg(test)]
mod tests;
mod verdict;

use serde::Serialize;

use self::doubtful::Doubtful;
use self::free::Free;
use crate::figure::Action;
use crate::lessons::separate::shared::Ground;
use crate::lessons::{Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::parabolas::{Decision, Doubt, Trap, doubts};
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "parabolas",
    title: "Parabolas",
    summary: "Four parabolas trap an arc, and tell whether it meets the axis",
    group: Group::Separate,
    takes: &[Kind::Polynomial, Kind::IrrationalPolynomial, Kind::Equation],
    example: "x^3 - 7x + 7",
    keys: &["doubt", "test", "runs", "arc", "from", "to"],
    open: View::opener::<Parabolas>,
};

enum Parabolas {
    Doubtful(Box<Doubtful>),
    Free(Box<Free>),
}

/// The letters of this view, each named after its usual one.
struct Symbols {
    /// One bound on the second derivative: the gentler, or on a free arc the lower.
    k: String,
    /// The other bound.
    big_k: String,
    /// A parabola.
    p: String,
    /// The sum of a curve and its slope.
    phi: String,
}

impl Symbols {
    fn new(request: &Request) -> Symbols {
        Symbols {
            k: request.spare(&["k", "m", "\\mu"]),
            big_k: request.spare(&["K", "M", "\\Lambda"]),
            p: request.spare(&["P", "Q", "\\Pi"]),
            phi: request.spare(&["\\varphi", "\\psi", "\\chi"]),
        }
    }
}

#[derive(Serialize)]
#[serde(untagged)]
enum Trace<'a> {
    Doubtful(&'a Decision),
    Free(Option<&'a Trap>),
}

impl Lesson for Parabolas {
    fn new(request: &Request) -> Result<Parabolas, Refusal> {
        let f = request.function()?;
        if f.degree().is_some_and(|degree| degree < 2) {
            let reason =
                "The parabolas enclose an arc that bends, and this graph is a straight line.";
            return Err(Refusal::new(reason).offer("See the line", Action::set("view", "curves")));
        }
        let ground = Ground::of(request, &f)?;
        // A separation that takes too long finds no doubt, but any arc can still be enclosed.
        let doubts = Ground::separate(ground.as_ref(), &f)
            .map_or_else(|_| Vec::new(), |trace| doubts(&f, &trace));
        let is_asked = request.option("arc", |_| Some(())).is_some();
        // Any other function opens on a doubt only if that is about its own roots, or is asked for.
        let opens_on = |first: &Doubt| {
            ground.is_none() || first.order == 0 || request.option("doubt", |_| Some(())).is_some()
        };
        Ok(if is_asked || !doubts.first().is_some_and(opens_on) {
            Parabolas::Free(Box::new(Free::new(
                request,
                f,
                ground.as_ref(),
                !doubts.is_empty(),
            )))
        } else {
            Parabolas::Doubtful(Box::new(Doubtful::new(request, &f, doubts)?))
        })
    }

    fn steps(&self) -> usize {
        match self {
            Parabolas::Doubtful(lesson) => lesson.steps(),
            Parabolas::Free(_) => Free::STEPS,
        }
    }

    fn step(&self, index: usize) -> Step {
        match self {
            Parabolas::Doubtful(lesson) => lesson.step(index),
            Parabolas::Free(lesson) => lesson.step(index),
        }
    }

    fn theorem(&self) -> Theorem {
        match self {
            Parabolas::Doubtful(lesson) => lesson.theorem(),
            Parabolas::Free(_) => Free::theorem(),
        }
    }

    fn trace(&self) -> impl Serialize {
        match self {
            Parabolas::Doubtful(lesson) => Trace::Doubtful(lesson.trace()),
            Parabolas::Free(lesson) => Trace::Free(lesson.trace()),
        }
    }
}
