//! Tokens to a tree.
//!
//! ```text
//! input    = { wrapping } ( list | [ label ] equation | part { ( ";" | "," | "and" | line ) part } )
//! wrapping = quotes, "$…$", "\[…\]", "\begin{equation}…", a prompt, closing punctuation,
//!            "solve(…, x)", "Eq(…, …)", "eq =", "@(x)", "lambda x:", "x ->", a spreadsheet's "="
//! list     = [ name "=" ] "[" constant { ( "," | ";" | space ) constant } "]"
//! label    = letter { "'" } "(" letter { "," letter } ")" "="  |  letter "="
//! equation = sum [ "=" sum ]
//! part     = ( "maximize" | "minimize" ) sum  |  sum { ( "=" | "<" | "<=" | ">" | ">=" | "!=" ) sum }
//! sum      = signs product { sign signs product }
//! product  = power { ( "*" | "/" ) signs power | power }
//! power    = atom [ "^" signs power ]
//! atom     = number | [ digits ] vulgar | letter | constant | group | call
//!          | "\frac" argument argument
//!          | ( "sqrt" | "cbrt" | "√" | "∛" | "∜" | "\sqrt" [ "[" digits "]" ] ) atom
//!          | ( "pow" | "Rational" | "nthroot" | "besselj" | "log" ) "(" sum "," sum ")"
//! call     = ( function | "log_" atom ) [ "^" signs atom ] ( group | signs power { power } )
//! constant = "π" | "e" | "i" | "°"
//! group    = "(" sum ")" | "[" sum "]" | "{" sum [ "\over" sum ] "}" | "|" sum "|"
//! argument = digit | atom
//! signs    = { sign }
//! sign     = "+" | "-"
//! number   = digits [ ( "." | "," ) digits ] [ ( "e" | "E" | "*^" ) [ sign ] digits | "%" ]  |  digits "!"
//! vulgar   = "½" | "⅓" | "¾" | …
//! letter   = ( latin | greek | word ) [ "_" ( digits | latin | "{" ( digit | latin )+ "}" ) ]
//! ```
//!
//! `statements` finds the parts of a system. `glyphs` and `lexer` bring other spellings to these: `**`, `.^` and raised digits to "^",
//! `\cdot` and `×` to "*", and so on. The grammar takes some texts that writers use in two senses,
//! such as `x3`, `1/x(x+1)` and `g(x)`. `doubts.rs` refuses them.

mod atoms;
mod calls;
mod doubts;
mod faults;

pub use faults::check_parting_commas;

use super::Letter;
use super::error::{Cause, InputError, quote};
use super::lexer::{Gap, Symbol, Token};
use super::tree::{Constant, Join, Kind, Node, Span};
use crate::notation::limits;

type Parsed = Result<Node, InputError>;

/// The left side, and the right if there is an equals sign.
pub fn sides(
    text: &str,
    tokens: &mut [Token],
    letters: &[Letter],
) -> Result<(Node, Option<Node>), InputError> {
    if tokens.is_empty() {
        return Err(InputError::from(Cause::Empty).unfinished(true));
    }
    let mut parser = Parser {
        text,
        tokens,
        letters,
        at: 0,
        depth: 0,
        open: Vec::new(),
        latex: None,
        raises_x: None,
    };
    parser.check_numbering()?;
    let left = parser.sum()?;
    let right = if parser.eat(&Symbol::Equals) {
        Some(parser.sum()?)
    } else {
        None
    };
    match parser.peek(0) {
        None => Ok((left, right)),
        Some(_) => Err(parser.stray()),
    }
}

struct Parser<'a> {
    text: &'a str,
    tokens: &'a mut [Token],
    letters: &'a [Letter],
    at: usize,
    depth: usize,
    /// The brackets that are open.
    open: Vec<(char, Span)>,
    /// Whether the text is LaTeX, once that has been asked.
    latex: Option<bool>,
    /// Whether x is an exponent anywhere, once that has been asked.
    raises_x: Option<bool>,
}

fn closing(bracket: char) -> char {
    match bracket {
        '(' => ')',
        '[' => ']',
        '|' => '|',
        _ => '}',
    }
}

fn negated(node: Node, minus: Option<Span>) -> Node {
    match minus {
        Some(sign) => Node {
            span: sign.to(node.span),
            kind: Kind::Negative(Box::new(node)),
        },
        None => node,
    }
}

fn is_whole(literal: &str) -> bool {
    literal.bytes().all(|b| b.is_ascii_digit())
}

impl Parser<'_> {
    fn peek(&self, ahead: usize) -> Option<&Symbol> {
        Some(&self.tokens.get(self.at + ahead)?.symbol)
    }

    fn eat(&mut self, symbol: &Symbol) -> bool {
        let found = self.peek(0) == Some(symbol);
        self.at += usize::from(found);
        found
    }

    /// Of the next token, or of the last at the end.
    fn span(&self) -> Span {
        self.tokens[self.at.min(self.tokens.len() - 1)].span
    }

    fn since(&self, start: Span) -> Span {
        start.to(self.tokens[self.at.saturating_sub(1)].span)
    }

    fn sees_atom(&self) -> bool {
        use Symbol::*;
        matches!(
            self.peek(0),
            Some(
                Number(_)
                    | Letter(_)
                    | Constant(_)
                    | Call(_)
                    | Vulgar(..)
                    | Open(_)
                    | Frac
                    | Sqrt
                    | Root(_)
                    | Power
                    | Ratio
            )
        )
    }

    /// Reads a run of signs; where it starts, if it comes to a minus.
    fn signs(&mut self) -> Result<Option<Span>, InputError> {
        let (start, first, mut minus) = (self.span(), self.at, false);
        while let Some(sign @ (Symbol::Plus | Symbol::Minus)) = self.peek(0) {
            let is_minus = *sign == Symbol::Minus;
            let token = &self.tokens[self.at];
            // Some printers repeat the sign at which they break a line.
            if is_minus
                && self.at > first
                && token.gap == Gap::Line
                && self.tokens[self.at - 1].symbol == Symbol::Minus
            {
                let error = Cause::RepeatedMinus.at(token.span);
                return Err(error.suggest(self.text, [(token.span, "")]));
            }
            minus ^= is_minus;
            self.at += 1;
        }
        Ok(minus.then_some(start))
    }

    fn sum(&mut self) -> Parsed {
        let (start, mut terms) = (self.span(), Vec::new());
        while terms.is_empty() || matches!(self.peek(0), Some(Symbol::Plus | Symbol::Minus)) {
            let minus = self.signs()?;
            terms.push(negated(self.product()?, minus));
        }
        Ok(match <[Node; 1]>::try_from(terms) {
            Ok([only]) => only,
            Err(terms) => Node {
                kind: Kind::Sum(terms.into()),
                span: self.since(start),
            },
        })
    }

    fn product(&mut self) -> Parsed {
        let (start, mut factors) = (self.span(), Vec::new());
        let mut join = Join::Beside;
        loop {
            let minus = if join == Join::Beside {
                None
            } else {
                self.signs()?
            };
            factors.push((join, negated(self.power()?, minus)));
            join = if self.eat(&Symbol::Times) {
                Join::Times
            } else if self.eat(&Symbol::Slash) {
                Join::Over
            } else if self.sees_atom() {
                self.check_beside(&factors)?;
                Join::Beside
            } else {
                break;
            };
        }
        Ok(match <[(Join, Node); 1]>::try_from(factors) {
            Ok([(_, only)]) => only,
            Err(factors) => Node {
                kind: Kind::Product(factors.into()),
                span: self.since(start),
            },
        })
    }

    fn power(&mut self) -> Parsed {
        let first = self.at;
        let base = self.atom()?;
        let caret = self.at;
        self.check_braces(first, &base)?;
        if !self.eat(&Symbol::Caret) {
            return Ok(base);
        }
        let minus = self.signs()?;
        let exponent = negated(self.deeper(1, Self::power)?, minus);
        self.check_exponent(caret, &exponent)?;
        self.check_exponential(&base, &exponent)?;
        Ok(Node {
            span: self.since(base.span),
            kind: Kind::Power(Box::new([base, exponent])),
        })
    }

    /// Counts one level, unless a bracket follows that will count itself.
    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        let levels = usize::from(!matches!(self.peek(0), Some(Symbol::Open(_))));
        self.deeper(levels, rule)
    }

    fn deeper(&mut self, levels: usize, rule: fn(&mut Self) -> Parsed) -> Parsed {
        self.depth += levels;
        if self.depth > limits::NESTING {
            return Err(Cause::NestingLimit.at(self.span()));
        }
        let node = rule(self);
        self.depth -= levels;
        node
    }

    fn follows_caret(&self, at: usize) -> bool {
        let mut before = self.tokens[..at].iter().rev().map(|token| &token.symbol);
        before.find(|symbol| !matches!(symbol, Symbol::Plus | Symbol::Minus))
            == Some(&Symbol::Caret)
    }
}
