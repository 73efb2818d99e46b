//! An interval with round ends that shows what the search has found.

use super::Solutions;
use crate::algebra::{Interval, Rat};

/// Moves both ends outward to multiples of a power of ten that is small beside the width.
pub fn rounded(x: &Interval) -> Interval {
    let places = -(x.width() / 4).decimal_exponent();
    Interval::new(x.lo.floor_to(places).value(), x.hi.ceil_to(places).value())
}

/// An end that the search was given is kept.
pub fn framing(solutions: &Solutions, ends: &[Option<Rat>; 2]) -> Interval {
    let roots = solutions.roots.iter().map(|root| &root.at);
    let extraneous = solutions.extraneous.iter().map(|root| &root.at);
    let breaks = solutions.domain.breaks.iter().map(|found| &found.at);
    let places = (roots.chain(extraneous).chain(breaks)).map(|point| point.enclosure(8));
    let clusters = solutions
        .undecided
        .iter()
        .map(|cluster| cluster.interval.clone());
    let given = ends.iter().flatten().cloned();
    let all = places
        .chain(clusters)
        .flat_map(|x| [x.lo, x.hi])
        .chain(given);
    let hull = Interval::hull(all).unwrap_or_else(|| Interval::ints(-2, 2));
    let margin = (hull.width() / 4)
        .max(hull.magnitude() / 16)
        .max(Rat::one());
    let wide = rounded(&Interval::new(&hull.lo - &margin, &hull.hi + &margin));
    let [lower, upper] = ends.clone();
    Interval::new(lower.unwrap_or(wide.lo), upper.unwrap_or(wide.hi))
}
