//! Six methods run on one root from one bracket, so that their speeds can be compared.

use super::bracketing::{Rule, narrow};
use super::enclose::value;
use super::isolated::Undecided;
use super::iteration::{Map, orbit};
use super::osculating::contacts;
use super::secant::secants;
use super::tangents::Shape;
use crate::algebra::{Interval, Rat};
use crate::function::{FIRST_BITS, Function};

/// The fast methods run to about this many digits, so that their order shows.
pub const DIGITS: i64 = 60;
/// The slow ones stop after this many steps.
const STEPS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Bisection,
    FalsePosition,
    /// x − f/m, with the slope of the first tangent for m.
    FixedSlope,
    Secant,
    Newton,
    /// The osculating parabola.
    Parabola,
}

impl Method {
    /// The values of f or of a derivative that one more step asks for.
    pub fn evaluations(self) -> i64 {
        match self {
            Method::Newton => 2,
            Method::Parabola => 3,
            _ => 1,
        }
    }
}

pub struct Runner {
    pub method: Method,
    /// The start, then the value after each step.
    pub values: Vec<Rat>,
}

/// `f` has one simple root strictly inside `bracket`, and f′ keeps its sign there.
pub fn race(f: &Function, bracket: &Interval) -> Result<Vec<Runner>, Undecided> {
    // A bend that cannot be told from 0 leaves the two ends alike.
    let ends = Shape::at(f, &bracket.lo).map(|shape| shape.limits(bracket));
    let (inner, outer) = ends.unwrap_or_else(|_| (bracket.lo.clone(), bracket.hi.clone()));
    let trials = |rule: Rule| {
        let trials = narrow(f, bracket, rule, STEPS).trials.into_iter();
        [outer.clone()]
            .into_iter()
            .chain(trials.map(|trial| trial.at))
            .collect()
    };
    let depth = bracket.magnitude().decimal_exponent() - bracket.width().decimal_exponent();
    let places = DIGITS - bracket.width().decimal_exponent();
    let slope = value(&f.derivative(), &outer, FIRST_BITS)?
        .midpoint()
        .significant(3)
        .value();
    let mut fixed = orbit(f, &[], &Map::fixed_slope(f, &slope), &outer).values;
    fixed.truncate(STEPS + 1);
    let runs = [
        (Method::Bisection, trials(Rule::Halving)),
        (Method::FalsePosition, trials(Rule::FalsePosition)),
        (Method::FixedSlope, fixed),
        (
            Method::Secant,
            secants(f, f, [&inner, &outer], DIGITS / 2 + depth)
                .values
                .split_off(1),
        ),
        (Method::Newton, contacts(f, &outer, 1, places)),
        (Method::Parabola, contacts(f, &inner, 2, places)),
    ];
    Ok(runs
        .map(|(method, values)| Runner { method, values })
        .into())
}

/// The power to which a step raises the error, from the last three errors. They must shrink.
pub fn observed_order(errors: &[Rat]) -> Option<f64> {
    let [.., a, b, c] = errors else { return None };
    (a > b && b > c && c.is_positive()).then(|| (c / b).log2() / (b / a).log2())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{poly, rat};

    #[test]
    fn each_method_shows_its_known_order() {
        // From mpmath.
        let root =
            rat("2.09455148154232659148238654057930296385730610562823918030412852904531218998");
        let runners = race(&poly("x^3-2x-5").into(), &Interval::ints(2, 3)).unwrap();
        for (runner, known) in runners[1..].iter().zip([1.0, 1.0, 1.618, 2.0, 3.0]) {
            let mut errors: Vec<Rat> = runner.values.iter().map(|x| (x - &root).abs()).collect();
            errors.retain(|error| *error > Rat::pow10(-DIGITS));
            let order = observed_order(&errors).unwrap();
            assert!((order - known).abs() < 0.05, "{:?}: {order}", runner.method);
        }
    }
}
