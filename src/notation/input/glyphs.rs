//! Brings the many spellings of a character to one, and remembers where each stood.

use super::tree::Span;

#[derive(Clone, Copy)]
pub struct Glyph {
    pub c: char,
    /// Empty for the signs that are put around raised and lowered characters.
    pub span: Span,
}

/// Markup that stands for plain characters. An earlier entry wins.
#[rustfmt::skip]
const SEQUENCES: [(&str, &str); 23] = [
    ("\\\\", "\n"), ("\\\r\n", " "), ("\\\n", " "), ("...\r\n ", " "), ("...\n ", " "),
    ("\\,", " "), ("\\;", " "), ("\\:", " "), ("\\!", " "), ("\\ ", " "),
    ("\\{", "("), ("\\}", ")"), ("\\*", "*"), ("{,}", ","), ("{.}", "."), ("+/-", "±"),
    ("<sup>", "^("), ("</sup>", ")"), ("<sub>", "_{"), ("</sub>", "}"),
    ("&minus;", "-"), ("&times;", "*"), ("&nbsp;", " "),
];

/// Characters, and in the same order what they stand for.
type Table = (&'static str, &'static str);

const RAISED: Table = (
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟᵃᵇᶜᵈᵏᵐⁿᵖʳᵗˣʸᶻⁱ",
    "0123456789+-()/abcdkmnprtxyzi",
);
const LOWERED: Table = ("₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜₓ", "0123456789aehijklmnoprstx");
/// Variant forms, and the Greek and Cyrillic letters that look like Latin ones.
const LOOKALIKES: Table = (
    "ℎℓℯⅇⅈµϕϑϵϱϰ∆\u{2126}ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοхХуУаАсСрРеЕВ",
    "hleeiμφθερκΔΩABEZHIKMNOPTYXoxXyYaAcCpPeEB",
);
/// The order of each Greek alphabet among the mathematical letters.
const MATHEMATICAL_GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";

fn look_up((from, to): Table, c: char) -> Option<char> {
    if c.is_ascii() {
        return None;
    }
    to.chars().nth(from[..from.find(c)?].chars().count())
}

/// Nothing for a character that cannot be seen.
fn plain(c: char) -> Option<char> {
    let offset = |first: char| c as usize - first as usize;
    let ascii = |first: u8, k: usize| char::from(first + k as u8);
    let c = match c {
        '!'..='}' => return Some(c),
        '\n' | '\r' | '\u{B}' | '\u{C}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{1A}'
        | '\u{AD}'
        | '\u{61C}'
        | '\u{200B}'..='\u{200F}'
        | '\u{202A}'..='\u{202E}'
        | '\u{2060}'
        | '\u{2061}'
        | '\u{2066}'..='\u{2069}'
        | '\u{FE00}'..='\u{FE0F}'
        | '\u{FEFF}' => return None,
        '\u{2062}' => ' ',
        _ if c.is_whitespace() => ' ',
        '−' | '\u{2010}'..='\u{2015}' | '﹣' | '➖' | '˗' => '-',
        '﹢' | '➕' => '+',
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' | '✖' | '⨯' | '・' => '*',
        '÷' | '∕' | '⁄' | '➗' => '/',
        '∣' | '│' => '|',
        'º' | '˚' => '°',
        'ˆ' | '↑' | '∧' => '^',
        '【' | '〔' => '[',
        '】' | '〕' => ']',
        '﹦' | '⩵' | '≔' => '=',
        '‘' | '’' | '′' => '\'',
        '“' | '”' | '„' => '"',
        '٫' | '。' => '.',
        '！'..='～' => ascii(b'!', offset('！')),
        '٠'..='٩' => ascii(b'0', offset('٠')),
        '۰'..='۹' => ascii(b'0', offset('۰')),
        '०'..='९' => ascii(b'0', offset('०')),
        '𝟎'..='𝟿' => ascii(b'0', offset('𝟎') % 10),
        '𝐀'..='𝚣' => match offset('𝐀') % 52 {
            k @ 0..26 => ascii(b'A', k),
            k => ascii(b'a', k - 26),
        },
        '𝚨'..='𝟉' => MATHEMATICAL_GREEK.chars().nth(offset('𝚨') % 58)?,
        _ => c,
    };
    Some(look_up(LOOKALIKES, c).unwrap_or(c))
}

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Line,
    Raised,
    Lowered,
}

/// `x²` becomes `x^(2)`, and `a₁` becomes `a_{1}`.
pub fn of(text: &str) -> Vec<Glyph> {
    let mut glyphs: Vec<Glyph> = Vec::with_capacity(text.len());
    let (mut at, mut level) = (0, Level::Line);
    loop {
        let rest = &text[at..];
        let next = rest.chars().next();
        let width = next.map_or(0, char::len_utf8);
        let raised = |c| look_up(RAISED, c);
        let (now, c) = match next {
            Some('⁄')
                if level == Level::Raised
                    && rest[width..].chars().next().and_then(raised).is_some() =>
            {
                (level, Some('/'))
            }
            Some(c) if let Some(c) = raised(c) => (Level::Raised, Some(c)),
            Some(c) if let Some(c) = look_up(LOWERED, c) => (Level::Lowered, Some(c)),
            Some(c) => plain(c).map_or((level, None), |c| (Level::Line, Some(c))),
            None => (Level::Line, None),
        };
        if now != level {
            let close = ["", ")", "}"][level as usize];
            // A dead key leaves `x^²`.
            let typed_caret =
                now == Level::Raised && glyphs.last().is_some_and(|last| last.c == '^');
            let open = &["", "^(", "_{"][now as usize][typed_caret.into()..];
            let span = Span::new(at, at);
            glyphs.extend(close.chars().chain(open.chars()).map(|c| Glyph { c, span }));
            level = now;
        }
        if next.is_none() {
            return glyphs;
        }
        let sequences = if rest.starts_with(['\\', '.', '{', '+', '<', '&']) {
            &SEQUENCES[..]
        } else {
            &[]
        };
        let sequence = sequences
            .iter()
            .find(|(markup, _)| rest.starts_with(markup));
        let span = Span::new(at, at + sequence.map_or(width, |(markup, _)| markup.len()));
        match sequence {
            Some((_, meaning)) => glyphs.extend(meaning.chars().map(|c| Glyph { c, span })),
            None => glyphs.extend(c.map(|c| Glyph { c, span })),
        }
        at = span.end();
    }
}

/// String-like questions about a run of glyphs.
pub trait Glyphs {
    /// NUL beyond the end.
    fn char(&self, at: usize) -> char;
    /// Whether the ASCII `prefix` comes first.
    fn begins(&self, prefix: &str) -> bool;
    fn ends(&self, suffix: &str) -> bool;
    /// Where the run of characters that pass `test`, starting at `from`, ends.
    fn run(&self, from: usize, test: fn(&char) -> bool) -> usize;
    /// The index of the bracket that closes the one at `open`, whatever its shape.
    fn closer(&self, open: usize) -> Option<usize>;
    fn trimmed(&self) -> &Self;
    fn string(&self) -> String;
    fn span(&self) -> Span;
}

/// 1 for an opening bracket, -1 for a closing one.
pub fn depth_change(c: char) -> i32 {
    i32::from(matches!(c, '(' | '[' | '{')) - i32::from(matches!(c, ')' | ']' | '}'))
}

pub fn is_space(c: &char) -> bool {
    matches!(c, ' ' | '\n')
}

impl Glyphs for [Glyph] {
    fn char(&self, at: usize) -> char {
        self.get(at).map_or('\0', |glyph| glyph.c)
    }

    fn begins(&self, prefix: &str) -> bool {
        prefix.chars().enumerate().all(|(k, c)| self.char(k) == c)
    }

    fn ends(&self, suffix: &str) -> bool {
        self[self.len().saturating_sub(suffix.len())..].begins(suffix)
    }

    fn run(&self, from: usize, test: fn(&char) -> bool) -> usize {
        from + self
            .iter()
            .skip(from)
            .take_while(|glyph| test(&glyph.c))
            .count()
    }

    fn closer(&self, open: usize) -> Option<usize> {
        let mut depth = 0;
        let close = (open..self.len()).find(|&k| {
            depth += depth_change(self[k].c);
            depth <= 0
        });
        close.filter(|&close| close > open)
    }

    fn trimmed(&self) -> &[Glyph] {
        let rest = &self[self.run(0, is_space)..];
        &rest[..rest.len()
            - rest
                .iter()
                .rev()
                .take_while(|glyph| is_space(&glyph.c))
                .count()]
    }

    fn string(&self) -> String {
        self.iter().map(|glyph| glyph.c).collect()
    }

    fn span(&self) -> Span {
        match (self.first(), self.last()) {
            (Some(first), Some(last)) => first.span.to(last.span),
            _ => Span::new(0, 0),
        }
    }
}
