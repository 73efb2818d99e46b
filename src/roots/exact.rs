//! Exact forms: the factors over the rationals, and the roots of those of degree one and two.

use super::{ComplexRoot, RealRoot};
use crate::algebra::{Exact, Factorization, Int, Interval, Poly, Rat, Sign};

/// A few tenths of a second in a browser. It is enough for most equations up to degree 200.
const FACTORING_BUDGET: u64 = 200_000_000;

#[derive(Clone, Debug)]
pub struct ExactForms {
    pub factorization: Factorization,
}

/// Factors `f` within a fixed budget. No root waits for this: ask for it after showing them.
pub fn exact_forms(f: &Poly) -> ExactForms {
    ExactForms {
        factorization: f.factor_within(FACTORING_BUDGET),
    }
}

impl ExactForms {
    fn quadratics(&self) -> impl Iterator<Item = &Poly> {
        let factors = self.factorization.factors.iter();
        factors.map(|f| &f.poly).filter(|f| f.degree() == 2)
    }

    /// The form of a real root of the same polynomial, if it is rational or quadratic.
    pub fn of_real(&self, root: &RealRoot) -> Option<Exact> {
        let Interval { lo, hi } = root.interval();
        if lo == hi {
            return Some(lo.clone().into());
        }
        // The interval holds no other root, so only the root's own factor changes sign across it.
        let f = self.quadratics().find(|f| f.sign_at(lo) != f.sign_at(hi))?;
        Exact::quadratic_root(f, f.sign_at(hi) == Sign::Plus)
    }

    /// The form of a complex root of the same polynomial, if it is quadratic.
    pub fn of_complex(&self, root: &ComplexRoot) -> Option<Exact> {
        // The square around the disc holds no other root either.
        let re = Interval::around(&root.re, &root.radius);
        let im = Interval::around(&root.im.abs(), &root.radius);
        let inside = |f: &&Poly| {
            let [c, b, a] = f.numer().coefficients() else {
                return false;
            };
            let im_squared = || Rat::new(Int::from(4) * a * c - b * b, (a * a) << 2);
            re.contains(&Rat::new(-b, a << 1))
                && (im.lo.pow(2)..=im.hi.pow(2)).contains(&im_squared())
        };
        Exact::quadratic_root(self.quadratics().find(inside)?, root.im.is_positive())
    }
}
