//! The steps in the plane of exponents: the creases, and what each of their meetings gives.

use super::CreaseLesson;
use super::plane::Plane;
use crate::algebra::{Rat, Sparse, Term};
use crate::figure::{Glyph, Ink, Scene};
use crate::lessons::{Control, Row, Step, Table};
use crate::methods::creases::{Orders, leading, order};
use crate::notation::{Tex, math, prose, tex};

pub fn solutions(count: usize) -> String {
    tex::count(count, "solution", "solutions")
}

impl CreaseLesson {
    pub(super) fn plane(&self) -> Plane<'_> {
        Plane::new(&self.found, &self.names)
    }

    fn cursor_control(&self) -> Control {
        let [xi, eta] = self
            .cursor
            .each_ref()
            .map(|order| (order * self.found.direction).to_plain());
        Control::Field {
            key: "cursor".into(),
            label: math!("{}, {}", self.names.exponents[0], self.names.exponents[1]),
            value: format!("{xi},{eta}"),
            slider: None,
        }
    }

    pub(super) fn equation_step(&self, which: usize) -> Step {
        let (names, f) = (&self.names, &self.found.system[which]);
        let ([x, y], [xi, eta], a) = (&names.unknowns, &names.exponents, &names.writer.a);
        let (place, word) = (names.writer.place(), names.leading_word());
        let caption = match (which, self.found.creases[which].is_empty()) {
            (_, true) => prose!(
                "All the terms of this equation have the same powers of ${x}$ and ${y}$, so they cannot cancel. It holds only where an unknown is 0."
            ),
            (0, _) => prose!(
                "Suppose that {place}, ${x}$ is about a multiple of ${a}^{{{xi}}}$ and ${y}$ of ${a}^{{{eta}}}$. In each region one term has the {word} \
                 power of ${a}$, and nothing can cancel it. So the first equation can hold only on the lines between the regions, its creases."
            ),
            _ => prose!(
                "The second equation has creases of its own. On them two of its terms share the {word} power of ${a}$, and so may cancel. \
                 Drag the cursor to see which term leads."
            ),
        };
        let leaders = leading(f, &self.cursor);
        let row = |term: &Term| {
            let cells = [
                names.term(term),
                names.plane(term),
                names.exponent(&order(term, &self.cursor)),
            ];
            Row::new(cells.map(Tex::math).into()).current(leaders.terms().contains(term))
        };
        let head = vec![
            "Term".into(),
            prose!("Exponent of ${a}$"),
            "At the cursor".into(),
        ];
        let plot = self
            .plane()
            .creases(which)
            .regions(which)
            .cursor(&self.cursor)
            .plot();
        let title = [
            "The creases of the first equation",
            "The creases of the second equation",
        ][which];
        let description = "The plane of exponents, divided by the creases of one equation into regions where one term leads.";
        Step::new(title, caption, Scene::new(plot, description))
            .formula(Tex::math(names.equation(f, &names.unknowns)))
            .table(Table::new(
                "The terms",
                head,
                f.terms().iter().map(row).collect(),
            ))
            .controls([self.cursor_control()])
    }

    pub(super) fn meeting_step(&self) -> Step {
        let (found, names) = (&self.found, &self.names);
        let points = tex::count(found.crossings.len(), "point", "points");
        let start = "The exponents of a solution must lie on a crease of both equations.";
        let caption = match (found.crossings.is_empty(), found.overlaps.is_empty()) {
            (true, true) => prose!(
                "{start} These creases do not meet, so there is no solution in which neither unknown is 0."
            ),
            (false, true) => {
                prose!("{start} They meet in {points}, so no other exponents are possible.")
            }
            (true, false) => {
                prose!("{start} These creases run together, which leaves the exponents open.")
            }
            (false, false) => prose!(
                "{start} They meet in {points} and also run together, where they leave the exponents open."
            ),
        };
        let leaders = |f: &Sparse<Rat>| {
            math!(
                "{}",
                names.sum(leading(f, &self.cursor).terms(), &names.unknowns)
            )
        };
        let row = |(name, f): (&str, _)| Row::new(vec![name.into(), leaders(f)]);
        let rows = ["First", "Second"]
            .into_iter()
            .zip(&found.system)
            .map(row)
            .collect();
        let plot = self
            .plane()
            .both()
            .crossings(|_| true)
            .cursor(&self.cursor)
            .plot();
        Step::new(
            "Where the creases meet",
            caption,
            Scene::new(
                plot,
                "The creases of both equations, and their common points.",
            ),
        )
        .table(Table::new(
            "At the cursor",
            vec!["Equation".into(), "Leading terms".into()],
            rows,
        ))
        .controls([self.cursor_control()])
    }

    pub(super) fn crossing_step(&self, which: usize) -> Step {
        let (names, crossing) = (&self.names, &self.found.crossings[which]);
        let ([x, y], [h, k]) = (&names.unknowns, &names.coefficients);
        let [first, second] = crossing
            .at
            .each_ref()
            .map(|order| names.writer.power(&(order * self.found.direction)));
        let put = prose!(
            "Put ${x} = {h}{first}$ and ${y} = {k}{second}$. The leading terms cancel only if ${h}$ and ${k}$ solve two determining equations."
        );
        let there =
            |place: &usize| self.found.orders(self.solution(*place)).as_ref() == Some(&crossing.at);
        let places: Vec<usize> = (0..self.listed.len()).filter(there).collect();
        let count = self.found.count_at(&crossing.at);
        let caption = match (crossing.is_regular, count) {
            (true, 1) => prose!(
                "{put} They have one solution in which neither is 0, and it starts one pair of series."
            ),
            (true, _) => prose!(
                "{put} They have {} in which neither is 0, and each starts one pair of series.",
                solutions(count)
            ),
            (false, _) => prose!(
                "{put} One of their solutions is multiple, so Fourier’s rule cannot tell how it goes on."
            ),
        };
        let plot = self
            .plane()
            .both()
            .crossings(|at| *at == crossing.at)
            .plot();
        let scene = Scene::new(
            plot,
            "The creases of both equations, with one common point named.",
        );
        let mut step = Step::new(
            prose!("The exponents ${}$", names.point(&crossing.at)),
            caption,
            scene,
        );
        for f in &crossing.determining {
            step = step.formula(Tex::math(names.equation(f, &names.coefficients)));
        }
        if crossing.is_regular {
            step.table(self.first_terms(&places, None))
        } else {
            step
        }
    }

    pub(super) fn elimination_step(&self) -> Step {
        let found = &self.found;
        let places: Vec<usize> = (0..self.listed.len())
            .filter(|&place| self.solution(place).crossing.is_none())
            .collect();
        let orders: Vec<Option<Orders>> = places
            .iter()
            .map(|&place| found.orders(self.solution(place)))
            .collect();
        let reasons = [
            (
                !found.overlaps.is_empty(),
                "Where creases run together, the true exponents depend on more than the leading terms.",
            ),
            (
                found.crossings.iter().any(|crossing| !crossing.is_regular),
                "A multiple start may lead to one solution or to several.",
            ),
            (
                orders.contains(&None),
                "An unknown that is 0 has no exponent, so no point of this plane shows it.",
            ),
        ];
        let reasons = Vec::from_iter(
            reasons
                .iter()
                .filter(|(holds, _)| *holds)
                .map(|(_, words)| *words),
        )
        .join(" ");
        let way = "So here we leave Fourier’s plan, eliminate one unknown, and expand the roots of what remains.";
        let caption = match places.len() {
            0 => prose!("{reasons} {way} That gives no further solution."),
            count => prose!("{reasons} {way} That gives {}.", solutions(count)),
        };
        let mut plane = self.plane().both().crossings(|_| false);
        for (k, at) in orders.iter().enumerate() {
            if let Some(at) = at.as_ref().filter(|_| !orders[..k].contains(at)) {
                plane = plane.dot(
                    at,
                    Glyph::Square,
                    Ink::Plain,
                    Some(Tex::math(self.names.point(at))),
                );
            }
        }
        let scene = Scene::new(
            plane.plot(),
            "The creases of both equations, with the exponents that elimination finds.",
        );
        let step = Step::new("Falling back on elimination", caption, scene);
        if places.is_empty() {
            step
        } else {
            step.table(self.first_terms(&places, None))
        }
    }
}
