//! Real functions of one unknown: what the methods and the figures are written on.
//!
//! A kind of function implements [`RealFunction`], which asks only for its derivative and for
//! enclosures of its Taylor series. [`Function`] holds any of them as plain data, so that it can
//! stand in a trace or travel in a scene.

mod calculus;
mod constant;
pub mod enclosure;
#[cfg(test)]
pub mod exponential;
mod expr;
mod expression;
pub mod form;
pub mod irrational;
mod polynomial;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod text;
pub mod work;

pub use expr::{Call, Expr, Node};
pub use expression::{Expression, short_fraction};

use std::ops::Deref;
use std::rc::Rc;

use serde::{Deserialize, Serialize, Serializer};

use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::subject::Subject;
use enclosure::Bounds;

/// The working precision at which a sign or a value is first tried.
pub const FIRST_BITS: usize = 64;
/// A sign that is still open this many bits beyond the length of its point is called undecided.
pub const MOST_BITS: usize = 4_096;

pub trait RealFunction {
    fn derivative(&self) -> Function;

    /// Enclosures of f⁽ᵏ⁾/k! for each k below `terms`, each of which holds all over `x`. They
    /// shrink to points as `x` does and `bits` grows. `None` means that f may be undefined or not
    /// analytic somewhere in `x`; a narrower interval or more bits may still succeed.
    fn taylor(&self, x: &Interval, terms: usize, bits: usize) -> Option<Vec<Interval>>;

    /// The sign at `x`, or `None` if it is undecided or f is undefined there. A zero is proved.
    fn sign_at(&self, x: &Rat) -> Option<Sign> {
        let point = Interval::point(x.clone());
        precisions(x).find_map(|bits| sign_of(&self.range(&point, bits)?))
    }

    /// An interval that holds every value taken on `x`.
    fn range(&self, x: &Interval, bits: usize) -> Option<Interval> {
        self.taylor(x, 1, bits)?.pop()
    }

    /// As [`RealFunction::range`], in doubles, and quick where the kind of function allows. The
    /// ends may be infinite. An answer proves that f is continuous on `x`.
    fn float_range(&self, x: [f64; 2]) -> Option<[f64; 2]> {
        Subject::Functions.require();
        let x = Bounds::from(x).to_interval()?;
        let range = Bounds::around(&self.range(&x, FIRST_BITS)?, FIRST_BITS);
        Some([range.lo, range.hi])
    }

    /// The degree of a polynomial, whatever its coefficients. Other functions have none.
    fn degree(&self) -> Option<usize> {
        None
    }

    /// The function in plain text, for a trace.
    fn describe(&self) -> String;
}

/// Any real function. It is cheap to clone, and has the methods of [`RealFunction`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(remote = "Self")]
pub enum Function {
    /// With rational coefficients, so that every value and sign is exact.
    Polynomial(Rc<Poly>),
    Expression(Rc<Expression>),
    /// A polynomial with exact real coefficients that are not all rational.
    Irrational(Rc<irrational::IrrationalFunction>),
    #[cfg(test)]
    Exponential(Rc<exponential::Exponential>),
}

impl Deref for Function {
    type Target = dyn RealFunction;

    fn deref(&self) -> &Self::Target {
        match self {
            Function::Polynomial(f) => f.as_ref(),
            Function::Expression(f) => {
                Subject::Functions.require();
                f.as_ref()
            }
            Function::Irrational(f) => {
                Subject::Functions.require();
                f.as_ref()
            }
            #[cfg(test)]
            Function::Exponential(f) => f.as_ref(),
        }
    }
}

impl Function {
    /// The way to an exact, fast path.
    pub fn as_polynomial(&self) -> Option<&Poly> {
        if let Function::Polynomial(f) = self {
            return Some(f);
        }
        None
    }

    /// The way to the search for roots.
    pub fn as_expression(&self) -> Option<&Expression> {
        match self {
            Function::Expression(f) => Some(f),
            Function::Irrational(f) => Some(&f.expression),
            _ => None,
        }
    }

    /// The way to the exact algebra of a polynomial with irrational coefficients.
    pub fn as_irrational(&self) -> Option<&irrational::IrrationalPoly> {
        match self {
            Function::Irrational(f) => f.exact(),
            _ => None,
        }
    }

    /// f, f′, f″ and so on, up to the derivative of this order.
    pub fn derivatives(&self, order: usize) -> Vec<Function> {
        let mut all = vec![self.clone()];
        for k in 0..order {
            all.push(all[k].derivative());
        }
        all
    }

    /// An enclosure of f(x) that has one sign and agrees with the value to about `bits` significant
    /// bits. It is a point where the value is known exactly, as it always is for a polynomial.
    /// `None` where [`RealFunction::sign_at`] is.
    pub fn value(&self, x: &Rat, bits: usize) -> Option<Interval> {
        if let Some(f) = self.as_polynomial() {
            return Some(Interval::point(f.eval(x)));
        }
        let (point, share) = (Interval::point(x.clone()), Rat::int(2).pow(-(bits as i64)));
        let mut values = precisions(x).map(|more| {
            let value = self.range(&point, bits + more)?;
            let is_fine = sign_of(&value).is_some() && value.width() <= value.magnitude() * &share;
            is_fine.then_some(value)
        });
        // The first try nearly always serves. Only where it fails can the value be 0, or missing.
        values.next()?.or_else(|| match self.sign_at(x)? {
            Sign::Zero => Some(Interval::point(Rat::zero())),
            _ => values.flatten().next(),
        })
    }

    /// The sign all over the closed interval, if an enclosure proves that there is one. `None`
    /// proves nothing: a narrower interval may succeed.
    pub fn sign_on(&self, x: &Interval) -> Option<Sign> {
        let bits = FIRST_BITS + x.lo.bits().max(x.hi.bits());
        sign_of(&self.range(x, bits)?).filter(|sign| !sign.is_zero())
    }
}

/// The sign of every number in an enclosure, if they all have the same.
pub fn sign_of(enclosure: &Interval) -> Option<Sign> {
    let sign = enclosure.lo.sign();
    (sign == enclosure.hi.sign()).then_some(sign)
}

/// The working precisions to try at `x`, in order. A long point lies close to something, so it
/// starts higher.
pub fn precisions(x: &Rat) -> impl Iterator<Item = usize> + use<> {
    let length = x.bits();
    std::iter::successors(Some(FIRST_BITS + length), move |&bits| {
        (bits < MOST_BITS + 2 * length).then_some(2 * bits)
    })
}

impl From<Poly> for Function {
    fn from(f: Poly) -> Function {
        Function::Polynomial(Rc::new(f))
    }
}

impl From<&Poly> for Function {
    fn from(f: &Poly) -> Function {
        f.clone().into()
    }
}

impl From<&Function> for Function {
    fn from(f: &Function) -> Function {
        f.clone()
    }
}

/// In JSON a polynomial is its list of coefficients, and any other function its text.
impl Serialize for Function {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return Function::serialize(self, serializer);
        }
        match self.as_polynomial() {
            Some(f) => f.serialize(serializer),
            None => serializer.serialize_str(&self.describe()),
        }
    }
}

/// Reads the binary form only.
impl<'de> Deserialize<'de> for Function {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Function, D::Error> {
        Function::deserialize(deserializer)
    }
}
