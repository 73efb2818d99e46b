//! The same series for irrational coefficients, on enclosures.

use super::{Derived, Estimate};
use crate::algebra::{Interval, Rat};
use crate::progress;
use crate::subject::Subject;

/// A determinant is expanded by its minors here, which only a low order can afford.
pub const HIGHEST_ENCLOSED: usize = 4;
/// The digits that are carried, in turn. Most of them cancel in a determinant.
const CARRIED: [usize; 3] = [80, 240, 720];
/// A term or an estimate is known to this many digits, or else it counts as one that cannot be told
/// from 0.
const KNOWN: usize = 30;

/// The derived series of orders 1 to `highest`, each with `length` quotients. `monic` encloses the
/// coefficients of the equation after its first, from the highest power down, to so many digits.
pub fn enclosed_series(
    monic: &dyn Fn(usize) -> Vec<Interval>,
    highest: usize,
    length: usize,
) -> Vec<Derived> {
    Subject::Functions.require();
    let mut all = Vec::new();
    for digits in CARRIED {
        let sums = power_sums(&monic(digits), length + 2 * highest, digits);
        let series = (1..=highest).map(|order| derived(&sums, order, length, digits));
        let clear: Vec<bool>;
        (all, clear) = series.unzip();
        if !clear.contains(&false) {
            break;
        }
    }
    all
}

fn outward(x: &Interval, digits: usize) -> Interval {
    if x.is_point() && x.lo.bits() <= 4 * digits {
        return x.clone();
    }
    let unit = Rat::int(2).pow(x.magnitude().log2().floor() as i64 - 4 * digits as i64);
    let [lo, hi] =
        [(&x.lo / &unit).floor(), (&x.hi / &unit).ceil()].map(|end| Rat::from(end) * &unit);
    Interval::new(lo, hi)
}

/// By Newton's identities.
fn power_sums(monic: &[Interval], count: usize, digits: usize) -> Vec<Interval> {
    let degree = monic.len() as i64;
    let mut sums = vec![Interval::ints(degree, degree)];
    for k in 1..count {
        let own = monic
            .get(k - 1)
            .map_or(Interval::ints(0, 0), |c| c.scaled(&Rat::int(k as i64)));
        let earlier = monic.iter().zip(sums[1..].iter().rev());
        let sum = earlier.fold(own, |sum, (c, term)| sum + c * term);
        sums.push(outward(&-&sum, digits));
    }
    sums
}

/// The determinant whose columns begin at these terms.
fn hankel(sums: &[Interval], columns: &[usize], digits: usize) -> Interval {
    if let [only] = columns {
        return sums[*only].clone();
    }
    let term = |skipped: usize| {
        let rest = (0..columns.len())
            .filter(|&j| j != skipped)
            .map(|j| columns[j] + 1);
        let product = &sums[columns[skipped]] * hankel(sums, &rest.collect::<Vec<_>>(), digits);
        if skipped.is_multiple_of(2) {
            product
        } else {
            -&product
        }
    };
    outward(
        &(1..columns.len()).fold(term(0), |sum, j| sum + term(j)),
        digits,
    )
}

/// With whether every term is either exactly 0 or known to its digits.
fn derived(sums: &[Interval], order: usize, length: usize, digits: usize) -> (Derived, bool) {
    let from = |k: usize, advance: usize| {
        let columns: Vec<usize> = (0..order)
            .map(|j| k + j + if j + 1 == order { advance } else { 0 })
            .collect();
        hankel(sums, &columns, digits)
    };
    let is_known = |x: &Interval| x.width() * Rat::pow10(KNOWN as i64) <= x.magnitude();
    let value = |x: &Interval| {
        if is_known(x) {
            x.midpoint().significant(KNOWN).value()
        } else {
            Rat::zero()
        }
    };
    let terms: Vec<Interval> = (0..=length).map(|k| from(k, 0)).collect();
    let estimates = terms.windows(2).enumerate().map(|(k, pair)| {
        progress::report(k, length);
        let term = value(&pair[0]);
        (!term.is_zero()).then(|| Estimate {
            product: value(&pair[1]) / &term,
            sum: value(&from(k, 1)) / term,
        })
    });
    let series = Derived {
        order,
        estimates: estimates.collect(),
        terms: terms.iter().map(value).collect(),
    };
    (series, terms.iter().all(is_known))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::methods::recurrent::Series;
    use crate::testing::poly;

    #[test]
    fn enclosures_give_the_exact_series_of_a_rational_equation() {
        let blurred = |digits: usize| {
            [-6, 11, -6]
                .map(|c| Interval::around(&Rat::int(c), &Rat::pow10(-(digits as i64))))
                .to_vec()
        };
        for series in enclosed_series(&blurred, 3, 10) {
            let exact =
                Series::of(&poly("x^3-6x^2+11x-6"), 9 + 2 * series.order).derived(series.order);
            assert_eq!(
                (series.terms, series.estimates),
                (exact.terms, exact.estimates)
            );
        }
    }
}
