//! Multiplies a tree out with any number of its letters kept as letters.

use super::budget::{Budget, check_bits};
use super::error::{Cause, InputError};
use super::expand::{Expander, Powers, Role};
use super::tree::{Join, Kind, Node};
use crate::algebra::{Rat, Ring, Sparse, Term, bit_len};
use crate::notation::limits;

/// The handling of one term with rational exponents, in word products.
const TERM_WORK: u64 = 1_500;

/// A quotient of polynomials with whole exponents, from which nothing has been cancelled.
#[derive(Clone, Debug, PartialEq)]
pub struct Fraction {
    pub numerator: Sparse<Rat>,
    /// It is 1 unless a free letter stands in a denominator.
    pub denominator: Sparse<Rat>,
    /// Everything with a free letter that is divided by, once each. The value is defined exactly
    /// where none of them is zero.
    pub divisors: Vec<Sparse<Rat>>,
}

impl Fraction {
    /// `places` numbers the free letters, whose role is that of an unknown.
    pub(super) fn new(
        node: &Node,
        is_negated: bool,
        roles: &[Role],
        places: &[Option<usize>],
    ) -> Result<Fraction, InputError> {
        let expander = Expander::new(roles, Powers::Whole, Budget::short());
        let mut builder = Builder {
            places,
            expander,
            divisors: Vec::new(),
        };
        let [above, denominator] = builder.node(node)?;
        let numerator = if is_negated { above.negated() } else { above };
        Ok(Fraction {
            numerator,
            denominator,
            divisors: builder.divisors,
        })
    }
}

/// Numerator and denominator.
type Quotient = [Sparse<Rat>; 2];

struct Builder<'a> {
    places: &'a [Option<usize>],
    /// It works out the parts that are numbers, and keeps the budget.
    expander: Expander<'a>,
    divisors: Vec<Sparse<Rat>>,
}

fn as_number(f: &Sparse<Rat>) -> Option<&Rat> {
    match f.terms() {
        [only] if only.exponents().is_empty() => Some(&only.coefficient),
        _ => None,
    }
}

impl Builder<'_> {
    fn node(&mut self, node: &Node) -> Result<Quotient, InputError> {
        let at = |cause: Cause| cause.at(node.span);
        match &node.kind {
            &Kind::Letter(index) if let Some(place) = self.places[index] => {
                let mut exponents = vec![Rat::zero(); place];
                exponents.push(Rat::one());
                Ok([
                    Sparse::new([Term::new(Rat::one(), exponents)]),
                    Sparse::one(),
                ])
            }
            Kind::Brackets(inner) => self.node(inner),
            Kind::Negative(inner) => self
                .node(inner)
                .map(|[above, below]| [above.negated(), below]),
            Kind::Sum(terms) => {
                let terms = terms
                    .iter()
                    .map(|term| self.node(term))
                    .collect::<Result<_, _>>()?;
                self.sum(terms).map_err(at)
            }
            Kind::Product(factors) => {
                let mut product = [Sparse::one(), Sparse::one()];
                for (join, factor) in factors {
                    let mut next = self.node(factor)?;
                    if *join == Join::Over {
                        next = self
                            .reciprocal(next)
                            .map_err(|cause| cause.at(factor.span))?;
                    }
                    product = self.product(&product, &next).map_err(at)?;
                }
                Ok(product)
            }
            Kind::Power(parts) if self.is_free(&parts[0]) && !self.is_free(&parts[1]) => {
                let (base, exponent) = (self.node(&parts[0])?, self.expander.constant(&parts[1])?);
                self.power(base, &exponent).map_err(at)
            }
            Kind::Power(_) if self.is_free(node) => Err(at(Cause::UnknownInExponent)),
            Kind::Root(..) if self.is_free(node) => Err(at(Cause::FractionalPower)),
            Kind::Call(function, _) if self.is_free(node) => {
                Err(at(Cause::NotPolynomial(function.name().into())))
            }
            _ => Ok([
                Sparse::constant(self.expander.constant(node)?),
                Sparse::one(),
            ]),
        }
    }

    fn is_free(&self, node: &Node) -> bool {
        node.any(&|kind| matches!(kind, &Kind::Letter(index) if self.places[index].is_some()))
    }

    /// Pays for the product before it is made.
    fn times(&mut self, f: &Sparse<Rat>, g: &Sparse<Rat>) -> Result<Sparse<Rat>, Cause> {
        let bits = |f: &Sparse<Rat>| {
            f.terms()
                .iter()
                .map(|term| term.coefficient.bits() as u64)
                .max()
                .unwrap_or(0)
        };
        let degree = |f: &Sparse<Rat>| {
            f.terms()
                .iter()
                .flat_map(Term::exponents)
                .filter_map(Rat::to_i64)
                .max()
                .unwrap_or(0)
        };
        check_bits(bits(f) + bits(g))?;
        let (count, words) = (
            (f.terms().len() * g.terms().len()) as u64,
            (bits(f) + bits(g)) / 64 + 1,
        );
        // Each product of fractions is reduced by a gcd.
        let each = TERM_WORK + 100 * self.places.len() as u64 + 3 * words * words;
        self.expander.budget.spend(count.saturating_mul(each))?;
        let product = f.times(g);
        if degree(&product) > limits::DEGREE as i64 {
            return Err(Cause::DegreeLimit);
        }
        Ok(product)
    }

    fn product(&mut self, f: &Quotient, g: &Quotient) -> Result<Quotient, Cause> {
        Ok([self.times(&f[0], &g[0])?, self.times(&f[1], &g[1])?])
    }

    fn sum(&mut self, terms: Vec<Quotient>) -> Result<Quotient, Cause> {
        let (whole, fractions): (Vec<_>, Vec<_>) = terms
            .into_iter()
            .partition(|[_, below]| *below == Sparse::one());
        let whole: Vec<Term> = whole
            .iter()
            .flat_map(|[above, _]| above.terms())
            .cloned()
            .collect();
        let words: u64 = whole
            .iter()
            .map(|term| term.coefficient.bits() as u64 / 64 + 1)
            .sum();
        let below: u64 = whole
            .iter()
            .map(|term| term.coefficient.denom())
            .map(|d| bit_len(d) as u64 / 64)
            .sum();
        self.expander
            .budget
            .spend(whole.len() as u64 * TERM_WORK + 3 * words * (below + 1))?;
        let [mut above, mut below] = [Sparse::new(whole), Sparse::one()];
        for [next, its_below] in fractions {
            if its_below == below {
                self.expander
                    .budget
                    .spend(TERM_WORK * above.terms().len() as u64)?;
                above.increase(&next);
            } else {
                above = self.times(&above, &its_below)?;
                above.increase(&self.times(&next, &below)?);
                below = self.times(&below, &its_below)?;
            }
        }
        Ok([above, below])
    }

    fn reciprocal(&mut self, [above, below]: Quotient) -> Result<Quotient, Cause> {
        if above.is_zero() {
            return Err(Cause::DivisionByZero);
        }
        if let Some(number) = as_number(&above) {
            return Ok([
                self.times(&below, &Sparse::constant(number.recip()))?,
                Sparse::one(),
            ]);
        }
        if !self.divisors.contains(&above) {
            self.divisors.push(above.clone());
        }
        Ok([below, above])
    }

    fn power(&mut self, base: Quotient, exponent: &Rat) -> Result<Quotient, Cause> {
        if !exponent.is_integer() {
            return Err(Cause::FractionalPower);
        }
        let n = exponent
            .to_i64()
            .map(i64::unsigned_abs)
            .filter(|&n| n <= limits::DEGREE as u64);
        let n = n.ok_or(Cause::DegreeLimit)?;
        if n == 0 && base[0].is_zero() {
            return Err(Cause::ZeroToZero);
        }
        let base = if exponent.is_negative() {
            self.reciprocal(base)?
        } else {
            base
        };
        let mut power = [Sparse::one(), Sparse::one()];
        for bit in (0..u64::BITS - n.leading_zeros()).rev() {
            power = self.product(&power, &power)?;
            if n >> bit & 1 == 1 {
                power = self.product(&power, &base)?;
            }
        }
        Ok(power)
    }
}
