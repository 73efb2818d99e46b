//! Multiplies out an expression that is a polynomial in its unknown.

use std::rc::Rc;

use super::IrrationalPoly;
use super::basis::{Basis, Formal, as_rational, rational};
use crate::algebra::{Dense, Rat, Ring};
use crate::function::{Call, Expr, Node};
use crate::subject::Subject;

pub const MAX_DEGREE: usize = 200;
/// Products of machine words allowed for multiplying out.
const BUDGET: u64 = 100_000_000;
/// The most terms in one coefficient.
const MAX_TERMS: usize = 500;
/// The most bits in the numerator and denominator of a letter's exponent together.
const MAX_EXPONENT_BITS: usize = 20;
/// The greatest |log₂| of a product of letters.
const MAX_SIZE: f64 = 20_000.0;

/// Why an expression is not taken as a polynomial with exact coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unfit {
    NotPolynomial,
    Degree,
    TooLarge,
    /// A constant is undefined, or cannot be told from 0.
    Constant,
    /// A function that is only taken of real numbers has an argument that is not real.
    ComplexArgument,
}

impl Unfit {
    pub fn reason(self) -> String {
        match self {
            Unfit::NotPolynomial => "This equation is not a polynomial in its unknown.".into(),
            Unfit::Degree => format!(
                "A polynomial whose coefficients are not all rational is solved up to degree {MAX_DEGREE}."
            ),
            Unfit::TooLarge => "The exact coefficients of this polynomial would be too long.".into(),
            Unfit::Constant => {
                "A constant in this equation is undefined, or cannot be told from 0.".into()
            }
            Unfit::ComplexArgument => "Of a number that is not real, only whole powers, the square root, the modulus and the exponential are taken.".into(),
        }
    }
}

impl IrrationalPoly {
    /// The result may be zero or constant, and its coefficients may turn out to be rational.
    pub fn recognise(expr: &Expr) -> Result<IrrationalPoly, Unfit> {
        Subject::Functions.require();
        let expr = expr.settled();
        if degree_bound(&expr).ok_or(Unfit::NotPolynomial)? > MAX_DEGREE {
            return Err(Unfit::Degree);
        }
        let mut expander = Expander::new(&expr);
        let terms = expander.settled_polynomial(&expr)?;
        let mut typed_factors = Vec::new();
        for factor in expr.factors().iter().filter(|f| !f.is_constant()) {
            let (base, times) = match factor.node() {
                Node::Power(base, n) => (base, n.as_number().and_then(Rat::to_i64)),
                _ if *factor == expr => continue,
                _ => (factor, Some(1)),
            };
            let times = times.expect("a polynomial has whole powers") as usize;
            typed_factors.push((expander.settled_polynomial(base)?, times));
        }
        typed_factors.retain(|(factor, times)| factor.degree() > 0 && *times > 0);
        Ok(IrrationalPoly {
            terms,
            typed_factors,
            basis: Rc::new(expander.basis),
        })
    }
}

/// `None` unless it is a polynomial.
fn degree_bound(expr: &Expr) -> Option<usize> {
    match expr.node() {
        Node::Unknown => Some(1),
        Node::Sum(terms) => (terms.iter()).try_fold(0, |most, t| Some(degree_bound(t)?.max(most))),
        Node::Product(factors) => {
            (factors.iter()).try_fold(0, |sum, f| Some(degree_bound(f)?.saturating_add(sum)))
        }
        _ if expr.is_constant() => Some(0),
        Node::Power(base, exponent) => {
            let n = usize::try_from(exponent.as_number()?.to_i64()?).ok()?;
            Some(degree_bound(base)?.saturating_mul(n.max(1)))
        }
        _ => None,
    }
}

pub struct Expander {
    pub basis: Basis,
    budget: u64,
    /// Only an equation that names i takes the square root of a negative number.
    is_complex: bool,
}

impl Expander {
    pub fn new(whole: &Expr) -> Expander {
        Expander {
            basis: Basis::default(),
            budget: BUDGET,
            is_complex: !whole.is_real(),
        }
    }

    pub fn spend(&mut self, cost: u64) -> Result<(), Unfit> {
        self.budget = self.budget.checked_sub(cost).ok_or(Unfit::TooLarge)?;
        Ok(())
    }

    fn polynomial(&mut self, expr: &Expr) -> Result<Dense<Formal>, Unfit> {
        let constant = match expr.node() {
            Node::Unknown => return Ok(Dense::new(vec![Formal::zero(), Formal::one()])),
            Node::Sum(terms) => {
                let add = |sum, term| {
                    self.polynomial(term)
                        .and_then(|term| self.checked(sum + term))
                };
                return terms.iter().try_fold(Dense::zero(), add);
            }
            Node::Product(factors) => {
                return factors.iter().try_fold(Dense::one(), |product, factor| {
                    let factor = self.polynomial(factor)?;
                    self.product(&product, &factor)
                });
            }
            Node::Power(base, exponent) => return self.power(base, exponent),
            Node::Number(value) => rational(value),
            Node::I => self.basis.imaginary_unit(),
            Node::Pi | Node::E => self.basis.letter(expr).ok_or(Unfit::Constant)?,
            Node::Call(call, argument) => {
                let argument = self.constant(argument)?;
                self.call(*call, &argument)?
            }
        };
        self.checked(Dense::constant(constant))
    }

    fn settled_polynomial(&mut self, expr: &Expr) -> Result<Dense<Formal>, Unfit> {
        let whole = self.polynomial(expr)?;
        whole.iter().map(|c| self.settled(c)).collect()
    }

    pub fn constant(&mut self, expr: &Expr) -> Result<Formal, Unfit> {
        Ok(self.polynomial(expr)?.leading())
    }

    fn product(&mut self, f: &Dense<Formal>, g: &Dense<Formal>) -> Result<Dense<Formal>, Unfit> {
        self.spend(f.weight().saturating_mul(g.weight()))?;
        self.checked(f * g)
    }

    fn checked(&self, f: Dense<Formal>) -> Result<Dense<Formal>, Unfit> {
        f.iter().try_for_each(|c| self.check(c))?;
        Ok(f)
    }

    pub fn check(&self, c: &Formal) -> Result<(), Unfit> {
        let is_small = |exponents: &[Rat]| {
            let powers = self.basis.letters.iter().zip(exponents);
            let size: f64 = powers
                .map(|(letter, e)| (letter.size * e.to_f64()).abs())
                .sum();
            size <= MAX_SIZE && exponents.iter().all(|e| e.bits() <= MAX_EXPONENT_BITS)
        };
        let fits =
            c.terms().len() <= MAX_TERMS && c.terms().iter().all(|t| is_small(t.exponents()));
        fits.then_some(()).ok_or(Unfit::TooLarge)
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Result<Dense<Formal>, Unfit> {
        if *base == Expr::e() {
            return self.polynomial(&exponent.call(Call::Exp));
        }
        let (mut base, exponent) = (self.polynomial(base)?, self.constant(exponent)?);
        let Some(exponent) = as_rational(&exponent) else {
            let [base, exponent] = [base.leading(), exponent].map(|c| self.basis.written(&c));
            let power = Some(base.pow(&exponent)).filter(Expr::is_real);
            let power = self.basis.opaque(&power.ok_or(Unfit::ComplexArgument)?);
            return self.checked(Dense::constant(power.ok_or(Unfit::Constant)?));
        };
        if exponent.bits() > MAX_EXPONENT_BITS {
            return Err(Unfit::TooLarge);
        }
        let [times, index] = [exponent.numer(), exponent.denom()]
            .map(|n| i32::try_from(n).expect("it is short").unsigned_abs() as usize);
        if exponent.is_negative() || index > 1 {
            let mut root = self.root(&base.leading(), index)?;
            if exponent.is_negative() {
                root = self.basis.reciprocal(&root).ok_or(Unfit::Constant)?;
            }
            base = Dense::constant(root);
        }
        let mut power = Dense::one();
        for bit in (0..usize::BITS - times.leading_zeros()).rev() {
            power = self.product(&power, &power)?;
            if times >> bit & 1 == 1 {
                power = self.product(&power, &base)?;
            }
        }
        Ok(power)
    }

    fn root(&mut self, constant: &Formal, index: usize) -> Result<Formal, Unfit> {
        let root = match index {
            1 => return Ok(constant.clone()),
            2 if self.is_complex => self.basis.principal_square_root(constant),
            _ if self.basis.parts(constant)[1].is_zero() => self.basis.real_root(constant, index),
            _ => return Err(Unfit::ComplexArgument),
        };
        root.ok_or(Unfit::Constant)
    }

    fn call(&mut self, call: Call, argument: &Formal) -> Result<Formal, Unfit> {
        let [re, im] = self.basis.parts(argument);
        if im.is_zero() {
            let value = match as_rational(&re).filter(|x| call == Call::Ln && x.is_positive()) {
                Some(value) => self.basis.logarithm(&value),
                None => self.basis.call(call, &re),
            };
            return value.ok_or(Unfit::Constant);
        }
        match call {
            Call::Abs => {
                let mut square = re.times(&re);
                square.add_product(&im, &im);
                self.root(&square, 2)
            }
            Call::Exp => {
                let (mut unit, sine) = (self.call(Call::Cos, &im)?, self.call(Call::Sin, &im)?);
                unit.add_product(&sine, &self.basis.imaginary_unit());
                Ok(unit.times(&self.call(Call::Exp, &re)?))
            }
            _ => Err(Unfit::ComplexArgument),
        }
    }

    /// A coefficient without the parts that are 0 or rational in disguise. A part that is left is
    /// proved not to be 0, so the degree is the true one, and so is the answer to whether it is real.
    pub fn settled(&mut self, coefficient: &Formal) -> Result<Formal, Unfit> {
        let [re, im] = self.basis.parts(coefficient).map(|part| {
            if self.basis.is_faithful(&part) {
                return Ok(part);
            }
            match self.basis.written(&part).rational_value() {
                Some(value) => Ok(rational(&value)),
                None if self.basis.vanishes(&part).ok_or(Unfit::Constant)? => Ok(Formal::zero()),
                None => Ok(part),
            }
        });
        let (mut whole, im) = (re?, im?);
        if !im.is_zero() {
            whole.add_product(&im, &self.basis.imaginary_unit());
        }
        Ok(whole)
    }
}
