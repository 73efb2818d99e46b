//! The library's public face, on which the command is built too. Numbers cross it as text, so that
//! no type of the engine becomes a promise.

mod answer;
mod error;
mod handout;
mod lesson;
mod roots;
mod series;
mod several;

pub use answer::{Answer, ComplexRoot, Number, Range, RealRoot, Searched, Undecided};
pub use error::Error;
pub use handout::Handout;
pub use lesson::{Figure, Lesson};
pub use series::{Series, SeriesRoot, SeriesTerm};
pub use several::{Optimum, Point, Region};

use std::fmt::Display;

use crate::algebra::Sorting;
use crate::lessons::{Request, VIEWS};
use crate::link::Link;
use crate::notation;

/// Reads an equation, written as in the page's box.
///
/// ```
/// let question = subtangent::parse("x^3 = 2x + 5")?;
/// assert_eq!(question.reading()?, "x³ = 2x + 5");
/// # Ok::<(), subtangent::Error>(())
/// ```
pub fn parse(text: &str) -> Result<Question, Error> {
    let question = Question::new(text);
    question.reading()?;
    Ok(question)
}

/// The text of a file, which may be in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    notation::decode(bytes).map_err(|error| Error::in_text(&error, ""))
}

/// The name of each view, with a line on what it shows.
pub fn views() -> impl Iterator<Item = (&'static str, &'static str)> {
    VIEWS.iter().map(|view| (view.name, view.summary))
}

/// An equation with the choices that go with it. A choice is checked when the question is answered.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    text: String,
    keys: Vec<(String, String)>,
}

impl Question {
    /// Unlike [`parse`], this does not read the text yet, since a choice can change its reading: a
    /// value for `e` makes that a letter.
    pub fn new(text: &str) -> Question {
        Question {
            text: text.to_owned(),
            keys: Vec::new(),
        }
    }

    /// Sets any key of a link, such as `root`. The manual's page on links lists them.
    #[must_use]
    pub fn set(mut self, key: &str, value: impl Display) -> Question {
        self.keys.push((key.to_owned(), value.to_string()));
        self
    }

    /// Asks for this many significant digits, from 1 to 100,000, in place of 12.
    #[must_use]
    pub fn digits(self, digits: usize) -> Question {
        self.set("digits", digits)
    }

    /// Solves for this letter.
    #[must_use]
    pub fn unknown(self, letter: &str) -> Question {
        self.set("unknown", letter)
    }

    /// Gives a letter an exact value, such as `3`, `0.1` or `"1/3"`, in place of 1.
    ///
    /// ```
    /// let answer = subtangent::parse("q x = 2")?.letter("q", "1/3").solve()?;
    /// assert_eq!(answer.real[0].exact.as_deref(), Some("6"));
    /// # Ok::<(), subtangent::Error>(())
    /// ```
    #[must_use]
    pub fn letter(self, letter: &str, value: impl Display) -> Question {
        self.set(&format!("let.{letter}"), value)
    }

    /// Searches this closed interval, if the equation is not a polynomial.
    #[must_use]
    pub fn between(self, lower: impl Display, upper: impl Display) -> Question {
        self.set("between", format_args!("{lower},{upper}"))
    }

    /// The equation as it is read, with its unknown and the values of its other letters.
    pub fn reading(&self) -> Result<String, Error> {
        let (_, request) = self.request(VIEWS[0].name)?;
        Ok(request.heading(None).to_text())
    }

    /// The state that the page would have in this view, and what it would ask of a lesson.
    fn request(&self, view: &str) -> Result<(Link, Request), Error> {
        let mut link = Link::default();
        link.retype(&self.text);
        link.set("view", view).ok_or_else(|| {
            let names: Vec<&str> = views().map(|(name, _)| name).collect();
            let names = names.join(", ");
            Error::new(format!("“{view}” is not a view. The views are {names}."))
        })?;
        let mut keys: Vec<_> = self.keys.iter().collect();
        keys.order_by_key(|(key, _)| Link::precedence(key));
        for (key, value) in keys {
            if !link.knows(key) {
                let message = format!("“{key}” is not a key of the view {view}.");
                return Err(Error::new(message));
            }
            link.set(key, value).ok_or_else(|| Error::bad_value(key))?;
        }
        let request = Request::new(&link.settings);
        let request = request.map_err(|error| Error::in_text(&error, &link.settings.text))?;
        Ok((link, request))
    }
}

/// Fails on the first option that a method could not use, where the page would only give a notice.
fn check_options(request: &Request) -> Result<(), Error> {
    let rejected = request.rejected();
    rejected
        .first()
        .map_or(Ok(()), |key| Err(Error::bad_value(key)))
}
