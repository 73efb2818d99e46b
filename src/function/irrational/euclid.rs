//! Common divisors, square-free factors and Sturm's chain, by subresultants.
//!
//! Subresultants are determinants, so they stay true when the letters take their values. `None`
//! means that a leading coefficient cannot be told from 0, or that the work would be too long.

use super::IrrationalPoly;
use super::basis::{Formal, rational};
use crate::algebra::{Dense, Poly, Rat, Ring, Sign};

/// Products of machine words allowed for one sequence: about half a second in a browser.
const BUDGET: u64 = 150_000_000;

impl IrrationalPoly {
    /// The subresultant sequence from positive multiples of `self` and of `other`, which has no higher
    /// degree. Each member after those two comes with the constant by which its pseudo-remainder was divided.
    fn sequence(&self, other: &IrrationalPoly) -> Option<Vec<(Dense<Formal>, Formal)>> {
        let [f, g] = [self, other].map(IrrationalPoly::plain_terms);
        let mut members = vec![(f.clone(), Formal::one()), (g.clone(), Formal::one())];
        let mut keep = |member: &Dense<Formal>, divisor: &Formal| {
            members.push((member.clone(), divisor.clone()));
        };
        f.subresultants(&g, &mut { BUDGET }, &mut keep)?;
        members.retain(|member| !member.0.is_zero());
        Some(members)
    }

    /// Without leading coefficients that are 0 in truth, though not formally.
    pub fn trimmed(&self) -> Option<IrrationalPoly> {
        let mut terms = self.terms.to_vec();
        while let Some(last) = terms.last()
            && self.basis.vanishes(last)?
        {
            terms.pop();
        }
        Some(self.with(Dense::new(terms)))
    }

    /// A greatest common divisor, monic where that needs no fraction of letters. One of the two
    /// must not be zero.
    pub fn gcd(&self, other: &IrrationalPoly) -> Option<IrrationalPoly> {
        if self.terms.len() < other.terms.len() {
            return other.gcd(self);
        }
        let (wider, mut members) = (self.wider(other), self.sequence(other)?);
        // It is the last member whose leading coefficient is not 0 in truth.
        loop {
            let (last, _) = members.pop()?;
            if !wider.basis.vanishes(&last.leading())? {
                let short = shortened(&last, &self.plain_terms().leading());
                return Some(wider.with(wider.basis.without_common_sums(short)));
            }
            // After a gap in the degrees, the leading coefficient is not the one that decides.
            (members.len() >= 2 && members.last()?.0.degree() == last.degree() + 1).then_some(())?;
        }
    }

    /// A multiple of the quotient by a polynomial that divides this one.
    pub fn cofactor(&self, divisor: &IrrationalPoly) -> IrrationalPoly {
        // A rational divisor does not rest on what the letters stand for.
        let [f, g] = [self, divisor].map(|part| match divisor.as_rational() {
            Some(_) => part.terms.clone(),
            None => part.plain_terms(),
        });
        let leading = g.leading();
        // By Gauss's lemma one factor is enough, unless the division rests on the letters' values.
        let exact = f.scaled(&leading).divided_by(&g);
        let quotient = exact.unwrap_or_else(|| {
            let scale = leading.power(self.degree() + 1 - divisor.degree());
            let division = f.scaled(&scale).long_division(&g);
            division.expect("a pseudo-division is exact").0
        });
        let (wider, short) = (self.wider(divisor), shortened(&quotient, &f.leading()));
        wider.with(wider.basis.without_common_sums(short))
    }

    /// Coprime factors without repeated roots, with their multiplicities, ascending. Their product
    /// is a constant multiple of this polynomial, which must not be zero.
    pub fn square_free_factors(&self) -> Option<Vec<(IrrationalPoly, usize)>> {
        // The kth layer has, once each, the roots of multiplicity above k.
        let (mut layers, mut rest) = (Vec::new(), self.clone());
        while rest.degree() > 0 {
            let repeated = rest.gcd(&rest.derivative())?;
            layers.push(rest.cofactor(&repeated));
            rest = repeated;
        }
        layers.push(rest);
        let factors = layers.windows(2).zip(1..);
        let factors = factors.filter(|(pair, _)| pair[0].degree() > pair[1].degree());
        Some(
            factors
                .map(|(pair, k)| (pair[0].cofactor(&pair[1]), k))
                .collect(),
        )
    }

    /// This real polynomial, `second`, and positive multiples of the negated remainders that follow.
    pub fn sturm_chain(&self, second: &IrrationalPoly) -> Option<Vec<IrrationalPoly>> {
        let (wider, members) = (self.wider(second), self.sequence(second)?);
        let sign = |c: &Formal| wider.basis.sign(c);
        let mut chain = vec![self.clone(), second.clone()];
        chain.truncate(members.len());
        // For each member, the sign of its ratio to the true one.
        let mut signs = vec![Sign::Plus; 2];
        for (k, (member, divisor)) in members.iter().enumerate().skip(2) {
            let leading = sign(&member.leading())?;
            if leading.is_zero() {
                let is_zero = member.iter().all(|c| sign(c) == Some(Sign::Zero));
                return is_zero.then_some(chain);
            }
            let (f, g) = (&members[k - 2].0, &members[k - 1].0);
            let multiplier = match (f.degree() - g.degree()) % 2 {
                0 => sign(&g.leading())?,
                _ => Sign::Plus,
            };
            signs.push(-signs[k - 2] * multiplier * sign(divisor)?);
            let short = shortened(member, &Formal::one());
            let is_right = sign(&short.leading())? == leading * signs[k];
            chain.push(wider.with(if is_right { short } else { -&short }));
        }
        Some(chain)
    }
}

/// The multiple of `f` that is monic, or else has the leading coefficient `wanted`, if the ring
/// holds it. Failing both, `f` without its rational content.
fn shortened(f: &Dense<Formal>, wanted: &Formal) -> Dense<Formal> {
    let leading = f.leading();
    let leading_with = |wanted: &Formal| -> Option<Dense<Formal>> {
        f.iter()
            .map(|c| c.times(wanted).quotient(&leading))
            .collect()
    };
    let scaled = leading_with(&Formal::one()).or_else(|| leading_with(wanted));
    scaled.unwrap_or_else(|| {
        let terms = f.iter().flat_map(Formal::terms);
        let numbers = terms.flat_map(|term| term.coefficient.coordinates().coefficients());
        let all = Poly::new(&numbers.collect::<Vec<_>>());
        f.scaled(&rational(&Rat::new(
            all.denom().clone(),
            all.numer().content(),
        )))
    })
}
