//! Where a curve crosses and turns, placed well enough to draw. For framing and marking only:
//! these come from the fast solver, so no method's verdict may rest on them.

#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::rc::Rc;

use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::notation::tex;
use crate::roots::{RealRoot, real_roots};

#[derive(Clone)]
pub struct Landmark {
    /// Far closer to the root than the root is to its neighbours.
    pub x: Rat,
    root: RealRoot,
    /// The polynomial whose root it is.
    of: Rc<Poly>,
    /// Enough significant digits to tell it from its neighbours.
    digits: usize,
}

impl Landmark {
    /// The distinct real roots of `f`, ascending.
    pub fn roots_of(f: &Poly) -> Vec<Landmark> {
        Landmark::roots_to(f, 6)
    }

    /// As [`Landmark::roots_of`], with at least this many digits.
    pub fn roots_to(f: &Poly, mut digits: usize) -> Vec<Landmark> {
        let mut roots = real_roots(f);
        loop {
            let xs: Vec<Rat> = roots
                .iter_mut()
                .map(|root| root.approximation(4 * digits + 24))
                .collect();
            let shared = |pair: &[Rat]| {
                let size = pair[0].abs().max(pair[1].abs());
                (size.log2() - (&pair[1] - &pair[0]).log2()) * std::f64::consts::LOG10_2
            };
            let needed = xs.windows(2).map(shared).fold(0.0, f64::max) + 2.0;
            if needed <= digits as f64 {
                let of = Rc::new(f.clone());
                let landmark = |(x, root)| Landmark {
                    x,
                    root,
                    of: of.clone(),
                    digits,
                };
                return xs.into_iter().zip(roots).map(landmark).collect();
            }
            digits = (needed.ceil() as usize).min(2 * digits);
        }
    }

    pub fn multiplicity(&self) -> usize {
        self.root.multiplicity()
    }

    /// Closer to the root than a pixel of this window, however deep it is.
    pub fn placed_in(&self, window: &Interval) -> Rat {
        let (mut root, width) = (self.root.clone(), window.width());
        let places = 5 - width.decimal_exponent();
        root.refine(&Rat::pow10(-places));
        root.interval().lo.round_to(places).value()
    }

    /// Holds this root and no other, the ends included.
    pub fn interval(&self) -> &Interval {
        self.root.interval()
    }

    pub fn digits(&self) -> usize {
        self.digits
    }

    /// `= 2` or `\approx 2.09455`, correctly rounded.
    pub fn equals(&self) -> String {
        let rounded = self.root.clone().decimal(self.digits);
        if self.root.cmp_rational(&rounded.value()).is_eq() {
            format!("= {}", tex::number(&rounded.value()))
        } else {
            format!("\\approx {}", tex::decimal(&rounded))
        }
    }

    /// For a table: `2` or `\approx 2.09455`.
    pub fn brief(&self) -> String {
        self.equals().trim_start_matches("= ").to_owned()
    }

    /// Whether this very number is also one of `others`, which ascend.
    pub fn is_among(&self, others: &[Landmark]) -> bool {
        let own = self.interval();
        let near = others[others.partition_point(|other| other.interval().hi < own.lo)..].iter();
        near.take_while(|other| other.interval().lo <= own.hi)
            .any(|other| self.is(other))
    }

    /// Whether the two are the same number, exactly.
    pub fn is(&self, other: &Landmark) -> bool {
        let (own, theirs) = (self.interval(), other.interval());
        let (lo, hi) = ((&own.lo).max(&theirs.lo), (&own.hi).min(&theirs.hi));
        lo <= hi && self.shares_root(&other.of, &Interval::new(lo.clone(), hi.clone()))
    }

    /// Whether this root lies in `part` of its interval, and is a root of `g` too.
    fn shares_root(&self, g: &Poly, part: &Interval) -> bool {
        if part.is_point() {
            return g.sign_at(&part.lo).is_zero() && self.of.sign_at(&part.lo).is_zero();
        }
        // The common divisor has no other root in the interval, and changes sign at this one.
        let common = self.of.gcd(g).square_free();
        common.sign_at(&part.lo) != common.sign_at(&part.hi)
    }

    /// The order of the two roots, exactly.
    #[allow(dead_code)]
    pub fn compare(&self, other: &Landmark) -> Ordering {
        if self.is(other) {
            return Ordering::Equal;
        }
        let (mut own, mut theirs) = (self.root.clone(), other.root.clone());
        let mut bits = 64;
        while own.interval().lo <= theirs.interval().hi && theirs.interval().lo <= own.interval().hi
        {
            own.approximation(bits);
            theirs.approximation(bits);
            bits *= 2;
        }
        own.interval().lo.cmp(&theirs.interval().lo)
    }

    /// The value of `g` at the root itself. It is 0 only if that is so, has the true sign, and is
    /// right to a millionth of its size. `g.eval(&self.x)` promises none of this.
    #[allow(dead_code)]
    pub fn value_of(&self, g: &Poly) -> Rat {
        let (mut root, mut bits) = (self.root.clone(), 64);
        let mut may_vanish = true;
        loop {
            let values = g.range(root.interval());
            if values.width() * 1_000_000 <= values.magnitude() {
                return values.midpoint();
            }
            if std::mem::take(&mut may_vanish) && self.shares_root(g, self.interval()) {
                return Rat::zero();
            }
            root.approximation(bits);
            bits *= 2;
        }
    }

    /// The sign of `g` at the root itself, exactly.
    #[allow(dead_code)]
    pub fn sign_of(&self, g: &Poly) -> Sign {
        self.value_of(g).sign()
    }
}

pub fn places(landmarks: &[Landmark]) -> Vec<Rat> {
    landmarks
        .iter()
        .map(|landmark| landmark.x.clone())
        .collect()
}

/// Whether the root at `index` gets its name in a figure that shows `count`. There is room for a dozen.
pub fn is_named(index: usize, count: usize) -> bool {
    index.is_multiple_of(count.div_ceil(12).max(1))
}

/// A stretch of the x axis that holds `hull`. If `f` has no root, it reaches past the outer turning
/// points as far as shows the curve both clear of the axis and bending away from it.
pub fn extent(f: &Poly, roots: &[Landmark], turns: &[Landmark], hull: Interval) -> Interval {
    match (roots, turns.first().zip(turns.last())) {
        ([], Some((first, last))) => hull
            .including(&(&first.x - doubling(f, &first.x)))
            .including(&(&last.x + doubling(f, &last.x))),
        _ if hull.is_point() => Interval::around(&hull.lo, &hull.lo.abs().max(Rat::one())),
        _ => hull,
    }
}

/// About how far from the turning point `x` a later term of Taylor's series matches f(x) ≠ 0.
fn doubling(f: &Poly, x: &Rat) -> Rat {
    let (terms, _) = f.affine_unreduced(x, &Rat::one());
    let terms = terms.coefficients();
    let sizes = (2..terms.len()).map(|k| Rat::quotient_log2(&terms[0], &terms[k]) / k as f64);
    Rat::power_of_two(sizes.fold(f64::MAX, f64::min), 30)
}
