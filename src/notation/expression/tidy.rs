//! A light tidying of an expression, for the eye only.

use super::as_power;
use crate::algebra::{Rat, Sorting};
use crate::function::{Call, Expr, Node};

/// A product is multiplied out on trial only if that gives at most this many terms.
const MOST_TERMS: usize = 64;

/// Collects like terms and like factors, and multiplies out where that is shorter. The result is
/// equal to `expr` wherever that is defined, but may be defined in more places: `x/x` becomes 1.
pub fn tidied(expr: &Expr) -> Expr {
    let expr = expr.map(&mut tidied);
    match expr.node() {
        Node::Sum(terms) => shorter(collected(terms), &expr),
        Node::Product(factors) => {
            let product = merged(factors);
            shorter(product.clone(), &product)
        }
        Node::Power(..) => merged(std::slice::from_ref(&expr)),
        Node::Call(Call::Ln, argument) if *argument == Expr::e() => Expr::int(1),
        _ => expr,
    }
}

/// `plain`, or `expr` multiplied out if that is no longer.
fn shorter(plain: Expr, expr: &Expr) -> Expr {
    let terms: Vec<Expr> = expr.terms().iter().flat_map(multiplied_out).collect();
    let expanded = collected(&terms);
    if size(&expanded) <= size(&plain) {
        expanded
    } else {
        plain
    }
}

/// The letters, constants and functions in it. Numbers are not counted.
fn size(expr: &Expr) -> usize {
    match expr.node() {
        Node::Number(_) => 0,
        Node::Sum(parts) | Node::Product(parts) => parts.iter().map(size).sum(),
        Node::Power(base, exponent) => size(base) + size(exponent),
        Node::Call(_, argument) => 1 + size(argument),
        _ => 1,
    }
}

fn multiplied_out(term: &Expr) -> Vec<Expr> {
    let mut products = vec![Vec::new()];
    for factor in term.factors() {
        if products.len() * factor.terms().len() > MOST_TERMS {
            return vec![term.clone()];
        }
        let extended = |product: &Vec<Expr>| {
            let with = |term: &Expr| [product, term.factors()].concat();
            factor.terms().iter().map(with).collect::<Vec<_>>()
        };
        products = products.iter().flat_map(extended).collect();
    }
    products.iter().map(|factors| merged(factors)).collect()
}

/// Adds `amount` to the entry for `key`. The entries keep the order in which they first came.
fn tally(entries: &mut Vec<(Expr, Rat)>, key: Expr, amount: Rat) {
    match entries.iter_mut().find(|entry| entry.0 == key) {
        Some(entry) => entry.1 += &amount,
        None => entries.push((key, amount)),
    }
}

fn collected(terms: &[Expr]) -> Expr {
    let mut entries = Vec::new();
    for term in terms.iter().flat_map(Expr::terms) {
        match term.factors() {
            [first, rest @ ..] if let Some(number) = first.as_number() => {
                tally(&mut entries, Expr::product(rest.to_vec()), number.clone())
            }
            _ => tally(&mut entries, term.clone(), Rat::one()),
        }
    }
    let kept = entries.into_iter().filter(|(_, number)| !number.is_zero());
    Expr::sum(
        kept.map(|(rest, number)| Expr::number(number) * rest)
            .collect(),
    )
}

/// The product with each base once, in the customary order.
fn merged(factors: &[Expr]) -> Expr {
    let mut entries = Vec::new();
    for factor in factors {
        gather(&mut entries, factor, &Rat::one());
    }
    if entries
        .iter()
        .any(|(base, n)| *base == Expr::int(0) && n.is_positive())
    {
        return Expr::int(0);
    }
    entries.retain(|(_, n)| !n.is_zero());
    entries.order_by_key(|(base, _)| (rank(base), base.clone()));
    let power = |(base, n): (Expr, Rat)| match base.node() {
        Node::Call(Call::Exp, exponent) if !n.is_one() => {
            collected(&multiplied_out(&(Expr::number(n) * exponent.clone()))).call(Call::Exp)
        }
        // 2√2 reads better than 2 to the power 3/2.
        Node::Number(_) if n > Rat::one() => {
            let whole = Rat::from(n.floor());
            base.pow(&Expr::number(&n - &whole)) * base.pow(&Expr::number(whole))
        }
        _ => base.pow(&Expr::number(n)),
    };
    Expr::product(entries.into_iter().map(power).collect())
}

/// Enters `factor` to the whole power `outer`. Only a whole power may be taken into a product or
/// into another power: the square root of x² is not x.
fn gather(entries: &mut Vec<(Expr, Rat)>, factor: &Expr, outer: &Rat) {
    let (base, n) = as_power(factor);
    let n = n * outer;
    let is_whole = as_power(factor).1.is_integer();
    match base.node() {
        Node::Product(factors) if is_whole => {
            factors.iter().for_each(|inner| gather(entries, inner, &n))
        }
        Node::Power(_, exponent) if is_whole && exponent.as_number().is_some() => {
            gather(entries, base, &n)
        }
        _ => tally(entries, base.clone(), n),
    }
}

/// Constants come first, then the unknown, brackets, exponentials and named functions.
fn rank(base: &Expr) -> u8 {
    match base.node() {
        Node::Call(Call::Exp, _) | Node::Power(..) => 3,
        Node::Call(Call::Sin | Call::Sinh, _) => 4,
        Node::Call(..) => 5,
        _ if base.is_constant() => 0,
        Node::Unknown => 1,
        _ => 2,
    }
}
