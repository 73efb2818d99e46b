//! Abbott's quadratic interval refinement, on approximate values.
//!
//! The chord predicts which of many equal parts holds the root. If the signs agree, the number of
//! parts is squared; if not, it falls to its square root, and at worst this is bisection.

use std::rc::Rc;

use dashu_int::ops::Abs;

use crate::algebra::{Int, Interval};
use crate::roots::dyadic::{Dyadic, shift};
use crate::roots::evaluate::{SignedValue, Terms};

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
        let gain = self.gain.min(width - goal).max(1);
        // The grid has between 2^gain and 2^(gain + 1) parts.
        let unit = width - gain - 1;
        let size = self.lo.value.near.top().max(self.hi.value.near.top());
        for end in [&mut self.lo, &mut self.hi] {
            if end.value.error > size - gain - 3 {
                end.value = self.f.signed_value(&end.x, size - gain - 8);
            }
        }
        let first = self.lo.x.in_units(unit) + Int::ONE;
        let last = -shift(&-&self.hi.x.mantissa, self.hi.x.exponent - unit) - Int::ONE;
        let guess = self
            .chord(unit, size - gain - 8)
            .clamp(first.clone(), last.clone());

        // The new values must be accurate enough for the next chord too.
        let error = size - gain - (2 * gain).min(unit - goal).max(0) - 12;
        let beyond = self.cut(Dyadic::new(guess.clone(), unit), error);
        let neighbour = guess + if beyond { Int::ONE } else { Int::NEG_ONE };
        let confirmed = neighbour < first
            || neighbour > last
            || self.cut(Dyadic::new(neighbour, unit), error) != beyond;
        self.gain = if confirmed {
            self.gain.max(2 * gain)
        } else {
            gain / 2
        }
        .max(1);
    }

    /// The grid point nearest to where the chord crosses the axis.
    fn chord(&self, unit: i64, value_unit: i64) -> Int {
        let [left, right] = [&self.lo, &self.hi].map(|e| e.value.near.in_units(value_unit).abs());
        let lo = self.lo.x.in_units(unit - 4);
        let width = self.hi.x.in_units(unit - 4) - &lo;
        (lo + width * &left / (left + right) + Int::from(8)) >> 4
    }

    /// Moves an end to `x`, and says whether the root lies beyond `x`.
    fn cut(&mut self, x: Dyadic, error: i64) -> bool {
        let value = self.f.signed_value(&x, error);
        let beyond = value.near.sign() == self.lo.value.near.sign();
        *(if beyond { &mut self.lo } else { &mut self.hi }) = End { x, value };
        beyond
    }
}
