//! The operation g that is repeated, and what it does near a root.

use serde::Serialize;

use super::verdicts::workable;
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::function::{FIRST_BITS, Function};
use crate::methods::isolated::IsolatedRoot;

/// g = x − numer/divisor. Its fixed points are roots of the equation.
#[derive(Clone, Debug, Serialize)]
pub struct Map {
    /// The same g as one fraction, if the equation is a polynomial with rational coefficients.
    #[serde(flatten)]
    pub rational: Option<Rational>,
    #[serde(skip)]
    pub numer: Function,
    #[serde(skip)]
    pub divisor: Function,
}

/// g = above / below, as the rule gives it: a common factor is not cancelled.
#[derive(Clone, Debug, Serialize)]
pub struct Rational {
    pub above: Poly,
    pub below: Poly,
}

/// Why g has no value at a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoValue {
    DividesByZero,
    /// The function is not defined there, or no precision gave its value.
    Unknown,
}

impl Map {
    /// x − f(x)/m, where m is not zero. With f = x − g and m = 1 this is any g at all.
    pub fn fixed_slope(f: &Function, m: &Rat) -> Map {
        match f.as_polynomial() {
            Some(f) => Map::exact(&f.scaled(&m.recip()), Poly::from_ints(&[1])),
            None => Map::enclosed(f, Poly::constant(m.clone()).into()),
        }
    }

    /// −(lower terms) / (aₙ xⁿ⁻¹).
    pub fn rearranged(f: &Poly) -> Map {
        let power = Poly::from_ints(&[0, 1]).pow(f.degree().saturating_sub(1));
        Map::exact(f, power.scaled(&f.leading()))
    }

    /// x − f(x)/f′(x).
    pub fn newton(f: &Function) -> Map {
        match f.as_polynomial() {
            Some(f) => Map::exact(f, f.derivative()),
            None => Map::enclosed(f, f.derivative()),
        }
    }

    /// above / below, which must leave every root of the equation where it is.
    pub fn rational(above: &Poly, below: Poly) -> Map {
        Map::exact(&(&below * Poly::from_ints(&[0, 1]) - above), below)
    }

    fn exact(numer: &Poly, below: Poly) -> Map {
        // Without the common factor, the slope can be bounded at a multiple root too.
        let common = numer.gcd(&below);
        Map {
            numer: numer.div_rem(&common).0.into(),
            divisor: below.div_rem(&common).0.into(),
            rational: Some(Rational {
                above: &below * Poly::from_ints(&[0, 1]) - numer,
                below,
            }),
        }
    }

    /// x − numer/divisor, for functions that are only enclosed.
    pub fn enclosed(numer: &Function, divisor: Function) -> Map {
        Map {
            rational: None,
            numer: numer.clone(),
            divisor,
        }
    }

    /// g(x) − x, right to about `bits` bits.
    pub fn step_at(&self, x: &Rat, bits: usize) -> Result<Interval, NoValue> {
        if self.rational.is_some() {
            return Ok(self.at(x, bits)? - Interval::from(x));
        }
        let [numer, divisor] = [&self.numer, &self.divisor].map(|g| workable(g, x, bits));
        let (numer, divisor) = numer.zip(divisor).ok_or(NoValue::Unknown)?;
        if divisor.lo.is_zero() {
            return Err(NoValue::DividesByZero);
        }
        Ok(-&(numer / divisor))
    }

    /// g(x), right to about `bits` bits unless it cannot be told from 0.
    pub fn at(&self, x: &Rat, bits: usize) -> Result<Interval, NoValue> {
        if let Some(Rational { above, below }) = &self.rational {
            let below = Some(below.eval(x)).filter(|below| !below.is_zero());
            let below = below.ok_or(NoValue::DividesByZero)?;
            return Ok(Interval::point(above.eval(x) / below));
        }
        // Near a root at 0 the step cancels most of x.
        let mut working = bits + FIRST_BITS;
        loop {
            let next = self.step_at(x, working)? + Interval::from(x);
            let is_fine = next.width() * Rat::int(2).pow(bits as i64) <= next.magnitude();
            if is_fine || working > 8 * bits + 3 * x.bits() {
                return Ok(next);
            }
            working *= 2;
        }
    }

    /// Holds g′ all over `x`; `None` if g may have a pole or no derivative there.
    pub fn slope_over(&self, x: &Interval) -> Option<Interval> {
        let bits = 2 * FIRST_BITS + x.lo.bits().max(x.hi.bits());
        let [numer, divisor] = [&self.numer, &self.divisor].map(|g| g.taylor(x, 2, bits));
        let (numer, divisor) = (numer?, divisor?);
        if !divisor[0].abs().lo.is_positive() {
            return None;
        }
        let change = &numer[1] - &numer[0] / &divisor[0] * &divisor[1];
        Some(Interval::point(Rat::one()) - change / &divisor[0])
    }

    /// What g does at a simple root of the function that it was made from. For a polynomial with
    /// rational coefficients exact signs decide; otherwise the root's interval should be tiny.
    pub fn pull(&self, root: &mut IsolatedRoot) -> Pull {
        let Some(Rational { above, below }) = &self.rational else {
            return self.enclosed_pull(&root.interval);
        };
        // g = x − d/below, where d vanishes at the root, so that g′ = 1 − d′/below there.
        let rise = (below * Poly::from_ints(&[0, 1]) - above).derivative();
        let side = root.sign_of(below);
        if side.is_zero() {
            return Pull::Pole;
        }
        let slope_less =
            |n: i64| Some(root.sign_of(&(below.scaled(&Rat::int(1 - n)) - &rise)) * side);
        Pull::of([-1, 0, 1].map(slope_less))
    }

    fn enclosed_pull(&self, root: &Interval) -> Pull {
        if self.divisor == self.numer.derivative() {
            return Pull::Flat;
        }
        let Some(slope) = self.slope_over(root) else {
            return Pull::Pole;
        };
        Pull::of([-1, 0, 1].map(|n| (&slope - Interval::ints(n, n)).sign()))
    }
}

/// What a map does near a root, by its slope there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Pull {
    /// The slope is below −1.
    SpiralOut,
    /// The slope is between −1 and 0.
    SpiralIn,
    Flat,
    /// The slope cannot be told from 0.
    NearlyFlat,
    /// The slope is between 0 and 1.
    StairsIn,
    /// The slope is above 1.
    StairsOut,
    /// The slope is −1 or 1.
    Neutral,
    /// The slope cannot be told from −1 or from 1.
    NearlyNeutral,
    /// The map's denominator vanishes at the root.
    Pole,
}

impl Pull {
    /// From the signs of g′ + 1, g′ and g′ − 1, where they are decided.
    fn of(signs: [Option<Sign>; 3]) -> Pull {
        match signs {
            [Some(Sign::Minus), ..] => Pull::SpiralOut,
            [.., Some(Sign::Plus)] => Pull::StairsOut,
            [Some(Sign::Zero), ..] | [.., Some(Sign::Zero)] => Pull::Neutral,
            [None, ..] | [.., None] => Pull::NearlyNeutral,
            [_, Some(Sign::Minus), _] => Pull::SpiralIn,
            [_, Some(Sign::Zero), _] => Pull::Flat,
            [_, Some(Sign::Plus), _] => Pull::StairsIn,
            [_, None, _] => Pull::NearlyFlat,
        }
    }

    pub fn attracts(self) -> bool {
        matches!(
            self,
            Pull::SpiralIn | Pull::Flat | Pull::NearlyFlat | Pull::StairsIn
        )
    }
}
