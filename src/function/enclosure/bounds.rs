//! Intervals with floating-point ends, and their arithmetic.

use super::float::Toward::{Down, Up};
use super::{Big, Float};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::work;

/// An end beyond 2 to this power is not written out as a rational.
const MAX_RATIONAL_TOP: i64 = 1 << 18;

/// The real numbers from `lo` to `hi`. An infinite end is not a member, so `lo` is never plus
/// infinity and `hi` never minus infinity. The result of an operation holds every possible value.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds<F> {
    pub lo: F,
    pub hi: F,
}

fn lesser<F: Float>(a: F, b: F) -> F {
    if a <= b { a } else { b }
}

fn greater<F: Float>(a: F, b: F) -> F {
    if a >= b { a } else { b }
}

impl<F> From<[F; 2]> for Bounds<F> {
    fn from([lo, hi]: [F; 2]) -> Bounds<F> {
        Bounds { lo, hi }
    }
}

impl<F: Float> Bounds<F> {
    pub fn between(lo: f64, hi: f64) -> Self {
        [F::from_f64(lo), F::from_f64(hi)].into()
    }

    pub fn exactly(x: f64) -> Self {
        Self::between(x, x)
    }

    pub fn point(x: &F) -> Self {
        [x.clone(), x.clone()].into()
    }

    pub fn everything() -> Self {
        Self::between(f64::NEG_INFINITY, f64::INFINITY)
    }

    pub fn around(x: &Interval, bits: usize) -> Self {
        let bits = F::precision(bits);
        [(&x.lo, Down), (&x.hi, Up)]
            .map(|(end, toward)| F::from_big(&Big::from_rat(end, bits, toward), toward))
            .into()
    }

    pub fn rational(x: &Rat, bits: usize) -> Self {
        Self::around(&Interval::point(x.clone()), bits)
    }

    pub fn converted<G: Float>(&self) -> Bounds<G> {
        // To or from doubles, the way through a long number would only take time.
        if F::precision(0) == 53 || G::precision(0) == 53 {
            return Bounds::between(self.lo.to_double(Down), self.hi.to_double(Up));
        }
        [
            G::from_big(&self.lo.to_big(), Down),
            G::from_big(&self.hi.to_big(), Up),
        ]
        .into()
    }

    /// `None` if an end is too large to write out. An end that is too small is moved outward.
    pub fn to_interval(&self) -> Option<Interval> {
        let end = |end: &F, outward: Sign| match end.top() {
            top if top > MAX_RATIONAL_TOP => None,
            top if top >= -MAX_RATIONAL_TOP => Some(end.to_big().to_rat()),
            _ if end.sign() == outward => Some(Rat::dyadic(
                if outward == Sign::Plus { 1 } else { -1 }.into(),
                -MAX_RATIONAL_TOP,
            )),
            _ => Some(Rat::zero()),
        };
        Some(Interval {
            lo: end(&self.lo, Sign::Minus)?,
            hi: end(&self.hi, Sign::Plus)?,
        })
    }

    /// The sign that every member has, if there is one.
    pub fn sign(&self) -> Option<Sign> {
        Some(self.lo.sign()).filter(|&sign| sign == self.hi.sign())
    }

    pub fn holds_zero(&self) -> bool {
        self.lo.sign() != Sign::Plus && self.hi.sign() != Sign::Minus
    }

    pub fn is_zero(&self) -> bool {
        self.sign() == Some(Sign::Zero)
    }

    pub fn is_finite(&self) -> bool {
        self.lo.is_finite() && self.hi.is_finite()
    }

    /// Every member is smaller in size than 2 to this power.
    pub fn top(&self) -> i64 {
        self.lo.top().max(self.hi.top())
    }

    /// At least the true width.
    pub fn width(&self) -> F {
        self.hi.add(&self.lo.neg(), 32, Up)
    }

    /// About the number of leading bits that the members share.
    pub fn accuracy(&self) -> i64 {
        if self.is_zero() {
            return Big::BEYOND;
        }
        self.top() - self.width().top()
    }

    /// A member near the middle of a finite interval.
    pub fn middle(&self, bits: usize) -> F {
        let half = |end: &F| end.mul(&F::from_f64(0.5), bits, Down);
        let middle = half(&self.lo).add(&half(&self.hi), bits, Down);
        greater(middle, self.lo.clone())
    }

    pub fn hull(&self, other: &Self) -> Self {
        Bounds {
            lo: lesser(self.lo.clone(), other.lo.clone()),
            hi: greater(self.hi.clone(), other.hi.clone()),
        }
    }

    pub fn meet(&self, other: &Self) -> Option<Self> {
        let lo = greater(self.lo.clone(), other.lo.clone());
        let hi = lesser(self.hi.clone(), other.hi.clone());
        (lo <= hi).then_some(Bounds { lo, hi })
    }

    /// The common part of two enclosures of the same thing.
    pub fn tightened(&self, other: &Self) -> Self {
        self.meet(other).expect("enclosures of one value meet")
    }

    pub fn neg(&self) -> Self {
        [self.hi.neg(), self.lo.neg()].into()
    }

    pub fn abs(&self) -> Self {
        match (self.lo.sign(), self.hi.sign()) {
            (Sign::Minus, Sign::Plus) => {
                [F::from_f64(0.0), greater(self.lo.neg(), self.hi.clone())].into()
            }
            (Sign::Minus, _) => self.neg(),
            _ => self.clone(),
        }
    }

    pub fn add(&self, other: &Self, bits: usize) -> Self {
        Bounds {
            lo: self.lo.add(&other.lo, bits, Down),
            hi: self.hi.add(&other.hi, bits, Up),
        }
    }

    pub fn sub(&self, other: &Self, bits: usize) -> Self {
        self.add(&other.neg(), bits)
    }

    pub fn plus(&self, x: f64, bits: usize) -> Self {
        self.add(&Self::exactly(x), bits)
    }

    pub fn mul(&self, other: &Self, bits: usize) -> Self {
        work::charge(1);
        let (a, b, c, d) = (&self.lo, &self.hi, &other.lo, &other.hi);
        let below = |x: &F, y: &F| x.mul(y, bits, Down);
        let above = |x: &F, y: &F| x.mul(y, bits, Up);
        match [
            a.is_negative(),
            b.is_negative(),
            c.is_negative(),
            d.is_negative(),
        ] {
            [false, _, false, _] => [below(a, c), above(b, d)],
            [false, _, _, true] => [below(b, c), above(a, d)],
            [false, ..] => [below(b, c), above(b, d)],
            [_, true, false, _] => [below(a, d), above(b, c)],
            [_, true, _, true] => [below(b, d), above(a, c)],
            [_, true, ..] => [below(a, d), above(a, c)],
            [_, _, false, _] => [below(a, d), above(b, d)],
            [.., true] => [below(b, c), above(a, c)],
            _ => [
                lesser(below(a, d), below(b, c)),
                greater(above(a, c), above(b, d)),
            ],
        }
        .into()
    }

    pub fn times(&self, x: f64, bits: usize) -> Self {
        match x {
            1.0 => self.clone(),
            _ => self.mul(&Self::exactly(x), bits),
        }
    }

    /// Holds the inverse of every member other than 0.
    pub fn recip(&self, bits: usize) -> Self {
        match (self.lo.sign(), self.hi.sign()) {
            (Sign::Minus, Sign::Plus) | (Sign::Zero, Sign::Zero) => Self::everything(),
            (Sign::Minus, _) => self.neg().recip(bits).neg(),
            _ => [self.hi.recip(bits, Down), self.lo.recip(bits, Up)].into(),
        }
    }

    pub fn div(&self, other: &Self, bits: usize) -> Self {
        self.mul(&other.recip(bits), bits)
    }

    pub fn over(&self, n: usize, bits: usize) -> Self {
        match n {
            1 => self.clone(),
            _ => self.div(&Self::exactly(n as f64), bits),
        }
    }

    pub fn powi(&self, n: u64, bits: usize) -> Self {
        if n == 0 {
            return Self::exactly(1.0);
        }
        if n % 2 == 1 && self.lo.sign().opposes(self.hi.sign()) {
            let reach = |end: F| Self::from([F::from_f64(0.0), end]).powi(n, bits).hi;
            return [reach(self.lo.neg()).neg(), reach(self.hi.clone())].into();
        }
        let size = self.abs();
        let mut power = size.clone();
        for bit in (0..n.ilog2()).rev() {
            power = power.mul(&power, bits);
            if n >> bit & 1 == 1 {
                power = power.mul(&size, bits);
            }
        }
        if n % 2 == 1 && self.lo.sign() == Sign::Minus {
            power.neg()
        } else {
            power
        }
    }

    /// Negative members count as 0.
    pub fn sqrt(&self, bits: usize) -> Self {
        let root = |end: &F, toward| greater(end.clone(), F::from_f64(0.0)).sqrt(bits, toward);
        [root(&self.lo, Down), root(&self.hi, Up)].into()
    }
}
