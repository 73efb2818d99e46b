//! The lines that explain the letters in a series: its variable, and the roots that it names.

use std::rc::Rc;

use super::Writer;
use crate::algebra::{Atom, Exact, Rat};
use crate::lessons::expand::shared::numbers::{approximate, name_of};
use crate::notation::{Tex, math};

impl Writer {
    /// What a reader must be told to read the formulas: each named root, and the variable if it
    /// has a letter of its own.
    pub fn definitions(&self, named: &[Rc<Atom>]) -> Vec<Tex> {
        let Some((line, own)) = self.variable() else {
            return self.names(named);
        };
        let named = if named.is_empty() { &own } else { named };
        [vec![line], self.names(named)].concat()
    }

    /// The variable's definition if it needs one, and the roots which that names.
    pub(super) fn variable(&self) -> Option<(Tex, Vec<Rc<Atom>>)> {
        let c = self.centre.shift().filter(|c| c.as_rational().is_none())?;
        let (c, named) = c.exact();
        let (one, minus) = (Exact::from(Rat::one()), c.scaled(&Rat::int(-1)));
        let difference = self.sum(&[(&one, self.a.clone()), (&minus, String::new())]);
        Some((math!("{} = {difference}", self.t), named))
    }

    /// A line for each named root.
    pub fn names(&self, named: &[Rc<Atom>]) -> Vec<Tex> {
        let lines = self
            .named_values(named)
            .into_iter()
            .zip(self.named_equations(named));
        lines
            .map(|(value, equation)| format!("{value} is a root of ${equation}$").into())
            .collect()
    }

    /// The decimal value of each named root, in prose.
    pub(super) fn named_values(&self, named: &[Rc<Atom>]) -> Vec<String> {
        let value = |atom: &Rc<Atom>| match &**atom {
            Atom::Named { name, value, .. } => Some(format!(
                "${} \\approx {}$",
                name_of(*name, &self.names),
                approximate(value, 6)
            )),
            Atom::Radical { .. } => None,
        };
        named.iter().filter_map(value).collect()
    }

    pub(super) fn named_equations(&self, named: &[Rc<Atom>]) -> Vec<String> {
        let equation = |atom: &Rc<Atom>| match &**atom {
            Atom::Named { name, equation, .. } => {
                Some(self.polynomial(equation, &name_of(*name, &self.names), &Rat::one()))
            }
            Atom::Radical { .. } => None,
        };
        named.iter().filter_map(equation).collect()
    }
}
