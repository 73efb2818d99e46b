//! Newton's rule from any start, without Fourier's conditions.

mod scene;
mod survey;

use serde::Serialize;

use crate::algebra::{Interval, Rat, Sign};
use crate::figure::frame;
use crate::function::{FIRST_BITS, Function};
use crate::lessons::approximate::shared::letters::Letters;
use crate::lessons::approximate::shared::{Chosen, bracket, orbit, words};
use crate::lessons::{Control, Refusal, Request, Step};
use crate::methods::iteration::{Fate, Map, Orbit, workable};
use crate::notation::{Tex, math, prose};
use survey::Survey;

#[derive(Serialize)]
pub struct Free {
    pub f: Function,
    pub orbit: Orbit,
    #[serde(skip)]
    pub x: String,
    #[serde(skip)]
    pub letters: Letters,
    /// `None` without a root.
    #[serde(skip)]
    pub chosen: Option<Chosen>,
    #[serde(skip)]
    turns: Vec<Rat>,
    #[serde(skip)]
    pub safe_starts: Vec<Interval>,
    #[serde(skip)]
    pub window: Interval,
}

/// 0 if a tangent can be drawn there, and otherwise a round number beside the roots.
fn usual_start(f: &Function, hull: &Interval, window: &Interval) -> Rat {
    let slope = f.derivative();
    let is_usable = |x: &Rat| {
        let is_off_zero = |g: &&Function| g.sign_at(x).is_some_and(|sign| sign != Sign::Zero);
        window.contains(x) && [f, &slope].iter().all(is_off_zero)
    };
    let between = |a: i64, b: i64| {
        orbit::short_start(&Interval::new(
            hull.at(&Rat::ratio(a, 5)),
            hull.at(&Rat::ratio(b, 5)),
        ))
    };
    let choices = [Rat::zero(), between(5, 7), between(3, 4), between(1, 2)];
    choices
        .into_iter()
        .find(is_usable)
        .unwrap_or_else(|| between(5, 7))
}

impl Free {
    /// Starts from 0 where it can, unless the link says otherwise.
    pub fn new(request: &Request) -> Result<Free, Refusal> {
        Free::starting(request, |_| None)
    }

    /// Starts a little way from the chosen root instead, on the side from which tangents are safe.
    pub fn beside_root(request: &Request) -> Result<Free, Refusal> {
        Free::starting(request, |chosen| {
            let ends = bracket::usual(chosen)?;
            let bend = chosen.f.derivative().derivative();
            let is_outer = |x: &Rat| chosen.f.sign_at(x) == bend.sign_at(x);
            Some(if is_outer(&ends.lo) && !is_outer(&ends.hi) {
                ends.lo
            } else {
                ends.hi
            })
        })
    }

    fn starting(request: &Request, usual: fn(&Chosen) -> Option<Rat>) -> Result<Free, Refusal> {
        let (f, chosen) = (request.function()?, Chosen::new(request).ok());
        let survey = Survey::new(&f, chosen.as_ref());
        let mut window = frame::padded(&survey.hull, 60);
        let start = request
            .number("start")
            .or_else(|| usual(chosen.as_ref()?))
            .unwrap_or_else(|| usual_start(&f, &survey.hull, &window));
        if !window.contains(&start) {
            window = frame::padded(&window.including(&start), 5);
        }
        Ok(Free {
            orbit: orbit::of(&f, chosen.as_ref(), &Map::newton(&f), &start),
            safe_starts: survey.safe_starts(&f, &window),
            x: request.x(),
            letters: Letters::new(request),
            turns: survey.turns,
            f,
            chosen,
            window,
        })
    }

    /// The whole story, then one tangent at a time.
    pub fn steps(&self) -> usize {
        self.orbit.values.len().min(orbit::SHOWN + 1)
    }

    pub fn step(&self, index: usize) -> Step {
        let step = if index == 0 {
            self.story()
        } else {
            self.tangent_step(index)
        };
        step.formula(self.rule())
            .table(orbit::table(&self.orbit, &self.letters, index))
            .controls(self.chosen.as_ref().and_then(Chosen::control))
            .controls([Control::number("start", "Start", &self.orbit.values[0])])
    }

    pub fn rule(&self) -> Tex {
        let [f, c, k] = self.letters.of(["f", "c", "k"]);
        math!("{c}_{{{k}+1}} = {c}_{k} - \\frac{{{f}({c}_{k})}}{{{f}'({c}_{k})}}")
    }

    /// A sentence on what becomes of the values.
    pub fn fate(&self) -> String {
        let level = "the tangent is level and never meets the axis";
        orbit::fate(&self.orbit, self.chosen.as_ref(), &self.letters, level)
    }

    fn story(&self) -> Step {
        let fate = self.fate();
        let moral = match (self.safe_starts.is_empty(), self.f.as_polynomial()) {
            (true, Some(_)) => "No start here meets Fourier's conditions; drag it and see.",
            (true, None) => {
                "No start here was shown to meet Fourier's conditions; drag it and see."
            }
            (false, _) => {
                "Drag the start. From the strips shaded green, Fourier's conditions promise a root."
            }
        };
        Step::new(
            "Newton's rule, unguarded",
            prose!("{fate} {moral}"),
            self.scene(0),
        )
    }

    pub fn tangent_step(&self, index: usize) -> Step {
        let caption = prose!(
            "The tangent at ${} {}$ meets the axis at ${} {}$. {}",
            orbit::name(&self.letters, index - 1),
            orbit::value(&self.orbit, index - 1),
            orbit::name(&self.letters, index),
            orbit::value(&self.orbit, index),
            self.remark(index),
        );
        Step::new(prose!("Tangent {index}"), caption, self.scene(index))
    }

    /// A sentence on the value that this tangent has led to.
    fn remark(&self, index: usize) -> String {
        let (values, f) = (&self.orbit.values, self.letters.one("f"));
        let is_exact = index < self.orbit.exact;
        let earlier = values[..index - 1].iter().position(|x| *x == values[index]);
        if let Some(earlier) = earlier.map(|k| orbit::name(&self.letters, k)) {
            return match is_exact {
                true => format!("That is ${earlier}$ again, so it all repeats."),
                false => format!("That is ${earlier}$ again, to all the digits that we carry."),
            };
        }
        if self.orbit.fate == Fate::Escapes && index + 1 == values.len() {
            return "There we stop following it.".to_owned();
        }
        let size = |k: usize| Some(workable(&self.f, &values[k], FIRST_BITS)?.abs());
        let Some((before, after)) = size(index - 1).zip(size(index)) else {
            return format!("There ${f}$ is not defined, or its value cannot be worked out.");
        };
        let now = words::about(&after, 3);
        match (after.hi.is_zero(), is_exact) {
            (true, true) => "That is a root.".to_owned(),
            (true, false) => "That is a root to all the digits that we carry.".to_owned(),
            _ if self.orbit.blurred && index + 1 == values.len() => {
                "Here the digits that we carry run out.".to_owned()
            }
            _ if &after.hi * 100 < before.lo => format!(
                "There $|{f}| {now}$, down from about ${}$.",
                words::number_of(&words::about(&before, 3))
            ),
            _ if after.hi < before.lo => format!("There $|{f}| {now}$, smaller than before."),
            _ if after.lo >= before.hi => format!("There $|{f}| {now}$, no smaller than before."),
            _ => format!("There $|{f}| {now}$, much as before."),
        }
    }
}
