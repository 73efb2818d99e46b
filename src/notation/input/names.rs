//! Names of several characters: a label such as `profit` or `p2`, an unknown such as `IRR`, and a
//! spreadsheet's cells. Anywhere else such a run is a product, or is refused as a word.

use super::Letter;
use super::functions;
use super::glyphs::{Glyph, Glyphs, is_space};
use super::lexer::Token;
use super::words::{self, Word};

/// These are never a product, whatever stands beside them.
const KNOWN: [&str; 10] = [
    "irr", "npv", "ytm", "apr", "apy", "pmt", "roi", "wacc", "cagr", "rate",
];
const UPRIGHT: [&str; 3] = ["\\text{", "\\mathrm{", "\\operatorname{"];

#[derive(Default)]
pub struct Names {
    /// The name that opens the text as a label, and the number of its glyphs.
    pub label: Option<(Letter, usize)>,
    /// The word that stands for the only letter.
    only_word: Option<String>,
    /// `A1` and `$B$2` are cells.
    pub has_cells: bool,
    /// Digits after a letter are its subscript, as in `x1 + x2 <= 4`.
    pub has_indices: bool,
}

impl Names {
    pub fn of(text: &[Glyph], has_cells: bool) -> Names {
        let label = label(text);
        let label_length = label.as_ref().map_or(0, |label| label.1);
        let rest = &text[label_length..];
        Names {
            only_word: only_word(rest),
            label,
            has_cells,
            has_indices: count_signs(rest) > 1 + usize::from(label_length > 0)
                && has_first_index(rest),
        }
    }

    /// The letter that a run of letters stands for, if it is a name.
    pub fn letter(&self, run: &str) -> Option<Letter> {
        (is_known(run) || self.only_word.as_deref() == Some(run)).then(|| Letter::from_name(run))?
    }
}

/// The signs of equality and inequality.
pub fn count_signs(text: &[Glyph]) -> usize {
    let is_sign = |k: usize| match text[k].c {
        '\\' => {
            ["\\le", "\\ge", "\\lt", "\\gt", "\\ne"]
                .iter()
                .any(|sign| text[k..].begins(sign))
                && !text[k..].begins("\\left")
        }
        c => "=<>≤≥≠⩽⩾≦≧".contains(c),
    };
    (0..text.len())
        .filter(|&k| is_sign(k) && (k == 0 || !is_sign(k - 1)))
        .count()
}

/// Whether a lone letter is followed by a 1, which nobody writes as an exponent.
fn has_first_index(text: &[Glyph]) -> bool {
    (0..text.len()).any(|k| {
        text[k].c.is_ascii_alphabetic()
            && !matches!(text[k].c, 'e' | 'E')
            && (k == 0 || !text[k - 1].c.is_ascii_alphabetic())
            && text.char(k + 1) == '1'
            && !text.char(k + 2).is_ascii_digit()
    })
}

fn is_known(run: &str) -> bool {
    KNOWN.iter().any(|name| name.eq_ignore_ascii_case(run))
}

fn is_capitals(run: &str) -> bool {
    run.bytes()
        .all(|b| b.is_ascii_uppercase() && !b"XYZ".contains(&b))
}

/// Whether the run can only be a word, or is an abbreviation such as GDP.
fn is_name(run: &str) -> bool {
    match words::classify(run, false, false) {
        Word::Unknown => !words::is_reserved(run) && !functions::may_begin(run),
        Word::Pieces(pieces) if pieces.len() == run.len() => {
            is_known(run) || (run.len() > 2 && is_capitals(run) && !run.as_bytes().is_sorted())
        }
        _ => false,
    }
}

/// The cell that the text begins with, and the number of its glyphs.
pub fn cell(text: &[Glyph]) -> Option<(Letter, usize)> {
    let start = usize::from(text.begins("$"));
    let column = text.run(start, char::is_ascii_uppercase);
    let row = column + usize::from(text.char(column) == '$');
    let end = text.run(row, char::is_ascii_digit);
    let is_cell = (1..=2).contains(&(column - start)) && end > row && text.char(end) != '(';
    let name = || {
        format!(
            "{}_{}",
            text[start..column].string(),
            text[row..end].string()
        )
    };
    Some((is_cell.then(|| Letter::from_name(&name()))??, end))
}

/// The cell that a formula is solved for: the first that no dollar sign fixes, or else the first.
pub fn varying_cell(text: &str, tokens: &[Token], letters: &[Letter]) -> Option<Letter> {
    let typed = |token: &Token| &text[token.span.range()];
    let is_cell = |token: &&Token| {
        token.letter().is_some()
            && typed(token).ends_with(|c: char| c.is_ascii_digit())
            && !typed(token).contains('_')
    };
    let mut cells = tokens.iter().filter(is_cell);
    let cell = cells
        .clone()
        .find(|token| !typed(token).contains('$'))
        .or(cells.next())?;
    Some(letters[cell.letter()?].clone())
}

fn label(text: &[Glyph]) -> Option<(Letter, usize)> {
    let start = UPRIGHT
        .iter()
        .find(|command| text.begins(command))
        .map_or(0, |command| command.len());
    let letters = text.run(start, char::is_ascii_alphabetic);
    let end = text.run(letters, |&c| c.is_ascii_alphanumeric() || c == '_');
    let length = end + usize::from(start > 0 && text.char(end) == '}');
    let (stem, index) = (text[start..letters].string(), text[letters..end].string());
    // As in f1(x) =.
    let has_argument = stem.len() == 1 && text.char(length) == '(' && text.char(length + 2) == ')';
    let sign = text.run(length + if has_argument { 3 } else { 0 }, is_space);
    let rest = text
        .get(sign..)
        .filter(|rest| rest.begins("=") || rest.begins(":="))?;
    let right = rest.string();
    let is_absent = |c: char| !right.contains(c);
    let is_label = match stem.len() {
        0 => false,
        // In x2 = 4 and y2 = 4x the digit is an exponent that has lost its place.
        1 => {
            let is_flat = is_absent('^') && !right.contains("**") && !matches!(&*index, "0" | "1");
            let is_numbered = !index.is_empty() && index.bytes().all(|b| b.is_ascii_digit());
            is_numbered
                && !is_flat
                && !matches!(&*stem, "x" | "X" | "j")
                && stem.chars().all(is_absent)
        }
        // KE = mv²/2 has a name on the left, and PV = nRT a product.
        2 => is_capitals(&stem) && stem != "PI" && !right.contains(char::is_uppercase),
        _ if stem.eq_ignore_ascii_case("cost") => is_absent('t'),
        _ => is_name(&stem) && !right.contains(&stem),
    };
    let index = index.trim_start_matches('_');
    let name = if index.is_empty() {
        stem
    } else {
        format!("{stem}_{index}")
    };
    (is_label && right.contains(char::is_alphabetic))
        .then(|| Some((Letter::from_name(&name)?, length)))?
}

/// The word that is the text's only run of letters, if signs and brackets set it off.
fn only_word(text: &[Glyph]) -> Option<String> {
    let (mut found, mut at) = (None::<String>, 0);
    while at < text.len() {
        let end = text.run(at, char::is_ascii_alphabetic);
        if end == at {
            (!text[at].c.is_alphabetic() || text[at].c == 'π').then_some(())?;
            at += 1;
            continue;
        }
        let (before, run, after) = (&text[..at], text[at..end].string(), &text[end..]);
        at = end;
        if before.ends("\\") || matches!(&*run, "e" | "pi") || functions::applied(&run).is_some() {
            continue;
        }
        let next = after.char(after.run(0, is_space));
        let previous = before
            .iter()
            .rfind(|glyph| !is_space(&glyph.c))
            .map_or('=', |glyph| glyph.c);
        let is_coefficient = previous.is_ascii_digit() && !before.ends(" ");
        let is_apart = (is_coefficient || "+-*/^=<>≤≥([{;,".contains(previous))
            && "+-*/^=<>≤≥)]};,\0".contains(next);
        (is_apart && found.get_or_insert_with(|| run.clone()) == &run).then_some(())?;
    }
    let has_sign = text.iter().any(|glyph| "+-*/^".contains(glyph.c));
    found.filter(|word| has_sign && is_name(word))
}
