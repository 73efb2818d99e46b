//! Products and quotients of polynomials in several letters, each paid for before it is made.

use crate::algebra::{Rat, Ring, Sparse, Term};

/// Work still allowed, counted in products of two short terms.
pub struct Budget(pub u64);

#[derive(Debug)]
pub struct OutOfWork;

impl Budget {
    pub fn spend<C: Ring>(&mut self, f: &Sparse<C>, g: &Sparse<C>) -> Result<(), OutOfWork> {
        let [f, g] = [f, g].map(|f| f.weight() / 24 + 1);
        self.0 = self.0.checked_sub(f * g).ok_or(OutOfWork)?;
        Ok(())
    }

    pub fn times<C: Ring>(&mut self, f: &Sparse<C>, g: &Sparse<C>) -> Result<Sparse<C>, OutOfWork> {
        self.spend(f, g)?;
        Ok(f.times(g))
    }

    /// The quotient, if there is one. Division by a single term must leave no negative exponent,
    /// and any other `g` has no single letter for a factor.
    pub fn over<C: Ring>(
        &mut self,
        f: &Sparse<C>,
        g: &Sparse<C>,
    ) -> Result<Option<Sparse<C>>, OutOfWork> {
        if g.terms().len() > 1 {
            self.spend(f, f)?;
            return Ok(f.quotient(g));
        }
        let reciprocal = Sparse::one().quotient(g).expect("a term has a reciprocal");
        let is_whole = |term: &Term<C>| !term.exponents().iter().any(Rat::is_negative);
        let quotient = self.times(f, &reciprocal)?;
        Ok(quotient.terms().iter().all(is_whole).then_some(quotient))
    }

    /// Divides `f`, which is not zero, by `g` as often as that is possible, and says how often.
    pub fn remove<C: Ring>(
        &mut self,
        f: &mut Sparse<C>,
        g: &Sparse<C>,
    ) -> Result<usize, OutOfWork> {
        let mut count = 0;
        while let Some(quotient) = self.over(f, g)? {
            (*f, count) = (quotient, count + 1);
        }
        Ok(count)
    }
}
