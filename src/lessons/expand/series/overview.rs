//! The steps that write out every series.

use super::Series;
use crate::algebra::{Rat, Sorting};
use crate::figure::{Action, Scene};
use crate::lessons::expand::shared::centre;
use crate::lessons::{Control, Step};
use crate::methods::heger::{Branch, Side};
use crate::notation::{prose, tex};

/// Series written out at one time.
const MOST_SERIES: usize = 6;

impl Series {
    /// "two are real on the right and none on the left".
    fn real_counts(&self) -> String {
        let branches = &self.expansion.branches;
        let [right, left] = [Side::Right, Side::Left]
            .map(|side| branches.iter().filter(|b| b.is_real(side)).count());
        let some = |count: usize| match count {
            0 => "none".to_owned(),
            2 if branches.len() == 2 => "both".to_owned(),
            _ if count == branches.len() => "all".to_owned(),
            _ => tex::cardinal(count),
        };
        let [on_right, on_left] = self.writer.sides();
        let mut sides = [(right, on_right), (left, on_left)];
        sides.order_by_key(|side| std::cmp::Reverse(side.0));
        let [(more, here), (fewer, there)] = sides;
        let real = format!(
            "{} {} real",
            some(more),
            if more > 1 { "are" } else { "is" }
        );
        if !self.expansion.local.has_left_side() || right + left == 0 {
            real
        } else if right == left {
            real + " on each side"
        } else {
            format!("{real} {here} and {} {there}", some(fewer))
        }
    }

    pub(super) fn overview_step(&self, scene: Scene) -> Step {
        let (w, branches) = (&self.writer, &self.expansion.branches);
        let (distinct, several) = if self.subject.equation.degree() > branches.len() {
            ("distinct root", "distinct roots")
        } else {
            ("root", "roots")
        };
        let mut exponents = branches
            .iter()
            .flat_map(|b| (0..b.known()).filter_map(|k| b.exponent(k)));
        let powers = if exponents.all(|e| e.is_integer()) {
            "powers"
        } else {
            "fractional powers"
        };
        let roots = match branches.len() {
            1 => format!("The one {distinct} is a series in {powers} of ${}$", w.t),
            count => format!(
                "The {} are series in {powers} of ${}$; {}",
                tex::count(count, distinct, several),
                w.t,
                self.real_counts()
            ),
        };
        let drawn = if !branches.iter().any(Branch::is_ever_real) {
            format!(
                "They have no arc, so the sums of ${}$ are shown in the complex plane.",
                w.root(self.branch)
            )
        } else if branches.iter().all(|b| b.is_complete(self.terms)) {
            "Nothing is left out, so the sums lie exactly on the true curve, the broad blue line."
                .to_owned()
        } else {
            let shaded = self.region().map_or_else(String::new, |region| {
                format!(", where they must converge: in the shaded part ${region}$")
            });
            let terms = match self.terms {
                1 => "first terms".to_owned(),
                terms => format!("sums of {}", tex::count(terms, "term", "terms")),
            };
            format!("The {terms} follow the true curve, the broad blue line{shaded}.")
        };
        let mut step = Step::new(
            prose!("The roots {}", w.place()),
            prose!("{roots}. {drawn}"),
            scene,
        );
        step.formulas = w.roots(&self.expansion, self.branch, MOST_SERIES, self.terms);
        if self.subject.singular().is_none() {
            step = step.formula("This equation has too many singular values to locate, so no region of convergence is shown, and the curve may lack isolated points.".into());
        }
        if self.subject.equation.unknown_root > 1 {
            step = step.formula(prose!(
                "A fractional power of ${}$ may take any of its values.",
                w.x
            ));
        }
        let terms = Control::number("terms", "Terms", &Rat::int(self.terms as i64));
        let polygon = Control::Button {
            label: "How they are found".into(),
            action: Action::set("view", "polygon").and("at", centre::write(&w.centre)),
        };
        let choice = self
            .branch_control()
            .filter(|_| branches.len() > MOST_SERIES);
        step.controls(choice).controls([terms, polygon])
    }

    /// The last step, when no root has a closed form.
    pub(super) fn solution_step(&self, scene: Scene) -> Step {
        let w = &self.writer;
        let region = self.region().map_or_else(String::new, |region| {
            format!(" For ${region}$, enough terms give it as closely as you like.")
        });
        let roots = match self.expansion.branches.len() {
            1 => "the root",
            _ => "each root",
        };
        Step {
            title: prose!("The solution {}", w.place()),
            caption: prose!(
                "The equation is solved: {roots} is the sum of a series that goes on for ever.{region}"
            ),
            ..self.overview_step(scene)
        }
    }
}
