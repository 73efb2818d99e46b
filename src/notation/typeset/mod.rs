//! Prose with mathematics in it, set as HTML with MathML, as LaTeX, or as plain text.
//!
//! The source is prose with `*emphasis*` and `$formulas$` in a small part of LaTeX:
//! `^ _ '`, `\frac \sqrt \left \right \text \mathrm \mathbf \overline`, `\begin{cases}`, `\sin \log \operatorname` and the like, the
//! spaces `\, \; \quad`, and the symbols in `symbols.rs`. `\sure{…}` and `\unsure{…}` set certain
//! digits apart from uncertain ones. One tree serves all outputs, figure labels included, and
//! lets each shorten long numbers and break long formulas.

mod latex;
mod mathml;
mod symbols;
#[cfg(test)]
mod tests;
pub mod tex;
mod text;
mod tree;

use serde::{Deserialize, Serialize};

pub use latex::PREAMBLE as LATEX_MACROS;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tex(String);

/// Formats prose: `prose!("So ${x} = {}$.", tex::number(&root))`.
macro_rules! prose {
    ($($argument:tt)*) => { $crate::notation::Tex::from(format!($($argument)*)) };
}

/// Formats one formula, without the dollar signs: `math!("{x}_{{{k}}}")`.
macro_rules! math {
    ($($argument:tt)*) => { $crate::notation::Tex::math(format!($($argument)*)) };
}

pub(crate) use {math, prose};

impl Tex {
    pub fn math(formula: impl AsRef<str>) -> Tex {
        Tex(format!("${}$", formula.as_ref()))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Markup in which every character of the source is escaped. No `span` is inside an element.
    pub fn to_html(&self) -> String {
        mathml::write(&tree::parse(&self.0))
    }

    /// Needs `amsmath`, `amssymb` and [`LATEX_MACROS`].
    pub fn to_latex(&self) -> String {
        latex::write(&tree::parse(&self.0))
    }

    /// Unicode text with every digit.
    pub fn to_text(&self) -> String {
        text::write(&tree::parse(&self.0))
    }

    /// One line of styled text, for a figure.
    pub fn to_spans(&self) -> Vec<text::Span> {
        text::spans(&tree::parse(&self.0))
    }

    /// The first thing in the source that would not be set as its author meant.
    #[cfg(any(test, fuzzing))]
    pub fn fault(&self) -> Option<String> {
        tree::fault(&self.0)
    }
}

impl From<String> for Tex {
    fn from(source: String) -> Tex {
        Tex(source)
    }
}

impl From<&str> for Tex {
    fn from(source: &str) -> Tex {
        Tex(source.to_owned())
    }
}

/// The source, so that one piece of prose can be formatted into another.
impl std::fmt::Display for Tex {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}
