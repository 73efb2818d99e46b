//! The steps that write out every series.

use super::Series;
use crate::algebra::Rat;
use crate::figure::{Action, Scene};
use crate::lessons::expand::shared::centre;
use crate::lessons::{Control, Step};
use crate::methods::heger::{Branch, Centre, Side};
use crate::notation::{prose, tex};

/// Series written out at one time.
const MOST_SERIES: usize = 6;

impl Series {
    /// The sentence that says what the series are.
    fn series_sentence(&self) -> String {
        let (w, branches) = (&self.writer, &self.expansion.branches);
        let place = match &w.centre {
            Centre::Infinity => format!("For large ${}$", w.a),
            Centre::At(c) => format!("Near the *centre* ${} {}$", w.a, centre::equals(c)),
        };
        let mut exponents = branches
            .iter()
            .flat_map(|b| (0..b.known()).filter_map(|k| b.exponent(k)));
        let powers = match exponents.all(|e| e.is_integer()) {
            true => format!("powers of {}", w.introduced()),
            false => format!("fractional powers of {}", w.introduced()),
        };
        let count = tex::cardinal(branches.len());
        match (branches.len(), self.subject.equation.degree()) {
            (1, 1) => format!("{place} the one root is a series in {powers}."),
            (1, _) => format!("{place} the one repeated root is a series in {powers}."),
            (distinct, all) if distinct == all => {
                format!("{place} the {count} roots are series in {powers}.")
            }
            _ => format!("{place} the {count} distinct roots are series in {powers}."),
        }
    }

    /// The sentence that says how many of several roots are real.
    fn reality_sentence(&self) -> Option<String> {
        let (w, branches) = (&self.writer, &self.expansion.branches);
        if branches.len() == 1 {
            return None;
        }
        let [right, left] = [Side::Right, Side::Left]
            .map(|side| branches.iter().filter(|b| b.is_real(side)).count());
        let clause = |count: usize| match (count, branches.len()) {
            (0, 2) => "neither is real".to_owned(),
            (0, _) => "none is real".to_owned(),
            (1, _) => "one is real".to_owned(),
            (2, 2) => "both are real".to_owned(),
            (count, all) if count == all => "all are real".to_owned(),
            (count, _) => format!("{} are real", tex::cardinal(count)),
        };
        let (a, same) = (&w.a, right == left);
        let (right, left) = (clause(right), clause(left));
        Some(match (&w.centre, self.expansion.local.has_left_side()) {
            (Centre::Infinity, false) => format!("As ${a} \\to +\\infty$ {right}."),
            (Centre::Infinity, true) if same => format!("In each direction {right}."),
            (Centre::Infinity, true) => {
                format!("As ${a} \\to +\\infty$ {right}; as ${a} \\to -\\infty$ {left}.")
            }
            (Centre::At(_), false) => format!("Just right of the centre {right}."),
            (Centre::At(_), true) if same => format!("On each side {right}."),
            (Centre::At(_), true) => {
                format!("Just right of the centre {right}; just left of it {left}.")
            }
        })
    }

    /// The sentence that says what the figure shows.
    fn figure_sentence(&self) -> String {
        let branches = &self.expansion.branches;
        let real: Vec<&Branch> = branches.iter().filter(|b| b.is_ever_real()).collect();
        if real.is_empty() {
            return format!(
                "So they draw no arc, and the partial sums of ${}$ are shown in the complex plane.",
                self.writer.root(self.branch)
            );
        }
        if real.iter().all(|b| b.is_complete(self.terms)) {
            return "No term is left out, so what is drawn lies exactly on the true curve, the broad blue line.".to_owned();
        }
        let drawn = match self.terms {
            1 => "The first term of a real root is drawn over the true curve, the broad blue line."
                .to_owned(),
            terms => format!(
                "The sum of {} terms is drawn over the true curve, the broad blue line.",
                tex::cardinal(terms)
            ),
        };
        match self.region() {
            Some(region) => {
                format!("{drawn} Convergence is certain in the shaded part, ${region}$.")
            }
            None => drawn,
        }
    }

    pub(super) fn overview_step(&self, scene: Scene) -> Step {
        let (w, branches) = (&self.writer, &self.expansion.branches);
        let mut sentences = vec![self.series_sentence()];
        sentences.extend(self.reality_sentence());
        sentences.push(self.figure_sentence());
        sentences.extend(
            w.verticals(&self.subject.equation)
                .map(|line| line.to_string()),
        );
        let mut step = Step::new(
            prose!("The roots {}", w.place()),
            sentences.join(" "),
            scene,
        );
        step.formulas = w.roots(&self.expansion, self.branch, MOST_SERIES, self.terms);
        if self.subject.singular().is_none() {
            step = step.formula("The roots of this equation meet at too many places to locate, so no region of convergence is shown, and the curve may lack isolated points.".into());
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
        let solved = match self.expansion.branches.len() {
            1 => "The root is the sum of a series that goes on for ever.",
            _ => "Each root is the sum of a series that goes on for ever.",
        };
        let verticals = w.verticals(&self.subject.equation);
        let verticals = verticals.map_or_else(String::new, |line| format!(" {line}"));
        Step {
            title: prose!("The solution {}", w.place()),
            caption: prose!("{solved}{region}{verticals}"),
            ..self.overview_step(scene)
        }
    }
}
