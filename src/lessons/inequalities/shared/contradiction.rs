//! The step that proves that there is no solution.

use super::{Plane, Stated, board, rows_named, seen};
use crate::algebra::Rat;
use crate::figure::{Ink, Plot, Scene};
use crate::lessons::results::numbers;
use crate::lessons::{Row as TableRow, Step, Table};
use crate::methods::inequalities::Row;
use crate::notation::{Tex, math, prose, tex};

impl Stated {
    pub fn contradiction(&self, multipliers: &[Rat]) -> Step {
        let (used, sum) = self.added(multipliers);
        let (rows, sum) = (rows_named(&used), self.row(&sum));
        let caption = match used.len() {
            1 => prose!("There is no solution, since {rows} says that ${sum}$, which is false."),
            _ => prose!(
                "There is no solution. Multiply {rows} by the numbers in the table and add them: the unknowns cancel and leave ${sum}$, which is false."
            ),
        };
        let scene = if self.unknowns() == 2 {
            let rows = seen(self.rows(), &self.axes);
            let chosen: Vec<Row> = used.iter().map(|&k| rows[k].clone()).collect();
            let plane = Plane::new(&chosen, &[], self.plane_names());
            let marks = used.iter().enumerate().flat_map(|(place, &k)| {
                let ink = Ink::nth(place);
                let border = Plane::numbered(&rows[k], k, true).map(|line| line.ink(ink));
                border.into_iter().chain([plane.tint(&rows[k..=k], ink)])
            });
            Scene::new(
                plane.plot(marks.collect()),
                "The half-planes that contradict one another, with no point common to all.",
            )
        } else {
            Scene::new(
                self.sum_on_board(multipliers),
                "The rows that contradict one another, and their false sum.",
            )
        };
        Step::new("No solution", caption, scene).table(self.sum_table(multipliers))
    }

    /// The rows that have a multiplier, and their sum.
    pub fn added(&self, multipliers: &[Rat]) -> (Vec<usize>, Row) {
        let used = (0..multipliers.len()).filter(|&k| !multipliers[k].is_zero());
        (
            used.collect(),
            Row::sum(multipliers.iter().zip(self.rows()), self.unknowns()),
        )
    }

    pub fn sum_table(&self, multipliers: &[Rat]) -> Table {
        let (used, sum) = self.added(multipliers);
        let line = |&k: &usize| {
            let (row, times) = (self.row(&self.rows()[k]), tex::number(&multipliers[k]));
            TableRow::new(vec![math!("({})", k + 1), Tex::math(row), Tex::math(times)]).tag(k)
        };
        let mut lines: Vec<TableRow> = used.iter().map(line).collect();
        lines.push(TableRow::new(vec!["Sum".into(), Tex::math(self.row(&sum))]).current(true));
        Table::new(
            "The proof",
            ["Row", "Says", "Times"].map(Tex::from).into(),
            lines,
        )
    }

    fn sum_on_board(&self, multipliers: &[Rat]) -> Plot {
        let (used, sum) = self.added(multipliers);
        let lines = used.iter().map(|&k| {
            let heading = math!("{} \\times ({})", tex::number(&multipliers[k]), k + 1);
            (
                heading,
                Tex::math(self.row(&self.rows()[k].scaled(&multipliers[k]))),
                Ink::Plain,
            )
        });
        let last = math!(
            "0 {} {}",
            numbers::relation(sum.relation),
            tex::number(&sum.b)
        );
        board(lines.chain([("sum".into(), last, Ink::Red)]).collect())
    }
}
