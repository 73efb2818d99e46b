//! The last step: the table of the cases, beside the line or the plane.

use super::terrain::Layout;
use super::{Cases, writing};
use crate::algebra::Rat;
use crate::figure::{Action, Scene, Window};
use crate::lessons::separate::shared::words;
use crate::lessons::{Control, Row, Step, Table};
use crate::methods::sturm::cases::{Coefficient, Condition};
use crate::notation::{Tex, math, prose};

/// An expression whose plain text is longer than this gets a name in the table.
const LONGEST_UNNAMED: usize = 14;
/// A longer table shows only the rows round the present one.
const MOST_ROWS: usize = 20;

impl Cases {
    pub(super) fn map_step(&self) -> Step {
        let letters = &self.study.writer.letters;
        let how = match (&self.terrain.layout, &self.terrain.curve) {
            (_, None) => "The figure of all the cases cannot be drawn for this equation, but the table holds them.".to_owned(),
            (Layout::Line(_), _) => format!(
                "Above each value of ${}$ stand the real roots that it gives, and the tint counts them. Drag the handle across a border.",
                letters[0]
            ),
            (Layout::Plane(across, up), _) => format!(
                "Each point is a choice of ${}$ and ${}$, tinted by its number of real roots. {} Drag the point across it.",
                letters[*across],
                letters[*up],
                match self.drawn_pencil([*across, *up]) {
                    Some(_) => "A line holds the points that share a root, and two roots meet on the bold border.",
                    None => "That can change only on the bold border.",
                }
            ),
        };
        // Values in the caption would change its length, and so the figure's size, at every move.
        let place = match (&self.terrain.layout, &self.terrain.curve) {
            (_, None) => self.study.writer.values(&self.values),
            (Layout::Line(_), _) => "the handle".into(),
            (Layout::Plane(..), _) => "the point".into(),
        };
        let mut step = Step::new(
            "The cases",
            prose!("{how} {}", self.at_present(&place)),
            self.map_scene(None),
        );
        match &self.terrain.layout {
            Layout::Line(Some(borders)) => step.tables.push(self.line_table(borders)),
            Layout::Line(None) => {}
            Layout::Plane(across, up) => step.controls.extend(self.plane_control([*across, *up])),
        }
        let named = self.long_quantities();
        for (n, quantity) in named.iter().enumerate() {
            step.formulas.push(math!(
                "{} = {}",
                self.short_name(n, named.len()),
                self.study.writer.sum(quantity)
            ));
        }
        step.table(self.conditions_table(&named))
    }

    /// The line or the plane, with its detail drawn for the `window` that the user has moved to.
    pub(super) fn map_scene(&self, window: Option<&Window>) -> Scene {
        let graph = self.graph().titled("The graph there");
        let Some(curve) = &self.terrain.curve else {
            return Scene::new(self.graph(), "The graph at the sliders' values.");
        };
        let (plot, description) = match &self.terrain.layout {
            Layout::Line(borders) => (
                self.line(
                    curve,
                    borders.as_ref().expect("a curve comes with them"),
                    window,
                ),
                "The real roots for each value of the letter, on strips tinted by their number, beside the graph at its present value.",
            ),
            Layout::Plane(across, up) => (
                self.plane(curve, [*across, *up], window),
                "The plane of two letters, tinted by the number of real roots, with a point to drag. Beside it is the graph at that point.",
            ),
        };
        Scene::new(plot.share(3), description).beside(graph)
    }

    fn plane_control(&self, pair: [usize; 2]) -> Option<Control> {
        let (planes, letters) = (self.study.planes(), &self.study.writer.letters);
        let chosen = planes
            .iter()
            .position(|plane| plane.1 == pair)
            .filter(|_| planes.len() > 1)?;
        let options = planes
            .into_iter()
            .map(|(key, [across, up])| (key, math!("{}, {}", letters[across], letters[up])));
        Some(Control::choice("plane", "Plane", options, chosen).keeping_step())
    }

    /// Sets the sliders.
    pub(super) fn go_to(&self, values: impl IntoIterator<Item = (usize, Rat)>) -> Action {
        let set =
            |action: Action, (n, value): (usize, Rat)| action.and(&self.key(n), value.to_plain());
        values.into_iter().fold(Action::default(), set)
    }

    /// The link key of a letter's value.
    pub(super) fn key(&self, letter: usize) -> String {
        format!("let.{}", self.study.letters[letter].name())
    }

    fn long_quantities(&self) -> Vec<&Coefficient> {
        let mut long: Vec<&Coefficient> = Vec::new();
        for Condition { quantity, .. } in self
            .study
            .cases
            .cases
            .iter()
            .flat_map(|case| &case.conditions)
        {
            let length = || {
                Tex::math(self.study.writer.sum(quantity))
                    .to_text()
                    .chars()
                    .count()
            };
            if !long.contains(&quantity) && length() > LONGEST_UNNAMED {
                long.push(quantity);
            }
        }
        long
    }

    fn short_name(&self, n: usize, count: usize) -> String {
        if count == 1 {
            self.d.clone()
        } else {
            format!("{}_{{{}}}", self.d, n + 1)
        }
    }

    /// Values that fall under a case: as they are written, and exactly if they are rational.
    fn example(&self, case: usize) -> Option<(Tex, Option<Vec<Rat>>)> {
        match (&self.study.examples[case], &self.terrain.layout) {
            (Some(values), _) => {
                let each: Vec<String> = values.iter().map(words::exact).collect();
                Some((Tex::math(each.join(", ")), Some(values.clone())))
            }
            (None, Layout::Line(Some(borders))) => {
                let (written, value) = borders.example(case)?;
                Some((Tex::math(written), value.map(|value| vec![value])))
            }
            _ => None,
        }
    }

    fn conditions_table(&self, named: &[&Coefficient]) -> Table {
        let study = &self.study;
        let written = |condition: &Condition| {
            let name = named.iter().position(|&long| *long == condition.quantity);
            let name = name.map_or_else(
                || study.writer.sum(&condition.quantity),
                |n| self.short_name(n, named.len()),
            );
            format!("${name} {}$", writing::relation(condition))
        };
        // On a line it is known which cases occur, and the others are left out.
        let current = study.cases.at(&self.values);
        let is_known = matches!(self.terrain.layout, Layout::Line(Some(_)));
        let shown: Vec<usize> = (0..study.cases.cases.len())
            .filter(|&n| !is_known || n == current || self.example(n).is_some())
            .collect();
        let row = |k: usize| {
            let n = shown[k];
            let case = &study.cases.cases[n];
            let conditions: Vec<_> = case.conditions.iter().map(written).collect();
            let conditions = if conditions.is_empty() {
                "always".into()
            } else {
                conditions.join(", ")
            };
            let mut cells = vec![conditions.into(), writing::count(case.count)];
            let (example, values) = self.example(n).unwrap_or(("none found".into(), None));
            cells.push(example);
            match values {
                Some(values) => {
                    Row::new(cells).on_click(self.go_to(values.into_iter().enumerate()))
                }
                None => Row::new(cells),
            }
        };
        let head = vec![
            "If".into(),
            "Roots".into(),
            prose!("Try ${}$", study.writer.letters.join(", ")),
        ];
        let (count, current) = (shown.len(), shown.partition_point(|&n| n < current));
        let title = "The number of different real roots";
        match count {
            0..=MOST_ROWS => Table::part(title, head, count, 0..count, current, &row),
            _ => Table::around(title, head, count, current, &row),
        }
    }
}
