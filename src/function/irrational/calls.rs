//! Functions of constants: algebraic where that is known, and otherwise as few letters as may be.

use super::basis::{Basis, Formal, MAX_NORM_DEGREE, as_rational, rational};
use crate::algebra::{Poly, Rat, Ring, Sign, Term, partly_factored};
use crate::function::{Call, Expr};

/// A number is tried as a power with an exponent that divides this.
const POWERS_TRIED: usize = 12;

impl Basis {
    /// For a real argument. `None` where the value is undefined or has no known sign.
    pub fn call(&mut self, call: Call, argument: &Formal) -> Option<Formal> {
        match call {
            Call::Abs if self.sign(argument)? == Sign::Minus => Some(argument.negated()),
            Call::Abs => Some(argument.clone()),
            Call::Exp if let Some(exponent) = as_rational(argument) => {
                let e = self.letter(&Expr::e())?;
                let exponents = e.terms()[0].exponents().iter().map(|k| k * &exponent);
                let power = Term::new(Rat::one().into(), exponents.collect::<Vec<_>>());
                Some(Formal::new([power]))
            }
            Call::Sin | Call::Cos if let Some(value) = self.circular(call, argument) => Some(value),
            Call::Tan => {
                let parts = [Call::Sin, Call::Cos].map(|part| self.circular(part, argument));
                match parts {
                    [Some(sin), Some(cos)] => Some(sin.times(&self.reciprocal(&cos)?)),
                    _ => self.opaque(&self.written(argument).call(call)),
                }
            }
            _ => self.opaque(&self.written(argument).call(call)),
        }
    }

    /// A real constant of no known structure.
    pub fn opaque(&mut self, value: &Expr) -> Option<Formal> {
        match value.rational_value() {
            Some(value) => Some(rational(&value)),
            None => self.letter(value),
        }
    }

    /// The logarithm of a positive rational, as a multiple of that of a number that is no power.
    /// Two such numbers have unrelated logarithms.
    pub fn logarithm(&mut self, value: &Rat) -> Option<Formal> {
        let sides = [(value.numer(), 1), (value.denom(), -1)].into_iter();
        let powers: Vec<_> = sides
            .flat_map(|(n, sign)| {
                let factors = partly_factored(n, POWERS_TRIED).into_iter();
                factors.map(move |(base, power)| (Rat::from(base), sign * power as i64))
            })
            .collect();
        let Some(common) = powers.iter().map(|p| p.1.abs()).reduce(num_integer::gcd) else {
            return Some(Formal::zero());
        };
        let common = if *value < Rat::one() { -common } else { common };
        let base =
            (powers.iter()).fold(Rat::one(), |base, (n, power)| base * n.pow(power / common));
        let letter = self.letter(&Expr::number(base).call(Call::Ln))?;
        Some(letter.times(&rational(&Rat::int(common))))
    }

    /// The sine or cosine of a rational multiple of π, if the field has room for it.
    fn circular(&mut self, call: Call, angle: &Formal) -> Option<Formal> {
        let multiple = match angle.is_zero() {
            true => Rat::zero(),
            false => {
                self.letters
                    .iter()
                    .find(|known| known.value == Expr::pi())?;
                as_rational(&angle.quotient(&self.letter(&Expr::pi())?)?)?
            }
        };
        let value = (Expr::number(multiple.clone()) * Expr::pi()).call(call);
        // The value is cos(kπ), and it can be taken that 0 ≤ k ≤ 1.
        let k = match call {
            Call::Sin => Rat::ratio(1, 2) - multiple,
            _ => multiple,
        };
        let k = (&k - Rat::from((&k / 2).round()) * 2).abs();
        let sign = Rat::int(if k > Rat::ratio(1, 2) { -1 } else { 1 });
        let quarters = match (&k * 12).to_i64() {
            Some(0 | 12) => 4,
            Some(2 | 10) => 3,
            Some(3 | 9) => 2,
            Some(4 | 8) => 1,
            Some(6) => 0,
            _ => {
                return Some(Formal::constant(self.adjoin(
                    &cosines(&k)?.numbers(),
                    value,
                    Rat::one(),
                )?));
            }
        };
        let size = self.real_root(&rational(&Rat::ratio(quarters, 4)), 2)?;
        Some(size.times(&rational(&sign)))
    }
}

/// A monic square-free polynomial with the root cos(kπ), from Chebyshev's T(cos t) = cos qt.
fn cosines(k: &Rat) -> Option<Poly> {
    let q = usize::try_from(k.denom())
        .ok()
        .filter(|&q| q <= 2 * MAX_NORM_DEGREE)?;
    let (mut before, mut chebyshev) = (Poly::from_ints(&[1]), Poly::from_ints(&[0, 1]));
    for _ in 1..q {
        let next = Poly::from_ints(&[0, 2]) * &chebyshev - &before;
        before = std::mem::replace(&mut chebyshev, next);
    }
    let is_even = (Rat::from(k.numer().clone()) / 2).is_integer();
    let level = Poly::from_ints(&[if is_even { 1 } else { -1 }]);
    Some((chebyshev - level).square_free().monic())
}
