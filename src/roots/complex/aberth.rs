//! Aberth's iteration on a secular equation, after Bini and Robol (2014).
//!
//! For distinct nodes b, f(z) = lc Π(z - b) (1 + Σ w / (z - b)), where each weight w is
//! Weierstrass's correction at its node. Only the weights need long arithmetic. The iteration runs
//! on this form in floats, its result gives the next nodes, and the nearer the nodes are to the
//! roots the better the form is conditioned.
//!
//! The real roots are known, and serve as nodes of weight 0. The other nodes come in conjugate
//! pairs, so only those above the axis are kept.

use super::node::{ACCURACY, Node, Place, step};
use super::plain::Field;
use super::start::guesses;
use super::wide::Wide;
use crate::algebra::{Int, Rat, ZPoly};
use crate::progress;
use crate::roots::RealRoot;
use crate::roots::dyadic::{Mantissa, Point, TOP_OF_ZERO, shift};
use crate::roots::evaluate::Terms;
use crate::roots::log2_above;

/// Passes over the nodes before the weights are renewed, converged or not.
const SWEEPS: usize = 40;

pub struct Aberth<'a> {
    f: &'a Terms,
    coefficients: Vec<Wide>,
    real: Vec<RealRoot>,
    real_places: Vec<Place>,
    /// The real places are within 2^real_error of their roots.
    real_error: i64,
    pub nodes: Vec<Node>,
    /// How many times the weights have been renewed.
    rounds: usize,
}

impl<'a> Aberth<'a> {
    /// `terms` are those of the square-free `f`, and `real` is all of its real roots.
    pub fn new(f: &ZPoly, terms: &'a Terms, mut real: Vec<RealRoot>) -> Aberth<'a> {
        let nodes = guesses(f, terms, &mut real).into_iter();
        let float = |c: &Int| Wide::from_point(&Point::real(c.clone(), 0));
        Aberth {
            f: terms,
            coefficients: f.coefficients().iter().map(float).collect(),
            real,
            real_places: Vec::new(),
            real_error: i64::MAX,
            nodes: nodes.map(Node::new).collect(),
            rounds: 0,
        }
    }

    /// Iterates until each node's weight is below 2^-margin of its clearance.
    pub fn settle(&mut self, margin: i64) {
        loop {
            self.place_real_roots(margin);
            for k in 0..self.nodes.len() {
                self.weigh(k, margin);
            }
            self.rounds += 1;
            let settled = self.nodes.iter().filter(|n| n.is_settled(margin)).count();
            progress::report(settled, self.nodes.len());
            if settled == self.nodes.len() {
                return;
            }
            let mut moving: Vec<usize> = (0..self.nodes.len()).collect();
            moving.retain(|&k| !self.nodes[k].is_settled(margin));
            for _ in 0..SWEEPS {
                moving.retain(|&k| step(&mut self.nodes, k));
            }
            for (k, node) in self.nodes.iter_mut().enumerate() {
                if !node.is_settled(margin) {
                    *node = node.moved(k);
                }
            }
        }
    }

    /// No node is nearer to a real root than to the axis, so that distance sets the accuracy.
    fn place_real_roots(&mut self, margin: i64) {
        let height = |node: &Node| node.place.exact.mantissa.im.bits() + node.place.exact.exponent;
        let error = self.nodes.iter().map(height).min().unwrap_or(0) - ACCURACY.max(margin) - 8;
        if error >= self.real_error {
            return;
        }
        self.real_error = error - 32;
        let unit = self.real_error - 1;
        let place = |root: &mut RealRoot| {
            root.refine(&Rat::dyadic(Int::ONE, unit));
            let x = &root.interval().lo;
            Place::new(Point::real(shift(x.numer(), -unit) / x.denom(), unit))
        };
        self.real_places = self.real.iter_mut().map(place).collect();
    }

    fn weigh(&mut self, k: usize, margin: i64) {
        let here = &self.nodes[k].place;
        let mut product = self.coefficients[self.coefficients.len() - 1];
        let mut nearest = i64::MAX;
        for (j, node) in self.nodes.iter().enumerate() {
            for &mirrored in &[true, false][..if j == k { 1 } else { 2 }] {
                let difference = here.minus(&node.place, mirrored);
                product = product * difference;
                nearest = nearest.min(difference.top());
            }
        }
        for place in &self.real_places {
            product = product * here.minus(place, false);
        }
        // Two nodes that coincide get no weight and no clearance, and `moved` parts them.
        let (clearance, slope) = (nearest - 2, product.top());
        let value = (slope != TOP_OF_ZERO).then(|| self.value(k, slope + clearance - margin - 4));
        let node = &mut self.nodes[k];
        (node.clearance, node.slope, node.value) = (clearance, slope, value);
        let weight = value.map_or(Wide::ZERO, |(value, _)| value * product.recip());
        node.set(weight, Wide::ZERO);
    }

    /// f at a node, with log2 of its error: either most of a float's bits, or within 2^enough.
    fn value(&self, k: usize, enough: i64) -> (Wide, i64) {
        let Node { place, value, .. } = &self.nodes[k];
        let serves = |(value, error): &(Wide, i64)| *error <= enough.max(value.top() - 36);
        let in_floats = || {
            // Rounding is likely to err by this much, and sure to stay within 4n times it. Later
            // rounds take the sure bound, since a node that is judged by noise never settles.
            let log_degree = log2_above(self.f.degree());
            let likely = self.f.largest(&place.exact) - 52 + log_degree;
            let error = likely + if self.rounds < 3 { 0 } else { log_degree + 2 };
            let from_top = self.coefficients.iter().rev();
            let value = (self.rounds == 0 || error <= enough)
                .then(|| from_top.fold(Wide::ZERO, |value, &c| value * place.near + c))?;
            Some((value, error)).filter(serves)
        };
        value.filter(serves).or_else(in_floats).unwrap_or_else(|| {
            let error = enough - ACCURACY;
            (Wide::from_point(&self.f.value(&place.exact, error)), error)
        })
    }
}
