//! Fourier's descent to the best point of a region, with the proof that nothing is better.

mod scene;
mod vase;

use serde::Serialize;

use super::region::read_point;
use super::shared::{Stated, picked, point, point_control, rows_named};
use crate::algebra::Rat;
use crate::lessons::results::numbers;
use crate::lessons::{
    Group, Lesson, Refusal, Request, Row as TableRow, Step, Table, Theorem, View,
};
use crate::methods::inequalities::descent::{self, Certificate, End};
use crate::methods::inequalities::shape::shape;
use crate::methods::inequalities::{Objective, Optimum, Point, dot, optimum};
use crate::notation::{Tex, prose, tex};
use crate::problem::Kind;
use scene::Figure;
use vase::Vase;

pub const VIEW: View = View {
    name: "descent",
    title: "Linear programming",
    summary: "Fourier’s descent from vertex to vertex to the best point",
    group: Group::Inequalities,
    takes: &[Kind::Objective],
    example: "maximize 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18; x, y >= 0",
    keys: &["onto", "turn", "origin"],
    open: View::opener::<Descent>,
};

struct Descent {
    stated: Stated,
    outcome: Result<Path, Certificate>,
}

struct Path {
    objective: Objective,
    optimum: Optimum,
    figure: Figure,
    /// Where the user asked to start, in the plane that is drawn, if that is outside the region.
    outside: Option<Point>,
}

impl Lesson for Descent {
    fn new(request: &Request) -> Result<Descent, Refusal> {
        let mut stated = Stated::new(request)?;
        let objective = stated.program.objective.clone();
        let objective = objective
            .ok_or_else(|| Refusal::new("This method needs something to maximize or minimize."))?;
        let vase = Vase::new(&stated, &objective);
        if let Some(vase) = &vase {
            stated.axes = vase.axes;
        }
        let asked = request.option("origin", |text| read_point(text, 2));
        let outcome = descent::point(stated.rows(), stated.unknowns()).map(|_| {
            let asked = asked.filter(|_| vase.is_some() || stated.unknowns() == 2);
            let start = asked.as_ref().and_then(|asked| {
                let mut x = vec![Rat::zero(); stated.unknowns()];
                (x[stated.axes[0]], x[stated.axes[1]]) = (asked[0].clone(), asked[1].clone());
                let x = match vase {
                    Some(_) => descent::above(stated.rows(), &objective.cost(), x)?,
                    None => x,
                };
                descent::is_in_closure(stated.rows(), &x).then_some(x)
            });
            let usual = usual_path(&stated, &objective);
            Path {
                // Framed on the usual path, so that the axes stand still while the start is dragged.
                figure: Figure::new(&stated, &usual.descent, vase),
                outside: asked.filter(|_| start.is_none()),
                optimum: start.map_or(usual, |x| optimum(stated.rows(), &objective, Some(x))),
                objective,
            }
        });
        Ok(Descent { stated, outcome })
    }

    fn steps(&self) -> usize {
        self.outcome
            .as_ref()
            .map_or(1, |path| path.optimum.descent.moves.len() + 2)
    }

    fn step(&self, index: usize) -> Step {
        let (stated, path) = match &self.outcome {
            Ok(path) => (&self.stated, path),
            Err(multipliers) => return self.stated.contradiction(multipliers),
        };
        let moves = path.optimum.descent.moves.len();
        let scene = path.scene(stated, index.min(moves), index > moves);
        let goal = path.goal(stated);
        let step = match index {
            0 => Step::new("The start", path.start_caption(stated, &goal), scene)
                .table(stated.table(stated.rows().len(), &|_| false)),
            _ if index <= moves => Step::new(
                prose!("Move {index}"),
                path.move_caption(index - 1, &goal),
                scene,
            )
            .table(path.table(stated, index)),
            _ => path.end_step(stated, &goal, Step::new("", "", scene)),
        };
        let start = picked(&path.optimum.descent.start, &stated.axes);
        let start = path.outside.as_ref().unwrap_or(&start);
        match path.figure {
            Figure::Plane(_) | Figure::Vase(..) => {
                step.controls([point_control("origin", "Start", start)])
            }
            Figure::Solid(_) => step.controls(stated.controls(true)),
            Figure::Shadow(..) => step.controls(stated.controls(false)),
        }
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: "From a point of the region, go the steepest way that improves the objective and stays on the borders already met, until another border stops the move. Where no such way is left, the objective is a sum of multiples of the rows on whose borders the point lies. If no inequality among them has a negative multiplier, that sum proves that no solution is better. Otherwise let such a row go, and continue. Taking the lowest-numbered row at every tie makes this end.".into(),
            source: "Fourier, *Analyse des équations déterminées* (1831), Synopsis XXI. The rule for ties is Bland’s (1977), and the proof by multipliers is our completion.".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Trace<'a> {
            optimum: Option<&'a Optimum>,
            certificate: Option<&'a Certificate>,
        }
        let outcome = self.outcome.as_ref();
        Trace {
            optimum: outcome.ok().map(|path| &path.optimum),
            certificate: outcome.err(),
        }
    }
}

/// A start that is already best would show no descent, so the worst vertex then takes its place.
fn usual_path(stated: &Stated, objective: &Objective) -> Optimum {
    let first = optimum(stated.rows(), objective, None);
    if first.best.is_none() || *first.descent.last() != first.descent.start || stated.unknowns() > 3
    {
        return first;
    }
    let cost = |x: &Point| dot(&objective.cost(), x);
    let vertices = shape(stated.rows(), stated.unknowns()).vertices;
    let worse = vertices
        .into_iter()
        .filter(|x| cost(x) > cost(&first.descent.start));
    match worse.max_by_key(cost) {
        Some(start) => optimum(stated.rows(), objective, Some(start)),
        None => first,
    }
}

impl Path {
    fn goal(&self, stated: &Stated) -> String {
        stated.form(&self.objective.c, &self.objective.constant)
    }

    /// The point after so many moves.
    fn after(&self, moves: usize) -> &Point {
        let descent = &self.optimum.descent;
        moves
            .checked_sub(1)
            .map_or(&descent.start, |k| &descent.moves[k].to)
    }

    fn value(&self, moves: usize) -> String {
        tex::number(&self.objective.at(self.after(moves)))
    }

    fn start_caption(&self, stated: &Stated, goal: &str) -> Tex {
        let extreme = if self.objective.maximize {
            "greatest"
        } else {
            "least"
        };
        let (at, value) = (stated.at(self.after(0)), self.value(0));
        let refused = self.outside.as_ref().map_or(String::new(), |x| {
            format!(
                "The chosen start ${}$ is outside the region, so the usual one is taken. ",
                point(x)
            )
        });
        let caption = match &self.figure {
            Figure::Vase(..) => prose!(
                "{refused}The rows are planes, and the highest of them at each point form a bowl, Fourier’s *vase*, seen here from above. Its lowest point makes the *objective* ${goal}$ {extreme}. Start on its wall at ${at}$."
            ),
            Figure::Plane(_) => prose!(
                "{refused}We seek the {extreme} value of the *objective* ${goal}$ in the region. Start at ${at}$, where it is ${value}$. It has that value all along the dashed *level line*."
            ),
            _ => prose!(
                "We seek the {extreme} value of the *objective* ${goal}$ in the region. Start at ${at}$, where it is ${value}$."
            ),
        };
        match stated.rows().iter().all(|row| row.holds_at(self.after(0))) {
            true => caption,
            false => prose!("{caption} The path may use the borders that < or > leaves out."),
        }
    }

    fn move_caption(&self, index: usize, goal: &str) -> Tex {
        let step = &self.optimum.descent.moves[index];
        let (rises, met) = (
            if self.objective.maximize {
                "rises"
            } else {
                "falls"
            },
            step.met + 1,
        );
        let subject = if goal.len() > 16 {
            "the objective".into()
        } else {
            format!("${goal}$")
        };
        let leaving = match step.left.len() {
            0 => String::new(),
            _ => format!(
                "No way is left along all the borders met, so let go of {}. ",
                rows_named(&step.left)
            ),
        };
        let way = match step.along.len() {
            0 => format!("Go the way in which {subject} {rises} fastest."),
            1 => format!(
                "Go along the border of {}, the way in which {subject} {rises} fastest.",
                rows_named(&step.along)
            ),
            _ => format!(
                "Go along the borders of {}, the way in which {subject} {rises} fastest.",
                rows_named(&step.along)
            ),
        };
        if step.to == *self.after(index) {
            return prose!(
                "{leaving}{way} Row ({met}) blocks that at once, since the point is on its border too, so this move has length 0."
            );
        }
        prose!(
            "{leaving}{way} Row ({met}) stops the move at ${}$, where {subject} is ${}$.",
            point(&step.to),
            self.value(index + 1)
        )
    }

    fn table(&self, stated: &Stated, moves: usize) -> Table {
        let line = |k: usize| {
            let held = k.checked_sub(1).map(|k| &self.optimum.descent.moves[k]);
            let held = held
                .into_iter()
                .flat_map(|step| step.along.iter().chain([&step.met]));
            let held: Vec<String> = held.map(|row| format!("({})", row + 1)).collect();
            TableRow::new(vec![
                k.to_string().into(),
                Tex::math(point(self.after(k))),
                held.join(" ").into(),
                Tex::math(self.value(k)),
            ])
        };
        let names = numbers::tuple(stated.names.iter().cloned());
        Table::around(
            "The path",
            vec![
                "Move".into(),
                Tex::math(names),
                "Borders".into(),
                "Value".into(),
            ],
            moves + 1,
            moves,
            &line,
        )
    }

    fn end_step(&self, stated: &Stated, goal: &str, blank: Step) -> Step {
        let (extreme, most) = if self.objective.maximize {
            ("greatest", "\\le")
        } else {
            ("least", "\\ge")
        };
        let titled = |title: Tex, caption: Tex| Step {
            title,
            caption,
            ..blank
        };
        let (multipliers, best) = match (&self.optimum.descent.end, &self.optimum.best) {
            (End::Lowest { multipliers }, Some(best)) => (multipliers, best),
            (End::Unbounded { direction }, _) => {
                let caption = prose!(
                    "In the direction ${}$ no row is ever met, and ${goal}$ improves without end. So there is no {extreme} value.",
                    point(direction)
                );
                return titled("No bound".into(), caption)
                    .table(self.table(stated, self.optimum.descent.moves.len()));
            }
            (End::Lowest { .. }, None) => unreachable!("a lowest point has a value"),
        };
        let (used, value) = (stated.added(multipliers).0, tex::number(&best.value));
        if used.is_empty() {
            return titled(
                "Every solution is best".into(),
                prose!("The objective is ${value}$ everywhere."),
            );
        }
        let proof = match used.len() {
            1 => prose!(
                "Multiplied by the number in the table, {} gives ${goal} {most} {value}$ for every solution.",
                rows_named(&used)
            ),
            _ => prose!(
                "Multiplied by the numbers in the table and added, {} give ${goal} {most} {value}$ for every solution.",
                rows_named(&used)
            ),
        };
        let verdict = match (best.attained, best.unique) {
            (false, _) => prose!(
                "That value is taken only on a border that < or > leaves out, so it is approached but never reached."
            ),
            (true, true) => prose!(
                "So ${value}$ is the {extreme} value, and only ${}$ has it.",
                stated.at(&best.at)
            ),
            (true, false) => prose!(
                "So ${value}$ is the {extreme} value. It is taken at ${}$, and at other points too.",
                stated.at(&best.at)
            ),
        };
        titled("Nothing is better".into(), prose!("{proof} {verdict}"))
            .table(stated.sum_table(multipliers))
    }
}
