//! The solutions of two equations with a letter as pairs of series, by the plan of Fourier's Book IV.
//!
//! `envelope` finds where the creases of the equations meet, and `rule` starts and continues the
//! solutions there, without elimination. Where creases overlap, a start is multiple, or a coordinate
//! is 0, his rule cannot tell, and `elimination` completes the list.

mod elimination;
mod envelope;
mod rule;
#[cfg(test)]
mod tests;
mod truncated;

pub use envelope::{Crease, Orders, leading, order};

use super::heger::{NamedRoot, SeriesTerm};
use crate::algebra::{Field, Number, Rat, Sorting, Sparse, Term};
use crate::roots::{Conjugate, Embedding};
use crate::subject::Subject;
use truncated::Truncated;

/// The limit on the product of the two degrees in the unknowns.
pub const MAX_INTERSECTIONS: usize = 49;
pub const MAX_LETTER_DEGREE: usize = 40;
pub const MAX_TERMS: usize = 8;
/// Products of machine words allowed for an elimination.
const MAX_WORK: u64 = 300_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// An equation holds neither unknown.
    NoUnknown,
    /// The equations share a factor, so their solutions are not a finite list.
    CommonFactor,
    Degree,
    LetterDegree,
    Work,
}

/// Orders are powers of the letter if that is large, and of its inverse if it is small. So the
/// highest order always leads.
pub struct Creases {
    /// 1 for a large letter, and -1 for a small one. An order times this is an exponent.
    pub direction: i64,
    /// In x, y and the letter or its inverse.
    pub system: [Sparse<Rat>; 2],
    pub creases: [Vec<Crease>; 2],
    pub crossings: Vec<Crossing>,
    pub overlaps: Vec<Crease>,
    /// Those of each crossing in turn, the real ones first, and then those found by elimination.
    pub solutions: Vec<Solution>,
}

/// An isolated common point of the creases.
pub struct Crossing {
    pub at: Orders,
    /// In the first coefficients h and k.
    pub determining: [Sparse<Rat>; 2],
    /// Whether each solution of these is simple, so that the rule can go on from it.
    pub is_regular: bool,
}

pub struct Solution {
    pub coordinates: [Coordinate; 2],
    pub multiplicity: usize,
    /// For a positive letter.
    pub is_real: bool,
    /// The crossing from which Fourier's rule gave it, unless it took elimination.
    pub crossing: Option<usize>,
    /// The roots that the coefficients refer to by name.
    pub named: Vec<NamedRoot>,
}

pub struct Coordinate {
    pub terms: Vec<SeriesTerm>,
    pub rest: Rest,
}

/// What follows the listed terms. The numbers are exponents of the letter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rest {
    Nothing,
    Next(Rat),
    /// No term was found before this exponent, and there may be none.
    NotBefore(Rat),
}

/// Conjugate solutions, with their coefficients in one field.
struct Family {
    field: Field,
    /// With a ramification e, the series are in 1/T, where the small quantity is γT^e. Without,
    /// their exponents are the orders themselves.
    gamma: Number,
    ramification: Option<usize>,
    multiplicity: usize,
    coordinates: [Truncated; 2],
}

impl Creases {
    /// The equations are polynomials in x, y and the letter, in that order.
    pub fn new(
        equations: &[Sparse<Rat>; 2],
        is_large: bool,
        terms: usize,
    ) -> Result<Creases, Error> {
        Subject::Series.require();
        check_limits(equations)?;
        let direction = if is_large { 1 } else { -1 };
        let turned = |term: &Term| {
            Term::new(
                term.coefficient.clone(),
                [
                    term.exponent(0),
                    term.exponent(1),
                    term.exponent(2) * direction,
                ],
            )
        };
        let system = equations
            .each_ref()
            .map(|f| Sparse::new(f.terms().iter().map(turned)));
        let creases = system.each_ref().map(envelope::creases);
        let (points, overlaps) = envelope::meetings(&creases);
        let mut found = Creases {
            direction,
            system,
            creases,
            crossings: Vec::new(),
            overlaps,
            solutions: Vec::new(),
        };
        for at in points {
            found.follow_rule(at, terms)?;
        }
        let is_regular = found.crossings.iter().all(|crossing| crossing.is_regular);
        if !is_regular || !found.overlaps.is_empty() || has_solution_on_axis(equations)? {
            let mut families = elimination::families(equations, direction, terms + 1)?;
            families.retain(|family| {
                let at = family.orders();
                !found
                    .crossings
                    .iter()
                    .any(|crossing| crossing.is_regular && Some(&crossing.at) == at.as_ref())
            });
            families.order_by(|a, b| b.orders().cmp(&a.orders()));
            found.add(&families, None, terms);
        }
        Ok(found)
    }

    fn follow_rule(&mut self, at: Orders, terms: usize) -> Result<(), Error> {
        let determining = self.system.each_ref().map(|f| rule::determining(f, &at));
        let starts = rule::starts(&determining)?;
        let inverses: Option<Vec<_>> = starts
            .iter()
            .map(|start| start.inverse_jacobian(&self.system, &at))
            .collect();
        let is_regular = inverses.is_some();
        let families = (starts.iter().zip(inverses.into_iter().flatten()))
            .map(|(start, inverse)| start.continued(&self.system, &at, &inverse, terms + 1));
        self.add(&Vec::from_iter(families), Some(self.crossings.len()), terms);
        self.crossings.push(Crossing {
            at,
            determining,
            is_regular,
        });
        Ok(())
    }

    fn add(&mut self, families: &[Family], crossing: Option<usize>, terms: usize) {
        let mut solutions: Vec<Solution> = families
            .iter()
            .flat_map(|family| family.solutions(self.direction, crossing, terms))
            .collect();
        solutions.order_by_key(|solution| {
            let first = |c: &Coordinate| {
                c.terms
                    .first()
                    .map(|term| (-term.value.re.value(), -term.value.im.value()))
            };
            (
                !solution.is_real,
                solution.coordinates.each_ref().map(first),
            )
        });
        self.solutions.extend(solutions);
    }

    /// The number of solutions, with multiplicity, whose first terms have these orders.
    pub fn count_at(&self, at: &Orders) -> usize {
        let there = self
            .solutions
            .iter()
            .filter(|solution| self.orders(solution).as_ref() == Some(at));
        there.map(|solution| solution.multiplicity).sum()
    }

    /// `None` if a coordinate is 0.
    pub fn orders(&self, solution: &Solution) -> Option<Orders> {
        let [x, y] = solution
            .coordinates
            .each_ref()
            .map(|c| Some(&c.terms.first()?.exponent * self.direction));
        Some([x?, y?])
    }
}

fn check_limits(equations: &[Sparse<Rat>; 2]) -> Result<(), Error> {
    let most = |f: &Sparse<Rat>, size: fn(&Term) -> Rat| {
        f.terms().iter().map(size).fold(Rat::zero(), Rat::max)
    };
    let [first, second] = equations
        .each_ref()
        .map(|f| most(f, |term| term.exponent(0) + term.exponent(1)));
    if first.is_zero() || second.is_zero() {
        return Err(Error::NoUnknown);
    }
    if first * second > Rat::int(MAX_INTERSECTIONS as i64) {
        return Err(Error::Degree);
    }
    if equations
        .iter()
        .any(|f| most(f, |term| term.exponent(2)) > Rat::int(MAX_LETTER_DEGREE as i64))
    {
        return Err(Error::LetterDegree);
    }
    Ok(())
}

/// A coordinate that is 0 has no order, so no point of the plane shows such a solution.
fn has_solution_on_axis(equations: &[Sparse<Rat>; 2]) -> Result<bool, Error> {
    for letter in 0..2 {
        let [f, g] = equations.each_ref().map(|f| {
            let free = f
                .terms()
                .iter()
                .filter(|term| term.exponent(letter).is_zero());
            let renamed = |term: &Term| {
                Term::new(
                    term.coefficient.clone(),
                    [term.exponent(1 - letter), Rat::zero(), term.exponent(2)],
                )
            };
            elimination::nested(&Sparse::new(free.map(renamed))).leading()
        });
        if f.is_zero() && g.is_zero() {
            return Err(Error::CommonFactor);
        }
        if elimination::common_roots(&f, &g, &mut { MAX_WORK })?.degree() > 0 {
            return Ok(true);
        }
    }
    Ok(false)
}

impl Family {
    fn unit(&self) -> Rat {
        Rat::ratio(1, self.ramification.unwrap_or(1) as i64)
    }

    fn orders(&self) -> Option<Orders> {
        let [x, y] = self
            .coordinates
            .each_ref()
            .map(|c| Some(c.sum.terms().first()?.exponent(0) * self.unit()));
        Some([x?, y?])
    }

    fn solutions(&self, direction: i64, crossing: Option<usize>, count: usize) -> Vec<Solution> {
        let e = self.ramification.unwrap_or(1);
        let exponent = |own: &Rat| own * self.unit() * direction;
        let written = |conjugate: &Conjugate, series: &Truncated| {
            let term = |term: &Term<Number>| {
                let power = self.ramification.map_or(0, |_| {
                    -term.exponent(0).to_i64().expect("T has whole powers")
                });
                let (coefficient, value) = conjugate.coefficient(&term.coefficient, power);
                SeriesTerm {
                    exponent: exponent(&term.exponent(0)),
                    coefficient: coefficient.into(),
                    value,
                    mirrored: false,
                }
            };
            let rest = match (series.sum.terms().get(count), &series.error) {
                (Some(next), _) => Rest::Next(exponent(&next.exponent(0))),
                (None, Some(error)) => Rest::NotBefore(exponent(error)),
                (None, None) => Rest::Nothing,
            };
            Coordinate {
                terms: series.sum.terms().iter().take(count).map(term).collect(),
                rest,
            }
        };
        let embeddings = Embedding::default().extensions(&self.field);
        let conjugates = embeddings
            .iter()
            .flat_map(|embedding| Conjugate::all(embedding, &self.gamma, e));
        let solution = |conjugate: Conjugate| Solution {
            coordinates: self
                .coordinates
                .each_ref()
                .map(|series| written(&conjugate, series)),
            multiplicity: self.multiplicity,
            // With γ real, the argument of T is a whole number of steps of π/e.
            is_real: conjugate.embedding.is_real()
                && (conjugate.turn * 2.0 * e as f64).round() as i64 % e as i64 == 0,
            crossing,
            named: NamedRoot::among(conjugate.named()),
        };
        conjugates.map(solution).collect()
    }
}
