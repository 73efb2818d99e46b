//! The graph and the complex plane, as the steps of this lesson draw them.

use std::f64::consts::TAU;

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, frame};
use crate::function::irrational::IrrationalPoly;
use crate::function::{Expr, Function};
use crate::lessons::landmarks::{Landmark, extent, places};
use crate::methods::formula::radicals::enclose_until;
use crate::methods::formula::{ExactPoly, Root};
use crate::notation::Tex;

pub type Point = (Rat, Rat);

/// Where to draw a constant. One that cannot be told from 0 is drawn there.
pub fn place(x: &Expr) -> Rat {
    if let Some(x) = x.as_number() {
        return x.clone();
    }
    let is_tight = |x: &Interval| x.width() * Rat::pow10(12) <= x.magnitude();
    enclose_until(x, &is_tight).map_or_else(Rat::zero, |x| x.midpoint().significant(14).value())
}

/// Every root, with both of a pair.
pub fn points(roots: &[Root]) -> Vec<Point> {
    let both = |root: &Root| {
        let (re, im) = (
            place(&root.re),
            root.im.as_ref().map_or_else(Rat::zero, place),
        );
        let conjugate = root.im.is_some().then(|| (re.clone(), -&im));
        [(re, im)].into_iter().chain(conjugate)
    };
    roots.iter().flat_map(both).collect()
}

/// The polynomial as a curve. One that is too long to handle exactly is drawn from its expression.
pub fn curve(f: &ExactPoly) -> Function {
    match f.as_rational() {
        Some(f) => f.into(),
        None => IrrationalPoly::recognise(&f.to_expr())
            .map_or_else(|_| f.to_expr().into(), Function::from),
    }
}

/// The graph of `f` with its real roots. The window holds its turns and the abscissae `also`.
pub fn graph(f: &ExactPoly, x: &str, also: &[Rat], mut marks: Vec<Mark>) -> Plot {
    let rough = Poly::new(&f.coefficients().iter().map(place).collect::<Vec<_>>());
    let f = &curve(f);
    let roots = Landmark::of(f, None);
    let turns = if rough.degree() > 1 {
        Landmark::of(&f.derivative(), None)
    } else {
        Vec::new()
    };
    let marked = [places(&roots), places(&turns), also.to_vec()].concat();
    let hull = Interval::hull(marked.clone()).unwrap_or_default();
    let window = frame::padded(&extent(&rough, &roots, &turns, hull), 25);
    let crests = turns
        .iter()
        .filter(|turn| !turn.is_among(&roots))
        .map(|turn| turn.x.clone());
    let crests: Vec<Rat> = crests.collect();
    let y = if crests.len() < 2 {
        Axis::new(frame::whole(f, &window))
    } else {
        frame::waves(f, &window, &crests, true)
    };
    marks.push(Mark::curve(f).through(marked).bold());
    marks.extend(
        roots
            .iter()
            .map(|root| Mark::foot(&root.x, Glyph::Solid).ink(Ink::Blue)),
    );
    Plot::new(Axis::new(window).named(Tex::math(x)), y, marks)
}

/// The point at an angle, in radians, on a circle round a point of the real axis.
pub fn on_circle(centre: &Rat, radius: &Rat, angle: f64) -> Point {
    let [cos, sin] =
        [angle.cos(), angle.sin()].map(|part| Rat::ratio((part * 1e6).round() as i64, 1_000_000));
    (centre + radius * cos, radius * sin)
}

/// The arc from the angle 0 on.
pub fn arc(centre: &Rat, radius: &Rat, angle: f64) -> Mark {
    Mark::path(
        (0..=96)
            .map(|k| on_circle(centre, radius, angle * f64::from(k) / 96.0))
            .collect(),
    )
}

pub fn circle(centre: &Rat, radius: &Rat) -> Mark {
    arc(centre, radius, TAU).thin().ink(Ink::Muted)
}

pub fn root_dot((re, im): &Point) -> Mark {
    if im.is_zero() {
        Mark::foot(re, Glyph::Solid).ink(Ink::Blue)
    } else {
        Mark::dot(re, im, Glyph::Diamond).ink(Ink::Purple)
    }
}

/// A plane with equal units that holds the points and the real axis.
pub fn plane(held: &[Point], marks: Vec<Mark>) -> Plot {
    let x = Interval::hull(held.iter().map(|point| point.0.clone())).expect("there is a point");
    let y = held
        .iter()
        .fold(Interval::default(), |y, point| y.including(&point.1));
    let size = Some(x.width().max(y.width()))
        .filter(Rat::is_positive)
        .unwrap_or_else(|| x.magnitude().max(Rat::one()));
    let [x, y] = [x, y].map(|side| {
        Axis::new(frame::rounded(&Interval::around(
            &side.midpoint(),
            &(side.width() / 2 + &size / 6),
        )))
    });
    Plot::new(x, y, marks).equal_units()
}

/// The same, with its axes named as those of complex numbers.
pub fn complex_plane(held: &[Point], marks: Vec<Mark>) -> Plot {
    let mut plot = plane(held, marks);
    plot.x.name = Some("real part".into());
    plot.titled("imaginary part")
}

/// The corners of the square round a circle.
pub fn bounds(centre: &Rat, radius: &Rat) -> [Point; 2] {
    [
        (centre - radius, -radius),
        (centre + radius, radius.clone()),
    ]
}
