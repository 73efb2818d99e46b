//! The names of functions and constants.

use super::{Cause, Constant, Gap, Glyphs, Lexed, Lexer, Name, Symbol, quote};
use crate::function::Call;
use crate::notation::input::functions::{self, Function};
use crate::notation::input::glyphs::{Glyph, is_space};

/// Whether a round or square bracket comes next.
pub fn opens_call(glyphs: &[Glyph]) -> bool {
    let next = &glyphs[glyphs.run(0, is_space)..];
    matches!(next.char(0), '(' | '[') || next.begins("\\left")
}

impl Lexer<'_> {
    /// A function's name of `length` glyphs, and the mark of a logarithm's base after it.
    pub(super) fn function(&mut self, name: Name, length: usize) -> Lexed {
        let (typed, after) = self.rest().split_at(length);
        let name = match name {
            Name::Root(index) => return self.push(Symbol::Root(index), length),
            Name::Unsupported => {
                let word = typed.string();
                let word = word.trim_end_matches('}').rsplit(['\\', '{']).next();
                let word = word.expect("a split has a part");
                return Err(Cause::Function(quote(word)).at(typed.span()));
            }
            Name::Log if typed.begins("Log") && after.begins("[") => Name::ProgramLog,
            name => name,
        };
        self.push(Symbol::Call(name), length)?;
        if !matches!(name, Name::Log | Name::ProgramLog) {
            return Ok(());
        }
        let (mark, digits) = (after.run(0, is_space), after.run(0, char::is_ascii_digit));
        let has_argument = opens_call(&after[digits..])
            || (after.char(digits) == ' ' && after.char(digits + 1).is_alphanumeric());
        if after.char(mark) == '_' {
            self.push(Symbol::Base, mark + 1)
        } else if digits > 0 && has_argument {
            // As in log10(x), where nothing marks the base.
            self.push(Symbol::Base, 0)
        } else {
            Ok(())
        }
    }

    /// A called name with more than letters in it, as in `log1p(`, `bessel_j(` or `J_0(`.
    pub(super) fn numbered_function(&self) -> Option<(Name, usize)> {
        let rest = self.rest();
        if rest.begins("J_") {
            let braces = usize::from(rest.char(2) == '{');
            let order = rest.char(2 + braces).to_digit(10)?;
            let length = 3 + 2 * braces;
            let closed = braces == 0 || rest.char(4) == '}';
            let name = Name::Function(Function::Plain(Call::Bessel(order)));
            return (closed && opens_call(&rest[length..])).then_some((name, length));
        }
        // No such name is longer, and a long run must not be scanned again for each of its letters.
        let start = &rest[..rest.len().min(10)];
        let length = start.run(0, |&c| c.is_ascii_alphanumeric() || c == '_');
        let word = &rest[..length];
        (word.run(0, char::is_ascii_alphabetic) < length && opens_call(&rest[length..]))
            .then(|| Some((functions::called(&word.string())?, length)))?
    }

    /// What follows `np.` or `math.`, which has `length` glyphs. It is never a letter.
    pub(super) fn member_of_module(&mut self, length: usize) -> Lexed {
        self.style = self.style.or(Some(self.span(length)));
        self.skip(Gap::None, length)?;
        let rest = self.rest();
        let length = rest.run(0, char::is_ascii_alphabetic);
        match &*rest[..length].string() {
            "pi" | "PI" => self.push(Symbol::Constant(Constant::Pi), length),
            "e" | "E" => self.push(Symbol::Constant(Constant::E), length),
            "I" => self.push(Symbol::Constant(Constant::I), length),
            "log" if rest.char(length) == '(' => self.function(Name::ProgramLog, length),
            "special" if rest.char(length) == '.' => self.skip(Gap::None, length + 1),
            _ if opens_call(&rest[rest.run(0, char::is_ascii_alphanumeric)..]) => Ok(()),
            word => {
                let error = Cause::Word(quote(word)).at(self
                    .style
                    .map_or(self.span(length), |module| module.to(self.span(length))));
                Err(error.unfinished(length == rest.len()))
            }
        }
    }

    /// `%pi`, `%e` and `%i`, with the length.
    pub(super) fn maxima_constant(&self) -> Option<(Constant, usize)> {
        let rest = self.rest();
        let length = rest.run(1, char::is_ascii_alphanumeric);
        let constant = match &*rest[1..length].string() {
            "pi" => Constant::Pi,
            "e" => Constant::E,
            "i" => Constant::I,
            _ => return None,
        };
        // After an operand the sign would be a remainder or a comment.
        let after_operand = self.before(1).is_some_and(Symbol::ends_operand);
        (!after_operand).then_some((constant, length))
    }
}
