//! Quotients h = c / g(h), whose divisor may depend on the quotient itself.

use serde::Serialize;

use crate::algebra::{Decimal, Int, Interval, Poly, Rat};
use crate::methods::isolated::{IsolatedRoot, constant_sign, last_between};

/// h = dividend / divisor(h), all three positive.
#[derive(Clone, Debug, Serialize)]
pub struct Problem {
    pub dividend: Rat,
    pub divisor: Poly,
    /// h as a root of h·divisor(h) − dividend. Its signs stand in for the exact check by
    /// multiplication.
    #[serde(skip)]
    pub(super) quotient: IsolatedRoot,
}

impl Problem {
    /// Both numbers must be positive.
    pub fn numbers(dividend: &Rat, divisor: &Rat) -> Problem {
        let beyond = Rat::pow10(dividend.decimal_exponent() - divisor.decimal_exponent() + 1);
        let within = Interval::new(Rat::zero(), beyond);
        Problem::new(dividend.clone(), Poly::constant(divisor.clone()), within)
    }

    pub(super) fn new(dividend: Rat, divisor: Poly, within: Interval) -> Problem {
        let equation = &divisor * Poly::from_ints(&[0, 1]) - Poly::constant(dividend.clone());
        Problem {
            dividend,
            divisor,
            quotient: IsolatedRoot::new(equation, within),
        }
    }

    /// Since divisor × quotient = dividend, one sign of the equation tells.
    fn divisor_reaches(&self, x: &Rat) -> bool {
        !x.is_positive() || self.quotient.side(&(&self.dividend / x)).is_ge()
    }

    /// The powers of ten of the first digits of the quotient and of the divisor.
    pub(super) fn exponents(&self) -> (i64, i64) {
        let settle = |guess: &Rat, reaches: &dyn Fn(&Rat) -> bool| {
            let mut exponent = guess.decimal_exponent();
            while !reaches(&Rat::pow10(exponent)) {
                exponent -= 1;
            }
            while reaches(&Rat::pow10(exponent + 1)) {
                exponent += 1;
            }
            exponent
        };
        let first = self.divisor.coefficient(0);
        let quotient_reaches = |x: &Rat| self.quotient.side(x).is_le();
        (
            settle(&(&self.dividend / &first), &quotient_reaches),
            settle(&first, &|x| self.divisor_reaches(x)),
        )
    }

    /// Holds the divisor for every quotient within `known`, which is not negative.
    pub fn divisor_over(&self, known: &Interval) -> Interval {
        let g = &self.divisor;
        let rises = g.coefficients().iter().all(|c| !c.is_negative());
        if rises || constant_sign(&g.derivative(), known).is_some() {
            Interval::new(g.eval(&known.lo), g.eval(&known.hi))
        } else {
            g.range(known)
        }
    }

    /// The divisor cut off at `places`, and its range for a quotient within `known`.
    pub(super) fn divisor_to(&self, places: i64, known: &Interval) -> (Decimal, Interval) {
        let range = self.divisor_over(known);
        let unit = Rat::pow10(-places);
        let mantissa = last_between(
            range.lo.floor_to(places).mantissa,
            range.hi.floor_to(places).mantissa + Int::ONE,
            |m| self.divisor_reaches(&(Rat::from(m.clone()) * &unit)),
        );
        (Decimal { mantissa, places }, range)
    }

    /// Whether the divisor is a plain number with nothing beyond `places`.
    pub(super) fn divisor_ends_at(&self, places: i64) -> bool {
        self.divisor.degree() == 0 && (self.divisor.leading() * Rat::pow10(places)).is_integer()
    }
}
