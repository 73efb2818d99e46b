//! The secant method: the line through the last two points of the curve takes the tangent's place.

#[cfg(test)]
mod tests;

use super::enclose::bits_for;
use super::iteration::{Fate, Orbit, Verdicts, is_leap, workable};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::Function;
use crate::progress;

/// A value keeps this many digits beyond twice those that it shares with the one before.
const DIGITS: i64 = 12;
const MOST_STEPS: usize = 100;

/// Follows the secants of `f` from two different starts, until the values agree to about `digits`
/// digits. `once` changes sign at the roots: the square-free part of a polynomial, or else `f`.
pub fn secants(f: &Function, once: &Function, starts: [&Rat; 2], digits: i64) -> Orbit {
    let is_root = |x: &Rat| f.sign_at(x) == Some(Sign::Zero);
    let mut values = match starts.into_iter().find(|x| is_root(x)) {
        Some(root) => vec![root.clone()],
        None => starts.map(Rat::clone).to_vec(),
    };
    let (given, mut exact) = (values.len(), values.len());
    let verdicts = Verdicts::new(once, starts[1], digits);
    let fate = loop {
        progress::report(values.len(), MOST_STEPS);
        let (a, b) = match values.as_slice() {
            [.., last] if is_root(last) => break Fate::Settles(last.into()),
            [.., a, b] => (a, b),
            _ => unreachable!("a single start is a root"),
        };
        let foot = match foot(f, a, b) {
            Ok(foot) => foot,
            Err(fate) => break fate,
        };
        // The middle of an enclosure that holds 0 would be mere noise.
        let next = foot.sign().map_or_else(Rat::zero, |_| foot.midpoint());
        let next = next
            .significant((DIGITS + 2 * shared_digits(&next, b)) as usize)
            .value();
        if f.degree().is_none() && is_leap(b, &foot) {
            values.push(next);
            break Fate::Escapes;
        }
        exact += usize::from(exact == values.len() && foot.exact() == Some(&next));
        let settled = verdicts.root_nearby(&values, &next, &|near| verdicts.holds_one_root(near));
        values.push(next);
        match settled {
            Some(near) => break Fate::Settles(near),
            None if verdicts.runs_away(&values) && f.degree().is_none() => break Fate::Escapes,
            None if values.len() >= MOST_STEPS + given => break Fate::Wanders,
            None => {}
        }
    };
    Orbit {
        values,
        starts: given,
        exact,
        blurred: false,
        fate,
    }
}

/// At most 200, which bounds the length of the values.
fn shared_digits(x: &Rat, other: &Rat) -> i64 {
    (x.decimal_exponent() - (x - other).decimal_exponent()).clamp(0, 200)
}

/// Where the line through the curve's points at `a` and `b` meets the axis.
fn foot(f: &Function, a: &Rat, b: &Rat) -> Result<Interval, Fate> {
    // Near a root at 0 the step cancels most of b, by about the ratio of the two values.
    let lost = (a.decimal_exponent() - b.decimal_exponent()).clamp(0, 200);
    let bits = bits_for(2 * DIGITS + 4 * shared_digits(b, a) + 6 * lost);
    let (at_a, at_b) = workable(f, a, bits)
        .zip(workable(f, b, bits))
        .ok_or(Fate::Leaves)?;
    let rise = &at_b - at_a;
    if !rise.abs().lo.is_positive() {
        return Err(Fate::Undefined);
    }
    Ok(Interval::from(b) - (at_b / rise).scaled(&(b - a)))
}
