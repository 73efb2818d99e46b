//! The first envelope of an equation whose further letters are kept, and the series it leads to.

use super::diagram::{Diagram, order_letters};
use super::picture::Focus;
use crate::algebra::Rat;
use crate::lessons::expand::further::Kept;
use crate::lessons::expand::shared::Writer;
use crate::lessons::{Request, Row, Step, Table};
use crate::methods::heger::{Line, Vertex};
use crate::notation::{math, prose, tex};

/// Characters of source in a term that still suits a label.
const SHORT_TERM: usize = 44;

pub struct Lettered {
    diagram: Diagram,
    cursor: Rat,
}

impl Lettered {
    pub fn new(request: &Request, kept: &Kept, w: &Writer) -> Lettered {
        let envelope = kept.general.envelope.clone();
        let name = |(index, line): (usize, &Line)| {
            let (c, power) = (&kept.general.coefficients[index], tex::power(&w.x, &line.r));
            match tex::signed_sum([kept.term(c, &line.alpha, &power)]) {
                short if short.len() <= SHORT_TERM => short,
                _ => format!("(\\cdots){}{power}", w.power(&line.alpha)),
            }
        };
        let names = envelope.lines.iter().enumerate().map(name).collect();
        let mut diagram = Diagram::with_letter(envelope, names, w, &w.x, order_letters(request));
        diagram.vanishing = diagram.shown();
        (diagram.vanishing).retain(|&line| kept.vanishes(&kept.general.coefficients[line]));
        let cursor = request
            .number("xi")
            .unwrap_or_else(|| diagram.resting_place());
        Lettered {
            cursor: diagram.snapped(cursor),
            diagram,
        }
    }

    pub fn steps(&self) -> usize {
        match self.diagram.envelope.vertices.len() {
            0 => 2,
            vertices => vertices + 3,
        }
    }

    pub fn step(&self, index: usize, kept: &Kept, w: &Writer) -> Step {
        let mut step = self.bare_step(index, kept, w);
        let (values, terms) = (
            kept.values_in_words(),
            self.diagram.listed(&self.diagram.vanishing),
        );
        let dashed = match self.diagram.vanishing.len() {
            0 => return step,
            1 => prose!("With {values} the term {terms} vanishes, so its line is dashed."),
            2..=4 => prose!("With {values} the terms {terms} vanish, so their lines are dashed."),
            _ => prose!("With {values} there are {terms} that vanish, and their lines are dashed."),
        };
        match index {
            0 => step.caption = prose!("{} {dashed}", step.caption),
            _ => step.formulas.push(dashed),
        }
        step
    }

    fn bare_step(&self, index: usize, kept: &Kept, w: &Writer) -> Step {
        let diagram = &self.diagram;
        match index {
            0 => {
                let mut step = diagram.lines_step(w, &self.cursor);
                step.caption = prose!("{} {}", kept.introduction(), step.caption);
                if kept.is_cleared {
                    step.formulas
                        .push("The equation is first cleared of its denominators.".into());
                }
                step
            }
            _ if index + 1 == self.steps() => kept.step(
                "Each later term is found in the same way, from the equation for what remains.",
                diagram.scene(Focus::Envelope),
            ),
            1 => {
                let has_zero = diagram
                    .envelope
                    .lines
                    .iter()
                    .all(|line| line.r.is_positive());
                diagram.envelope_step(w, has_zero, &|vertex| self.width(vertex))
            }
            _ => self.vertex_step(index - 2, kept, w),
        }
    }

    fn width(&self, vertex: &Vertex) -> usize {
        let width = self.diagram.envelope.width(vertex).to_i64();
        width.expect("the powers are whole") as usize
    }

    fn vertex_step(&self, index: usize, kept: &Kept, w: &Writer) -> Step {
        let envelope = &self.diagram.envelope;
        let vertex = &envelope.vertices[index];
        let lowest = &envelope.lines[vertex.marked[vertex.marked.len() - 1]].r;
        let terms = vertex.marked.iter().map(|&line| {
            let power = tex::power(&w.h, &(&envelope.lines[line].r - lowest));
            kept.term(&kept.general.coefficients[line], &Rat::zero(), &power)
        });
        let equation = format!("{} = 0", tex::signed_sum(terms));
        let first = kept.first_terms(&vertex.xi);
        let outcome = match (self.width(vertex), &first[..]) {
            (1, [(term, _)]) => format!("So in general one root begins with {term}."),
            (count, _) => format!(
                "In general its solutions start {} roots.",
                tex::cardinal(count)
            ),
        };
        let rows = first.into_iter();
        let rows = rows.map(|(term, count)| Row::new(vec![term, math!("{count}")]));
        let table = Table::new(
            "First terms",
            vec!["Term".into(), "Roots".into()],
            rows.collect(),
        );
        self.diagram
            .vertex_step(w, index, &equation, &outcome)
            .table(table)
    }
}
