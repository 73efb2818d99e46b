//! Drops from a numerator the roots that make a denominator zero.

use super::Univariate;
use super::budget::Budget;
use super::error::Cause;
use super::expand::Expander;
use super::sparse::Sparse;
use crate::algebra::{Bivariate, Rat, Term};
use crate::notation::limits;

pub fn univariate(numerator: Sparse, expander: Expander) -> Result<Univariate, Cause> {
    let Expander {
        divisors,
        mut budget,
        ..
    } = expander;
    let budget = &mut budget;
    // A negative exponent comes from an earlier divisor with a positive one.
    let zero_excluded = divisors.iter().any(|divisor| divisor.extent().0[0] > 0);
    if numerator.is_zero() {
        return Err(identity(&divisors));
    }
    let had_roots = numerator.extent().1[0] > 0 || numerator.len() > 1;
    let mut excluded = Sparse::one();
    for divisor in divisors.into_iter().filter(|divisor| divisor.len() > 1) {
        let new = without_factors_of(divisor.anchored(), &excluded, budget)?;
        if new.len() > 1 {
            let repeated = new.gcd(&new.derivative().anchored(), budget)?;
            let once = new.divided_by(&repeated, budget)?.unwrap_or(new);
            if excluded.width()[0] + once.width()[0] > limits::DEGREE as i64 {
                return Err(Cause::DegreeLimit);
            }
            excluded = excluded.times(&once.primitive(budget)?, budget)?;
        }
    }
    let zeros = if zero_excluded {
        0
    } else {
        numerator.extent().0[0]
    };
    let poly = without_factors_of(numerator.anchored(), &excluded, budget)?.shifted([zeros, 0]);
    if poly.extent().1[0] == 0 {
        return Err(if had_roots {
            Cause::OnlyExcluded
        } else {
            Cause::Contradiction
        });
    }
    Ok(Univariate {
        poly: poly.to_poly(budget)?,
        excluded: excluded
            .shifted([zero_excluded.into(), 0])
            .to_poly(budget)?,
    })
}

pub fn bivariate(numerator: Sparse, expander: Expander) -> Result<Bivariate, Cause> {
    let Expander {
        divisors,
        mut budget,
        unit,
        ..
    } = expander;
    if numerator.is_zero() {
        return Err(identity(&divisors));
    }
    let had_roots = numerator.width()[0] > 0;
    let mut low = numerator.extent().0;
    let mut rest = numerator.anchored();
    for divisor in divisors {
        if divisor.extent().0[0] > 0 {
            // Zero is excluded, so a power of the unknown that divides every term is no root.
            low[0] = low[0].min(0);
        }
        rest = without_factors_of(rest, &divisor.anchored(), &mut budget)?;
    }
    if rest.width()[0] == 0 && low[0] <= 0 {
        return Err(if had_roots {
            Cause::OnlyExcluded
        } else {
            Cause::Contradiction
        });
    }
    let terms = rest.shifted(low).terms(&mut budget)?;
    budget.spend(terms.len() as u64 * 2_000)?;
    Ok(Bivariate::new(terms.into_iter().map(
        |([r, alpha], coefficient)| Term::new(coefficient, [r, alpha].map(|e| Rat::ratio(e, unit))),
    )))
}

fn identity(divisors: &[Sparse]) -> Cause {
    if divisors.is_empty() {
        Cause::Identity
    } else {
        Cause::IdentityWhereDefined
    }
}

/// `f` without any power of a factor that it shares with `other`. Both are anchored.
fn without_factors_of(mut f: Sparse, other: &Sparse, budget: &mut Budget) -> Result<Sparse, Cause> {
    let mut common = other.clone();
    while common.len() > 1 && f.len() > 1 {
        common = f.gcd(&common, budget)?;
        while common.len() > 1
            && let Some(quotient) = f.divided_by(&common, budget)?
        {
            f = quotient;
        }
    }
    Ok(f)
}
