//! What can be said of a system as a whole, each fact by a descent.

use serde::Serialize;

use super::descent::{self, Certificate, Descent, End, descend};
use super::{Objective, Point, Program, Relation, Row, dot, unit};
use crate::algebra::Rat;
use crate::subject::Subject;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Bound {
    pub value: Rat,
    /// The value itself is taken.
    pub closed: bool,
}

/// The values that an unknown takes. A missing end is infinite.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Range {
    pub lower: Option<Bound>,
    pub upper: Option<Bound>,
}

impl Range {
    pub fn only_value(&self) -> Option<&Rat> {
        let lower = self.lower.as_ref().filter(|_| self.lower == self.upper);
        lower.map(|bound| &bound.value)
    }

    pub fn contains(&self, x: &Rat) -> bool {
        let is_on = |end: &Bound| end.closed && end.value == *x;
        (self.lower.iter()).all(|end| end.value < *x || is_on(end))
            && (self.upper.iter()).all(|end| *x < end.value || is_on(end))
    }

    /// The middle, or a whole number a little way from the only end.
    pub fn sample(&self) -> Rat {
        match (&self.lower, &self.upper) {
            (Some(lower), Some(upper)) => lower.value.midpoint(&upper.value),
            (Some(lower), None) => Rat::from(lower.value.ceil()) + 1,
            (None, Some(upper)) => Rat::from(upper.value.floor()) - 1,
            (None, None) => Rat::zero(),
        }
    }
}

pub enum Verdict {
    Contradiction(Certificate),
    Solvable {
        ranges: Vec<Range>,
        /// If something is to be made least or greatest.
        optimum: Option<Optimum>,
    },
}

#[derive(Clone, Debug, Serialize)]
pub struct Optimum {
    pub descent: Descent,
    /// `None` if the objective has no bound.
    pub best: Option<Best>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Best {
    pub value: Rat,
    /// A solution that has the value, or else a point on a strict border that has it.
    pub at: Point,
    /// A solution has the value.
    pub attained: bool,
    /// No other point of the region or its border has it.
    pub unique: bool,
}

pub fn verdict(program: &Program) -> Verdict {
    Subject::Inequalities.require();
    let Program { rows, unknowns, .. } = program;
    match descent::point(rows, *unknowns) {
        Err(certificate) => Verdict::Contradiction(certificate),
        Ok(x) => Verdict::Solvable {
            ranges: (0..*unknowns).map(|k| range(rows, k, &x)).collect(),
            optimum: (program.objective.as_ref()).map(|objective| optimum(rows, objective, None)),
        },
    }
}

/// `x` is a point of the region's closure.
fn range(rows: &[Row], unknown: usize, x: &Point) -> Range {
    let [lower, upper] = [1, -1].map(|sign| {
        let c: Vec<Rat> = unit(x.len(), unknown).iter().map(|c| c * sign).collect();
        let descent = descend(rows, &c, x.clone());
        matches!(descent.end, End::Lowest { .. }).then(|| Bound {
            value: descent.last()[unknown].clone(),
            closed: solution_as_low(rows, &c, descent.last()).is_some(),
        })
    });
    Range { lower, upper }
}

/// The rows, and that c·x is the same as at `x`.
fn on_level(rows: &[Row], c: &[Rat], x: &Point) -> Vec<Row> {
    let level = Row {
        a: c.to_vec(),
        relation: Relation::Equal,
        b: dot(c, x),
    };
    rows.iter().cloned().chain([level]).collect()
}

fn solution_as_low(rows: &[Row], c: &[Rat], x: &Point) -> Option<Point> {
    if rows.iter().all(|row| row.holds_at(x)) {
        return Some(x.clone());
    }
    descent::point(&on_level(rows, c, x), x.len()).ok()
}

/// The rows must have a solution. Without a `start` in their closure, the descent begins above the
/// origin if it can, or else at the origin, or else at the first point that is found.
pub fn optimum(rows: &[Row], objective: &Objective, start: Option<Point>) -> Optimum {
    let c = objective.cost();
    let origin = vec![Rat::zero(); c.len()];
    let start = (start.or_else(|| descent::above(rows, &c, origin.clone())))
        .or_else(|| descent::is_in_closure(rows, &origin).then_some(origin))
        .unwrap_or_else(|| descent::weak_point(rows, c.len()).expect("the rows have a solution"));
    let descent = descend(rows, &c, start);
    let x = descent.last();
    let best = matches!(descent.end, End::Lowest { .. }).then(|| {
        let solution = solution_as_low(rows, &c, x);
        let face: Vec<Row> = on_level(rows, &c, x)
            .iter()
            .flat_map(Row::half_spaces)
            .collect();
        Best {
            value: objective.at(x),
            attained: solution.is_some(),
            at: solution.unwrap_or_else(|| x.clone()),
            unique: (0..x.len()).all(|k| range(&face, k, x).only_value().is_some()),
        }
    });
    Optimum { descent, best }
}
