//! One-sided steps of any order of contact. Their right places are counted afterwards, by signs.

use std::cmp::Ordering;

use serde::Serialize;

use super::GUARD;
use crate::algebra::{Decimal, Interval, Poly, Rat, Sign};
use crate::function::Function;
use crate::methods::enclose::bits_for;
use crate::methods::isolated::IsolatedRoot;

/// Places beyond its goal that a run still computes.
pub(super) const OVERSHOOT: i64 = 200;

const MOST_STEPS: usize = 12;

/// The one-sided steps of one order of contact.
#[derive(Clone, Debug, Serialize)]
pub struct Run {
    pub order: usize,
    /// The start, then the value after each step.
    pub values: Vec<Value>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Value {
    pub x: Rat,
    /// Proved by a change of sign of f: x is less than 10^-places from the root.
    pub places: i64,
}

/// Steps of the given order from `start`, until `goal` places are right. Stops early if a Taylor
/// polynomial has no zero nearby.
pub fn run(root: &IsolatedRoot, start: &Rat, order: usize, goal: i64) -> Run {
    let certified = |x: Rat, most| Value {
        places: match root.try_side(&x) {
            Ok(Ordering::Equal) => goal.max(most),
            _ => root.correct_places(&x, most),
        },
        x,
    };
    let mut values = vec![certified(start.clone(), goal)];
    while let Some(last) = values.last().filter(|last| last.places < goal) {
        let next = contact(&root.f, &last.x, order, goal).filter(|_| values.len() <= MOST_STEPS);
        let Some(next) = next else { break };
        values.push(certified(next.value(), next.places));
    }
    Run { order, values }
}

/// The values of [`run`] without the count of their right places, which takes most of its time.
/// They stop where the terms left out promise `goal` places.
pub fn contacts(f: &Function, start: &Rat, order: usize, goal: i64) -> Vec<Rat> {
    let mut values = vec![start.clone()];
    while let Some(next) = contact(f, &values[values.len() - 1], order, goal) {
        values.push(next.value());
        if next.places >= goal + GUARD || values.len() > MOST_STEPS {
            break;
        }
    }
    values
}

/// The coefficients of Taylor's series at `c` up to the given order, to about `bits` bits.
pub fn taylor_terms(f: &Function, c: &Rat, order: usize, bits: usize) -> Option<Vec<Interval>> {
    let Some(f) = f.as_polynomial() else {
        return f.taylor(&c.into(), order + 1, bits + c.bits());
    };
    let shifted = f.shifted(c);
    Some(
        (0..=order)
            .map(|j| Interval::point(shifted.coefficient(j)))
            .collect(),
    )
}

/// The same as a polynomial in x − c, with the middle of each enclosure for its coefficient.
pub fn taylor(f: &Function, c: &Rat, order: usize, bits: usize) -> Option<Poly> {
    let terms = taylor_terms(f, c, order, bits)?;
    Some(Poly::new(
        &terms.iter().map(Interval::midpoint).collect::<Vec<_>>(),
    ))
}

/// `c` plus the small zero of the Taylor polynomial, to a few places more than can be right.
fn contact(f: &Function, c: &Rat, order: usize, goal: i64) -> Option<Decimal> {
    // Digits that are only enclosed cost more, so few are computed beyond the goal.
    let most = goal
        + if f.as_polynomial().is_some() {
            OVERSHOOT
        } else {
            GUARD
        };
    let bits = bits_for(most + GUARD + c.decimal_exponent().max(0));
    let kept = taylor(f, c, order, bits)?;
    let (value, slope) = (kept.coefficient(0), kept.coefficient(1));
    if value.is_zero() || slope.is_zero() {
        return None;
    }
    let reach = Rat::significant(&(-&value / &slope), 3).value();
    let left_out = f.value(&(c + &reach), bits)?.midpoint() - kept.eval(&reach);
    let places = if left_out.is_zero() {
        goal
    } else {
        (-(left_out / slope).decimal_exponent()).min(most)
    };
    let far = &reach * 2;
    if kept.sign_at(&far) * value.sign() != Sign::Minus {
        return None;
    }
    let zero = refine(&kept, Interval::new(Rat::zero(), far), places + GUARD);
    Some((c + zero).round_to(places + GUARD))
}

/// A zero of `g` to about `places`, by tangents kept inside an interval where `g` changes sign.
fn refine(g: &Poly, interval: Interval, places: i64) -> Rat {
    let slope = g.derivative();
    let mut x = interval.midpoint();
    let mut zero = IsolatedRoot::new(g.clone(), interval);
    let unit = Rat::pow10(-places);
    while zero.interval.width() > unit {
        zero.split_at(&x);
        let steepness = slope.eval(&x);
        let next = (!steepness.is_zero()).then(|| &x - g.eval(&x) / steepness);
        x = match next.map(|next| next.round_to(places + 1).value()) {
            Some(next) if (&next - &x).abs() < unit => return next,
            Some(next) if zero.interval.surrounds(&next) => next,
            _ => zero.interval.midpoint(),
        };
    }
    x
}
