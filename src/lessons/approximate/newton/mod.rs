//! Newton's method as the textbooks give it: tangents from any start, and the ways they fail.

mod starts;
#[cfg(test)]
mod tests;
mod verdict;

use serde::Serialize;

use crate::figure::{Action, Scene, Window};
use crate::lessons::approximate::basins::Basins;
use crate::lessons::approximate::shared::free::Free;
use crate::lessons::approximate::shared::score::{self, Score};
use crate::lessons::approximate::shared::{Chosen, contest, words};
use crate::lessons::{
    Control, Group, Lesson, Refusal, Request, Step, Table, Theorem, View, systems,
};
use crate::notation::{math, prose};
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "newton",
    title: "Newton’s method",
    summary: "Follow the tangent to the axis, again and again",
    group: Group::Approximate,
    takes: &[
        Kind::Polynomial,
        Kind::IrrationalPolynomial,
        Kind::Equation,
        Kind::Pair,
    ],
    example: "x^3 - 2x - 5",
    keys: &["root", "start", Basins::KEY],
    open: |request| match request.system() {
        Ok(_) => View::opener::<systems::newton::Newton>(request),
        Err(_) => View::opener::<Newton>(request),
    },
};

#[derive(Serialize)]
struct Newton {
    #[serde(flatten)]
    run: Free,
    /// The listed root on which the values settle, if they do.
    #[serde(skip)]
    target: Option<Chosen>,
    #[serde(skip)]
    basins: Option<Basins>,
    #[serde(skip)]
    stages: Vec<Stage>,
}

#[derive(Clone, Copy)]
enum Stage {
    Story,
    /// The tangent that gives this value.
    Tangent(usize),
    Verdict,
    Starts,
    Race,
    /// A step in the complex plane.
    Basins(usize),
}

impl Lesson for Newton {
    fn new(request: &Request) -> Result<Newton, Refusal> {
        let run = Free::beside_root(request)?;
        let mut stages = vec![Stage::Story];
        stages.extend((1..run.steps()).map(Stage::Tangent));
        stages.push(Stage::Verdict);
        if run.chosen.is_some() {
            stages.extend([Stage::Starts, Stage::Race]);
        }
        let basins = run.f.as_polynomial().and_then(|f| Basins::new(request, f));
        stages.extend(
            basins
                .iter()
                .flat_map(|_| (0..Basins::STEPS).map(Stage::Basins)),
        );
        Ok(Newton {
            basins,
            target: run
                .chosen
                .as_ref()
                .and_then(|chosen| chosen.reached_by(&run.orbit)),
            run,
            stages,
        })
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        let run = &self.run;
        let step = match self.stages[index] {
            Stage::Story => self.story().formula(run.rule()).table(self.table(0)),
            Stage::Tangent(k) => {
                let mut step = run.tangent_step(k);
                step.scene = run.plain_scene(k);
                step.formula(run.rule()).table(self.table(k))
            }
            Stage::Verdict => self.verdict_step(),
            Stage::Starts => self.starts_step().controls([Control::Button {
                label: "Make it safe, as Fourier did".into(),
                action: Action::set("view", "tangents"),
            }]),
            Stage::Basins(k) => return self.basins.as_ref().expect("it has these steps").step(k),
            Stage::Race => contest::step(
                self.target
                    .as_ref()
                    .or(run.chosen.as_ref())
                    .expect("a race has a root"),
            ),
        };
        step.controls([Control::number("start", "Start", &run.orbit.values[0])])
    }

    fn retrace(&self, index: usize, windows: &[Option<Window>]) -> Option<Scene> {
        let window = windows.first()?.as_ref()?;
        matches!(self.stages[index], Stage::Starts).then(|| self.starts_scene(&window.x))
    }

    fn theorem(&self) -> Theorem {
        let [f, c, m] = self.run.letters.of(["f", "c", "m"]);
        Theorem {
            statement: prose!(
                "The tangent at ${c}$ meets the axis at ${c} - {f}({c}) / {f}'({c})$. By Taylor's theorem, near a simple root the new error is about the square of the old, times ${f}'' / 2{f}'$, so the right digits double. At a root of multiplicity ${m}$ the error is only multiplied by $1 - 1/{m}$. Far from a root nothing is promised, unless Fourier's conditions hold."
            ),
            source: "Newton (1669) and Raphson (1690); the conditions are in Fourier, *Analyse des équations déterminées* (1831), Book II, articles I–IV".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

impl Newton {
    fn story(&self) -> Step {
        let (run, f) = (&self.run, self.run.letters.one("f"));
        let caption = prose!(
            "Follow the tangent from the curve to the axis, and start again from there. {} Drag the start.",
            run.fate()
        );
        Step::new("Tangent after tangent", caption, run.plain_scene(0)).formula(math!(
            "{f}({}) = {}",
            run.x,
            words::function(&run.f, &run.x)
        ))
    }

    fn table(&self, current: usize) -> Table {
        let score = self.target.as_ref().map(Score::against);
        score::table(
            self.run.letters.of(["c", "k"]),
            &self.run.orbit.values,
            0,
            score.as_ref(),
            current,
        )
    }
}
