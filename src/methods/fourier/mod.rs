//! Fourier's separation of the roots (*Analyse des équations déterminées*, 1831).
//!
//! One rule examines an interval, whatever the function. [`try_separate`] applies it to a polynomial
//! on the whole line, as in Book I, and [`separate_on`] to any function on given pieces, as in the
//! outline of Book V. `docs/methods/separation.md` lists what had to be added to make them end.

mod coincidence;
mod cut;
mod examine;
mod pieces;
mod row;
#[cfg(test)]
mod tests;
mod whole_line;

use serde::Serialize;

pub use coincidence::turning_point;
pub use cut::{cut, middle_cut};
pub use examine::common_divisor;
pub use pieces::separate_on;
pub use row::{IndexSeries, SignRow};
pub use whole_line::{separate_polynomial, try_separate};

use super::isolated::{Effort, IsolatedRoot, Undecided};
use crate::algebra::{Interval, Rat};
use crate::function::Function;

#[derive(Clone, Debug, Default, Serialize)]
pub struct Separation {
    /// For a polynomial, 0 and the powers of ten on either side of it. For another function, the
    /// ends of the pieces. They are ascending.
    pub trial_points: Vec<Point>,
    /// Every interval examined, from left to right, each followed by its parts.
    pub steps: Vec<Step>,
    /// Ascending.
    pub roots: Vec<IsolatedRoot>,
    /// One entry wherever two changes of sign are lost without a root, from left to right. For a
    /// polynomial each stands for an imaginary pair.
    pub pairs: Vec<LostPair>,
    /// The stretches that may hold further roots, ascending. A polynomial has none.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub undecided: Vec<Unsettled>,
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
    /// The derivative that starts the rows. A polynomial's is its constant one, and is not recorded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub top: Option<Top>,
    /// The rows at the two ends. They are empty if no top was found, and so are the indices.
    #[serde(skip)]
    pub rows: [SignRow; 2],
    /// Before any subtraction.
    pub indices: IndexSeries,
    pub tests: Vec<Test>,
    pub outcome: Outcome,
}

/// The search for a derivative that keeps its sign over an interval.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Top {
    /// The derivative of this order stays within `range`, which does not hold 0.
    Found { order: usize, range: Interval },
    /// No derivative could start a row. This encloses the second, if anything does.
    Missing { range: Option<Interval> },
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
    /// The interval is not settled, and is cut no further.
    Undecided(Obstacle),
}

/// A closed stretch about which the method proves nothing more.
#[derive(Clone, Debug, Serialize)]
pub struct Unsettled {
    pub interval: Interval,
    pub obstacle: Obstacle,
    /// The last index, which bounds the roots inside, if there is a row.
    pub at_most: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Obstacle {
    /// However narrow the interval, the index stays above 1: a multiple root or a near miss.
    Cluster,
    /// The function cannot be told from 0 there.
    NearZero,
    /// The limit of work was reached.
    Limit,
}

/// The subtangent test, where the derivatives k+1, k and k-1 have the indices 0 1 2.
#[derive(Clone, Debug, Serialize)]
pub struct Test {
    pub k: usize,
    /// Enclosures of the subtangents of the (k-1)-th derivative, at the two ends.
    #[serde(serialize_with = "points_or_ends")]
    pub subtangents: [Interval; 2],
    pub verdict: Verdict,
    /// The indices left when the test finds a pair.
    pub reduced: Option<IndexSeries>,
}

fn points_or_ends<S: serde::Serializer>(
    pair: &[Interval; 2],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Number(#[serde(serialize_with = "Interval::point_or_ends")] Interval);
    pair.clone().map(Number).serialize(serializer)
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
    pub fn indicatrix(&self, f: &Function, digits: usize) -> Result<Interval, Undecided> {
        let derivative = (0..self.k).fold(f.clone(), |g, _| g.derivative());
        let mut root = IsolatedRoot::try_new(derivative, self.interval.clone())?;
        loop {
            let interval = root.interval.clone();
            let [lo, hi] = [&interval.lo, &interval.hi].map(|x| x.significant(digits).value());
            // The rounding itself is tried last, so that a short indicatrix is known to be exact.
            match (lo == hi, interval.surrounds(&lo)) {
                (false, _) => root.try_split_at(&cut(&interval))?,
                (true, true) => root.try_split_at(&lo)?,
                (true, false) => return Ok(interval),
            }
        }
    }
}

#[cfg(test)]
#[track_caller]
pub fn separate(f: &crate::algebra::Poly) -> Separation {
    try_separate(f).unwrap()
}

impl Separation {
    /// How many of the roots were found within the closed `interval`.
    pub fn roots_within(&self, interval: &Interval) -> usize {
        let is_within = |own: &Interval| interval.contains(&own.lo) && interval.contains(&own.hi);
        self.roots
            .iter()
            .filter(|root| is_within(&root.interval))
            .count()
    }

    /// Records the root and the losses that the zeros of a row show.
    fn visit(&mut self, f: &Function, Point { x, row }: &Point) -> Result<(), Undecided> {
        let interval = Interval::point(x.clone());
        for k in row.losses() {
            let interval = interval.clone();
            self.pairs.push(LostPair { interval, k });
        }
        if row.multiplicity() > 0 {
            self.roots.push(isolated(f, interval, row.multiplicity())?);
        }
        Ok(())
    }

    fn record(&mut self, f: &Function, step: Step) -> Result<(), Undecided> {
        self.effort.intervals += 1;
        match &step.outcome {
            Outcome::Cut(point) => self.effort.signs += point.row.signs().len(),
            Outcome::Undecided(obstacle) => self.undecided.push(Unsettled {
                interval: step.interval.clone(),
                obstacle: *obstacle,
                at_most: step.index(),
            }),
            Outcome::Root { multiplicity } => {
                self.roots
                    .push(isolated(f, step.interval.clone(), *multiplicity)?);
            }
            Outcome::NoRoot => {}
        }
        if matches!(step.outcome, Outcome::NoRoot | Outcome::Root { .. }) {
            let found = step.tests.iter().filter(|test| test.reduced.is_some());
            self.pairs.extend(found.map(|test| LostPair {
                interval: step.interval.clone(),
                k: test.k,
            }));
        }
        self.steps.push(step);
        Ok(())
    }
}

impl Step {
    /// The index of f itself, if there are rows.
    pub fn index(&self) -> Option<usize> {
        self.indices.indices().last().copied()
    }
}

/// A multiple root is held by the derivative that has it once, or by a factor where that is exact.
fn isolated(
    f: &Function,
    interval: Interval,
    multiplicity: usize,
) -> Result<IsolatedRoot, Undecided> {
    if let Some(f) = f.as_polynomial() {
        return Ok(IsolatedRoot::of(f, interval, multiplicity));
    }
    let simple = (1..multiplicity).fold(f.clone(), |g, _| g.derivative());
    Ok(IsolatedRoot::try_new(simple, interval)?.counted(multiplicity))
}
