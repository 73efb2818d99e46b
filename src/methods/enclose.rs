//! The values and bounds that the approximating methods ask of a function. For a polynomial with
//! rational coefficients every value is a point, and no request fails.

use super::isolated::{IsolatedRoot, Undecided};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::{FIRST_BITS, Function};
use crate::subject::Subject;

/// An enclosure over a wide interval is poor, so the interval is taken in this many parts.
const PARTS: i64 = 8;
/// Decimal places beyond a root's first digit within which it must come to stand alone.
const MOST_PLACES: i64 = 400;

/// f(x), of one sign and right to about `bits` significant bits.
pub fn value(f: &Function, x: &Rat, bits: usize) -> Result<Interval, Undecided> {
    f.value(x, bits).ok_or_else(|| Undecided(x.clone()))
}

/// The bits that hold this many decimal digits.
pub fn bits_for(digits: i64) -> usize {
    FIRST_BITS + digits.max(0) as usize * 10 / 3
}

/// An interval that holds every value of `f` on `x`. `None` if f may not be analytic there.
pub fn bounds(f: &Function, x: &Interval) -> Option<Interval> {
    Subject::Functions.require();
    let bits = FIRST_BITS + x.lo.bits().max(x.hi.bits());
    if x.is_point() {
        return f.range(x, bits);
    }
    if f.derivative().sign_on(x).is_some() {
        let [left, right] = [&x.lo, &x.hi].map(|end| f.range(&end.into(), bits));
        return Some(left?.union(&right?));
    }
    let part = |k: i64| {
        let [lo, hi] = [k, k + 1].map(|k| x.at(&Rat::ratio(k, PARTS)));
        f.range(&Interval::new(lo, hi), bits)
    };
    (1..PARTS).try_fold(part(0)?, |all, k| Some(all.union(&part(k)?)))
}

/// The sign that [`bounds`] prove `f` to keep all over `x`.
pub fn kept_sign(f: &Function, x: &Interval) -> Option<Sign> {
    let sign = f.sign_on(x).or_else(|| bounds(f, x)?.sign());
    sign.filter(|sign| !sign.is_zero())
}

/// Sets one root of any function apart, between the roundest decimals that will do.
///
/// This is the least case of Fourier's Synopsis XV: the derivative keeps its sign, so there is one
/// root at most, and the signs at the ends show that there is one. A root of multiplicity m is taken
/// as a root of the derivative of order m - 1. `place` gives an interval about the root that is
/// narrower than a unit in the given decimal place; it only says where to look. No cell of fewer
/// places than `coarsest` is tried.
pub fn isolate(
    f: &Function,
    multiplicity: usize,
    coarsest: i64,
    place: &dyn Fn(i64) -> Interval,
) -> Result<IsolatedRoot, Undecided> {
    Subject::Functions.require();
    let g = (1..multiplicity).fold(f.clone(), |g, _| g.derivative());
    let (slope, rough) = (g.derivative(), place(6).midpoint());
    let first = (3 - rough.decimal_exponent()).min(0).max(coarsest);
    for places in first..first + MOST_PLACES {
        let near = place(places + 3);
        let (lo, hi) = (near.lo.floor_to(places), near.hi.ceil_to(places));
        let mut cell = Interval::new(lo.value(), hi.value());
        if kept_sign(&slope, &cell).is_none() {
            continue;
        }
        let sign = |x: &Rat| value(&g, x, 0).map(|value| value.lo.sign());
        match [sign(&cell.lo)?, sign(&cell.hi)?] {
            [Sign::Zero, _] => cell.hi = cell.lo.clone(),
            [_, Sign::Zero] => cell.lo = cell.hi.clone(),
            [left, right] if left == right => continue,
            _ => {}
        }
        let mut root = IsolatedRoot::try_new(g, cell)?.counted(multiplicity);
        root.try_split_at(&lo.next().value())?;
        return Ok(root);
    }
    Err(Undecided(rough))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::function::exponential::exp_plus;
    use crate::testing::rat;

    fn near(x: &str) -> impl Fn(i64) -> Interval {
        move |places| Interval::around(&rat(x), &Rat::pow10(-places - 1))
    }

    #[test]
    fn a_root_is_set_apart_where_the_slope_keeps_its_sign() {
        // e^x - 3x turns at ln 3 = 1.0986, between its roots.
        let f = exp_plus(&[0, -3]);
        let cell = |x| isolate(&f, 1, 0, &near(x)).unwrap().interval;
        assert_eq!(cell("0.619061286735945112"), Interval::ints(0, 1));
        assert_eq!(
            cell("1.512134551657842474"),
            Interval::new(rat("1.5"), rat("1.6"))
        );
    }

    #[test]
    fn a_double_root_is_a_root_of_the_derivative() {
        let root = isolate(&exp_plus(&[-1, -1]), 2, 0, &near("0")).unwrap();
        assert_eq!((root.exact(), root.multiplicity), (Some(&Rat::zero()), 2));
    }
}
