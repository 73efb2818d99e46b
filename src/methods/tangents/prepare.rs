//! From a separated root to limits on which the rule of exact digits can start.

use serde::Serialize;

use super::{ErrorLaw, Feet};
use crate::algebra::{Decimal, Interval, Poly, Rat};
use crate::methods::fourier::{IndexSeries, SignRow, cut};
use crate::methods::isolated::{IsolatedRoot, constant_sign};

/// Fourier's indices get this many cuts to themselves before the range bound may help.
const CUTS_BY_INDICES: usize = 5;

#[derive(Clone, Debug, Serialize)]
pub struct Preparation {
    /// Each divisor that took the place of f, in turn.
    pub reductions: Vec<(Cause, Poly)>,
    /// The polynomial that all the rest is about.
    pub f: Poly,
    /// Ends with a safe interval, unless a cut hits the root.
    pub narrowing: Vec<Examined>,
    /// One more decimal place each, all of them safe.
    pub cells: Vec<Cell>,
    pub finish: Finish,
    /// A safe interval, wide enough to show the construction on; `None` for a line.
    pub arc: Option<Interval>,
}

/// Why a root cannot be approached on the polynomial as it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Cause {
    MultipleRoot,
    /// The derivative of this order, 2 or 3, vanishes at the root.
    SharedWith(usize),
}

#[derive(Clone, Debug, Serialize)]
pub struct Examined {
    pub interval: Interval,
    pub rows: [SignRow; 2],
    pub indices: IndexSeries,
    pub safety: Safety,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Safety {
    /// The indices end 0 0 1.
    ByIndices,
    /// They do not, but f′ and f″ are bounded away from 0.
    ByRange,
    /// The derivative of this order may vanish inside.
    Doubtful(usize),
    /// The derivative of this order vanishes at an end.
    ZeroAtEnd(usize),
}

/// Two consecutive multiples of a power of ten.
#[derive(Clone, Debug, Serialize)]
pub struct Cell {
    pub lower: Decimal,
    /// Known once f‴ keeps its sign.
    pub law: Option<ErrorLaw>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Finish {
    /// f has degree 1 and this root.
    Line(Rat),
    /// A trial hit the root.
    Exact(Rat),
    /// The n places of this cell, the last, have n + k ≥ 1.
    Ready { lower: Decimal, k: i64 },
}

impl Examined {
    fn new(f: &Poly, interval: &Interval, try_range: bool) -> Examined {
        let rows = [&interval.lo, &interval.hi].map(|x| SignRow::at(f, x));
        let indices = IndexSeries::between(&rows[0], &rows[1]);
        let zero_at_end = (0..3).find(|&k| rows.iter().any(|row| row.of(k).is_zero()));
        let doubtful = (1..3).find(|&k| indices.of(k) > 0);
        let safety = match (doubtful, zero_at_end) {
            (None, None) => Safety::ByIndices,
            (None, Some(k)) => Safety::ZeroAtEnd(k),
            (Some(_), None)
                if try_range && (1..3).all(|k| keeps_sign(f, k, interval, &indices)) =>
            {
                Safety::ByRange
            }
            (Some(k), _) => Safety::Doubtful(k),
        };
        Examined {
            interval: interval.clone(),
            rows,
            indices,
            safety,
        }
    }

    pub fn is_safe(&self) -> bool {
        matches!(self.safety, Safety::ByIndices | Safety::ByRange)
    }
}

/// An index can stay high for ever, when a pair is lost at the root itself; the range bound cannot.
fn keeps_sign(f: &Poly, order: usize, interval: &Interval, indices: &IndexSeries) -> bool {
    indices.of(order) == 0 || constant_sign(&derivative(f, order), interval).is_some()
}

fn derivative(f: &Poly, order: usize) -> Poly {
    (0..order).fold(f.clone(), |g, _| g.derivative())
}

fn law(f: &Poly, safe: &Interval) -> Option<ErrorLaw> {
    keeps_sign(f, 3, safe, &IndexSeries::on(f, safe)).then(|| ErrorLaw::on(f, safe))
}

/// Runs articles I-V, XI-XV and XXVII on one root of `f`.
pub fn prepare(root: &IsolatedRoot) -> Preparation {
    let mut sought = root.clone();
    let mut reductions = Vec::new();
    if root.multiplicity > 1 {
        reductions.push((Cause::MultipleRoot, sought.polynomial().clone()));
    }
    while let Some((order, divisor)) = shared_divisor(&sought) {
        reductions.push((Cause::SharedWith(order), divisor.clone()));
        sought = IsolatedRoot::new(divisor, sought.interval);
    }
    let (mut narrowing, mut cells) = (Vec::new(), Vec::new());
    let finish = if sought.polynomial().degree() == 1 {
        Finish::Line(-sought.polynomial().coefficient(0) / sought.polynomial().leading())
    } else {
        narrowing = narrow(&mut sought);
        find_cells(&mut sought, &mut cells)
    };
    Preparation {
        reductions,
        arc: (sought.polynomial().degree() > 1).then(|| arc(sought.clone(), &cells)),
        f: sought.polynomial().clone(),
        narrowing,
        cells,
        finish,
    }
}

/// If f″ or f‴ vanishes at the root, no interval is free of it; but their gcd with f has the root.
fn shared_divisor(sought: &IsolatedRoot) -> Option<(usize, Poly)> {
    (2..sought.polynomial().degree().min(4))
        .map(|order| {
            (
                order,
                sought
                    .polynomial()
                    .gcd(&derivative(sought.polynomial(), order)),
            )
        })
        .find(|(_, common)| sought.is_root_of(common))
}

fn narrow(sought: &mut IsolatedRoot) -> Vec<Examined> {
    let mut narrowing: Vec<Examined> = Vec::new();
    while sought.exact().is_none() {
        let try_range = narrowing.len() >= CUTS_BY_INDICES;
        let examined = Examined::new(sought.polynomial(), &sought.interval, try_range);
        let safe = examined.is_safe();
        narrowing.push(examined);
        if safe {
            break;
        }
        sought.split_at(&cut(&sought.interval));
    }
    narrowing
}

/// Finds one place after another by trial, until the rule gains at least one place a pass.
fn find_cells(sought: &mut IsolatedRoot, cells: &mut Vec<Cell>) -> Finish {
    let safe = sought.interval.clone();
    let mut places = -safe.width().decimal_exponent();
    loop {
        let lower = sought.floor_to(places);
        if let Some(root) = sought.exact() {
            return Finish::Exact(root.clone());
        }
        let limits = lower.cell();
        if safe.contains(&limits.lo) && safe.contains(&limits.hi) {
            let law = law(sought.polynomial(), &limits);
            let k = law.as_ref().map(|law| law.k).filter(|k| places + k >= 1);
            cells.push(Cell {
                lower: lower.clone(),
                law,
            });
            if let Some(k) = k {
                return Finish::Ready { lower, k };
            }
        }
        places += 1;
    }
}

/// An interval on which the lines of the construction lie well apart: the first cell that is
/// tame, if that will do, and otherwise the widest round interval about the root that is.
fn arc(mut sought: IsolatedRoot, cells: &[Cell]) -> Interval {
    let f = &sought.polynomial().clone();
    let spread = |interval: &Interval| {
        let feet = Feet::on(f, interval);
        let bow = (&feet.tangent - feet.secant).abs();
        let least = (feet.parallel - feet.inner)
            .abs()
            .min((feet.outer - feet.tangent).abs());
        least.min(bow) * 30 >= interval.width()
    };
    let first = cells.iter().find(|cell| is_tame(f, &cell.lower.cell()));
    if let Some(cell) = first.map(|cell| cell.lower.cell()).filter(spread) {
        return cell;
    }
    let mut places = first.map_or(-sought.interval.lo.decimal_exponent(), |cell| {
        cell.lower.places - 1
    });
    loop {
        let centre = sought.floor_to(places + 1).value().round_to(places).value();
        let round = [5, 3, 2, 1].map(|h| Interval::around(&centre, &(Rat::pow10(-places) * h)));
        if let Some(interval) = round.into_iter().find(|interval| is_tame(f, interval)) {
            return interval;
        }
        places += 1;
    }
}

/// Safe, and with M times the width at most 1. A step then leaves less than 2/5 of the width.
fn is_tame(f: &Poly, interval: &Interval) -> bool {
    Examined::new(f, interval, true).is_safe()
        && law(f, interval).is_some_and(|law| law.factor * interval.width() <= Rat::one())
}
