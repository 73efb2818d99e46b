//! Umpfenbach's descent through the derivatives (1838): the roots of each derivative cut the
//! curve before it into monotone stretches, each with at most one root.

#[cfg(test)]
mod tests;

use serde::Serialize;

use super::cauchy::Bounds;
use super::isolated::{Effort, Halt, IsolatedRoot, RealPoly, Undecided};
use crate::algebra::{Int, Interval, Rat, Sign};
use crate::function::FIRST_BITS;
use crate::progress;

/// Trials stop at this many significant digits, if that comes before the first decimal.
const MAX_DIGITS: i64 = 20;

#[derive(Clone, Debug, Serialize)]
pub struct Cascade {
    /// From the linear derivative down to f.
    pub levels: Vec<Level>,
    pub effort: Effort,
}

#[derive(Clone, Debug, Serialize)]
pub struct Level {
    /// The order of this derivative.
    pub k: usize,
    pub polynomial: RealPoly,
    /// Far to the left, at each root of the level before, and far to the right. Neighbours
    /// bound a stretch.
    pub signs: Vec<Sign>,
    /// Ascending.
    pub roots: Vec<Root>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Root {
    #[serde(flatten)]
    pub isolated: IsolatedRoot,
    /// Where the chord over the interval meets the axis, for a simple root not hit exactly.
    pub chord: Option<Rat>,
}

impl Cascade {
    /// The roots of f itself.
    pub fn roots(&self) -> Vec<IsolatedRoot> {
        let roots = &self.levels[self.levels.len() - 1].roots;
        roots.iter().map(|root| root.isolated.clone()).collect()
    }
}

/// Finds the real roots of `f` and of each of its derivatives.
pub fn descend(f: &RealPoly) -> Result<Cascade, Halt> {
    let mut cascade = Cascade {
        levels: Vec::new(),
        effort: Effort::default(),
    };
    let mut turning = Vec::new();
    for (k, polynomial) in f.derivatives().into_iter().enumerate().rev().skip(1) {
        progress::report(cascade.levels.len(), f.degree());
        let (signs, found) = solve(&polynomial, turning, &mut cascade.effort)?;
        let roots = found.iter().map(|root| Root {
            chord: (root.multiplicity == 1 && !root.interval.is_point())
                .then(|| chord(&polynomial, &root.interval))
                .flatten(),
            isolated: root.clone(),
        });
        cascade.levels.push(Level {
            k,
            roots: roots.collect(),
            polynomial,
            signs,
        });
        turning = found;
    }
    Ok(cascade)
}

/// Ascending. Each is held by the derivative that has it once.
type Roots = Vec<IsolatedRoot>;

/// The signs at the ends of the stretches of `g`, and its roots, given those of its derivative.
fn solve(
    g: &RealPoly,
    mut turning: Roots,
    effort: &mut Effort,
) -> Result<(Vec<Sign>, Roots), Halt> {
    let bounds = Bounds::of_real(g)?.open(&**g.function());
    let mut signs = vec![g.sign_at(&bounds.lo)?];
    for point in &mut turning {
        signs.push(g.sign_at_root(point)?);
    }
    signs.push(g.sign_at(&bounds.hi)?);
    effort.intervals += turning.len() + 1;
    effort.signs += 2;

    let mut roots = Vec::new();
    let mut from = bounds.lo;
    let mut turning = turning.into_iter();
    for ends in signs.windows(2) {
        let point = turning.next();
        if ends[0].opposes(ends[1]) {
            let to = point.as_ref().map_or(&bounds.hi, |p| &p.interval.lo);
            let mut root = locate(g, Interval::new(from.clone(), to.clone()))?;
            effort.signs += std::mem::take(&mut root.signs);
            roots.push(root);
        }
        if let Some(mut point) = point {
            effort.signs += std::mem::take(&mut point.signs);
            from = point.interval.hi.clone();
            if ends[1].is_zero() {
                point.multiplicity += 1;
                roots.push(point);
            }
        }
    }
    Ok((signs, roots))
}

/// Narrows a change of sign by trying whole numbers, then tenths. Further places are tried until
/// the root has a significant digit and lies between two neighbouring decimals of its stretch.
/// A rational line is solved outright.
fn locate(g: &RealPoly, stretch: Interval) -> Result<IsolatedRoot, Undecided> {
    if let Some(g) = g.as_rational().filter(|g| g.degree() == 1) {
        let root = -g.coefficient(0) / g.leading();
        return Ok(IsolatedRoot::new(g.clone(), Interval::point(root)));
    }
    let mut root = IsolatedRoot::try_new(g.into(), stretch)?;
    if root.interval.surrounds(&Rat::zero()) {
        root.try_split_at(&Rat::zero())?;
    }
    while let Some(x) = power_of_ten_inside(&root.interval) {
        root.try_split_at(&x)?;
    }
    let coarsest = MAX_DIGITS - root.interval.magnitude().decimal_exponent();
    for places in coarsest.min(0).. {
        let unit = Rat::pow10(-places);
        let Interval { lo, hi } = &root.interval;
        // The multiples of the unit next outside the interval; those between are tried.
        let (mut below, mut above) = ((lo / &unit).floor(), (hi / &unit).ceil());
        while &above - &below > Int::ONE && !root.interval.is_point() {
            let middle: Int = (&below + &above) >> 1;
            let x = Rat::from(middle.clone()) * &unit;
            root.try_split_at(&x)?;
            *(if root.interval.lo == x {
                &mut below
            } else {
                &mut above
            }) = middle;
        }
        let interval = &root.interval;
        let is_told = interval.width() == unit && unit * 2 <= interval.magnitude();
        if interval.is_point() || is_told && places >= coarsest.min(1) {
            break;
        }
    }
    Ok(root)
}

/// A trial that halves the number of decades in an interval on one side of 0, if it has many.
fn power_of_ten_inside(interval: &Interval) -> Option<Rat> {
    let (a, b) = (interval.lo.abs(), interval.hi.abs());
    let (near, far) = if a < b { (a, b) } else { (b, a) };
    if far < Rat::int(1000) {
        return None;
    }
    let (from, to) = (near.decimal_exponent().max(0), far.decimal_exponent());
    let side = if interval.lo.is_negative() { -1 } else { 1 };
    (to - from > 2).then(|| Rat::pow10((from + to) / 2) * side)
}

fn chord(g: &RealPoly, interval: &Interval) -> Option<Rat> {
    let value = |x| Some(g.function().value(x, FIRST_BITS)?.midpoint());
    let (a, b) = (value(&interval.lo)?, value(&interval.hi)?);
    Some(interval.at(&(&a / (&a - b))))
}
