//! The separation for a function whose derivatives never end (Synopsis, articles XIV-XVI).
//!
//! Fourier starts each row from a derivative that has no root on the stretch in hand. His Book V
//! never appeared, so the way to find one, and the limits of work, are ours.

use std::collections::VecDeque;

use super::coincidence::vanish_together;
use super::examine::{Examination, Family};
use super::{
    Obstacle, Outcome, Point, Separation, SignRow, Step, Top, Unsettled, Verdict, middle_cut,
};
use crate::algebra::{Interval, Rat, Sign, Sorting};
use crate::function::{FIRST_BITS, Function};
use crate::methods::isolated::{Undecided, decided_sign};
use crate::progress;
use crate::subject::Subject;

/// The highest derivative that is tried for the top, except beside a root of higher order.
const HIGHEST_TOP: usize = 12;
/// Most tops are among this many derivatives, which cost less to enclose.
const LOW_TOPS: usize = 4;
/// The highest order of a root that is recognised.
const HIGHEST_ORDER: usize = 40;
/// After this many cuts that a row could not avoid, f and f′ may start the row too. That ends the
/// cutting round a multiple root of a derivative, as the gcd does for a polynomial.
const PATIENCE: usize = 5;
/// After this many, a fraction with a small denominator is tried for an exact root.
const CUTS_BEFORE_FRACTION: usize = 8;
const LARGEST_DENOMINATOR: i64 = 100;
/// After every so many, the turn of the curve in doubt is tried exactly for a multiple root.
const CUTS_BETWEEN_PROOFS: usize = CUTS_BEFORE_FRACTION + 1;
/// A part is cut no further once it is this many powers of ten narrower than its piece.
const DEPTH: i64 = 24;
/// No part is cut once there are this many.
const MOST_PARTS: usize = 800;

/// An interval that waits to be examined.
struct Part {
    interval: Interval,
    /// The orders of the two ends as roots of f.
    orders: [usize; 2],
    /// How many of the cuts that led here were made in spite of a row.
    stubborn: usize,
    /// The width at which cutting stops.
    least: Rat,
}

struct Survey {
    family: Family,
    trace: Separation,
}

/// Separates the roots of `f` on each closed piece. The pieces are ascending and apart, `f` is
/// analytic on them, and none is a point. Whatever is not settled is listed as undecided.
pub fn separate_on(f: &Function, pieces: &[Interval]) -> Separation {
    Subject::Functions.require();
    let mut survey = Survey {
        family: Family::of(f, HIGHEST_ORDER),
        trace: Separation::default(),
    };
    // Wide parts go first, so that one hard spot cannot use up the work that the rest needs.
    let mut waiting: VecDeque<Part> = pieces
        .iter()
        .filter_map(|piece| survey.start(piece))
        .collect();
    while let Some(part) = waiting.pop_front() {
        let count = survey.trace.steps.len() + waiting.len();
        progress::report(survey.trace.steps.len(), count + 1);
        match survey.settle(&part, count < MOST_PARTS) {
            Ok(parts) => waiting.extend(parts),
            Err(_) => survey.give_up(part.interval, Obstacle::NearZero),
        }
    }
    let mut trace = survey.trace;
    trace
        .steps
        .order_by(|a, b| (&a.interval.lo, &b.interval.hi).cmp(&(&b.interval.lo, &a.interval.hi)));
    trace
        .roots
        .order_by(|a, b| by_place(&a.interval, &b.interval));
    trace
        .pairs
        .order_by(|a, b| by_place(&a.interval, &b.interval));
    trace
        .undecided
        .order_by(|a, b| by_place(&a.interval, &b.interval));
    trace.undecided.dedup_by(|next, last| {
        let joins = last.interval.hi == next.interval.lo && last.obstacle == next.obstacle;
        if joins {
            // The point between them may be a root too.
            last.at_most = None;
            last.interval.hi = next.interval.hi.clone();
        }
        joins
    });
    trace
}

fn by_place(a: &Interval, b: &Interval) -> std::cmp::Ordering {
    (&a.lo, &a.hi).cmp(&(&b.lo, &b.hi))
}

/// The working precision on an interval. Long ends lie close to something, so they need more.
fn bits_for(interval: &Interval) -> usize {
    FIRST_BITS + interval.lo.bits().max(interval.hi.bits())
}

impl Survey {
    fn f(&self) -> &Function {
        &self.family.all[0]
    }

    fn give_up(&mut self, interval: Interval, obstacle: Obstacle) {
        let at_most = None;
        self.trace.undecided.push(Unsettled {
            interval,
            obstacle,
            at_most,
        });
    }

    /// The row at `x` from the derivative of order `height`, or from the first above it that is
    /// not zero there.
    fn point(&self, x: &Rat, height: usize) -> Result<Point, Undecided> {
        let all = &self.family.all;
        for top in height..all.len() {
            if !decided_sign(&all[top], x)?.is_zero() {
                let row = SignRow::along(&all[..=top], x)?;
                return Ok(Point { x: x.clone(), row });
            }
        }
        Err(Undecided(x.clone()))
    }

    /// Visits the ends of a piece. One at which the sign of f is undecided is moved inward.
    fn start(&mut self, piece: &Interval) -> Option<Part> {
        let least = piece.width() * Rat::pow10(-DEPTH);
        let inset = Rat::pow10(piece.width().decimal_exponent() - 6);
        let end = |x: &Rat, inset: &Rat| {
            self.point(x, 0)
                .or_else(|_| self.point(&(x + inset), 0))
                .ok()
        };
        let ends = (!self.is_near_zero(piece))
            .then(|| end(&piece.lo, &inset).zip(end(&piece.hi, &-&inset)));
        let Some((a, b)) = ends.flatten() else {
            self.give_up(piece.clone(), Obstacle::NearZero);
            return None;
        };
        let part = Part {
            interval: Interval::new(a.x.clone(), b.x.clone()),
            orders: [a.row.multiplicity(), b.row.multiplicity()],
            stubborn: 0,
            least,
        };
        for (point, end) in [(a, &piece.lo), (b, &piece.hi)] {
            if point.x != *end {
                self.give_up(
                    Interval::new(point.x.clone(), end.clone()),
                    Obstacle::NearZero,
                );
            }
            self.visit(&point);
            self.trace.effort.signs += point.row.signs().len();
            self.trace.trial_points.push(point);
        }
        Some(part)
    }

    fn visit(&mut self, point: &Point) {
        let visited = self.trace.visit(&self.family.all[0], point);
        visited.expect("a root at a point needs no further sign");
    }

    /// Whether no sign of f shows at two points that are unlikely to be special.
    fn is_near_zero(&self, piece: &Interval) -> bool {
        let places = 6 - piece.width().decimal_exponent();
        [233, 377].into_iter().all(|share| {
            let x = piece.at(&Rat::ratio(share, 610)).round_to(places).value();
            self.f().sign_at(&x).is_none_or(Sign::is_zero)
        })
    }

    /// Examines and records a part, and returns those into which it is cut.
    fn settle(&mut self, part: &Part, may_cut: bool) -> Result<Vec<Part>, Undecided> {
        let interval = &part.interval;
        let (top, rows) = self.top(part);
        let has_rows = rows.is_some();
        let mut found = match &rows {
            Some(rows) => self.family.examine(interval, rows)?,
            None => Examination::default(),
        };
        if let (None, [test]) = (&found.outcome, &mut found.tests[..])
            && test.verdict == Verdict::Undecided
            && found.indices.of(0) == test.k + 1
            && part.stubborn > 0
            && part.stubborn.is_multiple_of(CUTS_BETWEEN_PROOFS)
            && vanish_together(&self.family.all[..=test.k], interval)
        {
            test.verdict = Verdict::MultipleRoot;
            let multiplicity = test.k + 1;
            found.outcome = Some(Outcome::Root { multiplicity });
        }
        let rows = rows.unwrap_or_else(|| [SignRow::default(), SignRow::default()]);
        let outcome = match found.outcome {
            Some(outcome) => outcome,
            None if interval.width() <= part.least && has_rows => {
                Outcome::Undecided(Obstacle::Cluster)
            }
            None if interval.width() <= part.least || !may_cut => {
                Outcome::Undecided(Obstacle::Limit)
            }
            None => Outcome::Cut(self.cut(part, rows[0].signs().len().saturating_sub(1))?),
        };
        let mut parts = Vec::new();
        if let Outcome::Cut(point) = &outcome {
            self.visit(point);
            let (inner, [left, right]) = (point.row.multiplicity(), part.orders);
            let sides = [
                (&interval.lo, [left, inner]),
                (&interval.hi, [inner, right]),
            ];
            parts.extend(sides.map(|(end, orders)| Part {
                interval: Interval::new(end.clone(), point.x.clone()),
                orders,
                stubborn: part.stubborn + usize::from(has_rows),
                least: part.least.clone(),
            }));
        }
        let step = Step {
            interval: interval.clone(),
            top: Some(top),
            rows,
            indices: found.indices,
            tests: found.tests,
            outcome,
        };
        self.trace.record(&self.family.all[0], step)?;
        Ok(parts)
    }

    /// The lowest derivative from the second on that keeps its sign, or else f or f′, with the
    /// rows that it starts at the two ends. Starting from the second leaves room for subtangents.
    fn top(&self, part: &Part) -> (Top, Option<[SignRow; 2]>) {
        let interval = &part.interval;
        let highest = HIGHEST_TOP.max(part.orders[0]).max(part.orders[1]);
        let first = if part.stubborn < PATIENCE { 2 } else { 0 };
        let mut second = None;
        for (orders, terms) in [
            (first..LOW_TOPS, LOW_TOPS),
            (LOW_TOPS..highest + 1, highest + 1),
            (0..first, 2),
        ] {
            let Some(series) = self.f().taylor(interval, terms, bits_for(interval)) else {
                break;
            };
            let range = |order: usize| {
                (2..=order).fold(series[order].clone(), |range, k| {
                    range.scaled(&Rat::int(k as i64))
                })
            };
            second = second.or_else(|| Some(range(2)));
            for order in orders.filter(|&k| series[k].sign().is_some_and(|sign| !sign.is_zero())) {
                let row = |x| SignRow::along(&self.family.all[..=order], x).ok();
                if let Some(rows) = row(&interval.lo).zip(row(&interval.hi)) {
                    let range = range(order);
                    return (Top::Found { order, range }, Some(rows.into()));
                }
            }
        }
        (Top::Missing { range: second }, None)
    }

    /// The roundest point in the middle half at which a row of this height can be read.
    fn cut(&self, part: &Part, height: usize) -> Result<Point, Undecided> {
        let interval = &part.interval;
        let fraction = (part.stubborn == CUTS_BEFORE_FRACTION).then(|| self.exact_root(interval));
        let first = fraction.flatten().unwrap_or_else(|| middle_cut(interval));
        let beside = |end: &Rat| middle_cut(&Interval::new(first.clone(), end.clone()));
        (self.point(&first, height))
            .or_else(|_| self.point(&beside(&interval.lo), height))
            .or_else(|_| self.point(&beside(&interval.hi), height))
    }

    /// The simplest fraction inside, if it is proved to be a root.
    fn exact_root(&self, interval: &Interval) -> Option<Rat> {
        let middle = interval.midpoint();
        let mut nearest = (1..=LARGEST_DENOMINATOR).map(|q| Rat::from((&middle * q).round()) / q);
        let simplest = nearest.find(|x| interval.surrounds(x));
        simplest.filter(|x| self.f().sign_at(x) == Some(Sign::Zero))
    }
}
