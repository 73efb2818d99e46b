//! Proofs that there are infinitely many roots, far out or toward a break.
//!
//! Either the equation is periodic in a phase that runs off to infinity, so that one root recurs,
//! or a wave in such a phase outweighs all else (`waves`).

use super::cut::power_of_two;
use super::growth::Tail;
use super::period::period;
use super::phase::{in_phase, phases};
use super::shape::{Condition, Need, conditions, factors, fraction, replaced};
use super::tail::tail_start;
use super::waves::keeps_changing_sign;
use super::{MAX_WORK, Scope, Solutions, solve_within};
use crate::algebra::Sign;
use crate::function::work::{self, Allowance};
use crate::function::{Call, Expr, Expression, Node};

/// The breaks of a phase that are looked at.
const MAX_BREAKS: usize = 3;

/// Whether the expression, of which this much was `found`, is proved to have infinitely many roots.
pub fn has_endless_roots(expr: &Expr, found: &Solutions) -> bool {
    let is_open = match &found.scope {
        Scope::Between { lower, upper } => [upper.is_some(), lower.is_some()],
        _ if found.unsearched.is_empty() => return false,
        _ => [true; 2],
    };
    let (phases, has_root) = (phases(expr), !found.roots.is_empty());
    if phases.is_empty() || has_root && period(expr).is_some() {
        return !phases.is_empty();
    }
    let is_periodic = |phase: &&Expr| in_phase(expr, phase).is_some_and(|g| period(&g).is_some());
    let recurring = phases.iter().find(is_periodic).filter(|_| has_root);
    // A way runs to infinity, or to one side of a break, as the unknown grows.
    let is_endless = |way: Expr| {
        recurring.is_some_and(|phase| runs_off(&phase.substituted(&way)))
            || crosses_for_ever(&expr.substituted(&way))
    };
    let signs = [1, -1].map(Expr::int);
    let outward = signs.iter().zip(is_open).filter(|(_, is_open)| *is_open);
    let beside = |place: Expr| (signs.clone()).map(|sign| place.clone() + sign / Expr::unknown());
    work::capped(MAX_WORK / 2, || {
        (outward.map(|(sign, _)| sign.clone() * Expr::unknown()))
            .chain(phases.iter().flat_map(breaks).flat_map(beside))
            .any(is_endless)
    })
}

/// Some of the places at which the phase has no value, in closed form.
fn breaks(phase: &Expr) -> Vec<Expr> {
    let mut strict = conditions(phase);
    strict.retain(|condition| !condition.need.allows_zero() && !condition.test.is_constant());
    let zeros = strict.into_iter().flat_map(|condition| {
        let test = Expression::new(condition.test);
        solve_within(&test, None, Allowance::of(MAX_WORK / 16)).roots
    });
    let places = zeros.take(MAX_BREAKS);
    places.filter_map(|root| root.at.exact()).collect()
}

/// Whether the phase is continuous from some point on, and tends to infinity.
fn runs_off(phase: &Expr) -> bool {
    all_met_from(phase, 2).is_some_and(|start| Tail::limit(phase, start).is_some())
}

/// Whether a factor is proved to change its sign beyond every positive bound.
fn crosses_for_ever(expr: &Expr) -> bool {
    let numerator = fraction(expr).0;
    // The numerator must be continuous, but the whole may have poles that are not its roots.
    let own = conditions(&numerator);
    let mut others = conditions(expr)
        .into_iter()
        .filter(|condition| !own.contains(condition));
    let start = all_met_from(&numerator, 2).and_then(|start| {
        others.try_fold(start, |start, other| {
            spared_from(&numerator, &other, start).or_else(|| met_from(&other, start))
        })
    });
    start.is_some_and(|start| {
        (factors(expr).iter()).any(|(factor, _)| keeps_changing_sign(factor, start))
    })
}

/// A `k` such that the expression is analytic from 2^k on.
fn all_met_from(expr: &Expr, start: i64) -> Option<i64> {
    (conditions(expr).iter()).try_fold(start, |start, condition| met_from(condition, start))
}

/// A `k` such that the condition is strictly met from 2^k on.
fn met_from(condition: &Condition, start: i64) -> Option<i64> {
    let start = tail_start(&condition.test, start)?;
    let sign = condition
        .test
        .substituted(&Expr::number(power_of_two(start)))
        .sign()?;
    (sign == Sign::Plus || condition.need.allows_negative()).then_some(start)
}

/// A `k` such that from 2^k on the numerator does not vanish where a sine or cosine must not.
fn spared_from(numerator: &Expr, condition: &Condition, start: i64) -> Option<i64> {
    let (zero, unit, angle) = match condition.test.node() {
        _ if condition.need != Need::NotZero => return None,
        Node::Call(Call::Cos, angle) => (Call::Cos, Call::Sin, angle),
        Node::Call(Call::Sin | Call::Tan, angle) => (Call::Sin, Call::Cos, angle),
        _ => return None,
    };
    [1, -1].into_iter().try_fold(start, |start, value| {
        let values = [
            (angle.call(zero), Expr::int(0)),
            (angle.call(unit), Expr::int(value)),
        ];
        let there = replaced(numerator, &values);
        tail_start(&there, all_met_from(&there, start)?)
    })
}
