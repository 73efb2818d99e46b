//! Polynomials in the letters, which stand as the coefficients of a polynomial in the unknown.

use crate::algebra::{Dense, Int, LetterPoly, Poly, Rat, Sparse, Term, ZPoly, int_gcd};

/// Its exponents are whole and not negative.
pub type Coefficient = Sparse<Rat>;

/// A polynomial in the unknown for each choice of the letters.
pub type Family = Dense<Coefficient>;

fn whole(exponent: &Rat) -> usize {
    let whole = exponent.to_i64().and_then(|n| usize::try_from(n).ok());
    whole.expect("an exponent is whole and not negative")
}

/// Collects a polynomial by the powers of its first letter, which is the unknown.
pub fn family(terms: &Sparse<Rat>) -> Family {
    let degree = terms
        .terms()
        .first()
        .map_or(0, |term| whole(&term.exponent(0)));
    let coefficient = |power: usize| {
        let own = terms
            .terms()
            .iter()
            .filter(|term| whole(&term.exponent(0)) == power);
        Sparse::new(own.map(|term| {
            let others: Vec<Rat> = term.exponents().iter().skip(1).cloned().collect();
            Term::new(term.coefficient.clone(), others)
        }))
    };
    (0..=degree).map(coefficient).collect()
}

pub fn value(c: &Coefficient, values: &[Rat]) -> Rat {
    let term = |term: &Term| {
        let powers = values
            .iter()
            .zip(term.exponents())
            .filter(|(_, exponent)| !exponent.is_zero());
        powers.fold(term.coefficient.clone(), |product, (x, exponent)| {
            product * x.pow(whole(exponent) as i64)
        })
    };
    c.terms().iter().map(term).sum()
}

/// The polynomial in the unknown at these values of the letters.
pub fn specialised(f: &Family, values: &[Rat]) -> Poly {
    Poly::new(&f.iter().map(|c| value(c, values)).collect::<Vec<_>>())
}

/// The positive term that divides every term of `all` and leaves coprime whole numbers.
pub fn common_factor(all: &[Coefficient]) -> Term {
    let terms = || all.iter().flat_map(Sparse::terms);
    let numbers = Poly::new(
        &terms()
            .map(|term| term.coefficient.clone())
            .collect::<Vec<_>>(),
    );
    let content = numbers
        .numer()
        .coefficients()
        .iter()
        .fold(Int::ZERO, |gcd, c| int_gcd(&gcd, c));
    let letters = terms()
        .map(|term| term.exponents().len())
        .max()
        .unwrap_or(0);
    let least = |letter| {
        terms()
            .map(|term| term.exponent(letter))
            .min()
            .expect("a term has this letter")
    };
    let exponents: Vec<Rat> = (0..letters).map(least).collect();
    Term::new(
        Rat::new(content.max(Int::ONE), numbers.denom().clone()),
        exponents,
    )
}

/// `c` as a polynomial in the first letter, which is the only one that it holds.
pub fn in_one_letter(c: &Coefficient) -> Poly {
    specialised(&family(c), &[])
}

/// A positive multiple of `c`, which holds no other letters, as a polynomial in the letter `up`
/// whose coefficients are polynomials in the letter `across`.
pub fn in_two_letters(c: &Coefficient, across: usize, up: usize) -> LetterPoly {
    let unit = common_factor(std::slice::from_ref(c)).coefficient;
    let ordered = c.terms().iter().map(|term| {
        Term::new(
            &term.coefficient / &unit,
            [term.exponent(up), term.exponent(across)],
        )
    });
    family(&Sparse::new(ordered)).map(|row| ZPoly::clone(in_one_letter(row).numer()))
}
