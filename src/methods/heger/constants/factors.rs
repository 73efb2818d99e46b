//! The factors of a determining equation, as far as they can be found.

use std::rc::Rc;

use num_integer::Integer;

use super::numbers::common_term;
use crate::algebra::{Dense, Int, Poly, Rat, Ring, Sparse, Term};
use crate::function::irrational::{Basis, Formal, IrrationalPoly};
use crate::methods::heger::letters::irreducible_factors;

/// For factoring one polynomial in several letters, in products of two short terms.
const WORK: u64 = 50_000;

/// Coprime and square-free, with their multiplicities. `None` if the repeated roots are undecided.
pub fn factors(basis: &Rc<Basis>, f: Dense<Formal>) -> Option<Vec<(IrrationalPoly, usize)>> {
    let mut all = Vec::new();
    for (factor, multiplicity) in IrrationalPoly::over(basis, f).factors()? {
        let finer = (factor.degree() > 2).then(|| in_letters(basis, factor.formal()));
        let finer = finer
            .flatten()
            .unwrap_or_else(|| vec![factor.formal().clone()]);
        all.extend(
            finer
                .into_iter()
                .map(|g| (IrrationalPoly::over(basis, g), multiplicity)),
        );
    }
    Some(all)
}

/// The factors of a square-free `f` that has letters. The place of a coordinate in the number field
/// is taken for the exponent of one more letter. That is true of radicals only while their powers
/// stay low, so the result is checked.
fn in_letters(basis: &Basis, f: &Dense<Formal>) -> Option<Vec<Dense<Formal>>> {
    let f = f.divided_by_constant(&common_term(f, basis));
    let exponents = || f.iter().flat_map(Formal::terms).flat_map(Term::exponents);
    exponents().next()?;
    let scale = Rat::from(exponents().fold(Int::ONE, |lcm, e| lcm.lcm(e.denom())));
    let mut terms = Vec::new();
    for (c, power) in f.iter().zip(0..) {
        for term in c.terms() {
            let whole: Vec<Rat> = term.exponents().iter().map(|e| e * &scale).collect();
            let coordinates = term.coefficient.coordinates().coefficients();
            terms.extend(coordinates.into_iter().zip(0..).map(|(c, place)| {
                Term::new(
                    c,
                    [&[Rat::int(power), Rat::int(place)][..], &whole].concat(),
                )
            }));
        }
    }
    let back = |g: &Sparse<Rat>| {
        let mut coefficients = vec![Formal::zero(); f.len()];
        for term in g.terms() {
            let [power, place] = [0, 1].map(|k| term.exponent(k).to_i64().expect("it is whole"));
            let coordinates = Poly::from_ints(&[0, 1]).pow(place as usize);
            let number = basis.field.number(coordinates.scaled(&term.coefficient));
            let exponents = term.exponents().iter().skip(2).map(|e| e / &scale);
            let term = Term::new(number, exponents.collect::<Vec<_>>());
            coefficients[power as usize].increase(&Formal::new([term]));
        }
        Dense::new(coefficients)
    };
    let (_, found) = irreducible_factors(&Sparse::new(terms), WORK)?;
    let found = found.iter().map(|(g, _)| back(g));
    let found: Vec<_> = found.filter(|g| g.degree() > 0).collect();
    let product = found.iter().fold(Dense::one(), |product, g| product * g);
    (product.scaled(&f.leading()) == f.scaled(&product.leading())).then_some(found)
}
