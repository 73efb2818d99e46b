//! The step that sets a curve above its derivative.

use super::Curves;
use super::roots::MOST_ROWS;
use super::scene::turn_tag;
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::words;
use crate::lessons::{Row, Step, Table};
use crate::notation::{Tex, prose};

fn changes_sign(root: &Landmark) -> bool {
    root.multiplicity() % 2 == 1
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

    /// Whether the curve of this order rises at the far right.
    fn ends_rising(&self, k: usize) -> bool {
        let slope = self.family[k + 1]
            .as_polynomial()
            .expect("only polynomials come here");
        slope.leading().is_positive()
    }

    fn turns_caption(&self, k: usize) -> String {
        let (curve, slope) = (self.name(k), self.name(k + 1));
        let opening = format!("The slope of ${curve}$ is ${slope}$, which");
        let turns = self
            .roots_of(k + 1)
            .iter()
            .filter(|root| changes_sign(root));
        let bound = match turns.count() {
            0 if self.ends_rising(k) => {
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
            let later_turns = roots[i + 1..].iter().filter(|later| changes_sign(later));
            let goes_on_rising = self.ends_rising(k) == later_turns.count().is_multiple_of(2);
            let kind = match (changes_sign(root), goes_on_rising) {
                (false, _) => "a level point",
                (true, true) => "a lowest point",
                (true, false) => "a highest point",
            };
            Row::new(vec![Tex::math(root.brief()), kind.into()]).tag(turn_tag(k, i))
        };
        let mut rows: Vec<Row> = roots.iter().enumerate().take(MOST_ROWS).map(row).collect();
        rows.extend((roots.len() > MOST_ROWS).then(Row::gap));
        let head = vec![Tex::math(&self.x), prose!("There ${}$ has", self.name(k))];
        Table::new(prose!("Where ${} = 0$", self.name(k + 1)), head, rows)
    }
}
