//! Algebraic numbers with a place in the plane. A number field knows them only up to conjugacy,
//! and it takes the solver to tell conjugates apart.

mod conjugate;
mod embedding;

use std::cmp::Ordering;
use std::rc::Rc;

pub use conjugate::{Conjugate, DIGITS as COEFFICIENT_DIGITS};
pub use embedding::{AllRoots, Embedding};

use super::{RealRoot, real_roots};
use crate::algebra::{Atom, Ball, Exact, Int, Number, Poly, Rat, Sign};

/// A real algebraic number.
#[derive(Clone, Debug)]
pub struct Algebraic {
    /// Irreducible, with coprime integer coefficients and a positive leading one.
    pub minimal: Poly,
    /// How many real roots of `minimal` are smaller.
    pub index: usize,
    root: RealRoot,
}

impl PartialEq for Algebraic {
    fn eq(&self, other: &Algebraic) -> bool {
        self.minimal == other.minimal && self.index == other.index
    }
}

impl Algebraic {
    pub fn rational(value: &Rat) -> Algebraic {
        Algebraic::roots_of(&Poly::with_root(value)).remove(0)
    }

    /// The distinct real roots of a non-zero polynomial, ascending.
    pub fn roots_of(f: &Poly) -> Vec<Algebraic> {
        let factors: Vec<Poly> = f.factors().into_iter().map(|(g, _)| g).collect();
        Algebraic::roots_of_all(&factors)
    }

    /// The same for a product of distinct irreducible polynomials.
    pub fn roots_of_all(factors: &[Poly]) -> Vec<Algebraic> {
        let product = factors.iter().fold(Poly::from_ints(&[1]), |f, g| f * g);
        let mut found: Vec<Algebraic> = Vec::new();
        for root in real_roots(&product) {
            let ends = root.interval();
            let owns = |g: &&Poly| g.sign_at(&ends.lo) * g.sign_at(&ends.hi) != Sign::Plus;
            let owner = factors
                .iter()
                .find(owns)
                .expect("a root belongs to a factor");
            let minimal = owner.monic().primitive();
            found.push(Algebraic {
                index: found.iter().filter(|c| c.minimal == minimal).count(),
                minimal,
                root,
            });
        }
        found
    }

    pub fn as_rational(&self) -> Option<Rat> {
        (self.minimal.degree() == 1).then(|| -self.minimal.coefficient(0) / self.minimal.leading())
    }

    pub fn cmp_rational(&self, x: &Rat) -> Ordering {
        self.root.cmp_rational(x)
    }

    pub fn compare(&self, other: &Algebraic) -> Ordering {
        if self == other {
            return Ordering::Equal;
        }
        let mut bits = 32;
        loop {
            let [a, b] = [self, other].map(|number| number.ball(bits));
            if !a.meets(&b) {
                return a.re().lo.cmp(&b.re().lo);
            }
            bits *= 2;
        }
    }

    pub fn sign(&self) -> Sign {
        self.cmp_rational(&Rat::zero()).into()
    }

    /// Within `2^-bits` of the number's size, and exact for a rational.
    pub fn approximation(&self, bits: usize) -> Rat {
        self.as_rational()
            .unwrap_or_else(|| self.root.clone().approximation(bits))
    }

    /// At most `error` away.
    pub fn within(&self, error: &Rat) -> Rat {
        let mut root = self.root.clone();
        root.refine(error);
        root.interval().midpoint()
    }

    pub fn ball(&self, bits: usize) -> Ball {
        let value = self.approximation(bits + 1);
        let radius = value.abs() * Rat::dyadic(Int::ONE, -(bits as i64));
        Ball::new(&value, &Rat::zero(), &radius, bits)
    }

    /// The field that this number generates, placed among the real numbers, and the number in it.
    pub fn embedded(&self) -> (Embedding, Number) {
        let rationals = Embedding::default();
        let (field, number) = rationals.field.adjoin(&self.minimal.monic().numbers());
        let mut candidates = rationals.extensions(&field);
        let mut bits = 32;
        while candidates.len() > 1 {
            let ball = self.ball(bits);
            candidates.retain(|embedding| embedding.ball(&number, bits).meets(&ball));
            bits *= 2;
        }
        (candidates.remove(0), number)
    }

    /// The real nth root, the positive one if there are two.
    pub fn nth_root(&self, n: usize) -> Option<Algebraic> {
        if n == 1 || self.sign().is_zero() {
            return Some(self.clone());
        }
        // Powers keep the order of the roots, counted from the largest.
        let larger = real_roots(&self.minimal).len() - 1 - self.index;
        let roots = Algebraic::roots_of(&self.minimal.numer().inflated(n).into());
        let root = roots.into_iter().rev().nth(larger)?;
        (n % 2 == 1 || self.sign() == Sign::Plus).then_some(root)
    }

    /// In exact form, with the roots that this form names.
    pub fn exact(&self) -> (Exact, Vec<Rc<Atom>>) {
        let (embedding, number) = self.embedded();
        let conjugate = Conjugate::plain(&embedding);
        (conjugate.exact(&number, 0), conjugate.named().to_vec())
    }

    /// The value of `numer / denom` at this number, if it has one.
    pub fn image(&self, numer: &Poly, denom: &Poly) -> Option<Algebraic> {
        let (embedding, number) = self.embedded();
        let at = |f: &Poly| f.numbers().value_at(&number);
        let divisor = Some(at(denom)).filter(|divisor| !divisor.is_zero())?;
        let value = at(numer) * divisor.recip();
        let mut candidates = Algebraic::roots_of_all(&[embedding.field.minimal_polynomial(&value)]);
        let mut bits = 32;
        while candidates.len() > 1 {
            let ball = embedding.ball(&value, bits);
            candidates.retain(|candidate| candidate.ball(bits).meets(&ball));
            bits *= 2;
        }
        candidates.pop()
    }
}
