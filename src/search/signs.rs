//! The sign of an expression at a point that was found. Enclosures can show that it is not 0.
//! That it is 0 takes a closed form of the point, or a factor in common with its definition.

use super::DOUBLE_BITS;
use super::{DOUBT_BITS, Point};
use crate::algebra::{Rat, Sign};
use crate::function::enclosure::{Big, Bounds, Demand};
use crate::function::form::Normaliser;
use crate::function::{Call, Expr, Expression, FIRST_BITS, Node};

/// No root is taken to have a higher multiplicity in any one factor.
pub const MAX_ORDER: usize = 64;

/// The sign at a rational point, tried to some hundreds of digits beyond what the point can cancel.
pub fn sign_at(f: &Expression, x: &Rat) -> Option<Sign> {
    f.sign_within(x, 2 * DOUBT_BITS + 4 * x.bits())
}

impl Point {
    /// `None` if the expression is undefined here, or its sign undecided.
    pub fn sign_of(&self, expr: &Expr) -> Option<Sign> {
        let f = Expression::new(expr.clone());
        if self.known_rational().is_some() || self.is_analytic(&f) {
            return self.analytic_sign(&f);
        }
        self.analytic_sign(&Expression::new(self.resolved(f.settled())))
    }

    /// Encloses the values on the bracket, after narrowing it to this many bits.
    pub(super) fn value_of(
        &self,
        f: &Expression,
        demand: Demand,
        bits: usize,
    ) -> Option<Bounds<Big>> {
        let bracket = self.enclosure(bits);
        if bits <= DOUBLE_BITS {
            let double = f.value(&Bounds::<f64>::around(&bracket, 53), demand, 53);
            if bits < DOUBLE_BITS || double.as_ref().is_some_and(|value| !value.holds_zero()) {
                return Some(double?.converted());
            }
        }
        let bits = bits + FIRST_BITS;
        f.value(&Bounds::around(&bracket, bits), demand, bits)
    }

    pub(super) fn is_analytic(&self, f: &Expression) -> bool {
        [0, DOUBLE_BITS]
            .into_iter()
            .any(|bits| self.value_of(f, Demand::Analytic, bits).is_some())
    }

    /// As [`Point::sign_of`], but it gives up at a corner unless the point is rational. A sign
    /// other than 0 holds all over the bracket.
    pub(super) fn analytic_sign(&self, f: &Expression) -> Option<Sign> {
        for bits in [0, 12, DOUBLE_BITS, 120, DOUBT_BITS] {
            if let Some(x) = self.known_rational() {
                return sign_at(f, &x);
            }
            if self
                .definition()
                .is_some_and(|definition| definition.function == *f)
            {
                return Some(Sign::Zero);
            }
            let sign = self
                .value_of(f, Demand::Defined, bits)
                .and_then(|value| value.sign());
            if sign.is_some() {
                return sign;
            }
            if bits == DOUBLE_BITS && self.is_zero_of(f) {
                return Some(Sign::Zero);
            }
        }
        None
    }

    /// True only with a proof, which needs `f` to be analytic here.
    pub(super) fn is_zero_of(&self, f: &Expression) -> bool {
        self.enclosure(DOUBLE_BITS);
        if !self.is_analytic(f) {
            return false;
        }
        let sample = self.bracket().midpoint();
        let Some(written) = f.written_near(Some(&sample)) else {
            return false;
        };
        let is_zero_at = |x: Expr| Normaliser::new(None).proves_zero(&written.substituted(&x));
        self.exact().is_some_and(is_zero_at) || self.shares_factor(&written, &sample) == Some(true)
    }

    /// Whether the factor of the definition that vanishes here divides `written` too.
    fn shares_factor(&self, written: &Expr, sample: &Rat) -> Option<bool> {
        let normaliser = Normaliser::new(Some(sample));
        let form = normaliser.form(written)?;
        if normaliser.is_zero(&form) {
            return Some(true);
        }
        let own = normaliser.form(&self.definition()?.function.written_near(Some(sample))?)?;
        let rest = Expression::new(own.cofactor(&form)?.to_expr());
        Some(
            !self
                .value_of(&rest, Demand::Defined, DOUBLE_BITS)?
                .holds_zero(),
        )
    }

    /// The expression with its exact value for each argument that is at the edge of its domain.
    fn resolved(&self, expr: &Expr) -> Expr {
        let edge = |u: &Expr, edges: &[i64]| {
            let is_reached = |edge: &&i64| {
                let gap = Expression::new(u.clone() - Expr::int(**edge));
                self.analytic_sign(&gap) == Some(Sign::Zero)
            };
            edges
                .iter()
                .find(is_reached)
                .map_or_else(|| u.clone(), |&edge| Expr::int(edge))
        };
        let expr = expr.map(&mut |part| self.resolved(part));
        match expr.node() {
            _ if expr.is_constant() => expr,
            Node::Power(base, exponent) if exponent.as_number().is_none_or(|c| !c.is_integer()) => {
                edge(base, &[0]).pow(exponent)
            }
            Node::Call(Call::Abs, u) => edge(u, &[0]).call(Call::Abs),
            Node::Call(call @ (Call::Asin | Call::Acos | Call::Acosh), u) => {
                edge(u, &[1, -1]).call(*call)
            }
            _ => expr,
        }
    }

    /// The order of the first derivative from `from` on that is not 0 here, or `to` if there is
    /// none before it. `None` if a sign is undecided.
    pub fn order_of(&self, f: &Expression, from: usize, to: usize) -> Option<usize> {
        for order in from..to {
            if !self.analytic_sign(&f.derived(order))?.is_zero() {
                return Some(order);
            }
        }
        Some(to)
    }
}
