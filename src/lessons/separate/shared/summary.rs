//! The last step of each separating view: what was found, and what each method paid for it.

use std::cell::OnceCell;

use super::{Graph, Names, differences, lost_pairs, stretch, words};
use crate::algebra::{Interval, Rat};
use crate::figure::{Action, Axis, Glyph, Ink, Mark, Plot, Scene, Side, frame};
use crate::function::Function;
use crate::lessons::landmarks::{is_named, places};
use crate::lessons::{Control, Request, Row, Step, Table};
use crate::methods::isolated::{Effort, Halt, IsolatedRoot, RealPoly};
use crate::methods::{cascade, descartes, fourier, sturm};
use crate::notation::{Tex, math, prose, tex};

/// Beyond this degree, or this size of coefficient, the other methods run only when asked.
const COMPARED_DEGREE: usize = 20;
const COMPARED_IRRATIONAL_DEGREE: usize = 4;
const COMPARED_BITS: usize = 256;
/// A caption says where the roots are, up to this many.
const MOST_LISTED: usize = 4;
/// Clear of the tags of roots and lost pairs.
const FIRST_METHOD_TAG: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Method {
    Descartes,
    Fourier,
    Sturm,
    Cascade,
}

impl Method {
    /// Each with its view and its author.
    const ALL: [(Method, &str, &str); 4] = [
        (Method::Descartes, "descartes", "Descartes"),
        (Method::Fourier, "fourier", "Fourier"),
        (Method::Sturm, "sturm", "Sturm"),
        (Method::Cascade, "cascade", "Umpfenbach"),
    ];

    fn run(self, f: &RealPoly) -> Outcome {
        Ok(match self {
            Method::Descartes => descartes::isolate(f).map(|t| (t.effort, t.roots))?,
            Method::Fourier => {
                fourier::separate_polynomial(f.function()).map(|t| (t.effort, t.roots))?
            }
            Method::Sturm => sturm::isolate(f).map(|t| (t.effort, t.roots))?,
            Method::Cascade => {
                let trace = cascade::descend(f)?;
                (trace.effort, trace.roots())
            }
        })
    }
}

/// What a method paid, and what it found.
type Outcome = Result<(Effort, Vec<IsolatedRoot>), Halt>;

/// A place where pairs are lost, with its row of the table.
pub struct Loss {
    pub x: Rat,
    pub pairs: usize,
    pub row: Row,
}

pub struct Summary {
    method: Method,
    effort: Effort,
    compared: bool,
    /// The unknown of Lagrange's equation.
    squared_difference: String,
    outcomes: OnceCell<[Outcome; 4]>,
}

impl Summary {
    /// Reads the link key `compare`.
    pub fn new(request: &Request, f: &Function, method: Method, effort: Effort) -> Summary {
        let is_small = |c: &Rat| c.bits() <= COMPARED_BITS;
        let is_quick = match f.as_polynomial() {
            Some(f) => f.degree() <= COMPARED_DEGREE && f.coefficients().iter().all(is_small),
            None => f
                .degree()
                .is_some_and(|degree| degree <= COMPARED_IRRATIONAL_DEGREE),
        };
        Summary {
            method,
            effort,
            compared: request.choice("compare", &["yes"]).is_some() || is_quick,
            squared_difference: request.spare(&["d", "D", "\\delta"]),
            outcomes: OnceCell::new(),
        }
    }

    /// `lost` are the places of the indicatrices, if the method finds them.
    pub fn step(&self, f: &Function, names: &Names, roots: &[IsolatedRoot], lost: &[Loss]) -> Step {
        let mut step = Step::new(
            "The result",
            caption(f, roots),
            scene(f, names, roots, lost),
        );
        step.tables.extend(roots_table(names, roots));
        if !lost.is_empty() {
            let rows = lost.iter().enumerate();
            let rows = rows.map(|(n, loss)| loss.row.clone().tag(roots.len() + n));
            let head = ["Where", "Indicatrix", "Root of", "Pairs"]
                .map(Tex::from)
                .to_vec();
            step = step.table(Table::new("Pairs lost", head, rows.collect()));
        }
        let f = &RealPoly::new(f).expect("only a polynomial is summed up");
        if self.compared {
            let table = self.comparison(f, roots, &mut step.scene);
            step.tables.push(table);
            step.tables.extend(
                f.as_rational()
                    .and_then(|f| differences::table(f, &self.squared_difference)),
            );
            return step;
        }
        step.controls([Control::Button {
            label: "Compare the four methods".into(),
            action: Action::set("compare", "yes"),
        }])
    }

    /// Each row lights the intervals in which its method leaves the roots, which `scene` gains.
    fn comparison(&self, f: &RealPoly, roots: &[IsolatedRoot], scene: &mut Scene) -> Table {
        let outcome = |method: Method| match method == self.method {
            true => Ok((self.effort, roots.to_vec())),
            false => method.run(f),
        };
        let outcomes = self
            .outcomes
            .get_or_init(|| Method::ALL.map(|m| outcome(m.0)));
        let rows = Method::ALL.iter().zip(outcomes).zip(FIRST_METHOD_TAG..);
        let rows = rows.map(|((&(method, view, author), outcome), tag)| {
            let row = match outcome {
                Ok((Effort { intervals, signs }, found)) => {
                    for root in found {
                        let mark = stretch(&root.interval).tag(tag);
                        scene.plots[0].panels[0].marks.insert(0, mark);
                    }
                    let row = Row::new(vec![author.into(), math!("{intervals}"), math!("{signs}")]);
                    if found.is_empty() { row } else { row.tag(tag) }
                }
                Err(Halt::TooLong) => Row::new(vec![author.into(), "too many intervals".into()]),
                Err(_) => Row::new(vec![author.into(), "undecided".into()]),
            };
            match method == self.method {
                true => row.current(true),
                false => row.on_click(Action::set("view", view)),
            }
        });
        let head = ["Method", "Intervals", "Signs"].map(Tex::from).to_vec();
        Table::new(
            "Intervals examined and signs evaluated",
            head,
            rows.collect(),
        )
    }
}

/// Each row is tagged with the position of its root.
fn roots_table(names: &Names, roots: &[IsolatedRoot]) -> Option<Table> {
    let rows = roots.iter().enumerate().map(|(n, root)| {
        let cells = vec![
            math!("{}_{{{}}}", names.x, n + 1),
            Tex::math(words::open(&root.interval)),
            math!("{}", root.multiplicity),
        ];
        Row::new(cells).tag(n)
    });
    let head = ["Root", "Where", "Multiplicity"].map(Tex::from).to_vec();
    (!roots.is_empty()).then(|| Table::new("Real roots", head, rows.collect()))
}

fn caption(f: &Function, roots: &[IsolatedRoot]) -> Tex {
    let real: usize = roots.iter().map(|root| root.multiplicity).sum();
    let places: Vec<_> = roots
        .iter()
        .map(|root| words::place(&root.interval))
        .collect();
    let is_short = roots.len() <= MOST_LISTED && places.concat().len() < 130;
    let found = match (roots.len(), real) {
        (0, _) => "There is no real root".to_owned(),
        (1, 1) => format!("There is one real root, {}", places[0]),
        (count, _) if count == real && is_short => {
            format!(
                "There are {}: {}",
                tex::count(count, "real root", "real roots"),
                tex::list(&places)
            )
        }
        (count, _) if count == 1 || count < MOST_LISTED && is_short => {
            let each: Vec<_> = roots.iter().map(words::located).collect();
            format!("There is {}", tex::list(&each))
        }
        (count, _) => format!(
            "There are {}, each found exactly or alone in an interval",
            tex::count(count, "different real root", "different real roots")
        ),
    };
    let degree = f
        .degree()
        .expect("only the roots of a polynomial are summed up by its degree");
    let counted = if real > roots.len() {
        ", counting repeats"
    } else {
        ""
    };
    match (degree - real) / 2 {
        0 => prose!("{found}. That is all that degree {degree} allows{counted}."),
        pairs => prose!(
            "{found}. Degree {degree} means {}{counted}, which leaves {}.",
            tex::count(degree, "root", "roots"),
            tex::count(pairs, "imaginary pair", "imaginary pairs")
        ),
    }
}

fn scene(f: &Function, names: &Names, roots: &[IsolatedRoot], lost: &[Loss]) -> Scene {
    let x = &names.x;
    let graph = Graph::of(f);
    let xs = places(&graph.roots);
    // Only the outermost losses, which widen the picture without making its scale logarithmic.
    let outermost = Interval::hull(lost.iter().map(|loss| loss.x.clone()));
    let mut points = outermost.map_or_else(Vec::new, |hull| vec![hull.lo, hull.hi]);
    // Ends far beyond the curve's features would squeeze those out of sight.
    let natural = graph.overview(&points, x).window;
    let reach = frame::padded(&natural, 250);
    let ends = roots.iter().flat_map(|r| [&r.interval.lo, &r.interval.hi]);
    let outer = ends.filter(|end| reach.contains(end) && !natural.contains(end));
    points.extend(outer.cloned());
    let axis = graph.overview(&points, x);
    let close = graph.crowd(&axis);

    // Roots in `crowded` are named in the close-up; here their names could swap places.
    let plot = |axis: Axis, crowded: Option<&Axis>| -> Plot {
        let mut marks = Vec::new();
        for (n, (root, at)) in roots.iter().zip(&xs).enumerate() {
            let ink = if n % 2 == 0 { Ink::Gold } else { Ink::Green };
            let dot = Mark::foot(at, Glyph::Solid).ink(Ink::Red).bold();
            marks.push(match crowded {
                Some(close) if close.window.contains(at) => dot.tag(n),
                _ if !is_named(n, roots.len()) => dot.tag(n),
                _ => dot.label(math!("{x}_{{{}}}", n + 1)).tag(n),
            });
            if !root.interval.is_point() {
                marks.push(Mark::band(&root.interval).ink(ink).tag(n));
            }
        }
        for (n, loss) in lost.iter().enumerate() {
            let diamond = lost_pairs(&loss.x, &Rat::zero(), loss.pairs).side(Side::Below);
            // Among many, one label says what a diamond means.
            let label = diamond
                .label
                .clone()
                .filter(|_| n == 0 || lost.len() <= MOST_LISTED);
            marks.push(Mark { label, ..diamond }.tag(roots.len() + n));
        }
        marks.push(graph.curve().bold().label(Tex::math(&names.f)));
        Plot::new(axis.clone(), graph.y_axis(&axis), marks)
    };
    let description = prose!(
        "The graph of ${}$ with {}, each marked in its own interval.",
        names.f,
        tex::count(roots.len(), "real root", "real roots")
    );
    let scene = Scene::new(plot(axis, close.as_ref()).share(3), description.to_text());
    match close {
        Some(close) => scene.beside(plot(close, None).titled("Close up")),
        None => scene,
    }
}
