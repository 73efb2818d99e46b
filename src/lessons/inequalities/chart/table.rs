//! The chart as it is drawn on a blackboard: a column for each stretch, and a line at each cut.

use super::graph::stretches;
use super::{SignChart, Stage};
use crate::algebra::{Interval, Rat, Sign};
use crate::chart::Part;
use crate::figure::{Ink, Mark, Plot, Shape};
use crate::lessons::results::chart::name_of;
use crate::notation::{Tex, tex};

/// A larger chart could not be read.
const MOST_CUTS: usize = 9;
const MOST_ROWS: usize = 8;
/// A longer relation would shrink the names of all the rows.
const LONGEST_NAME: usize = 14;
/// From one cell to the next, and the width of the column of names.
const PITCH: i64 = 10;
const NAMES: i64 = 26;

struct ChartRow<'a> {
    name: String,
    signs: &'a [Option<Sign>],
    ink: Ink,
    /// Where a relation holds, to be drawn in place of its signs.
    holds: Option<Vec<Part>>,
}

impl SignChart {
    fn rows(&self, stage: Stage) -> Vec<ChartRow<'_>> {
        let lines = &self.chart.lines;
        let whole = |k: usize| ChartRow {
            name: self.name(k),
            signs: &lines[k].signs,
            ink: Ink::Blue,
            holds: None,
        };
        let k = match stage {
            Stage::Solution if lines.len() > 1 => {
                let relation = |k: usize| ChartRow {
                    name: match Tex::math(&self.typed[k]).to_text().chars().count() {
                        0..=LONGEST_NAME => self.typed[k].clone(),
                        _ => format!("{} {}0", self.name(k), lines[k].comparison.tex()),
                    },
                    holds: self.parts(Stage::Relation(k)),
                    ..whole(k)
                };
                return (0..lines.len()).map(relation).collect();
            }
            Stage::Relation(k) => k,
            _ => 0,
        };
        let factors = lines[k]
            .factors
            .iter()
            .enumerate()
            .map(|(j, factor)| ChartRow {
                name: self.factor_name(&factor.base, factor.exponent),
                signs: &factor.signs,
                holds: None,
                ink: if matches!(stage, Stage::Factor(current) if current == j) {
                    Ink::Red
                } else {
                    Ink::Plain
                },
            });
        factors.chain([whole(k)]).collect()
    }

    /// `None` where it would be too large. It has room for all its rows from the first step on.
    pub(super) fn board(&self, stage: Stage) -> Option<Plot> {
        let (chart, rows) = (&self.chart, self.rows(stage));
        if chart.cuts.len() > MOST_CUTS || rows.len() > MOST_ROWS || matches!(stage, Stage::OneSide)
        {
            return None;
        }
        let filled = match stage {
            Stage::Cuts => 0,
            Stage::Factor(k) => k + 1,
            _ => rows.len(),
        };
        let middle = |cell: usize| Rat::int(PITCH * (cell - chart.cells.start) as i64 + PITCH);
        let right = middle(chart.cells.end);
        let names = Interval::new(Rat::int(-NAMES).min(-&right / 4), Rat::int(-1));
        let text = |x: Interval, row: usize, tenths: i64, source: &str| {
            let y = Interval::around(&Rat::int(-(row as i64)), &Rat::ratio(tenths, 20));
            Mark::from(Shape::Cell { x, y }).label(Tex::math(source))
        };
        let column = |cell: usize| Interval::around(&middle(cell), &Rat::int(PITCH - 1));
        let rule = |row: usize| {
            let y = Rat::ratio(1 - 2 * row as i64, 2);
            Mark::segment((names.lo.clone(), y.clone()), (right.clone(), y)).thin()
        };
        let mut marks = vec![text(names.clone(), 0, 8, &self.x), rule(1)];
        let cuts = || chart.cells.clone().filter(|cell| cell % 2 == 1);
        marks.extend(
            cuts().map(|cell| text(column(cell), 0, 8, &name_of(chart, cell / 2, &self.x))),
        );
        let far = Interval::new(Rat::zero(), right.clone());
        let bars = |parts: &[Part], row: usize| {
            stretches(
                parts,
                &|cut| middle(2 * cut + 1),
                &far,
                &Rat::int(-(row as i64)),
            )
        };
        for (row, place) in rows.iter().zip(1..) {
            let is_reached = place <= filled;
            let is_filled = is_reached && row.holds.is_none();
            let held = row.holds.iter().flat_map(|parts| bars(parts, place));
            marks.extend(held.map(|mark| mark.ink(row.ink)));
            marks.push(text(names.clone(), place, 7, &row.name).ink(if is_reached {
                row.ink
            } else {
                Ink::Muted
            }));
            marks.push(rule(place + 1).ink(if place + 1 == rows.len() {
                Ink::Plain
            } else {
                Ink::Muted
            }));
            for cell in chart.cells.clone() {
                let upright = |shift: Rat| {
                    let end = |side: i64| {
                        (
                            middle(cell) + &shift,
                            Rat::ratio(side - 2 * place as i64, 2),
                        )
                    };
                    Mark::segment(end(1), end(-1)).thin()
                };
                match (row.signs[cell], cell % 2 == 1) {
                    (Some(Sign::Zero), _) if is_filled => {
                        marks.push(text(column(cell), place, 9, "0").ink(row.ink))
                    }
                    (None, true) if is_filled => {
                        marks.extend([-1, 1].map(|side| upright(&right / 400 * side).ink(row.ink)))
                    }
                    (_, true) => marks.push(upright(Rat::zero()).ink(Ink::Muted)),
                    (Some(sign), false) if is_filled => {
                        marks.push(text(column(cell), place, 9, &tex::sign(sign)).ink(row.ink))
                    }
                    (None, false) if is_filled => marks
                        .push(text(column(cell), place, 5, "\\text{undefined}").ink(Ink::Muted)),
                    (_, false) => {}
                }
            }
        }
        let last = rows.len() + 1;
        if let Some(parts) = self.parts(stage) {
            marks.push(
                text(
                    names.clone(),
                    last,
                    7,
                    if rows[0].holds.is_some() {
                        "\\text{all}"
                    } else {
                        "\\text{holds}"
                    },
                )
                .ink(Ink::Red),
            );
            marks.extend(bars(&parts, last));
        }
        let y = Interval::new(Rat::ratio(-2 * last as i64 - 1, 2), Rat::ratio(1, 2));
        let share = if rows.len() > 3 { 3 } else { 2 };
        Some(Plot::board(Interval::new(names.lo.clone(), right.clone()), y, marks).share(share))
    }
}
