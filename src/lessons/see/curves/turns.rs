//! The step that sets a curve above its derivative.

use super::Curves;
use super::roots::MOST_ROWS;
use super::scene::turn_tag;
use crate::algebra::{Rat, Sign};
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::words;
use crate::lessons::{Row, Step, Table};
use crate::notation::{Tex, prose, tex};

fn changes_sign(root: &Landmark) -> bool {
    root.order().is_some_and(|order| order % 2 == 1)
}

impl Curves {
    pub(super) fn turns_step(&self, k: usize) -> Step {
        let (curve, slope) = (self.name(k), self.name(k + 1));
        let title = prose!("The roots of ${slope}$ and the turns of ${curve}$");
        let mut step = Step::new(title, self.turns_caption(k), self.family_scene(&[k, k + 1]));
        step.formulas.extend(self.formula_line(k + 1));
        step.tables
            .extend((!self.roots_of(k + 1).is_empty()).then(|| self.turns_table(k)));
        step.controls([self.layout_control(false)])
    }

    /// Whether the curve of this order, a polynomial without a turn, rises.
    fn only_rises(&self, k: usize) -> bool {
        let slope = &self.family[k + 1];
        let beyond = self
            .roots_of(k + 1)
            .last()
            .map_or_else(Rat::zero, |last| &last.interval().hi + 1);
        slope.sign_at(&beyond) == Some(Sign::Plus)
    }

    fn turns_caption(&self, k: usize) -> String {
        let (curve, slope) = (self.name(k), self.name(k + 1));
        let opening = format!("The slope of ${curve}$ is ${slope}$, which");
        if self.solutions.is_some() {
            let rolle = format!(
                "Between two roots of ${curve}$ on one smooth piece there is always such a point."
            );
            return match self.roots_of(k + 1).len() {
                0 => format!(
                    "{opening} is nowhere zero in the stretch shown, so ${curve}$ is nowhere level there. Each smooth piece of it runs one way, and can meet the axis only once."
                ),
                count => format!(
                    "{opening} is zero at {} in the stretch shown, and there ${curve}$ is level. {rolle}",
                    tex::count(count, "point", "points")
                ),
            };
        }
        let turns = self
            .roots_of(k + 1)
            .iter()
            .filter(|root| changes_sign(root));
        let bound = match turns.count() {
            0 if self.only_rises(k) => {
                return format!(
                    "{opening} never changes sign. So ${curve}$ only rises, and crosses the axis exactly once."
                );
            }
            0 => {
                return format!(
                    "{opening} never changes sign. So ${curve}$ only falls, and crosses the axis exactly once."
                );
            }
            1 => format!(
                "{opening} changes sign once, and there ${curve}$ turns. On each side of the turn it runs one way, so it can meet the axis at most twice."
            ),
            turns => format!(
                "{opening} changes sign {}, and each time ${curve}$ turns. From turn to turn it runs one way, so it can meet the axis at most {}.",
                words::times(turns),
                words::times(turns + 1),
            ),
        };
        match self.roots_of(k).len() {
            0 => format!("{bound} Here it never does."),
            count => format!("{bound} Here it does so {}.", words::times(count)),
        }
    }

    fn turns_table(&self, k: usize) -> Table {
        let roots = self.roots_of(k + 1);
        let row = |(i, root): (usize, &Landmark)| {
            let kind = match (changes_sign(root), root.sign_after(&self.family[k + 1])) {
                (true, Some(Sign::Plus)) => "a lowest point",
                (true, Some(Sign::Minus)) => "a highest point",
                _ => "a level point",
            };
            Row::new(vec![Tex::math(root.brief()), kind.into()]).tag(turn_tag(k, i))
        };
        let mut rows: Vec<Row> = roots.iter().enumerate().take(MOST_ROWS).map(row).collect();
        rows.extend((roots.len() > MOST_ROWS).then(Row::gap));
        let head = vec![Tex::math(&self.x), prose!("There ${}$ has", self.name(k))];
        Table::new(prose!("Where ${} = 0$", self.name(k + 1)), head, rows)
    }
}
