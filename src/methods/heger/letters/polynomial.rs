//! Polynomials in several letters, and their factors by Kronecker's substitution.

use super::Limit;
use crate::algebra::{Dense, Irreducibility, Poly, Rat, Ring, Sparse, Term, int_gcd};

/// Its exponents are whole and not negative.
pub type Polynomial = Sparse<Rat>;

/// Irreducible polynomials, each [`primitive`], with their exponents.
pub type Factors = Vec<(Polynomial, usize)>;

/// The highest degree of the polynomial in one letter that stands for one in several.
const IMAGE_DEGREE: usize = 400;
/// Operations on machine words for factoring that polynomial.
const IMAGE_WORK: u64 = 50_000_000;

/// Work still allowed, counted in products of two short terms.
pub struct Budget(pub u64);

impl Budget {
    fn spend(&mut self, f: &Polynomial, g: &Polynomial) -> Result<(), Limit> {
        let [f, g] = [f, g].map(|f| f.weight() / 24 + 1);
        self.0 = self.0.checked_sub(f * g).ok_or(Limit::Work)?;
        Ok(())
    }

    pub fn times(&mut self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial, Limit> {
        self.spend(f, g)?;
        Ok(f.times(g))
    }

    /// The quotient, if it is a polynomial.
    pub fn over(&mut self, f: &Polynomial, g: &Polynomial) -> Result<Option<Polynomial>, Limit> {
        let quotient = match g.terms() {
            [term] => Some(self.times(f, &reciprocal(term))?),
            _ => {
                self.spend(f, f)?;
                f.quotient(g)
            }
        };
        let is_whole = |term: &Term| !term.exponents().iter().any(Rat::is_negative);
        Ok(quotient.filter(|quotient| quotient.terms().iter().all(is_whole)))
    }

    /// Divides `f`, which is not zero, by `g` as often as that is possible, and says how often.
    fn remove(&mut self, f: &mut Polynomial, g: &Polynomial) -> Result<usize, Limit> {
        let mut count = 0;
        while let Some(quotient) = self.over(f, g)? {
            (*f, count) = (quotient, count + 1);
        }
        Ok(count)
    }

    /// The number and the factors whose product is `f`, which is not zero. The irreducible
    /// polynomials in `likely` are tried first.
    pub fn factor(
        &mut self,
        f: &Polynomial,
        likely: &[Polynomial],
    ) -> Result<(Rat, Factors), Limit> {
        let (unit, mut rest) = primitive(f);
        let letters: Vec<Polynomial> = (0..letter_count(f)).map(letter).collect();
        let mut factors = Factors::new();
        for g in letters.iter().chain(likely) {
            factors.push((g.clone(), self.remove(&mut rest, g)?));
        }
        while letter_count(&rest) > 0 {
            let g = self.least_factor(&rest)?;
            let count = self.remove(&mut rest, &g)?;
            factors.push((g, count));
        }
        factors.retain(|factor| factor.1 > 0);
        Ok((unit, factors))
    }

    /// An irreducible factor of a primitive `f` that no letter divides. The letters are replaced by
    /// powers of one letter t, so far apart that the terms can be told from their exponents. Every
    /// factor of `f` then becomes a power of t times some of the other factors of that image.
    fn least_factor(&mut self, f: &Polynomial) -> Result<Polynomial, Limit> {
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
                for k in
                    (*start..pieces.len()).filter(|&k| k == *start || pieces[k] != pieces[k - 1])
                {
                    let product = product * &pieces[k];
                    for shift in 0..=zeros {
                        let g = from_image(&product, shift, &radices);
                        self.spend(&g, &Polynomial::one())?;
                        let lacks = |k| g.terms().iter().any(|term| term.exponent(k).is_zero());
                        if (0..radices.len()).all(lacks) && self.over(f, &g)?.is_some() {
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

fn reciprocal(term: &Term) -> Polynomial {
    let exponents: Vec<Rat> = term.exponents().iter().map(|e| -e).collect();
    Sparse::new([Term::new(term.coefficient.recip(), exponents)])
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
