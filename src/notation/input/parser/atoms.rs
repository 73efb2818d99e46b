//! The rules from `atom` down.

use super::{
    Cause, Gap, InputError, Join, Kind, Node, Parsed, Parser, Span, Symbol, Token, is_whole, quote,
};
use crate::function::Call;
use crate::notation::input::functions::Function;

fn quotient(above: Node, below: Node) -> Kind {
    Kind::Product([(Join::Beside, above), (Join::Over, below)].into())
}

fn vulgar(above: u8, below: u8, span: Span) -> Kind {
    let number = |n: u8| Node {
        kind: Kind::Number(n.to_string().into()),
        span,
    };
    quotient(number(above), number(below))
}

impl Parser<'_> {
    pub(super) fn atom(&mut self) -> Parsed {
        let start = self.span();
        let kind = match self.peek(0) {
            Some(Symbol::Open(_)) => self.group(),
            Some(Symbol::Frac) => self.fraction(),
            Some(Symbol::Sqrt | Symbol::Root(_)) => self.root(),
            Some(Symbol::Power | Symbol::Ratio) => self.power_or_ratio(),
            Some(&Symbol::Call(name)) => self.call(name),
            _ => self.leaf(),
        };
        kind.map(|kind| Node {
            kind,
            span: self.since(start),
        })
    }

    fn leaf(&mut self) -> Result<Kind, InputError> {
        let span = self.span();
        let (kind, length) = match (self.peek(0), self.peek(1)) {
            (Some(Symbol::Number(whole)), Some(&Symbol::Vulgar(above, below)))
                if is_whole(whole) && !self.follows_caret(self.at) =>
            {
                let parts = [Kind::Number(whole.clone()), vulgar(above, below, span)];
                let sum = Kind::Sum(parts.map(|kind| Node { kind, span }).into());
                (Kind::Brackets(Box::new(Node { kind: sum, span })), 2)
            }
            (Some(Symbol::Number(literal)), _) => (Kind::Number(literal.clone()), 1),
            (Some(&Symbol::Letter(index)), _) => (Kind::Letter(index), 1),
            (Some(&Symbol::Constant(constant)), _) => (Kind::Constant(constant), 1),
            (Some(&Symbol::Vulgar(above, below)), _) => (vulgar(above, below, span), 1),
            _ => return Err(self.missing()),
        };
        self.at += length;
        Ok(kind)
    }

    pub(super) fn open(&mut self) -> Result<char, InputError> {
        let Some(&Symbol::Open(bracket)) = self.peek(0) else {
            return Err(self.missing());
        };
        self.open.push((bracket, self.span()));
        self.at += 1;
        Ok(bracket)
    }

    pub(super) fn close(&mut self, bracket: char) -> Result<(), InputError> {
        if !self.eat(&Symbol::Close(bracket)) {
            return Err(self.stray());
        }
        self.open.pop();
        Ok(())
    }

    fn group(&mut self) -> Result<Kind, InputError> {
        // An exponent has been counted already.
        let levels = usize::from(!self.follows_caret(self.at));
        let bracket = self.open()?;
        let mut inner = self.deeper(levels, Self::sum)?;
        if bracket == '{' && self.eat(&Symbol::Over) {
            let below = self.deeper(1, Self::sum)?;
            inner = Node {
                span: self.since(inner.span),
                kind: quotient(inner, below),
            };
        }
        self.close(bracket)?;
        Ok(match bracket {
            // Braces are not drawn; the reading puts brackets where they are needed.
            '{' => inner.kind,
            '|' => Kind::Call(Function::Plain(Call::Abs), Box::new(inner)),
            _ => Kind::Brackets(Box::new(inner)),
        })
    }

    fn fraction(&mut self) -> Result<Kind, InputError> {
        self.at += 1;
        let above = self.nested(Self::argument)?;
        Ok(quotient(above, self.nested(Self::argument)?))
    }

    /// As in LaTeX, `\frac12` takes one digit at a time.
    fn argument(&mut self) -> Parsed {
        if let Some(Token {
            symbol: Symbol::Number(digits),
            span,
            ..
        }) = self.tokens.get_mut(self.at)
            && digits.len() > 1
        {
            if !is_whole(digits) {
                return Err(Cause::BadNumber(quote(digits)).at(*span));
            }
            let kind = Kind::Number(digits[..1].into());
            *digits = digits[1..].into();
            return Ok(Node { kind, span: *span });
        }
        self.atom()
    }

    fn root(&mut self) -> Result<Kind, InputError> {
        let (index, length) = match (self.peek(0), self.peek(1), self.peek(2), self.peek(3)) {
            (Some(&Symbol::Root(index)), ..) => (Some(index), 1),
            (_, Some(Symbol::Open('[')), Some(Symbol::Number(index)), Some(Symbol::Close('['))) => {
                (index.parse().ok(), 4)
            }
            (_, Some(Symbol::Open('[')), ..) => (None, 1),
            _ => (Some(2), 1),
        };
        let Some(index @ 1..) = index else {
            return Err(Cause::RootIndex
                .at(self.span())
                .unfinished(self.peek(3).is_none()));
        };
        self.at += length;
        let bare = matches!(
            self.peek(0),
            Some(Symbol::Number(_) | Symbol::Letter(_) | Symbol::Constant(_))
        );
        let radicand = self.nested(Self::atom)?;
        if bare
            && self.sees_atom()
            && self.tokens[self.at].gap == Gap::None
            && !matches!(self.peek(0), Some(Symbol::Sqrt | Symbol::Root(_)))
        {
            return Err(self.reach(Cause::RootReach, radicand.span));
        }
        Ok(Kind::Root(Box::new(radicand), index))
    }

    /// Reads a name, and the two arguments in brackets after it.
    pub(super) fn two_arguments(&mut self) -> Result<[Node; 2], InputError> {
        let name = self.span();
        self.at += 1;
        let bracket = self.open()?;
        let first = self.deeper(1, Self::sum)?;
        if !self.eat(&Symbol::Comma) {
            let error = Cause::TwoArguments.at(name);
            return Err(error.unfinished(self.peek(0).is_none()));
        }
        let second = self.deeper(1, Self::sum)?;
        self.close(bracket)?;
        Ok([first, second])
    }

    fn power_or_ratio(&mut self) -> Result<Kind, InputError> {
        let is_power = self.peek(0) == Some(&Symbol::Power);
        let [first, second] = self.two_arguments()?;
        Ok(if is_power {
            Kind::Power(Box::new([first, second]))
        } else {
            quotient(first, second)
        })
    }
}
