//! Decides whether e, i and Python's j are constants or letters.

use super::Letter;
use super::lexer::{Gap, Symbol, Token};
use super::naming::{index_of, places, renumber};
use super::note::{Choices, Note};
use super::tree::Constant;
use crate::algebra::Rat;
use crate::notation::{Tex, prose};

/// Turns the letters that stand for constants into constants, and says so where a letter may
/// have been meant.
pub fn settle(tokens: &mut [Token], letters: &mut Vec<Letter>, choices: Choices) -> Vec<Note> {
    let (mut notes, mut constants) = (Vec::new(), Vec::new());
    for (index, letter) in letters.iter().enumerate() {
        let (name, constant, meaning) = match letter.bare() {
            Some(name @ ('e' | 'E')) => (name, Constant::E, "Euler's number"),
            Some(name @ ('i' | 'I' | 'j')) => (name, Constant::I, "the imaginary unit"),
            _ => continue,
        };
        let is_base = constant == Constant::E && is_exponential(tokens, index);
        // A value left over from another equation must not spoil e^x.
        if is_base && name == 'e' {
            constants.push((index, constant));
        } else if !is_base && is_plainly_a_letter(name, index, tokens, letters) {
            continue;
        } else if choices.mention(letter) {
            let caption = prose!("Make ${name}$ {meaning}");
            notes.push(Note::saying(Tex::default()).switching(caption, letter, None));
        } else {
            let note = Note::saying(prose!("${name}$ is taken as {meaning}."));
            notes.push(note.switching(prose!("Make ${name}$ a letter"), letter, Some(Rat::one())));
            constants.push((index, constant));
        }
    }
    for token in tokens.iter_mut() {
        if let Some(&(_, constant)) = constants
            .iter()
            .find(|found| token.letter() == Some(found.0))
        {
            token.symbol = Symbol::Constant(constant);
        }
    }
    renumber(tokens, letters);
    notes
}

fn is_plainly_a_letter(name: char, index: usize, tokens: &[Token], letters: &[Letter]) -> bool {
    let has = |name: char| index_of(letters, name).is_some();
    let neighbour = |step: i8| has(char::from((name as u8).wrapping_add_signed(step)));
    // Programs that write E and I for the constants seldom have other capitals.
    let is_capital = |letter: &Letter| letter.name().starts_with(char::is_uppercase);
    let among_capitals = letters
        .iter()
        .any(|other| is_capital(other) && !other.may_be_constant());
    // As in E = mc².
    let defined = tokens[0].letter() == Some(index)
        && tokens
            .get(1)
            .is_some_and(|token| token.symbol == Symbol::Equals);
    letters.len() == 1
        || match name {
            // Kepler's equation has both E and e.
            'e' => neighbour(-1) || neighbour(1) || has('E'),
            'E' => defined || among_capitals || has('e') || is_argument(tokens, index),
            'i' => neighbour(-1) && neighbour(-2),
            'I' => defined || among_capitals || has('i'),
            _ => {
                let ends_number = |pair: &&[Token]| {
                    matches!(pair[0].symbol, Symbol::Number(_))
                        && (pair[1].letter(), pair[1].gap) == (Some(index), Gap::None)
                };
                tokens.windows(2).filter(ends_number).count() < places(tokens, index).count()
            }
        }
}

/// Whether the letter directly follows a function's name or its bracket, as in `sin E`.
fn is_argument(tokens: &[Token], index: usize) -> bool {
    let mut after_name = false;
    tokens.iter().any(|token| {
        let found = after_name && token.letter() == Some(index);
        after_name = match token.symbol {
            Symbol::Call(_) => true,
            Symbol::Open(_) => after_name,
            _ => false,
        };
        found
    })
}

/// Whether the letter `base` is anywhere raised to a power that holds a letter.
fn is_exponential(tokens: &[Token], base: usize) -> bool {
    // The brackets that are open in the exponent being read.
    let mut depth: Option<usize> = None;
    for pair in tokens.windows(2) {
        depth = match (depth, &pair[1].symbol) {
            (None, Symbol::Caret) if pair[0].letter() == Some(base) => Some(0),
            (Some(_), Symbol::Letter(_)) => return true,
            (Some(depth), Symbol::Open(_)) => Some(depth + 1),
            (Some(depth @ 2..), Symbol::Close(_)) => Some(depth - 1),
            (Some(0), Symbol::Number(_) | Symbol::Constant(_)) | (_, Symbol::Close(_)) => None,
            _ => depth,
        };
    }
    false
}
