//! The family f, f′, f″, … over one x axis, with each derivative's roots tied to the turning
//! points of the curve it comes from.

mod scene;
mod steps;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::ops::Range;

use serde::Serialize;

use crate::algebra::{Poly, Rat, Sign, Sorting};
use crate::figure::Axis;
use crate::lessons::landmarks::Landmark;
use crate::lessons::{Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::notation::{Tex, prose, tex};
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "curves",
    title: "Curves",
    summary: "The curve and its derivatives over one axis",
    group: Group::See,
    takes: &[Kind::Polynomial],
    example: "x^4 - 8x^3 + 12x^2 + 16x - 39",
    keys: &["layout", "orders", "cursor"],
    open: View::opener::<Curves>,
};

const LAYOUTS: [&str; 2] = ["stacked", "overlaid"];
/// More panels than this are too low to read.
const MOST_CURVES: usize = 6;

struct Curves {
    x: String,
    /// f and every derivative.
    family: Vec<Poly>,
    /// The roots of each curve shown, and of its derivative.
    roots: BTreeMap<usize, Vec<Landmark>>,
    orders: Vec<usize>,
    overlaid: bool,
    cursor: Rat,
    axis: Axis,
    stages: Vec<Stage>,
}

enum Stage {
    Family,
    Roots,
    /// The curve of this order above its derivative.
    Turns(usize),
    /// These roots of f, which look like one in the whole picture.
    CloseUp(Range<usize>),
}

impl Lesson for Curves {
    fn new(request: &Request) -> Result<Curves, Refusal> {
        let family = request.polynomial()?.derivatives();
        let degree = family.len() - 1;
        let orders = request
            .option("orders", |text| read_orders(text, degree))
            .unwrap_or_else(|| (0..default_curves(degree)).collect());
        let mut roots = BTreeMap::from([(0, Landmark::roots_of(&family[0]))]);
        let digits = roots[&0].first().map_or(6, Landmark::digits);
        for k in orders.iter().flat_map(|&k| [k, k + 1]).chain([1]) {
            let find = || {
                family
                    .get(k)
                    .map_or_else(Vec::new, |g| Landmark::roots_to(g, digits))
            };
            roots.entry(k).or_insert_with(find);
        }
        let axis = scene::x_axis(&family[0], &roots).named(Tex::math(request.x()));
        let turns = orders
            .iter()
            .filter(|&&k| k + 1 < degree)
            .map(|&k| Stage::Turns(k));
        let close_ups = scene::crowds(&roots[&0], &axis)
            .into_iter()
            .map(Stage::CloseUp);
        Ok(Curves {
            x: request.x(),
            stages: [Stage::Family, Stage::Roots]
                .into_iter()
                .chain(close_ups)
                .chain(turns)
                .collect(),
            overlaid: request.choice("layout", &LAYOUTS) == Some(1),
            cursor: request
                .number("cursor")
                .unwrap_or_else(|| scene::resting_place(&axis)),
            family,
            roots,
            orders,
            axis,
        })
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        match &self.stages[index] {
            Stage::Family => self.family_step(),
            Stage::Roots => self.roots_step(),
            Stage::Turns(k) => self.turns_step(*k),
            Stage::CloseUp(crowd) => self.close_up_step(crowd),
        }
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "Between two roots of a curve lies a root of its derivative, since the curve must turn to come back. \
                 Read the signs of $f^{{(n)}}, \\ldots, f', f$ at a point and count their changes: as the point moves \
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
fn default_curves(degree: usize) -> usize {
    match degree {
        3 | 7..=10 => 3,
        4..=6 => 4,
        _ => 2,
    }
}

fn read_orders(text: &str, degree: usize) -> Option<Vec<usize>> {
    let orders: Option<Vec<usize>> = text
        .split(',')
        .map(|k| k.trim().parse().ok().filter(|&k| k <= degree))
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

fn name(order: usize) -> String {
    tex::derivative("f", order)
}

impl Curves {
    fn degree(&self) -> usize {
        self.family.len() - 1
    }

    /// At the cursor, from the highest derivative down to f.
    fn signs(&self) -> Vec<Sign> {
        self.family
            .iter()
            .rev()
            .map(|g| g.sign_at(&self.cursor))
            .collect()
    }
}
