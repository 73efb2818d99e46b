//! The last steps of Newton's method for a polynomial: the same rule in the complex plane, and the
//! basins of all the roots. They are pictures in floating point, and say so.

#[cfg(test)]
mod tests;

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{
    Attractor, Axis, Glyph, Ink, Mark, NewtonMap, Orbit, Plot, Point, Scene, Shape, frame,
};
use crate::lessons::landmarks::Landmark;
use crate::lessons::{Control, Request, Step};
use crate::notation::{Tex, math, prose};
use crate::roots::complex_roots;

/// All that a float can hold.
const DIGITS: usize = 17;
/// With more roots than this, their names would hide them.
const NAMED: usize = 24;
/// The later moves of a long orbit would cover the picture.
const MOVES_SHOWN: usize = 40;
const INKS: usize = 6;
const START_BITS: usize = 4_000;

pub struct Basins {
    f: Poly,
    x: String,
    start: Option<Point>,
}

impl Basins {
    pub const STEPS: usize = 2;
    /// The link key of the start, which is `X,Y` for X + Yi.
    pub const KEY: &str = "plane";

    /// `None` unless two roots compete.
    pub fn new(request: &Request, f: &Poly) -> Option<Basins> {
        (f.degree() >= 2 + f.gcd(&f.derivative()).degree()).then(|| Basins {
            f: f.clone(),
            x: request.x(),
            start: request.option(Basins::KEY, read_point),
        })
    }

    pub fn step(&self, index: usize) -> Step {
        let roots = attractors(&self.f);
        let (re, im) = plane(&roots);
        let start = self
            .start
            .clone()
            .unwrap_or_else(|| first_start(&roots, &re, &im));
        let orbit = Orbit::new(&roots, &start, re.width());
        let name = |root: usize| format!("{}_{{{}}}", self.x, root + 1);
        let allowed = NewtonMap::steps_allowed(self.f.degree());
        let outcome = match orbit.end {
            Some(root) => prose!("Here the moves lead to ${}$.", name(root)),
            None => prose!("Here {allowed} moves bring it near no root."),
        };

        let mut marks = Vec::from_iter((index == 1).then(|| Shape::Basins(roots.clone()).into()));
        marks.push(Mark::point_handle(&start.0, &start.1, &[Basins::KEY]).label("start"));
        for (k, root) in roots.iter().enumerate() {
            let glyph = if root.at.1.is_zero() {
                Glyph::Solid
            } else {
                Glyph::Diamond
            };
            let dot = Mark::dot(&root.at.0, &root.at.1, glyph).ink(root.ink);
            let is_named = roots.len() <= NAMED || orbit.end == Some(k);
            marks.push(if is_named {
                dot.label(math!("{}", name(k)))
            } else {
                dot
            });
        }
        let shown = &orbit.points[..orbit.points.len().min(MOVES_SHOWN + 1)];
        marks.push(Mark::path(shown.to_vec()).thin());
        // A dot on each value, except where they would hide the root.
        let is_apart = |z: &&Point| {
            let gap =
                |root: usize| (&z.0 - &roots[root].at.0).abs() + (&z.1 - &roots[root].at.1).abs();
            orbit.end.is_none_or(|root| gap(root) * 50 > im.width())
        };
        marks.extend(
            shown[1..]
                .iter()
                .filter(is_apart)
                .map(|z| Mark::dot(&z.0, &z.1, Glyph::Ring).thin()),
        );
        let axes = [(re, "real part"), (im, "imaginary part")]
            .map(|(window, name)| Axis::new(window).named(name));
        let [re, im] = axes;
        let plot = Plot::new(re, im, marks).equal_units();

        let (title, caption, description) = match index {
            0 => (
                "In the complex plane",
                prose!(
                    "The same rule moves a complex start, which is a point of the plane, and so it can reach imaginary roots too. \
                     Drag the start. {outcome} The path is drawn in floating point: it is a picture, not a proof."
                ),
                "The roots in the complex plane, and the path of Newton’s method from one start.",
            ),
            _ => (
                "The basins of the roots",
                prose!(
                    "Each start has the colour of the root that it leads to, stronger the more moves it takes; grey ones reach none in {allowed} moves. \
                     The starts that lead to one root are its *basin*. Zoom in on a border. This is a picture in floating point, not a proof."
                ),
                "The complex plane, coloured by the root that Newton’s method reaches from each start.",
            ),
        };
        let description = format!("{description} {}", outcome.to_text());
        let mut step = Step::new(title, caption, Scene::new(plot, description));
        if index == 1 {
            step = step.formula(outcome);
            if roots.len() > INKS {
                step = step.formula(prose!(
                    "There are {} roots and {INKS} colours, so some share one.",
                    roots.len()
                ));
            }
        }
        step.controls([Control::Field {
            key: Basins::KEY.into(),
            label: Tex::from("Start (real, imaginary)"),
            value: format!("{},{}", start.0.to_short(), start.1.to_short()),
            slider: None,
        }])
    }
}

fn read_point(text: &str) -> Option<Point> {
    let part = |text: &str| {
        (text.len() <= START_BITS).then_some(())?;
        let number = text.trim().replace('−', "-").parse().ok();
        number.filter(|x: &Rat| x.bits() <= START_BITS)
    };
    let (re, im) = text.split_once(',')?;
    Some((part(re)?, part(im)?))
}

/// The distinct roots in the order of the list of roots. Once the inks run out, a root takes the one
/// that is in use furthest from it.
fn attractors(f: &Poly) -> Vec<Attractor> {
    let real = Landmark::roots_to(f, DIGITS)
        .into_iter()
        .map(|root| ((root.x.clone(), Rat::zero()), root.multiplicity()));
    let imaginary = complex_roots(f, DIGITS)
        .into_iter()
        .map(|z| ((z.re, z.im), z.multiplicity));
    let attractor = |(at, multiplicity)| Attractor {
        at,
        multiplicity,
        ink: Ink::Plain,
    };
    let mut roots: Vec<Attractor> = real.chain(imaginary).map(attractor).collect();
    for k in 0..roots.len() {
        let gap = |other: &Attractor| {
            (&other.at.0 - &roots[k].at.0).abs() + (&other.at.1 - &roots[k].at.1).abs()
        };
        let room = |ink: &Ink| {
            roots[..k]
                .iter()
                .filter(|other| other.ink == *ink)
                .map(gap)
                .min()
        };
        let roomiest = || {
            (0..INKS)
                .map(Ink::nth)
                .max_by_key(room)
                .expect("there are inks")
        };
        roots[k].ink = if k < INKS { Ink::nth(k) } else { roomiest() };
    }
    roots
}

/// A window with room round the roots. Its ends are round, so it seldom moves with a slider.
fn plane(roots: &[Attractor]) -> (Interval, Interval) {
    let hull = |part: fn(&Attractor) -> Rat| {
        Interval::hull(roots.iter().map(part)).expect("there are two roots")
    };
    let (re, im) = (
        hull(|root| root.at.0.clone()),
        hull(|root| root.at.1.clone()),
    );
    let margin = re.width().max(im.width()) / 3;
    let around =
        |x: Interval| frame::rounded(&Interval::around(&x.midpoint(), &(x.width() / 2 + &margin)));
    (around(re), around(im))
}

/// Among a few round points in the upper half of the window, one whose path stays in sight and has
/// some length.
fn first_start(roots: &[Attractor], re: &Interval, im: &Interval) -> Point {
    let places = 1 - re.width().decimal_exponent();
    let candidates = (1..10)
        .flat_map(|i| [7, 8, 9].map(|j| (i, j)))
        .map(|(i, j)| {
            let at = |x: &Interval, tenths: i64| {
                (&x.lo + x.width() * tenths / 10).round_to(places).value()
            };
            (at(re, i), at(im, j))
        });
    let merit = |start: &Point| {
        let Orbit { points, end } = Orbit::new(roots, start, re.width());
        let is_seen = points
            .iter()
            .all(|z| re.contains(&z.0) && im.contains(&z.1));
        (end.is_some(), is_seen, points.len().min(8))
    };
    candidates.max_by_key(merit).expect("there are candidates")
}
