//! An equation that stands for a whole system, or for inequalities.

use super::{Cause, Equation, InputError, Label, Letter, Statements};
use crate::notation::{Comparison, Objective, Relation};

impl Equation {
    /// There is at least one relation.
    pub(in crate::notation::input) fn of_several(
        statements: Statements,
        mut asked: Vec<Letter>,
        label: Label,
    ) -> Equation {
        let mut relations = statements.relations.iter();
        let first = relations.find(|relation| relation.comparison == Comparison::Equal);
        let first = first.unwrap_or(&statements.relations[0]).equation.clone();
        asked.retain(|letter| first.letters.contains(letter));
        Equation {
            reading: statements.reading(),
            several: Some(Box::new(statements)),
            asked,
            valued: label.valued,
            notes: label.note.into_iter().collect(),
            ..first
        }
    }

    /// Whether the text is one equation and nothing else. If not, only its [`Self::relations`]
    /// and its objective give polynomials and expressions.
    pub fn is_single_equation(&self) -> bool {
        self.several.is_none()
    }

    /// In the order typed, with chains and `x, y >= 0` taken apart. A single equation has none.
    pub fn relations(&self) -> &[Relation] {
        self.several
            .as_ref()
            .map_or(&[], |several| &several.relations)
    }

    pub fn objective(&self) -> Option<&Objective> {
        self.several.as_ref()?.objective.as_ref()
    }

    /// The unknowns that the text names, as `solve([…], [x, y])` does.
    pub fn asked_unknowns(&self) -> &[Letter] {
        &self.asked
    }

    pub(super) fn check_single(&self) -> Result<(), InputError> {
        self.is_single_equation()
            .then_some(())
            .ok_or_else(|| Cause::NotOneEquation.into())
    }
}
