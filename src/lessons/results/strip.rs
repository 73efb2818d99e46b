//! What the result strip shows, in words and formulas.

use serde::{Deserialize, Serialize};

use crate::algebra::Interval;
use crate::notation::{Tex, prose};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Results {
    /// The counts, as in "one real root and one imaginary pair".
    pub summary: Tex,
    /// The real roots, then the pairs.
    pub entries: Vec<Entry>,
    pub real_count: usize,
    /// Where there is more than one.
    pub factors: Option<Tex>,
    /// Sentences on what the list leaves out, or leaves open.
    pub remarks: Vec<Tex>,
    /// Where the user may choose the interval to search: one that shows all that was found.
    pub window: Option<Interval>,
    /// The search stopped at an end of that interval.
    pub is_limited: bool,
    /// A sentence on the values at which the equation has no meaning.
    pub excluded: Option<Tex>,
    /// The values of the letters, as in "a = 1 and b = 2", if there are any.
    pub given: Option<Tex>,
    /// The function that the lessons work on, as in "f(x) = x² − 3x + 1", if denominators were
    /// cleared to get it.
    pub cleared: Option<Tex>,
}

/// A real root, or a pair of imaginary ones.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub name: Tex,
    /// Begins with its sign of equality.
    pub value: Tex,
    pub multiplicity: usize,
}

impl Entry {
    /// In words, unless the root is simple.
    pub fn repetition(&self) -> Option<String> {
        match self.multiplicity {
            1 => None,
            2 => Some("double".into()),
            3 => Some("triple".into()),
            m => Some(format!("multiplicity {m}")),
        }
    }
}

impl Results {
    /// What to say beside the equation as it was read.
    pub fn aside(&self) -> Option<Tex> {
        let words = match (&self.cleared, &self.factors) {
            (Some(f), Some(factors)) => prose!("cleared of denominators, {f} $=$ {factors}"),
            (Some(f), None) => prose!("cleared of denominators, {f}"),
            (None, Some(factors)) => prose!("factors: {factors}"),
            (None, None) => return None,
        };
        Some(match &self.given {
            Some(values) => prose!("with {values}, {words}"),
            None => words,
        })
    }

    pub fn to_text(&self) -> String {
        let mut out = self.summary.to_text() + "\n";
        for entry in &self.entries {
            let repetition = entry.repetition().map(|words| format!("  ({words})"));
            let (name, value) = (entry.name.to_text(), entry.value.to_text());
            out += &format!(
                "{name} {}{}\n",
                value.trim(),
                repetition.unwrap_or_default()
            );
        }
        out.extend(
            self.factors
                .iter()
                .map(|factors| format!("Factors: {}\n", factors.to_text())),
        );
        let sentences = self.remarks.iter().chain(&self.excluded);
        out.extend(sentences.map(|words| words.to_text() + "\n"));
        out
    }
}
