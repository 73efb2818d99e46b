//! Lagrange's equation of the squared differences (*Traité de la résolution des équations
//! numériques*), and the trials to which it leads.
//!
//! Its least positive root is the square of the least gap between real roots, so trials spaced by a
//! bound on that gap part them all. Fourier's method was meant to spare this cost.

#[cfg(test)]
mod tests;

use dashu_int::ops::{SquareRoot, UnsignedAbs};

use super::cauchy::Bounds;
use crate::algebra::{Int, Interval, Poly, Rat};

/// The equation of differences has degree 28 for this many distinct roots.
pub const MOST_ROOTS: usize = 8;

pub struct Differences {
    /// Monic, with one root (α - β)² for each two distinct roots α and β of f.
    pub equation: Poly,
    /// Two real roots are at least 1 over this apart. `None` if there cannot be two.
    pub per_unit: Option<Int>,
    /// Cauchy's bounds, with every real root strictly inside.
    pub bounds: Interval,
}

impl Differences {
    /// `None` unless `f` has from 2 to [`MOST_ROOTS`] distinct roots, real or not.
    pub fn of(f: &Poly) -> Option<Differences> {
        let simple = f.square_free().monic();
        let n = simple.degree();
        if !(2..=MOST_ROOTS).contains(&n) {
            return None;
        }
        let degree = n * (n - 1) / 2;
        let sums = power_sums(&simple, 2 * degree);
        // Each pair is met twice in the binomial expansion of the sum of all (α - β)^2k.
        let of_differences = (0..=degree).map(|k| {
            let (mut total, mut binomial) = (Rat::zero(), Rat::one());
            for j in 0..=2 * k {
                total += &(&binomial * &sums[j] * &sums[2 * k - j]);
                binomial = -binomial * (2 * k - j) as i64 / (j + 1) as i64;
            }
            total / 2
        });
        let equation = with_power_sums(&of_differences.collect::<Vec<_>>());
        let per_unit = Bounds::of(&equation.reversed()).positive.map(|bound| {
            let whole = bound.value.ceil().unsigned_abs();
            Int::from((whole - 1u8).sqrt() + 1u8)
        });
        Some(Differences {
            equation,
            per_unit,
            bounds: Bounds::of(f).open(f),
        })
    }

    /// The points at which the sign of f would be tried, both bounds included.
    pub fn trials(&self) -> Rat {
        let steps = self
            .per_unit
            .clone()
            .map(|per_unit| self.bounds.width() * Rat::from(per_unit));
        steps.unwrap_or_else(Rat::one) + 1
    }
}

/// The sums of the powers 0 to `last` of the roots of a monic `f`, by Newton's identities.
fn power_sums(f: &Poly, last: usize) -> Vec<Rat> {
    let n = f.degree();
    let from_top: Vec<Rat> = f.coefficients().into_iter().rev().collect();
    let mut sums = vec![Rat::int(n as i64)];
    for k in 1..=last {
        let earlier: Rat = (1..k.min(n + 1)).map(|j| &from_top[j] * &sums[k - j]).sum();
        let own = from_top.get(k).map_or_else(Rat::zero, |c| c * k as i64);
        sums.push(-(earlier + own));
    }
    sums
}

/// The monic polynomial whose roots have these sums of powers, of which the first is not used.
fn with_power_sums(sums: &[Rat]) -> Poly {
    let mut from_top = vec![Rat::one()];
    for k in 1..sums.len() {
        let total: Rat = (0..k).map(|j| &from_top[j] * &sums[k - j]).sum();
        from_top.push(-total / k as i64);
    }
    from_top.reverse();
    Poly::new(&from_top)
}
