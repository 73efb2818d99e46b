//! Newton's method for two equations: two straight lines stand in for the curves, and their meeting
//! is the next point.

use serde::Serialize;

use super::plane::{INKS, Plane, distance, relation};
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Glyph, Ink, Mark, Point, Scene, Shape, Window, frame};
use crate::lessons::expand::locus::Region;
use crate::lessons::{Control, Lesson, Refusal, Request, Row, Step, Table, Theorem};
use crate::methods::two_tangents::{self, Fate, LinearPart, MOST_STEPS, Path};
use crate::notation::{Tex, math, prose, tex};
use crate::subject::Subject;

/// The link key of the start, which is written `X,Y`.
const KEY: &str = "plane";
/// The solutions are placed finely enough to measure errors of this many digits.
const MOST_DIGITS: usize = 24;
/// Bits in a coordinate of the start.
const START_BITS: usize = 400;

pub struct Newton {
    plane: Plane,
    path: Path,
    /// The letter that names the points of the path.
    name: String,
}

/// The line on which a linear part about `at` is zero; `None` if it has no slope.
pub fn line_mark(part: &LinearPart, (x, y): &Point) -> Option<Mark> {
    // Far more digits than a pixel can show, and far fewer than the exact values have.
    let short = |x: Rat| x.significant(12).value();
    match &part.slopes {
        [a, b] if !b.is_zero() && a.log2() < b.log2() + 20.0 => Some(Mark::curve(Poly::line(
            x,
            &(y - short(&part.value / b)),
            &short(-a / b),
        ))),
        [a, _] if !a.is_zero() => Some(Shape::Vertical(x - short(&part.value / a)).into()),
        _ => None,
    }
}

fn read_start(text: &str) -> Option<Point> {
    let coordinate = |text: &str| text.parse().ok().filter(|x: &Rat| x.bits() <= START_BITS);
    let (x, y) = text.split_once(',').filter(|_| text.len() <= START_BITS)?;
    Some((coordinate(x)?, coordinate(y)?))
}

/// A round point a little way from the last solution.
fn resting_place(plane: &Plane) -> Point {
    let Region { x, y } = &plane.region;
    let near = plane
        .places
        .last()
        .cloned()
        .unwrap_or_else(|| (x.midpoint(), y.midpoint()));
    let beside = |value: Rat, window: &Interval, share: i64| {
        (value + window.width() / share)
            .round_to(-(window.width() / 15).decimal_exponent())
            .value()
    };
    (beside(near.0, x, 6), beside(near.1, y, 5))
}

impl Lesson for Newton {
    fn new(request: &Request) -> Result<Newton, Refusal> {
        Subject::Systems.require();
        let plane = Plane::new(request)?;
        let [f, g] = &plane.curves[..] else {
            return Err(Refusal::new(
                "Newton’s method needs as many equations as unknowns, and is drawn for two of each.",
            ));
        };
        let start = request
            .option(KEY, read_start)
            .or_else(|| request.option("start", read_start))
            .unwrap_or_else(|| resting_place(&plane));
        let digits = request.digits.min(MOST_DIGITS);
        Ok(Newton {
            path: two_tangents::run([&f.rows, &g.rows], start, digits),
            name: request.spare(&["A", "B"]),
            plane,
        })
    }

    /// One for each pair of lines, and one for the whole path.
    fn steps(&self) -> usize {
        self.path.parts.len() + 1
    }

    fn step(&self, index: usize) -> Step {
        self.step_seen(index, None)
    }

    fn retrace(&self, index: usize, windows: &[Option<Window>]) -> Option<Scene> {
        Some(self.step_seen(index, windows.first()?.as_ref()).scene)
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "Close to a point, an equation differs from its linear part only by terms of the second order. So if the curves \
                 cross at an angle, and the start is near enough, each error is about the square of the last, and the correct \
                 digits double. Where the curves touch, the error only shrinks by a fixed share. From a poor start nothing is promised."
            ),
            source: "Simpson, *Essays on Several Curious and Useful Subjects* (1740)".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        &self.path
    }
}

impl Newton {
    fn name(&self, index: usize) -> String {
        format!("{}_{{{index}}}", self.name)
    }

    /// The point to nine digits, which is all that a caption has room for.
    fn equals(&self, index: usize) -> String {
        let (x, y) = &self.path.points[index];
        let is_exact = [x, y].iter().all(|x| x.significant(9).value() == **x);
        format!(
            "{} {} ({},\\, {})",
            self.name(index),
            relation(is_exact),
            tex::rounded(x, 9),
            tex::rounded(y, 9)
        )
    }

    /// The solution that is nearest to a point of the path, and how far it is in the coordinate that
    /// differs more.
    fn nearest(&self, index: usize) -> Option<(usize, Rat)> {
        let distances = self
            .plane
            .places
            .iter()
            .map(|place| distance(place, &self.path.points[index]));
        distances.enumerate().min_by(|a, b| a.1.cmp(&b.1))
    }

    fn step_seen(&self, index: usize, moved: Option<&Window>) -> Step {
        Subject::Systems.require();
        let (start, is_last) = (&self.path.points[0], index == self.path.parts.len());
        let (title, caption, region, mut marks) = if is_last {
            self.whole_path()
        } else {
            self.one_move(index)
        };
        if index == 0 || is_last {
            marks.insert(
                0,
                Mark::point_handle(&start.0, &start.1, &[KEY]).label(Tex::math(self.name(0))),
            );
        }
        let marks = [
            self.plane.curves(&region.or_moved(moved)),
            marks,
            self.plane.dots(false),
        ]
        .concat();
        let description = "The two curves, with the points of Newton’s method and the lines that lead from one to the next.";
        let field = Control::Field {
            key: KEY.into(),
            label: "Start".into(),
            value: format!("{},{}", start.0.to_short(), start.1.to_short()),
            slider: None,
        };
        Step::new(
            title,
            caption,
            Scene::new(self.plane.plot(&region, marks), description),
        )
        .table(self.table((index + 1).min(self.path.points.len() - 1)))
        .controls([field])
    }

    fn one_move(&self, index: usize) -> (Tex, Tex, Region, Vec<Mark>) {
        let (from, to) = (&self.path.points[index], self.path.points.get(index + 1));
        let opening = match index {
            0 => format!(
                "{}Near the start ${}$, which you can drag, each equation is almost linear. Its linear part is zero along a thin straight line.",
                self.plane.clearing(),
                self.equals(0)
            ),
            _ => format!(
                "The linear parts at ${}$ give two new lines.",
                self.name(index)
            ),
        };
        let outcome = match to {
            Some(to) => format!(
                "Where the two lines meet, rounded, is the next point ${}$. The larger move of a coordinate is about ${}$.",
                self.equals(index + 1),
                tex::rounded(&distance(from, to), 2)
            ),
            None => "Here the lines are parallel, or one of them does not exist, so there is no next point.".to_owned(),
        };
        let region = match to.filter(|_| index > 0) {
            Some(to) => {
                let reach = distance(from, to) * 6 / 5;
                let about =
                    |a: &Rat, b: &Rat| frame::rounded(&Interval::around(&a.midpoint(b), &reach));
                Region {
                    x: about(&from.0, &to.0),
                    y: about(&from.1, &to.1),
                }
            }
            None => {
                let region = self.plane.region.holding(&from.0, &from.1);
                let near = to.filter(|to| distance(from, to) < region.x.width() * 2);
                near.map_or(region.clone(), |to| region.holding(&to.0, &to.1))
            }
        };
        let lines = self.path.parts[index].iter().zip(INKS);
        let mut marks: Vec<Mark> = lines
            .filter_map(|(part, ink)| Some(line_mark(part, from)?.ink(ink).thin()))
            .collect();
        let dot =
            |k: usize, (x, y): &Point| Mark::dot(x, y, Glyph::Ring).label(Tex::math(self.name(k)));
        marks.extend((index > 0).then(|| dot(index, from)));
        if let Some(to) = to {
            marks.extend([
                dot(index + 1, to),
                Mark::from(Shape::Arrow(from.clone(), to.clone())).thin(),
            ]);
        }
        (
            prose!("The lines at ${}$", self.name(index)),
            prose!("{opening} {outcome}"),
            region,
            marks,
        )
    }

    fn whole_path(&self) -> (Tex, Tex, Region, Vec<Mark>) {
        let Path { points, fate, .. } = &self.path;
        let (last, name) = (points.len() - 1, self.name(points.len() - 1));
        let mut caption = match fate {
            Fate::Solves => format!(
                "The point ${}$ lies exactly on both curves.",
                self.equals(last)
            ),
            Fate::Settles => {
                let parts =
                    [0, 1].map(|k| LinearPart::of(&self.plane.curves[k].rows, &points[last]));
                let (across, up) =
                    two_tangents::correction(&parts).expect("a path settles by a small move");
                let size = tex::rounded(&across.abs().max(up.abs()), 2);
                format!(
                    "The path has settled at ${name}$, from which neither coordinate would move by more than about ${size}$."
                )
            }
            Fate::Stuck => format!("The method is stuck at ${name}$. Drag the start to try again."),
            Fate::Repeats => format!(
                "The point ${name}$ was met before, so the path goes round for ever. Drag the start to try again."
            ),
            Fate::RunsAway => format!(
                "By ${name}$ the path has run far out of the picture. Drag the start to try again."
            ),
            Fate::Undecided => format!("After {MOST_STEPS} moves the path has not settled."),
        };
        match self.nearest(last) {
            Some((k, error)) if matches!(fate, Fate::Settles | Fate::Undecided) => {
                caption += &format!(
                    " The nearest solution is ${} {}$, and the larger error of a coordinate is about ${}$.",
                    self.plane.name(k),
                    self.plane.equals(k),
                    tex::rounded(&error, 2)
                );
                if self.plane.solutions.points[k].multiplicity != Some(1) {
                    caption += " The curves do not cross at an angle there, and such a solution is approached only slowly.";
                }
            }
            None if self.plane.solutions.infinite.is_none() => {
                caption += " There is no real solution to find."
            }
            _ => {}
        }
        let mut marks: Vec<Mark> = points
            .windows(2)
            .map(|pair| Mark::from(Shape::Arrow(pair[0].clone(), pair[1].clone())).thin())
            .collect();
        marks.extend(
            points[1..]
                .iter()
                .map(|(x, y)| Mark::dot(x, y, Glyph::Ring).ink(Ink::Plain).thin()),
        );
        let region = self.plane.region.holding(&points[0].0, &points[0].1);
        ("The whole path".into(), caption.into(), region, marks)
    }

    fn table(&self, current: usize) -> Table {
        let row = |k: usize| {
            let (x, y) = &self.path.points[k];
            let mut cells = vec![
                Tex::math(self.name(k)),
                Tex::math(tex::rounded(x, 9)),
                Tex::math(tex::rounded(y, 9)),
            ];
            cells.extend(
                self.nearest(k)
                    .map(|(_, error)| math!("{}", tex::rounded(&error, 2))),
            );
            Row::new(cells)
        };
        let mut head = vec![
            "".into(),
            Tex::math(&self.plane.names[0]),
            Tex::math(&self.plane.names[1]),
        ];
        head.extend((!self.plane.places.is_empty()).then(|| "Larger error".into()));
        Table::around(
            "The path, to nine digits",
            head,
            self.path.points.len(),
            current,
            &row,
        )
    }
}
