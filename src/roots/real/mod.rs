//! Real roots, each in an interval that can be narrowed at will.
//!
//! Rational roots are divided out first. What is left vanishes at no rational point, so every
//! search for a sign ends, and no root lies on a rounding tie.

mod bernstein;
mod bracket;
mod cell;
mod estimate;
mod isolate;
mod positive;

use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;

use super::bits_for;
use super::dyadic::{Mantissa, TOP_OF_ZERO, shift};
use crate::algebra::{Decimal, Int, Interval, Poly, Rat, Sorting, ZPoly};
use bracket::Bracket;

/// A real root of a given polynomial.
#[derive(Clone, Debug)]
pub struct RealRoot {
    interval: Interval,
    multiplicity: usize,
    /// Around the absolute value of an irrational root. Clones share it, and so do the roots x and
    /// -x of an even polynomial, so that the work of narrowing is done once.
    bracket: Option<Rc<RefCell<Bracket>>>,
    negative: bool,
}

/// The distinct real roots, ascending, in disjoint closed intervals; none for a constant.
pub fn real_roots(f: &Poly) -> Vec<RealRoot> {
    if f.degree() == 1 {
        return vec![RealRoot::rational(-f.coefficient(0) / f.leading(), 1)];
    }
    let (zeros, parts) = square_free_parts(f);
    let mut roots = Vec::from_iter((zeros > 0).then(|| RealRoot::rational(Rat::zero(), zeros)));
    for (part, multiplicity) in parts {
        roots.extend(roots_of_part(&part, multiplicity));
    }
    loop {
        roots.order_by(|a, b| a.interval.lo.cmp(&b.interval.lo));
        let mut disjoint = true;
        for k in 1..roots.len() {
            if roots[k - 1].interval.hi >= roots[k].interval.lo {
                // Only the wider one: the other would double its digits at each step meanwhile.
                let wider =
                    k - usize::from(roots[k - 1].interval.width() > roots[k].interval.width());
                roots[wider].narrow_by(|bracket| bracket.step(TOP_OF_ZERO));
                disjoint = false;
            }
        }
        if disjoint {
            return roots;
        }
    }
}

/// The multiplicity of 0, and the square-free decomposition of the rest.
pub(super) fn square_free_parts(f: &Poly) -> (usize, Vec<(ZPoly, usize)>) {
    let (zeros, rest) = f.numer().without_zero_roots();
    let k = rest.stride().max(1);
    let parts = rest.deflated(k).square_free_factors().into_iter();
    (zeros, parts.map(|(g, m)| (g.inflated(k), m)).collect())
}

/// The real roots of one of the [`square_free_parts`], in no order. Intervals may overlap.
pub(super) fn roots_of_part(f: &ZPoly, multiplicity: usize) -> Vec<RealRoot> {
    let k = f.stride();
    let even = k.is_multiple_of(2);
    let (rational, rest) = f.deflated(k).split_rational_roots();
    let mut roots = Vec::new();
    let mut irrational = vec![rest];
    for y in rational.iter().filter(|y| y.is_positive() || !even) {
        match positive::rational_root(&y.abs(), k) {
            Some(x) if even => roots.extend([-&x, x].map(|x| RealRoot::rational(x, multiplicity))),
            Some(x) if y.is_negative() => roots.push(RealRoot::rational(-x, multiplicity)),
            Some(x) => roots.push(RealRoot::rational(x, multiplicity)),
            None => irrational.push(ZPoly::with_root(y)),
        }
    }
    let mut add = |g: &ZPoly, sides: &[bool]| {
        for bracket in positive::brackets(g, k) {
            let bracket = Rc::new(RefCell::new(bracket));
            roots.extend(sides.iter().map(|&negative| RealRoot {
                interval: signed(bracket.borrow().interval(), negative),
                multiplicity,
                bracket: Some(bracket.clone()),
                negative,
            }));
        }
    };
    for g in irrational {
        if even {
            add(&g, &[false, true]);
        } else {
            add(&g, &[false]);
            add(&g.stretched(&Int::NEG_ONE, &Int::ONE), &[true]);
        }
    }
    roots
}

fn signed(Interval { lo, hi }: Interval, negative: bool) -> Interval {
    let (lo, hi) = if negative { (-hi, -lo) } else { (lo, hi) };
    Interval { lo, hi }
}

impl RealRoot {
    fn rational(x: Rat, multiplicity: usize) -> RealRoot {
        RealRoot {
            negative: x.is_negative(),
            interval: Interval::point(x),
            multiplicity,
            bracket: None,
        }
    }

    /// Holds this root and no other. It is a point exactly when the root is rational.
    pub fn interval(&self) -> &Interval {
        &self.interval
    }

    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    fn narrow_by(&mut self, narrow: impl FnOnce(&mut Bracket)) {
        if let Some(bracket) = &self.bracket {
            narrow(&mut bracket.borrow_mut());
            self.interval = signed(bracket.borrow().interval(), self.negative);
        }
    }

    /// Narrows the interval to at most `width`, which must be positive.
    pub fn refine(&mut self, width: &Rat) {
        let exponent = width.numer().bits() - width.denom().bits() - 1;
        self.narrow_by(|bracket| bracket.narrow(exponent));
    }

    /// Differs from the root by at most 2^-bits of the root's size. A rational root is exact.
    pub fn approximation(&mut self, bits: usize) -> Rat {
        self.narrow_by(|bracket| bracket.sharpen(bits as i64 + 2));
        let Interval { lo, .. } = &self.interval;
        if self.bracket.is_none() {
            return lo.clone();
        }
        // The interval may be far finer than was asked, and the caller would pay for its digits.
        let excess = (lo.numer().bits() - bits as i64 - 3).max(0);
        Rat::dyadic(shift(lo.numer(), -excess), excess + 1 - lo.denom().bits())
    }

    /// Correctly rounded to `digits` significant digits, halves going away from zero.
    pub fn decimal(&mut self, digits: usize) -> Decimal {
        let Some(bracket) = self.bracket.clone() else {
            return self.interval.lo.significant(digits);
        };
        let mut extra = 0;
        loop {
            self.narrow_by(|bracket| bracket.sharpen(bits_for(digits) + extra));
            if let Some(mut rounded) = bracket.borrow().rounded(digits) {
                if self.negative {
                    rounded.mantissa = -rounded.mantissa;
                }
                return rounded;
            }
            extra = 2 * extra + 16;
        }
    }

    /// How the root compares with `x`, exactly.
    pub fn cmp_rational(&self, x: &Rat) -> Ordering {
        let mut root = self.clone();
        while root.bracket.is_some() && root.interval.contains(x) {
            root.narrow_by(|bracket| {
                if signed(bracket.interval(), self.negative).contains(x) {
                    bracket.step(TOP_OF_ZERO);
                }
            });
        }
        root.interval.lo.cmp(x)
    }
}
