//! Fourier's creases: the solutions of two equations with a letter, as pairs of series.

mod closing;
mod listing;
mod names;
mod plane;
mod report;
mod steps;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use serde::Serialize;

use crate::algebra::{Rat, Sparse};
use crate::figure::{Action, Scene, Window};
use crate::lessons::expand::shared::{centre, origin};
use crate::lessons::memory::remembered;
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::creases::{
    Creases, Error, MAX_INTERSECTIONS, MAX_LETTER_DEGREE, MAX_TERMS, Orders, Solution,
};
use crate::methods::heger::{self, Centre};
use crate::notation::{Letter, math, prose};
use crate::problem::Kind;
use crate::subject::Subject;
use closing::Closing;
use names::Names;

pub const VIEW: View = View {
    name: "creases",
    title: "Fourier’s creases",
    summary: "Each solution as a pair of series in a letter",
    group: Group::Systems,
    takes: &[Kind::SystemWithLetter],
    example: "x^2 + y^2 = 4a^2; xy = 1",
    keys: &["at", "terms", "solution", "cursor"],
    open: View::opener::<CreaseLesson>,
};

const DEFAULT_TERMS: usize = 3;

struct CreaseLesson {
    found: Rc<Creases>,
    names: Names,
    /// The places in [`Creases::solutions`] of those that no denominator excludes.
    listed: Vec<usize>,
    /// A place in `listed`.
    chosen: usize,
    terms: usize,
    cursor: Orders,
    /// Only for a real solution.
    closing: Option<Closing>,
    stages: Vec<Stage>,
}

#[derive(Clone, Copy)]
enum Stage {
    Equation(usize),
    Meeting,
    Crossing(usize),
    Elimination,
    Series,
    /// With so many terms.
    Closing(usize),
}

/// The two equations in the unknowns and the letter.
struct Given {
    letter: Letter,
    equations: [Sparse<Rat>; 2],
    /// Whether each unknown stands in a denominator.
    divides: [bool; 2],
}

impl Given {
    fn read(request: &Request) -> Result<Given, Refusal> {
        request.system()?;
        let (unknowns, relations) = (request.unknowns(), request.equation.relations());
        let letter = request
            .equation
            .letters()
            .iter()
            .find(|letter| !unknowns.contains(letter));
        let (Some(letter), [first, second], 2) = (letter, relations, unknowns.len()) else {
            return Err(Refusal::new(
                "This method needs two equations in two unknowns, and a further letter.",
            ));
        };
        let free = [unknowns, std::slice::from_ref(letter)].concat();
        let [first, second] =
            [first, second].map(|relation| relation.equation.in_letters(&free, &request.values));
        let fractions = [first?, second?];
        let mut divides = [false; 2];
        for divisor in fractions.iter().flat_map(|fraction| &fraction.divisors) {
            let holds = [0, 1].map(|j| {
                divisor
                    .terms()
                    .iter()
                    .any(|term| !term.exponent(j).is_zero())
            });
            if holds.contains(&true) && divisor.terms().len() > 1 {
                return Err(Refusal::new(
                    "This method takes no sum with an unknown in a denominator. Multiply it out first.",
                ));
            }
            divides = [0, 1].map(|j| divides[j] || holds[j]);
        }
        Ok(Given {
            letter: letter.clone(),
            equations: fractions.map(|fraction| fraction.numerator),
            divides,
        })
    }
}

fn refusal(error: Error) -> Refusal {
    Refusal::new(match error {
        Error::NoUnknown => {
            prose!("One of the equations holds neither unknown, so it has no creases.")
        }
        Error::CommonFactor => prose!(
            "The two equations have a common factor, so their solutions are not a finite list of series."
        ),
        Error::Degree => prose!(
            "The degrees of the two equations in their unknowns may have a product of up to {MAX_INTERSECTIONS}, and here it is larger."
        ),
        Error::LetterDegree => prose!(
            "The letter may have powers up to {MAX_LETTER_DEGREE}, and here it has a higher one."
        ),
        Error::Work => prose!(
            "The creases do not settle these equations, and eliminating an unknown would take too long."
        ),
    })
}

impl Lesson for CreaseLesson {
    fn new(request: &Request) -> Result<CreaseLesson, Refusal> {
        Subject::Series.require();
        let given = Given::read(request)?;
        let centre = request
            .option("at", centre::read)
            .unwrap_or(Centre::Infinity);
        let is_large = centre == Centre::Infinity;
        if !is_large && centre != origin() {
            let reason =
                Refusal::new("The creases give series only for a large letter, or for one near 0.");
            return Err(reason.offer("Take it large", Action::set("at", "")));
        }
        let terms = request
            .count("terms", 1..=heger::MAX_TERMS)
            .unwrap_or(DEFAULT_TERMS)
            .min(MAX_TERMS);
        let found = remembered((given.equations.clone(), is_large, terms), &|(
            equations,
            is_large,
            terms,
        )| {
            Creases::new(equations, *is_large, *terms).map(Rc::new)
        })
        .map_err(refusal)?;

        let is_allowed = |solution: &Solution| {
            (0..2).all(|j| !given.divides[j] || !solution.coordinates[j].terms.is_empty())
        };
        let listed: Vec<usize> = (0..found.solutions.len())
            .filter(|&k| is_allowed(&found.solutions[k]))
            .collect();
        let first_real = listed.iter().position(|&k| found.solutions[k].is_real);
        let asked = request
            .count("solution", 1..=listed.len())
            .map(|number| number - 1);
        let chosen = asked.or(first_real).unwrap_or(0);
        let solution = listed.get(chosen).map(|&k| &found.solutions[k]);
        let value = request
            .values
            .get(&given.letter)
            .map_or_else(Rat::one, Rat::clone);
        let closing = solution
            .filter(|solution| solution.is_real)
            .map(|solution| Closing::new(&given.equations, solution, value));
        let cursor = request.option("cursor", |text| {
            let (xi, eta) = text.split_once(',')?;
            let read = |text: &str| text.parse::<Rat>().ok().filter(|x| x.bits() < 200);
            Some([read(xi)?, read(eta)?].map(|exponent| exponent * found.direction))
        });

        let mut stages = vec![Stage::Equation(0), Stage::Equation(1), Stage::Meeting];
        stages.extend((0..found.crossings.len()).map(Stage::Crossing));
        let by_elimination = listed
            .iter()
            .any(|&k| found.solutions[k].crossing.is_none());
        stages.extend((by_elimination || !found.overlaps.is_empty()).then_some(Stage::Elimination));
        stages.push(Stage::Series);
        stages.extend((1..=closing.as_ref().map_or(0, Closing::steps)).map(Stage::Closing));
        Ok(CreaseLesson {
            names: Names::new(request, &given.letter, &centre),
            cursor: cursor.unwrap_or_else(|| plane::first_cursor(&found)),
            found,
            listed,
            chosen,
            terms,
            closing,
            stages,
        })
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        let step = match self.stages[index] {
            Stage::Equation(which) => self.equation_step(which),
            Stage::Meeting => self.meeting_step(),
            Stage::Crossing(which) => self.crossing_step(which),
            Stage::Elimination => self.elimination_step(),
            Stage::Series => self.series_step(),
            Stage::Closing(count) => self.closing_step(count),
        };
        let a = &self.names.writer.a;
        let places = [("inf", prose!("Large ${a}$")), ("0", prose!("Small ${a}$"))];
        step.controls([Control::choice(
            "at",
            "For",
            places,
            usize::from(self.found.direction < 0),
        )])
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "If $x \\approx h a^{{\\xi}}$ and $y \\approx k a^{{\\eta}}$, the term $a^{{\\alpha}} x^m y^n$ has the exponent \
                 $\\alpha + m\\xi + n\\eta$. An equation can hold only where two of its terms lead together, so $(\\xi, \\eta)$ lies on a \
                 crease of each. Where the creases meet in a single point, the leading terms determine $h$ and $k$, and each simple \
                 solution in which neither is 0 starts exactly one pair of series. Fourier stated this plan and gave no construction: \
                 the drawing, and the use of elimination where the creases cannot tell, are our completion."
            ),
            source: "Fourier, *Analyse des équations déterminées* (1831), Synopsis XIII, the plan of Book IV".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        report::Report::new(
            &self.found,
            self.listed.iter().map(|&k| &self.found.solutions[k]),
        )
    }

    fn retrace(&self, index: usize, windows: &[Option<Window>]) -> Option<Scene> {
        let Stage::Closing(count) = self.stages[index] else {
            return None;
        };
        Some(self.closing.as_ref()?.scene(&self.names, count, windows))
    }
}

impl CreaseLesson {
    fn solution(&self, place: usize) -> &Solution {
        &self.found.solutions[self.listed[place]]
    }

    fn solution_controls(&self) -> Vec<Control> {
        let options =
            (0..self.listed.len()).map(|place| (place + 1, math!("{}", self.names.pair(place))));
        let terms = (1..=MAX_TERMS).map(|count| (count, math!("{count}")));
        let solutions = (self.listed.len() > 1)
            .then(|| Control::choice("solution", "Solution", options, self.chosen));
        let controls =
            solutions
                .into_iter()
                .chain([Control::choice("terms", "Terms", terms, self.terms - 1)]);
        controls.map(Control::keeping_step).collect()
    }
}
