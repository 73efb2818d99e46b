//! Multiplies a tree out, with numbers put for all letters but one or two.

mod numbers;

use dashu_int::ops::UnsignedAbs;
use num_integer::Integer;

use super::budget::{Budget, NUMBER_BITS, WORDS};
use super::error::{Cause, InputError};
use super::functions::Function;
use super::sparse::Sparse;
use super::tree::{Constant, Join, Kind, Node};
use crate::algebra::{Int, Rat};
use crate::function::Call;
use crate::notation::limits;

/// The operands of a long sum or product that are gathered before they are combined.
const BATCH: usize = 4_096;

/// What a letter stands for.
pub enum Role {
    Unknown,
    Main,
    Value(Rat),
}

/// Whether the free letters may have fractional exponents.
#[derive(Clone, Copy, PartialEq)]
pub enum Powers {
    Whole,
    Fractional,
}

/// A denominator of one term is kept as negative exponents, so `below` has several.
struct Quotient {
    above: Sparse,
    below: Option<Sparse>,
}

impl From<Sparse> for Quotient {
    fn from(above: Sparse) -> Quotient {
        Quotient { above, below: None }
    }
}

impl Quotient {
    fn size(&self) -> u64 {
        self.above.size() + self.below.as_ref().map_or(0, Sparse::size) + 12
    }
}

pub struct Expander<'a> {
    roles: &'a [Role],
    powers: Powers,
    /// Exponents are counted in units of 1/`unit`.
    pub unit: i64,
    /// Everything that was divided by and holds a free letter, without repeated monomials.
    pub divisors: Vec<Sparse>,
    pub budget: Budget,
    /// Words taken by `divisors` and by operands that wait for the rest of their sum or product.
    held: u64,
    last_factorial: (u64, Int),
}

/// Why no values of the letters can make this node part of a polynomial with rational coefficients.
pub fn obstacle(node: &Node) -> Option<Cause> {
    Some(match &node.kind {
        Kind::Call(Function::Plain(Call::Abs), _) => return None,
        Kind::Call(function, _) => Cause::NotPolynomial(function.name().into()),
        Kind::Log(_) => Cause::NotPolynomial("log".into()),
        Kind::Constant(Constant::Pi | Constant::Degree) => Cause::NotRational('π'),
        Kind::Constant(Constant::E) => Cause::NotRational('e'),
        Kind::Constant(Constant::I) => Cause::NotRational('i'),
        _ => return None,
    })
}

type Expanded = Result<Quotient, InputError>;

impl Expander<'_> {
    pub fn new(roles: &[Role], powers: Powers, budget: Budget) -> Expander<'_> {
        Expander {
            roles,
            powers,
            unit: 1,
            divisors: Vec::new(),
            budget,
            held: 0,
            last_factorial: (0, Int::ONE),
        }
    }

    /// The numerator of `node` as a single fraction.
    pub fn numerator(&mut self, node: &Node) -> Result<Sparse, InputError> {
        loop {
            // A root that needs a finer unit sets it and fails. The unit at least doubles.
            let unit = self.unit;
            (self.divisors, self.held) = (Vec::new(), 0);
            let expanded = self.node(node);
            if self.unit == unit {
                return expanded.map(|quotient| quotient.above);
            }
        }
    }

    /// The value of a node in which no letter is free.
    pub fn constant(&mut self, node: &Node) -> Result<Rat, InputError> {
        let value = self.node(node)?;
        self.exponent(&value).map_err(|cause| cause.at(node.span))
    }

    // The recursive methods only gather operands, which keeps their stack frames small.
    fn node(&mut self, node: &Node) -> Expanded {
        let node = node.without_brackets();
        let mut operands = Vec::new();
        match &node.kind {
            Kind::Number(_) | Kind::Letter(_) | Kind::Constant(_) | Kind::Log(_) => {}
            Kind::Sum(terms) => {
                for term in terms {
                    self.gather(node, term, Join::Times, &mut operands)?
                }
            }
            Kind::Product(factors) => {
                for (join, factor) in factors {
                    self.gather(node, factor, *join, &mut operands)?
                }
            }
            Kind::Power(parts) => {
                for part in &**parts {
                    self.gather(node, part, Join::Times, &mut operands)?
                }
            }
            Kind::Negative(inner)
            | Kind::Root(inner, _)
            | Kind::Brackets(inner)
            | Kind::Call(_, inner) => self.gather(node, inner, Join::Times, &mut operands)?,
        }
        self.combine(node, operands)
    }

    fn gather(
        &mut self,
        parent: &Node,
        node: &Node,
        join: Join,
        operands: &mut Vec<Quotient>,
    ) -> Result<(), InputError> {
        let mut operand = self.node(node)?;
        if join == Join::Over {
            operand = self
                .reciprocal(operand)
                .map_err(|cause| cause.at(node.span))?;
        }
        self.keep(parent, operand, operands)
    }

    #[inline(never)]
    fn keep(
        &mut self,
        parent: &Node,
        operand: Quotient,
        operands: &mut Vec<Quotient>,
    ) -> Result<(), InputError> {
        self.hold(operand.size())
            .map_err(|cause| cause.at(parent.span))?;
        operands.push(operand);
        let crowded = self.held > 2 * WORDS && operands.len() > 2;
        if operands.len() == BATCH || crowded {
            let combined = self.combine(parent, std::mem::take(operands))?;
            return self.keep(parent, combined, operands);
        }
        Ok(())
    }

    fn hold(&mut self, size: u64) -> Result<(), Cause> {
        self.held += size;
        if self.held > 3 * WORDS {
            return Err(Cause::SizeLimit);
        }
        self.budget.spend(600 + size)
    }

    #[inline(never)]
    fn combine(&mut self, node: &Node, mut operands: Vec<Quotient>) -> Expanded {
        self.held -= operands.iter().map(Quotient::size).sum::<u64>();
        let result = match &node.kind {
            Kind::Number(literal) => {
                (self.value(literal)).map(|value| Sparse::monomial(&value, [0, 0]).into())
            }
            Kind::Call(Function::Plain(Call::Abs), _) => self.absolute_value(operands.remove(0)),
            Kind::Constant(_) | Kind::Call(..) | Kind::Log(_) => {
                Err(obstacle(node).expect("no polynomial has these"))
            }
            Kind::Letter(index) => self.letter(*index),
            Kind::Sum(_) => self.sum(operands),
            Kind::Product(_) | Kind::Brackets(_) => self.product(operands),
            Kind::Negative(_) => {
                let Quotient { above, below } = operands.remove(0);
                Ok(Quotient {
                    above: above.negated(),
                    below,
                })
            }
            Kind::Root(_, index) => self.power(operands.remove(0), &Rat::ratio(1, (*index).into())),
            Kind::Power(parts) => {
                let exponent = self
                    .exponent(&operands[1])
                    .map_err(|cause| cause.at(parts[1].span))?;
                self.power(operands.remove(0), &exponent)
            }
        };
        result.map_err(|cause| cause.at(node.span))
    }

    fn letter(&self, index: usize) -> Result<Quotient, Cause> {
        Ok(Quotient::from(match &self.roles[index] {
            Role::Unknown => Sparse::monomial(&Rat::one(), [self.unit, 0]),
            Role::Main => Sparse::monomial(&Rat::one(), [0, self.unit]),
            Role::Value(value) if value.bits() as u64 > NUMBER_BITS => {
                return Err(Cause::SizeLimit);
            }
            Role::Value(value) => Sparse::monomial(value, [0, 0]),
        }))
    }

    /// Checks the degree of the product of `factors`, each raised to `power`.
    fn check_degree<'a>(
        &self,
        factors: impl Iterator<Item = &'a Sparse>,
        power: u64,
    ) -> Result<(), Cause> {
        let (mut low, mut high) = ([0; 2], [0; 2]);
        for (least, greatest) in factors.map(Sparse::extent) {
            low = [low[0] + least[0], low[1] + least[1]];
            high = [high[0] + greatest[0], high[1] + greatest[1]];
        }
        let degree = |k: usize| (high[k].max(0) - low[k].min(0)) as u64;
        if degree(0).max(degree(1)).saturating_mul(power) > limits::DEGREE as u64 * self.unit as u64
        {
            return Err(Cause::DegreeLimit);
        }
        Ok(())
    }

    fn multiply(&mut self, factors: &[&Sparse]) -> Result<Sparse, Cause> {
        self.check_degree(factors.iter().copied(), 1)?;
        let mut product = factors
            .first()
            .map_or_else(Sparse::one, |&first| first.clone());
        for factor in factors.iter().skip(1) {
            product = product.times(factor, &mut self.budget)?;
        }
        Ok(product)
    }

    fn product(&mut self, factors: Vec<Quotient>) -> Result<Quotient, Cause> {
        let above: Vec<_> = factors.iter().map(|factor| &factor.above).collect();
        let below: Vec<_> = factors
            .iter()
            .filter_map(|factor| factor.below.as_ref())
            .collect();
        Ok(Quotient {
            above: self.multiply(&above)?,
            below: if below.is_empty() {
                None
            } else {
                Some(self.multiply(&below)?)
            },
        })
    }

    fn sum(&mut self, terms: Vec<Quotient>) -> Result<Quotient, Cause> {
        let (mut whole, mut fractions) = (Vec::new(), Vec::new());
        for Quotient { above, below } in terms {
            match below {
                Some(below) => fractions.push((above, below)),
                None => whole.push(above),
            }
        }
        let mut sum = Quotient::from(Sparse::sum(whole, &mut self.budget)?);
        for (above, below) in fractions {
            let parts = match &sum.below {
                Some(common) if *common == below => vec![sum.above, above],
                Some(common) => {
                    let parts = vec![
                        self.multiply(&[&sum.above, &below])?,
                        self.multiply(&[&above, common])?,
                    ];
                    sum.below = Some(self.multiply(&[common, &below])?);
                    parts
                }
                None => vec![
                    self.multiply(&[&sum.above, sum.below.insert(below)])?,
                    above,
                ],
            };
            sum.above = Sparse::sum(parts, &mut self.budget)?;
        }
        self.check_degree([&sum.above].into_iter(), 1)?;
        Ok(sum)
    }

    fn reciprocal(&mut self, Quotient { above, below }: Quotient) -> Result<Quotient, Cause> {
        if above.is_zero() {
            return Err(Cause::DivisionByZero);
        }
        if above.extent() != ([0, 0], [0, 0]) && self.divisors.last() != Some(&above) {
            self.hold(above.size())?;
            self.divisors.push(above.clone());
        }
        let below = below.unwrap_or_else(Sparse::one);
        if above.len() > 1 {
            return Ok(Quotient {
                above: below,
                below: Some(above),
            });
        }
        let (exponents, coefficient) = above.terms(&mut self.budget)?.remove(0);
        let inverse = Sparse::monomial(&coefficient.recip(), exponents.map(|e| -e));
        Ok(self.multiply(&[&below, &inverse])?.into())
    }

    fn exponent(&mut self, exponent: &Quotient) -> Result<Rat, Cause> {
        if exponent.below.is_some() || exponent.above.extent() != ([0, 0], [0, 0]) {
            let has_unknown = |part: &Sparse| part.extent().0[0] != 0 || part.extent().1[0] != 0;
            let unknown =
                has_unknown(&exponent.above) || exponent.below.as_ref().is_some_and(has_unknown);
            return Err(if unknown {
                Cause::UnknownInExponent
            } else {
                Cause::MainLetterInExponent
            });
        }
        let term = exponent.above.terms(&mut self.budget)?.pop();
        Ok(term.map_or_else(Rat::zero, |(_, value)| value))
    }

    fn power(&mut self, base: Quotient, exponent: &Rat) -> Result<Quotient, Cause> {
        if base.above.is_zero() && exponent.is_zero() {
            return Err(Cause::ZeroToZero);
        }
        let base = if exponent.is_integer() {
            base
        } else {
            self.root(&base, exponent.denom())?
        };
        let base = if exponent.is_negative() {
            self.reciprocal(base)?
        } else {
            base
        };
        // Only 0, 1 and -1 survive so large an exponent, and for them its parity is enough.
        let n = u32::try_from(exponent.numer().unsigned_abs());
        let n = u64::from(n.unwrap_or(u32::MAX - u32::from(exponent.numer().is_even())));
        let mut raise = |part: &Sparse| {
            self.check_degree([part].into_iter(), n)?;
            part.pow(n, &mut self.budget)
        };
        Ok(Quotient {
            above: raise(&base.above)?,
            below: base
                .below
                .as_ref()
                .filter(|_| n > 0)
                .map(raise)
                .transpose()?,
        })
    }
}
