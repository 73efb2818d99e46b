//! Bisection, and false position, which differs from it only in where the trial is made.

mod captions;
mod scene;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::{Interval, Rat};
use crate::function::Function;
use crate::lessons::approximate::shared::letters::Letters;
use crate::lessons::approximate::shared::score::{self, Score};
use crate::lessons::approximate::shared::{Chosen, bracket, contest, orbit};
use crate::lessons::{Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::bracketing::{Narrowing, Outcome, Rule, narrow};
use crate::notation::prose;

pub const VIEW: View = View {
    name: "bisection",
    title: "Bisection",
    summary: "Halve the interval, and keep the half where the sign changes",
    group: Group::Approximate,
    takes: super::shared::ANY_EQUATION,
    example: "x^3 - 2x - 5",
    keys: &["root", bracket::KEY],
    open: View::opener::<Bisection>,
};

/// Forty halvings give twelve places.
const TRIALS: usize = 40;

#[derive(Serialize)]
pub struct Bisection {
    f: Function,
    rule: Rule,
    narrowing: Narrowing,
    #[serde(skip)]
    x: String,
    #[serde(skip)]
    letters: Letters,
    /// `None` without a root.
    #[serde(skip)]
    chosen: Option<Chosen>,
    /// The listed root that the trials close in on, if they do.
    #[serde(skip)]
    target: Option<Chosen>,
}

impl Bisection {
    pub fn by_rule(request: &Request, rule: Rule) -> Result<Bisection, Refusal> {
        let (f, chosen) = (request.function()?, Chosen::new(request).ok());
        let narrowing = narrow(&f, &bracket::read(request, chosen.as_ref()), rule, TRIALS);
        Ok(Bisection {
            target: chosen
                .as_ref()
                .and_then(|chosen| target(chosen, &narrowing)),
            x: request.x(),
            letters: Letters::new(request),
            f,
            rule,
            narrowing,
            chosen,
        })
    }

    fn trials_shown(&self) -> usize {
        self.narrowing.trials.len().min(orbit::SHOWN)
    }
}

/// The numbers of the listed roots strictly inside `limits`, at whose ends f is not zero.
fn roots_in(chosen: &Chosen, limits: &Interval) -> Vec<usize> {
    let near = (0..chosen.roots.len())
        .filter(|&k| chosen.roots[k].interval().intersection(limits).is_some());
    near.filter(|&k| {
        let mut places = 3 - limits.width().decimal_exponent();
        loop {
            let root = chosen.following(k).enclosure(places);
            if root.is_point() || !(root.contains(&limits.lo) || root.contains(&limits.hi)) {
                return limits.surrounds(&root.lo);
            }
            places += places.abs() + 10;
        }
    })
    .collect()
}

/// Of the roots between the last limits, the nearest to the last trial.
fn target(chosen: &Chosen, narrowing: &Narrowing) -> Option<Chosen> {
    let index = match &narrowing.outcome {
        Outcome::Hit(root) => chosen.root_in(&root.into()),
        Outcome::Narrowed(limits) => {
            let last = &narrowing.trials.last()?.at;
            roots_in(chosen, limits)
                .into_iter()
                .min_by_key(|&k| (&chosen.roots[k].x - last).abs())
        }
        Outcome::NoChange | Outcome::NoSign(_) => None,
    };
    index.map(|index| chosen.following(index))
}

impl Lesson for Bisection {
    fn new(request: &Request) -> Result<Bisection, Refusal> {
        Bisection::by_rule(request, Rule::Halving)
    }

    /// The bracket, the first trials, what they come to, and the race.
    fn steps(&self) -> usize {
        let trials = self.trials_shown();
        1 + trials + usize::from(trials > 0) + usize::from(self.chosen.is_some())
    }

    fn step(&self, index: usize) -> Step {
        let (shown, trials) = (self.trials_shown(), &self.narrowing.trials);
        let table = |current: usize| {
            let values: Vec<Rat> = trials.iter().map(|trial| trial.at.clone()).collect();
            let score = self.target.as_ref().map(Score::against);
            score::table(
                self.letters.of(["c", "k"]),
                &values,
                1,
                score.as_ref(),
                current,
            )
        };
        let step = match index {
            0 => self.bracket_step(),
            _ if index <= shown => self.trial_step(index - 1).table(table(index - 1)),
            _ if index == shown + 1 && shown > 0 => {
                self.outcome_step().table(table(trials.len() - 1))
            }
            _ => contest::step(
                self.target
                    .as_ref()
                    .or(self.chosen.as_ref())
                    .expect("a race has a root"),
            ),
        };
        step.controls([bracket::control(&self.narrowing.bracket)])
    }

    fn theorem(&self) -> Theorem {
        let f = self.letters.one("f");
        let between = format!(
            "If ${f}$ is continuous between two numbers and has opposite signs at them, it is zero somewhere between. A trial between them has the sign of one, and replaces it."
        );
        match self.rule {
            Rule::Halving => Theorem {
                statement: prose!(
                    "{between} Taking the middle halves the interval every time, so ten trials gain three decimal places, whatever the curve."
                ),
                source: "The intermediate value theorem; Bolzano (1817)".into(),
            },
            Rule::FalsePosition => Theorem {
                statement: prose!(
                    "{between} The foot of the chord is a better guess than the middle. But where the curve keeps its bend, every chord falls on the same side of the root, so one limit never moves and each trial only multiplies the error by a fixed factor."
                ),
                source: "The rule of double false position, with the intermediate value theorem"
                    .into(),
            },
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}
