//! Brackets, and the bars of absolute values.

use super::{Cause, Glyphs, Lexed, Lexer, Name, Symbol};
use crate::function::Call;
use crate::notation::input::functions::Function;
use crate::notation::input::glyphs::is_space;

impl Lexer<'_> {
    pub(super) fn open_bracket(&mut self, shape: char, length: usize) -> Lexed {
        let has_arguments = match self.before(1) {
            Some(Symbol::Power | Symbol::Ratio) => true,
            // Programs have an arctangent of two arguments.
            Some(Symbol::Call(Name::Function(function))) => {
                shape == '[' || *function == Function::Plain(Call::Atan)
            }
            Some(Symbol::Call(_)) => true,
            _ => false,
        };
        self.open.push((shape, has_arguments));
        self.push(Symbol::Open(shape), length)
    }

    pub(super) fn close_bracket(&mut self, shape: char, length: usize) -> Lexed {
        self.open.pop();
        self.has_closed_bar |= shape == '|';
        self.push(Symbol::Close(shape), length)
    }

    /// Whether a comma here would separate the arguments of a function.
    pub(super) fn is_in_arguments(&self) -> bool {
        matches!(self.open.last(), Some((_, true)))
    }

    /// A bar closes an absolute value wherever it can, unless `\left` says that it opens one.
    pub(super) fn bar(&mut self, length: usize) -> Lexed {
        let style = self.style.map_or("", |span| &self.text[span.range()]);
        let after_operand = self.before(1).is_some_and(Symbol::ends_operand);
        if style.ends_with("left") {
            return self.open_bracket('|', length);
        }
        if style.ends_with("right") || (after_operand && matches!(self.open.last(), Some(('|', _))))
        {
            return self.close_bracket('|', length);
        }
        // The third bar of |2|x|-1| may as well close the second.
        let rest = self.rest();
        if after_operand
            && self.has_closed_bar
            && self.before(1) != Some(&Symbol::Close('|'))
            && matches!(rest.char(rest.run(length, is_space)), '+' | '-')
        {
            return Err(Cause::Bars.at(self.span(length)));
        }
        self.open_bracket('|', length)
    }
}
