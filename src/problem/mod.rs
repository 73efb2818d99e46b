//! What a text asks to be solved, once its letters have their roles.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::algebra::Rat;
use crate::function::Function;
use crate::notation::{Equation, InputError, Letter, Univariate};

#[derive(Clone, Debug)]
pub enum Problem {
    /// With rational coefficients, its denominators cleared.
    Polynomial(Univariate),
}

/// What a view may ask of a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    /// A polynomial with rational coefficients.
    Polynomial,
    /// A polynomial with real coefficients that are not all rational.
    IrrationalPolynomial,
    /// A polynomial with coefficients that are not all real.
    ComplexPolynomial,
    /// Any other equation in one unknown.
    Equation,
    /// Algebraic in the unknown and a second letter. Such a problem is of another kind too.
    WithLetter,
}

impl Problem {
    /// Letters that have no value count as 1.
    pub fn new(
        equation: &Equation,
        unknown: &Letter,
        values: &BTreeMap<Letter, Rat>,
    ) -> Result<Problem, InputError> {
        equation
            .univariate(unknown, values)
            .map(Problem::Polynomial)
    }

    pub fn kind(&self) -> Kind {
        match self {
            Problem::Polynomial(_) => Kind::Polynomial,
        }
    }

    /// The function whose zeros are the real roots.
    pub fn function(&self) -> Option<Function> {
        match self {
            Problem::Polynomial(equation) => Some((&equation.poly).into()),
        }
    }
}
