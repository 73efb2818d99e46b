//! Closed forms of roots. Digits only suggest one; it counts once putting it in gives exactly 0.

use super::Point;
use super::cut::accuracy;
use crate::algebra::{Int, Interval, Rat, split_square};
use crate::function::enclosure::{Bounds, Demand, Program};
use crate::function::form::Normaliser;
use crate::function::{Call, Expr, FIRST_BITS, MOST_BITS, Node, short_fraction};

/// The greatest denominator that is guessed from digits.
const MAX_DENOMINATOR: i64 = 10_000;
/// The most parts of an expression whose values are looked at.
const MAX_PARTS: usize = 24;

pub fn closed_form(point: &Point) -> Option<Expr> {
    let definition = point.definition()?;
    let bracket = point.enclosure(48);
    let written = definition
        .function
        .written_near(Some(&bracket.midpoint()))?;
    let near = Near(Bounds::around(&bracket, 53));
    let bits = accuracy(&bracket).min(MOST_BITS) + 2 * FIRST_BITS;
    let mut tried = Vec::new();
    let is_the_root = |candidate: &Expr| {
        if tried.contains(candidate) {
            return false;
        }
        tried.push(candidate.clone());
        let is_inside = |value: Interval| {
            let interval = &definition.interval;
            value.intersection(&bracket).is_some()
                && interval.contains(&value.lo)
                && interval.contains(&value.hi)
        };
        // Inside that interval the function is defined, so its form can be trusted.
        candidate
            .settled()
            .bounds(bits)
            .and_then(|value| value.to_interval())
            .is_some_and(is_inside)
            && Normaliser::new(None).proves_zero(&written.substituted(candidate))
    };
    let x = Expr::unknown();
    let mut parts = Vec::new();
    chains(definition.function.settled(), &mut parts);
    parts.extend([
        x.powi(2),
        x.call(Call::Exp),
        x.call(Call::Ln),
        x.call(Call::Tan),
    ]);
    let mut typed = Vec::new();
    numbers_within(definition.function.settled(), &bracket, &mut typed);
    (typed.into_iter().chain(near.guesses(&x)))
        .chain(std::iter::once_with(|| quadratic_roots(&written)).flatten())
        .chain(std::iter::once_with(|| near.solve(&written, Expr::int(0))).flatten())
        .chain(parts.iter().flat_map(|part| near.guesses(part)))
        .find(is_the_root)
}

/// Collects the parts that hold the unknown just once, and returns how often `expr` holds it.
fn chains(expr: &Expr, found: &mut Vec<Expr>) -> usize {
    if *expr.node() == Node::Unknown {
        return 1;
    }
    let count = expr.operands().map(|part| chains(part, found)).sum();
    if count == 1 && found.len() < MAX_PARTS && !found.contains(expr) {
        found.push(expr.clone());
    }
    count
}

/// A root with a long denominator is usually written in the equation itself.
fn numbers_within(expr: &Expr, bracket: &Interval, found: &mut Vec<Expr>) {
    if expr.as_number().is_some_and(|x| bracket.contains(x)) {
        found.push(expr.clone());
    }
    expr.operands()
        .for_each(|part| numbers_within(part, bracket, found));
}

fn quadratic_roots(expr: &Expr) -> Vec<Expr> {
    let polynomial = Normaliser::new(None)
        .form(expr)
        .and_then(|form| form.as_polynomial());
    let Some(f) = polynomial.filter(|f| f.degree() == 2).map(|f| f.monic()) else {
        return Vec::new();
    };
    let middle = -f.coefficient(1) / 2;
    let reach = tidy(Expr::number(middle.pow(2) - f.coefficient(0)).sqrt());
    // Over one denominator, as in (1 + sqrt 5)/2.
    let denominator = Expr::number(middle.denom().clone().into());
    let root = |side| {
        (Expr::number(middle.numer().clone().into())
            + Expr::int(side) * denominator.clone() * reach.clone())
            / denominator.clone()
    };
    vec![root(1), root(-1)]
}

/// The constant in its normal form, if that reads better.
pub fn tidy(constant: Expr) -> Expr {
    if let Node::Power(base, exponent) = constant.node()
        && let (Some(square), true) = (
            base.as_number(),
            exponent.as_number() == Some(&Rat::ratio(1, 2)),
        )
        && square.is_positive()
    {
        let (outside, inside) = split_square(&(square.numer() * square.denom()));
        let outside = Expr::number(Rat::new(outside, square.denom().clone()));
        return if inside == Int::ONE {
            outside
        } else {
            outside * Expr::number(inside.into()).sqrt()
        };
    }
    let is_better = |normal: &Expr| {
        let is_plain = |factor: &Expr| matches!(factor.node(), Node::Number(_) | Node::Pi);
        let has_wave = |expr: &Expr| {
            expr.any(&|node| matches!(node, Node::Call(Call::Sin | Call::Cos | Call::Tan, _)))
        };
        normal.size() < constant.size()
            || has_wave(&constant) && !has_wave(normal)
            || normal.factors().iter().all(is_plain)
    };
    let normal = Normaliser::new(None)
        .argument(&constant)
        .map(|form| form.to_expr());
    normal.filter(is_better).unwrap_or(constant)
}

/// The place of the root, which picks among the branches of an inverse function.
struct Near(Bounds<f64>);

impl Near {
    fn value(&self, expr: &Expr) -> Option<Bounds<f64>> {
        Program::new(expr).value(&self.0, Demand::Defined, 53)
    }

    /// The places where `part` has the plain value that it seems to have here.
    fn guesses(&self, part: &Expr) -> Vec<Expr> {
        let Some(value) = self.value(part) else {
            return Vec::new();
        };
        let multiple = |size: f64, unit: Expr| {
            Some(Expr::number(short_fraction(value.lo / size, MAX_DENOMINATOR)?) * unit)
        };
        let values = [
            value.holds_zero().then(|| Expr::int(0)),
            multiple(1.0, Expr::int(1)),
            multiple(std::f64::consts::PI, Expr::pi()),
        ];
        values
            .into_iter()
            .filter_map(|value| self.solve(part, value?))
            .collect()
    }

    /// Undoes the operations of `part` one by one, if only one operand of each holds the unknown.
    fn solve(&self, part: &Expr, value: Expr) -> Option<Expr> {
        let value = tidy(value);
        if *part.node() == Node::Unknown {
            return Some(value);
        }
        let (fixed, varying): (Vec<Expr>, Vec<Expr>) =
            part.operands().cloned().partition(Expr::is_constant);
        let [inner] = &varying[..] else {
            return None;
        };
        let signed = |size: Expr, like: &Expr| {
            Some(if self.value(like)?.hi < 0.0 {
                -size
            } else {
                size
            })
        };
        let undone = match part.node() {
            Node::Sum(_) => value - Expr::sum(fixed),
            Node::Product(_) => fixed
                .into_iter()
                .fold(value, |value, factor| value / factor),
            Node::Power(base, _) if *base.node() == Node::E => value.call(Call::Ln),
            Node::Power(base, _) if base != inner => {
                tidy(value.call(Call::Ln)) / base.call(Call::Ln)
            }
            Node::Power(_, exponent) => {
                signed(tidy(signed(value, part)?.pow(&exponent.powi(-1))), inner)?
            }
            Node::Call(call, _) => match call {
                Call::Sin => {
                    let arc = tidy(value.call(Call::Asin));
                    self.nearest(inner, &[arc.clone(), Expr::pi() - arc], 2)?
                }
                Call::Cos => {
                    let arc = tidy(value.call(Call::Acos));
                    self.nearest(inner, &[arc.clone(), -arc], 2)?
                }
                Call::Tan => self.nearest(inner, &[tidy(value.call(Call::Atan))], 1)?,
                Call::Abs => signed(value, inner)?,
                Call::Cosh => signed(tidy(value.call(Call::Acosh)), inner)?,
                Call::Exp => value.call(Call::Ln),
                Call::Ln => Expr::e().pow(&value),
                Call::Asin => value.call(Call::Sin),
                Call::Acos => value.call(Call::Cos),
                Call::Atan => value.call(Call::Tan),
                Call::Sinh => value.call(Call::Asinh),
                Call::Tanh => value.call(Call::Atanh),
                Call::Asinh => value.call(Call::Sinh),
                Call::Acosh => value.call(Call::Cosh),
                Call::Atanh => value.call(Call::Tanh),
                Call::Bessel(_) => return None,
            },
            _ => return None,
        };
        self.solve(inner, undone)
    }

    /// The one of the arcs, plus a multiple of `period` times π, that is nearest to the angle.
    fn nearest(&self, angle: &Expr, arcs: &[Expr], period: i64) -> Option<Expr> {
        let place = self.value(angle)?.lo;
        let turns = |arc: &Expr| {
            Some((place - self.value(arc)?.lo) / (period as f64 * std::f64::consts::PI))
        };
        let miss = |turns: f64| (turns - turns.round()).abs();
        let arcs = arcs.iter().filter_map(|arc| Some((arc, turns(arc)?)));
        let (arc, turns) = arcs.min_by(|a, b| miss(a.1).total_cmp(&miss(b.1)))?;
        Some(match Rat::from_f64(turns.round()) * period {
            count if count.is_zero() => arc.clone(),
            count => Expr::number(count) * Expr::pi() + arc.clone(),
        })
    }
}
