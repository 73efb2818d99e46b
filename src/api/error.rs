//! Why a question has no answer.

use std::fmt;
use std::ops::Range;

use crate::lessons::Refusal;
use crate::notation::InputError;

/// Suggested texts longer than this are left out of a printed message.
const LONGEST_SUGGESTION: usize = 200;

/// Why a question has no answer, in whole sentences for the person who asked it.
///
/// `{}` prints the message. `{:#}` also marks the faulty place in the text, and lists texts that
/// would mend it.
///
/// ```
/// let error = subtangent::parse("x^2 + ) 1").unwrap_err();
/// assert_eq!(error.span(), Some(4..5));
/// assert!(format!("{error:#}").contains("x^2 + ) 1\n        ^"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Details {
    message: String,
    span: Option<Range<usize>>,
    /// The text before, at and after the span.
    excerpt: Option<[String; 3]>,
    suggestions: Vec<String>,
    key: Option<String>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Error {
        Error(Box::new(Details {
            message: message.into(),
            ..Details::default()
        }))
    }

    pub(crate) fn in_text(error: &InputError, text: &str) -> Error {
        Error(Box::new(Details {
            message: error.message(),
            span: error.span(),
            excerpt: error.excerpt(text),
            suggestions: error.suggestions(),
            key: None,
        }))
    }

    pub(crate) fn bad_value(key: &str) -> Error {
        let message = format!("The value of “{key}” cannot be used with this equation.");
        let mut error = Error::new(message);
        error.0.key = Some(key.to_owned());
        error
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub(crate) fn in_json(error: serde_json::Error) -> Error {
        Error::new(format!("The result cannot be written as JSON: {error}."))
    }

    pub(crate) fn refused(refusal: Refusal) -> Error {
        Error::new(refusal.reason.to_text())
    }

    /// The bytes of the text that are at fault, if the text is.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// Whole texts to try in place of the faulty one, the likeliest first.
    pub fn suggestions(&self) -> &[String] {
        &self.0.suggestions
    }

    /// The key whose value cannot be used, if that is the fault.
    pub fn key(&self) -> Option<&str> {
        self.0.key.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)?;
        if !f.alternate() {
            return Ok(());
        }
        if let Some([before, place, after]) = &self.0.excerpt {
            let indent = " ".repeat(before.chars().count());
            let marks = "^".repeat(place.chars().count().max(1));
            write!(f, "\n    {before}{place}{after}\n    {indent}{marks}")?;
        }
        let short = |text: &&String| text.len() < LONGEST_SUGGESTION;
        (self.0.suggestions.iter().filter(short)).try_for_each(|text| write!(f, "\nTry: {text}"))
    }
}

impl std::error::Error for Error {}
