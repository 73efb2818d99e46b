//! The parabola in place of the tangent, and contact of higher orders.

mod orders;
mod parabolas;
mod scene;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::{Interval, Rat};
use crate::function::Function;
use crate::lessons::approximate::shared::{Chosen, opening};
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::isolated::{IsolatedRoot, Undecided};
use crate::methods::osculating::{self, Run, TwoSided, run, two_sided};
use crate::methods::tangents::{Finish, Preparation, prepare};
use crate::notation::prose;

pub const VIEW: View = View {
    name: "osculating",
    title: "Osculating curves",
    summary: "Parabolas and higher curves in place of the tangent",
    group: Group::Approximate,
    takes: super::shared::ANY_EQUATION,
    example: "x^5 - x - 1",
    keys: &["root", "contact"],
    open: View::opener::<Osculating>,
};

const HIGHEST_ORDER: usize = 8;
const DEFAULT_ORDER: usize = 4;
/// The orders race to this many digits.
const RACE: i64 = 100;

#[derive(Serialize)]
struct Osculating {
    #[serde(skip)]
    chosen: Chosen,
    separated: Interval,
    prepared: Preparation,
    /// The arc, and the steps that narrow it; none for a line.
    arc: Interval,
    narrowing: TwoSided,
    /// The two parabolas on the whole arc, where they can be seen.
    #[serde(skip)]
    on_arc: Option<osculating::Step>,
    /// From order 1 up, each from the inner limit of the arc.
    runs: Vec<Run>,
    /// The places that the user's digits come to.
    #[serde(skip)]
    asked: i64,
    #[serde(skip)]
    stages: Vec<Stage>,
}

enum Stage {
    Choice,
    Reduction(usize),
    /// How the preparation ended, if not in the usual way.
    Finish,
    Parabola,
    Miss,
    Second,
    Pass(usize),
    Order(usize),
    Race,
}

impl Lesson for Osculating {
    fn new(request: &Request) -> Result<Osculating, Refusal> {
        let chosen = Chosen::new(request)?;
        let isolated = chosen.isolated()?;
        let prepared = prepare(&isolated).map_err(|doubt| chosen.undecided(doubt))?;
        let highest = request
            .count("contact", 2..=HIGHEST_ORDER)
            .unwrap_or(DEFAULT_ORDER);
        let mut stages = vec![Stage::Choice];
        stages.extend((0..prepared.reductions.len()).map(Stage::Reduction));
        if !matches!(prepared.finish, Finish::Ready { .. }) {
            stages.push(Stage::Finish);
        }
        let mut lesson = Osculating {
            separated: isolated.interval,
            arc: prepared.arc.clone().unwrap_or(Interval::ints(0, 0)),
            on_arc: None,
            narrowing: TwoSided::default(),
            runs: Vec::new(),
            asked: chosen.places(request.digits),
            chosen,
            prepared,
            stages,
        };
        if lesson.prepared.arc.is_some() {
            let done = lesson.approach(lesson.chosen.goal(request), highest);
            done.map_err(|doubt| lesson.chosen.undecided(doubt))?;
        }
        Ok(lesson)
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        let (chosen, f) = (&self.chosen, &self.prepared.f);
        let step = match &self.stages[index] {
            Stage::Choice => {
                let aim =
                    "Curves that hug the graph more closely than a tangent will reach it faster.";
                opening::choice(chosen, &self.separated, aim)
            }
            Stage::Reduction(k) => opening::reduction(chosen, &self.prepared, *k),
            Stage::Finish => match &self.prepared.finish {
                Finish::Line(root) => opening::line(chosen, f, root),
                Finish::Exact(root) => opening::hit(chosen, f, root, &self.arc),
                Finish::Straight(near) => {
                    let sequel = "Parabolas can do without one if the arc bends only a little, and that is our completion.";
                    opening::straight(chosen, f, near, &self.arc, sequel)
                }
                Finish::Ready { .. } => unreachable!("the usual finish gets no step"),
            },
            Stage::Parabola => self.parabola_step(),
            Stage::Miss => self.miss_step(),
            Stage::Second => self.second_step(),
            Stage::Pass(k) => self.pass_step(*k),
            Stage::Order(order) => self.order_step(*order),
            Stage::Race => self.race_step(),
        };
        step.controls(chosen.control())
            .controls(self.order_control())
    }

    fn theorem(&self) -> Theorem {
        let [f, c, n, omega] = self.chosen.letters.of(["f", "c", "n", "\\omega"]);
        let source = "Fourier, *Analyse des équations déterminées* (1831), Book II, articles XXXI–XXXIV. He gives no second limit for this step";
        Theorem {
            statement: prose!(
                "Keep Taylor's series at ${c}$ up to the power ${n}$, and take its zero nearest ${c}$. What was left out is \
                 of the order ${omega}^{{{n}+1}}$, where ${omega}$ is the error of ${c}$, and so is the new error. If ${f}'''$ \
                 keeps its sign, ${f}''$ stays between its values at the two limits; the arc then lies between the two \
                 parabolas with those bends, and the root between their zeros."
            ),
            source: match self.chosen.f.as_polynomial() {
                Some(_) => source.into(),
                None => prose!(
                    "{source}, and works it for polynomials only. The bounds that carry it over to this equation are our completion"
                ),
            },
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

impl Osculating {
    /// Does all the work that can fail, so that no step can.
    fn approach(&mut self, goal: i64, highest: usize) -> Result<(), Undecided> {
        let f = &self.prepared.f;
        let start = match &self.prepared.finish {
            Finish::Ready { lower, .. } => lower.cell(),
            _ => self.arc.clone(),
        };
        self.narrowing = two_sided(f, &start, goal)?;
        let on_arc = osculating::Step::on(f, &self.arc, 12 - self.arc.width().decimal_exponent())?;
        let root = IsolatedRoot::try_new(f.clone(), self.arc.clone())?;
        let places = RACE - self.whole_digits();
        self.runs = (1..=highest.min(self.highest_order()))
            .map(|order| run(&root, &on_arc.inner, order, places))
            .collect();
        self.on_arc = Some(on_arc);
        self.stages.push(Stage::Parabola);
        if self
            .outer_discriminant()
            .is_some_and(|value| value.hi.is_negative())
        {
            self.stages.push(Stage::Miss);
        }
        if !self.is_quadratic() {
            self.stages.push(Stage::Second);
        }
        self.stages
            .extend((0..self.narrowing.steps.len()).map(Stage::Pass));
        self.stages.extend((3..=self.runs.len()).map(Stage::Order));
        self.stages.push(Stage::Race);
        Ok(())
    }

    /// The function that the curves touch.
    fn curve(&self) -> &Function {
        &self.prepared.f
    }

    fn is_quadratic(&self) -> bool {
        self.curve().degree() == Some(2)
    }

    fn highest_order(&self) -> usize {
        self.curve()
            .degree()
            .map_or(HIGHEST_ORDER, |degree| degree.min(HIGHEST_ORDER))
    }

    fn on_arc(&self) -> &osculating::Step {
        self.on_arc.as_ref().expect("only a line has no arc")
    }

    /// The end of the arc at which the curves touch.
    fn inner(&self) -> &Rat {
        &self.on_arc().inner
    }

    fn outer(&self) -> &Rat {
        if *self.inner() == self.arc.lo {
            &self.arc.hi
        } else {
            &self.arc.lo
        }
    }

    /// What turns a count of places into a count of digits.
    fn whole_digits(&self) -> i64 {
        self.chosen.root().x.decimal_exponent() + 1
    }

    fn order_control(&self) -> Option<Control> {
        let options = (2..=self.highest_order()).map(|order| (order, order.to_string()));
        let choice = || Control::choice("contact", "Highest order", options, self.runs.len() - 2);
        (self.highest_order() > 2)
            .then(choice)
            .map(Control::keeping_step)
    }
}
