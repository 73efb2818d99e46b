//! The family f, f′, f″, … over one x axis, with each derivative's roots tied to the turning
//! points of the curve it comes from.

mod axis;
mod bare;
mod domain;
mod family;
mod grid;
mod plane;
mod roots;
mod scene;
mod search;
mod sighting;
#[cfg(test)]
mod tests;
mod turns;
mod typed;

use std::collections::BTreeMap;

use serde::Serialize;

use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::{Axis, Scene, Window};
use crate::function::Function;
use crate::lessons::landmarks::Landmark;
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::notation::{Tex, limits, prose, tex};
use crate::problem::{Kind, Problem};
use crate::search::{Cluster, Solutions};
use axis::Crowd;
use sighting::Sighting;
use typed::Typed;

pub const VIEW: View = View {
    name: "curves",
    title: "Curves",
    summary: "The curve and its derivatives over one axis",
    group: Group::See,
    takes: &[
        Kind::Polynomial,
        Kind::IrrationalPolynomial,
        Kind::Equation,
        Kind::BareCurve,
    ],
    example: "x^4 - 8x^3 + 12x^2 + 16x - 39",
    keys: &["layout", "orders", "cursor"],
    open: |request| match request.problem() {
        Ok(_) => View::opener::<Curves>(request),
        Err(_) => View::opener::<bare::BareCurve>(request),
    },
};

/// More panels than this are too low to read.
const MOST_CURVES: usize = 6;
/// Where the derivatives are too many to list, this is the highest that is offered.
const HIGHEST_ORDER: usize = 4;
/// Beyond the limit for lessons, so many steps magnify a part of the curve.
const MOST_CLOSE_UPS: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    Stacked,
    Overlaid,
    Typed,
}

/// Each layout with its link value and its name on the page.
const LAYOUTS: [(Layout, &str, &str); 3] = [
    (Layout::Stacked, "stacked", "Stacked"),
    (Layout::Overlaid, "overlaid", "Overlaid"),
    (Layout::Typed, "typed", "As typed"),
];

struct Curves {
    /// The names of the unknown and of the function.
    x: String,
    f: String,
    /// f and its derivatives: all of them, or as many as can be shown.
    family: Vec<Function>,
    /// f is what is left of the equation once its denominators are cleared.
    is_cleared: bool,
    /// By order, the roots of f, and of those derivatives whose roots in view are all known.
    roots: BTreeMap<usize, Vec<Landmark>>,
    /// What the solver found, unless f is a polynomial all of whose roots are known.
    solutions: Option<Solutions>,
    /// The orders of the curves shown.
    orders: Vec<usize>,
    layout: Layout,
    /// What the first step shows in the layout "As typed".
    typed: Option<Typed>,
    /// The names of x and y, if the equation is one in both.
    coordinates: Option<[String; 2]>,
    cursor: Rat,
    axis: Axis,
    stages: Vec<Stage>,
}

enum Stage {
    Family,
    Roots,
    Domain,
    Extraneous,
    Undecided(Cluster),
    CloseUp(Crowd),
    /// The root at this place in the list, where the curve is too steep to see.
    Wall(usize, Interval),
    /// The curve of this order above its derivative.
    Turns(usize),
}

impl Lesson for Curves {
    fn new(request: &Request) -> Result<Curves, Refusal> {
        let f = request
            .problem()?
            .function()
            .expect("the view takes only real functions");
        let highest = f
            .degree()
            .filter(|&n| n <= limits::LESSON_DEGREE)
            .unwrap_or(HIGHEST_ORDER);
        let family = f.derivatives(highest);
        let orders = request
            .option("orders", |text| read_orders(text, highest))
            .unwrap_or_else(|| (0..default_curves(f.degree())).collect());
        let Sighting {
            roots,
            solutions,
            axis,
        } = Sighting::new(&family, &orders, request.between.as_ref());
        let axis = axis.named(Tex::math(request.x()));
        let layout = request.choice("layout", &LAYOUTS.map(|layout| layout.1));
        let layout = LAYOUTS[layout.unwrap_or(0)].0;
        let mut curves = Curves {
            x: request.x(),
            f: request.spare(&["f", "g", "h"]).trim().to_owned(),
            is_cleared: matches!(request.problem()?, Problem::Polynomial(cleared) if cleared.excluded.degree() > 0),
            layout,
            typed: (layout == Layout::Typed)
                .then(|| Typed::new(request))
                .transpose()?,
            coordinates: request
                .coordinates()
                .map(|both| both.map(|letter| letter.tex())),
            cursor: request
                .number("cursor")
                .unwrap_or_else(|| axis::resting_place(&axis, &family[family.len().min(2) - 1])),
            stages: Vec::new(),
            family,
            roots,
            solutions,
            orders,
            axis,
        };
        curves.stages = curves.stages();
        Ok(curves)
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        let solutions = || {
            self.solutions
                .as_ref()
                .expect("the stage comes from a search")
        };
        match &self.stages[index] {
            Stage::Family => match &self.typed {
                Some(typed) => self.typed_step(typed, None),
                None => self.family_step(),
            },
            Stage::Roots => self.roots_step(),
            Stage::Domain => self.domain_step(solutions()),
            Stage::Extraneous => self.extraneous_step(solutions()),
            Stage::Undecided(cluster) => self.cluster_step(cluster),
            Stage::CloseUp(crowd) => self.close_up_step(crowd),
            Stage::Wall(index, window) => self.wall_step(*index, window),
            Stage::Turns(k) => self.turns_step(*k),
        }
    }

    fn retrace(&self, index: usize, windows: &[Option<Window>]) -> Option<Scene> {
        let typed = self
            .typed
            .as_ref()
            .filter(|typed| index == 0 && matches!(typed, Typed::Plane(_)))?;
        Some(self.typed_step(typed, windows.first()?.as_ref()).scene)
    }

    fn theorem(&self) -> Theorem {
        let f = &self.f;
        if self.solutions.is_some() {
            return Theorem {
                statement: prose!(
                    "Between two roots of a smooth curve lies a root of its derivative, since the curve must turn to come back. \
                     So where a derivative keeps clear of 0, ${f}$ has no more roots than its order. Fourier outlined how this \
                     carries his method beyond polynomials, but the book that was to hold it never appeared. The bounds that \
                     prove each sign, and the proofs that no root lies further out, are our completion."
                ),
                source: "Rolle, *Démonstration d'une méthode* (1691); Fourier, *Analyse des équations déterminées* (1831), Synopsis XIV–XVI".into(),
            };
        }
        Theorem {
            statement: prose!(
                "Between two roots of a curve lies a root of its derivative, since the curve must turn to come back. \
                 Read the signs of all the derivatives and of ${f}$ at a point, and count their changes: as the point moves \
                 right the count never rises. It falls by 1 at each real root, and by 2 where an imaginary pair is lost."
            ),
            source: "Rolle, *Démonstration d'une méthode* (1691); Fourier, *Analyse des équations déterminées* (1831), Book I, articles I–VIII".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        &self.family
    }
}

/// Many waves need a taller panel.
fn default_curves(degree: Option<usize>) -> usize {
    match degree {
        Some(3 | 7..=10) | None => 3,
        Some(4..=6) => 4,
        Some(_) => 2,
    }
}

fn read_orders(text: &str, highest: usize) -> Option<Vec<usize>> {
    let orders: Option<Vec<usize>> = text
        .split(',')
        .map(|k| k.trim().parse().ok().filter(|&k| k <= highest))
        .collect();
    let mut orders = orders?;
    orders.order();
    orders.dedup();
    // With too many chosen, the first and the last ones stay.
    if orders.len() > MOST_CURVES {
        orders.drain(1..=orders.len() - MOST_CURVES);
    }
    Some(orders)
}

impl Curves {
    fn stages(&self) -> Vec<Stage> {
        let mut close_ups = Vec::from_iter(
            axis::crowds(self.roots_of(0), &self.axis)
                .into_iter()
                .map(Stage::CloseUp),
        );
        let mut doubts = Vec::new();
        if let Some(solutions) = &self.solutions {
            doubts.extend(domain::has_gaps(solutions).then_some(Stage::Domain));
            doubts.extend((!solutions.extraneous.is_empty()).then_some(Stage::Extraneous));
            let clusters = solutions.undecided.iter().take(MOST_CLOSE_UPS);
            doubts.extend(clusters.cloned().map(Stage::Undecided));
        }
        if !self.is_complete() {
            let walls = axis::walls(&self.family, self.roots_of(0), &self.axis);
            close_ups.extend(
                walls
                    .into_iter()
                    .map(|(index, window)| Stage::Wall(index, window)),
            );
            close_ups.truncate(MOST_CLOSE_UPS);
        }
        // A constant slope has nothing to show.
        let has_turns = |k: &&usize| {
            self.roots.contains_key(&(*k + 1)) && self.family[0].degree().is_none_or(|n| *k + 1 < n)
        };
        let turns = self
            .orders
            .iter()
            .filter(has_turns)
            .map(|&k| Stage::Turns(k));
        [Stage::Family, Stage::Roots]
            .into_iter()
            .chain(doubts)
            .chain(close_ups)
            .chain(turns)
            .collect()
    }

    /// Whether the family runs all the way down to a constant.
    fn is_complete(&self) -> bool {
        self.solutions.is_none() && self.family[0].degree() == Some(self.family.len() - 1)
    }

    /// f, or one of its derivatives.
    fn name(&self, order: usize) -> String {
        tex::derivative(&self.f, order)
    }

    /// None for a curve whose roots were not sought.
    fn roots_of(&self, order: usize) -> &[Landmark] {
        self.roots.get(&order).map_or(&[], Vec::as_slice)
    }

    /// Only the first step can be shown as typed. The others then stack their curves.
    fn layout_control(&self, is_first: bool) -> Control {
        let layouts = &LAYOUTS[..if is_first { 3 } else { 2 }];
        let chosen = layouts.iter().position(|layout| layout.0 == self.layout);
        let options = layouts.iter().map(|&(_, value, name)| (value, name));
        Control::choice("layout", "", options, chosen.unwrap_or(0)).keeping_step()
    }
}
