//! Half-planes and their common part, in the plane of two unknowns.

use super::point;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Point as Spot, Shape, frame};
use crate::methods::inequalities::shape::{polygon, shape};
use crate::methods::inequalities::{Point, Row, descent, dot};
use crate::notation::{Tex, math};
use crate::systems::reduce_rows;

/// Vertices beyond this many are not labelled.
const MOST_LABELLED: usize = 8;
/// Tints reach this many windows beyond the first, for a user who zooms out.
const REACH: i64 = 200;

pub struct Plane {
    pub window: [Interval; 2],
    names: [String; 2],
}

pub fn spot(x: &[Rat]) -> Spot {
    (x[0].clone(), x[1].clone())
}

/// One interval for each coordinate that holds the points, and the origin too if that is near.
pub fn window_of(points: &[Point], unknown: usize, margin: i64) -> Interval {
    let values = |k: usize| Interval::hull(points.iter().map(|x| x[k].clone()));
    let hull = values(unknown).unwrap_or_else(|| Interval::ints(-1, 1));
    let all = (0..points.first().map_or(0, Vec::len)).filter_map(values);
    let widest = all.map(|x| x.width()).max().filter(Rat::is_positive);
    let hull = match hull.is_point() {
        true => Interval::around(
            &hull.lo,
            &widest.map_or_else(|| hull.lo.abs().max(Rat::one()), |width| width / 2),
        ),
        false => hull,
    };
    let is_near = hull.lo.abs().min(hull.hi.abs()) <= hull.width() * 2;
    frame::padded(
        &if is_near {
            hull.including(&Rat::zero())
        } else {
            hull
        },
        margin,
    )
}

/// The point of a row's border that is nearest the origin.
pub fn foot(row: &Row) -> Option<Point> {
    (!row.is_constant()).then(|| {
        row.a
            .iter()
            .map(|a| a * &row.b / dot(&row.a, &row.a))
            .collect()
    })
}

impl Plane {
    /// Frames the region's vertices and `also`; or, where it has too few, where the borders meet.
    pub fn new(rows: &[Row], also: &[Point], names: [&str; 2]) -> Plane {
        let shape = shape(rows, 2);
        let mut points = [&shape.vertices[..], also].concat();
        if shape.vertices.len() < 2 {
            let pairs = rows
                .iter()
                .enumerate()
                .flat_map(|(k, a)| rows[..k].iter().map(move |b| (a, b)));
            points.extend(pairs.filter_map(|(a, b)| Plane::meeting(a, b)));
            points.extend(
                rows.iter()
                    .filter_map(foot)
                    .chain(descent::weak_point(rows, 2).ok()),
            );
        }
        let margin = if shape.is_bounded { 25 } else { 70 };
        Plane {
            window: [0, 1].map(|k| window_of(&points, k, margin)),
            names: names.map(str::to_owned),
        }
    }

    /// Where two borders cross, unless they are parallel.
    pub fn meeting(a: &Row, b: &Row) -> Option<Point> {
        let mut rows = [a, b]
            .map(|row| row.a.iter().chain([&row.b]).cloned().collect())
            .into();
        (reduce_rows(&mut rows) == [0, 1]).then(|| rows.iter().map(|row| row[2].clone()).collect())
    }

    fn corners(&self, rows: &[Row]) -> Vec<Point> {
        polygon(
            rows,
            &self
                .window
                .each_ref()
                .map(|x| Interval::around(&x.midpoint(), &(x.width() * REACH))),
        )
    }

    /// The common part of the rows, tinted.
    pub fn tint(&self, rows: &[Row], ink: Ink) -> Mark {
        Mark::from(Shape::Area(
            self.corners(rows).iter().map(|x| spot(x)).collect(),
        ))
        .ink(ink)
    }

    /// The common part with its edges, of which those that do not belong to it are dashed.
    pub fn region(&self, rows: &[Row]) -> Vec<Mark> {
        let corners = self.corners(rows);
        let mut marks = Vec::from_iter((corners.len() > 2).then(|| self.tint(rows, Ink::Blue)));
        for (k, from) in
            corners
                .iter()
                .enumerate()
                .take(if corners.len() == 2 { 1 } else { usize::MAX })
        {
            let to = &corners[(k + 1) % corners.len()];
            let is_on = |row: &&Row| {
                !row.is_constant() && row.slack(from).is_zero() && row.slack(to).is_zero()
            };
            let borders: Vec<&Row> = rows.iter().filter(is_on).collect();
            let edge = Mark::segment(spot(from), spot(to)).ink(Ink::Blue).bold();
            if borders.iter().any(|row| row.is_strict()) {
                marks.push(edge.dashed());
            } else if !borders.is_empty() {
                marks.push(edge);
            }
        }
        marks
    }

    /// The whole line on which a row is tight, dashed if it is strict. A row without unknowns has none.
    pub fn border(row: &Row) -> Option<Mark> {
        let line = match (row.a[0].is_zero(), row.a[1].is_zero()) {
            (true, true) => return None,
            (false, true) => Mark::from(Shape::Vertical(&row.b / &row.a[0])),
            _ => Mark::curve(Poly::new(&[&row.b / &row.a[1], -&row.a[0] / &row.a[1]])),
        };
        Some(if row.is_strict() { line.dashed() } else { line })
    }

    /// The border of the row with this number: red if it is the point of the step, and otherwise faint.
    pub fn numbered(row: &Row, number: usize, stands_out: bool) -> Option<Mark> {
        let line = Plane::border(row)?
            .label(math!("({})", number + 1))
            .tag(number);
        Some(if stands_out {
            line.ink(Ink::Red)
        } else {
            line.ink(Ink::Muted).thin()
        })
    }

    /// A ring marks a vertex that is no solution.
    pub fn vertices(rows: &[Row], vertices: &[Point]) -> Vec<Mark> {
        let dot = |x: &Point| {
            let belongs = rows.iter().all(|row| row.holds_at(x));
            let dot = Mark::dot(
                &x[0],
                &x[1],
                if belongs { Glyph::Solid } else { Glyph::Ring },
            )
            .ink(Ink::Blue);
            if vertices.len() <= MOST_LABELLED {
                dot.label(Tex::math(point(x)))
            } else {
                dot
            }
        };
        vertices.iter().map(dot).collect()
    }

    /// Units are equal on both axes unless that would flatten the region.
    pub fn plot(&self, marks: Vec<Mark>) -> Plot {
        let [x, y] =
            [0, 1].map(|k| Axis::new(self.window[k].clone()).named(Tex::math(&self.names[k])));
        let [across, up] = self.window.each_ref().map(Interval::width);
        let plot = Plot::new(x, y, marks);
        if across <= &up * 4 && up <= across * 2 {
            plot.equal_units()
        } else {
            plot
        }
    }
}
