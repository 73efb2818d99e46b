//! The straight lines drawn from the ends of an arc, and the bound on their error.

use serde::Serialize;

use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::function::Function;
use crate::methods::enclose::{bounds, value};
use crate::methods::isolated::{Undecided, decided_sign};

/// The precisions at which the feet are tried, until they stand clear of their own uncertainty.
const FEET_BITS: [usize; 4] = [96, 256, 768, 2_304];
/// A smaller k is as true, and one pass on a nearly straight curve should not ask for more places.
const MOST_K: i64 = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum End {
    Lower,
    Upper,
}

/// Which of the four cases of article XIII holds on an arc without turning point or inflection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Shape {
    /// The sign of f″.
    pub bend: Sign,
    /// The sign of f′.
    pub slope: Sign,
}

impl Shape {
    pub fn at(f: &Function, x: &Rat) -> Result<Shape, Undecided> {
        let derivative = f.derivative();
        Ok(Shape {
            bend: decided_sign(&derivative.derivative(), x)?,
            slope: decided_sign(&derivative, x)?,
        })
    }

    /// The end at which f and f″ have the same sign.
    pub fn outer(self) -> End {
        if self.bend == self.slope {
            End::Upper
        } else {
            End::Lower
        }
    }

    /// The inner limit and the outer one.
    pub fn limits(self, interval: &Interval) -> (Rat, Rat) {
        let Interval { lo, hi } = interval.clone();
        match self.outer() {
            End::Upper => (lo, hi),
            End::Lower => (hi, lo),
        }
    }
}

/// Where the five lines of article XVII meet the axis. For a polynomial each enclosure is a point.
#[derive(Clone, Debug)]
pub struct Feet {
    pub shape: Shape,
    /// The inner limit α.
    pub inner: Rat,
    /// The outer limit β.
    pub outer: Rat,
    /// The values of f at α and at β.
    pub heights: [Interval; 2],
    /// The value of f′ at β.
    pub steepest: Interval,
    /// β′, of the tangent at β: between the root and β.
    pub tangent: Interval,
    /// α′, of that tangent's parallel through the other end: between α and the root.
    pub parallel: Interval,
    /// Between α′ and the root.
    pub secant: Interval,
    /// Of the tangent at α; may lie outside the interval.
    pub inner_tangent: Interval,
    /// Of that tangent's parallel through the other end; may lie outside the interval.
    pub inner_parallel: Interval,
}

impl Feet {
    /// `f` changes sign on `interval`, where neither f′ nor f″ vanishes.
    pub fn on(f: &Function, interval: &Interval) -> Result<Feet, Undecided> {
        let mut feet = Feet::with_bits(f, interval, FEET_BITS[0])?;
        for &bits in &FEET_BITS[1..] {
            if feet.tangent.width() * Rat::pow10(12) <= feet.caught().width() {
                break;
            }
            feet = Feet::with_bits(f, interval, bits)?;
        }
        Ok(feet)
    }

    fn with_bits(f: &Function, interval: &Interval, bits: usize) -> Result<Feet, Undecided> {
        let shape = Shape::at(f, &interval.lo)?;
        let (inner, outer) = shape.limits(interval);
        let derivative = f.derivative();
        let (at_inner, at_outer) = (value(f, &inner, bits)?, value(f, &outer, bits)?);
        let gentle = value(&derivative, &inner, bits)?;
        let steep = value(&derivative, &outer, bits)?;
        let chord = (&at_outer - &at_inner).scaled(&(&outer - &inner).recip());
        let [alpha, beta] = [&inner, &outer].map(Interval::from);
        Ok(Feet {
            tangent: &beta - &at_outer / &steep,
            parallel: &alpha - &at_inner / &steep,
            secant: &beta - &at_outer / chord,
            inner_tangent: &alpha - &at_inner / &gentle,
            inner_parallel: &beta - &at_outer / &gentle,
            heights: [at_inner, at_outer],
            steepest: steep,
            shape,
            inner,
            outer,
        })
    }

    /// From α′ to β′, which holds the root.
    pub fn caught(&self) -> Interval {
        self.parallel.union(&self.tangent)
    }
}

/// `arc` and the limits after each of `count` steps. Exact limits would grow in length by the
/// degree at each step, so they are rounded outward, by at most a tenth of their distance.
pub fn rounds(f: &Function, arc: &Interval, count: usize) -> Result<Vec<Interval>, Undecided> {
    let mut limits = vec![arc.clone()];
    for k in 0..count {
        let from = &limits[k];
        let caught = Feet::on(f, from)?.caught();
        let places = 1 - caught.width().decimal_exponent();
        limits.push(Interval::new(
            caught.lo.floor_to(places).value().max(from.lo.clone()),
            caught.hi.ceil_to(places).value().min(from.hi.clone()),
        ));
    }
    Ok(limits)
}

/// A step turns a width w into at most M w² (articles IX, XXV).
#[derive(Clone, Debug, Serialize)]
pub struct ErrorLaw {
    /// The greatest |f″|, or a bound above it where that is not known exactly.
    pub greatest_bend: Rat,
    /// The least |f′|, or a bound below it.
    pub least_slope: Rat,
    /// The factor M, which is the greatest bend over twice the least slope.
    pub factor: Rat,
    /// The largest integer with M < 10^-k.
    pub k: i64,
}

impl ErrorLaw {
    /// For a polynomial, none of f′, f″ and f‴ may change sign on `interval`, so that the extremes
    /// are at its ends. For any other function, `None` means that no bound keeps f′ off zero.
    pub fn on(f: &Function, interval: &Interval) -> Option<ErrorLaw> {
        let sizes = |g: &Function| match f.as_polynomial().and(g.as_polynomial()) {
            Some(g) => Some(Interval::new(
                g.eval(&interval.lo).abs(),
                g.eval(&interval.hi).abs(),
            )),
            None => Some(bounds(g, interval)?.abs()),
        };
        let slope = f.derivative();
        let least_slope = Some(sizes(&slope)?.lo).filter(Rat::is_positive)?;
        let greatest_bend = sizes(&slope.derivative())?.hi;
        let factor = &greatest_bend / (&least_slope * 2);
        let most = if f.as_polynomial().is_some() {
            i64::MAX
        } else {
            MOST_K
        };
        Some(ErrorLaw {
            k: (-factor.decimal_exponent() - 1).min(most),
            greatest_bend,
            least_slope,
            factor,
        })
    }
}

/// The extraction of an m-th root (article XVIII), in absolute values.
#[derive(Clone, Debug, Serialize)]
pub struct Extraction {
    pub radicand: Rat,
    pub known: Interval,
    /// The radicand less the m-th power of the lower limit.
    pub remainder: Rat,
    pub bounds: Interval,
}

impl Extraction {
    /// `None` unless `f` is a pure power less a constant. `limits` hold its root and not 0.
    pub fn of(f: &Poly, limits: &Interval) -> Option<Extraction> {
        if !(1..f.degree()).all(|power| f.coefficient(power).is_zero()) {
            return None;
        }
        let m = f.degree() as i64;
        let radicand = (f.coefficient(0) / f.leading()).abs();
        let known = Interval::new(limits.lo.abs(), limits.hi.abs());
        let remainder = &radicand - known.lo.pow(m);
        let bound = |x: &Rat| &known.lo + &remainder / (x.pow(m - 1) * m);
        Some(Extraction {
            bounds: Interval::new(bound(&known.hi), bound(&known.lo)),
            radicand,
            known,
            remainder,
        })
    }
}
