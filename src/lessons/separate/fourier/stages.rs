//! Which steps the lesson has, and in what order.

use crate::algebra::Interval;
use crate::function::Function;
use crate::lessons::Request;
use crate::lessons::separate::shared::Runs;
use crate::methods::fourier::{Obstacle, Outcome, Point, Separation, SignRow, Step, Verdict};
use crate::subject::Subject;

/// The height of the rows that are read without a top, to show that one is needed.
const FALSE_HEIGHT: usize = 4;

/// The first number is that of a step of the trace, the second of one of its tests.
pub enum Stage {
    /// The rows of a polynomial at the trial points.
    Table,
    /// The pieces on which any other function is examined.
    Ground,
    /// No derivative is shown to keep its sign.
    NoTop(usize),
    /// Rows without a top, which lose fewer changes than there are roots between them.
    FalseRows(Interval, [SignRow; 2]),
    /// A derivative that keeps its sign.
    Top(usize),
    /// The widest intervals that have a top.
    Parts(Vec<usize>),
    DoubleSign(Point),
    Indices(usize),
    Subtangents(usize, usize),
    Gcd(usize, usize),
    Subtraction(usize, usize),
    /// Cuts that only narrow one interval, given by the parts that they keep.
    Run(Vec<usize>),
    /// The cutting has stopped.
    Cluster(usize),
    Result,
}

/// The highest derivative that any step shows.
pub fn highest_order(trace: &Separation) -> usize {
    let cuts = trace.steps.iter().filter_map(|step| cut_of(step));
    let points = trace
        .trial_points
        .iter()
        .chain(cuts)
        .map(|point| &point.row);
    let rows = points.chain(trace.steps.iter().map(|step| &step.rows[0]));
    rows.map(|row| row.signs().len())
        .fold(FALSE_HEIGHT, usize::max)
}

/// `family` is f with its derivatives.
pub fn of(request: &Request, family: &[Function], trace: &Separation) -> (Runs, Vec<Stage>) {
    let steps = &trace.steps;
    // An interval of index 0 needs no step of its own, nor does one that was given up at once.
    let is_live = |step: &Step| match (step.index(), &step.outcome) {
        (_, Outcome::Undecided(Obstacle::Limit)) => false,
        (Some(index), _) => index > 0,
        (None, _) => cut_of(step).is_some_and(is_eventful),
    };
    let live: Vec<usize> = (0..steps.len()).filter(|&n| is_live(&steps[n])).collect();
    let (runs, groups) = Runs::group(request, live.len(), &|n| {
        let (step, next) = (&steps[live[n]], &steps[live[n + 1]]);
        let is_part = step.interval.contains(&next.interval.hi);
        is_part && step.index().is_some() && step.index() == next.index()
    });
    let mut stages = match family[0].degree() {
        Some(_) => vec![Stage::Table],
        None => opening(family, trace),
    };
    let points = &trace.trial_points;
    let mut shown: Vec<&Point> = points.iter().filter(|point| is_eventful(point)).collect();
    if shown.is_empty() {
        // The double sign is explained all the same, wherever there is a zero.
        shown.extend(points.iter().find(|point| point.row.has_zero()));
    }
    stages.extend(shown.into_iter().cloned().map(Stage::DoubleSign));
    for group in groups {
        match live[group.clone()] {
            [n] => stages.extend(examination(n, &steps[n])),
            _ => stages.push(Stage::Run(live[group.start + 1..=group.end].to_vec())),
        }
    }
    stages.push(Stage::Result);
    (runs, stages)
}

/// The search for derivatives that can start the rows.
fn opening(family: &[Function], trace: &Separation) -> Vec<Stage> {
    Subject::Functions.require();
    let steps = &trace.steps;
    let mut stages = vec![Stage::Ground];
    let is_topless = |n: &usize| steps[*n].index().is_none() && cut_of(&steps[*n]).is_some();
    let topless: Vec<usize> = (0..steps.len()).filter(is_topless).collect();
    stages.extend(topless.first().map(|&n| Stage::NoTop(n)));
    let misleading = topless
        .iter()
        .find_map(|&n| false_rows(family, trace, &steps[n].interval));
    stages.extend(misleading);

    let mut parts: Vec<usize> = (0..steps.len())
        .filter(|&n| steps[n].index().is_some())
        .collect();
    parts.dedup_by(|next, last| steps[*next].interval.hi <= steps[*last].interval.hi);
    let example = parts
        .iter()
        .find(|&&n| steps[n].index() > Some(0))
        .or(parts.first());
    stages.extend(example.map(|&n| Stage::Top(n)));
    stages.extend((parts.len() > 1).then_some(Stage::Parts(parts)));
    stages
}

fn false_rows(family: &[Function], trace: &Separation, interval: &Interval) -> Option<Stage> {
    let roots = trace.roots_within(interval);
    let row = |x| {
        SignRow::along(&family[..=FALSE_HEIGHT], x)
            .ok()
            .filter(|row| !row.has_zero())
    };
    let rows = (roots > 0).then(|| row(&interval.lo).zip(row(&interval.hi)))??;
    let misleads = rows.0.changes() < rows.1.changes() + roots;
    misleads.then(|| Stage::FalseRows(interval.clone(), rows.into()))
}

fn cut_of(step: &Step) -> Option<&Point> {
    match &step.outcome {
        Outcome::Cut(point) => Some(point),
        _ => None,
    }
}

/// Whether the zeros of the row hide a root or a pair.
fn is_eventful(point: &Point) -> bool {
    point.row.before().changes() > point.row.changes()
}

fn examination(n: usize, step: &Step) -> Vec<Stage> {
    let mut stages = Vec::from_iter(step.index().map(|_| Stage::Indices(n)));
    for (t, test) in step.tests.iter().enumerate() {
        stages.push(Stage::Subtangents(n, t));
        if matches!(test.verdict, Verdict::PairByGcd | Verdict::MultipleRoot) {
            stages.push(Stage::Gcd(n, t));
        }
        if test.reduced.is_some() {
            stages.push(Stage::Subtraction(n, t));
        }
    }
    stages.extend(matches!(step.outcome, Outcome::Undecided(_)).then_some(Stage::Cluster(n)));
    let eventful = cut_of(step).filter(|point| is_eventful(point));
    stages.extend(eventful.cloned().map(Stage::DoubleSign));
    stages
}
