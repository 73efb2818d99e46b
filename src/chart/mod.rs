//! Relations in one unknown, solved by a chart of signs.
//!
//! The line is cut wherever a side of some relation can change its sign. The cuts and the gaps
//! between them are the chart's cells: gap 0, cut 0, gap 1 and so on, so that cut k is cell 2k + 1.

mod rational;
mod searched;
#[cfg(test)]
mod tests;

pub use rational::expression;

use std::ops::Range;

use crate::algebra::{Decimal, Interval, Poly, Rat, Sign};
use crate::function::Expr;
use crate::notation::Comparison;
use crate::roots::RealRoot;
use crate::search::Point;
use crate::subject::Subject;

/// One side less the other, compared with 0.
#[derive(Clone, Debug)]
pub struct Condition {
    pub difference: Expr,
    pub comparison: Comparison,
}

pub struct Chart {
    /// Ascending.
    pub cuts: Vec<Cut>,
    /// One for each condition.
    pub lines: Vec<Line>,
    /// The cells that were examined. An outer gap is left out where the search stopped at a cut.
    pub cells: Range<usize>,
    /// The interval searched, unless every solution on the whole line is known.
    pub window: Option<Interval>,
    /// The cuts run from 0 to a period of all the conditions, and the chart repeats beyond them.
    pub repeats: bool,
}

#[derive(Clone)]
pub enum Cut {
    Algebraic(RealRoot, Option<Expr>),
    Searched(Point),
}

/// The signs of one condition's difference.
pub struct Line {
    pub comparison: Comparison,
    /// The difference; a quotient of polynomials is in lowest terms and in factors.
    pub difference: Expr,
    /// Numerator and denominator, if it is such a quotient.
    pub quotient: Option<[Poly; 2]>,
    /// Empty unless there are several.
    pub factors: Vec<Factor>,
    /// For each cell; `None` where the difference is undefined.
    pub signs: Vec<Option<Sign>>,
    /// For each cut, its multiplicity as a root, where it has one.
    pub orders: Vec<Option<usize>>,
}

pub struct Factor {
    pub base: Expr,
    /// Negative in the denominator.
    pub exponent: i64,
    /// Of the base to the size of that exponent, for each cell.
    pub signs: Vec<Option<Sign>>,
}

/// Why there is no chart.
#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    TooLarge,
    NotReal,
    /// A root or a sign could not be settled near this number.
    Undecided(Option<Rat>),
}

/// An interval of solutions. Each end is a cut's number with whether it belongs, or is infinite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    pub lower: Option<(usize, bool)>,
    pub upper: Option<(usize, bool)>,
}

impl Part {
    pub const LINE: Part = Part {
        lower: None,
        upper: None,
    };

    /// The cut that is the whole of it.
    pub fn lone_cut(&self) -> Option<usize> {
        self.lower
            .filter(|_| self.lower == self.upper)
            .map(|end| end.0)
    }
}

impl Chart {
    /// `between` bears only on conditions that are not quotients of rational polynomials.
    pub fn new(conditions: &[Condition], between: Option<&Interval>) -> Result<Chart, Obstacle> {
        Subject::Inequalities.require();
        if !conditions
            .iter()
            .all(|condition| condition.difference.is_real())
        {
            return Err(Obstacle::NotReal);
        }
        match rational::chart(conditions)? {
            Some(chart) => Ok(chart),
            None => searched::chart(conditions, between),
        }
    }

    /// The solutions of all the conditions together.
    pub fn solution(&self) -> Vec<Part> {
        let holds = |cell| self.lines.iter().all(|line: &Line| line.holds(cell));
        if self.repeats && self.cells.clone().all(holds) {
            return vec![Part::LINE];
        }
        let mut parts = self.parts(&holds);
        // A lone solution at the period is that at 0 over again.
        parts.retain(|part| part.lone_cut().is_none_or(|cut| Some(cut) != self.period()));
        parts
    }

    /// The cut at which the chart begins to repeat.
    pub fn period(&self) -> Option<usize> {
        self.repeats.then(|| self.cuts.len() - 1)
    }

    /// Joins the examined cells that pass a test.
    pub fn parts(&self, passes: &dyn Fn(usize) -> bool) -> Vec<Part> {
        let mut parts: Vec<Part> = Vec::new();
        for cell in self.cells.clone().filter(|&cell| passes(cell)) {
            let is_cut = cell % 2 == 1;
            let upper = (cell / 2 < self.cuts.len()).then_some((cell / 2, is_cut));
            match parts.last_mut() {
                Some(last) if passes(cell - 1) => last.upper = upper,
                _ => parts.push(Part {
                    lower: (cell > 0).then(|| ((cell - 1) / 2, is_cut)),
                    upper,
                }),
            }
        }
        parts
    }
}

impl Line {
    pub fn holds(&self, cell: usize) -> bool {
        self.signs[cell].is_some_and(|sign| self.comparison.admits(sign))
    }
}

impl Cut {
    /// Holds this cut and no other.
    pub fn bracket(&self) -> Interval {
        match self {
            Cut::Algebraic(root, _) => root.interval().clone(),
            Cut::Searched(point) => point.bracket(),
        }
    }

    /// Correctly rounded.
    pub fn decimal(&self, digits: usize) -> Decimal {
        match self {
            Cut::Algebraic(root, _) => root.clone().decimal(digits),
            Cut::Searched(point) => point.printed(digits),
        }
    }

    pub fn exact(&self) -> Option<Expr> {
        match self {
            Cut::Algebraic(_, form) => form.clone(),
            Cut::Searched(point) => point.exact(),
        }
    }
}

/// A number in each gap.
fn samples(cuts: &[Cut]) -> Vec<Rat> {
    let brackets: Vec<Interval> = cuts.iter().map(Cut::bracket).collect();
    let mut samples = vec![brackets.first().map_or_else(Rat::zero, |x| &x.lo - 1)];
    samples.extend(
        brackets
            .windows(2)
            .map(|pair| pair[0].hi.midpoint(&pair[1].lo)),
    );
    samples.extend(brackets.last().map(|x| &x.hi + 1));
    samples
}

/// The signs of a base, as those of its power.
fn raised(signs: impl Iterator<Item = Option<Sign>>, exponent: i64) -> Vec<Option<Sign>> {
    let power = |sign: Sign| if exponent % 2 == 0 { sign * sign } else { sign };
    signs.map(|sign| sign.map(power)).collect()
}
