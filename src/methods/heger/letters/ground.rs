//! Fractions in the further letters, which keep a record of all that they divide by.

use std::cell::RefCell;
use std::rc::Rc;

use super::polynomial::{Polynomial, by_first_letter, factor, with_first_letter};
use super::{Limit, MAX_FIELD_DEGREE, NamedRoot};
use crate::algebra::{Dense, Rat, Ring, Sorting, Sparse};
use crate::methods::heger::tower::{Budget, Coefficient, Field, Ground, Solution};

#[derive(Clone)]
pub struct Fractions {
    field: Field<Rat>,
    pub roots: Vec<NamedRoot>,
    /// The irreducible factors of every divisor so far, in any of the series.
    pub nonzero: Rc<RefCell<Vec<Polynomial>>>,
}

impl Fractions {
    pub fn new() -> Fractions {
        Fractions {
            field: Field::plain(),
            roots: Vec::new(),
            nonzero: Rc::default(),
        }
    }

    /// One root of a monic `f`, which stands for all of them.
    fn root_of(
        &self,
        budget: &mut Budget,
        f: &[Coefficient],
        multiplicity: usize,
    ) -> Result<Solution<Fractions>, Limit> {
        let degree = f.len() - 1;
        if degree == 1 {
            return Ok((self.clone(), f[0].negated(), multiplicity));
        }
        if self.field.degree() * degree > MAX_FIELD_DEGREE {
            return Err(Limit::FieldDegree);
        }
        let (field, root) = self.field.adjoin(budget, &f[..degree])?;
        let mut ground = Fractions {
            field,
            ..self.clone()
        };
        let equation = self.field.joined(budget, f)?.above;
        ground.roots.push(NamedRoot { degree, equation });
        Ok((ground, root, multiplicity))
    }
}

impl Ground for Fractions {
    type Number = Rat;
    type Error = Limit;

    fn field(&self) -> &Field<Self::Number> {
        &self.field
    }

    fn vanishes(&self, _: &mut Budget, c: &Coefficient) -> Result<bool, Limit> {
        Ok(c.is_zero())
    }

    /// The factors of the norm become conditions.
    fn reciprocal(&mut self, budget: &mut Budget, c: &Coefficient) -> Result<Coefficient, Limit> {
        let norm = self.field.norm(budget, c)?;
        if norm.annihilator.is_some() {
            return Err(Limit::Splitting);
        }
        let mut nonzero = self.nonzero.borrow_mut();
        let (unit, below) = factor(budget, &norm.product.above[0], &nonzero)?;
        for (f, _) in &below {
            if !nonzero.contains(f) {
                nonzero.push(f.clone());
            }
        }
        let above = budget.multiplied_out(&norm.product.below)?;
        let above = Dense::constant(above.times(&Sparse::constant(unit.recip())));
        let reciprocal = Coefficient { above, below };
        Ok(self.field.product(budget, &norm.cofactor, &reciprocal)?)
    }

    /// Nothing is factored over a named root, so such an equation is taken to be square-free. If it
    /// is not, its derivative is a divisor of 0, and that is the next thing divided by.
    fn solve(
        &mut self,
        budget: &mut Budget,
        f: &[Coefficient],
    ) -> Result<Vec<Solution<Self>>, Limit> {
        if f.iter().any(Coefficient::has_roots) {
            return Ok(vec![self.root_of(budget, f, 1)?]);
        }
        let (numerators, _) = budget.cleared(&f.iter().collect::<Vec<_>>())?;
        let numerators: Vec<Polynomial> = numerators.iter().map(Dense::leading).collect();
        let mut roots = Vec::new();
        for (factor, multiplicity) in factor(budget, &with_first_letter(&numerators), &[])?.1 {
            let factor = by_first_letter(&factor);
            if factor.degree() > 0 {
                let unit = self.reciprocal(budget, &Coefficient::whole(factor.leading()))?;
                let monic = factor.iter().map(|c| Coefficient::whole(c.clone()));
                let monic = monic.map(|c| self.field.product(budget, &c, &unit));
                let monic = monic.collect::<Result<Vec<_>, _>>()?;
                roots.push(self.root_of(budget, &monic, multiplicity)?);
            }
        }
        roots.order_by_key(|(ground, ..)| ground.field.degree());
        Ok(roots)
    }
}
