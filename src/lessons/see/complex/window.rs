//! The part of the plane that a figure shows.

use super::placed_root::{PlacedRoot, extent};
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Mark, Plot, Point, Scale, frame};

/// Roots closer than the window's size over this look like one.
const RESOLUTION: f64 = 70.0;
/// Roots that differ in size by more than this many powers of two need logarithmic axes.
const LINEAR_RANGE: f64 = 10.0;

#[derive(Clone, PartialEq)]
pub struct Plane {
    pub re: Axis,
    im: Axis,
}

impl Plane {
    /// Logarithmic if several of the points would otherwise vanish into the origin.
    pub fn of(points: &[Point]) -> Plane {
        let sizes = points.iter().map(|z| z.0.abs().max(z.1.abs()));
        let mut sizes: Vec<Rat> = sizes.filter(|size| !size.is_zero()).collect();
        let largest = sizes.iter().map(Rat::log2).fold(f64::MIN, f64::max);
        let lost = sizes.iter().filter(|s| largest - s.log2() > LINEAR_RANGE);
        if lost.count() < (sizes.len() / 4).max(2) {
            return Plane::around(points);
        }
        sizes.extend(sizes.clone().iter().map(|size| -size));
        let axis = frame::signed_log(&sizes);
        Plane {
            re: axis.clone(),
            im: axis,
        }
    }

    pub fn around(points: &[Point]) -> Plane {
        let (re, im) = extent(points);
        let size = match re.width().max(im.width()) {
            size if size.is_zero() => frame::padded(&re, 0).width(),
            size => size,
        };
        let axis = |x: Interval| {
            let reach = (x.width() / 2).max(&size / 4) + &size / 6;
            Axis::new(frame::rounded(&Interval::around(&x.midpoint(), &reach)))
        };
        Plane {
            re: axis(re),
            im: axis(im),
        }
    }

    /// Doubled until it holds the points, so that it stays still while they move about inside.
    pub fn holding(mut self, points: &[Point]) -> Plane {
        let (re, im) = extent(points);
        for (axis, part) in [(&mut self.re, re), (&mut self.im, im)] {
            let (centre, reach) = (axis.window.midpoint(), axis.window.width() / 2);
            let far = (part.hi - &centre).max(&centre - part.lo);
            let doublings = (far.log2() - reach.log2() + 0.05).ceil().max(0.0);
            axis.window = Interval::around(&centre, &(reach * Rat::int(2).pow(doublings as i64)));
        }
        self
    }

    pub fn is_linear(&self) -> bool {
        self.re.scale == Scale::Linear
    }

    pub fn size(&self) -> Rat {
        self.re.window.width().max(self.im.window.width())
    }

    /// From the middle of the window, in units of its size.
    pub fn relative(&self, points: &[Point]) -> Vec<(f64, f64)> {
        let size = self.size();
        let [re, im] = [&self.re, &self.im].map(|axis| axis.window.midpoint());
        let part = |x: &Rat, centre: &Rat| {
            let offset = x.numer() * centre.denom() - centre.numer() * x.denom();
            let scale = x.denom() * centre.denom() * size.numer();
            Rat::quotient_f64(&(offset * size.denom()), &scale)
        };
        let place = |z: &Point| (part(&z.0, &re), part(&z.1, &im));
        points.iter().map(place).collect()
    }

    pub fn plot(&self, marks: Vec<Mark>) -> Plot {
        let (re, im) = (self.re.clone(), self.im.clone());
        let plot = Plot::new(re.named("real part"), im.named("imaginary part"), marks);
        if self.is_linear() {
            plot.equal_units()
        } else {
            plot
        }
    }
}

/// Distinct roots that look like one in a wider picture.
pub struct Crowd {
    /// Their places in the list of roots.
    pub members: Vec<usize>,
    pub points: Vec<Point>,
    /// Some of them look like one even in the close-up.
    pub holds_crowd: bool,
}

impl Crowd {
    /// Each crowd is followed by those within it. One that only mirrors another is left out.
    pub fn all(roots: &[PlacedRoot], plane: &Plane) -> Vec<Crowd> {
        let numbered = roots.iter().enumerate();
        let points = numbered.flat_map(|(k, placed)| placed.points().map(move |z| (k, z)));
        let mut found = Vec::new();
        gather(points.collect(), plane, &mut found);
        let is_mirrored = roots.iter().any(PlacedRoot::is_pair);
        found.retain(|crowd| !is_mirrored || crowd.points.iter().any(|z| !z.1.is_negative()));
        found
    }
}

fn gather(mut rest: Vec<(usize, Point)>, plane: &Plane, found: &mut Vec<Crowd>) {
    while let Some((_, first)) = rest.first().cloned() {
        let size = if plane.is_linear() {
            plane.size()
        } else {
            first.0.abs().max(first.1.abs())
        };
        let reach = size.log2() - RESOLUTION.log2();
        let near = |(_, z): &(usize, Point)| {
            (&z.0 - &first.0).log2().max((&z.1 - &first.1).log2()) <= reach
        };
        let crowd: Vec<_> = rest.extract_if(.., |z| near(z)).collect();
        if crowd.len() > 1 {
            let (mut members, points): (Vec<usize>, Vec<Point>) = crowd.iter().cloned().unzip();
            members.dedup();
            let mut inner = Vec::new();
            gather(crowd, &Plane::around(&points), &mut inner);
            found.push(Crowd {
                members,
                points,
                holds_crowd: !inner.is_empty(),
            });
            found.extend(inner);
        }
    }
}
