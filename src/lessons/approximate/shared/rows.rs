//! Tables short enough to stay in view below a caption and its formulas.

use crate::lessons::{Row, Table};
use crate::notation::Tex;

const SHOWN: usize = 7;

/// The rows that lead up to `current`, which is marked, out of `count`.
pub fn latest(
    title: impl Into<Tex>,
    head: Vec<Tex>,
    count: usize,
    current: usize,
    row: &dyn Fn(usize) -> Row,
) -> Table {
    let end = SHOWN.max(current + 1).min(count);
    Table::part(
        title,
        head,
        count,
        end.saturating_sub(SHOWN)..end,
        current,
        row,
    )
}

/// The first rows and the last two, of which the last is marked.
pub fn first_and_last(count: usize, row: &dyn Fn(usize) -> Row) -> Vec<Row> {
    let kept = (0..count).filter(|k| *k < SHOWN - 2 || k + 2 >= count);
    let mut rows: Vec<Row> = kept.map(|k| row(k).current(k + 1 == count)).collect();
    if count > SHOWN {
        rows.insert(SHOWN - 2, Row::gap());
    }
    rows
}
