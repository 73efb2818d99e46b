//! Where a separation leaves two roots in doubt.

use serde::Serialize;

use crate::algebra::{Interval, Poly, Rat, Sorting};
use crate::methods::fourier::{Separation, cut};
use crate::methods::isolated::constant_sign;

/// An interval on which a derivative bends one way, turns once, and starts and ends on one side
/// of the axis. Two of its roots are there, or are imaginary.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Doubt {
    /// Of the derivative; 0 for f.
    pub order: usize,
    pub interval: Interval,
}

/// Every doubt that the separation met: those about f first, then from left to right.
///
/// Each keeps the interval in which it was first met, trimmed if that is most of a decade, like
/// (1, 10). A pair lost exactly at a point gets an interval round the point.
pub fn doubts(f: &Poly, separation: &Separation) -> Vec<Doubt> {
    let derivatives = f.derivatives();
    let mut doubts: Vec<Doubt> = Vec::new();
    let known = |doubts: &[Doubt], order: usize, interval: &Interval| {
        doubts.iter().any(|doubt| {
            let inside = |x| doubt.interval.contains(x);
            doubt.order == order && inside(&interval.lo) && inside(&interval.hi)
        })
    };
    for step in &separation.steps {
        for order in step.tests.iter().map(|test| test.k - 1) {
            if !known(&doubts, order, &step.interval) {
                let interval = step.interval.clone();
                doubts.push(Doubt { order, interval });
            }
        }
    }
    for pair in separation.pairs.iter().filter(|p| p.interval.is_point()) {
        let order = pair.k - 1;
        if !known(&doubts, order, &pair.interval) {
            let interval = surrounding(&derivatives[order], &pair.interval.lo);
            doubts.extend(interval.map(|interval| Doubt { order, interval }));
        }
    }
    for Doubt { order, interval } in &mut doubts {
        trim(&derivatives[*order], interval);
    }
    doubts.order_by(|a, b| (a.order > 0, &a.interval.lo).cmp(&(b.order > 0, &b.interval.lo)));
    doubts
}

/// Moves the ends of a wide interval inward by round steps, as far as g and its slope keep their
/// signs. Over a whole decade the far end would dwarf the turn.
fn trim(g: &Poly, interval: &mut Interval) {
    let width = interval.width();
    if width <= Rat::one() || &width * 2 <= interval.magnitude() {
        return;
    }
    let slope = g.derivative();
    let signs = |x: &Rat| (g.sign_at(x), slope.sign_at(x));
    let unit = Rat::pow10(width.decimal_exponent());
    for (end, step) in [(&mut interval.lo, unit.clone()), (&mut interval.hi, -unit)] {
        let start = end.clone();
        while (&*end + &step - &start).abs() < width && signs(&(&*end + &step)) == signs(&start) {
            *end += &step;
        }
    }
}

/// An interval on which g bends away from the axis, round a turning point where it does so.
fn surrounding(g: &Poly, turning: &Rat) -> Option<Interval> {
    let bend = g.derivative().derivative();
    let side = g.sign_at(turning);
    if bend.sign_at(turning) != side {
        return None;
    }
    let mut radius = Rat::one();
    loop {
        let interval = Interval::around(turning, &radius);
        if constant_sign(&bend, &interval) == Some(side) {
            return Some(interval);
        }
        radius = cut(&Interval::new(Rat::zero(), radius));
    }
}
