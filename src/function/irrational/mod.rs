//! Polynomials whose coefficients are exact constants: radicals, π, e, values of functions, and i.
//!
//! No decimal is ever put for a constant. Zero is always decided among radicals, and among radicals
//! with π or with e. With other constants an answer is either proved or `None`, for undecided.

mod basis;
mod calls;
mod constant;
mod disc;
mod euclid;
mod factors;
mod formal;
mod forms;
mod radicals;
mod real_function;
mod recognise;
mod rounding;
mod second_letter;
mod solve;
mod sums;
#[cfg(test)]
mod tests;
mod writing;

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};
use std::rc::Rc;

pub use basis::{Basis, Formal, as_rational, rational};
pub use constant::Constant;
pub use forms::RootForm;
pub use real_function::IrrationalFunction;
pub use recognise::Unfit;
pub use second_letter::{second_letter, terms_in_two_letters};
pub use solve::Root;

use super::Expr;
use crate::algebra::{Dense, Poly, Rat, Ring};

/// A polynomial from [`IrrationalPoly::recognise`]. Two can be combined if they come from the same
/// equation, or if one is rational.
#[derive(Clone)]
pub struct IrrationalPoly {
    /// The leading coefficient is not 0.
    terms: Dense<Formal>,
    /// If it was typed as a product or a power, the factors with their exponents. They spare the
    /// search for repeated factors, and show exact forms.
    typed_factors: Vec<(Dense<Formal>, usize)>,
    basis: Rc<Basis>,
}

impl IrrationalPoly {
    fn with(&self, terms: Dense<Formal>) -> IrrationalPoly {
        IrrationalPoly {
            terms,
            typed_factors: Vec::new(),
            basis: self.basis.clone(),
        }
    }

    /// Whichever of the two has a basis that serves both.
    fn wider<'a>(&'a self, other: &'a IrrationalPoly) -> &'a IrrationalPoly {
        let size = |f: &&IrrationalPoly| f.basis.generators.len() + f.basis.letters.len();
        std::cmp::max_by_key(self, other, size)
    }

    fn constant(&self, value: Formal) -> Constant {
        Constant {
            value,
            basis: self.basis.clone(),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_zero()
    }

    /// 0 for every constant, zero included.
    pub fn degree(&self) -> usize {
        self.terms.degree()
    }

    /// Whether every coefficient is real.
    pub fn is_real(&self) -> bool {
        self.parts()[1].is_zero()
    }

    /// The polynomials of the real and of the imaginary parts of the coefficients.
    fn parts(&self) -> [IrrationalPoly; 2] {
        [0, 1].map(|part| self.with(self.terms.map(|c| self.basis.parts(c)[part].clone())))
    }

    pub fn as_rational(&self) -> Option<Poly> {
        let coefficients: Option<Vec<Rat>> = self.terms.iter().map(as_rational).collect();
        Some(Poly::new(&coefficients?))
    }

    /// From the constant term up.
    pub fn coefficients(&self) -> Vec<Constant> {
        self.terms
            .iter()
            .map(|c| self.constant(c.clone()))
            .collect()
    }

    pub fn value(&self, x: &Rat) -> Constant {
        self.constant(self.terms.value_at(&rational(x)))
    }

    pub fn derivative(&self) -> IrrationalPoly {
        self.with(self.terms.derivative())
    }

    pub fn scaled(&self, factor: &Rat) -> IrrationalPoly {
        self.with(self.terms.scaled(&rational(factor)))
    }

    /// f(a + b x).
    pub fn affine(&self, a: &Rat, b: &Rat) -> IrrationalPoly {
        let shifted = self.terms.shifted(&rational(a));
        let terms = shifted.iter().zip(0..);
        self.with(terms.map(|(c, k)| c.times(&rational(&b.pow(k)))).collect())
    }

    /// `x^n f(1/x)`.
    pub fn reversed(&self) -> IrrationalPoly {
        self.with(self.terms.reversed())
    }

    /// Multiplied out, with the highest power first.
    pub fn to_expr(&self) -> Expr {
        let terms = self.terms.iter().enumerate().rev();
        let terms = terms.filter(|(_, c)| !c.is_zero()).map(|(k, c)| match k {
            0 => self.basis.written(c),
            _ => self.basis.written(c) * Expr::unknown().powi(k as i64),
        });
        Expr::sum(terms.collect())
    }
}

impl From<&Poly> for IrrationalPoly {
    fn from(f: &Poly) -> IrrationalPoly {
        IrrationalPoly {
            terms: f.coefficients().iter().map(rational).collect(),
            typed_factors: Vec::new(),
            basis: Rc::default(),
        }
    }
}

impl PartialEq for IrrationalPoly {
    fn eq(&self, other: &IrrationalPoly) -> bool {
        self.to_expr() == other.to_expr()
    }
}

impl fmt::Debug for IrrationalPoly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::subject::Subject::Functions.require();
        write!(f, "{}", self.to_expr())
    }
}

impl Add for &IrrationalPoly {
    type Output = IrrationalPoly;
    fn add(self, other: &IrrationalPoly) -> IrrationalPoly {
        self.wider(other).with(&self.terms + &other.terms)
    }
}

impl Sub for &IrrationalPoly {
    type Output = IrrationalPoly;
    fn sub(self, other: &IrrationalPoly) -> IrrationalPoly {
        self.wider(other).with(&self.terms - &other.terms)
    }
}

impl Mul for &IrrationalPoly {
    type Output = IrrationalPoly;
    fn mul(self, other: &IrrationalPoly) -> IrrationalPoly {
        self.wider(other).with(&self.terms * &other.terms)
    }
}

impl Neg for &IrrationalPoly {
    type Output = IrrationalPoly;
    fn neg(self) -> IrrationalPoly {
        self.with(-&self.terms)
    }
}
