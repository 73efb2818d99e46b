//! Text to equation, and mathematics to text, LaTeX and MathML.

mod excerpt;
pub mod expression;
mod input;
pub mod limits;
mod typeset;

#[cfg(any(test, fuzzing))]
pub use input::Sides;
pub use input::{
    Choices, Comparison, Equation, Form, Fraction, Goal, InputError, Letter, Note, Objective,
    Relation, Univariate, decode, parse, parse_with,
};
pub use typeset::{LATEX_MACROS, Tex, tex};
pub(crate) use typeset::{math, prose};
