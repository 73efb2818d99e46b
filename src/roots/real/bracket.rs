//! Abbott's quadratic interval refinement, on approximate values.
//!
//! The chord predicts which of many equal parts holds the root. If the signs agree, the number of
//! parts is squared; if not, it falls to its square root, and at worst this is bisection.

use std::rc::Rc;

use dashu_int::ops::Abs;

use crate::algebra::{Decimal, Int, Interval};
use crate::roots::dyadic::{Dyadic, shift};
use crate::roots::evaluate::{SignedValue, Terms};
use crate::roots::log2_above;

/// From this many bits on, the cost of a step is that of its long products. It then evaluates f
/// only once, and takes the other values from the tangent and the chord where their bounds allow.
const LONG_GAIN: i64 = 512;

#[derive(Debug)]
struct End {
    x: Dyadic,
    value: SignedValue,
}

/// An interval of numbers that are not negative, with one root of `f` inside, a simple one.
/// `f` has no rational root.
#[derive(Debug)]
pub struct Bracket {
    f: Rc<Terms>,
    lo: End,
    hi: End,
    /// How many bits the next step should gain.
    gain: i64,
}

impl Bracket {
    /// `None` unless `f` changes sign from `lo` up to `hi`. The chord is expected to give `gain`
    /// bits, and `loss` bits to cancel in evaluating; that is updated for the next root along.
    pub fn new(
        f: &Rc<Terms>,
        lo: Dyadic,
        hi: Dyadic,
        gain: i64,
        loss: &mut i64,
    ) -> Option<Bracket> {
        let ascending = hi.minus(&lo).mantissa > Int::ZERO;
        let [lo, hi] = [lo, hi].map(|x| {
            let largest = f.largest(&x);
            let value = f.signed_value(&x, largest - *loss - 2 * gain - 32);
            *loss = largest - value.near.top() - gain;
            End { x, value }
        });
        let changes = lo.value.near.sign() != hi.value.near.sign();
        (ascending && changes).then(|| Bracket {
            f: f.clone(),
            lo,
            hi,
            gain: (gain - 3).max(2),
        })
    }

    pub fn interval(&self) -> Interval {
        Interval {
            lo: self.lo.x.to_rat(),
            hi: self.hi.x.to_rat(),
        }
    }

    /// The rounding of both ends, if it is the same. The lower must not be 0.
    pub fn rounded(&self, digits: usize) -> Option<Decimal> {
        let (lo, hi) = (&self.lo.x, &self.hi.x);
        let places = digits as i64 - 1 - lo.to_rat().decimal_exponent();
        let Ok(fives) = usize::try_from(places) else {
            let [lo, hi] = [lo, hi].map(|end| end.to_rat().significant(digits));
            return (lo == hi).then_some(lo);
        };
        // The ends differ by a short number, so one long product scales both.
        let scale = Dyadic::new(Int::from(5).pow(fives), places);
        let scaled = lo.times(&scale);
        let ends = [scaled.minus(&lo.minus(hi).times(&scale)), scaled];
        let [above, mantissa] = ends.map(|end| (end.in_units(-1) + Int::ONE) >> 1);
        (above == mantissa).then(|| Decimal { mantissa, places }.carried(digits))
    }

    /// An e with the width below 2^e.
    pub fn width(&self) -> i64 {
        self.hi.x.minus(&self.lo.x).top()
    }

    /// To a width below 2^width.
    pub fn narrow(&mut self, width: i64) {
        while self.width() > width {
            self.step(width);
        }
    }

    /// To a width below 2^-bits of the root.
    pub fn sharpen(&mut self, bits: i64) {
        while self.width() >= self.lo.x.top() - bits {
            self.step(self.lo.x.top() - bits - 1);
        }
    }

    /// One step, which does not try for a width much below 2^goal.
    pub fn step(&mut self, goal: i64) {
        let width = self.width();
        let gain = self.planned_gain(width - goal);
        // The grid has between 2^gain and 2^(gain + 1) parts.
        let unit = width - gain - 1;
        let size = self.lo.value.near.top().max(self.hi.value.near.top());
        let is_long = gain >= LONG_GAIN;
        let (enough, wanted) = (size - gain - 3, size - gain - if is_long { 32 } else { 8 });
        if self.lo.value.error > enough {
            self.lo.value = self.f.signed_value(&self.lo.x, wanted);
        }
        if self.hi.value.error > enough {
            let value = is_long.then(|| self.extrapolated(wanted)).flatten();
            self.hi.value = value.unwrap_or_else(|| self.f.signed_value(&self.hi.x, wanted));
        }
        let first = self.lo.x.in_units(unit) + Int::ONE;
        let last = -shift(&-&self.hi.x.mantissa, self.hi.x.exponent - unit) - Int::ONE;
        let guess = self
            .chord(unit, size - gain - 8)
            .clamp(first.clone(), last.clone());

        // The new values must be accurate enough for the next chord too.
        let error = size - gain - (2 * gain).min(unit - goal).max(0) - 12;
        let beyond = self.cut(Dyadic::new(guess.clone(), unit), error, is_long);
        let neighbour = guess + if beyond { Int::ONE } else { Int::NEG_ONE };
        let confirmed = neighbour < first
            || neighbour > last
            || self.cut(Dyadic::new(neighbour, unit), error, is_long) != beyond;
        self.gain = if confirmed {
            self.gain.max(2 * gain)
        } else {
            gain / 2
        }
        .max(1);
    }

    /// The bits that the next step should gain of those `wanted`. Long steps are shortened so that
    /// doubling ends just at the goal: a small last step would cost as much as a full one.
    fn planned_gain(&self, wanted: i64) -> i64 {
        let mut shares = 1;
        while self.gain >= LONG_GAIN && self.gain * shares < wanted {
            shares = 2 * shares + 1;
        }
        self.gain.min((wanted + shares - 1) / shares).max(1)
    }

    /// The grid point nearest to where the chord crosses the axis.
    fn chord(&self, unit: i64, value_unit: i64) -> Int {
        let [left, right] = [&self.lo, &self.hi].map(|e| e.value.near.in_units(value_unit).abs());
        let lo = self.lo.x.in_units(unit - 4);
        let width = self.hi.x.in_units(unit - 4) - &lo;
        // After a step that succeeded the width is a power of two, which needs no long product.
        let zeros = width.trailing_zeros().unwrap_or(0);
        (lo + (((width >> zeros) * &left) << zeros) / (left + right) + Int::from(8)) >> 4
    }

    /// An e with |f″| width² below 2^e all over the bracket, which bounds how far the curve leaves a
    /// chord or a tangent. No term of f″ exceeds n² / x² times that of f.
    fn sag(&self) -> i64 {
        let bend = self.f.largest(&self.hi.x) + 3 * log2_above(self.f.degree() + 1);
        bend + 2 * (self.width() - self.lo.x.top() + 1)
    }

    /// f at the upper end, read off the tangent at the lower, if that errs by about 2^error at most.
    fn extrapolated(&self, error: i64) -> Option<SignedValue> {
        let (lo, width) = (&self.lo, self.hi.x.minus(&self.lo.x));
        (self.sag().max(lo.value.error) <= error).then_some(())?;
        let slope = self.f.derivative().real_value(&lo.x, error - width.top());
        let near = lo.value.near.minus(&slope.times(&lo.x.minus(&self.hi.x)));
        SignedValue::new(near, error + 2)
    }

    /// f at a point inside, read off the chord, if that settles its sign.
    fn interpolated(&self, x: &Dyadic) -> Option<SignedValue> {
        let (lo, hi) = (&self.lo, &self.hi);
        let width = hi.x.minus(&lo.x);
        let unit = self.sag().max(lo.value.error).max(hi.value.error);
        // Each value is weighted by the distance to the other end.
        let [left, right] = [(lo, hi), (hi, lo)]
            .map(|(end, other)| end.value.near.clone().cut(unit).times(&other.x.minus(x)));
        let units = left.minus(&right).in_units(unit + width.exponent) / width.mantissa;
        // The sag, the values' errors, their cutting and the two roundings are each below a unit.
        SignedValue::new(Dyadic::new(units, unit), unit + 3)
    }

    /// Moves an end to `x`, and says whether the root lies beyond `x`.
    fn cut(&mut self, x: Dyadic, error: i64, is_long: bool) -> bool {
        let value = is_long.then(|| self.interpolated(&x)).flatten();
        let value = value.unwrap_or_else(|| self.f.signed_value(&x, error));
        let beyond = value.near.sign() == self.lo.value.near.sign();
        *(if beyond { &mut self.lo } else { &mut self.hi }) = End { x, value };
        beyond
    }
}
