//! Rational points of the border, at which the dragged point stops. Only such a point can lie on it
//! exactly, and so have a double root. Floats choose among them, and never place one.

use super::Cases;
use super::pencil::Pencil;
use super::strips::{Curve, rational, rational_roots};
use crate::algebra::{Interval, Rat};
use crate::figure::Point;

/// The share of the window that lies between two stops at least, and between a corner and a stop.
const SPACING: f64 = 0.012;
const CLEARANCE: f64 = 0.03;
/// The double roots that are tried are multiples of 1 over these numbers, so many each way.
const FINENESSES: [i64; 6] = [1, 2, 10, 20, 100, 500];
const MULTIPLES: i64 = 600;
/// The most lines of a grid across the window.
const GRID_LINES: i64 = 120;

/// The stops so far, the simplest first.
struct Stops<'a> {
    window: [&'a Interval; 2],
    /// The low end and the width of each side.
    sides: [(f64, f64); 2],
    /// Where each lies, in shares of the window, with the room that it needs.
    taken: Vec<([f64; 2], f64)>,
    points: Vec<Point>,
}

impl Stops<'_> {
    /// Takes the `point` that lies about at `place`, if that is in the window and has room.
    fn offer(&mut self, place: [f64; 2], room: f64, point: &dyn Fn() -> Option<Point>) {
        let at = [0, 1].map(|n| (place[n] - self.sides[n].0) / self.sides[n].1);
        let is_clear = |(other, room): &([f64; 2], f64)| {
            (at[0] - other[0]).powi(2) + (at[1] - other[1]).powi(2) > room * room
        };
        if at.iter().all(|share| (0.0..=1.0).contains(share))
            && self.taken.iter().all(is_clear)
            && let Some(point) = point()
        {
            self.taken.push((at, room));
            self.points.push(point);
        }
    }

    fn offer_exact(&mut self, (p, q): Point, room: f64) {
        self.offer([p.to_f64(), q.to_f64()], room, &|| {
            Some((p.clone(), q.clone()))
        });
    }

    /// The points that have a short decimal for a double root.
    fn by_double_roots(&mut self, pencil: &Pencil) {
        let exact = pencil.double_root();
        let floats = exact
            .each_ref()
            .map(|f| Vec::from_iter(f.coefficients().iter().map(Rat::to_f64)));
        for (fineness, k) in FINENESSES
            .iter()
            .flat_map(|&n| (-MULTIPLES..=MULTIPLES).map(move |k| (n, k)))
        {
            let t = k as f64 / fineness as f64;
            let [p, q, below] = floats
                .each_ref()
                .map(|f| f.iter().rev().fold(0.0, |sum, c| sum * t + c));
            self.offer([p / below, q / below], SPACING, &|| {
                let [p, q, below] = exact.each_ref().map(|f| f.eval(&Rat::ratio(k, fineness)));
                (!below.is_zero()).then(|| (p / &below, q / &below))
            });
        }
    }

    /// Where the curve crosses the lines of a grid at rational points.
    fn by_grid(&mut self, curve: &Curve) {
        let rows = curve.branches.transposed();
        let verticals: Vec<Rat> = curve.verticals.iter().filter_map(rational).collect();
        for p in grid(self.window[0]) {
            for q in rational_roots(&curve.branches.at(&p)) {
                self.offer_exact((p.clone(), q), SPACING);
            }
        }
        for q in grid(self.window[1]) {
            for p in rational_roots(&rows.at(&q)).iter().chain(&verticals) {
                self.offer_exact((p.clone(), q.clone()), SPACING);
            }
        }
    }
}

/// Evenly spaced short decimals across a side, the roundest first.
fn grid(side: &Interval) -> Vec<Rat> {
    let least = side.width() / GRID_LINES;
    let steps = [1, 2, 5, 10].map(|n| Rat::pow10(least.decimal_exponent()) * n);
    let step = steps
        .iter()
        .find(|step| **step >= least)
        .expect("the last is larger");
    let first = Rat::from((&side.lo / step).ceil());
    let all = (0..=GRID_LINES).map(|k| &first + k);
    let (round, others): (Vec<Rat>, Vec<Rat>) = all.partition(|k| (k / 5).is_integer());
    let lines = round.iter().chain(&others).map(|k| k * step);
    lines.filter(|x| side.contains(x)).collect()
}

impl Cases {
    /// The stops in a `window` of the plane of the letters `pair`.
    pub(super) fn stops(
        &self,
        curve: &Curve,
        pair: [usize; 2],
        window: [&Interval; 2],
    ) -> Vec<Point> {
        let mut stops = Stops {
            window,
            sides: window.map(|side| (side.lo.to_f64(), side.width().to_f64())),
            taken: Vec::new(),
            points: Vec::new(),
        };
        for corner in &curve.corners {
            stops.offer_exact(corner.clone(), CLEARANCE);
        }
        let pencil = self.pencil(pair);
        if let Some(pencil) = &pencil {
            stops.by_double_roots(pencil);
        }
        if pencil.is_none() || !self.is_border_discriminant(pair) {
            stops.by_grid(curve);
        }
        stops.points
    }
}
