//! The domain as it is reported: its pieces, and what kind of break lies between them.

use super::DOUBLE_BITS;
use super::partition::{Mark, Partition, Region, Status};
use super::shape::fraction;
use super::signs::MAX_ORDER;
use super::{Break, BreakKind, Domain, Piece, PieceKind, Point};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::enclosure::{Big, Bounds, Demand};
use crate::function::work::Allowance;
use crate::function::{Call, Expr, Expression, FIRST_BITS, Node};

/// Only the expression itself has its poles told from its holes. Nobody asks that of a derivative.
pub fn domain(f: &Expression, partition: &Partition, allowance: Allowance) -> Domain {
    let written = (f.order() == 0).then(|| f.written());
    let parts = written
        .as_ref()
        .map(fraction)
        .map(|(above, below)| [above, below].map(Expression::new));
    let mut domain = Domain::default();
    let mut is_joined = false;
    for (index, region) in partition.regions.iter().enumerate() {
        let span = partition.span(index);
        let (lower, upper) = (span.lower.cloned(), span.upper.cloned());
        match (region.kind(), domain.pieces.last_mut()) {
            (Some(_), Some(last)) if is_joined => last.upper = upper,
            (Some(kind), _) => domain.pieces.push(Piece { lower, upper, kind }),
            (None, _) => {}
        }
        let Some(Mark { at, status }) = partition.marks.get(index) else {
            break;
        };
        let sides = [region, &partition.regions[index + 1]].map(Region::kind);
        let is_beside = |kind| sides.contains(&Some(kind));
        let kind = match status {
            Status::Analytic => None,
            Status::Unknown if is_beside(PieceKind::Unknown) => None,
            Status::Unknown => Some(BreakKind::Unknown),
            Status::Corner if f.order() == 0 => Some(BreakKind::Corner),
            _ if !is_beside(PieceKind::Analytic) && !is_beside(PieceKind::Unknown) => None,
            _ => Some(match (&written, &parts) {
                (Some(written), Some(parts)) if !allowance.is_spent() => {
                    kind_of_gap(written, parts, at)
                }
                _ => BreakKind::Undefined,
            }),
        };
        is_joined = kind.is_none() && sides[0] == sides[1];
        domain.breaks.extend(kind.map(|kind| Break {
            at: at.clone(),
            kind,
        }));
    }
    domain
}

fn kind_of_gap(expr: &Expr, [above, below]: &[Expression; 2], at: &Point) -> BreakKind {
    let by_orders = || {
        (at.is_analytic(above) && at.is_analytic(below)).then_some(())?;
        let order = at
            .order_of(below, 0, MAX_ORDER)
            .filter(|&order| order < MAX_ORDER)?;
        match at.order_of(above, 0, order + 1)? {
            own if own < order => return Some(BreakKind::Pole),
            own if own > order => {
                return Some(BreakKind::Hole {
                    limit: Interval::point(Rat::zero()),
                });
            }
            _ => {}
        }
        // By de l'Hôpital's rule.
        let [above, below] = [above, below]
            .map(|f| at.value_of(&f.derived(order), Demand::Analytic, 2 * FIRST_BITS));
        Some(BreakKind::Hole {
            limit: above?.div(&below?, 2 * FIRST_BITS).to_interval()?,
        })
    };
    by_orders().unwrap_or_else(|| match grows_without_bound(expr, at) {
        true => BreakKind::Pole,
        false => BreakKind::Undefined,
    })
}

/// Whether the size is proved to tend to infinity beside the point, on one side at least.
fn grows_without_bound(expr: &Expr, at: &Point) -> bool {
    let vanishes = |u: Expr| at.sign_of(&u) == Some(Sign::Zero);
    let nearby = |part: &Expr| {
        let bracket = at.enclosure(DOUBLE_BITS);
        let margin = bracket.magnitude().max(Rat::one()) * Rat::pow10(-12);
        let x = Bounds::<Big>::around(
            &Interval::new(bracket.lo - &margin, bracket.hi + margin),
            FIRST_BITS,
        );
        Expression::new(part.clone()).value(&x, Demand::Nothing, FIRST_BITS)
    };
    let one_grows = |parts: &[Expr], is_harmless: fn(Bounds<Big>) -> bool| {
        let growing = parts.iter().position(|part| grows_without_bound(part, at));
        growing.is_some_and(|k| {
            let mut others = parts[..k].iter().chain(&parts[k + 1..]);
            others.all(|part| nearby(part).is_some_and(is_harmless))
        })
    };
    match expr.node() {
        _ if expr.is_constant() => false,
        Node::Sum(terms) => one_grows(terms, |value| value.is_finite()),
        Node::Product(factors) => one_grows(factors, |value| !value.holds_zero()),
        Node::Power(base, exponent) => match exponent.as_number().map(Rat::sign) {
            Some(Sign::Minus) => vanishes(base.clone()),
            Some(Sign::Plus) => grows_without_bound(base, at),
            _ => false,
        },
        Node::Call(Call::Ln, u) => vanishes(u.clone()) || grows_without_bound(u, at),
        Node::Call(Call::Tan, u) => vanishes(u.call(Call::Cos)),
        Node::Call(Call::Atanh, u) => vanishes(u.powi(2) - Expr::int(1)),
        Node::Call(Call::Abs | Call::Sinh | Call::Cosh | Call::Asinh | Call::Acosh, u) => {
            grows_without_bound(u, at)
        }
        _ => false,
    }
}
