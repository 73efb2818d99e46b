//! The part of an expression through which its waves depend on the unknown: 1/x in sin(2/x + 1).

use crate::function::{Call, Expr, Node};

/// An expression with more different phases is tried only with the first of them.
const MAX_PHASES: usize = 4;

/// The arguments of the circular and Bessel functions, without constant terms and factors.
pub fn phases(expr: &Expr) -> Vec<Expr> {
    let mut found = Vec::new();
    collect(expr, &mut found);
    found.truncate(MAX_PHASES);
    found
}

fn collect(expr: &Expr, found: &mut Vec<Expr>) {
    if let Node::Call(Call::Sin | Call::Cos | Call::Tan | Call::Bessel(_), angle) = expr.node()
        && !angle.is_constant()
    {
        let mut phase = angle.clone();
        while let Some((_, inner)) = peeled(&phase) {
            phase = inner;
        }
        if !found.contains(&phase) {
            found.push(phase);
        }
    }
    expr.operands().for_each(|part| collect(part, found));
}

/// A sum or product that has constants among its operands: the same operation on them and the
/// unknown, and what the unknown stands for in that.
fn peeled(expr: &Expr) -> Option<(Expr, Expr)> {
    let join = match expr.node() {
        Node::Sum(_) => Expr::sum,
        Node::Product(_) => Expr::product,
        _ => return None,
    };
    let (mut fixed, varying): (Vec<Expr>, Vec<Expr>) =
        expr.operands().cloned().partition(Expr::is_constant);
    (!fixed.is_empty() && !varying.is_empty()).then(|| {
        fixed.push(Expr::unknown());
        (join(fixed), join(varying))
    })
}

/// The g for which the expression is g(`phase`), if the unknown occurs nowhere else.
pub fn in_phase(expr: &Expr, phase: &Expr) -> Option<Expr> {
    if expr == phase {
        return Some(Expr::unknown());
    }
    if let Some((outer, inner)) = peeled(expr) {
        return Some(outer.substituted(&in_phase(&inner, phase)?));
    }
    let mut is_whole = *expr.node() != Node::Unknown;
    let outer = expr.map(&mut |part| {
        let inner = in_phase(part, phase);
        is_whole &= inner.is_some();
        inner.unwrap_or_else(|| part.clone())
    });
    is_whole.then_some(outer)
}
