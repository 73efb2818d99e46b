//! The derivative of an expression, as an expression. Numbers never come from it, since Taylor
//! series are tighter and quicker. It serves to prove that a derivative is exactly 0.

use super::{Call, Expr, Node};
use crate::algebra::{Poly, Rat};

impl Expr {
    pub fn polynomial(f: &Poly) -> Expr {
        let term = |(c, k): (Rat, i64)| match k {
            0 => Expr::number(c),
            _ => Expr::number(c) * Expr::unknown().powi(k),
        };
        let terms = f
            .coefficients()
            .into_iter()
            .zip(0..)
            .filter(|(c, _)| !c.is_zero());
        let mut terms: Vec<Expr> = terms.map(term).collect();
        terms.reverse();
        Expr::sum(terms)
    }

    /// Right wherever the expression is analytic.
    pub fn derivative(&self) -> Expr {
        self.slope().unwrap_or_else(|| Expr::int(0))
    }

    /// `None` for a constant.
    fn slope(&self) -> Option<Expr> {
        let sum = |terms: Vec<Expr>| (!terms.is_empty()).then(|| Expr::sum(terms));
        match self.node() {
            Node::Unknown => Some(Expr::int(1)),
            Node::Number(_) | Node::Pi | Node::E | Node::I => None,
            Node::Sum(terms) => sum(terms.iter().filter_map(Expr::slope).collect()),
            Node::Product(factors) => {
                let term = |k: usize| {
                    let mut factors = factors.clone();
                    factors[k] = factors[k].slope()?;
                    Some(Expr::product(factors))
                };
                sum((0..factors.len()).filter_map(term).collect())
            }
            Node::Power(base, exponent) if exponent.is_constant() => {
                let slope = base.slope().filter(|_| *exponent != Expr::int(0))?;
                Some(exponent.clone() * slope * base.pow(&(exponent.clone() - Expr::int(1))))
            }
            Node::Power(base, exponent) if *base.node() == Node::E => {
                Some(exponent.slope()? * self.clone())
            }
            Node::Power(base, exponent) => {
                Some((exponent.clone() * base.call(Call::Ln)).slope()? * self.clone())
            }
            Node::Call(call, u) => Some(u.slope()? * outer_slope(*call, u)),
        }
    }
}

fn outer_slope(call: Call, u: &Expr) -> Expr {
    let (one, square) = (Expr::int(1), u.powi(2));
    match call {
        Call::Abs => u.clone() / u.call(Call::Abs),
        Call::Exp => u.call(Call::Exp),
        Call::Ln => u.powi(-1),
        Call::Sin => u.call(Call::Cos),
        Call::Cos => -u.call(Call::Sin),
        Call::Tan => u.call(Call::Cos).powi(-2),
        Call::Asin => (one - square).root(-2),
        Call::Acos => -(one - square).root(-2),
        Call::Atan => (one + square).powi(-1),
        Call::Sinh => u.call(Call::Cosh),
        Call::Cosh => u.call(Call::Sinh),
        Call::Tanh => u.call(Call::Cosh).powi(-2),
        Call::Asinh => (square + one).root(-2),
        Call::Acosh => (square - one).root(-2),
        Call::Atanh => (one - square).powi(-1),
        Call::Bessel(0) => -u.call(Call::Bessel(1)),
        Call::Bessel(n) => {
            (u.call(Call::Bessel(n - 1)) - u.call(Call::Bessel(n + 1))) / Expr::int(2)
        }
    }
}
