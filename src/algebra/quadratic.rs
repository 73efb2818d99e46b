//! The exact roots of quadratic equations.

use dashu_int::ops::{SquareRootRem, UnsignedAbs};

use super::{Exact, Int, Poly, Product, Rat};

/// Trial division stops here, so that a huge radicand cannot hold anything up.
const LARGEST_TRIAL_DIVISOR: u32 = 1 << 16;

impl Exact {
    /// The greater root of a quadratic, or the one above the real axis; unless `upper` is false,
    /// which gives the other. `None` for another degree or for rational roots.
    pub fn quadratic_root(f: &Poly, upper: bool) -> Option<Exact> {
        let f = f.numer().normalized();
        let [c, b, a] = f.coefficients() else {
            return None;
        };
        let (q, d) = split_square(&(b * b - ((a * c) << 2)));
        if d.is_zero() || d.is_one() {
            return None;
        }
        let mut surd = Product::from(Rat::new(if upper { q } else { -q }, a << 1));
        if d < Int::ZERO {
            surd.turn = Rat::ratio(1, 4);
        }
        if d != Int::NEG_ONE {
            surd.radicals.push((d.signum() * d, Rat::ratio(1, 2)));
        }
        let middle = (!b.is_zero()).then(|| Rat::new(-b, a << 1).into());
        Some(Exact(middle.into_iter().chain([surd]).collect()))
    }

    /// The p, q, d and r of a result of [`Exact::quadratic_root`], as (p + q √d) / r in lowest
    /// terms with r > 0. For a negative d, √d is i √|d|. `None` for a rational number.
    pub fn quadratic_parts(&self) -> Option<[Int; 4]> {
        let (surd, middle) = self.0.split_last().filter(|(last, _)| !last.is_plain())?;
        let r = self.denominator();
        let whole = |part: &Product| &r / part.coefficient.denom() * part.coefficient.numer();
        let size = surd.radicals.first().map_or(Int::ONE, |(d, _)| d.clone());
        let d = if surd.is_imaginary() { -size } else { size };
        Some([middle.first().map_or(Int::ZERO, whole), whole(surd), d, r])
    }
}

/// The s > 0 and d with n = s² d. A square gives d = 1, and d is square-free if it is below
/// 2^48; a larger d may keep the square of a prime above 2^16.
pub fn split_square(n: &Int) -> (Int, Int) {
    let (mut outside, mut inside) = (Int::ONE, n.signum());
    let mut rest = n.unsigned_abs();
    let mut divisor = 2u32;
    // Below the divisor's cube, what is left has at most two prime factors.
    while divisor <= LARGEST_TRIAL_DIVISOR && rest >= u64::from(divisor).pow(3).into() {
        if &rest % divisor == 0 {
            let count = rest.remove(&divisor.into()).expect("a divisor is above 1");
            outside *= Int::from(divisor).pow(count / 2);
            inside *= Int::from(divisor).pow(count % 2);
        }
        divisor += 1 + divisor % 2;
    }
    match rest.sqrt_rem() {
        (root, excess) if excess.is_zero() && !root.is_zero() => (outside * root, inside),
        _ => (outside, inside * rest),
    }
}
