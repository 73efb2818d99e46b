//! Series in falling powers of one large letter, each with the order from which it is unknown.

use crate::algebra::{Number, Rat, Ring, Sparse, Term};

#[derive(Clone, Debug)]
pub struct Truncated {
    /// All its exponents lie above `error`.
    pub sum: Sparse<Number>,
    /// What is left out has at most this order. An exact sum has none.
    pub error: Option<Rat>,
}

pub fn monomial(coefficient: Number, exponent: Rat) -> Sparse<Number> {
    Sparse::new([Term::new(coefficient, [exponent])])
}

impl From<Sparse<Number>> for Truncated {
    fn from(sum: Sparse<Number>) -> Truncated {
        Truncated { sum, error: None }
    }
}

impl Truncated {
    pub fn new(sum: &Sparse<Number>, error: Option<Rat>) -> Truncated {
        let known = sum
            .terms()
            .iter()
            .filter(|term| Some(term.exponent(0)) > error);
        Truncated {
            sum: Sparse::new(known.cloned()),
            error,
        }
    }

    /// A bound on the order of the whole. An exact 0 has none.
    pub fn order(&self) -> Option<Rat> {
        let first = self.sum.terms().first().map(|term| term.exponent(0));
        first.or_else(|| self.error.clone())
    }

    pub fn plus(&self, other: &Truncated) -> Truncated {
        let mut sum = self.sum.clone();
        sum.increase(&other.sum);
        Truncated::new(&sum, self.error.clone().max(other.error.clone()))
    }

    pub fn times(&self, other: &Truncated) -> Truncated {
        let blur = |a: &Truncated, b: &Truncated| Some(a.order()? + b.error.as_ref()?);
        let error = blur(self, other).max(blur(other, self));
        let mut terms = Vec::new();
        for a in self.sum.terms() {
            let products = other
                .sum
                .terms()
                .iter()
                .map(|b| (b, a.exponent(0) + b.exponent(0)));
            for (b, exponent) in
                products.take_while(|(_, exponent)| Some(exponent) > error.as_ref())
            {
                terms.push(Term::new(&a.coefficient * &b.coefficient, [exponent]));
            }
        }
        Truncated {
            sum: Sparse::new(terms),
            error,
        }
    }

    /// At most `count` terms of the quotient. `None` if no term of the divisor is known.
    pub fn over(&self, divisor: &Truncated, count: usize) -> Option<Truncated> {
        let first = divisor.sum.terms().first()?;
        let (inverse, shift) = (first.coefficient.recip(), first.exponent(0));
        let (mut rest, mut sum) = (self.clone(), Sparse::zero());
        while let Some(top) = rest
            .sum
            .terms()
            .first()
            .filter(|_| sum.terms().len() < count)
        {
            let term = monomial(&top.coefficient * &inverse, top.exponent(0) - &shift);
            rest = rest.plus(&divisor.times(&term.negated().into()));
            sum.increase(&term);
        }
        Some(Truncated {
            sum,
            error: rest.order().map(|order| order - shift),
        })
    }
}

/// The value of a polynomial with natural exponents, but for the last letter, which is `large`: a
/// single term, to any whole power.
pub fn value(f: &Sparse<Rat>, unknowns: &[&Truncated], large: &Term<Number>) -> Truncated {
    let whole = |term: &Term, letter: usize| {
        term.exponent(letter)
            .to_i64()
            .expect("the degrees are limited")
    };
    let mut powers = vec![vec![Truncated::from(Sparse::one())]; unknowns.len()];
    let mut sum = Truncated::from(Sparse::zero());
    for term in f.terms() {
        let alpha = whole(term, unknowns.len());
        let coefficient = large.coefficient.pow(alpha).scaled(&term.coefficient);
        let mut product = Truncated::from(monomial(coefficient, large.exponent(0) * alpha));
        for (letter, powers) in powers.iter_mut().enumerate() {
            let exponent = whole(term, letter) as usize;
            while powers.len() <= exponent {
                powers.push(powers[powers.len() - 1].times(unknowns[letter]));
            }
            product = product.times(&powers[exponent]);
        }
        sum = sum.plus(&product);
    }
    sum
}
