//! Polynomials in several letters, and their factors by Kronecker's substitution.

use super::Limit;
use crate::algebra::{Dense, Irreducibility, Poly, Rat, Ring, Sparse, Term, int_gcd};
use crate::methods::heger::tower::{Budget, Factors};

/// Its exponents are whole and not negative.
pub type Polynomial = Sparse<Rat>;

/// The highest degree of the polynomial in one letter that stands for one in several.
const IMAGE_DEGREE: usize = 400;
/// Operations on machine words for factoring that polynomial.
const IMAGE_WORK: u64 = 50_000_000;

/// The number and the irreducible, [`primitive`] factors whose product is `f`, which is not zero.
/// Those in `likely` are tried first.
pub fn factor(
    budget: &mut Budget,
    f: &Polynomial,
    likely: &[Polynomial],
) -> Result<(Rat, Factors), Limit> {
    let (unit, mut rest) = primitive(f);
    let letters: Vec<Polynomial> = (0..letter_count(f)).map(letter).collect();
    let mut factors = Factors::new();
    for g in letters.iter().chain(likely) {
        factors.push((g.clone(), budget.remove(&mut rest, g)?));
    }
    while letter_count(&rest) > 0 {
        let g = least_factor(budget, &rest)?;
        let count = budget.remove(&mut rest, &g)?;
        factors.push((g, count));
    }
    factors.retain(|factor| factor.1 > 0);
    Ok((unit, factors))
}

/// An irreducible factor of a primitive `f` that no letter divides. The letters are replaced by
/// powers of one letter t, so far apart that the terms can be told from their exponents. Every
/// factor of `f` then becomes a power of t times some of the other factors of that image.
fn least_factor(budget: &mut Budget, f: &Polynomial) -> Result<Polynomial, Limit> {
    let radix = |k| {
        f.terms()
            .iter()
            .fold(0, |most, term| whole(&term.exponent(k)).max(most))
            + 1
    };
    let radices: Vec<usize> = (0..letter_count(f)).map(radix).collect();
    let mut image = vec![Rat::zero(); IMAGE_DEGREE + 1];
    for term in f.terms() {
        let digits = radices.iter().enumerate().rev();
        let place = digits.fold(0usize, |place, (k, &radix)| {
            place
                .saturating_mul(radix)
                .saturating_add(whole(&term.exponent(k)))
        });
        *image.get_mut(place).ok_or(Limit::Work)? = term.coefficient.clone();
    }
    let zeros = image.iter().take_while(|c| c.is_zero()).count();
    let mut pieces = Vec::new();
    for factor in Poly::new(&image[zeros..]).factor_within(IMAGE_WORK).factors {
        if factor.irreducibility == Irreducibility::Unproved {
            return Err(Limit::Work);
        }
        pieces.extend(vec![factor.poly; factor.multiplicity]);
    }
    // Each product is kept with the number of the first piece that may still join it.
    let mut products = vec![(0, Poly::constant(Rat::one()))];
    for _ in 0..pieces.len() / 2 {
        let mut longer = Vec::new();
        for (start, product) in &products {
            for k in (*start..pieces.len()).filter(|&k| k == *start || pieces[k] != pieces[k - 1]) {
                let product = product * &pieces[k];
                for shift in 0..=zeros {
                    let g = from_image(&product, shift, &radices);
                    budget.spend(&g, &Polynomial::one())?;
                    let lacks = |k| g.terms().iter().any(|term| term.exponent(k).is_zero());
                    if (0..radices.len()).all(lacks) && budget.over(f, &g)?.is_some() {
                        return Ok(primitive(&g).1);
                    }
                }
                longer.push((k + 1, product));
            }
        }
        products = longer;
    }
    Ok(f.clone())
}

/// Undoes Kronecker's substitution on `image` times t to the power `shift`.
fn from_image(image: &Poly, shift: usize, radices: &[usize]) -> Polynomial {
    let terms = image.coefficients().into_iter().zip(shift..);
    Sparse::new(terms.filter(|(c, _)| !c.is_zero()).map(|(c, mut place)| {
        let digit = |radix: &usize| {
            let digit = place % radix;
            place /= radix;
            Rat::int(digit as i64)
        };
        Term::new(c, radices.iter().map(digit).collect::<Vec<_>>())
    }))
}

fn letter(number: usize) -> Polynomial {
    let mut exponents = vec![Rat::zero(); number];
    exponents.push(Rat::one());
    Sparse::new([Term::new(Rat::one(), exponents)])
}

fn letter_count(f: &Polynomial) -> usize {
    f.terms()
        .iter()
        .fold(0, |most, term| term.exponents().len().max(most))
}

pub fn whole(exponent: &Rat) -> usize {
    let whole = exponent.to_i64().and_then(|n| usize::try_from(n).ok());
    whole.expect("an exponent is whole and not negative")
}

/// `f`, which is not zero, as a number times a polynomial with coprime whole coefficients, the
/// first of them positive.
pub fn primitive(f: &Polynomial) -> (Rat, Polynomial) {
    let sizes = f.terms().iter().map(|term| term.coefficient.abs());
    let size = sizes.reduce(|a, b| {
        let numer = int_gcd(&(a.numer() * b.denom()), &(b.numer() * a.denom()));
        Rat::new(numer, a.denom() * b.denom())
    });
    let size = size.expect("there is a term");
    let unit = if f.terms()[0].coefficient.is_negative() {
        -size
    } else {
        size
    };
    let rest = f.times(&Sparse::constant(unit.recip()));
    (unit, rest)
}

/// Collects `f` by the powers of its first letter. The other letters move up by one place.
pub fn by_first_letter(f: &Polynomial) -> Dense<Polynomial> {
    let degree = f.terms().first().map_or(0, |term| whole(&term.exponent(0)));
    let mut rows = vec![Vec::new(); degree + 1];
    for term in f.terms() {
        let others: Vec<Rat> = term.exponents().iter().skip(1).cloned().collect();
        rows[whole(&term.exponent(0))].push(Term::new(term.coefficient.clone(), others));
    }
    rows.into_iter().map(Sparse::new).collect()
}

/// The inverse of [`by_first_letter`].
pub fn with_first_letter(rows: &[Polynomial]) -> Polynomial {
    Sparse::new(rows.iter().zip(0..).flat_map(|(row, power)| {
        row.terms().iter().map(move |term| {
            let exponents = [&[Rat::int(power)][..], term.exponents()].concat();
            Term::new(term.coefficient.clone(), exponents)
        })
    }))
}

pub fn value(f: &Polynomial, values: &[Rat]) -> Rat {
    let term = |term: &Term| {
        let powers = values
            .iter()
            .zip(term.exponents())
            .filter(|(_, e)| !e.is_zero());
        powers.fold(term.coefficient.clone(), |product, (x, e)| {
            product * x.pow(whole(e) as i64)
        })
    };
    f.terms().iter().map(term).sum()
}
