//! LaTeX's commands.

use super::relations::latex_comparison;
use super::{Cause, Comparison, Constant, Gap, Glyphs, Lexed, Lexer, Symbol, letter, quote};
use crate::notation::input::functions;
use crate::notation::input::glyphs::is_space;

/// LaTeX that sizes or styles what follows.
#[rustfmt::skip]
const STYLES: [&str; 25] = [
    "left", "right", "mleft", "mright", "big", "Big", "bigg", "Bigg", "bigl", "Bigl", "biggl", "Biggl", "bigr",
    "Bigr", "biggr", "Biggr", "displaystyle", "textstyle", "mathit", "mathbf", "mathsf", "mathnormal",
    "boldsymbol", "bm", "rm",
];

impl Lexer<'_> {
    /// LaTeX's `&` stands beside a sign or at the start of a line.
    pub(super) fn is_alignment(&self) -> bool {
        let rest = self.rest();
        let next = &rest[rest.run(1, is_space)..];
        let name = next[usize::from(next.begins("\\"))
            ..next.run(1, char::is_ascii_alphabetic).min(next.len())]
            .string();
        // Outside LaTeX it joins two relations, and the second may begin with a minus.
        let is_latex = || {
            self.glyphs
                .iter()
                .take(200)
                .any(|glyph| glyph.c == '\n' || glyph.c == '\\')
                || self.text.starts_with('\\')
        };
        matches!(next.char(0), '=' | '<' | '>' | '≤' | '≥' | '\0')
            || (matches!(next.char(0), '+' | '-') && (!self.has_several_signs || is_latex()))
            || (next.begins("\\") && latex_comparison(&name).is_some())
            || self.gap == Gap::Line
            || matches!(
                self.before(1),
                None | Some(
                    Symbol::Equals
                        | Symbol::Compare(_)
                        | Symbol::Separator
                        | Symbol::Goal(_)
                        | Symbol::Comma
                        | Symbol::Plus
                        | Symbol::Minus
                )
            )
    }

    pub(super) fn command(&mut self) -> Lexed {
        // A command at the very end may be the beginning of another, as \le is of \left.
        let is_last = self.rest().run(1, char::is_ascii_alphabetic) == self.rest().len();
        self.known_command().map_err(|error| {
            if is_last {
                error.unfinished(true)
            } else {
                error
            }
        })
    }

    fn known_command(&mut self) -> Lexed {
        let rest = self.rest();
        // Mathematica spells λ as \[Lambda].
        if rest.char(1) == '[' {
            let end = rest.run(2, char::is_ascii_alphabetic);
            let name = rest[2..end].string();
            let name = name
                .strip_prefix("Capital")
                .map_or_else(|| name.to_ascii_lowercase(), String::from);
            if let (Some(greek), ']') = (letter::greek(&name), rest.char(end)) {
                return self.letter(greek, end + 1);
            }
        }
        let length = rest.run(1, char::is_ascii_alphabetic);
        let (name, span) = (rest[1..length].string(), self.span(length));
        let symbol = match &*name {
            "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => Symbol::Frac,
            "over" => Symbol::Over,
            "sqrt" => Symbol::Sqrt,
            "cdot" | "times" | "ast" => Symbol::Times,
            "div" => Symbol::Slash,
            "coloneqq" => Symbol::Equals,
            "lbrack" => return self.open_bracket('[', length),
            "rbrack" => return self.close_bracket('[', length),
            "lparen" | "lbrace" => return self.open_bracket('(', length),
            "rparen" | "rbrace" => return self.close_bracket('(', length),
            "ell" => return self.letter('l', length),
            "quad" | "qquad" | "allowbreak" | "thinspace" | "enspace" | "nonumber" | "notag" => {
                return self.skip(Gap::Space, length);
            }
            "mathrm" | "text" | "textrm" | "textit" | "mbox" | "operatorname" => {
                return self.upright(length);
            }
            "pm" | "mp" => return Err(self.plus_or_minus(length)),
            "dots" | "ldots" | "cdots" => return Err(Cause::Ellipsis.at(span)),
            "vert" | "mid" => return self.bar(length),
            "lvert" => return self.open_bracket('|', length),
            "rvert" => return self.close_bracket('|', length),
            "imath" => Symbol::Constant(Constant::I),
            "degree" => Symbol::Constant(Constant::Degree),
            "" if self.at == 0 && matches!(rest.char(1), '[' | '(') => {
                return Err(Cause::Unclosed(rest.char(1))
                    .at(self.span(2))
                    .unfinished(true));
            }
            "" if rest.len() > 1 => {
                return Err(Cause::Command(quote(&rest[1..2].string())).at(self.span(2)));
            }
            name if STYLES.contains(&name) => {
                self.style = self.style.or(Some(span));
                // `\left.` is a bracket that is not drawn.
                return self.skip(
                    Gap::None,
                    length
                        + usize::from(rest.char(length) == '.' && matches!(name, "left" | "right")),
                );
            }
            name if let Some(comparison) = latex_comparison(name) => Symbol::Compare(comparison),
            "not" if rest.char(length) == '=' => {
                return self.push(Symbol::Compare(Comparison::Unequal), length + 1);
            }
            "approx" => return Err(self.approximately(length)),
            "land" | "wedge" => Symbol::Separator,
            "max" | "min" if let Some((goal, length)) = self.keyword(1) => {
                return self.push(goal, length);
            }
            name if let Some(greek) = letter::greek(name) => return self.letter(greek, length),
            name if let Some(name) = functions::called(name) => return self.function(name, length),
            name => {
                return Err(Cause::Command(quote(name)).at(span));
            }
        };
        self.push(symbol, length)
    }

    /// Upright type around several letters marks a name or prose, never a product.
    fn upright(&mut self, length: usize) -> Lexed {
        let rest = self.rest();
        let start = rest.run(length, |&c| c == '{' || c == ' ');
        let word = &rest[start..rest.run(start, char::is_ascii_alphabetic)];
        if let Some((symbol, end)) = self.keyword(start)
            && rest.char(rest.run(end, is_space)) == '}'
        {
            return self.push(symbol, rest.run(end, is_space) + 1);
        }
        if word.len() > 1 {
            let name = word.string();
            let close = rest.run(start + word.len(), is_space);
            if let (Some(function), '}') = (functions::called(&name), rest.char(close)) {
                return self.function(function, close + 1);
            }
            if let (Some(letter), '}') = (self.names.letter(&name), rest.char(close)) {
                return self.push_letter(letter, close + 1);
            }
            return Err(Cause::Word(quote(&name)).at(word.span()));
        }
        if word.is_empty() && rest.char(length) == '{' && rest.char(start) == '}' {
            return self.skip(Gap::Space, start + 1);
        }
        self.style = self.style.or(Some(self.span(length)));
        self.skip(Gap::None, length)
    }
}
