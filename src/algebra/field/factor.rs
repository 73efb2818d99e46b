//! Factoring over a number field, by Trager's method of norms.

use super::{Extension, Field, Number};
use crate::algebra::{Dense, Poly, Rat};

/// One number that generates a whole field: the newest generator plus `shift` times the primitive
/// number of the base.
pub struct Primitive {
    pub shift: i64,
    /// Over the rationals. Its roots match the embeddings of the field one to one.
    pub minimal: Poly,
    coordinates: Poly,
}

impl Extension {
    pub fn primitive(&self) -> &Primitive {
        self.primitive.get_or_init(|| {
            let (shift, offset, minimal) = self.base.square_free_norm(&self.modulus);
            Primitive {
                shift,
                minimal,
                coordinates: self.generator() + offset.coordinates(),
            }
        })
    }
}

impl Field {
    /// A multiple k of the primitive number, as k and as a number, which added to the roots of the
    /// square-free monic `f` makes all their conjugates differ; and the norm that has those roots.
    fn square_free_norm(&self, f: &Dense<Number>) -> (i64, Number, Poly) {
        let Some(top) = self.top() else {
            return (0, Number::zero(), self.norm(f));
        };
        // Each pair of conjugates rules out one multiple at most.
        let mut shift = 0;
        loop {
            let offset = self.number(top.primitive().coordinates.scaled(&Rat::int(shift)));
            let norm = self.norm(&f.shifted(&-&offset));
            if norm.gcd(&norm.derivative()).degree() == 0 {
                return (shift, offset, norm);
            }
            shift += 1;
        }
    }

    /// The monic irreducible factors of a monic square-free `f` that is not constant.
    pub fn irreducible_factors(&self, f: &Dense<Number>) -> Vec<Dense<Number>> {
        match f.as_rational() {
            Some(f) => over_rationals(&f)
                .iter()
                .flat_map(|g| self.split_by_norm(g))
                .collect(),
            None => self.split_by_norm(f),
        }
    }

    fn split_by_norm(&self, f: &Dense<Number>) -> Vec<Dense<Number>> {
        if f.len() == 2 || self.top().is_none() {
            return vec![f.clone()];
        }
        let (_, offset, norm) = self.square_free_norm(f);
        let mut parts = over_rationals(&norm);
        // The last factor is what the others leave.
        parts.pop();
        let mut rest = f.shifted(&-&offset);
        let mut factors = Vec::new();
        for part in parts {
            let factor = part.gcd(&rest);
            rest = rest.div_rem(&factor).0;
            factors.push(factor.shifted(&offset));
        }
        factors.push(rest.shifted(&offset));
        factors
    }
}

impl Dense<Number> {
    /// Yun's decomposition, for a polynomial that is not zero: monic coprime factors with their
    /// multiplicities.
    pub fn square_free_factors(&self) -> Vec<(Dense<Number>, usize)> {
        if let Some(f) = self.as_rational() {
            let factors = f.square_free_factors().into_iter();
            return factors.map(|(g, k)| (g.monic().numbers(), k)).collect();
        }
        let mut factors = Vec::new();
        let mut rest = self.monic();
        let mut slope = rest.derivative();
        let mut multiplicity = 0;
        while rest.degree() > 0 {
            let factor = rest.gcd(&slope);
            rest = rest.div_rem(&factor).0;
            slope = slope.div_rem(&factor).0 - rest.derivative();
            if multiplicity > 0 && factor.degree() > 0 {
                factors.push((factor, multiplicity));
            }
            multiplicity += 1;
        }
        factors
    }
}

fn over_rationals(f: &Poly) -> Vec<Dense<Number>> {
    let factors = f.factors().into_iter();
    factors.map(|(g, _)| g.monic().numbers()).collect()
}
