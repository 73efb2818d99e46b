//! Coefficient lists, with the highest power first unless a program says otherwise.

use super::error::{Cause, InputError, quote};
use super::glyphs::{Glyph, Glyphs, depth_change, is_space};
use super::layout::{is_edge, is_tab};
use super::lexer::Symbol;
use super::names::Names;
use super::numeral::{CURRENCIES, Marks};
use super::tree::{Constant, Join, Kind, Node};
use super::{lexer, parser};
use crate::notation::limits;

/// NumPy breaks a long list into lines of at least this many characters. Shorter lines are rows.
const WRAPPED_LINE: usize = 60;

/// The polynomial in letter 0, or nothing if the text is not a list of numbers.
pub fn polynomial(
    text: &str,
    glyphs: &[Glyph],
    lowest_first: bool,
) -> Result<Option<Node>, InputError> {
    let name = glyphs.run(0, |&c| c.is_ascii_alphanumeric() || c == '_');
    let equals = glyphs.run(name, is_space);
    let equals = equals + usize::from(glyphs.char(equals) == ':');
    let assigned = glyphs.char(0).is_ascii_alphabetic() && glyphs.char(equals) == '=';
    let list = if assigned {
        glyphs[equals + 1..].trimmed()
    } else {
        glyphs
    };
    let last = list.len().saturating_sub(1);
    let bracketed = list.closer(0) == Some(last);
    let body = if bracketed {
        list[1..last].trimmed()
    } else {
        list
    };
    let numeric = |k: usize| match body[k].c {
        'e' | 'E' => k > 0 && matches!(body[k - 1].c, '0'..='9' | '.'),
        c => {
            c.is_numeric() || " \n,;.+-*/^()[]\"".contains(c) || c == '%' || CURRENCIES.contains(c)
        }
    };
    if assigned && !list.begins("[") {
        return Ok(None);
    }
    if !(0..body.len()).all(numeric) {
        let constants = bracketed
            .then(|| of_constants(text, list, body, lowest_first))
            .flatten();
        return constants.map_or_else(
            || check_missing_value(body).map(|_| None),
            |sum| Ok(Some(sum)),
        );
    }
    if list.begins("[") && list.closer(0).is_none() {
        let error = Cause::Unclosed('[').at(list[0].span).unfinished(true);
        return Err(error.suggest(text, [(list.span().after(), "]")]));
    }
    let has = |c: char| body.iter().any(|glyph| glyph.c == c);
    // A spreadsheet's cells are parted by tabs or line ends, and may hold spaces and commas.
    let is_tab = |k: usize| is_tab(text, &body[k]);
    let is_edge = |k: usize| is_edge(text, &body[k]);
    let loose_comma = (0..body.len()).any(|k| body[k].c == ',' && is_space(&body.char(k + 1)));
    let cells = !bracketed && !loose_comma && (0..body.len()).any(is_edge);
    // A tab that only ends a line parts nothing.
    let mut ends_line = vec![false; body.len() + 1];
    for k in (0..body.len()).rev() {
        ends_line[k] = body[k].c == '\n' || (body[k].c == ' ' && ends_line[k + 1]);
    }
    let is_inner_edge = |k: usize| is_edge(k) && !(is_tab(k) && ends_line[k]);
    let entries = match [';', ','].into_iter().find(|&c| has(c)) {
        Some(';') => split(body, &|k| body[k].c == ';'),
        _ if cells => split(body, &is_inner_edge),
        Some(_) => split(body, &|k| body[k].c == ','),
        None => split(body, &|k| {
            is_space(&body[k].c) && !is_space(&body.char(k + 1))
        }),
    };
    // Bare text may be a number with commas, or arithmetic whose unknown is still to come.
    let signs_alone = entries
        .iter()
        .any(|entry| entry.len() == 1 && "+-*/^".contains(entry[0].c));
    if entries.len() < 2 || (!list.begins("[") && signs_alone) || (!bracketed && entries.len() < 3)
    {
        return Ok(None);
    }
    if entries.len() > limits::DEGREE + 1 {
        return Err(Cause::DegreeLimit.at(list.span()));
    }
    if is_table(text, body, &entries, cells) {
        return Err(Cause::Table.at(list.span()));
    }
    // A column has one number in each line, unless each has a comma that may part two.
    let may_be_pair = |entry: &&[Glyph]| {
        entry.iter().any(|glyph| glyph.c == ',')
            && entry.iter().all(|glyph| !CURRENCIES.contains(glyph.c))
    };
    let is_grouped =
        || (0..body.len()).any(|k| body[k..].begins(",0") && body.char(k + 2).is_ascii_digit());
    let has_cells =
        cells && ((0..body.len()).any(is_tab) || !entries.iter().all(may_be_pair) || is_grouped());
    if !(has(';') || has('"') || has_cells) {
        check_commas(text, body)?;
    }
    let (mut coefficients, mut marks) = (Vec::new(), Marks::default());
    for entry in entries {
        if entry.is_empty() {
            return Err(Cause::EmptyEntry.at(list.span()));
        }
        if is_several(entry, bracketed) {
            return Err(Cause::ListEntry.at(entry.span()));
        }
        if !bracketed && is_date(entry) {
            return Err(Cause::Cell(quote(&entry.string())).at(entry.span()));
        }
        coefficients.push(coefficient(text, entry, &mut marks)?);
    }
    Ok(Some(sum(coefficients, lowest_first, list)))
}

/// A list in brackets whose entries hold functions or constants, as `[1, -sqrt(2), pi]` does.
fn of_constants(text: &str, list: &[Glyph], body: &[Glyph], lowest_first: bool) -> Option<Node> {
    let entries = split(body, &|k| body[k].c == ',');
    (2..=limits::DEGREE + 1)
        .contains(&entries.len())
        .then_some(())?;
    check_commas(text, body).ok()?;
    let read = |entry: &&[Glyph]| coefficient(text, entry, &mut Marks::default()).ok();
    Some(sum(
        entries.iter().map(read).collect::<Option<_>>()?,
        lowest_first,
        list,
    ))
}

/// Refuses `1, NA, -4` by naming the entry that stands for a missing value.
fn check_missing_value(body: &[Glyph]) -> Result<(), InputError> {
    let entries = split(body, &|k| ",;".contains(body[k].c));
    let is_number = |entry: &&[Glyph]| {
        entry
            .iter()
            .all(|glyph| glyph.c.is_ascii_digit() || "+-.".contains(glyph.c))
    };
    let is_word = |entry: &&[Glyph]| {
        entry.len() > 1
            && entry
                .iter()
                .all(|glyph| glyph.c.is_alphabetic() || glyph.c == '/')
    };
    match entries.iter().copied().find(is_word) {
        Some(word)
            if entries.len() > 2
                && entries
                    .iter()
                    .all(|entry| is_number(entry) || is_word(entry)) =>
        {
            Err(Cause::Cell(quote(&word.string())).at(word.span()))
        }
        _ => Ok(()),
    }
}

/// Whether there are several rows, and several entries in one of them.
fn is_table(text: &str, body: &[Glyph], entries: &[&[Glyph]], cells: bool) -> bool {
    let has = |part: &[Glyph], c: char| part.iter().any(|glyph| glyph.c == c);
    let is_row = |entry: &&[Glyph]| {
        has(entry, '\n')
            || (entry.closer(0) == Some(entry.len().max(1) - 1)
                && (has(entry, ' ') || (entry.begins("[") && has(entry, ','))))
    };
    let lines: Vec<&[Glyph]> = body
        .split(|glyph| glyph.c == '\n')
        .map(Glyphs::trimmed)
        .filter(|line| !line.is_empty())
        .collect();
    let has_tab = |line: &&[Glyph]| line.iter().any(|glyph| is_tab(text, glyph));
    // The space of 1 500 may part two columns, but not that of 1 000 or of 500 €.
    let parts_numbers = |three: &[Glyph]| {
        three[0].c.is_ascii_digit()
            && &text[three[1].span.range()] == " "
            && "-123456789".contains(three[2].c)
    };
    let has_space = |line: &&[Glyph]| line.windows(3).any(parts_numbers);
    let by_spaces = !has(body, ',') && !has(body, ';');
    entries.iter().any(is_row)
        || (lines.len() > 1
            && match cells {
                true => lines.iter().any(has_tab) || lines.iter().all(has_space),
                false => by_spaces && entries.len() > lines.len() && lines[0].len() < WRAPPED_LINE,
            })
}

/// As in 2024-01-05 and 1/2/2024, which are not arithmetic.
fn is_date(entry: &[Glyph]) -> bool {
    let has_dash = entry
        .windows(2)
        .any(|pair| pair[0].c.is_ascii_digit() && pair[1].c == '-');
    has_dash || entry.iter().filter(|glyph| glyph.c == '/').count() > 1
}

fn sum(mut coefficients: Vec<Node>, lowest_first: bool, list: &[Glyph]) -> Node {
    if lowest_first {
        coefficients.reverse();
    }
    let powers = (0..coefficients.len()).rev();
    let mut terms: Vec<_> = coefficients
        .into_iter()
        .zip(powers)
        .map(|(coefficient, power)| term(coefficient, power))
        .collect();
    // Zeros would only lengthen the reading.
    if terms.iter().any(|(zero, _)| !zero) {
        terms.retain(|(zero, _)| !zero);
    }
    let kind = Kind::Sum(terms.into_iter().map(|(_, term)| term).collect());
    Node {
        kind,
        span: list.span(),
    }
}

/// At separators outside brackets and quotes. One may follow the last entry.
fn split<'a>(body: &'a [Glyph], separates: &dyn Fn(usize) -> bool) -> Vec<&'a [Glyph]> {
    let (mut entries, mut start, mut depth, mut quoted) = (Vec::new(), 0, 0, false);
    for (k, glyph) in body.iter().enumerate() {
        depth += depth_change(glyph.c);
        quoted ^= glyph.c == '"';
        if depth == 0 && !quoted && separates(k) {
            entries.push(unquoted(&body[start..k]));
            start = k + 1;
        }
    }
    entries.extend((start < body.len()).then(|| unquoted(&body[start..])));
    entries
}

fn unquoted(entry: &[Glyph]) -> &[Glyph] {
    match entry.trimmed() {
        [open, inner @ .., close] if open.c == '"' && close.c == '"' => inner.trimmed(),
        bare => bare,
    }
}

/// Refuses `[1,5, 2]`, `[1,5 2]` and `[1,000,2]`, where a comma may be part of a number.
fn check_commas(text: &str, body: &[Glyph]) -> Result<(), InputError> {
    let digit = |k: usize| body.char(k).is_ascii_digit();
    let tight = |k: usize| k > 0 && body.char(k) == ',' && digit(k - 1) && digit(k + 1);
    let commas = || (0..body.len()).filter(|&k| body[k].c == ',');
    let Some(first) = commas().find(|&k| tight(k)) else {
        return Ok(());
    };
    let words = split(body, &|k| is_space(&body[k].c));
    let one_comma = |word: &&[Glyph]| {
        word.iter()
            .rev()
            .skip(1)
            .filter(|glyph| glyph.c == ',')
            .count()
            < 2
    };
    let decimal = words.len() > 1
        && words.iter().all(one_comma)
        && commas().all(|k| tight(k) || is_space(&body.char(k + 1)))
        && body.iter().all(|glyph| glyph.c != '.');
    let padded = commas().find(|&k| tight(k) && body.char(k + 1) == '0' && digit(k + 2));
    let is_money = body.iter().any(|glyph| CURRENCIES.contains(glyph.c));
    if !decimal && padded.is_none() && !is_money {
        return Ok(());
    }
    let mut error = Cause::ListComma.at(body[padded.unwrap_or(first)].span);
    // In a column each comma before three digits may mark thousands.
    let groups = |k: usize| body.run(k + 1, char::is_ascii_digit) == k + 4;
    if words.len() > 1 && commas().filter(|&k| tight(k)).all(groups) {
        error = error.suggest(
            text,
            commas().filter(|&k| tight(k)).map(|k| (body[k].span, "")),
        );
    }
    if decimal {
        // Rows with several entries each would be a matrix.
        let one_line = body.iter().all(|glyph| glyph.c != '\n');
        for with in [".", ", "].into_iter().take(1 + usize::from(one_line)) {
            error = error.suggest(
                text,
                commas().filter(|&k| tight(k)).map(|k| (body[k].span, with)),
            );
        }
    }
    Err(error)
}

/// `[1 -2; 3 -4]` is a matrix, and must not be summed row by row. Outside brackets, a space
/// between digits groups thousands.
fn is_several(entry: &[Glyph], bracketed: bool) -> bool {
    (1..entry.len())
        .filter(|&k| is_space(&entry[k].c))
        .any(|k| {
            let (before, after) = (entry[k - 1].c, entry.char(k + 1));
            let groups = !bracketed && before.is_ascii_digit() && after.is_ascii_digit();
            let is_unit = CURRENCIES.contains(before) || CURRENCIES.contains(after) || after == '%';
            !groups && !is_unit && !"+-*/^ ".contains(before) && !"*/^ ".contains(after)
        })
}

fn coefficient(text: &str, entry: &[Glyph], marks: &mut Marks) -> Result<Node, InputError> {
    let span = entry.span();
    // The 000 of `1 5 000`.
    if entry.begins("0") && entry.len() == 3 && entry.run(0, char::is_ascii_digit) == 3 {
        return Err(Cause::ListEntry.at(span));
    }
    let (mut tokens, letters) = lexer::tokens(text, entry, marks, &Names::default())?;
    for token in &mut tokens {
        token.symbol = match token.letter().map(|index| letters[index].bare()) {
            None => continue,
            Some(Some('e' | 'E')) => Symbol::Constant(Constant::E),
            Some(Some('i' | 'I' | 'j')) => Symbol::Constant(Constant::I),
            Some(_) => return Err(Cause::ListEntry.at(span)),
        };
    }
    match parser::sides(text, &mut tokens, &letters) {
        Ok((
            Node {
                kind: Kind::Brackets(inner),
                ..
            },
            None,
        )) if inner.literal().is_some() && entry.begins("(") => {
            let (open, close) = (entry[0].span, entry[entry.len() - 1].span);
            let error = Cause::BracketedEntry
                .at(span)
                .suggest(text, [(open, "-"), (close, "")]);
            Err(error.suggest(text, [(open, ""), (close, "")]))
        }
        Ok((node, None)) => Ok(node),
        _ => Err(Cause::ListEntry.at(span)),
    }
}

/// Whether the coefficient is a plain zero, and the coefficient times a power of the letter.
fn term(coefficient: Node, power: usize) -> (bool, Node) {
    let span = coefficient.span;
    let node = |kind| Node { kind, span };
    if let Kind::Negative(size) = coefficient.kind {
        let (zero, term) = term(*size, power);
        return (zero, node(Kind::Negative(Box::new(term))));
    }
    let (zero, letter) = (coefficient.is_zero(), node(Kind::Letter(0)));
    let monomial = match power {
        0 => return (zero, coefficient),
        1 => letter,
        _ => node(Kind::Power(Box::new([
            letter,
            node(Kind::Number(power.to_string().into())),
        ]))),
    };
    if coefficient.literal() == Some("1") {
        return (false, monomial);
    }
    (
        zero,
        node(Kind::Product(
            [(Join::Beside, coefficient), (Join::Beside, monomial)].into(),
        )),
    )
}
