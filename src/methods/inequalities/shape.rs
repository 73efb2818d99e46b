//! The closure of a region in two or three unknowns: its vertices, its faces and its extent.

use serde::Serialize;

use super::{Point, Row, advanced, dot, unit, whole_factor};
use crate::algebra::{Interval, Rat, Sorting};

#[derive(Clone, Debug, Serialize)]
pub struct Shape {
    /// Each once. In the plane they go round anticlockwise, and in space they ascend.
    pub vertices: Vec<Point>,
    pub is_bounded: bool,
    /// The area or the volume; `None` if it is infinite.
    pub extent: Option<Rat>,
}

/// A face of a polyhedron that has been cut to a box.
pub struct Face {
    /// The row on whose border it lies; `None` for a side of the box.
    pub row: Option<usize>,
    /// It points outward.
    pub normal: Point,
    pub corners: Vec<Point>,
}

/// The part of a convex polygon, in any number of dimensions, that lies in a half-space.
fn clipped(corners: Vec<Point>, half: &Row) -> Vec<Point> {
    let slacks: Vec<Rat> = corners.iter().map(|x| half.slack(x)).collect();
    let mut kept = Vec::new();
    for (k, x) in corners.iter().enumerate() {
        let next = (k + 1) % corners.len();
        if !slacks[k].is_negative() {
            kept.push(x.clone());
        }
        if slacks[k].sign().opposes(slacks[next].sign()) {
            let share = &slacks[k] / (&slacks[k] - &slacks[next]);
            kept.push(advanced(x, &share, &difference(&corners[next], x)));
        }
    }
    kept.dedup();
    if kept.len() > 1 && kept.first() == kept.last() {
        kept.pop();
    }
    kept
}

fn difference(a: &[Rat], b: &[Rat]) -> Point {
    advanced(a, &Rat::int(-1), b)
}

fn rectangle(x: &Interval, y: &Interval) -> Vec<Point> {
    let corners = [
        (&x.lo, &y.lo),
        (&x.hi, &y.lo),
        (&x.hi, &y.hi),
        (&x.lo, &y.hi),
    ];
    corners.map(|(x, y)| vec![x.clone(), y.clone()]).into()
}

/// The corners of the part of a plane region that lies in a box, anticlockwise.
pub fn polygon(rows: &[Row], within: &[Interval]) -> Vec<Point> {
    let halves = rows.iter().flat_map(Row::half_spaces);
    halves.fold(rectangle(&within[0], &within[1]), |corners, half| {
        clipped(corners, &half)
    })
}

/// The faces of the part of a region in space that lies in a box. One may be a mere edge or point.
pub fn faces(rows: &[Row], within: &[Interval]) -> Vec<Face> {
    let numbered = rows.iter().enumerate();
    let mut halves: Vec<(Option<usize>, Row)> = numbered
        .flat_map(|(k, row)| row.half_spaces().map(move |half| (Some(k), half)))
        .collect();
    for (k, side) in within.iter().enumerate() {
        let above = Row::at_most(unit(3, k), side.lo.clone()).scaled(&Rat::int(-1));
        halves.extend([
            (None, above),
            (None, Row::at_most(unit(3, k), side.hi.clone())),
        ]);
    }
    let (mut faces, mut planes) = (Vec::new(), Vec::new());
    for (row, half) in &halves {
        let plane = half.scaled(&whole_factor(&half.a));
        let Some(up) = (0..3).find(|&k| !half.a[k].is_zero() && !planes.contains(&plane)) else {
            continue;
        };
        planes.push(plane);
        let [i, j] = [(up + 1) % 3, (up + 2) % 3];
        let lifted = rectangle(&within[i], &within[j]).into_iter().map(|corner| {
            let mut x = vec![Rat::zero(); 3];
            (x[i], x[j]) = (corner[0].clone(), corner[1].clone());
            x[up] = half.slack(&x) / &half.a[up];
            x
        });
        let corners = (halves.iter()).fold(lifted.collect(), |corners, (_, half)| {
            clipped(corners, half)
        });
        if !corners.is_empty() {
            faces.push(Face {
                row: *row,
                normal: half.a.clone(),
                corners,
            });
        }
    }
    faces
}

/// A size that no coordinate of a vertex reaches: by Cramer's rule each is a determinant of whole
/// numbers over another.
fn beyond_vertices(rows: &[Row], unknowns: usize) -> Rat {
    let sizes = rows.iter().flat_map(|row| {
        let numbers: Vec<Rat> = row.a.iter().chain([&row.b]).cloned().collect();
        let factor = whole_factor(&numbers);
        numbers.into_iter().map(move |n| (n * &factor).abs())
    });
    sizes.fold(Rat::one(), Rat::max).pow(unknowns as i64) * 8
}

/// The rows have two or three unknowns.
pub fn shape(rows: &[Row], unknowns: usize) -> Shape {
    let far = beyond_vertices(rows, unknowns);
    let within = vec![Interval::around(&Rat::zero(), &far); unknowns];
    let (mut corners, extent) = if unknowns == 2 {
        let corners = polygon(rows, &within);
        let twice = fan(&corners).map(|[a, b]| &a[0] * &b[1] - &a[1] * &b[0]);
        let area = twice.fold(Rat::zero(), |sum, part| sum + part) / 2;
        (corners, area)
    } else {
        let faces = faces(rows, &within);
        let mut corners: Vec<Point> = faces.iter().flat_map(|face| face.corners.clone()).collect();
        corners.order();
        corners.dedup();
        let cones = faces.iter().flat_map(|face| {
            let height = difference(&face.corners[0], &corners[0]);
            fan(&face.corners).map(move |[a, b]| dot(&height, &cross(&a, &b)).abs())
        });
        let volume = cones.fold(Rat::zero(), |sum, part| sum + part) / 6;
        (corners, volume)
    };
    let count = corners.len();
    corners.retain(|x| x.iter().all(|c| c.abs() < far));
    let is_bounded = corners.len() == count;
    Shape {
        vertices: corners,
        is_bounded,
        extent: (is_bounded || extent.is_zero()).then_some(extent),
    }
}

/// The two sides, from the first corner, of each triangle that a convex polygon is cut into.
fn fan(corners: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    (2..corners.len()).map(|k| [k - 1, k].map(|j| difference(&corners[j], &corners[0])))
}

fn cross(a: &[Rat], b: &[Rat]) -> Point {
    let minor = |i: usize, j: usize| &a[i] * &b[j] - &a[j] * &b[i];
    vec![minor(1, 2), minor(2, 0), minor(0, 1)]
}
