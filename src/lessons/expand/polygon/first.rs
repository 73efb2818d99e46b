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
        let verdict = if diagram.envelope.vertices.is_empty() {
            format!(
                "The lines are parallel, so {terms} always leads, and no root but 0 is possible."
            )
        } else if dominant.len() == 1 {
            format!(
                "At $\\xi = {at}$ the {} line is that of {terms}: that term outweighs the rest, so no root has this order. Drag $\\xi$.",
                self.leading("highest", "lowest")
            )
        } else {
            format!(
                "At $\\xi = {at}$ {terms} lead together and can cancel, so there are roots of this order."
            )
        };
        let caption = prose!(
            "If ${}$ behaves like ${}^{{\\xi}}$ {}, each term behaves like some ${}^{{\\eta}}$, and its order $\\eta$ against $\\xi$ is a line. {verdict}",
            w.x,
            w.t,
            w.place(),
            w.t
        );
        let row = |index: usize| {
            let line = &diagram.envelope.lines[index];
            let order = [
                (line.alpha.clone(), String::new()),
                (line.r.clone(), "\\xi".to_owned()),
            ];
            let cells = [
                diagram.terms[index].clone(),
                tex::sum(order),
                tex::number(&line.at(xi)),
            ];
            Row::new(cells.map(Tex::math).into())
                .tag(index)
                .current(dominant.contains(&index))
        };
        let head = vec![
            "Term".into(),
            "Order $\\eta$".into(),
            prose!("At $\\xi = {at}$"),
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
        let found = match &orders[..] {
            [only] => format!("It has one vertex, so the roots have order {only}"),
            _ if orders.len() <= 5 => format!("So the roots have orders {}", tex::list(&orders)),
            _ => format!("It has {} vertices", orders.len()),
        };
        let zero = self.expansion.branches.iter().find(|b| b.known() == 0);
        let zero = zero.map_or_else(String::new, |_| {
            format!(
                ", apart from ${} = 0$, which solves the equation outright",
                w.x
            )
        });
        let caption = prose!(
            "Terms can cancel only where two or more lead together: at a vertex of the {} envelope. {found}{zero}. Each vertex matches one edge of Newton's polygon, in the second picture.",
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
        let head = vec!["$\\xi$".into(), "First term".into(), "Roots".into()];
        let rows = vertices.iter().enumerate().map(row).collect();
        Step::new(
            prose!("The {} envelope", diagram.side()),
            caption,
            diagram.scene(Focus::Envelope),
        )
        .table(Table::new("The vertices", head, rows))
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
        let outcome = match groups.len() {
            1 if count == 1 => {
                let term = self.expansion.branches[groups[0].start].term(0);
                format!("so one root begins with ${}$", w.brief(&term))
            }
            1 => {
                let term = self.expansion.branches[groups[0].start].term(0);
                format!(
                    "so {} begin alike, with ${}$",
                    tex::count(count, "root", "roots"),
                    w.brief(&term)
                )
            }
            values if values == count => {
                format!("which starts {}", tex::count(count, "root", "roots"))
            }
            values => format!(
                "whose {} start {}",
                tex::count(values, "solution", "solutions"),
                tex::count(count, "root", "roots")
            ),
        };
        let condition = match equation.len() {
            ..=60 => format!("${equation}$"),
            _ => "the determining equation holds".to_owned(),
        };
        let caption = prose!(
            "Coming from the {} along the line of ${}$, the first crossing is at $\\xi = {}$. With ${} = {}{}$ the terms there, {}, cancel if {condition}, {outcome}.",
            self.leading("right", "left"),
            diagram.terms[vertex.marked[0]],
            vertex.xi,
            w.x,
            w.h,
            w.power(&vertex.xi),
            diagram.listed(&vertex.marked),
        );
        let title = prose!("The vertex at $\\xi = {}$", vertex.xi);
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
            1 => format!("its vertex gives the order {}", orders[0]),
            ..=6 => format!("its vertices give the orders {}", tex::list(&orders)),
            count => format!("its {count} vertices give the orders"),
        };
        let caption = prose!(
            "The same lines answer the opposite question. The {} powers lead {place}, so there the {side} envelope (dashed) decides, and {found}.",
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
            "$\\xi$".into(),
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
