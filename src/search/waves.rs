//! A proof that a sign keeps changing: far out, a wave that takes both signs outweighs all else.

use super::cut::power_of_two;
use super::growth::Tail;
use super::period::period;
use super::phase::{in_phase, phases};
use super::shape::conditions;
use super::tail::tail_start;
use crate::algebra::{Rat, Sign};
use crate::function::enclosure::{Bounds, Demand, Program};
use crate::function::form::Normaliser;
use crate::function::{Call, Expr, Node};

/// The number of places in a period at which a wave's height is sought.
const SAMPLES: u32 = 48;
/// The most scales that are tried as the leading one.
const MAX_SCALES: usize = 8;

/// The terms that share a scale: it times the sum of the waves.
struct Group {
    scale: Expr,
    waves: Vec<Expr>,
    /// The waves are right only up to an error that tends to 0.
    is_limit: bool,
}

/// The expression must be analytic from 2^`start` on.
pub fn keeps_changing_sign(expr: &Expr, start: i64) -> bool {
    let form = Normaliser::new(Some(&power_of_two(start))).form(expr);
    form.map(|form| form.to_expr()).is_some_and(|expr| {
        let is_led_by = |phase: &Expr| {
            Tail::limit(phase, start)?;
            let groups = groups(&expr, phase, start);
            let mut leaders = groups.iter().take(MAX_SCALES);
            leaders.find_map(|leader| outweighs(leader, &groups, phase, start))
        };
        phases(&expr).iter().find_map(is_led_by).is_some()
    })
}

/// Collects the terms by what multiplies their waves in this phase.
fn groups(expr: &Expr, phase: &Expr, start: i64) -> Vec<Group> {
    let is_wave = |factor: &Expr| {
        let is_unbroken = |g: &Expr| conditions(g).iter().all(|c| c.test.is_constant());
        factor.is_constant()
            || in_phase(factor, phase).is_some_and(|g| period(&g).is_some() && is_unbroken(&g))
    };
    let mut groups: Vec<Group> = Vec::new();
    for term in expr.terms() {
        let (mut wave, mut scale, mut is_limit) = (Vec::new(), Vec::new(), false);
        for factor in term.factors() {
            match far_bessel(factor, start).filter(|[limit, _]| is_wave(limit)) {
                Some([limit, decay]) => {
                    wave.push(limit);
                    scale.push(decay);
                    is_limit = true;
                }
                None if is_wave(factor) => wave.push(factor.clone()),
                None => scale.push(factor.clone()),
            }
        }
        let (wave, scale) = (Expr::product(wave), Expr::product(scale));
        match groups.iter_mut().find(|known| known.scale == scale) {
            Some(known) => {
                known.waves.push(wave);
                known.is_limit |= is_limit;
            }
            None => groups.push(Group {
                scale,
                waves: vec![wave],
                is_limit,
            }),
        }
    }
    groups
}

/// A natural power of a Bessel function whose argument runs off, as a wave and a scale. As u grows,
/// √u Jₙ(u) − √(2/π) cos(u − (2n + 1)π/4) tends to 0 (Poisson for n = 0, Jacobi for any n).
fn far_bessel(factor: &Expr, start: i64) -> Option<[Expr; 2]> {
    let (base, power) = match factor.node() {
        Node::Power(base, n) => (base, n.as_number()?.to_i64().filter(|&n| n > 0)?),
        _ => (factor, 1),
    };
    let Node::Call(Call::Bessel(order), u) = base.node() else {
        return None;
    };
    let (order, is_falling) = (i64::from(*order), Tail::limit(u, start)? == Sign::Minus);
    let side = Expr::int(if is_falling { -1 } else { 1 });
    let size = side.clone() * u.clone();
    let angle = size.clone() - Expr::number(Rat::ratio(2 * order + 1, 4)) * Expr::pi();
    let height = side.powi(order % 2) * (Expr::int(2) / Expr::pi()).sqrt();
    Some([
        (height * angle.call(Call::Cos)).powi(power),
        size.pow(&Expr::number(Rat::ratio(-power, 2))),
    ])
}

/// Whether the leader's waves swing further than all other groups can reach.
fn outweighs(leader: &Group, groups: &[Group], phase: &Expr, start: i64) -> Option<()> {
    let waves = leader.waves.iter().map(|wave| in_phase(wave, phase));
    let height = swing(&waves.collect::<Option<Vec<_>>>()?)?;
    let start = tail_start(&leader.scale, start)?;
    let others = || groups.iter().filter(|other| other.scale != leader.scale);
    let ratio = |other: &Group| other.scale.clone() / leader.scale.clone();
    let rest = others().map(|other| Expr::sum(other.waves.clone()) * ratio(other));
    let rest = Expr::sum(rest.collect());
    let is_outweighed = |more: &i64| {
        let tail = Tail::new(start + more);
        let is_below = |expr: &Expr, limit: f64| {
            (tail.bounds(expr)).is_some_and(|values| values.abs().converted::<f64>().hi < limit)
        };
        // The inequality is strict, so it outlasts errors that tend to 0 on bounded scales.
        let mut limits = others().filter(|other| other.is_limit);
        is_below(&rest, height) && limits.all(|other| is_below(&ratio(other), f64::INFINITY))
    };
    [4, 60].iter().any(is_outweighed).then_some(())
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
