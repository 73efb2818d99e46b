//! Number fields, built from the rationals by adjoining one root at a time.
//!
//! A number is its list of coordinates on the products of powers of the generators, the newest
//! generator varying slowest. So a number of a field is, unchanged, a number of every field built
//! on it. Generators are scaled to be algebraic integers, which keeps products in integers.

mod factor;
mod number;
mod polynomial;
mod series;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;
use std::ops::{Add, Neg};
use std::rc::Rc;

use super::{Dense, Int, Poly, Rat, Ring, ZPoly};
use crate::progress;

use factor::Primitive;
pub use number::Number;

/// The rationals (the default), or an [`Extension`]. Cheap to clone.
#[derive(Clone, Default)]
pub struct Field(Option<Rc<Extension>>);

/// A field with one more generator than its base.
pub struct Extension {
    pub base: Field,
    /// The generator's minimal polynomial over the base: monic, with integer coordinates.
    pub modulus: Dense<Number>,
    /// The generator is this multiple of the root that was asked for.
    pub scale: Int,
    /// Where each coordinate goes in a product whose powers are not yet reduced.
    places: Vec<usize>,
    /// Sums of the powers of the generator's conjugates, for traces.
    power_sums: OnceCell<Vec<Number>>,
    primitive: OnceCell<Primitive>,
}

impl Extension {
    /// Over the base.
    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// The coordinates of the generator.
    pub fn generator(&self) -> Poly {
        self.join(&[Number::zero(), Number::one()])
    }

    /// The number as a polynomial in the generator, with coefficients in the base.
    pub fn split(&self, number: &Number) -> Dense<Number> {
        let (numer, denom) = (number.coordinates().numer(), number.coordinates().denom());
        let part = |block: &[Int]| Poly::over(ZPoly::new(block.to_vec()), denom.clone());
        let blocks = numer.chunks(self.base.degree());
        blocks.map(|block| self.base.number(part(block))).collect()
    }

    /// The coordinates of a polynomial in the generator.
    fn join(&self, parts: &[Number]) -> Poly {
        let denom = Number::common_denominator(parts);
        let mut numer = Vec::new();
        for (power, part) in parts.iter().map(Number::coordinates).enumerate() {
            numer.resize(power * self.base.degree(), Int::ZERO);
            let factor = &denom / part.denom();
            numer.extend(part.numer().iter().map(|c| c * &factor));
        }
        Poly::over(ZPoly::new(numer), denom)
    }
}

impl Field {
    /// `None` for the rationals.
    pub fn top(&self) -> Option<&Extension> {
        self.0.as_deref()
    }

    /// The extensions that lead here, the first one being over the rationals.
    pub fn tower(&self) -> Vec<&Extension> {
        let mut tower: Vec<_> = std::iter::successors(self.top(), |top| top.base.top()).collect();
        tower.reverse();
        tower
    }

    /// Over the rationals.
    pub fn degree(&self) -> usize {
        self.places().len()
    }

    fn places(&self) -> &[usize] {
        self.top().map_or(&[0], |top| &top.places)
    }

    /// The length of an unreduced product.
    fn width(&self) -> usize {
        2 * self.places()[self.degree() - 1] + 1
    }

    /// A field that holds a root of `f`, and that root. `f` is monic and irreducible.
    ///
    /// Square and higher roots are used as generators where a shift of the unknown shows them, so
    /// that coordinates can be read as surds.
    pub fn adjoin(&self, f: &Dense<Number>) -> (Field, Number) {
        let degree = f.len() - 1;
        let mean = f[degree - 1].scaled(&Rat::ratio(-1, degree as i64));
        if degree == 1 {
            return (self.clone(), mean);
        }
        let centred = f.shifted(&mean);
        let powers = (1..=degree).filter(|&k| !centred[k].is_zero());
        let step = powers.fold(0, num_integer::gcd);
        if step == 1 {
            return self.extended(f);
        }
        let outer: Dense<_> = centred.iter().step_by(step).cloned().collect();
        let (middle, power) = self.adjoin(&outer);
        let mut binomial = vec![-&power];
        binomial.resize(step, Number::zero());
        binomial.push(Number::one());
        let (field, root) = middle.extended(&Dense::new(binomial));
        (field, root + mean)
    }

    /// As [`Field::adjoin`] for a degree above 1, but with a multiple of that root for the generator.
    pub fn extended(&self, f: &Dense<Number>) -> (Field, Number) {
        let degree = f.len() - 1;
        let scale = Number::common_denominator(f.iter());
        let modulus = f.iter().enumerate();
        let places = (0..degree).flat_map(|power| {
            self.places()
                .iter()
                .map(move |place| power * self.width() + place)
        });
        let extension = Extension {
            base: self.clone(),
            modulus: modulus
                .map(|(k, c)| c.scaled(&scale.pow(degree - k).into()))
                .collect(),
            scale: scale.clone(),
            places: places.collect(),
            power_sums: OnceCell::new(),
            primitive: OnceCell::new(),
        };
        let root = extension.generator().scaled(&Rat::new(Int::ONE, scale));
        let field = Field(Some(Rc::new(extension)));
        (field.clone(), field.number(root))
    }

    /// Adds the unreduced product of two lists of integer coordinates to `wide`.
    fn accumulate(&self, wide: &mut [Int], a: &[Int], b: &[Int]) {
        let places = self.places();
        for (a, i) in a.iter().zip(places).filter(|(a, _)| !a.is_zero()) {
            for (b, j) in b.iter().zip(places).filter(|(b, _)| !b.is_zero()) {
                wide[i + j] += a * b;
            }
        }
    }

    /// The coordinates of an unreduced product, which is used up.
    fn reduce(&self, wide: &mut [Int]) -> Vec<Int> {
        let Some(top) = self.top() else {
            return vec![std::mem::take(&mut wide[0])];
        };
        let (degree, block) = (top.degree(), top.base.width());
        for power in (degree..2 * degree - 1).rev() {
            let excess = top.base.reduce(&mut wide[power * block..]);
            let excess: Vec<Int> = excess.into_iter().map(Neg::neg).collect();
            for (k, c) in top.modulus[..degree].iter().enumerate() {
                let lower = &mut wide[(power - degree + k) * block..];
                top.base.accumulate(lower, c.coordinates().numer(), &excess);
            }
        }
        (0..degree)
            .flat_map(|power| top.base.reduce(&mut wide[power * block..]))
            .collect()
    }

    /// The product of two numbers with integer coordinates.
    pub fn mul_integral(&self, a: &ZPoly, b: &ZPoly) -> ZPoly {
        if a.degree() == 0 || b.degree() == 0 {
            return a * b;
        }
        let mut wide = vec![Int::ZERO; self.width()];
        self.accumulate(&mut wide, a.coefficients(), b.coefficients());
        ZPoly::new(self.reduce(&mut wide))
    }

    fn mul(&self, a: &Poly, b: &Poly) -> Number {
        let numer = self.mul_integral(a.numer(), b.numer());
        self.number(Poly::over(numer, a.denom() * b.denom()))
    }

    /// By Euclid's algorithm on the number and the modulus. `a` must not be zero.
    fn recip(&self, a: &Number) -> Number {
        let Some(top) = self.top().filter(|_| a.as_rational().is_none()) else {
            return a.coordinates().coefficient(0).recip().into();
        };
        // In each pair the first is the second times `a`, modulo the modulus.
        let mut older = (top.modulus.clone(), Dense::zero());
        let mut newer = (top.split(a), Dense::one());
        loop {
            progress::report(top.modulus.len() - newer.0.len(), top.degree());
            let unit = newer.0.leading().recip();
            newer = (newer.0.scaled(&unit), newer.1.scaled(&unit));
            if newer.0.degree() == 0 {
                return self.number(top.join(&newer.1));
            }
            let (quotient, remainder) = older.0.div_rem(&newer.0);
            let multiplier = &older.1 - quotient * &newer.1;
            older = std::mem::replace(&mut newer, (remainder, multiplier));
        }
    }

    /// The sum of the conjugates.
    fn trace(&self, a: &Number) -> Rat {
        let Some(top) = self.top() else {
            return a.coordinates().coefficient(0);
        };
        let sums = top
            .power_sums
            .get_or_init(|| top.modulus.power_sums(top.degree()));
        let parts = top.split(a);
        let terms = parts.iter().zip(sums).map(|(c, sum)| c * sum);
        top.base.trace(&terms.fold(Number::zero(), Add::add))
    }
}
