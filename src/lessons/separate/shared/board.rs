//! Signs laid out as on a blackboard, with a bow over each change.

use std::ops::Range;

use super::words;
use crate::algebra::{Interval, Rat, Sign};
use crate::figure::{Ink, Label, Mark, Plot, Scene, Shape};
use crate::methods::isolated::RealPoly;
use crate::notation::{Tex, math, tex};

/// A board is never narrower than this many columns, so that a small table is not stretched.
const LEAST_COLUMNS: i64 = 11;
/// The width of a polynomial written out, in tenths of an em: a shorter one is centred, and of a
/// longer one only the signs are shown.
const WRITTEN_WIDTH: Range<i64> = 170..290;
/// With more columns than this the signs are small, and so are their bows.
const CROWDED: i64 = 30;
/// A tag that no row of a table has.
const UNLIT: usize = 1000;

fn tenths(range: Range<i64>) -> Interval {
    Interval::new(Rat::ratio(range.start, 10), Rat::ratio(range.end, 10))
}

/// Text across `columns`, in tenths of a column, on the line `line` from the top. Its `size` is in
/// tenths of a line.
fn text(columns: Range<i64>, line: i64, size: i64, text: Tex) -> Mark {
    let x = tenths(columns);
    let y = Interval::around(&Rat::int(-line), &Rat::ratio(size, 20));
    Mark::from(Shape::Cell { x, y }).label(text)
}

/// A bow between two places on one line, given in tenths of a column. Unlike [`Shape::Bow`], it keeps below the line above however
/// wide the columns are.
fn arch(from: i64, to: i64, line: i64, is_crowded: bool) -> Mark {
    let span = tenths(from..to);
    let point = |k: i64| {
        let lift =
            (Rat::ratio(k * (12 - k), 130) + Rat::ratio(1, 4)) / if is_crowded { 2 } else { 1 };
        (span.at(&Rat::ratio(k, 12)), lift - line)
    };
    let mark = Mark::path((0..=12).map(point).collect()).ink(Ink::Red);
    if is_crowded { mark.thin() } else { mark }
}

/// The positions of each two unlike signs with only zeros between them.
fn changes(signs: &[Sign]) -> Vec<(i64, i64)> {
    let signed: Vec<_> = (0..).zip(signs).filter(|(_, s)| !s.is_zero()).collect();
    let unlike = signed.windows(2).filter(|pair| pair[0].1 != pair[1].1);
    unlike.map(|pair| (pair[0].0, pair[1].0)).collect()
}

/// A table with a column for each polynomial and a line for each point.
pub struct SignBoard {
    columns: i64,
    lines: i64,
    marks: Vec<Mark>,
}

impl SignBoard {
    /// `count` heads the column that counts the changes.
    pub fn new(corner: &str, heads: Vec<String>, count: &str) -> SignBoard {
        let columns = heads.len() as i64;
        let mut board = SignBoard {
            columns,
            lines: 0,
            marks: Vec::new(),
        };
        // In a wide table only every few columns are named, counting from the right.
        let stride = 1 + columns / 13;
        for (column, head) in (0..).zip(heads) {
            if (columns - 1 - column) % stride == 0 {
                let centre = 10 * column + 5;
                let across = centre - 4 * stride..centre + 4 * stride;
                board.marks.push(text(across, 0, 6, Tex::math(head)));
            }
        }
        board.close(Tex::math(corner), Tex::math(count), None);
        let Range { start, end } = board.extent();
        let [left, right] = [start, end].map(|x| (Rat::ratio(x, 10), Rat::ratio(-36, 100)));
        let rule = Mark::segment(left, right).thin().ink(Ink::Muted);
        board.marks.push(rule);
        board
    }

    /// In tenths of a column, with the names on the left and the counts on the right.
    fn extent(&self) -> Range<i64> {
        let margin = (2 * self.columns).max(22);
        -margin..10 * self.columns + margin * 2 / 3
    }

    /// Names the current line and moves to the next.
    fn close(&mut self, name: Tex, count: Tex, tag: Option<usize>) {
        let Range { start, end } = self.extent();
        let marks = [
            text(start..0, self.lines, 7, name),
            text(10 * self.columns + 2..end, self.lines, 8, count).ink(Ink::Red),
        ];
        self.marks.extend(marks.map(|mark| match tag {
            Some(tag) => mark.tag(tag),
            None => mark,
        }));
        self.lines += 1;
    }

    /// A row of signs. Those that stand for a zero of `original` are set apart.
    pub fn signs(&mut self, name: Tex, signs: &[Sign], original: &[Sign], tag: usize) {
        let count = math!("{}", changes(signs).len());
        self.counted_signs(name, signs, original, count, tag);
    }

    /// As [`SignBoard::signs`], with `count` in place of the number of changes.
    pub fn counted_signs(
        &mut self,
        name: Tex,
        signs: &[Sign],
        original: &[Sign],
        count: Tex,
        tag: usize,
    ) {
        for ((column, sign), original) in (0..).zip(signs).zip(original) {
            let cell = 10 * column + 1..10 * column + 9;
            let ink = if original.is_zero() {
                Ink::Purple
            } else {
                Ink::Plain
            };
            let mark = text(cell, self.lines, 9, Tex::math(tex::sign(*sign)));
            self.marks.push(mark.ink(ink).tag(tag));
        }
        let bows = changes(signs).into_iter();
        self.marks.extend(bows.map(|(a, b)| {
            arch(10 * a + 6, 10 * b + 4, self.lines, self.columns > CROWDED).tag(tag)
        }));
        self.close(name, count, Some(tag));
    }

    /// A row of numbers, with the `lit` columns tinted.
    pub fn numbers(&mut self, name: &str, numbers: &[usize], lit: Range<usize>, tag: usize) {
        if !lit.is_empty() {
            let (left, right) = (Rat::int(lit.start as i64), Rat::int(lit.end as i64));
            let y = Interval::around(&Rat::int(-self.lines), &Rat::ratio(2, 5));
            let corners = [
                (&left, &y.lo),
                (&right, &y.lo),
                (&right, &y.hi),
                (&left, &y.hi),
            ];
            let corners = corners.map(|(x, y)| (x.clone(), y.clone())).to_vec();
            self.marks
                .push(Mark::from(Shape::Area(corners)).ink(Ink::Gold).tag(tag));
        }
        self.write_numbers(numbers, &|_| tag);
        self.close(name.into(), Tex::default(), Some(tag));
    }

    /// A row of numbers, each tagged with its column.
    pub fn by_column(&mut self, name: &str, numbers: &[usize]) {
        self.write_numbers(numbers, &|column| column);
        self.close(name.into(), Tex::default(), None);
    }

    fn write_numbers(&mut self, numbers: &[usize], tag: &dyn Fn(usize) -> usize) {
        for (column, number) in (0..).zip(numbers) {
            // A height of its own, since cells of one height share a type size.
            let x = tenths(10 * column + 1..10 * column + 9);
            let y = Interval::around(&Rat::int(-self.lines), &Rat::ratio(3, 8));
            let mark = Mark::from(Shape::Cell { x, y }).label(math!("{number}"));
            self.marks
                .push(mark.ink(Ink::Blue).tag(tag(column as usize)));
        }
    }

    /// Stands for lines left out.
    pub fn gap(&mut self) {
        self.close(math!("\\cdots"), Tex::default(), None);
    }

    /// The board above `graph`.
    pub fn scene(self, graph: Plot, description: String) -> Scene {
        let Range { start, end } = self.extent();
        let spare = (10 * LEAST_COLUMNS - (end - start)).max(0) / 2;
        let y = tenths(5 - 10 * self.lines..5);
        let board = Plot::board(tenths(start - spare..end + spare), y, self.marks);
        let height = 2 * self.lines.min(12) as u8;
        let below = 8 + 4 * graph.panels.len() as u8;
        Scene::new(board.share(height), description).above(graph.share(below))
    }
}

/// `f` written out under the name `name`, with each change of sign numbered, above `graph`.
pub fn terms(f: &RealPoly, x: &str, name: &str, graph: Plot, description: String) -> Scene {
    let terms = words::terms(f, x);
    let signs: Vec<Sign> = terms.iter().map(|term| term.1).collect();

    let (mut marks, mut width) = (Vec::new(), 0);
    // Writes the next piece of the line, and gives its middle.
    let mut write = |formula: &str, ink: Ink| {
        let formula = Tex::math(formula);
        let start = width;
        width += (Label::from(formula.clone()).width() * 11.0) as i64 + 3;
        marks.push(text(start..width, 0, 7, formula).ink(ink));
        (start + width) / 2
    };
    write(&format!("{name} ="), Ink::Blue);
    if terms.is_empty() {
        write("0", Ink::Plain);
    }
    let mut middles = Vec::new();
    for (_, sign, size) in &terms {
        middles.push(write(&tex::sign(*sign), Ink::Red));
        write(size, Ink::Plain);
    }
    if width > WRITTEN_WIDTH.end {
        let powers = terms.iter().map(|(k, ..)| format!("{x}^{{{k}}}"));
        let mut board = SignBoard::new("\\text{term}", powers.collect(), "\\text{changes}");
        board.signs(Tex::math(name), &signs, &signs, UNLIT);
        return board.scene(graph, description);
    }
    for (n, (a, b)) in (1..).zip(changes(&signs)) {
        let (from, to) = (middles[a as usize] + 1, middles[b as usize] - 1);
        marks.push(arch(from, to, 0, false));
        let y = Interval::new(Rat::ratio(55, 100), Rat::ratio(95, 100));
        let number = Mark::from(Shape::Cell {
            x: tenths(from..to),
            y,
        });
        marks.push(number.label(math!("{n}")).ink(Ink::Red));
    }
    let spare = (WRITTEN_WIDTH.start - width).max(0) / 2;
    let board = Plot::board(tenths(-spare..width + spare), tenths(-4..10), marks);
    Scene::new(board.share(1), description).above(graph.share(4))
}
