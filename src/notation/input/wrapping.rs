//! Strips what surrounds a pasted equation: prompts, quotes, math delimiters, a call of a solver.

use std::ops::Range;

use super::Letter;
use super::glyphs::{Glyph, Glyphs, depth_change, is_space};
use super::words;

/// Each layer costs a pass over the text.
const LAYERS: usize = 16;

#[rustfmt::skip]
const PAIRS: [(&str, &str); 8] = [
    ("$", "$"), ("\\[", "\\]"), ("\\(", "\\)"), ("\"", "\""), ("r\"", "\""), ("'", "'"),
    ("`", "`"), ("<math>", "</math>"),
];
#[rustfmt::skip]
const PREFIXES: [&str; 6] = [
    ">>> ", ">> ", "? ", "\\displaystyle", "\\textstyle", "\\boxed",
];
const SUFFIXES: [&str; 7] = [";", ",", "?", "\\nonumber", "\\notag", "\\quad", "\\qquad"];
const ENVIRONMENTS: [&str; 8] = [
    "equation",
    "align",
    "gather",
    "multline",
    "split",
    "displaymath",
    "math",
    "eqnarray",
];
/// Commands whose first argument is the equation, or its coefficients with the highest power first.
const SOLVERS: [&str; 9] = [
    "solve", "solveset", "roots", "polroots", "poly1d", "array", "pol", "expand", "factor",
];
/// The same, but a number may follow as a further argument, so a comma is no decimal mark.
#[rustfmt::skip]
const NUMERIC_SOLVERS: [&str; 9] = [
    "nsolve", "fsolve", "vpasolve", "fzero", "findroot", "find_root", "nroots", "real_roots", "polrootsreal",
];
/// What a program is likely to call its equation.
const VARIABLES: [&str; 8] = [
    "eq", "eqn", "equation", "expr", "poly", "pol", "coeffs", "ans",
];

/// The equation itself, and the unknown if the wrapping names one, as `Solve[…, t]` does.
pub fn strip(glyphs: &mut [Glyph]) -> (&[Glyph], Option<Letter>) {
    let (mut core, mut unknown) = (0..glyphs.len(), None);
    for _ in 0..LAYERS {
        let start = core.start + glyphs[core.clone()].run(0, is_space);
        core = start..start + glyphs[core].trimmed().len();
        let text = &mut glyphs[core.clone()];
        let inner = delimiters(text)
            .or_else(|| latex(text))
            .or_else(|| definition(text));
        let Some(inner) = inner.or_else(|| command(text, &mut unknown)) else {
            break;
        };
        core = start + inner.start..start + inner.end;
    }
    (glyphs[core].trimmed(), unknown)
}

fn delimiters(text: &[Glyph]) -> Option<Range<usize>> {
    let n = text.len();
    let fits = |(open, close): &&(&str, &str)| {
        n >= open.len() + close.len() && text.begins(open) && text.ends(close)
    };
    // A comment, or Markdown's fence with the name of a language.
    let line = text.run(0, |&c| c != '\n');
    if line < n && ["#", "% ", "//"].iter().any(|mark| text.begins(mark)) {
        return Some(line..n);
    }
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
    (enclosed && (text.begins("{\\") || text.iter().any(|glyph| glyph.c == '='))).then(|| 1..n - 1)
}

fn latex(text: &[Glyph]) -> Option<Range<usize>> {
    let n = text.len();
    let environment =
        text.begins("\\begin{") && ENVIRONMENTS.iter().any(|name| text[7..].begins(name));
    if environment || text.begins("\\label{") {
        return Some(text.closer(6)? + 1..n);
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

/// `In[1]:=`, `eq =`, `@(x)`, `lambda x:`, `x ->` and `f[x_] :=`.
fn definition(text: &[Glyph]) -> Option<Range<usize>> {
    let after = |at: usize, signs: &[&str]| {
        let at = text.run(at, is_space);
        let sign = signs
            .iter()
            .find(|sign| text.get(at..).is_some_and(|rest| rest.begins(sign)))?;
        let end = at + sign.chars().count();
        (text.char(end) != '=').then_some(end..text.len())
    };
    if text.begins("@(") {
        return Some(text.closer(1)? + 1..text.len());
    }
    if text.begins("lambda ") {
        return after(8, &[":"]);
    }
    let end = text.run(0, char::is_ascii_alphabetic);
    let name = text[..end].string();
    if text.char(end) == '[' {
        let close = text.closer(end)?;
        let defined = name == "In" || name == "Out" || text[..close].ends("_");
        return after(close + 1, &[":=", "="]).filter(|_| defined);
    }
    if VARIABLES.contains(&&*name.to_ascii_lowercase()) {
        return after(text.run(end, char::is_ascii_digit), &[":=", "=", ":"]);
    }
    let assigned = after(end, &[":=", "="]).filter(|rest| {
        let value = text[rest.clone()].trimmed();
        let function = ["@(", "lambda ", "np.", "numpy."]
            .iter()
            .any(|start| value.begins(start));
        end > 0 && function && !value.begins("np.sqrt") && !value.begins("numpy.sqrt")
    });
    assigned.or_else(|| after(end, &["->", "↦", "\\mapsto"]).filter(|_| end == 1))
}

/// `solve(…, x)`, `Eq(…, …)` and `solve … for x`.
fn command(text: &mut [Glyph], unknown: &mut Option<Letter>) -> Option<Range<usize>> {
    let n = text.len();
    if n > 6 && text[..n - 1].ends(" for ") {
        *unknown = Some(words::letter_named(&text[n - 1..].string())?);
        return Some(0..n - 6);
    }
    let end = text.run(0, |&c| c.is_ascii_alphanumeric() || c == '_' || c == '.');
    let name = text[..end].string().to_ascii_lowercase();
    let name = name.rsplit('.').next().expect("a split has a part");
    let numeric = NUMERIC_SOLVERS.contains(&name);
    if name != "eq" && name != "poly" && !numeric && !SOLVERS.contains(&name) {
        return None;
    }
    if text.closer(end) != Some(n - 1) {
        return (name == "solve" && matches!(text.char(end), ' ' | ':')).then_some(end + 1..n);
    }
    let mut depth = 0;
    let mut commas = (end + 1..n - 1).filter(|&k| {
        depth += depth_change(text[k].c);
        depth == 0 && text[k].c == ','
    });
    let (first, second) = (commas.next(), commas.next());
    if name == "eq" {
        text[first.filter(|_| second.is_none())?].c = '=';
    } else if let Some(comma) = first {
        let letter =
            words::letter_named(&text[comma + 1..second.unwrap_or(n - 1)].trimmed().string());
        if numeric || letter.is_some() {
            *unknown = letter;
            return Some(end + 1..comma);
        }
    }
    // SymPy's `Poly` names its letter. MATLAB's `poly` takes roots, not coefficients.
    (name != "poly").then_some(end + 1..n - 1)
}
