//! The steps that list the solutions as series, and sum one of them.

use super::CreaseLesson;
use super::steps::solutions;
use crate::algebra::{Rat, Sparse, Term};
use crate::figure::{Action, Glyph, Ink, Scene};
use crate::lessons::{Row, Step, Table};
use crate::notation::{Tex, math, prose, tex};

/// With more solutions than this, only the chosen one is written out.
const MOST_WRITTEN: usize = 4;
/// Fourier's own system, each term as its coefficient and the exponents of x, y and a.
const FOURIER: [[[i64; 4]; 3]; 2] = [
    [[1, 3, 3, 0], [-1, 1, 3, 5], [1, 0, 0, 0]],
    [[1, 4, 2, 1], [-1, 1, 4, 2], [3, 0, 0, 0]],
];

impl CreaseLesson {
    pub(super) fn series_step(&self) -> Step {
        let (names, count) = (&self.names, self.listed.len());
        let (a, place) = (&names.writer.a, names.writer.place());
        let mut plane = self.plane().both().crossings(|_| false);
        if count == 0 {
            let scene = Scene::new(plane.plot(), "The creases of both equations.");
            return Step::new(
                "No solution",
                prose!("The equations have no solution {place}."),
                scene,
            );
        }
        let real = (0..count)
            .filter(|&place| self.solution(place).is_real)
            .count();
        let total = match (count, real) {
            (1, 1) => prose!("There is one solution, and it is real for positive ${a}$."),
            (2, 2) => prose!("There are two solutions, both of them real for positive ${a}$."),
            (_, 0) => prose!(
                "There are {}, none of them real for positive ${a}$.",
                solutions(count)
            ),
            _ if real == count => prose!(
                "There are {}, all of them real for positive ${a}$.",
                solutions(count)
            ),
            _ => prose!(
                "There are {}, {} of them real for positive ${a}$.",
                solutions(count),
                tex::cardinal(real)
            ),
        };
        let is_continued = (0..count).any(|place| self.solution(place).crossing.is_some());
        let caption = match (self.is_fouriers(), is_continued) {
            (true, _) => prose!(
                "These series hold {place}. {total} This is Fourier’s own example. His text, as it is printed, gives only two solutions, and neither fits the equations."
            ),
            (_, true) => prose!(
                "These series hold {place}. {total} By Fourier’s rule, each further term cancels the leading terms that the sums so far leave over."
            ),
            _ => prose!("These series hold {place}. {total}"),
        };
        if let Some(at) = self.found.orders(self.solution(self.chosen)) {
            plane = plane.dot(
                &at,
                Glyph::Solid,
                Ink::Plain,
                Some(Tex::math(names.pair(self.chosen))),
            );
        }
        let scene = Scene::new(
            plane.plot(),
            "The creases of both equations, with the exponents of the chosen solution.",
        );
        let written = if count <= MOST_WRITTEN {
            0..count
        } else {
            self.chosen..self.chosen + 1
        };
        let mut step = Step::new("The solutions as series", caption, scene);
        step.formulas
            .extend(written.flat_map(|place| self.formulas(place)));
        if count > MOST_WRITTEN || (0..count).any(|place| self.solution(place).multiplicity > 1) {
            step = step.table(self.first_terms(&Vec::from_iter(0..count), Some(self.chosen)));
        }
        step.controls(self.solution_controls())
    }

    pub(super) fn closing_step(&self, count: usize) -> Step {
        let closing = self
            .closing
            .as_ref()
            .expect("the stage is there only for a real solution");
        let title = prose!("The sums of {}", tex::count(count, "term", "terms"));
        let mut step = Step::new(
            title,
            closing.caption(&self.names, count),
            closing.scene(&self.names, count, &[]),
        );
        step.formulas = self.formulas(self.chosen);
        step.tables.extend(closing.table(&self.names, count));
        step.controls(self.solution_controls())
    }

    fn formulas(&self, place: usize) -> Vec<Tex> {
        let (names, solution) = (&self.names, self.solution(place));
        let line = |j: usize| {
            math!(
                "{} = {}",
                names.numbered(j, place),
                names.series(&solution.coordinates[j])
            )
        };
        [vec![line(0), line(1)], names.writer.names(&solution.named)].concat()
    }

    pub(super) fn first_terms(&self, places: &[usize], chosen: Option<usize>) -> Table {
        let names = &self.names;
        let row = |&place: &usize| {
            let solution = self.solution(place);
            let [x, y] = solution
                .coordinates
                .each_ref()
                .map(|coordinate| Tex::math(names.first_term(coordinate)));
            let kind = match (solution.is_real, solution.multiplicity) {
                (true, 1) => prose!("real"),
                (false, 1) => prose!("imaginary"),
                (true, times) => prose!("real, counts {times} times"),
                (false, times) => prose!("imaginary, counts {times} times"),
            };
            let row = Row::new(vec![Tex::math(names.number(place)), x, y, kind]);
            row.current(chosen == Some(place))
                .on_click(Action::set("solution", place + 1))
        };
        let [x, y] = names.unknowns.each_ref().map(Tex::math);
        Table::new(
            "First terms",
            vec!["".into(), x, y, "".into()],
            places.iter().map(row).collect(),
        )
    }

    fn is_fouriers(&self) -> bool {
        let term =
            |&[c, m, n, alpha]: &[i64; 4]| Term::new(Rat::int(c), [m, n, alpha].map(Rat::int));
        self.found.direction == 1
            && self.found.system == FOURIER.map(|terms| Sparse::new(terms.iter().map(term)))
    }
}
