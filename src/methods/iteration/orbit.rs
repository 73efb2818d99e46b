//! The values that a map leads to from one start, and what becomes of them.

use std::cmp::Ordering;

use serde::Serialize;

use super::map::{Map, NoValue};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::{FIRST_BITS, Function};
use crate::methods::cauchy::Bounds;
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
const SETTLED: i64 = 8;
/// Settled values are this many times nearer to their root than any other root is.
const ALONE: i64 = 10_000;
/// An orbit escapes when it is this many powers of ten beyond its start and the roots.
const FAR: i64 = 9;

#[derive(Clone, Debug, Serialize)]
pub struct Orbit {
    /// The start, then each value rounded.
    pub values: Vec<Rat>,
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
    /// beyond the start, after moves that grew.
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
    let judge = Judge::new(f, multiple, map, start);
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
        let Some(short) = short else {
            let last = next.midpoint().significant(MOST_DIGITS).value();
            let settled = judge.root_nearby(std::slice::from_ref(&last), &last);
            values.push(last);
            blurred = true;
            break settled.map_or(Fate::Cycles(1), Fate::Settles);
        };
        exact += usize::from(exact == values.len() && next.exact() == Some(&short));
        let settled = judge.root_nearby(&values, &short);
        let repeat = values.iter().rev().position(|earlier| *earlier == short);
        values.push(short);
        match (settled, repeat) {
            (Some(interval), _) => break Fate::Settles(interval),
            // Where g contracts there is no cycle, and only the rounding has brought a value back.
            (None, Some(back @ 1..))
                if judge.contracts_over(&values[values.len() - 1 - back..]) =>
            {
                break Fate::Wanders;
            }
            (None, Some(back)) => break Fate::Cycles(back + 1),
            _ if judge.has_escaped(&values) => break Fate::Escapes,
            _ if values.len() > MOST_STEPS => break Fate::Wanders,
            _ => {}
        }
    };
    Orbit {
        values,
        exact,
        blurred,
        fate,
    }
}

/// g(x), and its shortest rounding that does not blur the move after it, if there is one.
fn advance(map: &Map, x: &Rat) -> Result<(Interval, Option<Rat>), NoValue> {
    let mut next = map.at(x, bits_for(DIGITS[0] as i64))?;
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

/// What the verdicts on one orbit are drawn from.
struct Judge<'a> {
    f: &'a Function,
    slope: Function,
    multiple: &'a [IsolatedRoot],
    map: &'a Map,
    /// If 0 is a root, values below this size may have settled on it.
    tiny: Option<Rat>,
    /// Beyond this size the values do not come back; `None` if g brings them back from anywhere.
    far: Option<Rat>,
}

impl<'a> Judge<'a> {
    fn new(f: &'a Function, multiple: &'a [IsolatedRoot], map: &'a Map, start: &Rat) -> Judge<'a> {
        let (mut reach, mut tiny) = (start.abs().max(Rat::one()), Rat::pow10(-SETTLED));
        if let Some(f) = f.as_polynomial() {
            reach = reach.max(Bounds::of(f).closed().magnitude());
            let least = f
                .numer()
                .without_zero_roots()
                .1
                .reversed()
                .root_bound_bits();
            tiny = Rat::pow10(-(least as i64) / 3 - 1 - SETTLED);
        }
        // Newton's rule on a polynomial, for one, comes back from any distance.
        let returns = map.rational.as_ref().is_some_and(|g| {
            g.above.degree() == g.below.degree() + 1
                && g.above.leading().abs() < g.below.leading().abs()
        });
        Judge {
            slope: f.derivative(),
            tiny: (f.sign_at(&Rat::zero()) == Some(Sign::Zero)).then_some(tiny),
            far: (!returns).then(|| reach * Rat::pow10(FAR)),
            f,
            multiple,
            map,
        }
    }

    fn is_root(&self, x: &Rat) -> bool {
        self.f.sign_at(x) == Some(Sign::Zero)
    }

    fn contracts_over(&self, points: &[Rat]) -> bool {
        let slope = Interval::hull(points.to_vec()).and_then(|hull| self.map.slope_over(&hull));
        slope.is_some_and(|slope| slope.magnitude() < Rat::one())
    }

    fn has_escaped(&self, values: &[Rat]) -> bool {
        let is_far = |x: &Rat| self.far.as_ref().is_some_and(|far| x.abs() > *far);
        match values {
            [.., last] if self.map.rational.is_some() => is_far(last),
            // One long leap proves nothing where there may be roots at any distance.
            [.., a, b, c] => is_far(c) && a.abs() < b.abs() && b.abs() < c.abs(),
            _ => false,
        }
    }

    /// A narrow interval that holds one root and the last two values, if they are closing in on it.
    fn root_nearby(&self, values: &[Rat], next: &Rat) -> Option<Interval> {
        if self.is_root(next) {
            return Some(Interval::point(next.clone()));
        }
        let x = values.last()?;
        let moved = (next - x).abs();
        let before = values.len().checked_sub(2).map(|k| (x - &values[k]).abs());
        if next != x && Some(&moved) >= before.as_ref() {
            return None;
        }
        // Values that tend to 0 never agree in their digits.
        let (centre, radius) = match self.tiny.as_ref().filter(|tiny| next.abs() < **tiny) {
            Some(tiny) => (Rat::zero(), tiny.clone()),
            None => (
                next.clone(),
                Rat::pow10(next.decimal_exponent() + 1 - SETTLED),
            ),
        };
        let usual = Interval::around(&centre, &radius);
        if !usual.contains(x) {
            return None;
        }
        // Beside another root, agreeing in a few digits says nothing. The moves set the scale then.
        let unit = Rat::pow10(next.decimal_exponent() + 1 - MOST_DIGITS as i64);
        let tight = Rat::pow10(moved.max(unit).decimal_exponent() + 3);
        let tight = (tight < radius).then(|| Interval::around(next, &tight));
        [usual]
            .into_iter()
            .chain(tight)
            .find(|near| self.draws_in(near))
    }

    /// Whether `near` holds a root, far from any other, to which every value in it must tend.
    fn draws_in(&self, near: &Interval) -> bool {
        let widened = |times: i64| Interval::around(&near.midpoint(), &(near.width() * times / 2));
        let holds = |root: &&IsolatedRoot| {
            root.try_side(&near.lo) == Ok(Ordering::Less)
                && root.try_side(&near.hi) == Ok(Ordering::Greater)
        };
        if let Some(root) = self.multiple.iter().find(holds) {
            return root.f.derivative().sign_on(&widened(ALONE)).is_some();
        }
        let signs = self.f.sign_at(&near.lo).zip(self.f.sign_at(&near.hi));
        // Later values stay as near the root as the last, and so within three times the radius.
        signs.is_some_and(|(left, right)| left * right != Sign::Plus)
            && self.slope.sign_on(&widened(ALONE)).is_some()
            && self.contracts_over(&[widened(3).lo, widened(3).hi])
    }
}
