//! When a run of values may be said to have settled on a root, or to have run away.

use crate::algebra::{Interval, Rat, Sign};
use crate::function::Function;
use crate::methods::cauchy::Bounds;

/// Settled values are this many times nearer to their root than any other root is.
const ALONE: i64 = 10_000;
/// Values have run away when they are this many powers of ten beyond their start and the roots.
const FAR: i64 = 9;
/// One leap by this many powers of ten is as good as running away.
const LEAP: i64 = 60;
/// A value of more bits is too large or too small to compute with, as e^-1000000 is.
const MOST_BITS: usize = 50_000;
/// No interval is made narrower than a unit in this significant digit.
const FINEST: i64 = super::MOST_DIGITS as i64;

pub struct Verdicts<'a> {
    f: &'a Function,
    slope: Function,
    /// Values that agree to this many digits are tested for a root nearby.
    digits: i64,
    /// If 0 is a root, values below this size may have settled on it.
    tiny: Option<Rat>,
    far: Rat,
}

/// Whether `next` is so far beyond `x` that nothing is gained by evaluating a function there.
pub fn is_leap(x: &Rat, next: &Interval) -> bool {
    next.magnitude() > x.abs().max(Rat::one()) * Rat::pow10(LEAP)
}

/// As [`Function::value`], but `None` too for an enclosure that is too long to compute with.
pub fn workable(f: &Function, x: &Rat, bits: usize) -> Option<Interval> {
    f.value(x, bits)
        .filter(|value| f.as_polynomial().is_some() || value.lo.bits() <= MOST_BITS)
}

/// `near` made so many times as wide.
pub(super) fn widened(near: &Interval, times: i64) -> Interval {
    Interval::around(&near.midpoint(), &(near.width() * times / 2))
}

/// Whether `slope` keeps its sign far beyond `near`, so that no second root is anywhere near.
pub(super) fn is_steady(slope: &Function, near: &Interval) -> bool {
    slope.sign_on(&widened(near, ALONE)).is_some()
}

impl<'a> Verdicts<'a> {
    /// `f` changes sign at the roots that are to be recognised.
    pub fn new(f: &'a Function, start: &Rat, digits: i64) -> Verdicts<'a> {
        let (mut reach, mut tiny) = (start.abs().max(Rat::one()), Rat::pow10(-digits));
        if let Some(f) = f.as_polynomial() {
            reach = reach.max(Bounds::of(f).closed().magnitude());
            let least = f
                .numer()
                .without_zero_roots()
                .1
                .reversed()
                .root_bound_bits();
            tiny = Rat::pow10(-(least as i64) / 3 - 1 - digits);
        }
        Verdicts {
            slope: f.derivative(),
            tiny: (f.sign_at(&Rat::zero()) == Some(Sign::Zero)).then_some(tiny),
            far: reach * Rat::pow10(FAR),
            digits,
            f,
        }
    }

    pub fn is_root(&self, x: &Rat) -> bool {
        self.f.sign_at(x) == Some(Sign::Zero)
    }

    /// Far beyond the start, and beyond every root of a polynomial.
    pub fn is_far(&self, x: &Rat) -> bool {
        x.abs() > self.far
    }

    /// One long leap proves nothing where there may be roots at any distance, so this asks for two.
    pub fn runs_away(&self, values: &[Rat]) -> bool {
        matches!(values, [.., a, b, c] if self.is_far(c) && a.abs() < b.abs() && b.abs() < c.abs())
    }

    /// Whether `near` holds a root, far from any other.
    pub fn holds_one_root(&self, near: &Interval) -> bool {
        let signs = self.f.sign_at(&near.lo).zip(self.f.sign_at(&near.hi));
        signs.is_some_and(|(left, right)| left * right != Sign::Plus)
            && is_steady(&self.slope, near)
    }

    /// A narrow interval that holds the last two values and passes `test`, if they are closing in.
    pub fn root_nearby(
        &self,
        values: &[Rat],
        next: &Rat,
        test: &dyn Fn(&Interval) -> bool,
    ) -> Option<Interval> {
        if self.is_root(next) {
            return Some(next.into());
        }
        let x = values.last()?;
        let moved = (next - x).abs();
        let before = values.len().checked_sub(2).map(|k| (x - &values[k]).abs());
        if next != x && Some(&moved) >= before.as_ref() {
            return None;
        }
        // Values that tend to 0 never agree in their digits.
        let (centre, radius) = match self.tiny.as_ref().filter(|tiny| next.abs() < **tiny) {
            Some(tiny) => (Rat::zero(), tiny.clone()),
            None => (
                next.clone(),
                Rat::pow10(next.decimal_exponent() + 1 - self.digits),
            ),
        };
        let usual = Interval::around(&centre, &radius);
        if !usual.contains(x) {
            return None;
        }
        // Beside another root, agreeing in a few digits says nothing. The moves set the scale then.
        let unit = Rat::pow10(next.decimal_exponent() + 1 - FINEST);
        let tight = Rat::pow10(moved.max(unit).decimal_exponent() + 3);
        let tight = (tight < radius).then(|| Interval::around(next, &tight));
        [usual].into_iter().chain(tight).find(test)
    }
}
