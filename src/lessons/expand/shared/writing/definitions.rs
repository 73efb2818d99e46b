//! The lines that explain the letters in a series: its variable, and the roots that it names.

use super::Writer;
use crate::algebra::{Exact, Rat};
use crate::lessons::expand::shared::numbers::{approximate, name_of};
use crate::methods::heger::NamedRoot;
use crate::notation::{Tex, math};

impl Writer {
    /// What a reader must be told to read the formulas: each named root, and the variable if it
    /// has a letter of its own.
    pub fn definitions(&self, named: &[NamedRoot]) -> Vec<Tex> {
        let Some((line, own)) = self.variable() else {
            return self.names(named);
        };
        let named = if named.is_empty() { &own } else { named };
        [vec![line], self.names(named)].concat()
    }

    /// The variable's definition if it needs one, and the roots which that names.
    pub(super) fn variable(&self) -> Option<(Tex, Vec<NamedRoot>)> {
        let c = self.centre.shift().filter(|c| c.as_rational().is_none())?;
        let (c, named) = c.exact();
        let (one, minus) = (
            Exact::from(Rat::one()).into(),
            c.scaled(&Rat::int(-1)).into(),
        );
        let difference = self.sum(&[(&one, self.a.clone()), (&minus, String::new())]);
        Some((math!("{} = {difference}", self.t), NamedRoot::among(&named)))
    }

    /// A line for each named root.
    pub fn names(&self, named: &[NamedRoot]) -> Vec<Tex> {
        let lines = self
            .named_values(named)
            .into_iter()
            .zip(self.named_equations(named));
        lines
            .map(|(value, equation)| format!("{value} is a root of ${equation}$").into())
            .collect()
    }

    /// The decimal value of each named root, in prose.
    pub(super) fn named_values(&self, named: &[NamedRoot]) -> Vec<String> {
        let value = |root: &NamedRoot| {
            let name = name_of(root.name, &self.names);
            format!("${name} \\approx {}$", approximate(&root.value, 6))
        };
        named.iter().map(value).collect()
    }

    pub(super) fn named_equations(&self, named: &[NamedRoot]) -> Vec<String> {
        let equation = |root: &NamedRoot| {
            self.polynomial(
                &root.equation,
                &name_of(root.name, &self.names),
                &Rat::one(),
            )
        };
        named.iter().map(equation).collect()
    }
}
