//! The parts of an [`Answer`] that systems and inequalities have.

use serde::Serialize;

use super::answer::as_map;
use super::{Answer, Number, Range, RealRoot};
use crate::algebra::Rat;
use crate::lessons::results::{ChartSolution, SystemSolution, numbers};
use crate::methods::inequalities::{Bound, Verdict};
use crate::notation::Tex;
use crate::systems::Infinite;

/// An isolated real solution of a system.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Point {
    /// Each unknown with its value, correctly rounded.
    #[serde(serialize_with = "as_map")]
    pub values: Vec<(String, String)>,
    /// `None` on a factor that two equations share.
    pub multiplicity: Option<usize>,
    /// Each unknown with its exact form, where a short one is proved.
    #[serde(serialize_with = "as_map")]
    pub exact: Vec<(String, Option<String>)>,
}

/// What linear inequalities allow.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Region {
    /// There is a solution.
    pub feasible: bool,
    /// The values that each unknown takes; empty without a solution.
    #[serde(serialize_with = "as_map")]
    pub bounds: Vec<(String, Range)>,
    /// `None` without an objective, without a solution, or where the objective has no bound.
    pub optimum: Option<Optimum>,
    /// The objective has no bound.
    pub unbounded: bool,
    /// Without a solution: whole multipliers, one for each relation once any with > or ≥ is turned
    /// round, with which they add up to a false statement.
    pub certificate: Option<Vec<String>>,
}

/// The greatest or least value of an objective.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Optimum {
    /// Correctly rounded.
    pub value: String,
    /// A rational.
    pub exact: String,
    /// A point at which the objective has that value.
    pub at: Point,
    /// That point is a solution. Otherwise it lies on a strict border, and no solution is as good.
    pub attained: bool,
    /// No other point of the region or its border has that value.
    pub unique: bool,
}

pub fn system(answer: &mut Answer, solution: &SystemSolution) {
    let names = || answer.unknowns.iter().cloned();
    let points = solution
        .found
        .points
        .iter()
        .zip(&solution.values)
        .map(|(point, values)| Point {
            values: names()
                .zip(values.iter().map(|x| x.1.to_string()))
                .collect(),
            multiplicity: point.multiplicity,
            exact: names()
                .zip(values.iter().map(|x| x.0.as_ref().map(ToString::to_string)))
                .collect(),
        });
    answer.solutions = Some(points.collect());
    // Infinitely many complex solutions leave the list of real ones open.
    answer.infinite = solution.found.is_infinite()
        || matches!(solution.found.infinite, Some(Infinite::Unexplored));
    let written = |f| Tex::math(numbers::polynomial(f, &answer.unknowns)).to_text();
    match &solution.found.infinite {
        Some(Infinite::Family(family)) => {
            answer.free = family
                .free
                .iter()
                .map(|&k| answer.unknowns[k].clone())
                .collect();
            answer.general = names().zip(family.values.iter().map(written)).collect();
        }
        Some(Infinite::Common(common)) => answer.common = Some(written(&common.terms())),
        Some(Infinite::Unexplored) | None => {}
    }
}

pub fn chart(answer: &mut Answer, solution: &ChartSolution) {
    let number = |k: usize| {
        let cut = &solution.chart.cuts[k];
        Number {
            value: cut.decimal(solution.digits).to_string(),
            exact: cut.exact().map(|form| form.to_string()),
        }
    };
    let end = |end: Option<(usize, bool)>| end.map(|(k, closed)| (number(k), closed));
    let parts = solution.parts.iter();
    answer.intervals = Some(
        parts
            .map(|part| Range::new(end(part.lower), end(part.upper)))
            .collect(),
    );
    let lone = solution.parts.iter().filter_map(|part| part.lone_cut());
    answer.real = Vec::from_iter(lone.map(|k| RealRoot {
        value: number(k).value,
        lower: solution.chart.cuts[k].bracket().lo.to_string(),
        upper: solution.chart.cuts[k].bracket().hi.to_string(),
        multiplicity: solution.multiplicity(k),
        exact: number(k).exact,
    }));
    answer.period = solution.period().map(number);
    answer.infinite = solution.lone_cuts().is_none() || answer.period.is_some();
    if let Some(period) = &answer.period {
        answer.searched.lower = Some("0".into());
        answer.searched.upper = Some(period.value.clone());
    }
    if let Some(window) = &solution.chart.window {
        answer.searched.lower = Some(window.lo.to_plain());
        answer.searched.upper = Some(window.hi.to_plain());
    }
}

pub fn linear(answer: &mut Answer, verdict: &Verdict, digits: usize) {
    let names = || answer.unknowns.iter().cloned();
    let rounded = |x: &Rat| x.significant(digits).to_string();
    let end = |end: &Option<Bound>| {
        let Bound { value, closed } = end.as_ref()?;
        let number = Number {
            value: rounded(value),
            exact: Some(value.to_string()),
        };
        Some((number, *closed))
    };
    let region = match verdict {
        Verdict::Contradiction(multipliers) => Region {
            certificate: Some(multipliers.iter().map(Rat::to_string).collect()),
            ..Region::default()
        },
        Verdict::Solvable { ranges, optimum } => {
            let best = optimum.as_ref().and_then(|optimum| optimum.best.as_ref());
            answer.infinite = ranges.iter().any(|range| range.only_value().is_none());
            let ranges = ranges
                .iter()
                .map(|range| Range::new(end(&range.lower), end(&range.upper)));
            Region {
                feasible: true,
                bounds: names().zip(ranges).collect(),
                unbounded: optimum.is_some() && best.is_none(),
                optimum: best.map(|best| Optimum {
                    value: rounded(&best.value),
                    exact: best.value.to_string(),
                    at: Point {
                        values: names().zip(best.at.iter().map(rounded)).collect(),
                        multiplicity: None,
                        exact: names()
                            .zip(best.at.iter().map(|x| Some(x.to_string())))
                            .collect(),
                    },
                    attained: best.attained,
                    unique: best.unique,
                }),
                certificate: None,
            }
        }
    };
    answer.region = Some(region);
}
