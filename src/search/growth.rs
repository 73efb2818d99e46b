//! The sign of an expression for all x from some point on.
//!
//! Each part is written as a sum of bounded factors times scales such as x² ln x or eˣ. One scale
//! outgrows the rest, and the sign is proved once its factor outweighs all that they can add.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::cut::power_of_two;
use crate::algebra::{Rat, Sign};
use crate::function::enclosure::{Big, Bounds, Demand, Float, Program};
use crate::function::form::{Form, Normaliser};
use crate::function::{Call, Expr, FIRST_BITS as BITS, Node};

/// A product is multiplied out up to this many terms. Beyond, only its leading scale is kept.
const MAX_TERMS: usize = 16;
/// Two scales are compared by the slope of their ratio, whose sign takes comparisons of its own.
pub const MAX_DEPTH: usize = 3;

/// `factor * exp(log_scale)`, where the factor may vary within its bounds.
#[derive(Clone)]
struct Term {
    factor: Bounds<Big>,
    log_scale: Form,
}

impl Term {
    fn bounded(factor: Bounds<Big>) -> Term {
        Term {
            factor,
            log_scale: Form::default(),
        }
    }

    fn times(&self, other: &Term) -> Term {
        Term {
            factor: self.factor.mul(&other.factor, BITS),
            log_scale: self.log_scale.clone().add(&other.log_scale),
        }
    }

    fn power(&self, exponent: &Rat) -> Term {
        Term {
            factor: self.factor.power(exponent, BITS),
            log_scale: self.log_scale.scaled(exponent),
        }
    }
}

fn collected(terms: impl IntoIterator<Item = Term>) -> Vec<Term> {
    let mut all: Vec<Term> = Vec::new();
    for term in terms {
        match all
            .iter_mut()
            .find(|known| known.log_scale == term.log_scale)
        {
            Some(known) => known.factor = known.factor.add(&term.factor, BITS),
            None => all.push(term),
        }
    }
    all.retain(|term| !term.factor.is_zero());
    all
}

fn multiplied(a: &[Term], b: &[Term]) -> Vec<Term> {
    collected(
        a.iter()
            .flat_map(|left| b.iter().map(|right| left.times(right))),
    )
}

/// All x from a power of two on, which is at least 4.
pub struct Tail {
    start: Big,
    normaliser: Normaliser,
    /// Bounds on the scales met so far. The same few ratios come up again and again.
    scales: RefCell<BTreeMap<(Form, usize), Bounds<Big>>>,
}

impl Tail {
    pub fn new(k: i64) -> Tail {
        Tail {
            start: Big::power_of_two(k),
            normaliser: Normaliser::new(Some(&power_of_two(k))),
            scales: RefCell::default(),
        }
    }

    fn enclose(expr: &Expr, x: &Bounds<Big>) -> Bounds<Big> {
        let value = Program::new(expr).value(x, Demand::Nothing, BITS);
        value.unwrap_or_else(Bounds::everything)
    }

    pub fn at_start(&self, expr: &Expr) -> Bounds<Big> {
        Tail::enclose(expr, &Bounds::point(&self.start))
    }

    /// By plain interval arithmetic, to which ∞ - ∞ is anything.
    pub fn range(&self, expr: &Expr) -> Bounds<Big> {
        Tail::enclose(
            expr,
            &[self.start.clone(), Big::from_f64(f64::INFINITY)].into(),
        )
    }

    /// Holds every value on the tail.
    pub fn bounds(&self, expr: &Expr) -> Option<Bounds<Big>> {
        Some(self.values(
            &self.leading(&self.terms(expr, MAX_DEPTH)?, MAX_DEPTH),
            MAX_DEPTH,
        ))
    }

    /// The sign of the infinity to which the expression is proved to tend. It must be analytic from
    /// 2^`start` on.
    pub fn limit(expr: &Expr, start: i64) -> Option<Sign> {
        if is_iterated_logarithm(expr) {
            return Some(Sign::Plus);
        }
        [4, 60].into_iter().find_map(|more| {
            let tail = Tail::new(start + more);
            let collected = tail.normaliser.form(expr)?.to_expr();
            tail.infinity(&collected, MAX_DEPTH)
        })
    }

    /// The leading term keeps clear of 0, on a scale whose logarithm tends to infinity.
    fn infinity(&self, expr: &Expr, depth: usize) -> Option<Sign> {
        if is_iterated_logarithm(expr) {
            return Some(Sign::Plus);
        }
        let lead = self.leading(&self.terms(expr, MAX_DEPTH)?, MAX_DEPTH);
        let sign = lead.factor.sign().filter(|sign| !sign.is_zero())?;
        let growth = self.infinity(&lead.log_scale.to_expr(), depth.checked_sub(1)?)?;
        (growth == Sign::Plus).then_some(sign)
    }

    /// Never zero.
    pub fn sign(&self, expr: &Expr, depth: usize) -> Option<Sign> {
        let strict = |bounds: &Bounds<Big>| bounds.sign().filter(|sign| !sign.is_zero());
        strict(&self.range(expr)).or_else(|| {
            let terms = self.terms(expr, depth)?;
            let agrees = |sign: &Sign| {
                let opposes = |term: &Term| {
                    term.factor.lo.sign().opposes(*sign) || term.factor.hi.sign().opposes(*sign)
                };
                !terms.iter().any(opposes)
            };
            let common = terms
                .iter()
                .find_map(|term| strict(&term.factor))
                .filter(agrees);
            common.or_else(|| strict(&self.leading(&terms, depth).factor))
        })
    }

    fn scale(&self, log_scale: &Form, depth: usize) -> Bounds<Big> {
        let key = (log_scale.clone(), depth);
        if let Some(known) = self.scales.borrow().get(&key) {
            return known.clone();
        }
        let bounds = self.bound_scale(log_scale, depth);
        self.scales.borrow_mut().insert(key, bounds.clone());
        bounds
    }

    /// If a scale is monotone, its value at the start bounds it on one side.
    fn bound_scale(&self, log_scale: &Form, depth: usize) -> Bounds<Big> {
        let expr = log_scale.to_expr();
        let mut range = self.range(&expr);
        if depth > 0 && expr.terms().len() > 1 && !range.hi.is_finite() && !range.lo.is_finite() {
            let slope = self.normaliser.form(&expr.derivative());
            match slope.and_then(|slope| self.sign(&slope.to_expr(), depth - 1)) {
                Some(Sign::Minus) => range.hi = self.at_start(&expr).hi,
                Some(_) => range.lo = self.at_start(&expr).lo,
                None => {}
            }
        }
        // Doubles are quicker, and a scale that is too small for them is as good as 0.
        let double = range.converted::<f64>().exp(53);
        if double.is_finite() || !range.hi.is_finite() {
            double.converted()
        } else {
            range.exp(BITS)
        }
    }

    fn values(&self, term: &Term, depth: usize) -> Bounds<Big> {
        term.factor.mul(&self.scale(&term.log_scale, depth), BITS)
    }

    /// The sum as one term, on the scale that outgrows the others.
    fn leading(&self, terms: &[Term], depth: usize) -> Term {
        let Some((mut top, rest)) = terms.split_first() else {
            return Term::bounded(Bounds::exactly(0.0));
        };
        let ratio = |term: &Term, top: &Term| {
            self.scale(&term.log_scale.clone().sub(&top.log_scale), depth)
        };
        for term in rest {
            if !ratio(term, top).is_finite() {
                top = term;
            }
        }
        let shares = terms
            .iter()
            .map(|term| term.factor.mul(&ratio(term, top), BITS));
        Term {
            factor: shares.fold(Bounds::exactly(0.0), |sum, share| sum.add(&share, BITS)),
            log_scale: top.log_scale.clone(),
        }
    }

    fn terms(&self, expr: &Expr, depth: usize) -> Option<Vec<Term>> {
        self.normaliser.has_allowance()?;
        if expr.is_constant() {
            return Some(vec![Term::bounded(self.range(expr))]);
        }
        if is_iterated_logarithm(expr) && self.range(expr).sign() == Some(Sign::Plus) {
            let log_scale = self.normaliser.form(&expr.call(Call::Ln))?;
            return Some(vec![Term {
                factor: Bounds::exactly(1.0),
                log_scale,
            }]);
        }
        match expr.node() {
            Node::Sum(parts) => {
                let parts: Option<Vec<_>> =
                    parts.iter().map(|part| self.terms(part, depth)).collect();
                Some(collected(parts?.into_iter().flatten()))
            }
            Node::Product(parts) => {
                let one = vec![Term::bounded(Bounds::exactly(1.0))];
                parts.iter().try_fold(one, |product, part| {
                    let terms = multiplied(&product, &self.terms(part, depth)?);
                    Some(if terms.len() > MAX_TERMS {
                        vec![self.leading(&terms, depth)]
                    } else {
                        terms
                    })
                })
            }
            Node::Power(base, exponent) => match exponent.as_number() {
                Some(c) => Some(vec![
                    self.leading(&self.terms(base, depth)?, depth).power(c),
                ]),
                None if *base.node() == Node::E => self.call(Call::Exp, exponent, depth),
                None => self.call(Call::Exp, &(exponent.clone() * base.call(Call::Ln)), depth),
            },
            Node::Call(call, argument) => self.call(*call, argument, depth),
            _ => None,
        }
    }

    fn call(&self, call: Call, argument: &Expr, depth: usize) -> Option<Vec<Term>> {
        let inner = self.terms(argument, depth)?;
        if let Some(series) = self.near_origin(call, &inner, depth) {
            return Some(series);
        }
        let lead = self.leading(&inner, depth);
        let range = self.values(&lead, depth);
        let range = range.meet(&self.range(argument))?;
        let of = |u: &Bounds<Big>| Tail::enclose(&Expr::unknown().call(call), u);
        Some(match call {
            Call::Abs => vec![Term {
                factor: lead.factor.abs(),
                ..lead
            }],
            Call::Ln if lead.log_scale != Form::default() => {
                let growing = self.terms(&lead.log_scale.to_expr(), depth)?;
                collected(growing.into_iter().chain([Term::bounded(of(&lead.factor))]))
            }
            Call::Exp if !range.is_finite() => {
                let mut term = Term::bounded(Bounds::exactly(1.0));
                for part in self.normaliser.form(argument)?.terms() {
                    let values = self.range(&part.to_expr());
                    term = term.times(&match values.is_finite() {
                        true => Term::bounded(values.exp(BITS)),
                        false => Term {
                            factor: Bounds::exactly(1.0),
                            log_scale: part,
                        },
                    });
                }
                vec![term]
            }
            _ => vec![Term::bounded(of(&range))],
        })
    }

    /// Three terms of Taylor's series and its remainder, if the argument dies away, or for the
    /// logarithm tends to 1. Only so is sin(1/x) seen to fall like 1/x.
    fn near_origin(&self, call: Call, inner: &[Term], depth: usize) -> Option<Vec<Term>> {
        let origin = if call == Call::Ln { 1.0 } else { 0.0 };
        let offset = collected(
            inner
                .iter()
                .cloned()
                .chain([Term::bounded(Bounds::exactly(-origin))]),
        );
        let lead = self.leading(&offset, depth);
        let scale = self.scale(&lead.log_scale, depth);
        if !scale.holds_zero() || !scale.is_finite() {
            return None;
        }
        let offset = if offset.len() > 3 {
            vec![lead.clone()]
        } else {
            offset
        };
        let function = Program::new(&Expr::unknown().call(call));
        let reach = lead.factor.mul(&scale, BITS).plus(origin, BITS);
        let remainder = Term::bounded(function.series(&reach, 4, BITS)?.remove(3));
        let mut series = vec![remainder.times(&lead.power(&Rat::int(3)))];
        let mut power = vec![Term::bounded(Bounds::exactly(1.0))];
        for coefficient in function.series(&Bounds::exactly(origin), 3, BITS)? {
            series.extend(multiplied(&power, &[Term::bounded(coefficient)]));
            power = multiplied(&power, &offset);
        }
        Some(collected(series))
    }
}

/// x, ln x, ln ln x and so on.
fn is_iterated_logarithm(expr: &Expr) -> bool {
    match expr.node() {
        Node::Call(Call::Ln, argument) => is_iterated_logarithm(argument),
        node => *node == Node::Unknown,
    }
}
