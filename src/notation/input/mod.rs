//! Text to equation. `parser/mod.rs` opens with the grammar.
//!
//! The text passes through `glyphs` (one spelling for each character), `wrapping` (what surrounds
//! a pasted equation), `lexer`, `label`, `naming` (capitals), `constants` (e, i) and `parser`, or
//! else through `list`. `expand` multiplies the tree out once the letters have their roles, with
//! the work that `forecast` allows it, and `clearing` drops the excluded values. What is no
//! polynomial with rational coefficients goes to `sides` instead.
//! Where two readings are likely, none is chosen: the error offers both.

mod budget;
mod cause;
mod clearing;
mod constants;
mod decode;
mod equation;
mod error;
mod expand;
mod forecast;
mod functions;
mod glyphs;
mod label;
mod letter;
mod lexer;
mod list;
mod naming;
mod note;
mod numeral;
mod parser;
mod reading;
mod reserved;
mod sides;
mod sparse;
#[cfg(test)]
mod tests;
mod tree;
mod words;
mod wrapping;

pub use decode::decode;
pub use equation::{Equation, Form, Univariate};
pub use error::InputError;
pub(super) use functions::Function;
pub use letter::Letter;
pub use note::{Choices, Note};
pub use sides::Sides;

use super::limits;
use error::Cause;
use label::Label;

/// Reads an equation. Nothing is multiplied out yet, so the time is linear in the text.
pub fn parse(text: &str) -> Result<Equation, InputError> {
    parse_with(text, Choices::default())
}

/// The same, with what the user has said about the letters.
pub fn parse_with(text: &str, choices: Choices) -> Result<Equation, InputError> {
    if text.len() > limits::TEXT_BYTES {
        return Err(Cause::TextLimit.into());
    }
    let mut glyphs = glyphs::of(text);
    let (core, asked) = wrapping::strip(&mut glyphs);
    if let Some(polynomial) = list::polynomial(text, core)? {
        return Ok(Equation::new(
            (polynomial, None),
            vec![Letter::new('x', "")],
            None,
            Label::default(),
        ));
    }
    let (mut tokens, mut letters) = lexer::tokens(text, core, &mut numeral::Marks::default())?;
    drop(glyphs);
    // A letter that the text asks for is no label.
    let unknown = asked.as_ref().or(choices.unknown);
    let label = label::take(text, &mut tokens, &letters, Choices { unknown, ..choices })?;
    naming::settle(text, &mut tokens, &mut letters)?;
    reserved::check_derivatives(&tokens, &letters)?;
    let notes = constants::settle(&mut tokens, &mut letters, choices);
    let sides = parser::sides(text, &mut tokens, &letters)?;
    reserved::check_powers_of_ten(text, &tokens, &letters)?;
    drop(tokens);
    if letters.is_empty() {
        return Err(InputError::from(Cause::NoUnknown).unfinished(sides.1.is_none()));
    }
    Ok(Equation::new(sides, letters, asked, label).noting(notes))
}
