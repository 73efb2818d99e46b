//! The equation solved with its letters kept as letters. The figures take the sliders' values.

mod steps;
#[cfg(test)]
mod tests;
mod writing;

use super::scene::graph;
use super::{MAX_DEGREE, Names, Piece, piece_steps, with_lines};
use crate::algebra::{Poly, Rat};
use crate::figure::{Action, Axis, Mark, Plot, Scene, frame};
use crate::lessons::request::spelled;
use crate::lessons::{Control, Request, Step};
use crate::methods::formula::letters::{self, Lettered, MOST_TERMS, Rule, scaled};
use crate::methods::formula::{self, ExactPoly};
use crate::methods::sturm::cases::{
    Coefficient, Condition, Family, family, simple_points, specialised,
};
use crate::notation::{Letter, Tex, math, prose, tex};
use writing::Writer;

const PRESENT_GRAPH: &str = "The graph of the equation at the letters' present values.";

/// A factor of the equation.
struct Part {
    factor: Family,
    multiplicity: usize,
    /// `None` for a factor above degree 2 that holds no letter, which is solved as any such is.
    solved: Option<Lettered>,
}

pub struct Lettering {
    letters: Vec<Letter>,
    values: Vec<Rat>,
    /// As in "a = 1 and b = 2".
    in_words: Tex,
    writer: Writer,
    names: Names,
    /// The equation at the values, which may leave only a constant.
    present: Poly,
    parts: Vec<Part>,
    nonzero: Vec<Family>,
}

fn present_graph(f: &Poly, x: &str) -> Scene {
    let plot = match f.degree() {
        0 => Plot::new(
            Axis::new(frame::around([Rat::int(-4), Rat::int(4)])).named(Tex::math(x)),
            Axis::new(frame::around([f.coefficient(0), Rat::zero()])),
            vec![Mark::curve(f).bold()],
        ),
        _ => graph(&f.into(), x, &[], Vec::new()),
    };
    Scene::new(plot, PRESENT_GRAPH)
}

/// The first step of an equation whose letters cannot be kept.
pub fn not_kept(request: &Request, f: &ExactPoly, names: &Names) -> Option<Step> {
    let values = request.values_in_words(None)?;
    let caption = prose!(
        "Letters are kept only in a polynomial in all of them, with rational numbers and up to {MOST_TERMS} terms, that comes down to degree 4 at most. Here the steps take {values}."
    );
    let scene = Scene::new(graph(f, &names.x, &[], Vec::new()), PRESENT_GRAPH);
    Some(Step::new("The letters' values", caption, scene))
}

impl Lettering {
    /// `None` if there is no letter, or no formula in the letters.
    pub fn of(request: &Request, names: &Names) -> Option<Lettering> {
        let in_words = request.values_in_words(None)?;
        let given = request.given(None).into_iter();
        let (letters, values): (Vec<Letter>, Vec<Rat>) =
            given.map(|(letter, value)| (letter.clone(), value)).unzip();
        let all = [std::slice::from_ref(&request.unknown), &letters].concat();
        let fraction = request.equation.in_letters(&all, &request.values).ok()?;
        let factored = letters::factors(&fraction.numerator, &fraction.divisors)?;
        let part = |(factor, multiplicity): (Family, usize)| {
            let is_number = |c: &Coefficient| c.terms().iter().all(|t| t.exponents().is_empty());
            let solved = match factor.degree() {
                degree if degree > MAX_DEGREE => return None,
                3.. if factor.iter().all(is_number) => None,
                _ => Some(letters::solve(&factor, letters.len())?),
            };
            Some(Part {
                factor,
                multiplicity,
                solved,
            })
        };
        let parts: Option<Vec<Part>> = factored.factors.into_iter().map(part).collect();
        let further = [&names.p, &names.q, &names.r].map(Clone::clone);
        Some(Lettering {
            writer: Writer {
                letters: letters.iter().map(spelled).chain(further).collect(),
            },
            parts: parts.filter(|parts| parts.iter().any(|part| part.solved.is_some()))?,
            present: (request.polynomial())
                .unwrap_or_else(|_| specialised(&family(&fraction.numerator), &values)),
            letters,
            values,
            in_words,
            names: names.clone(),
            nonzero: factored.nonzero,
        })
    }

    fn graph(&self) -> Scene {
        present_graph(&self.present, &self.names.x)
    }

    /// " This needs a ≠ 0.", or nothing.
    fn proviso(&self) -> String {
        let may_vanish = |f: &&Family| f.degree() > 0 || Condition::vanishing(&f[0]).is_some();
        let conditions: Vec<String> = (self.nonzero.iter().filter(may_vanish))
            .map(|f| format!("${} \\ne 0$", self.writer.family(f, &self.names.x)))
            .collect();
        match conditions.is_empty() {
            true => String::new(),
            false => format!(" This needs {}.", tex::list(&conditions)),
        }
    }

    fn applies(&self) -> bool {
        !self
            .nonzero
            .iter()
            .any(|f| specialised(f, &self.values).is_zero())
    }

    /// The sentence with which a caption ends.
    fn drawn(&self) -> String {
        match self.applies() {
            true => format!("The figure has {}.", self.in_words),
            false => format!(
                "The figure has {}, where this does not apply.",
                self.in_words
            ),
        }
    }

    fn is_split(&self) -> bool {
        self.parts.len() > 1 || self.parts[0].multiplicity > 1
    }

    fn product(&self) -> Tex {
        let power = |part: &Part| {
            let sum = self.writer.family(&part.factor, &self.names.x);
            let base = match sum == self.names.x {
                true => sum,
                false => format!("\\left({sum}\\right)"),
            };
            tex::power(&base, &Rat::int(part.multiplicity as i64))
        };
        math!("{} = 0", self.parts.iter().map(power).collect::<String>())
    }

    fn solved(&self) -> impl Iterator<Item = &Lettered> {
        self.parts.iter().filter_map(|part| part.solved.as_ref())
    }

    /// The formula alone, as the one step before those that take numbers.
    pub fn overview(&self) -> Step {
        let first = self.solved().next().expect("one factor has a formula");
        let (title, rule) = match self.is_split() {
            true => (
                "The roots in letters",
                "The equation splits into factors, and each gives its own roots.".into(),
            ),
            false => self.rule_in_words(first),
        };
        let caption = prose!(
            "{rule}{} {}",
            self.proviso(),
            match self.present.degree() {
                0 => self.drawn(),
                _ => format!("The graph and the next steps take {}.", self.in_words),
            }
        );
        let mut lines = Vec::from_iter(self.is_split().then(|| self.product()));
        if !self.is_split() && matches!(first.rule, Rule::Square(_)) && !first.shift.is_zero() {
            lines.push(self.completed(first, &self.names.x));
        }
        lines.extend((self.solved()).flat_map(|solved| self.writer.formula(solved, &self.names)));
        with_lines(Step::new(title, caption, self.graph()), lines)
    }

    /// A title for the formula, and how to read it.
    fn rule_in_words(&self, solved: &Lettered) -> (&'static str, String) {
        let Names { u, v, z, .. } = &self.names;
        match &solved.rule {
            Rule::Linear => ("The root in letters", "One division gives the root.".into()),
            Rule::Square(surd) => (
                "The formula in letters",
                format!(
                    "Completing the square gives the formula{}. {}",
                    steps::quoted(&self.writer.root_line(solved, &self.names)),
                    self.reality(solved, surd, &self.names.x)
                ),
            ),
            Rule::Cardano { abridged, .. } => (
                "Cardano's formula in letters",
                format!(
                    "Cardano's formula gives a root as a sum of two cube roots, which must be chosen so that ${u}{v} = {}$.",
                    (self.writer).sum(&scaled(&abridged.terms[0], Rat::ratio(-1, 3)))
                ),
            ),
            Rule::Ferrari { .. } => (
                "Ferrari's formula in letters",
                format!(
                    "Ferrari's formula takes any root ${z} \\ne 0$ of the cubic below, and gives all four roots."
                ),
            ),
            Rule::Power { .. } | Rule::Reciprocal { .. } => (
                "The formula in letters",
                "A new unknown lowers the degree, and leads to this formula. Each radical may take any of its values, real or not.".into(),
            ),
        }
    }

    /// The whole derivation, and then the `check` of the roots at the sliders' values.
    pub fn steps(&self, check: Option<Step>) -> Vec<Step> {
        let mut steps = Vec::from_iter(self.is_split().then(|| self.factors()));
        for part in &self.parts {
            match &part.solved {
                Some(_) if self.is_split() && part.factor.degree() == 1 => {}
                Some(solved) => steps.extend(self.derivation(solved, &self.names, true)),
                None => {
                    let factor = (&specialised(&part.factor, &[])).into();
                    let piece = Piece {
                        solved: formula::solve(&factor),
                        ..Piece::new(factor, part.multiplicity)
                    };
                    steps.extend(piece_steps(&piece, &self.names));
                }
            }
        }
        steps.extend(check.map(|step| Step {
            title: "The roots at these values".into(),
            caption: prose!(
                "Here the equation is solved again, with {}. {}",
                self.in_words,
                step.caption
            ),
            ..step
        }));
        let last = steps.pop().expect("there is a step");
        steps.push(last.controls([Control::Button {
            label: "Count the roots in every case".into(),
            action: Action::set("view", "cases").and("step", "3"),
        }]));
        steps
    }

    fn factors(&self) -> Step {
        let linear = (self.solved()).filter(|solved| matches!(solved.rule, Rule::Linear));
        let lines: Vec<Tex> =
            (linear.map(|root| self.writer.root_line(root, &self.names))).collect();
        let how = match lines.len() {
            0 => "A product is 0 only where a factor is, so each is solved by itself.",
            count if count == self.parts.len() => "Each has degree 1, and shows its root.",
            _ => "One of degree 1 shows its root at once, and any other is solved by itself.",
        };
        let caption = prose!(
            "The equation splits into factors, whatever its letters are. {how}{} {}",
            self.proviso(),
            self.drawn()
        );
        let step = Step::new("Factor first", caption, self.graph()).formula(self.product());
        with_lines(step, lines)
    }

    /// A button that moves the sliders to small whole values that are `wanted`, if there are any.
    fn example(&self, label: &str, wanted: &dyn Fn(&[Rat]) -> bool) -> Option<Control> {
        let allowed = |values: &[Rat]| {
            self.nonzero
                .iter()
                .all(|f| !specialised(f, values).is_zero())
        };
        let mut points = simple_points(self.letters.len());
        let found = points.find(|point| allowed(point) && wanted(point))?;
        let set = |action: Action, (letter, value): (&Letter, Rat)| {
            action.and(&format!("let.{}", letter.name()), value)
        };
        Some(Control::Button {
            label: label.into(),
            action: self.letters.iter().zip(found).fold(Action::default(), set),
        })
    }
}
