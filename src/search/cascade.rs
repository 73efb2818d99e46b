//! The roots in a part on which some derivative has none, by Rolle's cascade.
//!
//! Between neighbouring zeros of its slope a function is monotone, so the zeros of each derivative
//! separate those of the one below. A multiple root shows as a zero that is passed down, and two
//! roots 10⁻⁴⁰ apart are parted as quickly as any others.

use super::cut::{accuracy, power_of_two};
use super::signs::sign_at;
use super::{Cluster, DOUBT_BITS, Point};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::{Expression, FIRST_BITS};

pub enum Zero {
    /// A root and its multiplicity.
    Proved(Point, usize),
    Undecided(Cluster),
}

/// An end of the part, or a place where the derivative last treated may vanish.
enum Knot {
    /// With the number of derivatives in a row that vanish here.
    At(Point, usize),
    Within(Interval),
}

/// The signs of a derivative at the two edges of a knot. They are zero for a proved root.
struct Reading {
    edges: Interval,
    signs: [Option<Sign>; 2],
    /// The knot, if the derivative may vanish in it.
    zero: Option<Knot>,
}

/// The zeros of `g` in the closed part, ascending. The derivative of order `top` has none there.
/// `None` if undecided places come too close to one another.
pub fn zeros(g: &Expression, part: &Interval, top: usize) -> Option<Vec<Zero>> {
    let mut knots = Vec::new();
    for order in (0..top).rev() {
        knots = descend(&g.derived(order), part, knots)?;
    }
    let zero = |knot| match knot {
        Knot::At(point, multiplicity) => Zero::Proved(point, multiplicity),
        Knot::Within(interval) => {
            let signs = [&interval.lo, &interval.hi].map(|end| sign_at(g, end));
            let is_rootless = |order: &usize| sign_on(&g.derived(*order), &interval).is_some();
            Zero::Undecided(Cluster {
                at_most: Some((1..top).find(is_rootless).unwrap_or(top)),
                at_least_one: matches!(signs, [Some(a), Some(b)] if a != b),
                interval,
            })
        }
    };
    Some(knots.into_iter().map(zero).collect())
}

fn sign_on(f: &Expression, x: &Interval) -> Option<Sign> {
    let (series, _) = f.enclose(x, 1, accuracy(x) + FIRST_BITS)?;
    series[0].sign().filter(|sign| !sign.is_zero())
}

/// From the zeros of the slope of `f` to those of `f`.
fn descend(f: &Expression, part: &Interval, mut knots: Vec<Knot>) -> Option<Vec<Knot>> {
    let reaches = |knot: Option<&Knot>, end: &Rat| match knot {
        Some(Knot::At(point, _)) => point.known_rational().as_ref() == Some(end),
        Some(Knot::Within(interval)) => interval.contains(end),
        None => false,
    };
    if !reaches(knots.first(), &part.lo) {
        knots.insert(0, Knot::At(Point::rational(part.lo.clone()), 0));
    }
    if !reaches(knots.last(), &part.hi) {
        knots.push(Knot::At(Point::rational(part.hi.clone()), 0));
    }
    let mut found = Vec::new();
    let mut previous: Option<(Rat, Option<Sign>)> = None;
    for knot in knots {
        let Reading { edges, signs, zero } = read(f, part, knot);
        if let Some((from, before)) = previous.replace((edges.hi, signs[1])) {
            if from > edges.lo {
                return None;
            }
            if before?.opposes(signs[0]?) {
                let interval = Interval::new(from, edges.lo);
                found.push(Knot::At(Point::root_of(f.clone(), interval, signs[0]?), 1));
            }
        }
        found.extend(zero);
    }
    Some(found)
}

fn read(f: &Expression, part: &Interval, knot: Knot) -> Reading {
    let settled = |edges, sign, zero| Reading {
        edges,
        signs: [Some(sign); 2],
        zero,
    };
    let edges = match knot {
        Knot::At(point, count) => match point.analytic_sign(f) {
            Some(Sign::Zero) => {
                return settled(
                    point.bracket(),
                    Sign::Zero,
                    Some(Knot::At(point, count + 1)),
                );
            }
            Some(sign) => return settled(point.bracket(), sign, None),
            None => surroundings(&point)
                .intersection(part)
                .expect("the point is in the part"),
        },
        Knot::Within(interval) => match sign_on(f, &interval) {
            Some(sign) => return settled(interval, sign, None),
            None => interval,
        },
    };
    Reading {
        signs: [&edges.lo, &edges.hi].map(|edge| sign_at(f, edge).filter(|sign| !sign.is_zero())),
        zero: Some(Knot::Within(edges.clone())),
        edges,
    }
}

/// A tiny interval with the point well inside.
pub fn surroundings(point: &Point) -> Interval {
    let bracket = point.enclosure(DOUBT_BITS);
    if bracket.contains(&Rat::zero()) {
        let reach = bracket.magnitude().max(power_of_two(-(DOUBT_BITS as i64)));
        return Interval::around(&Rat::zero(), &(reach * 256));
    }
    let margin = power_of_two(bracket.magnitude().log2() as i64 + 8 - DOUBT_BITS as i64);
    Interval::new(bracket.lo - &margin, bracket.hi + margin)
}
