//! The name on the left of `f(x) = …` or `h = …`, which is no part of the equation.

use super::Letter;
use super::error::{Cause, InputError};
use super::lexer::{Gap, Symbol, Token};
use super::naming::places;
use super::note::{Choices, Note};
use crate::algebra::Rat;
use crate::notation::{Tex, prose};

/// What the left side turned out to be.
#[derive(Default)]
pub struct Label {
    /// The unknown that it suggests, as `f(t) =` suggests t.
    pub unknown: Option<Letter>,
    /// A name that stays in the equation only because it has a value.
    pub valued: Option<Letter>,
    pub note: Option<Note>,
}

/// Removes the label and its equals sign from `tokens`, unless `choices` make it a letter.
pub fn take(
    text: &str,
    tokens: &mut Vec<Token>,
    letters: &[Letter],
    choices: Choices,
) -> Result<Label, InputError> {
    let Some(equals) = tokens.iter().position(is_equals) else {
        return Ok(Label::default());
    };
    let (left, right) = (&tokens[..equals], &tokens[equals + 1..]);
    let Some(&Symbol::Letter(name)) = left.first().map(|token| &token.symbol) else {
        return Ok(Label::default());
    };
    if places(right, name).next().is_some() {
        return Ok(Label::default());
    }
    let is_prime = |token: &&Token| token.symbol == Symbol::Prime;
    let primes = left[1..].iter().take_while(is_prime).count();
    let (label, dropped) = match &left[1 + primes..] {
        [] => lone_name(&letters[name], primes > 0, right, letters, choices),
        [argument] if primes == 0 => {
            check_lost_brackets(text, [&left[0], argument], right, letters)?;
            (Label::default(), false)
        }
        call => match arguments(call, name) {
            Some(arguments) => {
                let has_x = letters.iter().any(|letter| letter.name() == "x");
                let label = Label {
                    unknown: (arguments.len() == 1 && !has_x)
                        .then(|| letters[arguments[0]].clone()),
                    ..Label::default()
                };
                (label, true)
            }
            None => (Label::default(), false),
        },
    };
    if dropped && right.is_empty() {
        let error = Cause::MissingAfter("the equals sign".into()).at(tokens[equals].span);
        return Err(error.unfinished(true));
    }
    if dropped {
        tokens.drain(..=equals);
    }
    Ok(label)
}

fn is_equals(token: &Token) -> bool {
    token.symbol == Symbol::Equals
}

/// Decides what `name = right` is, and whether the name is to be dropped.
fn lone_name(
    name: &Letter,
    primed: bool,
    right: &[Token],
    letters: &[Letter],
    choices: Choices,
) -> (Label, bool) {
    let others: Vec<&Letter> = (0..letters.len())
        .filter(|&index| places(right, index).next().is_some())
        .map(|index| &letters[index])
        .collect();
    let is_y = matches!(name.bare(), Some('y' | 'Y'));
    let is_usual = is_y || matches!(name.bare(), Some('f' | 'F' | 'p' | 'P'));
    // In z = 2 + 3i the right side is a number.
    let may_be_number = others.iter().all(|other| other.may_be_constant());
    // A phone may have made t = t² − 1 into T = t² − 1.
    let is_twin = |other: &&Letter| other.name() == name.name().to_lowercase();
    if others.is_empty()
        || matches!(name.bare(), Some('x' | 'X'))
        || (may_be_number && !is_usual && !name.is_word())
        || (primed && !is_usual)
        || others.iter().all(is_twin)
        || (is_y && others.iter().any(is_twin))
    {
        return (Label::default(), false);
    }
    let (mut label, shown) = (Label::default(), name.tex());
    if primed || right.iter().any(is_equals) {
        let shown = if primed { shown + "'" } else { shown };
        let message = prose!("${shown}$ is taken as a label, and is left out.");
        label.note = Some(Note::saying(message));
        return (label, true);
    }
    // A series needs two letters, and y is one of them only where no other can be.
    if choices.in_series && (!is_y || others.len() == 1) {
        label.unknown = is_y.then(|| name.clone());
        return (label, false);
    }
    if choices.mention(name) {
        let back = prose!("Make ${shown}$ a label");
        label.note = Some(Note::saying(Tex::default()).switching(back, name, None));
        label.valued = Some(name.clone());
        return (label, false);
    }
    let note = Note::saying(prose!(
        "${shown}$ is taken as a label, so this solves ${shown} = 0$."
    ));
    // With the value 0 the roots stay where they are.
    let caption = prose!("Make ${shown}$ a letter");
    label.note = Some(note.switching(caption, name, Some(Rat::zero())));
    (label, true)
}

/// The letters of `(x, a)`, if the tokens are such a list and `name` is not in it.
fn arguments(call: &[Token], name: usize) -> Option<Vec<usize>> {
    let [open, list @ .., close] = call else {
        return None;
    };
    let &Symbol::Open(bracket @ ('(' | '[')) = &open.symbol else {
        return None;
    };
    (close.symbol == Symbol::Close(bracket)).then_some(())?;
    let letter = |entry: &[Token]| match entry {
        [only] => only.letter().filter(|&index| index != name),
        _ => None,
    };
    let entries = list.split(|token| token.symbol == Symbol::Comma);
    entries.map(letter).collect()
}

/// Refuses `fx = x^2 - 4`, which is more often f(x) than f times x.
fn check_lost_brackets(
    text: &str,
    [name, argument]: [&Token; 2],
    right: &[Token],
    letters: &[Letter],
) -> Result<(), InputError> {
    let (Some(function), Some(variable)) = (name.letter(), argument.letter()) else {
        return Ok(());
    };
    if !matches!(letters[function].bare(), Some('f' | 'g'))
        || letters.len() > 2
        || argument.gap != Gap::None
        || places(right, variable).next().is_none()
    {
        return Ok(());
    }
    let (span, inner) = (name.span.to(argument.span), argument.span);
    Err(Cause::NameOrProduct(text[span.range()].into())
        .at(span)
        .suggest(text, [(inner.before(), "("), (inner.after(), ")")])
        .suggest(text, [(inner.before(), "*")]))
}
