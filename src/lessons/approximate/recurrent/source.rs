//! The equation that the series is taken from: each root once, measured from the origin, and
//! without a root that lies there.

use super::circles::{Circle, group};
use super::{HIGHEST_ORDER, LONGEST_TERM};
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::function::Function;
use crate::function::irrational::{Constant, IrrationalPoly};
use crate::lessons::Refusal;
use crate::methods::enclose::bits_for;
use crate::methods::recurrent::{Derived, HIGHEST_ENCLOSED, Series, enclosed_series};
use crate::subject::Subject;

/// Irrational coefficients and their roots are written down to this many digits.
const DIGITS: usize = 40;

pub struct Source {
    /// Monic. Irrational coefficients are rounded here, for printing only.
    pub scale: Poly,
    pub origin_is_root: bool,
    kind: Coefficients,
}

enum Coefficients {
    /// The equation as it was typed.
    Rational(Poly),
    /// The shifted equation with each root once, and the coefficients of what is left of it
    /// without a root at the origin.
    Irrational(IrrationalPoly, Vec<Constant>),
}

fn undecided() -> Refusal {
    Refusal::new(
        "The series needs each root once, and it could not be decided which roots of this equation coincide.",
    )
}

/// Of the powers below the highest, from the top down, over the leading one.
fn monic(coefficients: &[Constant], digits: usize) -> Vec<Interval> {
    let enclose = |c: &Constant| match c.sign() {
        Some(Sign::Zero) => Interval::ints(0, 0),
        _ => c.enclosure(bits_for(digits as i64)),
    };
    let (leading, lower) = coefficients.split_last().expect("the equation is not zero");
    let leading = enclose(leading);
    lower.iter().rev().map(|c| enclose(c) / &leading).collect()
}

impl Source {
    pub fn new(f: &Function, shift: &Rat) -> Result<Source, Refusal> {
        let Some(f) = f.as_polynomial() else {
            return Source::irrational(f, shift);
        };
        let shifted = f.square_free().shifted(shift);
        Ok(Source {
            scale: Poly::from(shifted.numer().without_zero_roots().1).monic(),
            origin_is_root: f.sign_at(shift).is_zero(),
            kind: Coefficients::Rational(f.clone()),
        })
    }

    fn irrational(f: &Function, shift: &Rat) -> Result<Source, Refusal> {
        Subject::Functions.require();
        let f = f.as_irrational().expect("this view takes polynomials only");
        let common = f.gcd(&f.derivative()).ok_or_else(undecided)?;
        let shifted = f.cofactor(&common).affine(shift, &Rat::one());
        let mut coefficients = shifted.coefficients();
        let origin_is_root = coefficients[0].sign().ok_or_else(undecided)?.is_zero();
        coefficients.drain(..usize::from(origin_is_root));
        let rounded = monic(&coefficients, DIGITS).into_iter().rev();
        let rounded = rounded.map(|c| {
            c.exact()
                .cloned()
                .unwrap_or_else(|| c.midpoint().significant(DIGITS).value())
        });
        Ok(Source {
            scale: Poly::new(&rounded.chain([Rat::one()]).collect::<Vec<_>>()),
            origin_is_root,
            kind: Coefficients::Irrational(shifted, coefficients),
        })
    }

    pub fn is_exact(&self) -> bool {
        matches!(self.kind, Coefficients::Rational(_))
    }

    /// How many roots the series can afford to go after; the last may bring its conjugate along.
    pub fn orders(&self, length: usize) -> usize {
        match self.kind {
            Coefficients::Rational(_) => {
                HIGHEST_ORDER.min(LONGEST_TERM / (Series::growth(&self.scale) * length))
            }
            Coefficients::Irrational(..) => HIGHEST_ENCLOSED - 1,
        }
    }

    /// The true roots, from the solver.
    pub fn circles(&self, shift: &Rat) -> Result<Vec<Circle>, Refusal> {
        let shifted = match &self.kind {
            Coefficients::Rational(f) => return Ok(Circle::all(f, shift)),
            Coefficients::Irrational(shifted, _) => shifted,
        };
        let (zero, has_zero) = (-shift, shifted.value(&-shift).sign() == Some(Sign::Zero));
        let points = shifted
            .roots()
            .ok_or_else(undecided)?
            .into_iter()
            .map(|mut root| {
                root.refine(bits_for(DIGITS as i64) + shift.bits());
                let (re, im) = (root.ball().re(), root.ball().im());
                match root.is_real() {
                    true if has_zero && re.contains(&zero) => (zero.clone(), Rat::zero()),
                    true => (re.midpoint(), Rat::zero()),
                    false => (re.midpoint(), im.midpoint()),
                }
            });
        Ok(group(
            points
                .filter(|(re, im)| !(re.is_zero() && im.is_zero()))
                .collect(),
        ))
    }

    pub fn series(&self, highest: usize, length: usize) -> Vec<Derived> {
        match &self.kind {
            Coefficients::Rational(_) => (1..=highest)
                .map(|order| Series::of(&self.scale, length + 2 * order - 1).derived(order))
                .collect(),
            Coefficients::Irrational(_, coefficients) => {
                enclosed_series(&|digits| monic(coefficients, digits), highest, length)
            }
        }
    }
}
