//! The stretches of the x axis that the `curves` view shows.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Scale, frame};
use crate::function::Function;
use crate::lessons::landmarks::{Landmark, extent, places};
use crate::notation::limits;

/// Roots closer than the window's width over this cannot be told apart.
const RESOLUTION: i64 = 60;
/// With more roots than this, none gets a step to itself.
const FEW_ROOTS: usize = 4;

/// A signed-log axis, if the roots differ too much in size to be told apart on `window`.
pub fn spread(roots: &[Landmark], window: &Interval) -> Option<Axis> {
    let xs = places(roots);
    let lost = |pair: &[Rat]| {
        let gap = &pair[1] - &pair[0];
        &gap * 1000 < window.width() && gap * 2 > pair[0].abs().max(pair[1].abs())
    };
    xs.windows(2).any(lost).then(|| frame::signed_log(&xs))
}

/// Holds every root marked.
pub fn of_polynomial(f: &Function, roots: &BTreeMap<usize, Vec<Landmark>>) -> Axis {
    let all = roots.values().flat_map(|roots| places(roots));
    let hull = Interval::hull(all).expect("a polynomial or its derivative has a real root");
    if let Some(axis) = spread(&roots[&0], &hull) {
        return axis;
    }
    let Some(polynomial) = f.as_polynomial() else {
        let is_bare = hull.is_point() || roots[&0].is_empty();
        let reach = hull.magnitude().max(Rat::one()) * i64::from(is_bare);
        return Axis::new(frame::padded(
            &Interval::new(&hull.lo - &reach, &hull.hi + reach),
            22,
        ));
    };
    if polynomial.degree() > limits::LESSON_DEGREE {
        let ring = ring_of_roots(f, polynomial);
        let hull = if hull.width() * 2 < ring.width() {
            hull.union(&ring)
        } else {
            hull
        };
        return Axis::new(frame::padded(&hull, 12));
    }
    Axis::new(frame::padded(
        &extent(
            polynomial,
            &roots[&0],
            roots.get(&1).map_or(&[], Vec::as_slice),
            hull,
        ),
        22,
    ))
}

/// About the mean of all the roots, as far as their geometric mean distance from it. A curve of high
/// degree lies flat within this, and rises like a wall beyond.
fn ring_of_roots(f: &Function, polynomial: &Poly) -> Interval {
    let (degree, leading) = (polynomial.degree(), polynomial.leading());
    let mean = -polynomial.coefficient(degree - 1) / &leading / degree as i64;
    let height = frame::height(f, &mean).filter(|height| !height.is_zero());
    let size = height.map_or(0.0, |height| {
        (height.log2() - leading.log2()) / degree as f64
    });
    Interval::around(&mean, &Rat::power_of_two(size, 10))
}

/// Roots of f that look like one in a wider picture.
pub struct Crowd {
    /// Their places in the list of roots.
    pub members: Range<usize>,
    /// From the first to the last.
    pub span: Interval,
    /// Some of them look like one even in the close-up.
    pub holds_crowd: bool,
}

/// Runs of roots that look like one on a linear axis, and the runs within those.
pub fn crowds(roots: &[Landmark], axis: &Axis) -> Vec<Crowd> {
    let xs = places(roots);
    let mut found: Vec<Crowd> = Vec::new();
    let whole = if axis.scale == Scale::Linear {
        axis.window.clone()
    } else {
        frame::around(xs.clone())
    };
    let mut pending = vec![(0..xs.len(), whole.width(), None)];
    while let Some((range, width, parent)) = pending.pop() {
        let mut start = range.start;
        for run in xs[range].chunk_by(|a, b| (b - a) * RESOLUTION < width) {
            let members = start..start + run.len();
            let span = Interval::new(run[0].clone(), run[run.len() - 1].clone());
            start = members.end;
            if run.len() > 1 && span.width() * 5 < width {
                if let Some(parent) = parent {
                    let parent: &mut Crowd = &mut found[parent];
                    parent.holds_crowd = true;
                }
                pending.push((members.clone(), span.width() * 2, Some(found.len())));
                found.push(Crowd {
                    members,
                    span,
                    holds_crowd: false,
                });
            }
        }
    }
    found
}

/// The simple roots at which the curve bends within a few pixels, from the right, each with a
/// window that shows the bend.
pub fn walls(family: &[Function], roots: &[Landmark], axis: &Axis) -> Vec<(usize, Interval)> {
    if roots.len() > FEW_ROOTS || family[0].degree().is_none() {
        return Vec::new();
    }
    let wall = |(index, root): (usize, &Landmark)| {
        let [slope, bend] = [1, 2].map(|k| frame::height(&family[k], &root.x));
        let reach = slope?.log2() - bend?.log2() + 1.5;
        let is_steep = root.multiplicity() == 1 && reach < axis.window.width().log2() - 5.0;
        let window = || Interval::around(&root.x, &Rat::power_of_two(reach, 10));
        (is_steep && reach.is_finite()).then(|| (index, frame::rounded(&window())))
    };
    roots.iter().enumerate().rev().filter_map(wall).collect()
}

/// Where the cursor starts: if it can, at a place where the `slope` has a sign to read.
pub fn resting_place(axis: &Axis, slope: &Function) -> Rat {
    let window = &axis.window;
    let shows_one = window.surrounds(&Rat::one())
        && (window.width() < Rat::int(12) || axis.scale != Scale::Linear);
    let round = |fifths: i64| {
        let place = window.at(&Rat::ratio(fifths, 5));
        place
            .round_to(1 - window.width().decimal_exponent())
            .value()
    };
    let mut places = shows_one
        .then(Rat::one)
        .into_iter()
        .chain([3, 4, 2, 1].map(round));
    let has_sign = |x: &Rat| slope.degree().is_some() || slope.sign_at(x).is_some();
    places.find(has_sign).unwrap_or_else(|| round(3))
}
