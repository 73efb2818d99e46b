//! Strips what surrounds a pasted equation: prompts, quotes, math delimiters, a call of a solver.

mod programs;
mod solvers;

use std::ops::Range;

use super::error::InputError;
use super::glyphs::{Glyph, Glyphs, depth_change, is_space};
use super::relation::Goal;
use super::{Letter, Note};

/// Each layer costs a pass over the text.
const LAYERS: usize = 16;

#[rustfmt::skip]
const PAIRS: [(&str, &str); 8] = [
    ("$", "$"), ("\\[", "\\]"), ("\\(", "\\)"), ("\"", "\""), ("r\"", "\""), ("'", "'"),
    ("`", "`"), ("<math>", "</math>"),
];
const PREFIXES: [&str; 3] = ["\\displaystyle", "\\textstyle", "\\boxed"];
const SUFFIXES: [&str; 7] = [";", ",", "?", "\\nonumber", "\\notag", "\\quad", "\\qquad"];
const ENVIRONMENTS: [&str; 12] = [
    "cases",
    "dcases",
    "array",
    "matrix",
    "equation",
    "align",
    "gather",
    "multline",
    "split",
    "displaymath",
    "math",
    "eqnarray",
];

/// What the wrapping says about the equation inside it.
#[derive(Default)]
pub struct Wrapping {
    /// The unknowns that it names, as `Solve[…, t]` does.
    pub unknowns: Vec<Letter>,
    /// It is a program's list, in which an expression without a sign is equal to 0.
    pub is_list: bool,
    /// The first entry of the list is to be made greatest or least.
    pub goal: Option<Goal>,
    /// A list of coefficients begins with the constant term, as in R's `polyroot`.
    pub lowest_first: bool,
    /// The text began with an equals sign, as a spreadsheet's formula does.
    pub is_formula: bool,
    /// What was left out and may have mattered.
    pub notes: Vec<Note>,
}

impl Wrapping {
    fn ask_for(&mut self, letter: Letter) {
        if !self.unknowns.contains(&letter) {
            self.unknowns.push(letter);
        }
    }

    fn note(&mut self, message: &str) {
        let note = Note::saying(message.into());
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}

/// The equation itself, and what its wrapping says. `source` is the text of the glyphs.
pub fn strip<'a>(
    source: &str,
    glyphs: &'a mut [Glyph],
) -> Result<(&'a [Glyph], Wrapping), InputError> {
    let (mut core, mut wrapping) = (0..glyphs.len(), Wrapping::default());
    for _ in 0..LAYERS {
        let start = core.start + glyphs[core.clone()].run(0, is_space);
        core = start..start + glyphs[core].trimmed().len();
        let text = &mut glyphs[core.clone()];
        let mut inner = programs::comment(text, &mut wrapping)
            .or_else(|| programs::prompt(text))
            .or_else(|| delimiters(text))
            .or_else(|| latex(text))
            .or_else(|| programs::definition(text, &mut wrapping));
        if inner.is_none() {
            inner = solvers::command(source, text, &mut wrapping)?;
        }
        let Some(inner) = inner else {
            break;
        };
        core = start + inner.start..start + inner.end;
    }
    solvers::open_equalities(&mut glyphs[core.clone()]);
    Ok((glyphs[core].trimmed(), wrapping))
}

fn delimiters(text: &[Glyph]) -> Option<Range<usize>> {
    let n = text.len();
    let fits = |(open, close): &&(&str, &str)| {
        n >= open.len() + close.len() && text.begins(open) && text.ends(close)
    };
    // Markdown's fence, with the name of a language.
    let line = text.run(0, |&c| c != '\n');
    if line + 3 < n
        && text.begins("```")
        && text.ends("```")
        && text.run(3, char::is_ascii_alphabetic) == line
    {
        return Some(line..n - 3);
    }
    if let Some((open, close)) = PAIRS.iter().find(fits) {
        let inner = open.len()..n - close.len();
        // Each entry of a list may have quotes of its own.
        return text[inner.clone()]
            .iter()
            .all(|glyph| glyph.c != '"')
            .then_some(inner);
    }
    // A matrix of one row, and MATLAB's column.
    if text.begins("[[") && text.ends("]]") && text.closer(1) == Some(n - 2) {
        return Some(1..n - 1);
    }
    if text.begins("[") && text.ends("]'") && text.iter().all(|glyph| !glyph.c.is_alphabetic()) {
        return Some(0..n - 1);
    }
    if let Some(prefix) = PREFIXES.iter().find(|prefix| text.begins(prefix)) {
        return Some(prefix.len()..n);
    }
    if let Some(suffix) = SUFFIXES.iter().find(|suffix| text.ends(suffix)) {
        return Some(0..n - suffix.len());
    }
    // Maxima ends a statement with a dollar sign, and Maple with a colon.
    let is_only = |c: char| text.iter().position(|glyph| glyph.c == c) == Some(n - 1);
    if n > 1 && (is_only('$') || (text.ends(":") && text[..n - 1].ends(")"))) {
        return Some(0..n - 1);
    }
    // The `3)` or `b)` of an exercise.
    let item = text.run(0, char::is_ascii_alphanumeric);
    if (1..=2).contains(&item) && text[item..].begins(") ") && text.char(item + 2).is_alphanumeric()
    {
        return Some(item + 2..n);
    }
    if text.ends(".") && !text.ends("..") {
        return Some(0..n - 1);
    }
    let enclosed = n > 1
        && text.closer(0) == Some(n - 1)
        && ["()", "[]", "{}"].contains(&&*[text[0], text[n - 1]].string());
    (enclosed && (text.begins("{\\") || text.iter().any(|glyph| "=<>≤≥≠".contains(glyph.c))))
        .then(|| 1..n - 1)
}

fn latex(text: &[Glyph]) -> Option<Range<usize>> {
    let n = text.len();
    let environment =
        text.begins("\\begin{") && ENVIRONMENTS.iter().any(|name| text[7..].begins(name));
    if environment || text.begins("\\label{") {
        let end = text.closer(6)? + 1;
        let has_columns = text.begins("\\begin{array}{") || text.begins("\\begin{alignat");
        return Some(
            if has_columns {
                text.closer(end)? + 1
            } else {
                end
            }..n,
        );
    }
    // The brace of a system has no partner. The full stop of \right. has gone already.
    if text.begins("\\left(") && text.ends("\\right") {
        return Some(6..n - 6);
    }
    if !text.ends("}") {
        return None;
    }
    let mut depth = 0;
    let open = text.iter().rposition(|glyph| {
        depth += depth_change(glyph.c);
        depth == 0
    })?;
    let (before, last) = text.split_at(open);
    if let Some(command) = ["\\end", "\\tag", "\\label"]
        .iter()
        .find(|command| before.ends(command))
    {
        return Some(0..open - command.len());
    }
    let styled = last.begins("{\\displaystyle") || last.begins("{\\textstyle");
    (styled && open > 0 && repeats(before, last)).then_some(open..n)
}

/// Wikipedia copies a formula twice: flattened, and then as LaTeX.
fn repeats(flat: &[Glyph], latex: &[Glyph]) -> bool {
    let count = |text: &[Glyph], c: char| text.iter().filter(|glyph| glyph.c == c).count();
    let mut source = latex.iter();
    let mut letters = flat.iter().filter(|glyph| glyph.c.is_ascii_alphabetic());
    "0123456789+-="
        .chars()
        .all(|c| count(flat, c) == count(latex, c))
        && flat.iter().any(|glyph| "+-=".contains(glyph.c))
        && letters.all(|letter| source.any(|glyph| glyph.c == letter.c))
}
