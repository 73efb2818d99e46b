//! The lie of the land for a free start: what to show, and where Fourier's conditions hold.

use crate::algebra::{Interval, Poly, Rat, Sorting};
use crate::figure::frame;
use crate::function::Function;
use crate::lessons::approximate::shared::Chosen;
use crate::lessons::landmarks::{Landmark, places};
use crate::methods::enclose::kept_sign;
use crate::methods::tangents::{End, Shape};
use crate::subject::Subject;

/// Roots and turning points that fit in one picture.
const MOST_FEATURES: usize = 9;
/// A safe strip that rests on bounds is proved in steps of the window's width over this.
const STRIDES: i64 = 60;

pub struct Survey {
    /// Holds the roots and turning points that are worth showing.
    pub hull: Interval,
    /// Known for a polynomial with rational coefficients only.
    pub turns: Vec<Rat>,
    /// The zeros of f′ and f″ that are not roots, likewise.
    hazards: Vec<Rat>,
    roots: Vec<Rat>,
}

impl Survey {
    pub fn new(f: &Function, chosen: Option<&Chosen>) -> Survey {
        let roots = chosen.map_or(&[][..], |chosen| &chosen.roots);
        let Some(f) = f.as_polynomial() else {
            return Survey {
                hull: chosen.map_or(Interval::ints(-2, 2), |chosen| chosen.neighbourhood([])),
                turns: Vec::new(),
                hazards: Vec::new(),
                roots: places(roots),
            };
        };
        let slope = f.derivative();
        let [turns, bends] = [&slope, &slope.derivative()].map(|g| {
            let digits = roots.first().map_or(6, Landmark::digits);
            let mut zeros = if g.degree() == 0 {
                Vec::new()
            } else {
                Landmark::roots_to(g, digits)
            };
            zeros.retain(|zero| !zero.is_among(roots));
            places(&zeros)
        });
        let roots = places(roots);
        Survey {
            hull: in_view(
                [&roots[..], &turns].concat(),
                chosen.map(|chosen| &chosen.root().x),
            ),
            hazards: [turns.clone(), bends].concat(),
            turns,
            roots,
        }
    }

    /// From each root outward, as far as f′ and f″ keep their signs and f agrees with f″.
    pub fn safe_starts(&self, f: &Function, window: &Interval) -> Vec<Interval> {
        if let Some(f) = f.as_polynomial() {
            return self.up_to_hazards(f, window);
        }
        let seen = self.roots.iter().filter(|root| window.contains(root));
        seen.take(2 * MOST_FEATURES)
            .filter_map(|root| by_bounds(f, root, window))
            .collect()
    }

    fn up_to_hazards(&self, f: &Poly, window: &Interval) -> Vec<Interval> {
        let (bend, far) = (f.derivative().derivative(), frame::padded(window, 1_000));
        let mut strips = Vec::new();
        for root in self.roots.iter().filter(|root| far.contains(root)) {
            let left = self.hazards.iter().filter(|x| *x < root).max();
            let right = self.hazards.iter().filter(|x| *x > root).min();
            for end in [left.unwrap_or(&far.lo), right.unwrap_or(&far.hi)] {
                let inside = root.midpoint(end);
                if !f.sign_at(&inside).opposes(bend.sign_at(&inside)) {
                    strips.push(Interval::new(root.clone(), end.clone()));
                }
            }
        }
        strips
    }
}

/// As far from the root as bounds prove it safe, stride by stride.
fn by_bounds(f: &Function, root: &Rat, window: &Interval) -> Option<Interval> {
    Subject::Functions.require();
    let (family, mut stride) = (
        f.derivatives(2),
        (window.width() / STRIDES).significant(2).value(),
    );
    let shape_on = |x: &Interval| {
        Some(Shape {
            slope: kept_sign(&family[1], x)?,
            bend: kept_sign(&family[2], x)?,
        })
    };
    let shape = shape_on(&Interval::around(root, &(&stride / 100)))?;
    if shape.outer() == End::Lower {
        stride = -stride;
    }
    let mut end = root.clone();
    while window.contains(&end) && shape_on(&Interval::new(end.clone(), &end + &stride)).is_some() {
        end += &stride;
    }
    (end != *root).then(|| Interval::new(root.clone(), end))
}

/// The roots and turning points to show: all of them, or those round the chosen root where there
/// are many or they crowd.
fn in_view(mut features: Vec<Rat>, root: Option<&Rat>) -> Interval {
    if let Some(root) = root {
        features.order_by_key(|x| (x - root).abs());
        features.truncate(if features.len() > MOST_FEATURES {
            4
        } else {
            MOST_FEATURES
        });
        if let Some(sight) = features.get(1).map(|next| (next - root).abs() * 30) {
            features.retain(|x| (x - root).abs() <= sight);
        }
    }
    let hull = Interval::hull(features).unwrap_or(Interval::ints(0, 0));
    if hull.is_point() {
        return Interval::around(&hull.lo, &hull.lo.abs().max(Rat::one()));
    }
    hull
}
