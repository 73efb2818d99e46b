//! The zeros of one expression on one piece, gathered from its factors and put in order.

use std::cmp::Ordering;

use super::cascade::surroundings;
use super::{Cluster, GapReason, Point};
use crate::algebra::{Rat, Sorting};

/// A closed interval that is not settled. A missing end is that of the piece.
#[derive(Clone, Debug)]
pub struct Doubt {
    pub lower: Option<Rat>,
    pub upper: Option<Rat>,
    pub kind: DoubtKind,
}

#[derive(Clone, Copy, Debug)]
pub enum DoubtKind {
    Cluster {
        at_most: Option<usize>,
        at_least_one: bool,
    },
    Gap(GapReason),
}

impl DoubtKind {
    fn joined(self, other: DoubtKind) -> DoubtKind {
        match (self, other) {
            (
                DoubtKind::Cluster {
                    at_most: a,
                    at_least_one: p,
                },
                DoubtKind::Cluster {
                    at_most: b,
                    at_least_one: q,
                },
            ) => DoubtKind::Cluster {
                at_most: a.zip(b).map(|(a, b)| a + b),
                at_least_one: p || q,
            },
            (DoubtKind::Gap(_), _) => self,
            _ => other,
        }
    }
}

impl Doubt {
    fn may_hold(&self, point: &Point) -> bool {
        let is = |end: &Option<Rat>, order| {
            (end.as_ref())
                .is_some_and(|end| point.compare(&Point::rational(end.clone())) == Some(order))
        };
        !is(&self.lower, Ordering::Less) && !is(&self.upper, Ordering::Greater)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// Ascending, with multiplicities, and with brackets that are apart.
    pub roots: Vec<(Point, usize)>,
    pub doubts: Vec<Doubt>,
    /// The expression is 0 all over the piece.
    pub is_everywhere: bool,
}

impl Findings {
    /// A root of two factors is one root only if that is proved.
    pub fn add_root(&mut self, point: Point, multiplicity: usize) {
        // No digit can be given of a root that cannot be told from 0.
        if point.bracket().surrounds(&Rat::zero()) && point.enclosure(1).surrounds(&Rat::zero()) {
            return self.add_doubtful_root(&point, multiplicity);
        }
        let (mut from, mut to) = (0, self.roots.len());
        while from < to {
            let middle = (from + to) / 2;
            match point.compare(&self.roots[middle].0) {
                Some(Ordering::Less) => to = middle,
                Some(Ordering::Greater) => from = middle + 1,
                Some(Ordering::Equal) => return self.roots[middle].1 += multiplicity,
                None => return self.add_doubtful_root(&point, multiplicity),
            }
        }
        self.roots.insert(from, (point, multiplicity));
    }

    fn add_doubtful_root(&mut self, point: &Point, multiplicity: usize) {
        let cluster = Cluster {
            interval: surroundings(point),
            at_most: Some(1),
            at_least_one: true,
        };
        self.add_cluster(cluster, multiplicity);
    }

    /// Each root in the cluster counts `multiplicity` times.
    pub fn add_cluster(&mut self, cluster: Cluster, multiplicity: usize) {
        self.doubts.push(Doubt {
            lower: Some(cluster.interval.lo),
            upper: Some(cluster.interval.hi),
            kind: DoubtKind::Cluster {
                at_most: cluster.at_most.map(|count| count * multiplicity),
                at_least_one: cluster.at_least_one,
            },
        });
    }

    pub fn add_gap(&mut self, lower: Option<Rat>, upper: Option<Rat>, reason: GapReason) {
        self.doubts.push(Doubt {
            lower,
            upper,
            kind: DoubtKind::Gap(reason),
        });
    }

    /// Joins the doubts that meet, and lets them take in the roots inside them.
    pub fn tidied(mut self) -> Findings {
        self.doubts.order_by(|a, b| a.lower.cmp(&b.lower));
        let mut doubts: Vec<Doubt> = Vec::new();
        for doubt in self.doubts {
            match doubts.last_mut() {
                Some(last) if last.upper.is_none() || doubt.lower <= last.upper => {
                    last.upper = last.upper.take().zip(doubt.upper).map(|(a, b)| a.max(b));
                    last.kind = last.kind.joined(doubt.kind);
                }
                _ => doubts.push(doubt),
            }
        }
        self.roots.retain(|(point, multiplicity)| {
            let Some(doubt) = doubts.iter_mut().find(|doubt| doubt.may_hold(point)) else {
                return true;
            };
            let bracket = point.enclosure(super::DOUBT_BITS);
            doubt.lower = doubt.lower.take().map(|end| end.min(bracket.lo));
            doubt.upper = doubt.upper.take().map(|end| end.max(bracket.hi));
            doubt.kind = doubt.kind.joined(DoubtKind::Cluster {
                at_most: Some(*multiplicity),
                at_least_one: true,
            });
            false
        });
        Findings { doubts, ..self }
    }
}
