//! The steps that find the first term of every root.

use std::ops::Range;

use super::Walk;
use super::diagram::vertex_tag;
use super::picture::Focus;
use crate::algebra::Rat;
use crate::lessons::expand::shared::{self, approximate};
use crate::lessons::{Control, Row, Step, Table};
use crate::methods::heger::{Centre, Direction, Polygon, Vertex};
use crate::notation::{Tex, math, prose, tex};

impl Walk {
    /// The word for the large or the small end, whichever leads.
    fn leading<'a>(&self, descending: &'a str, ascending: &'a str) -> &'a str {
        match self.diagram.envelope.direction {
            Direction::Descending => descending,
            Direction::Ascending => ascending,
        }
    }

    pub(super) fn lines_step(&self) -> Step {
        let (w, diagram, xi) = (&self.writer, &self.diagram, &self.cursor);
        let dominant = diagram.dominant(xi);
        let (terms, at) = (diagram.listed(&dominant), tex::number(xi));
        let (order, height) = (&diagram.xi, &diagram.eta);
        let extreme = self.leading("highest", "lowest");
        let verdict = if diagram.terms.len() == 1 {
            "A single term has nothing to cancel it, so no root but 0 is possible.".to_owned()
        } else if diagram.envelope.vertices.is_empty() {
            format!(
                "The lines are parallel, so {terms} always outweighs the rest, and no root but 0 is possible."
            )
        } else if dominant.len() == 1 {
            format!(
                "At ${order} = {at}$ the {extreme} line is that of {terms}: that term outweighs the rest, so no root has this order. Drag ${order}$."
            )
        } else {
            format!(
                "At ${order} = {at}$ the {extreme} lines are those of {terms}: they can cancel, so some root has this order."
            )
        };
        let variable = match w.centre.shift() {
            Some(c) if c.as_rational().is_none() => format!("Use powers of {}. ", w.introduced()),
            _ => String::new(),
        };
        let caption = prose!(
            "{variable}If ${}$ behaves like ${t}^{{{order}}}$ {}, it has *order* ${order}$. Each term then has an order ${height}$, whose graph against ${order}$ is a line. {verdict}",
            w.x,
            w.place(),
            t = w.t
        );
        let row = |index: usize| {
            let line = &diagram.envelope.lines[index];
            let cells = [
                diagram.terms[index].clone(),
                diagram.order(line),
                tex::number(&line.at(xi)),
            ];
            Row::new(cells.map(Tex::math).into())
                .tag(index)
                .current(dominant.contains(&index))
        };
        let head = vec![
            "Term".into(),
            prose!("Order ${height}$"),
            prose!("At ${order} = {at}$"),
        ];
        let rows = diagram.shown().into_iter().map(row);
        let mut step = Step::new(
            "One line for each term",
            caption,
            diagram.scene(Focus::Cursor(xi)),
        )
        .table(Table::new("The orders of the terms", head, rows.collect()))
        .controls([shared::centre_field(&w.centre), diagram.cursor_control(xi)]);
        step.formulas = w.definitions(&[]);
        step.formulas
            .extend(w.verticals(&self.expansion.local.equation));
        if !self.polygon.coefficients.iter().all(shared::is_short) {
            step = step.formula("Long coefficients are rounded, or shown as dots.".into());
        }
        if diagram.shown().len() < diagram.terms.len() {
            step = step.formula("Of parallel lines only the leading one is drawn.".into());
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
        let (w, diagram) = (&self.writer, &self.diagram);
        let vertices = &diagram.envelope.vertices;
        let orders: Vec<String> = vertices.iter().map(|v| format!("${}$", v.xi)).collect();
        let has_zero = self.expansion.branches.iter().any(|b| b.known() == 0);
        let (zero, roots) = match has_zero {
            true => (format!(" One root is ${} = 0$.", w.x), "every other root"),
            false => (String::new(), "every root"),
        };
        let found = match &orders[..] {
            [only] => format!("There is one vertex, so {roots} has order {only}."),
            [first @ .., last] if orders.len() <= 5 => {
                format!("So {roots} has order {} or {last}.", first.join(", "))
            }
            _ => format!("There are {} vertices.", tex::cardinal(orders.len())),
        };
        let caption = prose!(
            "The {} lines form the {} *envelope*. Terms can cancel only at a *vertex*, where two or more lie on it together.{zero} {found} In the second picture, Newton's polygon, each vertex is an edge.",
            self.leading("highest", "lowest"),
            diagram.side()
        );
        let row = |(index, vertex): (usize, &Vertex)| {
            let cells = vec![
                Tex::math(tex::fraction(&vertex.xi)),
                math!("{}{}", w.h, w.power(&vertex.xi)),
                math!("{}", self.roots_from(vertex).1),
            ];
            Row::new(cells).tag(vertex_tag(index))
        };
        let head = vec![
            Tex::math(&self.diagram.xi),
            "First term".into(),
            "Roots".into(),
        ];
        let rows = vertices.iter().enumerate().map(row).collect();
        Step::new(
            prose!("The {} envelope", diagram.side()),
            caption,
            diagram.scene(Focus::Envelope),
        )
        .table(Table::new(
            prose!(
                "The vertices, with ${}$ for a number still to be found",
                w.h
            ),
            head,
            rows,
        ))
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
        let roots = tex::cardinal(count);
        let outcome = match groups.len() {
            1 if count == 1 => format!("So one root begins with ${}$.", first()),
            1 => format!("So {roots} roots begin alike, with ${}$.", first()),
            values if values == count => format!("Its solutions start {roots} roots."),
            values => format!(
                "Its {} distinct solutions start {roots} roots.",
                tex::cardinal(values)
            ),
        };
        let (trial, terms) = (
            format!("{} = {}{}", w.x, w.h, w.power(&vertex.xi)),
            diagram.listed(&vertex.marked),
        );
        let condition = match equation.len() {
            ..=60 => {
                format!("With ${trial}$ they cancel if ${equation}$, the *determining equation*.")
            }
            _ => format!(
                "With ${trial}$ they cancel if ${}$ solves an equation, the *determining equation*.",
                w.h
            ),
        };
        let place = diagram.located(&vertex.xi);
        let caption = prose!(
            "Coming from the {} along the line of ${}$, the first crossing is at ${place}$, where the lines of {terms} meet. {condition} {outcome}",
            self.leading("right", "left"),
            diagram.terms[vertex.marked[0]],
        );
        let title = prose!("The vertex at ${place}$");
        let mut step = Step::new(title, caption, diagram.scene(Focus::Vertex(index)))
            .formula(prose!("Determining equation: ${equation}$"))
            .table(diagram.quotient_table(index))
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
            self.leading("lowest", "highest"),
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
