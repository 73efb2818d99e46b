//! The solutions of relations in one unknown, in the notation of intervals.

use super::{Entry, Results, numbers};
use crate::algebra::Interval;
use crate::chart::{Chart, Condition, Obstacle, Part};
use crate::notation::{Comparison, InputError, Tex, math, prose, tex};
use crate::subject::Subject;

pub struct ChartSolution {
    pub chart: Chart,
    pub parts: Vec<Part>,
    pub digits: usize,
}

impl From<Obstacle> for InputError {
    fn from(obstacle: Obstacle) -> InputError {
        InputError::said(match obstacle {
            Obstacle::TooLarge => {
                "These relations are too large to multiply out: their degrees may add up to 10,000."
                    .into()
            }
            Obstacle::NotReal => "Numbers that are not real cannot be compared.".into(),
            Obstacle::Undecided(Some(x)) => format!(
                "The sign of one side less the other could not be decided near {}, so no answer is given. A search in an interval that keeps away from there may succeed.",
                Tex::math(tex::rounded(&x, 6)).to_text()
            ),
            Obstacle::Undecided(None) => {
                "The sign of one side less the other could not be decided, so no answer is given."
                    .into()
            }
        })
    }
}

/// A cut in a formula: its exact form if that is short, and otherwise a name such as x₂.
pub fn name_of(chart: &Chart, cut: usize, x: &str) -> String {
    let form = chart.cuts[cut].exact();
    let rational = form
        .as_ref()
        .and_then(|form| form.as_number().map(tex::number));
    let short = rational.or_else(|| numbers::short(form.as_ref()?));
    short.unwrap_or_else(|| format!("{x}_{{{}}}", cut + 1))
}

/// The parts as one set.
pub fn union(chart: &Chart, parts: &[Part], x: &str) -> String {
    let end =
        |end: Option<(usize, bool)>| end.map(|(cut, closed)| (name_of(chart, cut, x), closed));
    let runs = parts.chunk_by(|a, b| a.lone_cut().and(b.lone_cut()).is_some());
    let written = runs.map(|run| {
        let points = run.iter().filter_map(Part::lone_cut);
        match &Vec::from_iter(points.map(|cut| name_of(chart, cut, x)))[..] {
            [] => numbers::interval(end(run[0].lower), end(run[0].upper)),
            points => format!("\\left\\{{{}\\right\\}}", points.join(", ")),
        }
    });
    written.collect::<Vec<_>>().join(" \\cup ")
}

impl ChartSolution {
    pub fn new(
        conditions: &[Condition],
        between: Option<&Interval>,
        digits: usize,
    ) -> Result<ChartSolution, InputError> {
        let chart = Chart::new(conditions, between)?;
        Ok(ChartSolution {
            parts: chart.solution(),
            chart,
            digits,
        })
    }

    /// The cuts that are solutions, if no other number is.
    pub fn lone_cuts(&self) -> Option<Vec<usize>> {
        self.parts.iter().map(Part::lone_cut).collect()
    }

    /// The cut after which the solutions repeat, unless there are none or every number is one.
    pub fn period(&self) -> Option<usize> {
        let is_plain = matches!(self.parts[..], [] | [Part::LINE]);
        self.chart.period().filter(|_| !is_plain)
    }

    /// That of the cut as a root of the first equation among the conditions.
    pub fn multiplicity(&self, cut: usize) -> Option<usize> {
        let mut lines = self.chart.lines.iter();
        lines
            .find(|line| line.comparison == Comparison::Equal)?
            .orders[cut]
    }

    pub fn results(&self, x: &str) -> Results {
        Subject::Inequalities.require();
        let chart = &self.chart;
        let (mut summary, entries) = match self.lone_cuts() {
            Some(cuts) => (
                tex::count(cuts.len(), "solution", "solutions"),
                self.roots(&cuts, x),
            ),
            None if self.parts[0] == Part::LINE => {
                ("every real number is a solution".into(), self.set(x))
            }
            None => {
                let points = self.parts.iter().filter_map(Part::lone_cut).count();
                let mut words = tex::count(self.parts.len() - points, "interval", "intervals");
                if points > 0 {
                    words += &format!(" and {}", tex::count(points, "point", "points"));
                }
                (words, self.set(x))
            }
        };
        let range = chart.window.as_ref().map(|window| {
            numbers::between(
                [&window.lo, &window.hi].map(|end| Some(tex::number(end))),
                [true; 2],
                x,
            )
        });
        summary.extend(range.iter().map(|range| format!(" with ${range}$")));
        let mut remarks =
            Vec::from_iter(range.map(|range| prose!("Nothing is claimed outside ${range}$.")));
        if let Some(cut) = self.period() {
            let period = name_of(chart, cut, x);
            summary += &format!(" in each period of ${period}$");
            remarks.push(prose!(
                "Add any whole multiple of ${period}$ to get the other solutions."
            ));
        }
        let is_searched = chart.lines.iter().any(|line| line.quotient.is_none());
        Results {
            summary: tex::capitalized(&summary).into(),
            entries,
            remarks,
            window: is_searched.then(|| {
                chart
                    .window
                    .clone()
                    .unwrap_or_else(|| Interval::ints(-10, 10))
            }),
            is_limited: chart.window.is_some(),
            ..Results::default()
        }
    }

    fn roots(&self, cuts: &[usize], x: &str) -> Vec<Entry> {
        let entries = cuts.iter().zip(1..).map(|(&k, number)| {
            let cut = &self.chart.cuts[k];
            Entry {
                name: match cut.exact() {
                    Some(_) if cuts.len() == 1 => Tex::math(x),
                    _ => math!("{x}_{{{number}}}"),
                },
                value: Tex::math(numbers::value(
                    cut.exact().as_ref(),
                    &cut.decimal(self.digits),
                )),
                multiplicity: self.multiplicity(k).unwrap_or(1),
            }
        });
        entries.collect()
    }

    /// The set, and then the digits of each end that is not rational.
    fn set(&self, x: &str) -> Vec<Entry> {
        let entry = |name: String, value: String| Entry {
            name: Tex::math(name),
            value: Tex::math(value),
            multiplicity: 1,
        };
        let mut entries = vec![entry(
            x.into(),
            format!("\\in {}", union(&self.chart, &self.parts, x)),
        )];
        let ends = self
            .parts
            .iter()
            .flat_map(|part| part.lower.into_iter().chain(part.upper));
        let mut ends: Vec<usize> = ends.map(|end| end.0).collect();
        ends.dedup();
        for k in ends {
            let cut = &self.chart.cuts[k];
            if cut.exact().is_none_or(|form| form.as_number().is_none()) {
                let near = tex::significant(&cut.decimal(self.digits));
                entries.push(entry(
                    name_of(&self.chart, k, x),
                    format!("\\approx {near}"),
                ));
            }
        }
        entries
    }
}
