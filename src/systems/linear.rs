//! Linear equations, by Gauss's elimination.

use super::{Infinite, Parametrization, Solutions, System, cleared_value, exponent, points};
use crate::algebra::{Poly, Rat, Ring, Sparse, Term};

/// All solutions of linear equations that leave some unknowns free.
#[derive(Clone, Debug, PartialEq)]
pub struct Family {
    /// The numbers of the unknowns that may take any value.
    pub free: Vec<usize>,
    /// Every unknown in terms of the free ones.
    pub values: Vec<Sparse<Rat>>,
}

/// Brings rows to reduced echelon form and drops those that become zero. Returns the column of each
/// row's leading 1.
pub fn reduce_rows(rows: &mut Vec<Vec<Rat>>) -> Vec<usize> {
    let mut pivots = Vec::new();
    for column in 0..rows.first().map_or(0, Vec::len) {
        let top = pivots.len();
        let Some(found) = (top..rows.len()).find(|&k| !rows[k][column].is_zero()) else {
            continue;
        };
        rows.swap(top, found);
        let pivot: Vec<Rat> = rows[top].iter().map(|c| c / &rows[top][column]).collect();
        for row in rows.iter_mut().filter(|row| !row[column].is_zero()) {
            let factor = row[column].clone();
            for (c, p) in row.iter_mut().zip(&pivot).filter(|(_, p)| !p.is_zero()) {
                *c = &*c - &factor * p;
            }
        }
        rows[top] = pivot;
        pivots.push(column);
    }
    rows.truncate(pivots.len());
    pivots
}

/// The coefficients of a linear polynomial, and then its constant term.
pub fn row_of(f: &Sparse<Rat>, unknowns: usize) -> Vec<Rat> {
    let mut row = vec![Rat::zero(); unknowns + 1];
    for term in f.terms() {
        let column = (0..unknowns).find(|&k| exponent(term, k) > 0);
        row[column.unwrap_or(unknowns)] = term.coefficient.clone();
    }
    row
}

pub fn solve(system: &System) -> Solutions {
    let n = system.unknowns;
    let mut rows = system.equations.iter().map(|f| row_of(f, n)).collect();
    let pivots = reduce_rows(&mut rows);
    if pivots.contains(&n) {
        return Solutions::default();
    }
    if pivots.len() == n {
        let values = || rows.iter().map(|row| -&row[n]);
        let only = Parametrization {
            roots_of: Poly::from_ints(&[0, 1]),
            multiplicity: 1,
            numerators: values().map(Poly::constant).collect(),
            denominator: Poly::from_ints(&[1]),
        };
        let eliminants: Vec<Poly> = values().map(|x| Poly::with_root(&x)).collect();
        return points::solutions(vec![only], &eliminants, &system.denominators);
    }
    let free: Vec<usize> = (0..n).filter(|k| !pivots.contains(k)).collect();
    let term = |c: Rat, column: usize| {
        let exponents = (0..n).map(|k| Rat::int((k == column).into()));
        Term::new(c, exponents.collect::<Vec<_>>())
    };
    let value = |unknown: usize| match pivots.iter().position(|&k| k == unknown) {
        Some(row) => Sparse::new(free.iter().chain([&n]).map(|&k| term(-&rows[row][k], k))),
        None => Sparse::new([term(Rat::one(), unknown)]),
    };
    let values: Vec<_> = (0..n).map(value).collect();
    let constant = |c: &Rat| Sparse::constant(c.clone());
    let vanishes = |f| cleared_value(f, &values, &Sparse::one(), constant).is_zero();
    let excluded = system.denominators.iter().any(vanishes);
    Solutions {
        infinite: (!excluded).then_some(Infinite::Family(Family { free, values })),
        excluded,
        ..Solutions::default()
    }
}
