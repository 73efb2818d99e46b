//! Bisection and false position. Both keep two limits at which the signs of f differ, and replace
//! one of them by a trial between.

#[cfg(test)]
mod tests;

use serde::Serialize;

use super::enclose::bits_for;
use crate::algebra::{Interval, Rat, Sign};
use crate::function::Function;
use crate::progress;

/// A chord's foot is rounded to this many digits of its distance from the nearer limit.
const DIGITS: i64 = 12;
/// False position stops when a trial moves by less than the first width over this power of ten.
const STILL: i64 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Rule {
    /// The trial is the middle.
    Halving,
    /// The trial is where the chord between the two ends meets the axis.
    FalsePosition,
}

#[derive(Clone, Debug, Serialize)]
pub struct Narrowing {
    pub bracket: Interval,
    /// Of f at the two ends, where it has one.
    pub signs: [Option<Sign>; 2],
    pub trials: Vec<Trial>,
    pub outcome: Outcome,
}

#[derive(Clone, Debug, Serialize)]
pub struct Trial {
    /// The limits before this trial.
    pub within: Interval,
    pub at: Rat,
    /// The trial is a rounding of the point that the rule names.
    pub rounded: bool,
    /// `None` where f is undefined, or its sign undecided.
    pub sign: Option<Sign>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// f has the same sign at both ends, so the method cannot start.
    NoChange,
    /// An end or a trial is this root.
    Hit(Rat),
    /// f has no sign at this end or trial.
    NoSign(Rat),
    /// The last limits. The sign changes between them, at a root or where f is not continuous.
    Narrowed(Interval),
}

/// Makes `most` trials at most. `bracket` is not a point.
pub fn narrow(f: &Function, bracket: &Interval, rule: Rule, most: usize) -> Narrowing {
    let signs = [&bracket.lo, &bracket.hi].map(|x| f.sign_at(x));
    let mut trials = Vec::new();
    let outcome = match signs {
        [Some(Sign::Zero), _] => Outcome::Hit(bracket.lo.clone()),
        [_, Some(Sign::Zero)] => Outcome::Hit(bracket.hi.clone()),
        [None, _] => Outcome::NoSign(bracket.lo.clone()),
        [_, None] => Outcome::NoSign(bracket.hi.clone()),
        [left, right] if left == right => Outcome::NoChange,
        [Some(left), _] => run(f, bracket, left, rule, most, &mut trials),
    };
    Narrowing {
        bracket: bracket.clone(),
        signs,
        trials,
        outcome,
    }
}

fn run(
    f: &Function,
    bracket: &Interval,
    left: Sign,
    rule: Rule,
    most: usize,
    trials: &mut Vec<Trial>,
) -> Outcome {
    let (mut limits, least) = (bracket.clone(), bracket.width() * Rat::pow10(-STILL));
    while trials.len() < most {
        progress::report(trials.len(), most);
        let (at, rounded) = match rule {
            Rule::Halving => (limits.midpoint(), false),
            Rule::FalsePosition => match chord(f, &limits) {
                Some(foot) => foot,
                None => break,
            },
        };
        let is_still = trials
            .last()
            .is_some_and(|last| (&last.at - &at).abs() < least);
        let sign = f.sign_at(&at);
        trials.push(Trial {
            within: limits.clone(),
            at: at.clone(),
            rounded,
            sign,
        });
        match sign {
            None => return Outcome::NoSign(at),
            Some(Sign::Zero) => return Outcome::Hit(at),
            Some(sign) if sign == left => limits.lo = at,
            Some(_) => limits.hi = at,
        }
        if is_still {
            break;
        }
    }
    Outcome::Narrowed(limits)
}

/// The foot of the chord, strictly between the limits, and whether it has been rounded.
fn chord(f: &Function, limits: &Interval) -> Option<(Rat, bool)> {
    let [left, right] = [&limits.lo, &limits.hi].map(|x| f.value(x, bits_for(DIGITS)));
    let (left, right) = (left?.abs(), right?.abs());
    let is_exact = left.is_point() && right.is_point();
    let (left, right) = (left.midpoint(), right.midpoint());
    let foot = limits.at(&(&left / (&left + right)));
    let nearer = (&foot - &limits.lo).min(&limits.hi - &foot);
    let short = foot.round_to(DIGITS - nearer.decimal_exponent()).value();
    let rounded = !is_exact || short != foot;
    Some((short, rounded))
}
