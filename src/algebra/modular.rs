//! Polynomials over the integers modulo a small prime.

use super::{Int, ZPoly};

/// Coefficients below the prime, from the constant term up, the last one non-zero.
pub type Residues = Vec<u32>;

/// Residues up to this fit the processor's quickest vector products.
const SHORT: u32 = (1 << 15) - 1;

/// The integers modulo an odd prime below 2^31.
#[derive(Clone, Copy)]
pub struct PrimeField {
    pub p: u32,
}

impl PrimeField {
    pub const LARGEST: PrimeField = PrimeField { p: (1 << 31) - 1 };

    /// Descending from the largest.
    pub fn large() -> impl Iterator<Item = PrimeField> {
        let odd = (1..1 << 30).rev().map(|k| PrimeField { p: 2 * k + 1 });
        odd.filter(|field| field.p == PrimeField::LARGEST.p || field.is_prime())
    }

    /// Ascending from 17: by strides of a quarter up to `stride_until`, then one by one.
    pub fn growing(stride_until: usize) -> impl Iterator<Item = PrimeField> {
        std::iter::successors(Some(PrimeField { p: 17 }), move |&PrimeField { p }| {
            let stride = if (p as usize) < stride_until {
                p / 4
            } else {
                2
            };
            let odd = ((p + stride) | 1..1 << 31).step_by(2);
            odd.map(|p| PrimeField { p }).find(|field| field.is_prime())
        })
    }

    /// Ascending, the odd primes that are 1 modulo `k`.
    pub fn one_modulo(k: usize) -> impl Iterator<Item = PrimeField> {
        let odd = (1..1 << 31).step_by(num_integer::lcm(k, 2)).skip(1);
        odd.map(|p| PrimeField { p })
            .filter(|field| field.is_prime())
    }

    /// Miller and Rabin's test; these three bases decide every odd number below 2^32.
    fn is_prime(self) -> bool {
        let twos = (self.p - 1).trailing_zeros();
        [2, 7, 61].into_iter().all(|base| {
            let mut x = self.power(base % self.p, (self.p - 1) >> twos);
            base == self.p
                || x == 1
                || (0..twos).any(|_| {
                    let before = x;
                    x = self.times(x, x);
                    before == self.p - 1
                })
        })
    }

    pub fn times(self, a: u32, b: u32) -> u32 {
        (u64::from(a) * u64::from(b) % u64::from(self.p)) as u32
    }

    pub fn minus(self, a: u32, b: u32) -> u32 {
        if a >= b { a - b } else { a + self.p - b }
    }

    pub fn power(self, mut base: u32, mut exponent: u32) -> u32 {
        let mut power = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.times(power, base);
            }
            base = self.times(base, base);
            exponent >>= 1;
        }
        power
    }

    pub fn inverse(self, a: u32) -> u32 {
        self.power(a, self.p - 2)
    }

    pub fn residue(self, n: &Int) -> u32 {
        let p = i64::from(self.p);
        let small = i64::try_from(n).or_else(|_| i64::try_from(n % Int::from(p)));
        small.expect("a remainder is below the prime").rem_euclid(p) as u32
    }

    pub fn reduce(self, f: &ZPoly) -> Residues {
        trimmed(f.coefficients().iter().map(|c| self.residue(c)).collect())
    }

    pub fn eval(self, f: &[u32], x: u32) -> u32 {
        let (p, x) = (u64::from(self.p), u64::from(x));
        f.iter().rfold(0, |v, &c| (v * x + u64::from(c)) % p) as u32
    }

    /// By trying every residue: side by side, so that no division waits for another.
    pub fn roots(self, f: &[u32]) -> Vec<u32> {
        let mut values = vec![0; self.p as usize];
        for &c in f.iter().rev() {
            for (value, x) in values.iter_mut().zip(0..) {
                *value = (*value * x + u64::from(c)) % u64::from(self.p);
            }
        }
        (0..self.p).filter(|&x| values[x as usize] == 0).collect()
    }

    /// `sum += c * f`, as one of `count` such additions, after which `sum` must be [`Self::settled`].
    /// If a word has room for them all, nothing is reduced until then.
    #[inline(always)]
    fn accumulate(self, sum: &mut [u32], c: u32, f: &[u32], count: usize) {
        if self.p > SHORT || u64::from(self.p * self.p) * (count as u64 + 1) >= 1 << 32 {
            self.add_multiple(sum, c, f);
        } else if c != 0 {
            for (s, &a) in sum.iter_mut().zip(f) {
                *s += (a & SHORT) * (c & SHORT);
            }
        }
    }

    /// Reduced and trimmed.
    fn settled(self, mut sum: Vec<u32>) -> Residues {
        let p = self.p;
        if p <= SHORT {
            let ratio = u64::from(u32::MAX / p);
            for s in &mut sum {
                let rest = *s - ((u64::from(*s) * ratio) >> 32) as u32 * p;
                *s = rest.min(rest.wrapping_sub(p));
            }
        }
        trimmed(sum)
    }

    /// The sum of the `rows`, each times its weight. None has more terms than there are rows.
    pub fn combination(self, weights: &[u32], rows: &[Residues]) -> Residues {
        let mut sum = vec![0; rows.len()];
        for (&c, row) in weights.iter().zip(rows) {
            self.accumulate(&mut sum, c, row, rows.len());
        }
        self.settled(sum)
    }

    /// `sum += c * f`. Shoup's precomputed quotient spares the divisions.
    fn add_multiple(self, sum: &mut [u32], c: u32, f: &[u32]) {
        if c == 0 {
            return;
        }
        let p = self.p;
        let ratio = ((u64::from(c) << 32) / u64::from(p)) as u32;
        for (s, &a) in sum.iter_mut().zip(f) {
            let quotient = ((u64::from(a) * u64::from(ratio)) >> 32) as u32;
            let product = a.wrapping_mul(c).wrapping_sub(quotient.wrapping_mul(p));
            let total = *s + product.min(product.wrapping_sub(p));
            *s = total.min(total.wrapping_sub(p));
        }
    }

    pub fn scaled(self, f: &[u32], c: u32) -> Residues {
        let mut product = vec![0; f.len()];
        self.add_multiple(&mut product, c, f);
        product
    }

    pub fn monic(self, f: &[u32]) -> Residues {
        self.scaled(f, self.inverse(f.last().copied().unwrap_or(1)))
    }

    pub fn sub(self, f: &[u32], g: &[u32]) -> Residues {
        let mut difference = f.to_vec();
        difference.resize(f.len().max(g.len()), 0);
        self.add_multiple(&mut difference, self.p - 1, g);
        trimmed(difference)
    }

    pub fn mul(self, f: &[u32], g: &[u32]) -> Residues {
        let mut product = vec![0; f.len() + g.len()];
        for (k, &c) in f.iter().enumerate() {
            self.accumulate(&mut product[k..], c, g, f.len());
        }
        self.settled(product)
    }

    /// `g` must not be zero.
    pub fn div_rem(self, mut f: Residues, g: &[u32]) -> (Residues, Residues) {
        let degree = g.len() - 1;
        if f.len() <= degree {
            return (Vec::new(), f);
        }
        let inverse = if g[degree] == 1 {
            1
        } else {
            self.inverse(g[degree])
        };
        let count = f.len() - degree;
        for top in (degree..f.len()).rev() {
            let q = self.times(f[top], inverse);
            f[top] = q;
            self.accumulate(&mut f[top - degree..top], self.minus(0, q), g, count);
        }
        (f.split_off(degree), self.settled(f))
    }

    pub fn mul_mod(self, f: &[u32], g: &[u32], modulus: &[u32]) -> Residues {
        self.div_rem(self.mul(f, g), modulus).1
    }

    pub fn pow_mod(self, f: &[u32], exponent: u32, modulus: &[u32]) -> Residues {
        let mut power = vec![1];
        for bit in (0..=exponent.ilog2()).rev() {
            power = self.mul_mod(&power, &power, modulus);
            if exponent >> bit & 1 == 1 {
                power = self.mul_mod(f, &power, modulus);
            }
        }
        power
    }

    /// Monic.
    pub fn gcd(self, mut f: Residues, mut g: Residues) -> Residues {
        while !g.is_empty() {
            let remainder = self.div_rem(f, &g).1;
            f = std::mem::replace(&mut g, remainder);
        }
        self.monic(&f)
    }

    /// The s of lower degree than `modulus` with s f = 1. The two must be coprime.
    pub fn inverse_mod(self, f: &[u32], modulus: &[u32]) -> Residues {
        let (mut a, mut b) = (f.to_vec(), modulus.to_vec());
        let (mut s, mut next) = (vec![1], Vec::new());
        while !b.is_empty() {
            let (quotient, remainder) = self.div_rem(a, &b);
            a = std::mem::replace(&mut b, remainder);
            let following = self.sub(&s, &self.mul(&quotient, &next));
            s = std::mem::replace(&mut next, following);
        }
        self.scaled(&s, self.inverse(a[0]))
    }

    /// p, p², ... up to the first power above 2^bits, each dividing the square of the one before.
    pub fn lifting_moduli(self, bits: usize) -> Vec<Int> {
        let last = bits * 4 / u128::from(self.p).pow(4).ilog2() as usize + 1;
        let halves = std::iter::successors(Some(last), |&k| (k > 1).then(|| k.div_ceil(2)));
        let mut moduli: Vec<Int> = halves.map(|k| Int::from(self.p).pow(k)).collect();
        moduli.reverse();
        moduli
    }
}

pub fn trimmed(mut f: Residues) -> Residues {
    while f.last() == Some(&0) {
        f.pop();
    }
    f
}

/// The representative of `n` that is nearest to zero.
pub fn balanced(n: Int, modulus: &Int) -> Int {
    let remainder = n % modulus;
    let sign = remainder.signum();
    if (&remainder * &sign) << 1 > *modulus {
        remainder - sign * modulus
    } else {
        remainder
    }
}

impl ZPoly {
    pub(super) fn from_residues(f: &[u32]) -> ZPoly {
        ZPoly::new(f.iter().map(|&c| c.into()).collect())
    }

    /// Every coefficient replaced by its representative nearest to zero.
    pub(super) fn modulo(&self, modulus: &Int) -> ZPoly {
        let reduced = self.coefficients().iter();
        ZPoly::new(reduced.map(|c| balanced(c.clone(), modulus)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The primes lie on either side of where sums must be reduced on the way.
    #[test]
    fn sums_of_the_largest_residues_do_not_overflow() {
        for p in [
            3,
            10_223,
            10_243,
            10_369,
            32_749,
            32_771,
            PrimeField::LARGEST.p,
        ] {
            let field = PrimeField { p };
            let f = vec![p - 1; 40];
            let square = field.mul(&f, &f);
            let tent: Residues = (1..80).map(|k: u32| k.min(80 - k) % p).collect();
            assert_eq!(square, tent, "{p}");
            assert_eq!(field.div_rem(square, &f), (f, Vec::new()), "{p}");
        }
    }
}
