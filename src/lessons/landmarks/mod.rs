//! Where a curve crosses and turns, placed well enough to draw. For framing and marking only:
//! these come from the fast solver, so no method's verdict may rest on them.

mod exact;
mod found;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::algebra::{Interval, Poly, Rat};
use crate::function::Expr;
use crate::notation::{expression, tex};
use crate::roots::{RealRoot, real_roots};
use crate::search::Point;
use crate::subject::Subject;

/// A landmark is printed with at least this many significant digits.
const DIGITS: usize = 6;
/// An exact form with a longer source than this is given as a decimal.
const LONGEST_FORM: usize = 36;

/// One real root of a function.
#[derive(Clone)]
pub struct Landmark {
    /// Far closer to the root than the root is to its neighbours.
    pub x: Rat,
    interval: Interval,
    /// `None` where the function is not analytic.
    order: Option<usize>,
    source: Source,
    /// Enough significant digits to tell it from its neighbours.
    digits: usize,
}

#[derive(Clone)]
enum Source {
    /// A root of this polynomial with rational coefficients.
    Polynomial(RealRoot, Rc<Poly>),
    Found(Point),
}

/// The places of ascending roots, and the digits that tell them apart: `digits` or more.
/// `approximate` gives the roots to so many bits.
fn places_and_digits(
    mut digits: usize,
    approximate: &mut dyn FnMut(usize) -> Vec<Rat>,
) -> (Vec<Rat>, usize) {
    loop {
        let xs = approximate(4 * digits + 24);
        let shared = |pair: &[Rat]| {
            let size = pair[0].abs().max(pair[1].abs());
            (size.log2() - (&pair[1] - &pair[0]).log2()) * std::f64::consts::LOG10_2
        };
        let needed = xs.windows(2).map(shared).fold(0.0, f64::max) + 2.0;
        if needed <= digits as f64 {
            return (xs, digits);
        }
        digits = (needed.ceil() as usize).min(2 * digits);
    }
}

/// `= 2`, `= \frac{\pi}{3}` or `\approx 0.739085`, correctly rounded.
pub fn point_equals(point: &Point, digits: usize) -> String {
    Subject::Functions.require();
    let form = |exact: Expr| {
        exact
            .as_number()
            .map_or_else(|| expression::formula(&exact, ""), tex::number)
    };
    if let Some(form) = point
        .exact()
        .map(form)
        .filter(|form| form.len() <= LONGEST_FORM)
    {
        return format!("= {form}");
    }
    // A tie at one length is none at the next. What fails at both cannot be told from 0.
    let rounded = point.rounded(digits).or_else(|| point.rounded(digits + 1));
    format!(
        "\\approx {}",
        rounded.map_or_else(|| "0".to_owned(), |x| tex::decimal(&x))
    )
}

impl Landmark {
    /// The distinct real roots of `f`, ascending.
    pub fn roots_of(f: &Poly) -> Vec<Landmark> {
        Landmark::roots_to(f, DIGITS)
    }

    /// As [`Landmark::roots_of`], with at least this many digits.
    pub fn roots_to(f: &Poly, digits: usize) -> Vec<Landmark> {
        let (mut roots, f) = (real_roots(f), Rc::new(f.clone()));
        let (xs, digits) = places_and_digits(digits, &mut |bits| {
            roots
                .iter_mut()
                .map(|root| root.approximation(bits))
                .collect()
        });
        let landmark = |(x, root): (Rat, RealRoot)| Landmark {
            x,
            interval: root.interval().clone(),
            order: Some(root.multiplicity()),
            source: Source::Polynomial(root, f.clone()),
            digits,
        };
        xs.into_iter().zip(roots).map(landmark).collect()
    }

    /// The multiplicity; `None` where the function is not analytic, as at the end of a radical.
    pub fn order(&self) -> Option<usize> {
        self.order
    }

    /// A root that has no [order](Landmark::order) counts once.
    pub fn multiplicity(&self) -> usize {
        self.order.unwrap_or(1)
    }

    /// Closer to the root than a pixel of this window, however deep it is.
    pub fn placed_in(&self, window: &Interval) -> Rat {
        let places = 5 - window.width().decimal_exponent();
        let near = match &self.source {
            Source::Polynomial(root, _) => {
                let mut root = root.clone();
                root.refine(&Rat::pow10(-places));
                root.interval().lo.clone()
            }
            Source::Found(point) => {
                let digits = (places + self.x.decimal_exponent() + 1).max(1) as usize;
                point.enclosure(digits * 10 / 3 + 1).lo
            }
        };
        near.round_to(places).value()
    }

    /// Holds this root and no other, the ends included.
    pub fn interval(&self) -> &Interval {
        &self.interval
    }

    pub fn digits(&self) -> usize {
        self.digits
    }

    /// `= 2` or `\approx 2.09455`, correctly rounded.
    pub fn equals(&self) -> String {
        let root = match &self.source {
            Source::Polynomial(root, _) => root,
            Source::Found(point) => return point_equals(point, self.digits),
        };
        let rounded = root.clone().decimal(self.digits);
        if root.cmp_rational(&rounded.value()).is_eq() {
            format!("= {}", tex::number(&rounded.value()))
        } else {
            format!("\\approx {}", tex::decimal(&rounded))
        }
    }

    /// For a table: `2` or `\approx 2.09455`.
    pub fn brief(&self) -> String {
        self.equals().trim_start_matches("= ").to_owned()
    }
}

pub fn places(landmarks: &[Landmark]) -> Vec<Rat> {
    landmarks
        .iter()
        .map(|landmark| landmark.x.clone())
        .collect()
}

/// Whether the root at `index` gets its name in a figure that shows `count`. There is room for a dozen.
pub fn is_named(index: usize, count: usize) -> bool {
    index.is_multiple_of(count.div_ceil(12).max(1))
}

/// A stretch of the x axis that holds `hull`. If `f` has no root, it reaches past the outer turning
/// points as far as shows the curve both clear of the axis and bending away from it.
pub fn extent(f: &Poly, roots: &[Landmark], turns: &[Landmark], hull: Interval) -> Interval {
    match (roots, turns.first().zip(turns.last())) {
        ([], Some((first, last))) => hull
            .including(&(&first.x - doubling(f, &first.x)))
            .including(&(&last.x + doubling(f, &last.x))),
        _ if hull.is_point() => Interval::around(&hull.lo, &hull.lo.abs().max(Rat::one())),
        _ => hull,
    }
}

/// About how far from the turning point `x` a later term of Taylor's series matches f(x) ≠ 0.
fn doubling(f: &Poly, x: &Rat) -> Rat {
    let (terms, _) = f.affine_unreduced(x, &Rat::one());
    let terms = terms.coefficients();
    let sizes = (2..terms.len()).map(|k| Rat::quotient_log2(&terms[0], &terms[k]) / k as f64);
    Rat::power_of_two(sizes.fold(f64::MAX, f64::min), 30)
}
