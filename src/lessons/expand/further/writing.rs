//! Coefficients that hold letters, as formulas and in the syntax of PARI/GP.

use crate::algebra::{Rat, Ring, Sparse, Term};
use crate::methods::heger::letters::{Coefficient, MAX_ROOTS, NamedRoot, Polynomial, primitive};
use crate::notation::tex;

/// The names of the adjoined roots, the first one first, and those of the further letters.
pub struct Names {
    pub roots: [String; MAX_ROOTS],
    pub letters: Vec<String>,
}

/// Coordinates as one polynomial: in the named roots, the latest first, and then in the letters.
fn spread(coordinates: &[Polynomial], roots: &[NamedRoot]) -> Polynomial {
    let mut terms = Vec::new();
    for (mut place, f) in coordinates.iter().enumerate() {
        let mut powers = vec![Rat::zero(); MAX_ROOTS];
        for (k, root) in roots.iter().enumerate() {
            // The equation of the latest root goes on to its full degree.
            let power = if k + 1 < roots.len() {
                place % root.degree
            } else {
                place
            };
            powers[MAX_ROOTS - 1 - k] = Rat::int(power as i64);
            place /= root.degree;
        }
        let moved = |term: &Term| {
            Term::new(
                term.coefficient.clone(),
                [&powers, term.exponents()].concat(),
            )
        };
        terms.extend(f.terms().iter().map(moved));
    }
    Sparse::new(terms)
}

fn in_letters(f: &Polynomial) -> Polynomial {
    spread(std::slice::from_ref(f), &[])
}

impl Names {
    /// Each name with its exponent in a term of a [`spread`] polynomial. The roots read best last.
    fn powers(&self, term: &Term) -> Vec<(&String, Rat)> {
        let letters = self.letters.iter().zip(MAX_ROOTS..);
        let all = letters.chain(self.roots.iter().zip((0..MAX_ROOTS).rev()));
        let all = all.map(|(name, k)| (name, term.exponent(k)));
        all.filter(|(_, exponent)| !exponent.is_zero()).collect()
    }

    fn formula(&self, f: &Polynomial) -> String {
        tex::sum(f.terms().iter().map(|term| {
            let powers = self.powers(term).into_iter();
            let monomial = powers.map(|(name, e)| tex::power(name, &e)).collect();
            (term.coefficient.clone(), monomial)
        }))
    }

    /// `f` is in the further letters alone.
    pub fn condition(&self, f: &Polynomial) -> String {
        self.formula(&in_letters(f))
    }

    /// The left side of the equation of the last of these roots.
    pub fn equation(&self, roots: &[NamedRoot]) -> String {
        self.formula(&Names::latest(roots))
    }

    fn latest(roots: &[NamedRoot]) -> Polynomial {
        primitive(&spread(&roots[roots.len() - 1].equation, roots)).1
    }

    /// Whether `c` times `power` is written with a minus, and what follows the sign.
    pub fn term(&self, c: &Coefficient, roots: &[NamedRoot], power: &str) -> (bool, String) {
        let (unit, above) = primitive(&spread(&c.above, roots));
        let above = Vec::from_iter((above != Polynomial::one()).then_some((above, 1)));
        let below = c.below.iter().map(|(f, power)| (in_letters(f), *power));
        let (mut below, sums): (Vec<_>, Vec<_>) = below.partition(|(f, _)| f.terms().len() == 1);
        below.extend(sums);
        let (numer, denom) = (unit.abs().numer().to_string(), unit.denom().to_string());
        let size = if below.is_empty() && denom == "1" {
            let stands_alone = power.is_empty() && !unit.is_negative();
            match self.product(&numer, &above, stands_alone) {
                one if one == "1" && !power.is_empty() => String::new(),
                size => size,
            }
        } else {
            let (above, below) = (
                self.product(&numer, &above, true),
                self.product(&denom, &below, true),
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

    fn plain(&self, f: &Polynomial) -> String {
        let term = |term: &Term| {
            let size = term.coefficient.abs();
            let powers = self.powers(term).into_iter();
            let powers = powers.map(|(name, e)| match e.is_one() {
                true => name.clone(),
                false => format!("{name}^{e}"),
            });
            let number = (!size.is_one() || term.exponents().is_empty()).then(|| size.to_string());
            let factors: Vec<String> = number.into_iter().chain(powers).collect();
            (term.coefficient.is_negative(), factors.join("*"))
        };
        tex::signed_sum(f.terms().iter().map(term)).replace(' ', "")
    }

    pub fn plain_condition(&self, f: &Polynomial) -> String {
        self.plain(&in_letters(f))
    }

    pub fn plain_equation(&self, roots: &[NamedRoot]) -> String {
        self.plain(&Names::latest(roots))
    }

    pub fn plain_coefficient(&self, c: &Coefficient, roots: &[NamedRoot]) -> String {
        let above = self.plain(&spread(&c.above, roots));
        if c.below.is_empty() {
            return above;
        }
        let over = |text: String, (f, power): &(Polynomial, usize)| match power {
            1 => format!("{text}/({})", self.plain_condition(f)),
            _ => format!("{text}/({})^{power}", self.plain_condition(f)),
        };
        c.below.iter().fold(format!("({above})"), over)
    }
}
