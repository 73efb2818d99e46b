//! The true curve of an algebraic equation in two letters, traced from certified roots.
//!
//! The tracing belongs to Heger's method, which the page loads only when it is needed.

use std::rc::Rc;

use super::series::window;
use super::shared::{Subject, Terms};
use crate::algebra::{Bivariate, Interval, Rat};
use crate::figure::{Axis, Glyph, Mark, Plot, Shape, Window, frame};
use crate::methods::heger::PointKind;
use crate::notation::Tex;

/// The unknown of the equation runs upward, and its letter across.
pub struct Locus(Rc<Subject>);

/// A rectangle of the plane.
#[derive(Clone, PartialEq)]
pub struct Region {
    pub x: Interval,
    pub y: Interval,
}

impl Region {
    /// What the user has moved to, or else this.
    pub fn or_moved(&self, moved: Option<&Window>) -> Region {
        Region {
            x: moved.map_or(&self.x, |moved| &moved.x).clone(),
            y: moved
                .and_then(|moved| moved.y.as_ref())
                .unwrap_or(&self.y)
                .clone(),
        }
    }

    /// Widened, if it must be, to hold the point with a margin.
    pub fn holding(&self, x: &Rat, y: &Rat) -> Region {
        let widened = |window: &Interval, value: &Rat| {
            let margin = window.clone().including(value).width() / 10;
            frame::rounded(&window.union(&Interval::around(value, &margin)))
        };
        Region {
            x: widened(&self.x, x),
            y: widened(&self.y, y),
        }
    }

    /// A circle looks round in it, unless that would squeeze the region into a strip.
    pub fn plot(&self, [x, y]: [&str; 2], marks: Vec<Mark>) -> Plot {
        let axis = |window: &Interval, name| Axis::new(window.clone()).named(Tex::math(name));
        let (width, height) = (self.x.width(), self.y.width());
        Plot {
            equal_units: &width * 4 > height && &height * 6 > width,
            ..Plot::new(axis(&self.x, x), axis(&self.y, y), marks)
        }
    }
}

impl Locus {
    /// `None` beyond the limits of the tracing, and for a radical of the unknown, which it would
    /// take with either sign.
    pub fn of(terms: &Bivariate) -> Option<Locus> {
        crate::subject::Subject::Series.require();
        let subject = Subject::of(&Terms::Rational(terms.clone())).ok()?;
        (subject.equation.unknown_root == 1).then_some(Locus(subject))
    }

    /// Shows the places where the curve turns back, crosses itself or runs off, and the body of the
    /// curve between them.
    pub fn region(&self) -> Region {
        crate::subject::Subject::Series.require();
        let hull = self.turning_places();
        let x = match hull {
            Some(hull) if !hull.is_point() => {
                frame::padded(&hull, if self.is_within(&hull) { 16 } else { 60 })
            }
            hull => {
                let centre = hull.map_or_else(Rat::zero, |hull| hull.lo);
                frame::rounded(&Interval::around(&centre, &(centre.abs() + self.scale())))
            }
        };
        Region {
            y: window::any_heights(&self.0, &x),
            x,
        }
    }

    /// From the first to the last place where the curve turns back, crosses itself or runs off.
    fn turning_places(&self) -> Option<Interval> {
        let singular = self.0.singular().into_iter().flat_map(|all| &all.real);
        let places = singular.map(|singular| singular.value.approximation(64));
        let verticals = self.0.equation.verticals();
        Interval::hull(places.chain(verticals.iter().map(|x| x.approximation(64))))
    }

    /// Whether the curve has a size of its own, as a circle has and a line has not.
    pub fn has_body(&self) -> bool {
        self.turning_places().is_some_and(|hull| !hull.is_point())
    }

    /// Whether the curve has no point just outside this stretch, and so none further out.
    fn is_within(&self, x: &Interval) -> bool {
        let (equation, Interval { lo, hi }) = (&self.0.equation, frame::padded(x, 10));
        [lo, hi].iter().all(|x| {
            equation
                .unordered_roots_at(&equation.place_of(x))
                .is_empty()
        })
    }

    /// A length that suits the curve where no singular place gives one: a few times the distance
    /// at which its outermost terms in the letter alone balance.
    fn scale(&self) -> Rat {
        let terms = self.0.equation.original.terms().iter();
        let free: Vec<_> = terms.filter(|term| term.r().is_zero()).collect();
        let size = match free[..] {
            [first, .., last] => {
                (&last.coefficient / &first.coefficient).log2()
                    / (first.alpha() - last.alpha()).to_f64()
            }
            _ => 0.0,
        };
        Rat::power_of_two(size, 10) * 3
    }

    /// The arcs, the vertical lines and the isolated points. They reach well beyond `region`, since
    /// equal units may widen it.
    pub fn marks(&self, region: &Region) -> Vec<Mark> {
        crate::subject::Subject::Series.require();
        let Locus(subject) = self;
        let (Interval { lo, hi }, margin) = (&region.x, region.y.width().max(region.x.width()) * 2);
        let margin = margin.min(region.x.width() * 8);
        let cuts = [lo - &margin, lo.clone(), hi.clone(), hi + margin];
        let stretches = cuts
            .windows(2)
            .map(|ends| Interval::new(ends[0].clone(), ends[1].clone()));
        let arcs = stretches.flat_map(|x| subject.equation.arcs(subject.singular(), &x, &region.y));
        let bits = 64 + (region.x.magnitude() / region.x.width()).log2().max(0.0) as usize;
        let verticals = subject.equation.verticals().into_iter();
        let verticals = verticals.map(|x| Mark::from(Shape::Vertical(x.approximation(bits))));
        let isolated = subject
            .points()
            .iter()
            .filter(|point| point.kind == PointKind::Isolated);
        let isolated = isolated.map(|point| {
            Mark::dot(
                &point.letter.approximation(bits),
                &point.height,
                Glyph::Solid,
            )
        });
        arcs.map(Mark::path)
            .chain(verticals)
            .chain(isolated)
            .collect()
    }
}
