//! The figures that show rows of signs.

use super::Sturm;
use crate::algebra::Interval;
use crate::figure::{Ink, Mark, Scene, Side};
use crate::lessons::separate::shared::board::SignBoard;
use crate::lessons::separate::shared::{Graph, Names, Placed, window, words};
use crate::methods::sturm;
use crate::notation::{Tex, math, prose, tex};

impl Sturm {
    /// The rows, ascending, above the graph of f with the count between each two.
    pub(super) fn rows_scene(&self, rows: &[&sturm::Row], whole: bool) -> Scene {
        let Names { a, b, c, .. } = &self.names;
        let interval = Interval::new(rows[0].x.clone(), rows[rows.len() - 1].x.clone());
        let mut board = self.board();
        let mut marks = Vec::new();
        for (pair, ink) in rows.windows(2).zip([Ink::Gold, Ink::Green]) {
            let part = Interval::new(pair[0].x.clone(), pair[1].x.clone());
            let count = pair[0].changes - pair[1].changes;
            let band = Mark::band(&part)
                .label(tex::count(count, "root", "roots").as_str())
                .side(Side::Below);
            marks.push(band.ink(if count == 0 { Ink::Muted } else { ink }));
        }
        let names = if rows.len() == 2 {
            &[a, b][..]
        } else {
            &[a, c, b]
        };
        for (tag, (row, name)) in rows.iter().zip(names).enumerate() {
            let name = words::point_or(name, &row.x, &interval);
            board.signs(Tex::math(&name), &row.signs, &row.signs, tag);
            marks.push(
                Mark::vertical(&row.x)
                    .ink(Ink::Red)
                    .label(math!("{}({name}) = {}", self.v, row.changes))
                    .tag(tag),
            );
        }
        let graph = Graph::near(self.f(), &interval);
        let x = match whole {
            true => graph.overview(&[interval.lo.clone(), interval.hi.clone()], &self.names.x),
            false => window(&interval, &self.names.x),
        };
        let description = format!(
            "A table of the signs of the chain at {}, with a bow over each change.",
            tex::count(rows.len(), "point", "points")
        );
        board.scene(graph.plot(&self.names.f, x, marks), description)
    }

    pub(super) fn probe_scene(
        &self,
        graph: &Graph,
        placed: &Placed,
        rows: [&sturm::Row; 2],
    ) -> Scene {
        let mut board = self.board();
        for (tag, (name, row)) in self.names.ends().into_iter().zip(rows).enumerate() {
            board.signs(Tex::math(name), &row.signs, &row.signs, tag);
        }
        let plot = graph.plot(&self.names.f, placed.axis.clone(), Vec::new());
        let description = prose!(
            "The signs of the chain at the ends of an interval, above the graph of ${}$, on which the ends can be dragged.",
            self.names.f
        );
        board.scene(
            plot.across(placed.marks(&self.names)),
            description.to_text(),
        )
    }

    fn board(&self) -> SignBoard {
        let heads = (0..self.trace.chain.members.len()).map(|i| self.member(i));
        SignBoard::new(&self.names.x, heads.collect(), &self.v)
    }
}
