//! A proof that the roots never end: far out, a wave that takes both signs outweighs all else.

use super::cut::power_of_two;
use super::growth::Tail;
use super::period::period;
use super::shape::{Condition, Need, conditions, fraction, replaced};
use super::tail::tail_start;
use crate::algebra::{Rat, Sign};
use crate::function::enclosure::{Bounds, Demand, Program};
use crate::function::form::Normaliser;
use crate::function::{Call, Expr, Node};

/// The number of places in a period at which a wave's height is sought.
const SAMPLES: u32 = 48;

/// Whether the expression is proved to have roots beyond every positive bound.
pub fn has_endless_roots(expr: &Expr) -> bool {
    let numerator = fraction(expr).0;
    // The numerator must be continuous, but the whole may have poles that are not its roots.
    let own = conditions(&numerator);
    let start = own
        .iter()
        .try_fold(2, |start, condition| met_from(condition, start));
    let mut others = conditions(expr)
        .into_iter()
        .filter(|condition| !own.contains(condition));
    let start = start.and_then(|start| {
        others.try_fold(start, |start, other| {
            spared_from(&numerator, &other, start).or_else(|| met_from(&other, start))
        })
    });
    start
        .and_then(|start| keeps_changing_sign(&numerator, start))
        .is_some()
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
        let start = conditions(&there)
            .iter()
            .try_fold(start, |start, inner| met_from(inner, start))?;
        tail_start(&there, start)
    })
}

/// Collects the terms by what multiplies their waves, and tries each such scale as the leading one.
fn keeps_changing_sign(expr: &Expr, start: i64) -> Option<()> {
    let expr = Normaliser::new(Some(&power_of_two(start)))
        .form(expr)?
        .to_expr();
    let is_wave = |factor: &Expr| {
        factor.is_constant()
            || period(factor).is_some() && conditions(factor).iter().all(|c| c.test.is_constant())
    };
    let mut groups: Vec<(Expr, Vec<Expr>)> = Vec::new();
    for term in expr.terms() {
        let (wave, scale): (Vec<_>, Vec<_>) = term.factors().iter().cloned().partition(is_wave);
        let (wave, scale) = (Expr::product(wave), Expr::product(scale));
        match groups.iter_mut().find(|(known, _)| *known == scale) {
            Some((_, waves)) => waves.push(wave),
            None => groups.push((scale, vec![wave])),
        }
    }
    groups.iter().take(8).find_map(|(scale, waves)| {
        let height = swing(waves)?;
        let start = tail_start(scale, start)?;
        let others = groups.iter().filter(|(other, _)| other != scale);
        let rest = Expr::sum(
            others
                .map(|(other, waves)| Expr::sum(waves.clone()) * other.clone() / scale.clone())
                .collect(),
        );
        let is_outweighed = |more: &i64| {
            Tail::new(start + more)
                .bounds(&rest)
                .is_some_and(|rest| rest.abs().converted::<f64>().hi < height)
        };
        [4, 60].iter().any(is_outweighed).then_some(())
    })
}

/// A height that the sum of the waves passes both upward and downward. Being almost periodic, it
/// then does so again and again.
fn swing(waves: &[Expr]) -> Option<f64> {
    let length = waves
        .iter()
        .find_map(period)?
        .enclosure(20)?
        .hi
        .min(Rat::pow10(9))
        .to_f64();
    let program = Program::new(&Expr::sum(waves.to_vec()));
    let (mut highest, mut lowest) = (0.0, 0.0);
    for k in 0..SAMPLES {
        let x = Bounds::<f64>::exactly(length * f64::from(k) / f64::from(SAMPLES));
        let value = program.value(&x, Demand::Defined, 53)?;
        (highest, lowest) = (value.lo.max(highest), value.hi.min(lowest));
    }
    Some(f64::min(highest, -lowest)).filter(|height| *height > 0.0)
}
