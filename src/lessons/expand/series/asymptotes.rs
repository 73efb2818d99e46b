//! The steps on the curve as a whole: its asymptotes, and the roots that have a closed form.

use std::rc::Rc;

use super::Series;
use super::picture::Region;
use super::singular::equals;
use crate::algebra::{Poly, Rat};
use crate::figure::{Dash, Ink, Mark, Scene, Shape, Side};
use crate::lessons::{Row, Step, Table};
use crate::methods::heger::{Branch, Expansion, MAX_DEGREE, Singular, Written};
use crate::notation::{Tex, math, prose, tex};

/// Characters of source in a formula that still suits a label or a caption.
const SHORT: usize = 70;

/// The first terms of a root for large values of the letter, which the root approaches.
struct Asymptote {
    branch: usize,
    terms: usize,
    formula: String,
    straight: bool,
}

impl Asymptote {
    fn kind(&self) -> &'static str {
        if self.straight { "line" } else { "curve" }
    }
}

impl Series {
    /// The series for large values, far enough to show every asymptote, and those asymptotes.
    fn asymptotes(&self) -> Option<(Rc<Expansion>, Vec<Asymptote>)> {
        let expansion = self.subject.at_infinity()?;
        let writer = self.writer.at_infinity();
        let mut asymptotes: Vec<Asymptote> = Vec::new();
        for (index, branch) in expansion.branches.iter().enumerate() {
            if !branch.is_ever_real() {
                continue;
            }
            let terms = branch
                .lasting_terms()
                .expect("the real series reach that far");
            // A root that is nothing more than these terms lies on that curve.
            if branch.is_complete(terms) {
                continue;
            }
            let shares = |known: &Asymptote| {
                known.terms == terms && expansion.group(known.branch, terms).contains(&index)
            };
            if !asymptotes.iter().any(shares) {
                let mut exponents = (0..terms).filter_map(|k| branch.exponent(k));
                asymptotes.push(Asymptote {
                    straight: exponents.all(|e| e.is_zero() || e.is_one()),
                    formula: writer.partial_sum(branch, terms),
                    branch: index,
                    terms,
                });
            }
        }
        Some((expansion, asymptotes))
    }

    /// The values of the letter at which the curve has a vertical asymptote.
    fn poles(&self) -> Vec<&Singular> {
        let poles = self.real_values().iter().filter(|s| s.asymptote);
        poles.collect()
    }

    /// All of them, labelled, if they are the `point` of the picture; else faintly, the straight.
    pub(super) fn asymptote_marks(&self, point: bool, region: &Region) -> Vec<Mark> {
        let style = |mark: Mark, tag: usize, label: Tex| match point {
            true => mark.ink(Ink::Red).dashed().tag(tag).label(label),
            false => mark.ink(Ink::Muted).thin().dash(Dash::Chain),
        };
        let mut marks = Vec::new();
        if let Some((expansion, asymptotes)) = self.asymptotes() {
            for (tag, asymptote) in asymptotes
                .iter()
                .enumerate()
                .filter(|(_, a)| point || a.straight)
            {
                let branch = &expansion.branches[asymptote.branch];
                let label = math!("{} = {}", self.writer.x, asymptote.formula);
                let terms = branch.terms(asymptote.terms);
                let lines = if terms.iter().all(|term| term.exponent.is_integer()) {
                    // A polynomial's graph goes on where the root is imaginary.
                    let power = |exponent: &Rat| {
                        Poly::from_ints(&[0, 1])
                            .pow(exponent.to_i64().expect("it is whole") as usize)
                    };
                    let terms = terms
                        .iter()
                        .map(|t| power(&t.exponent).scaled(&t.value.re.value()));
                    vec![Mark::curve(
                        terms.fold(Poly::from_ints(&[]), |sum, term| sum + term),
                    )]
                } else {
                    let paths =
                        expansion.graph(asymptote.branch, asymptote.terms, &region.a, &region.x);
                    paths.into_iter().map(Mark::path).collect()
                };
                for (number, line) in lines.into_iter().enumerate() {
                    let mut mark = style(line, tag, label.clone());
                    mark.label
                        .take_if(|_| number > 0 || asymptote.formula.len() > SHORT);
                    marks.push(mark);
                }
            }
        }
        for (index, pole) in self.poles().into_iter().enumerate() {
            let line = Mark::from(Shape::Vertical(pole.value.approximation(64)));
            let label = math!("{} {}", self.writer.a, equals(pole));
            marks.push(style(line, MAX_DEGREE + index, label).side(Side::Right));
        }
        marks
    }

    pub(super) fn asymptotes_step(&self, scene: Scene) -> Step {
        let (w, poles) = (&self.writer, self.poles());
        let found = self.asymptotes();
        let fading = format!(
            "When ${0}$ is large, each root is a series in falling powers of ${0}$, and the negative ones fade away.",
            w.a
        );
        let far = match &found {
            None => format!("The series for large ${}$ are too long to work out.", w.a),
            Some((expansion, all)) => match &all[..] {
                [] if expansion.branches.iter().any(Branch::is_ever_real) => {
                    format!("{fading} Here no real root has a negative power, so nothing fades.")
                }
                [] => format!(
                    "No root is real for large ${}$, so no arc runs off to either side.",
                    w.a
                ),
                [only] if only.formula.len() <= SHORT => format!(
                    "{fading} What is left is the {} ${} = {}$: an *asymptote*, which the true curve approaches.",
                    only.kind(),
                    w.x,
                    only.formula
                ),
                [_] => format!(
                    "{fading} What is left gives an *asymptote* (dashed), which the true curve approaches."
                ),
                _ => format!(
                    "{fading} What is left gives {} *asymptotes* (dashed), which the true curve approaches.",
                    tex::cardinal(all.len())
                ),
            },
        };
        let upright = match poles[..] {
            [] => String::new(),
            [only] => format!(
                " A real root runs off to infinity at ${} {}$, which gives a vertical asymptote.",
                w.a,
                equals(only)
            ),
            _ => format!(
                " A real root runs off to infinity at {} values of ${}$, and each gives a vertical asymptote.",
                tex::cardinal(poles.len()),
                w.a
            ),
        };
        let mut step = Step::new("Asymptotes", prose!("{far}{upright}"), scene);
        let mut rows = Vec::new();
        if let Some((expansion, asymptotes)) = &found {
            for (tag, asymptote) in asymptotes.iter().enumerate() {
                let equation = math!("{} = {}", w.x, asymptote.formula);
                rows.push(Row::new(vec![equation, asymptote.kind().into()]).tag(tag));
                let branch = &expansion.branches[asymptote.branch];
                if branch
                    .terms(asymptote.terms)
                    .iter()
                    .any(|t| t.coefficient.has_names())
                {
                    let names = w.names(&branch.named()).into_iter();
                    rows.extend(names.map(|line| Row::new(vec![prose!("where {line}")]).tag(tag)));
                }
            }
        }
        for (index, pole) in poles.into_iter().enumerate() {
            let cells = vec![math!("{} {}", w.a, equals(pole)), "vertical line".into()];
            rows.push(Row::new(cells).tag(MAX_DEGREE + index));
        }
        if !rows.is_empty() {
            step = step.table(Table::new(
                "The asymptotes",
                vec!["Equation".into(), "Kind".into()],
                rows,
            ));
        }
        step
    }

    /// The graphs of the real roots that end, or are fractions with rational coefficients.
    pub(super) fn closed_marks(&self, region: &Region) -> Vec<Mark> {
        let mut marks = Vec::new();
        for (index, branch) in self.expansion.branches.iter().enumerate() {
            let name = Tex::math(self.writer.root(index));
            if branch.terminates() {
                marks.extend(self.sum_marks(index, branch.known(), name, false, region));
            } else if branch.is_ever_real()
                && let Some(form) = self
                    .expansion
                    .closed_form(index)
                    .filter(|form| form.unit.is_one())
                && let [Some(numer), Some(denom)] =
                    [&form.numer, &form.denom].map(|side| rational(side))
            {
                marks.push(
                    Mark::quotient(&numer, &denom)
                        .ink(self.ink(index))
                        .label(name),
                );
            }
        }
        marks
    }

    pub(super) fn closed_step(&self, scene: Scene) -> Step {
        let (w, branches) = (&self.writer, &self.expansion.branches);
        let mut closed = 0;
        let mut lines = Vec::new();
        for (index, branch) in branches.iter().enumerate() {
            let root = w.root(index);
            if let Some(form) = self.expansion.closed_form(index) {
                closed += 1;
                lines.push(math!("{root} = {}", w.closed(&form)));
                if form.numer.iter().chain(&form.denom).any(Written::has_names) {
                    lines.extend(w.names(&branch.named()));
                }
            } else if branch.terminates() {
                closed += 1;
                lines.push(math!("{root} = {}", w.partial_sum(branch, branch.known())));
                lines.extend(w.definitions(&branch.named()));
            }
        }
        let found = match (closed, branches.len()) {
            (1, 1) => "Here the root has one, as substitution confirms.".to_owned(),
            (1, _) => "Here one root has one, as substitution confirms.".to_owned(),
            (closed, all) if closed == all => {
                "Here every root has one, as substitution confirms.".to_owned()
            }
            _ => format!(
                "Here {} roots have one, as substitution confirms.",
                tex::cardinal(closed)
            ),
        };
        let rest = match branches.len() - closed {
            0 => "",
            1 => " The other series goes on for ever.",
            _ => " The other series go on for ever.",
        };
        let caption = prose!(
            "A series that ends, or that adds up to a fraction, gives its root a *closed form*. {found}{rest}"
        );
        let mut step = Step::new("Roots in closed form", caption, scene);
        step.formulas = lines;
        step.formulas.extend(w.verticals(&self.subject.equation));
        step
    }
}

fn rational(coefficients: &[Written]) -> Option<Poly> {
    let coefficients: Option<Vec<Rat>> = coefficients.iter().map(Written::as_rational).collect();
    Some(Poly::new(&coefficients?))
}
