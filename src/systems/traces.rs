//! Rouillier's rational univariate representation (1999), from the traces of multiplication.
//!
//! Modulo the equations, a polynomial is a vector over the monomials under the staircase, which a
//! [`Poly`] holds here. The trace of multiplying by it is the sum of its values at the solutions.

use std::collections::BTreeMap;

use super::basis::{Basis, Monomial};
use super::{Limit, Parametrization, reduce_rows, small_integers, spend};
use crate::algebra::{Int, Poly, Rat, Ring, Sorting, ZPoly, int_gcd};

/// Multiplication by one polynomial: the image of each monomial, all over one denominator.
struct Matrix {
    columns: Vec<ZPoly>,
    denom: Int,
}

impl Matrix {
    fn new(columns: &[Poly]) -> Matrix {
        let denominators = columns.iter().map(Poly::denom);
        let denom = denominators.fold(Int::ONE, |lcm, d| d / int_gcd(&lcm, d) * lcm);
        let whole = |column: &Poly| column.numer().scaled(&(&denom / column.denom()));
        Matrix {
            columns: columns.iter().map(whole).collect(),
            denom,
        }
    }

    fn apply(&self, vector: &Poly, budget: &mut u64) -> Result<Poly, Limit> {
        let mut sum = ZPoly::default();
        for (c, column) in vector.numer().iter().zip(&self.columns) {
            spend(
                budget,
                4 * c.weight() * column.weight() + 2 * c.weight().pow(2),
            )?;
            sum.increase(&column.scaled(c));
        }
        Ok(Poly::over(sum, vector.denom() * &self.denom))
    }

    /// The vectors of 1, v, v² and so on up to this power, where v is what this multiplies by.
    fn powers(&self, last: usize, budget: &mut u64) -> Result<Vec<Poly>, Limit> {
        let mut powers = vec![Poly::from_ints(&[1])];
        for k in 0..last {
            powers.push(self.apply(&powers[k], budget)?);
        }
        Ok(powers)
    }
}

fn dot(a: &Poly, b: &Poly) -> Rat {
    let products = a.numer().iter().zip(b.numer().iter()).map(|(a, b)| a * b);
    Rat::new(products.sum(), a.denom() * b.denom())
}

/// The polynomial whose roots have these sums of their powers from the 0th, by Newton's identities.
fn from_power_sums(sums: &[Rat]) -> Poly {
    let mut falling = vec![Rat::one()];
    for k in 1..sums.len() {
        let sum = (1..=k).fold(Rat::zero(), |sum, j| sum + &sums[j] * &falling[k - j]);
        falling.push(-sum / k as i64);
    }
    falling.reverse();
    Poly::new(&falling)
}

/// The solutions, and for each unknown the polynomial whose roots are its values.
pub fn parametrize(
    basis: &Basis,
    staircase: &[Monomial],
    budget: &mut u64,
) -> Result<(Vec<Parametrization>, Vec<Poly>), Limit> {
    let (count, unknowns) = (staircase.len(), 0..basis.unknowns);
    let mut images = Vec::new();
    for unknown in unknowns.clone().map(Monomial::unknown) {
        let image = |m: &Monomial| basis.normal_form(m.times(unknown), staircase, budget);
        images.push(staircase.iter().map(image).collect::<Result<Vec<_>, _>>()?);
    }
    let matrices: Vec<Matrix> = images.iter().map(|columns| Matrix::new(columns)).collect();
    let products = products(staircase, &matrices, budget)?;
    let product = |i: usize, j: usize| &products[&staircase[i].times(staircase[j])];
    let diagonal = |j| (0..count).fold(Rat::zero(), |sum, i| sum + product(i, j).coefficient(i));
    let trace = Poly::new(&(0..count).map(diagonal).collect::<Vec<_>>());
    let traces = |weights: &Poly, vectors: &[Poly]| -> Vec<Rat> {
        vectors.iter().map(|vector| dot(weights, vector)).collect()
    };

    let mut eliminants = Vec::new();
    for matrix in &matrices {
        let sums = traces(&trace, &matrix.powers(count, budget)?);
        eliminants.push(from_power_sums(&sums));
    }
    // Hermite: the rank of the traces of all products is the number of distinct solutions.
    let mut distinct = None;
    let mut count_distinct = || {
        *distinct.get_or_insert_with(|| {
            let row = |i| (0..count).map(|j| dot(&trace, product(i, j))).collect();
            reduce_rows(&mut (0..count).map(row).collect()).len()
        })
    };
    for weight in small_integers() {
        // The matrix of u = x + λy + λ²z + …, which is to tell all solutions apart.
        let column = |j: usize| {
            let terms = images.iter().rev().map(|columns| &columns[j]);
            terms.fold(Poly::from_ints(&[]), |sum, term| {
                sum.scaled(&Rat::int(weight)) + term
            })
        };
        let columns: Vec<Poly> = (0..count).map(column).collect();
        let powers = Matrix::new(&columns).powers(count, budget)?;
        let sums = traces(&trace, &powers);
        let characteristic = from_power_sums(&sums);
        let simple = characteristic.square_free().monic();
        if simple.degree() < count && simple.degree() < count_distinct() {
            continue;
        }
        let numerator = |columns: &Vec<Poly>| {
            let weights = Poly::new(&traces(&trace, columns));
            weighted(&simple, &traces(&weights, &powers))
        };
        let numerators: Vec<Poly> = images.iter().map(numerator).collect();
        let factors = characteristic.square_free_factors().into_iter();
        let parts = factors.map(|(factor, multiplicity)| Parametrization {
            roots_of: Poly::clone(&factor),
            multiplicity,
            numerators: numerators.clone(),
            denominator: weighted(&simple, &sums),
        });
        return Ok((parts.collect(), eliminants));
    }
    unreachable!("only finitely many weights fail")
}

/// The vector of every product of two monomials under the staircase.
fn products(
    staircase: &[Monomial],
    matrices: &[Matrix],
    budget: &mut u64,
) -> Result<BTreeMap<Monomial, Poly>, Limit> {
    let all = (staircase.iter()).flat_map(|a| staircase.iter().map(|b| a.times(*b)));
    let mut wanted: Vec<Monomial> = all.collect();
    wanted.order();
    wanted.dedup();
    let mut vectors = BTreeMap::from([(Monomial::default(), Poly::from_ints(&[1]))]);
    for &monomial in &wanted[1..] {
        // A divisor of such a product is one too, and came earlier.
        let step = |k| Some((k, monomial.over(Monomial::unknown(k))?));
        let (k, lower) = (0..matrices.len()).find_map(step).expect("it is not 1");
        let vector = matrices[k].apply(&vectors[&lower], budget)?;
        vectors.insert(monomial, vector);
    }
    Ok(vectors)
}

/// The sum of `weights[i]` times the quotient of `f` by T^(i+1).
fn weighted(f: &Poly, weights: &[Rat]) -> Poly {
    let coefficients = f.coefficients();
    let quotients = (1..coefficients.len()).map(|i| Poly::new(&coefficients[i..]));
    let terms = quotients
        .zip(weights)
        .map(|(quotient, weight)| quotient.scaled(weight));
    terms.fold(Poly::from_ints(&[]), |sum, term| sum + term)
}
