//! The four parabolas round an arc of g.

use serde::Serialize;

use super::Verdict;
use super::bounds::{bend_bounds, bounding, is_monotone};
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::function::Function;

/// The four parabolas that leave the ends of the arc and stay on one side of it.
#[derive(Clone, Debug, Serialize)]
pub struct Enclosure {
    /// The bound on g″ nearer to 0.
    pub small: Rat,
    /// The bound further from 0.
    pub big: Rat,
    /// The bounds are g″ at the two ends, as Fourier has them. Otherwise g″ is not known to be
    /// monotone, and they come from an enclosure of its range.
    pub monotone: bool,
    /// Small and big at the left end, then at the right.
    pub parabolas: [Parabola; 4],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Bend {
    /// Lies on the side of the arc towards which the arc bulges.
    Small,
    /// Lies in the hollow of the arc.
    Big,
}

#[derive(Clone, Debug, Serialize)]
pub struct Parabola {
    /// Where it touches the arc.
    pub at: Rat,
    pub bend: Bend,
    pub polynomial: Poly,
    /// It equals g′² - 2 g K at the end, where K is the second derivative of the parabola.
    pub discriminant: Rat,
    pub vertex: Rat,
}

impl Parabola {
    fn new(at: &Rat, bend: Bend, polynomial: Poly) -> Parabola {
        let [c, b, a] = [0, 1, 2].map(|k| polynomial.coefficient(k));
        Parabola {
            at: at.clone(),
            bend,
            discriminant: b.pow(2) - &a * c * 4,
            vertex: -b / (a * 2),
            polynomial,
        }
    }

    /// A big parabola that crosses the axis drags the arc across; a small one that misses it
    /// holds the arc off.
    pub fn proves(&self) -> Option<Verdict> {
        match (self.bend, self.discriminant.sign()) {
            (Bend::Big, Sign::Plus) => Some(Verdict::Real {
                separator: self.vertex.clone(),
            }),
            (Bend::Small, Sign::Minus) => Some(Verdict::Imaginary),
            _ => None,
        }
    }
}

impl Enclosure {
    /// `None` unless bounds on g″ keep it from 0.
    pub(super) fn of(g: &Function, interval: &Interval) -> Option<Enclosure> {
        let bend = g.derivative().derivative();
        let monotone = is_monotone(&bend, interval);
        let bounds = bend_bounds(&bend, interval)?;
        let (small, big) = match bounds.sign()? {
            Sign::Plus => (bounds.lo, bounds.hi),
            Sign::Minus => (bounds.hi, bounds.lo),
            Sign::Zero => return None,
        };
        let parabola = |end, bend| {
            let k = if bend == Bend::Big { &big } else { &small };
            let is_upper = k.is_positive() == (bend == Bend::Big);
            Some(Parabola::new(
                end,
                bend,
                bounding(g, interval, end, is_upper, k)?,
            ))
        };
        let parabolas = [
            parabola(&interval.lo, Bend::Small)?,
            parabola(&interval.lo, Bend::Big)?,
            parabola(&interval.hi, Bend::Small)?,
            parabola(&interval.hi, Bend::Big)?,
        ];
        Some(Enclosure {
            small,
            big,
            monotone,
            parabolas,
        })
    }
}
