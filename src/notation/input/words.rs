//! Tells a name from a product of letters.

use super::functions::{self, Name};
use super::letter::{self, Letter};

/// No product is written with more letters in a row.
const LONGEST_RUN: usize = 64;
/// Words that their shape does not tell from a product.
#[rustfmt::skip]
const WORDS: [&str; 25] = [
    "and", "or", "for", "if", "of", "is", "in", "to", "the", "let", "mod", "div", "sum", "int", "inf", "nan",
    "oo", "max", "min", "und", "mu", "nu", "using", "logs", "secs",
];
/// Python's modules, as in `np.sqrt`.
pub const MODULES: [&str; 10] = [
    "np", "numpy", "math", "sp", "sym", "sympy", "cmath", "mp", "mpmath", "scipy",
];

/// A part of a run of letters.
#[derive(Clone, Copy, PartialEq)]
pub enum Piece {
    Letter(char),
    Function(Name),
}

pub enum Word {
    /// Each piece with the number of characters that spell it.
    Pieces(Vec<(Piece, usize)>),
    Power,
    Ratio,
    /// A program's way to mark a number as exact, as in `sym(1)/3`.
    Conversion,
    /// `gamma`, `beta` or `zeta` before a bracket.
    FunctionOrLetter,
    Unknown,
}

/// `x`, `λ`, `lambda` or `IRR`.
pub fn letter_named(name: &str) -> Option<Letter> {
    let greek = letter::greek(name).map(|greek| Letter::new(greek, ""));
    greek.or_else(|| Letter::from_name(name))
}

/// Whether the run is one of the small words of prose or of programs, which never name a number.
pub fn is_reserved(run: &str) -> bool {
    WORDS.iter().any(|word| word.eq_ignore_ascii_case(run))
}

/// Reads a run of ASCII letters; `called` if a bracket follows it, `spaced` if a space and a
/// letter or digit do.
pub fn classify(run: &str, called: bool, spaced: bool) -> Word {
    if let [only] = run.as_bytes() {
        return Word::Pieces(vec![(Piece::Letter(char::from(*only)), 1)]);
    }
    if run.len() > LONGEST_RUN {
        return Word::Unknown;
    }
    let whole = |piece| Word::Pieces(vec![(piece, run.len())]);
    let small = run.to_ascii_lowercase();
    match &*small {
        "pow" | "power" if called => return Word::Power,
        "rational" | "fraction" if called => return Word::Ratio,
        "sym" | "vpa" | "integer" | "float" | "mpf" if called => return Word::Conversion,
        "pi" => return whole(Piece::Letter('π')),
        "gamma" | "beta" | "zeta" if called => return Word::FunctionOrLetter,
        word if called && let Some(name) = functions::called(word) => {
            return whole(Piece::Function(name));
        }
        word if spaced && let Some(name) = functions::applied(word) => {
            return whole(Piece::Function(name));
        }
        word if is_reserved(word) => return Word::Unknown,
        _ => {}
    }
    let pieces = pieces(run, &small);
    let is_function = |(piece, _): &(Piece, usize)| matches!(piece, Piece::Function(_));
    let plausible = if pieces.iter().any(is_function) {
        let mut groups = pieces.split(is_function).enumerate();
        groups.all(|(k, group)| stands_by_function(&letters_of(group), k == 0))
    } else {
        is_product(run, &letters_of(&pieces), called)
    };
    if plausible {
        Word::Pieces(pieces)
    } else {
        Word::Unknown
    }
}

/// Cuts a run into functions, spelled Greek letters and single letters, from the left.
fn pieces(run: &str, small: &str) -> Vec<(Piece, usize)> {
    let (mut pieces, mut at) = (Vec::new(), 0);
    while let Some(first) = run[at..].chars().next() {
        let rest = &run[at..];
        // `xi`, `mu` and `nu` are as likely to be products.
        let spelled = |length: usize| Some((letter::greek(rest.get(..length)?)?, length));
        let greek = (3..=7).rev().find_map(spelled);
        let greek = greek.or(rest.starts_with("pi").then_some(('π', 2)));
        let piece = match (functions::opening(&small[at..]), greek) {
            (Some((name, length)), _) => (Piece::Function(name), length),
            (None, Some((c, length))) => (Piece::Letter(c), length),
            (None, None) => (Piece::Letter(first), 1),
        };
        at += piece.1;
        pieces.push(piece);
    }
    pieces
}

fn letters_of(pieces: &[(Piece, usize)]) -> Vec<char> {
    let letter = |(piece, _): &(Piece, usize)| match piece {
        Piece::Letter(c) => Some(*c),
        Piece::Function(_) => None,
    };
    pieces.iter().filter_map(letter).collect()
}

/// Whether letters beside a function's name are factors, as in `xsinx`, and not the rest of a
/// word, as in `cosine` or `distance`.
fn stands_by_function(letters: &[char], before: bool) -> bool {
    let has_vowel = letters.iter().any(|c| "eio".contains(*c));
    (before && letters.len() <= 2) || (letters.len() <= 3 && !has_vowel)
}

/// Products are short, or in the order of the alphabet; words seldom are.
fn is_product(run: &str, letters: &[char], called: bool) -> bool {
    let has = |wanted: &str| run.chars().any(|c| wanted.contains(c.to_ascii_lowercase()));
    let ordered = letters.is_sorted_by_key(char::to_ascii_lowercase) && !has("eio");
    let ends_in_unknown = run.ends_with(['x', 'y', 'z']);
    let spelled = letters.len() < run.len();
    let short = match letters.len() {
        0..=2 => true,
        3 if !spelled => !has("o") && (ends_in_unknown || !(called || "aeiu".contains(letters[1]))),
        3..=5 => ends_in_unknown && !letters[1..].iter().any(|c| "aeiou".contains(*c)),
        _ => false,
    };
    short || (ordered && !spelled)
}
