//! Fixed-point iteration, drawn as a rectangular spiral or a staircase.
//!
//! The values come from g and the start alone, and their fate from signs and bounds. The solver
//! supplies the root that the lesson is about. From it come the usual slope, start and window, the
//! interval in which the slope of g is judged, and the name of the root that the values settle on.

mod captions;
mod spiral;
#[cfg(test)]
mod tests;
mod typed;
mod usual;

use serde::Serialize;

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::frame;
use crate::function::Function;
use crate::lessons::approximate::shared::{Chosen, close, contest, orbit};
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::isolated::IsolatedRoot;
use crate::methods::iteration::{Map, Orbit, Pull};
use crate::notation::{Tex, prose};
use typed::Typed;

pub const VIEW: View = View {
    name: "iteration",
    title: "Fixed point",
    summary: "Repeating x = g(x): a spiral that winds in or out",
    group: Group::Approximate,
    takes: super::shared::ANY_EQUATION,
    example: "x^2 - x - 1",
    keys: &["root", "map", "slope", "start"],
    open: View::opener::<Iteration>,
};

const MAPS: [&str; 4] = ["slope", "rearranged", "newton", "typed"];

/// The places to which the root is enclosed for judging the slope of g there, without exact signs.
const JUDGED_PLACES: i64 = 40;

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Kind {
    Slope,
    Rearranged,
    Newton,
    /// The other side of an equation that has the unknown alone on one.
    Typed,
}

#[derive(Serialize)]
struct Iteration {
    #[serde(skip)]
    chosen: Chosen,
    /// Has the chosen root once: the square-free part of a polynomial, or else a derivative.
    f: Function,
    kind: Kind,
    /// The m of g = x − f/m.
    slope: Rat,
    map: Map,
    /// The user's own g, if the equation was typed as x = g(x).
    #[serde(skip)]
    typed: Option<Typed>,
    pull: Pull,
    orbit: Orbit,
    /// Both axes show this interval.
    #[serde(skip)]
    window: Interval,
}

impl Lesson for Iteration {
    fn new(request: &Request) -> Result<Iteration, Refusal> {
        let chosen = Chosen::new(request)?;
        let mut isolated = simple_root(&chosen)?;
        let (mut f, root) = (isolated.f.clone(), chosen.root().x.clone());
        let (own_slope, typed) = (request.nonzero("slope"), Typed::of(request, &chosen.f));
        let offered = Kind::all(&f, typed.is_some());
        let named = |name: &str| match name {
            "own" => Some(typed.as_ref().map(|_| Kind::Typed)),
            _ => (offered.iter())
                .find(|&&kind| MAPS[kind as usize] == name)
                .map(|&kind| Some(kind)),
        };
        let kind = match request.option("map", named).flatten() {
            Some(kind) => kind,
            None if own_slope.is_some() => Kind::Slope,
            // A polynomial keeps the map that older links to it expect.
            None if typed.is_some() && chosen.f.as_polynomial().is_none() => Kind::Typed,
            None => usual::kind(&f, &root),
        };
        let slope = own_slope.unwrap_or_else(|| usual::slope(&f, &root));
        let map = match (kind, f.as_polynomial(), &typed) {
            (Kind::Rearranged, Some(f), _) => Map::rearranged(f),
            (Kind::Typed, _, Some(typed)) => typed.map(),
            (Kind::Newton, ..) => Map::newton(&f),
            _ => Map::fixed_slope(&f, &slope),
        };
        let pull = map.pull(&mut isolated);
        let reach = usual::reach(&f, &root, kind);
        let start = request.number("start");
        let start = start.unwrap_or_else(|| usual::start(&f, &root, kind, &reach, pull));
        if kind == Kind::Typed && chosen.f.as_polynomial().is_none() {
            f = chosen.f.clone();
        }
        let orbit = orbit::of(&f, Some(&chosen), &map, &start);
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
            f,
            chosen,
            kind,
            slope,
            map,
            typed,
            pull,
            window,
        })
    }

    /// The whole story, one move at a time, the reason, and the race.
    fn steps(&self) -> usize {
        self.orbit.values.len().min(orbit::SHOWN + 1) + 2
    }

    fn step(&self, index: usize) -> Step {
        if index + 1 == self.steps() {
            let reached = self.chosen.reached_by(&self.orbit);
            return contest::step(reached.as_ref().unwrap_or(&self.chosen))
                .controls(self.controls());
        }
        let last = index + 2 == self.steps();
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
            .table(orbit::table(&self.orbit, &self.chosen.letters, current))
            .controls(self.controls())
    }

    fn theorem(&self) -> Theorem {
        let [c, g, r, xi] = self.chosen.letters.of(["c", "g", "r", "\\xi"]);
        let source = "Fourier, *Analyse des équations déterminées* (1831), Synopsis, article IX";
        Theorem {
            statement: prose!(
                "If ${r} = {g}({r})$, then ${g}({c}) - {r} = {g}'({xi}) ({c} - {r})$ for some ${xi}$ between ${c}$ and ${r}$. So near a root each \
                 step multiplies the error by about ${g}'({r})$. It shrinks if $|{g}'({r})| < 1$ and grows if $|{g}'({r})| > 1$; \
                 a negative slope changes its sign, and makes a spiral. Newton's rule is the choice with ${g}'({r}) = 0$."
            ),
            source: match self.f.degree() {
                Some(_) => prose!("{source}, with Loewy's note 39"),
                None => prose!(
                    "{source}, with Loewy's note 40. He solved an equation of heat with an arc tangent in this way. The choice of ${g}$ and the tests of its values are ours"
                ),
            },
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

/// The chosen root as a simple one, in the solver's interval.
fn simple_root(chosen: &Chosen) -> Result<IsolatedRoot, Refusal> {
    if let Some(f) = chosen.f.as_polynomial() {
        let once = Poly::clone(&f.square_free());
        return Ok(IsolatedRoot::new(once, chosen.root().interval().clone()));
    }
    let mut root = chosen.isolated()?;
    let depth = (-root.interval.width().decimal_exponent()).max(0);
    let near = chosen
        .enclosure(depth + JUDGED_PLACES)
        .intersection(&root.interval);
    root.interval = near.expect("both hold the root");
    Ok(root)
}

impl Kind {
    /// Only the terms of a polynomial can be rearranged by rule.
    fn all(f: &Function, is_typed: bool) -> Vec<Kind> {
        let rearranged = f.as_polynomial().map(|_| Kind::Rearranged);
        let all = [
            is_typed.then_some(Kind::Typed),
            Some(Kind::Slope),
            rearranged,
            Some(Kind::Newton),
        ];
        all.into_iter().flatten().collect()
    }
}

impl Iteration {
    fn controls(&self) -> Vec<Control> {
        let (kinds, labels) = (
            Kind::all(&self.f, self.typed.is_some()),
            ["Fixed slope", "Rearranged", "Newton", "As typed"],
        );
        let maps = kinds
            .iter()
            .map(|&kind| (MAPS[kind as usize], labels[kind as usize]));
        let current = kinds.iter().position(|&kind| kind == self.kind);
        let mut controls = vec![Control::choice(
            "map",
            "",
            maps,
            current.expect("the kind is on offer"),
        )];
        controls.extend(self.chosen.control());
        if self.kind == Kind::Slope {
            let at_root = close::height(&self.f.derivative(), &self.chosen.root().x)
                .significant(1)
                .value();
            let step = Rat::pow10(at_root.decimal_exponent() - 1);
            let ends = [&at_root / 5, at_root * 3]
                .map(|end| (end / &step).round())
                .map(|end| &step * Rat::from(end));
            let range = Interval::hull(ends).expect("there are two ends");
            let m = Tex::math(self.chosen.letters.one("m"));
            controls.push(Control::slider("slope", m, &self.slope, range, step));
        }
        controls.push(Control::number("start", "Start", &self.orbit.values[0]));
        controls
    }
}
