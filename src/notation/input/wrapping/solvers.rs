//! Calls of other programs' solvers. Each further argument is understood, reported or refused.

use std::ops::Range;

use super::{Glyph, Glyphs, InputError, Wrapping, depth_change, is_space};
use crate::notation::input::error::{Cause, quote};
use crate::notation::input::names::count_signs;
use crate::notation::input::relation::Goal;
use crate::notation::input::tree::Span;
use crate::notation::input::{Letter, words};
use crate::notation::limits;

#[derive(Clone, Copy, PartialEq)]
enum Command {
    /// Its first argument is the equation, or its coefficients with the highest power first.
    Solver,
    /// The same, but numbers may follow, so a comma is never a decimal mark.
    Numeric,
    /// It takes coefficients with the lowest power first.
    LowestFirst,
    /// NumPy's `polyroots` takes the lowest power first, and mpmath's the highest.
    EitherOrder,
    /// SymPy's `Poly` names its letter. MATLAB's `poly` takes roots, not coefficients.
    Poly,
    /// Its first argument lists an objective and the constraints.
    Optimum(Goal),
    /// R's `c(…)`.
    Vector,
}

/// Further arguments that change nothing, in small letters and without spaces or quotes.
#[rustfmt::skip]
const HARMLESS: [&str; 17] = [
    "reals", "real", "s.reals", "domain=reals", "domain=s.reals", "complexes", "complex", "s.complexes",
    "domain=s.complexes", "domain=zz", "domain=qq", "domain=rr", "ring=rr", "ring=cc", "dict=true", "set=true",
    "multiple=true",
];

/// The command that the whole text is a call of, and where its bracket opens.
fn call(text: &[Glyph]) -> Option<(Command, usize)> {
    let open = text.run(0, |&c| c.is_ascii_alphanumeric() || c == '_' || c == '.');
    (text.char(0).is_ascii_alphabetic() && text.closer(open)? == text.len() - 1).then_some(())?;
    let path = text[..open].string().to_ascii_lowercase();
    let command = match path.rsplit('.').next()? {
        "solve"
        | "solveset"
        | "roots"
        | "polroots"
        | "allroots"
        | "realroots"
        | "poly1d"
        | "array"
        | "pol"
        | "expand"
        | "factor"
        | "reduce"
        | "linsolve"
        | "nonlinsolve"
        | "algsys"
        | "reduce_inequalities" => Command::Solver,
        "nsolve" | "fsolve" | "vpasolve" | "fzero" | "findroot" | "find_root" | "find_zero"
        | "nroots" | "real_roots" | "polrootsreal" | "uniroot" | "brentq" | "bisect" | "newton" => {
            Command::Numeric
        }
        "polyroot" | "polynomial" | "polrev" => Command::LowestFirst,
        "polyroots" if path.contains("polynomial.") => Command::LowestFirst,
        "polyroots" if path.starts_with("mp") => Command::Solver,
        "polyroots" => Command::EitherOrder,
        "poly" => Command::Poly,
        "maximize" | "nmaximize" | "findmaximum" if text.char(open + 1) == '{' => {
            Command::Optimum(Goal::Maximize)
        }
        "minimize" | "nminimize" | "findminimum" if text.char(open + 1) == '{' => {
            Command::Optimum(Goal::Minimize)
        }
        "c" if text.begins("c(") && is_vector(&text[open + 1..]) => Command::Vector,
        _ => return None,
    };
    Some((command, open))
}

/// Whether the text is numbers with commas between them, and not one number such as `2,5`.
fn is_vector(text: &[Glyph]) -> bool {
    let commas = commas(text);
    !has_letters(text)
        && (commas.len() > 1 || commas.iter().any(|&k| !text.char(k + 1).is_ascii_digit()))
}

pub fn is_call(text: &[Glyph]) -> bool {
    call(text).is_some()
}

/// Whether there is a letter other than the e of a power of ten.
fn has_letters(text: &[Glyph]) -> bool {
    let is_mark =
        |k: usize| matches!(text[k].c, 'e' | 'E') && k > 0 && text[k - 1].c.is_ascii_digit();
    (0..text.len()).any(|k| text[k].c.is_alphabetic() && !is_mark(k))
}

/// The places of the commas that are outside all brackets.
fn commas(text: &[Glyph]) -> Vec<usize> {
    let mut depth = 0;
    let is_outer = |&k: &usize| {
        depth += depth_change(text[k].c);
        depth == 0 && text[k].c == ','
    };
    (0..text.len()).filter(is_outer).collect()
}

/// `solve(…, x)`, `solve … for x` and `solve for x: …`.
pub fn command(
    source: &str,
    text: &mut [Glyph],
    wrapping: &mut Wrapping,
) -> Result<Option<Range<usize>>, InputError> {
    let Some((command, open)) = call(text) else {
        return Ok(instruction(text, wrapping));
    };
    let (name, start, end) = (text[..open].span(), open + 1, text.len() - 1);
    let inner = &mut text[start..end];
    let mut commas = commas(inner);
    match command {
        Command::Vector => return Ok(Some(open..end + 1)),
        Command::Optimum(goal) => wrapping.goal = Some(goal),
        Command::EitherOrder => {
            let error = Cause::ListOrder.at(name).suggest(source, [(name, "roots")]);
            return Err(error.suggest(source, [(name, "polyroot")]));
        }
        Command::Poly if !has_letters(inner) => return Err(Cause::RootsOrCoefficients.at(name)),
        Command::LowestFirst => wrapping.lowest_first = true,
        Command::Solver | Command::Numeric | Command::Poly => {}
    }
    if !has_letters(inner) && depth_change(inner.trimmed().char(0)) == 0 {
        // The arguments are the coefficients themselves.
        return Ok(Some(start..end));
    }
    // PARI's solve(x = 0, 1, f).
    if let [first, second] = commas[..]
        && let Some((letter, true)) = leading_letter(&inner[..first])
        && (first + 1..second).any(|k| inner[k].c.is_ascii_digit())
        && occurs(&letter, &inner[second..])
    {
        wrapping.ask_for(letter);
        wrapping.note(UNUSED);
        return Ok(Some(start + second + 1..end));
    }
    if command != Command::Numeric {
        drop_decimal_commas(source, inner, &mut commas)?;
    }
    if let Some(&comma) = commas.get(limits::LETTERS) {
        return Err(Cause::Argument(quote(&inner[comma + 1..].string())).at(inner[comma..].span()));
    }
    commas.push(inner.len());
    let first = inner[..commas[0]].trimmed();
    let lead = inner.run(0, is_space);
    wrapping.is_list = first
        .closer(0)
        .is_some_and(|close| close + 1 == first.len())
        && is_list(&first[1..first.len() - 1]);
    let equation = if wrapping.is_list {
        lead + 1..lead + first.len() - 1
    } else {
        0..commas[0]
    };
    for pair in commas.windows(2) {
        let argument = inner[pair[0] + 1..pair[1]].trimmed();
        further_argument(argument, &inner[..commas[0]], command, wrapping)?;
    }
    Ok(Some(start + equation.start..start + equation.end))
}

/// Whether the text is several entries with letters, and so no list of coefficients.
fn is_list(text: &[Glyph]) -> bool {
    let is_decimal =
        |k: usize| k > 0 && text[k - 1].c.is_ascii_digit() && text.char(k + 1).is_ascii_digit();
    let has_unknown = text
        .split(|glyph| !glyph.c.is_alphabetic())
        .any(|run| run.len() == 1 && !"eEiIj".contains(run[0].c));
    (has_unknown || count_signs(text) > 0) && commas(text).into_iter().any(|k| !is_decimal(k))
}

/// Makes each `Eq(left, right)` of SymPy into `left = right`.
pub fn open_equalities(text: &mut [Glyph]) {
    let mut at = 0;
    while at < text.len() {
        if !text[at..].begins("Eq(") || (at > 0 && text[at - 1].c.is_alphabetic()) {
            at += 1;
            continue;
        }
        let Some(close) = text.closer(at + 2) else {
            return;
        };
        if let [comma] = commas(&text[at + 3..close])[..] {
            let module = ["sympy.", "sym.", "sp."]
                .iter()
                .find(|module| text[..at].ends(module));
            text[at + 3 + comma].c = '=';
            for blank in (at - module.map_or(0, |module| module.len())..at + 3).chain([close]) {
                text[blank].c = ' ';
            }
        }
        at = close;
    }
}

const UNUSED: &str = "The starting value, range or precision in the call is not used.";

/// A comma between two digits is a decimal mark, unless the last argument may be a number.
fn drop_decimal_commas(
    source: &str,
    inner: &[Glyph],
    commas: &mut Vec<usize>,
) -> Result<(), InputError> {
    let is_tight = |k: usize| {
        k > 0 && inner.char(k - 1).is_ascii_digit() && inner.char(k + 1).is_ascii_digit()
    };
    if let Some(&last) = commas.last()
        && is_tight(last)
        && inner.run(last + 1, char::is_ascii_digit) == inner.len()
    {
        let comma = inner[last].span;
        return Err(Cause::ArgumentOrDecimal
            .at(comma)
            .suggest(source, [(Span::new(comma.start(), inner.span().end()), "")])
            .suggest(source, [(comma, ".")]));
    }
    commas.retain(|&k| !is_tight(k));
    Ok(())
}

/// The letter with which an argument begins, and whether `=` or a comma follows it. Nothing if
/// anything else follows.
fn leading_letter(argument: &[Glyph]) -> Option<(Letter, bool)> {
    let end = argument.run(0, |&c| c != '=' && c != ',');
    let letter = words::letter_named(&argument[..end].trimmed().string())?;
    Some((letter, end < argument.len()))
}

/// Whether the letter is spelled anywhere in the text. A Greek letter may be spelled out.
fn occurs(letter: &Letter, text: &[Glyph]) -> bool {
    let (text, name) = (text.string(), letter.name());
    let stem = name.split_once('_').map_or(name, |parts| parts.0);
    text.contains(stem) || !stem.is_ascii()
}

fn further_argument(
    argument: &[Glyph],
    equation: &[Glyph],
    command: Command,
    wrapping: &mut Wrapping,
) -> Result<(), InputError> {
    let is_enclosed = |text: &[Glyph]| {
        text.len() > 1
            && (text.closer(0) == Some(text.len() - 1) || (text.begins("'") && text.ends("'")))
    };
    let bare = if is_enclosed(argument) {
        argument[1..argument.len() - 1].trimmed()
    } else {
        argument
    };
    let plain = bare
        .string()
        .to_ascii_lowercase()
        .replace([' ', '\'', '"'], "");
    if HARMLESS.contains(&&*plain) {
        return Ok(());
    }
    let names = bare.split(|glyph| glyph.c == ',');
    let letters = names.map(|name| {
        words::letter_named(&name.trimmed().string()).filter(|letter| !letter.is_word())
    });
    if let Some(letters) = letters
        .take(limits::LETTERS + 1)
        .collect::<Option<Vec<_>>>()
        .filter(|letters| letters.len() > 1)
    {
        letters
            .into_iter()
            .for_each(|letter| wrapping.ask_for(letter));
        return Ok(());
    }
    let is_numeric = command == Command::Numeric;
    match leading_letter(bare) {
        Some((letter, false))
            if (wrapping.is_list || wrapping.unknowns.is_empty() || count_signs(equation) > 1)
                && (!letter.is_word() || occurs(&letter, equation)) =>
        {
            wrapping.ask_for(letter);
        }
        // As in {x, 2} and x = 0..1.
        Some((letter, true)) if is_numeric && !letter.is_word() && occurs(&letter, equation) => {
            wrapping.ask_for(letter);
            wrapping.note(UNUSED);
        }
        _ if is_numeric
            && (!has_letters(bare)
                || ["x0=", "n=", "c("]
                    .iter()
                    .any(|start| plain.starts_with(start))) =>
        {
            wrapping.note(UNUSED)
        }
        _ => {
            let error = Cause::Argument(quote(&argument.string()));
            return Err(error.at(if argument.is_empty() {
                equation.span().after()
            } else {
                argument.span()
            }));
        }
    }
    Ok(())
}

/// `solve …`, `… for x` and `for x: …`.
fn instruction(text: &[Glyph], wrapping: &mut Wrapping) -> Option<Range<usize>> {
    let n = text.len();
    let word = |from: usize| text.run(from, |&c| c.is_alphanumeric() || c == '_');
    let first = text[..word(0)].string().to_ascii_lowercase();
    if first == "solve" && matches!(text.char(5), ' ' | ':' | '\n') {
        return Some(6..n);
    }
    if first == "for" && text.char(3) == ' ' && matches!(text.char(word(4)), ':' | ',' | '.' | '\n')
    {
        wrapping.ask_for(words::letter_named(&text[4..word(4)].string())?);
        return Some(word(4) + 1..n);
    }
    let last = text.iter().rposition(|glyph| is_space(&glyph.c))? + 1;
    text[..last].ends(" for ").then_some(())?;
    wrapping.ask_for(words::letter_named(&text[last..].string())?);
    Some(0..last - 5)
}
