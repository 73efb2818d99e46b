//! Rational powers of constants. Each method gives `None` where the power is undefined or its
//! base has no known sign.

use super::basis::{Basis, Formal, MAX_NORM_DEGREE, rational};
use crate::algebra::{Dense, Number, Product, Rat, Ring, Sign, Term};

impl Basis {
    /// A sum gets a letter, since only a single term has a reciprocal.
    pub fn reciprocal(&mut self, constant: &Formal) -> Option<Formal> {
        if constant.terms().len() <= 1 {
            return Formal::one().quotient(Some(constant).filter(|c| !c.is_zero())?);
        }
        let [re, im] = self.parts(constant);
        if im.is_zero() {
            let letter = self.letter_for_sum(constant)?;
            return self.reciprocal(&letter);
        }
        let mut conjugate = re;
        conjugate.subtract_product(&im, &self.imaginary_unit());
        Some(
            self.reciprocal(&conjugate.times(constant))?
                .times(&conjugate),
        )
    }

    /// The real root of a real constant, the positive one if there are two.
    pub fn real_root(&mut self, constant: &Formal, index: usize) -> Option<Formal> {
        match self.sign(constant)? {
            Sign::Zero => return Some(Formal::zero()),
            Sign::Minus if index.is_multiple_of(2) => return None,
            Sign::Minus => return Some(self.real_root(&constant.negated(), index)?.negated()),
            Sign::Plus => {}
        }
        if let [term] = constant.terms() {
            let exponents = term.exponents().iter().map(|e| e / index as i64);
            let letters = Formal::new([Term::new(Number::one(), exponents.collect::<Vec<_>>())]);
            return Some(
                self.root_of_number(&term.coefficient, index)?
                    .times(&letters),
            );
        }
        if index == 2
            && let Some(root) = self.root_of_square(constant)
        {
            return Some(root);
        }
        let letter = self.letter_for_sum(constant)?;
        self.real_root(&letter, index)
    }

    /// The square root of any constant, with a real part that is not negative.
    pub fn principal_square_root(&mut self, constant: &Formal) -> Option<Formal> {
        let [re, im] = self.parts(constant);
        let side = self.sign(&im)?;
        if side.is_zero() {
            return match self.sign(&re)? {
                Sign::Minus => Some(
                    self.real_root(&re.negated(), 2)?
                        .times(&self.imaginary_unit()),
                ),
                _ => self.real_root(&re, 2),
            };
        }
        let mut square = re.times(&re);
        square.add_product(&im, &im);
        let modulus = self.real_root(&square, 2)?;
        let [across, up] = [re.clone(), re.negated()].map(|mut sum| {
            sum.increase(&modulus);
            self.real_root(&sum.times(&rational(&Rat::ratio(1, 2))), 2)
        });
        let (mut root, up) = (across?, up?);
        let up = if side == Sign::Plus { up } else { up.negated() };
        root.add_product(&up, &self.imaginary_unit());
        Some(root)
    }

    /// Powers are taken out of a rational number first, so that √8 is 2√2.
    fn root_of_number(&mut self, positive: &Number, index: usize) -> Option<Formal> {
        let Some(value) = positive.as_rational() else {
            return self.radical(positive, index);
        };
        let surds = Product::from(value).root_of_modulus(index);
        let mut root = rational(&surds.coefficient);
        for (base, exponent) in surds.radicals() {
            let [power, index] = [exponent.numer(), exponent.denom()].map(usize::try_from);
            let radical = self.radical(&Rat::from(base).into(), index.ok()?)?;
            root = root.times(&radical.power(power.ok()?));
        }
        Some(root)
    }

    /// In the field if that has room, and otherwise as a letter.
    fn radical(&mut self, positive: &Number, index: usize) -> Option<Formal> {
        let base = self.written(&Formal::constant(positive.clone()));
        if index <= MAX_NORM_DEGREE {
            let mut binomial = vec![-positive];
            binomial.resize(index, Number::zero());
            binomial.push(Number::one());
            let exponent = Rat::ratio(1, index as i64);
            if let Some(root) = self.adjoin(&Dense::new(binomial), base.clone(), exponent) {
                return Some(Formal::constant(root));
            }
        }
        let letter = self.letter(&base)?;
        self.real_root(&letter, index)
    }

    /// The positive square root of a sum that is a square, found term by term.
    fn root_of_square(&mut self, square: &Formal) -> Option<Formal> {
        let first = Formal::new(square.terms().first().cloned());
        let monic = square.quotient(&first)?;
        let mut root = Formal::one();
        for _ in square.terms() {
            let mut rest = monic.clone();
            rest.subtract_product(&root, &root);
            let Some(next) = rest.terms().first() else {
                let root = self.real_root(&first, 2)?.times(&root);
                let is_positive = self.sign(&root)? == Sign::Plus;
                return Some(if is_positive { root } else { root.negated() });
            };
            root.add_product(&Formal::new([next.clone()]), &rational(&Rat::ratio(1, 2)));
        }
        None
    }
}
