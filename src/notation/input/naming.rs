//! Decides what the letters are: a stray capital, or really letters.

use super::error::{Cause, InputError};
use super::lexer::{Symbol, Token};
use super::tree::Span;
use super::{Letter, Note};
use crate::notation::prose;

/// The places of a letter in the text.
pub fn places(tokens: &[Token], index: usize) -> impl Iterator<Item = Span> {
    let is_it = move |token: &&Token| matches!(token.symbol, Symbol::Letter(k) if k == index);
    tokens.iter().filter(is_it).map(|token| token.span)
}

pub fn index_of(letters: &[Letter], name: char) -> Option<usize> {
    letters
        .iter()
        .position(|letter| letter.bare() == Some(name))
}

/// Undoes a phone's capital, and renumbers the letters that are left in the order of the alphabet.
pub fn settle(
    text: &str,
    tokens: &mut [Token],
    letters: &mut Vec<Letter>,
) -> Result<Option<Note>, InputError> {
    let mut note = None;
    renumber(tokens, letters);
    let first = tokens
        .iter()
        .position(|token| matches!(token.symbol, Symbol::Letter(_)));
    let opens = |token: &Token| matches!(token.symbol, Symbol::Open(_) | Symbol::Minus);
    if let Some(first) = first
        && let Symbol::Letter(capital) = tokens[first].symbol
        && let Some(c) = letters[capital].bare().filter(|c| c.is_uppercase())
        && let Some(small) = c.to_lowercase().next().and_then(|c| index_of(letters, c))
        && places(tokens, capital).count() == 1
        && (matches!(c, 'X' | 'Y')
            || (small == letters.len() - 1
                && index_of(letters, 'x').is_none()
                && tokens[..first].iter().all(opens)))
    {
        // In R² + r² and V = v² the capital may well be meant.
        let defined = tokens
            .get(first + 1)
            .is_some_and(|next| next.symbol == Symbol::Equals);
        let twin = (0..tokens.len()).any(|k| {
            tokens[k].symbol == Symbol::Letter(small)
                && exponent(tokens, k).is_some_and(|n| Some(n) == exponent(tokens, first))
        });
        if !matches!(c, 'X' | 'Y') && (defined || twin) {
            let span = tokens[first].span;
            let error = Cause::BothCases(c)
                .at(span)
                .suggest(text, [(span, letters[small].name())]);
            return Err(error.suggest(text, [(span.after(), "_{0}")]));
        }
        let (typed, taken) = (letters[capital].tex(), letters[small].tex());
        note = Some(Note::saying(prose!(
            "The capital ${typed}$ is taken as ${taken}$."
        )));
        tokens[first].symbol = Symbol::Letter(small);
        renumber(tokens, letters);
    }
    for (capital, small) in [('X', "x"), ('Y', "y")] {
        if let Some(index) = index_of(letters, capital)
            && letters.iter().any(|letter| letter.name() == small)
            && let Some(span) = places(tokens, index).next()
        {
            let error = Cause::BothCases(capital).at(span);
            return Err(error.suggest(text, places(tokens, index).map(|span| (span, small))));
        }
    }
    Ok(note)
}

/// The number to which the token at `base` is raised.
fn exponent(tokens: &[Token], base: usize) -> Option<&Symbol> {
    let (caret, rest) = tokens[base + 1..].split_first()?;
    let mut symbols = rest.iter().take(2).map(|token| &token.symbol);
    symbols.find(|symbol| caret.symbol == Symbol::Caret && matches!(symbol, Symbol::Number(_)))
}

/// Drops the letters that no token names, and numbers the rest in the order of the alphabet.
pub fn renumber(tokens: &mut [Token], letters: &mut Vec<Letter>) {
    let mut used = vec![false; letters.len()];
    for token in &*tokens {
        if let Symbol::Letter(index) = token.symbol {
            used[index] = true;
        }
    }
    let old = std::mem::take(letters);
    for (letter, _) in old.iter().zip(used).filter(|(_, used)| *used) {
        letters.insert(
            letters.partition_point(|other| other < letter),
            letter.clone(),
        );
    }
    let new: Vec<_> = old
        .iter()
        .map(|letter| letters.partition_point(|other| other < letter))
        .collect();
    for token in tokens {
        if let Symbol::Letter(index) = &mut token.symbol {
            *index = new[*index];
        }
    }
}
