//! The steps that lay the rows on, and show the region that they leave.

use super::{Region, Shadow};
use crate::algebra::{Rat, Sorting};
use crate::figure::{Glyph, Ink, Mark, Scene, Shape};
use crate::lessons::inequalities::shared::{Plane, board, point, point_control, rows_named, seen};
use crate::lessons::{Row as TableRow, Step, Table};
use crate::methods::inequalities::shape::{polygon, shape};
use crate::methods::inequalities::{Point, Relation, Row, advanced, descent, elimination};
use crate::notation::{Tex, math, prose, tex};

impl Region {
    pub(super) fn row_step(&self, k: usize) -> Step {
        let stated = &self.stated;
        let (rows, in_space) = (seen(stated.rows(), &stated.order()), stated.unknowns() == 3);
        let (row, typed, number) = (&rows[k], &stated.typed[k], k + 1);
        let (border, whole) = if in_space {
            ("plane", "space")
        } else {
            ("line", "the plane")
        };
        let what = match row.relation {
            _ if row.is_constant() => "has no unknown".to_owned(),
            Relation::Equal => format!("holds only on one {border}"),
            Relation::AtMost => {
                format!("holds on one side of a {border}, and on the {border} itself")
            }
            Relation::Less => {
                format!("holds on one side of a {border}, but not on the {border} itself")
            }
        };
        let is_left = |count: usize| descent::point(&rows[..count], rows[k].a.len()).is_ok();
        let effect = if !is_left(k) {
            "The rows before it already leave nothing.".to_owned()
        } else if !is_left(k + 1) {
            "Now no point is left that satisfies all the rows so far.".to_owned()
        } else if elimination::follows(row, &rows[..k]) {
            "It cuts nothing away from what was left.".to_owned()
        } else if k == 0 {
            format!("It cuts away the rest of {whole}, and what is left is blue.")
        } else {
            "What the rows so far leave is blue.".to_owned()
        };
        let caption = prose!("Row ({number}), ${typed}$, {what}. {effect}");
        let description = format!(
            "What the first {number} of the rows leave, with the border of row {number} in red."
        );
        let table = stated.table(number, &|j| j == k);
        if in_space {
            let solid = stated.solid(&[]);
            let scene = Scene::new(solid.plot(solid.body(&rows[..=k], Some(k))), description);
            let step = Step::new(prose!("Row ({number})"), caption, scene);
            return step
                .formula(solid.extent().into())
                .table(table)
                .controls(stated.controls(true));
        }
        let plane = Plane::new(&rows, &[], stated.plane_names());
        let mut marks = Vec::from_iter(Plane::numbered(row, k, true));
        marks.extend((0..k).filter_map(|j| Plane::numbered(&rows[j], j, false)));
        if is_left(k + 1) {
            // The red border must not lie on a blue edge, but a region of no area has only those.
            let region = plane.region(&rows[..=k]);
            let has_area = matches!(region.first().map(|mark| &mark.shape), Some(Shape::Area(_)));
            marks.extend(
                region
                    .into_iter()
                    .take(if has_area { 1 } else { usize::MAX }),
            );
        }
        Step::new(
            prose!("Row ({number})"),
            caption,
            Scene::new(plane.plot(marks), description),
        )
        .table(table)
    }

    pub(super) fn rows_step(&self) -> Step {
        let stated = &self.stated;
        let ([x, y], count) = (stated.plane_names(), tex::cardinal(stated.unknowns()));
        let table = stated.table(stated.rows().len(), &|_| false);
        let Some(shadow) = &self.shadow else {
            let caption = prose!(
                "Each relation is written as a *row*, with the unknowns on the left. The {count} unknowns will now be removed one at a time."
            );
            let scene = self.rows_on_board(&Vec::from_iter(0..stated.rows().len()), &[]);
            return Step::new("The rows", caption, scene).table(table);
        };
        let caption = prose!(
            "A region in {count} unknowns cannot be drawn. The figure shows its *shadow*: the points $({x}, {y})$ for which the other unknowns can be chosen so that every row holds. The next steps find it, by removing those unknowns one at a time."
        );
        let marks = [
            shadow.plane.region(&shadow.rows),
            Plane::vertices(&shadow.rows, &shadow.shape.vertices),
        ]
        .concat();
        let scene = Scene::new(
            shadow.plane.plot(marks),
            "The shadow of the region on the plane of two unknowns.",
        );
        Step::new("The rows", caption, scene)
            .table(table)
            .controls(stated.controls(false))
    }

    /// Those that are `new` stand out.
    pub(super) fn rows_on_board(&self, numbers: &[usize], new: &[usize]) -> Scene {
        let mut lines = Vec::from_iter(numbers.iter().map(|k| {
            let ink = if new.contains(k) {
                Ink::Red
            } else {
                Ink::Plain
            };
            (
                math!("({})", k + 1),
                Tex::math(self.stated.row(self.work.row(*k))),
                ink,
            )
        }));
        if lines.is_empty() {
            lines.push((Tex::default(), "No row is left.".into(), Ink::Muted));
        }
        Scene::new(board(lines), "The rows that are left, one under another.")
    }

    pub(super) fn polyhedron_step(&self, shadow: &Shadow) -> Step {
        let stated = &self.stated;
        let (rows, solid) = (seen(stated.rows(), &stated.order()), stated.solid(&[]));
        let found = shape(&rows, 3);
        let corners = tex::count(found.vertices.len(), "vertex", "vertices");
        let size = match &found.extent {
            Some(volume) if found.is_bounded => prose!(
                "The region has {corners}, and its volume is ${}$.",
                tex::number(volume)
            ),
            _ => prose!(
                "The region has {corners} and is unbounded, so the figure cuts it off along dotted edges."
            ),
        };
        let [x, y] = stated.plane_names();
        let caption = prose!(
            "{size} Its *shadow* on the floor, in gold, is the set of points $({x}, {y})$ that lie under it."
        );
        let mut marks = [solid.shadow(&shadow.rows), solid.body(&rows, None)].concat();
        marks.extend(found.vertices.iter().enumerate().map(|(k, vertex)| {
            let (across, up) = solid.place(vertex);
            Mark::dot(&across, &up, Glyph::Solid)
                .ink(Ink::Blue)
                .tag(VERTEX_TAGS + k)
        }));
        let names: Vec<&str> = stated
            .order()
            .iter()
            .map(|&k| stated.names[k].as_str())
            .collect();
        let scene = Scene::new(
            solid.plot(marks),
            "The polyhedron above its shadow on the floor.",
        );
        let step = Step::new("The polyhedron", caption, scene).formula(solid.extent().into());
        vertex_table(step, &names, &rows, &found.vertices).controls(stated.controls(true))
    }

    pub(super) fn polygon_step(&self, shadow: &Shadow) -> Step {
        let Shadow {
            rows,
            numbers,
            shape,
            plane,
        } = shadow;
        let name = if self.stated.unknowns() == 2 {
            "region"
        } else {
            "shadow"
        };
        let corners = tex::count(shape.vertices.len(), "vertex", "vertices");
        let size = match (&shape.extent, shape.vertices.len()) {
            (None, _) => prose!("The {name} is unbounded, and has {corners}."),
            (_, 1) if shape.is_bounded => prose!("The {name} is a single point."),
            (Some(area), _) if area.is_zero() => {
                prose!("The {name} is part of one line, so its area is 0.")
            }
            (Some(area), _) => prose!(
                "The {name} has {corners}, and its area is ${}$.",
                tex::number(area)
            ),
        };
        let tested = self.point.clone().unwrap_or_else(|| inner_point(shadow));
        let broken: Vec<usize> = (rows.iter().zip(numbers))
            .filter(|(row, _)| !row.holds_at(&tested))
            .map(|(_, &k)| k)
            .collect();
        let verdict = match broken.len() {
            0 => prose!(
                "The point ${}$ satisfies every row; drag it to test others.",
                point(&tested)
            ),
            _ => prose!(
                "The point ${}$ breaks {}.",
                point(&tested),
                rows_named(&broken)
            ),
        };
        let mut marks = [plane.region(rows), Plane::vertices(rows, &shape.vertices)].concat();
        marks.push(Mark::point_handle(&tested[0], &tested[1], &["point"]).ink(
            if broken.is_empty() {
                Ink::Green
            } else {
                Ink::Red
            },
        ));
        let borders = rows.iter().zip(numbers);
        marks.splice(
            0..0,
            borders.filter_map(|(row, k)| Plane::numbered(row, *k, broken.contains(k))),
        );
        // The vertices' labels come before the borders'.
        marks.order_by_key(|mark| !matches!(mark.shape, Shape::Dot(..)));
        let scene = Scene::new(
            plane.plot(marks),
            format!("The {name} with its vertices, and a point that can be dragged."),
        );
        let step = Step::new(prose!("The {name}"), prose!("{size} {verdict}"), scene);
        let step = vertex_table(step, &self.stated.plane_names(), rows, &shape.vertices);
        step.controls([point_control("point", "Point", &tested)])
            .controls(self.stated.controls(false))
    }
}

/// Tags of vertices start here, beyond those of rows.
const VERTEX_TAGS: usize = 1 << 16;

fn vertex_table(step: Step, names: &[&str], rows: &[Row], vertices: &[Point]) -> Step {
    let lines = vertices.iter().enumerate().map(|(k, x)| {
        let belongs = if rows.iter().all(|row| row.holds_at(x)) {
            "yes"
        } else {
            "no"
        };
        let cells = x
            .iter()
            .map(|c| Tex::math(tex::number(c)))
            .chain([belongs.into()]);
        TableRow::new(cells.collect()).tag(VERTEX_TAGS + k)
    });
    let head = names.iter().map(Tex::math).chain(["Belongs to it".into()]);
    match vertices.len() {
        0 => step,
        _ => step.table(Table::new("The vertices", head.collect(), lines.collect())),
    }
}

/// A point well inside, with short decimals if such a one is near.
fn inner_point(shadow: &Shadow) -> Point {
    let corners = polygon(&shadow.rows, &shadow.plane.window);
    let share = Rat::ratio(1, corners.len().max(1) as i64);
    let middle = corners
        .iter()
        .fold(vec![Rat::zero(); 2], |sum, x| advanced(&sum, &share, x));
    let rounded = middle.iter().zip(&shadow.plane.window);
    let rounded: Point = rounded
        .map(|(x, side)| x.round_to(1 - side.width().decimal_exponent()).value())
        .collect();
    if shadow.rows.iter().all(|row| row.holds_at(&rounded)) {
        rounded
    } else {
        middle
    }
}
