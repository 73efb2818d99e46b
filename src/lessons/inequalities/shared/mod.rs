//! What `region` and `descent` share: the rows in the user's letters, and their figures.

mod contradiction;
mod plane;
mod solid;

pub use plane::{Plane, spot};
pub use solid::Solid;

use crate::algebra::{Interval, Rat};
use crate::figure::{Ink, Mark, Plot, Shape};
use crate::lessons::results::numbers;
use crate::lessons::{Control, Refusal, Request, Row as TableRow, Table};
use crate::methods::inequalities::{Point, Program, Row};
use crate::notation::{Tex, math, tex};
use crate::problem::Problem;
use crate::subject::Subject;

/// A board holds this many lines.
const MOST_LINES: usize = 9;

/// A linear system, and how it is shown.
pub struct Stated {
    pub program: Program,
    /// The unknowns, for formulas.
    pub names: Vec<String>,
    /// Their names in a link.
    keys: Vec<String>,
    /// Each relation as it was typed.
    pub typed: Vec<String>,
    /// The two unknowns of the plane that is drawn.
    pub axes: [usize; 2],
    /// Degrees by which a polyhedron is turned about the vertical.
    turn: Rat,
}

impl Stated {
    pub fn new(request: &Request) -> Result<Stated, Refusal> {
        Subject::Inequalities.require();
        let Problem::Linear(program, unknowns) = request.problem()? else {
            return Err(Refusal::new(
                "This method needs linear inequalities in several unknowns.",
            ));
        };
        if unknowns.len() < 2 {
            return Err(Refusal::new(
                "With one unknown there is no region to draw. Its range and the best value are listed above.",
            ));
        }
        let keys: Vec<String> = unknowns
            .iter()
            .map(|letter| letter.name().to_owned())
            .collect();
        let place = |name: &str| keys.iter().position(|key| key == name.trim());
        let chosen = request.option("onto", |text| {
            let (first, second) = text.split_once(',')?;
            Some([place(first)?, place(second)?]).filter(|[a, b]| a != b)
        });
        let usual = place("x").zip(place("y")).map_or([0, 1], Into::into);
        let relations = request.equation.relations().iter();
        Ok(Stated {
            program: program.clone(),
            names: request.names(),
            typed: relations
                .map(|relation| relation.reading().to_owned())
                .collect(),
            axes: chosen.unwrap_or(usual),
            turn: request
                .number("turn")
                .unwrap_or_else(|| Rat::int(Solid::FIRST_TURN)),
            keys,
        })
    }

    pub fn rows(&self) -> &[Row] {
        &self.program.rows
    }

    pub fn unknowns(&self) -> usize {
        self.program.unknowns
    }

    /// The unknowns in the order in which they are drawn: across, along, and in space upward.
    pub fn order(&self) -> Vec<usize> {
        let others =
            (0..self.unknowns()).filter(|k| !self.axes.contains(k) && self.unknowns() == 3);
        self.axes.into_iter().chain(others).collect()
    }

    pub fn plane_names(&self) -> [&str; 2] {
        self.axes.map(|k| self.names[k].as_str())
    }

    /// The polyhedron of three unknowns, with these further points in view.
    pub fn solid(&self, also: &[Point]) -> Solid {
        let order = self.order();
        let also: Vec<Point> = also.iter().map(|x| picked(x, &order)).collect();
        let names = order.iter().map(|&k| self.names[k].clone()).collect();
        Solid::new(&seen(self.rows(), &order), &also, names, &self.turn)
    }

    /// A slider that turns a polyhedron, and the choice of the plane.
    pub fn controls(&self, in_space: bool) -> Vec<Control> {
        let turn = || {
            Control::slider(
                "turn",
                "Turn",
                &self.turn,
                Interval::ints(-180, 180),
                Rat::int(3),
            )
        };
        let mut controls = Vec::from_iter(in_space.then(turn));
        let all = (0..self.unknowns()).flat_map(|a| (0..self.unknowns()).map(move |b| [a, b]));
        let pairs: Vec<[usize; 2]> = all
            .filter(|pair| pair[0] < pair[1] || *pair == self.axes)
            .collect();
        if self.unknowns() > 2 {
            let option = |&[a, b]: &[usize; 2]| {
                (
                    format!("{},{}", self.keys[a], self.keys[b]),
                    math!("{},\\, {}", self.names[a], self.names[b]),
                )
            };
            let chosen = pairs
                .iter()
                .position(|pair| *pair == self.axes)
                .expect("it was listed");
            controls.push(
                Control::choice("onto", "Shadow on", pairs.iter().map(option), chosen)
                    .keeping_step(),
            );
        }
        controls
    }

    /// a·x plus a constant.
    pub fn form(&self, a: &[Rat], constant: &Rat) -> String {
        let terms = a.iter().cloned().zip(self.names.iter().cloned());
        tex::sum(terms.chain([(constant.clone(), String::new())]))
    }

    pub fn row(&self, row: &Row) -> String {
        let left = self.form(&row.a, &Rat::zero());
        format!(
            "{left} {} {}",
            numbers::relation(row.relation),
            tex::number(&row.b)
        )
    }

    /// As `(x, y) = (1, 2)`.
    pub fn at(&self, x: &[Rat]) -> String {
        format!(
            "{} = {}",
            numbers::tuple(self.names.iter().cloned()),
            point(x)
        )
    }

    /// The first rows, numbered from 1.
    pub fn table(&self, count: usize, is_marked: &dyn Fn(usize) -> bool) -> Table {
        let line = |k: usize| {
            let cells = vec![
                math!("({})", k + 1),
                Tex::math(&self.typed[k]),
                Tex::math(self.row(&self.rows()[k])),
            ];
            TableRow::new(cells).current(is_marked(k)).tag(k)
        };
        let head = ["Row", "As typed", "As a row"].map(Tex::from).into();
        Table::new("The rows", head, (0..count).map(line).collect())
    }
}

pub fn point(x: &[Rat]) -> String {
    numbers::tuple(x.iter().map(tex::number))
}

/// In prose: "row (2)", or "rows (1) and (3)".
pub fn rows_named(numbers: &[usize]) -> String {
    let names: Vec<String> = numbers.iter().map(|k| format!("({})", k + 1)).collect();
    match &names[..] {
        [only] => format!("row {only}"),
        _ => format!("rows {}", tex::list(&names)),
    }
}

pub fn picked(x: &[Rat], unknowns: &[usize]) -> Point {
    unknowns.iter().map(|&k| x[k].clone()).collect()
}

/// Rows that have no other unknowns, written in these alone.
pub fn seen(rows: &[Row], unknowns: &[usize]) -> Vec<Row> {
    let seen = |row: &Row| Row {
        a: picked(&row.a, unknowns),
        ..row.clone()
    };
    rows.iter().map(seen).collect()
}

/// Formulas one under another, each after a short heading. The last is always shown.
pub fn board(mut lines: Vec<(Tex, Tex, Ink)>) -> Plot {
    if lines.len() > MOST_LINES {
        let dots = (Tex::default(), Tex::math("\\vdots"), Ink::Muted);
        lines.splice(MOST_LINES - 2..lines.len() - 1, [dots]);
    }
    let count = lines.len() as i64;
    let marks = lines
        .into_iter()
        .zip(0..)
        .flat_map(|((heading, formula, ink), k)| {
            let y = Interval::around(&Rat::int(-k), &Rat::ratio(1, 3));
            let cell = |x, text: Tex| Mark::from(Shape::Cell { x, y: y.clone() }).label(text);
            [
                cell(Interval::ints(0, 3), heading).ink(Ink::Muted),
                cell(Interval::ints(3, 11), formula).ink(ink),
            ]
        });
    let y = Interval::around(&Rat::ratio(1 - count, 2), &Rat::ratio(count.max(7) + 1, 2));
    Plot::board(Interval::ints(0, 12), y, marks.collect())
}

/// The box in which a point that can be dragged is typed.
pub fn point_control(key: &str, label: &str, x: &[Rat]) -> Control {
    let parts: Vec<String> = x.iter().map(Rat::to_short).collect();
    Control::Field {
        key: key.into(),
        label: label.into(),
        value: parts.join(", "),
        slider: None,
    }
}
