//! Letters that may be something else: the mark of a power of ten, and the d of a derivative.

use super::Letter;
use super::error::{Cause, InputError};
use super::lexer::{Gap, Symbol, Token};
use super::naming::index_of;
use super::tree::{Constant, Span};

/// Among a, b, c and d, `2e-3` may be twice a letter, less three. Without them, `1.5d-3` may be
/// Fortran's way to write a power of ten.
pub fn check_powers_of_ten(
    text: &str,
    tokens: &[Token],
    letters: &[Letter],
) -> Result<(), InputError> {
    let has = |name: char| index_of(letters, name).is_some();
    if has('d') && (has('c') || has('e')) {
        for token in tokens {
            let typed = &text[token.span.range()];
            if matches!(token.symbol, Symbol::Number(_))
                && let Some(at) = typed.find("e+").or(typed.find("e-"))
            {
                let e = Span::new(token.span.start() + at, token.span.start() + at + 1);
                let power = [
                    (token.span.before(), "("),
                    (e, "*10^"),
                    (token.span.after(), ")"),
                ];
                return Err(Cause::ScientificOrLetter('e')
                    .at(token.span)
                    .suggest(text, power)
                    .suggest(text, [(e, "*e")]));
            }
        }
        return Ok(());
    }
    for run in tokens.windows(4) {
        // As in 1.5 e-3.
        if let [
            Symbol::Number(_),
            Symbol::Constant(Constant::E),
            Symbol::Plus | Symbol::Minus,
            Symbol::Number(_),
        ] = [0, 1, 2, 3].map(|k| &run[k].symbol)
            && run[2..].iter().all(|token| token.gap == Gap::None)
            && text[run[0].span.end()..run[1].span.end()]
                .trim_start_matches(' ')
                .eq_ignore_ascii_case("e")
        {
            let gap = Span::new(run[0].span.end(), run[1].span.start());
            let error = Cause::ScientificOrLetter('e').at(run[0].span.to(run[3].span));
            return Err(error.suggest(text, [(gap, "")]).suggest(text, [(gap, "*")]));
        }
        if let [
            Symbol::Number(mantissa),
            &Symbol::Letter(index),
            Symbol::Plus | Symbol::Minus,
            Symbol::Number(_),
        ] = [0, 1, 2, 3].map(|k| &run[k].symbol)
            && let Some(d @ ('d' | 'D')) = letters[index].bare()
            && mantissa.contains('.')
            && run[1..].iter().all(|token| token.gap == Gap::None)
        {
            let error = Cause::ScientificOrLetter(d).at(run[0].span.to(run[3].span));
            return Err(error
                .suggest(text, [(run[1].span, "e")])
                .suggest(text, [(run[1].span.before(), "*")]));
        }
    }
    Ok(())
}

/// Refuses dy/dx and d²/dx², whose d would otherwise cancel.
pub fn check_derivatives(tokens: &[Token], letters: &[Letter]) -> Result<(), InputError> {
    let Some(d) = index_of(letters, 'd').map(Symbol::Letter) else {
        return Ok(());
    };
    // Brackets and numbers play no part in the pattern.
    let plain = |token: &&Token| {
        !matches!(
            token.symbol,
            Symbol::Open(_) | Symbol::Close(_) | Symbol::Number(_) | Symbol::Caret
        )
    };
    let plain: Vec<&Token> = tokens.iter().filter(plain).collect();
    for start in (0..plain.len()).filter(|&k| plain[k].symbol == d) {
        let symbol = |k: usize| plain.get(k).map(|token| &token.symbol);
        let other =
            |k: usize| matches!(symbol(k), Some(letter @ Symbol::Letter(_)) if *letter != d);
        let bar = start + 1 + usize::from(other(start + 1));
        let slash = matches!(symbol(bar), Some(Symbol::Slash | Symbol::Over));
        let below = bar + usize::from(slash);
        let fraction = slash || (start > 0 && plain[start - 1].symbol == Symbol::Frac);
        if fraction && symbol(below) == Some(&d) && other(below + 1) {
            return Err(Cause::Derivative.at(plain[start].span.to(plain[below + 1].span)));
        }
    }
    Ok(())
}
