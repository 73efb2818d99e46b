//! Sturm's chain, and isolation by bisection (*Mémoire sur la résolution des équations
//! numériques*, 1835).

pub mod cases;
#[cfg(test)]
mod tests;

use serde::Serialize;

use super::cauchy::Bounds;
use super::isolated::{Effort, Halt, IsolatedRoot, RealPoly, Undecided};
use crate::algebra::{Interval, Poly, Rat, Sign, sign_changes};
use crate::progress;

#[derive(Clone, Debug, Serialize)]
pub struct Chain {
    /// f, f′, and then each remainder, negated and scaled by a positive number: to coprime whole
    /// coefficients, if they are rational. The last member is a gcd of f and f′.
    pub members: Vec<RealPoly>,
    /// The members divided by the last, if f has a multiple root: there they all vanish.
    pub divided: Option<Vec<RealPoly>>,
}

impl Chain {
    /// `f` must not be constant.
    pub fn of(f: &RealPoly) -> Result<Chain, Halt> {
        let members: Vec<RealPoly> = match f.as_rational() {
            Some(f) => remainders(f).into_iter().map(RealPoly::from).collect(),
            None => {
                let f = f.general();
                let members = f.sturm_chain(&f.derivative()).ok_or(Halt::Algebra)?;
                members.into_iter().map(RealPoly::from).collect()
            }
        };
        let last = &members[members.len() - 1];
        let divide = || members.iter().map(|member| member.without(last)).collect();
        Ok(Chain {
            divided: (last.degree() > 0).then(divide).transpose()?,
            members,
        })
    }

    /// The members whose signs are counted.
    pub fn counted(&self) -> &[RealPoly] {
        self.divided.as_ref().unwrap_or(&self.members)
    }

    pub fn row(&self, x: &Rat) -> Result<Row, Undecided> {
        let signs = self.counted().iter().map(|member| member.sign_at(x));
        let signs: Vec<Sign> = signs.collect::<Result<_, _>>()?;
        Ok(Row {
            x: x.clone(),
            changes: sign_changes(signs.iter().copied()),
            signs,
        })
    }
}

/// The chain of a rational polynomial, in whole numbers.
fn remainders(f: &Poly) -> Vec<Poly> {
    let mut members = vec![f.clone(), f.derivative()];
    while let [.., dividend, divisor] = &members[..] {
        progress::report(f.degree() - divisor.degree(), f.degree());
        let (scale, _, remainder) = dividend.numer().pseudo_division(divisor.numer());
        if remainder.is_zero() {
            break;
        }
        members.push(remainder.primitive().scaled(&-scale.signum()).into());
    }
    members
}

/// The chain's signs at x. For a < b, v(a) - v(b) distinct roots have a < x ≤ b.
#[derive(Clone, Debug, Serialize)]
pub struct Row {
    pub x: Rat,
    pub signs: Vec<Sign>,
    /// The number v(x) of changes of sign.
    pub changes: usize,
}

#[derive(Clone, Debug, Serialize)]
pub struct Sturm {
    pub chain: Chain,
    /// Cauchy's bounds, with every root strictly inside.
    pub bounds: Interval,
    /// At the two bounds, then at each midpoint in the order of the steps.
    pub rows: Vec<Row>,
    /// The bisections, from left to right, each followed by those of its halves.
    pub steps: Vec<Bisection>,
    /// Ascending.
    pub roots: Vec<IsolatedRoot>,
    pub effort: Effort,
}

/// An interval with two or more roots, and its midpoint, as positions in [`Sturm::rows`].
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Bisection {
    pub lo: usize,
    pub middle: usize,
    pub hi: usize,
}

/// Isolates the real roots of `f`, which must not be constant.
pub fn isolate(f: &RealPoly) -> Result<Sturm, Halt> {
    let chain = Chain::of(f)?;
    let bounds = Bounds::of_real(f)?.open(&**f.function());
    let mut rows = vec![chain.row(&bounds.lo)?, chain.row(&bounds.hi)?];
    let total = rows[0].changes - rows[1].changes;
    let (mut steps, mut found) = (Vec::new(), Vec::new());
    let mut ahead = vec![(0, 1)];
    while let Some((lo, hi)) = ahead.pop() {
        f.check(2 * steps.len())?;
        progress::report(found.len(), total);
        let (a, b) = (&rows[lo], &rows[hi]);
        match a.changes - b.changes {
            0 => {}
            1 if b.signs[0].is_zero() => found.push(Interval::point(b.x.clone())),
            1 => found.push(Interval::new(a.x.clone(), b.x.clone())),
            _ => {
                let middle = rows.len();
                rows.push(chain.row(&a.x.midpoint(&b.x))?);
                steps.push(Bisection { lo, middle, hi });
                ahead.extend([(middle, hi), (lo, middle)]);
            }
        }
    }
    Ok(Sturm {
        roots: f.roots_in(&chain.counted()[0], found)?,
        effort: Effort {
            intervals: 1 + 2 * steps.len(),
            signs: rows.len() * chain.members.len(),
        },
        chain,
        bounds,
        rows,
        steps,
    })
}
