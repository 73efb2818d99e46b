//! Signs of comparison, and the words and signs that part relations.

use super::{Cause, Gap, Glyphs, Lexed, Lexer, Symbol};
use crate::notation::input::relation::{Comparison, Goal};

/// A longer spelling comes before its beginning.
#[rustfmt::skip]
const COMPARISONS: [(&str, Comparison); 17] = {
    use Comparison::*;
    [
        ("<=", AtMost), ("=<", AtMost), ("≤", AtMost), ("⩽", AtMost), ("≦", AtMost),
        (">=", AtLeast), ("≥", AtLeast), ("⩾", AtLeast), ("≧", AtLeast),
        ("<>", Unequal), ("!=", Unequal), ("~=", Unequal), ("/=", Unequal), ("≠", Unequal), ("=\u{338}", Unequal),
        ("<", Less), (">", Greater),
    ]
};
const SEPARATORS: [&str; 10] = [
    "and",
    "subject to",
    "such that",
    "s.t.",
    "s. t.",
    "where",
    "with",
    "for",
    "when",
    "if",
];
#[rustfmt::skip]
const GOALS: [(&str, Goal); 6] = [
    ("maximize", Goal::Maximize), ("maximise", Goal::Maximize), ("max", Goal::Maximize),
    ("minimize", Goal::Minimize), ("minimise", Goal::Minimize), ("min", Goal::Minimize),
];
const TAGS: [&str; 7] = ["br", "div", "span", "img", "script", "math", "svg"];

/// The comparison that a LaTeX command stands for.
pub fn latex_comparison(name: &str) -> Option<Comparison> {
    Some(match name {
        "lt" => Comparison::Less,
        "le" | "leq" | "leqslant" | "leqq" => Comparison::AtMost,
        "ne" | "neq" => Comparison::Unequal,
        "ge" | "geq" | "geqslant" | "geqq" => Comparison::AtLeast,
        "gt" => Comparison::Greater,
        _ => return None,
    })
}

impl Lexer<'_> {
    /// Reads a comparison or a separator, if the next glyphs are one.
    pub(super) fn relation_sign(&mut self) -> Option<Lexed> {
        let rest = self.rest();
        // Most signs begin none of these, and a long text has very many.
        if " +*()[]{}\\.,".contains(rest.char(0)) || (rest.char(0) == '-' && rest.char(1) != '>') {
            return None;
        }
        if let Some(arrow) = ["<=>", "<->", "->", "=>", "→", "⇒", "⇔"]
            .iter()
            .find(|arrow| rest.begins(arrow))
        {
            let span = self.span(arrow.chars().count());
            // A beginner may write => for ≥.
            return Some(Err(Cause::Arrow
                .at(span)
                .suggest(self.text, (*arrow == "=>").then_some((span, ">=")))));
        }
        if let Some((sign, comparison)) = COMPARISONS.iter().find(|(sign, _)| rest.begins(sign)) {
            return (!self.sees_markup())
                .then(|| self.push(Symbol::Compare(*comparison), sign.chars().count()));
        }
        let is_wedge = rest.char(0) == '^' && &self.text[rest[0].span.range()] == "∧";
        let length = match (rest.char(0), rest.char(1)) {
            (';', _) if !self.is_in_arguments() => 1,
            ('&', '&') if self.has_several_signs && !self.is_alignment() => 2,
            ('&', _) if self.has_several_signs && !self.is_alignment() => 1,
            _ if is_wedge && self.has_several_signs && self.gap != Gap::None => 1,
            _ => return None,
        };
        Some(self.push(Symbol::Separator, length))
    }

    /// `<b` is a tag where no number stands before it, or where it is a well-known one.
    pub(super) fn sees_markup(&self) -> bool {
        let rest = self.rest();
        let end = rest.run(1, char::is_ascii_alphabetic);
        rest.begins("</")
            || (rest.begins("<")
                && end > 1
                && (self.tokens.is_empty() || TAGS.contains(&&*rest[1..end].string())))
    }

    /// The separator or the goal whose words begin at glyph `start`, and where they end.
    pub(super) fn keyword(&self, start: usize) -> Option<(Symbol, usize)> {
        let rest = &self.rest()[start..];
        let fits = |words: &str| {
            words
                .chars()
                .enumerate()
                .all(|(k, c)| rest.char(k).to_ascii_lowercase() == c)
                && (words.ends_with('.') || !rest.char(words.len()).is_ascii_alphabetic())
        };
        let end = |words: &str| start + words.len() + usize::from(rest.char(words.len()) == ':');
        if let Some(words) = SEPARATORS.iter().find(|words| fits(words)) {
            let has_goal = matches!(
                self.tokens.first().map(|token| &token.symbol),
                Some(Symbol::Goal(_))
            );
            let is_between =
                !self.tokens.is_empty() && (self.has_several_signs || has_goal || *words == "and");
            return is_between.then(|| (Symbol::Separator, end(words)));
        }
        let (word, goal) = GOALS.iter().find(|(word, _)| fits(word))?;
        let opens = self.gap == Gap::Line
            || matches!(
                self.before(1),
                None | Some(Symbol::Separator | Symbol::Comma)
            );
        // max(a, b) is a function.
        (opens && (word.len() > 3 || !matches!(rest.char(3), '(' | '[')))
            .then(|| (Symbol::Goal(*goal), end(word)))
    }
}
