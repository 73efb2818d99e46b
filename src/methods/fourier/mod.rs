//! Fourier's separation of the roots (*Analyse des équations déterminées*, 1831, Book I).
//!
//! [`try_separate`] follows the general rule of article XXXVIII. `docs/methods/separation.md` lists
//! what had to be added to make it end on every equation.

mod cut;
mod row;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;

use serde::Serialize;

pub use cut::{cut, middle_cut};
pub use row::{IndexSeries, SignRow};

use super::isolated::{Effort, IsolatedRoot, TooLong};
use crate::algebra::{Interval, Poly, Rat};
use crate::progress;

#[derive(Clone, Debug, Serialize)]
pub struct Separation {
    /// 0 and the powers of ten on either side of it, ascending.
    pub trial_points: Vec<Point>,
    /// Every interval examined, from left to right, each followed by its parts.
    pub steps: Vec<Step>,
    /// Ascending.
    pub roots: Vec<IsolatedRoot>,
    /// One entry for each imaginary pair, from left to right.
    pub pairs: Vec<LostPair>,
    pub effort: Effort,
}

#[derive(Clone, Debug, Serialize)]
pub struct Point {
    pub x: Rat,
    pub row: SignRow,
}

/// The examination of one open interval.
#[derive(Clone, Debug, Serialize)]
pub struct Step {
    pub interval: Interval,
    /// Before any subtraction.
    pub indices: IndexSeries,
    pub tests: Vec<Test>,
    pub outcome: Outcome,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    NoRoot,
    Root {
        multiplicity: usize,
    },
    /// Pairs that this step's tests found are dropped: the parts will find them again.
    Cut(Point),
}

/// The subtangent test, where the derivatives k+1, k and k-1 have the indices 0 1 2.
#[derive(Clone, Debug, Serialize)]
pub struct Test {
    pub k: usize,
    /// Of the (k-1)-th derivative, at the two ends.
    pub subtangents: [Rat; 2],
    pub verdict: Verdict,
    /// The indices left when the test finds a pair.
    pub reduced: Option<IndexSeries>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// The subtangents together span the interval.
    PairBySubtangents,
    /// The derivative touches the axis at a point that is not a multiple root of f.
    PairByGcd,
    /// f and its first k derivatives vanish together.
    MultipleRoot,
    Undecided,
}

/// Where two changes of sign are lost without a root.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct LostPair {
    /// A point, or an open interval in which the k-th derivative vanishes just once. That
    /// number is the pair's indicatrix.
    pub interval: Interval,
    pub k: usize,
}

impl LostPair {
    /// The indicatrix, or an interval round it whose ends round alike to `digits` significant
    /// digits. Cuts are decimals, so one that lies halfway between two roundings is hit exactly.
    pub fn indicatrix(&self, f: &Poly, digits: usize) -> Interval {
        let derivative = (0..self.k).fold(f.clone(), |g, _| g.derivative());
        let mut root = IsolatedRoot::new(derivative, self.interval.clone());
        loop {
            let interval = root.interval.clone();
            let [lo, hi] = [&interval.lo, &interval.hi].map(|x| x.significant(digits).value());
            // The rounding itself is tried last, so that a short indicatrix is known to be exact.
            match (lo == hi, interval.surrounds(&lo)) {
                (false, _) => root.split_at(&cut(&interval)),
                (true, true) => root.split_at(&lo),
                (true, false) => return interval,
            }
        }
    }
}

/// Separates the real roots of `f`, which must not be zero, and finds where each pair is lost.
pub fn try_separate(f: &Poly) -> Result<Separation, TooLong> {
    let derivatives = Derivatives::of(f);
    let trial_points = trial_points(f)?;
    let mut trace = Separation {
        effort: Effort {
            intervals: 0,
            signs: trial_points.len() * (f.degree() + 1),
        },
        trial_points,
        steps: Vec::new(),
        roots: Vec::new(),
        pairs: Vec::new(),
    };
    // The points still to pass, nearest last. A cut pushes one more, so nothing recurses.
    let mut ahead: Vec<Point> = trace.trial_points.iter().rev().cloned().collect();
    while let Some(here) = ahead.pop() {
        trace.visit(f, &here);
        while let Some(next) = ahead.last() {
            TooLong::check(trace.steps.len())?;
            progress::report(f.degree() - here.row.changes(), f.degree());
            let step = derivatives.examine(&here, next);
            let cut = match &step.outcome {
                Outcome::Cut(point) => Some(point.clone()),
                _ => None,
            };
            trace.record(f, step);
            match cut {
                Some(point) => ahead.push(point),
                None => break,
            }
        }
    }
    Ok(trace)
}

#[cfg(test)]
#[track_caller]
pub fn separate(f: &Poly) -> Separation {
    try_separate(f).unwrap()
}

impl Separation {
    fn visit(&mut self, f: &Poly, Point { x, row }: &Point) {
        let interval = Interval::point(x.clone());
        for k in row.losses() {
            let interval = interval.clone();
            self.pairs.push(LostPair { interval, k });
        }
        let multiplicity = row.multiplicity();
        if multiplicity > 0 {
            self.roots.push(IsolatedRoot::of(f, interval, multiplicity));
        }
    }

    fn record(&mut self, f: &Poly, step: Step) {
        self.effort.intervals += 1;
        if let Outcome::Cut(point) = &step.outcome {
            self.effort.signs += point.row.signs().len();
        } else {
            let found = step.tests.iter().filter(|test| test.reduced.is_some());
            self.pairs.extend(found.map(|test| LostPair {
                interval: step.interval.clone(),
                k: test.k,
            }));
        }
        if let Outcome::Root { multiplicity } = step.outcome {
            self.roots
                .push(IsolatedRoot::of(f, step.interval.clone(), multiplicity));
        }
        self.steps.push(step);
    }
}

impl Point {
    fn new(f: &Poly, x: Rat) -> Point {
        let row = SignRow::at(f, &x);
        Point { x, row }
    }
}

/// Outwards from 0 until every change of sign lies between the outermost points.
fn trial_points(f: &Poly) -> Result<Vec<Point>, TooLong> {
    let mut points = vec![Point::new(f, Rat::zero())];
    let mut x = Rat::int(-1);
    while points[points.len() - 1].row.before().changes() < f.degree() {
        TooLong::check(points.len())?;
        points.push(Point::new(f, x.clone()));
        x = x * 10;
    }
    points.reverse();
    x = Rat::one();
    while points[points.len() - 1].row.changes() > 0 {
        TooLong::check(points.len())?;
        points.push(Point::new(f, x.clone()));
        x = x * 10;
    }
    Ok(points)
}

struct Derivatives {
    all: Vec<Poly>,
    /// At k, the gcd of the derivatives k and k+1, once a test has needed it.
    gcds: Vec<OnceCell<Poly>>,
}

impl Derivatives {
    fn of(f: &Poly) -> Derivatives {
        Derivatives {
            all: f.derivatives(),
            gcds: vec![OnceCell::new(); f.degree()],
        }
    }

    fn examine(&self, a: &Point, b: &Point) -> Step {
        let interval = Interval::new(a.x.clone(), b.x.clone());
        let indices = IndexSeries::between(&a.row, &b.row);
        let mut tests = Vec::new();
        let mut left = indices.clone();
        let outcome = loop {
            let k = match left.rightmost_one() {
                _ if left.of(0) == 0 => break Outcome::NoRoot,
                Some(0) => break Outcome::Root { multiplicity: 1 },
                Some(k) if left.of(k + 1) == 0 => k,
                _ => break Outcome::Cut(Point::new(&self.all[0], cut(&interval))),
            };
            let test = self.test(k, &interval, &left);
            let (verdict, reduced) = (test.verdict, test.reduced.clone());
            tests.push(test);
            match (reduced, verdict) {
                (Some(reduced), _) => left = reduced,
                (None, Verdict::MultipleRoot) => {
                    let multiplicity = k + 1;
                    break Outcome::Root { multiplicity };
                }
                (None, _) => break Outcome::Cut(Point::new(&self.all[0], cut(&interval))),
            }
        };
        Step {
            interval,
            indices,
            tests,
            outcome,
        }
    }

    /// The indices 0 1 2 keep both the curve and its slope from vanishing at the ends.
    fn test(&self, k: usize, interval: &Interval, indices: &IndexSeries) -> Test {
        let (curve, slope) = (&self.all[k - 1], &self.all[k]);
        let subtangents = [&interval.lo, &interval.hi].map(|x| subtangent(curve, slope, x));
        let verdict = if &subtangents[0] + &subtangents[1] >= interval.width() {
            Verdict::PairBySubtangents
        } else {
            self.gcd_test(k, interval)
        };
        let pair = matches!(verdict, Verdict::PairBySubtangents | Verdict::PairByGcd);
        Test {
            k,
            subtangents,
            verdict,
            reduced: pair.then(|| indices.less_a_pair(k)),
        }
    }

    /// The k-th derivative has one root here, of odd order, so a divisor that shares it with
    /// the lower derivatives changes sign.
    fn gcd_test(&self, k: usize, interval: &Interval) -> Verdict {
        let vanishes = |g: &Poly| g.sign_at(&interval.lo).opposes(g.sign_at(&interval.hi));
        let common = self.gcds[k - 1].get_or_init(|| self.all[k - 1].gcd(&self.all[k]));
        if !vanishes(common) {
            return Verdict::Undecided;
        }
        let lower = self.all[..k - 1].iter();
        if vanishes(&lower.fold(common.clone(), |common, f| common.gcd(f))) {
            Verdict::MultipleRoot
        } else {
            Verdict::PairByGcd
        }
    }
}

/// |curve / slope| at x, with a single reduction.
fn subtangent(curve: &Poly, slope: &Poly, x: &Rat) -> Rat {
    let value = |f: &Poly| f.numer().homogeneous(x.numer(), x.denom());
    let below = value(slope) * curve.denom() * x.denom();
    Rat::new(value(curve) * slope.denom(), below).abs()
}
