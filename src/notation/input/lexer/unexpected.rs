//! What to say of characters and words that no equation has.

use super::{Cause, Gap, Glyphs, InputError, Lexer, Span, letter, quote};
use crate::notation::input::decode::repaired;
use crate::notation::input::functions;
use crate::notation::input::glyphs::is_space;

impl Lexer<'_> {
    /// Names a character that no equation has.
    pub(super) fn refuse(&self, c: char, next: char) -> InputError {
        let (rest, span, text) = (self.rest(), self.span(1), self.text);
        let tag = rest.run(1 + usize::from(next == '/'), char::is_ascii_alphabetic);
        match (c, next) {
            ('<', _) if tag > 2 && rest.iter().any(|glyph| glyph.c == '>') => {
                Cause::Markup(quote(&rest[..tag].string())).at(self.span(tag))
            }
            ('<' | '>' | '!' | '~', '=') | ('<', '>') => self.inequality(2),
            ('<' | '>' | '≤' | '≥' | '≠' | '⩽' | '⩾' | '≦' | '≧' | '≈', _) => {
                self.inequality(1)
            }
            ('±' | '∓', _) => self.plus_or_minus(1),
            ('.', '.') => Cause::Ellipsis.at(self.span(rest.run(0, |&c| c == '.'))),
            ('…' | '⋯', _) => Cause::Ellipsis.at(span),
            ('!', _) => Cause::Factorial.at(span),
            ('_', _) => Cause::Subscript.at(span),
            (';', _) => Cause::SeveralEquations.at(span),
            ('.', _) => Cause::Character(c).at(span).suggest(text, [(span, "*")]),
            (':', _) => Cause::Character(c).at(span).suggest(text, [(span, "/")]),
            ('$', _) if self.tokens.is_empty() => Cause::Unclosed(c).at(span).unfinished(true),
            ('#' | '%', _) if self.gap != Gap::None => {
                self.without_rest(Cause::Comment.at(rest.span()))
            }
            ('%', _) if !self.tokens.is_empty() && !next.is_ascii_alphanumeric() => {
                Cause::Percent.at(span)
            }
            _ if let Some(repaired) = repaired(text) => Cause::Garbled
                .at(span)
                .suggest(text, [(Span::new(0, text.len()), &*repaired)]),
            _ => Cause::Character(c).at(span),
        }
    }

    pub(super) fn inequality(&self, length: usize) -> InputError {
        let span = self.span(length);
        Cause::Inequality.at(span).suggest(self.text, [(span, "=")])
    }

    pub(super) fn plus_or_minus(&self, length: usize) -> InputError {
        let span = self.span(length);
        Cause::PlusOrMinus
            .at(span)
            .suggest(self.text, [(span, "+")])
            .suggest(self.text, [(span, "-")])
    }

    /// The next `length` letters are neither a product nor a known name.
    pub(super) fn unknown_word(&self, length: usize) -> InputError {
        let (rest, span, text) = (self.rest(), self.span(length), self.text);
        let word = rest[..length].string();
        let mut error = Cause::Word(quote(&word)).at(span);
        if length == rest.len() && functions::may_begin(&word) {
            return error.unfinished(true);
        }
        if let Some(greek) = letter::greek(&word) {
            error = error.suggest(text, [(span, &*greek.to_string())]);
        }
        let prose = self.prose_length();
        if prose == 0 {
            let product = length <= 6 && !word.contains(['e', 'i', 'o']);
            let gaps = rest[1..length]
                .iter()
                .map(|glyph| (glyph.span.before(), "*"));
            return error.suggest(text, gaps.filter(|_| product));
        }
        match self.tokens.last() {
            None if prose < rest.len() => error.suggest(text, [(self.span(prose), "")]),
            Some(last) if self.gap != Gap::None && last.symbol.ends_operand() => {
                self.without_rest(error)
            }
            _ => error,
        }
    }

    /// The glyphs in the words that come next, as in `Solve for t: `.
    fn prose_length(&self) -> usize {
        let (rest, mut length) = (self.rest(), 0);
        loop {
            let word = rest.run(length, |c| c.is_alphabetic());
            let end = rest.run(word, |c| ",.:?!".contains(*c));
            let next = rest.run(end, is_space);
            let apart = (next > end || end == rest.len()) && !"+-*/^=".contains(rest.char(next));
            if end < length + 2 || !apart {
                return length;
            }
            length = next;
        }
    }

    /// Offers the text up to the last token.
    fn without_rest(&self, error: InputError) -> InputError {
        let cut = self
            .tokens
            .last()
            .map(|last| Span::new(last.span.end(), self.rest().span().end()));
        error.suggest(self.text, cut.map(|cut| (cut, "")))
    }
}
