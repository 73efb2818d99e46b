//! Numbers, and what may be attached to them: a currency, per cent, a repeating period.

use super::{Cause, Glyphs, InputError, Lexed, Lexer, Span, Symbol};
use crate::algebra::{Int, Rat};
use crate::notation::input::glyphs::Glyph;
use crate::notation::input::numeral::{self, CURRENCIES, Place};

/// No fraction is offered for a repeating decimal with more digits.
const REPEATING_DIGITS: usize = 60;

/// A hundredth of a plain decimal.
fn hundredth(literal: &str) -> String {
    let (whole, fraction) = literal.split_once('.').unwrap_or((literal, ""));
    let whole = format!("{whole:0>3}");
    let (units, hundredths) = whole.split_at(whole.len() - 2);
    format!("{units}.{hundredths}{fraction}")
}

/// The value of a decimal after which `period` repeats for ever.
fn repeating(literal: &str, period: &str) -> Option<Rat> {
    (literal.len() + period.len() <= REPEATING_DIGITS).then_some(())?;
    let places = literal.split_once('.').map_or(0, |parts| parts.1.len());
    let nines = Rat::pow10(period.len() as i64) - Rat::one();
    let tail = Rat::from(period.parse::<Int>().ok()?) / nines * Rat::pow10(-(places as i64));
    Some(literal.parse::<Rat>().ok()? + tail)
}

impl Lexer<'_> {
    /// The length of a currency's sign that stands directly before or after a number.
    pub(super) fn currency_sign(&self) -> Option<usize> {
        let rest = self.rest();
        let length = if rest.begins("\\$") { 2 } else { 1 };
        CURRENCIES.contains(rest.char(length - 1)).then_some(())?;
        let next = rest.run(length, |&c| c == ' ');
        let first = next + usize::from(rest.char(next) == '-');
        let follows = matches!(self.before(1), Some(Symbol::Number(_)));
        (follows || rest.char(first).is_ascii_digit()).then_some(length)
    }

    pub(super) fn money(&mut self, length: usize) -> Lexed {
        let (sign, span) = (self.rest().char(length - 1), self.span(length));
        if *self.marks.currency.get_or_insert(sign) != sign {
            return Err(Cause::Currencies.at(span));
        }
        if !matches!(self.before(1), Some(Symbol::Number(_))) {
            self.currency = Some(sign);
        }
        self.skip(self.gap, length)
    }

    pub(super) fn number(&mut self) -> Lexed {
        let signed = matches!(self.before(1), Some(Symbol::Plus | Symbol::Minus));
        let before = self.before(1 + usize::from(signed));
        let in_exponent = matches!(before, Some(Symbol::Caret | Symbol::Base));
        let currency = self.currency.take();
        let place = Place {
            in_exponent,
            in_arguments: self.is_in_arguments(),
            // Those who write the euro's sign differ on the comma.
            groups_by_commas: currency.is_some_and(|sign| sign != '€'),
        };
        let numeral = numeral::read(self.text, self.rest(), place)?;
        let span = self.span(numeral.length);
        self.marks.note(self.text, numeral.mark, span)?;
        let (typed, after) = self.rest().split_at(numeral.length);
        self.check_period(&numeral.literal, typed, after)?;
        self.check_raised_point(&numeral.literal, after)?;
        let suffix = &after[..after.run(0, char::is_ascii_alphabetic)];
        if currency.is_some() && ["k", "K", "m", "M", "B", "bn"].contains(&&*suffix.string()) {
            return Err(Cause::Magnitude.at(span.to(suffix.span())));
        }
        match self
            .per_cent(after)
            .filter(|_| !in_exponent && !numeral.literal.contains(['e', '!']))
        {
            Some(length) => self.push(
                Symbol::Number(hundredth(&numeral.literal).into()),
                numeral.length + length,
            ),
            None => self.push(Symbol::Number(numeral.literal.into()), numeral.length),
        }
    }

    /// The length of a sign for per cent. Before an operand it may be a remainder or a comment.
    fn per_cent(&self, after: &[Glyph]) -> Option<usize> {
        let at = usize::from(after.begins(" "));
        let at = at + usize::from(after.char(at) == '\\');
        (after.char(at) == '%').then_some(())?;
        let next = after.char(after.run(at + 1, |&c| c == ' '));
        let is_command = next == '\\' && after.char(at.saturating_sub(1)) == '\\';
        (is_command || "+-*/^=<>≤≥)]}|,;\n\0".contains(next)).then_some(at + 1)
    }

    /// Refuses `0.1(6)` and `0.1\overline{6}`, and offers the fraction.
    fn check_period(
        &self,
        literal: &str,
        typed: &[Glyph],
        after: &[Glyph],
    ) -> Result<(), InputError> {
        let has_mark = typed.iter().any(|glyph| matches!(glyph.c, '.' | ','));
        let comma = usize::from(!has_mark && after.begins(",") && !self.is_in_arguments());
        let openings = ["(", "\\overline{", "\\bar{"];
        let Some(opening) = openings
            .iter()
            .find(|opening| after[comma..].begins(opening))
        else {
            return Ok(());
        };
        let first = comma + opening.len();
        let close = after.run(first, char::is_ascii_digit);
        if !(has_mark || comma > 0) || close == first || !matches!(after.char(close), ')' | '}') {
            return Ok(());
        }
        let all = typed.span().to(after[close].span);
        let mut error = Cause::Repeating.at(all);
        if let Some(value) =
            repeating(literal, &after[first..close].string()).filter(|_| !literal.contains('e'))
        {
            error = error.suggest(self.text, [(all, &*format!("({value})"))]);
        }
        let may_be_product = *opening == "(" && literal.contains('.');
        Err(error.suggest(
            self.text,
            may_be_product.then(|| (typed.span().after(), "*")),
        ))
    }

    /// British books raise the decimal point. No product looks like 0·5 or 2·05.
    fn check_raised_point(&self, literal: &str, after: &[Glyph]) -> Result<(), InputError> {
        let end = after.run(1, char::is_ascii_digit);
        if after.begins("*")
            && end > 1
            && &self.text[after[0].span.range()] == "·"
            && (literal == "0" || (end > 2 && after.char(1) == '0'))
        {
            let dot = after[0].span;
            let error = Cause::RaisedPoint.at(dot).suggest(self.text, [(dot, ".")]);
            return Err(error.suggest(self.text, [(dot, "*")]));
        }
        Ok(())
    }

    /// `//` is a fraction in Julia, a division that rounds in Python, and a comment elsewhere.
    pub(super) fn double_slash(&self) -> InputError {
        let rest = self.rest();
        if rest.char(2) == ' ' && self.sees_word(2) {
            return self.without_rest(Cause::Comment.at(rest.span()));
        }
        let doubles = rest.windows(2).filter(|pair| pair.begins("//"));
        let second: Vec<(Span, &str)> = doubles.map(|pair| (pair[1].span, "")).collect();
        Cause::DoubleSlash
            .at(self.span(2))
            .suggest(self.text, second)
    }
}
