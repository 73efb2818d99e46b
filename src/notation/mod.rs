//! Text to equation, and mathematics to text, LaTeX and MathML.

mod excerpt;
mod input;
pub mod limits;
mod typeset;

pub use input::{
    Choices, Equation, InputError, Letter, Note, Univariate, decode, parse, parse_with,
};
pub use typeset::{LATEX_MACROS, Tex, tex};
pub(crate) use typeset::{math, prose};
