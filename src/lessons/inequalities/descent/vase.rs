//! Fourier's vase: the least height z that is at least every one of some linear functions of two
//! unknowns. Where these are errors and their negatives, it is the fit whose greatest error is least.

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Dash, Glyph, Ink, Mark, Plot, Shape, frame};
use crate::lessons::inequalities::shared::{Plane, Stated, picked, spot};
use crate::methods::inequalities::shape::polygon;
use crate::methods::inequalities::{Objective, Point, Relation, Row, advanced};
use crate::notation::{math, prose, tex};

pub struct Vase {
    /// The unknown that is the height, and the other two.
    pub up: usize,
    pub axes: [usize; 2],
    /// For each row: the height is at least a·x − b.
    planes: Vec<Row>,
}

impl Vase {
    /// `None` unless one of three unknowns is to be least, and every row bounds it from below.
    pub fn new(stated: &Stated, objective: &Objective) -> Option<Vase> {
        let up = objective.c.iter().position(Rat::is_positive)?;
        let axes: [usize; 2] = Vec::from_iter((0..stated.unknowns()).filter(|&k| k != up))
            .try_into()
            .ok()?;
        let is_height = !objective.maximize && axes.iter().all(|&k| objective.c[k].is_zero());
        let is_floor = |row: &Row| row.relation != Relation::Equal && row.a[up].is_negative();
        (is_height && stated.rows().iter().all(is_floor)).then(|| {
            let plane = |row: &Row| {
                Row::at_most(picked(&row.a, &axes), row.b.clone()).scaled(&-row.a[up].recip())
            };
            Vase {
                up,
                axes,
                planes: stated.rows().iter().map(plane).collect(),
            }
        })
    }

    /// Each face in a colour, and the level line at each of these heights.
    pub fn seen_from_above(&self, plane: &Plane, heights: &[&Rat]) -> Vec<Mark> {
        let (mut marks, mut colours) = (Vec::new(), 0);
        let reach = plane
            .window
            .each_ref()
            .map(|x| Interval::around(&x.midpoint(), &(x.width() * 200)));
        let outline = |rows: &[Row]| {
            let corners = polygon(rows, &reach);
            Mark::path(
                corners
                    .iter()
                    .chain(corners.first())
                    .map(|x| spot(x))
                    .collect(),
            )
        };
        for (k, own) in self
            .planes
            .iter()
            .enumerate()
            .filter(|(k, own)| !self.planes[..*k].contains(own))
        {
            let below = |other: &Row| {
                Row::at_most(advanced(&other.a, &Rat::int(-1), &own.a), &other.b - &own.b)
            };
            let face: Vec<Row> = self.planes.iter().map(below).collect();
            if polygon(&face, &reach).len() > 2 {
                let inks = [Ink::Blue, Ink::Gold, Ink::Purple, Ink::Red, Ink::Sky];
                marks.push(
                    plane
                        .tint(&face, inks[colours % inks.len()])
                        .label(math!("({})", k + 1))
                        .tag(k),
                );
                marks.push(outline(&face).ink(Ink::Muted).thin());
                colours += 1;
            }
        }
        for (k, &height) in heights.iter().enumerate() {
            let under = |own: &Row| Row::at_most(own.a.clone(), &own.b + height);
            let line = outline(&self.planes.iter().map(under).collect::<Vec<_>>());
            marks.push(if k + 1 == heights.len() {
                line.dashed()
            } else {
                line.thin().dash(Dash::Dotted)
            });
        }
        marks
    }

    /// The data (t, v), if the planes are just the errors x + ty − v and their negatives.
    fn data(&self) -> Option<Vec<(Rat, Rat)>> {
        let is_paired =
            |row: &Row| row.a[0].abs().is_one() && self.planes.contains(&row.scaled(&Rat::int(-1)));
        let errors = self.planes.iter().filter(|row| row.a[0].is_one());
        (self.planes.iter().all(is_paired)).then(|| {
            errors
                .map(|row| (row.a[1].clone(), row.b.clone()))
                .collect()
        })
    }

    /// The data, and the line of the point `at` in a band as wide as its greatest error.
    pub fn fit(&self, stated: &Stated, at: &Point) -> Option<Plot> {
        let data = self.data()?;
        let x = frame::around(data.iter().map(|(t, _)| t.clone()));
        let y = frame::padded(&frame::around(data.iter().map(|(_, v)| v.clone())), 10);
        let (line, error) = (Poly::new(&picked(at, &self.axes)), &at[self.up]);
        let far = frame::padded(&x, 10_000);
        let corners = [(&far.lo, 1), (&far.hi, 1), (&far.hi, -1), (&far.lo, -1)];
        let band = corners.map(|(t, side)| (t.clone(), line.eval(t) + error * side));
        let mut marks = vec![
            Mark::from(Shape::Area(band.into())).ink(Ink::Green),
            Mark::curve(&line).ink(Ink::Green),
        ];
        for (t, v) in &data {
            let ink = if (line.eval(t) - v).abs() == *error {
                Ink::Red
            } else {
                Ink::Plain
            };
            marks.push(
                Mark::segment((t.clone(), v.clone()), (t.clone(), line.eval(t)))
                    .ink(ink)
                    .thin(),
            );
            marks.push(Mark::dot(t, v, Glyph::Solid).ink(ink));
        }
        let title = prose!(
            "Greatest error ${} = {}$",
            stated.names[self.up],
            tex::number(error)
        );
        Some(Plot::new(Axis::new(x), Axis::new(y), marks).titled(title))
    }
}
