//! Fixed-point iteration, drawn as a rectangular spiral or a staircase.

mod captions;
mod spiral;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::frame;
use crate::lessons::approximate::shared::{Chosen, orbit};
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::isolated::IsolatedRoot;
use crate::methods::iteration::{self, Map, Orbit, Pull};
use crate::notation::prose;

pub const VIEW: View = View {
    name: "iteration",
    title: "Iteration",
    summary: "Repeating x = g(x): a spiral that winds in or out",
    group: Group::Approximate,
    takes: &[crate::problem::Kind::Polynomial],
    example: "x^2 - x - 1",
    keys: &["root", "map", "slope", "start"],
    open: View::opener::<Iteration>,
};

const MAPS: [&str; 3] = ["slope", "rearranged", "newton"];

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Kind {
    Slope,
    Rearranged,
    Newton,
}

#[derive(Serialize)]
struct Iteration {
    #[serde(skip)]
    chosen: Chosen,
    /// Has each root of the equation once.
    f: Poly,
    kind: Kind,
    /// m, where g = x − f/m.
    slope: Rat,
    map: Map,
    pull: Pull,
    orbit: Orbit,
    /// Of both axes.
    #[serde(skip)]
    window: Interval,
}

impl Lesson for Iteration {
    fn new(request: &Request) -> Result<Iteration, Refusal> {
        let chosen = Chosen::new(request)?;
        let (f, root) = (chosen.f.square_free(), chosen.root().x.clone());
        // With m a little over half the slope at the root, the spiral winds in slowly enough to be seen.
        let slope = request.nonzero("slope").unwrap_or_else(|| {
            (f.derivative().eval(&root) * Rat::ratio(5, 8))
                .significant(2)
                .value()
        });
        let winds_in = |g: Rat| Interval::new(Rat::ratio(-4, 5), Rat::ratio(-1, 5)).contains(&g);
        let kinds = [Kind::Slope, Kind::Rearranged, Kind::Newton];
        let kind = kinds[request.choice("map", &MAPS).unwrap_or_else(|| {
            let own = request.option("slope", |_| Some(())).is_some();
            usize::from(!own && Map::rearranged(&f).slope_at(&root).is_some_and(winds_in))
        })];
        let map = match kind {
            Kind::Slope => Map::fixed_slope(&f, &slope),
            Kind::Rearranged => Map::rearranged(&f),
            Kind::Newton => Map::newton(&f),
        };
        let pull = map.pull(&mut IsolatedRoot::new(
            Poly::clone(&f),
            chosen.root().interval().clone(),
        ));
        // A fixed slope makes a fair spiral only near the root, and from the steeper side.
        let (slopes, mut reach) = (f.derivative(), reach(&f, &root));
        let mut side = 1;
        if kind == Kind::Slope {
            reach = reach * 2 / 3;
            side = if slopes.sign_at(&root) == slopes.derivative().sign_at(&root) {
                -1
            } else {
                1
            };
        }
        let start = request.number("start").unwrap_or_else(|| {
            // A spiral that winds out needs room to do so.
            let away = &reach * side / if pull.attracts() { 1 } else { 6 };
            orbit::short_start(&Interval::new(&root - &away * 5 / 4, &root - away / 2))
        });
        let orbit = iteration::orbit(&f, &map, &start);
        let mut window = frame::rounded(&Interval::around(&root, &(reach * 3 / 2)));
        if !window.contains(&start) {
            window = window.including(&start);
            let sight = frame::padded(&window, 100);
            let first = orbit
                .values
                .iter()
                .take(4)
                .filter(|value| sight.contains(value));
            window = frame::padded(&first.fold(window, Interval::including), 10);
        }
        Ok(Iteration {
            orbit,
            f: Poly::clone(&f),
            chosen,
            kind,
            slope,
            map,
            pull,
            window,
        })
    }

    /// The whole story, one move at a time, and the reason.
    fn steps(&self) -> usize {
        self.orbit.values.len().min(orbit::SHOWN + 1) + 1
    }

    fn step(&self, index: usize) -> Step {
        let last = index + 1 == self.steps();
        let step = match index {
            0 => self.first_step(),
            _ if last => self.reason_step(),
            _ => self.move_step(index),
        };
        let current = if last {
            self.orbit.values.len() - 1
        } else {
            index
        };
        step.formula(self.rule())
            .table(orbit::table(&self.orbit, current))
            .controls(self.controls())
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "If $r = g(r)$, then $g(c) - r = g'(\\xi) (c - r)$ for some $\\xi$ between $c$ and $r$. So near a root each \
                 step multiplies the error by about $g'(r)$. It shrinks if $|g'(r)| < 1$ and grows if $|g'(r)| > 1$; \
                 a negative slope changes its sign, and makes a spiral. Newton's rule is the choice with $g'(r) = 0$."
            ),
            source: "Fourier, *Analyse des équations déterminées* (1831), Synopsis, article IX, with Loewy's note 39".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

/// How far from a simple root the graph of `f` stays close to its tangent.
fn reach(f: &Poly, root: &Rat) -> Rat {
    let terms = f.shifted(root).coefficients();
    let higher = terms
        .iter()
        .enumerate()
        .skip(2)
        .filter(|(_, c)| !c.is_zero());
    let sizes = higher.map(|(k, c)| (terms[1].log2() - c.log2()) / (k - 1) as f64);
    let Some(size) = sizes.reduce(f64::min) else {
        return root.abs().max(Rat::one());
    };
    let whole = size.floor();
    let reach = Rat::from_f64(0.3 * (size - whole).exp2()) * Rat::int(2).pow(whole as i64);
    reach.significant(2).value()
}

impl Iteration {
    fn controls(&self) -> Vec<Control> {
        let maps = MAPS
            .into_iter()
            .zip(["Fixed slope", "Rearranged", "Newton"]);
        let mut controls = vec![Control::choice("map", "", maps, self.kind as usize)];
        controls.extend(self.chosen.control());
        if self.kind == Kind::Slope {
            let at_root = self
                .f
                .derivative()
                .eval(&self.chosen.root().x)
                .significant(1)
                .value();
            let step = Rat::pow10(at_root.decimal_exponent() - 1);
            let ends = [&at_root / 5, at_root * 3]
                .map(|end| (end / &step).round())
                .map(|end| &step * Rat::from(end));
            let range = Interval::hull(ends).unwrap_or_default();
            controls.push(Control::slider("slope", "$m$", &self.slope, range, step));
        }
        controls.push(Control::number("start", "Start", &self.orbit.values[0]));
        controls
    }
}
