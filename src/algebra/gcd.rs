//! Greatest common divisors and square-free parts.

use std::ops::Deref;

use serde::Serialize;

use super::modular::{PrimeField, balanced};
use super::{Int, Poly, ZPoly, int_gcd};

/// A non-zero polynomial without repeated roots.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct SquareFree(Poly);

impl Deref for SquareFree {
    type Target = Poly;
    fn deref(&self) -> &Poly {
        &self.0
    }
}

impl ZPoly {
    /// Primitive, with a positive leading coefficient; zero only for two zeros.
    pub fn gcd(&self, other: &ZPoly) -> ZPoly {
        self.gcd_and_cofactors(other).0
    }

    /// The gcd, and the two polynomials divided by it.
    ///
    /// Brown's algorithm: gcds modulo primes are joined by the Chinese remainder theorem until
    /// the result stops changing and divides both. One prime is enough to prove them coprime.
    /// The first cofactor is joined as well, since beside a high power it is done far sooner.
    fn gcd_and_cofactors(&self, other: &ZPoly) -> (ZPoly, ZPoly, ZPoly) {
        let try_divisor = |g: &ZPoly| {
            let g = g.normalized();
            let (a, b) = (self.divided_by(&g)?, other.divided_by(&g)?);
            Some((g, a, b))
        };
        if self.is_zero() || other.is_zero() {
            let sum = self + other;
            return match sum.is_zero() {
                true => Default::default(),
                false => try_divisor(&sum).expect("a polynomial divides itself and 0"),
            };
        }
        // The gcd's leading coefficient divides this, so every image is scaled to it.
        let leading = int_gcd(&self.leading(), &other.leading());
        let (mut gcd, mut cofactor) = (Joined::default(), Joined::default());
        for field in PrimeField::large() {
            let scale = field.residue(&leading);
            if scale == 0 {
                continue;
            }
            let own = field.reduce(self);
            let image = field.gcd(own.clone(), field.reduce(other));
            if image.len() == 1 {
                break;
            }
            // An unlucky prime gives too high a degree, never too low a one.
            let known = gcd.coefficients.len();
            if known == 0 || image.len() < known {
                gcd = Joined::new(image.len());
                cofactor = Joined::new((self.degree() + 2).saturating_sub(image.len()));
            } else if image.len() > known {
                continue;
            }
            let from_cofactor = |h: ZPoly| {
                let g = self.divided_by(&h.normalized())?;
                (g.degree() + 1 == image.len()).then_some(g)
            };
            let direct = gcd.join(&field.scaled(&image, scale), field);
            let indirect = cofactor.join(&field.div_rem(own, &image).0, field);
            let candidate = direct.or_else(|| from_cofactor(indirect?));
            if let Some(found) = candidate.and_then(|g| try_divisor(&g)) {
                return found;
            }
        }
        (ZPoly::new(vec![Int::ONE]), self.clone(), other.clone())
    }

    /// Yun's decomposition: coprime non-constant factors, each primitive with a positive leading
    /// coefficient, and their multiplicities, ascending.
    pub fn square_free_factors(&self) -> Vec<(ZPoly, usize)> {
        let mut factors = Vec::new();
        let (_, mut rest, mut slope) = self.gcd_and_cofactors(&self.derivative());
        let mut multiplicity = 1;
        while rest.degree() > 0 {
            let factor;
            (factor, rest, slope) = rest.gcd_and_cofactors(&(slope - rest.derivative()));
            if factor.degree() > 0 {
                factors.push((factor, multiplicity));
            }
            multiplicity += 1;
        }
        factors
    }
}

/// The least integers with the residues seen so far.
#[derive(Default)]
struct Joined {
    coefficients: Vec<Int>,
    modulus: Int,
}

impl Joined {
    fn new(length: usize) -> Joined {
        Joined {
            coefficients: vec![Int::ZERO; length],
            modulus: Int::ONE,
        }
    }

    /// Agrees with `image` as well. Gives the polynomial if that took no change.
    fn join(&mut self, image: &[u32], field: PrimeField) -> Option<ZPoly> {
        let inverse = field.inverse(field.residue(&self.modulus));
        let p = Int::from(field.p);
        let mut changed = false;
        for (c, &residue) in self
            .coefficients
            .iter_mut()
            .zip(image.iter().chain(std::iter::repeat(&0)))
        {
            let digit = field.times(field.minus(residue, field.residue(c)), inverse);
            changed |= digit != 0;
            *c += balanced(digit.into(), &p) * &self.modulus;
        }
        self.modulus *= p;
        (!changed).then(|| ZPoly::new(self.coefficients.clone()))
    }
}

impl Poly {
    /// With coprime integer coefficients, the leading one positive; zero only for two zeros.
    pub fn gcd(&self, other: &Poly) -> Poly {
        self.numer().gcd(other.numer()).into()
    }

    /// The same roots, each once; the polynomial itself if none repeats. Must not be zero.
    pub fn square_free(&self) -> SquareFree {
        let (_, rest, _) = self.numer().gcd_and_cofactors(&self.numer().derivative());
        SquareFree(Poly::over(rest, self.denom().clone()))
    }

    /// Yun's decomposition: coprime non-constant factors with their multiplicities, ascending.
    pub fn square_free_factors(&self) -> Vec<(SquareFree, usize)> {
        let factors = self.numer().square_free_factors().into_iter();
        factors.map(|(f, m)| (SquareFree(f.into()), m)).collect()
    }
}
