//! Two curves and their common points, the resultant whose roots lie beneath those, and the way back
//! from each root to its point.

mod back;
mod shadows;

use serde::Serialize;

use super::gauss::{self, GaussLesson};
use super::plane::Plane;
use crate::algebra::{Poly, Rat};
use crate::figure::{Scene, Window};
use crate::lessons::{Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::notation::{prose, tex};
use crate::problem::Kind;
use crate::subject::Subject;
use crate::systems::{self, Infinite};

pub const VIEW: View = View {
    name: "elimination",
    title: "Elimination",
    summary: "Remove unknowns one by one, and see where two curves meet",
    group: Group::Systems,
    takes: &[Kind::System],
    example: "x^2 + y^2 = 4; xy = 1",
    keys: &["cursor"],
    open: |request| match request.system() {
        Ok(system) if gauss::takes(system) => View::opener::<GaussLesson>(request),
        _ => View::opener::<Elimination>(request),
    },
};

struct Elimination {
    plane: Plane,
    /// The names of the resultant, and of the abscissa after the shear.
    resultant: String,
    sheared: String,
    cursor: Rat,
    stages: Vec<Stage>,
}

#[derive(Clone, Copy)]
enum Stage {
    Curves,
    Resultant,
    Shear,
    /// To the solution at this place in the list.
    Back(usize),
}

#[derive(Serialize)]
struct Trace<'a> {
    /// Before the shear, and after it.
    resultant: Option<&'a Poly>,
    shear: Option<String>,
    sheared_resultant: Option<&'a Poly>,
    points: Vec<Vec<String>>,
}

impl Lesson for Elimination {
    fn new(request: &Request) -> Result<Elimination, Refusal> {
        Subject::Systems.require();
        let plane = Plane::new(request)?;
        let mut stages = vec![Stage::Curves];
        if let Some(work) = &plane.solutions.elimination {
            stages.push(Stage::Resultant);
            stages.extend((work.shear != 0 && work.resultant.degree() > 0).then_some(Stage::Shear));
            // A lone point of a common factor does not come from this resultant.
            let found = plane.solutions.points.iter().enumerate();
            stages
                .extend(found.filter_map(|(k, point)| point.multiplicity.map(|_| Stage::Back(k))));
        }
        let x = &plane.region.x;
        let resting_place = || {
            x.at(&Rat::ratio(4, 7))
                .round_to(1 - x.width().decimal_exponent())
                .value()
        };
        Ok(Elimination {
            resultant: request.spare(&["R", "E"]),
            sheared: request.spare(&["u", "w"]),
            cursor: request.number("cursor").unwrap_or_else(resting_place),
            plane,
            stages,
        })
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        self.step_seen(index, None)
    }

    fn retrace(&self, index: usize, windows: &[Option<Window>]) -> Option<Scene> {
        Some(self.step_seen(index, windows.first()?.as_ref()).scene)
    }

    fn theorem(&self) -> Theorem {
        let [x, y] = &self.plane.names;
        Theorem {
            statement: prose!(
                "Take two equations as polynomials in ${y}$. Their resultant, a determinant of their coefficients, is zero \
                 exactly where they share a root, or where both lose their highest term. It is a polynomial in ${x}$ alone. \
                 If no curve runs off along the lines of projection, and no two common points lie on one such line, each \
                 of its roots belongs to one common point, with the same multiplicity."
            ),
            source: "Bézout (1764); Sylvester (1840), for the determinant; González-Vega and El Kahoui (1996), for the shear and the way back".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        let solutions = &self.plane.solutions;
        let work = solutions.elimination.as_ref();
        let decimals = |point: &systems::Point| {
            point
                .coordinates
                .iter()
                .map(|x| x.decimal(15).to_string())
                .collect()
        };
        Trace {
            resultant: work.map(|work| &work.plain_resultant),
            shear: work.map(|work| work.shear.to_string()),
            sheared_resultant: work.map(|work| &work.resultant),
            points: solutions.points.iter().map(decimals).collect(),
        }
    }
}

impl Elimination {
    fn step_seen(&self, index: usize, moved: Option<&Window>) -> Step {
        Subject::Systems.require();
        match self.stages[index] {
            Stage::Curves => self.curves_step(moved),
            Stage::Resultant => self.resultant_step(moved),
            Stage::Shear => self.shear_step(moved),
            Stage::Back(index) => self.back_step(index, moved),
        }
    }

    fn work(&self) -> &systems::Elimination {
        let work = self.plane.solutions.elimination.as_ref();
        work.expect("the stage comes from an elimination")
    }

    fn curves_step(&self, moved: Option<&Window>) -> Step {
        let plane = &self.plane;
        let (solutions, count) = (&plane.solutions, plane.places.len());
        let opening = match plane.curves.len() {
            2 => {
                "The first equation holds on the solid blue curve, and the second on the dashed green one. A solution is a point of both."
            }
            _ => {
                "Each equation holds on a curve of its own colour. A solution is a point of them all."
            }
        };
        let points = tex::count(count, "point", "points");
        let outcome = match (count, solutions.is_infinite()) {
            (0, true) => "The curves share a whole arc, so there are infinitely many.".to_owned(),
            (_, true) => format!("The curves share a whole arc, so there are infinitely many, and apart from it they meet at {points}."),
            _ if matches!(solutions.infinite, Some(Infinite::Unexplored)) => "The equations have infinitely many complex solutions, and the real ones among those were not sought.".to_owned(),
            (0, false) if solutions.excluded => "There is none.".to_owned(),
            (0, false) => "The curves have no point in common.".to_owned(),
            (1, false) => format!("There is just one, ${} {}$.", plane.name(0), plane.equals(0)),
            (_, false) => format!("There are {}.", tex::cardinal(count)),
        };
        let excluded = if solutions.excluded {
            " A point at which a denominator is zero does not count."
        } else {
            ""
        };
        let marks = [
            plane.curves(&plane.region.or_moved(moved)),
            plane.dots(true),
        ]
        .concat();
        let description =
            format!("The curves of the equations, with {points} marked where they meet.");
        let scene = Scene::new(plane.plot(&plane.region, marks), description);
        let mut step = Step::new(
            "Where the curves meet",
            prose!("{opening} {outcome}{excluded}"),
            scene,
        );
        step.tables.extend(plane.table(None));
        step
    }
}
