//! The steps that find the first term of every root.

use std::ops::Range;

use super::Walk;
use super::diagram::Diagram;
use super::picture::Focus;
use crate::algebra::Rat;
use crate::lessons::expand::shared::{self, approximate};
use crate::lessons::{Control, Row, Step, Table};
use crate::methods::heger::{Centre, Polygon, Vertex};
use crate::notation::{Tex, prose, tex};

impl Walk {
    pub(super) fn lines_step(&self) -> Step {
        let w = &self.writer;
        let mut step = self.diagram.lines_step(w, &self.cursor);
        step.controls.insert(0, shared::centre_field(&w.centre));
        step.formulas
            .extend(w.verticals(&self.expansion.local.equation));
        if !self.polygon.coefficients.iter().all(shared::is_short) {
            step = step.formula("Long coefficients are rounded, or shown as dots.".into());
        }
        if self.expansion.local.is_truncated() {
            step = step.formula(prose!(
                "Each fractional power of ${}$ is replaced by its binomial series.",
                w.a
            ));
        }
        step
    }

    /// The branches among `group` whose term after `depth` has the exponent `xi`.
    pub(super) fn starting(
        &self,
        group: Range<usize>,
        depth: usize,
        xi: &Rat,
    ) -> Vec<Range<usize>> {
        let expansion = &self.expansion;
        let at_vertex =
            group.filter(|&b| expansion.branches[b].exponent(depth).as_ref() == Some(xi));
        let mut groups: Vec<_> = at_vertex.map(|b| expansion.group(b, depth + 1)).collect();
        groups.dedup();
        groups
    }

    fn roots_from(&self, vertex: &Vertex) -> (Vec<Range<usize>>, usize) {
        let groups = self.starting(0..self.expansion.branches.len(), 0, &vertex.xi);
        let count = groups.iter().map(|g| self.expansion.count(g.clone())).sum();
        (groups, count)
    }

    pub(super) fn envelope_step(&self) -> Step {
        let has_zero = self.expansion.branches.iter().any(|b| b.known() == 0);
        (self.diagram).envelope_step(&self.writer, has_zero, &|vertex| self.roots_from(vertex).1)
    }

    /// The sum of the terms through a vertex, with h for the unknown, over its lowest power of h.
    pub(super) fn determining(&self, polygon: &Polygon, vertex: &Vertex) -> String {
        let lines = &polygon.envelope.lines;
        let lowest = &lines[vertex.marked[vertex.marked.len() - 1]].r;
        let terms = vertex.marked.iter().map(|&line| {
            let power = tex::power(&self.writer.h, &(&lines[line].r - lowest));
            (&polygon.coefficients[line], power)
        });
        format!("{} = 0", self.writer.sum(&terms.collect::<Vec<_>>()))
    }

    /// The term after `depth` of each group of roots.
    pub(super) fn terms_table(&self, title: &str, groups: &[Range<usize>], depth: usize) -> Table {
        let w = &self.writer;
        let row = |group: &Range<usize>| {
            let term = self.expansion.branches[group.start].term(depth);
            let (first, last) = (w.root(group.start), w.root(group.end - 1));
            let names = match group.len() {
                1 => first,
                2 => format!("{first}, {last}"),
                _ => format!("{first}, \\ldots, {last}"),
            };
            // The determining equation says what h is better than a named root would.
            let written = match term.coefficient.has_names() {
                true => format!("{}{}", w.h, w.power(&term.exponent)),
                false => w.terms(std::slice::from_ref(&term)),
            };
            let mut cells = vec![Tex::math(names), Tex::math(written)];
            if !term.coefficient.is_gaussian() {
                cells.push(Tex::math(approximate(&term.value, 4)));
            }
            Row::new(cells)
        };
        let rows: Vec<Row> = groups.iter().map(row).collect();
        let mut head = vec!["Root".into(), "Term".into()];
        if rows.iter().any(|row| row.cells.len() > 2) {
            head.push(prose!("${}$, rounded", w.h));
        }
        Table::new(title, head, rows)
    }

    pub(super) fn vertex_step(&self, index: usize) -> Step {
        let (w, diagram) = (&self.writer, &self.diagram);
        let vertex = &diagram.envelope.vertices[index];
        let (groups, count) = self.roots_from(vertex);
        let equation = self.determining(&self.polygon, vertex);
        let first = || w.brief(&self.expansion.branches[groups[0].start].term(0));
        let outcome = Diagram::outcome(count, groups.len(), &first);
        let mut step = diagram
            .vertex_step(w, index, &equation, &outcome)
            .table(self.terms_table("First terms", &groups, 0));
        step.formulas.extend(w.definitions(&[]));
        if self.expansion.local.equation.unknown_root > 1 {
            step = step
                .formula("A fractional power of the unknown may take any of its values.".into());
        }
        step
    }

    pub(super) fn opposite_step(&self) -> Step {
        let w = &self.writer;
        let other = self.polygon.opposite();
        let vertices = &other.envelope.vertices;
        let (side, place, centre) = match w.centre {
            Centre::Infinity => ("lower", format!("near ${} = 0$", w.a), shared::origin()),
            Centre::At(_) => ("upper", format!("for large ${}$", w.a), Centre::Infinity),
        };
        let orders: Vec<String> = vertices
            .iter()
            .take(6)
            .map(|v| format!("${}$", v.xi))
            .collect();
        let found = match vertices.len() {
            1 => format!("Its vertex gives the order {}.", orders[0]),
            ..=6 => format!("Its vertices give the orders {}.", tex::list(&orders)),
            count => format!(
                "Each of its {} vertices gives an order.",
                tex::cardinal(count)
            ),
        };
        let caption = prose!(
            "The same lines answer the opposite question. The {} powers outweigh the rest {place}, so there the {side} envelope (dashed) decides. {found}",
            self.diagram.leading_word("lowest", "highest"),
        );
        let row = |vertex: &Vertex| {
            let cells = [
                tex::fraction(&vertex.xi),
                self.determining(&other, vertex),
                (other.envelope.width(vertex) * self.expansion.local.equation.unknown_root as i64)
                    .to_string(),
            ];
            Row::new(cells.map(Tex::math).into())
        };
        let head = vec![
            Tex::math(&self.diagram.xi),
            "Determining equation".into(),
            "Roots".into(),
        ];
        let title = prose!("The {side} envelope");
        let scene = self.diagram.scene(Focus::Against(&other.envelope));
        Step::new(title, caption, scene)
            .table(Table::new(
                "Its vertices",
                head,
                vertices.iter().map(row).collect(),
            ))
            .controls([Control::Button {
                label: prose!("Expand {place}"),
                action: shared::recentre(&centre).and("step", 1),
            }])
    }
}
