//! Finds a point from which on an expression has no zero.

use super::MAX_DERIVED_SIZE;
use super::cut::power_of_two;
use super::growth::{MAX_DEPTH, Tail};
use crate::algebra::Rat;
use crate::function::enclosure::Float;
use crate::function::form::Normaliser;
use crate::function::{Call, Expr, Node};

/// The tails tried start this many doublings beyond the first.
const DOUBLINGS: [i64; 7] = [0, 3, 8, 24, 160, 1_500, 8_000];

/// A `k` of at least `first` such that the expression has no zero from 2^k on. It must be analytic
/// from 2^first on.
pub fn tail_start(expr: &Expr, first: i64) -> Option<i64> {
    if Tail::new(first)
        .range(expr)
        .sign()
        .is_some_and(|sign| !sign.is_zero())
    {
        return Some(first);
    }
    let normaliser = Normaliser::new(Some(&power_of_two(first)));
    let collected = |expr: &Expr| Some(normaliser.form(expr)?.to_expr());
    let mut guises = vec![expr.clone()];
    guises.extend(collected(expr).filter(|collected| collected != expr));
    guises.extend(
        Some(with_flat_arcs(expr, &Tail::new(first)))
            .filter(|flat| flat != expr)
            .and_then(|flat| collected(&flat)),
    );
    let has_waves = expr.any(&|node| matches!(node, Node::Call(Call::Sin | Call::Cos | Call::Tan | Call::Bessel(_), u) if !u.is_constant()));
    let slope = (!has_waves && expr.size() <= MAX_DERIVED_SIZE)
        .then(|| collected(&expr.derivative()))
        .flatten();
    let holds = |k: i64| {
        let tail = Tail::new(k);
        let moves_away = |slope: &Expr| {
            let sign = tail.sign(slope, MAX_DEPTH);
            sign.is_some() && sign == tail.at_start(expr).sign()
        };
        guises
            .iter()
            .any(|guise| tail.sign(guise, MAX_DEPTH).is_some())
            || slope.as_ref().is_some_and(moves_away)
    };
    // Waves that last beyond 2^24 would have too many roots to find anyway.
    let tries = if has_waves { 4 } else { DOUBLINGS.len() };
    let place = DOUBLINGS[..tries]
        .iter()
        .position(|more| holds(first + more))?;
    let (mut failed, mut held) = (DOUBLINGS[place.saturating_sub(1)], DOUBLINGS[place]);
    // Far out an expression may overflow, so the part left to search is kept short.
    while held - failed > 2 + held / 8 {
        let middle = (failed + held) / 2;
        *(if holds(first + middle) {
            &mut held
        } else {
            &mut failed
        }) = middle;
    }
    Some(first + held)
}

/// Writes the arctangent of a growing argument as its limit less a small angle, so that the limit
/// can cancel exactly.
fn with_flat_arcs(expr: &Expr, tail: &Tail) -> Expr {
    let expr = expr.map(&mut |part| with_flat_arcs(part, tail));
    let Node::Call(Call::Atan, u) = expr.node() else {
        return expr;
    };
    let range = tail.range(u);
    if range.is_finite() || range.holds_zero() {
        return expr;
    }
    let side = if range.hi.is_finite() { -1 } else { 1 };
    Expr::number(Rat::ratio(side, 2)) * Expr::pi() - u.powi(-1).call(Call::Atan)
}
