//! The two sides of an equation as expressions, with numbers put for all letters but the unknown.

use super::budget::Budget;
use super::error::{Cause, InputError};
use super::expand::{Expander, Powers, Role};
use super::functions::Function;
use super::tree::{Constant, Join, Kind, Node};
use crate::algebra::Rat;
use crate::function::{Call, Expr, Node as Top};
use crate::notation::limits;

/// log2(10) < 10/3.
const NUMBER_BITS: usize = limits::FUNCTION_DIGITS * 10 / 3 + 4;

/// An equation in one unknown as it was typed. Without an equals sign the right side is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sides {
    pub left: Expr,
    pub right: Expr,
}

impl Sides {
    /// A missing side is 0.
    pub(super) fn new(typed: [Option<&Node>; 2], roles: &[Role]) -> Result<Sides, InputError> {
        let mut parts = 0;
        typed
            .iter()
            .flatten()
            .for_each(|side| side.walk(&mut |_| parts += 1));
        if parts > limits::FUNCTION_PARTS {
            return Err(Cause::FunctionSizeLimit.into());
        }
        let mut builder = Builder {
            roles,
            numerals: Expander::new(roles, Powers::Whole, Budget::short()),
        };
        let [left, right] =
            typed.map(|side| side.map_or(Ok(Expr::int(0)), |side| builder.node(side, 0)));
        Ok(Sides {
            left: left?,
            right: right?,
        })
    }

    /// The function whose roots are wanted: left less right, or the right side if the left is 0.
    pub fn difference(&self) -> Expr {
        if self.left == Expr::int(0) {
            return self.right.clone();
        }
        let subtracted = self.right.terms().iter().map(|term| -term.clone());
        Expr::sum([self.left.clone()].into_iter().chain(subtracted).collect())
    }
}

struct Builder<'a> {
    roles: &'a [Role],
    /// It gives numerals their values.
    numerals: Expander<'a>,
}

impl Builder<'_> {
    fn node(&mut self, node: &Node, depth: usize) -> Result<Expr, InputError> {
        if depth > limits::FUNCTION_NESTING {
            return Err(Cause::FunctionSizeLimit.at(node.span));
        }
        let at = |cause: Cause| cause.at(node.span);
        let expr = match &node.kind {
            Kind::Number(literal) => Expr::number(self.numerals.value(literal).map_err(at)?),
            Kind::Letter(index) => match &self.roles[*index] {
                Role::Value(value) => Expr::number(value.clone()),
                Role::Unknown => Expr::unknown(),
                Role::Main => crate::function::irrational::second_letter(),
            },
            Kind::Constant(Constant::Pi) => Expr::pi(),
            Kind::Constant(Constant::E) => Expr::e(),
            Kind::Constant(Constant::I) => Expr::i(),
            Kind::Constant(Constant::Degree) => Expr::pi() / Expr::int(180),
            Kind::Brackets(inner) => self.node(inner, depth + 1)?,
            Kind::Negative(inner) => -self.node(inner, depth)?,
            Kind::Sum(terms) => {
                let terms = terms.iter().map(|term| self.node(term, depth));
                joined(terms.collect::<Result<_, _>>()?, Expr::sum).map_err(at)?
            }
            Kind::Product(factors) => {
                let factors = factors
                    .iter()
                    .map(|(join, factor)| self.factor(*join, factor, depth));
                joined(factors.collect::<Result<_, _>>()?, Expr::product).map_err(at)?
            }
            Kind::Power(parts) => {
                let [base, exponent] = self.pair(parts, depth)?;
                power(&base, &exponent).map_err(at)?
            }
            Kind::Root(radicand, index) => {
                let exponent = Expr::number(Rat::ratio(1, (*index).into()));
                power(
                    &self.node(radicand.without_brackets(), depth + 1)?,
                    &exponent,
                )
                .map_err(at)?
            }
            Kind::Call(function, argument) => call(
                *function,
                &self.node(argument.without_brackets(), depth + 1)?,
            ),
            Kind::Log(parts) => {
                let [base, argument] = self.pair(parts, depth)?;
                logarithm(&base, &argument).map_err(|cause| cause.at(parts[0].span))?
            }
        };
        check_size(&expr).map_err(at)?;
        Ok(expr)
    }

    fn pair(&mut self, parts: &[Node; 2], depth: usize) -> Result<[Expr; 2], InputError> {
        let [first, second] = parts
            .each_ref()
            .map(|part| self.node(part.without_brackets(), depth + 1));
        Ok([first?, second?])
    }

    fn factor(&mut self, join: Join, factor: &Node, depth: usize) -> Result<Expr, InputError> {
        // A fraction in LaTeX has no brackets, and nests all the same.
        let is_fraction = matches!(
            factor.kind,
            Kind::Product(_) | Kind::Sum(_) | Kind::Negative(_)
        );
        let expr = self.node(factor, depth + usize::from(is_fraction))?;
        if join != Join::Over {
            return Ok(expr);
        }
        power(&expr, &Expr::int(-1)).map_err(|cause| cause.at(factor.span))
    }
}

/// Checks the number that a sum or a product has at its end or its start.
fn check_size(expr: &Expr) -> Result<(), Cause> {
    let ends = [expr.terms().last(), expr.factors().first()];
    let mut numbers = ends.into_iter().flatten().filter_map(Expr::as_number);
    if numbers.any(|number| number.bits() > NUMBER_BITS) {
        return Err(Cause::FunctionSizeLimit);
    }
    Ok(())
}

/// Joins by halves, so that the numbers among the parts cannot grow far beyond the limit unseen.
fn joined(mut parts: Vec<Expr>, join: fn(Vec<Expr>) -> Expr) -> Result<Expr, Cause> {
    if parts.len() > 2 {
        let later = parts.split_off(parts.len() / 2);
        parts = vec![joined(parts, join)?, joined(later, join)?];
    }
    let whole = join(parts);
    check_size(&whole)?;
    Ok(whole)
}

fn call(function: Function, argument: &Expr) -> Expr {
    match (function, argument.as_number()) {
        (Function::Plain(Call::Abs), Some(number)) => Expr::number(number.abs()),
        // A power of e stays one, so that it can be a coefficient of a polynomial in e.
        (Function::Plain(Call::Exp), Some(_)) => Expr::e().pow(argument),
        _ => function.of(argument),
    }
}

fn logarithm(base: &Expr, argument: &Expr) -> Result<Expr, Cause> {
    match base.node() {
        Top::E => Ok(argument.call(Call::Ln)),
        Top::Number(base) if !base.is_positive() || base.is_one() => Err(Cause::BadBase),
        _ => Ok(argument.log(base)),
    }
}

fn power(base: &Expr, exponent: &Expr) -> Result<Expr, Cause> {
    if *base == Expr::e() {
        return Ok(call(Function::Plain(Call::Exp), exponent));
    }
    let Some(n) = exponent.as_number() else {
        return Ok(base.pow(exponent));
    };
    let is_even_root = n.denom() % 2 == 0;
    match base.as_number() {
        Some(base) if base.is_zero() && n.is_zero() => Err(Cause::ZeroToZero),
        Some(base) if base.is_zero() && n.is_negative() => Err(Cause::DivisionByZero),
        Some(base) if base.is_negative() && is_even_root => Err(Cause::EvenRootOfNegative),
        Some(base) if n.abs() * Rat::int(base.bits() as i64) > Rat::int(2 * NUMBER_BITS as i64) => {
            Err(Cause::FunctionSizeLimit)
        }
        None if n.abs() > Rat::int(limits::DEGREE as i64) => Err(Cause::DegreeLimit),
        _ => Ok(base.pow(exponent)),
    }
}
