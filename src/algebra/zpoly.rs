//! Polynomials with integer coefficients: the form in which hot loops run.

use super::{Dense, Int, Rat, Sign, bit_len, int_gcd};

pub type ZPoly = Dense<Int>;

impl ZPoly {
    /// The positive gcd of the coefficients; 0 for the zero polynomial.
    pub fn content(&self) -> Int {
        let mut content = Int::ZERO;
        for c in self.0.iter().rev() {
            content = int_gcd(&content, c);
            if content.is_one() {
                break;
            }
        }
        content
    }

    /// Divided by the content, so every sign is kept.
    pub fn primitive(&self) -> ZPoly {
        let content = self.content();
        Dense(self.0.iter().map(|c| c / &content).collect())
    }

    /// Primitive, with a positive leading coefficient.
    pub fn normalized(&self) -> ZPoly {
        let content = self.content() * self.leading().signum();
        Dense(self.0.iter().map(|c| c / &content).collect())
    }

    /// The number of bits in the largest coefficient.
    pub fn height_bits(&self) -> usize {
        self.0.iter().map(bit_len).max().unwrap_or(0)
    }

    /// An e with |z| < 2^e for every complex root z, by Fujiwara's bound.
    pub fn root_bound_bits(&self) -> usize {
        let top = bit_len(&self.leading());
        let lower = self.0.iter().rev().enumerate().skip(1);
        let ratios = lower.map(|(k, c)| (bit_len(c) + 1).saturating_sub(top).div_ceil(k));
        ratios.max().unwrap_or(0) + 1
    }

    /// The largest k for which this is a polynomial in x^k; 0 for a constant.
    pub fn stride(&self) -> usize {
        let powers = (0..self.0.len()).filter(|&k| !self.0[k].is_zero());
        powers.fold(0, num_integer::gcd)
    }

    /// The g with f(x) = g(x^k), where k divides [`ZPoly::stride`].
    pub fn deflated(&self, k: usize) -> ZPoly {
        Dense(self.0.iter().step_by(k).cloned().collect())
    }

    /// f(x^k), where k > 0.
    pub fn inflated(&self, k: usize) -> ZPoly {
        let mut spread = vec![Int::ZERO; self.degree() * k + 1];
        for (power, c) in self.0.iter().enumerate() {
            spread[power * k] = c.clone();
        }
        ZPoly::new(spread)
    }

    /// `q^n f(p/q)`, an integer with the sign of f(p/q) when q > 0.
    pub fn homogeneous(&self, p: &Int, q: &Int) -> Int {
        let mut from_top = self.0.iter().rev();
        let mut value = from_top.next().cloned().unwrap_or(Int::ZERO);
        if let Some(bits) = q.trailing_zeros().filter(|bits| *q == Int::ONE << *bits) {
            for (k, c) in from_top.enumerate() {
                value = value * p + (c << (bits * (k + 1)));
            }
            return value;
        }
        let mut power = Int::ONE;
        for c in from_top {
            power *= q;
            value = value * p + c * &power;
        }
        value
    }

    pub fn sign_at(&self, x: &Rat) -> Sign {
        Sign::of(&self.homogeneous(x.numer(), x.denom()))
    }

    /// `q^n f(p x / q)`.
    pub fn stretched(&self, p: &Int, q: &Int) -> ZPoly {
        let mut a = self.0.clone();
        multiply_by_powers(a.iter_mut(), p);
        multiply_by_powers(a.iter_mut().rev(), q);
        ZPoly::new(a)
    }

    /// `(s, q, r)` with `s f = q g + r` and r of lower degree than g, where s is a power of g's
    /// leading coefficient. `g` must not be zero.
    pub fn pseudo_division(&self, g: &ZPoly) -> (Int, ZPoly, ZPoly) {
        let leading = g.leading();
        let lower = &g.0[..g.degree()];
        let mut rest = self.0.clone();
        let mut quotient = vec![Int::ZERO; rest.len().saturating_sub(lower.len())];
        for k in (0..quotient.len()).rev() {
            let top = rest.pop().expect("a term is left for each of the quotient");
            for c in rest.iter_mut().chain(&mut quotient[k + 1..]) {
                *c *= &leading;
            }
            for (r, d) in rest[k..].iter_mut().zip(lower) {
                *r -= &top * d;
            }
            quotient[k] = top;
        }
        (
            leading.pow(quotient.len()),
            ZPoly::new(quotient),
            ZPoly::new(rest),
        )
    }
}

fn multiply_by_powers<'a>(coefficients: impl Iterator<Item = &'a mut Int>, base: &Int) {
    if base.is_one() {
        return;
    }
    let mut power = Int::ONE;
    for c in coefficients.skip(1) {
        power *= base;
        *c *= &power;
    }
}
