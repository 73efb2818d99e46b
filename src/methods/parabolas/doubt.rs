//! Where a separation leaves two roots in doubt.

use serde::Serialize;

use crate::algebra::{Interval, Rat, Sorting};
use crate::function::Function;
use crate::methods::fourier::{Separation, cut};

/// An interval on which a derivative bends one way, turns once, and starts and ends on one side
/// of the axis. Two of its roots are there, or are lost.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Doubt {
    /// The order of the derivative, or 0 for f itself.
    pub order: usize,
    pub interval: Interval,
}

/// Every doubt that the separation met: those about f first, then from left to right.
///
/// Each keeps the interval in which it was first met, trimmed if that is most of a decade, like
/// (1, 10). A pair lost exactly at a point gets an interval round the point.
pub fn doubts(f: &Function, separation: &Separation) -> Vec<Doubt> {
    let derivative = |order| (0..order).fold(f.clone(), |g, _| g.derivative());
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
            let interval = surrounding(&derivative(order), &pair.interval.lo);
            doubts.extend(interval.map(|interval| Doubt { order, interval }));
        }
    }
    for Doubt { order, interval } in &mut doubts {
        trim(&derivative(*order), interval);
    }
    doubts.order_by(|a, b| (a.order > 0, &a.interval.lo).cmp(&(b.order > 0, &b.interval.lo)));
    doubts
}

/// Moves the ends of a wide interval inward by round steps, as far as g and its slope keep their
/// signs. Over a whole decade the far end would dwarf the turn.
fn trim(g: &Function, interval: &mut Interval) {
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
fn surrounding(g: &Function, turning: &Rat) -> Option<Interval> {
    let bend = g.derivative().derivative();
    let side = g.sign_at(turning)?;
    if bend.sign_at(turning)? != side {
        return None;
    }
    let mut radius = Rat::one();
    loop {
        let interval = Interval::around(turning, &radius);
        if bend.sign_on(&interval) == Some(side) {
            return Some(interval);
        }
        radius = cut(&Interval::new(Rat::zero(), radius));
    }
}
