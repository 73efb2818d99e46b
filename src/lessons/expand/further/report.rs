//! The series with letters as plain data: the field `letters` of the JSON.

use serde::Serialize;

use super::Kept;
use crate::algebra::Rat;
use crate::methods::heger::letters::{Branch, Coefficient};

#[derive(Serialize)]
pub struct KeptReport {
    kept: Vec<String>,
    root: String,
    nonzero: Vec<String>,
    holds_at_values: bool,
    branches: Vec<BranchReport>,
}

#[derive(Serialize)]
struct BranchReport {
    root_of: Option<String>,
    further_roots: Vec<RootReport>,
    count: usize,
    terms: Vec<TermReport>,
    next: Option<Rat>,
}

#[derive(Serialize)]
struct RootReport {
    name: String,
    root_of: String,
}

#[derive(Serialize)]
struct TermReport {
    exponent: Rat,
    coefficient: String,
}

impl Kept {
    pub fn report(&self) -> KeptReport {
        let names = &self.plain_names;
        let branch = |branch: &Branch| {
            let term = |(c, exponent): &(Coefficient, Rat)| TermReport {
                exponent: exponent.clone(),
                coefficient: names.plain_coefficient(c, &branch.roots),
            };
            let mut roots = (0..branch.roots.len()).map(|k| RootReport {
                name: names.roots[k].clone(),
                root_of: names.plain_equation(&branch.roots[..=k]),
            });
            BranchReport {
                root_of: roots.next().map(|first| first.root_of),
                further_roots: roots.collect(),
                count: branch.count,
                terms: branch.terms.iter().map(term).collect(),
                next: branch.next.clone(),
            }
        };
        let conditions = self.general.nonzero.iter();
        KeptReport {
            kept: names.letters.clone(),
            root: names.roots[0].clone(),
            nonzero: conditions.map(|f| names.plain_condition(f)).collect(),
            holds_at_values: !self.is_special(),
            branches: self.general.branches.iter().map(branch).collect(),
        }
    }
}
