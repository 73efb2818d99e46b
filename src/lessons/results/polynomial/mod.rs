//! The roots of a polynomial with rational coefficients, from the fast solver.

mod wording;

pub use wording::abridged;

use crate::algebra::{Decimal, Exact, Poly};
use crate::notation::Univariate;
use crate::progress;
use crate::roots::{self, ComplexRoot, ExactForms, RealRoot};

/// Filled in stages, so that the real roots wait for nothing.
pub struct PolynomialSolution {
    poly: Poly,
    excluded: Poly,
    digits: usize,
    /// Ascending, each with its value correctly rounded.
    pub real: Vec<(RealRoot, Decimal)>,
    forms: Option<ExactForms>,
    pub complex: Vec<ComplexRoot>,
}

impl PolynomialSolution {
    /// Finds the real roots to `digits` significant digits.
    pub fn new(Univariate { poly, excluded }: Univariate, digits: usize) -> PolynomialSolution {
        let found = roots::real_roots(&poly);
        let count = found.len();
        let real = found.into_iter().enumerate().map(|(done, mut root)| {
            progress::report(done, count);
            let value = root.decimal(digits);
            (root, value)
        });
        PolynomialSolution {
            real: real.collect(),
            poly,
            excluded,
            digits,
            forms: None,
            complex: Vec::new(),
        }
    }

    pub fn factor(&mut self) {
        self.forms = Some(roots::exact_forms(&self.poly));
    }

    pub fn find_complex(&mut self) {
        if self.imaginary_pairs() > 0 {
            self.complex = roots::complex_roots(&self.poly, self.digits);
        }
    }

    /// Counted with multiplicity.
    pub fn imaginary_pairs(&self) -> usize {
        let real: usize = self.real.iter().map(|(root, _)| root.multiplicity()).sum();
        (self.poly.degree() - real) / 2
    }

    pub fn real_form(&self, root: &RealRoot) -> Option<Exact> {
        let x = root.interval();
        if x.is_point() {
            return Some(x.lo.clone().into());
        }
        self.forms.as_ref()?.of_real(root)
    }

    pub fn complex_form(&self, root: &ComplexRoot) -> Option<Exact> {
        self.forms.as_ref()?.of_complex(root)
    }
}
