//! Fourier's two-sided tangents on a chosen root, and Newton's rule without his conditions.

mod construction;
mod digits;
mod fans;
mod narrowing;
mod outer;
mod rounds;
mod sums;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::Interval;
use crate::figure::Action;
use crate::function::Function;
use crate::lessons::approximate::shared::free::Free;
use crate::lessons::approximate::shared::letters::Letters;
use crate::lessons::approximate::shared::{Chosen, opening};
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::isolated::{IsolatedRoot, Undecided};
use crate::methods::tangents::{
    ErrorLaw, Extraction, Fan, Feet, Finish, Pass, Preparation, fans, passes, prepare, rounds,
};
use crate::notation::prose;

pub const VIEW: View = View {
    name: "tangents",
    title: "Tangents",
    summary: "Newton's tangents made safe, with digits that double",
    group: Group::Approximate,
    takes: super::shared::ANY_EQUATION,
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
    /// The five lines on each of those.
    #[serde(skip)]
    feet: Vec<Feet>,
    extraction: Option<Extraction>,
    passes: Vec<Pass>,
    /// In place of all that, where the curve is straight at the root.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    fans: Vec<Fan>,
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
    Fan(usize),
    FanResult,
}

impl Lesson for Tangents {
    fn new(request: &Request) -> Result<Tangents, Refusal> {
        if request.choice("newton", &MODES) == Some(1) {
            return Ok(Tangents::Free(Box::new(Free::new(request)?)));
        }
        request.function()?;
        let watch = Action::set("newton", "free");
        let chosen = Chosen::new(request)
            .map_err(|refusal| refusal.offer("Watch Newton's rule look for one", watch))?;
        let root = chosen.isolated()?;
        let mut safe = Safe::new(chosen, &root)?;
        safe.run(request)
            .map_err(|doubt| safe.chosen.undecided(doubt))?;
        Ok(Tangents::Safe(Box::new(safe)))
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
        let (letters, curve) = match self {
            Tangents::Safe(safe) => (safe.letters(), &safe.chosen.f),
            Tangents::Free(free) => (&free.letters, &free.f),
        };
        let [f, m, w] = letters.of(["f", "M", "w"]);
        let source = "Fourier, *Analyse des équations déterminées* (1831), Book II, articles I–XVIII and XXIV–XXX";
        Theorem {
            statement: prose!(
                "Where ${f}'$ and ${f}''$ keep their signs, an arc lies on one side of each of its tangents. So the tangent \
                 at the end where ${f}$ and ${f}''$ agree in sign meets the axis between that end and the root. No part \
                 of the arc is steeper, so its parallel from the other end falls short of the root too. By Taylor's \
                 theorem the two feet are at most ${m} {w}^2$ apart, where ${w}$ is the old width and ${m}$ the greatest \
                 $|{f}''|$ over twice the least $|{f}'|$."
            ),
            source: match curve.as_polynomial() {
                Some(_) => source.into(),
                None => prose!(
                    "{source}. In Synopsis XVI he says that this carries over to any equation, and gives no example. The bounds on the derivatives, and the two lines at a root where the curve is straight, are our completion"
                ),
            },
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

impl Safe {
    fn new(chosen: Chosen, root: &IsolatedRoot) -> Result<Safe, Refusal> {
        Ok(Safe {
            prepared: prepare(root).map_err(|doubt| chosen.undecided(doubt))?,
            separated: root.interval.clone(),
            chosen,
            rounds: Vec::new(),
            feet: Vec::new(),
            extraction: None,
            passes: Vec::new(),
            fans: Vec::new(),
            capped: false,
            stages: Vec::new(),
        })
    }

    /// Does all the work that can fail, so that no step can.
    fn run(&mut self, request: &Request) -> Result<(), Undecided> {
        let (f, goal) = (&self.prepared.f, self.chosen.goal(request));
        match (&self.prepared.finish, &self.prepared.arc) {
            (Finish::Straight(near), _) if near.is_point() => {}
            (Finish::Straight(_), _) => self.fans = fans(f, &self.separated, goal)?,
            (_, Some(arc)) => self.rounds = rounds(f, arc, ROUNDS)?,
            (_, None) => {}
        }
        let feet = self.rounds.iter().map(|limits| Feet::on(f, limits));
        self.feet = feet.collect::<Result<_, _>>()?;
        if let Finish::Ready { lower, k } = &self.prepared.finish {
            self.extraction = f
                .as_polynomial()
                .and_then(|f| Extraction::of(f, &lower.cell()));
            self.passes = passes(f, lower, *k, goal)?;
        }
        let by_fans = self.fans.last().map(|last| last.limits[0].places);
        let reached = self.passes.last().map(|last| last.lower.places).or(by_fans);
        self.capped = reached.is_some_and(|places| places < self.chosen.places(request.digits));
        self.stages = self.plan();
        Ok(())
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
            // Only the table of a polynomial has an end.
            let update = self.passes.iter().position(moves).map(Update);
            stages.extend(update.filter(|_| self.curve().as_polynomial().is_some()));
            stages.push(Result);
        }
        stages.extend((0..self.fans.len()).map(Fan));
        stages.extend(self.fans.last().map(|_| FanResult));
        stages
    }

    fn step(&self, index: usize) -> Step {
        let (chosen, f) = (&self.chosen, &self.prepared.f);
        match self.stages[index] {
            Stage::Choice => {
                let aim = match self.prepared.finish {
                    Finish::Line(_) | Finish::Straight(_) => {
                        "Tangents should close in on it from both sides."
                    }
                    _ => "Tangents will close in on it from both sides.",
                };
                opening::choice(chosen, &self.separated, aim)
            }
            Stage::Reduction(k) => opening::reduction(chosen, &self.prepared, k),
            Stage::Narrowing(k) => self.narrowing_step(k),
            Stage::Finish => match &self.prepared.finish {
                Finish::Line(root) => opening::line(chosen, f, root),
                Finish::Exact(root) => opening::hit(chosen, f, root, self.arc()),
                Finish::Ready { lower, k } => self.ready_step(lower, *k),
                Finish::Straight(near) => self.straight_step(near),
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
            Stage::Fan(k) => self.fan_step(k),
            Stage::FanResult => self.fan_result_step(),
        }
    }

    fn arc(&self) -> &Interval {
        self.prepared.arc.as_ref().expect("only a line has no arc")
    }

    /// The function that the tangents are drawn to.
    fn curve(&self) -> &Function {
        &self.prepared.f
    }

    fn letters(&self) -> &Letters {
        &self.chosen.letters
    }

    fn law(&self) -> ErrorLaw {
        ErrorLaw::on(self.curve(), self.arc()).expect("the arc was chosen by this law")
    }
}
