//! From the roots of one polynomial to the solutions of a system, each coordinate a certified root.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::rc::Rc;

use super::{Solutions, cleared_value};
use crate::algebra::{Decimal, Dense, Exact, Interval, Poly, Rat, Sorting, Sparse, ZPoly};
use crate::progress;
use crate::roots::{ExactForms, RealRoot, exact_forms, real_roots};

/// Beyond this degree an eliminant is not factored in search of square roots.
const MOST_FACTORED: usize = 36;

/// One solution for each root u of a polynomial. It is real exactly when u is.
#[derive(Clone, Debug)]
pub struct Parametrization {
    /// Square-free.
    pub roots_of: Poly,
    /// That of each of these solutions.
    pub multiplicity: usize,
    /// Each unknown is its numerator at u over the denominator at u.
    pub numerators: Vec<Poly>,
    /// It vanishes at none of the roots.
    pub denominator: Poly,
}

/// An isolated real solution.
#[derive(Clone, Debug)]
pub struct Point {
    pub coordinates: Vec<Coordinate>,
    /// `None` on a factor that the equations share, where it is infinite.
    pub multiplicity: Option<usize>,
    /// The root u from which it comes, and how.
    pub parameter: RealRoot,
    pub part: Rc<Parametrization>,
}

/// A root of a polynomial in one unknown alone.
#[derive(Clone, Debug)]
pub struct Coordinate {
    pub root: RealRoot,
    of: Rc<Eliminant>,
}

#[derive(Debug)]
struct Eliminant {
    poly: Poly,
    forms: OnceCell<ExactForms>,
}

impl Coordinate {
    /// Correctly rounded.
    pub fn decimal(&self, digits: usize) -> Decimal {
        self.root.clone().decimal(digits)
    }

    /// The polynomial of which it is a root.
    pub fn eliminant(&self) -> &Poly {
        &self.of.poly
    }

    /// Where it is rational or a quadratic surd.
    pub fn exact(&self) -> Option<Exact> {
        if let Some(x) = self.root.interval().exact() {
            return Some(x.clone().into());
        }
        let Eliminant { poly, forms } = &*self.of;
        let forms =
            (poly.degree() <= MOST_FACTORED).then(|| forms.get_or_init(|| exact_forms(poly)));
        forms?.of_real(&self.root)
    }

    fn compare(&self, other: &Coordinate) -> Ordering {
        let (mut own, mut theirs) = (self.root.clone(), other.root.clone());
        let shared = own.interval().intersection(theirs.interval());
        let is_same = shared.is_some_and(|shared| {
            Rc::ptr_eq(&self.of, &other.of) || has_root(&self.of.poly.gcd(&other.of.poly), &shared)
        });
        if is_same {
            return Ordering::Equal;
        }
        let mut bits = 64;
        while own.interval().intersection(theirs.interval()).is_some() {
            own.approximation(bits);
            theirs.approximation(bits);
            bits *= 2;
        }
        own.interval().lo.cmp(&theirs.interval().lo)
    }
}

/// `f` has at most one distinct root in the closed interval.
fn has_root(f: &Poly, x: &Interval) -> bool {
    let f = f.square_free();
    f.sign_at(&x.lo).is_zero() || f.sign_at(&x.lo) != f.sign_at(&x.hi)
}

impl Point {
    /// Exactly.
    pub fn is_zero_of(&self, f: &Sparse<Rat>) -> bool {
        has_root(&self.part.zeros_of(f), self.parameter.interval())
    }
}

impl Parametrization {
    /// The factor of `roots_of` at whose solutions `f` vanishes.
    fn zeros_of(&self, f: &Sparse<Rat>) -> Poly {
        let dense = |f: &Poly| Dense::new(f.coefficients());
        let numerators: Vec<_> = self.numerators.iter().map(dense).collect();
        let constant = |c: &Rat| Dense::constant(c.clone());
        let value = cleared_value(f, &numerators, &dense(&self.denominator), constant);
        self.roots_of.gcd(&Poly::new(&value))
    }

    /// Finds each coordinate among the roots of its eliminant, by narrowing `u` until an enclosure
    /// of the coordinate meets only one of their intervals.
    fn locate(&self, u: &mut RealRoot, candidates: &[Vec<Coordinate>]) -> Vec<Coordinate> {
        let mut bits = 64;
        let mut find = |(numerator, candidates): (&Poly, &Vec<Coordinate>)| loop {
            if let [only] = &candidates[..] {
                return only.clone();
            }
            let middle = u.approximation(bits);
            let below = enclose(&self.denominator, &middle, bits);
            if below.sign().is_some_and(|sign| !sign.is_zero()) {
                let value = &enclose(numerator, &middle, bits) / &below;
                let meets = |x: &&Coordinate| x.root.interval().intersection(&value).is_some();
                let mut met = candidates.iter().filter(meets);
                let first = met.next().expect("a coordinate is a root of its eliminant");
                if met.next().is_none() {
                    return first.clone();
                }
            }
            bits *= 2;
        };
        self.numerators
            .iter()
            .zip(candidates)
            .map(&mut find)
            .collect()
    }
}

/// Holds f(u) for every u with |u − x| ≤ 2^-bits |u|: the value at x, give or take the distance
/// times a bound on the slope. The ends are rounded outward, to keep them short.
fn enclose(f: &Poly, x: &Rat, bits: usize) -> Interval {
    let (reach, shift) = (Rat::from((x.abs() * 2).ceil()), bits + 8);
    let sizes: ZPoly = f.numer().map(|c| c * c.signum());
    let slope = sizes.derivative().value_at(reach.numer());
    let error = ((slope * reach.numer()) << 8) / f.denom() + 2;
    let (numer, denom) = f.eval_unreduced(x);
    let value = (numer << shift) / denom;
    let end = |mantissa| Rat::dyadic(mantissa, -(shift as i64));
    Interval::new(end(&value - &error), end(&value + &error))
}

/// The real solutions at which no denominator vanishes. Each unknown has an eliminant, among whose
/// roots are all its values.
pub fn solutions(
    parts: Vec<Parametrization>,
    eliminants: &[Poly],
    denominators: &[Sparse<Rat>],
) -> Solutions {
    let candidates: Vec<_> = eliminants.iter().map(coordinates).collect();
    let mut found = Solutions::default();
    for mut part in parts {
        for denominator in denominators {
            let excluded = part.zeros_of(denominator);
            found.excluded |= !real_roots(&excluded).is_empty();
            part.roots_of = part.roots_of.div_rem(&excluded).0;
        }
        found.complex_count += part.roots_of.degree() * part.multiplicity;
        let (roots, part) = (real_roots(&part.roots_of), Rc::new(part));
        let count = roots.len();
        for (done, mut parameter) in roots.into_iter().enumerate() {
            progress::report(done, count);
            found.points.push(Point {
                coordinates: part.locate(&mut parameter, &candidates),
                multiplicity: Some(part.multiplicity),
                parameter,
                part: part.clone(),
            });
        }
    }
    order(&mut found.points);
    found
}

fn coordinates(poly: &Poly) -> Vec<Coordinate> {
    let of = Rc::new(Eliminant {
        poly: poly.clone(),
        forms: OnceCell::new(),
    });
    let coordinate = |root| Coordinate {
        root,
        of: of.clone(),
    };
    real_roots(poly).into_iter().map(coordinate).collect()
}

/// By the first coordinate, then the second, and so on.
pub fn order(points: &mut [Point]) {
    points.order_by(|a, b| {
        let mut orders = (a.coordinates.iter().zip(&b.coordinates)).map(|(a, b)| a.compare(b));
        orders
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    });
}
