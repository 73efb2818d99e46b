//! Two lines from one point of the curve, with the least and the greatest slope that it has. This
//! is the interval form of Newton's rule. It needs no condition on f″, and so closes in on a root at
//! which the curve changes its bend, where Fourier's construction has no safe arc.

use serde::Serialize;

use crate::algebra::{Decimal, Interval, Rat};
use crate::function::Function;
use crate::methods::enclose::{bits_for, bounds, value};
use crate::methods::fourier::cut;
use crate::methods::isolated::Undecided;
use crate::progress;
use crate::subject::Subject;

#[derive(Clone, Debug, Serialize)]
pub struct Fan {
    pub interval: Interval,
    /// A short decimal in the middle half of the interval, from which both lines leave.
    pub from: Rat,
    /// The value of f there.
    pub height: Interval,
    /// Holds every value of f′ on the interval, and not 0.
    pub slopes: Interval,
    /// The feet of the two lines, rounded away from the root.
    pub limits: [Decimal; 2],
}

impl Fan {
    /// `f` has a root on `interval`, where bounds keep f′ off zero. Keeps `most` places at most.
    pub fn on(f: &Function, interval: &Interval, most: i64) -> Result<Fan, Undecided> {
        Subject::Functions.require();
        let width = interval.width();
        let from = cut(&Interval::around(&interval.midpoint(), &(&width / 4)));
        let slopes = bounds(&f.derivative(), interval).filter(|all| all.abs().lo.is_positive());
        let slopes = slopes.ok_or_else(|| Undecided(from.clone()))?;
        let known = -width.decimal_exponent();
        let height = value(f, &from, bits_for((3 * known.abs()).min(most - known)))?;
        let feet = Interval::from(&from) - &height / &slopes;
        let feet = feet.intersection(interval).expect("both hold the root");
        let places = match feet.exact() {
            Some(root) => root.as_decimal().map_or(most, |root| root.places),
            None => (1 - feet.width().decimal_exponent()).min(most.max(known + 1)),
        };
        Ok(Fan {
            interval: interval.clone(),
            limits: [feet.lo.floor_to(places), feet.hi.ceil_to(places)],
            from,
            height,
            slopes,
        })
    }

    /// The new limits, within the old. They are one point if the root has been hit.
    pub fn narrowed(&self) -> Interval {
        let [lo, hi] = self.limits.each_ref().map(Decimal::value);
        let common = Interval::new(lo, hi).intersection(&self.interval);
        common.expect("both hold the root")
    }
}

/// Repeats [`Fan::on`] until the limits are within 10^-places of each other, and at least once.
pub fn fans(f: &Function, interval: &Interval, places: i64) -> Result<Vec<Fan>, Undecided> {
    let (mut fans, mut interval) = (Vec::new(), interval.clone());
    loop {
        let fan = Fan::on(f, &interval, places + 8)?;
        progress::report(fan.limits[0].places.max(0) as usize, places.max(1) as usize);
        interval = fan.narrowed();
        fans.push(fan);
        if interval.width() <= Rat::pow10(-places) {
            return Ok(fans);
        }
    }
}
