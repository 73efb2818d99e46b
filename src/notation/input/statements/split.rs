//! Finds where one relation ends and the next begins.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Cause, Gap, InputError, Symbol, Token};

fn is_comparison(token: &Token) -> bool {
    token.comparison().is_some()
}

/// The places among `range` that are outside all brackets. A bracket itself counts as outside.
pub fn outer(tokens: &[Token], range: Range<usize>) -> impl Iterator<Item = usize> {
    let mut depth = 0_usize;
    range.filter(move |&k| match tokens[k].symbol {
        Symbol::Open(_) => {
            depth += 1;
            depth == 1
        }
        Symbol::Close(_) => {
            depth = depth.saturating_sub(1);
            depth == 0
        }
        _ => depth == 0,
    })
}

/// The parts of `range` between the tokens at `cuts`.
pub fn between(range: Range<usize>, cuts: &[usize]) -> Vec<Range<usize>> {
    let starts = [range.start]
        .into_iter()
        .chain(cuts.iter().map(|cut| cut + 1));
    let ends = cuts.iter().copied().chain([range.end]);
    starts.zip(ends).map(|(start, end)| start..end).collect()
}

/// The stretches that semicolons, words such as “and”, and line ends part. Commas stay in them.
pub fn stretches(tokens: &[Token]) -> Result<Vec<Range<usize>>, InputError> {
    let all = 0..tokens.len();
    let cuts: Vec<usize> = outer(tokens, all.clone())
        .filter(|&k| tokens[k].symbol == Symbol::Separator)
        .collect();
    let parts = between(all, &cuts);
    if let (Some(&cut), Some(last)) = (cuts.last(), parts.last())
        && last.is_empty()
    {
        return Err(Cause::MissingRelation.at(tokens[cut].span).unfinished(true));
    }
    let parts = parts.into_iter().filter(|part| !part.is_empty());
    Ok(parts.flat_map(|part| by_lines(tokens, part)).collect())
}

/// A line begins a new relation if it has a sign of its own, and the one before it is complete.
fn by_lines(tokens: &[Token], range: Range<usize>) -> Vec<Range<usize>> {
    let is_start = |&k: &usize| {
        k > range.start
            && tokens[k].gap == Gap::Line
            && !matches!(tokens[k].symbol, Symbol::Close(_))
    };
    let mut starts: Vec<usize> = outer(tokens, range.clone()).filter(is_start).collect();
    starts.push(range.end);
    let says_something = |part: &[Token]| {
        part.iter()
            .any(|token| is_comparison(token) || matches!(token.symbol, Symbol::Goal(_)))
    };
    let has_two_signs = tokens[range.clone()]
        .iter()
        .filter(|token| is_comparison(token))
        .count()
        == 2;
    let (mut parts, mut start) = (Vec::new(), range.start);
    let mut is_complete = says_something(&tokens[start..starts[0]]);
    for pair in starts.windows(2) {
        let line = &tokens[pair[0]..pair[1]];
        if is_complete
            && tokens[pair[0] - 1].symbol.ends_operand()
            && !is_comparison(&line[0])
            && says_something(line)
            && !(has_two_signs && goes_on_from_label(&tokens[range.start..pair[1]], line))
        {
            parts.push(start..pair[0]);
            start = pair[0];
        }
        is_complete |= says_something(line);
    }
    parts.push(start..range.end);
    parts
}

/// As in `y = x^2` followed by the line `- 4 = 0`, or `f(x) = x^2` by the same.
fn goes_on_from_label(all: &[Token], line: &[Token]) -> bool {
    let [name, sign, rest @ ..] = all else {
        return false;
    };
    let earlier: BTreeSet<usize> = all[..all.len() - line.len()]
        .iter()
        .filter_map(Token::letter)
        .collect();
    matches!(line[0].symbol, Symbol::Plus | Symbol::Minus)
        && matches!(sign.symbol, Symbol::Equals | Symbol::Open(_))
        && name.letter().is_some()
        && rest.iter().all(|token| {
            token.letter() != name.letter() && !matches!(token.symbol, Symbol::Compare(_))
        })
        && line
            .iter()
            .filter_map(Token::letter)
            .all(|letter| earlier.contains(&letter))
}

/// A relation in brackets, as in `(x > 0) & (y > 0)`, without them.
pub fn unbracketed(tokens: &[Token], range: Range<usize>) -> Range<usize> {
    let is_enclosed = range.len() > 2
        && matches!((&tokens[range.start].symbol, &tokens[range.end - 1].symbol), (Symbol::Open(a), Symbol::Close(b)) if a == b && *a != '|')
        && outer(tokens, range.clone()).count() == 2;
    if is_enclosed && tokens[range.clone()].iter().any(is_comparison) {
        range.start + 1..range.end - 1
    } else {
        range
    }
}
