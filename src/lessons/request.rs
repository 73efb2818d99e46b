//! What a lesson is asked to work on: the equation, its letters, and the view's options.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::Refusal;
use super::expand::shared::Terms;
use crate::algebra::{Bivariate, Interval, Poly, Rat};
use crate::function::Function;
use crate::notation::{self, Choices, Equation, InputError, Letter, Univariate, limits, prose};
use crate::problem::{Kind, Problem};
use crate::systems::System;

/// A number in an option may have this many bits: enough for a window 1e-300 wide.
const OPTION_BITS: usize = 4_000;

/// Everything in a link that decides what is computed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub text: String,
    /// The user's choice, if any.
    pub unknown: Option<Letter>,
    pub values: BTreeMap<Letter, Rat>,
    pub digits: usize,
    /// Where to search for the roots of an equation that is not a polynomial.
    pub between: Option<Interval>,
    /// The open view's own link keys.
    pub options: BTreeMap<String, String>,
    /// The open view is one of the Expand group, where a name on the left stays a letter.
    pub in_series: bool,
}

impl Settings {
    pub const DEFAULT_DIGITS: usize = 12;

    pub fn new(text: &str) -> Settings {
        Settings {
            text: text.to_owned(),
            unknown: None,
            values: BTreeMap::new(),
            digits: Settings::DEFAULT_DIGITS,
            between: None,
            options: BTreeMap::new(),
            in_series: false,
        }
    }
}

/// The readers of options return `None` for a missing value, and also for a bad one, about which
/// the user then gets a notice.
pub struct Request {
    pub equation: Equation,
    pub unknown: Letter,
    pub values: BTreeMap<Letter, Rat>,
    /// Significant digits asked for, up to the limit for roots: a lesson caps what it spends on them.
    pub digits: usize,
    pub between: Option<Interval>,
    problem: OnceCell<Result<Problem, InputError>>,
    options: BTreeMap<String, String>,
    rejected: RefCell<Vec<String>>,
}

impl Request {
    pub fn new(settings: &Settings) -> Result<Request, InputError> {
        let choices = Choices {
            unknown: settings.unknown.as_ref(),
            values: Some(&settings.values),
            in_series: settings.in_series,
        };
        let equation = notation::parse_with(&settings.text, choices)?;
        let chosen = settings
            .unknown
            .clone()
            .filter(|letter| equation.letters().contains(letter));
        Ok(Request {
            unknown: chosen.unwrap_or_else(|| equation.unknown()),
            equation,
            values: settings.values.clone(),
            digits: settings.digits,
            between: settings.between.clone(),
            problem: OnceCell::new(),
            options: settings.options.clone(),
            rejected: RefCell::default(),
        })
    }

    /// The unknown, to put in a formula. It ends in a space, so that a letter may follow.
    pub fn x(&self) -> String {
        spelled(&self.unknown)
    }

    /// A letter for a lesson's own use, to put in a formula: the first of `wishes` that the
    /// equation does not use, with or without a subscript, or else another that it does not.
    pub fn spare(&self, wishes: &[&str]) -> String {
        let base = |name: &str| name.split('_').next().unwrap_or(name).trim().to_owned();
        let letters = self.equation.letters();
        let taken: Vec<String> = letters.iter().map(|letter| base(&letter.tex())).collect();
        let others = "u v w s t q p z b c d j U V W S T Q P Z".split(' ');
        let mut names = wishes.iter().copied().chain(others);
        let free = names.find(|name| !taken.contains(&base(name)));
        free.map_or_else(|| "\\mathbf{u} ".to_owned(), |name| format!("{name} "))
    }

    /// It is worked out once.
    pub fn problem(&self) -> Result<&Problem, InputError> {
        let read = || Problem::new(&self.equation, &self.unknown, &self.values);
        self.problem
            .get_or_init(read)
            .as_ref()
            .map_err(Clone::clone)
    }

    /// Decides which views apply.
    pub fn kinds(&self) -> Vec<Kind> {
        let own = self.problem().ok().map(Problem::kind);
        let further = match self.problem() {
            Ok(Problem::System(system, _))
                if (system.equations.len(), system.unknowns) == (2, 2) =>
            {
                let lettered =
                    (self.equation.letters().len() > 2).then_some(Kind::SystemWithLetter);
                return [Kind::System, Kind::Pair]
                    .into_iter()
                    .chain(lettered)
                    .collect();
            }
            Ok(Problem::System(..)) => None,
            Ok(Problem::Linear(program, _)) => program.objective.as_ref().map(|_| Kind::Objective),
            _ => {
                let has_letter = self.equation.main_letter(&self.unknown).is_some()
                    && (own == Some(Kind::Polynomial) || self.bivariate().is_ok());
                let has_constants = || {
                    own == Some(Kind::IrrationalPolynomial)
                        && matches!(Terms::read(self), Ok(Some(_)))
                };
                match has_letter {
                    true => Some(Kind::WithLetter),
                    false => has_constants().then_some(Kind::IrrationalWithLetter),
                }
            }
        };
        let is_curve = further == Some(Kind::WithLetter) && self.coordinates().is_some();
        let own = own.or(is_curve.then_some(Kind::BareCurve));
        own.into_iter().chain(further).collect()
    }

    /// x and y, if the equation has both and is solved for one of them.
    pub fn coordinates(&self) -> Option<[&Letter; 2]> {
        let find = |name| {
            let mut letters = self.equation.letters().iter();
            letters.find(|letter| letter.name().eq_ignore_ascii_case(name))
        };
        let both = [find("x")?, find("y")?];
        both.contains(&&self.unknown).then_some(both)
    }

    /// The letters that are solved for: the one unknown, or all those of a system.
    pub fn unknowns(&self) -> &[Letter] {
        let several =
            (!self.equation.is_single_equation()).then(|| self.problem().ok()?.unknowns());
        several
            .flatten()
            .unwrap_or(std::slice::from_ref(&self.unknown))
    }

    /// The [`Request::unknowns`], to put in formulas.
    pub fn names(&self) -> Vec<String> {
        self.unknowns().iter().map(spelled).collect()
    }

    pub fn system(&self) -> Result<&System, Refusal> {
        match self.problem()? {
            Problem::System(system, _) => Ok(system),
            _ => Err(Refusal::new(
                "This method needs several equations. Put a semicolon between them.",
            )),
        }
    }

    /// The function whose zeros are the real roots. A polynomial is held to the limit for lessons.
    pub fn function(&self) -> Result<Function, Refusal> {
        let f = self.problem()?.function();
        let f = f.ok_or_else(|| Refusal::new("This method needs real coefficients."))?;
        f.degree().map_or(Ok(()), check_degree)?;
        Ok(f)
    }

    pub fn univariate(&self) -> Result<Univariate, InputError> {
        match self.problem()? {
            Problem::Polynomial(equation) => Ok(equation.clone()),
            // The reader says what stands in the way.
            _ => self.equation.univariate(&self.unknown, &self.values),
        }
    }

    /// The equation with its letters' values put in, of degree 1 up to the limit for lessons.
    pub fn polynomial(&self) -> Result<Poly, Refusal> {
        let f = self.univariate()?.poly;
        check_degree(f.degree())?;
        Ok(f)
    }

    /// Whether the Expand views keep further letters in their coefficients.
    pub fn keeps_letters(&self) -> bool {
        self.choice("letters", &["keep", "values"]) == Some(0)
    }

    /// The letter in whose powers the Expand views write the roots.
    pub fn main_letter(&self) -> Option<Letter> {
        let other = |name: &str| {
            Letter::from_name(name).filter(|letter| {
                *letter != self.unknown && self.equation.letters().contains(letter)
            })
        };
        self.option("main", other)
            .or_else(|| other("ε").filter(|_| self.keeps_letters()))
            .or_else(|| self.equation.main_letter(&self.unknown))
    }

    /// The main letter and the equation in it and the unknown; `None` without a second letter.
    pub fn bivariate(&self) -> Result<Option<(Letter, Bivariate)>, Refusal> {
        let Some(main) = self.main_letter() else {
            return Ok(None);
        };
        let terms = self
            .equation
            .bivariate(&self.unknown, &main, &self.values)?;
        Ok(Some((main, terms)))
    }

    /// Reads an option with `read`, which returns `None` for a bad value.
    pub fn option<T>(&self, key: &str, read: impl FnOnce(&str) -> Option<T>) -> Option<T> {
        let value = read(self.options.get(key)?);
        if value.is_none() {
            self.reject(key);
        }
        value
    }

    pub fn number(&self, key: &str) -> Option<Rat> {
        self.option(key, |text| {
            (text.len() <= OPTION_BITS).then_some(())?;
            text.parse().ok().filter(|x: &Rat| x.bits() <= OPTION_BITS)
        })
    }

    pub fn nonzero(&self, key: &str) -> Option<Rat> {
        let number = self.number(key)?;
        self.option(key, |_| (!number.is_zero()).then_some(number))
    }

    pub fn count(&self, key: &str, range: RangeInclusive<usize>) -> Option<usize> {
        self.option(key, |text| {
            text.trim().parse().ok().filter(|n| range.contains(n))
        })
    }

    /// The position of the value among `values`.
    pub fn choice(&self, key: &str, values: &[&str]) -> Option<usize> {
        self.option(key, |text| values.iter().position(|value| *value == text))
    }

    /// Records that an option's value cannot be used.
    pub fn reject(&self, key: &str) {
        let mut rejected = self.rejected.borrow_mut();
        if !rejected.iter().any(|known| known == key) {
            rejected.push(key.to_owned());
        }
    }

    /// The keys whose values could not be used.
    pub fn rejected(&self) -> Vec<String> {
        self.rejected.borrow().clone()
    }
}

fn check_degree(degree: usize) -> Result<(), Refusal> {
    if degree > limits::LESSON_DEGREE {
        return Err(Refusal::new(prose!(
            "The steps are shown up to degree {}, and this equation has degree {}. Its roots are still listed.",
            limits::LESSON_DEGREE,
            degree
        )));
    }
    Ok(())
}

pub(super) fn spelled(letter: &Letter) -> String {
    let name = letter.tex();
    // Braces let a lesson add a subscript of its own to a letter that has one.
    if name.contains('_') {
        format!("{{{name}}} ")
    } else {
        name + " "
    }
}
