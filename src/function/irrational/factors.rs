//! Factors over the constants of the equation.

use super::IrrationalPoly;
use super::forms::over_field;
use crate::algebra::Sorting;

impl IrrationalPoly {
    /// Coprime factors without repeated roots, with their multiplicities, lowest degree first. They
    /// are as small as can be had cheaply, and need not be irreducible. `None` if the repeated
    /// roots cannot be found.
    pub fn factors(&self) -> Option<Vec<(IrrationalPoly, usize)>> {
        let mut factors = Vec::new();
        for (mut rest, multiplicity) in self.square_free_factors()? {
            let mut wholes = Vec::new();
            for (typed, _) in &self.typed_factors {
                let common = rest.gcd(&self.with(typed.clone()))?;
                rest = rest.cofactor(&common);
                wholes.push(common);
            }
            for whole in wholes.iter().chain([&rest]) {
                let plain = whole.rational_divisor();
                let other = whole.cofactor(&(&plain).into());
                let rational = plain.factors().into_iter().map(|(f, _)| (&f).into());
                let others = over_field(other.terms, &self.basis).into_iter();
                let found = rational.chain(others.map(|terms| self.with(terms)));
                factors.extend(found.map(|f: IrrationalPoly| (f, multiplicity)));
            }
        }
        factors.retain(|(f, _)| f.degree() > 0);
        factors.order_by_key(|(f, _)| f.degree());
        Some(factors)
    }
}
