//! Where Newton's method leads from each point of the complex plane, in floating point. It makes
//! pictures and proves nothing.
//!
//! The step is taken as z − 1 / Σ m/(z − r) over the roots r, which equals z − f/f′ and does not
//! suffer from the cancellation in f. It commutes with shifting and scaling, so the plane is first
//! brought exactly to where floats can carry it.

use serde::{Deserialize, Serialize};

use super::{Ink, Point, Px};
use crate::algebra::Rat;

/// Keeps the square of a distance finite. A root so far away has no pull.
const FAR: f64 = 1e150;

/// A root of a polynomial, with the ink of its basin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attractor {
    pub at: Point,
    pub multiplicity: usize,
    pub ink: Ink,
}

/// Newton's method for the polynomial with given roots. A root must be listed next to its mirror
/// image, so that a real start stays exactly real.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NewtonMap {
    roots: Vec<Pole>,
    pub degree: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Pole {
    x: f64,
    y: f64,
    multiplicity: f64,
    /// The square of a distance within which every step leads closer.
    capture: f64,
}

/// Coordinates with their origin on the real axis, level with a root.
pub struct Chart {
    origin: Rat,
    unit: Rat,
}

impl Chart {
    /// For the neighbourhood of `centre`, at the scale `unit`.
    pub fn new(roots: &[Attractor], centre: &Point, unit: Rat) -> Chart {
        let gap =
            |root: &&Attractor| (&root.at.0 - &centre.0).abs() + (&root.at.1 - &centre.1).abs();
        let nearest = roots.iter().min_by_key(gap).expect("a basin has a root");
        Chart {
            origin: nearest.at.0.clone(),
            unit,
        }
    }

    pub fn floats(&self, (x, y): &Point) -> Px {
        let float = |length: Rat| (length / &self.unit).to_f64().clamp(-FAR, FAR);
        (float(x - &self.origin), float(y.clone()))
    }

    fn exact(&self, (x, y): Px) -> Point {
        (
            Rat::from_f64(x) * &self.unit + &self.origin,
            Rat::from_f64(y) * &self.unit,
        )
    }
}

/// The path from one start, and the index of the root at which it ends, if any.
pub struct Orbit {
    pub points: Vec<Point>,
    pub end: Option<usize>,
}

impl Orbit {
    /// `unit` is about the width of the figure.
    pub fn new(roots: &[Attractor], start: &Point, unit: Rat) -> Orbit {
        const UNSEEN: f64 = 1e-3;
        let chart = Chart::new(roots, start, unit);
        let map = NewtonMap::new(roots, &chart);
        let mut z = chart.floats(start);
        let end = map.fate(z).map(|(root, _)| root);
        let mut points = vec![start.clone()];
        for _ in 0..map.most_steps() {
            let goal = end.map(|root| &map.roots[root]);
            if goal.is_some_and(|root| (z.0 - root.x).hypot(z.1 - root.y) < UNSEEN) {
                break;
            }
            z = map.step(z).0;
            if !(z.0.abs() < FAR && z.1.abs() < FAR) {
                break;
            }
            points.push(chart.exact(z));
        }
        Orbit { points, end }
    }
}

impl NewtonMap {
    pub fn new(roots: &[Attractor], chart: &Chart) -> NewtonMap {
        let degree: usize = roots.iter().map(|root| root.multiplicity).sum();
        let places: Vec<Px> = roots.iter().map(|root| chart.floats(&root.at)).collect();
        let pole = |(k, &(x, y)): (usize, &Px)| {
            let others = places.iter().enumerate().filter(|(j, _)| *j != k);
            let nearest = others.fold(FAR, |least, (_, z)| least.min((z.0 - x).hypot(z.1 - y)));
            Pole {
                x,
                y,
                multiplicity: roots[k].multiplicity as f64,
                // So near, all other roots together pull less than a third as hard as this one.
                capture: (nearest / (4 * degree) as f64).powi(2),
            }
        };
        NewtonMap {
            roots: places.iter().enumerate().map(pole).collect(),
            degree,
        }
    }

    /// After so many steps a start is given up. From afar, a step gains only the share 1/degree.
    pub fn steps_allowed(degree: usize) -> usize {
        50 + 10 * degree
    }

    fn most_steps(&self) -> usize {
        NewtonMap::steps_allowed(self.degree)
    }

    /// About how many divisions a typical start takes.
    pub fn cost(&self) -> usize {
        self.roots.len() * (10 + self.degree)
    }

    /// The index of the root that captures `start`, and after how many steps.
    pub fn fate(&self, start: Px) -> Option<(usize, usize)> {
        let (mut z, mut steps, most) = (start, 0, self.most_steps());
        while steps < most && z.0.is_finite() {
            let (next, captor) = self.step(z);
            if let Some(root) = captor {
                return Some((root, steps));
            }
            (z, steps) = (next, steps + 1);
        }
        None
    }

    /// The next value, and the root that has captured this one. The page is compiled for size, so
    /// this loop does without iterators, which would not be inlined.
    #[inline(always)]
    fn step(&self, (x, y): Px) -> (Px, Option<usize>) {
        let roots = self.roots.as_slice();
        let (mut pull, mut captor, mut k) = ((0.0, 0.0), None, 0);
        while k < roots.len() {
            let root = &roots[k];
            let (dx, dy) = (x - root.x, y - root.y);
            let square = dx * dx + dy * dy;
            if square <= root.capture {
                captor = Some(k);
            }
            let weight = root.multiplicity / square;
            pull = (pull.0 + dx * weight, pull.1 + dy * weight);
            k += 1;
        }
        // The pull is the conjugate of f′/f, so f/f′ has its direction.
        let scale = 1.0 / (pull.0 * pull.0 + pull.1 * pull.1);
        ((x - pull.0 * scale, y - pull.1 * scale), captor)
    }
}
