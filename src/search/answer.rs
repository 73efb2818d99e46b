//! One search between given ends, from the partition to the answer.

use super::cascade::surroundings;
use super::findings::{Doubt, DoubtKind};
use super::partition::{Mark, Partition, Region, Span, Status};
use super::piece::OpenTail;
use super::signs::MAX_ORDER;
use super::{
    Cluster, Gap, GapReason, Point, Root, Scope, Solutions, Stretch, algebraic, breaks, window,
};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::Expression;
use crate::function::work::Allowance;

/// A missing end is infinite, and only then can a tail be open.
pub fn search(
    f: &Expression,
    ends: &[Option<Rat>; 2],
    allowance: Allowance,
) -> Result<Solutions, OpenTail> {
    let partition = Partition::new(f.settled(), ends, allowance.share(2))?;
    let findings = partition.zeros(&|span| f.written_near(Some(&span.sample())), allowance)?;
    let mut solutions = Solutions {
        roots: Vec::new(),
        scope: match ends.clone() {
            [None, None] => Scope::WholeLine,
            [lower, upper] => Scope::Between { lower, upper },
        },
        infinitely_many: false,
        everywhere: Vec::new(),
        undecided: Vec::new(),
        unsearched: Vec::new(),
        extraneous: Vec::new(),
        domain: Default::default(),
        window: Interval::default(),
    };
    // The marks and the breaks get a little work of their own, even when the search has used all.
    let allowance = Allowance::of(super::MAX_WORK / 4);
    let mut is_closed = false;
    for (index, found) in findings.iter().enumerate() {
        let span = partition.span(index);
        if found.is_everywhere {
            solutions.add_stretch(
                &span,
                is_closed,
                index > 0 && findings[index - 1].is_everywhere,
            );
        }
        if partition.regions[index] == Region::Unknown {
            let kind = DoubtKind::Gap(GapReason::Limit);
            solutions.add_doubt(
                &Doubt {
                    lower: None,
                    upper: None,
                    kind,
                },
                &span,
            );
        }
        let root = |(at, multiplicity): &(Point, usize)| Root {
            at: at.clone(),
            multiplicity: Some(*multiplicity),
        };
        solutions.roots.extend(found.roots.iter().map(root));
        found
            .doubts
            .iter()
            .for_each(|doubt| solutions.add_doubt(doubt, &span));
        let Some(mark) = partition.marks.get(index) else {
            break;
        };
        let sign = match mark.status {
            Status::Undefined => Some(Sign::Plus),
            Status::Corner if f.order() > 0 => Some(Sign::Plus),
            _ if allowance.is_spent() => None,
            Status::Unknown => None,
            Status::Analytic => mark.at.analytic_sign(f),
            Status::Corner => mark.at.sign_of(f.settled()),
        };
        let in_stretch = found.is_everywhere || findings[index + 1].is_everywhere;
        // A continuous function that is 0 right up to a point is 0 there.
        let is_defined =
            mark.status == Status::Analytic || mark.status == Status::Corner && f.order() == 0;
        is_closed = in_stretch && is_defined;
        match sign {
            _ if is_closed => {
                if let Some(last) = solutions
                    .everywhere
                    .last_mut()
                    .filter(|_| found.is_everywhere)
                {
                    last.upper_closed = true;
                }
            }
            Some(Sign::Zero) => solutions.add_root_at(f, mark),
            Some(_) => {}
            None if mark.status == Status::Unknown || allowance.is_spent() => {
                let bracket = mark.at.bracket();
                solutions.add_gap(Gap {
                    lower: Some(bracket.lo),
                    upper: Some(bracket.hi),
                    reason: GapReason::Limit,
                });
            }
            None => solutions.undecided.push(Cluster {
                interval: surroundings(&mark.at),
                at_most: None,
                at_least_one: false,
            }),
        }
    }
    solutions.join_clusters();
    if f.order() == 0 {
        solutions.extraneous = algebraic::extraneous(f.settled(), &partition);
    }
    solutions.domain = breaks::domain(f, &partition, allowance);
    solutions.window = window::framing(&solutions, ends);
    Ok(solutions)
}

impl Solutions {
    pub(super) fn is_empty(&self) -> bool {
        self.roots.is_empty() && self.everywhere.is_empty() && self.undecided.is_empty()
    }

    fn add_stretch(&mut self, span: &Span, lower_closed: bool, follows_another: bool) {
        let upper = span.upper.cloned();
        match self.everywhere.last_mut() {
            Some(last) if lower_closed && follows_another => {
                (last.upper, last.upper_closed) = (upper, false)
            }
            _ => self.everywhere.push(Stretch {
                lower: span.lower.cloned(),
                upper,
                lower_closed,
                upper_closed: false,
            }),
        }
    }

    fn add_root_at(&mut self, f: &Expression, Mark { at, status }: &Mark) {
        let order = || {
            at.order_of(f, 1, MAX_ORDER)
                .filter(|&order| order < MAX_ORDER)
        };
        match (*status == Status::Analytic).then(order) {
            Some(None) => self.undecided.push(Cluster {
                interval: surroundings(at),
                at_most: None,
                at_least_one: true,
            }),
            multiplicity => self.roots.push(Root {
                at: at.clone(),
                multiplicity: multiplicity.flatten(),
            }),
        }
    }

    fn add_doubt(&mut self, doubt: &Doubt, span: &Span) {
        let lower = doubt
            .lower
            .clone()
            .or_else(|| Some(span.lower?.enclosure(16).lo));
        let upper = doubt
            .upper
            .clone()
            .or_else(|| Some(span.upper?.enclosure(16).hi));
        match (doubt.kind, lower, upper) {
            (
                DoubtKind::Cluster {
                    at_most,
                    at_least_one,
                },
                Some(lo),
                Some(hi),
            ) => {
                self.undecided.push(Cluster {
                    interval: Interval::new(lo, hi),
                    at_most,
                    at_least_one,
                });
            }
            (DoubtKind::Cluster { .. }, ..) => unreachable!("a cluster has two ends"),
            (DoubtKind::Gap(reason), lower, upper) => self.add_gap(Gap {
                lower,
                upper,
                reason,
            }),
        }
    }

    /// Gaps come in order. One that meets the last is joined to it, across a break too.
    fn add_gap(&mut self, gap: Gap) {
        match self.unsearched.last_mut() {
            Some(last)
                if last.upper.is_none() || gap.lower <= last.upper && last.reason == gap.reason =>
            {
                last.upper = last.upper.take().zip(gap.upper).map(|(a, b)| a.max(b));
            }
            _ => self.unsearched.push(gap),
        }
    }

    /// A doubt at a mark is also seen from the piece beside it.
    fn join_clusters(&mut self) {
        self.undecided.dedup_by(|next, last| {
            let meets = next.interval.intersection(&last.interval).is_some();
            if meets {
                last.interval = last.interval.union(&next.interval);
                last.at_most = last.at_most.zip(next.at_most).map(|(a, b)| a + b);
                last.at_least_one |= next.at_least_one;
            }
            meets
        });
    }
}
