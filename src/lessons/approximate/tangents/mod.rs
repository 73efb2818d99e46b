//! Fourier's two-sided tangents on a chosen root, and Newton's rule without his conditions.

mod construction;
mod digits;
mod free;
mod narrowing;
mod rounds;
mod sums;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::Interval;
use crate::figure::Action;
use crate::lessons::approximate::shared::{Chosen, opening};
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::tangents::{Extraction, Finish, Pass, Preparation, passes, prepare, rounds};
use crate::notation::prose;
use crate::problem::Kind;
use free::Free;

pub const VIEW: View = View {
    name: "tangents",
    title: "Tangents",
    summary: "Newton's tangents made safe, with digits that double",
    group: Group::Approximate,
    takes: &[Kind::Polynomial],
    example: "x^3 - 2x - 5",
    keys: &["root", "newton", "start"],
    open: View::opener::<Tangents>,
};

const MODES: [&str; 2] = ["safe", "free"];
/// Of the construction, before the rule of exact digits takes over.
const ROUNDS: usize = 3;
/// A longer narrowing is shown by its first and last intervals.
const NARROWINGS: usize = 6;

#[derive(Serialize)]
#[serde(untagged)]
enum Tangents {
    Safe(Box<Safe>),
    Free(Box<Free>),
}

#[derive(Serialize)]
struct Safe {
    #[serde(skip)]
    chosen: Chosen,
    separated: Interval,
    prepared: Preparation,
    /// The arc, then the limits after each round of the construction.
    rounds: Vec<Interval>,
    extraction: Option<Extraction>,
    passes: Vec<Pass>,
    /// Fewer digits were computed than were asked for.
    #[serde(skip)]
    capped: bool,
    #[serde(skip)]
    stages: Vec<Stage>,
}

enum Stage {
    Choice,
    Reduction(usize),
    Narrowing(usize),
    /// How the preparation ended.
    Finish,
    Outer,
    Tangent,
    Parallel,
    Secant,
    WrongEnd,
    Again,
    Law,
    Extraction,
    Pass(usize),
    /// The table for this pass.
    Update(usize),
    Result,
}

impl Lesson for Tangents {
    fn new(request: &Request) -> Result<Tangents, Refusal> {
        if request.choice("newton", &MODES) == Some(1) {
            return Ok(Tangents::Free(Box::new(Free::new(request)?)));
        }
        request.polynomial()?;
        let watch = Action::set("newton", "free");
        let chosen = Chosen::new(request)
            .map_err(|refusal| refusal.offer("Watch Newton's rule look for one", watch))?;
        Ok(Tangents::Safe(Box::new(Safe::new(chosen, request)?)))
    }

    fn steps(&self) -> usize {
        match self {
            Tangents::Safe(safe) => safe.stages.len(),
            Tangents::Free(free) => free.steps(),
        }
    }

    fn step(&self, index: usize) -> Step {
        let (mut step, mode) = match self {
            Tangents::Safe(safe) => (safe.step(index).controls(safe.chosen.control()), 0),
            Tangents::Free(free) => (free.step(index), 1),
        };
        let options = MODES.into_iter().zip(["Fourier's rule", "Free start"]);
        step.controls
            .insert(0, Control::choice("newton", "", options, mode));
        step
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "Where $f'$ and $f''$ keep their signs, an arc lies on one side of each of its tangents. So the tangent \
                 at the end where $f$ and $f''$ agree in sign meets the axis between that end and the root. No part \
                 of the arc is steeper, so its parallel from the other end falls short of the root too. By Taylor's \
                 theorem the two feet are at most $M w^2$ apart, where $w$ is the old width and $M$ the greatest \
                 $|f''|$ over twice the least $|f'|$."
            ),
            source: "Fourier, *Analyse des équations déterminées* (1831), Book II, articles I–XVIII and XXIV–XXX".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

impl Safe {
    fn new(chosen: Chosen, request: &Request) -> Result<Safe, Refusal> {
        let isolated = chosen.isolated()?;
        let prepared = prepare(&isolated);
        let (f, goal) = (&prepared.f, chosen.goal(request));
        let (extraction, passes) = match &prepared.finish {
            Finish::Ready { lower, k } => {
                (Extraction::of(f, &lower.cell()), passes(f, lower, *k, goal))
            }
            _ => (None, Vec::new()),
        };
        let asked = chosen.places(request.digits);
        let mut safe = Safe {
            rounds: prepared
                .arc
                .as_ref()
                .map_or(Vec::new(), |arc| rounds(f, arc, ROUNDS)),
            capped: passes.last().is_some_and(|last| last.lower.places < asked),
            separated: isolated.interval,
            stages: Vec::new(),
            chosen,
            prepared,
            extraction,
            passes,
        };
        safe.stages = safe.plan();
        Ok(safe)
    }

    fn plan(&self) -> Vec<Stage> {
        use Stage::*;
        let mut stages = vec![Choice];
        stages.extend((0..self.prepared.reductions.len()).map(Reduction));
        let count = self.prepared.narrowing.len();
        let shown = |&k: &usize| k < NARROWINGS / 2 || k + NARROWINGS / 2 >= count;
        stages.extend((0..count).filter(shown).map(Narrowing));
        if self.passes.is_empty() {
            stages.push(Finish);
        }
        if !self.rounds.is_empty() {
            stages.extend([Outer, Tangent, Parallel, Secant, WrongEnd, Again, Law]);
        }
        if !self.passes.is_empty() {
            stages.push(Finish);
            stages.extend(self.extraction.as_ref().map(|_| Extraction));
            stages.extend((0..self.passes.len()).map(Pass));
            let moves = |pass: &self::Pass| pass.from.value() != pass.lower.value();
            stages.extend(self.passes.iter().position(moves).map(Update));
            stages.push(Result);
        }
        stages
    }

    fn step(&self, index: usize) -> Step {
        let (chosen, f) = (&self.chosen, &self.prepared.f);
        match self.stages[index] {
            Stage::Choice => {
                let aim = "Tangents will close in on it from both sides.";
                opening::choice(chosen, &self.separated, aim)
            }
            Stage::Reduction(k) => opening::reduction(chosen, &self.prepared, k),
            Stage::Narrowing(k) => self.narrowing_step(k),
            Stage::Finish => match &self.prepared.finish {
                Finish::Line(root) => opening::line(chosen, f, root),
                Finish::Exact(root) => opening::hit(chosen, f, root, self.arc()),
                Finish::Ready { lower, k } => self.ready_step(lower, *k),
            },
            Stage::Outer => self.outer_step(),
            Stage::Tangent => self.tangent_step(),
            Stage::Parallel => self.parallel_step(),
            Stage::Secant => self.secant_step(),
            Stage::WrongEnd => self.wrong_end_step(),
            Stage::Again => self.again_step(),
            Stage::Law => self.law_step(),
            Stage::Extraction => self.extraction_step(),
            Stage::Pass(k) => self.pass_step(k),
            Stage::Update(k) => self.update_step(&self.passes[k]),
            Stage::Result => self.result_step(),
        }
    }

    /// A line has none.
    fn arc(&self) -> &Interval {
        &self.rounds[0]
    }
}
