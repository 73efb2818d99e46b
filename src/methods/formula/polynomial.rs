//! Polynomials whose coefficients are written-out real constants, such as 2, √3 or π.

use super::radicals::{number, scaled};
use crate::algebra::Poly;
use crate::function::Expr;
use crate::function::irrational::IrrationalPoly;
use crate::notation::expression::tidied;

/// From the constant term up. Each coefficient is [`plain`], and the last is not 0.
#[derive(Clone, Debug, PartialEq)]
pub struct ExactPoly(Vec<Expr>);

/// A constant multiplied out and collected, so that a zero is the number 0. One that is too long
/// for that is only tidied.
pub fn plain(x: &Expr) -> Expr {
    if x.as_number().is_some() {
        return x.clone();
    }
    IrrationalPoly::recognise(x).map_or_else(|_| tidied(x), |value| spread(&value.to_expr()))
}

/// The constant as it is, or [`plain`] if that is no longer.
pub fn shortest(x: Expr) -> Expr {
    Some(plain(&x))
        .filter(|plain| plain.size() <= x.size())
        .unwrap_or(x)
}

/// With a sum's denominator given to each of its terms, where radicals look for it.
fn spread(x: &Expr) -> Expr {
    match x.factors() {
        [first, sum] if let Some(factor) = first.as_number() => scaled(sum, factor),
        _ => x.clone(),
    }
}

impl ExactPoly {
    /// The last coefficient is not 0.
    pub fn new(coefficients: &[Expr]) -> ExactPoly {
        ExactPoly(coefficients.iter().map(plain).collect())
    }

    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    pub fn coefficients(&self) -> &[Expr] {
        &self.0
    }

    /// `power` is at most the degree.
    pub fn coefficient(&self, power: usize) -> Expr {
        self.0[power].clone()
    }

    pub fn as_rational(&self) -> Option<Poly> {
        let numbers: Option<Vec<_>> = self.0.iter().map(|c| c.as_number().cloned()).collect();
        Some(Poly::new(&numbers?))
    }

    /// The parts of those coefficients that are not numbers.
    pub fn size(&self) -> usize {
        let others = self.0.iter().filter(|c| c.as_number().is_none());
        others.map(Expr::size).sum()
    }

    pub fn to_expr(&self) -> Expr {
        let present = self.0.iter().enumerate().rev();
        let term = |(k, c): (usize, &Expr)| match k {
            0 => c.clone(),
            _ => c.clone() * Expr::unknown().powi(k as i64),
        };
        Expr::sum(present.filter(|(_, c)| !is_zero(c)).map(term).collect())
    }

    pub fn monic(&self) -> ExactPoly {
        let (leading, lower) = self.0.split_last().expect("there is a coefficient");
        if *leading == Expr::int(1) {
            return self.clone();
        }
        let lower = lower.iter().map(|c| plain(&(c.clone() / leading.clone())));
        ExactPoly(lower.chain([Expr::int(1)]).collect())
    }

    /// f(x + c). `None` if the constants grow too long.
    pub fn shifted(&self, c: &Expr) -> Option<ExactPoly> {
        if is_zero(c) {
            return Some(self.clone());
        }
        if let (Some(f), Some(c)) = (self.as_rational(), c.as_number()) {
            return Some((&f.shifted(c)).into());
        }
        let moved = self.to_expr().substituted(&(Expr::unknown() + c.clone()));
        Some((&IrrationalPoly::recognise(&moved).ok()?).into())
    }

    /// Its factors without repeated roots, lowest degree first. `None` if they cannot be found.
    pub fn factors(&self) -> Option<Vec<ExactPoly>> {
        if let Some(f) = self.as_rational() {
            return Some(f.factors().iter().map(|(g, _)| g.into()).collect());
        }
        let factors = IrrationalPoly::recognise(&self.to_expr()).ok()?.factors()?;
        Some(factors.iter().map(|(g, _)| g.into()).collect())
    }
}

/// For a [`plain`] constant.
pub fn is_zero(x: &Expr) -> bool {
    *x == Expr::int(0)
}

impl From<&Poly> for ExactPoly {
    fn from(f: &Poly) -> ExactPoly {
        ExactPoly(f.coefficients().iter().map(number).collect())
    }
}

/// The polynomial must be real.
impl From<&IrrationalPoly> for ExactPoly {
    fn from(f: &IrrationalPoly) -> ExactPoly {
        let coefficients = f.coefficients().into_iter();
        ExactPoly(coefficients.map(|c| spread(&c.to_expr())).collect())
    }
}
