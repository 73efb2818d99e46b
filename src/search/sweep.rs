//! Cuts a closed interval until some derivative has no zero in each part.

use super::cascade::{self, Zero};
use super::cut::{accuracy, cut, is_wide, near, power_of_two};
use super::signs::MAX_ORDER;
use super::signs::sign_at;
use crate::algebra::{Interval, Rat};
use crate::function::enclosure::{Bounds, Demand};
use crate::function::{Expression, FIRST_BITS};

/// No part is cut more often than this.
const MAX_DEPTH: usize = 1_200;
/// The most bits that are added to make up for cancellation.
const MAX_SPARE_BITS: usize = 1_500;

struct Part {
    interval: Interval,
    /// The number of cuts since it was last wide.
    depth: usize,
    spare_bits: usize,
}

/// A search from one number toward another. Wherever it stops, what is left is one interval.
pub struct Sweep<'a> {
    g: &'a Expression,
    is_upward: bool,
    /// About the place of the break that lies just beyond the sweep's end.
    toward: Option<Rat>,
    /// The nearest comes last.
    pending: Vec<Part>,
    is_stuck: bool,
    pub found: Vec<Zero>,
}

impl<'a> Sweep<'a> {
    pub fn new(g: &'a Expression, from: &Rat, to: &Rat, toward: Option<Rat>) -> Sweep<'a> {
        let interval = Interval::new(from.clone(), to.clone());
        Sweep {
            g,
            is_upward: from < to,
            toward,
            pending: Vec::from_iter((from != to).then_some(Part {
                interval,
                depth: 0,
                spare_bits: 0,
            })),
            is_stuck: false,
            found: Vec::new(),
        }
    }

    /// What has not been searched.
    pub fn rest(&self) -> Option<Interval> {
        Some(
            self.pending
                .first()?
                .interval
                .union(&self.pending.last()?.interval),
        )
    }

    /// Settles or cuts the nearest part. False if there is nothing more to do.
    pub fn step(&mut self) -> bool {
        let Some(mut part) = self.pending.pop_if(|_| !self.is_stuck) else {
            return false;
        };
        if let Some(zeros) = self.settle(&mut part) {
            self.found.extend(zeros);
            return true;
        }
        let middle = self.cut(&part).filter(|_| part.depth < MAX_DEPTH);
        let Some(middle) = middle else {
            self.pending.push(part);
            self.is_stuck = true;
            return false;
        };
        let depth = if is_wide(&part.interval) {
            0
        } else {
            part.depth + 1
        };
        let Interval { lo, hi } = part.interval;
        for end in if self.is_upward { [hi, lo] } else { [lo, hi] } {
            let interval = Interval::new(end, middle.clone());
            self.pending.push(Part {
                interval,
                depth,
                spare_bits: part.spare_bits,
            });
        }
        true
    }

    fn settle(&self, part: &mut Part) -> Option<Vec<Zero>> {
        let x = &part.interval;
        let rough = self
            .g
            .value(&Bounds::<f64>::around(x, 53), Demand::Nothing, 53);
        if rough.is_some_and(|value| !value.holds_zero()) {
            return Some(Vec::new());
        }
        // High derivatives cost more, and only a stubborn part needs them.
        let terms = match part.depth {
            16 | 32 | 64 => MAX_ORDER + 1,
            4 | 7 | 10 | 13 | 24 | 48 | 96 => 13,
            _ => 3,
        };
        let bits = FIRST_BITS + accuracy(x) + part.spare_bits;
        let (series, is_blurred) = self.g.enclose(x, terms, bits)?;
        let Some(top) = series.iter().position(|term| !term.holds_zero()) else {
            if is_blurred && series[0].is_finite() {
                part.spare_bits = (2 * part.spare_bits + FIRST_BITS).min(MAX_SPARE_BITS);
            }
            return None;
        };
        cascade::zeros(self.g, x, top)
    }

    /// A cut at which the sign is known, so that no doubt falls on the edge of two parts.
    fn cut(
        &self,
        Part {
            interval, depth, ..
        }: &Part,
    ) -> Option<Rat> {
        let distances = self
            .toward
            .as_ref()
            .map(|end| Interval::new(&interval.lo - end, &interval.hi - end));
        // Halving would take hundreds of cuts to reach the scale of sin(10^50 x), or a root of
        // ln(1 - x) = -100.
        let first = match (&self.toward, distances) {
            _ if interval.contains(&Rat::zero()) && *depth > 8 => {
                interval.midpoint() * power_of_two(-(*depth as i64))
            }
            (Some(end), Some(distances))
                if !distances.contains(&Rat::zero())
                    && is_wide(&distances)
                    && !is_wide(interval) =>
            {
                end + cut(&distances)
            }
            _ => cut(interval),
        };
        let is_decided = |middle: &Rat| sign_at(self.g, middle).is_some();
        Some(first)
            .filter(is_decided)
            .or_else(|| Some(near(interval, &Rat::ratio(3, 7), 9)).filter(is_decided))
    }
}
