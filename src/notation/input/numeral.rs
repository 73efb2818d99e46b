//! Numbers as different countries and programs write them.

use super::error::{Cause, InputError, quote};
use super::glyphs::{Glyph, Glyphs};
use super::tree::Span;
use crate::notation::limits;

/// The signs that may stand before or after a sum of money.
pub const CURRENCIES: &str = "$€£¥₹";

/// What the place of a number says about how it is written.
#[derive(Clone, Copy)]
pub struct Place {
    /// Spaces never group the digits of an exponent, so that `x^2 100` is not `x^2100`.
    pub in_exponent: bool,
    /// A comma ends the number.
    pub in_arguments: bool,
    /// A comma before three digits marks thousands, as it does in $1,500.
    pub groups_by_commas: bool,
}

pub struct Numeral {
    /// As `Kind::Number` has it.
    pub literal: String,
    /// In glyphs.
    pub length: usize,
    pub mark: Mark,
}

/// What a number says about the writer's decimal mark.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Nothing,
    /// As in `1,5`, or by implication in `1.000.000`.
    DecimalComma,
    /// As in `1.000`, which is a thousand to those who write decimal commas.
    PointBeforeThree,
}

/// What the numbers of one text have said so far.
#[derive(Default)]
pub struct Marks {
    decimal_comma: bool,
    point_before_three: Option<Span>,
    pub currency: Option<char>,
}

impl Marks {
    /// Refuses `1.000` in a text that also has a decimal comma.
    pub fn note(&mut self, text: &str, mark: Mark, span: Span) -> Result<(), InputError> {
        match mark {
            Mark::Nothing => {}
            Mark::DecimalComma => self.decimal_comma = true,
            Mark::PointBeforeThree => {
                self.point_before_three = self.point_before_three.or(Some(span))
            }
        }
        let Some(span) = self.point_before_three.filter(|_| self.decimal_comma) else {
            return Ok(());
        };
        let typed = &text[span.range()];
        let error = Cause::ThousandsOrDecimal(quote(typed))
            .at(span)
            .suggest(text, [(span, &*typed.replace('.', ""))]);
        // A fourth decimal cannot be a group of thousands.
        Err(error.suggest(text, [(span.after(), "0")]))
    }
}

/// Reads the number that `glyphs` begins with.
pub fn read(text: &str, glyphs: &[Glyph], place: Place) -> Result<Numeral, InputError> {
    let in_exponent = place.in_exponent;
    let digits = |from: usize| glyphs.run(from, char::is_ascii_digit) - from;
    // Runs of digits, each with the separator before it.
    let mut groups = vec![('\0', &glyphs[..digits(0)])];
    let mut end = digits(0);
    loop {
        let (separator, length) = (glyphs.char(end), digits(end + 1));
        let (before, last) = groups[groups.len() - 1];
        let joins = match separator {
            '.' | '\'' => true,
            '_' => !in_exponent,
            ',' => !place.in_arguments,
            ' ' if in_exponent => false,
            ' ' if before == '\0' => last.len() <= 3 && length == 3,
            // After the decimal mark the last group may be short.
            ' ' => {
                last.len() == 3 && (length == 3 || (length < 3 && matches!(groups[1].0, '.' | ',')))
            }
            _ => false,
        };
        if !joins || length == 0 {
            break;
        }
        groups.push((separator, &glyphs[end + 1..end + 1 + length]));
        end += 1 + length;
    }
    let (mut literal, mark) = mantissa(text, &glyphs[..end], &groups, place)?;
    if groups.len() == 1 && glyphs.char(end) == '.' && glyphs.char(end + 1) != '.' {
        end += 1;
    }
    // Mathematica marks a number's precision with a backtick.
    if glyphs.char(end) == '`' {
        end = glyphs.run(end + 1, |&c| c.is_ascii_digit() || c == '.');
    }
    // PARI/GP prints 1.0000 E-4.
    let is_spaced = glyphs[end..].begins(" E")
        && literal.contains('.')
        && digits(end + 2 + usize::from(glyphs.char(end + 2) == '-')) > 0;
    let marker = if is_spaced || glyphs[end..].begins("*^") {
        2
    } else {
        matches!(glyphs.char(end), 'e' | 'E').into()
    };
    let first = end + marker + usize::from(matches!(glyphs.char(end + marker), '+' | '-'));
    if marker > 0 && digits(first) > 0 {
        let negative = glyphs.char(first - 1) == '-';
        end = first + digits(first);
        let size = glyphs[first..end]
            .string()
            .parse::<usize>()
            .ok()
            .filter(|&n| n <= limits::NUMBER_DIGITS);
        let size = size.ok_or_else(|| Cause::SizeLimit.at(glyphs[..end].span()))?;
        literal += &format!("e{}{size}", if negative { "-" } else { "" });
    } else if glyphs.char(end) == '!'
        && !matches!(glyphs.char(end + 1), '=' | '!')
        && !literal.contains('.')
    {
        end += 1;
        literal.push('!');
    }
    Ok(Numeral {
        literal,
        length: end,
        mark,
    })
}

/// Decides which separator, if any, is the decimal mark.
fn mantissa(
    text: &str,
    all: &[Glyph],
    groups: &[(char, &[Glyph])],
    place: Place,
) -> Result<(String, Mark), InputError> {
    let joined = |groups: &[(char, &[Glyph])]| {
        groups
            .iter()
            .map(|(_, digits)| digits.string())
            .collect::<String>()
    };
    let head = groups[0].1;
    let may_group = (1..=3).contains(&head.len()) && head[0].c != '0';
    let once = |mark: char| groups.iter().filter(|group| group.0 == mark).count() == 1;
    let point = groups
        .iter()
        .rposition(|group| matches!(group.0, '.' | ','))
        .filter(|&k| once(groups[k].0));
    let (whole, fraction) = groups.split_at(point.unwrap_or(groups.len()));
    let thousands =
        |group: &(char, &[Glyph])| group.0 == whole[1].0 && may_group && group.1.len() == 3;
    if !whole[1..].iter().all(thousands) || fraction.iter().any(|group| group.0 == '\'') {
        return Err(Cause::BadNumber(quote(&all.string())).at(all.span()));
    }
    let mut literal = if head.is_empty() {
        "0".into()
    } else {
        joined(whole)
    };
    let Some(&(separator, decimals)) = fraction.first() else {
        let points = whole.last().is_some_and(|group| group.0 == '.');
        return Ok((
            literal,
            if points {
                Mark::DecimalComma
            } else {
                Mark::Nothing
            },
        ));
    };
    literal = format!("{literal}.{}", joined(fraction));
    let either = groups.len() == 2 && may_group && decimals.len() == 3;
    let mark = match separator {
        ',' if either && place.groups_by_commas => return Ok((joined(groups), Mark::Nothing)),
        ',' if either => {
            let commas = like_commas(text, all[head.len()].span);
            let error = Cause::ThousandsOrDecimal(all.string()).at(all.span());
            return Err(error
                .suggest(text, commas.iter().map(|&comma| (comma, "")))
                .suggest(text, commas.iter().map(|&comma| (comma, "."))));
        }
        ',' => Mark::DecimalComma,
        _ if either => Mark::PointBeforeThree,
        _ => Mark::Nothing,
    };
    Ok((literal, mark))
}

/// This comma, and each later one that stands in the same doubt, so that one answer settles all.
fn like_commas(text: &str, first: Span) -> Vec<Span> {
    let (mut commas, bytes) = (vec![first], text.as_bytes());
    let is_part = |b: &&u8| b.is_ascii_digit() || b".,".contains(b);
    for at in first.end()..bytes.len() {
        // Inside a call a comma may part arguments.
        if b"([".contains(&bytes[at]) && bytes[at - 1].is_ascii_alphabetic() {
            break;
        }
        if bytes[at] == b',' {
            let head = bytes[..at].iter().rev().take(4).take_while(is_part).count();
            let tail = bytes[at + 1..].iter().take(4).take_while(is_part).count();
            let digits = || {
                bytes[at - head..=at + tail]
                    .iter()
                    .filter(|b| b.is_ascii_digit())
                    .count()
            };
            if (1..=3).contains(&head)
                && tail == 3
                && bytes[at - head] != b'0'
                && digits() == head + tail
            {
                commas.push(Span::new(at, at + 1));
            }
        }
    }
    commas
}

/// Numerator and denominator of a character such as ½.
pub fn vulgar(c: char) -> Option<(u8, u8)> {
    #[rustfmt::skip]
    const VALUES: [(u8, u8); 18] = [
        (1, 4), (1, 2), (3, 4), (1, 7), (1, 9), (1, 10), (1, 3), (2, 3), (1, 5), (2, 5), (3, 5), (4, 5),
        (1, 6), (5, 6), (1, 8), (3, 8), (5, 8), (7, 8),
    ];
    match c {
        '¼'..='¾' => Some(VALUES[c as usize - '¼' as usize]),
        '⅐'..='⅞' => Some(VALUES[c as usize - '⅐' as usize + 3]),
        _ => None,
    }
}
