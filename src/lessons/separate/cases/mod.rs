//! Sturm's chain with its letters, and the number of real roots for all their values.

mod borders;
mod chain;
mod line;
mod pencil;
mod plane;
mod stops;
mod strips;
mod study;
mod table;
mod terrain;
#[cfg(test)]
mod tests;
mod writing;

use std::rc::Rc;

use serde::Serialize;

use self::study::Study;
use self::terrain::{Layout, Terrain};
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, Window};
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::{Graph, Names, words};
use crate::lessons::{Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::sturm::cases::{Count, specialised, value};
use crate::notation::{Letter, Tex, prose, tex};
use crate::problem::Kind;
use crate::subject::Subject;

pub const VIEW: View = View {
    name: "cases",
    title: "Cases",
    summary: "How many real roots there are, for all values of the letters",
    group: Group::Separate,
    takes: &[Kind::WithLetter],
    example: "x^3 + px + q",
    keys: &["plane"],
    open: View::opener::<Cases>,
};

/// The position of the step that shows the line or the plane.
const MAP_STEP: usize = 2;
/// The figures reach at least this far to either side of 0, as the sliders do.
const REACH: i64 = 5;

struct Cases {
    names: Names,
    /// The name of Sturm's count, and that of a long expression in the table.
    v: String,
    d: String,
    study: Rc<Study>,
    terrain: Rc<Terrain>,
    /// The sliders' values of the letters that are kept.
    values: Vec<Rat>,
    /// The letters along the axes of the line or the plane.
    on_axes: Vec<Letter>,
    /// The equation at the sliders' values.
    present: Poly,
}

#[derive(Serialize)]
struct Trace {
    letters: Vec<String>,
    chain: Vec<String>,
    minors: Vec<String>,
    cases: Vec<TracedCase>,
}

#[derive(Serialize)]
struct TracedCase {
    conditions: Vec<String>,
    count: Count,
    example: Option<Vec<Rat>>,
}

impl Lesson for Cases {
    fn new(request: &Request) -> Result<Cases, Refusal> {
        if request.equation.letters().len() < 2 {
            return Err(study::without_letters());
        }
        Subject::Series.require();
        let study = Study::of(request)?;
        let given = |letter| request.values.get(letter).map_or_else(Rat::one, Rat::clone);
        let values: Vec<Rat> = study.letters.iter().map(given).collect();
        let present = specialised(study.f(), &values);
        let terrain = study.terrain(request, &values);
        let on_axes = match (&terrain.curve, &terrain.layout) {
            (None, _) => Vec::new(),
            (_, Layout::Line(_)) => study.letters.clone(),
            (_, Layout::Plane(across, up)) => {
                [across, up].map(|&n| study.letters[n].clone()).into()
            }
        };
        Ok(Cases {
            names: Names::new(request),
            v: request.spare(&["v", "w", "\\sigma"]),
            d: request.spare(&["D", "\\Delta", "E"]),
            terrain,
            on_axes,
            study,
            values,
            present,
        })
    }

    fn steps(&self) -> usize {
        MAP_STEP + 1
    }

    fn step(&self, index: usize) -> Step {
        let step = match index {
            0 => self.chain_step(),
            1 => self.ends_step(),
            _ => self.map_step(),
        };
        self.study
            .provisos(&self.names.x)
            .into_iter()
            .fold(step, Step::formula)
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: "Sturm's chain counts the different real roots by the changes of sign that it loses between $-\\infty$ and \
                 $+\\infty$, where each member has the sign of its leading term. If the chain is formed without dividing by a \
                 letter, these leading coefficients are polynomials in the letters, and the last holds the discriminant. Where \
                 one of them is 0, a rule on the gaps between the others still gives the count; where that of $f$ is 0, the chain \
                 is begun afresh. So the count changes only where the discriminant, or the last of them that is not always 0, or \
                 the leading coefficient of $f$ vanishes. The rule for zeros is later than Sturm."
                .into(),
            source: "Sturm, *Mémoire sur la résolution des équations numériques* (1835), with his chain taken as signed subresultants".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        let (study, writer) = (&self.study, &self.study.writer);
        let plain = |formula: String| Tex::math(formula).to_text();
        let chain = &study.cases.chains[0];
        let cases = study
            .cases
            .cases
            .iter()
            .zip(&study.examples)
            .map(|(case, example)| TracedCase {
                conditions: (case.conditions.iter())
                    .map(|c| {
                        plain(format!(
                            "{} {}",
                            writer.whole(&c.quantity),
                            writing::relation(c)
                        ))
                    })
                    .collect(),
                count: case.count,
                example: example.clone(),
            });
        Trace {
            letters: study
                .letters
                .iter()
                .map(|letter| letter.name().to_owned())
                .collect(),
            chain: chain
                .members
                .iter()
                .map(|member| plain(writer.whole_polynomial(member, &self.names.x)))
                .collect(),
            minors: chain
                .minors
                .iter()
                .map(|minor| plain(writer.whole(minor)))
                .collect(),
            cases: cases.collect(),
        }
    }

    fn kept_letters(&self, index: usize) -> &[Letter] {
        if index == MAP_STEP {
            &self.on_axes
        } else {
            &[]
        }
    }

    fn retrace(&self, index: usize, windows: &[Option<Window>]) -> Option<Scene> {
        let window = windows.first()?.as_ref().filter(|_| index == MAP_STEP)?;
        Some(self.map_scene(Some(window)))
    }
}

/// From -r to r, for the first r of 5, 10, 20, … that holds all of `values` with room to spare.
/// It stays still while they change a little.
fn steady(values: impl IntoIterator<Item = Rat>) -> Interval {
    let size = values
        .into_iter()
        .map(|x| x.abs())
        .fold(Rat::int(REACH), Rat::max);
    let doublings = (size.log2() - (REACH as f64).log2() - 1e-9).ceil().max(0.0);
    let reach = Rat::int(2).pow(doublings as i64) * REACH;
    Interval::around(&Rat::zero(), &(reach * Rat::ratio(11, 10)))
}

/// A steady range of a letter for these `features`. Its dragged `value` may go right up to the edge.
fn holding(features: impl Iterator<Item = Rat>, value: &Rat) -> Interval {
    steady(features.chain([value * Rat::ratio(10, 11)]))
}

/// The tint of the places that have this many roots.
fn ink(count: Count) -> Ink {
    const INKS: [Ink; 6] = [
        Ink::Muted,
        Ink::Gold,
        Ink::Green,
        Ink::Blue,
        Ink::Purple,
        Ink::Red,
    ];
    match count {
        Count::Roots(n) => INKS[n % INKS.len()],
        Count::EveryNumber => Ink::Plain,
    }
}

/// "3 roots".
fn label(count: Count) -> Tex {
    match count {
        Count::Roots(0) => "no root".into(),
        Count::Roots(1) => "1 root".into(),
        Count::Roots(n) => prose!("{n} roots"),
        Count::EveryNumber => "every number".into(),
    }
}

impl Cases {
    /// Whether this root of the numerator, at the sliders' values, makes a denominator 0.
    fn is_pole(&self, root: &Landmark) -> bool {
        let mut poles = self
            .study
            .poles
            .iter()
            .map(|pole| value(pole, &self.values));
        poles.any(|pole| root.sign_of(&Poly::with_root(&pole)).is_zero())
    }

    /// Says what the equation has at the sliders' values, which are given in the words `values`.
    fn at_present(&self, values: &str) -> String {
        let (study, x) = (&self.study, &self.names.x);
        match study.cases.cases[study.cases.at(&self.values)].count {
            _ if !study.allows(&self.values) => {
                format!("At {values} a denominator of the equation is 0.")
            }
            Count::EveryNumber if !study.poles.is_empty() => {
                format!("At {values} every ${x}$ that is allowed is a root.")
            }
            Count::EveryNumber => {
                format!("At {values} every coefficient is 0, so every ${x}$ is a root.")
            }
            Count::Roots(0) => format!("At {values} there is no real root."),
            Count::Roots(1) => format!("At {values} there is one real root."),
            Count::Roots(n) => format!(
                "At {values} there are {} different real roots.",
                tex::cardinal(n)
            ),
        }
    }

    /// The graph at the sliders' values, in a frame that stays still while they change a little.
    fn graph(&self) -> Plot {
        let curve = Mark::curve(&self.present)
            .bold()
            .label(Tex::math(&self.names.f));
        let x = |window| Axis::new(window).named(Tex::math(&self.names.x));
        if self.present.degree() == 0 {
            return Plot::new(
                x(steady([])),
                Axis::new(steady([self.present.coefficient(0)])),
                vec![curve],
            );
        }
        let graph = Graph::of(&self.present);
        let features = graph
            .roots
            .iter()
            .chain(&graph.turns)
            .map(|at| at.x.clone());
        let across =
            steady(features.clone().map(|x| x * Rat::ratio(3, 2))).scaled(&Rat::ratio(2, 3));
        let crests = graph.turns.iter().map(|turn| self.present.eval(&turn.x));
        let mut marks = vec![curve.through(features)];
        for root in &graph.roots {
            let dot = Mark::foot(&root.x, Glyph::Solid).ink(Ink::Red).bold();
            marks.push(match root.multiplicity() {
                _ if self.is_pole(root) => Mark::foot(&root.x, Glyph::Ring)
                    .ink(Ink::Red)
                    .label("not allowed"),
                1 => dot,
                m => dot.label(words::root(m).as_str()),
            });
        }
        Plot::new(x(across), Axis::new(steady(crests)), marks)
    }
}
