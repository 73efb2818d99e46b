//! Linear inequalities, by Fourier's elimination and his descent (1831, Synopsis XX-XXI).

mod answer;
pub mod descent;
pub mod elimination;
pub mod shape;
#[cfg(test)]
mod tests;

pub use answer::{Bound, Optimum, Range, Verdict, optimum, verdict};

use serde::Serialize;

use crate::algebra::{Poly, Rat};

/// Unknowns of one system.
pub const MOST_UNKNOWNS: usize = 8;
/// Rows as typed.
pub const MOST_ROWS: usize = 40;
/// Bits in a numerator or denominator as typed.
pub const MOST_BITS: usize = 256;

pub type Point = Vec<Rat>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Relation {
    Less,
    AtMost,
    Equal,
}

/// a·x < b, a·x ≤ b or a·x = b.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Row {
    pub a: Vec<Rat>,
    pub relation: Relation,
    pub b: Rat,
}

/// c·x + constant, to be made least or greatest.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Objective {
    pub c: Vec<Rat>,
    pub constant: Rat,
    pub maximize: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Program {
    pub unknowns: usize,
    pub rows: Vec<Row>,
    pub objective: Option<Objective>,
}

pub fn dot(a: &[Rat], b: &[Rat]) -> Rat {
    let pairs = a
        .iter()
        .zip(b)
        .filter(|(a, b)| !a.is_zero() && !b.is_zero());
    pairs.fold(Rat::zero(), |sum, (a, b)| sum + a * b)
}

/// `from` plus `times` × `step`.
pub fn advanced(from: &[Rat], times: &Rat, step: &[Rat]) -> Point {
    from.iter().zip(step).map(|(x, d)| x + times * d).collect()
}

/// The vector of this length whose only entry is a 1 in place `k`.
pub fn unit(length: usize, k: usize) -> Point {
    (0..length).map(|j| Rat::int((j == k).into())).collect()
}

/// The positive factor that makes these numbers coprime and whole; 1 if all are zero.
pub fn whole_factor(numbers: &[Rat]) -> Rat {
    let list = Poly::new(numbers);
    if list.is_zero() {
        return Rat::one();
    }
    Rat::new(list.denom().clone(), list.numer().content())
}

impl Row {
    pub fn at_most(a: Vec<Rat>, b: Rat) -> Row {
        Row {
            a,
            relation: Relation::AtMost,
            b,
        }
    }

    pub fn is_strict(&self) -> bool {
        self.relation == Relation::Less
    }

    /// b − a·x.
    pub fn slack(&self, x: &[Rat]) -> Rat {
        &self.b - dot(&self.a, x)
    }

    pub fn holds_at(&self, x: &[Rat]) -> bool {
        let slack = self.slack(x);
        match self.relation {
            Relation::Less => slack.is_positive(),
            Relation::AtMost => !slack.is_negative(),
            Relation::Equal => slack.is_zero(),
        }
    }

    /// It has no unknown, so it is simply true or false.
    pub fn is_constant(&self) -> bool {
        self.a.iter().all(Rat::is_zero)
    }

    /// The relation is kept as it is, so only an equation may take a negative factor.
    pub fn scaled(&self, factor: &Rat) -> Row {
        Row {
            a: self.a.iter().map(|a| a * factor).collect(),
            relation: self.relation,
            b: &self.b * factor,
        }
    }

    /// The closed half-spaces whose common part is this row's closure: two for an equation.
    pub fn half_spaces(&self) -> impl Iterator<Item = Row> + use<> {
        let weak = Row::at_most(self.a.clone(), self.b.clone());
        let opposite = (self.relation == Relation::Equal).then(|| weak.scaled(&Rat::int(-1)));
        std::iter::once(weak).chain(opposite)
    }

    /// The sum of the rows times the multipliers, none of them negative unless its row is an
    /// equation. It is strict if a strict row has a part in it.
    pub fn sum<'a>(terms: impl IntoIterator<Item = (&'a Rat, &'a Row)>, unknowns: usize) -> Row {
        let mut sum = Row {
            a: vec![Rat::zero(); unknowns],
            relation: Relation::Equal,
            b: Rat::zero(),
        };
        for (multiplier, row) in terms.into_iter().filter(|term| !term.0.is_zero()) {
            assert!(multiplier.is_positive() || row.relation == Relation::Equal);
            sum.a = advanced(&sum.a, multiplier, &row.a);
            sum.b += &(multiplier * &row.b);
            if row.is_strict() || sum.relation == Relation::Equal {
                sum.relation = row.relation;
            }
        }
        sum
    }
}

impl Objective {
    pub fn at(&self, x: &[Rat]) -> Rat {
        dot(&self.c, x) + &self.constant
    }

    /// The coefficients of what is to be made least.
    pub fn cost(&self) -> Vec<Rat> {
        let sign = if self.maximize { -1 } else { 1 };
        self.c.iter().map(|c| c * sign).collect()
    }
}
