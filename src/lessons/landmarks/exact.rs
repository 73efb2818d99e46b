//! Exact decisions about a landmark. Its place `x` is rounded, so none may rest on that.

use std::cmp::Ordering;

use super::{Landmark, Source};
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::function::{Expr, Expression, Function};
use crate::search::Point;
use crate::subject::Subject;

/// Whether the one root of `f` in some interval lies in `part` of it, and is a root of `g` too.
fn share_root(f: &Poly, g: &Poly, part: &Interval) -> bool {
    if part.is_point() {
        return g.sign_at(&part.lo).is_zero() && f.sign_at(&part.lo).is_zero();
    }
    // The common divisor has no other root in the interval, and changes sign at this one.
    let common = f.gcd(g).square_free();
    common.sign_at(&part.lo) != common.sign_at(&part.hi)
}

impl Landmark {
    /// Whether this very number is also one of `others`, which ascend.
    pub fn is_among(&self, others: &[Landmark]) -> bool {
        let own = &self.interval;
        let near = others[others.partition_point(|other| other.interval.hi < own.lo)..].iter();
        near.take_while(|other| other.interval.lo <= own.hi)
            .any(|other| self.is(other))
    }

    /// Whether the two are proved to be the same number. Among roots of rational polynomials that
    /// is always decided.
    pub fn is(&self, other: &Landmark) -> bool {
        let Some(common) = self.interval.intersection(&other.interval) else {
            return false;
        };
        match (&self.source, &other.source) {
            (Source::Polynomial(_, f), Source::Polynomial(_, g)) => share_root(f, g, &common),
            _ => self.point().compare(&other.point()) == Some(Ordering::Equal),
        }
    }

    /// The order of the two roots. Among roots of rational polynomials it is exact. Others count as
    /// equal if they agree to the limit of precision.
    pub fn compare(&self, other: &Landmark) -> Ordering {
        let (Source::Polynomial(own, _), Source::Polynomial(theirs, _)) =
            (&self.source, &other.source)
        else {
            return self
                .point()
                .compare(&other.point())
                .unwrap_or(Ordering::Equal);
        };
        if self.is(other) {
            return Ordering::Equal;
        }
        let (mut own, mut theirs, mut bits) = (own.clone(), theirs.clone(), 64);
        while own.interval().intersection(theirs.interval()).is_some() {
            own.approximation(bits);
            theirs.approximation(bits);
            bits *= 2;
        }
        own.interval().lo.cmp(&theirs.interval().lo)
    }

    /// The value of `g` at this root of a rational polynomial. It is 0 only if that is so, has the
    /// true sign, and is right to a millionth of its size. `g.eval(&self.x)` promises none of this.
    pub fn value_of(&self, g: &Poly) -> Rat {
        let Source::Polynomial(root, f) = &self.source else {
            panic!("only the root of a rational polynomial gives exact values");
        };
        let (mut root, mut bits) = (root.clone(), 64);
        let mut may_vanish = true;
        loop {
            let values = g.range(root.interval());
            if values.width() * 1_000_000 <= values.magnitude() {
                return values.midpoint();
            }
            if std::mem::take(&mut may_vanish) && share_root(f, g, &self.interval) {
                return Rat::zero();
            }
            root.approximation(bits);
            bits *= 2;
        }
    }

    /// The sign of `g` at the root itself. At the root of a rational polynomial it is exact. At any
    /// other, a value that agrees with 0 to the limit of precision counts as 0.
    pub fn sign_of(&self, g: &Poly) -> Sign {
        match &self.source {
            Source::Polynomial(..) => self.value_of(g).sign(),
            Source::Found(point) => {
                Subject::Functions.require();
                point.sign_of(&Expr::polynomial(g)).unwrap_or(Sign::Zero)
            }
        }
    }

    /// The sign of `f`, whose root this is, just to the right of it. `None` if it is undecided.
    pub fn sign_after(&self, f: &Function) -> Option<Sign> {
        let Some(x) = self.interval.exact() else {
            return f.sign_at(&self.interval.hi).filter(|sign| !sign.is_zero());
        };
        f.derivatives(self.order?).pop()?.sign_at(x)
    }

    /// The root in the form that the solver of other equations can compare.
    fn point(&self) -> Point {
        Subject::Functions.require();
        match (&self.source, self.interval.exact()) {
            (Source::Found(point), _) => point.clone(),
            (_, Some(x)) => Point::rational(x.clone()),
            (Source::Polynomial(_, f), None) => {
                let simple = f.square_free();
                let function = Expression::new(Expr::polynomial(&simple));
                Point::root_of(
                    function,
                    self.interval.clone(),
                    simple.sign_at(&self.interval.hi),
                )
            }
        }
    }
}
