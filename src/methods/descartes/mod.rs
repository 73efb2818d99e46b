//! Descartes' rule of signs (*La Géométrie*, 1637), Jacobi's form of it for an interval (1835),
//! and isolation by halving.

#[cfg(test)]
mod tests;

use serde::Serialize;

use super::cauchy::Bounds;
use super::isolated::{Effort, Halt, IsolatedRoot, RealPoly};
use crate::algebra::{Int, Interval, Poly, Rat, ZPoly, sign_changes};
use crate::progress;

#[derive(Clone, Debug, Serialize)]
pub struct Descartes {
    /// The changes of sign in the coefficients of f(x).
    pub positive: usize,
    /// The same for f(-x).
    pub negative: usize,
    /// The multiplicity of 0 as a root.
    pub zero: usize,
    pub bounds: Bounds,
    /// What is halved: round a multiple root the count would never fall to 1.
    pub square_free: RealPoly,
    /// From left to right, each interval followed by its halves.
    pub steps: Vec<Step>,
    /// Ascending.
    pub roots: Vec<IsolatedRoot>,
    pub effort: Effort,
}

#[derive(Clone, Debug, Serialize)]
pub struct Step {
    pub interval: Interval,
    /// The changes of sign in Jacobi's transform. The interval is halved if there are two or more.
    pub changes: usize,
    /// The interval is halved exactly at a root.
    pub midpoint_is_root: bool,
}

pub fn changes(f: &RealPoly) -> Result<usize, Halt> {
    Ok(sign_changes(f.signs()?))
}

/// `(1+x)^n f((a+bx)/(1+x))`, whose positive roots stand for the roots of f between a and b.
pub fn jacobi(f: &RealPoly, interval: &Interval) -> RealPoly {
    if let Some(f) = f.as_rational() {
        let (numer, denom) = jacobi_unreduced(f, interval);
        return Poly::over(numer, denom).into();
    }
    let shifted = f
        .general()
        .affine(&interval.lo, &interval.width())
        .reversed()
        .affine(&Rat::one(), &Rat::one());
    // A root at a lowers the degree of the reversal, and must come back as a factor x.
    let factor = Poly::from_ints(&[0, 1]).pow(f.degree() - shifted.degree());
    (&shifted.reversed() * &(&factor).into()).into()
}

/// A positive multiple of the transform, which spares a rational polynomial its gcds.
fn scaled_jacobi(f: &RealPoly, interval: &Interval) -> RealPoly {
    match f.as_rational() {
        Some(f) => Poly::from(jacobi_unreduced(f, interval).0).into(),
        None => jacobi(f, interval),
    }
}

fn jacobi_unreduced(f: &Poly, interval: &Interval) -> (ZPoly, Int) {
    let (on_unit, denom) = f.affine_unreduced(&interval.lo, &interval.width());
    let shifted = on_unit.reversed().shifted(&Int::ONE);
    // A root at a lowers the degree of the reversal, and must come back as a factor x.
    let mut coefficients = shifted.coefficients().to_vec();
    coefficients.resize(f.degree() + 1, Int::ZERO);
    coefficients.reverse();
    (ZPoly::new(coefficients), denom)
}

/// Counts and isolates the real roots of `f`, which must not be zero.
pub fn isolate(f: &RealPoly) -> Result<Descartes, Halt> {
    let bounds = Bounds::of_real(f)?;
    let square_free = f.square_free()?;
    let coefficients = f.signs()?;
    let zero = coefficients.iter().take_while(|c| c.is_zero()).count();

    let Interval { lo, hi } = bounds.open(&**f.function());
    let mut ahead = Vec::new();
    if bounds.positive.is_some() {
        ahead.push(Interval::new(Rat::zero(), hi));
    }
    if zero > 0 {
        ahead.push(Interval::point(Rat::zero()));
    }
    if bounds.negative.is_some() {
        ahead.push(Interval::new(lo, Rat::zero()));
    }

    let (mut steps, mut found) = (Vec::new(), Vec::new());
    let mut signs = 2 * coefficients.len();
    while let Some(interval) = ahead.pop() {
        f.check(steps.len())?;
        progress::report(found.len(), f.degree());
        if interval.is_point() {
            found.push(interval);
            continue;
        }
        let changes = changes(&scaled_jacobi(&square_free, &interval))?;
        signs += square_free.degree() + 1;
        let mut midpoint_is_root = false;
        if changes == 1 {
            found.push(interval.clone());
        } else if changes > 1 {
            let middle = interval.midpoint();
            midpoint_is_root = square_free.sign_at(&middle)?.is_zero();
            signs += 1;
            ahead.push(Interval::new(middle.clone(), interval.hi.clone()));
            ahead.extend(midpoint_is_root.then(|| Interval::point(middle.clone())));
            ahead.push(Interval::new(interval.lo.clone(), middle));
        }
        steps.push(Step {
            interval,
            changes,
            midpoint_is_root,
        });
    }
    Ok(Descartes {
        positive: changes(f)?,
        negative: changes(&f.reflected())?,
        zero,
        bounds,
        roots: f.roots_in(&square_free, found)?,
        square_free,
        effort: Effort {
            intervals: steps.len(),
            signs,
        },
        steps,
    })
}
