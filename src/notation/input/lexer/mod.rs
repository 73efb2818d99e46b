//! Glyphs to tokens.

mod brackets;
mod calls;
mod latex;
mod letters;
mod numbers;
mod prose;
mod relations;
mod unexpected;

use std::collections::BTreeMap;
use std::ops::Range;

use super::error::{Cause, InputError, quote};
use super::functions::Name;
use super::glyphs::{Glyph, Glyphs};
use super::letter::{self, Letter};
use super::names::{self, Names};
use super::numeral::{self, Marks};
use super::relation::{Comparison, Goal};
use super::tree::{Constant, Span};

#[derive(Clone, PartialEq)]
pub enum Symbol {
    /// As `Kind::Number` has it.
    Number(Box<str>),
    /// An index into the list of letters.
    Letter(usize),
    Constant(Constant),
    /// A function's name.
    Call(Name),
    /// The underscore before the base of a logarithm.
    Base,
    /// A character such as ½.
    Vulgar(u8, u8),
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Equals,
    /// Any comparison but equality.
    Compare(Comparison),
    /// A semicolon, or a word such as “and”, between two relations.
    Separator,
    Goal(Goal),
    Comma,
    Prime,
    /// Both carry the opening bracket of their shape, which may be the bar of an absolute value.
    Open(char),
    Close(char),
    Frac,
    Over,
    /// `\sqrt`, whose index may follow in square brackets.
    Sqrt,
    Root(u32),
    /// `pow` and `Rational`, which take two arguments.
    Power,
    Ratio,
}

impl Symbol {
    pub fn ends_operand(&self) -> bool {
        matches!(
            self,
            Symbol::Number(_)
                | Symbol::Letter(_)
                | Symbol::Constant(_)
                | Symbol::Vulgar(..)
                | Symbol::Close(_)
        )
    }
}

/// What lies between a token and the one before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Line,
}

pub struct Token {
    pub symbol: Symbol,
    pub span: Span,
    pub gap: Gap,
}

impl Token {
    pub fn comparison(&self) -> Option<Comparison> {
        match self.symbol {
            Symbol::Equals => Some(Comparison::Equal),
            Symbol::Compare(comparison) => Some(comparison),
            _ => None,
        }
    }

    /// The number of its letter, if it is one.
    pub fn letter(&self) -> Option<usize> {
        match self.symbol {
            Symbol::Letter(index) => Some(index),
            _ => None,
        }
    }
}

/// The tokens, and the letters that they number.
pub fn tokens(
    text: &str,
    glyphs: &[Glyph],
    marks: &mut Marks,
    names: &Names,
) -> Result<(Vec<Token>, Vec<Letter>), InputError> {
    let mut lexer = Lexer {
        text,
        glyphs,
        at: 0,
        gap: Gap::None,
        style: None,
        subscript: 0..0,
        open: Vec::new(),
        has_closed_bar: false,
        marks,
        names,
        currency: None,
        has_equals: glyphs.iter().any(|glyph| glyph.c == '='),
        has_several_signs: names::count_signs(glyphs) > 1,
        is_latex: None,
        tokens: Vec::new(),
        letters: Vec::new(),
        numbers: BTreeMap::new(),
    };
    if let Some((letter, length)) = &names.label {
        lexer.push_letter(letter.clone(), *length)?;
    }
    while lexer.at < glyphs.len() {
        lexer.step()?;
    }
    Ok((lexer.tokens, lexer.letters))
}

struct Lexer<'a> {
    text: &'a str,
    glyphs: &'a [Glyph],
    at: usize,
    gap: Gap,
    /// A command such as `\left`, which belongs to the span of the next token.
    style: Option<Span>,
    /// A subscript that follows an exponent, and has been read with its letter.
    subscript: Range<usize>,
    /// Each open bracket, and whether commas in it separate arguments.
    open: Vec<(char, bool)>,
    has_closed_bar: bool,
    marks: &'a mut Marks,
    names: &'a Names,
    /// The sign of a currency that belongs to the next number.
    currency: Option<char>,
    has_equals: bool,
    /// There is more than one sign of equality or inequality.
    has_several_signs: bool,
    /// Whether the text is LaTeX, once that has been asked.
    is_latex: Option<bool>,
    tokens: Vec<Token>,
    letters: Vec<Letter>,
    numbers: BTreeMap<String, usize>,
}

type Lexed = Result<(), InputError>;

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a [Glyph] {
        &self.glyphs[self.at..]
    }

    fn span(&self, length: usize) -> Span {
        self.rest()[..length].span()
    }

    fn push(&mut self, symbol: Symbol, length: usize) -> Lexed {
        let span = self.span(length);
        let span = self.style.take().map_or(span, |style| style.to(span));
        self.tokens.push(Token {
            symbol,
            span,
            gap: self.gap,
        });
        self.at += length;
        self.gap = Gap::None;
        Ok(())
    }

    fn skip(&mut self, gap: Gap, length: usize) -> Lexed {
        self.gap = self.gap.max(gap);
        self.at += length;
        Ok(())
    }

    fn before(&self, steps: usize) -> Option<&Symbol> {
        Some(&self.tokens[self.tokens.len().checked_sub(steps)?].symbol)
    }

    fn step(&mut self) -> Lexed {
        let rest = self.rest();
        let (c, next) = (rest.char(0), rest.char(1));
        if !c.is_ascii_alphanumeric()
            && let Some(lexed) = self.relation_sign()
        {
            return lexed;
        }
        let (symbol, length) = match (c, next) {
            (' ', _) => return self.skip(Gap::Space, 1),
            ('~', _) => return self.tilde(),
            ('$' | 'A'..='Z', _)
                if self.names.has_cells
                    && let Some((cell, length)) = names::cell(rest) =>
            {
                return self.push_letter(cell, length);
            }
            _ if let Some(length) = self.currency_sign() => return self.money(length),
            ('_', _) if self.subscript.contains(&self.at) => {
                return self.skip(Gap::None, self.subscript.len());
            }
            ('\n', _) => return self.skip(Gap::Line, 1),
            ('&', _) if self.is_alignment() => return self.skip(Gap::Space, 1),
            ('0'..='9', _) | ('.', '0'..='9') => return self.number(),
            ('\\', _) => return self.command(),
            _ if c.is_ascii_alphabetic() => return self.word(),
            _ if letter::is_letter(c) => return self.letter(c, 1),
            _ if let Some((above, below)) = numeral::vulgar(c) => (Symbol::Vulgar(above, below), 1),
            ('*', '*') | ('.', '^') => (Symbol::Caret, 2),
            ('.', '*') => (Symbol::Times, 2),
            ('.', '/') => (Symbol::Slash, 2),
            ('=' | ':', '=') => (Symbol::Equals, 2),
            ('=', _) => (Symbol::Equals, 1),
            ('+', _) => (Symbol::Plus, 1),
            ('-', _) => (Symbol::Minus, 1),
            ('*', _) => (Symbol::Times, 1),
            ('/', '/') => return Err(self.double_slash()),
            ('/', _) => (Symbol::Slash, 1),
            ('^', '(') if let Some(index) = self.raised_index() => (Symbol::Root(index), 5),
            ('^', '\\') if rest[1..].begins("\\circ") => (Symbol::Constant(Constant::Degree), 6),
            ('^', '{') if rest[2..].begins("\\circ}") => (Symbol::Constant(Constant::Degree), 8),
            ('^', '∘') => (Symbol::Constant(Constant::Degree), 2),
            ('^', _) => (Symbol::Caret, 1),
            (',', _) => (Symbol::Comma, 1),
            ('\'', _) => (Symbol::Prime, 1),
            ('√', _) => (Symbol::Root(2), 1),
            ('∛', _) => (Symbol::Root(3), 1),
            ('∜', _) => (Symbol::Root(4), 1),
            ('(' | '[' | '{', _) => return self.open_bracket(c, 1),
            (')', _) => return self.close_bracket('(', 1),
            (']', _) => return self.close_bracket('[', 1),
            ('}', _) => return self.close_bracket('{', 1),
            ('|', _) => return self.bar(1),
            ('°', _) => (Symbol::Constant(Constant::Degree), 1),
            (';', _) => (Symbol::Comma, 1),
            ('%', _) if let Some((constant, length)) = self.maxima_constant() => {
                (Symbol::Constant(constant), length)
            }
            _ => return Err(self.refuse(c, next)),
        };
        self.push(symbol, length)
    }

    /// A tilde is a space in LaTeX, and the equals sign of some programs.
    fn tilde(&mut self) -> Lexed {
        let (rest, text, span) = (self.rest(), self.text, self.span(1));
        let is_latex = *self
            .is_latex
            .get_or_insert_with(|| text.contains(['\\', '$', '{']));
        let next = rest.char(rest.run(1, |&c| c == ' '));
        let is_between =
            self.before(1).is_some_and(Symbol::ends_operand) && !"+*/^=)]}~\0".contains(next);
        let is_spaced = self.gap != Gap::None && rest.char(1) == ' ';
        match (is_latex, self.has_equals, is_spaced) {
            _ if !is_between => self.skip(Gap::Space, 1),
            (true, true, _) | (true, _, false) | (_, true, false) => self.skip(Gap::Space, 1),
            (false, false, true) => self.push(Symbol::Equals, 1),
            _ => Err(Cause::Tilde
                .at(span)
                .suggest(text, [(span, "=")])
                .suggest(text, [(span, " ")])),
        }
    }

    /// The 3 of `³√8`, where it cannot be an exponent.
    fn raised_index(&self) -> Option<u32> {
        use Symbol::*;
        let rest = self.rest();
        let opens = matches!(
            self.before(1),
            None | Some(Plus | Minus | Times | Slash | Equals | Open(_))
        );
        let index = rest.char(2).to_digit(10)?;
        (opens && rest.char(3) == ')' && rest.char(4) == '√').then_some(index)
    }
}
