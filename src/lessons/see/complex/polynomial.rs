//! The polynomial whose roots the `complex` view shows, whatever its coefficients.

use super::placed_root::PlacedRoot;
use crate::algebra::{Poly, Rat};
use crate::figure::Point;
use crate::function::Function;
use crate::function::irrational::IrrationalPoly;
use crate::problem::Problem;
use crate::roots::{ComplexRoot, complex_roots, real_roots};
use crate::subject::Subject;

#[derive(Clone, Debug)]
pub enum Polynomial {
    Rational(Poly),
    /// With exact coefficients that are irrational, or not even real.
    Irrational(IrrationalPoly),
}

impl Polynomial {
    pub fn of(problem: &Problem) -> Option<Polynomial> {
        match problem {
            Problem::Polynomial(equation) => Some(Polynomial::Rational(equation.poly.clone())),
            Problem::Irrational(f) => Some(Polynomial::Irrational(f.clone())),
            _ => None,
        }
    }

    pub fn as_rational(&self) -> Option<&Poly> {
        match self {
            Polynomial::Rational(f) => Some(f),
            Polynomial::Irrational(_) => None,
        }
    }

    pub fn degree(&self) -> usize {
        match self {
            Polynomial::Rational(f) => f.degree(),
            Polynomial::Irrational(f) => f.degree(),
        }
    }

    /// `None` unless every coefficient is real.
    pub fn function(&self) -> Option<Function> {
        match self {
            Polynomial::Rational(f) => Some(f.into()),
            Polynomial::Irrational(f) => {
                Subject::Functions.require();
                f.is_real().then(|| f.clone().into())
            }
        }
    }

    /// The polynomial whose roots solve f(x) = `level`.
    pub fn lowered(&self, level: &Rat) -> Polynomial {
        let level = Poly::constant(level.clone());
        match self {
            Polynomial::Rational(f) => Polynomial::Rational(f - level),
            Polynomial::Irrational(f) => {
                Subject::Functions.require();
                Polynomial::Irrational(f - &IrrationalPoly::from(&level))
            }
        }
    }

    /// `i` names the imaginary unit. `None` if some roots can neither be parted nor proved equal.
    pub fn roots(&self, i: &str) -> Option<Vec<PlacedRoot>> {
        match self {
            Polynomial::Rational(f) => Some(PlacedRoot::all(f, i)),
            Polynomial::Irrational(f) => super::irrational::placed_roots(f, i),
        }
    }

    /// The distinct roots that are not real, to so many digits.
    pub fn imaginary_roots(&self, digits: usize) -> Vec<ComplexRoot> {
        match self {
            Polynomial::Rational(f) => complex_roots(f, digits),
            Polynomial::Irrational(f) => {
                Subject::Functions.require();
                let roots = f
                    .roots()
                    .into_iter()
                    .flatten()
                    .filter(|root| !root.is_real());
                roots.filter_map(|mut root| root.rounded(digits)).collect()
            }
        }
    }

    /// Every root as often as it is repeated, placed just well enough to draw; none if they are
    /// undecided.
    pub fn points(&self) -> Vec<Point> {
        let mut points = Vec::new();
        match self {
            Polynomial::Rational(f) => {
                for mut root in real_roots(f) {
                    let point = (root.approximation(30), Rat::zero());
                    points.extend(std::iter::repeat_n(point, root.multiplicity()));
                }
                if points.len() < f.degree() {
                    for z in complex_roots(f, 4) {
                        points.extend(std::iter::repeat_n((z.re, z.im), z.multiplicity));
                    }
                }
            }
            Polynomial::Irrational(f) => {
                Subject::Functions.require();
                for root in f.roots().into_iter().flatten() {
                    let im = if root.is_real() {
                        Rat::zero()
                    } else {
                        root.ball().im().midpoint()
                    };
                    points.extend(std::iter::repeat_n(
                        (root.interval().midpoint(), im),
                        root.multiplicity,
                    ));
                }
            }
        }
        points
    }
}
