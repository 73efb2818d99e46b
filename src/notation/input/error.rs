//! A refusal, with its place in the text and the texts that would mend it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

pub use super::cause::{Cause, quote};
use super::tree::Span;
use crate::notation::limits;

impl Cause {
    pub fn at(self, span: Span) -> InputError {
        let mut error = InputError::from(self);
        error.0.span = Some(span);
        error
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct InputError(Box<Details>);

/// Boxed, because every frame of the recursive parser holds several results.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Details {
    cause: Cause,
    span: Option<Span>,
    /// The letters' values that have a part in it, as in `a = 1`.
    values: String,
    suggestions: Vec<String>,
    unfinished: bool,
}

impl From<Cause> for InputError {
    fn from(cause: Cause) -> InputError {
        InputError(Box::new(Details {
            cause,
            span: None,
            values: String::new(),
            suggestions: Vec::new(),
            unfinished: false,
        }))
    }
}

impl InputError {
    /// A refusal of the whole text, in the words of a later stage.
    pub fn said(message: String) -> InputError {
        Cause::Said(message).into()
    }

    /// The refusal of one equation, as that of the system to which it belongs.
    pub fn in_system(mut self) -> InputError {
        if self.0.cause.is_beyond_polynomials() {
            self.0.cause = Cause::SystemBeyondPolynomials;
            self.0.suggestions.clear();
        }
        self
    }

    /// Plain text, never markup; it may quote the input.
    pub fn message(&self) -> String {
        let message = self.0.cause.message();
        if self.0.values.is_empty() {
            return message;
        }
        let (first, rest) = message.split_at(1);
        format!(
            "With {}, {}{rest}",
            self.0.values,
            first.to_ascii_lowercase()
        )
    }

    /// Bytes of the original text, on character boundaries.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.map(Span::range)
    }

    /// Whole texts to put in the place of the input, the likeliest first.
    pub fn suggestions(&self) -> Vec<String> {
        self.0.suggestions.clone()
    }

    /// Whether the user is probably still typing.
    pub fn is_unfinished(&self) -> bool {
        self.0.unfinished
    }

    pub(super) fn cause(&self) -> &Cause {
        &self.0.cause
    }

    pub(super) fn place(&self) -> Option<Span> {
        self.0.span
    }

    pub(super) fn unfinished(mut self, unfinished: bool) -> InputError {
        self.0.unfinished = unfinished;
        self
    }

    pub(super) fn retaining_suggestions(mut self, keep: &dyn Fn(&str) -> bool) -> InputError {
        self.0.suggestions.retain(|text| keep(text));
        self
    }

    pub(super) fn with_values(mut self, values: String) -> InputError {
        self.0.values = values;
        self
    }

    /// Offers `text` with each span replaced. The spans ascend.
    pub(super) fn suggest<'a>(
        self,
        text: &str,
        edits: impl IntoIterator<Item = (Span, &'a str)>,
    ) -> InputError {
        self.with_edits(text, &mut edits.into_iter())
    }

    fn with_edits(
        mut self,
        text: &str,
        edits: &mut dyn Iterator<Item = (Span, &str)>,
    ) -> InputError {
        let (mut mended, mut copied) = (String::new(), 0);
        for (span, with) in edits {
            mended.push_str(&text[copied..span.start().max(copied)]);
            mended.push_str(with);
            copied = copied.max(span.end());
        }
        mended.push_str(&text[copied..]);
        if mended != text && mended.len() <= limits::TEXT_BYTES {
            self.0.suggestions.push(mended);
        }
        self
    }
}
