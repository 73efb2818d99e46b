//! A root of a polynomial with rational coefficients, where every sign is exact and nothing can fail.

use std::cmp::Ordering;

use super::root::changes_sign;
use super::{IsolatedRoot, Undecided};
use crate::algebra::{Decimal, Interval, Poly, Rat, Sign};

fn exact<T>(result: Result<T, Undecided>) -> T {
    result.expect("a polynomial with rational coefficients has exact signs")
}

impl IsolatedRoot {
    /// A root at which `f` changes sign.
    pub fn new(f: Poly, interval: Interval) -> IsolatedRoot {
        exact(IsolatedRoot::try_new(f.into(), interval))
    }

    /// A root of known multiplicity. A multiple one is held by the factor of `f` that has it once.
    pub fn of(f: &Poly, interval: Interval, multiplicity: usize) -> IsolatedRoot {
        if multiplicity == 1 {
            return IsolatedRoot::new(f.clone(), interval);
        }
        let mut factors = f.square_free_factors().into_iter();
        let own = factors.find(|factor| factor.1 == multiplicity);
        let (factor, _) = own.expect("each multiplicity of a root has its factor");
        IsolatedRoot::new(Poly::clone(&factor), interval).counted(multiplicity)
    }

    /// Gives each root of f's square-free part its multiplicity in f.
    pub fn all(f: &Poly, square_free: &Poly, intervals: Vec<Interval>) -> Vec<IsolatedRoot> {
        let mut repeated = Vec::new();
        if square_free.degree() < f.degree() {
            repeated = f.square_free_factors();
            repeated.retain(|factor| factor.1 > 1);
        }
        let isolated = intervals.into_iter().map(|interval| {
            match repeated.iter().find(|(g, _)| has_odd_root(g, &interval)) {
                Some((g, times)) => IsolatedRoot::new(Poly::clone(g), interval).counted(*times),
                None => IsolatedRoot::new(f.clone(), interval),
            }
        });
        isolated.collect()
    }

    pub fn polynomial(&self) -> &Poly {
        let f = self.f.as_polynomial();
        f.expect("only a root of a rational polynomial is asked for it")
    }

    pub fn side(&self, x: &Rat) -> Ordering {
        exact(self.try_side(x))
    }

    pub fn split_at(&mut self, x: &Rat) {
        exact(self.try_split_at(x));
    }

    pub fn floor_to(&mut self, places: i64) -> Decimal {
        exact(self.try_floor_to(places))
    }

    /// Whether this root, which must be a simple one of `f`, is a root of `g` too.
    pub fn is_root_of(&self, g: &Poly) -> bool {
        has_odd_root(&self.polynomial().gcd(g), &self.interval)
    }

    /// The sign of `g` here (Fourier 1831, Book II, XXXV-XXXVII). Unless it is zero, the interval
    /// is narrowed until `g` has that sign all over it.
    ///
    /// Fourier waits for the index of `g` to fall to 0, which may never happen; a bound on the
    /// range of `g` always clears the axis in the end.
    pub fn sign_of(&mut self, g: &Poly) -> Sign {
        // Most signs show after a few halvings, which cost less than a gcd.
        const HALVINGS_BEFORE_GCD: usize = 4;
        let mut halvings = 0;
        loop {
            self.signs += 1;
            if let Some(root) = self.exact() {
                return g.sign_at(root);
            }
            if let Some(sign) = constant_sign(g, &self.interval) {
                return sign;
            }
            if halvings == HALVINGS_BEFORE_GCD && self.is_root_of(g) {
                return Sign::Zero;
            }
            self.split_at(&self.interval.midpoint());
            halvings += 1;
        }
    }
}

fn has_odd_root(g: &Poly, interval: &Interval) -> bool {
    exact(changes_sign(&g.into(), interval))
}

/// The sign of `g` all over the closed interval, if its range bound proves that it has one.
pub fn constant_sign(g: &Poly, interval: &Interval) -> Option<Sign> {
    let range = g.range(interval);
    (range.lo.sign() * range.hi.sign() == Sign::Plus).then(|| range.lo.sign())
}
