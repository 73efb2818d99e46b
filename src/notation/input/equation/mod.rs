//! An equation as read, and the polynomials or expressions it gives once its letters have their roles.

mod several;
mod unknown;

use std::collections::BTreeMap;

use super::error::{Cause, InputError};
use super::expand::{self, Expander, Powers, Role};
use super::label::Label;
use super::statements::Statements;
use super::tree::{Kind, Node, Span};
use super::{Fraction, Letter, Note, Sides, clearing, forecast, reading};
use crate::algebra::{Bivariate, Poly, Rat};
use crate::subject::Subject;

#[derive(Clone, Debug)]
pub struct Equation {
    /// One side less the other.
    difference: Node,
    layout: Layout,
    reading: String,
    letters: Vec<Letter>,
    /// For each letter, whether it stands in an exponent.
    raised: Vec<bool>,
    /// The unknowns that the text itself asks for.
    asked: Vec<Letter>,
    /// All that the text says, if it is more than one equation. The fields above are then those
    /// of its first equation, or of its first relation if none is an equation.
    several: Option<Box<Statements>>,
    /// A letter that would be a label if it had no value. It is not the unknown unless asked for.
    valued: Option<Letter>,
    notes: Vec<Note>,
}

/// Where the two sides are to be found in their difference.
#[derive(Clone, Copy, Debug)]
enum Layout {
    /// The right side is 0.
    Left,
    /// The left side is 0.
    Right,
    /// It is the sum of the left side and the negative of the right.
    Both,
}

/// What an equation is, once its letters have their roles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    Rational(Univariate),
    /// It has a function, an irrational or complex number, or the unknown in a root or an exponent.
    Sides(Sides),
}

/// An equation in one unknown with rational coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Univariate {
    /// Of degree 1 or more, with no root in common with `excluded`.
    pub poly: Poly,
    /// Square-free; its roots make a denominator zero. Constant if nothing does.
    pub excluded: Poly,
}

impl Equation {
    /// `letters` is sorted, and not empty.
    pub(super) fn new(
        (left, right): (Node, Option<Node>),
        letters: Vec<Letter>,
        mut asked: Vec<Letter>,
        label: Label,
    ) -> Equation {
        let side = |node| reading::side(node, &letters);
        let reading = format!(
            "{}={}",
            side(&left),
            right.as_ref().map_or("0".into(), side)
        );
        let (difference, layout) = match right {
            Some(right) if left.is_zero() => (right, Layout::Right),
            Some(right) if !right.is_zero() => {
                let span = right.span;
                let negative = Node {
                    kind: Kind::Negative(Box::new(right)),
                    span,
                };
                let span = left.span.to(span);
                let kind = Kind::Sum([left, negative].into());
                (Node { kind, span }, Layout::Both)
            }
            _ => (left, Layout::Left),
        };
        let (mut raised, mut exponent) = (vec![false; letters.len()], Span::new(0, 0));
        difference.walk(&mut |node| {
            if let Kind::Power(parts) = &node.kind
                && !exponent.contains(node.span)
            {
                exponent = parts[1].span;
                parts[1].walk(&mut |inner| {
                    if let Kind::Letter(index) = inner.kind {
                        raised[index] = true;
                    }
                });
            }
        });
        if asked.is_empty() {
            asked.extend(label.unknown);
        }
        asked.retain(|letter| letters.contains(letter));
        Equation {
            difference,
            layout,
            reading,
            letters,
            raised,
            asked,
            several: None,
            valued: label.valued,
            notes: label.note.into_iter().collect(),
        }
    }

    /// The left side less the right as one fraction in the letters `free`, which are numbered in
    /// that order. The other letters take their `values`, or 1.
    pub fn in_letters(
        &self,
        free: &[Letter],
        values: &BTreeMap<Letter, Rat>,
    ) -> Result<Fraction, InputError> {
        self.check_algebraic()?;
        let places: Vec<_> = self
            .letters
            .iter()
            .map(|letter| free.iter().position(|other| other == letter))
            .collect();
        let role = |(letter, place): (&Letter, &Option<usize>)| match place {
            Some(_) => Role::Unknown,
            None => Role::Value(values.get(letter).map_or_else(Rat::one, Rat::clone)),
        };
        let roles: Vec<Role> = self.letters.iter().zip(&places).map(role).collect();
        let is_negated = matches!(self.layout, Layout::Right);
        Fraction::new(&self.difference, is_negated, &roles, &places)
            .map_err(|error| self.explained(error, &roles))
    }

    pub(super) fn noting(mut self, notes: impl IntoIterator<Item = Note>) -> Equation {
        self.notes.extend(notes);
        self
    }

    /// What the reader chose that the reading does not show.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// In the order of the alphabet; never empty.
    pub fn letters(&self) -> &[Letter] {
        &self.letters
    }

    /// LaTeX for how the input was read, cut short with dots if it is huge.
    pub fn reading(&self) -> String {
        self.reading.clone()
    }

    /// The polynomial if there is one with rational coefficients, and otherwise the two sides.
    pub fn form(
        &self,
        unknown: &Letter,
        values: &BTreeMap<Letter, Rat>,
    ) -> Result<Form, InputError> {
        match self.univariate(unknown, values) {
            Err(error) if error.cause().is_beyond_polynomials() => {
                Subject::Functions.require();
                self.sides(unknown, values).map(Form::Sides)
            }
            univariate => univariate.map(Form::Rational),
        }
    }

    /// The two sides as they were typed, with `values` for the other letters. Nothing is
    /// simplified but the arithmetic of rational numbers, so they keep their domain.
    pub fn sides(
        &self,
        unknown: &Letter,
        values: &BTreeMap<Letter, Rat>,
    ) -> Result<Sides, InputError> {
        self.sides_in(&self.roles(unknown, None, values))
    }

    /// The same with `main` kept as a second letter, for `irrational::terms_in_two_letters`. `None`
    /// unless a function or a constant is what keeps [`Equation::bivariate`] from taking it.
    pub fn sides_with_letter(
        &self,
        unknown: &Letter,
        main: &Letter,
        values: &BTreeMap<Letter, Rat>,
    ) -> Option<Result<Sides, InputError>> {
        let obstacle = self.bivariate(unknown, main, values).err()?;
        obstacle.cause().is_beyond_polynomials().then(|| {
            Subject::Functions.require();
            self.sides_in(&self.roles(unknown, Some(main), values))
        })
    }

    fn sides_in(&self, roles: &[Role]) -> Result<Sides, InputError> {
        self.check_single()?;
        let typed = match (self.layout, &self.difference.kind) {
            (Layout::Left, _) => [Some(&self.difference), None],
            (Layout::Right, _) => [None, Some(&self.difference)],
            (Layout::Both, Kind::Sum(terms)) if let Kind::Negative(right) = &terms[1].kind => {
                [Some(&terms[0]), Some(&**right)]
            }
            (Layout::Both, _) => unreachable!("the difference was built from both sides"),
        };
        Sides::new(typed, roles).map_err(|error| self.explained(error, roles))
    }

    /// Refuses a function or a constant before any work is spent on multiplying out.
    fn check_algebraic(&self) -> Result<(), InputError> {
        self.check_single()?;
        let mut first = None;
        self.difference.walk(&mut |node| {
            if first.is_none() {
                first = expand::obstacle(node).map(|cause| cause.at(node.span));
            }
        });
        first.map_or(Ok(()), Err)
    }

    /// The polynomial in `unknown`, with `values` for the other letters, or 1 where none is given.
    pub fn univariate(
        &self,
        unknown: &Letter,
        values: &BTreeMap<Letter, Rat>,
    ) -> Result<Univariate, InputError> {
        self.check_algebraic()?;
        let roles = self.roles(unknown, None, values);
        let mut expander = Expander::new(
            &roles,
            Powers::Whole,
            forecast::budget(&self.difference, &roles),
        );
        let numerator = expander.numerator(&self.difference);
        let result = numerator.and_then(|numerator| Ok(clearing::univariate(numerator, expander)?));
        result.map_err(|error| self.explained(error, &roles))
    }

    /// The terms in `unknown` and `main`. Denominators of one term stay as negative exponents.
    pub fn bivariate(
        &self,
        unknown: &Letter,
        main: &Letter,
        values: &BTreeMap<Letter, Rat>,
    ) -> Result<Bivariate, InputError> {
        self.check_algebraic()?;
        let roles = self.roles(unknown, Some(main), values);
        let mut expander = Expander::new(
            &roles,
            Powers::Fractional,
            forecast::budget(&self.difference, &roles),
        );
        let numerator = expander.numerator(&self.difference);
        let result = numerator.and_then(|numerator| Ok(clearing::bivariate(numerator, expander)?));
        result.map_err(|error| self.explained(error, &roles))
    }

    /// Adds the values that may be to blame.
    fn explained(&self, error: InputError, roles: &[Role]) -> InputError {
        let mut involved = vec![false; roles.len()];
        self.difference.walk(&mut |node| {
            if let Kind::Letter(index) = node.kind {
                involved[index] |= error.place().is_none_or(|span| span.contains(node.span));
            }
        });
        let mut values = Vec::new();
        for ((letter, role), involved) in self.letters.iter().zip(roles).zip(involved) {
            match role {
                Role::Value(_) if !involved => {}
                Role::Value(value) if value.bits() < 64 => {
                    values.push(format!("{} = {value}", letter.name()).replace('-', "−"))
                }
                Role::Value(_) => values.push(format!("this value of {}", letter.name())),
                Role::Unknown | Role::Main => {}
            }
        }
        match error.cause() {
            Cause::UnknownInExponent
            | Cause::MainLetterInExponent
            | Cause::FractionalPower
            | Cause::RootOfExpression
            | Cause::NotPolynomial(_)
            | Cause::FunctionSizeLimit => error,
            _ if values.len() > 4 => error.with_values("these values of the letters".into()),
            _ => error.with_values(values.join(", ")),
        }
    }

    fn roles(
        &self,
        unknown: &Letter,
        main: Option<&Letter>,
        values: &BTreeMap<Letter, Rat>,
    ) -> Vec<Role> {
        let role = |letter| {
            if letter == unknown {
                Role::Unknown
            } else if Some(letter) == main {
                Role::Main
            } else {
                Role::Value(values.get(letter).map_or_else(Rat::one, Rat::clone))
            }
        };
        self.letters.iter().map(role).collect()
    }
}
