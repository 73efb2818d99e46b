//! The steps that show the chain with its letters, and its signs at the two ends.

use super::Cases;
use crate::algebra::{Ring, Sign, Sparse, Term, sign_changes};
use crate::figure::{Axis, Ink, Mark, Panel, Plot, Scene, frame};
use crate::lessons::separate::shared::board::SignBoard;
use crate::lessons::{Row, Step, Table};
use crate::methods::sturm::cases::{Family, common_factor, specialised, value};
use crate::notation::{Tex, math, prose};

/// More curves than this are too low to read.
const MOST_PANELS: usize = 5;

impl Cases {
    fn member_name(&self, k: usize) -> String {
        format!("{}_{{{k}}}", self.names.f)
    }

    /// The chain, with the positive number that each remainder's terms share left out.
    fn members(&self) -> Vec<Family> {
        let members = self.study.cases.chains[0].members.iter().enumerate();
        let shortened = |(k, member): (usize, &Family)| match k {
            0 | 1 => member.clone(),
            _ => member.divided_by_constant(&Sparse::new([Term::new(
                common_factor(member).coefficient,
                [],
            )])),
        };
        members.map(shortened).collect()
    }

    pub(super) fn chain_step(&self) -> Step {
        let (f, x, members) = (&self.names.f, &self.names.x, self.members());
        let is_regular = self.study.cases.chains[0]
            .minors
            .iter()
            .all(|minor| !minor.is_zero());
        let how = match (members.len(), is_regular) {
            (2, _) => format!(
                "Sturm's *chain* starts with ${f}$ and its slope, and here it ends with them."
            ),
            (_, true) => format!(
                "Sturm's *chain* starts with ${f}$ and its slope. Each further member is minus the remainder of the two before it, times a square that spares us dividing by a letter."
            ),
            (_, false) => format!(
                "Sturm's *chain* starts with ${f}$ and its slope, and goes on by remainders. Here the degree always falls by more than 1 at some point, so determinants stand in for them: these never divide by a letter."
            ),
        };
        let caption = prose!(
            "{how} The figure has {}.",
            self.study.writer.values(&self.values)
        );
        let drawn = members.len().min(MOST_PANELS);
        let row = |(k, member): (usize, &Family)| {
            let row = Row::new(vec![math!(
                "{} = {}",
                self.member_name(k),
                self.study.writer.polynomial(member, x)
            )]);
            if k < drawn { row.tag(k) } else { row }
        };
        let table = Table::new(
            "The chain",
            vec!["Member".into()],
            members.iter().enumerate().map(row).collect(),
        );

        let across = self.graph().x;
        let panel = |(k, member): (usize, &Family)| {
            let curve = specialised(member, &self.values);
            let middle = frame::padded(&across.window, -20);
            let mark = Mark::curve(&curve).ink(Ink::nth(k)).bold().tag(k);
            Panel::new(
                Axis::new(frame::whole(&curve, &middle)),
                vec![mark.label(Tex::math(self.member_name(k)))],
            )
        };
        let panels = members[..drawn].iter().enumerate().map(panel).collect();
        let scene = Scene::new(
            Plot::stacked(across.clone(), panels),
            "The members of the chain, one above another, at the sliders' values.",
        );
        Step::new("The chain, with its letters", caption, scene).table(table)
    }

    pub(super) fn ends_step(&self) -> Step {
        let (v, x, members) = (&self.v, &self.names.x, self.members());
        let degree = members.len() - 1;
        let ends: Vec<[_; 2]> = (members.iter().zip((0..=degree).rev()))
            .map(|(member, power)| {
                let leading = member.get(power).cloned().unwrap_or_else(Ring::zero);
                [
                    if power % 2 == 1 {
                        leading.negated()
                    } else {
                        leading.clone()
                    },
                    leading,
                ]
            })
            .collect();
        let signs = [0, 1].map(|end| {
            ends.iter()
                .map(|pair| value(&pair[end], &self.values).sign())
                .collect::<Vec<Sign>>()
        });
        let [left, right] = [0, 1].map(|end| sign_changes(signs[end].iter().copied()));
        let present = match signs[1].contains(&Sign::Zero) {
            false if !self.study.poles.is_empty() => format!(
                "At {} this gives ${left} - {right} = {}$ for the numerator.",
                self.study.writer.values(&self.values),
                left - right
            ),
            false => format!("{} Indeed ${left} - {right} = {}$.", self.at_present(&self.study.writer.values(&self.values)), left - right),
            true => "At the sliders' values one of these is 0, and the plain count may fail; the next step allows for that.".into(),
        };
        let caption = prose!(
            "Far out, each member has the sign of its leading term, which depends only on the letters. The changes of sign along the chain, ${v}$, fall by 1 at each real root. {present}"
        );
        let mut board = SignBoard::new(x, (0..=degree).map(|k| self.member_name(k)).collect(), v);
        for (tag, (name, row)) in ["-\\infty", "+\\infty"].into_iter().zip(&signs).enumerate() {
            board.signs(Tex::math(name), row, row, tag);
        }
        let row = |(k, pair): (usize, &[_; 2])| {
            let [left, right] = pair.each_ref().map(|c| self.study.writer.factored(c));
            // Written twice, a long expression would not fit beside the figure.
            let left = match (right.len() > 24, (degree - k) % 2) {
                (false, _) => Tex::math(left),
                (true, 0) => "the same".into(),
                (true, _) => "the opposite".into(),
            };
            Row::new(vec![Tex::math(self.member_name(k)), Tex::math(right), left])
        };
        let head = vec![
            "Member".into(),
            "At $+\\infty$".into(),
            "At $-\\infty$".into(),
        ];
        let table = Table::new(
            "Each member has the sign of",
            head,
            ends.iter().enumerate().map(row).collect(),
        );
        let description = "The signs of the chain far to the left and far to the right, above the graph, at the sliders' values.";
        Step::new(
            "The signs at both ends",
            caption,
            board.scene(self.graph(), description.into()),
        )
        .table(table)
    }
}
