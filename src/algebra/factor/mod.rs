//! Factoring over the rationals, by Zassenhaus's method: factor modulo a prime, lift the factors
//! to a power of it, and try their products.

mod capelli;
mod hensel;
mod image;
mod linear;
mod recombine;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::{Int, Poly, Rat, Sorting, ZPoly, bit_len};
use image::Image;

/// Above this degree quadratic factors are sought first, in a pass of their own that is cheap
/// enough to finish where the full search would not.
const QUADRATICS_FIRST: usize = 24;

/// `constant` times the product of the factors.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Factorization {
    pub constant: Rat,
    /// Coprime, by ascending degree; the linear ones by ascending root.
    pub factors: Vec<Factor>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Factor {
    /// Square-free, with coprime integer coefficients, the leading one positive.
    pub poly: Poly,
    pub multiplicity: usize,
    pub irreducibility: Irreducibility,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Irreducibility {
    Proved,
    /// The budget ran out. The factor has no rational root, but may split further.
    Unproved,
}

/// Work still allowed, counted in operations on machine words so that every machine gives the
/// same answer.
struct Budget(u64);

impl Budget {
    /// Takes the product of `counts`, or nothing if there is not that much left.
    fn spend(&mut self, counts: &[usize]) -> Option<()> {
        let cost = counts.iter().fold(1u64, |c, &n| c.saturating_mul(n as u64));
        self.0 = self.0.checked_sub(cost)?;
        Some(())
    }
}

impl Poly {
    /// The irreducible factors with their multiplicities, in the form and order of
    /// [`Factorization`]. The time is exponential in the number of factors modulo a prime, which
    /// is felt from about 50 of them; [`Poly::factor_within`] always returns soon.
    pub fn factors(&self) -> Vec<(Poly, usize)> {
        let factors = self.factor_within(u64::MAX).factors.into_iter();
        factors.map(|f| (f.poly, f.multiplicity)).collect()
    }

    /// Factors as far as `budget` operations on machine words allow (10^9 take about a second).
    /// Repeated and linear factors are always found.
    pub fn factor_within(&self, budget: u64) -> Factorization {
        let mut budget = Budget(budget);
        let (zeros, rest) = self.numer().without_zero_roots();
        let mut factors = Vec::new();
        let mut add = |(f, irreducibility): (ZPoly, _), multiplicity| {
            factors.push(Factor {
                poly: f.into(),
                multiplicity,
                irreducibility,
            });
        };
        if zeros > 0 {
            let x = ZPoly::new(vec![Int::ZERO, Int::ONE]);
            add((x, Irreducibility::Proved), zeros);
        }
        for (part, multiplicity) in rest.square_free_factors() {
            for factor in split_by_strides(&part, &mut budget) {
                add(factor, multiplicity);
            }
        }
        factors.order_by(|a, b| order(&a.poly, &b.poly));
        let leading = |f: &Factor| f.poly.numer().leading().pow(f.multiplicity);
        Factorization {
            constant: self.leading() / Rat::from(factors.iter().map(leading).product::<Int>()),
            factors,
        }
    }
}

fn order(f: &Poly, g: &Poly) -> std::cmp::Ordering {
    let (a, b) = (f.numer().coefficients(), g.numer().coefficients());
    a.len().cmp(&b.len()).then_with(|| match (a, b) {
        ([a0, a1], [b0, b1]) => (b0 * a1).cmp(&(a0 * b1)),
        _ => a.iter().rev().cmp(b.iter().rev()),
    })
}

/// For f = g(x^k), factors g first, which leaves far fewer products to try.
fn split_by_strides(f: &ZPoly, budget: &mut Budget) -> Vec<(ZPoly, Irreducibility)> {
    let stride = f.stride();
    let Some(k) = (2..=stride).find(|&k| stride.is_multiple_of(k)) else {
        return split(f, budget);
    };
    let mut factors = Vec::new();
    for (g, verdict) in split_by_strides(&f.deflated(k), budget) {
        if verdict == Irreducibility::Proved && capelli::stays_irreducible(&g, k) {
            factors.push((g.inflated(k), verdict));
        } else {
            factors.extend(split(&g.inflated(k), budget));
        }
    }
    factors
}

/// `f` is normalized and square-free, and f(0) is not zero.
fn split(f: &ZPoly, budget: &mut Budget) -> Vec<(ZPoly, Irreducibility)> {
    let (roots, mut rest) = f.split_rational_roots();
    let mut found: Vec<ZPoly> = roots.iter().map(ZPoly::with_root).collect();
    if rest.degree() > QUADRATICS_FIRST {
        // Running out here only means that the full search will run out too.
        let _ = remove_factors(&mut rest, 2, &mut found, budget);
    }
    let degree = rest.degree();
    let verdict = if degree < 4 || remove_factors(&mut rest, degree, &mut found, budget).is_some() {
        Irreducibility::Proved
    } else {
        Irreducibility::Unproved
    };
    let found = found.into_iter().map(|g| (g, Irreducibility::Proved));
    let last = (rest.degree() > 0).then_some((rest, verdict));
    found.chain(last).collect()
}

/// Moves irreducible factors of degree up to `max_degree` from `f`, which has no linear ones, to
/// `found`. The last factor may stay in `f`. `None` if the budget ran out on the way.
fn remove_factors(
    f: &mut ZPoly,
    max_degree: usize,
    found: &mut Vec<ZPoly>,
    budget: &mut Budget,
) -> Option<()> {
    let (image, degrees) = Image::best(f, max_degree, budget)?;
    if !degrees.contains(&true) {
        return Some(());
    }
    // A factor scaled to f's leading coefficient is bounded by Mignotte's inequality, and also
    // through the size of its roots.
    let (leading, root) = (bit_len(&f.leading()), f.root_bound_bits());
    let log_degree = f.degree().ilog2() as usize + 1;
    let mignotte = max_degree + f.height_bits() + log_degree;
    let factor_bits = mignotte.min(leading.saturating_add(max_degree.saturating_mul(root + 1)));
    let trace_bits = leading + root + log_degree;
    let bits = (factor_bits + 1).max(trace_bits + recombine::SPARE_BITS);

    let moduli = image.field.lifting_moduli(bits);
    let mut lifted = hensel::lift(f, &image.factors(budget)?, image.field, &moduli, budget)?;
    lifted.retain(|g| g.degree() <= max_degree);
    recombine::search(f, lifted, moduli.last()?, &degrees, found, budget)
}
