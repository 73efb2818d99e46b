//! Narrows the bracket of a root, by Newton's method on intervals.

use std::cell::Cell;

use super::cut::{accuracy, cut, is_wide, power_of_two};
use super::signs::sign_at;
use super::{DOUBLE_BITS, DOUBT_BITS};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::enclosure::{Big, Bounds, Demand, Float};
use crate::function::{Expression, FIRST_BITS, MOST_BITS, work};

/// The function is analytic on the interval, and has just one zero there, strictly inside.
#[derive(Debug)]
pub struct Definition {
    pub function: Expression,
    pub interval: Interval,
    /// The function has this sign above the zero, and the other below.
    sign_above: Sign,
    /// The bits that cancellation has been found to cost.
    spare_bits: Cell<usize>,
    /// Set once the sign at 0 has turned out undecided, so that it is not sought again.
    may_be_zero: Cell<bool>,
    /// How many steps in a row have left the same end in place: negative for the lower end.
    lean: Cell<i32>,
}

impl Definition {
    pub fn new(function: Expression, interval: Interval, sign_above: Sign) -> Definition {
        Definition {
            function,
            interval,
            sign_above,
            spare_bits: Cell::new(0),
            may_be_zero: Cell::new(false),
            lean: Cell::new(0),
        }
    }

    /// The part of the bracket that holds the zero, given the sign at `x`.
    fn part(&self, bracket: &Interval, x: &Rat, sign: Sign) -> Interval {
        match sign * self.sign_above {
            Sign::Plus => Interval::new(bracket.lo.clone(), x.clone()),
            Sign::Minus => Interval::new(x.clone(), bracket.hi.clone()),
            Sign::Zero => Interval::point(x.clone()),
        }
    }

    pub fn part_beside(&self, bracket: &Interval, x: &Rat) -> Option<Interval> {
        Some(self.part(bracket, x, sign_at(&self.function, x)?))
    }

    /// One step, with no more precision than reaching `goal` bits takes.
    pub fn narrowed(&self, bracket: &Interval, goal: usize) -> Option<Interval> {
        let surrounds_zero = bracket.surrounds(&Rat::zero());
        if surrounds_zero && self.may_be_zero.get() {
            // Such a root has no relative precision to gain.
            (bracket.width().log2() > -(DOUBT_BITS as f64)).then_some(())?;
        } else if is_wide(bracket) {
            match self.part_beside(bracket, &cut(bracket)) {
                None => self
                    .may_be_zero
                    .set(surrounds_zero && !work::is_over_ceiling()),
                part => return part,
            }
        }
        if let Some(part) = self.leap(bracket) {
            return Some(part);
        }
        let part = self.newton_step(bracket, goal)?;
        self.lean
            .set(match (part.lo == bracket.lo, part.hi == bracket.hi) {
                (true, _) => self.lean.get().min(0) - 1,
                (_, true) => self.lean.get().max(0) + 1,
                _ => 0,
            });
        Some(part)
    }

    /// Beside a turning point Newton's rule only halves. So once an end has stayed for some steps,
    /// points ever closer to it are tried.
    fn leap(&self, bracket: &Interval) -> Option<Interval> {
        let lean = self.lean.get();
        let share = (lean.abs() >= 4).then(|| power_of_two(-(1 << (lean.abs() - 2).min(10))))?;
        let end = if lean < 0 { &bracket.lo } else { &bracket.hi };
        let reach = power_of_two((bracket.width() * share).log2() as i64);
        let x = if lean < 0 { end + reach } else { end - reach };
        let part = self.part_beside(bracket, &x);
        let is_closer = part.as_ref().is_some_and(|part| part.contains(end));
        self.lean
            .set(if is_closer { lean + lean.signum() } else { 0 });
        part
    }

    fn newton_step(&self, bracket: &Interval, goal: usize) -> Option<Interval> {
        let (known, spare) = (accuracy(bracket), &self.spare_bits);
        if known < DOUBLE_BITS
            && spare.get() == 0
            && let Some(part) = self.newton::<f64>(bracket, 53)
        {
            return Some(part);
        }
        while spare.get() <= MOST_BITS {
            let bits = (2 * known).min(goal.max(known)) + FIRST_BITS + spare.get();
            if let Some(part) = self.newton::<Big>(bracket, bits) {
                return Some(part);
            }
            if work::is_over_ceiling() {
                break;
            }
            spare.set(2 * spare.get() + FIRST_BITS);
        }
        None
    }

    /// By the mean value theorem the zero lies in m - f(m)/f′(bracket). `None` if that and the sign
    /// of f(m) gain too little.
    fn newton<F: Float>(&self, bracket: &Interval, bits: usize) -> Option<Interval> {
        // An exact middle is often the root itself, where no enclosure has a sign.
        let near_middle = Bounds::<F>::rational(&bracket.at(&Rat::ratio(483, 1024)), bits);
        let m = Bounds::point(&near_middle.lo);
        let place = m.to_interval()?.lo;
        if !bracket.surrounds(&place) {
            return None;
        }
        let value = self.function.value(&m, Demand::Defined, bits)?;
        let mut part = match value.sign() {
            Some(sign) => self.part(bracket, &place, sign),
            None => bracket.clone(),
        };
        // The slope need be known only as well as the bracket is.
        let slope_bits = bits - accuracy(bracket).min(bits / 2);
        let series = self
            .function
            .series(&Bounds::<F>::around(&part, slope_bits), 2, slope_bits);
        if let Some(slope) = series.map(|mut series| series.remove(1))
            && !slope.holds_zero()
            && let Some(step) = m.sub(&value.div(&slope, bits), bits).to_interval()
        {
            part = part.intersection(&step).expect("both hold the zero");
        }
        (part.width() * 4 < bracket.width() * 3).then_some(part)
    }
}
