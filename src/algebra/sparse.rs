//! Sparse polynomials in any number of letters, whose exponents may be negative or fractional.

use std::cmp::Ordering;

use super::{Int, Interval, Rat, Ring, Sorting};

/// A coefficient times powers of letters, which are known by their numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term<R = Rat> {
    pub coefficient: R,
    /// Without zeros at the end.
    exponents: Vec<Rat>,
}

/// Non-zero unlike terms, by falling exponent of the first letter, then of the second, and so on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sparse<R>(Vec<Term<R>>);

/// A sum of terms c x^r a^α in an unknown x, which is the first letter, and one more letter a.
pub type Bivariate = Sparse<Rat>;

impl<R> Term<R> {
    pub fn new(coefficient: R, exponents: impl Into<Vec<Rat>>) -> Term<R> {
        let mut exponents = exponents.into();
        while exponents.last().is_some_and(Rat::is_zero) {
            exponents.pop();
        }
        Term {
            coefficient,
            exponents,
        }
    }

    pub fn exponent(&self, letter: usize) -> Rat {
        let exponent = self.exponents.get(letter);
        exponent.cloned().unwrap_or_else(Rat::zero)
    }

    /// The exponents as far as the last letter that occurs.
    pub fn exponents(&self) -> &[Rat] {
        &self.exponents
    }

    fn compare(&self, other: &Term<R>) -> Ordering {
        let zero = Rat::zero();
        let letters = 0..self.exponents.len().max(other.exponents.len());
        let mut orders = letters.map(|k| {
            let [own, other] = [self, other].map(|term| term.exponents.get(k).unwrap_or(&zero));
            own.cmp(other)
        });
        orders
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    }

    /// With this coefficient, and the two terms' exponents joined letter by letter.
    fn joined(&self, other: &Term<R>, coefficient: R, join: fn(Rat, Rat) -> Rat) -> Term<R> {
        let letters = 0..self.exponents.len().max(other.exponents.len());
        let exponents = letters.map(|k| join(self.exponent(k), other.exponent(k)));
        Term::new(coefficient, exponents.collect::<Vec<_>>())
    }
}

impl Term {
    /// The exponent of the unknown in a [`Bivariate`].
    pub fn r(&self) -> Rat {
        self.exponent(0)
    }

    /// The exponent of the other letter in a [`Bivariate`].
    pub fn alpha(&self) -> Rat {
        self.exponent(1)
    }
}

impl<R: Ring> Sparse<R> {
    /// Collects like terms.
    pub fn new(terms: impl IntoIterator<Item = Term<R>>) -> Sparse<R> {
        Sparse::collected(terms.into_iter().collect())
    }

    fn collected(mut terms: Vec<Term<R>>) -> Sparse<R> {
        terms.order_by(|a, b| b.compare(a));
        terms.dedup_by(|later, first| {
            let like = later.exponents == first.exponents;
            if like {
                first.coefficient.increase(&later.coefficient);
            }
            like
        });
        terms.retain(|term| !term.coefficient.is_zero());
        Sparse(terms)
    }

    pub fn constant(c: R) -> Sparse<R> {
        Sparse::collected(vec![Term::new(c, [])])
    }

    pub fn terms(&self) -> &[Term<R>] {
        &self.0
    }

    /// From the least to the greatest exponent of a letter. The polynomial must not be zero.
    fn span(&self, letter: usize) -> Interval {
        let exponents = self.0.iter().map(|term| term.exponent(letter));
        Interval::hull(exponents).expect("there is a term")
    }
}

impl<R: Ring> Ring for Sparse<R> {
    fn zero() -> Sparse<R> {
        Sparse(Vec::new())
    }

    fn from_int(n: Int) -> Sparse<R> {
        Sparse::constant(R::from_int(n))
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn increase(&mut self, other: &Sparse<R>) {
        let mut terms = std::mem::take(&mut self.0);
        terms.extend_from_slice(&other.0);
        *self = Sparse::collected(terms);
    }

    fn negated(&self) -> Sparse<R> {
        let negated = |term: &Term<R>| Term::new(term.coefficient.negated(), term.exponents());
        Sparse(self.0.iter().map(negated).collect())
    }

    fn times(&self, other: &Sparse<R>) -> Sparse<R> {
        let mut terms = Vec::new();
        for a in &self.0 {
            for b in &other.0 {
                terms.push(a.joined(b, a.coefficient.times(&b.coefficient), |r, s| r + s));
            }
        }
        Sparse::collected(terms)
    }

    /// Long division by the first term. The spans of a letter's exponents add up in a product, so
    /// a term outside their difference shows that there is no quotient.
    fn quotient(&self, divisor: &Sparse<R>) -> Option<Sparse<R>> {
        if self.is_zero() {
            return Some(self.clone());
        }
        let terms = self.0.iter().chain(&divisor.0);
        let letters = terms.map(|term| term.exponents.len()).max()?;
        let spans = (0..letters).map(|k| (self.span(k), divisor.span(k)));
        let bounds: Vec<_> = spans.map(|(f, g)| f.lo - g.lo..=f.hi - g.hi).collect();
        let (first, mut rest, mut quotient) = (divisor.0.first()?, self.clone(), Vec::new());
        while let Some(top) = rest.0.first() {
            let coefficient = top.coefficient.quotient(&first.coefficient)?;
            let term = top.joined(first, coefficient, |r, s| r - s);
            if !(0..letters).all(|k| bounds[k].contains(&term.exponent(k))) {
                return None;
            }
            rest.subtract_product(&Sparse(vec![term.clone()]), divisor);
            quotient.push(term);
        }
        Some(Sparse(quotient))
    }

    fn weight(&self) -> u64 {
        let weight = |term: &Term<R>| term.coefficient.weight() + 8 * term.exponents.len() as u64;
        self.0.iter().map(weight).sum()
    }
}
