//! Recurrent series (Daniel Bernoulli; Fourier 1831, Synopsis XVII-XIX).
//!
//! The quotients of the series tend to the root of greatest modulus. Those of the j-th derived
//! series, made of j-by-j Hankel determinants, tend to the product of the first j roots, provided
//! that the j-th modulus exceeds the next.

mod enclosed;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub use enclosed::{HIGHEST_ENCLOSED, enclosed_series};

use crate::algebra::{Int, Poly, Rat, bit_len};
use crate::progress;

/// The sums of the powers of the roots, which obey the recurrence whose scale is the equation.
#[derive(Clone, Debug)]
pub struct Series {
    /// The k-th term times `scale`^k, an integer.
    scaled: Vec<Int>,
    scale: Int,
}

/// A derived series and what it says of the first `order` roots.
#[derive(Clone, Debug, Serialize)]
pub struct Derived {
    pub order: usize,
    /// For order 1 the series itself, and for order 2 Fourier's H.
    pub terms: Vec<Rat>,
    /// One entry for each term but the last; `None` where the term is 0.
    pub estimates: Vec<Option<Estimate>>,
}

/// Of the first roots, taken together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Estimate {
    /// The next term over this one.
    pub product: Rat,
    /// For order 2 this is G/H. Fourier takes the quotients of G, which tend to the product again
    /// (Loewy's note 48).
    pub sum: Rat,
}

impl Estimate {
    /// Of the roots that remain when those of `earlier` are taken away.
    pub fn without(&self, earlier: &Estimate) -> Option<Estimate> {
        (!earlier.product.is_zero()).then(|| Estimate {
            product: &self.product / &earlier.product,
            sum: &self.sum - &earlier.sum,
        })
    }
}

/// A small number that turns every root into an algebraic integer, and the monic equation of the
/// roots times that, from its second term down.
fn whole_scale(f: &Poly) -> (Int, Vec<Int>) {
    let lower = f.monic().reversed().coefficients().split_off(1);
    let mut scale = Int::ONE;
    for (c, power) in lower.iter().zip(1..) {
        scale *= (c * Rat::from(scale.pow(power))).denom();
    }
    let mut whole: Vec<Int> = (lower.iter().zip(1..))
        .map(|(c, power)| (c * Rat::from(scale.pow(power))).floor())
        .collect();
    whole.resize(f.degree(), Int::ZERO);
    (scale, whole)
}

impl Series {
    /// About how many bits each term adds to the length of the series' numbers.
    pub fn growth(f: &Poly) -> usize {
        bit_len(&whole_scale(f).0) + f.numer().root_bound_bits()
    }

    /// The first `length` terms, by Newton's identities.
    pub fn of(f: &Poly, length: usize) -> Series {
        let (n, (scale, monic)) = (f.degree(), whole_scale(f));
        let mut scaled = vec![Int::from(n)];
        for k in 1..length {
            let earlier = scaled[1..].iter().rev();
            let sum: Int = monic.iter().zip(earlier).map(|(c, p)| c * p).sum();
            let own = monic.get(k - 1).map_or(Int::ZERO, |c| c * k);
            scaled.push(-sum - own);
        }
        Series { scaled, scale }
    }

    /// As many terms as the series allows: 2(order − 1) fewer than it has.
    pub fn derived(&self, order: usize) -> Derived {
        let length = (self.scaled.len() + 2).saturating_sub(2 * order);
        let hankel: Vec<Int> = (0..length).map(|k| self.hankel(k, order, 0)).collect();
        let estimates = hankel.windows(2).enumerate().map(|(k, pair)| {
            progress::report(k, length);
            (!pair[0].is_zero()).then(|| Estimate {
                product: Rat::new(pair[1].clone(), &pair[0] * self.scale.pow(order)),
                sum: Rat::new(self.hankel(k, order, 1), &pair[0] * &self.scale),
            })
        });
        let unscaled = |(k, term): (usize, &Int)| {
            Rat::new(term.clone(), self.scale.pow(order * (k + order - 1)))
        };
        Derived {
            order,
            estimates: estimates.collect(),
            terms: hankel.iter().enumerate().map(unscaled).collect(),
        }
    }

    /// The k-th estimate of the monic factor whose roots are the first `degree` (Synopsis XVIII-XIX).
    /// Each coefficient is a determinant with one column left out, over the one without the last.
    /// `None` where that is 0. It takes the terms up to number k + 2·degree − 1.
    pub fn factor(&self, degree: usize, k: usize) -> Option<Poly> {
        let without = |column: usize| {
            let row = |i: usize| {
                let kept = (0..=degree).filter(|&j| j != column);
                kept.map(|j| self.scaled[k + i + j].clone()).collect()
            };
            determinant((0..degree).map(row).collect())
        };
        let leading = Some(without(degree)).filter(|leading| !leading.is_zero())?;
        let coefficient = |power: usize| {
            Rat::new(
                without(power),
                &leading * (-&self.scale).pow(degree - power),
            )
        };
        Some(Poly::new(
            &(0..degree)
                .map(coefficient)
                .chain([Rat::one()])
                .collect::<Vec<_>>(),
        ))
    }

    /// The determinant that starts at the k-th term, its last column moved on by `advance` terms.
    fn hankel(&self, k: usize, order: usize, advance: usize) -> Int {
        let offset = |column: usize| column + if column + 1 == order { advance } else { 0 };
        let row = |i: usize| {
            (0..order)
                .map(|j| self.scaled[k + i + offset(j)].clone())
                .collect()
        };
        determinant((0..order).map(row).collect())
    }
}

/// Bareiss's elimination, in which every division is exact.
fn determinant(mut rows: Vec<Vec<Int>>) -> Int {
    let (mut pivot, mut sign) = (Int::ONE, Int::ONE);
    for k in 0..rows.len() {
        let Some(found) = (k..rows.len()).find(|&i| !rows[i][k].is_zero()) else {
            return Int::ZERO;
        };
        if found != k {
            rows.swap(k, found);
            sign = -sign;
        }
        let (done, rest) = rows.split_at_mut(k + 1);
        let top = &done[k];
        for row in rest {
            for j in k + 1..top.len() {
                row[j] = (&row[j] * &top[k] - &row[k] * &top[j]) / &pivot;
            }
        }
        pivot = top[k].clone();
    }
    pivot * sign
}
