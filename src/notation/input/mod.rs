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
mod fraction;
mod functions;
mod glyphs;
mod habits;
mod label;
mod layout;
mod letter;
mod lexer;
mod list;
mod names;
mod naming;
mod note;
mod numeral;
mod parser;
mod reading;
mod relation;
mod reserved;
mod sides;
mod sparse;
mod statements;
#[cfg(test)]
mod tests;
mod tree;
mod words;
mod wrapping;

pub use decode::decode;
pub use equation::{Equation, Form, Univariate};
pub use error::InputError;
pub use fraction::Fraction;
pub(super) use functions::Function;
pub use letter::Letter;
pub use note::{Choices, Note};
pub use relation::{Comparison, Goal, Objective, Relation};
pub use sides::Sides;

use super::{limits, prose};
use error::Cause;
use label::Label;
use lexer::Gap;
use names::Names;
use numeral::Marks;
use wrapping::Wrapping;

/// A longer offer is not read on trial, so that a refusal stays quick.
const CHECKED_OFFER_BYTES: usize = 10_000;

/// Reads an equation. Nothing is multiplied out yet, so the time is linear in the text.
pub fn parse(text: &str) -> Result<Equation, InputError> {
    parse_with(text, Choices::default())
}

/// The same, with what the user has said about the letters.
pub fn parse_with(text: &str, choices: Choices) -> Result<Equation, InputError> {
    // An offer must lead somewhere: to an equation, or to the next question.
    let leads_on = |offer: &str| {
        offer.len() > CHECKED_OFFER_BYTES
            || read(offer, choices)
                .err()
                .is_none_or(|next| !next.suggestions().is_empty())
    };
    read(text, choices).map_err(|error| error.retaining_suggestions(&leads_on))
}

fn read(text: &str, choices: Choices) -> Result<Equation, InputError> {
    if text.len() > limits::TEXT_BYTES {
        return Err(Cause::TextLimit.into());
    }
    layout::check_raised_line(text)?;
    let mut glyphs = glyphs::of(text);
    let (core, wrapping) = wrapping::strip(text, &mut glyphs)?;
    let Wrapping {
        mut unknowns,
        is_list,
        goal,
        mut notes,
        lowest_first,
        is_formula,
    } = wrapping;
    if let Some(polynomial) = list::polynomial(text, core, lowest_first)? {
        // In a row of a spreadsheet it would mark an empty last cell.
        if text.trim_end().ends_with([',', ';']) && core[core.len() - 1].c.is_ascii_digit() {
            notes.push(Note::saying(
                "No coefficient is taken to follow the last separator.".into(),
            ));
        }
        let letters = vec![unknowns.pop().unwrap_or_else(|| Letter::new('x', ""))];
        return Ok(
            Equation::new((polynomial, None), letters, Vec::new(), Label::default()).noting(notes),
        );
    }
    layout::check_cells(text, core)?;
    let names = Names::of(core, is_formula);
    let (mut tokens, mut letters) = lexer::tokens(text, core, &mut Marks::default(), &names)?;
    drop(glyphs);
    // A letter that the text asks for is no label.
    let choices = Choices {
        unknown: unknowns.first().or(choices.unknown),
        ..choices
    };
    let are_several = statements::are_several(&tokens, is_list);
    let label = if are_several {
        statements::drop_objective_name(&mut tokens);
        statements::take_label(text, &mut tokens, &letters, choices)?
    } else {
        label::take(text, &mut tokens, &letters, choices)?
    };
    notes.extend(naming::settle(text, &mut tokens, &mut letters)?);
    reserved::check_derivatives(&tokens, &letters)?;
    habits::check_flat_powers(text, &tokens, &letters)?;
    habits::check_x_for_times(text, &tokens, &letters, choices)?;
    notes.extend(constants::settle(&mut tokens, &mut letters, choices));
    reserved::check_powers_of_ten(text, &tokens, &letters)?;
    for absent in unknowns.iter().filter(|letter| !letters.contains(letter)) {
        let message = prose!(
            "The text asks for ${}$, which is not in the equation.",
            absent.tex()
        );
        notes.push(Note::saying(message));
    }
    if are_several {
        let statements = statements::read(text, &mut tokens, &letters, is_list, goal)?;
        if letters.is_empty() {
            return Err(Cause::NoUnknown.into());
        }
        return Ok(Equation::of_several(statements, unknowns, label).noting(notes));
    }
    let sides = parser::sides(text, &mut tokens, &letters)?;
    if letters.is_empty() {
        return Err(InputError::from(Cause::NoUnknown).unfinished(sides.1.is_none()));
    }
    if is_formula && let Some(cell) = names::varying_cell(text, &tokens, &letters) {
        habits::check_spreadsheet_precedence(text, &sides.0)?;
        unknowns = vec![cell];
    }
    if tokens[1..].iter().any(|token| token.gap == Gap::Line) && !text.contains("\\\\") {
        notes.push(Note::saying("The lines are read as one equation.".into()));
    }
    drop(tokens);
    Ok(Equation::new(sides, letters, unknowns, label).noting(notes))
}
