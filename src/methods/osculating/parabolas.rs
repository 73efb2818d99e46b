//! The step of the second order: two parabolas whose zeros enclose the root.

use dashu_int::ops::{SquareRoot, UnsignedAbs};
use serde::Serialize;

use super::GUARD;
use crate::algebra::{Decimal, Int, Interval, Poly, Rat, Sign};
use crate::function::Function;
use crate::methods::enclose::{bits_for, bounds, kept_sign, value};
use crate::methods::fourier::cut;
use crate::methods::isolated::Undecided;
use crate::methods::tangents::Shape;
use crate::progress;

/// A parabola that touches the curve at a point.
#[derive(Clone, Debug, Serialize)]
pub struct Parabola {
    /// Its second derivative.
    #[serde(serialize_with = "Interval::point_or_ends")]
    pub bend: Interval,
    /// Holds its zero nearest the point of contact.
    pub zero: Interval,
}

/// Two parabolas from the inner limit, whose zeros enclose the root.
#[derive(Clone, Debug, Serialize)]
pub struct Step {
    pub interval: Interval,
    /// Where f″ may change its sign there is no inner limit, and this is the lower one.
    pub inner: Rat,
    /// The value of f at the inner limit.
    #[serde(serialize_with = "Interval::point_or_ends")]
    pub value: Interval,
    /// The value of f′ there.
    #[serde(serialize_with = "Interval::point_or_ends")]
    pub slope: Interval,
    /// With f″ of the inner limit, which osculates, and with f″ of the outer one.
    pub parabolas: [Parabola; 2],
    /// f‴ may change its sign, so the two bends are instead bounds below and above f″.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub by_bounds: bool,
    /// The zeros rounded outwards.
    pub limits: [Decimal; 2],
}

impl Step {
    /// `f` changes sign on `interval`, and f′ does not. For a polynomial f″ and f‴ do not either;
    /// for another function f″ keeps its sign or is small. Keeps `most` places at most.
    pub fn on(f: &Function, interval: &Interval, most: i64) -> Result<Step, Undecided> {
        let family = f.derivatives(3);
        let is_exact = f.as_polynomial().is_some();
        let keeps_sign = |order: usize| is_exact || kept_sign(&family[order], interval).is_some();
        let (inner, outer) = match keeps_sign(2) {
            true => Shape::at(f, &interval.lo)?.limits(interval),
            false => (interval.lo.clone(), interval.hi.clone()),
        };
        let by_bounds = f.degree() != Some(2) && !keeps_sign(3);
        let undecided = || Undecided(inner.clone());
        let measure = |bits: usize| {
            let bends = if by_bounds {
                let all = bounds(&family[2], interval).ok_or_else(undecided)?;
                [all.lo, all.hi].map(Interval::point)
            } else {
                let bend = |x: &Rat| {
                    family[2]
                        .range(&x.into(), bits + x.bits())
                        .ok_or_else(undecided)
                };
                [bend(&inner)?, bend(&outer)?]
            };
            Ok((
                value(f, &inner, bits)?,
                value(&family[1], &inner, bits)?,
                bends,
            ))
        };
        let (mut value, mut slope, mut bends) = measure(bits_for(0))?;
        let reach = value.midpoint() / slope.midpoint();
        let gap =
            (bends[0].midpoint() - bends[1].midpoint()) * reach.pow(2) / (slope.midpoint() * 2);
        let places = if gap.is_zero() {
            most
        } else {
            // A coarser grid than the interval's own would undo the step.
            let least = 1 - interval.width().decimal_exponent();
            (-gap.decimal_exponent()).max(least).min(most)
        };
        let digits = (places + reach.decimal_exponent()).max(0) + GUARD;
        if !is_exact {
            (value, slope, bends) = measure(bits_for(digits))?;
        }
        let [first, second] = bends.map(|bend| Parabola::new(&inner, &value, &slope, bend, digits));
        let parabolas = [first.ok_or_else(undecided)?, second.ok_or_else(undecided)?];
        let zeros = parabolas[0].zero.union(&parabolas[1].zero);
        let zeros = zeros.intersection(interval).expect("both hold the root");
        Ok(Step {
            interval: interval.clone(),
            limits: [zeros.lo.floor_to(places), zeros.hi.ceil_to(places)],
            inner,
            value,
            slope,
            parabolas,
            by_bounds,
        })
    }

    /// The new limits, within the old.
    pub fn narrowed(&self) -> Interval {
        let [lo, hi] = self.limits.each_ref().map(Decimal::value);
        let common = Interval::new(lo, hi).intersection(&self.interval);
        common.expect("both hold the root")
    }

    /// The parabola with the curve's own bend at the inner limit.
    pub fn osculating(&self, f: &Function) -> Option<Parabola> {
        if !self.by_bounds {
            return Some(self.parabolas[0].clone());
        }
        let bend = f
            .derivative()
            .derivative()
            .range(&(&self.inner).into(), bits_for(20))?;
        Parabola::new(&self.inner, &self.value, &self.slope, bend, 20)
    }

    /// One of the parabolas as a polynomial, to draw.
    pub fn curve(&self, parabola: &Parabola) -> Poly {
        let [value, slope, bend] =
            [&self.value, &self.slope, &parabola.bend].map(Interval::midpoint);
        Poly::new(&[value, slope, bend / 2]).shifted(&-&self.inner)
    }
}

impl Parabola {
    /// Its zero is found to so many digits of its distance from `x`; `None` if it may have none.
    fn new(
        x: &Rat,
        value: &Interval,
        slope: &Interval,
        bend: Interval,
        digits: i64,
    ) -> Option<Parabola> {
        let two = Rat::int(2);
        // At an inner limit f and f″ differ in sign, so that this exceeds f′².
        let discriminant = slope * slope - (value * &bend).scaled(&two);
        if !discriminant.lo.is_positive() {
            return None;
        }
        let places = digits - slope.lo.decimal_exponent();
        let mut root = square_root(&discriminant.lo, places);
        if !discriminant.is_point() {
            root = root.union(&square_root(&discriminant.hi, places));
        }
        let shrink = root / slope.abs() + Interval::point(Rat::one());
        let zero = Interval::from(x) - (value / slope).scaled(&two) / shrink;
        Some(Parabola { bend, zero })
    }
}

/// Encloses √|x| between neighbouring decimals.
pub fn square_root(x: &Rat, places: i64) -> Interval {
    let mantissa = Int::from(x.floor_to(2 * places).mantissa.unsigned_abs().sqrt());
    Decimal { mantissa, places }.cell()
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct TwoSided {
    pub steps: Vec<Step>,
    /// The root, if it turned out to be the shortest decimal between the limits.
    pub exact: Option<Rat>,
}

/// Repeats [`Step::on`] until `places` are kept. On `interval` the error law must shrink the width.
pub fn two_sided(f: &Function, interval: &Interval, places: i64) -> Result<TwoSided, Undecided> {
    // A quadratic is its own parabola, and would go on without end in its first step.
    let most = if f.degree() == Some(2) {
        places
    } else {
        places + 2 * (places + interval.magnitude().decimal_exponent()).abs()
    };
    let mut steps = Vec::new();
    let mut interval = interval.clone();
    loop {
        let step = Step::on(f, &interval, most)?;
        let kept = step.limits[0].places;
        interval = step.narrowed();
        steps.push(step);
        progress::report(kept.max(0) as usize, places.max(1) as usize);
        // The limits of a decimal that ends would never share its digits.
        let trials = [interval.lo.clone(), interval.hi.clone(), cut(&interval)];
        let exact = trials
            .into_iter()
            .find(|x| f.sign_at(x) == Some(Sign::Zero));
        if exact.is_some() || kept >= places {
            return Ok(TwoSided { steps, exact });
        }
    }
}
