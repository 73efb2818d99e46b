//! Exact constants written back as expressions.

use super::basis::{Basis, Formal};
use crate::algebra::{Int, Poly, Product, Rat};
use crate::function::Expr;

impl Basis {
    /// A sum over one denominator, in which radicals of rational numbers are multiplied together.
    pub fn written(&self, constant: &Formal) -> Expr {
        let mut terms: Vec<(Rat, Vec<Expr>)> = Vec::new();
        for term in constant.terms() {
            for (coefficient, powers) in self.monomials(&term.coefficient) {
                terms.push(self.monomial(coefficient, &powers, term.exponents()));
            }
        }
        let coefficients: Vec<Rat> = terms.iter().map(|term| term.0.clone()).collect();
        let denom = match terms.len() {
            ..=1 => Int::ONE,
            _ => Poly::new(&coefficients).denom().clone(),
        };
        let denom = Rat::from(denom);
        let whole = terms.into_iter().map(|(coefficient, mut factors)| {
            factors.push(Expr::number(coefficient * &denom));
            Expr::product(factors)
        });
        Expr::sum(whole.collect()) * Expr::number(denom.recip())
    }

    /// The rational coefficient and the other factors of a product of generators and letters.
    fn monomial(&self, coefficient: Rat, powers: &[usize], exponents: &[Rat]) -> (Rat, Vec<Expr>) {
        let raised = |base: &Expr, exponent: Rat| base.pow(&Expr::number(exponent));
        let mut surds = Product::from(coefficient);
        let (mut factors, mut unit) = (Vec::new(), None);
        for (generator, &power) in self.generators.iter().zip(powers).filter(|p| *p.1 > 0) {
            if let Some(radicand) = generator.base.as_number() {
                let index = usize::try_from(generator.exponent.denom()).expect("an index is small");
                let root = Product::from(radicand.clone()).root_of_modulus(index);
                surds = (0..power).fold(surds, |product, _| product.times(&root));
            } else if generator.base == Expr::i() {
                unit = Some(Expr::i());
            } else {
                factors.push(raised(&generator.base, &generator.exponent * power as i64));
            }
        }
        let mut coefficient = surds.coefficient.clone();
        let letters = self.letters.iter().zip(exponents);
        for (letter, exponent) in letters.filter(|(_, exponent)| !exponent.is_zero()) {
            if !exponent.is_integer() {
                factors.push(raised(&letter.absolute(), exponent.clone()));
                continue;
            }
            if letter.is_negative && !(exponent / 2).is_integer() {
                coefficient = -coefficient;
            }
            factors.push(raised(&letter.value, exponent.clone()));
        }
        let radicals = surds.radicals().into_iter();
        let radicals =
            radicals.map(|(base, exponent)| raised(&Expr::number(base.into()), exponent));
        (coefficient, radicals.chain(factors).chain(unit).collect())
    }
}
