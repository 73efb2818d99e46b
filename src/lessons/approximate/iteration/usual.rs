//! The map, slope and start that make a clear figure, for a link that names none. `root` is the
//! solver's value of a simple root of `f`.

use super::Kind;
use crate::algebra::{Interval, Rat};
use crate::function::Function;
use crate::lessons::approximate::shared::{close, orbit};
use crate::methods::enclose::bits_for;
use crate::methods::iteration::{Map, Pull};
use crate::methods::osculating::taylor;

/// Terms of Taylor's series that tell how soon a function without a degree leaves its tangent.
const TERMS: usize = 6;

/// Whether a spiral or a staircase with this slope closes in, and slowly enough to be seen.
fn is_clear(slope: &Rat) -> bool {
    Interval::new(Rat::ratio(1, 5), Rat::ratio(4, 5)).contains(&slope.abs())
}

pub fn kind(f: &Function, root: &Rat) -> Kind {
    let slope = f
        .as_polynomial()
        .and_then(|f| Map::rearranged(f).slope_over(&root.into()));
    match slope {
        Some(slope) if slope.lo.is_negative() && is_clear(&slope.lo) => Kind::Rearranged,
        _ => Kind::Slope,
    }
}

/// A little over half the slope at the root, which gives a spiral. But m = ±1 comes first where f is
/// no polynomial, since that turns x − cos x back into x = cos x.
pub fn slope(f: &Function, root: &Rat) -> Rat {
    let own = close::height(&f.derivative(), root);
    if f.degree().is_none() && is_clear(&(Rat::one() - own.abs())) {
        return own.numer().signum().into();
    }
    (own * Rat::ratio(5, 8)).significant(2).value()
}

/// How far from the root the graph of `f` stays close to its tangent.
pub fn reach(f: &Function, root: &Rat, kind: Kind) -> Rat {
    let series = taylor(f, root, f.degree().unwrap_or(TERMS), bits_for(0));
    let terms = series.map_or(Vec::new(), |series| series.coefficients());
    let higher = terms
        .iter()
        .enumerate()
        .skip(2)
        .filter(|(_, c)| !c.is_zero());
    let sizes = higher.map(|(k, c)| (terms[1].log2() - c.log2()) / (k - 1) as f64);
    let plain = root.abs().max(Rat::one());
    let reach = match sizes.reduce(f64::min) {
        // A term that is really 0 may be enclosed as a tiny one.
        Some(size) if f.as_polynomial().is_some() || size < plain.log2() + 2.0 => {
            let whole = size.floor();
            let reach = Rat::from_f64(0.3 * (size - whole).exp2()) * Rat::int(2).pow(whole as i64);
            reach.significant(2).value()
        }
        _ => plain,
    };
    // A fixed slope makes a fair spiral only near the root.
    if kind == Kind::Slope {
        reach * 2 / 3
    } else {
        reach
    }
}

pub fn start(f: &Function, root: &Rat, kind: Kind, reach: &Rat, pull: Pull) -> Rat {
    let slope = f.derivative();
    // A fixed slope does best from the steeper side.
    let is_steeper_above = slope.sign_at(root) == slope.derivative().sign_at(root);
    let side = if kind == Kind::Slope && is_steeper_above {
        -1
    } else {
        1
    };
    // A spiral that winds out needs room to do so.
    let away = reach * side / if pull.attracts() { 1 } else { 6 };
    orbit::short_start(&Interval::new(root - &away * 5 / 4, root - away / 2))
}
