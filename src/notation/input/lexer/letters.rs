//! Letters, their subscripts, and runs of letters.

use super::calls::opens_call;
use super::{Cause, Constant, Gap, Glyphs, InputError, Letter, Lexed, Lexer, Span, Symbol, letter};
use crate::notation::input::glyphs::is_space;
use crate::notation::input::words::{self, Piece, Word};
use crate::notation::limits;

/// What may stand before the letters of a subscript.
const OPENINGS: [&str; 4] = ["{", "(", "\\text{", "\\mathrm{"];

impl Lexer<'_> {
    /// A letter spelled by `length` glyphs, and its subscript if one follows.
    pub(super) fn letter(&mut self, base: char, length: usize) -> Lexed {
        let rest = self.rest();
        let mark = rest.run(length, is_space);
        let (subscript, length) = if rest.char(mark) == '_' {
            self.subscript(mark)?
        } else if self.names.has_indices && rest.char(length).is_ascii_digit() {
            let end = rest
                .run(length, char::is_ascii_digit)
                .min(length + letter::SUBSCRIPT_LENGTH);
            (rest[length..end].string(), end)
        } else if let Some(mark) = self.underscore_after_exponent(mark) {
            let (subscript, end) = self.subscript(mark)?;
            self.subscript = self.at + mark..self.at + end;
            (subscript, length)
        } else {
            (String::new(), length)
        };
        if base == 'π' && subscript.is_empty() {
            // A spreadsheet calls PI().
            let brackets = if rest[length..].begins("()") { 2 } else { 0 };
            return self.push(Symbol::Constant(Constant::Pi), length + brackets);
        }
        self.push_letter(Letter::new(base, &subscript), length)
    }

    pub(super) fn push_letter(&mut self, letter: Letter, length: usize) -> Lexed {
        let index = match self.numbers.get(letter.name()) {
            Some(&index) => index,
            None if self.letters.len() == limits::LETTERS => {
                return Err(Cause::LetterLimit.at(self.span(length)));
            }
            None => {
                self.numbers
                    .insert(letter.name().into(), self.letters.len());
                self.letters.push(letter);
                self.letters.len() - 1
            }
        };
        self.push(Symbol::Letter(index), length)
    }

    /// As in `x^{2}_{1}`.
    fn underscore_after_exponent(&self, caret: usize) -> Option<usize> {
        let rest = self.rest();
        let mark = match (rest.char(caret), rest.char(caret + 1)) {
            ('^', '{' | '(') => {
                let close = rest.run(caret + 2, |&c| c.is_ascii_digit() || c == '-');
                matches!(rest.char(close), '}' | ')').then_some(close + 1)?
            }
            ('^', '0'..='9') => rest.run(caret + 1, char::is_ascii_digit),
            _ => return None,
        };
        (rest.char(mark) == '_').then_some(mark)
    }

    /// The subscript after the underscore at `mark`, and where it ends.
    fn subscript(&self, mark: usize) -> Result<(String, usize), InputError> {
        let rest = self.rest();
        let (mut start, mut braces) = (rest.run(mark + 1, is_space), 0);
        while let Some(opening) = OPENINGS
            .iter()
            .find(|opening| rest[start..].begins(opening))
        {
            (start, braces) = (rest.run(start + opening.len(), is_space), braces + 1);
        }
        let braced = braces > 0;
        let test = match rest.char(start) {
            _ if braced => char::is_ascii_alphanumeric,
            '0'..='9' => char::is_ascii_digit,
            _ => char::is_ascii_alphabetic,
        };
        let mut end = rest.run(start, test);
        let (subscript, span) = (&rest[start..end], rest[mark..end].span());
        let closed = (0..braces).all(|_| {
            end = rest.run(end, is_space) + 1;
            matches!(rest.char(end - 1), '}' | ')')
        });
        if !closed || !(1..=letter::SUBSCRIPT_LENGTH).contains(&subscript.len()) {
            return Err(Cause::Subscript
                .at(span)
                .unfinished(end >= rest.len() + usize::from(!closed)));
        }
        if !braced && subscript.len() > 1 && !subscript[0].c.is_ascii_digit() {
            let braces = |part: Span| [(part.before(), "{"), (part.after(), "}")];
            let error = Cause::LongSubscript
                .at(span)
                .suggest(self.text, braces(subscript.span()));
            return Err(error.suggest(self.text, braces(subscript[0].span)));
        }
        Ok((subscript.string(), end))
    }

    pub(super) fn word(&mut self) -> Lexed {
        let rest = self.rest();
        let length = rest.run(0, char::is_ascii_alphabetic);
        if (length > 1 || rest.char(1) == '.')
            && let Some((symbol, length)) = self.keyword(0)
        {
            return self.push(symbol, length);
        }
        let run = rest[..length].string();
        if rest.char(length) == '.' && words::MODULES.contains(&&*run.to_ascii_lowercase()) {
            return self.member_of_module(length + 1);
        }
        if let Some((name, length)) = self.numbered_function() {
            return self.function(name, length);
        }
        let after = &rest[rest.run(length, is_space)..];
        if let Some(name) = self.names.letter(&run) {
            // NPV(…) and IRR(…) are a spreadsheet's functions.
            if rest.char(length) == '(' {
                return Err(Cause::Function(run).at(self.span(length)));
            }
            return self.push_letter(name, length);
        }
        // SymPy's S(1)/3.
        let close = rest.run(2, char::is_ascii_digit);
        if rest.begins("S(") && close > 2 && rest[close..].begins(")/") {
            return self.skip(Gap::None, 1);
        }
        let spaced = rest.char(length) == ' ' && after.char(0).is_alphanumeric();
        match words::classify(&run, opens_call(after), spaced) {
            Word::Pieces(pieces) => {
                pieces
                    .into_iter()
                    .try_for_each(|(piece, length)| match piece {
                        Piece::Letter(c) => self.letter(c, length),
                        Piece::Function(name) => self.function(name, length),
                    })
            }
            Word::Conversion => {
                self.style = self.style.or(Some(self.span(length)));
                self.skip(Gap::None, length)
            }
            Word::Power => self.push(Symbol::Power, length),
            Word::Ratio => self.push(Symbol::Ratio, length),
            Word::FunctionOrLetter => {
                let span = self.span(length);
                Err(Cause::Application(run)
                    .at(span)
                    .suggest(self.text, [(span.after(), "*")]))
            }
            Word::Unknown => Err(self.unknown_word(length)),
        }
    }
}
