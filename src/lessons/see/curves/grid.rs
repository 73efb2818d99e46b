//! The curve of an equation in x and y that is not algebraic, found where its sign changes on a grid.
//!
//! Each crossing is a true one, since the equation is proved continuous along that edge of the grid.
//! A piece of the curve that is smaller than a cell, or along which the sign stays the same, is missed.

use std::collections::BTreeMap;

use crate::algebra::{Interval, Rat};
use crate::figure::Mark;
use crate::function::Function;
use crate::function::work::Allowance;
use crate::lessons::Request;
use crate::lessons::expand::locus::Region;
use crate::notation::{Equation, Letter};
use crate::subject::Subject;

/// Cells across the shorter side of the region.
const CELLS: i64 = 100;
/// Lines of the grid in one direction.
const MOST_LINES: i64 = 300;
/// How often an edge is halved to place the crossing on it.
const HALVINGS: usize = 7;
/// The work for one picture, in the units of [`Allowance`]. A coarser grid keeps within it.
const WORK: u64 = 6_000_000;

pub struct Grid {
    equation: Equation,
    letters: [Letter; 2],
    values: BTreeMap<Letter, Rat>,
}

/// One line of the grid: its place, and the equation along it.
struct Line {
    place: Rat,
    near: f64,
    function: Option<Function>,
}

impl Line {
    /// `None` where the equation is undefined. What cannot be told from 0 is not positive.
    fn is_positive(&self, at: f64) -> Option<bool> {
        Some(self.function.as_ref()?.float_range([at, at])?[0] > 0.0)
    }

    /// Where the sign changes between two lines that cross this one; `None` if that may be at a pole.
    fn crossing(&self, from: &Line, to: &Line) -> Option<Rat> {
        let (mut low, mut high) = (from.near, to.near);
        let starts_positive = self.is_positive(low)?;
        for _ in 0..HALVINGS {
            let middle = low.midpoint(high);
            if self.is_positive(middle)? == starts_positive {
                low = middle;
            } else {
                high = middle;
            }
        }
        self.function.as_ref()?.float_range([low, high])?;
        Some(Rat::from_f64(low.midpoint(high)))
    }
}

impl Grid {
    /// `letters` run across and upward.
    pub fn new(request: &Request, letters: [&Letter; 2]) -> Grid {
        Grid {
            equation: request.equation.clone(),
            letters: letters.map(Letter::clone),
            values: request.values.clone(),
        }
    }

    /// The lines on which the letter of this index is fixed. They keep off round numbers, where the
    /// poles and the straight pieces of a curve are.
    fn lines(&self, fixed: usize, over: &Interval, cell: &Rat) -> Vec<Line> {
        let count = (over.width() / cell).to_f64().clamp(8.0, MOST_LINES as f64) as i64;
        let line = |k: i64| {
            let near = over
                .at(&Rat::ratio(
                    k * 1009 - 100 * (3 + fixed as i64),
                    count * 1009,
                ))
                .to_f64();
            let (place, mut values) = (Rat::from_f64(near), self.values.clone());
            values.insert(self.letters[fixed].clone(), place.clone());
            let sides = self.equation.sides(&self.letters[1 - fixed], &values).ok();
            let function = sides.map(|sides| (sides.left - sides.right).into());
            Line {
                place,
                near,
                function,
            }
        };
        (0..=count + 1).map(line).collect()
    }

    /// Short segments. Unless the user has `moved` there, they reach beyond `region`, which equal
    /// units will widen.
    pub fn marks(&self, region: &Region, is_moved: bool) -> Vec<Mark> {
        Subject::Functions.require();
        let side = region.x.width().min(region.y.width());
        let widened = |x: &Interval, tenths: i64| {
            let reach = (x.width() / 2).max(&side * if is_moved { 0 } else { tenths } / 10);
            Interval::around(&x.midpoint(), &reach)
        };
        let (x, y) = (widened(&region.x, 15), widened(&region.y, 7));
        let attempt = |cells: i64| {
            self.segments(
                &self.lines(0, &x, &(&side / cells)),
                &self.lines(1, &y, &(&side / cells)),
            )
        };
        [CELLS, CELLS / 4]
            .into_iter()
            .find_map(attempt)
            .unwrap_or_else(Vec::new)
    }

    /// `None` if that takes too much work.
    fn segments(&self, columns: &[Line], rows: &[Line]) -> Option<Vec<Mark>> {
        let allowance = Allowance::of(WORK);
        let signs_on = |column: &Line| -> Vec<Option<bool>> {
            rows.iter()
                .map(|row| column.is_positive(row.near))
                .collect()
        };
        let differ = |a: Option<bool>, b: Option<bool>| a.zip(b).is_some_and(|(a, b)| a != b);
        let (mut marks, mut before) = (Vec::new(), signs_on(&columns[0]));
        for pair in columns.windows(2) {
            let (left, right, after) = (&pair[0], &pair[1], signs_on(&pair[1]));
            for (k, ends) in rows.windows(2).enumerate() {
                let on_column = |column: &Line, signs: &[Option<bool>]| {
                    differ(signs[k], signs[k + 1]).then_some(())?;
                    Some((column.place.clone(), column.crossing(&ends[0], &ends[1])?))
                };
                let on_row = |k: usize| {
                    differ(before[k], after[k]).then_some(())?;
                    Some((rows[k].crossing(left, right)?, rows[k].place.clone()))
                };
                let crossings = [
                    on_column(left, &before),
                    on_row(k),
                    on_column(right, &after),
                    on_row(k + 1),
                ];
                // With four crossings the curve meets itself, or nearly so, and a cross stands for both.
                match &Vec::from_iter(crossings.into_iter().flatten())[..] {
                    [a, b] => marks.push(Mark::segment(a.clone(), b.clone())),
                    [a, b, c, d] => marks.extend(
                        [(a, c), (b, d)].map(|(from, to)| Mark::segment(from.clone(), to.clone())),
                    ),
                    _ => {}
                }
            }
            (!allowance.is_spent()).then_some(())?;
            before = after;
        }
        Some(marks)
    }
}
