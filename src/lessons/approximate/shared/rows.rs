//! Tables short enough to stay in view below a caption and its formulas.

use super::words;
use crate::algebra::Decimal;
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

/// Pairs of limits, the last one marked, with the digits that each pair shares set apart.
pub fn limits(pairs: &[&[Decimal; 2]]) -> Table {
    let row = |i: usize| {
        let [lo, hi] = pairs[i / 2];
        let (name, limit) = [("from", lo), ("to", hi)][i % 2];
        let digits = words::digits(&words::agreed(lo, hi), limit);
        Row::new(vec![name.into(), Tex::math(digits)])
    };
    let head = vec!["".into(), "Certain digits, then uncertain".into()];
    let mut table = latest(
        "The limits",
        head,
        2 * pairs.len(),
        2 * pairs.len() - 1,
        &row,
    );
    for row in table.rows.iter_mut().rev().take(2) {
        row.current = true;
    }
    table
}
