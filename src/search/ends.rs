//! Clears the ends of a piece, so that only a closed interval is left to search.

use super::cut::{accuracy, power_of_two};
use super::signs::MAX_ORDER;
use super::tail::tail_start;
use super::{MAX_DERIVED_SIZE, MAX_WORK, Point};
use crate::algebra::{Interval, Rat};
use crate::function::enclosure::{Big, Bounds, Demand};
use crate::function::{Expr, Expression, FIRST_BITS, work};

/// If an end cannot be cleared, the search stops short of it by 2 to this power of the distance.
const STOP_SHORT: i64 = -70;

/// The side of a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    /// The direction from the inside toward this side.
    pub fn outward(self) -> i64 {
        if self == Side::Lower { -1 } else { 1 }
    }
}

/// A number beyond `inside`, from which on `g` has no zero out to infinity.
pub fn clear_tail(g: &Expression, inside: &Rat, side: Side) -> Option<Rat> {
    let mirrored = g
        .settled()
        .substituted(&(Expr::int(side.outward()) * Expr::unknown()));
    let first = (inside * side.outward()).max(Rat::int(2)).log2() as i64 + 1;
    Some(
        power_of_two(work::capped(MAX_WORK / 3, || tail_start(&mirrored, first))?) * side.outward(),
    )
}

/// A number from `inside` toward the end, between which and the end `g` has no zero. `Err` gives
/// one very close to the end, with no such promise.
pub fn clear_end(g: &Expression, end: &Point, inside: &Rat, side: Side) -> Result<Rat, Rat> {
    if let Some(x) = end.known_rational().filter(|_| end.is_analytic(g)) {
        return Ok(x);
    }
    let beside = Beside { g, end, side };
    let distance = (beside.near_edge() - inside).abs().log2().floor() as i64 - 1;
    let order = end
        .is_analytic(g)
        .then(|| end.order_of(g, 0, MAX_ORDER))
        .flatten();
    let by_enclosure = |shrink: i64| {
        let (margin, strip) = beside.strip(distance - shrink)?;
        beside
            .has_one_sign(order.unwrap_or(0), &strip)
            .then_some(margin)
    };
    // A function that starts from 0 and keeps rising or falling does not come back to it.
    let by_slope = || {
        (g.typed().size() <= MAX_DERIVED_SIZE && end.sign_of(g.settled())?.is_zero())
            .then_some(())?;
        let slope = Expression::new(g.written().derivative());
        let (margin, strip) = beside.strip(distance - 12)?;
        Beside {
            g: &slope,
            ..beside
        }
        .has_one_sign(0, &strip)
        .then_some(margin)
    };
    let by_growth = || {
        let place = end.exact()? - Expr::int(side.outward()) / Expr::unknown();
        let k = work::capped(MAX_WORK / 5, || {
            tail_start(&g.settled().substituted(&place), (-distance).max(2))
        })?;
        Some(beside.strip(-k)?.0)
    };
    ([1, 4, 12, 36].into_iter().find_map(by_enclosure))
        .or_else(by_slope)
        .or_else(by_growth)
        .or_else(|| [100, 300].into_iter().find_map(by_enclosure))
        .ok_or_else(|| {
            beside
                .strip(distance + STOP_SHORT)
                .map_or_else(|| inside.clone(), |strip| strip.0)
        })
}

#[derive(Clone, Copy)]
struct Beside<'a> {
    g: &'a Expression,
    end: &'a Point,
    side: Side,
}

impl Beside<'_> {
    /// The end of the end's bracket that faces the piece.
    fn near_edge(&self) -> Rat {
        let bracket = self.end.bracket();
        if self.side == Side::Lower {
            bracket.hi
        } else {
            bracket.lo
        }
    }

    /// A number of the piece within 2^exponent of the end, and an interval from it across the end.
    fn strip(&self, exponent: i64) -> Option<(Rat, Interval)> {
        if !self.end.narrow_to(&power_of_two(exponent - 3)) {
            return None;
        }
        let margin = self.near_edge() - power_of_two(exponent - 1) * self.side.outward();
        Some((margin.clone(), self.end.bracket().including(&margin)))
    }

    /// Whether the derivative of this order has no zero on the strip. By Rolle's theorem `g` then
    /// has none but the end, if that is a root of this order.
    fn has_one_sign(&self, order: usize, strip: &Interval) -> bool {
        let (f, bits) = (self.g.derived(order), accuracy(strip) + FIRST_BITS);
        let double = f.value(&Bounds::<f64>::around(strip, 53), Demand::Nothing, 53);
        double.is_some_and(|value| !value.holds_zero())
            || (f.value(&Bounds::<Big>::around(strip, bits), Demand::Nothing, bits))
                .is_some_and(|value| !value.holds_zero())
    }
}
