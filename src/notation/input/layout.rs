//! Texts whose meaning lies in how their lines and cells are laid out.

use super::error::{Cause, InputError, quote};
use super::glyphs::{Glyph, Glyphs};
use super::tree::Span;

/// Whether a glyph parts two cells of a spreadsheet: a tab or a line end.
pub fn is_edge(text: &str, glyph: &Glyph) -> bool {
    is_tab(text, glyph) || (glyph.c == '\n' && !text[glyph.span.start()..].starts_with("\r\n"))
}

pub fn is_tab(text: &str, glyph: &Glyph) -> bool {
    &text[glyph.span.range()] == "\t"
}

fn is_number(cell: &[Glyph]) -> bool {
    cell.iter().any(|glyph| glyph.c.is_ascii_digit())
        && cell
            .iter()
            .all(|glyph| glyph.c.is_ascii_digit() || " +-.,/()eE%$€£¥₹\"".contains(glyph.c))
}

/// Refuses a row or a column of numbers with one cell that is none, such as `n/a` or a heading.
/// It must not be read as a formula that runs over several lines.
pub fn check_cells(text: &str, glyphs: &[Glyph]) -> Result<(), InputError> {
    let cells = glyphs
        .split(|glyph| is_edge(text, glyph))
        .map(Glyphs::trimmed);
    let cells: Vec<&[Glyph]> = cells.filter(|cell| !cell.is_empty()).collect();
    let numbers = cells.iter().filter(|cell| is_number(cell)).count();
    let Some(odd) = cells.iter().position(|cell| !is_number(cell)) else {
        return Ok(());
    };
    let is_joined = |pair: &[&[Glyph]]| {
        "+-*/^=".contains(pair[1].char(0))
            || (pair[0].len() > 1 && "+-*/^=(,".contains(pair[0].char(pair[0].len() - 1)))
    };
    let is_word = cells[odd].run(0, |c| c.is_alphabetic()) > 2
        && cells[odd]
            .iter()
            .all(|glyph| glyph.c.is_alphabetic() || glyph.c == ' ');
    if numbers < 2
        || 2 * numbers <= cells.len()
        || glyphs.iter().any(|glyph| "=<>≤≥[".contains(glyph.c))
        || (cells.windows(2).all(is_joined)
            && !is_word
            && glyphs.iter().any(|glyph| glyph.c.is_alphabetic()))
    {
        return Ok(());
    }
    let span = cells[odd].span();
    let typed = &text[span.range()];
    let error = Cause::Cell(quote(typed)).at(span);
    // Without a missing value the powers would shift, but nothing is lost with a heading.
    let is_missing =
        ["n/a", "na", "nan", "null", "none", "inf", "error"].contains(&&*typed.to_lowercase());
    let is_heading = odd == 0
        && numbers + 1 == cells.len()
        && typed.starts_with(char::is_alphabetic)
        && !is_missing
        && !typed.contains([':', '^']);
    Err(error.suggest(
        text,
        is_heading.then(|| (Span::new(span.start(), cells[1].span().start()), "")),
    ))
}

/// Refuses a formula whose exponents stand on a line of their own, as terminals print them.
pub fn check_raised_line(text: &str) -> Result<(), InputError> {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    let (Some(upper), Some(lower), None) = (lines.next(), lines.next(), lines.next()) else {
        return Ok(());
    };
    if !upper.bytes().all(|b| b.is_ascii_digit() || b == b' ')
        || !lower.contains(char::is_alphabetic)
    {
        return Ok(());
    }
    let mut column = 0;
    let mut exponents = Vec::new();
    for digits in upper.split(' ') {
        exponents.extend((!digits.is_empty()).then_some((column, digits)));
        column += digits.len() + 1;
    }
    let below: Vec<char> = lower.chars().collect();
    let is_blank = |at: usize| below.get(at).is_none_or(|&c| c == ' ');
    let follows_base = |at: usize| {
        let base = at.checked_sub(1).and_then(|k| below.get(k));
        base.is_some_and(|&c| c.is_alphabetic() || c == ')') && is_blank(at)
    };
    let mut places: Vec<usize> = exponents.iter().map(|exponent| exponent.0).collect();
    if !places.iter().all(|&at| follows_base(at)) {
        // The first line may have lost its leading spaces. Each exponent still leaves a gap.
        places = (0..below.len().saturating_sub(1))
            .filter(|&at| follows_base(at) && is_blank(at + 1))
            .collect();
    }
    let error = InputError::from(Cause::RaisedLine);
    if places.len() != exponents.len() {
        let is_one_term = exponents.len() == 1 && !upper.starts_with(' ');
        return if is_one_term { Ok(()) } else { Err(error) };
    }
    let mut flat = String::new();
    let mut raised = places.iter().zip(&exponents).peekable();
    for (at, c) in below.iter().enumerate() {
        flat.push(*c);
        if let Some((_, (_, digits))) = raised.next_if(|(place, _)| **place == at + 1) {
            flat.push('^');
            flat.push_str(digits);
        }
    }
    let flat = flat.split_whitespace().collect::<Vec<_>>().join(" ");
    Err(error.suggest(text, [(Span::new(0, text.len()), &*flat)]))
}
