//! The chart of signs of inequalities in one unknown, factor by factor.

mod graph;
mod table;

use serde::Serialize;

use crate::algebra::{Interval, Sign};
use crate::chart::{Chart, Line, Part};
use crate::figure::Scene;
use crate::function::Expr;
use crate::lessons::results::chart::{name_of, union};
use crate::lessons::results::numbers;
use crate::lessons::{Group, Lesson, Refusal, Request, Row, Step, Table, Theorem, View};
use crate::notation::{Comparison, InputError, Tex, expression, math, prose, tex};
use crate::problem::{Kind, Problem};
use crate::subject::Subject;

pub const VIEW: View = View {
    name: "chart",
    title: "Sign chart",
    summary: "The sign of each factor decides where an inequality holds",
    group: Group::Inequalities,
    takes: &[Kind::Conditions],
    example: "(x + 2)(x - 1) / (x - 3) <= 0",
    keys: &[],
    open: View::opener::<SignChart>,
};

/// Factors beyond this many get no rows of their own.
const MOST_FACTORS: usize = 6;
/// A formula that is longer than this, as source, is not spelled out in a caption.
const LONGEST: usize = 160;

/// Significant digits of a cut that has no exact form.
const DIGITS: usize = 8;

struct SignChart {
    chart: Chart,
    /// The names of the unknown and of a difference.
    x: String,
    f: String,
    /// Each relation as it was typed.
    typed: Vec<String>,
    stages: Vec<Stage>,
}

#[derive(Clone, Copy)]
enum Stage {
    OneSide,
    Cuts,
    Factor(usize),
    Signs,
    /// One of several relations, with all its rows.
    Relation(usize),
    Solution,
}

impl Lesson for SignChart {
    fn new(request: &Request) -> Result<SignChart, Refusal> {
        Subject::Inequalities.require();
        let Problem::Conditions(conditions) = request.problem()? else {
            return Err(Refusal::new(
                "This method needs an inequality in one unknown.",
            ));
        };
        let mut chart =
            Chart::new(conditions, request.between.as_ref()).map_err(InputError::from)?;
        for line in chart
            .lines
            .iter_mut()
            .filter(|line| line.factors.len() > MOST_FACTORS)
        {
            line.factors.clear();
        }
        let mut stages = match &chart.lines[..] {
            [only] => {
                let factors = (0..only.factors.len()).map(Stage::Factor);
                [Stage::OneSide, Stage::Cuts]
                    .into_iter()
                    .chain(factors)
                    .chain([Stage::Signs])
                    .collect()
            }
            lines => Vec::from_iter((0..lines.len()).map(Stage::Relation)),
        };
        stages.push(Stage::Solution);
        let relations = request.equation.relations().iter();
        Ok(SignChart {
            chart,
            x: request.x(),
            f: request.spare(&["f", "g", "h"]),
            typed: relations
                .map(|relation| relation.reading().to_owned())
                .collect(),
            stages,
        })
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        let (stage, first) = (self.stages[index], &self.chart.lines[0]);
        let (title, caption, description) = match stage {
            Stage::OneSide => (
                "All on one side".into(),
                self.one_side(first),
                "The graph of one side less the other.",
            ),
            Stage::Cuts => (
                "Where the sign can change".into(),
                self.cuts(first),
                "The graph, cut wherever it is zero or undefined.",
            ),
            Stage::Factor(k) => (
                prose!("Factor {}", k + 1),
                self.factor(first, k),
                "The graph, above the signs of the factors so far.",
            ),
            Stage::Signs => (
                "The signs".into(),
                self.signs(first),
                "The graph, above its chart of signs.",
            ),
            Stage::Relation(k) => (
                prose!("Relation {}", k + 1),
                self.relation(k),
                "The graph of one relation, with its solutions thick on the axis.",
            ),
            Stage::Solution => (
                "The solution".into(),
                self.solution(),
                "The graph with the solutions thick on the axis, above the chart.",
            ),
        };
        let scene = Scene::new(self.graph(stage), description);
        let mut step = Step::new(
            title,
            caption,
            self.board(stage).into_iter().fold(scene, Scene::above),
        );
        let shown = match stage {
            Stage::Relation(k) => Some(k),
            _ => (self.chart.lines.len() == 1).then_some(0),
        };
        step.formulas.extend(shown.map(|k| {
            math!(
                "{} = {}",
                self.name(k),
                expression::formula(&self.chart.lines[k].difference, &self.x)
            )
        }));
        step.tables.extend(self.named_cuts());
        step
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: "A function that is continuous on an interval and has no zero there keeps one sign on it. So the zeros, and the places where the function is undefined, cut the line into stretches of one sign each. The sign of a product or a quotient is the product of the signs of its factors. Nothing is multiplied by a denominator, since where that is negative the inequality would turn round.".into(),
            source: "The first statement is Bolzano’s theorem (1817).".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Trace<'a> {
            cuts: Vec<Interval>,
            /// For each relation: the sign in gap 0, at cut 0, in gap 1, and so on.
            signs: Vec<&'a [Option<Sign>]>,
        }
        Trace {
            cuts: self.chart.cuts.iter().map(|cut| cut.bracket()).collect(),
            signs: self
                .chart
                .lines
                .iter()
                .map(|line| &line.signs[..])
                .collect(),
        }
    }
}

impl SignChart {
    /// The difference of the relation with this number, as `f(x)` or `f_2(x)`.
    fn name(&self, k: usize) -> String {
        match self.chart.lines.len() {
            1 => format!("{}({})", self.f, self.x),
            _ => format!("{}_{{{}}}({})", self.f.trim(), k + 1, self.x),
        }
    }

    /// Where something holds, in prose.
    fn wherever(&self, parts: &[Part]) -> String {
        let set = union(&self.chart, parts, &self.x);
        match parts {
            [] => "nowhere".into(),
            [Part::LINE] => "everywhere".into(),
            _ if set.len() > 2 * LONGEST => format!("on {} separate parts", parts.len()),
            _ => format!("on ${set}$"),
        }
    }

    fn one_side(&self, line: &Line) -> Tex {
        let (f, sign) = (self.name(0), line.comparison.tex());
        let opening = prose!(
            "Take the right side from the left, and call the difference ${f}$. The question is where ${f} {sign} 0$."
        );
        let has_hole = (0..self.chart.cuts.len()).any(|cut| self.is_hole(line, cut) == Some(true));
        match &line.quotient {
            _ if has_hole => prose!(
                "{opening} A factor has been cancelled, but ${f}$ stays undefined where that factor is zero."
            ),
            Some([_, below]) if below.degree() > 0 => prose!(
                "{opening} It is kept as a fraction, since multiplying by a denominator would turn the inequality round wherever that is negative."
            ),
            _ => opening,
        }
    }

    fn cuts(&self, line: &Line) -> Tex {
        let f = self.name(0);
        let having = |sign: Option<Sign>| {
            let cuts = (0..self.chart.cuts.len()).filter(|&k| line.signs[2 * k + 1] == sign);
            let name = |k: usize| {
                let (cut, name) = (&self.chart.cuts[k], name_of(&self.chart, k, &self.x));
                match cut.exact() {
                    Some(_) => format!("${name}$"),
                    None => format!(
                        "${name} \\approx {}$",
                        tex::significant(&cut.decimal(DIGITS))
                    ),
                }
            };
            let names: Vec<String> = cuts.map(name).collect();
            match names.len() {
                0 => None,
                1..=5 => Some(tex::list(&names)),
                count => Some(format!("{count} places")),
            }
        };
        let rule = prose!("The sign of ${f}$ can change only where it is zero or undefined.");
        let undefined = self.chart.parts(&|cell| line.signs[cell].is_none());
        let undefined = match undefined.iter().all(|part| part.lone_cut().is_some()) {
            true => having(None).map(|points| format!("at {points}")),
            false => Some(self.wherever(&undefined)),
        };
        let places = match (having(Some(Sign::Zero)), undefined) {
            (Some(zeros), Some(holes)) => {
                prose!("It is zero at {zeros}, and undefined {holes}.")
            }
            (Some(zeros), None) => prose!("It is zero at {zeros}."),
            (None, Some(holes)) => prose!("It is undefined {holes}."),
            (None, None) => {
                let is_zero = self
                    .chart
                    .cells
                    .clone()
                    .any(|cell| line.signs[cell] == Some(Sign::Zero));
                let finding = match is_zero {
                    true => "It is zero all along.",
                    false => "Neither happens, so it keeps one sign.",
                };
                return prose!("{rule} {finding}{}", self.scope());
            }
        };
        prose!(
            "{rule} {places} Cutting the line there leaves stretches of one sign each.{}",
            self.scope()
        )
    }

    /// A sentence with a space before it, unless the whole line was examined.
    fn scope(&self) -> String {
        let last = self.chart.cuts.len().saturating_sub(1);
        if self.chart.cells.start == 0 {
            return String::new();
        }
        let ends = [0, last].map(|k| Some(name_of(&self.chart, k, &self.x)));
        let range = numbers::between(ends, [true; 2], &self.x);
        match self.chart.repeats {
            true => format!(" The chart covers ${range}$, and repeats on both sides without end."),
            false => format!(" Only ${range}$ is examined."),
        }
    }

    fn factor(&self, line: &Line, k: usize) -> Tex {
        let factor = &line.factors[k];
        let source = self.factor_name(&factor.base, factor.exponent);
        // A factor of a quotient of polynomials has a sign everywhere.
        let is_known = |cell: usize| line.quotient.is_some() || line.signs[cell].is_some();
        let the = match self.chart.cells.clone().all(is_known) {
            true => "The".to_owned(),
            false => format!("Where ${}$ is defined, the", self.name(0)),
        };
        let name = match source.len() > LONGEST {
            true => format!("{the} factor in row {}", k + 1),
            false => format!("{the} factor ${source}$"),
        };
        let parts = |sign| {
            self.chart
                .parts(&|cell| is_known(cell) && factor.signs[cell] == Some(sign))
        };
        let (negative, positive) = (parts(Sign::Minus), parts(Sign::Plus));
        let signs = match (negative.is_empty(), positive.is_empty()) {
            (false, true) if factor.base.is_constant() => {
                prose!("{name} is negative, so it turns every sign round.")
            }
            (true, _) => prose!("{name} is never negative here, so it turns no sign round."),
            (false, true) => prose!("{name} is never positive here."),
            (false, false) => prose!(
                "{name} is negative {}, and positive {}.",
                self.wherever(&negative),
                self.wherever(&positive)
            ),
        };
        if factor.exponent < 0 {
            return prose!("{signs} It stands in the denominator, which must not be zero.");
        }
        signs
    }

    fn factor_name(&self, base: &Expr, exponent: i64) -> String {
        expression::formula(&base.powi(exponent.abs()), &self.x)
    }

    fn signs(&self, line: &Line) -> Tex {
        let parts = |sign| self.wherever(&self.chart.parts(&|cell| line.signs[cell] == Some(sign)));
        let how = match line.factors.len() {
            0 => "One value in each stretch gives the sign on all of it.",
            _ => "In each column the signs of the factors multiply.",
        };
        prose!(
            "{how} So ${}$ is positive {}, and negative {}.{}",
            self.name(0),
            parts(Sign::Plus),
            parts(Sign::Minus),
            self.scope()
        )
    }

    fn relation(&self, k: usize) -> Tex {
        let line = &self.chart.lines[k];
        let holds = self.wherever(&self.chart.parts(&|cell| line.holds(cell)));
        let f = self.name(k);
        prose!(
            "Let ${f}$ be the left side of ${}$ less the right. Its signs show that ${f} {} 0$ holds {holds}.{}",
            self.typed[k],
            line.comparison.tex(),
            self.scope()
        )
    }

    fn solution(&self) -> Tex {
        let parts = self.chart.solution();
        let holds = self.wherever(&parts);
        let claim = match &self.chart.lines[..] {
            [only] => prose!(
                "So ${} {} 0$ holds {holds}.",
                self.name(0),
                only.comparison.tex()
            ),
            _ => prose!(
                "The solutions are what all the relations have in common. Together they hold {holds}."
            ),
        };
        let ends = || {
            parts
                .iter()
                .flat_map(|part| part.lower.iter().chain(&part.upper))
        };
        let is_equation = self
            .chart
            .lines
            .iter()
            .any(|line| line.comparison == Comparison::Equal);
        let key = match (ends().any(|end| end.1), ends().any(|end| !end.1)) {
            (true, true) => {
                " A full dot is an end that belongs to the solution, and a ring is one that does not."
            }
            (true, false) if !is_equation => " A full dot is an end that belongs to the solution.",
            (false, true) => " A ring is an end that does not belong to the solution.",
            _ => "",
        };
        let scope = if self.chart.window.is_some() || self.chart.repeats {
            self.scope()
        } else {
            String::new()
        };
        prose!("{claim}{key}{scope}")
    }

    /// The digits of the cuts that are not rational.
    fn named_cuts(&self) -> Option<Table> {
        let cuts = self.chart.cuts.iter().enumerate();
        let irrational =
            cuts.filter(|(_, cut)| cut.exact().is_none_or(|form| form.as_number().is_none()));
        let rows = Vec::from_iter(irrational.take(12).map(|(k, cut)| {
            let near = math!("\\approx {}", tex::significant(&cut.decimal(DIGITS)));
            Row::new(vec![Tex::math(name_of(&self.chart, k, &self.x)), near])
        }));
        (!rows.is_empty())
            .then(|| Table::new("The points", vec!["Point".into(), "Value".into()], rows))
    }
}
