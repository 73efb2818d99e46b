//! Heger's envelope of lines, with Newton's points beside it: first for the leading terms of the
//! roots, then for each later term. Without a letter, the polygon of the roots' sizes.

mod diagram;
mod first;
mod irrational;
mod later;
mod lettered;
mod orders;
mod picture;
mod sizes;
#[cfg(test)]
mod tests;
mod tree;

use std::rc::Rc;

use serde::Serialize;

use crate::algebra::Rat;
use crate::lessons::expand::further::{Further, Kept, KeptReport};
use crate::lessons::expand::shared::{self, Subject, Terms, Writer};
use crate::lessons::{Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::heger::{Envelope, Expansion, MAX_TERMS, Polygon, Report, SizeEnvelope};
use crate::notation::{Letter, prose, tex};
use crate::problem::{Kind, Problem};
use crate::subject;
use diagram::Diagram;
use irrational::FirstTerms;
use lettered::Lettered;
use sizes::Sizes;

/// The equation of Heger's only figure.
const FIGURE: &str = "(a+1)x^4 + x^3 + (a^2-1)x^2 - (a^2-2a)x + a^2 - a";

pub const VIEW: View = View {
    name: "polygon",
    title: "Newton’s polygon",
    summary: "How large the roots are, from a line for each term",
    group: Group::Expand,
    takes: &[
        Kind::Polynomial,
        Kind::IrrationalPolynomial,
        Kind::ComplexPolynomial,
        Kind::WithLetter,
    ],
    example: FIGURE,
    keys: &["at", "terms", "branch", "xi", "letters", "main"],
    open: View::opener::<Polygons>,
};

/// Terms found by a polygon each, unless more are asked for or the roots part later.
const DEFAULT_TERMS: usize = 4;
/// Beyond this a term costs far more by its polygon than by Newton's iteration, and shows no more.
const MOST_TERMS: usize = 24;

enum Polygons {
    Sizes(Box<Sizes>),
    Letter(Box<Walk>),
    FirstTerms(Box<FirstTerms>),
}

/// The lesson for an equation with a letter.
struct Walk {
    equation: Terms,
    writer: Writer,
    expansion: Rc<Expansion>,
    polygon: Polygon,
    diagram: Diagram,
    cursor: Rat,
    /// The root whose later terms are shown.
    branch: usize,
    terms: usize,
    stages: Vec<Stage>,
    further: Further,
    /// The steps that keep the further letters. They come before the stages.
    lettered: Option<Lettered>,
}

impl Walk {
    fn lettered_steps(&self) -> usize {
        self.lettered.as_ref().map_or(0, Lettered::steps)
    }

    fn stage_step(&self, stage: Stage) -> Step {
        match stage {
            Stage::Lines => self.lines_step(),
            Stage::Envelope => self.envelope_step(),
            Stage::Vertex(vertex) => self.vertex_step(vertex),
            Stage::Opposite => self.opposite_step(),
            Stage::Later(depth) => self.later_step(depth),
            Stage::Tree => self.tree_step(),
        }
    }
}

#[derive(Clone, Copy)]
enum Stage {
    Lines,
    Envelope,
    Vertex(usize),
    Opposite,
    /// The term that follows so many.
    Later(usize),
    Tree,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Trace<'a> {
    Sizes(&'a SizeEnvelope),
    FirstTerms(irrational::Trace),
    Letter {
        first: &'a Polygon,
        later: Vec<Polygon>,
        series: Report,
        #[serde(skip_serializing_if = "Option::is_none")]
        letters: Option<KeptReport>,
        #[serde(flatten)]
        constants: Option<irrational::Trace>,
    },
}

impl Lesson for Polygons {
    fn new(request: &Request) -> Result<Polygons, Refusal> {
        let Some((letter, terms)) = Terms::read(request)? else {
            return Ok(Polygons::Sizes(Box::new(match request.problem() {
                Ok(Problem::Irrational(f)) => irrational::sizes(request, f)?,
                _ => Sizes::new(request)?,
            })));
        };
        subject::Subject::Series.require();
        let centre = shared::chosen_centre(request);
        let centre = centre.unwrap_or_else(|| diagram::natural_centre(&terms.lines()));
        let count = request.count("terms", 1..=MAX_TERMS);
        let count = count.unwrap_or(DEFAULT_TERMS).min(MOST_TERMS);
        let expansion = match Subject::of(&terms).and_then(|s| s.expansion(&centre, count)) {
            Ok(expansion) => expansion,
            Err(refusal) => {
                let first = FirstTerms::new(request, (letter, terms), centre, refusal)?;
                return Ok(Polygons::FirstTerms(Box::new(first)));
            }
        };
        let writer = Writer::new(request, &letter, &centre);
        let polygon = expansion.local.polygon();
        let diagram = diagram_of(
            &polygon,
            &writer,
            &writer.x,
            diagram::order_letters(request),
        );
        let branch = shared::chosen_branch(request, &expansion);

        let mut stages = vec![Stage::Lines];
        let vertices = polygon.envelope.vertices.len();
        if vertices > 0 {
            stages.push(Stage::Envelope);
            stages.extend((0..vertices).map(Stage::Vertex));
            if centre.shift().is_none() {
                stages.push(Stage::Opposite);
            }
            let root = &expansion.branches[branch];
            let depth = (count - 1).max(shared::parting(&expansion, branch));
            stages.extend((1..=depth.min(root.known())).map(Stage::Later));
            stages.push(Stage::Tree);
        }
        let further = Further::new(request, &letter, &writer);
        Ok(Polygons::Letter(Box::new(Walk {
            lettered: further
                .kept
                .as_ref()
                .map(|kept| Lettered::new(request, kept, &writer)),
            further,
            cursor: diagram.snapped(
                request
                    .number("xi")
                    .unwrap_or_else(|| diagram.resting_place()),
            ),
            equation: terms,
            terms: count,
            writer,
            expansion,
            polygon,
            diagram,
            branch,
            stages,
        })))
    }

    fn steps(&self) -> usize {
        match self {
            Polygons::Sizes(sizes) => sizes.steps(),
            Polygons::FirstTerms(first) => first.steps(),
            Polygons::Letter(walk) => walk.lettered_steps() + walk.stages.len(),
        }
    }

    fn step(&self, index: usize) -> Step {
        let walk = match self {
            Polygons::Sizes(sizes) => return sizes.step(index),
            Polygons::FirstTerms(first) => return first.step(index),
            Polygons::Letter(walk) => walk,
        };
        subject::Subject::Series.require();
        let before = walk.lettered_steps();
        let mut step = match (&walk.lettered, &walk.further.kept) {
            (Some(lettered), Some(kept)) if index < before => {
                lettered.step(index, kept, &walk.writer)
            }
            _ => walk.stage_step(walk.stages[index - before]),
        };
        let centres = shared::centre_control(&walk.writer.centre, None);
        step.controls.insert(0, centres);
        walk.further.complete(step, index, before)
    }

    fn kept_letters(&self, index: usize) -> &[Letter] {
        match self {
            Polygons::Letter(walk) if index < walk.lettered_steps() => {
                walk.further.kept.as_ref().map_or(&[], |kept| &kept.letters)
            }
            _ => &[],
        }
    }

    fn theorem(&self) -> Theorem {
        if let Polygons::Sizes(_) = self {
            return Sizes::theorem();
        }
        Theorem {
            statement: prose!(
                "If $x \\approx h a^{{\\xi}}$, the term $a^{{\\alpha}} x^r$ has order $\\alpha + r\\xi$. The sum can vanish only if \
                 the terms of leading order cancel, so there must be two or more of them: $\\xi$ is at a vertex of the envelope, \
                 and $h$ solves the equation of the terms through it. A root $h$ of multiplicity $p$ starts exactly $p$ roots $x$. \
                 Subtracting what is known leaves a problem of the same kind with $p + 1$ lines."
            ),
            source: "Heger, *Auflösungsmethode für algebraische Buchstabengleichungen* (1856), §2–12 and §17–21, after Fourier's lines, Lagrange's quotients and Newton's parallelogram".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        match self {
            Polygons::Sizes(sizes) => Trace::Sizes(&sizes.envelope),
            Polygons::FirstTerms(first) => Trace::FirstTerms(first.trace()),
            Polygons::Letter(walk) => {
                let later = walk.stages.iter().filter_map(|stage| match stage {
                    Stage::Later(depth) => Some(walk.expansion.polygon(walk.branch, *depth)),
                    _ => None,
                });
                let direction = walk.polygon.envelope.direction;
                Trace::Letter {
                    constants: match &walk.equation {
                        Terms::Constants(terms, _) => {
                            let envelope = Envelope::new(walk.equation.lines(), direction);
                            Some(irrational::Trace::new(terms, envelope))
                        }
                        Terms::Rational(_) => None,
                    },
                    first: &walk.polygon,
                    later: later.collect(),
                    series: Report::new(&walk.expansion, walk.terms),
                    letters: walk.further.kept.as_ref().map(Kept::report),
                }
            }
        }
    }
}

/// With each line named by its term in `unknown`.
fn diagram_of(polygon: &Polygon, writer: &Writer, unknown: &str, letters: [String; 2]) -> Diagram {
    let terms = polygon.envelope.lines.iter().zip(&polygon.coefficients);
    let terms = terms.map(|(line, c)| {
        let monomial = writer.power(&line.alpha) + &tex::power(unknown, &line.r);
        writer.label(c, monomial)
    });
    Diagram::with_letter(
        polygon.envelope.clone(),
        terms.collect(),
        writer,
        unknown,
        letters,
    )
}
