//! The paths that the roots follow as one number in the equation runs over a range.
//!
//! Every point is a certified root. Which point continues which is judged by nearness, for the
//! picture only.

use super::polynomial::Polynomial;
use super::window::Plane;
use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::Point;

/// The range is first cut into this many equal parts.
pub const PARTS: i64 = 10;
/// In window sizes: a stride this short looks smooth, and one this long is not drawn.
const SMOOTH: f64 = 0.012;
const BROKEN: f64 = 0.2;

/// The equation for each value; `None` where it has no roots or makes no sense.
pub type Family<'a> = &'a dyn Fn(&Rat) -> Option<Polynomial>;

struct Sample {
    value: Rat,
    points: Vec<Point>,
    near: Vec<(f64, f64)>,
}

pub fn evenly(range: &Interval) -> impl Iterator<Item = Rat> {
    (0..=PARTS).map(|k| range.at(&Rat::ratio(k, PARTS)))
}

/// Samples are added where the roots move furthest, `budget` of them at most.
pub fn trails(family: Family, range: &Interval, plane: &Plane, budget: usize) -> Vec<Vec<Point>> {
    let sample = |value: Rat| {
        let points = family(&value).map_or_else(Vec::new, |f| f.points());
        let near = plane.relative(&points);
        Sample {
            value,
            points,
            near,
        }
    };
    let mut samples: Vec<Sample> = evenly(range).map(sample).collect();
    let mut strides: Vec<f64> = samples.windows(2).map(stride).collect();
    for _ in 0..budget {
        let longest = (0..strides.len()).max_by(|&a, &b| strides[a].total_cmp(&strides[b]));
        let Some(k) = longest.filter(|&k| strides[k] > SMOOTH) else {
            break;
        };
        let middle = samples[k].value.midpoint(&samples[k + 1].value);
        samples.insert(k + 1, sample(middle));
        strides.splice(k..=k, samples[k..k + 3].windows(2).map(stride));
    }
    join(&samples)
}

/// Nearest first, each point of one sample with one of the next: their indices and distance.
fn links(from: &Sample, to: &Sample) -> Vec<(usize, usize, f64)> {
    let mut links = Vec::new();
    for (i, a) in from.near.iter().enumerate() {
        let distances = to.near.iter().map(|b| (a.0 - b.0).hypot(a.1 - b.1));
        links.extend(distances.enumerate().map(|(j, distance)| (i, j, distance)));
    }
    links.order_by(|a, b| a.2.total_cmp(&b.2));
    let (mut left, mut right) = (vec![true; from.near.len()], vec![true; to.near.len()]);
    links.retain(|&(i, j, _)| {
        let free = left[i] && right[j];
        if free {
            (left[i], right[j]) = (false, false);
        }
        free
    });
    links
}

/// The furthest that a root in view moves between two samples. One that has no partner, because
/// the degree drops, is on its way out of the window.
fn stride(pair: &[Sample]) -> f64 {
    let in_view = |z: &(f64, f64)| z.0.abs().max(z.1.abs()) < 1.0;
    let mut moves = [0, 1].map(|k| vec![1.0; pair[k].near.len()]);
    for (i, j, distance) in links(&pair[0], &pair[1]) {
        (moves[0][i], moves[1][j]) = (distance, distance);
    }
    // Next to a value without any roots there may be no end to the search.
    let hopeless = (&pair[1].value - &pair[0].value).denom().trailing_zeros() > Some(10)
        && pair[0].near.len() != pair[1].near.len();
    let all = (pair.iter().zip(moves)).flat_map(|(sample, moves)| sample.near.iter().zip(moves));
    let seen = all.filter(|(z, _)| in_view(z) && !hopeless);
    seen.fold(0.0, |longest, (_, distance)| distance.max(longest))
}

fn join(samples: &[Sample]) -> Vec<Vec<Point>> {
    let mut paths: Vec<Vec<Point>> = Vec::new();
    // For each point of the sample before, the path that ends there.
    let mut ends: Vec<Option<usize>> = vec![None; samples[0].points.len()];
    for pair in samples.windows(2) {
        let mut next = vec![None; pair[1].points.len()];
        for (i, j, distance) in links(&pair[0], &pair[1]) {
            if distance < BROKEN {
                let path = ends[i].unwrap_or_else(|| {
                    paths.push(vec![pair[0].points[i].clone()]);
                    paths.len() - 1
                });
                // A root leaves the axis, or lands on it, at a right angle.
                let (from, to) = (&pair[0].points[i], &pair[1].points[j]);
                if from.1.is_zero() != to.1.is_zero() {
                    let aloft = if to.1.is_zero() { from } else { to };
                    paths[path].push((aloft.0.clone(), Rat::zero()));
                }
                paths[path].push(to.clone());
                next[j] = Some(path);
            }
        }
        ends = next;
    }
    paths
}
