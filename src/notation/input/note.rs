//! What the user has said about the letters, and what the reader says about its own choices.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Letter;
use crate::algebra::Rat;
use crate::notation::Tex;

/// What a link says about the letters. It decides whether `h` in `h = t^2 - 1` is a letter.
#[derive(Clone, Copy, Default)]
pub struct Choices<'a> {
    pub unknown: Option<&'a Letter>,
    pub values: Option<&'a BTreeMap<Letter, Rat>>,
    /// The roots are wanted as series in a second letter.
    pub in_series: bool,
}

impl Choices<'_> {
    /// Whether the letter has been given a value or made the unknown.
    pub(super) fn mention(&self, letter: &Letter) -> bool {
        self.unknown == Some(letter) || self.values.is_some_and(|given| given.contains_key(letter))
    }
}

/// A choice that the reader made, and that the formula alone does not show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    /// A whole sentence, or nothing if only the switch is worth showing.
    pub message: Tex,
    pub switch: Option<Switch>,
}

/// The other reading of a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Switch {
    /// The words on its button.
    pub caption: Tex,
    pub letter: Letter,
    /// The value that makes the name a letter. Without one it ceases to be a letter.
    pub value: Option<Rat>,
}

impl Note {
    pub(super) fn saying(message: Tex) -> Note {
        Note {
            message,
            switch: None,
        }
    }

    pub(super) fn switching(self, caption: Tex, letter: &Letter, value: Option<Rat>) -> Note {
        let switch = Switch {
            caption,
            letter: letter.clone(),
            value,
        };
        Note {
            switch: Some(switch),
            ..self
        }
    }
}
