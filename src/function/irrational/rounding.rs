//! Correct rounding of the two parts of a root.
//!
//! No disc is small enough to round a part that is exactly 0 or exactly on a tie. Such a root lies
//! on a known line, and the roots on a line are the real roots of a gcd.

use super::disc::Disc;
use super::{IrrationalPoly, Root};
use crate::algebra::{Decimal, Dense, Interval, Poly, Rat, Sign};
use crate::function::MOST_BITS;
use crate::roots::{ComplexRoot, Printed};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Real,
    Imaginary,
}

impl Part {
    /// The range of this part on a disc, and that of the other.
    fn ranges(self, disc: &Disc) -> (Interval, Interval) {
        let ball = disc.ball();
        match self {
            Part::Real => (ball.re(), ball.im()),
            Part::Imaginary => (ball.im(), ball.re()),
        }
    }
}

impl Root {
    /// With each part correctly rounded to `digits` significant digits. A real root has an
    /// imaginary part of 0. `None` if a part can neither be told from 0 or from a tie, nor proved to
    /// lie there.
    pub fn rounded(&mut self, digits: usize) -> Option<ComplexRoot> {
        let zero = Rat::zero().significant(digits);
        let (re, im) = match &mut self.disc {
            None => (zero.clone(), zero),
            Some(disc) if disc.is_real => (round(disc, Part::Real, digits)?, zero),
            Some(disc) => (
                round(disc, Part::Real, digits)?,
                round(disc, Part::Imaginary, digits)?,
            ),
        };
        let ball = self.ball();
        let parts = [(ball.re(), &re), (ball.im(), &im)];
        let miss = |(range, printed): &(Interval, &Decimal)| {
            (range - &Interval::point(printed.value())).magnitude()
        };
        let miss: Rat = parts.iter().map(miss).sum();
        // Moving the centre onto a line through the root only brings it nearer.
        let [across, up] = parts.map(|(range, printed)| match printed.mantissa.is_zero() {
            true => Rat::zero(),
            false => range.midpoint(),
        });
        Some(ComplexRoot {
            re: across,
            im: up,
            radius: ball.re().width() / 2,
            multiplicity: self.multiplicity,
            printed: Printed {
                radius: miss.ceil_to(1 - miss.decimal_exponent()),
                re,
                im,
            },
        })
    }
}

fn round(disc: &mut Disc, part: Part, digits: usize) -> Option<Decimal> {
    let (mut extra, mut tested) = (8, None);
    while extra <= 4 * MOST_BITS {
        disc.refine(digits * 10 / 3 + extra);
        let range = part.ranges(disc).0;
        let [lo, hi] = [&range.lo, &range.hi].map(|end| end.significant(digits));
        if lo == hi {
            return Some(lo);
        }
        let level = match range.sign() {
            Some(_) => lo.value().midpoint(&hi.value()),
            None => Rat::zero(),
        };
        // The exact test is dear, so it waits until chance is all but ruled out, and runs once.
        if extra >= 32 && range.contains(&level) && tested.as_ref() != Some(&level) {
            if lies_on(disc, part, &level) == Some(true) {
                return Some(level.significant(digits));
            }
            tested = Some(level);
        }
        extra *= 4;
    }
    None
}

/// Whether the root's `part` is exactly `level`, which is within the disc's range. No other root is
/// near, so a change of sign along the line is this one.
fn lies_on(disc: &Disc, part: Part, level: &Rat) -> Option<bool> {
    let f = &disc.equation.f;
    if disc.is_real {
        return Some(f.value(level).sign()? == Sign::Zero);
    }
    let [re, im] = along(f, part, level)?;
    let (common, across) = (re.gcd(&im)?, part.ranges(disc).1);
    let [lo, hi] = [across.lo, across.hi].map(|t| common.value(&t).sign());
    Some(lo?.opposes(hi?))
}

/// The real and imaginary parts of the real `f` on a line, as polynomials in the other part.
fn along(f: &IrrationalPoly, part: Part, level: &Rat) -> Option<[IrrationalPoly; 2]> {
    let mut z = [Poly::constant(level.clone()), Poly::from_ints(&[0, 1])];
    if part == Part::Imaginary {
        z.reverse();
    }
    let [x, y] = z.map(|part| IrrationalPoly::from(&part).terms);
    let (mut re, mut im) = (Dense::default(), Dense::default());
    for c in f.terms.iter().rev() {
        let constant = Dense::constant(c.clone());
        (re, im) = (&x * &re - &y * &im + constant, &y * &re + &x * &im);
    }
    Some([f.with(re).trimmed()?, f.with(im).trimmed()?])
}
