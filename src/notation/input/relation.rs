//! The relations of a system or of inequalities, and what is to be made greatest or least.

use serde::{Deserialize, Serialize};

use super::Equation;
use crate::algebra::Sign;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Comparison {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Comparison {
    /// The sign in a formula. It ends in a space, so that a letter may follow.
    pub fn tex(self) -> &'static str {
        match self {
            Comparison::Less => "< ",
            Comparison::AtMost => "\\le ",
            Comparison::Equal => "= ",
            Comparison::Unequal => "\\ne ",
            Comparison::AtLeast => "\\ge ",
            Comparison::Greater => "> ",
        }
    }

    /// Whether it holds where the left side less the right has this sign.
    pub fn admits(self, sign: Sign) -> bool {
        match self {
            Comparison::Less => sign == Sign::Minus,
            Comparison::AtMost => sign != Sign::Plus,
            Comparison::Equal => sign == Sign::Zero,
            Comparison::Unequal => sign != Sign::Zero,
            Comparison::AtLeast => sign != Sign::Minus,
            Comparison::Greater => sign == Sign::Plus,
        }
    }
}

/// Two sides and the sign between them.
#[derive(Clone, Debug)]
pub struct Relation {
    pub comparison: Comparison,
    /// The two sides with an equals sign between them. It knows all the letters of the whole text.
    pub equation: Equation,
    pub(super) reading: String,
}

impl Relation {
    /// LaTeX for how it was read.
    pub fn reading(&self) -> &str {
        &self.reading
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goal {
    Minimize,
    Maximize,
}

#[derive(Clone, Debug)]
pub struct Objective {
    pub goal: Goal,
    /// The expression, as the left side of an equation whose right side is 0.
    pub equation: Equation,
}
