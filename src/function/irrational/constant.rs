//! One exact constant.

use std::cmp::Ordering;
use std::rc::Rc;

use super::basis::{Basis, Formal, as_rational};
use crate::algebra::{Ball, Interval, Rat, Ring, Sign};
use crate::function::{Expr, FIRST_BITS, MOST_BITS};

/// Products of machine words allowed for one product of constants.
const MAX_PRODUCT: u64 = 1_000_000;

/// A coefficient or a value of a polynomial.
#[derive(Clone)]
pub struct Constant {
    pub(super) value: Formal,
    pub(super) basis: Rc<Basis>,
}

impl Constant {
    /// The sign of a real constant. A zero is proved, and `None` is undecided.
    pub fn sign(&self) -> Option<Sign> {
        self.basis.sign(&self.value)
    }

    /// For a coefficient as it was recognised, false proves that it is not 0.
    pub fn is_zero(&self) -> bool {
        self.value.is_zero()
    }

    pub fn as_rational(&self) -> Option<Rat> {
        as_rational(&self.value)
    }

    /// Encloses a real constant to `bits` significant bits, or, if it is too close to 0 for that,
    /// as tightly as the limit of precision allows. A rational is a point.
    pub fn enclosure(&self, bits: usize) -> Interval {
        if let Some(value) = self.as_rational() {
            return Interval::point(value);
        }
        self.accurate(bits).re()
    }

    /// The modulus, to `bits` significant bits on the same terms, and exact for a rational.
    pub fn modulus(&self, bits: usize) -> Rat {
        let exact = self.as_rational().map(|value| value.abs());
        exact.unwrap_or_else(|| self.accurate(bits).modulus().hi)
    }

    /// Compares the moduli of two products of powers of constants from one equation. `None` if
    /// that is undecided, or would take too long.
    pub fn compare_moduli(
        left: &[(&Constant, usize)],
        right: &[(&Constant, usize)],
    ) -> Option<Ordering> {
        let basis = &left.first()?.0.basis;
        let [left, right] = [left, right].map(|side| {
            let mut product = Formal::one();
            for (constant, power) in side {
                let [re, im] = basis.parts(&constant.value);
                let mut square = re.times(&re);
                square.add_product(&im, &im);
                for _ in 0..*power {
                    (product.weight() * square.weight() <= MAX_PRODUCT).then_some(())?;
                    product = product.times(&square);
                }
            }
            Some(product)
        });
        let mut difference = left?;
        difference.increase(&right?.negated());
        Some(basis.sign(&difference)?.cmp(&Sign::Zero))
    }

    fn accurate(&self, bits: usize) -> Ball {
        let mut more = FIRST_BITS;
        loop {
            let ball = self.basis.ball(&self.value, bits + more);
            if ball.is_accurate(bits + 1) || more > MOST_BITS {
                return ball;
            }
            more *= 4;
        }
    }

    pub fn to_expr(&self) -> Expr {
        self.basis.written(&self.value)
    }
}
