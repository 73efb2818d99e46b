//! The region that linear inequalities leave, and Fourier's elimination as its shadow.

mod rows;
mod shadows;

use serde::Serialize;

use super::shared::{Plane, Stated, seen};
use crate::algebra::Rat;
use crate::lessons::{Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::inequalities::elimination::{self, Elimination, Growth, eliminate};
use crate::methods::inequalities::shape::{Shape, shape};
use crate::methods::inequalities::{Point, Row, whole_factor};
use crate::notation::prose;
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "region",
    title: "Feasible region",
    summary: "Half-planes cut out a polygon, and elimination casts its shadow",
    group: Group::Inequalities,
    takes: &[Kind::Linear],
    example: "x + y <= 4; y <= 2x + 1; x >= 0; y >= 0; x <= 3",
    keys: &["onto", "turn", "point", "value"],
    open: View::opener::<Region>,
};

struct Region {
    stated: Stated,
    work: Elimination,
    /// Unless there is no solution.
    shadow: Option<Shadow>,
    /// A point of the plane that the user tests.
    point: Option<Point>,
    /// The user's value for the unknown that is removed last.
    value: Option<Rat>,
    parts: Vec<Part>,
}

/// The region in the plane that is drawn, or its shadow there.
#[derive(Serialize)]
struct Shadow {
    /// In the two unknowns of that plane.
    rows: Vec<Row>,
    #[serde(skip)]
    numbers: Vec<usize>,
    shape: Shape,
    #[serde(skip)]
    plane: Plane,
}

enum Part {
    /// One more half-plane or half-space.
    Row(usize),
    /// All of them at once, where there are too many unknowns to draw them.
    Rows,
    Polyhedron,
    Polygon,
    /// A stage of the elimination.
    Stage(usize),
    WayBack,
    Contradiction,
}

impl Lesson for Region {
    fn new(request: &Request) -> Result<Region, Refusal> {
        let stated = Stated::new(request)?;
        let (n, [x, y]) = (stated.unknowns(), stated.axes);
        let work = eliminate(stated.rows(), n, &[y, x]).map_err(|Growth(rows)| {
            Refusal::new(prose!(
                "Elimination would grow to {rows} rows here. It is shown while a stage makes at most {} and keeps at most {}. The ranges are still listed.",
                elimination::MOST_NEW_ROWS,
                elimination::MOST_KEPT_ROWS
            ))
        })?;
        let point = request.option("point", |text| read_point(text, 2));
        let shadow = work.contradiction.is_none().then(|| {
            let numbers = work.stages[n - 2].before.clone();
            let rows = seen(&work.rows_of(&numbers), &stated.axes);
            Shadow {
                plane: Plane::new(&rows, &[], stated.plane_names()),
                shape: shape(&rows, 2),
                rows,
                numbers,
            }
        });
        let mut parts = match n {
            2 | 3 => (0..stated.rows().len()).map(Part::Row).collect(),
            _ => vec![Part::Rows],
        };
        if shadow.is_some() {
            parts.extend((n == 3).then_some(Part::Polyhedron));
            parts.extend((0..n - 2).map(Part::Stage));
            parts.extend([Part::Polygon, Part::Stage(n - 2), Part::WayBack]);
        } else {
            parts.extend((0..work.stages.len()).map(Part::Stage));
            parts.push(Part::Contradiction);
        }
        Ok(Region {
            value: request.number("value"),
            stated,
            work,
            shadow,
            point,
            parts,
        })
    }

    fn steps(&self) -> usize {
        self.parts.len()
    }

    fn step(&self, index: usize) -> Step {
        let shadow = || {
            self.shadow
                .as_ref()
                .expect("this part is there only with a solution")
        };
        match self.parts[index] {
            Part::Row(k) => self.row_step(k),
            Part::Rows => self.rows_step(),
            Part::Polyhedron => self.polyhedron_step(shadow()),
            Part::Polygon => self.polygon_step(shadow()),
            Part::Stage(k) => self.stage_step(k),
            Part::WayBack => self.way_back_step(shadow()),
            Part::Contradiction => {
                let row = self
                    .work
                    .contradiction
                    .expect("this part is there only with one");
                let multipliers = &self.work.rows[row].multipliers;
                let factor = whole_factor(multipliers);
                (self.stated)
                    .contradiction(&multipliers.iter().map(|m| m * &factor).collect::<Vec<_>>())
            }
        }
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: "Each row with a given unknown is a lower or an upper bound for it. A value for that unknown exists exactly when every lower bound is at most every upper bound, and less if either is strict. These new rows, with those that lack the unknown, therefore describe the shadow of the region on the other unknowns. Repeating this ends in numbers alone. If a row is then false, the multipliers that made it prove that there is no solution.".into(),
            source: "Fourier, *Analyse des équations déterminées* (1831), Synopsis XX, announces a uniform rule; the rule is in his *Œuvres*, vol. II. Strict rows follow Motzkin (1936), and the proof by multipliers Farkas (1902).".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Trace<'a> {
            elimination: &'a Elimination,
            plane: &'a Option<Shadow>,
        }
        Trace {
            elimination: &self.work,
            plane: &self.shadow,
        }
    }
}

/// So many numbers, with commas between them.
pub(super) fn read_point(text: &str, length: usize) -> Option<Point> {
    let number = |text: &str| text.trim().parse().ok().filter(|x: &Rat| x.bits() <= 1_000);
    let point: Point = text.split(',').map(number).collect::<Option<_>>()?;
    (point.len() == length).then_some(point)
}
