//! Factoring modulo a prime: by distinct degrees, then by Cantor and Zassenhaus's splitting.

use super::Budget;
use crate::algebra::ZPoly;
use crate::algebra::modular::{PrimeField, Residues, trimmed};

/// How many primes are compared before one is lifted.
const PRIMES: usize = 5;
/// How many degrees share one gcd, which costs several times as much as a product.
const BATCH: usize = 8;
const X: [u32; 2] = [0, 1];

/// A square-free polynomial modulo a prime, made monic and split by the degrees of its factors.
pub struct Image {
    pub field: PrimeField,
    /// A degree, and the product of the irreducible factors of that degree.
    classes: Vec<(usize, Residues)>,
}

impl Image {
    /// The image with the fewest factors among a few, and for each degree up to `max_degree`
    /// whether every image allows a proper factor of it. `f` has no linear factor.
    pub fn best(f: &ZPoly, max_degree: usize, budget: &mut Budget) -> Option<(Image, Vec<bool>)> {
        let n = f.degree();
        let mut degrees: Vec<bool> = (0..=max_degree).map(|d| d >= 2 && d + 2 <= n).collect();
        let slope = f.derivative();
        let mut images = Vec::new();
        // Once there is an image, the others may use only half of what is left.
        let mut reserve = 0;
        for field in PrimeField::growing(1 << 28) {
            if budget.0 < reserve || budget.spend(&[n, n + f.height_bits() / 8]).is_none() {
                break;
            }
            let reduced = field.reduce(f);
            if reduced.len() <= n || field.gcd(reduced.clone(), field.reduce(&slope)).len() > 1 {
                continue;
            }
            // Every true factor but the largest has one of the degrees that are still possible.
            let possible = (0..=max_degree.min(n / 2)).rfind(|&d| degrees[d]);
            let limit = possible.unwrap_or(max_degree);
            let Some(image) = Image::new(field.monic(&reduced), field, limit, budget) else {
                break;
            };
            let sums = image.degree_sums(max_degree);
            degrees.iter_mut().zip(sums).for_each(|(d, sum)| *d &= sum);
            images.push(image);
            reserve = reserve.max(budget.0 / 2);
            if images.len() == PRIMES || !degrees.contains(&true) {
                break;
            }
        }
        let fewest = images.into_iter().min_by_key(|i| i.degrees().count())?;
        Some((fewest, degrees))
    }

    /// The factors of degree d are those that f shares with x^(p^d) - x. All those above
    /// `max_degree` stay together, as if they were one.
    fn new(
        f: Residues,
        field: PrimeField,
        max_degree: usize,
        budget: &mut Budget,
    ) -> Option<Image> {
        let n = f.len();
        let mut rows = Vec::new();
        if max_degree > 2 {
            budget.spend(&[3, n, n, n])?;
            rows = frobenius_rows(&f, field);
        } else {
            budget.spend(&[4, n, n, field.p.ilog2() as usize])?;
        }
        let (mut rest, mut power) = (f.clone(), X.to_vec());
        let mut classes = Vec::new();
        for first in (1..=max_degree).step_by(BATCH) {
            let degrees = first
                ..=max_degree
                    .min(first + BATCH - 1)
                    .min(rest.len().saturating_sub(1) / 2);
            let (mut batch, mut product) = (Vec::new(), vec![1]);
            for degree in degrees {
                power = if rows.is_empty() {
                    field.pow_mod(&power, field.p, &f)
                } else {
                    field.combination(&power, &rows)
                };
                let difference = field.sub(&power, &X);
                product = field.mul_mod(&product, &difference, &rest);
                batch.push((degree, difference));
            }
            let mut shared = field.gcd(rest.clone(), product);
            for (degree, difference) in batch {
                if shared.len() == 1 {
                    break;
                }
                let class = field.gcd(difference, shared.clone());
                if class.len() > 1 {
                    shared = field.div_rem(shared, &class).0;
                    rest = field.div_rem(rest, &class).0;
                    classes.push((degree, class));
                }
            }
        }
        if rest.len() > 1 {
            classes.push((rest.len() - 1, rest));
        }
        Some(Image { field, classes })
    }

    fn degrees(&self) -> impl Iterator<Item = usize> {
        let classes = self.classes.iter();
        classes.flat_map(|(d, class)| std::iter::repeat_n(*d, (class.len() - 1) / d))
    }

    fn degree_sums(&self, max_degree: usize) -> Vec<bool> {
        let mut sums = vec![false; max_degree + 1];
        sums[0] = true;
        for degree in self.degrees() {
            for total in (degree..=max_degree).rev() {
                sums[total] |= sums[total - degree];
            }
        }
        sums
    }

    /// Monic and coprime.
    pub fn factors(&self, budget: &mut Budget) -> Option<Vec<Residues>> {
        let field = self.field;
        let mut seed = 1u64;
        let mut random = || {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (seed >> 33) as u32 % field.p
        };
        let (mut pending, mut factors) = (self.classes.clone(), Vec::new());
        while let Some((degree, f)) = pending.pop() {
            if f.len() == degree + 1 {
                factors.push(f);
                continue;
            }
            budget.spend(&[3, f.len(), f.len(), degree, field.p.ilog2() as usize])?;
            // The norm of a random element is a square modulo about half of the factors.
            let mut conjugate = trimmed((1..f.len()).map(|_| random()).collect());
            let mut norm = conjugate.clone();
            for _ in 1..degree {
                conjugate = field.pow_mod(&conjugate, field.p, &f);
                norm = field.mul_mod(&norm, &conjugate, &f);
            }
            let character = field.pow_mod(&norm, field.p / 2, &f);
            let part = field.gcd(f.clone(), field.sub(&character, &[1]));
            let halves = [field.div_rem(f, &part).0, part].into_iter();
            pending.extend(halves.filter(|g| g.len() > 1).map(|g| (degree, g)));
        }
        Some(factors)
    }
}

/// x^(kp) modulo f for each k below the degree: the matrix of raising to the power p.
fn frobenius_rows(f: &[u32], field: PrimeField) -> Vec<Residues> {
    let step = field.pow_mod(&X, field.p, f);
    let rows = std::iter::successors(Some(vec![1]), |row| Some(field.mul_mod(&step, row, f)));
    rows.take(f.len() - 1).collect()
}
