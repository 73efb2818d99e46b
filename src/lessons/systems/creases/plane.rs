//! The plane of exponents, with the creases of both equations.

use super::names::Names;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Shape, frame};
use crate::methods::creases::{Crease, Creases, Orders, leading};
use crate::notation::Tex;

/// A region's name goes to the middle of those points of a grid, this many a side, that lie in it.
const GRID: i64 = 14;
const INKS: [Ink; 2] = [Ink::Blue, Ink::Red];

pub struct Plane<'a> {
    found: &'a Creases,
    names: &'a Names,
    /// In orders. It holds every corner and every solution.
    window: [Interval; 2],
    marks: Vec<Mark>,
}

fn window(found: &Creases) -> [Interval; 2] {
    let creases = found.creases.iter().flatten();
    // A crease that is a whole line has no corner, and is shown where it passes the origin.
    let anchors = creases.flat_map(|crease| {
        crease.corners().chain(
            crease
                .corners()
                .next()
                .is_none()
                .then(|| crease.at(&Rat::zero())),
        )
    });
    let meetings = found.crossings.iter().map(|crossing| crossing.at.clone());
    let solutions = found
        .solutions
        .iter()
        .filter_map(|solution| found.orders(solution));
    let points: Vec<Orders> = anchors.chain(meetings).chain(solutions).collect();
    let hull = |k: usize| {
        points
            .iter()
            .fold(Interval::default(), |hull, point| hull.including(&point[k]))
    };
    let margin = (hull(0).width().max(hull(1).width()) / 4).max(Rat::ratio(3, 2));
    [0, 1].map(|k| frame::rounded(&Interval::new(hull(k).lo - &margin, hull(k).hi + &margin)))
}

/// A whole point in the window and off the creases, where one term of each equation leads.
pub fn first_cursor(found: &Creases) -> Orders {
    let window = window(found);
    let point = |shares: [i64; 2]| {
        [0, 1].map(|k| Rat::from(window[k].at(&Rat::ratio(shares[k], 20)).round()))
    };
    let is_clear = |at: &Orders| {
        !found
            .creases
            .iter()
            .flatten()
            .any(|crease| crease.contains(at))
    };
    let tries = [[15, 5], [5, 15], [15, 15], [5, 5]].map(point);
    tries
        .iter()
        .find(|at| is_clear(at))
        .unwrap_or(&tries[0])
        .clone()
}

impl<'a> Plane<'a> {
    pub fn new(found: &'a Creases, names: &'a Names) -> Plane<'a> {
        Plane {
            found,
            names,
            window: window(found),
            marks: Vec::new(),
        }
    }

    fn placed(&self, [xi, eta]: &Orders) -> (Rat, Rat) {
        (xi * self.found.direction, eta * self.found.direction)
    }

    fn segment(&self, crease: &Crease) -> Mark {
        let reach = self.window[0].magnitude().max(self.window[1].magnitude()) * 1000;
        let [from, to] = crease.ends(&reach).map(|end| self.placed(&end));
        Mark::segment(from, to)
    }

    /// The second equation's creases are dashed, so that both show where they overlap.
    pub fn creases(mut self, which: usize) -> Plane<'a> {
        for crease in &self.found.creases[which] {
            let mark = self.segment(crease).ink(INKS[which]);
            self.marks
                .push(if which == 0 { mark } else { mark.dashed() });
        }
        self
    }

    /// Both sets of creases, over their common stretches.
    pub fn both(mut self) -> Plane<'a> {
        for overlap in &self.found.overlaps {
            self.marks
                .push(self.segment(overlap).ink(Ink::Gold).broad());
        }
        self.creases(0).creases(1)
    }

    /// Names each region by the term that leads there. A region is convex, so it holds the mean of
    /// its points.
    pub fn regions(mut self, which: usize) -> Plane<'a> {
        let f = &self.found.system[which];
        let mut sums = vec![(Rat::zero(), Rat::zero(), 0); f.terms().len()];
        for cell in 0..GRID * GRID {
            let shares = [cell / GRID, cell % GRID].map(|k| Rat::ratio(2 * k + 1, 2 * GRID));
            let at = [0, 1].map(|k| self.window[k].at(&shares[k]));
            if let [only] = leading(f, &at).terms() {
                let place = f
                    .terms()
                    .iter()
                    .position(|term| term == only)
                    .expect("it is one of the terms");
                let (xi, eta, count) = &mut sums[place];
                (*xi, *eta, *count) = (&*xi + &at[0], &*eta + &at[1], *count + 1);
            }
        }
        for (term, (xi, eta, count)) in f.terms().iter().zip(sums).filter(|(_, sum)| sum.2 > 0) {
            let note = Mark::from(Shape::Note(self.placed(&[xi / count, eta / count])));
            self.marks.push(
                note.ink(INKS[which])
                    .label(Tex::math(self.names.term(term))),
            );
        }
        self
    }

    pub fn dot(mut self, at: &Orders, glyph: Glyph, ink: Ink, label: Option<Tex>) -> Plane<'a> {
        let (xi, eta) = self.placed(at);
        let dot = Mark::dot(&xi, &eta, glyph).ink(ink);
        self.marks.push(match label {
            Some(label) => dot.label(label),
            None => dot,
        });
        self
    }

    /// A dot at each isolated common point. Those that `is_stressed` picks are named.
    pub fn crossings(self, is_stressed: impl Fn(&Orders) -> bool) -> Plane<'a> {
        self.found
            .crossings
            .iter()
            .fold(self, |plane, crossing| match is_stressed(&crossing.at) {
                true => {
                    let label = Tex::math(plane.names.point(&crossing.at));
                    plane.dot(&crossing.at, Glyph::Solid, Ink::Plain, Some(label))
                }
                false => plane.dot(&crossing.at, Glyph::Solid, Ink::Muted, None),
            })
    }

    pub fn cursor(mut self, at: &Orders) -> Plane<'a> {
        let (xi, eta) = self.placed(at);
        self.marks.push(Mark::point_handle(&xi, &eta, &["cursor"]));
        self
    }

    pub fn plot(self) -> Plot {
        let axis = |k: usize| {
            let window = self.window[k].scaled(&Rat::int(self.found.direction));
            Axis::new(window).named(Tex::math(&self.names.exponents[k]))
        };
        Plot::new(axis(0), axis(1), self.marks)
    }
}
