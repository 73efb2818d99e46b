//! The parabola in place of the tangent, and contact of higher orders.

mod orders;
mod parabolas;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::{Interval, Rat};
use crate::lessons::approximate::shared::{Chosen, opening};
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::isolated::IsolatedRoot;
use crate::methods::osculating::{Run, TwoSided, run, two_sided};
use crate::methods::tangents::{Finish, Preparation, Shape, prepare};
use crate::notation::prose;
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "osculating",
    title: "Osculating",
    summary: "Parabolas and higher curves in place of the tangent",
    group: Group::Approximate,
    takes: &[Kind::Polynomial],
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
    Line(Rat),
    Hit(Rat),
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
        let prepared = prepare(&isolated);
        let highest = request
            .count("contact", 2..=HIGHEST_ORDER)
            .unwrap_or(DEFAULT_ORDER);
        let mut stages = vec![Stage::Choice];
        stages.extend((0..prepared.reductions.len()).map(Stage::Reduction));
        match &prepared.finish {
            Finish::Line(root) => stages.push(Stage::Line(root.clone())),
            Finish::Exact(root) => stages.push(Stage::Hit(root.clone())),
            Finish::Ready { .. } => {}
        }
        let mut lesson = Osculating {
            separated: isolated.interval,
            arc: prepared.arc.clone().unwrap_or_default(),
            narrowing: TwoSided::default(),
            runs: Vec::new(),
            asked: chosen.places(request.digits),
            chosen,
            prepared,
            stages,
        };
        if lesson.prepared.arc.is_some() {
            lesson.approach(lesson.chosen.goal(request), highest);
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
            Stage::Line(root) => opening::line(chosen, f, root),
            Stage::Hit(root) => opening::hit(chosen, f, root, &self.arc),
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
        Theorem {
            statement: prose!(
                "Keep Taylor's series at $c$ up to the power $n$, and take its zero nearest $c$. What was left out is \
                 of the order $\\omega^{{n+1}}$, where $\\omega$ is the error of $c$, and so is the new error. If $f'''$ \
                 keeps its sign, $f''$ stays between its values at the two limits; the arc then lies between the two \
                 parabolas with those bends, and the root between their zeros."
            ),
            source: "Fourier, *Analyse des équations déterminées* (1831), Book II, articles XXXI–XXXIV. He gives no second limit for this step".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

impl Osculating {
    fn approach(&mut self, goal: i64, highest: usize) {
        let f = &self.prepared.f;
        let start = match &self.prepared.finish {
            Finish::Ready { lower, .. } => lower.cell(),
            _ => self.arc.clone(),
        };
        self.narrowing = two_sided(f, &start, goal);
        let (root, inner) = (
            IsolatedRoot::new(f.clone(), self.arc.clone()),
            self.limits().0,
        );
        let places = RACE - self.whole_digits();
        self.runs = (1..=highest.min(f.degree()))
            .map(|order| run(&root, &inner, order, places))
            .collect();
        self.stages.push(Stage::Parabola);
        if self.outer_discriminant().is_negative() {
            self.stages.push(Stage::Miss);
        }
        if f.degree() > 2 {
            self.stages.push(Stage::Second);
        }
        self.stages
            .extend((0..self.narrowing.steps.len()).map(Stage::Pass));
        self.stages.extend((3..=self.runs.len()).map(Stage::Order));
        self.stages.push(Stage::Race);
    }

    /// Of the arc: the inner one and the outer one.
    fn limits(&self) -> (Rat, Rat) {
        Shape::at(&self.prepared.f, &self.arc.lo).limits(&self.arc)
    }

    /// What turns a count of places into a count of digits.
    fn whole_digits(&self) -> i64 {
        self.chosen.root().x.decimal_exponent() + 1
    }

    fn order_control(&self) -> Option<Control> {
        let orders = 2..=self.prepared.f.degree().min(HIGHEST_ORDER);
        let options = orders.map(|order| (order, order.to_string()));
        let choice = || Control::choice("contact", "Highest order", options, self.runs.len() - 2);
        (self.prepared.f.degree() > 2)
            .then(choice)
            .map(Control::keeping_step)
    }
}
