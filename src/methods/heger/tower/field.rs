//! Fractions in some letters, with roots of polynomials adjoined one after another.
//!
//! A denominator is kept as its factors, so lowest terms need only trial divisions. A numerator is
//! a list of coordinates on the products of powers of the roots, the newest root varying slowest. So
//! a coefficient over a field is, unchanged, one over every field built on it.

use std::rc::Rc;

use super::{Budget, OutOfWork};
use crate::algebra::{Dense, Int, Rat, Ring, Sparse};

/// Polynomials with their exponents.
pub type Factors<C = Rat> = Vec<(Sparse<C>, usize)>;

/// Coordinates over a denominator that is free of the roots, in lowest terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Coefficient<C = Rat> {
    pub above: Dense<Sparse<C>>,
    pub below: Factors<C>,
}

fn exponent<C: Ring>(factors: &Factors<C>, f: &Sparse<C>) -> usize {
    let own = factors.iter().filter(|factor| factor.0 == *f);
    own.map(|factor| factor.1).sum()
}

fn merge<C: Ring>(factors: &mut Factors<C>, others: &Factors<C>, join: fn(usize, usize) -> usize) {
    for (f, power) in others {
        match factors.iter_mut().find(|factor| factor.0 == *f) {
            Some(factor) => factor.1 = join(factor.1, *power),
            None => factors.push((f.clone(), *power)),
        }
    }
}

impl<C: Ring> Coefficient<C> {
    pub fn zero() -> Coefficient<C> {
        Coefficient::whole(Sparse::zero())
    }

    pub fn one() -> Coefficient<C> {
        Coefficient::whole(Sparse::one())
    }

    pub fn whole(f: Sparse<C>) -> Coefficient<C> {
        Coefficient::at(0, f)
    }

    /// With `f` for one coordinate, and 0 for the others.
    pub fn at(place: usize, f: Sparse<C>) -> Coefficient<C> {
        Coefficient {
            above: Dense::new([vec![Sparse::zero(); place], vec![f]].concat()),
            below: Factors::new(),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.above.is_zero()
    }

    pub fn has_roots(&self) -> bool {
        self.above.degree() > 0
    }

    pub fn negated(&self) -> Coefficient<C> {
        self.with(self.above.negated())
    }

    pub fn over_int(&self, divisor: i64) -> Coefficient<C> {
        let share = C::one().quotient(&C::from_int(Int::from(divisor)));
        let share = Sparse::constant(share.expect("the numbers form a field"));
        self.with(self.above.scaled(&share))
    }

    /// Other coordinates over the same denominator.
    pub fn with(&self, above: Dense<Sparse<C>>) -> Coefficient<C> {
        let below = self.below.clone();
        Coefficient { above, below }
    }
}

impl Budget {
    fn scaled<C: Ring>(
        &mut self,
        f: &[Sparse<C>],
        by: &Sparse<C>,
    ) -> Result<Dense<Sparse<C>>, OutOfWork> {
        f.iter().map(|c| self.times(c, by)).collect()
    }

    /// The numerators over the least common denominator, and that denominator.
    #[expect(clippy::type_complexity, reason = "it is a pair of lists")]
    pub fn cleared<C: Ring>(
        &mut self,
        all: &[&Coefficient<C>],
    ) -> Result<(Vec<Dense<Sparse<C>>>, Factors<C>), OutOfWork> {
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

    fn lowest_terms<C: Ring>(
        &mut self,
        mut above: Dense<Sparse<C>>,
        mut below: Factors<C>,
    ) -> Result<Coefficient<C>, OutOfWork> {
        for (f, power) in &mut below {
            while *power > 0 {
                let quotients = above.iter().map(|c| self.over(c, f).transpose());
                let Some(quotient) = quotients.collect::<Option<Result<_, _>>>() else {
                    break;
                };
                (above, *power) = (quotient?, *power - 1);
            }
        }
        below.retain(|factor| factor.1 > 0);
        Ok(Coefficient { above, below })
    }

    pub fn sum<C: Ring>(
        &mut self,
        a: &Coefficient<C>,
        b: &Coefficient<C>,
    ) -> Result<Coefficient<C>, OutOfWork> {
        let (numerators, below) = self.cleared(&[a, b])?;
        self.lowest_terms(&numerators[0] + &numerators[1], below)
    }

    /// The product of the factors.
    pub fn multiplied_out<C: Ring>(
        &mut self,
        factors: &Factors<C>,
    ) -> Result<Sparse<C>, OutOfWork> {
        let mut product = Sparse::one();
        for (f, power) in factors {
            for _ in 0..*power {
                product = self.times(&product, f)?;
            }
        }
        Ok(product)
    }
}

/// The fractions, with a root adjoined of each of some square-free polynomials. One that has
/// factors makes this a product of fields, in which a coefficient may be 0 at some roots only.
#[derive(Clone)]
pub struct Field<C>(Rc<Level<C>>);

struct Level<C> {
    base: Option<Field<C>>,
    /// Where each coordinate goes in a product whose powers are not yet reduced.
    places: Vec<usize>,
    /// What each such place stands for.
    reduced: Vec<Coefficient<C>>,
    /// The sum of the conjugates of what each coordinate multiplies.
    traces: Vec<Coefficient<C>>,
}

/// A coefficient times `cofactor` is `product`, which is free of the roots and not 0. If the
/// coefficient divides 0, that holds only at the roots where it is not 0.
pub struct Norm<C> {
    pub cofactor: Coefficient<C>,
    pub product: Coefficient<C>,
    /// For a divisor of 0, a coefficient that is 0 exactly where that one is not.
    pub annihilator: Option<Coefficient<C>>,
}

impl<C: Ring> Field<C> {
    pub fn plain() -> Field<C> {
        Field(Rc::new(Level {
            base: None,
            places: vec![0],
            reduced: vec![Coefficient::one()],
            traces: vec![Coefficient::one()],
        }))
    }

    pub fn degree(&self) -> usize {
        self.0.places.len()
    }

    pub fn product(
        &self,
        budget: &mut Budget,
        a: &Coefficient<C>,
        b: &Coefficient<C>,
    ) -> Result<Coefficient<C>, OutOfWork> {
        let mut below = a.below.clone();
        merge(&mut below, &b.below, |m, n| m + n);
        if a.is_zero() || b.is_zero() {
            return Ok(Coefficient::zero());
        }
        if !a.has_roots() || !b.has_roots() {
            let (scalar, other) = if a.has_roots() { (b, a) } else { (a, b) };
            let above = budget.scaled(&other.above, &scalar.above[0])?;
            return budget.lowest_terms(above, below);
        }
        let (places, reduced) = (&self.0.places, &self.0.reduced);
        let mut wide = vec![Sparse::zero(); reduced.len()];
        for (f, i) in a.above.iter().zip(places).filter(|(f, _)| !f.is_zero()) {
            for (g, j) in b.above.iter().zip(places).filter(|(g, _)| !g.is_zero()) {
                wide[i + j].increase(&budget.times(f, g)?);
            }
        }
        let used = wide.iter().zip(reduced).filter(|(f, _)| !f.is_zero());
        let (factors, rows): (Vec<_>, Vec<_>) = used.unzip();
        let (rows, common) = budget.cleared(&rows)?;
        merge(&mut below, &common, |m, n| m + n);
        let mut above = Dense::zero();
        for (row, factor) in rows.iter().zip(factors) {
            above.increase(&budget.scaled(row, factor)?);
        }
        budget.lowest_terms(above, below)
    }

    fn trace(&self, budget: &mut Budget, c: &Coefficient<C>) -> Result<Coefficient<C>, OutOfWork> {
        let mut sum = Coefficient::zero();
        for (f, trace) in c.above.iter().zip(&self.0.traces) {
            let share = self.product(budget, &c.with(Dense::constant(f.clone())), trace)?;
            sum = budget.sum(&sum, &share)?;
        }
        Ok(sum)
    }

    /// By the recurrence of Faddeev and LeVerrier. `c` must not be zero.
    pub fn norm(&self, budget: &mut Budget, c: &Coefficient<C>) -> Result<Norm<C>, OutOfWork> {
        if let Some(base) = &self.0.base
            && c.above.len() <= base.degree()
        {
            return base.norm(budget, c);
        }
        let (mut cofactor, mut product) = (Coefficient::one(), c.clone());
        let (mut round, mut latest) = (0, None);
        while product.has_roots() {
            round += 1;
            let share = self.trace(budget, &product)?.over_int(round);
            let next = budget.sum(&product, &share.negated())?;
            if !share.is_zero() {
                latest = Some((cofactor, share));
            }
            product = self.product(budget, c, &next)?;
            cofactor = next;
        }
        let annihilator = product.is_zero().then(|| cofactor.clone());
        // Only a nilpotent has no share but 0, and then the product stays 0.
        let (cofactor, product) = latest
            .filter(|_| annihilator.is_some())
            .unwrap_or((cofactor, product));
        Ok(Norm {
            cofactor,
            product,
            annihilator,
        })
    }

    /// A polynomial in a new root, as one coefficient.
    pub fn joined(
        &self,
        budget: &mut Budget,
        powers: &[Coefficient<C>],
    ) -> Result<Coefficient<C>, OutOfWork> {
        let (numerators, below) = budget.cleared(&powers.iter().collect::<Vec<_>>())?;
        let mut above = Vec::new();
        for (power, numerator) in numerators.iter().enumerate() {
            above.resize(power * self.degree(), Sparse::zero());
            above.extend_from_slice(numerator);
        }
        let above = Dense::new(above);
        Ok(Coefficient { above, below })
    }

    /// The field with a root of a monic polynomial, and that root. The polynomial's `lower`
    /// coefficients are two or more.
    pub fn adjoin(
        &self,
        budget: &mut Budget,
        lower: &[Coefficient<C>],
    ) -> Result<(Field<C>, Coefficient<C>), OutOfWork> {
        let (degree, width) = (lower.len(), self.0.reduced.len());
        let mut power = vec![Coefficient::zero(); degree];
        power[0] = Coefficient::one();
        let mut reduced = Vec::new();
        for exponent in 0..2 * degree - 1 {
            if exponent > 0 {
                power.rotate_right(1);
                let excess = std::mem::replace(&mut power[0], Coefficient::zero()).negated();
                for (c, m) in power.iter_mut().zip(lower) {
                    let share = self.product(budget, &excess, m)?;
                    *c = budget.sum(c, &share)?;
                }
            }
            for factor in &self.0.reduced {
                let row = power.iter().map(|c| self.product(budget, c, factor));
                let row = row.collect::<Result<Vec<_>, _>>()?;
                reduced.push(self.joined(budget, &row)?);
            }
        }
        let places = (0..degree).flat_map(|k| self.0.places.iter().map(move |p| k * width + p));
        let places: Vec<usize> = places.collect();
        let mut traces = Vec::new();
        for i in &places {
            let mut trace = Coefficient::zero();
            for (coordinate, j) in places.iter().enumerate() {
                let entry: &Coefficient<C> = &reduced[i + j];
                if let Some(f) = entry.above.get(coordinate).filter(|f| !f.is_zero()) {
                    trace = budget.sum(&trace, &entry.with(Dense::constant(f.clone())))?;
                }
            }
            traces.push(trace);
        }
        let level = Level {
            base: Some(self.clone()),
            places,
            reduced,
            traces,
        };
        let root = Coefficient::at(self.degree(), Sparse::one());
        Ok((Field(Rc::new(level)), root))
    }
}
