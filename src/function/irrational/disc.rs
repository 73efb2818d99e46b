//! Certified discs about the roots of a real polynomial with exact coefficients.
//!
//! The fast solver finds the roots of a rounded polynomial, which prove nothing. But the disc about
//! z of radius n |f(z) / f′(z)| holds a root of the true f, so n such discs that miss one another
//! hold one each. A disc about a real point then holds a real root.

use std::cell::RefCell;
use std::rc::Rc;

use super::IrrationalPoly;
use crate::algebra::{Ball, Poly, Rat};
use crate::progress;
use crate::roots::{complex_roots, real_roots};

/// A polynomial, with its coefficients and those of its derivative at the finest precision so far.
pub struct Evaluator {
    pub f: IrrationalPoly,
    balls: RefCell<(usize, [Vec<Ball>; 2])>,
}

impl Evaluator {
    pub fn new(f: &IrrationalPoly) -> Evaluator {
        Evaluator {
            f: f.clone(),
            balls: RefCell::default(),
        }
    }

    /// Encloses f and f′ on `z`.
    pub fn values(&self, z: &Ball, bits: usize) -> [Ball; 2] {
        let mut balls = self.balls.borrow_mut();
        if balls.0 < bits {
            let bits = bits + bits / 4;
            let own: Vec<Ball> = (self.f.terms.iter())
                .map(|c| self.f.basis.ball(c, bits))
                .collect();
            let terms = own.iter().enumerate().skip(1);
            let derived = terms
                .map(|(k, c)| c.mul(&Ball::int(k.into()), bits))
                .collect();
            *balls = (bits, [own, derived]);
        }
        [0, 1].map(|order| Ball::horner(&balls.1[order], z, bits))
    }

    /// The least e with degree ≤ 2^e.
    fn log_degree(&self) -> i64 {
        self.f.degree().next_power_of_two().ilog2().into()
    }

    /// An e such that some root is less than 2^e from the point `z`.
    fn radius(&self, z: &Ball, bits: usize) -> Option<i64> {
        let [value, slope] = self.values(z, bits);
        Some(self.log_degree() + value.log2_above() - slope.log2_below()? + 1)
    }
}

/// One root, which is not 0.
#[derive(Clone)]
pub struct Disc {
    pub equation: Rc<Evaluator>,
    pub is_real: bool,
    centre: Ball,
    /// The root is less than 2^radius from the centre.
    radius: i64,
    /// The square about this ball holds no other root of the polynomial. It is so much wider than
    /// the disc that Newton's iteration converges.
    home: Ball,
    /// About how many bits cancel in evaluating the polynomial here.
    loss: usize,
}

/// A disc for every root of the real `f`, if this precision shows them all to be simple. Each root
/// above the axis is followed by its conjugate. 0 must not be a root.
pub fn isolate(f: &IrrationalPoly, bits: usize) -> Option<Vec<Disc>> {
    let rounded = f
        .terms
        .iter()
        .map(|c| f.basis.ball(c, bits).re().midpoint());
    let rounded = Poly::new(&rounded.collect::<Vec<_>>());
    (rounded.degree() == f.degree()).then_some(())?;
    let real = real_roots(&rounded).into_iter();
    let mut guesses: Vec<(Rat, Rat)> = real
        .map(|mut x| (x.approximation(bits), Rat::zero()))
        .collect();
    if guesses.len() < f.degree() {
        let others = complex_roots(&rounded, bits / 4).into_iter();
        guesses.extend(others.map(|z| (z.re, z.im)));
    }
    (guesses.len() == f.degree()).then_some(())?;
    let equation = Rc::new(Evaluator::new(f));
    let mut discs: Vec<Disc> = Vec::new();
    for (re, im) in guesses {
        progress::report(discs.len(), f.degree());
        let centre = Ball::new(&re, &im, &Rat::zero(), bits).centre();
        let radius = equation.radius(&centre, bits)?;
        let home = centre.widened(radius + equation.log_degree() + 8);
        let is_alone = !home.may_vanish() && discs.iter().all(|other| !other.home.meets(&home));
        is_alone.then_some(())?;
        discs.push(Disc {
            loss: (bits as i64 - centre.log2_above() + radius).max(0) as usize + 16,
            equation: equation.clone(),
            is_real: im.is_zero(),
            centre,
            radius,
            home,
        });
    }
    Some(discs)
}

impl Disc {
    /// Holds the root. Its square holds no other root of the same polynomial.
    pub fn ball(&self) -> Ball {
        self.centre.widened(self.radius)
    }

    /// Holds every later [`Disc::ball`], wherever refining moves the centre.
    pub fn reach(&self) -> Ball {
        self.centre.widened(self.radius + 2)
    }

    pub fn conjugate(&self) -> Disc {
        Disc {
            centre: self.centre.conjugate(),
            home: self.home.conjugate(),
            ..self.clone()
        }
    }

    /// The radius is about 2^-accuracy of the root's size.
    pub fn accuracy(&self) -> usize {
        (self.centre.log2_above() - 2 - self.radius).max(0) as usize
    }

    /// Precision enough to evaluate on this disc.
    pub fn bits(&self) -> usize {
        self.accuracy() + self.loss
    }

    /// Newton's iteration, to this accuracy or better.
    pub fn refine(&mut self, accuracy: usize) {
        while self.accuracy() < accuracy {
            progress::report(self.accuracy(), accuracy);
            let bits = (2 * self.accuracy()).min(accuracy) + self.loss + 16;
            // A step can only fail for want of precision.
            if self.step(bits).is_none() {
                self.loss *= 2;
            }
        }
    }

    fn step(&mut self, bits: usize) -> Option<()> {
        let [value, slope] = self.equation.values(&self.centre, bits);
        let centre = self.centre.sub(&value.over(&slope, bits)?, bits).centre();
        let radius = self.equation.radius(&centre, bits)?;
        (radius < self.radius && self.home.holds(&centre.widened(radius + 1))).then_some(())?;
        (self.centre, self.radius) = (centre, radius);
        Some(())
    }
}
