//! Series whose coefficients hold further letters (Fourier 1831, Synopsis XII).
//!
//! The method of envelopes needs only exact arithmetic and a test for zero, so it runs on fractions
//! in those letters. Whatever it supposes not to be zero is kept as a condition. Where no condition
//! vanishes, putting numbers in the series gives the series of the equation with those numbers.

mod ground;
mod polynomial;
#[cfg(test)]
mod tests;

pub use super::tower::Coefficient;
pub use polynomial::{Polynomial, primitive, value};

use super::tower::{Budget, Column, Found, Ground, OutOfWork, Stem};
use super::{Centre, Direction, Envelope, Line};
use crate::algebra::{Dense, Rat, Ring, Sorting, Sparse};
use ground::Fractions;
use polynomial::by_first_letter;

/// The highest degree in the unknown.
pub const MAX_DEGREE: usize = 8;
/// The highest degree in any other letter.
pub const MAX_LETTER_DEGREE: usize = 40;
pub const MAX_LETTERS: usize = 4;
pub const MAX_TERMS: usize = 12;
/// The most values that the named roots of one series take together.
pub const MAX_FIELD_DEGREE: usize = 12;
/// Each root at least doubles that number.
pub const MAX_ROOTS: usize = MAX_FIELD_DEGREE.ilog2() as usize;
/// The terms found where a named root varies in two independent ways with the letters. Its
/// coefficients then grow as the square of their number, and in three ways as the cube.
pub const FEW_TERMS: usize = 4;
const WORK: u64 = 600_000;

/// Why the letters cannot be kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// The equation is no quotient of polynomials, or the unknown is missing from it.
    Form,
    /// A coefficient is not rational.
    Constants,
    Degree,
    Letters,
    /// The centre is irrational.
    Centre,
    /// A sum that holds the unknown is divided by.
    Divisor,
    FieldDegree,
    /// A named root of degree 3 or more varies in three or more independent ways with the letters.
    Tangled,
    /// The equation of a second named root would have to be factored.
    Splitting,
    Work,
}

impl From<OutOfWork> for Limit {
    fn from(_: OutOfWork) -> Limit {
        Limit::Work
    }
}

/// The series of every root, for general values of the further letters.
pub struct General {
    /// The first envelope, with a line for each term.
    pub envelope: Envelope,
    /// One for each line.
    pub coefficients: Vec<Polynomial>,
    pub branches: Vec<Branch>,
    /// How many terms were sought.
    pub terms: usize,
    /// Irreducible polynomials in the further letters. It is enough that none of them is zero.
    pub nonzero: Vec<Polynomial>,
}

#[derive(Clone)]
pub struct NamedRoot {
    pub degree: usize,
    /// Coordinates as in a [`Coefficient`], which go on to the power `degree` of this root.
    pub equation: Dense<Polynomial>,
}

impl NamedRoot {
    /// At most how many independent ways its equation has to vary: one for each letter, or for each
    /// term but the two that scaling the root and the equation can make 1.
    fn freedom(&self) -> usize {
        let terms = || self.equation.iter().flat_map(Polynomial::terms);
        let occurs = |&k: &usize| terms().any(|term| !term.exponent(k).is_zero());
        (0..MAX_LETTERS)
            .filter(occurs)
            .count()
            .min(terms().count() - 2)
    }
}

/// One series for each choice of values for its named roots.
pub struct Branch {
    /// The equation of each may hold those before it.
    pub roots: Vec<NamedRoot>,
    /// Each with its exponent, the greatest term first.
    pub terms: Vec<(Coefficient, Rat)>,
    /// The exponent of the first term left out. `None` if these terms are the whole root.
    pub next: Option<Rat>,
    /// How many roots begin with these terms, for each such choice.
    pub count: usize,
}

impl Coefficient {
    /// With numbers for the further letters, unless they make its denominator zero.
    pub fn specialised(&self, values: &[Rat]) -> Option<Coefficient> {
        let powers = self
            .below
            .iter()
            .map(|(f, power)| value(f, values).pow(*power as i64));
        let below =
            Some(powers.fold(Rat::one(), |product, x| product * x)).filter(|x| !x.is_zero())?;
        Some(Coefficient {
            above: self
                .above
                .map(|f| Sparse::constant(value(f, values) / &below)),
            below: Vec::new(),
        })
    }
}

impl General {
    /// The letters of `f` are the unknown, the main letter and then the further ones. `divisors` are
    /// what the equation divided by before it was cleared.
    pub fn new(
        f: &Polynomial,
        divisors: &[Polynomial],
        centre: &Centre,
        terms: usize,
    ) -> Result<General, Limit> {
        check_size(f)?;
        let shift = centre
            .shift()
            .map_or(Some(Rat::zero()), |c| c.as_rational());
        let shift = Sparse::constant(shift.ok_or(Limit::Centre)?);
        let mut search = Search {
            budget: Budget(WORK),
            direction: centre.direction(),
            wanted: terms,
            branches: Vec::new(),
        };
        let (mut f, mut ground) = (by_first_letter(f), Fractions::new());
        for divisor in divisors {
            check_size(divisor)?;
            let (power, rest) = by_first_letter(divisor).without_zero_roots();
            if rest.degree() > 0 {
                return Err(Limit::Divisor);
            }
            if power > 0 {
                f = f.without_zero_roots().1;
            }
            let leading = Coefficient::whole(by_first_letter(&rest.leading()).leading());
            ground.reciprocal(&mut search.budget, &leading)?;
        }
        if f.degree() == 0 {
            return Err(Limit::Form);
        }
        let (mut lines, mut coefficients) = (Vec::new(), Vec::new());
        let mut columns = vec![Column::new(); f.len()];
        for (r, row) in f.iter().enumerate().rev() {
            let row = by_first_letter(row).shifted(&shift);
            for (alpha, c) in row.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
                let alpha = alpha as i64;
                let order = search.direction.signed(Rat::int(alpha));
                columns[r].push((Coefficient::whole(c.clone()), order));
                lines.push(Line {
                    r: Rat::int(r as i64),
                    alpha: Rat::int(alpha),
                });
                coefficients.push(c.clone());
            }
            columns[r].order_by_key(|term| term.1.clone());
        }
        let nonzero = ground.nonzero.clone();
        let all = Stem::new(&mut search.budget, ground, columns)?;
        search.follow(all)?;
        Ok(General {
            envelope: Envelope::new(lines, centre.direction()),
            coefficients,
            terms: search.wanted,
            branches: search.branches,
            nonzero: nonzero.take(),
        })
    }
}

fn check_size(f: &Polynomial) -> Result<(), Limit> {
    for term in f.terms() {
        if term.exponents().len() > MAX_LETTERS + 2 {
            return Err(Limit::Letters);
        }
        let most = |letter| {
            if letter == 0 {
                MAX_DEGREE
            } else {
                MAX_LETTER_DEGREE
            }
        };
        let mut exponents = term.exponents().iter().enumerate();
        if exponents.any(|(letter, e)| *e > Rat::int(most(letter) as i64)) {
            return Err(Limit::Degree);
        }
    }
    Ok(())
}

struct Search {
    budget: Budget,
    direction: Direction,
    wanted: usize,
    branches: Vec<Branch>,
}

impl Search {
    fn record(&mut self, found: Found<Fractions>) {
        let exponent = |order: Rat| self.direction.signed(order);
        let terms = found.terms.into_iter();
        self.branches.push(Branch {
            roots: found.ground.roots,
            terms: terms.map(|(c, order)| (c, exponent(order))).collect(),
            next: found.next.map(exponent),
            count: found.count,
        });
    }

    /// Foresees the work from the factors of the first determining equations, before any term is
    /// worked out.
    fn check<'a>(&mut self, roots: impl Iterator<Item = &'a NamedRoot>) -> Result<(), Limit> {
        for root in roots {
            match root.freedom() {
                ..=1 => {}
                3.. if root.degree > 2 => return Err(Limit::Tangled),
                _ => self.wanted = self.wanted.min(FEW_TERMS),
            }
        }
        Ok(())
    }

    fn follow(&mut self, mut stem: Stem<Fractions>) -> Result<(), Limit> {
        if stem.found.count == 1 {
            let found = stem.continued(&mut self.budget, self.wanted, None)?;
            self.record(found);
            return Ok(());
        }
        let ended = stem.ended();
        if stem.found.terms.len() < self.wanted {
            let next = stem.next_terms(&mut self.budget)?;
            if stem.found.terms.is_empty() {
                self.check(next.iter().flat_map(|((ground, ..), _)| &ground.roots))?;
            }
            for (number, term) in next.into_iter().enumerate() {
                let stem = stem.followed(&mut self.budget, number, term)?;
                self.follow(stem)?;
            }
        } else if stem.found.next.is_some() {
            stem.found.count -= ended.as_ref().map_or(0, |root| root.count);
            self.record(stem.found);
        }
        ended.into_iter().for_each(|root| self.record(root));
        Ok(())
    }
}

/// The number and the irreducible factors, with their exponents, whose product is `f`, which is not
/// zero. `None` if that takes more `work` than so many products of two short terms.
pub fn irreducible_factors(f: &Polynomial, work: u64) -> Option<(Rat, Vec<(Polynomial, usize)>)> {
    polynomial::factor(&mut Budget(work), f, &[]).ok()
}
