//! Whether tangents are safe on an interval: f′ and f″ must keep their signs there.

use serde::Serialize;

use super::ErrorLaw;
use crate::algebra::{Interval, Poly};
use crate::function::Function;
use crate::methods::enclose::bounds;
use crate::methods::fourier::{IndexSeries, SignRow};
use crate::methods::isolated::constant_sign;
use crate::subject::Subject;

#[derive(Clone, Debug, Serialize)]
pub struct Examined {
    pub interval: Interval,
    #[serde(flatten)]
    pub evidence: Evidence,
    pub safety: Safety,
}

#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub enum Evidence {
    /// Fourier's own test, for a polynomial with rational coefficients.
    Indices {
        rows: [SignRow; 2],
        indices: IndexSeries,
    },
    /// What f′ and f″ lie between, where that could be found.
    Bounds { bounds: [Option<Interval>; 2] },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Safety {
    /// The indices end 0 0 1.
    ByIndices,
    /// Bounds keep f′ and f″ away from 0.
    ByRange,
    /// The derivative of this order may vanish inside.
    Doubtful(usize),
    /// The derivative of this order vanishes at an end.
    ZeroAtEnd(usize),
}

impl Examined {
    /// `interval` holds a root. For a polynomial, bounds are tried only if `try_range` allows.
    pub(super) fn new(f: &Function, interval: &Interval, try_range: bool) -> Examined {
        let (evidence, safety) = match f.as_polynomial() {
            Some(f) => by_indices(f, interval, try_range),
            None => by_bounds(f, interval),
        };
        Examined {
            interval: interval.clone(),
            evidence,
            safety,
        }
    }

    pub fn is_safe(&self) -> bool {
        matches!(self.safety, Safety::ByIndices | Safety::ByRange)
    }
}

fn by_indices(f: &Poly, interval: &Interval, try_range: bool) -> (Evidence, Safety) {
    let rows = [&interval.lo, &interval.hi].map(|x| SignRow::at(f, x));
    let indices = IndexSeries::between(&rows[0], &rows[1]);
    let zero_at_end = (0..3).find(|&k| rows.iter().any(|row| row.of(k).is_zero()));
    let doubtful = (1..3).find(|&k| indices.of(k) > 0);
    let safety = match (doubtful, zero_at_end) {
        (None, None) => Safety::ByIndices,
        (None, Some(k)) => Safety::ZeroAtEnd(k),
        (Some(_), None) if try_range && (1..3).all(|k| keeps_sign(f, k, interval, &indices)) => {
            Safety::ByRange
        }
        (Some(k), _) => Safety::Doubtful(k),
    };
    (Evidence::Indices { rows, indices }, safety)
}

fn by_bounds(f: &Function, interval: &Interval) -> (Evidence, Safety) {
    Subject::Functions.require();
    let family = f.derivatives(2);
    let bounds = [1, 2].map(|k| bounds(&family[k], interval));
    let is_clear = |range: &Interval| range.abs().lo.is_positive();
    let doubtful = (1..3).find(|&k| !bounds[k - 1].as_ref().is_some_and(is_clear));
    let safety = doubtful.map_or(Safety::ByRange, Safety::Doubtful);
    (Evidence::Bounds { bounds }, safety)
}

/// An index can stay high for ever, when a pair is lost at the root itself; the range bound cannot.
fn keeps_sign(f: &Poly, order: usize, interval: &Interval, indices: &IndexSeries) -> bool {
    indices.of(order) == 0 || constant_sign(&derivative(f, order), interval).is_some()
}

pub(super) fn derivative(f: &Poly, order: usize) -> Poly {
    (0..order).fold(f.clone(), |g, _| g.derivative())
}

/// The law of the error on a safe interval. For a polynomial it waits until f‴ keeps its sign too.
pub(super) fn law(f: &Function, safe: &Interval) -> Option<ErrorLaw> {
    match f.as_polynomial() {
        Some(f) if !keeps_sign(f, 3, safe, &IndexSeries::on(f, safe)) => None,
        _ => ErrorLaw::on(f, safe),
    }
}
