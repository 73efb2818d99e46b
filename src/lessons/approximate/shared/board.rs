//! Writing on a board, whose rows are counted from the top.

use std::ops::Range;

use super::words;
use crate::algebra::{Decimal, Interval, Rat};
use crate::figure::{Ink, Label, Mark, Plot, Point, Shape};

/// `x` columns from the left and `y` rows from the top, both in tenths.
pub fn point(x: i64, y: i64) -> Point {
    (Rat::ratio(x, 10), Rat::ratio(-y, 10))
}

/// Text across some columns, in a box `height` tenths of a row high. Boxes of one height share a
/// size of type, so words, which need room, should not take the height of digits.
pub fn text(columns: Range<i64>, row: i64, height: i64, text: impl Into<Label>) -> Mark {
    let x = Interval::ints(columns.start, columns.end);
    let y = Interval::around(&Rat::ratio(-2 * row - 1, 2), &Rat::ratio(height, 20));
    Mark::from(Shape::Cell { x, y }).label(text)
}

/// One character to a column.
pub fn spelled(column: i64, row: i64, characters: &str) -> impl Iterator<Item = Mark> + use<> {
    let cells = characters.chars().zip(column..).map(|(c, column)| {
        // Wide characters get a size of their own, or they would shrink every digit.
        let (c, height) = match c {
            '-' => ('−', 11),
            '…' => (c, 11),
            _ => (c, 10),
        };
        text(
            column..column + 1,
            row,
            height,
            Label::plain(c.encode_utf8(&mut [0; 4])),
        )
    });
    cells.collect::<Vec<_>>().into_iter()
}

/// A line along the top of a row.
pub fn rule(columns: Range<i64>, row: i64) -> Mark {
    let [from, to] = [columns.start, columns.end].map(|x| point(10 * x, 10 * row));
    Mark::segment(from, to).thin()
}

pub fn tint(columns: Range<i64>, rows: Range<i64>) -> Mark {
    let (x, y) = (columns, rows);
    let corners = [
        (x.start, y.start),
        (x.end, y.start),
        (x.end, y.end),
        (x.start, y.end),
    ];
    Shape::Area(corners.map(|(x, y)| point(10 * x, 10 * y)).to_vec()).into()
}

/// Few rows are centred and not stretched.
pub fn plot(columns: Range<i64>, rows: i64, marks: Vec<Mark>) -> Plot {
    let height = Rat::ratio(rows.max(8), 2) + Rat::ratio(1, 5);
    let y = Interval::around(&Rat::ratio(-rows, 2), &height);
    Plot::board(Interval::ints(columns.start, columns.end), y, marks)
}

/// A value to a row: its certain digits on a tint, and the uncertain ones that follow them.
pub fn digits(values: &[(Decimal, Option<&Decimal>)]) -> Plot {
    const WIDTH: usize = 40;
    const MARGIN: i64 = -5;
    let mut marks = vec![text(MARGIN..-1, 0, 7, "places").ink(Ink::Muted)];
    let mut width = 12;
    for ((sure, further), row) in values.iter().zip(1..) {
        let mut certain = sure.to_string();
        let mut rest = further.and_then(|further| words::continuation(sure, further));
        // Zeros that only stand in for places not yet found are not certain digits.
        if sure.places < 0 && !sure.mantissa.is_zero() {
            certain = sure.mantissa.to_string();
            rest = Some("·".repeat(sure.places.unsigned_abs() as usize));
        }
        if certain.len() > WIDTH {
            certain = format!(
                "{}…{}",
                &certain[..WIDTH - 9],
                &certain[certain.len() - 8..]
            );
            rest = None;
        }
        let rest: String = rest
            .unwrap_or_default()
            .chars()
            .take(WIDTH.saturating_sub(certain.len()))
            .collect();
        let length = certain.chars().count() as i64;
        width = width.max(length + rest.chars().count() as i64);
        marks.push(
            text(
                MARGIN..-1,
                row,
                7,
                Label::plain(&sure.places.to_string().replace('-', "−")),
            )
            .ink(Ink::Muted),
        );
        marks.push(
            tint(0..length, row..row + 1)
                .ink(Ink::Green)
                .tag(row as usize - 1),
        );
        marks.extend(spelled(0, row, &certain));
        marks.extend(spelled(length, row, &rest).map(|digit| digit.ink(Ink::Muted)));
    }
    plot(MARGIN..width, values.len() as i64 + 1, marks)
}
