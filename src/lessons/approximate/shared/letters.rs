//! The letters that these views use for their own quantities, kept clear of the equation's.

use crate::lessons::Request;

/// Each usual letter, and the one that stands in for it if the equation has it. No two letters of
/// one view share a stand-in.
const STAND_INS: &str = r"a:u b:v c:w g:\varphi h:\delta j:\ell k:\kappa m:\mu n:\nu p:q q:u r:\rho
    s:\sigma t:\tau u:v w:d y:z z:\zeta G:K H:D M:L P:S R:D
    \alpha:A \beta:B \omega:\varepsilon \xi:\eta";

#[derive(Clone)]
pub struct Letters(Vec<(&'static str, String)>);

impl Letters {
    pub fn new(request: &Request) -> Letters {
        let function = request.spare(&["f", "g", "h"]).trim().to_owned();
        let choose = |entry: &'static str| {
            let (usual, other) = entry.split_once(':').expect("each entry is a pair");
            let wishes = [usual, other];
            let spare = request.spare(&wishes[usize::from(usual == function)..]);
            let kept = spare.trim() == usual;
            (usual, if kept { usual.to_owned() } else { spare })
        };
        let mut letters: Vec<_> = STAND_INS.split_whitespace().map(choose).collect();
        letters.push(("f", function));
        Letters(letters)
    }

    /// What to write in a formula for one of the usual letters.
    pub fn one(&self, usual: &str) -> &str {
        let entry = self.0.iter().find(|entry| entry.0 == usual);
        &entry.expect("every letter in use has a stand-in").1
    }

    pub fn of<const N: usize>(&self, usual: [&str; N]) -> [&str; N] {
        usual.map(|usual| self.one(usual))
    }

    /// The names of the inner and the outer limit of an arc.
    pub fn limits(&self) -> [&str; 2] {
        self.of(["\\alpha", "\\beta"])
    }
}
