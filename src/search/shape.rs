//! What can be read off an expression as it was typed: what its domain needs, its numerator, and
//! the factors that may vanish.

use super::signs::sign_at;
use crate::algebra::{Rat, Sign};
use crate::function::{Call, Expr, Expression, Node};

/// What a part of the expression asks of its argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    NotZero,
    Positive,
    NotNegative,
    /// Any value will do, but at 0 the part is not analytic.
    Nothing,
}

impl Need {
    pub fn allows_zero(self) -> bool {
        matches!(self, Need::NotNegative | Need::Nothing)
    }

    pub fn allows_negative(self) -> bool {
        matches!(self, Need::NotZero | Need::Nothing)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    /// The need applies to this.
    pub test: Expr,
    pub need: Need,
    /// The argument, and its value where the test is 0.
    pub edge: (Expr, Expr),
}

/// Innermost first, so that each test is analytic wherever those before it are not 0 and are met.
pub fn conditions(expr: &Expr) -> Vec<Condition> {
    let mut found = Vec::new();
    collect_conditions(expr, &mut found);
    found
}

fn collect_conditions(expr: &Expr, found: &mut Vec<Condition>) {
    for operand in expr.operands() {
        collect_conditions(operand, found);
    }
    let mut add = |u: &Expr, side: i64, edge: i64, need: Need| {
        let test = Expr::int(side) * (u.clone() - Expr::int(edge));
        let is_plainly_met = matches!(test.node(), Node::E | Node::Pi)
            || test.as_number().is_some_and(Rat::is_positive);
        let condition = Condition {
            test,
            need,
            edge: (u.clone(), Expr::int(edge)),
        };
        if !is_plainly_met && !found.contains(&condition) {
            found.push(condition);
        }
    };
    match expr.node() {
        Node::Power(base, exponent) => {
            let need = match exponent.as_number() {
                Some(c) if c.is_integer() && !c.is_negative() => return,
                Some(c) => match (c.denom().trailing_zeros() == Some(0), c.is_negative()) {
                    (true, true) => Need::NotZero,
                    (true, false) => Need::Nothing,
                    (false, true) => Need::Positive,
                    (false, false) => Need::NotNegative,
                },
                None if exponent.is_constant() && exponent.sign() == Some(Sign::Plus) => {
                    Need::NotNegative
                }
                None => Need::Positive,
            };
            add(base, 1, 0, need);
        }
        Node::Call(Call::Abs, u) => add(u, 1, 0, Need::Nothing),
        Node::Call(Call::Ln, u) => add(u, 1, 0, Need::Positive),
        Node::Call(Call::Tan, u) => add(&u.call(Call::Cos), 1, 0, Need::NotZero),
        Node::Call(Call::Acosh, u) => add(u, 1, 1, Need::NotNegative),
        Node::Call(call @ (Call::Asin | Call::Acos | Call::Atanh), u) => {
            let need = if *call == Call::Atanh {
                Need::Positive
            } else {
                Need::NotNegative
            };
            add(u, 1, -1, need);
            add(u, -1, 1, need);
        }
        _ => {}
    }
}

/// The expression with the second of a pair for each part that equals the first.
pub fn replaced(expr: &Expr, pairs: &[(Expr, Expr)]) -> Expr {
    match pairs.iter().find(|(part, _)| part == expr) {
        Some((_, value)) => value.clone(),
        None if pairs.is_empty() => expr.clone(),
        None => expr.map(&mut |part| replaced(part, pairs)),
    }
}

/// The expression with u or -u for each |u|, on the analytic piece that holds `sample`.
pub fn without_bars(expr: &Expr, sample: &Rat) -> Expr {
    let expr = expr.map(&mut |part| without_bars(part, sample));
    let Node::Call(Call::Abs, u) = expr.node() else {
        return expr;
    };
    match sign_at(&Expression::new(u.clone()), sample) {
        Some(Sign::Minus) => -u.clone(),
        Some(_) => u.clone(),
        None => expr,
    }
}

/// A numerator and a denominator. The denominator has no zero where the expression is defined,
/// and the numerator is usually analytic across the poles.
pub fn fraction(expr: &Expr) -> (Expr, Expr) {
    let whole = || (expr.clone(), Expr::int(1));
    match expr.node() {
        Node::Sum(terms) => {
            let limit = 4 * expr.size() + 100;
            let sum =
                terms
                    .iter()
                    .try_fold((Expr::int(0), Expr::int(1)), |(above, below), term| {
                        let (numer, denom) = fraction(term);
                        if denom == below {
                            return Some((above + numer, below));
                        }
                        let so_far = if above == Expr::int(0) {
                            above
                        } else {
                            above * denom.clone()
                        };
                        Some((so_far + numer * below.clone(), below * denom))
                            .filter(|sum| sum.0.size() <= limit)
                    });
            sum.unwrap_or_else(whole)
        }
        Node::Product(factors) => {
            let (above, below) = factors.iter().map(fraction).unzip();
            (Expr::product(above), Expr::product(below))
        }
        _ if expr.is_constant() => whole(),
        Node::Power(base, exponent) => match exponent.as_number() {
            Some(c) if c.is_integer() => {
                let (numer, denom) = fraction(base);
                let [numer, denom] = [numer, denom].map(|part| part.pow(&Expr::number(c.abs())));
                if c.is_negative() {
                    (denom, numer)
                } else {
                    (numer, denom)
                }
            }
            Some(c) if c.is_negative() => (Expr::int(1), base.pow(&Expr::number(-c))),
            _ => whole(),
        },
        Node::Call(Call::Tan, u) => (u.call(Call::Sin), u.call(Call::Cos)),
        _ => whole(),
    }
}

/// Expressions with the same zeros on an analytic piece, and how often each zero counts. Roots,
/// bars and the like drop out, since they vanish only at breaks.
pub fn factors(expr: &Expr) -> Vec<(Expr, usize)> {
    let mut found = Vec::new();
    collect_factors(&fraction(expr).0, 1, &mut found);
    found
}

fn collect_factors(expr: &Expr, count: usize, found: &mut Vec<(Expr, usize)>) {
    match expr.node() {
        _ if expr.is_constant() => found.push((expr.clone(), count)),
        Node::Product(factors) => factors
            .iter()
            .for_each(|factor| collect_factors(factor, count, found)),
        Node::Power(base, exponent) => {
            if let Some(n) = exponent
                .as_number()
                .filter(|n| n.is_integer() && n.is_positive())
            {
                match usize::try_from(n.numer())
                    .ok()
                    .and_then(|n| n.checked_mul(count))
                {
                    Some(count) if count <= 1 << 24 => collect_factors(base, count, found),
                    _ => found.push((expr.clone(), count)),
                }
            }
        }
        Node::Call(Call::Abs | Call::Exp | Call::Cosh | Call::Acos | Call::Acosh, _) => {}
        Node::Call(
            Call::Sinh | Call::Tanh | Call::Asin | Call::Atan | Call::Asinh | Call::Atanh,
            u,
        ) => {
            collect_factors(&fraction(u).0, count, found);
        }
        Node::Call(Call::Ln, u) => {
            collect_factors(&fraction(&(u.clone() - Expr::int(1))).0, count, found)
        }
        _ => found.push((expr.clone(), count)),
    }
}
