//! The terms of a simple root, by Newton's iteration on series, which doubles them at each step.

use super::Error;
use super::local::LocalPoly;
use crate::algebra::{Dense, Field, Int, Number, Poly, ZPoly, bit_len};
use crate::progress;

/// Bits in a series times the products needed for it: about ten seconds of work.
const MAX_WORK: f64 = 6e8;

/// In a larger field the common denominator of the iteration is far above the true ones, and up
/// to so many coefficients are quicker found one at a time, in lowest terms.
const SMALL_FIELD: usize = 4;
const FEW_TERMS: usize = 24;

/// G(T, y) = 0, where y = 0 is a simple root at T = 0.
///
/// Let δ be the denominator of 1/G_y(0, 0). With y = δ Y and T^stride = δ² U the equation becomes
/// Y plus terms with integer coordinates (Eisenstein), so the iteration never meets a fraction.
pub struct Regular {
    field: Field,
    rows: LocalPoly,
    /// Only the powers of T^stride occur.
    stride: usize,
}

/// The equation in U and Y, as a series in U for each power of Y.
struct Integral<'a> {
    field: &'a Field,
    rows: Vec<Vec<ZPoly>>,
    /// How many coefficients of the root are wanted.
    length: usize,
}

impl Regular {
    pub fn new(field: &Field, rows: LocalPoly) -> Regular {
        let powers = rows.terms().map(|(_, i, _)| i);
        Regular {
            field: field.clone(),
            stride: powers.fold(0, num_integer::gcd).max(1),
            rows,
        }
    }

    /// At least `count` non-zero terms of y, and all up to T^`through`; and whether y ends, given
    /// that it can only end by T^`bound`.
    pub fn solve(
        &self,
        count: usize,
        through: usize,
        bound: usize,
    ) -> Result<(Vec<(usize, Number)>, bool), Error> {
        if self.rows[0].is_empty() {
            return Ok((Vec::new(), true));
        }
        let bound = bound / self.stride;
        let mut length = count.max(through / self.stride).max(bound + 1) + 1;
        loop {
            let y = Dense::new(
                match self.field.degree() > SMALL_FIELD && length <= FEW_TERMS {
                    true => self.term_by_term(length),
                    false => self.lifted(length)?,
                },
            );
            // Zero coefficients prove nothing, so the sum is substituted in full.
            let terminates = y.len() <= bound + 1 && self.has_root(&y);
            let terms = y.iter().cloned().enumerate().filter(|(_, c)| !c.is_zero());
            let terms: Vec<_> = terms.map(|(k, c)| (k * self.stride, c)).collect();
            if terminates || terms.len() >= count {
                return Ok((terms, terminates));
            }
            // Aim at the length that the density of terms so far calls for.
            length =
                (length * (count + 1) / (terms.len() + 1)).clamp(length * 5 / 4, 4 * length) + 2;
        }
    }

    /// Whether this polynomial in T^stride is a root, by Horner's rule. For a root every partial
    /// result is a coefficient of a factor of G, so none can outgrow G.
    fn has_root(&self, y: &Dense<Number>) -> bool {
        let longest = self.rows.iter().map(|row| row.len()).max().unwrap_or(0);
        let mut sum = Dense::default();
        for row in self.rows.iter().rev() {
            let row: Dense<Number> = row.iter().step_by(self.stride).cloned().collect();
            sum = y * sum + row;
            if sum.len() > longest.div_ceil(self.stride) {
                return false;
            }
        }
        sum.is_empty()
    }

    /// Heger's own way (§8): each coefficient is what the earlier ones leave, over G_y(0, 0).
    fn term_by_term(&self, length: usize) -> Vec<Number> {
        let rows = &self.rows;
        let divisor = -&rows[1][0].recip();
        // The coefficients of y^0, y^1 and so on.
        let mut powers = vec![vec![Number::zero(); length]; rows.len().min(length).max(2)];
        powers[0][0] = Number::one();
        for k in 1..length {
            let mut rest = Number::zero();
            for r in 0..powers.len().min(k + 1) {
                progress::report(k, length);
                if r > 1 {
                    let parts = (1..k).map(|j| &powers[1][j] * &powers[r - 1][k - j]);
                    powers[r][k] = parts.fold(Number::zero(), |sum, part| sum + part);
                }
                let row = rows[r].iter().step_by(self.stride);
                for (c, power) in row.zip(powers[r][..=k].iter().rev()) {
                    rest = rest + c * power;
                }
            }
            powers[1][k] = rest * &divisor;
        }
        powers.swap_remove(1)
    }

    fn lifted(&self, length: usize) -> Result<Vec<Number>, Error> {
        let common = Number::common_denominator(self.rows.terms().map(|(_, _, c)| c));
        let slope = self.rows[1][0].scaled(&common.clone().into());
        let inverse = slope.recip();
        let (inverse, delta) = (inverse.coordinates().numer(), inverse.coordinates().denom());
        let y = self.integral(&common, inverse, delta, length).root()?;
        let coefficient = |(k, c): (usize, ZPoly)| {
            progress::report(k, length);
            match c.is_zero() {
                true => Number::zero(),
                false => self.field.number(Poly::over(c, delta.pow(2 * k - 1))),
            }
        };
        Ok(y.into_iter().enumerate().map(coefficient).collect())
    }

    /// Without the terms that cannot matter below U^`length`.
    fn integral(&self, common: &Int, inverse: &ZPoly, delta: &Int, length: usize) -> Integral<'_> {
        let entry = |r: usize, i: usize, c: &Number| {
            let c = c.coordinates();
            match (2 * i + r).checked_sub(2) {
                Some(power) if !c.is_zero() => {
                    let factor = common / c.denom() * delta.pow(power);
                    self.field.mul_integral(c.numer(), inverse).scaled(&factor)
                }
                _ => ZPoly::new(vec![Int::from(!c.is_zero())]),
            }
        };
        let rows = self.rows.iter().take(length + 1).enumerate();
        let rows = rows.map(|(r, row)| {
            let terms = row.iter().step_by(self.stride).take(length + 1 - r);
            terms.enumerate().map(|(i, c)| entry(r, i, c)).collect()
        });
        Integral {
            field: &self.field,
            rows: rows.collect(),
            length,
        }
    }
}

impl Integral<'_> {
    /// The first `length` coefficients of the left side at a series without constant term.
    fn value(&self, y: &[ZPoly], length: usize) -> Vec<ZPoly> {
        let mut sum: Vec<ZPoly> = Vec::new();
        for (r, row) in self.rows.iter().enumerate().take(length).rev() {
            progress::report(length, self.length);
            sum = self.field.series_product(&sum, y, length - r);
            sum.resize(sum.len().max(row.len()).min(length - r), ZPoly::default());
            for (s, c) in sum.iter_mut().zip(row) {
                *s = &*s + c;
            }
        }
        sum
    }

    fn derivative(&self) -> Integral<'_> {
        let rows = self.rows.iter().enumerate().skip(1);
        let scaled = |row: &[ZPoly], r: usize| row.iter().map(|c| c.scaled(&r.into())).collect();
        Integral {
            field: self.field,
            length: self.length,
            rows: rows.map(|(r, row)| scaled(row, r)).collect(),
        }
    }

    fn root(&self) -> Result<Vec<ZPoly>, Error> {
        let (derivative, length) = (self.derivative(), self.length);
        let halves = std::iter::successors(Some(length), |&n| (n > 2).then(|| n.div_ceil(2)));
        let mut y = vec![ZPoly::default()];
        // The reciprocal of the derivative at y, kept to as many terms as y.
        let mut inverse = vec![ZPoly::new(vec![Int::ONE])];
        for next in halves.collect::<Vec<_>>().into_iter().rev() {
            self.check_size(&y, length)?;
            let known = y.len();
            let correction = |residual: Vec<ZPoly>, inverse: &[ZPoly]| {
                let excess = &residual[known.min(residual.len())..];
                let mut step = self.field.series_product(excess, inverse, next - known);
                step.resize(next - known, ZPoly::default());
                step.iter().map(|c| -c).collect::<Vec<_>>()
            };
            y.extend(correction(self.value(&y, next), &inverse));
            if next < length {
                let slope = derivative.value(&y, next);
                let product = self.field.series_product(&slope, &inverse, next);
                inverse.extend(correction(product, &inverse));
            }
        }
        Ok(y)
    }

    /// Coefficients grow in proportion to their place, so the first few foretell the rest.
    fn check_size(&self, y: &[ZPoly], length: usize) -> Result<(), Error> {
        let integers = y.iter().flat_map(ZPoly::coefficients);
        let bits: f64 = integers.map(|c| bit_len(c) as f64).sum();
        let growth = length as f64 / y.len() as f64;
        if bits * growth * growth * (self.rows.len() + 1) as f64 > MAX_WORK {
            return Err(Error::Digits);
        }
        Ok(())
    }
}
