//! Comments, prompts, and the ways in which programs define a function.

use std::ops::Range;

use super::{Glyph, Glyphs, Wrapping, is_space, solvers};
use crate::notation::input::words;

/// A `#` stands for a number.
#[rustfmt::skip]
const PROMPTS: [&str; 19] = [
    ">>> ", ">> ", "> ", "? ", "--> ", "sage: ", "julia> ", "gp > ", "octave:#> ", "(%i#)", "(%o#)", "%# = ",
    "In[#]:=", "In[#]=", "Out[#]=", "Out[#]:=", "In [#]:", "Out[#]:", "(#) -> ",
];
/// What a program is likely to call its equation.
const VARIABLES: [&str; 8] = [
    "eq", "eqn", "equation", "expr", "poly", "pol", "coeffs", "ans",
];

/// A first line that is a comment. A spreadsheet's `#DIV/0!`, `#N/A` or `####` is none.
pub fn comment(text: &[Glyph], wrapping: &mut Wrapping) -> Option<Range<usize>> {
    let end = text.run(0, |&c| c != '\n');
    let line = &text[..end];
    // A spreadsheet names its separator in a line of its own.
    if line.trimmed().len() == 5
        && line.begins("sep=")
        && ",;".contains(line.char(4))
        && end < text.len()
    {
        return Some(end..text.len());
    }
    let is_marked = ["# ", "% ", "//"].iter().any(|mark| line.begins(mark))
        || (line.begins("#") && line.iter().any(|glyph| glyph.c.is_lowercase()) && !line.ends("!"));
    if !is_marked || end == text.len() {
        return None;
    }
    wrapping.note("The comment above the equation is left out.");
    Some(end..text.len())
}

pub fn prompt(text: &[Glyph]) -> Option<Range<usize>> {
    let length = |prompt: &&str| {
        prompt.chars().try_fold(0, |at, c| match c {
            '#' => Some(text.run(at, char::is_ascii_digit)).filter(|&end| end > at),
            _ => (text.char(at) == c).then_some(at + 1),
        })
    };
    // R numbers the lines on which it prints a list.
    let is_list = || {
        text.iter()
            .all(|glyph| !glyph.c.is_alphabetic() || glyph.c == 'e')
    };
    let printed = (text.begins("[1] ") && is_list()).then_some(4);
    Some(PROMPTS.iter().find_map(length).or(printed)?..text.len())
}

/// Where the text goes on after spaces and one of the `signs`.
fn after(text: &[Glyph], at: usize, signs: &[&str]) -> Option<usize> {
    let at = text.run(at, is_space);
    let rest = text.get(at..)?;
    let end = at + signs.iter().find(|sign| rest.begins(sign))?.chars().count();
    (text.char(end) != '=').then_some(end)
}

fn name_end(text: &[Glyph], from: usize) -> usize {
    text.run(from, |&c| c.is_alphanumeric() || c == '_')
}

/// The parameters of `@(x)`, `lambda x:`, `x ->` and the like, and where the body begins.
fn function(text: &[Glyph]) -> Option<(&[Glyph], usize)> {
    let bracketed = |open: usize| {
        let close = text.closer(open).filter(|_| text.char(open) == '(')?;
        Some((&text[open + 1..close], close + 1))
    };
    let end = name_end(text, 0);
    let next = text.run(end, is_space);
    match &*text[..end].string() {
        "" if text.begins("@") => bracketed(1),
        "function" => bracketed(next),
        "def" => {
            let (parameters, end) = bracketed(name_end(text, next))?;
            Some((
                parameters,
                after(text, after(text, end, &[":"])?, &["return"])?,
            ))
        }
        "lambda"
            if next > end
                && let Some(body) = after(text, name_end(text, next), &[":"]) =>
        {
            Some((&text[next..name_end(text, next)], body))
        }
        // Mathematica's f[x_] :=.
        _ if end > 0 && text.char(end) == '[' => {
            let close = text.closer(end).filter(|&close| text[..close].ends("_"))?;
            Some((
                &text[end + 1..close - 1],
                after(text, close + 1, &[":=", "="])?,
            ))
        }
        _ => {
            let (parameters, end) = if end == 0 {
                bracketed(0)?
            } else {
                (&text[..end], end)
            };
            words::letter_named(&parameters.string())?;
            Some((
                parameters,
                after(text, end, &["->", "↦", "\\mapsto", "|->"])?,
            ))
        }
    }
}

/// A function's definition, an assignment, or the equals sign that opens a spreadsheet's formula.
pub fn definition(text: &[Glyph], wrapping: &mut Wrapping) -> Option<Range<usize>> {
    if let Some((parameters, body)) = function(text) {
        let parameter = words::letter_named(&parameters.trimmed().string());
        if wrapping.unknowns.is_empty() {
            wrapping.unknowns.extend(parameter);
        }
        return Some(body..text.len());
    }
    if text.begins("=")
        && !matches!(text.char(1), '=' | '<' | '>' | '\0')
        && text[1..].iter().all(|glyph| glyph.c != '=')
    {
        wrapping.is_formula = true;
        return Some(1..text.len());
    }
    let end = name_end(text, 0);
    let start =
        after(text, end, &[":=", "=", ":", "<-"]).filter(|_| text.char(0).is_alphabetic())?;
    let (name, value) = (
        text[..end].string().to_ascii_lowercase(),
        text[start..].trimmed(),
    );
    let is_variable = VARIABLES.contains(&name.trim_end_matches(|c: char| c.is_ascii_digit()));
    (is_variable || function(value).is_some() || solvers::is_call(value))
        .then_some(start..text.len())
}
