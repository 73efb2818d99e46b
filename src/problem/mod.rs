//! What a text asks to be solved, once its letters have their roles.

mod several;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Rat};
use crate::chart::Condition;
use crate::function::irrational::{IrrationalPoly, Unfit};
use crate::function::{Expr, Function};
use crate::methods::inequalities::Program;
use crate::notation::{Equation, Form, InputError, Letter, Univariate};
use crate::subject::Subject;
use crate::systems::System;

pub enum Problem {
    /// With rational coefficients, its denominators cleared.
    Polynomial(Univariate),
    /// Of degree 1 or more, with coefficients that are exact but not all rational.
    Irrational(IrrationalPoly),
    /// Any other equation in one unknown: its left side less its right, which is an expression.
    Equation(Function),
    /// Polynomial equations, with their two or more unknowns.
    System(System, Vec<Letter>),
    /// Relations in one unknown, which are to hold together.
    Conditions(Vec<Condition>),
    /// Linear relations, with their unknowns.
    Linear(Program, Vec<Letter>),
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
    /// The same with real coefficients that are not all rational.
    IrrationalWithLetter,
    /// Algebraic in x and y, but with nothing to solve at the slider's value. It still has a curve.
    BareCurve,
    /// Polynomial equations in two or more unknowns.
    System,
    /// Two equations in two unknowns. They are a [`Kind::System`] too.
    Pair,
    /// A [`Kind::Pair`] that has a further letter.
    SystemWithLetter,
    /// Inequalities in one unknown, or an equation with conditions.
    Conditions,
    /// Linear inequalities in several unknowns.
    Linear,
    /// Linear inequalities with something to make greatest or least. They are [`Kind::Linear`] too.
    Objective,
}

impl Kind {
    /// The plainest kind that is typed in the same way. Each family has its own first view.
    pub fn family(self) -> Kind {
        match self {
            Kind::System | Kind::Pair | Kind::SystemWithLetter => Kind::System,
            Kind::Conditions => Kind::Conditions,
            Kind::Linear | Kind::Objective => Kind::Linear,
            _ => Kind::Equation,
        }
    }
}

impl Problem {
    /// Letters that have no value count as 1.
    pub fn new(
        equation: &Equation,
        unknown: &Letter,
        values: &BTreeMap<Letter, Rat>,
    ) -> Result<Problem, InputError> {
        if !equation.is_single_equation() {
            return several::problem(equation, unknown, values);
        }
        match equation.form(unknown, values)? {
            Form::Sides(sides) => Problem::of_expression(sides.difference()),
            Form::Rational(polynomial) => Ok(Problem::Polynomial(polynomial)),
        }
    }

    fn of_expression(f: Expr) -> Result<Problem, InputError> {
        Subject::Functions.require();
        let refused = |reason: &str| Err(InputError::said(reason.to_owned()));
        match IrrationalPoly::recognise(&f) {
            Ok(f) if f.degree() > 0 => Ok(match f.as_rational() {
                Some(poly) => Problem::Polynomial(Univariate {
                    poly,
                    excluded: Poly::from_ints(&[1]),
                }),
                None => Problem::Irrational(f),
            }),
            _ if f.is_real() => Ok(Problem::Equation(f.into())),
            Ok(f) if f.is_zero() => {
                refused("The two sides are always equal, so every number solves the equation.")
            }
            Ok(_) => refused(
                "The unknown cancels and the two sides differ, so no number solves the equation.",
            ),
            Err(Unfit::NotPolynomial) => refused(
                "An equation with the imaginary unit is solved only if it is a polynomial in its unknown.",
            ),
            Err(unfit) => refused(&unfit.reason()),
        }
    }

    pub fn kind(&self) -> Kind {
        match self {
            Problem::Polynomial(_) => Kind::Polynomial,
            Problem::Irrational(f) if f.is_real() => Kind::IrrationalPolynomial,
            Problem::Irrational(_) => Kind::ComplexPolynomial,
            Problem::Equation(_) => Kind::Equation,
            Problem::System(..) => Kind::System,
            Problem::Conditions(_) => Kind::Conditions,
            Problem::Linear(..) => Kind::Linear,
        }
    }

    /// Where there is not simply one.
    pub fn unknowns(&self) -> Option<&[Letter]> {
        match self {
            Problem::System(_, unknowns) | Problem::Linear(_, unknowns) => Some(unknowns),
            _ => None,
        }
    }

    /// The function whose zeros are the real roots.
    pub fn function(&self) -> Option<Function> {
        match self {
            Problem::Polynomial(equation) => Some((&equation.poly).into()),
            Problem::Irrational(f) => f.is_real().then(|| f.clone().into()),
            Problem::Equation(f) => Some(f.clone()),
            Problem::System(..) | Problem::Conditions(_) | Problem::Linear(..) => None,
        }
    }
}
