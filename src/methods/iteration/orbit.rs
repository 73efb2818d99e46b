//! The values that a map leads to from one start, and what becomes of them.

use std::cmp::Ordering;

use serde::Serialize;

use super::map::{Map, NoValue, Rational};
use super::verdicts::{Verdicts, is_leap, is_steady, widened};
use crate::algebra::{Interval, Rat};
use crate::function::{FIRST_BITS, Function};
use crate::methods::enclose::bits_for;
use crate::methods::isolated::IsolatedRoot;

/// Exact iterates would multiply in length by the degree at every step, so each is rounded to
/// the first of these numbers of digits that keeps its next move clear of the rounding.
const DIGITS: [usize; 4] = [12, 24, 48, MOST_DIGITS];
pub const MOST_DIGITS: usize = 96;
/// The next move is at least this many times the error of rounding.
const CLEAR: i64 = 1_000_000;
/// An orbit still undecided after this many steps is said to wander.
const MOST_STEPS: usize = 200;
/// Steps that agree to this many digits are tested for a root nearby.
pub const SETTLED: i64 = 8;

#[derive(Clone, Debug, Serialize)]
pub struct Orbit {
    /// The start, then each value rounded.
    pub values: Vec<Rat>,
    /// How many of the first values were given: two for secants, and otherwise one.
    #[serde(skip)]
    pub starts: usize,
    /// How many of the first values no rounding has touched.
    pub exact: usize,
    /// The orbit ends because [`MOST_DIGITS`] are too few to go on.
    pub blurred: bool,
    pub fate: Fate,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fate {
    /// The last value is in this narrow interval, and so is exactly one root, which draws it in.
    Settles(Interval),
    /// The last value came this many steps before. 1 means that rounding has swallowed the step.
    Cycles(usize),
    /// The last value is far beyond every root of a polynomial. For another function it is far
    /// beyond the start, after moves that grew or one vast leap.
    Escapes,
    /// g divides by zero at the last value.
    Undefined,
    /// The function is not defined at the last value, or no precision gave its value there.
    Leaves,
    Wanders,
}

/// Follows `map` from `start`. `f` changes sign at each root of the equation, except at those in
/// `multiple`, which only a function without a square-free part needs.
pub fn orbit(f: &Function, multiple: &[IsolatedRoot], map: &Map, start: &Rat) -> Orbit {
    let judge = Verdicts::new(f, start, SETTLED);
    let test = |near: &Interval| draws_in(&judge, multiple, map, near);
    let mut values = vec![start.clone()];
    let (mut exact, mut blurred) = (1, false);
    let fate = loop {
        let x = &values[values.len() - 1];
        if judge.is_root(x) {
            break Fate::Settles(Interval::point(x.clone()));
        }
        let (next, short) = match advance(map, x) {
            Ok(pair) => pair,
            Err(NoValue::DividesByZero) => break Fate::Undefined,
            Err(NoValue::Unknown) => break Fate::Leaves,
        };
        if map.rational.is_none() && is_leap(x, &next) {
            values.push(next.midpoint().significant(DIGITS[0]).value());
            break Fate::Escapes;
        }
        let Some(short) = short else {
            let last = next.midpoint().significant(MOST_DIGITS).value();
            let settled = judge.root_nearby(std::slice::from_ref(&last), &last, &test);
            values.push(last);
            blurred = true;
            break settled.map_or(Fate::Cycles(1), Fate::Settles);
        };
        exact += usize::from(exact == values.len() && next.exact() == Some(&short));
        let settled = judge.root_nearby(&values, &short, &test);
        let repeat = values.iter().rev().position(|earlier| *earlier == short);
        values.push(short);
        match (settled, repeat) {
            (Some(interval), _) => break Fate::Settles(interval),
            // Where g contracts there is no cycle, and only the rounding has brought a value back.
            (None, Some(back @ 1..)) if contracts_over(map, &values[values.len() - 1 - back..]) => {
                break Fate::Wanders;
            }
            (None, Some(back)) => break Fate::Cycles(back + 1),
            _ if has_escaped(&judge, map, &values) => break Fate::Escapes,
            _ if values.len() > MOST_STEPS => break Fate::Wanders,
            _ => {}
        }
    };
    Orbit {
        values,
        starts: 1,
        exact,
        blurred,
        fate,
    }
}

/// g(x), and its shortest rounding that does not blur the move after it, if there is one.
fn advance(map: &Map, x: &Rat) -> Result<(Interval, Option<Rat>), NoValue> {
    let mut next = map.at(x, bits_for(DIGITS[0] as i64))?;
    if map.rational.is_none() && is_leap(x, &next) {
        return Ok((next, None));
    }
    for digits in DIGITS {
        if digits > DIGITS[0] && !next.is_point() {
            next = map.at(x, bits_for(digits as i64))?;
        }
        // The middle of an enclosure that holds 0 would be mere noise.
        let value = next.sign().map_or_else(Rat::zero, |_| next.midpoint());
        let short = value.significant(digits).value();
        let blur = (&short - value).abs() * CLEAR;
        if map
            .step_at(&short, FIRST_BITS)
            .ok()
            .is_none_or(|step| step.magnitude() >= blur)
        {
            return Ok((next, Some(short)));
        }
    }
    Ok((next, None))
}

/// Whether g shrinks every distance between these points, and so has no cycle among them.
fn contracts_over(map: &Map, points: &[Rat]) -> bool {
    let slope = Interval::hull(points.to_vec()).and_then(|hull| map.slope_over(&hull));
    slope.is_some_and(|slope| slope.magnitude() < Rat::one())
}

/// Whether `near` holds a root, far from any other, to which every value in it must tend.
fn draws_in(verdicts: &Verdicts, multiple: &[IsolatedRoot], map: &Map, near: &Interval) -> bool {
    let holds = |root: &&IsolatedRoot| {
        root.try_side(&near.lo) == Ok(Ordering::Less)
            && root.try_side(&near.hi) == Ok(Ordering::Greater)
    };
    if let Some(root) = multiple.iter().find(holds) {
        return is_steady(&root.f.derivative(), near);
    }
    // Later values stay as near the root as the last, and so within three times the radius.
    let Interval { lo, hi } = widened(near, 3);
    verdicts.holds_one_root(near) && contracts_over(map, &[lo, hi])
}

fn has_escaped(verdicts: &Verdicts, map: &Map, values: &[Rat]) -> bool {
    let Some(Rational { above, below }) = &map.rational else {
        return verdicts.runs_away(values);
    };
    // Newton's rule on a polynomial, for one, comes back from any distance.
    let returns =
        above.degree() == below.degree() + 1 && above.leading().abs() < below.leading().abs();
    !returns && values.last().is_some_and(|last| verdicts.is_far(last))
}
