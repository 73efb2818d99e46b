//! Equations whose solutions repeat.

use std::cmp::Ordering;

use super::closed_form::tidy;
use super::shape::conditions;
use super::{Point, Scope, Solutions, Stretch, answer, window};
use crate::algebra::{Interval, Rat, Sign, int_gcd};
use crate::function::form::Normaliser;
use crate::function::work::Allowance;
use crate::function::{Call, Expr, Expression, Node};

/// Solves one period. `None` if there is none, or too much happens in it.
pub fn search(f: &Expression, allowance: Allowance) -> Option<Solutions> {
    let period = Point::constant(shortest(f.settled(), period(f.settled())?, true))?;
    let length = period.enclosure(16).hi;
    let ends = [Rat::zero(), &length * Rat::ratio(65, 64)];
    let mut solutions = answer::search(f, &ends.map(Some), allowance).ok()?;
    let is_seeming_identity = |gap: &super::Gap| gap.reason == super::GapReason::NearZero;
    if solutions.unsearched.iter().any(is_seeming_identity)
        || solutions.unsearched.len() > 8
        || allowance.is_spent()
    {
        return None;
    }
    // What cannot be told from the period repeats what was found at 0.
    let is_within = |point: &Point| point.compare(&period) == Some(Ordering::Less);
    solutions.roots.retain(|root| is_within(&root.at));
    solutions
        .undecided
        .retain(|cluster| is_within(&Point::rational(cluster.interval.hi.clone())));
    solutions
        .unsearched
        .retain(|gap| gap.lower.as_ref().is_none_or(|lower| *lower < length));
    solutions
        .everywhere
        .retain(|stretch| stretch.lower.as_ref().is_some_and(is_within));
    if let Some(last) = solutions
        .everywhere
        .last_mut()
        .filter(|last| !last.upper.as_ref().is_some_and(is_within))
    {
        (last.upper, last.upper_closed) = (Some(period.clone()), false);
        if last.lower_closed
            && last.lower.as_ref().and_then(Point::known_rational) == Some(Rat::zero())
        {
            *last = Stretch {
                lower: None,
                upper: None,
                lower_closed: false,
                upper_closed: false,
            };
        }
    }
    let is_identity = solutions
        .everywhere
        .iter()
        .any(|stretch| stretch.lower.is_none());
    solutions.infinitely_many = !solutions.roots.is_empty()
        || solutions
            .undecided
            .iter()
            .any(|cluster| cluster.at_least_one);
    solutions.window = window::rounded(&Interval::new(&length / -8, &length * Rat::ratio(9, 8)));
    solutions.domain = super::domain(f, &solutions.window);
    solutions.scope = match is_identity || solutions.is_empty() && solutions.unsearched.is_empty() {
        true => Scope::WholeLine,
        false => Scope::Period(period),
    };
    Some(solutions)
}

/// A period of the expression, if the unknown occurs only in angles ax + b whose slopes are
/// commensurable.
pub fn period(expr: &Expr) -> Option<Expr> {
    let mut slopes = Vec::new();
    collect_slopes(expr, &mut slopes)?;
    let first = slopes.first()?;
    let first = match first.sign()? {
        Sign::Plus => first.clone(),
        Sign::Minus => -first.clone(),
        Sign::Zero => return None,
    };
    let mut unit = Rat::one();
    for slope in &slopes {
        let ratio = (slope.clone() / first.clone()).rational_value()?;
        let numer = int_gcd(
            &(unit.numer() * ratio.denom()),
            &(ratio.numer() * unit.denom()),
        );
        unit = Rat::new(numer, unit.denom() * ratio.denom());
    }
    Some(tidy(Expr::number(unit.recip() * 2) * Expr::pi() / first))
}

/// A period after which every one of the expressions repeats, sign and all.
pub fn common_period(all: &[&Expr]) -> Option<Point> {
    let mut periods = all
        .iter()
        .map(|expr| Some(shortest(expr, period(expr)?, false)));
    let mut common = periods.next()??;
    for next in periods {
        let ratio = (next? / common.clone()).rational_value()?;
        common = tidy(common * Expr::number(ratio.numer().clone().into()));
    }
    Point::constant(common)
}

fn collect_slopes(expr: &Expr, slopes: &mut Vec<Expr>) -> Option<()> {
    match expr.node() {
        Node::Unknown => None,
        Node::Call(Call::Sin | Call::Cos | Call::Tan, angle) if is_linear(angle) => {
            slopes.extend((!angle.is_constant()).then(|| angle.derivative()));
            Some(())
        }
        _ => expr
            .operands()
            .try_for_each(|operand| collect_slopes(operand, slopes)),
    }
}

fn is_linear(expr: &Expr) -> bool {
    match expr.node() {
        Node::Unknown => true,
        Node::Sum(terms) => terms.iter().all(is_linear),
        Node::Product(factors) => {
            factors.iter().all(is_linear)
                && factors
                    .iter()
                    .filter(|factor| !factor.is_constant())
                    .count()
                    <= 1
        }
        _ => expr.is_constant(),
    }
}

/// The solutions may repeat sooner than the expression does: sin x only changes sign after π.
fn shortest(expr: &Expr, mut period: Expr, may_flip: bool) -> Expr {
    let mut parts = vec![(expr.clone(), may_flip)];
    parts.extend(
        conditions(expr)
            .into_iter()
            .map(|condition| (condition.test, condition.need.allows_negative())),
    );
    let normaliser = Normaliser::new(None);
    for divisor in [2, 2, 2, 3] {
        let shorter = tidy(period.clone() / Expr::int(divisor));
        let repeats = |(part, may_flip): &(Expr, bool)| {
            let shifted = part.substituted(&(Expr::unknown() + shorter.clone()));
            normaliser.proves_zero(&(shifted.clone() - part.clone()))
                || *may_flip && normaliser.proves_zero(&(shifted + part.clone()))
        };
        if parts.iter().all(repeats) {
            period = shorter;
        }
    }
    period
}
