//! Sums of terms c x^r a^α with exact constants c, in the unknown x and a second letter a.

use std::rc::Rc;

use super::basis::{Formal, as_rational};
use super::recognise::{Expander, MAX_DEGREE};
use super::{Constant, IrrationalPoly, Unfit};
use crate::algebra::{Dense, Rat, Ring, Sparse, Term};
use crate::function::{Call, Expr, Node};
use crate::subject::Subject;

/// The most terms in the two letters.
const MAX_TERMS: usize = 1_000;
/// The most bits in the numerator and denominator of an exponent together.
const MAX_EXPONENT_BITS: usize = 24;

/// An expression has one unknown, so a second letter is carried as a call that no text can give.
/// Only [`terms_in_two_letters`] can read an expression that holds it.
pub fn second_letter() -> Expr {
    Expr::unknown().call(Call::Bessel(u32::MAX))
}

/// The terms, none of them 0, with r falling and then α falling. Every r is whole and not negative.
pub fn terms_in_two_letters(expr: &Expr) -> Result<Vec<Term<Constant>>, Unfit> {
    Subject::Functions.require();
    let mut expander = Expander::new(expr);
    let mut terms = Vec::new();
    for term in expander.in_two_letters(expr)?.terms() {
        terms.push(Term::new(
            expander.settled(&term.coefficient)?,
            term.exponents(),
        ));
    }
    let basis = Rc::new(expander.basis);
    let constant = |value: &Formal| Constant {
        value: value.clone(),
        basis: basis.clone(),
    };
    let terms = terms.iter().filter(|term| !term.coefficient.is_zero());
    Ok(terms
        .map(|term| Term::new(constant(&term.coefficient), term.exponents()))
        .collect())
}

impl IrrationalPoly {
    /// The polynomial with these powers and coefficients, which come from one equation. The first
    /// is the leading term.
    pub fn from_terms(terms: &[(usize, &Constant)]) -> IrrationalPoly {
        let mut coefficients = vec![Formal::zero(); terms[0].0 + 1];
        for (power, constant) in terms {
            coefficients[*power].increase(&constant.value);
        }
        IrrationalPoly {
            terms: Dense::new(coefficients),
            typed_factors: Vec::new(),
            basis: terms[0].1.basis.clone(),
        }
    }
}

impl Expander {
    fn in_two_letters(&mut self, expr: &Expr) -> Result<Sparse<Formal>, Unfit> {
        let letter =
            |exponents: [i64; 2]| Sparse::new([Term::new(Formal::one(), exponents.map(Rat::int))]);
        match expr.node() {
            _ if expr.is_constant() => Ok(Sparse::constant(self.constant(&expr.settled())?)),
            _ if *expr == second_letter() => Ok(letter([0, 1])),
            Node::Unknown => Ok(letter([1, 0])),
            Node::Sum(terms) => terms.iter().try_fold(Sparse::zero(), |mut sum, term| {
                sum.increase(&self.in_two_letters(term)?);
                Ok(sum)
            }),
            Node::Product(factors) => factors.iter().try_fold(Sparse::one(), |product, factor| {
                let factor = self.in_two_letters(factor)?;
                self.sparse_product(&product, &factor)
            }),
            Node::Power(base, exponent) if exponent.is_constant() => {
                let exponent =
                    as_rational(&self.constant(exponent)?).ok_or(Unfit::NotPolynomial)?;
                let base = self.in_two_letters(base)?;
                self.sparse_power(&base, &exponent)
            }
            _ => Err(Unfit::NotPolynomial),
        }
    }

    fn sparse_product(
        &mut self,
        f: &Sparse<Formal>,
        g: &Sparse<Formal>,
    ) -> Result<Sparse<Formal>, Unfit> {
        self.spend(f.weight().saturating_mul(g.weight()))?;
        let product = f.times(g);
        for term in product.terms() {
            if term.exponent(0) > Rat::int(MAX_DEGREE as i64) {
                return Err(Unfit::Degree);
            }
            if product.terms().len() > MAX_TERMS || term.exponent(1).bits() > MAX_EXPONENT_BITS {
                return Err(Unfit::TooLarge);
            }
            self.check(&term.coefficient)?;
        }
        Ok(product)
    }

    fn sparse_power(
        &mut self,
        base: &Sparse<Formal>,
        exponent: &Rat,
    ) -> Result<Sparse<Formal>, Unfit> {
        match base.terms() {
            // The root of a² would be |a|, so only a multiple of the letter itself takes a fraction.
            [term]
                if term.exponent(0).is_zero()
                    && (exponent.is_integer() || term.exponent(1).is_one()) =>
            {
                let coefficient = self.basis.written(&term.coefficient);
                let coefficient =
                    self.constant(&coefficient.pow(&Expr::number(exponent.clone())))?;
                let power = Term::new(coefficient, [Rat::zero(), term.exponent(1) * exponent]);
                self.sparse_product(&Sparse::new([power]), &Sparse::one())
            }
            _ => {
                let times = exponent
                    .to_i64()
                    .filter(|&n| n >= 0)
                    .ok_or(Unfit::NotPolynomial)?;
                (times <= MAX_DEGREE as i64)
                    .then_some(())
                    .ok_or(Unfit::Degree)?;
                (0..times).try_fold(Sparse::one(), |power, _| self.sparse_product(&power, base))
            }
        }
    }
}
