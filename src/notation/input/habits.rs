//! Doubts that come from a writer's habits: x for times, a power of ten that copying has
//! flattened, and the precedence of a spreadsheet.

use super::Letter;
use super::error::{Cause, InputError};
use super::lexer::{Gap, Symbol, Token};
use super::naming::{index_of, places};
use super::note::Choices;
use super::tree::{Kind, Node, Span};

fn number(token: &Token) -> Option<&str> {
    match &token.symbol {
        Symbol::Number(literal) => Some(literal),
        _ => None,
    }
}

/// Refuses `1.8×10–5` and `6.02×1023`, whose exponents have come down to the line.
pub fn check_flat_powers(
    text: &str,
    tokens: &[Token],
    letters: &[Letter],
) -> Result<(), InputError> {
    let x = index_of(letters, 'x');
    for (k, run) in tokens.windows(3).enumerate() {
        let [mantissa, sign, ten] = run else { continue };
        let (Some(leading), Some(digits)) = (number(mantissa), number(ten)) else {
            continue;
        };
        let is_x = sign.letter().is_some() && sign.letter() == x;
        let is_cross = is_x
            || matches!(
                &text[sign.span.range()],
                "×" | "✕" | "⨯" | "\\times" | "&times;"
            );
        let is_dot = sign.symbol == Symbol::Times && leading.contains('.');
        let is_raised = |at: usize| {
            tokens
                .get(at)
                .is_some_and(|token| token.symbol == Symbol::Caret)
        };
        let is_base = k > 0 && is_raised(k - 1);
        let times = (sign.span, if is_x { "*" } else { &text[sign.span.range()] });
        if let ("10", [minus, size, ..]) = (digits, &tokens[k + 3..])
            && minus.symbol == Symbol::Minus
            && (minus.gap, size.gap) == (Gap::None, Gap::None)
            && number(size).is_some_and(|size| size.len() < 4 && !size.contains('.'))
            && (is_cross || (is_dot && &text[minus.span.range()] != "-"))
            && !is_raised(k + 5)
            && !is_base
        {
            let error = Cause::FlatPower.at(ten.span.to(size.span));
            let error = error.suggest(text, [times, (minus.span, "^-")]);
            return Err(if is_x {
                error
            } else {
                error.suggest(text, [(minus.span, " - ")])
            });
        }
        let exponent = digits
            .strip_prefix("10")
            .filter(|rest| (1..=2).contains(&rest.len()));
        if let Some(exponent) =
            exponent.filter(|rest| !rest.starts_with(['0', '.']) && !rest.contains(['.', '!']))
            && is_cross
            && (!is_x || leading.contains('.'))
            && leading
                .split('.')
                .next()
                .is_some_and(|whole| whole.len() == 1)
            && !is_raised(k + 3)
            && !is_base
        {
            let error = Cause::FlatPower.at(ten.span);
            let error = error.suggest(text, [times, (ten.span, &*format!("10^{exponent}"))]);
            return Err(error.suggest(text, [(sign.span, "*")]));
        }
    }
    Ok(())
}

/// Refuses the x of `1.8 x 10^-5` and of `1000 x (1+r)^2`, which may be a multiplication sign.
pub fn check_x_for_times(
    text: &str,
    tokens: &[Token],
    letters: &[Letter],
    choices: Choices,
) -> Result<(), InputError> {
    let Some(x) = index_of(letters, 'x').or_else(|| index_of(letters, 'X')) else {
        return Ok(());
    };
    let has_exponents = tokens.iter().any(|token| token.symbol == Symbol::Caret);
    let (mut before_numbers, mut before_others) = (Vec::new(), Vec::new());
    for (k, run) in tokens.windows(3).enumerate() {
        let [left, sign, right] = run else { continue };
        let is_spaced = sign.gap != Gap::None && right.gap != Gap::None;
        let ends_factor = match left.symbol {
            Symbol::Letter(index) => {
                is_spaced
                    && (number(right).is_some()
                        || letters[index].name().starts_with(char::is_uppercase))
            }
            _ => left.symbol.ends_operand(),
        };
        if sign.letter() != Some(x) || !ends_factor {
            continue;
        }
        let is_base = tokens
            .get(k + 3)
            .is_some_and(|next| next.symbol == Symbol::Caret);
        match right.symbol {
            // In 2 x 3 − 5 the 3 may be an exponent instead, which the parser asks about.
            Symbol::Number(ref digits)
                if is_base
                    || digits.contains('.')
                    || (is_spaced && (has_exponents || digits.len() > 2)) =>
            {
                before_numbers.push(sign.span)
            }
            Symbol::Number(_) if is_spaced && !before_others.is_empty() => {
                before_others.push(sign.span)
            }
            // Programs print 2 x z, but in the order of the alphabet.
            Symbol::Letter(index) if is_spaced && index < x => before_others.push(sign.span),
            Symbol::Open('(' | '[') if is_spaced => before_others.push(sign.span),
            _ => {}
        }
    }
    let is_only_a_sign = before_numbers.len() + before_others.len() == places(tokens, x).count()
        && letters.len() > 1
        && index_of(letters, 'y').is_none()
        && !text.contains("==")
        && !choices.mention(&letters[x]);
    let signs: Vec<Span> = if is_only_a_sign {
        places(tokens, x).collect()
    } else {
        before_numbers
    };
    let Some(&first) = signs.first() else {
        return Ok(());
    };
    let error = Cause::TimesOrLetter.at(first);
    let error = error.suggest(text, signs.iter().map(|&sign| (sign, "*")));
    Err(error.suggest(text, signs.iter().map(|&sign| (sign.after(), "*"))))
}

/// Refuses `=-A1^2` and `=A1^2^3`, which a spreadsheet reads otherwise than a book does.
pub fn check_spreadsheet_precedence(text: &str, formula: &Node) -> Result<(), InputError> {
    fn with_caret(node: &Node) -> Option<&[Node; 2]> {
        match &node.kind {
            Kind::Power(parts) if parts[0].span.start() == node.span.start() => Some(parts),
            _ => None,
        }
    }
    let mut found = None;
    formula.walk(&mut |node| match &node.kind {
        _ if found.is_some() => {}
        Kind::Negative(inner) => {
            let first = match &inner.kind {
                Kind::Product(factors) => &factors[0].1,
                _ => inner,
            };
            let before = text[..first.span.start()]
                .trim_end()
                .strip_suffix(['-', '−']);
            let is_unary = before.is_some_and(|before| {
                before
                    .trim_end()
                    .ends_with(['=', '(', '*', '/', '+', ',', ';'])
            });
            let is_odd = |exponent: &Node| {
                exponent
                    .literal()
                    .and_then(|n| n.parse::<u32>().ok())
                    .is_some_and(|n| n % 2 == 1)
            };
            if let Some([base, exponent]) = with_caret(first)
                && is_unary
                && !is_odd(exponent)
            {
                let sign = Span::new(before.map_or(0, str::len), base.span.start());
                let error = Cause::SpreadsheetMinus.at(sign.to(first.span));
                let error = error.suggest(text, [(sign.before(), "("), (base.span.after(), ")")]);
                found = Some(error.suggest(
                    text,
                    [(first.span.before(), "("), (first.span.after(), ")")],
                ));
            }
        }
        _ if let Some([_, exponent]) = with_caret(node)
            && with_caret(exponent).is_some() =>
        {
            found = Some(Cause::DoubleExponent.at(exponent.span));
        }
        _ => {}
    });
    found.map_or(Ok(()), Err)
}
