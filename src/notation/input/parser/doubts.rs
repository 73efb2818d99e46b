//! Texts that the grammar takes, but that writers use in two senses.

use super::{
    Cause, Gap, InputError, Join, Kind, Node, Parser, Span, Symbol, Token, is_whole, quote,
};

fn whole_number(symbol: Option<&Symbol>) -> Option<u64> {
    match symbol {
        Some(Symbol::Number(digits)) => digits.parse().ok(),
        _ => None,
    }
}

impl Parser<'_> {
    pub(super) fn typed(&self, span: Span) -> String {
        quote(&self.text[span.range()])
    }

    /// Refuses a leading `(2) ` or `2. `, which may number an exercise.
    pub(super) fn check_numbering(&self) -> Result<(), InputError> {
        let length = match (self.peek(0), self.peek(1), self.peek(2)) {
            (Some(Symbol::Number(_)), ..) if self.text[self.span().range()].ends_with('.') => 1,
            (
                Some(Symbol::Open('(')),
                Some(Symbol::Number(_) | Symbol::Letter(_)),
                Some(Symbol::Close('(')),
            ) => 3,
            _ => return Ok(()),
        };
        let Some(next) = self.tokens.get(length) else {
            return Ok(());
        };
        let number = self.span().to(self.tokens[length - 1].span);
        // A factor 1 changes nothing, and Mathematica prints it.
        let one = whole_number(self.peek(length / 2)) == Some(1);
        if one
            || next.gap == Gap::None
            || !matches!(
                next.symbol,
                Symbol::Letter(_)
                    | Symbol::Number(_)
                    | Symbol::Frac
                    | Symbol::Open(_)
                    | Symbol::Call(_)
                    | Symbol::Constant(_)
            )
        {
            return Ok(());
        }
        let between = Span::new(number.end(), next.span.start());
        let error = Cause::Numbering(self.typed(number))
            .at(number)
            .suggest(self.text, [(number.to(between), "")]);
        Err(error.suggest(self.text, [(between, "*")]))
    }

    /// LaTeX does not draw braces, so there `2{x+1}` is 2x + 1. The atom just read began at `first`.
    pub(super) fn check_braces(&mut self, first: usize, atom: &Node) -> Result<(), InputError> {
        use Symbol::*;
        if self.tokens[first].symbol != Open('{') || self.follows_caret(first) {
            return Ok(());
        }
        let before = first.checked_sub(1).map(|k| &self.tokens[k].symbol);
        let matters = match atom.kind {
            Kind::Sum(_) => {
                !matches!(before, None | Some(Plus | Equals | Open(_)))
                    || !matches!(self.peek(0), None | Some(Plus | Minus | Equals | Close(_)))
            }
            Kind::Negative(_) => before.is_some_and(Symbol::ends_operand),
            _ => false,
        };
        let text = self.text;
        if !matters || !*self.latex.get_or_insert_with(|| text.contains(['\\', '$'])) {
            return Ok(());
        }
        let (open, close) = (self.tokens[first].span, self.tokens[self.at - 1].span);
        let error = Cause::Braces
            .at(atom.span)
            .suggest(text, [(open, "("), (close, ")")]);
        Err(error.suggest(text, [(open, ""), (close, "")]))
    }

    /// An atom comes next with no sign before it. Is that plainly a product?
    pub(super) fn check_beside(&self, factors: &[(Join, Node)]) -> Result<(), InputError> {
        let (next, text) = (&self.tokens[self.at], self.text);
        let [.., (join, last)] = factors else {
            return Ok(());
        };
        let between = Span::new(last.span.end(), next.span.start().max(last.span.end()));
        let times = |error: InputError| error.suggest(text, [(between, "*")]);
        if next.gap == Gap::Line && self.open.is_empty() {
            return Err(times(
                Cause::LineBreak
                    .at(next.span)
                    .suggest(text, [(between, " + ")]),
            ));
        }
        if matches!(next.symbol, Symbol::Number(_)) {
            return Err(self.number_beside(last, between));
        }
        let is_number = |node: &Node| node.without_brackets().literal().is_some();
        // Only a fraction of two numbers is plainly a coefficient, as in 1/2x.
        if *join == Join::Over
            && !matches!(factors, [.., (Join::Beside | Join::Times, above), _] if is_number(above) && is_number(last))
        {
            return Err(self.reach(Cause::DivisorReach, last.span));
        }
        if last.literal().is_some_and(is_whole)
            && let Some(fraction) = self.proper_fraction()
        {
            return Err(times(self.mixed_number(last.span, fraction)));
        }
        let (&Symbol::Open('(' | '['), inside) = (&next.symbol, self.peek(1)) else {
            return Ok(());
        };
        let alone = matches!(self.peek(2), Some(Symbol::Close(_)))
            .then(|| next.span.to(self.tokens[self.at + 2].span));
        if let Some(brackets) = alone
            && next.gap != Gap::None
            && self.peek(3).is_none()
            && matches!(inside, Some(Symbol::Number(_)))
        {
            let error = Cause::Numbering(self.typed(brackets)).at(brackets);
            return Err(times(error.suggest(text, [(between.to(brackets), "")])));
        }
        let Kind::Letter(index) = last.kind else {
            return Ok(());
        };
        let letter = &self.letters[index];
        let in_series = self.letters.iter().any(|other| other.bare() == Some('e'));
        let function =
            matches!(letter.bare(), Some('Γ' | 'ζ')) || (letter.bare() == Some('f') && !in_series);
        let applied = alone.is_some() || self.peek(2) == Some(&Symbol::Comma);
        if (function && self.letters.len() > 1)
            || (applied && inside != Some(&Symbol::Letter(index)))
        {
            let error = Cause::Application(letter.name().into())
                .at(last.span.to(alone.unwrap_or(next.span)));
            // A label may be on its way.
            return Err(times(error).unfinished(self.at == 1 && self.peek(3).is_none()));
        }
        Ok(())
    }

    /// The next tokens, if they are `\frac{p}{q}` with whole numbers p < q.
    fn proper_fraction(&self) -> Option<Span> {
        if self.peek(0) != Some(&Symbol::Frac) {
            return None;
        }
        let (proper, length) = match whole_number(self.peek(1)) {
            Some(digits) => (digits > 9 && digits / 10 < digits % 10, 1),
            None => {
                let closed = |k| self.peek(k) == Some(&Symbol::Close('{'));
                (
                    closed(3)
                        && closed(6)
                        && whole_number(self.peek(2))? < whole_number(self.peek(5))?,
                    6,
                )
            }
        };
        proper.then(|| self.span().to(self.tokens[self.at + length].span))
    }

    fn mixed_number(&self, whole: Span, fraction: Span) -> InputError {
        let edits = [
            (whole.before(), "("),
            (Span::new(whole.end(), fraction.start()), "+"),
            (fraction.after(), ")"),
        ];
        Cause::MixedNumber
            .at(whole.to(fraction))
            .suggest(self.text, edits)
    }

    /// A number follows a factor. Raised digits lose their place when copied from a PDF, so every
    /// such number is mended at once.
    fn number_beside(&self, last: &Node, between: Span) -> InputError {
        let (span, text) = (self.span(), self.text);
        if last.literal().is_some_and(is_whole)
            && self.peek(1) == Some(&Symbol::Slash)
            && whole_number(self.peek(2)).is_some()
        {
            return self.mixed_number(last.span, span.to(self.tokens[self.at + 2].span));
        }
        if !matches!(
            last.kind,
            Kind::Letter(_) | Kind::Constant(_) | Kind::Brackets(_) | Kind::Call(..)
        ) {
            let error = Cause::MissingSign(self.typed(span)).at(span);
            return error
                .suggest(text, [(between, " + ")])
                .suggest(text, [(between, "*")]);
        }
        let gaps = |sign: &'static str| {
            self.tokens[self.at - 1..]
                .windows(2)
                .filter_map(move |pair| {
                    let after_factor = matches!(
                        pair[0].symbol,
                        Symbol::Letter(_) | Symbol::Constant(_) | Symbol::Close('(' | '[' | '|')
                    );
                    let gap = Span::new(pair[0].span.end(), pair[1].span.start());
                    (after_factor && matches!(pair[1].symbol, Symbol::Number(_)))
                        .then_some((gap, sign))
                })
        };
        let mut error = Cause::NumberAfter(self.typed(span)).at(last.span.to(span));
        // A decimal is no exponent that has lost its place, and nor is the base of a power.
        if whole_number(self.peek(0)).is_some() && self.peek(1) != Some(&Symbol::Caret) {
            error = error.suggest(text, gaps("^"));
        }
        let is_x = matches!(last.kind, Kind::Letter(index) if self.letters[index].name() == "x");
        if is_x
            && self.at > 1
            && self.tokens[self.at - 2].symbol.ends_operand()
            && self.tokens[self.at - 1].gap != Gap::None
        {
            error = error.suggest(text, [(last.span, "*")]);
        }
        if matches!(last.kind, Kind::Letter(index) if self.letters[index].bare().is_some_and(|c| c != 'x'))
        {
            error = error.suggest(text, gaps("_"));
        }
        error.suggest(text, gaps("*"))
    }

    /// The last token of the factors that begin at token `from`, or `end` if there are none. A
    /// function after the first of them ends them too.
    pub(super) fn end_of_factors(&self, from: usize, mut end: Span) -> Span {
        let mut depth = 0;
        let mut after_caret = false;
        for (k, token) in self.tokens[from..].iter().enumerate() {
            match token.symbol {
                Symbol::Call(_) if k > 0 && depth == 0 && !after_caret => break,
                Symbol::Open(_) => depth += 1,
                Symbol::Close(_) if depth > 0 => depth -= 1,
                Symbol::Plus | Symbol::Minus if after_caret => {}
                Symbol::Plus
                | Symbol::Minus
                | Symbol::Times
                | Symbol::Slash
                | Symbol::Equals
                | Symbol::Comma
                | Symbol::Close(_)
                    if depth == 0 =>
                {
                    break;
                }
                _ => {}
            }
            (after_caret, end) = (token.symbol == Symbol::Caret, token.span);
        }
        end
    }

    /// A divisor or radicand at `first` may or may not take in the factors beside it.
    pub(super) fn reach(&self, cause: Cause, first: Span) -> InputError {
        let all = first.to(self.end_of_factors(self.at, first));
        let between = Span::new(first.end(), self.span().start().max(first.end()));
        let error = cause
            .at(all)
            .suggest(self.text, [(all.before(), "("), (all.after(), ")")]);
        error.suggest(self.text, [(between, "*")])
    }

    /// Refuses `x^1/2`, and `x²^3`. The token at `caret` opens the exponent just read.
    pub(super) fn check_exponent(&self, caret: usize, exponent: &Node) -> Result<(), InputError> {
        let size = match &exponent.kind {
            Kind::Negative(size) => size,
            _ => exponent,
        };
        let raised = |token: &Token| token.symbol == Symbol::Caret && token.span.range().is_empty();
        if let Kind::Power(parts) = &size.kind {
            let second = self.tokens[caret + 1..self.at].iter().find(|token| {
                token.span.start() >= parts[0].span.end() && token.symbol == Symbol::Caret
            });
            let in_braces = self.tokens[caret + 1].span.start() < parts[0].span.start()
                && size.span == exponent.span;
            if !in_braces && (raised(&self.tokens[caret]) || second.is_some_and(raised)) {
                return Err(Cause::DoubleExponent.at(exponent.span));
            }
        }
        let bare = matches!(self.tokens[self.at - 1].symbol, Symbol::Number(_));
        if bare
            && size.literal() == Some("1")
            && self.peek(0) == Some(&Symbol::Slash)
            && self.tokens[self.at].gap == Gap::None
            && whole_number(self.peek(1)).is_some_and(|n| n > 1)
        {
            let all = exponent.span.to(self.tokens[self.at + 1].span);
            let brackets = |span: Span| [(span.before(), "("), (span.after(), ")")];
            let error = Cause::ExponentReach
                .at(all)
                .suggest(self.text, brackets(all));
            return Err(error.suggest(self.text, brackets(exponent.span)));
        }
        Ok(())
    }
}
