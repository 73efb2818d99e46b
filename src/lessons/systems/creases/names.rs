//! Terms, equations and series in the user's letters.

use crate::algebra::{Rat, Sparse, Term};
use crate::lessons::Request;
use crate::lessons::expand::shared::{Writer, roman};
use crate::methods::creases::{Coordinate, Orders, Rest};
use crate::methods::heger::Centre;
use crate::notation::{Letter, tex};

pub struct Names {
    pub writer: Writer,
    pub unknowns: [String; 2],
    /// The exponents of the unknowns' first terms, and their coefficients.
    pub exponents: [String; 2],
    pub coefficients: [String; 2],
    /// An order times this is an exponent of the letter.
    direction: i64,
}

impl Names {
    pub fn new(request: &Request, letter: &Letter, centre: &Centre) -> Names {
        let spare = |wishes: [[&str; 2]; 2]| wishes.map(|wishes| request.spare(&wishes));
        Names {
            writer: Writer::new(request, letter, centre),
            unknowns: request.names().try_into().expect("there are two unknowns"),
            exponents: spare([["\\xi", "\\sigma"], ["\\eta", "\\tau"]]),
            coefficients: spare([["h", "H"], ["k", "K"]]),
            direction: if *centre == Centre::Infinity { 1 } else { -1 },
        }
    }

    /// The word for the exponent that leads.
    pub fn leading_word(&self) -> &'static str {
        if self.direction > 0 {
            "highest"
        } else {
            "lowest"
        }
    }

    /// Solutions are numbered in Roman, since the result strip numbers the points.
    pub fn number(&self, place: usize) -> String {
        format!("\\text{{{}}}", roman(place + 1))
    }

    pub fn numbered(&self, unknown: usize, place: usize) -> String {
        format!("{{{}}}_{{{}}}", self.unknowns[unknown], self.number(place))
    }

    pub fn pair(&self, place: usize) -> String {
        format!("({}, {})", self.numbered(0, place), self.numbered(1, place))
    }

    pub fn exponent(&self, order: &Rat) -> String {
        (order * self.direction).to_string()
    }

    pub fn point(&self, [xi, eta]: &Orders) -> String {
        format!("({}, {})", self.exponent(xi), self.exponent(eta))
    }

    fn monomial(&self, term: &Term, [x, y]: &[String; 2]) -> String {
        let a = self.writer.power(&(term.exponent(2) * self.direction));
        format!(
            "{a}{}{}",
            tex::power(x, &term.exponent(0)),
            tex::power(y, &term.exponent(1))
        )
    }

    /// The terms, with these letters for the unknowns.
    pub fn sum(&self, terms: &[Term], letters: &[String; 2]) -> String {
        tex::sum(
            terms
                .iter()
                .map(|term| (term.coefficient.clone(), self.monomial(term, letters))),
        )
    }

    pub fn term(&self, term: &Term) -> String {
        self.sum(std::slice::from_ref(term), &self.unknowns)
    }

    /// The exponent of the letter in a term, as a sum in the unknowns' exponents.
    pub fn plane(&self, term: &Term) -> String {
        let [xi, eta] = self.exponents.clone();
        let parts = [
            (term.exponent(2) * self.direction, String::new()),
            (term.exponent(0), xi),
            (term.exponent(1), eta),
        ];
        tex::sum(parts)
    }

    pub fn equation(&self, f: &Sparse<Rat>, letters: &[String; 2]) -> String {
        format!("{} = 0", self.sum(f.terms(), letters))
    }

    pub fn series(&self, coordinate: &Coordinate) -> String {
        let terms = self.writer.terms(&coordinate.terms);
        match &coordinate.rest {
            Rest::Nothing => terms,
            Rest::Next(_) => format!("{terms} + \\cdots"),
            Rest::NotBefore(exponent) if exponent.is_zero() => format!("{terms} + O(1)"),
            Rest::NotBefore(exponent) => format!("{terms} + O({})", self.writer.power(exponent)),
        }
    }

    pub fn first_term(&self, coordinate: &Coordinate) -> String {
        coordinate
            .terms
            .first()
            .map_or("0".into(), |term| self.writer.brief(term))
    }
}
