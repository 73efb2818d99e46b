//! What the first steps say whatever the coefficients are, since the lines come from the exponents.

use super::diagram::{Diagram, vertex_tag};
use super::picture::Focus;
use crate::algebra::Rat;
use crate::lessons::expand::shared::Writer;
use crate::lessons::{Row, Step, Table};
use crate::methods::heger::{Direction, Envelope, Vertex};
use crate::notation::{Tex, math, prose, tex};

/// Characters of source in a determining equation that still suits a caption.
const SHORT_EQUATION: usize = 60;

impl Diagram {
    /// For an equation with a letter, whose `terms` are in `unknown`.
    pub fn with_letter(
        envelope: Envelope,
        terms: Vec<String>,
        w: &Writer,
        unknown: &str,
        [xi, eta]: [String; 2],
    ) -> Diagram {
        Diagram {
            envelope,
            terms,
            vanishing: Vec::new(),
            rounded: false,
            xi,
            eta,
            across: prose!("power of ${unknown}$"),
            up: prose!("power of ${}$", w.t),
        }
    }

    /// The word for the large or the small end, whichever leads.
    pub fn leading_word<'a>(&self, descending: &'a str, ascending: &'a str) -> &'a str {
        match self.envelope.direction {
            Direction::Descending => descending,
            Direction::Ascending => ascending,
        }
    }

    pub fn lines_step(&self, w: &Writer, xi: &Rat) -> Step {
        let dominant = self.dominant(xi);
        let (terms, at) = (self.listed(&dominant), tex::number(xi));
        let (order, height) = (&self.xi, &self.eta);
        let extreme = self.leading_word("highest", "lowest");
        let verdict = if self.terms.len() == 1 {
            "A single term has nothing to cancel it, so no root but 0 is possible.".to_owned()
        } else if self.envelope.vertices.is_empty() {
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
            let line = &self.envelope.lines[index];
            let cells = [
                self.terms[index].clone(),
                self.order(line),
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
        let rows = self.shown().into_iter().map(row);
        let mut step = Step::new(
            "One line for each term",
            caption,
            self.scene(Focus::Cursor(xi)),
        )
        .table(Table::new("The orders of the terms", head, rows.collect()))
        .controls([self.cursor_control(xi)]);
        step.formulas = w.definitions(&[]);
        if self.shown().len() < self.terms.len() {
            step = step.formula("Of parallel lines only the leading one is drawn.".into());
        }
        step
    }

    pub fn envelope_step(
        &self,
        w: &Writer,
        has_zero: bool,
        roots_from: &dyn Fn(&Vertex) -> usize,
    ) -> Step {
        let vertices = &self.envelope.vertices;
        let orders: Vec<String> = vertices.iter().map(|v| format!("${}$", v.xi)).collect();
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
            self.leading_word("highest", "lowest"),
            self.side()
        );
        let row = |(index, vertex): (usize, &Vertex)| {
            let cells = vec![
                Tex::math(tex::fraction(&vertex.xi)),
                math!("{}{}", w.h, w.power(&vertex.xi)),
                math!("{}", roots_from(vertex)),
            ];
            Row::new(cells).tag(vertex_tag(index))
        };
        let head = vec![Tex::math(&self.xi), "First term".into(), "Roots".into()];
        let rows = vertices.iter().enumerate().map(row).collect();
        Step::new(
            prose!("The {} envelope", self.side()),
            caption,
            self.scene(Focus::Envelope),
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

    /// The sentence on the roots that a vertex starts: `count` of them, with so many `values` of h.
    /// `first` is asked for the first term if they all have the same.
    pub fn outcome(count: usize, values: usize, first: &dyn Fn() -> String) -> String {
        let roots = tex::cardinal(count);
        match values {
            1 if count == 1 => format!("So one root begins with ${}$.", first()),
            1 => format!("So {roots} roots begin alike, with ${}$.", first()),
            _ if values == count => format!("Its solutions start {roots} roots."),
            _ => format!(
                "Its {} distinct solutions start {roots} roots.",
                tex::cardinal(values)
            ),
        }
    }

    pub fn vertex_step(&self, w: &Writer, index: usize, equation: &str, outcome: &str) -> Step {
        let vertex = &self.envelope.vertices[index];
        let trial = format!("{} = {}{}", w.x, w.h, w.power(&vertex.xi));
        let condition = match equation.len() {
            ..=SHORT_EQUATION => {
                format!("With ${trial}$ they cancel if ${equation}$, the *determining equation*.")
            }
            _ => format!(
                "With ${trial}$ they cancel if ${}$ solves an equation, the *determining equation*.",
                w.h
            ),
        };
        let place = self.located(&vertex.xi);
        let caption = prose!(
            "Coming from the {} along the line of ${}$, the first crossing is at ${place}$, where the lines of {} meet. {condition} {outcome}",
            self.leading_word("right", "left"),
            self.terms[vertex.marked[0]],
            self.listed(&vertex.marked),
        );
        Step::new(
            prose!("The vertex at ${place}$"),
            caption,
            self.scene(Focus::Vertex(index)),
        )
        .formula(prose!("Determining equation: ${equation}$"))
        .table(self.quotient_table(index))
    }
}
