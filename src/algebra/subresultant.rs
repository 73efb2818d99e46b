//! The subresultant sequence of Collins and Brown: Euclid's algorithm over any ring, with exact
//! divisions that keep the coefficients short.
//!
//! Work is counted in products of machine words, and `None` means that the budget ran out.

use super::{Dense, Ring};
use crate::progress;

impl<R: Ring> Dense<R> {
    /// The resultant up to sign, and the last member of the sequence that is not constant. That
    /// member is a greatest common divisor if the resultant is 0.
    pub fn resultant(&self, other: &Dense<R>, budget: &mut u64) -> Option<(R, Dense<R>)> {
        if self.degree() < other.degree() {
            return other.resultant(self, budget);
        }
        self.subresultants(other, budget, &mut |_, _| {})
    }

    /// As [`Dense::resultant`], for an `other` of no higher degree. `visit` is shown each new member
    /// and the constant by which the pseudo-remainder was divided to give it.
    pub fn subresultants(
        &self,
        other: &Dense<R>,
        budget: &mut u64,
        visit: &mut dyn FnMut(&Dense<R>, &R),
    ) -> Option<(R, Dense<R>)> {
        let (mut f, mut g) = (self.clone(), other.clone());
        let (mut leading, mut principal) = (R::one(), R::one());
        while !g.is_zero() {
            progress::report(other.degree() - g.degree(), other.degree());
            let gap = f.degree() - g.degree();
            let next = match gap {
                0 => principal.clone(),
                _ => {
                    let size = g.leading().weight().saturating_mul(gap as u64);
                    *budget = budget.checked_sub(size.saturating_mul(size))?;
                    let quotient = g.leading().power(gap).quotient(&principal.power(gap - 1));
                    quotient.expect("a subresultant lies in the ring")
                }
            };
            if g.degree() == 0 {
                return Some((next, f));
            }
            let divisor = leading.times(&principal.power(gap));
            let remainder = f.pseudo_remainder(&g, budget)?;
            let remainder = remainder.divided_by_constant(&divisor);
            visit(&remainder, &divisor);
            (leading, principal) = (g.leading(), next);
            f = std::mem::replace(&mut g, remainder);
        }
        Some((R::zero(), f))
    }

    /// The remainder by `g`, times g's leading coefficient once for each term of the quotient.
    fn pseudo_remainder(&self, g: &Dense<R>, budget: &mut u64) -> Option<Dense<R>> {
        let (leading, lower) = g.split_last()?;
        let mut rest = self.to_vec();
        let divisor: u64 = lower.iter().map(R::weight).sum();
        for k in (0..rest.len() - lower.len()).rev() {
            let top = rest.pop()?;
            let dividend: u64 = rest.iter().map(R::weight).sum();
            *budget = budget.checked_sub(dividend * leading.weight() + divisor * top.weight())?;
            for c in &mut rest {
                *c = c.times(leading);
            }
            for (r, d) in rest[k..].iter_mut().zip(lower) {
                r.subtract_product(&top, d);
            }
        }
        Some(Dense::new(rest))
    }
}
