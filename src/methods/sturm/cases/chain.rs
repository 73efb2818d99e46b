//! Sturm's chain without a division by any letter: the signed subresultants of f and f′.
//!
//! Each member is a determinant in the coefficients, so it keeps its meaning for all values of the
//! letters at which the degree does not fall. The recurrence that spares the determinants is the
//! one in Basu, Pollack and Roy, *Algorithms in Real Algebraic Geometry*.

use super::{Coefficient, Family};
use crate::algebra::{Ring, Sign};
use crate::progress;

pub struct Chain {
    /// Member k has degree n - k at most. Wherever the leading coefficient and all the minors are
    /// not 0, it is a positive multiple of Sturm's.
    pub members: Vec<Family>,
    /// The coefficient of xⁿ⁻ᵏ in member k, over the leading coefficient of f. The first is 1, and
    /// the last is the discriminant.
    pub minors: Vec<Coefficient>,
}

impl Chain {
    /// `f` is not zero. `None` if the work exceeds the `budget`, from which it is taken.
    pub fn of(f: &Family, budget: &mut u64) -> Option<Chain> {
        let n = f.degree();
        let mut members = vec![Family::default(); n + 1];
        members[0] = f.clone();
        // Each round divides `earlier` by `member`. The other two are what makes the division exact.
        let (mut earlier, mut member) = (f.clone(), f.derivative());
        let (mut earlier_leading, mut principal) = (Coefficient::one(), Coefficient::one());
        while !member.is_zero() {
            progress::report(n - member.degree(), n);
            let (leading, skipped) = (member.leading(), earlier.degree() - 1 - member.degree());
            members[n + 1 - earlier.degree()] = member.clone();
            let mut next_principal = leading.clone();
            for step in 1..=skipped {
                let product = product(&next_principal, &leading, budget)?;
                let quotient = product
                    .quotient(&principal)
                    .expect("a subresultant lies in the ring");
                next_principal = if step % 2 == 1 {
                    quotient.negated()
                } else {
                    quotient
                };
            }
            if skipped > 0 {
                members[n - member.degree()] =
                    member.scaled(&next_principal).divided_by_constant(&leading);
            }
            if member.degree() == 0 {
                break;
            }
            let factor = product(&leading, &next_principal, budget)?;
            let cost = factor
                .weight()
                .saturating_mul(earlier.weight() + member.weight());
            *budget = budget.checked_sub(cost)?;
            let division = earlier.scaled(&factor).long_division(&member);
            let (_, remainder) = division.expect("the factor makes the division exact");
            let divisor = product(&principal, &earlier_leading, budget)?;
            *budget = budget.checked_sub(remainder.weight().saturating_mul(divisor.weight()))?;
            let next = remainder.divided_by_constant(&divisor.negated());
            earlier = std::mem::replace(&mut member, next);
            (earlier_leading, principal) = (leading, next_principal);
        }
        let minor = |(k, member): (usize, &Family)| {
            let coefficient = member.get(n - k).cloned().unwrap_or_else(Coefficient::zero);
            coefficient
                .quotient(&f.leading())
                .expect("the leading coefficient divides a column")
        };
        let minors = members.iter().enumerate().map(minor).collect();
        Some(Chain { members, minors })
    }
}

/// `None` if the work exceeds the `budget`, from which it is taken.
pub fn product(a: &Coefficient, b: &Coefficient, budget: &mut u64) -> Option<Coefficient> {
    *budget = budget.checked_sub(a.weight().saturating_mul(b.weight()))?;
    Some(a.times(b))
}

/// The number of distinct real roots, from the signs of the minors. Without zeros it is the
/// permanences less the changes. `None` for signs that no polynomial has.
pub fn count(signs: &[Sign]) -> Option<usize> {
    let signed: Vec<(usize, Sign)> = signs
        .iter()
        .copied()
        .enumerate()
        .filter(|(_, sign)| !sign.is_zero())
        .collect();
    let mut total = 0_isize;
    for pair in signed.windows(2) {
        let gap = pair[1].0 - pair[0].0;
        let agrees = (pair[0].1 == pair[1].1) == (gap % 4 < 2);
        match (gap % 2, agrees) {
            (1, true) => total += 1,
            (1, false) => total -= 1,
            (_, true) => {}
            // Across an even gap the later minor is a square times the earlier, with a fixed sign.
            (_, false) => return None,
        }
    }
    // There is one more minor than the degree, and an odd degree has a real root.
    let least = (signs.len() - 1) % 2;
    usize::try_from(total).ok().filter(|&total| total >= least)
}
