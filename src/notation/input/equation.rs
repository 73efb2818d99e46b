//! An equation as read, and the polynomials it gives once its letters have their roles.

use std::collections::BTreeMap;

use super::error::{Cause, InputError};
use super::expand::{Expander, Powers, Role};
use super::label::Label;
use super::tree::{Kind, Node, Span};
use super::{Letter, Note, clearing, forecast, reading};
use crate::algebra::{Bivariate, Poly, Rat};

#[derive(Clone, Debug)]
pub struct Equation {
    text: String,
    /// One side less the other.
    difference: Node,
    reading: String,
    letters: Vec<Letter>,
    /// For each letter, whether it stands in an exponent.
    raised: Vec<bool>,
    /// The unknown that the text itself asks for.
    asked: Option<Letter>,
    /// A letter that would be a label if it had no value. It is not the unknown unless asked for.
    valued: Option<Letter>,
    notes: Vec<Note>,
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
        text: &str,
        (left, right): (Node, Option<Node>),
        letters: Vec<Letter>,
        asked: Option<Letter>,
        label: Label,
    ) -> Equation {
        let side = |node| reading::side(node, &letters);
        let reading = format!(
            "{}={}",
            side(&left),
            right.as_ref().map_or("0".into(), side)
        );
        let difference = match right {
            Some(right) if left.is_zero() => right,
            Some(right) if !right.is_zero() => {
                let span = right.span;
                let negative = Node {
                    kind: Kind::Negative(Box::new(right)),
                    span,
                };
                Node {
                    span: left.span.to(span),
                    kind: Kind::Sum([left, negative].into()),
                }
            }
            _ => left,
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
        let asked = asked
            .or(label.unknown)
            .filter(|letter| letters.contains(letter));
        Equation {
            text: text.into(),
            difference,
            reading,
            letters,
            raised,
            asked,
            valued: label.valued,
            notes: label.note.into_iter().collect(),
        }
    }

    /// What the reader chose that the reading does not show.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// In the order of the alphabet; never empty.
    pub fn letters(&self) -> &[Letter] {
        &self.letters
    }

    /// The letters in which the equation is algebraic.
    fn unraised(&self) -> impl DoubleEndedIterator<Item = &Letter> {
        self.letters
            .iter()
            .zip(&self.raised)
            .filter(|(_, raised)| !**raised)
            .map(|(letter, _)| letter)
    }

    fn find(&self, name: &str) -> Option<&Letter> {
        self.letters
            .iter()
            .find(|letter| letter.name().eq_ignore_ascii_case(name))
    }

    /// The one that the text asks for; or x; or y if there are both x and y; or the last letter.
    pub fn unknown(&self) -> Letter {
        let is_free = |letter: &&Letter| Some(*letter) != self.valued.as_ref();
        let y = self.find("y").filter(is_free);
        let usual = self.find("x").map(|x| y.unwrap_or(x));
        let unknown = (self.asked.as_ref().or(usual)).or(self.unraised().rfind(is_free));
        unknown
            .unwrap_or(&self.letters[self.letters.len() - 1])
            .clone()
    }

    /// The letter that the Expand views leave free: x if the unknown is y, else a, else the first.
    /// A letter in an exponent cannot be it.
    pub fn main_letter(&self, unknown: &Letter) -> Option<Letter> {
        let x = self.find("x").filter(|_| self.find("y") == Some(unknown));
        let others = || self.unraised().filter(|&letter| letter != unknown);
        let named = others()
            .find(|&letter| Some(letter) == x)
            .or(others().find(|letter| letter.name() == "a"));
        named.or(others().next()).cloned()
    }

    /// LaTeX for how the input was read, cut short with dots if it is huge.
    pub fn reading(&self) -> String {
        self.reading.clone()
    }

    /// The polynomial in `unknown`, with `values` for the other letters, or 1 where none is given.
    pub fn univariate(
        &self,
        unknown: &Letter,
        values: &BTreeMap<Letter, Rat>,
    ) -> Result<Univariate, InputError> {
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

    /// Adds the values that may be to blame, or else a decimal to put for an irrational root.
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
        match (error.cause(), error.place()) {
            (
                Cause::UnknownInExponent
                | Cause::MainLetterInExponent
                | Cause::FractionalPower
                | Cause::RootOfExpression,
                _,
            ) => error,
            (Cause::Irrational(Some(decimal)), Some(span)) if values.is_empty() => {
                let decimal = decimal.clone();
                error.suggest_number(&self.text, &mut [span].into_iter(), &decimal)
            }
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
