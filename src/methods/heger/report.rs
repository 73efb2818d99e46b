//! An expansion as plain data: the JSON of the command line.

use serde::Serialize;

use super::{Branch, Expansion, NamedRoot, Side, Written};
use crate::algebra::{Decimal, Rat, plain_name};

/// The first terms of every root.
#[derive(Clone, Debug, Serialize)]
pub struct Report {
    /// The vertices of the first envelope, those of the largest roots first.
    pub vertices: Vec<VertexReport>,
    /// One for each distinct root.
    pub branches: Vec<BranchReport>,
}

#[derive(Clone, Debug, Serialize)]
pub struct VertexReport {
    pub xi: Rat,
    pub eta: Rat,
}

#[derive(Clone, Debug, Serialize)]
pub struct BranchReport {
    pub multiplicity: usize,
    pub terminates: bool,
    pub terms: Vec<TermReport>,
    /// The exponent of the first term left out.
    pub next: Option<Rat>,
    /// `None` is undecided.
    pub real_right: Option<bool>,
    pub real_left: Option<bool>,
    pub named_roots: Vec<NamedReport>,
}

#[derive(Clone, Debug, Serialize)]
pub struct TermReport {
    pub exponent: Rat,
    pub coefficient: Written,
    pub re: String,
    pub im: String,
}

#[derive(Clone, Debug, Serialize)]
pub struct NamedReport {
    pub name: String,
    pub root_of: String,
    pub re: String,
    pub im: String,
}

impl Report {
    /// With the first `terms` terms of each root.
    pub fn new(expansion: &Expansion, terms: usize) -> Report {
        let vertices = expansion.local.polygon().envelope.vertices.into_iter();
        let branch = |branch: &Branch| BranchReport {
            multiplicity: branch.multiplicity(),
            terminates: branch.terminates(),
            terms: (branch.terms(terms).into_iter())
                .map(|term| TermReport {
                    exponent: term.exponent,
                    coefficient: term.coefficient,
                    re: text(&term.value.re),
                    im: text(&term.value.im),
                })
                .collect(),
            next: branch.exponent(terms),
            real_right: branch.reality(Side::Right),
            real_left: branch.reality(Side::Left),
            named_roots: branch.named().iter().map(named).collect(),
        };
        Report {
            vertices: vertices
                .map(|v| VertexReport {
                    xi: v.xi,
                    eta: v.eta,
                })
                .collect(),
            branches: expansion.branches.iter().map(branch).collect(),
        }
    }
}

fn named(root: &NamedRoot) -> NamedReport {
    let NamedRoot {
        name,
        equation,
        value,
    } = root;
    let name = plain_name(*name);
    let mut root_of = String::new();
    for (power, c) in equation.iter().enumerate().rev() {
        let monomial = match power {
            0 => String::new(),
            1 => format!("*{name}"),
            _ => format!("*{name}^{power}"),
        };
        let term = match c.as_rational() {
            Some(c) if c.is_zero() => continue,
            Some(c) if c.abs().is_one() && power > 0 => {
                format!("{}{}", c.sign().symbol(), &monomial[1..])
            }
            Some(c) => format!("{}{}{monomial}", c.sign().symbol(), c.abs()),
            None => format!("+({c}){monomial}"),
        };
        root_of += &term;
    }
    NamedReport {
        root_of: root_of.trim_start_matches('+').to_owned(),
        name,
        re: text(&value.re),
        im: text(&value.im),
    }
}

/// With a power of ten in place of a long run of zeros.
fn text(value: &Decimal) -> String {
    match value.scientific() {
        (_, -6..=19) => value.to_string(),
        (leading, exponent) => format!("{leading}e{exponent}"),
    }
}
