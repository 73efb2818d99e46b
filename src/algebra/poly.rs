//! Polynomials with rational coefficients.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::ops::owned_forms;
use super::{Int, Interval, Rat, Sign, ZPoly, int_gcd};

/// An integer polynomial over one positive denominator, in lowest terms.
#[derive(Clone, PartialEq, Eq)]
pub struct Poly {
    numer: ZPoly,
    denom: Int,
}

impl Poly {
    /// From the constant term up.
    pub fn new(coefficients: &[Rat]) -> Poly {
        let denom = coefficients.iter().fold(Int::ONE, |lcm, c| {
            c.denom() / int_gcd(&lcm, c.denom()) * lcm
        });
        let numer = coefficients.iter().map(|c| &denom / c.denom() * c.numer());
        Poly {
            numer: ZPoly::new(numer.collect()),
            denom,
        }
    }

    /// From the constant term up.
    pub fn from_ints(coefficients: &[i64]) -> Poly {
        ZPoly::new(coefficients.iter().map(|&c| c.into()).collect()).into()
    }

    /// `numer / denom`, where `denom` is not zero.
    pub fn over(numer: ZPoly, denom: Int) -> Poly {
        if denom.is_one() {
            return numer.into();
        }
        let common = int_gcd(&numer.content(), &denom) * denom.signum();
        let reduced = numer.coefficients().iter().map(|c| c / &common);
        Poly {
            numer: ZPoly::new(reduced.collect()),
            denom: denom / common,
        }
    }

    pub fn constant(c: Rat) -> Poly {
        Poly::new(&[c])
    }

    /// `x - root`.
    pub fn with_root(root: &Rat) -> Poly {
        Poly::new(&[-root, Rat::one()])
    }

    /// The line through `(x, y)` with the given slope.
    pub fn line(x: &Rat, y: &Rat, slope: &Rat) -> Poly {
        Poly::new(&[y - slope * x, slope.clone()])
    }

    /// This polynomial times [`Poly::denom`]: the same roots and signs.
    pub fn numer(&self) -> &ZPoly {
        &self.numer
    }

    pub fn denom(&self) -> &Int {
        &self.denom
    }

    pub fn is_zero(&self) -> bool {
        self.numer.is_zero()
    }

    /// 0 for every constant, zero included.
    pub fn degree(&self) -> usize {
        self.numer.degree()
    }

    /// Of `x^power`; 0 beyond the degree.
    pub fn coefficient(&self, power: usize) -> Rat {
        let numer = self.numer.coefficients().get(power);
        numer.map_or_else(Rat::zero, |c| Rat::new(c.clone(), self.denom.clone()))
    }

    /// From the constant term up; none for the zero polynomial.
    pub fn coefficients(&self) -> Vec<Rat> {
        (0..self.numer.coefficients().len())
            .map(|k| self.coefficient(k))
            .collect()
    }

    pub fn leading(&self) -> Rat {
        self.coefficient(self.degree())
    }

    pub fn eval(&self, x: &Rat) -> Rat {
        let (numer, denom) = self.eval_unreduced(x);
        Rat::new(numer, denom)
    }

    /// The numerator and the positive denominator of the value, without the cost of their gcd.
    pub fn eval_unreduced(&self, x: &Rat) -> (Int, Int) {
        let value = self.numer.homogeneous(x.numer(), x.denom());
        (value, x.denom().pow(self.degree()) * &self.denom)
    }

    /// Much cheaper than [`Poly::eval`], since nothing is reduced.
    pub fn sign_at(&self, x: &Rat) -> Sign {
        self.numer.sign_at(x)
    }

    pub fn derivative(&self) -> Poly {
        Poly::over(self.numer.derivative(), self.denom.clone())
    }

    /// f, f′, f″ and so on, down to the constant one.
    pub fn derivatives(&self) -> Vec<Poly> {
        std::iter::successors(Some(self.clone()), |f| {
            (f.degree() > 0).then(|| f.derivative())
        })
        .collect()
    }

    pub fn scaled(&self, factor: &Rat) -> Poly {
        Poly::over(
            self.numer.scaled(factor.numer()),
            &self.denom * factor.denom(),
        )
    }

    /// The zero polynomial stays as it is.
    pub fn monic(&self) -> Poly {
        if self.is_zero() {
            return self.clone();
        }
        Poly::over(self.numer.clone(), self.numer.leading())
    }

    /// The positive multiple with coprime integer coefficients.
    pub fn primitive(&self) -> Poly {
        self.numer.primitive().into()
    }

    /// f(a + b x).
    pub fn affine(&self, a: &Rat, b: &Rat) -> Poly {
        let (numer, denom) = self.affine_unreduced(a, b);
        Poly::over(numer, denom)
    }

    /// f(a + b x) as an integer polynomial over a positive denominator, without the gcds.
    pub fn affine_unreduced(&self, a: &Rat, b: &Rat) -> (ZPoly, Int) {
        let q = a.denom() / int_gcd(a.denom(), b.denom()) * b.denom();
        let (shift, stretch) = (&q / a.denom() * a.numer(), &q / b.denom() * b.numer());
        let numer = self.numer.stretched(&Int::ONE, &q).shifted(&shift);
        (
            numer.stretched(&stretch, &Int::ONE),
            q.pow(self.degree()) * &self.denom,
        )
    }

    /// f(x + c), whose coefficients are the derivatives at c over the factorials.
    pub fn shifted(&self, c: &Rat) -> Poly {
        self.affine(c, &Rat::one())
    }

    /// f(-x).
    pub fn reflected(&self) -> Poly {
        Poly {
            numer: self.numer.stretched(&Int::NEG_ONE, &Int::ONE),
            denom: self.denom.clone(),
        }
    }

    /// `x^n f(1/x)`.
    pub fn reversed(&self) -> Poly {
        Poly {
            numer: self.numer.reversed(),
            denom: self.denom.clone(),
        }
    }

    pub fn pow(&self, exponent: usize) -> Poly {
        let mut numer = ZPoly::new(vec![Int::ONE]);
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            numer = &numer * &numer;
            if exponent >> bit & 1 == 1 {
                numer = &self.numer * numer;
            }
        }
        // By Gauss's lemma the power is in lowest terms already.
        Poly {
            numer,
            denom: self.denom.pow(exponent),
        }
    }

    /// Quotient and remainder. `divisor` must not be zero.
    pub fn div_rem(&self, divisor: &Poly) -> (Poly, Poly) {
        let (scale, quotient, remainder) = self.numer.pseudo_division(&divisor.numer);
        let denom = scale * &self.denom;
        (
            Poly::over(quotient.scaled(&divisor.denom), denom.clone()),
            Poly::over(remainder, denom),
        )
    }

    /// An interval that holds every value taken on `x`: the value at the midpoint, give or take
    /// the other Taylor terms. It shrinks to a point with `x`.
    pub fn range(&self, x: &Interval) -> Interval {
        let (local, denom) = self.affine_unreduced(&x.midpoint(), &(x.width() / 2));
        let mut terms = local.coefficients().iter();
        let centre = terms.next().cloned().unwrap_or(Int::ZERO);
        let spread: Int = terms.map(|c| c * c.signum()).sum();
        Interval {
            lo: Rat::new(&centre - &spread, denom.clone()),
            hi: Rat::new(centre + spread, denom),
        }
    }
}

impl From<ZPoly> for Poly {
    fn from(numer: ZPoly) -> Poly {
        Poly {
            numer,
            denom: Int::ONE,
        }
    }
}

impl Add for &Poly {
    type Output = Poly;
    fn add(self, other: &Poly) -> Poly {
        let numer = self.numer.scaled(&other.denom) + other.numer.scaled(&self.denom);
        Poly::over(numer, &self.denom * &other.denom)
    }
}

impl Neg for &Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        Poly {
            numer: -&self.numer,
            denom: self.denom.clone(),
        }
    }
}

impl Sub for &Poly {
    type Output = Poly;
    fn sub(self, other: &Poly) -> Poly {
        self + &-other
    }
}

impl Mul for &Poly {
    type Output = Poly;
    fn mul(self, other: &Poly) -> Poly {
        Poly::over(&self.numer * &other.numer, &self.denom * &other.denom)
    }
}

owned_forms!(Poly: Add add, Sub sub, Mul mul);

/// The coefficient list, highest power first, which the equation box reads too.
impl fmt::Debug for Poly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list()
            .entries(self.coefficients().iter().rev())
            .finish()
    }
}

/// In JSON, the coefficients with the highest power first.
impl Serialize for Poly {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_seq(self.coefficients().iter().rev())
        } else {
            (&self.numer, &self.denom).serialize(serializer)
        }
    }
}

/// Reads the binary form only.
impl<'de> Deserialize<'de> for Poly {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Poly, D::Error> {
        let (numer, denom) = Deserialize::deserialize(deserializer)?;
        Ok(Poly { numer, denom })
    }
}
