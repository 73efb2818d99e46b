//! The real solutions of several polynomial equations, certified.
//!
//! Every route ends in a [`Parametrization`]: the solutions as rational functions of the roots of
//! one polynomial. Two equations in two unknowns get there by subresultants (`pair`), others by a
//! Gröbner basis and its traces (`basis`, `traces`). Linear equations need only `linear`.

mod basis;
mod common;
mod linear;
mod pair;
mod points;
#[cfg(test)]
mod tests;
mod traces;

pub use common::CommonFactor;
pub use linear::{Family, reduce_rows, row_of};
pub use pair::{Elimination, ShearFault, in_plane, is_proper, sheared, subresultants};
pub use points::{Coordinate, Parametrization, Point};

use crate::algebra::{Rat, Ring, Sparse, Term};
use crate::subject::Subject;

/// The product of the degrees of two equations in two unknowns.
pub const MOST_INTERSECTIONS: usize = 144;
/// Unknowns of a system that is not linear.
pub const MOST_UNKNOWNS: usize = 4;
/// Complex solutions, with multiplicity, of any other system that is not linear.
pub const MOST_SOLUTIONS: usize = 64;
/// Products of machine words for one system: a few seconds.
const BUDGET: u64 = 6_000_000_000;

/// Polynomials that are all to be zero. Their letters are the unknowns, with whole exponents.
#[derive(Clone, Debug, PartialEq)]
pub struct System {
    pub unknowns: usize,
    pub equations: Vec<Sparse<Rat>>,
    /// No solution may make one of these zero.
    pub denominators: Vec<Sparse<Rat>>,
}

#[derive(Clone, Debug, Default)]
pub struct Solutions {
    /// The isolated real solutions, ascending by the first unknown, then the second, and so on.
    pub points: Vec<Point>,
    /// The isolated complex solutions, real ones included, counted with multiplicity.
    pub complex_count: usize,
    /// Solutions were dropped because they make a denominator zero.
    pub excluded: bool,
    pub infinite: Option<Infinite>,
    /// For two equations in two unknowns, how they were solved once any common factor was out.
    pub elimination: Option<Elimination>,
}

/// Why a system has infinitely many complex solutions.
#[derive(Clone, Debug)]
pub enum Infinite {
    /// It is linear, and some unknowns are free.
    Family(Family),
    /// Two equations in two unknowns share a factor.
    Common(CommonFactor),
    /// Nothing is known of the real ones.
    Unexplored,
}

/// Why a system is not solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// With this product of the two degrees.
    Intersections(usize),
    Unknowns(usize),
    Solutions,
    Work,
}

impl System {
    pub fn is_linear(&self) -> bool {
        self.equations.iter().all(|f| degree(f) <= 1)
    }

    pub fn solve(&self) -> Result<Solutions, Limit> {
        Subject::Systems.require();
        let mut budget = BUDGET;
        match &self.equations[..] {
            _ if self.is_linear() => {
                let mut solutions = linear::solve(self);
                // The lessons show two lines as they show any two curves.
                if let ([f, g], 2, None) = (&self.equations[..], self.unknowns, &solutions.infinite)
                    && !(f.is_zero() && g.is_zero())
                {
                    solutions = common::solve(f, g, &self.denominators, &mut budget)?;
                }
                Ok(solutions)
            }
            [f, g] if self.unknowns == 2 => common::solve(f, g, &self.denominators, &mut budget),
            _ => self.solve_by_traces(&mut budget),
        }
    }

    fn solve_by_traces(&self, budget: &mut u64) -> Result<Solutions, Limit> {
        if self.unknowns > MOST_UNKNOWNS {
            return Err(Limit::Unknowns(self.unknowns));
        }
        let basis = basis::Basis::of(&self.equations, self.unknowns, budget)?;
        Ok(match basis.staircase()? {
            None => Solutions {
                infinite: Some(Infinite::Unexplored),
                ..Solutions::default()
            },
            Some(monomials) if monomials.is_empty() => Solutions::default(),
            Some(monomials) => {
                let (parts, eliminants) = traces::parametrize(&basis, &monomials, budget)?;
                points::solutions(parts, &eliminants, &self.denominators)
            }
        })
    }
}

impl Solutions {
    /// Whether infinitely many real solutions are proved.
    pub fn is_infinite(&self) -> bool {
        match &self.infinite {
            Some(Infinite::Family(_)) => true,
            Some(Infinite::Common(common)) => common.is_curve,
            Some(Infinite::Unexplored) | None => false,
        }
    }
}

/// The exponent of an unknown in a term of a [`System`].
fn exponent(term: &Term, unknown: usize) -> usize {
    let whole = term.exponent(unknown).to_i64();
    (whole.and_then(|n| n.try_into().ok())).expect("a system has whole exponents")
}

fn term_degree(term: &Term) -> usize {
    (0..term.exponents().len()).map(|k| exponent(term, k)).sum()
}

/// The total degree; 0 for every constant.
pub fn degree(f: &Sparse<Rat>) -> usize {
    f.terms().iter().map(term_degree).max().unwrap_or(0)
}

/// `f` at the fractions `numerators` over `denominator`, times that to the degree of `f`.
fn cleared_value<R: Ring>(
    f: &Sparse<Rat>,
    numerators: &[R],
    denominator: &R,
    constant: impl Fn(&Rat) -> R,
) -> R {
    let (mut sum, top) = (R::zero(), degree(f));
    for term in f.terms() {
        let mut product = denominator.power(top - term_degree(term));
        for (unknown, numerator) in numerators.iter().enumerate() {
            product = product.times(&numerator.power(exponent(term, unknown)));
        }
        sum.add_product(&product, &constant(&term.coefficient));
    }
    sum
}

fn spend(budget: &mut u64, cost: u64) -> Result<(), Limit> {
    *budget = budget.checked_sub(cost).ok_or(Limit::Work)?;
    Ok(())
}

/// 0, 1, −1, 2, −2 and so on.
pub fn small_integers() -> impl Iterator<Item = i64> {
    (1..).map(|k: i64| if k % 2 == 0 { k / 2 } else { -(k / 2) })
}
