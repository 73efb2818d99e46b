//! A polynomial on a cell in Bernstein's basis, in floats with error bounds.
//!
//! The coefficients have the sign changes that Descartes' rule counts for the cell. Converting and
//! halving only take weighted means, so a bound carried through the same means stays a bound.

use super::estimate::Estimate;
use crate::algebra::{Int, Sign, ZPoly};
use crate::roots::dyadic::{Mantissa, float_power_of_two, to_float};

/// The largest coefficient starts below 2^CEILING, which leaves most of the range beneath it.
const CEILING: i64 = 900;
/// Added to every bound, this covers all that underflows.
const FLOOR: f64 = float_power_of_two(-900);
/// How many bits below the largest coefficient a sign can still be told.
pub const RANGE: i64 = 1700;
/// If converting would cancel more bits than this, it is done in integers.
const CANCELLATION: i64 = 24;
const NEGLIGIBLE: f64 = float_power_of_two(-120);
const ZERO: Estimate = Estimate {
    centre: 0.0,
    radius: 0.0,
};

pub struct Bernstein {
    coefficients: Vec<Estimate>,
    /// The true coefficients are 2^scale times as large.
    scale: i64,
}

/// What the number of sign changes can be, given that some signs are unsure.
#[derive(Clone, Copy)]
pub struct Changes {
    pub least: usize,
    pub most: usize,
}

impl Bernstein {
    /// From `series` in powers of t, in units of 2^unit, whose errors add up to under 2^error.
    /// `last` is about log2 of its size at t = 1.
    pub fn new(series: &ZPoly, unit: i64, error: i64, degree: usize, last: i64) -> Bernstein {
        let cancels = series.height_bits() as i64 + unit - last > CANCELLATION;
        let converted = cancels.then(|| convert_exactly(series));
        let given = converted.as_deref().unwrap_or(series.coefficients());
        let bits = given.iter().map(Int::bits).max().unwrap_or(0);
        let scale = (bits + unit).max(error) - CEILING;
        let balls = given.iter().map(|c| {
            let centre = to_float(c, unit - scale);
            padded(Estimate { centre, ..ZERO }, 4 * degree + 4)
        });
        let convert = if cancels { elevate } else { convert };
        let mut coefficients = convert(balls.collect(), degree);
        // The exact conversion rounds to a unit, which is less than the error.
        let inherited = float_power_of_two((error + 1 - scale).max(-900));
        for b in &mut coefficients {
            b.radius += inherited;
        }
        Bernstein {
            coefficients,
            scale,
        }
    }

    /// De Casteljau's triangle of means: the polynomial on the left half, and on the right.
    pub fn halves(mut self) -> (Bernstein, Bernstein) {
        let row = &mut self.coefficients;
        let count = row.len();
        row.iter_mut().for_each(|b| *b = padded(*b, count));
        let mut left = Vec::with_capacity(count);
        for length in (1..=count).rev() {
            left.push(row[0]);
            let mut above = row[length - 1];
            for b in row[..length - 1].iter_mut().rev() {
                (*b, above) = (b.sum_times(above, 0.5), *b);
            }
        }
        let left = Bernstein {
            coefficients: left,
            scale: self.scale,
        };
        (left, self)
    }

    /// The sign at the left end and about log2 of the size there, if the sign is sure.
    pub fn start(&self) -> Option<(Sign, i64)> {
        let first = self.coefficients[0];
        let exponent = (first.centre.abs().to_bits() >> 52) as i64 - 1022;
        Some((sign(first)?, exponent + self.scale))
    }

    /// Bisects toward the cell's only root for as long as the signs are sure. `first` is the sign
    /// at the left end. The root is in part number `.0` of 2^`.1` equal ones.
    pub fn locate(mut self, first: Sign) -> (u64, i64) {
        let row = &mut self.coefficients;
        let count = row.len();
        let largest = row
            .iter()
            .fold(0.0, |m, b| (b.centre.abs() + b.radius).max(m));
        row.iter_mut().for_each(|b| *b = padded(*b, 6 * count));
        row.iter_mut()
            .for_each(|b| b.radius += largest * NEGLIGIBLE * count as f64);
        let (mut part, mut bits) = (0, 0);
        while bits < 50 {
            let t = (2 * part + 1) as f64 * float_power_of_two(-bits - 1);
            let Some(sign) = sign(weighted_sum(row, t)) else {
                break;
            };
            (part, bits) = (2 * part + u64::from(sign == first), bits + 1);
        }
        (part, bits)
    }

    /// `first` and `last` are the signs at the ends, which are not zero.
    pub fn changes(&self, first: Sign, last: Sign) -> Changes {
        let inner = &self.coefficients[1..self.coefficients.len() - 1];
        let (mut least, mut most) = (0, 0);
        let (mut previous, mut unsure) = (first, 0);
        for sign in inner.iter().map(|&b| sign(b)).chain([Some(last)]) {
            let Some(sign) = sign else {
                unsure += 1;
                continue;
            };
            let change = usize::from(sign != previous);
            least += change;
            // The most changes that the unsure run has room for, of the parity its ends demand.
            most += unsure + (unsure + change) % 2;
            (previous, unsure) = (sign, 0);
        }
        Changes { least, most }
    }
}

/// From powers of t, by Horner's scheme: multiplying by t raises the degree to d and puts
/// (i/d) b[i-1] at i. The row grows toward the front, so that b[i-1] is already where b[i] belongs.
fn convert(series: Vec<Estimate>, degree: usize) -> Vec<Estimate> {
    let mut row = vec![ZERO; degree + 1];
    for (power, &term) in series.iter().enumerate().rev() {
        let step = 1.0 / (degree - power).max(1) as f64;
        let mut place = 0.0;
        for b in &mut row[power..] {
            *b = b.sum_times(ZERO, place * step).sum_times(term, 1.0);
            place += 1.0;
        }
    }
    row
}

/// From powers of t to the basis of the series's own degree, each coefficient within a unit.
fn convert_exactly(series: &ZPoly) -> Vec<Int> {
    let degree = series.degree();
    let sums = series.reversed().shifted(&Int::ONE);
    let mut binomial = Int::ONE;
    let coefficient = |k: usize| {
        let sum = sums.coefficients().get(degree - k);
        let b = sum.map_or(Int::ZERO, |sum| sum / &binomial);
        binomial = &binomial * (degree - k) / (k + 1);
        b
    };
    (0..=degree).map(coefficient).collect()
}

/// The same polynomial in the basis of a higher degree.
fn elevate(mut row: Vec<Estimate>, degree: usize) -> Vec<Estimate> {
    for d in row.len()..=degree {
        row.push(ZERO);
        let step = 1.0 / d as f64;
        let (mut before, mut place, mut rest) = (ZERO, 0.0, d as f64);
        for b in &mut row {
            let share = before.sum_times(ZERO, place * step);
            before = *b;
            *b = b.sum_times(ZERO, rest * step).sum_times(share, 1.0);
            (place, rest) = (place + 1.0, rest - 1.0);
        }
    }
    row
}

/// A positive multiple of the value at t, but for weights below NEGLIGIBLE. The binomial weights
/// are built outward from the greatest, which is 1, at four roundings a step.
fn weighted_sum(row: &[Estimate], t: f64) -> Estimate {
    let mode = (row.len() as f64 * t) as usize;
    let mut sum = row[mode];
    let mut outward = |steps: usize, stride: isize, odds: f64| {
        let (mut k, mut weight) = (mode, 1.0);
        let (mut ahead, mut behind) = (steps as f64, (row.len() - steps) as f64);
        while ahead > 0.0 && weight >= NEGLIGIBLE {
            k = k.wrapping_add_signed(stride);
            weight *= ahead / behind * odds;
            sum = row[k].sum_times(ZERO, weight).sum_times(sum, 1.0);
            (ahead, behind) = (ahead - 1.0, behind + 1.0);
        }
    };
    outward(row.len() - 1 - mode, 1, t / (1.0 - t));
    outward(mode, -1, (1.0 - t) / t);
    sum
}

/// Widened to allow for that many roundings to come, of the centre and of the radius itself.
fn padded(b: Estimate, roundings: usize) -> Estimate {
    let share = (roundings + 4) as f64 * f64::EPSILON;
    let radius = b.radius + (b.centre.abs() + b.radius) * share + FLOOR;
    Estimate { radius, ..b }
}

fn sign(b: Estimate) -> Option<Sign> {
    let sign = if b.centre > 0.0 {
        Sign::Plus
    } else {
        Sign::Minus
    };
    (b.centre.abs() > 2.0 * b.radius).then_some(sign)
}
