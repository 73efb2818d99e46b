//! Functions and their arguments, with the doubts that only they raise.

use super::{
    Cause, Constant, Gap, InputError, Join, Kind, Node, Parsed, Parser, Span, Symbol, negated,
};
use crate::function::Call;
use crate::notation::input::functions::{Function, Name};
use crate::notation::limits;

const LN: Function = Function::Plain(Call::Ln);

fn whole_number(node: &Node) -> Option<u32> {
    node.without_brackets().literal()?.parse().ok()
}

fn is_minus_one(node: &Node) -> bool {
    matches!(&node.without_brackets().kind, Kind::Negative(size) if size.literal() == Some("1"))
}

fn brackets(span: Span) -> [(Span, &'static str); 2] {
    [(span.before(), "("), (span.after(), ")")]
}

impl Parser<'_> {
    pub(super) fn call(&mut self, name: Name) -> Result<Kind, InputError> {
        let (first, span) = (self.at, self.span());
        if matches!(name, Name::Bessel | Name::NthRoot) {
            return self.call_with_number(name);
        }
        self.check_arc_or_factor()?;
        self.at += 1;
        let mut base = None;
        if self.eat(&Symbol::Base) {
            base = Some(self.nested(Self::atom)?);
        }
        let exponent = self.exponent_of_name()?;
        let takes_base = matches!(name, Name::Log | Name::ProgramLog) && base.is_none();
        let (argument, second) = self.arguments(takes_base)?;
        let kind = match (name, base, second) {
            (Name::Function(function), ..) => Kind::Call(function, Box::new(argument)),
            (Name::Arccot, ..) => return Err(self.which_arccot(span, argument.span)),
            (_, Some(base), _) => Kind::Log(Box::new([base, argument])),
            (Name::LogTo(base), ..) => {
                let kind = Kind::Number(base.to_string().into());
                Kind::Log(Box::new([Node { kind, span }, argument]))
            }
            (Name::ProgramLog, _, None) => Kind::Call(LN, Box::new(argument)),
            // Mathematica puts the base first, and Python last.
            (Name::ProgramLog, _, Some(second)) if self.text[span.range()] == *"Log" => {
                Kind::Log(Box::new([argument, second]))
            }
            (Name::ProgramLog, _, Some(second)) => Kind::Log(Box::new([second, argument])),
            (_, _, Some(second)) => return Err(self.which_is_the_base(span, [&argument, &second])),
            _ => return Err(self.which_base(first)),
        };
        let Some(exponent) = exponent else {
            return Ok(kind);
        };
        if is_minus_one(&exponent) {
            return Err(self.inverse_or_reciprocal(name, first, exponent.span));
        }
        let span = self.since(span);
        Ok(Kind::Power(Box::new([Node { kind, span }, exponent])))
    }

    /// `besselj(0, x)` and `nthroot(x, 3)`.
    fn call_with_number(&mut self, name: Name) -> Result<Kind, InputError> {
        let [first, second] = self.two_arguments()?;
        if name == Name::NthRoot {
            let index = whole_number(&second).filter(|&index| index > 0);
            let index = index.ok_or_else(|| Cause::RootIndex.at(second.span))?;
            return Ok(Kind::Root(Box::new(first), index));
        }
        let order = whole_number(&first).filter(|&order| order <= limits::BESSEL_ORDER);
        let order = order.ok_or_else(|| Cause::BesselOrder.at(first.span))?;
        Ok(Kind::Call(
            Function::Plain(Call::Bessel(order)),
            Box::new(second),
        ))
    }

    /// The 2 of `sin^2 x`.
    fn exponent_of_name(&mut self) -> Result<Option<Node>, InputError> {
        if !self.eat(&Symbol::Caret) {
            return Ok(None);
        }
        let minus = self.signs()?;
        Ok(Some(negated(self.deeper(1, Self::atom)?, minus)))
    }

    /// The argument, and a second one if that is allowed and given.
    fn arguments(&mut self, may_be_two: bool) -> Result<(Node, Option<Node>), InputError> {
        match (self.peek(0), self.peek(1)) {
            (Some(Symbol::Open('(' | '[')), _) => {}
            // SymPy prints \sin{\left(x\right)}.
            (Some(Symbol::Open('|')), _) | (Some(Symbol::Open('{')), Some(Symbol::Open('('))) => {
                return Ok((self.atom()?, None));
            }
            _ => return Ok((self.deeper(1, Self::bare_argument)?, None)),
        }
        let bracket = self.open()?;
        let (first, mut second) = (self.deeper(1, Self::sum)?, None);
        if self.eat(&Symbol::Comma) {
            if !may_be_two {
                return Err(Cause::OneArgument.at(self.tokens[self.at - 1].span));
            }
            second = Some(self.deeper(1, Self::sum)?);
        }
        self.close(bracket)?;
        Ok((first, second))
    }

    /// Without brackets an argument is the factors up to the next sign or function: `sin 2x cos x`.
    fn bare_argument(&mut self) -> Parsed {
        self.check_flattened_power()?;
        let minus = self.signs()?;
        let start = self.span();
        let mut factors = vec![(Join::Beside, self.power()?)];
        let mut letters = vec![false; self.letters.len()];
        loop {
            factors[factors.len() - 1].1.walk(&mut |node| {
                if let Kind::Letter(index) = node.kind {
                    letters[index] = true;
                }
            });
            if !self.argument_goes_on(self.since(start), &letters)? {
                break;
            }
            self.check_beside(&factors)?;
            factors.push((Join::Beside, self.power()?));
        }
        let argument = match <[(Join, Node); 1]>::try_from(factors) {
            Ok([(_, only)]) => only,
            Err(factors) => Node {
                kind: Kind::Product(factors.into()),
                span: self.since(start),
            },
        };
        Ok(negated(argument, minus))
    }

    /// Whether the next token belongs to an argument that so far has `span` and the marked `letters`.
    fn argument_goes_on(&self, span: Span, letters: &[bool]) -> Result<bool, InputError> {
        let has_letter = letters.contains(&true);
        let is_repeated = |symbol| matches!(symbol, Some(&Symbol::Letter(index)) if letters[index]);
        let is_function = |symbol| matches!(symbol, Some(&Symbol::Call(_)));
        let (next, after) = (self.peek(0), self.peek(1));
        let (goes_on, doubtful) = match next {
            Some(Symbol::Times | Symbol::Slash) => {
                let apart = self.tokens[self.at].gap != Gap::None && has_letter;
                let plain = apart
                    || is_function(after)
                    || is_repeated(after)
                    || matches!(after, None | Some(Symbol::Constant(Constant::E)));
                (false, !plain)
            }
            _ if is_function(next) || !self.sees_atom() => (false, false),
            Some(Symbol::Letter(_)) => (true, is_repeated(next)),
            Some(Symbol::Number(_) | Symbol::Constant(Constant::Pi | Constant::Degree)) => {
                (true, false)
            }
            _ => (true, has_letter),
        };
        if !doubtful {
            return Ok(goes_on);
        }
        let all = span.to(self.end_of_factors(self.at + usize::from(!goes_on), span));
        let error = Cause::ArgumentReach
            .at(all)
            .suggest(self.text, brackets(all));
        Err(error.suggest(self.text, brackets(span)))
    }

    /// Refuses `sin2(x)` and `sin2 x`, where a raised 2 may have lost its place.
    fn check_flattened_power(&self) -> Result<(), InputError> {
        let (Some(Symbol::Number(_)), Some(next)) = (self.peek(0), self.tokens.get(self.at + 1))
        else {
            return Ok(());
        };
        let (name, number) = (&self.tokens[self.at - 1], &self.tokens[self.at]);
        let is_apart = match next.symbol {
            Symbol::Open('(') => true,
            Symbol::Letter(_) => next.gap != Gap::None,
            _ => false,
        };
        if !matches!(name.symbol, Symbol::Call(_)) || number.gap != Gap::None || !is_apart {
            return Ok(());
        }
        let before = number.span.before();
        Err(Cause::NumberAfter(self.typed(number.span))
            .at(name.span.to(number.span))
            .suggest(self.text, [(before, "^")])
            .suggest(self.text, [(before, " ")]))
    }

    /// Refuses `asinx + bcosx`, whose a is more likely a factor than the sign of an inverse.
    fn check_arc_or_factor(&self) -> Result<(), InputError> {
        let span = self.span();
        let typed = &self.text[span.range()];
        let is_short = typed.starts_with('a') && !typed.starts_with("ar") && typed != "abs";
        let has_factors = self.letters.iter().any(|letter| letter.bare() == Some('b'));
        if !is_short || (!has_factors && matches!(self.peek(1), None | Some(Symbol::Open(_)))) {
            return Ok(());
        }
        let after_a = Span::new(span.start() + 1, span.start() + 1);
        Err(Cause::ArcOrFactor(self.typed(span))
            .at(span)
            .suggest(self.text, [(after_a, "*")])
            .suggest(self.text, [(after_a, "rc")]))
    }

    /// Asks for the base of the `log` at token `first`, and mends all that lack one alike.
    fn which_base(&self, first: usize) -> InputError {
        let lacks_base = |&k: &usize| {
            self.tokens[k].symbol == Symbol::Call(Name::Log)
                && self
                    .tokens
                    .get(k + 1)
                    .is_none_or(|next| next.symbol != Symbol::Base)
        };
        let places = || {
            (first..self.tokens.len())
                .filter(lacks_base)
                .map(|k| self.tokens[k].span)
        };
        let natural = |span: Span| {
            let is_latex = self.text[span.range()].starts_with('\\');
            (span, if is_latex { "\\ln " } else { "ln" })
        };
        let mut error = Cause::LogBase
            .at(self.tokens[first].span)
            .suggest(self.text, places().map(natural))
            .suggest(self.text, places().map(|span| (span.after(), "_{10}")));
        // As in log2x.
        if let [_, number, letter, ..] = &self.tokens[first..]
            && matches!((&number.symbol, number.gap), (Symbol::Number(_), Gap::None))
            && letter.letter().is_some()
        {
            error = error.suggest(self.text, [(number.span.before(), "_")]);
        }
        error
    }

    /// Programs differ on the order of the two arguments of `log`.
    fn which_is_the_base(&self, name: Span, [first, second]: [&Node; 2]) -> InputError {
        let all = self.since(name);
        let typed = |node: &Node| &self.text[node.span.range()];
        let with = |base, argument| format!("log_{{{}}}({})", typed(base), typed(argument));
        Cause::LogOrder
            .at(all)
            .suggest(self.text, [(all, &*with(second, first))])
            .suggest(self.text, [(all, &*with(first, second))])
    }

    fn which_arccot(&self, name: Span, argument: Span) -> InputError {
        let (all, inner) = (self.since(name), &self.text[argument.range()]);
        let error = Cause::Arccot.at(name);
        if self.text[name.end()..argument.start()].contains('^') {
            return error;
        }
        error
            .suggest(self.text, [(all, &*format!("(pi/2-arctan({inner}))"))])
            .suggest(self.text, [(all, &*format!("arctan(1/({inner}))"))])
    }

    /// Refuses `sin^-1 x`. The name is token `first`.
    fn inverse_or_reciprocal(&self, name: Name, first: usize, exponent: Span) -> InputError {
        let span = self.tokens[first].span;
        let caret = self.tokens[first..]
            .iter()
            .find(|token| token.symbol == Symbol::Caret);
        let power = caret.expect("the name has an exponent").span.to(exponent);
        let gap = if self.text[exponent.end()..].starts_with(char::is_alphanumeric) {
            " "
        } else {
            ""
        };
        let mut error = Cause::InverseOrReciprocal.at(span.to(exponent));
        if let Name::Function(function) = name
            && let Some(inverse) = function.inverse_name()
        {
            let slash = if self.text[span.range()].starts_with('\\') {
                "\\"
            } else {
                ""
            };
            error = error.suggest(
                self.text,
                [(span.to(exponent), &*format!("{slash}{inverse}{gap}"))],
            );
        }
        error.suggest(
            self.text,
            [
                (span.before(), "(1/"),
                (power, gap),
                (self.since(span).after(), ")"),
            ],
        )
    }

    /// Refuses `e^2x`, `e^-kt` and `e^1/x`, whose exponent may take in what follows. With a
    /// number for a base that is asked only where x is an exponent elsewhere, as in `2^2x - 2^x`.
    pub(super) fn check_exponential(
        &mut self,
        base: &Node,
        exponent: &Node,
    ) -> Result<(), InputError> {
        let last = &self.tokens[self.at - 1].symbol;
        let is_bare = matches!(
            last,
            Symbol::Number(_) | Symbol::Letter(_) | Symbol::Constant(_)
        );
        let is_one = matches!(last, Symbol::Number(digits) if **digits == *"1");
        let Some(next) = self
            .tokens
            .get(self.at)
            .filter(|next| is_bare && next.gap == Gap::None)
        else {
            return Ok(());
        };
        let is_x = |symbol: &Symbol| matches!(symbol, &Symbol::Letter(k) if self.letters[k].bare() == Some('x'));
        let skip = match (&base.kind, &next.symbol) {
            (
                Kind::Constant(Constant::E),
                Symbol::Letter(_) | Symbol::Constant(Constant::Pi | Constant::I),
            ) => 0,
            (Kind::Constant(Constant::E), Symbol::Slash) if is_one && self.peek(1).is_some() => 1,
            (Kind::Number(_), symbol) if is_x(symbol) => {
                let raised = |pair: &[super::Token]| {
                    pair[0].symbol == Symbol::Caret && is_x(&pair[1].symbol)
                };
                if !*self
                    .raises_x
                    .get_or_insert_with(|| self.tokens.windows(2).any(raised))
                {
                    return Ok(());
                }
                0
            }
            _ => return Ok(()),
        };
        let all = exponent
            .span
            .to(self.end_of_factors(self.at + skip, exponent.span));
        let error = Cause::PowerReach.at(all).suggest(self.text, brackets(all));
        Err(error.suggest(self.text, brackets(exponent.span)))
    }
}
