//! The values of numerals and of roots.

use num_integer::Integer;

use super::{Cause, Expander, Powers, Quotient, Sparse};
use crate::algebra::{Int, Rat, bit_len};
use crate::notation::input::budget::words;
use crate::notation::limits;

/// The factorial of anything much larger has more than `limits::NUMBER_DIGITS` digits.
const FACTORIAL: u64 = 45_000;

/// By halves, so that the long products are few.
fn product_of(low: u64, high: u64) -> Int {
    if high < low + 16 {
        return (low..=high).fold(Int::ONE, |product, k| product * k);
    }
    let middle = low.midpoint(high);
    product_of(low, middle) * product_of(middle + 1, high)
}

impl Expander<'_> {
    pub fn value(&mut self, literal: &str) -> Result<Rat, Cause> {
        if let Some(n) = literal.strip_suffix('!') {
            let n = n
                .parse::<u64>()
                .ok()
                .filter(|&n| n <= FACTORIAL)
                .ok_or(Cause::SizeLimit)?;
            return Ok(self.factorial(n)?.into());
        }
        let (mantissa, exponent) = literal.split_once('e').unwrap_or((literal, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let exponent = exponent.parse::<i32>().map_err(|_| Cause::SizeLimit)?;
        let exponent = i64::from(exponent) - fraction.len() as i64;
        let length = (whole.len() + fraction.len()) as i64;
        let digits = (length + exponent.max(0)).max(-exponent) as u64;
        if digits > limits::NUMBER_DIGITS as u64 {
            return Err(Cause::SizeLimit);
        }
        // A word holds 19 digits.
        let size = digits / 19 + 1;
        self.budget.products(1, size, size)?;
        let mantissa: Int = [whole, fraction]
            .concat()
            .parse()
            .map_err(|_| Cause::SizeLimit)?;
        let value = if exponent == 0 {
            mantissa.into()
        } else if exponent > 0 {
            (mantissa * Int::from(10).pow(exponent as usize)).into()
        } else {
            self.budget.spend(3 * size * words(&mantissa))?;
            Rat::new(mantissa, Int::from(10).pow(-exponent as usize))
        };
        Ok(value)
    }

    /// The absolute value of a number. That of anything else is no polynomial.
    pub(super) fn absolute_value(&mut self, inner: Quotient) -> Result<Quotient, Cause> {
        if inner.below.is_some() || inner.above.extent() != ([0, 0], [0, 0]) {
            return Err(Cause::NotPolynomial("abs".into()));
        }
        let size = self.exponent(&inner)?.abs();
        Ok(Sparse::monomial(&size, [0, 0]).into())
    }

    /// Starts from the last one if that is near, as it is in a Taylor polynomial.
    fn factorial(&mut self, n: u64) -> Result<Int, Cause> {
        let (last, value) = &self.last_factorial;
        let value = if n.abs_diff(*last) > 8 {
            self.budget.spend(30 * n)?;
            self.budget.products(8, n / 8, n / 8)?;
            product_of(2, n)
        } else {
            self.budget.products(4, words(value), 2)?;
            value * product_of(last + 1, n) / product_of(n + 1, *last)
        };
        self.last_factorial = (n, value.clone());
        Ok(value)
    }

    /// The real root of a single term, if its coefficient is rational.
    pub(super) fn root(&mut self, base: &Quotient, index: &Int) -> Result<Quotient, Cause> {
        let constant = base.below.is_none() && base.above.extent() == ([0, 0], [0, 0]);
        if !constant && self.powers == Powers::Whole {
            return Err(Cause::FractionalPower);
        }
        if base.below.is_some() || base.above.len() > 1 {
            return Err(Cause::RootOfExpression);
        }
        let most = limits::ROOT_INDEX as i64;
        let index = i64::try_from(index)
            .ok()
            .filter(|&n| n <= most)
            .ok_or(Cause::RootIndexLimit)?;
        let Some((exponents, coefficient)) = base.above.terms(&mut self.budget)?.pop() else {
            return Ok(base.above.clone().into());
        };
        // The square root of x² is |x|, not x.
        if index % 2 == 0
            && exponents
                .iter()
                .any(|&e| e != 0 && e % (2 * self.unit) == 0)
        {
            return Err(Cause::RootOfExpression);
        }
        if index % 2 == 0 && coefficient.is_negative() {
            return Err(if constant {
                Cause::EvenRootOfNegative
            } else {
                Cause::RootOfExpression
            });
        }
        let finer = index / index.gcd(&exponents[0].gcd(&exponents[1]));
        if finer > 1 {
            if self.unit * finer <= most {
                self.unit *= finer;
            }
            return Err(Cause::RootIndexLimit);
        }
        let (size, n) = (coefficient.abs(), index as usize);
        let root = Rat::new(
            self.floor_root(size.numer(), n)?,
            self.floor_root(size.denom(), n)?,
        );
        if root.pow(index) != size {
            return Err(Cause::Irrational);
        }
        let root = if coefficient.is_negative() {
            -root
        } else {
            root
        };
        Ok(Sparse::monomial(&root, exponents.map(|e| e / index)).into())
    }

    /// The leading bits by bisection, and the rest by Newton's iteration from above.
    fn floor_root(&mut self, n: &Int, index: usize) -> Result<Int, Cause> {
        if n.is_zero() {
            return Ok(Int::ZERO);
        }
        let bits = bit_len(n).div_ceil(index);
        let known = bits.min(16);
        let (top, mut root) = (n >> ((bits - known) * index), Int::ZERO);
        self.budget
            .products(known as u64, words(&top), words(&top))?;
        for bit in (0..known).rev() {
            let trial: Int = &root + (Int::ONE << bit);
            if trial.pow(index) <= top {
                root = trial;
            }
        }
        if bits == known {
            return Ok(root);
        }
        root = (root + 1) << (bits - known);
        loop {
            self.budget.products(3, words(n), words(n))?;
            let next = (&root * (index - 1) + n / root.pow(index - 1)) / index;
            if next >= root {
                return Ok(root);
            }
            root = next;
        }
    }
}
