//! An expression as plain text, with x for its unknown.

use std::fmt::{self, Display, Formatter};

use super::{Call, Expr, Node};
use crate::algebra::Rat;

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (k, term) in self.terms().iter().enumerate() {
            let (number, factors) = match term.factors() {
                [first, rest @ ..] if let Some(number) = first.as_number() => {
                    (number.clone(), rest)
                }
                all => (Rat::one(), all),
            };
            f.write_str(match (k, number.is_negative()) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            })?;
            f.write_str(&quotient(&number.abs(), factors))?;
        }
        Ok(())
    }
}

fn quotient(number: &Rat, factors: &[Expr]) -> String {
    let whole = |n: String| Vec::from_iter(Some(n).filter(|n| n != "1"));
    let [mut above, mut below] = [number.numer(), number.denom()].map(|n| whole(n.to_string()));
    for factor in factors {
        match factor.node() {
            Node::Power(base, exponent) if exponent.as_number().is_some_and(Rat::is_negative) => {
                below.push(as_factor(&base.pow(&-exponent.clone())));
            }
            _ => above.push(as_factor(factor)),
        }
    }
    let above = if above.is_empty() {
        "1".into()
    } else {
        above.join("*")
    };
    match &below[..] {
        [] => above,
        [one] => format!("{above}/{one}"),
        _ => format!("{above}/({})", below.join("*")),
    }
}

fn as_factor(expr: &Expr) -> String {
    match expr.node() {
        Node::Unknown => "x".into(),
        Node::Pi => "pi".into(),
        Node::E => "e".into(),
        Node::I => "i".into(),
        Node::Number(n) if n.is_integer() && !n.is_negative() => n.to_string(),
        Node::Power(base, exponent) if exponent.as_number() == Some(&Rat::ratio(1, 2)) => {
            format!("sqrt({base})")
        }
        Node::Power(base, exponent) => format!("{}^{}", as_operand(base), as_operand(exponent)),
        Node::Call(Call::Bessel(order), argument) => format!("besselj({order}, {argument})"),
        Node::Call(call, argument) => format!("{}({argument})", format!("{call:?}").to_lowercase()),
        _ => format!("({expr})"),
    }
}

fn as_operand(expr: &Expr) -> String {
    match expr.node() {
        Node::Power(..) => format!("({expr})"),
        _ => as_factor(expr),
    }
}
