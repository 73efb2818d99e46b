//! Coefficients that hold letters, as formulas and in the syntax of PARI/GP.

use crate::algebra::{Rat, Ring, Term};
use crate::methods::heger::letters::{Coefficient, Polynomial, primitive, with_first_letter};
use crate::notation::tex;

/// The name of the adjoined root, and then those of the further letters.
pub struct Names(pub Vec<String>);

impl Names {
    /// `f` is in all the names.
    pub fn formula(&self, f: &Polynomial) -> String {
        tex::signed_sum(f.terms().iter().map(|term| {
            // The adjoined root reads best after the letters.
            let order = (1..self.0.len()).chain([0]);
            let monomial: String = order
                .map(|k| tex::power(&self.0[k], &term.exponent(k)))
                .collect();
            let size = tex::sum([(term.coefficient.abs(), monomial)]);
            (term.coefficient.is_negative(), size)
        }))
    }

    /// `f` is in the further letters alone.
    pub fn condition(&self, f: &Polynomial) -> String {
        self.formula(&with_first_letter(std::slice::from_ref(f)))
    }

    /// Whether `c` times `power` is written with a minus, and what follows the sign.
    pub fn term(&self, c: &Coefficient, power: &str) -> (bool, String) {
        let (unit, above) = primitive(&with_first_letter(&c.above));
        let above = Vec::from_iter((above != Polynomial::one()).then_some((above, 1)));
        let below = c
            .below
            .iter()
            .map(|(f, power)| (with_first_letter(std::slice::from_ref(f)), *power));
        let mut below: Vec<_> = below.collect();
        let (mut sorted, sums): (Vec<_>, Vec<_>) =
            below.drain(..).partition(|(f, _)| f.terms().len() == 1);
        sorted.extend(sums);
        let (numer, denom) = (unit.abs().numer().to_string(), unit.denom().to_string());
        let size = if sorted.is_empty() && denom == "1" {
            let stands_alone = power.is_empty() && !unit.is_negative();
            match self.product(&numer, &above, stands_alone) {
                one if one == "1" && !power.is_empty() => String::new(),
                size => size,
            }
        } else {
            let (above, below) = (
                self.product(&numer, &above, true),
                self.product(&denom, &sorted, true),
            );
            format!("\\frac{{{above}}}{{{below}}}")
        };
        (unit.is_negative(), size + power)
    }

    /// A sum needs no brackets if it is the only factor and the product `stands_alone`.
    fn product(&self, number: &str, factors: &[(Polynomial, usize)], stands_alone: bool) -> String {
        let is_bare = stands_alone && number == "1" && matches!(factors, [(_, 1)]);
        let mut out = if number == "1" && !factors.is_empty() {
            String::new()
        } else {
            number.to_owned()
        };
        for (f, power) in factors {
            let base = match is_bare || f.terms().len() == 1 {
                true => self.formula(f),
                false => format!("({})", self.formula(f)),
            };
            out += &tex::power(&base, &Rat::int(*power as i64));
        }
        out
    }

    /// `f` is in all the names.
    pub fn plain(&self, f: &Polynomial) -> String {
        let term = |term: &Term| {
            let size = term.coefficient.abs();
            let powers = self
                .0
                .iter()
                .zip(term.exponents())
                .filter(|(_, e)| !e.is_zero());
            let powers = powers.map(|(name, e)| {
                if e.is_one() {
                    name.clone()
                } else {
                    format!("{name}^{e}")
                }
            });
            let number = (!size.is_one() || term.exponents().is_empty()).then(|| size.to_string());
            let factors: Vec<String> = number.into_iter().chain(powers).collect();
            (term.coefficient.is_negative(), factors.join("*"))
        };
        tex::signed_sum(f.terms().iter().map(term)).replace(' ', "")
    }

    pub fn plain_coefficient(&self, c: &Coefficient) -> String {
        let above = self.plain(&with_first_letter(&c.above));
        if c.below.is_empty() {
            return above;
        }
        c.below
            .iter()
            .fold(format!("({above})"), |text, (f, power)| {
                let f = self.plain(&with_first_letter(std::slice::from_ref(f)));
                if *power == 1 {
                    format!("{text}/({f})")
                } else {
                    format!("{text}/({f})^{power}")
                }
            })
    }
}
