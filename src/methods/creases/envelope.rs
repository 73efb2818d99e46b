//! The creases of an equation in the plane of exponents, and where those of two equations meet.
//!
//! If x and y are of the orders ξ and η, the term a^α x^m y^n is of the order α + mξ + nη, a plane.
//! The equation can hold only where two terms lead together: on a crease of the highest planes.

use crate::algebra::{Rat, Sorting, Sparse, Term};

/// A point (ξ, η).
pub type Orders = [Rat; 2];

pub fn order(term: &Term, [xi, eta]: &Orders) -> Rat {
    term.exponent(0) * xi + term.exponent(1) * eta + term.exponent(2)
}

/// The terms of the highest order at this point.
pub fn leading(f: &Sparse<Rat>, at: &Orders) -> Sparse<Rat> {
    let height = f.terms().iter().map(|term| order(term, at)).max();
    let is_highest = |term: &&Term| Some(order(term, at)) == height;
    Sparse::new(f.terms().iter().filter(is_highest).cloned())
}

/// The points `base + s * direction` for s between two ends, of which a missing one is infinite.
#[derive(Clone, Debug, PartialEq)]
pub struct Crease {
    base: Orders,
    direction: Orders,
    pub from: Option<Rat>,
    pub to: Option<Rat>,
}

fn cross(a: &Orders, b: &Orders) -> Rat {
    &a[0] * &b[1] - &a[1] * &b[0]
}

fn difference(a: &Orders, b: &Orders) -> Orders {
    [&a[0] - &b[0], &a[1] - &b[1]]
}

impl Crease {
    pub fn at(&self, s: &Rat) -> Orders {
        [0, 1].map(|k| &self.base[k] + &self.direction[k] * s)
    }

    /// Its finite ends.
    pub fn corners(&self) -> impl Iterator<Item = Orders> {
        self.from.iter().chain(&self.to).map(|s| self.at(s))
    }

    /// Its two ends, with a point at least `reach` from the origin for an infinite one.
    pub fn ends(&self, reach: &Rat) -> [Orders; 2] {
        let known = self
            .from
            .iter()
            .chain(&self.to)
            .chain(&self.base)
            .map(Rat::abs);
        let far = reach + known.sum::<Rat>();
        [
            self.from.clone().unwrap_or(-&far),
            self.to.clone().unwrap_or(far),
        ]
        .map(|s| self.at(&s))
    }

    /// The s of a point of the crease's line.
    fn place_of(&self, point: &Orders) -> Option<Rat> {
        let offset = difference(point, &self.base);
        let k = usize::from(self.direction[0].is_zero());
        cross(&offset, &self.direction)
            .is_zero()
            .then(|| &offset[k] / &self.direction[k])
    }

    pub fn contains(&self, point: &Orders) -> bool {
        self.place_of(point).is_some_and(|s| {
            self.from.as_ref().is_none_or(|from| *from <= s)
                && self.to.as_ref().is_none_or(|to| s <= *to)
        })
    }

    /// Keeps the part where `constant + slope * s` is not negative, if there is one.
    fn limited(mut self, constant: Rat, slope: Rat) -> Option<Crease> {
        if slope.is_zero() {
            return (!constant.is_negative()).then_some(self);
        }
        let edge = -constant / &slope;
        if slope.is_positive() {
            self.from = self.from.max(Some(edge));
        } else {
            self.to = Some(self.to.map_or(edge.clone(), |to| to.min(edge)));
        }
        self.from
            .as_ref()
            .zip(self.to.as_ref())
            .is_none_or(|(from, to)| from <= to)
            .then_some(self)
    }

    fn is_point(&self) -> bool {
        self.from.is_some() && self.from == self.to
    }

    /// The common part, which may be a single point.
    fn meet(&self, other: &Crease) -> Option<Crease> {
        let turn = cross(&self.direction, &other.direction);
        if !turn.is_zero() {
            let s = cross(&difference(&other.base, &self.base), &other.direction) / turn;
            let point = self.at(&s);
            let only = Crease {
                from: Some(s.clone()),
                to: Some(s),
                ..self.clone()
            };
            return (self.contains(&point) && other.contains(&point)).then_some(only);
        }
        // Along the common line, the other's parameter is `start + rate * s`.
        let start = other.place_of(&self.base)?;
        let rate = other.place_of(&self.at(&Rat::one()))? - &start;
        let above = other.from.iter().map(|from| (&start - from, rate.clone()));
        let below = other.to.iter().map(|to| (to - &start, -&rate));
        above
            .chain(below)
            .try_fold(self.clone(), |part, (constant, slope)| {
                part.limited(constant, slope)
            })
    }
}

pub fn creases(f: &Sparse<Rat>) -> Vec<Crease> {
    // Of the terms with the same powers of x and y, only the first can lead.
    let slope = |term: &Term| [term.exponent(0), term.exponent(1)];
    let mut terms: Vec<&Term> = f.terms().iter().collect();
    terms.dedup_by_key(|term| slope(term));
    let between = |first: &Term, second: &Term| {
        let [m, n] = difference(&slope(first), &slope(second));
        let share = (second.exponent(2) - first.exponent(2)) / (&m * &m + &n * &n);
        let line = Crease {
            base: [&m * &share, &n * share],
            direction: [-n, m],
            from: None,
            to: None,
        };
        let ends = [line.base.clone(), line.at(&Rat::one())];
        let crease = terms.iter().try_fold(line, |part, other| {
            let [lead, next] = ends
                .each_ref()
                .map(|at| order(first, at) - order(other, at));
            // Where three terms share a crease, it is listed for the outer two alone.
            let is_outer = slope(other) > slope(first) || slope(other) < slope(second);
            if is_outer && lead.is_zero() && next.is_zero() {
                return None;
            }
            part.limited(lead.clone(), next - lead)
        });
        crease.filter(|crease| !crease.is_point())
    };
    let pairs = (0..terms.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
    pairs
        .filter_map(|(i, j)| between(terms[i], terms[j]))
        .collect()
}

/// The isolated common points, from the highest orders down, and the common stretches.
pub fn meetings([first, second]: &[Vec<Crease>; 2]) -> (Vec<Orders>, Vec<Crease>) {
    let common = first
        .iter()
        .flat_map(|a| second.iter().filter_map(|b| a.meet(b)));
    let (points, overlaps): (Vec<_>, Vec<_>) = common.partition(Crease::is_point);
    let mut points: Vec<Orders> = points
        .iter()
        .filter_map(|point| point.corners().next())
        .collect();
    points.retain(|point| !overlaps.iter().any(|overlap| overlap.contains(point)));
    points.order_by(|a, b| b.cmp(a));
    points.dedup();
    (points, overlaps)
}
