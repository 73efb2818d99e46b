//! The steps that find each later term of one root, and the tree of all of them.

use super::picture::Focus;
use super::tree::Tree;
use super::{Walk, diagram_of};
use crate::algebra::Rat;
use crate::figure::{Action, Scene};
use crate::lessons::expand::shared::{self, centre};
use crate::lessons::{Control, Row, Step, Table};
use crate::methods::heger::Polygon;
use crate::notation::{Tex, math, prose, tex};

/// Series written out below the tree.
const MOST_SERIES: usize = 8;
/// Characters of source in a partial sum that still suits a caption.
const SHORT_SUM: usize = 50;

impl Walk {
    fn tree(&self) -> Tree<'_> {
        Tree {
            writer: &self.writer,
            expansion: &self.expansion,
            branch: self.branch,
        }
    }

    fn branch_control(&self) -> Option<Control> {
        shared::branch_control(&self.writer, self.expansion.branches.len(), self.branch)
    }

    pub(super) fn later_step(&self, depth: usize) -> Step {
        let (w, expansion) = (&self.writer, &self.expansion);
        let root = &expansion.branches[self.branch];
        let group = expansion.group(self.branch, depth);
        let polygon = expansion.polygon(self.branch, depth);
        let letters = [&self.diagram.xi, &self.diagram.eta].map(String::clone);
        let diagram = diagram_of(&polygon, w, &w.rest, letters);
        let vertices = &polygon.envelope.vertices;
        let next = root.exponent(depth);
        let own = vertices.iter().position(|v| Some(&v.xi) == next.as_ref());
        let groups: Vec<_> = vertices
            .iter()
            .flat_map(|vertex| self.starting(group.clone(), depth, &vertex.xi))
            .collect();

        let tree = self
            .tree()
            .plot(depth.saturating_sub(1)..depth + 1, Some(depth));
        let description = format!(
            "The polygon of term {} of one root, beside the tree in which the roots part.",
            depth + 1
        );
        let lines = diagram.lines(own.map_or(Focus::Envelope, Focus::Vertex));
        let scene = Scene::new(
            lines.titled(prose!(
                "The lines of ${}({} + {})$",
                w.function,
                w.sum,
                w.rest
            )),
            description,
        )
        .beside(tree);
        let title = match next {
            Some(_) => prose!("Term {} of ${}$", depth + 1, w.root(self.branch)),
            None => prose!("The series of ${}$ ends", w.root(self.branch)),
        };
        let caption = self.later_caption(depth, &polygon, groups.len());
        let mut step = Step::new(title, caption, scene)
            .formula(math!("{} = {}", w.sum, w.partial_sum(root, depth)))
            .controls(self.branch_control());
        if let Some(own) = own {
            let equation = self.determining(&polygon, &vertices[own]);
            step = step.formula(prose!("Determining equation: ${equation}$"));
        }
        step.formulas.extend(w.definitions(&root.named()));
        step = step.table(self.derivatives_table(&polygon));
        if group.len() > 1 {
            step = step.table(self.terms_table("Next terms", &groups, depth));
        } else if root.multiplicity() == 1 && own.is_some() {
            step.tables.extend(self.division_table(depth));
        }
        step
    }

    fn later_caption(&self, depth: usize, polygon: &Polygon, values: usize) -> Tex {
        let (w, expansion) = (&self.writer, &self.expansion);
        let (f, sum, rest) = (&w.function, &w.sum, &w.rest);
        let root = &expansion.branches[self.branch];
        let group = expansion.group(self.branch, depth);
        let together = expansion.count(group.clone());
        let so_far = match depth {
            1 => "the first term".to_owned(),
            _ => format!("the first {}", tex::count(depth, "term", "terms")),
        };
        let written = w.partial_sum(root, depth);
        let short = written.len() <= SHORT_SUM && root.named().is_empty();
        let equation = format!("Write the equation as ${f}({}) = 0$", w.x);
        let Some(xi) = root.exponent(depth) else {
            let others = match together - root.multiplicity() {
                0 => String::new(),
                1 => " The lines that remain continue the one other root that began alike."
                    .to_owned(),
                others => format!(
                    " The lines that remain continue the {} that began alike.",
                    tex::count(others, "other root", "other roots")
                ),
            };
            return prose!(
                "{equation}, and ${sum}$ for {so_far}. Then ${f}({sum})$ is exactly 0 and has no line. So ${sum}$ is itself a root, and its series ends here.{others}"
            );
        };
        let (term, place) = (w.brief(&root.term(depth)), self.diagram.located(&xi));
        let put = match short {
            true => format!(
                "{equation}, put ${} = {written} + {rest}$, and call the known part ${sum}$.",
                w.x
            ),
            false => format!(
                "{equation}, and put ${} = {sum} + {rest}$, with ${sum}$ for {so_far}.",
                w.x
            ),
        };
        if together == 1 {
            return prose!(
                "{put} No other root begins so, and only two lines matter, those of ${f}({sum})$ and ${f}'({sum})\\,{rest}$. They cross at ${place}$, where they cancel if ${rest}$ begins with ${term}$."
            );
        }
        let ends = expansion.branches[group.clone()]
            .iter()
            .any(|b| b.is_complete(depth));
        let outcome = if group.len() == 1 {
            "They are one repeated root and never part."
        } else if ends {
            &format!("One of them is ${sum}$ itself.")
        } else if values == 1 {
            "They all share it, and stay together for now."
        } else {
            "Here they part."
        };
        prose!(
            "{put} Since {} begin so, a new envelope of {} decides. Its vertex at ${place}$ gives the term ${term}$. {outcome}",
            tex::count(together, "root", "roots"),
            tex::count(polygon.coefficients.len(), "line", "lines"),
        )
    }

    fn derivatives_table(&self, polygon: &Polygon) -> Table {
        let w = &self.writer;
        let lines = polygon.envelope.lines.iter().zip(&polygon.coefficients);
        let rows = lines.enumerate().rev().map(|(index, (line, c))| {
            let k = line.r.to_i64().expect("a derivative has a whole order") as usize;
            let factorial = match k {
                0 | 1 => String::new(),
                2 => "/2".to_owned(),
                _ => format!("/{k}!"),
            };
            let cells = [
                format!("{}({}){factorial}", tex::derivative(&w.function, k), w.sum),
                w.sum(&[(c, w.power(&line.alpha))]),
                self.diagram.order(line),
            ];
            Row::new(cells.map(Tex::math).into()).tag(index)
        });
        let head = vec![Tex::default(), "Leading term".into(), "Line".into()];
        let cleared = match self.expansion.local.equation.was_cleared(&w.centre) {
            true => ", cleared of negative powers and of radicals of the unknown",
            false => "",
        };
        let title = prose!(
            "The coefficients of ${f}({} + {})$, where ${f}({}) = 0$ is the equation{cleared}",
            w.sum,
            w.rest,
            w.x,
            f = w.function
        );
        Table::new(title, head, rows.collect())
    }

    /// Heger's short cut, which nearly doubles the terms at one stroke.
    fn division_table(&self, depth: usize) -> Option<Table> {
        let w = &self.writer;
        let division = self.expansion.division(self.branch, depth)?;
        let safe = division.limit.map_or_else(
            || "gives all later terms".to_owned(),
            |limit: Rat| format!("gives every term before ${}^{{{limit}}}$", w.t),
        );
        let title = prose!(
            "A short cut: the long division $-{1}({0})/{1}'({0})$ {safe}",
            w.sum,
            w.function
        );
        let rows = division
            .terms
            .iter()
            .zip(depth + 1..)
            .map(|(term, number)| {
                let term = w.terms(std::slice::from_ref(term));
                Row::new(vec![math!("{number}"), Tex::math(term)])
            });
        let mut rows: Vec<Row> = rows.take(MOST_SERIES).collect();
        if division.terms.len() > rows.len() {
            rows.push(Row::gap());
        }
        Some(Table::new(
            title,
            vec!["Number".into(), "Term".into()],
            rows,
        ))
    }

    pub(super) fn tree_step(&self) -> Step {
        let (w, expansion) = (&self.writer, &self.expansion);
        let count = expansion.branches.len();
        let latest = (0..count)
            .map(|b| shared::parting(expansion, b))
            .max()
            .unwrap_or(0);
        let parting = match (count, latest) {
            (1, _) => "There is only one distinct root, so the tree never forks.".to_owned(),
            (_, 0) => format!(
                "The first terms already tell the {} distinct roots apart.",
                tex::cardinal(count)
            ),
            _ => format!(
                "The tree forks where roots part: the last to do so share {}.",
                tex::count(latest, "term", "terms")
            ),
        };
        let ending = match expansion.branches.iter().filter(|b| b.terminates()).count() {
            0 if count == 1 => "Its series never ends.".to_owned(),
            _ if count == 1 => "Its series ends, which a square marks.".to_owned(),
            0 => "No series ends.".to_owned(),
            ends if ends == count => "Every series ends, which the squares mark.".to_owned(),
            1 => "One series ends, which a square marks.".to_owned(),
            ends => format!(
                "The series of {} end, which squares mark.",
                tex::count(ends, "root", "roots")
            ),
        };
        let caption = prose!(
            "The terms along each path of this tree add up to a root {}. {parting} {ending}",
            w.place()
        );
        let plot = self.tree().plot(0..self.terms.max(latest + 2), None);
        let description = format!(
            "A tree of terms with a path for each of {}.",
            tex::count(count, "root", "roots")
        );
        let mut step = Step::new("The tree of roots", caption, Scene::new(plot, description));
        step.formulas = w.roots(expansion, self.branch, MOST_SERIES, self.terms);
        step.controls(self.branch_control())
            .controls([Control::Button {
                label: "Draw the series".into(),
                action: Action::set("view", "series").and("at", centre::write(&w.centre)),
            }])
    }
}
