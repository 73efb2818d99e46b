//! Which letter is the unknown, and which the series are taken in, unless the user says.

use super::{Equation, Kind, Letter, Span};

impl Equation {
    /// The letters in which the equation is algebraic.
    fn unraised(&self) -> impl DoubleEndedIterator<Item = &Letter> {
        self.letters
            .iter()
            .zip(&self.raised)
            .filter(|(_, raised)| !**raised)
            .map(|(letter, _)| letter)
    }

    fn find(&self, name: &str) -> Option<&Letter> {
        self.letters
            .iter()
            .find(|letter| letter.name().eq_ignore_ascii_case(name))
    }

    /// The one that the text asks for; or x; or y if there are both x and y; or a name such as
    /// IRR; or the letter of which the functions are taken; or the last letter.
    pub fn unknown(&self) -> Letter {
        let is_free = |letter: &&Letter| Some(*letter) != self.valued.as_ref();
        let y = self.find("y").filter(is_free);
        let usual = self.find("x").map(|x| y.unwrap_or(x));
        (self.asked.first().or(usual))
            .or_else(|| {
                self.unraised()
                    .filter(is_free)
                    .rfind(|letter| letter.is_word())
            })
            .or_else(|| self.letter_of_functions().filter(is_free))
            .or_else(|| self.unraised().rfind(is_free))
            .or_else(|| self.letters.iter().rfind(is_free))
            .unwrap_or(&self.letters[0])
            .clone()
    }

    /// A letter that stands both inside a function and outside, as E does in Kepler's equation;
    /// or else z or t; or else the last letter inside one. Nothing if no function holds a letter.
    fn letter_of_functions(&self) -> Option<&Letter> {
        let (mut inside, mut outside) = (
            vec![false; self.letters.len()],
            vec![false; self.letters.len()],
        );
        let mut function = Span::new(0, 0);
        self.difference.walk(&mut |node| match &node.kind {
            &Kind::Letter(index) if function.contains(node.span) => inside[index] = true,
            &Kind::Letter(index) => outside[index] = true,
            _ if function.contains(node.span) => {}
            Kind::Call(..) | Kind::Log(_) => function = node.span,
            Kind::Power(parts) if matches!(parts[0].kind, Kind::Constant(_)) => {
                function = node.span
            }
            _ => {}
        });
        let last = |test: &dyn Fn(usize) -> bool| {
            (0..self.letters.len())
                .rfind(|&k| test(k))
                .map(|k| &self.letters[k])
        };
        let innermost = last(&|k| inside[k])?;
        last(&|k| inside[k] && outside[k])
            .or_else(|| last(&|k| matches!(self.letters[k].bare(), Some('t' | 'z'))))
            .or(Some(innermost))
    }

    /// The letter that the Expand views leave free: x if the unknown is y, else a, else the first.
    /// A letter in an exponent cannot be it.
    pub fn main_letter(&self, unknown: &Letter) -> Option<Letter> {
        let x = self.find("x").filter(|_| self.find("y") == Some(unknown));
        let others = || self.unraised().filter(|&letter| letter != unknown);
        let named = others()
            .find(|&letter| Some(letter) == x)
            .or(others().find(|letter| letter.name() == "a"));
        named.or(others().next()).cloned()
    }
}
