//! The terms of all roots as a tree that forks where the roots part.

use std::ops::Range;

use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::{Action, Dash, Glyph, Ink, Label, Mark, Plot, Point, Shape, Side};
use crate::lessons::expand::shared::{Writer, parting};
use crate::methods::heger::Expansion;
use crate::notation::{Tex, math};

/// Terms that fit side by side in a whole figure.
const MOST_LEVELS: usize = 4;
/// About the ems that their labels may take together.
const WIDTH: f64 = 25.0;
/// Roots that fit one above another. The ones nearest the chosen root are shown.
const MOST_ROOTS: usize = 10;

pub struct Tree<'a> {
    pub writer: &'a Writer,
    pub expansion: &'a Expansion,
    /// Its path stands out.
    pub branch: usize,
}

impl Tree<'_> {
    /// A long imaginary coefficient is spelt out only on the chosen path, or until its root parts.
    fn label(&self, index: usize, level: usize) -> Tex {
        let term = self.expansion.branches[index].term(level);
        let plain = term.value.im.mantissa.is_zero() || term.coefficient.is_gaussian();
        match plain || index == self.branch || level <= parting(self.expansion, index) {
            true => Tex::math(self.writer.brief(&term)),
            false => math!("(\\cdots){}", self.writer.power(&term.exponent)),
        }
    }

    /// The terms with these indices, or those of them at which roots part if they are too many.
    /// The chosen root's term at `current` is marked.
    pub fn plot(&self, levels: Range<usize>, current: Option<usize>) -> Plot {
        let branches = &self.expansion.branches;
        let first = (self.branch.saturating_sub(MOST_ROOTS / 2))
            .min(branches.len().saturating_sub(MOST_ROOTS));
        let shown = first..branches.len().min(first + MOST_ROOTS);
        let longest = branches[shown.clone()]
            .iter()
            .map(|b| b.known())
            .max()
            .unwrap_or(0);
        let mut levels: Vec<usize> = levels.filter(|&level| level < longest).collect();
        let forks = |level: usize| level == 0 || branches.iter().any(|b| b.shared == level);
        levels.order_by_key(|&level| (!forks(level), !forks(level + 1)));
        levels.truncate(MOST_LEVELS);
        let widths = shown.clone().flat_map(|index| {
            let known = levels
                .iter()
                .filter(move |&&level| level < branches[index].known());
            known.map(move |&level| Label::from(self.label(index, level)).width())
        });
        levels.truncate(((WIDTH / widths.fold(1.0, f64::max)) as usize).max(2));
        levels.order();

        let height = |group: Range<usize>| {
            let (top, bottom) = (group.start.max(shown.start), group.end.min(shown.end) - 1);
            Rat::ratio(-((top + bottom) as i64), 2)
        };
        let end = Rat::int(levels.len() as i64) + Rat::ratio(3, 5);
        let (mut marks, mut edges) = (Vec::new(), Vec::new());
        // The chosen root goes first, and so draws the part of the way that it shares.
        let mut drawn: Vec<(usize, usize)> = Vec::new();
        for index in [self.branch]
            .into_iter()
            .chain(shown.clone().filter(|&b| b != self.branch))
        {
            let branch = &branches[index];
            let style = |mark: Mark| {
                let mark = mark.on_click(Action::set("branch", index + 1));
                if index == self.branch {
                    mark.ink(Ink::Blue)
                } else {
                    mark
                }
            };
            let edge = |from: &Point, to: &Point, skips: bool| {
                let mark = style(Mark::path(bend(from, to)));
                let mark = if index == self.branch {
                    mark.bold()
                } else {
                    mark.ink(Ink::Muted)
                };
                if skips { mark.dash(Dash::Dotted) } else { mark }
            };
            let start = levels.first().copied().unwrap_or(0);
            let mut from = (Rat::ratio(1, 5), height(self.expansion.group(index, start)));
            let mut reached = 0;
            for (column, &level) in levels
                .iter()
                .enumerate()
                .filter(|(_, l)| **l < branch.known())
            {
                let group = self.expansion.group(index, level + 1);
                let to = (Rat::int(column as i64 + 1), height(group.clone()));
                if !drawn.contains(&(level, group.start)) {
                    drawn.push((level, group.start));
                    edges.push(edge(&from, &to, level > reached));
                    let label = self.label(index, level);
                    let dot = style(Mark::dot(&to.0, &to.1, Glyph::Solid))
                        .label(label)
                        .side(Side::Above);
                    let marked = index == self.branch && current == Some(level);
                    marks.push(if marked {
                        dot.ink(Ink::Red).bold()
                    } else {
                        dot
                    });
                }
                (from, reached) = (to, level + 1);
            }
            let leaf = (end.clone(), height(index..index + 1));
            let complete = branch.is_complete(reached) && (reached > 0 || branch.known() == 0);
            edges.push(edge(&from, &leaf, !complete));
            let name = match (branch.known(), branch.multiplicity()) {
                (0, _) => math!("{} = 0", self.writer.root(index)),
                (_, 1) => Tex::math(self.writer.root(index)),
                (_, times) => math!("{}\\;(\\times {times})", self.writer.root(index)),
            };
            let tip = match branch.terminates() {
                true => Mark::dot(&leaf.0, &leaf.1, Glyph::Square),
                false => Shape::Note(leaf).into(),
            };
            marks.push(style(tip).label(name).side(Side::Right));
        }
        edges.reverse();
        marks.extend(edges);
        // Beside a polygon the tree may have only half the height.
        let least = if current.is_some() { 3 } else { 5 };
        let spare = Rat::int((least - shown.len() as i64).max(0)) / 2 + Rat::ratio(3, 5);
        let rows = Interval::new(
            Rat::int(1 - shown.end as i64) - &spare,
            &spare - shown.start as i64,
        );
        let right = &end + (&end / 7).max(Rat::ratio(1, 2));
        Plot::board(Interval::new(Rat::zero(), right), rows, marks)
            .titled("The roots, term by term")
    }
}

/// Level at first, then a smooth step to the new height, then level again under the label.
fn bend(from: &Point, to: &Point) -> Vec<Point> {
    let (start, length) = match from.0.is_integer() {
        true => (Rat::ratio(1, 5), Rat::ratio(2, 5)),
        false => (Rat::zero(), Rat::ratio(1, 2)),
    };
    let step = (0..=12).map(|k| {
        let u = Rat::ratio(k, 12);
        let rise = &u * &u * (Rat::int(3) - &u * 2);
        let run = &start + &length * u;
        (
            &from.0 + (&to.0 - &from.0).min(Rat::one()) * run,
            &from.1 + (&to.1 - &from.1) * rise,
        )
    });
    [from.clone()]
        .into_iter()
        .chain(step)
        .chain([to.clone()])
        .collect()
}
