//! What to offer for words. An offer never drops a word that could change the equation.

use super::{Cause, Glyphs, InputError, Lexer, Span, letter, quote};
use crate::notation::input::functions;
use crate::notation::input::glyphs::is_space;

/// Words that only introduce an equation.
const INTRODUCTIONS: &str = "find solve determine compute calculate what are is the all real roots zeros zeroes \
    solutions solution of to equation polynomial quadratic cubic quartic following given consider let exercise problem \
    example question please factor factorise factorize";
/// Arithmetic in words. A longer phrase comes before its beginning.
#[rustfmt::skip]
const SPOKEN: [(&str, &str); 12] = [
    ("squared", "^2"), ("cubed", "^3"), ("to the power of ", "^"), ("to the power ", "^"), ("plus", "+"),
    ("minus", "-"), ("times", "*"), ("multiplied by", "*"), ("divided by", "/"), ("equals", "="),
    ("is equal to", "="), ("equal to", "="),
];

impl Lexer<'_> {
    /// The next `length` letters are neither a product nor a known name.
    pub(super) fn unknown_word(&self, length: usize) -> InputError {
        let (rest, span, text) = (self.rest(), self.span(length), self.text);
        let word = rest[..length].string();
        let mut error = Cause::Word(quote(&word)).at(span);
        if length == rest.len() && functions::may_begin(&word) {
            return error.unfinished(true);
        }
        if word == "or" {
            return Cause::Alternative.at(span);
        }
        if let Some(greek) = letter::greek(&word) {
            error = error.suggest(text, [(span, &*greek.to_string())]);
        }
        let signs = self.spoken_signs();
        if signs.first().is_some_and(|first| first.0.contains(span)) {
            return error.suggest(text, signs);
        }
        let introduction = self.introduction_length();
        if self.tokens.is_empty() && (1..rest.len()).contains(&introduction) {
            return error.suggest(text, [(self.span(introduction), "")]);
        }
        // Any longer run with a vowel in it is a word.
        let has_vowel = word
            .to_ascii_lowercase()
            .contains(['a', 'e', 'i', 'o', 'u']);
        let product = length <= 6 && (!has_vowel || letter::greek(&word).is_some() && length == 2);
        let gaps = rest[1..length]
            .iter()
            .map(|glyph| (glyph.span.before(), "*"));
        error.suggest(text, gaps.filter(|_| product))
    }

    /// Each piece of arithmetic in words from here on, with its sign.
    fn spoken_signs(&self) -> Vec<(Span, &'static str)> {
        let (mut signs, mut at) = (Vec::new(), self.at);
        while at < self.glyphs.len() {
            let rest = &self.glyphs[at..];
            let is_whole =
                |words: &str| words.ends_with(' ') || !rest.char(words.len()).is_alphabetic();
            let Some((words, sign)) = SPOKEN
                .iter()
                .find(|(words, _)| rest.begins(words) && is_whole(words))
            else {
                at += rest.run(0, char::is_ascii_alphabetic).max(1);
                continue;
            };
            // An exponent closes up to its base.
            let start = at - usize::from(sign.starts_with('^') && self.glyphs[..at].ends(" "));
            at += words.len();
            signs.push((self.glyphs[start..at].span(), *sign));
        }
        signs
    }

    /// The glyphs in the introduction that comes next, as in `Exercise 3: Find the roots of `.
    fn introduction_length(&self) -> usize {
        let (rest, mut length) = (self.rest(), 0);
        loop {
            let word = rest.run(length, |c| c.is_alphanumeric());
            let end = rest.run(word, |c| ",.:?!)".contains(*c));
            let next = rest.run(end, is_space);
            let typed = rest[length..word].string().to_lowercase();
            let is_numbering = length > 0 && end > word && typed.parse::<u8>().is_ok();
            if next == end
                || !(is_numbering || INTRODUCTIONS.split(' ').any(|known| known == typed))
            {
                return length;
            }
            length = next;
        }
    }
}
