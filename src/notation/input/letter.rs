//! The letters of an equation: Latin, Greek or a name such as IRR, with or without a subscript.

use std::cmp::Ordering;
use std::fmt::Display;

use serde::{Deserialize, Serialize};

/// The Greek letters that differ in shape from Latin ones, with their LaTeX names.
const GREEK: [(char, &str); 33] = [
    ('α', "alpha"),
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('ε', "epsilon"),
    ('ζ', "zeta"),
    ('η', "eta"),
    ('θ', "theta"),
    ('ι', "iota"),
    ('κ', "kappa"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ν', "nu"),
    ('ξ', "xi"),
    ('π', "pi"),
    ('ρ', "rho"),
    ('σ', "sigma"),
    ('τ', "tau"),
    ('υ', "upsilon"),
    ('φ', "phi"),
    ('χ', "chi"),
    ('ψ', "psi"),
    ('ω', "omega"),
    ('Γ', "Gamma"),
    ('Δ', "Delta"),
    ('Θ', "Theta"),
    ('Λ', "Lambda"),
    ('Ξ', "Xi"),
    ('Π', "Pi"),
    ('Σ', "Sigma"),
    ('Φ', "Phi"),
    ('Ψ', "Psi"),
    ('Ω', "Omega"),
];

/// The longest subscript, in characters.
pub(super) const SUBSCRIPT_LENGTH: usize = 12;

/// The longest name, in characters.
const WORD_LENGTH: usize = 24;

/// The Greek letter that LaTeX calls `name`.
pub(super) fn greek(name: &str) -> Option<char> {
    let name = name.strip_prefix("var").unwrap_or(name);
    GREEK
        .iter()
        .find(|entry| entry.1 == name)
        .map(|entry| entry.0)
}

pub(super) fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || GREEK.iter().any(|entry| entry.0 == c)
}

/// Ordered as in the alphabet, Latin before Greek, and then by subscript.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Letter(String);

impl Letter {
    /// The inverse of [`Letter::name`].
    pub fn from_name(name: &str) -> Option<Letter> {
        let (base, subscript) = match name.split_once('_') {
            Some((_, "")) => return None,
            parts => parts.unwrap_or((name, "")),
        };
        let is_single = base.chars().count() == 1 && base.chars().all(is_letter);
        // Two small letters are always a product.
        let is_word = base.bytes().all(|b| b.is_ascii_alphabetic())
            && (2..=WORD_LENGTH).contains(&base.len())
            && (base.len() > 2 || base == base.to_ascii_uppercase());
        (is_single || is_word).then_some(())?;
        let braced = subscript
            .strip_prefix('{')
            .and_then(|s| s.strip_suffix('}'));
        let subscript = braced.filter(|s| !s.is_empty()).unwrap_or(subscript);
        let plain = subscript.bytes().all(|b| b.is_ascii_alphanumeric());
        (plain && subscript.len() <= SUBSCRIPT_LENGTH).then(|| Letter::new(base, subscript))
    }

    pub(super) fn new(base: impl Display, subscript: &str) -> Letter {
        Letter(if subscript.is_empty() {
            base.to_string()
        } else if subscript.len() == 1 || subscript.bytes().all(|b| b.is_ascii_digit()) {
            format!("{base}_{subscript}")
        } else {
            format!("{base}_{{{subscript}}}")
        })
    }

    /// The form that can be typed, as in `q`, `λ`, `a_1` or `k_{eq}`.
    pub fn name(&self) -> &str {
        &self.0
    }

    /// As in `q`, `\lambda` or `a_{1}`.
    pub fn tex(&self) -> String {
        let base = match GREEK.iter().find(|entry| entry.0 == self.base()) {
            Some((_, name)) => format!("\\{name}"),
            None if self.is_word() => format!("\\mathrm{{{}}}", self.stem()),
            None => self.base().to_string(),
        };
        match self.subscript() {
            "" => base,
            subscript => format!("{base}_{{{subscript}}}"),
        }
    }

    /// The character, if the letter is nothing more.
    pub(super) fn bare(&self) -> Option<char> {
        (self.0.chars().count() == 1).then(|| self.base())
    }

    /// Whether it is a name of several characters, such as IRR.
    pub(super) fn is_word(&self) -> bool {
        self.0.chars().nth(1).is_some_and(|c| c != '_')
    }

    /// Whether it may stand for Euler's number or the imaginary unit.
    pub(super) fn may_be_constant(&self) -> bool {
        matches!(self.bare(), Some('e' | 'E' | 'i' | 'I'))
    }

    fn base(&self) -> char {
        self.0.chars().next().expect("a letter has a name")
    }

    /// All but the subscript.
    fn stem(&self) -> &str {
        self.0.split_once('_').map_or(&self.0, |parts| parts.0)
    }

    fn subscript(&self) -> &str {
        self.0
            .split_once('_')
            .map_or("", |parts| parts.1.trim_matches(['{', '}']))
    }

    fn rank(&self) -> (char, &str, usize, &str) {
        let (base, subscript) = (self.base(), self.subscript());
        let small = base.to_lowercase().next().unwrap_or(base);
        // The length comes first so that a_2 precedes a_10.
        (small, self.stem(), subscript.len(), subscript)
    }
}

impl Ord for Letter {
    fn cmp(&self, other: &Letter) -> Ordering {
        self.rank().cmp(&other.rank())
    }
}

impl PartialOrd for Letter {
    fn partial_cmp(&self, other: &Letter) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
