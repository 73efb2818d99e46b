//! What two rows of signs prove about the interval between them (Book I, articles XXII-XXXVIII).

use std::cell::OnceCell;

use super::{IndexSeries, Outcome, SignRow, Test, Verdict};
use crate::algebra::{Interval, Rat};
use crate::function::{FIRST_BITS, Function};
use crate::methods::isolated::{RealPoly, Undecided, decided_sign};

/// A function and its derivatives.
pub struct Family {
    pub all: Vec<Function>,
    /// At k, the gcd of the derivatives k and k+1, once a test has needed it.
    gcds: Vec<OnceCell<Option<Function>>>,
}

#[derive(Default)]
pub struct Examination {
    pub indices: IndexSeries,
    pub tests: Vec<Test>,
    /// `None` if the interval must be cut.
    pub outcome: Option<Outcome>,
}

impl Family {
    pub fn of(f: &Function, order: usize) -> Family {
        Family {
            all: f.derivatives(order),
            gcds: vec![OnceCell::new(); order],
        }
    }

    /// The derivative that starts the `rows` has no root in the interval.
    pub fn examine(
        &self,
        interval: &Interval,
        rows: &[SignRow; 2],
    ) -> Result<Examination, Undecided> {
        let indices = IndexSeries::between(&rows[0], &rows[1]);
        let mut tests = Vec::new();
        let mut left = indices.clone();
        let outcome = loop {
            let k = match left.rightmost_one() {
                _ if left.of(0) == 0 => break Some(Outcome::NoRoot),
                Some(0) => break Some(Outcome::Root { multiplicity: 1 }),
                Some(k) if left.of(k + 1) == 0 => k,
                _ => break None,
            };
            let test = self.test(k, interval, &left)?;
            let (verdict, reduced) = (test.verdict, test.reduced.clone());
            tests.push(test);
            match (reduced, verdict) {
                (Some(reduced), _) => left = reduced,
                (None, Verdict::MultipleRoot) => {
                    break Some(Outcome::Root {
                        multiplicity: k + 1,
                    });
                }
                (None, _) => break None,
            }
        };
        Ok(Examination {
            indices,
            tests,
            outcome,
        })
    }

    /// The indices 0 1 2 keep both the curve and its slope from vanishing at the ends.
    fn test(
        &self,
        k: usize,
        interval: &Interval,
        indices: &IndexSeries,
    ) -> Result<Test, Undecided> {
        let at = |x| subtangent(&self.all[k - 1], &self.all[k], x);
        let subtangents = [at(&interval.lo)?, at(&interval.hi)?];
        let verdict = if &subtangents[0].lo + &subtangents[1].lo >= interval.width() {
            Verdict::PairBySubtangents
        } else {
            self.gcd_test(k, interval)?
        };
        let pair = matches!(verdict, Verdict::PairBySubtangents | Verdict::PairByGcd);
        Ok(Test {
            k,
            subtangents,
            verdict,
            reduced: pair.then(|| indices.less_a_pair(k)),
        })
    }

    /// The k-th derivative has one root here, of odd order, so a divisor that shares it with
    /// the lower derivatives changes sign.
    fn gcd_test(&self, k: usize, interval: &Interval) -> Result<Verdict, Undecided> {
        let vanishes = |g: &Function| {
            Ok(decided_sign(g, &interval.lo)?.opposes(decided_sign(g, &interval.hi)?))
        };
        let common =
            self.gcds[k - 1].get_or_init(|| common_divisor(&self.all[k - 1], &self.all[k]));
        let Some(common) = common else {
            return Ok(Verdict::Undecided);
        };
        if !vanishes(common)? {
            return Ok(Verdict::Undecided);
        }
        let mut lower = self.all[..k - 1].iter();
        Ok(
            match lower.try_fold(common.clone(), |common, f| common_divisor(&common, f)) {
                Some(common) if vanishes(&common)? => Verdict::MultipleRoot,
                Some(_) => Verdict::PairByGcd,
                None => Verdict::Undecided,
            },
        )
    }
}

/// The greatest common divisor of two polynomials, if their algebra can find it. Other functions
/// have none.
pub fn common_divisor(f: &Function, g: &Function) -> Option<Function> {
    let common = RealPoly::new(f)?.gcd(&RealPoly::new(g)?).ok()?;
    Some(common.function().clone())
}

/// An enclosure of |curve / slope| at x. For rational polynomials it is exact, at the cost of a
/// single reduction.
fn subtangent(curve: &Function, slope: &Function, x: &Rat) -> Result<Interval, Undecided> {
    if let Some((curve, slope)) = curve.as_polynomial().zip(slope.as_polynomial()) {
        let [above, below] = [curve, slope].map(|f| f.numer().homogeneous(x.numer(), x.denom()));
        let exact = Rat::new(above * slope.denom(), below * curve.denom() * x.denom());
        return Ok(Interval::point(exact.abs()));
    }
    let value = |f: &Function| f.value(x, FIRST_BITS).ok_or_else(|| Undecided(x.clone()));
    Ok((&value(curve)? / &value(slope)?).abs())
}
