//! What a text asks to be solved, once its letters have their roles.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::algebra::Rat;
use crate::function::Function;
use crate::notation::{Equation, Form, InputError, Letter, Univariate};
use crate::subject::Subject;

#[derive(Clone, Debug)]
pub enum Problem {
    /// With rational coefficients, its denominators cleared.
    Polynomial(Univariate),
    /// Any other equation in one unknown: its left side less its right, which is an expression.
    Equation(Function),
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
        match equation.form(unknown, values)? {
            Form::Sides(sides) if sides.difference().is_real() => {
                Subject::Functions.require();
                Ok(Problem::Equation(sides.difference().into()))
            }
            Form::Sides(_) => equation
                .univariate(unknown, values)
                .map(Problem::Polynomial),
            Form::Rational(polynomial) => Ok(Problem::Polynomial(polynomial)),
        }
    }

    pub fn kind(&self) -> Kind {
        match self {
            Problem::Polynomial(_) => Kind::Polynomial,
            Problem::Equation(_) => Kind::Equation,
        }
    }

    /// The function whose zeros are the real roots.
    pub fn function(&self) -> Option<Function> {
        match self {
            Problem::Polynomial(equation) => Some((&equation.poly).into()),
            Problem::Equation(f) => Some(f.clone()),
        }
    }
}
