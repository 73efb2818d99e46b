//! The zeros of an expression on one open piece where it is analytic.

use std::cmp::Ordering;
use std::rc::Rc;

use super::algebraic::{Candidates, sign_at_candidate};
use super::cascade::{Zero, surroundings};
use super::cut::near;
use super::ends::{Side, clear_end, clear_tail};
use super::findings::Findings;
use super::partition::Span;
use super::signs::MAX_ORDER;
use super::signs::sign_at;
use super::sweep::Sweep;
use super::{Cluster, DOUBT_BITS, GapReason, MAX_ROOTS, Point, shape};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::enclosure::{Big, Bounds, Demand};
use crate::function::form::{Form, Normaliser};
use crate::function::work::Allowance;
use crate::function::{Expr, Expression};

/// A sweep toward a break that could not be cleared stops after this many roots, for they may pile
/// up there without end.
const MAX_PILED_ROOTS: usize = 12;

/// The search could not prove that the roots end on this side of the line.
pub struct OpenTail(pub Side);

/// A factor without repeated factors of its own, as far as is known.
struct Factor {
    g: Expression,
    multiplicity: usize,
    /// All that can be roots, if the factor is algebraic.
    candidates: Option<Candidates>,
}

/// Searches the pieces of the line for the zeros of one expression, within shared limits.
pub struct Searcher {
    pub allowance: Allowance,
    roots_left: usize,
    /// Expressions with those of their factors that hold on every piece.
    known: Vec<(Expr, Rc<[Factor]>)>,
}

impl Searcher {
    pub fn new(allowance: Allowance) -> Searcher {
        Searcher {
            allowance,
            roots_left: MAX_ROOTS,
            known: Vec::new(),
        }
    }

    /// The piece may use the share `1/sharers` of the work that is left.
    pub fn zeros(&mut self, expr: &Expr, span: &Span, sharers: u64) -> Result<Findings, OpenTail> {
        let (mut findings, sample) = (Findings::default(), span.sample());
        let allowance = self.allowance.share(sharers);
        let everywhere = || {
            Ok(Findings {
                is_everywhere: true,
                ..Findings::default()
            })
        };
        let mut factors = Vec::new();
        for (factor, count) in shape::factors(&shape::without_bars(
            &shape::replaced(expr, span.constants),
            &sample,
        )) {
            if allowance.is_spent() || self.roots_left == 0 {
                findings.add_gap(None, None, GapReason::Limit);
                return Ok(findings.tidied());
            }
            if factor.is_constant() {
                match factor.sign() {
                    Some(Sign::Zero) => return everywhere(),
                    Some(_) => {}
                    None if factor
                        .bounds(DOUBT_BITS)
                        .is_some_and(|value| is_near_zero(&value)) =>
                    {
                        findings.add_gap(None, None, GapReason::NearZero);
                    }
                    None => findings.add_gap(None, None, GapReason::Limit),
                }
                continue;
            }
            match self.factored(&factor, &sample) {
                Some(parts) => factors.push((parts, count)),
                None => return everywhere(),
            }
        }
        for (parts, count) in &factors {
            for Factor {
                g,
                multiplicity,
                candidates,
            } in parts.iter()
            {
                let known = candidates
                    .as_ref()
                    .and_then(|known| Some((known, known.is_identity(g, span)?)));
                let zeros = match known {
                    Some((_, true)) => return everywhere(),
                    Some((candidates, false)) => among(&candidates.points, g, span),
                    None => self.swept(g, span, allowance, &mut findings)?,
                };
                self.roots_left = self.roots_left.saturating_sub(zeros.len());
                for zero in zeros {
                    match zero {
                        Zero::Proved(point, order) => {
                            findings.add_root(point, order * multiplicity * count)
                        }
                        Zero::Undecided(cluster) => {
                            findings.add_cluster(cluster, multiplicity * count)
                        }
                    }
                }
            }
        }
        Ok(findings.tidied())
    }

    /// `None` if the expression is 0 all over the piece.
    fn factored(&mut self, expr: &Expr, sample: &Rat) -> Option<Rc<[Factor]>> {
        if let Some((_, factors)) = self.known.iter().find(|(known, _)| known == expr) {
            return Some(factors.clone());
        }
        let normaliser = Normaliser::new(Some(sample));
        let typed = Expression::new(expr.clone());
        let form = normaliser.form(expr);
        let value = typed.value(&Bounds::<f64>::rational(sample, 53), Demand::Defined, 53);
        if value.is_none_or(|value| value.holds_zero())
            && form.as_ref().is_some_and(|form| normaliser.is_zero(form))
        {
            return None;
        }
        let factor = |(form, multiplicity): &(Form, usize)| Factor {
            g: Expression::new(form.to_expr()),
            multiplicity: *multiplicity,
            candidates: Candidates::of(form),
        };
        let mut factors: Vec<Factor> = match form.and_then(|form| form.vanishing_factors()) {
            Some(factors) => factors.iter().map(factor).collect(),
            None => vec![Factor {
                g: typed.clone(),
                multiplicity: 1,
                candidates: None,
            }],
        };
        // Multiplying out usually makes enclosures worse.
        if let [
            Factor {
                g, multiplicity: 1, ..
            },
        ] = &mut factors[..]
            && expr.size() <= g.typed().size()
        {
            *g = typed;
        }
        let factors: Rc<[Factor]> = factors.into();
        if normaliser.is_general() {
            self.known.push((expr.clone(), factors.clone()));
        }
        Some(factors)
    }

    /// Clears the ends, and sweeps from the middle out to both. Gaps go straight to `findings`.
    fn swept(
        &self,
        g: &Expression,
        span: &Span,
        allowance: Allowance,
        findings: &mut Findings,
    ) -> Result<Vec<Zero>, OpenTail> {
        let core = span.core();
        let probes = [5, 8].map(|share| near(&core, &Rat::ratio(share, 13), 20));
        if probes.iter().all(|x| seems_zero(g, x)) {
            findings.add_gap(None, None, GapReason::NearZero);
            return Ok(Vec::new());
        }
        // Roots near 0 matter most, also when a window only starts there.
        let is_origin =
            |end: &&Point| end.known_rational() == Some(Rat::zero()) && end.is_analytic(g);
        let middle = match [span.lower, span.upper]
            .into_iter()
            .flatten()
            .find(is_origin)
        {
            Some(_) => Rat::zero(),
            None => Some(span.sample())
                .filter(|x| sign_at(g, x).is_some())
                .unwrap_or(probes[0].clone()),
        };
        let mut sweeps = Vec::new();
        for (side, end) in [(Side::Lower, span.lower), (Side::Upper, span.upper)] {
            let cleared = match end {
                Some(end) if end.known_rational().as_ref() == Some(&middle) => Ok(middle.clone()),
                Some(_) if allowance.is_spent() => Err(middle.clone()),
                Some(end) => clear_end(g, end, &middle, side),
                None => Ok(clear_tail(g, &middle, side).ok_or(OpenTail(side))?),
            };
            match (&cleared, side) {
                (Err(edge), Side::Lower) => {
                    findings.add_gap(None, Some(edge.clone()), GapReason::Limit)
                }
                (Err(edge), Side::Upper) => {
                    findings.add_gap(Some(edge.clone()), None, GapReason::Limit)
                }
                _ => {}
            }
            let limit = if cleared.is_ok() {
                usize::MAX
            } else {
                MAX_PILED_ROOTS
            };
            let (Ok(edge) | Err(edge)) = cleared;
            sweeps.push((
                Sweep::new(g, &middle, &edge, end.map(|end| end.bracket().midpoint())),
                limit,
            ));
        }
        let advance =
            |(sweep, limit): &mut (Sweep, usize)| sweep.found.len() < *limit && sweep.step();
        while !allowance.is_spent()
            && sweeps[0].0.found.len() + sweeps[1].0.found.len() < self.roots_left
            && (advance(&mut sweeps[0]) | advance(&mut sweeps[1]))
        {}
        let (mut zeros, mut on_cuts) = (Vec::new(), Vec::new());
        // A root at a rational end of the piece is the end's own, and one on a cut is found twice.
        on_cuts.extend(
            [span.lower, span.upper]
                .into_iter()
                .filter_map(|end| end?.known_rational()),
        );
        for (sweep, _) in sweeps {
            if let Some(Interval { lo, hi }) = sweep.rest() {
                let inside = |edge: Rat, end: Option<&Point>| {
                    Some(edge)
                        .filter(|edge| end.and_then(Point::known_rational).as_ref() != Some(edge))
                };
                findings.add_gap(
                    inside(lo, span.lower),
                    inside(hi, span.upper),
                    GapReason::Limit,
                );
            }
            for zero in sweep.found {
                if let Zero::Proved(point, _) = &zero
                    && let Some(x) = point.known_rational()
                {
                    if on_cuts.contains(&x) {
                        continue;
                    }
                    on_cuts.push(x);
                }
                zeros.push(apart_from_ends(zero, span));
            }
        }
        Ok(zeros)
    }
}

/// A bracket may still touch a rational end of the piece, and comparing parts the two.
fn apart_from_ends(zero: Zero, span: &Span) -> Zero {
    let mut ends = [span.lower, span.upper].into_iter().flatten();
    match zero {
        Zero::Proved(point, order) if ends.any(|end| point.compare(end).is_none()) => {
            Zero::Undecided(Cluster {
                interval: surroundings(&point),
                at_most: Some(order),
                at_least_one: true,
            })
        }
        zero => zero,
    }
}

fn is_near_zero(value: &Bounds<Big>) -> bool {
    value.holds_zero() && value.top() < 10 - DOUBT_BITS as i64
}

fn seems_zero(g: &Expression, x: &Rat) -> bool {
    let rough = g.value(&Bounds::<f64>::rational(x, 53), Demand::Defined, 53);
    let bits = 4 * DOUBT_BITS + x.bits();
    rough.is_none_or(|value| value.holds_zero())
        && (g.value(&Bounds::rational(x, bits), Demand::Defined, bits))
            .is_some_and(|value| is_near_zero(&value))
}

/// Those candidates that lie strictly inside the piece and are zeros.
fn among(candidates: &[Point], g: &Expression, span: &Span) -> Vec<Zero> {
    let zero = |point: &Point| {
        let beyond = |end: Option<&Point>, order| {
            end.map_or(Some(true), |end| Some(point.compare(end)? == order))
        };
        let undecided = |at_least_one| {
            Some(Zero::Undecided(Cluster {
                interval: surroundings(point),
                at_most: None,
                at_least_one,
            }))
        };
        match (
            beyond(span.lower, Ordering::Greater),
            beyond(span.upper, Ordering::Less),
        ) {
            (Some(false), _) | (_, Some(false)) => None,
            (None, _) | (_, None) => undecided(false),
            _ => match sign_at_candidate(g, point) {
                Some(Sign::Zero) => match point.order_of(g, 1, MAX_ORDER) {
                    Some(order) if order < MAX_ORDER => Some(Zero::Proved(point.clone(), order)),
                    _ => undecided(true),
                },
                Some(_) => None,
                None => undecided(false),
            },
        }
    };
    candidates.iter().filter_map(zero).collect()
}
