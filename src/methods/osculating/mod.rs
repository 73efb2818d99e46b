//! Contact of the second and higher orders (Fourier 1831, Book II, XXXI-XXXIV).

#[cfg(test)]
mod tests;

use dashu_int::ops::{SquareRoot, UnsignedAbs};
use serde::Serialize;

use super::fourier::cut;
use super::isolated::IsolatedRoot;
use super::tangents::Shape;
use crate::algebra::{Decimal, Int, Interval, Poly, Rat, Sign};
use crate::progress;

/// Places carried beyond those that a step can get right.
const GUARD: i64 = 6;

/// Places beyond its goal that a run still computes.
const OVERSHOOT: i64 = 200;

/// A parabola that touches the curve at a point.
#[derive(Clone, Debug, Serialize)]
pub struct Parabola {
    /// K, its second derivative.
    pub bend: Rat,
    /// Holds its zero nearest the point of contact.
    pub zero: Interval,
}

/// Two parabolas from the inner limit, whose zeros enclose the root.
#[derive(Clone, Debug, Serialize)]
pub struct Step {
    pub interval: Interval,
    pub inner: Rat,
    /// f and f′ at the inner limit.
    pub value: Rat,
    pub slope: Rat,
    /// With f″ of the inner limit, which osculates, and with f″ of the outer one.
    pub parabolas: [Parabola; 2],
    /// The zeros rounded outwards.
    pub limits: [Decimal; 2],
}

impl Step {
    /// `f` changes sign on `interval`, and f′, f″ and f‴ do not. Keeps `most` places at most.
    pub fn on(f: &Poly, interval: &Interval, most: i64) -> Step {
        let (inner, outer) = Shape::at(f, &interval.lo).limits(interval);
        let derivative = f.derivative();
        let second = derivative.derivative();
        let (value, slope) = (f.eval(&inner), derivative.eval(&inner));
        let bends = [second.eval(&inner), second.eval(&outer)];
        let reach = &value / &slope;
        let gap = (&bends[0] - &bends[1]) * reach.pow(2) / (&slope * 2);
        let places = if gap.is_zero() {
            most
        } else {
            // A coarser grid than the interval's own would undo the step.
            let least = 1 - interval.width().decimal_exponent();
            (-gap.decimal_exponent()).max(least).min(most)
        };
        let digits = (places + reach.decimal_exponent()).max(0) + GUARD;
        let parabolas = bends.map(|bend| {
            // f and f″ differ in sign at the inner limit, so this exceeds f′².
            let discriminant = slope.pow(2) - &value * &bend * 2;
            let root = square_root(&discriminant, digits - slope.decimal_exponent());
            let zero = |root: &Rat| &inner - &reach * 2 / (root / slope.abs() + 1);
            Parabola {
                zero: Interval::new(zero(&root.lo), zero(&root.hi)),
                bend,
            }
        });
        let [a, b] = parabolas.each_ref().map(|parabola| &parabola.zero);
        let lo = (&a.lo).min(&b.lo).max(&interval.lo);
        let hi = (&a.hi).max(&b.hi).min(&interval.hi);
        Step {
            interval: interval.clone(),
            limits: [lo.floor_to(places), hi.ceil_to(places)],
            inner,
            value,
            slope,
            parabolas,
        }
    }

    /// The new limits, within the old.
    pub fn narrowed(&self) -> Interval {
        let [lo, hi] = self.limits.each_ref().map(Decimal::value);
        Interval::new(
            lo.max(self.interval.lo.clone()),
            hi.min(self.interval.hi.clone()),
        )
    }

    /// One of the parabolas as a polynomial.
    pub fn curve(&self, which: usize) -> Poly {
        let bend = &self.parabolas[which].bend;
        Poly::new(&[self.value.clone(), self.slope.clone(), bend / 2]).shifted(&-&self.inner)
    }
}

/// Encloses √|x| between neighbouring decimals.
pub fn square_root(x: &Rat, places: i64) -> Interval {
    let mantissa = Int::from(x.floor_to(2 * places).mantissa.unsigned_abs().sqrt());
    Decimal { mantissa, places }.cell()
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct TwoSided {
    pub steps: Vec<Step>,
    /// The root, if it turned out to be the shortest decimal between the limits.
    pub exact: Option<Rat>,
}

/// Repeats [`Step::on`] until `places` are kept. On `interval` the error law must shrink the width.
pub fn two_sided(f: &Poly, interval: &Interval, places: i64) -> TwoSided {
    // A quadratic is its own parabola, and would go on without end in its first step.
    let most = if f.degree() == 2 {
        places
    } else {
        places + 2 * (places + interval.magnitude().decimal_exponent()).abs()
    };
    let mut steps = Vec::new();
    let mut interval = interval.clone();
    loop {
        let step = Step::on(f, &interval, most);
        let kept = step.limits[0].places;
        interval = step.narrowed();
        steps.push(step);
        progress::report(kept.max(0) as usize, places.max(1) as usize);
        // The limits of a decimal that ends would never share its digits.
        let trials = [interval.lo.clone(), interval.hi.clone(), cut(&interval)];
        let exact = trials.into_iter().find(|x| f.sign_at(x).is_zero());
        if exact.is_some() || kept >= places {
            return TwoSided { steps, exact };
        }
    }
}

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
    const MOST_STEPS: usize = 12;
    let certified = |x: Rat, most| Value {
        places: root.correct_places(&x, most),
        x,
    };
    let mut values = vec![certified(start.clone(), goal)];
    while let Some(last) = values.last().filter(|last| last.places < goal) {
        let next =
            contact(root.polynomial(), &last.x, order, goal).filter(|_| values.len() <= MOST_STEPS);
        let Some(next) = next else { break };
        values.push(certified(next.value(), next.places));
    }
    Run { order, values }
}

/// The terms of Taylor's series at `c` up to the given order, as a polynomial in x − c.
pub fn taylor(f: &Poly, c: &Rat, order: usize) -> Poly {
    let shifted = f.shifted(c);
    let kept: Vec<Rat> = (0..=order).map(|j| shifted.coefficient(j)).collect();
    Poly::new(&kept)
}

/// `c` plus the small zero of the Taylor polynomial, to a few places more than can be right.
fn contact(f: &Poly, c: &Rat, order: usize, goal: i64) -> Option<Decimal> {
    let kept = taylor(f, c, order);
    let (value, slope) = (kept.coefficient(0), kept.coefficient(1));
    if value.is_zero() || slope.is_zero() {
        return None;
    }
    let reach = Rat::significant(&(-&value / &slope), 3).value();
    let left_out = f.eval(&(c + &reach)) - kept.eval(&reach);
    let places = if left_out.is_zero() {
        goal
    } else {
        (-(left_out / slope).decimal_exponent()).min(goal + OVERSHOOT)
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
