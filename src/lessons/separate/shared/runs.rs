//! Folds a long run of cuts that only narrow one interval into a single step.

use std::ops::Range;

use super::{stretch, words};
use crate::algebra::Interval;
use crate::figure::Scene;
use crate::lessons::{Control, Request, Row, Step, Table};
use crate::notation::{Tex, math, prose};

const MODES: [&str; 2] = ["folded", "all"];
/// Fewer cuts than this, between a run's first and its last, are not worth folding.
const SHORTEST_FOLD: usize = 3;
/// The tag of the last cut, clear of those in the figure. Earlier cuts count up from it.
const LAST_TAG: usize = 100;

/// The link key `runs`.
pub struct Runs {
    unfolded: bool,
    any: bool,
}

impl Runs {
    /// Splits `0..count` into single cuts and folded runs. `continues(n)` says that cut n + 1
    /// takes up the very question that cut n left open.
    pub fn group(
        request: &Request,
        count: usize,
        continues: &dyn Fn(usize) -> bool,
    ) -> (Runs, Vec<Range<usize>>) {
        let mut runs = Runs {
            unfolded: request.choice("runs", &MODES) == Some(1),
            any: false,
        };
        let mut groups = Vec::new();
        let mut first = 0;
        while first < count {
            let last = (first..count - 1)
                .find(|&n| !continues(n))
                .unwrap_or(count - 1);
            let is_long = last - first > SHORTEST_FOLD;
            runs.any |= is_long;
            if is_long && !runs.unfolded {
                groups.extend([first..first + 1, first + 1..last, last..last + 1]);
            } else {
                groups.extend((first..=last).map(|n| n..n + 1));
            }
            first = last + 1;
        }
        (runs, groups)
    }

    /// Offered only where there is something to fold.
    pub fn control(&self) -> Option<Control> {
        let options = MODES.into_iter().zip(["Folded", "Every cut"]);
        let chosen = usize::from(self.unfolded);
        (self.any).then(|| Control::choice("runs", "Long runs", options, chosen).keeping_step())
    }

    /// A folded run of `count` cuts, with a table of its last intervals. The last plot of `scene`
    /// is the graph.
    pub fn step(
        caption: Tex,
        mut scene: Scene,
        count: usize,
        interval: &dyn Fn(usize) -> Interval,
    ) -> Step {
        let row = |n| {
            let cells = vec![math!("{}", n + 1), Tex::math(words::open(&interval(n)))];
            Row::new(cells).tag(LAST_TAG + count - 1 - n)
        };
        let head = vec!["Cut".into(), "Interval".into()];
        let table = Table::around(prose!("The {count} cuts"), head, count, count - 1, &row);
        let graph = scene.plots.len() - 1;
        for back in 0..table.rows.len().min(count) {
            let mark = stretch(&interval(count - 1 - back)).tag(LAST_TAG + back);
            scene.plots[graph].panels[0].marks.insert(0, mark);
        }
        Step::new("Closing in", caption, scene).table(table)
    }
}
