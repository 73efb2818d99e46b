//! A polyhedron above its floor, in parallel projection. Floats only place what is drawn.

use super::plane::{foot, window_of};
use crate::algebra::{Interval, Rat};
use crate::figure::{Dash, Ink, Mark, Plot, Point as Spot, Shape};
use crate::methods::inequalities::shape::{Face, faces, polygon, shape};
use crate::methods::inequalities::{Point, Row, descent};
use crate::notation::{Tex, math, tex};

/// The angle, in radians, from which the floor is seen.
const TILT: f64 = 0.42;
/// The height of the floor, where the box that is drawn reaches from −1 to 1.
const FLOOR: f64 = -1.55;

pub struct Solid {
    /// What lies outside this box is cut away.
    pub within: Vec<Interval>,
    names: Vec<String>,
    /// Sine and cosine of the turn.
    turn: (f64, f64),
}

impl Solid {
    pub const FIRST_TURN: i64 = -120;

    pub fn new(rows: &[Row], also: &[Point], names: Vec<String>, degrees: &Rat) -> Solid {
        let shape = shape(rows, 3);
        let mut points = [&shape.vertices[..], also].concat();
        if shape.vertices.len() < 2 {
            points.extend(
                rows.iter()
                    .filter_map(foot)
                    .chain(descent::weak_point(rows, 3).ok()),
            );
        }
        let margin = if shape.is_bounded { 8 } else { 50 };
        let degrees = degrees - Rat::from((degrees / 360).floor()) * 360;
        Solid {
            within: (0..3).map(|k| window_of(&points, k, margin)).collect(),
            names,
            turn: degrees.to_f64().to_radians().sin_cos(),
        }
    }

    /// From −1 to 1 across the box.
    fn share(&self, x: &Rat, unknown: usize) -> f64 {
        let side = &self.within[unknown];
        ((x - side.midpoint()) * 2 / side.width()).to_f64()
    }

    fn projected(&self, [x, y, z]: [f64; 3]) -> Spot {
        let (sin, cos) = self.turn;
        let up = z * TILT.cos() + (x * sin + y * cos) * TILT.sin();
        let short = |value: f64| Rat::ratio((value * 1e5).round() as i64, 100_000);
        (short(x * cos - y * sin), short(up))
    }

    pub fn place(&self, x: &[Rat]) -> Spot {
        self.projected([0, 1, 2].map(|k| self.share(&x[k], k)))
    }

    /// The place on the floor under a point, of which two coordinates are enough.
    pub fn under(&self, x: &[Rat]) -> Spot {
        self.projected([self.share(&x[0], 0), self.share(&x[1], 1), FLOOR])
    }

    fn is_in_front(&self, face: &Face) -> bool {
        let (sin, cos) = self.turn;
        let towards = [-sin * TILT.cos(), -cos * TILT.cos(), TILT.sin()];
        let parts =
            (0..3).map(|k| (&face.normal[k] * self.within[k].width()).to_f64() * towards[k]);
        parts.sum::<f64>() > 0.0
    }

    /// Faces in front are tinted and numbered. Hidden edges, and those where the box cuts the region
    /// off, are dotted. The face of the row `lit` is red.
    pub fn body(&self, rows: &[Row], lit: Option<usize>) -> Vec<Mark> {
        let (mut behind, mut front) = (Vec::new(), Vec::new());
        let all = faces(rows, &self.within);
        for face in &all {
            let (corners, is_in_front) = (&face.corners, self.is_in_front(face));
            if let Some(row) = face
                .row
                .filter(|&row| corners.len() > 2 && (is_in_front || lit == Some(row)))
            {
                let area = Mark::from(Shape::Area(corners.iter().map(|x| self.place(x)).collect()));
                let ink = if lit == Some(row) {
                    Ink::Red
                } else {
                    Ink::Blue
                };
                front.insert(0, area.ink(ink).label(math!("({})", row + 1)).tag(row));
            }
            for (k, from) in corners.iter().enumerate() {
                let to = &corners[(k + 1) % corners.len()];
                let sharing = || {
                    all.iter()
                        .filter(|other| other.corners.contains(from) && other.corners.contains(to))
                };
                if !sharing()
                    .next()
                    .is_some_and(|first| std::ptr::eq(first, face))
                {
                    continue;
                }
                let edge = Mark::segment(self.place(from), self.place(to));
                if sharing().any(|face| face.row.is_none()) {
                    behind.push(edge.ink(Ink::Muted).thin().dash(Dash::Dotted));
                } else if sharing().any(|face| self.is_in_front(face)) {
                    front.push(edge.ink(Ink::Blue));
                } else {
                    behind.push(edge.ink(Ink::Blue).thin().dash(Dash::Dotted));
                }
            }
        }
        [behind, front].concat()
    }

    /// The common part of rows in the first two unknowns, on the floor.
    pub fn shadow(&self, rows: &[Row]) -> Vec<Mark> {
        let mut outline: Vec<Spot> = polygon(rows, &self.within)
            .iter()
            .map(|x| self.under(x))
            .collect();
        let area = Mark::from(Shape::Area(outline.clone())).ink(Ink::Gold);
        outline.extend(outline.first().cloned());
        vec![area, Mark::path(outline).ink(Ink::Gold)]
    }

    /// With the floor, and an arrow for each unknown from its far corner.
    pub fn plot(&self, marks: Vec<Mark>) -> Plot {
        let floor = [
            (-1.0, -1.0),
            (1.0, -1.0),
            (1.0, 1.0),
            (-1.0, 1.0),
            (-1.0, -1.0),
        ];
        let floor = floor.map(|(x, y)| self.projected([x, y, FLOOR]));
        let mut all = vec![Mark::path(floor.into()).ink(Ink::Muted).thin()];
        let tips = [[1.25, -1.0, FLOOR], [-1.0, 1.25, FLOOR], [-1.0, -1.0, 1.3]];
        for (k, tip) in tips.into_iter().enumerate() {
            let (from, to) = (self.projected([-1.0, -1.0, FLOOR]), self.projected(tip));
            all.push(
                Mark::from(Shape::Arrow(from, to.clone()))
                    .ink(Ink::Muted)
                    .thin(),
            );
            all.push(Mark::from(Shape::Note(to)).label(Tex::math(&self.names[k])));
        }
        all.extend(marks);
        let ends = |lo, hi| Interval::new(Rat::ratio(lo, 10), Rat::ratio(hi, 10));
        Plot::board(ends(-19, 19), ends(-22, 20), all).equal_units()
    }

    /// A sentence on the part of space that is drawn.
    pub fn extent(&self) -> String {
        let sides = self.within.iter().zip(&self.names).map(|(side, name)| {
            format!(
                "${} \\le {name} \\le {}$",
                tex::number(&side.lo),
                tex::number(&side.hi)
            )
        });
        format!(
            "The figure shows {}.",
            tex::list(&sides.collect::<Vec<_>>())
        )
    }
}
