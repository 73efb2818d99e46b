//! What the parser says when the grammar fails.

use super::{Cause, Gap, InputError, Parser, Span, Symbol, Token, closing};

/// How a message speaks of a token.
fn name(symbol: &Symbol) -> String {
    String::from(match symbol {
        Symbol::Plus => "the plus sign",
        Symbol::Minus => "the minus sign",
        Symbol::Times => "the multiplication sign",
        Symbol::Slash | Symbol::Over => "the division sign",
        Symbol::Caret => "the power sign",
        Symbol::Equals => "the equals sign",
        Symbol::Comma => "the comma",
        Symbol::Open(_) => "the opening bracket",
        Symbol::Close(_) => "the closing bracket",
        Symbol::Sqrt | Symbol::Root(_) => "the root sign",
        Symbol::Call(_) => "the function’s name",
        Symbol::Base => "the underscore",
        _ => "this part of the formula",
    })
}

/// Refuses a number with a comma between two signs, as in `x+y=1,2x-y=3`.
pub fn check_parting_commas(text: &str, between: &[Token]) -> Result<(), InputError> {
    let comma = |token: &Token| {
        let typed = &text[token.span.range()];
        let at = token.span.start()
            + typed
                .find(',')
                .filter(|_| matches!(token.symbol, Symbol::Number(_)) && !typed.contains('{'))?;
        Some(Span::new(at, at + 1))
    };
    let Some(comma) = between.iter().find_map(comma) else {
        return Ok(());
    };
    let error = Cause::PartingComma.at(comma).suggest(text, [(comma, "; ")]);
    Err(error.suggest(text, [(comma, ".")]))
}

impl Parser<'_> {
    /// A number or a letter should come next, and does not.
    pub(super) fn missing(&self) -> InputError {
        let before = self.at.checked_sub(1).map(|k| &self.tokens[k]);
        match (before, self.peek(0)) {
            (_, Some(Symbol::Prime)) | (None, Some(Symbol::Close(_))) => self.stray(),
            (
                None
                | Some(Token {
                    symbol: Symbol::Open(_),
                    ..
                }),
                Some(next),
            ) if !matches!(next, Symbol::Close(_)) => {
                Cause::MissingBefore(name(next)).at(self.span())
            }
            (
                Some(Token {
                    symbol: Symbol::Close(_),
                    span,
                    ..
                }),
                next,
            ) => Cause::MissingAfter(name(&Symbol::Frac))
                .at(*span)
                .unfinished(next.is_none()),
            (Some(before), next) => {
                let at_end = matches!(next, None | Some(Symbol::Close(_) | Symbol::Equals));
                Cause::MissingAfter(name(&before.symbol))
                    .at(before.span)
                    .unfinished(at_end)
            }
            (None, _) => Cause::Empty.into(),
        }
    }

    /// A sum has ended, and what comes next cannot follow it.
    pub(super) fn stray(&self) -> InputError {
        let (span, text) = (self.span(), self.text);
        match (self.peek(0), self.open.last()) {
            (
                None | Some(Symbol::Equals | Symbol::Compare(_) | Symbol::Separator),
                Some(&(bracket, open)),
            ) => {
                let closers: String = self
                    .open
                    .iter()
                    .rev()
                    .map(|&(bracket, _)| closing(bracket))
                    .collect();
                let error = Cause::Unclosed(bracket).at(open).unfinished(true);
                error.suggest(text, [(self.since(open).after(), &*closers)])
            }
            (Some(&Symbol::Close(shape)), Some(&(bracket, _))) => {
                let error = Cause::Mismatched(bracket, closing(shape)).at(span);
                error.suggest(text, [(span, &*closing(bracket).to_string())])
            }
            (Some(&Symbol::Close(shape)), None) => Cause::Unopened(closing(shape))
                .at(span)
                .suggest(text, [(span, "")]),
            (Some(Symbol::Equals), None) => {
                let first = self
                    .tokens
                    .iter()
                    .position(|token| token.symbol == Symbol::Equals)
                    .unwrap_or(0);
                if self.tokens[first..self.at]
                    .iter()
                    .any(|token| token.gap == Gap::Line)
                {
                    return Cause::SeveralEquations.at(span);
                }
                let parting = check_parting_commas(text, &self.tokens[first..self.at]);
                parting
                    .err()
                    .unwrap_or_else(|| Cause::SecondEquals.at(span))
            }
            (Some(Symbol::Prime), _) => Cause::Derivative.at(span),
            (Some(Symbol::Comma), _) => Cause::Comma.at(span),
            (Some(Symbol::Goal(_)), _) => Cause::Objective.at(span),
            _ => Cause::Command("over".into()).at(span),
        }
    }
}
