//! A polynomial with exact real coefficients, rational or not, for the methods that need its
//! algebra as well as its values.

use serde::Serialize;

use super::{Halt, IsolatedRoot, TooLong, Undecided, changes_sign, decided_sign};
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::function::Function;
use crate::function::irrational::IrrationalPoly;
use crate::subject::Subject;

/// Rational coefficients take the fast path, on which nothing is ever undecided.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct RealPoly(Function);

impl RealPoly {
    /// `None` unless `f` is a polynomial.
    pub fn new(f: &Function) -> Option<RealPoly> {
        let is_polynomial = f.as_polynomial().is_some() || f.as_irrational().is_some();
        is_polynomial.then(|| RealPoly(f.clone()))
    }

    pub fn function(&self) -> &Function {
        &self.0
    }

    pub fn as_rational(&self) -> Option<&Poly> {
        self.0.as_polynomial()
    }

    /// In the form that takes any coefficients.
    pub fn general(&self) -> IrrationalPoly {
        Subject::Functions.require();
        match self.as_rational() {
            Some(f) => f.into(),
            None => self
                .0
                .as_irrational()
                .expect("it was made from a polynomial")
                .clone(),
        }
    }

    /// Stops a method that has examined too many `intervals` for coefficients of this kind.
    pub fn check(&self, intervals: usize) -> Result<(), TooLong> {
        TooLong::check(intervals * self.as_rational().map_or(TooLong::IRRATIONAL_COST, |_| 1))
    }

    pub fn degree(&self) -> usize {
        self.0.degree().expect("it was made from a polynomial")
    }

    pub fn derivative(&self) -> RealPoly {
        RealPoly(self.0.derivative())
    }

    /// f, f′, f″ and so on, down to the constant one.
    pub fn derivatives(&self) -> Vec<RealPoly> {
        self.0
            .derivatives(self.degree())
            .into_iter()
            .map(RealPoly)
            .collect()
    }

    /// f(-x).
    pub fn reflected(&self) -> RealPoly {
        match self.as_rational() {
            Some(f) => f.reflected().into(),
            None => self.general().affine(&Rat::zero(), &Rat::int(-1)).into(),
        }
    }

    pub fn sign_at(&self, x: &Rat) -> Result<Sign, Undecided> {
        decided_sign(&self.0, x)
    }

    /// The signs of the coefficients, from the constant term up.
    pub fn signs(&self) -> Result<Vec<Sign>, Halt> {
        match self.as_rational() {
            Some(f) => Ok(f.numer().coefficients().iter().map(Sign::of).collect()),
            None => self
                .general()
                .coefficients()
                .iter()
                .map(|c| c.sign().ok_or(Halt::Algebra))
                .collect(),
        }
    }

    pub fn gcd(&self, other: &RealPoly) -> Result<RealPoly, Halt> {
        match self.as_rational().zip(other.as_rational()) {
            Some((f, g)) => Ok(f.gcd(g).into()),
            None => Ok(self
                .general()
                .gcd(&other.general())
                .ok_or(Halt::Algebra)?
                .into()),
        }
    }

    /// The quotient by a polynomial that divides this one, scaled so that the sign far to the right
    /// stays as it is.
    pub fn without(&self, divisor: &RealPoly) -> Result<RealPoly, Halt> {
        if let Some((f, g)) = self.as_rational().zip(divisor.as_rational()) {
            return Ok(f.div_rem(&g.monic()).0.into());
        }
        let quotient = self.general().cofactor(&divisor.general());
        let is_flipped = RealPoly::from(quotient.clone()).signs()?.last() != self.signs()?.last();
        Ok(if is_flipped { -&quotient } else { quotient }.into())
    }

    /// The same roots, each once.
    pub fn square_free(&self) -> Result<RealPoly, Halt> {
        if let Some(f) = self.as_rational() {
            return Ok(Poly::clone(&f.square_free()).into());
        }
        match self.gcd(&self.derivative())? {
            common if common.degree() == 0 => Ok(self.clone()),
            common => self.without(&common),
        }
    }

    /// The roots that `intervals` isolate in the `square_free` part, with their multiplicities here.
    pub fn roots_in(
        &self,
        square_free: &RealPoly,
        intervals: Vec<Interval>,
    ) -> Result<Vec<IsolatedRoot>, Halt> {
        if let Some((f, square_free)) = self.as_rational().zip(square_free.as_rational()) {
            return Ok(IsolatedRoot::all(f, square_free, intervals));
        }
        let factors = match square_free.degree() < self.degree() {
            true => self.general().square_free_factors().ok_or(Halt::Algebra)?,
            false => vec![(self.general(), 1)],
        };
        let factors: Vec<(Function, usize)> =
            factors.into_iter().map(|(g, m)| (g.into(), m)).collect();
        let isolated = |interval: Interval| {
            for (factor, multiplicity) in &factors {
                if changes_sign(factor, &interval)? {
                    return Ok(
                        IsolatedRoot::try_new(factor.clone(), interval)?.counted(*multiplicity)
                    );
                }
            }
            unreachable!("each root belongs to a factor")
        };
        intervals.into_iter().map(isolated).collect()
    }

    /// The sign at a simple root of another polynomial, as in [`IsolatedRoot::sign_of`].
    pub fn sign_at_root(&self, root: &mut IsolatedRoot) -> Result<Sign, Halt> {
        if let Some(g) = self
            .as_rational()
            .filter(|_| root.f.as_polynomial().is_some())
        {
            return Ok(root.sign_of(g));
        }
        Subject::Functions.require();
        let mut may_vanish = true;
        loop {
            root.signs += 1;
            if let Some(x) = root.exact() {
                return Ok(self.sign_at(x)?);
            }
            if let Some(sign) = self.0.sign_on(&root.interval) {
                return Ok(sign);
            }
            if std::mem::take(&mut may_vanish) {
                let own = RealPoly::new(&root.f).expect("the root is that of a polynomial");
                if changes_sign(&own.gcd(self)?.0, &root.interval)? {
                    return Ok(Sign::Zero);
                }
            }
            root.try_split_at(&root.interval.midpoint())?;
        }
    }
}

impl From<Poly> for RealPoly {
    fn from(f: Poly) -> RealPoly {
        RealPoly(f.into())
    }
}

impl From<&Poly> for RealPoly {
    fn from(f: &Poly) -> RealPoly {
        RealPoly(f.into())
    }
}

/// The coefficients must be real.
impl From<IrrationalPoly> for RealPoly {
    fn from(f: IrrationalPoly) -> RealPoly {
        RealPoly(f.into())
    }
}

impl From<&RealPoly> for Function {
    fn from(f: &RealPoly) -> Function {
        f.0.clone()
    }
}
