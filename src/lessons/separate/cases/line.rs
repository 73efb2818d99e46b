//! The cases of one letter: its line, under the curve of the roots.

use super::strips::{Curve, between, rational};
use super::{Cases, ink, label, steady, writing};
use crate::algebra::{Interval, Poly, Rat, Sign, Sorting};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Side, Window, frame};
use crate::lessons::landmarks::{Landmark, places};
use crate::lessons::separate::shared::words;
use crate::lessons::{Row, Table};
use crate::methods::sturm::cases::{Count, in_one_letter};
use crate::notation::{Tex, math, prose};

impl Cases {
    /// The count in each stretch between the `borders`, from the left.
    fn counts_between(&self, borders: &[Landmark]) -> Vec<Count> {
        let cases = &self.study.cases;
        between(borders)
            .into_iter()
            .map(|value| cases.cases[cases.at(&[value])].count)
            .collect()
    }

    /// Each stretch and each border, from the left.
    pub(super) fn line_table(&self, borders: &[Landmark]) -> Table {
        let (cases, letter) = (&self.study.cases, &self.study.writer.letters[0]);
        let counts = self.counts_between(borders);
        // A border that is not a simple fraction is cut off with dots, so that each row is true.
        let written = |n: usize| {
            rational(&borders[n]).map_or_else(|| digits(&borders[n]), |value| words::exact(&value))
        };
        let row = |n: usize| {
            let k = n / 2;
            if n.is_multiple_of(2) {
                let condition = match (
                    k.checked_sub(1).map(written),
                    (k < borders.len()).then(|| written(k)),
                ) {
                    (None, None) => prose!("any ${letter}$"),
                    (None, Some(hi)) => math!("{letter} < {hi}"),
                    (Some(lo), None) => math!("{letter} > {lo}"),
                    (Some(lo), Some(hi)) => math!("{lo} < {letter} < {hi}"),
                };
                return Row::new(vec![condition, writing::count(counts[k])]);
            }
            let sign = |c: &_| borders[k].sign_of(&in_one_letter(c));
            let count = match sign(&self.study.denominator()) {
                Sign::Zero => "not defined".into(),
                _ => writing::count(cases.cases[cases.find(&sign)].count),
            };
            let row = Row::new(vec![math!("{letter} = {}", written(k)), count]);
            match rational(&borders[k]) {
                Some(value) => row.on_click(self.go_to([(0, value)])),
                None => row,
            }
        };
        let present = Poly::with_root(&self.values[0]);
        let passed = |border: &Landmark| match border.sign_of(&present) {
            Sign::Minus => 2,
            Sign::Zero => 1,
            Sign::Plus => 0,
        };
        let head = vec!["Where".into(), "Roots".into()];
        Table::around(
            prose!("Along the line of ${letter}$"),
            head,
            2 * borders.len() + 1,
            borders.iter().map(passed).sum(),
            &row,
        )
    }

    pub(super) fn line(&self, curve: &Curve, borders: &[Landmark], moved: Option<&Window>) -> Plot {
        let (letter, value) = (&self.study.writer.letters[0], &self.values[0]);
        let own = steady(places(borders).into_iter().chain([value.clone()]));
        let heights = self.graph_reach(curve, &own);
        let across = moved.map_or(&own, |window| &window.x);
        let up = moved
            .and_then(|window| window.y.as_ref())
            .unwrap_or(&heights);
        let draw = || {
            let mut marks = Vec::new();
            let wide = frame::padded(across, 5);
            let xs: Vec<Rat> = borders
                .iter()
                .map(|border| {
                    border
                        .placed_in(across)
                        .clamp(wide.lo.clone(), wide.hi.clone())
                })
                .collect();
            let xs = [vec![wide.lo.clone()], xs, vec![wide.hi.clone()]].concat();
            for (ends, count) in xs
                .windows(2)
                .zip(self.counts_between(borders))
                .filter(|(ends, _)| ends[0] < ends[1])
            {
                let band = Mark::band(&Interval::new(ends[0].clone(), ends[1].clone()));
                marks.push(band.ink(ink(count)).side(Side::Below).label(label(count)));
            }
            marks.extend(
                xs[1..xs.len() - 1]
                    .iter()
                    .map(|x| Mark::vertical(x).dashed()),
            );
            for strip in curve.strips(&wide, up) {
                marks.extend(
                    (0..strip.branch_count())
                        .map(|n| Mark::path(strip.branch(n)).ink(Ink::Blue).bold()),
                );
            }
            marks.extend(
                curve
                    .verticals
                    .iter()
                    .map(|at| Mark::vertical(&at.placed_in(across)).ink(Ink::Blue).bold()),
            );
            marks
        };
        let mut marks = self.terrain.marks([across.clone(), up.clone()], &draw);
        if self.present.degree() > 0 {
            let roots = Landmark::roots_of(&self.present);
            marks.extend(roots.iter().map(|root| {
                Mark::dot(value, &root.placed_in(up), Glyph::Solid)
                    .ink(Ink::Red)
                    .bold()
            }));
        }
        let handle =
            Mark::handle(value, &self.key(0)).label(math!("{letter} = {}", words::exact(value)));
        let (x, y) = (
            Axis::new(own.clone()).named(Tex::math(letter)),
            Axis::new(heights.clone()).named(Tex::math(&self.names.x)),
        );
        Plot::new(x, y, marks).across([handle])
    }

    /// Heights that hold most of the roots for the values of the letter in `across`.
    fn graph_reach(&self, curve: &Curve, across: &Interval) -> Interval {
        let columns = [13, 31, 47, 69, 87].map(|percent| across.at(&Rat::ratio(percent, 100)));
        let sizes = columns.iter().map(|value| {
            curve
                .roots_at(value)
                .iter()
                .map(|root| root.x.abs())
                .fold(Rat::zero(), Rat::max)
        });
        let mut sizes: Vec<Rat> = sizes.collect();
        sizes.order_by(Rat::cmp);
        steady([sizes.swap_remove(3)])
    }
}

/// A border with the digits that tell it from its neighbours, and dots for the rest.
fn digits(border: &Landmark) -> String {
    let places = border.digits() as i64 - 1 - border.x.decimal_exponent();
    let shown = border.x.truncate_to(places).value();
    let unit = Rat::pow10(-places) * if border.x.is_negative() { -1 } else { 1 };
    // The rough place may lie on the other side of a last digit, so the true one is checked.
    let passes = |x: &Rat| border.sign_of(&Poly::with_root(x)) != -unit.sign();
    let candidates = [&shown + &unit, shown.clone(), &shown - &unit];
    let found = candidates
        .into_iter()
        .find(passes)
        .expect("a landmark is right to its digits");
    match border.sign_of(&Poly::with_root(&found)) {
        Sign::Zero => words::exact(&found),
        _ => words::cut_off(&(found + unit / 2), places),
    }
}
