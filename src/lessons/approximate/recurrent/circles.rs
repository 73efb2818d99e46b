//! The roots grouped by their distance from the origin, which decides what the series can find.

use crate::algebra::{Interval, Poly, Rat, Sorting};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Point, Shape, frame};
use crate::lessons::landmarks::Landmark;
use crate::methods::osculating::square_root;
use crate::roots::complex_roots;

/// Distances that agree to this many digits share a circle: no series of ours could tell them
/// apart. That does not make them equal, and no caption may say so without a proof.
pub const DIGITS: usize = 20;

pub struct Circle {
    pub radius: Rat,
    /// Less the origin.
    pub roots: Vec<Point>,
    /// How many roots are further out.
    pub before: usize,
}

/// √x to more than [`DIGITS`] digits.
pub fn root_of(x: &Rat) -> Rat {
    square_root(x, DIGITS as i64 + 6 - x.decimal_exponent() / 2).lo
}

/// Largest first.
pub fn group(roots: Vec<Point>) -> Vec<Circle> {
    let size = |(re, im): &Point| root_of(&(re * re + im * im));
    let mut sized: Vec<(Rat, Point)> = roots.into_iter().map(|root| (size(&root), root)).collect();
    sized.order_by(|a, b| b.0.cmp(&a.0));
    let mut before = 0;
    let equal = sized.chunk_by(|a, b| (&a.0 - &b.0) * Rat::pow10(DIGITS as i64 + 2) <= a.0);
    let circles = equal.map(|equal| {
        before += equal.len();
        Circle {
            radius: equal[0].0.clone(),
            roots: equal.iter().map(|root| root.1.clone()).collect(),
            before: before - equal.len(),
        }
    });
    circles.collect()
}

impl Circle {
    /// About `origin`, without a root that lies there. Solving the shifted equation instead would
    /// be slow, since a distant origin crowds its roots.
    pub fn all(f: &Poly, origin: &Rat) -> Vec<Circle> {
        let mut extra = origin.bits() / 3;
        loop {
            let digits = DIGITS + 6 + extra;
            let at_origin = Interval::point(origin.clone());
            let mut real = Landmark::roots_to(f, digits);
            real.retain(|root| *root.interval() != at_origin);
            let real = real.into_iter().map(|root| (root.x - origin, Rat::zero()));
            let imaginary = complex_roots(f, digits)
                .into_iter()
                .map(|root| root.printed);
            let imaginary = imaginary.map(|root| (root.re.value() - origin, root.im.value()));
            let circles = group(real.chain(imaginary).collect());
            // A root beside the origin loses its leading digits in the subtraction.
            let least = origin.abs() * Rat::pow10(-(extra as i64) - 1);
            if circles.last().is_none_or(|nearest| nearest.radius > least) {
                return circles;
            }
            extra = 2 * extra + DIGITS;
        }
    }

    pub fn is_imaginary_pair(&self) -> bool {
        self.roots.len() == 2 && self.roots.iter().all(|root| !root.1.is_zero())
    }

    /// Holds roots that are not merely a conjugate pair.
    pub fn is_crowded(&self) -> bool {
        self.roots.len() > 1 && !self.is_imaginary_pair()
    }

    /// The round move of the origin, out of a few, that best parts the circles.
    pub fn remedy(&self, circles: &[Circle]) -> Rat {
        let unit = Rat::pow10(self.radius.significant(2).value().decimal_exponent());
        let closeness = |step: &Rat| {
            let roots = circles.iter().flat_map(|circle| &circle.roots);
            let moved = group(roots.map(|(re, im)| (re - step, im.clone())).collect());
            if moved
                .iter()
                .any(|circle| circle.is_crowded() || circle.radius.is_zero())
            {
                return Rat::int(2);
            }
            let ratios = moved
                .windows(2)
                .map(|pair| &pair[1].radius / &pair[0].radius);
            ratios.max().unwrap_or_default().round_to(1).value()
        };
        let steps = [-10, 10, -20, 20, -3, 7].map(|tenths| &unit * tenths / 10);
        steps.into_iter().min_by_key(closeness).unwrap_or(-&unit)
    }
}

/// The roots about `origin`, framed on the circle `current` or on all of them.
pub fn plane(circles: &[Circle], origin: &Rat, current: Option<usize>) -> Plot {
    let centre = (origin.clone(), Rat::zero());
    let mut marks = vec![Mark::foot(origin, Glyph::Cross).thin()];
    for (k, circle) in circles.iter().enumerate() {
        let ink = match current {
            Some(current) if current == k => Ink::Red,
            Some(_) => Ink::Muted,
            None => Ink::Blue,
        };
        if current.map_or(k < 4, |current| k == current || k == current + 1) {
            let radius = circle.radius.significant(6).value();
            marks.push(
                Mark::from(Shape::Disc(centre.clone(), radius))
                    .thin()
                    .ink(ink)
                    .tag(k),
            );
        }
        marks.extend(circle.roots.iter().map(|(re, im)| {
            let glyph = if im.is_zero() {
                Glyph::Solid
            } else {
                Glyph::Diamond
            };
            Mark::dot(&(re + origin), im, glyph).ink(ink).tag(k)
        }));
    }
    let radius = &circles[current.unwrap_or(0)].radius * 5 / 4;
    let [across, up] = [origin, &Rat::zero()]
        .map(|middle| Axis::new(frame::rounded(&Interval::around(middle, &radius))));
    Plot::new(across, up, marks)
        .equal_units()
        .titled("The true roots")
}
