//! What to say of characters that no equation has.

use super::{Cause, Gap, Glyphs, InputError, Lexer, Span, Symbol, quote};
use crate::notation::input::decode::repaired;

impl Lexer<'_> {
    /// Names a character that no equation has.
    pub(super) fn refuse(&self, c: char, next: char) -> InputError {
        let (rest, span, text) = (self.rest(), self.span(1), self.text);
        let tag = rest.run(1 + usize::from(next == '/'), char::is_ascii_alphabetic);
        match (c, next) {
            ('<', _) => Cause::Markup(quote(&rest[..tag].string())).at(self.span(tag)),
            ('≈', _) => self.approximately(1),
            ('±' | '∓', _) => self.plus_or_minus(1),
            ('.', '.') => Cause::Ellipsis.at(self.span(rest.run(0, |&c| c == '.'))),
            ('…' | '⋯', _) => Cause::Ellipsis.at(span),
            ('!', _) => Cause::Factorial.at(span),
            ('_', _) => Cause::Subscript.at(span),
            ('.', _) => Cause::Character(c).at(span).suggest(text, [(span, "*")]),
            (':', ' ')
                if self.tokens.len() <= 2
                    && self.gap == Gap::None
                    && self.glyphs.char(0).is_alphabetic() =>
            {
                let label = self.glyphs[0].span.to(rest[1].span);
                Cause::Character(c).at(span).suggest(text, [(label, "")])
            }
            // Between cells a colon makes a range.
            (':', _) if !self.names.has_cells => {
                Cause::Character(c).at(span).suggest(text, [(span, "/")])
            }
            ('$', _) if self.tokens.is_empty() => Cause::Unclosed(c).at(span).unfinished(true),
            ('#', 'A'..='Z' | '#' | '¡') => {
                let length = rest.run(0, |&c| c.is_alphanumeric() || "#¡/!?".contains(c));
                Cause::Cell(quote(&rest[..length].string())).at(self.span(length))
            }
            ('#', _) if self.gap != Gap::None => self.without_rest(Cause::Comment.at(rest.span())),
            // After % a word is a comment, but a number or a letter may be a modulus.
            ('%', _) if self.gap != Gap::None && self.sees_word(1) => {
                self.without_rest(Cause::Comment.at(rest.span()))
            }
            ('%', _)
                if matches!(self.before(1), Some(Symbol::Number(_))) && self.gap == Gap::None =>
            {
                let is_factor = next.is_alphabetic()
                    || next == '('
                    || (next == ' ' && !self.sees_word(1) && rest.char(2).is_alphabetic());
                let of = if rest.begins("% of ") {
                    Some((self.span(4), "% *"))
                } else {
                    is_factor.then(|| (span.after(), "*"))
                };
                Cause::Percent.at(span).suggest(text, of)
            }
            ('%', _) if !self.tokens.is_empty() => Cause::Percent.at(span),
            _ if let Some(repaired) = repaired(text) => Cause::Garbled
                .at(span)
                .suggest(text, [(Span::new(0, text.len()), &*repaired)]),
            _ => Cause::Character(c).at(span),
        }
    }

    /// Whether three letters or more come next, after `skip` glyphs and any spaces.
    pub(super) fn sees_word(&self, skip: usize) -> bool {
        let rest = self.rest();
        let start = rest.run(skip, |&c| c == ' ');
        rest.run(start, |c| c.is_alphabetic()) > start + 2
    }

    pub(super) fn approximately(&self, length: usize) -> InputError {
        let span = self.span(length);
        Cause::Approximately
            .at(span)
            .suggest(self.text, [(span, "=")])
    }

    pub(super) fn plus_or_minus(&self, length: usize) -> InputError {
        let span = self.span(length);
        Cause::PlusOrMinus
            .at(span)
            .suggest(self.text, [(span, "+")])
            .suggest(self.text, [(span, "-")])
    }

    /// Offers the text up to the last token.
    pub(super) fn without_rest(&self, error: InputError) -> InputError {
        let cut = self
            .tokens
            .last()
            .map(|last| Span::new(last.span.end(), self.rest().span().end()));
        error.suggest(self.text, cut.map(|cut| (cut, "")))
    }
}
