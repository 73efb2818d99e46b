//! Says what was solved: the equation as read, and the choices that its formula does not show.

use super::Request;
use super::results::abridged;
use crate::algebra::Rat;
use crate::notation::{Letter, Tex, math, prose, tex};
use crate::problem::Problem;

impl Request {
    pub fn reading(&self) -> Tex {
        Tex::math(self.equation.reading())
    }

    /// Sentences on the choices that were made in reading the text.
    pub fn notes(&self) -> impl Iterator<Item = &Tex> {
        let messages = self.equation.notes().iter().map(|note| &note.message);
        messages.filter(|message| !message.is_empty())
    }

    /// The values of the letters other than the unknown and `free`. One that was given none has 1.
    pub fn given(&self, free: Option<&Letter>) -> Vec<(&Letter, Rat)> {
        let letters = self.equation.letters().iter();
        let others =
            letters.filter(|&letter| !self.unknowns().contains(letter) && Some(letter) != free);
        let value = |letter| self.values.get(letter).map_or_else(Rat::one, Rat::clone);
        others.map(|letter| (letter, value(letter))).collect()
    }

    /// As in "a = 1 and b = 2".
    pub fn values_in_words(&self, free: Option<&Letter>) -> Option<Tex> {
        self.values_but(free, &[])
    }

    fn values_but(&self, free: Option<&Letter>, kept: &[Letter]) -> Option<Tex> {
        let given = self.given(free).into_iter();
        let values: Vec<String> = given
            .filter(|(letter, _)| !kept.contains(letter))
            .map(|(letter, value)| format!("${} = {}$", letter.tex(), tex::number(&value)))
            .collect();
        (!values.is_empty()).then(|| tex::list(&values).into())
    }

    /// As in "f(x) = x² − 3x + 1", where that is not simply one side less the other.
    pub fn cleared(&self) -> Option<Tex> {
        let (f, x) = (self.spare(&["f", "g", "h"]), self.x());
        match self.problem() {
            Ok(Problem::Polynomial(equation)) if equation.excluded.degree() > 0 => {
                Some(math!("{f}({x}) = {}", abridged(&equation.poly, &x)))
            }
            _ => None,
        }
    }

    /// The equation as it was read. If it has several letters, this goes on to name the unknown
    /// and the values of all the others but `free`. The reader's notes follow.
    pub fn heading(&self, free: Option<&Letter>) -> Tex {
        self.heading_keeping(free, &[])
    }

    /// The same without the values of the `kept` letters.
    pub fn heading_keeping(&self, free: Option<&Letter>, kept: &[Letter]) -> Tex {
        let mut words = self.reading();
        if self.equation.letters().len() > self.unknowns().len() {
            let names: Vec<String> = self
                .unknowns()
                .iter()
                .map(|x| format!("${}$", x.tex()))
                .collect();
            words = prose!("{words}, solved for {}", tex::list(&names));
        }
        if let Some(values) = self.values_but(free, kept) {
            words = prose!("{words}, with {values}");
        }
        if let Some(f) = free.is_none().then(|| self.cleared()).flatten() {
            words = prose!("{words}; cleared of denominators, {f}");
        }
        let notes: Vec<String> = self.notes().map(Tex::to_string).collect();
        if !notes.is_empty() {
            words = prose!("{words}. {}", notes.join(" "));
        }
        words
    }
}
