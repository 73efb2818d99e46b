//! Polynomials over a number field.

use super::{Field, Number};
use crate::algebra::{Dense, Poly, Rat, Ring};
use crate::progress;

impl Poly {
    /// With its coefficients as numbers of any field.
    pub fn numbers(&self) -> Dense<Number> {
        self.coefficients().into_iter().map(Number::from).collect()
    }
}

impl Dense<Number> {
    pub fn as_rational(&self) -> Option<Poly> {
        let coefficients: Option<Vec<Rat>> = self.iter().map(Number::as_rational).collect();
        Some(Poly::new(&coefficients?))
    }

    /// Panics on the zero polynomial.
    pub fn monic(&self) -> Dense<Number> {
        self.scaled(&self.leading().recip())
    }

    /// Quotient and remainder. Panics on a zero divisor, and is quickest for a monic one.
    pub fn div_rem(&self, divisor: &Dense<Number>) -> (Dense<Number>, Dense<Number>) {
        self.long_division(divisor)
            .expect("a field allows every division")
    }

    /// Monic, provided that this polynomial is monic or `other` is not zero.
    pub fn gcd(&self, other: &Dense<Number>) -> Dense<Number> {
        let (mut f, mut g) = (self.clone(), other.clone());
        while !g.is_zero() {
            if g.degree() == 0 {
                return Dense::one();
            }
            let divisor = g.monic();
            g = f.div_rem(&divisor).1;
            f = divisor;
        }
        f
    }

    /// The sums of the 0th, 1st, … powers of the roots, if it is monic, by Newton's identities.
    pub(super) fn power_sums(&self, count: usize) -> Vec<Number> {
        let degree = self.degree();
        let mut sums = vec![Number::from(Rat::int(degree as i64))];
        for k in 1..count {
            progress::report(k, count);
            let mut sum = match degree.checked_sub(k) {
                Some(power) => self[power].scaled(&Rat::int(k as i64)),
                None => Number::zero(),
            };
            for back in 1..k.min(degree + 1) {
                sum = sum + &self[degree - back] * &sums[k - back];
            }
            sums.push(-&sum);
        }
        sums
    }
}

impl Field {
    /// The product of the conjugates of a monic `f`, found from the traces of its power sums.
    pub fn norm(&self, f: &Dense<Number>) -> Poly {
        if self.top().is_none() {
            return f.as_rational().expect("the field is that of the rationals");
        }
        let degree = (f.len() - 1) * self.degree();
        let sums = f.power_sums(degree + 1);
        let sums: Vec<Rat> = sums.iter().map(|sum| self.trace(sum)).collect();
        let mut from_top = vec![Rat::one()];
        for k in 1..=degree {
            let sum: Rat = (0..k).map(|j| &from_top[j] * &sums[k - j]).sum();
            from_top.push(-sum / k as i64);
        }
        from_top.reverse();
        Poly::new(&from_top)
    }

    /// Over the rationals, with coprime integer coefficients.
    pub fn minimal_polynomial(&self, a: &Number) -> Poly {
        self.norm(&Dense::new(vec![-a, Number::one()]))
            .square_free()
            .primitive()
    }
}
