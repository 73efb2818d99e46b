//! The roots that are not real, each in a certified disc.

mod aberth;
mod disc;
mod node;
mod plain;
mod rounding;
mod start;
mod wide;

use serde::{Deserialize, Serialize};

use super::real::{roots_of_part, square_free_parts};
use crate::algebra::{Decimal, Int, Poly, Rat, Sign, Sorting};
use crate::progress;
use disc::{Disc, discs};
use rounding::{Part, Rounder, printed_radius};

/// The closed disc of `radius` about `re + i im` holds this root and no other. It meets neither
/// the real axis nor the disc of another root.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ComplexRoot {
    pub re: Rat,
    pub im: Rat,
    pub radius: Rat,
    pub multiplicity: usize,
    pub printed: Printed,
}

/// The parts of a root, each correctly rounded; a plain 0 only for exactly 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Printed {
    pub re: Decimal,
    pub im: Decimal,
    /// The root is within this distance of the printed point.
    pub radius: Decimal,
}

/// Every distinct root that is not real, printed to `digits` significant digits in each part.
/// They ascend by real part and then by height; each root above the axis is followed by its
/// conjugate.
pub fn complex_roots(f: &Poly, digits: usize) -> Vec<ComplexRoot> {
    let mut found = Vec::new();
    for (part, multiplicity) in square_free_parts(f).1 {
        let real = roots_of_part(&part, multiplicity);
        let pairs = (part.degree() - real.len()) / 2;
        if pairs == 0 {
            continue;
        }
        let mut rounder = Rounder::new(&part, digits);
        for (done, mut disc) in discs(&part, real).into_iter().enumerate() {
            progress::report(done, pairs);
            let parts = [Part::Imaginary, Part::Real].map(|part| rounder.round(&mut disc, part));
            found.push((disc, multiplicity, parts));
        }
    }
    // The discs of one square-free part are far apart already.
    for k in 0..found.len() {
        let (earlier, later) = found.split_at_mut(k);
        let (disc, multiplicity, _) = &mut later[0];
        for (other, ..) in earlier.iter_mut().filter(|other| other.1 != *multiplicity) {
            part_discs(disc, other);
        }
    }
    let upper = found
        .into_iter()
        .map(|(disc, m, [im, re])| ComplexRoot::new(&disc, m, re, im));
    let mut upper: Vec<ComplexRoot> = upper.collect();
    upper.order_by(|a, b| (a.column(), &a.im).cmp(&(b.column(), &b.im)));
    upper
        .into_iter()
        .flat_map(ComplexRoot::with_conjugate)
        .collect()
}

/// Shrinks two discs until they are many radii apart.
fn part_discs(a: &mut Disc, b: &mut Disc) {
    let mut stride = 16;
    while a.centre.minus(&b.centre).top() < a.radius.max(b.radius) + 6 {
        let goal = a.radius.max(b.radius) - stride;
        a.shrink(goal);
        b.shrink(goal);
        stride *= 2;
    }
}

impl ComplexRoot {
    fn new(disc: &Disc, multiplicity: usize, re: Decimal, im: Decimal) -> ComplexRoot {
        let radius = printed_radius(disc, &re, &im);
        let on_axis = re.mantissa.is_zero();
        ComplexRoot {
            // Moving the centre onto a line through the root only brings it nearer.
            re: if on_axis {
                Rat::zero()
            } else {
                Part::Real.of(disc).to_rat()
            },
            im: Part::Imaginary.of(disc).to_rat(),
            radius: Rat::dyadic(Int::ONE, disc.radius),
            multiplicity,
            printed: Printed { re, im, radius },
        }
    }

    /// Orders the printed real parts, which all have the same number of digits.
    fn column(&self) -> (Sign, i64, &Int) {
        let Decimal { mantissa, places } = &self.printed.re;
        let sign = Sign::of(mantissa);
        (
            sign,
            if sign == Sign::Plus { -places } else { *places },
            mantissa,
        )
    }

    fn with_conjugate(self) -> [ComplexRoot; 2] {
        let mut conjugate = self.clone();
        conjugate.im = -&self.im;
        conjugate.printed.im.mantissa = -&self.printed.im.mantissa;
        [self, conjugate]
    }
}
