//! The rule that computes exact digits only (articles XXVII-XXX), and the table of article XXIV.

use serde::Serialize;

use super::{End, Shape};
use crate::algebra::{Decimal, Int, Poly, Rat, Sign};
use crate::function::Function;
use crate::methods::enclose::{bits_for, value};
use crate::methods::isolated::{Undecided, decided_sign};
use crate::progress;

/// Places of a line's foot that are kept beyond the certain ones.
const BEYOND: i64 = 4;

/// One tangent, which takes n places to 2n + k.
#[derive(Clone, Debug, Serialize)]
pub struct Pass {
    /// The lower of the two limits that the pass starts from.
    pub from: Decimal,
    pub outer: Decimal,
    /// |f/f′| at the outer limit, cut off at the new number of places.
    pub quotient: Decimal,
    /// Of the tangent and of its parallel, cut off a few places further on. At least one lies
    /// between the new limits.
    pub feet: [Decimal; 2],
    /// Less than one unit from the root, on either side.
    pub candidate: Decimal,
    /// Of f at the candidate. Zero if that is the root.
    pub sign: Sign,
    /// The lower of the two new limits, or the root itself.
    pub lower: Decimal,
}

impl Pass {
    /// A foot whose digits go on from the certain ones.
    pub fn further(&self) -> &Decimal {
        let beyond =
            self.feet[0].mantissa.clone() / power_of_ten(BEYOND) != self.truncated().mantissa;
        &self.feet[usize::from(beyond)]
    }

    /// The root cut off at this pass's places: the limit nearer 0.
    pub fn truncated(&self) -> Decimal {
        if Sign::of(&self.lower.mantissa) == Sign::Minus && !self.sign.is_zero() {
            self.lower.next()
        } else {
            self.lower.clone()
        }
    }
}

/// Runs until at least `places` are known or the root is hit, and at least once. `lower` and `k`
/// come from [`super::Finish::Ready`]. As in the book, k is not recomputed.
pub fn passes(f: &Function, lower: &Decimal, k: i64, places: i64) -> Result<Vec<Pass>, Undecided> {
    let shape = Shape::at(f, &lower.value())?;
    let mut passes: Vec<Pass> = Vec::new();
    loop {
        let from = passes.last().map_or(lower, |last| &last.lower);
        let pass = pass(f, shape, from, k)?;
        let done = pass.sign.is_zero() || pass.lower.places >= places;
        progress::report(pass.lower.places.max(0) as usize, places.max(1) as usize);
        passes.push(pass);
        if done {
            return Ok(passes);
        }
    }
}

/// The steps f(end)/f′(outer) from the outer and from the inner limit, as unreduced fractions. One
/// that is only enclosed is taken a little short, which moves its foot away from the root.
fn steps(f: &Function, ends: [&Decimal; 2], digits: i64) -> Result<[(Int, Int); 2], Undecided> {
    if let Some(f) = f.as_polynomial() {
        let (f, (p, q)) = (f.numer(), fraction(ends[0]));
        let below = f.derivative().homogeneous(&p, &q) * &q;
        return Ok(ends.map(|end| (f.homogeneous(&fraction(end).0, &q), below.clone())));
    }
    let slope = value(&f.derivative(), &ends[0].value(), bits_for(digits))?;
    let steepest = if slope.lo.is_negative() {
        slope.lo
    } else {
        slope.hi
    };
    let [outer, inner] = ends.map(|end| {
        let height = value(f, &end.value(), bits_for(digits))?;
        let least = if height.lo.is_negative() {
            height.hi
        } else {
            height.lo
        };
        Ok((
            least.numer() * steepest.denom(),
            least.denom() * steepest.numer(),
        ))
    });
    Ok([outer?, inner?])
}

fn sign_at(f: &Function, x: &Decimal) -> Result<Sign, Undecided> {
    let Some(f) = f.as_polynomial() else {
        return decided_sign(f, &x.value());
    };
    let (p, q) = fraction(x);
    Ok(Sign::of(&f.numer().homogeneous(&p, &q)))
}

/// All in integers: for a polynomial no fraction is ever reduced.
fn pass(f: &Function, shape: Shape, from: &Decimal, k: i64) -> Result<Pass, Undecided> {
    let places = 2 * from.places + k;
    let (inner, outer, inward) = match shape.outer() {
        End::Upper => (from.clone(), from.next(), Int::NEG_ONE),
        End::Lower => (from.next(), from.clone(), Int::ONE),
    };
    let [outer_step, inner_step] = steps(f, [&outer, &inner], places + BEYOND - from.places)?;
    // The step from an end in units of the new place, and the foot that it leads to.
    let descend = |end: &Decimal, (above, below): (Int, Int)| {
        let above = above * power_of_ten(places.max(0) + BEYOND);
        let below = below * power_of_ten(-places);
        let start = &end.mantissa * power_of_ten(places + BEYOND - from.places);
        let foot = Decimal {
            mantissa: (start * &below - &above) / &below,
            places: places + BEYOND,
        };
        (above / (&below * power_of_ten(BEYOND)), foot)
    };
    let (step, foot) = descend(&outer, outer_step);
    let quotient = -step * &inward;
    let moved = (&quotient + Int::ONE) * &inward;
    let at = |mantissa| Decimal { mantissa, places };
    let candidate = at(&outer.mantissa * power_of_ten(places - from.places) + moved);
    let sign = sign_at(f, &candidate)?;
    let past_the_root = sign == shape.slope;
    // A step that was taken short may leave the root a hair more than a unit ahead.
    let is_behind = !sign.is_zero() && past_the_root == (shape.outer() == End::Upper);
    if is_behind && f.as_polynomial().is_none() {
        let ahead = at(&candidate.mantissa + &inward);
        if !sign_at(f, &ahead)?.opposes(sign) {
            return Err(Undecided(ahead.value()));
        }
    }
    Ok(Pass {
        from: from.clone(),
        outer,
        feet: [foot, descend(&inner, inner_step).1],
        quotient: at(quotient),
        lower: at(&candidate.mantissa - u8::from(past_the_root)),
        candidate,
        sign,
    })
}

/// 1 for a negative exponent.
fn power_of_ten(exponent: i64) -> Int {
    Int::from(10).pow(exponent.max(0) as usize)
}

fn fraction(x: &Decimal) -> (Int, Int) {
    let numer = &x.mantissa * power_of_ten(-x.places);
    (numer, power_of_ten(x.places))
}

/// Moves f and its derivatives from x to x + h, multiplying by nothing but h.
#[derive(Clone, Debug, Serialize)]
pub struct UpdateTable {
    /// The first row is f, f′, … at x. Row j is the row before it, without its first entry,
    /// times h/j.
    pub rows: Vec<Vec<Rat>>,
    /// Of the columns: f, f′, … at x + h.
    pub sums: Vec<Rat>,
}

impl UpdateTable {
    pub fn new(f: &Poly, x: &Rat, h: &Rat) -> UpdateTable {
        let first: Vec<Rat> = f.derivatives().iter().map(|g| g.eval(x)).collect();
        let mut sums = first.clone();
        let mut rows = vec![first];
        for j in 1..=f.degree() {
            let factor = h / j as i64;
            let row: Vec<Rat> = rows[j - 1][1..].iter().map(|v| v * &factor).collect();
            for (sum, entry) in sums.iter_mut().zip(&row) {
                *sum += entry;
            }
            rows.push(row);
        }
        UpdateTable { rows, sums }
    }
}
