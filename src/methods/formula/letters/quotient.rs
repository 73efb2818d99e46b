//! Quotients of polynomials in the letters, in lowest terms, and their square roots.

use crate::algebra::{Rat, Ring, Sparse, Term, split_square};
use crate::methods::heger::letters::{irreducible_factors, primitive};
use crate::methods::sturm::cases::{Coefficient, value};

/// For factoring one polynomial, in products of two short terms.
const FACTORING_WORK: u64 = 50_000;

/// Polynomials with their exponents.
pub type Factors = Vec<(Coefficient, usize)>;

/// Every denominator comes from a leading coefficient, so it is kept as its factors.
#[derive(Clone, Debug, PartialEq)]
pub struct Quotient {
    pub above: Coefficient,
    pub below: Factors,
}

/// `outside` times the square root of `inside`, up to its sign. It is only ever used after ±,
/// since √(a²) is not a.
#[derive(Clone, Debug)]
pub struct Surd {
    pub outside: Quotient,
    pub inside: Quotient,
}

/// A number, and factors with their exponents. A polynomial that is too hard to split stays whole.
pub fn factored(f: &Coefficient) -> (Rat, Factors) {
    irreducible_factors(f, FACTORING_WORK).unwrap_or_else(|| {
        let (unit, rest) = primitive(f);
        (unit, vec![(rest, 1)])
    })
}

pub fn product(factors: &Factors) -> Coefficient {
    let times = |all: Coefficient, (f, power): &(Coefficient, usize)| all.times(&f.power(*power));
    factors.iter().fold(Coefficient::one(), times)
}

pub fn scaled(f: &Coefficient, factor: Rat) -> Coefficient {
    f.times(&Sparse::constant(factor))
}

impl Quotient {
    pub fn new(mut above: Coefficient, mut below: Factors) -> Quotient {
        let is_whole = |term: &Term| !term.exponents().iter().any(Rat::is_negative);
        for (f, power) in &mut below {
            while *power > 0
                && let Some(rest) = above.quotient(f)
                && rest.terms().iter().all(is_whole)
            {
                (above, *power) = (rest, *power - 1);
            }
        }
        below.retain(|factor| factor.1 > 0);
        Quotient { above, below }
    }

    pub fn is_zero(&self) -> bool {
        self.above.is_zero()
    }

    pub fn negated(&self) -> Quotient {
        Quotient {
            above: self.above.negated(),
            below: self.below.clone(),
        }
    }

    pub fn as_number(&self) -> Option<Rat> {
        let is_number = |term: &Term| term.exponents().is_empty();
        (self.below.is_empty() && self.above.terms().iter().all(is_number))
            .then(|| value(&self.above, &[]))
    }

    /// As one term, whose exponents may be negative, or as none if it is 0.
    pub(super) fn as_term(&self) -> Option<Coefficient> {
        let below = product(&self.below);
        let is_term = self.above.terms().len() <= 1 && below.terms().len() == 1;
        self.above.quotient(&below).filter(|_| is_term)
    }

    /// `None` where its denominator is 0.
    pub fn value(&self, values: &[Rat]) -> Option<Rat> {
        let below = value(&product(&self.below), values);
        (!below.is_zero()).then(|| value(&self.above, values) / below)
    }

    /// A polynomial with coprime whole coefficients that has the same sign. This is not 0.
    pub fn same_sign(&self) -> Coefficient {
        let odd = self.below.iter().map(|(f, power)| (f.clone(), power % 2));
        let whole = self.above.times(&product(&odd.collect()));
        scaled(&whole, primitive(&whole).0.abs().recip())
    }

    /// The numerators over the least common denominator, and that denominator.
    pub fn cleared(all: &[Quotient]) -> (Vec<Coefficient>, Factors) {
        let mut below = Factors::new();
        for (f, power) in all.iter().flat_map(|x| &x.below) {
            match below.iter_mut().find(|known| known.0 == *f) {
                Some(known) => known.1 = known.1.max(*power),
                None => below.push((f.clone(), *power)),
            }
        }
        let above = |x: &Quotient| {
            let missing = product(&below).quotient(&product(&x.below));
            x.above.times(&missing.expect("it is a common multiple"))
        };
        (all.iter().map(above).collect(), below)
    }

    /// With squares taken out, and with `is_rationalised` the denominator too. This is not 0.
    pub(super) fn square_root(&self, is_rationalised: bool) -> Surd {
        let (unit, factors) = factored(&self.above);
        let powers = |factors: &Factors, new: fn(usize) -> usize| -> Factors {
            let changed = factors.iter().map(|(f, power)| (f.clone(), new(*power)));
            changed.filter(|factor| factor.1 > 0).collect()
        };
        let [(top, top_rest), (bottom, bottom_rest)] = [unit.numer(), unit.denom()].map(|n| {
            let (root, rest) = split_square(n);
            (Rat::from(root), Rat::from(rest))
        });
        let whole = scaled(&product(&powers(&factors, |n| n / 2)), top / bottom);
        let rest = scaled(&product(&powers(&factors, |n| n % 2)), top_rest);
        let odd = powers(&self.below, |n| n % 2);
        let outside = |above, half| Quotient {
            above,
            below: powers(&self.below, half),
        };
        match is_rationalised {
            true => Surd {
                outside: outside(scaled(&whole, bottom_rest.recip()), |n| n.div_ceil(2)),
                inside: Quotient {
                    above: scaled(&rest.times(&product(&odd)), bottom_rest),
                    below: Factors::new(),
                },
            },
            false => Surd {
                outside: outside(whole, |n| n / 2),
                inside: Quotient {
                    above: scaled(&rest, bottom_rest.recip()),
                    below: odd,
                },
            },
        }
    }
}
