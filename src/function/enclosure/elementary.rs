//! The elementary functions of an interval. Each result holds the value at every member that lies
//! in the function's domain.

use super::float::Basic;
use super::{Bounds, Float};
use crate::algebra::{Rat, Sign};
use crate::function::Call;

/// An infinite end is stood in for by all numbers beyond this one.
const FAR: f64 = 1e150;

impl<F: Float> Bounds<F> {
    pub fn pi(bits: usize) -> Self {
        F::pi(bits).into()
    }

    /// Whether the interval is a point blurred by rounding. One call of the library and a bound on
    /// the slope then do as well as a call at each end.
    fn is_thin(&self, bits: usize) -> bool {
        if self.lo == self.hi {
            return true;
        }
        let blur = F::precision(bits) as i64 - 8;
        self.is_finite() && self.accuracy() >= blur && self.width().top() < -8
    }

    /// From 0 to the width.
    fn offsets(&self) -> Self {
        [F::from_f64(0.0), self.width()].into()
    }

    fn basic_at(x: &F, function: Basic, bits: usize) -> Self {
        let infinity = f64::INFINITY;
        match (function, x.sign(), x.is_finite()) {
            (Basic::Exp, Sign::Zero, _) => Self::exactly(1.0),
            (Basic::Exp, Sign::Minus, false) | (Basic::Atan, Sign::Zero, _) => Self::exactly(0.0),
            (Basic::Exp | Basic::Ln, Sign::Plus, false) => Self::between(FAR, infinity),
            (Basic::Ln, Sign::Zero | Sign::Minus, _) => Self::between(-infinity, -FAR),
            (Basic::Ln, ..) if *x == F::from_f64(1.0) => Self::exactly(0.0),
            (Basic::Atan, Sign::Plus, false) => Self::pi(bits).times(0.5, bits),
            (Basic::Atan, _, false) => Self::pi(bits).times(-0.5, bits),
            _ => x.basic(function, bits).into(),
        }
    }

    fn basic(&self, function: Basic, bits: usize) -> Self {
        let first = Self::basic_at(&self.lo, function, bits);
        if self.lo == self.hi {
            return first;
        }
        if !self.is_thin(bits) || self.holds_zero() {
            return [first.lo, Self::basic_at(&self.hi, function, bits).hi].into();
        }
        let slope = match function {
            Basic::Exp => first.times(2.0, bits),
            Basic::Ln => self.abs().recip(bits),
            Basic::Atan => self.powi(2, bits).plus(1.0, bits).recip(bits),
        };
        first.add(&slope.mul(&self.offsets(), bits), bits)
    }

    pub fn exp(&self, bits: usize) -> Self {
        let positive = Self::between(0.0, f64::INFINITY);
        self.basic(Basic::Exp, bits).tightened(&positive)
    }

    pub fn ln(&self, bits: usize) -> Self {
        self.basic(Basic::Ln, bits)
    }

    fn sin_cos_at(x: &F, bits: usize) -> [Self; 2] {
        if x.sign().is_zero() {
            return [Self::exactly(0.0), Self::exactly(1.0)];
        }
        let (whole, [sin, cos]) = (Self::between(-1.0, 1.0), x.sin_cos(bits));
        [whole.tightened(&sin.into()), whole.tightened(&cos.into())]
    }

    pub fn sin_cos(&self, bits: usize) -> [Self; 2] {
        if self.lo == self.hi {
            return Self::sin_cos_at(&self.lo, bits);
        }
        let whole = Self::between(-1.0, 1.0);
        let width = self.width();
        if width > F::from_f64(6.3) {
            return [whole.clone(), whole];
        }
        if width > F::from_f64(3.0) {
            let middle = self.middle(bits);
            if middle == self.lo || middle == self.hi {
                return [whole.clone(), whole];
            }
            let [sin, cos] = Self::from([self.lo.clone(), middle.clone()]).sin_cos(bits);
            let rest = Self::from([middle, self.hi.clone()]).sin_cos(bits);
            return [sin.hull(&rest[0]), cos.hull(&rest[1])];
        }
        let [sin, cos] = Self::sin_cos_at(&self.lo, bits);
        if self.is_thin(bits) {
            let drift = whole.mul(&self.offsets(), bits);
            return [sin, cos].map(|value| whole.tightened(&value.add(&drift, bits)));
        }
        // Over less than π the slope changes sign at most once, and only then is there an extreme.
        let swept = |ends: [&Self; 2], slopes: [&Self; 2]| {
            let mut all = ends[0].hull(ends[1]);
            let may_rise = |slope: &Self| slope.hi.sign() == Sign::Plus;
            if may_rise(slopes[0]) && slopes[1].lo.is_negative() {
                all.hi = F::from_f64(1.0);
            }
            if slopes[0].lo.is_negative() && may_rise(slopes[1]) {
                all.lo = F::from_f64(-1.0);
            }
            all
        };
        let [last_sin, last_cos] = Self::sin_cos_at(&self.hi, bits);
        [
            swept([&sin, &last_sin], [&cos, &last_cos]),
            swept([&cos, &last_cos], [&sin.neg(), &last_sin.neg()]),
        ]
    }

    /// A rising function, from a formula that need be tight only at a point.
    fn rising(&self, bits: usize, formula: &dyn Fn(&Self) -> Self) -> Self {
        if self.is_thin(bits) {
            return formula(self);
        }
        let at = |end: &F| match (end.is_finite(), end.sign()) {
            (true, _) => formula(&Self::point(end)),
            (_, Sign::Plus) => formula(&Self::between(FAR, f64::INFINITY)),
            _ => formula(&Self::between(f64::NEG_INFINITY, -FAR)),
        };
        [at(&self.lo).lo, at(&self.hi).hi].into()
    }

    /// An odd rising function, from its formula for arguments that are not negative.
    fn odd(&self, bits: usize, formula: &dyn Fn(&Self) -> Self) -> Self {
        self.rising(bits, &|x| match x.lo.sign() {
            Sign::Minus => formula(&x.neg()).neg(),
            _ => formula(x),
        })
    }

    /// `1 - x²`, without the loss near 1.
    fn cosquare(&self, bits: usize) -> Self {
        self.plus(1.0, bits).mul(&self.neg().plus(1.0, bits), bits)
    }

    /// It is infinite if the interval may hold a pole.
    fn tan(&self, bits: usize) -> Self {
        if self.is_thin(bits) || self.width() > F::from_f64(3.0) {
            let [sin, cos] = self.sin_cos(bits);
            return sin.div(&cos, bits);
        }
        // Over less than π the cosine has no zero, unless its signs at the ends differ.
        let [sin, cos] = Self::sin_cos_at(&self.lo, bits);
        let [last_sin, last_cos] = Self::sin_cos_at(&self.hi, bits);
        if cos.holds_zero() || cos.sign() != last_cos.sign() {
            return Self::everything();
        }
        [sin.div(&cos, bits).lo, last_sin.div(&last_cos, bits).hi].into()
    }

    pub fn call(&self, call: Call, bits: usize) -> Self {
        let half_sum = |x: &Self, sign: f64| {
            let grown = x.exp(bits);
            let sum = grown.add(&grown.recip(bits).times(sign, bits), bits);
            sum.times(0.5, bits)
        };
        let arcsine = |x: &Self| {
            let half = x.div(&x.cosquare(bits).sqrt(bits).plus(1.0, bits), bits);
            half.basic(Basic::Atan, bits).times(2.0, bits)
        };
        let log_sum = |x: &Self, square: Self| x.add(&square.sqrt(bits), bits).ln(bits);
        match call {
            Call::Abs => self.abs(),
            Call::Exp => self.exp(bits),
            Call::Ln => self.ln(bits),
            Call::Sin => self.sin_cos(bits)[0].clone(),
            Call::Cos => self.sin_cos(bits)[1].clone(),
            Call::Tan => self.tan(bits),
            Call::Asin => self.odd(bits, &arcsine),
            Call::Acos => self.neg().rising(bits, &|x| {
                let ratio = x.plus(1.0, bits).div(&x.neg().plus(1.0, bits), bits);
                let half = match ratio.is_finite() {
                    true => ratio.sqrt(bits).basic(Basic::Atan, bits),
                    false => Self::pi(bits)
                        .times(0.25, bits)
                        .add(&arcsine(x).times(0.5, bits), bits),
                };
                half.times(2.0, bits)
            }),
            Call::Atan => self.basic(Basic::Atan, bits),
            Call::Sinh => self.odd(bits, &|x| half_sum(x, -1.0)),
            Call::Cosh => self.abs().rising(bits, &|x| half_sum(x, 1.0)),
            Call::Tanh => self.odd(bits, &|x| {
                let shortfall = x.times(2.0, bits).exp(bits).plus(1.0, bits).recip(bits);
                shortfall.times(-2.0, bits).plus(1.0, bits)
            }),
            Call::Asinh => self.odd(bits, &|x| log_sum(x, x.powi(2, bits).plus(1.0, bits))),
            Call::Acosh => self.rising(bits, &|x| log_sum(x, x.cosquare(bits).neg())),
            Call::Atanh => self.odd(bits, &|x| {
                let logs = [x.clone(), x.neg()].map(|y| y.plus(1.0, bits).ln(bits));
                logs[0].sub(&logs[1], bits).times(0.5, bits)
            }),
            Call::Bessel(order) => self
                .bessels(order as usize..=order as usize, bits)
                .remove(0),
        }
    }

    /// A rational power. With an odd denominator it is the real root, also of negative members.
    pub fn power(&self, exponent: &Rat, bits: usize) -> Self {
        if exponent.is_negative() {
            return self.power(&-exponent, bits).recip(bits);
        }
        let whole = u64::try_from(exponent.numer()).ok();
        match (whole, u8::try_from(exponent.denom())) {
            (Some(n), Ok(1)) => return self.powi(n, bits),
            (Some(n), Ok(2)) => return self.sqrt(bits).powi(n, bits),
            _ => {}
        }
        let factor = Self::rational(exponent, bits);
        let of_size = |x: &Self| match x.is_zero() {
            true => x.clone(),
            false => x.ln(bits).mul(&factor, bits).exp(bits),
        };
        if exponent.numer().trailing_zeros() == Some(0) {
            self.odd(bits, &of_size)
        } else {
            of_size(&self.abs())
        }
    }
}
