//! The roots of a polynomial with rational coefficients, from the fast solver.

mod wording;

pub use wording::abridged;

use crate::algebra::{Decimal, Exact, Interval, Poly};
use crate::function::Expr;
use crate::methods::formula;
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
    /// Short forms in radicals of the real roots of the factors of degree 3 and more.
    radicals: Vec<(Poly, Vec<Expr>)>,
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
            radicals: Vec::new(),
            complex: Vec::new(),
        }
    }

    pub fn factor(&mut self) {
        let forms = roots::exact_forms(&self.poly);
        let factors = forms
            .factorization
            .factors
            .iter()
            .map(|factor| &factor.poly);
        let higher = factors.filter(|f| f.degree() > 2 && !self.real.is_empty());
        self.radicals = higher
            .map(|f| (f.clone(), formula::short_forms(f)))
            .collect();
        self.forms = Some(forms);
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

    /// The short form of a real root that is neither rational nor quadratic, if it has one.
    pub fn radical_form(&self, root: &RealRoot) -> Option<&Expr> {
        if self.radicals.iter().all(|(_, forms)| forms.is_empty()) {
            return None;
        }
        let x = self.short_interval(root);
        let is_own = |f: &Poly| f.sign_at(&x.lo).opposes(f.sign_at(&x.hi));
        let (_, forms) = self
            .radicals
            .iter()
            .find(|(f, forms)| !forms.is_empty() && is_own(f))?;
        // The interval holds no other root, so a form that lies in it is this root.
        let (centre, margin) = (x.midpoint(), x.width() / 2);
        forms
            .iter()
            .find(|form| formula::radicals::agrees(form, &centre, &margin))
    }

    /// Holds this root and no other. Where many digits were asked for it is wider than the root's
    /// own interval, since a form is evaluated to far fewer.
    fn short_interval(&self, root: &RealRoot) -> Interval {
        const PLACES: i64 = 100;
        let own = root.interval();
        if own.is_point() || own.lo.bits() < 2_000 {
            return own.clone();
        }
        let wider = Interval::new(
            own.lo.floor_to(PLACES).value(),
            own.hi.ceil_to(PLACES).value(),
        );
        let meets = |x: &&Interval| x.lo <= wider.hi && wider.lo <= x.hi;
        let all = self.real.iter().map(|(root, _)| root.interval());
        if all.filter(meets).count() == 1 {
            wider
        } else {
            own.clone()
        }
    }

    pub fn complex_form(&self, root: &ComplexRoot) -> Option<Exact> {
        self.forms.as_ref()?.of_complex(root)
    }
}
