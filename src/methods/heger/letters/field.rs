//! Fractions in the further letters, with at most one root w of a polynomial adjoined.
//!
//! A denominator is kept as its irreducible factors, so lowest terms need only trial divisions, and
//! every factor that is ever divided by is on record as a condition.

use super::Limit;
use super::polynomial::{Budget, Factors, Polynomial};
use crate::algebra::{Dense, Rat, Ring, Sparse};

/// A polynomial in w over a denominator that is free of w, in lowest terms.
#[derive(Clone, Debug)]
pub struct Coefficient {
    pub above: Dense<Polynomial>,
    pub below: Factors,
}

impl Coefficient {
    pub fn whole(f: Polynomial) -> Coefficient {
        Coefficient::in_root(vec![f])
    }

    pub fn in_root(powers: Vec<Polynomial>) -> Coefficient {
        Coefficient {
            above: Dense::new(powers),
            below: Factors::new(),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.above.is_zero()
    }

    pub fn scaled(&self, factor: Rat) -> Coefficient {
        Coefficient {
            above: self.above.scaled(&Sparse::constant(factor)),
            below: self.below.clone(),
        }
    }

    pub fn negated(&self) -> Coefficient {
        self.scaled(Rat::int(-1))
    }
}

/// The irreducible equation of w, which is w = 0 until a root is adjoined.
#[derive(Clone)]
pub struct Field {
    pub modulus: Dense<Polynomial>,
    /// The reciprocal of its leading coefficient.
    scale: Coefficient,
}

impl Field {
    pub fn plain() -> Field {
        Field {
            modulus: Dense::new(vec![Polynomial::zero(), Polynomial::one()]),
            scale: Coefficient::whole(Polynomial::one()),
        }
    }

    pub fn has_root(&self) -> bool {
        self.modulus.degree() > 1
    }
}

/// Does the sums, pays for them, and notes what they suppose not to be zero.
pub struct Arithmetic {
    pub budget: Budget,
    pub nonzero: Vec<Polynomial>,
}

fn exponent(factors: &Factors, f: &Polynomial) -> usize {
    factors
        .iter()
        .filter(|factor| factor.0 == *f)
        .map(|factor| factor.1)
        .sum()
}

fn merge(factors: &mut Factors, others: &Factors, join: fn(usize, usize) -> usize) {
    for (f, power) in others {
        match factors.iter_mut().find(|factor| factor.0 == *f) {
            Some(factor) => factor.1 = join(factor.1, *power),
            None => factors.push((f.clone(), *power)),
        }
    }
}

impl Arithmetic {
    fn scaled(&mut self, f: &[Polynomial], by: &Polynomial) -> Result<Dense<Polynomial>, Limit> {
        f.iter().map(|c| self.budget.times(c, by)).collect()
    }

    /// The numerators over the least common denominator, and that denominator.
    pub fn cleared(
        &mut self,
        all: &[&Coefficient],
    ) -> Result<(Vec<Dense<Polynomial>>, Factors), Limit> {
        let mut below = Factors::new();
        for c in all {
            merge(&mut below, &c.below, usize::max);
        }
        let mut numerators = Vec::new();
        for c in all {
            let mut above = c.above.clone();
            for (f, power) in &below {
                for _ in exponent(&c.below, f)..*power {
                    above = self.scaled(&above, f)?;
                }
            }
            numerators.push(above);
        }
        Ok((numerators, below))
    }

    fn lowest_terms(
        &mut self,
        mut above: Dense<Polynomial>,
        mut below: Factors,
    ) -> Result<Coefficient, Limit> {
        for (f, power) in &mut below {
            while *power > 0 {
                let quotients = above.iter().map(|c| self.budget.over(c, f));
                let Some(quotient) = quotients.collect::<Result<Option<Vec<_>>, Limit>>()? else {
                    break;
                };
                (above, *power) = (Dense::new(quotient), *power - 1);
            }
        }
        below.retain(|factor| factor.1 > 0);
        Ok(Coefficient { above, below })
    }

    pub fn sum(&mut self, a: &Coefficient, b: &Coefficient) -> Result<Coefficient, Limit> {
        let (numerators, below) = self.cleared(&[a, b])?;
        self.lowest_terms(&numerators[0] + &numerators[1], below)
    }

    pub fn product(
        &mut self,
        field: &Field,
        a: &Coefficient,
        b: &Coefficient,
    ) -> Result<Coefficient, Limit> {
        let mut above = vec![Polynomial::zero(); a.above.len() + b.above.len()];
        for (i, f) in a.above.iter().enumerate() {
            for (j, g) in b.above.iter().enumerate() {
                above[i + j].increase(&self.budget.times(f, g)?);
            }
        }
        let (mut above, mut below) = (Dense::new(above), a.below.clone());
        merge(&mut below, &b.below, |m, n| m + n);
        while above.len() >= field.modulus.len() {
            let mut multiple = vec![Polynomial::zero(); above.len() - field.modulus.len()];
            multiple.extend_from_slice(&self.scaled(&field.modulus, &above.leading())?);
            let rest = self.scaled(&above, &field.modulus.leading())? - Dense::new(multiple);
            above = self.scaled(&rest, &field.scale.above.leading())?;
            merge(&mut below, &field.scale.below, |m, n| m + n);
        }
        self.lowest_terms(above, below)
    }

    /// The sum of the conjugates, which is the trace of multiplication by `c`.
    fn trace(&mut self, field: &Field, c: &Coefficient) -> Result<Coefficient, Limit> {
        let root = Coefficient::in_root(vec![Polynomial::zero(), Polynomial::one()]);
        let (mut trace, mut multiple) = (Coefficient::in_root(Vec::new()), c.clone());
        for power in 0..field.modulus.degree() {
            let entry = Coefficient {
                above: multiple.above.get(power).cloned().into_iter().collect(),
                below: multiple.below.clone(),
            };
            trace = self.sum(&trace, &entry)?;
            multiple = self.product(field, &multiple, &root)?;
        }
        Ok(trace)
    }

    /// The reciprocal of `c`, which is not zero. The factors of its norm become conditions.
    pub fn reciprocal(&mut self, field: &Field, c: &Coefficient) -> Result<Coefficient, Limit> {
        // By the recurrence of Faddeev and LeVerrier, c times the cofactor ends up free of w.
        let (mut cofactor, mut norm) = (Coefficient::whole(Polynomial::one()), c.clone());
        let mut round = 0;
        while norm.above.degree() > 0 {
            round += 1;
            let share = self.trace(field, &norm)?.scaled(Rat::ratio(-1, round));
            cofactor = self.sum(&norm, &share)?;
            norm = self.product(field, c, &cofactor)?;
        }
        let (unit, below) = self.budget.factor(&norm.above.leading(), &self.nonzero)?;
        for (f, _) in &below {
            if !self.nonzero.contains(f) {
                self.nonzero.push(f.clone());
            }
        }
        let mut above = Sparse::constant(unit.recip());
        for (f, power) in &norm.below {
            for _ in 0..*power {
                above = self.budget.times(&above, f)?;
            }
        }
        let above = Dense::constant(above);
        self.product(field, &cofactor, &Coefficient { above, below })
    }

    /// The field with a root of `modulus`, which is irreducible.
    pub fn adjoin(&mut self, modulus: Dense<Polynomial>) -> Result<Field, Limit> {
        let scale = self.reciprocal(&Field::plain(), &Coefficient::whole(modulus.leading()))?;
        Ok(Field { modulus, scale })
    }
}
