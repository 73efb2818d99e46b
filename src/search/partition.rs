//! The line, cut at the breaks of an expression into pieces where it is analytic or undefined.

use std::cmp::Ordering;

use super::cut::cut;
use super::findings::{Doubt, Findings};
use super::piece::{OpenTail, Searcher};
use super::shape::{Condition, conditions, replaced};
use super::signs::sign_at;
use super::{GapReason, PieceKind, Point};
use crate::algebra::{Interval, Rat, Sign, Sorting};
use crate::function::work::Allowance;
use crate::function::{Expr, Expression};

/// What is known of the expression at a mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Only an end of the window is a mark without being a break.
    Analytic,
    Corner,
    Undefined,
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Mark {
    pub at: Point,
    pub status: Status,
}

/// What is known of the expression between two marks.
#[derive(Clone, Debug, PartialEq)]
pub enum Region {
    /// With the arguments that are constant here, as that of sqrt(|x| - x) is for x > 0.
    Analytic(Vec<(Expr, Expr)>),
    Undefined,
    Unknown,
    /// Beyond the window.
    Outside,
}

/// The region `k` lies before the mark `k`, and one more follows the last. Brackets are apart.
#[derive(Clone, Debug)]
pub struct Partition {
    pub marks: Vec<Mark>,
    pub regions: Vec<Region>,
}

/// An open interval. A missing end is infinite.
pub struct Span<'a> {
    pub index: usize,
    pub lower: Option<&'a Point>,
    pub upper: Option<&'a Point>,
    pub constants: &'a [(Expr, Expr)],
}

impl Span<'_> {
    /// A finite interval whose inside lies in the span.
    pub fn core(&self) -> Interval {
        let step = |x: &Rat| x.abs().max(Rat::one()) * 2;
        match (
            self.lower.map(|end| end.enclosure(8).hi),
            self.upper.map(|end| end.enclosure(8).lo),
        ) {
            (Some(lo), Some(hi)) => Interval::new(lo, hi),
            (Some(lo), None) => Interval::new(&lo + step(&lo), lo),
            (None, Some(hi)) => Interval::new(&hi - step(&hi), hi),
            (None, None) => Interval::ints(-1, 1),
        }
    }

    /// A short number inside, which is 0 if it can be.
    pub fn sample(&self) -> Rat {
        cut(&self.core())
    }
}

impl Partition {
    /// Solves the inner equations, innermost first, between the given ends.
    pub fn new(
        expr: &Expr,
        ends: &[Option<Rat>; 2],
        allowance: Allowance,
    ) -> Result<Partition, OpenTail> {
        let mark = |end: &Rat| Mark {
            at: Point::rational(end.clone()),
            status: Status::Analytic,
        };
        let mut partition = Partition {
            marks: ends.iter().flatten().map(mark).collect(),
            regions: Vec::new(),
        };
        partition
            .regions
            .extend(ends[0].as_ref().map(|_| Region::Outside));
        if ends[0].is_some() && ends[0] == ends[1] {
            partition.marks.pop();
        } else {
            partition.regions.push(Region::Analytic(Vec::new()));
        }
        partition
            .regions
            .extend(ends[1].as_ref().map(|_| Region::Outside));
        let conditions = conditions(expr);
        for (done, condition) in conditions.iter().enumerate() {
            // One with endless roots must leave work for the rest, or no piece would be known.
            partition = partition.refined(
                condition,
                allowance,
                (conditions.len() - done).min(2) as u64,
            )?;
        }
        Ok(partition)
    }

    pub fn span(&self, index: usize) -> Span<'_> {
        Span {
            index,
            lower: index.checked_sub(1).map(|before| &self.marks[before].at),
            upper: self.marks.get(index).map(|mark| &mark.at),
            constants: match &self.regions[index] {
                Region::Analytic(constants) => constants,
                _ => &[],
            },
        }
    }

    pub fn analytic_spans(&self) -> Vec<Span<'_>> {
        let is_analytic = |index: &usize| matches!(self.regions[*index], Region::Analytic(_));
        (0..self.regions.len())
            .filter(is_analytic)
            .map(|index| self.span(index))
            .collect()
    }

    /// The findings for each region. Those near 0 come first in line for the limited work, but
    /// after the tails, whose failure makes all else pointless.
    pub fn zeros(
        &self,
        expr: &dyn Fn(&Span) -> Option<Expr>,
        allowance: Allowance,
    ) -> Result<Vec<Findings>, OpenTail> {
        let mut searcher = Searcher::new(allowance);
        let mut all = vec![Findings::default(); self.regions.len()];
        let mut spans = self.analytic_spans();
        spans.order_by_key(|span| (span.lower.and(span.upper).is_some(), span.sample().abs()));
        for (done, span) in spans.iter().enumerate() {
            crate::progress::report(done, spans.len());
            match (!allowance.is_spent()).then(|| expr(span)).flatten() {
                Some(expr) => {
                    all[span.index] =
                        searcher.zeros(&expr, span, (spans.len() - done).min(2) as u64)?
                }
                None => all[span.index].add_gap(None, None, GapReason::Limit),
            }
        }
        Ok(all)
    }

    fn refined(
        &self,
        condition: &Condition,
        allowance: Allowance,
        sharers: u64,
    ) -> Result<Partition, OpenTail> {
        let findings = self.zeros(&|_| Some(condition.test.clone()), allowance.share(sharers))?;
        let mut next = Partition {
            marks: Vec::new(),
            regions: Vec::new(),
        };
        for (index, findings) in findings.into_iter().enumerate() {
            match &self.regions[index] {
                Region::Analytic(constants) => {
                    next.divide(&self.span(index), constants, findings, condition)
                }
                other => next.regions.push(other.clone()),
            }
            if let Some(Mark { at, status }) = self.marks.get(index) {
                let status = match status {
                    Status::Undefined | Status::Unknown => *status,

                    _ => status_by(at.sign_of(&condition.test), condition).unwrap_or(*status),
                };
                next.marks.push(Mark {
                    at: at.clone(),
                    status,
                });
            }
        }
        Ok(next)
    }

    /// Appends the regions and inner marks that the findings make of one span.
    fn divide(
        &mut self,
        span: &Span,
        constants: &[(Expr, Expr)],
        findings: Findings,
        condition: &Condition,
    ) {
        if findings.is_everywhere {
            let constants = [constants, std::slice::from_ref(&condition.edge)].concat();
            let allowed = condition.need.allows_zero();
            return self.regions.push(if allowed {
                Region::Analytic(constants)
            } else {
                Region::Undefined
            });
        }
        let test = Expression::new(replaced(&condition.test, constants));
        let region = |lower: &Option<Point>, upper: Option<&Point>| {
            let inside = Span {
                lower: lower.as_ref(),
                upper,
                ..*span
            };
            match condition
                .need
                .allows_negative()
                .then_some(Sign::Plus)
                .or_else(|| sign_at(&test, &inside.sample()))
            {
                Some(Sign::Plus) => Region::Analytic(constants.to_vec()),
                Some(_) => Region::Undefined,
                None => Region::Unknown,
            }
        };
        let root_status = status_by(Some(Sign::Zero), condition).expect("a zero is a break");
        let mut roots = findings.roots.into_iter().map(|(at, _)| at).peekable();
        let mut lower = span.lower.cloned();
        let mut add_mark =
            |partition: &mut Partition, at: Point, status, before: Option<Region>| {
                partition
                    .regions
                    .push(before.unwrap_or_else(|| region(&lower, Some(&at))));
                partition.marks.push(Mark {
                    at: at.clone(),
                    status,
                });
                lower = Some(at);
            };
        // A doubt may overlap the bracket of an end, and then it is taken to reach that end.
        let inner = |edge: Option<Rat>, end: Option<&Point>, order| {
            edge.map(Point::rational)
                .filter(|edge| end.is_none_or(|end| edge.compare(end) == Some(order)))
        };
        for Doubt {
            lower: from,
            upper: to,
            ..
        } in findings.doubts
        {
            if let Some(from) = inner(from, span.lower, Ordering::Greater) {
                while let Some(root) =
                    roots.next_if(|root| root.compare(&from) == Some(Ordering::Less))
                {
                    add_mark(self, root, root_status, None);
                }
                add_mark(self, from, Status::Unknown, None);
            }
            match inner(to, span.upper, Ordering::Less) {
                Some(to) => add_mark(self, to, Status::Unknown, Some(Region::Unknown)),
                None => return self.regions.push(Region::Unknown),
            }
        }
        roots.for_each(|root| add_mark(self, root, root_status, None));
        self.regions.push(region(&lower, span.upper));
    }

    /// Whether the expression has a value at the point. A corner counts as analytic here. `None`
    /// beyond the window.
    pub fn kind_at(&self, point: &Point) -> Option<PieceKind> {
        let index = self
            .marks
            .partition_point(|mark| mark.at.compare(point) == Some(Ordering::Less));
        let next = self
            .marks
            .get(index)
            .map(|mark| (mark.at.compare(point), mark.status));
        match next {
            None | Some((Some(Ordering::Greater), _)) => self.regions[index].kind(),
            Some((None, _) | (_, Status::Unknown)) => Some(PieceKind::Unknown),
            Some((_, Status::Undefined)) => Some(PieceKind::Undefined),
            Some(_) => Some(PieceKind::Analytic),
        }
    }
}

impl Region {
    pub fn kind(&self) -> Option<PieceKind> {
        match self {
            Region::Analytic(_) => Some(PieceKind::Analytic),
            Region::Undefined => Some(PieceKind::Undefined),
            Region::Unknown => Some(PieceKind::Unknown),
            Region::Outside => None,
        }
    }
}

/// What the sign of a condition's test makes of a point, if anything.
fn status_by(sign: Option<Sign>, condition: &Condition) -> Option<Status> {
    match sign {
        None => Some(Status::Unknown),
        Some(Sign::Zero) if condition.need.allows_zero() => Some(Status::Corner),
        Some(Sign::Zero) => Some(Status::Undefined),
        Some(Sign::Minus) if !condition.need.allows_negative() => Some(Status::Undefined),
        Some(_) => None,
    }
}
