//! Equations that reduce to polynomials. The roots of the polynomial are the only candidates, and
//! each is then tested in the equation as it stands.

use std::cmp::Ordering;

use super::cut::near;
use super::partition::{Partition, Span};
use super::shape::{fraction, replaced};
use super::signs::sign_at;
use super::{Extraneous, PieceKind, Point};
use crate::algebra::{Poly, Rat, Sign};
use crate::function::form::{Form, Normaliser};
use crate::function::{Call, Expr, Expression, Node, work};
use crate::roots::real_roots;

/// A larger eliminant is left to the general search, whose work is counted.
const MAX_DEGREE: usize = 128;
const MAX_BITS: usize = 60_000;
/// Closed forms come from factors of the eliminant, which are sought up to this degree.
const MAX_FACTORED_DEGREE: usize = 24;
/// The most radicals whose signs are tried in all combinations.
const MAX_RADICALS: usize = 4;

/// Numbers among which are all the zeros of a form on its piece, unless it is 0 throughout.
pub struct Candidates {
    /// Ascending. No bracket holds two.
    pub points: Vec<Point>,
    /// If the form may be 0 throughout, the polynomial of the points.
    unless_identity: Option<Poly>,
}

impl Candidates {
    pub fn of(form: &Form) -> Option<Candidates> {
        let (f, may_be_identity) = form.eliminant()?;
        Some(Candidates {
            points: roots_of(&f)?,
            unless_identity: may_be_identity.then_some(f),
        })
    }

    /// Whether `g` is 0 all over the span. One zero that is no candidate proves it.
    pub fn is_identity(&self, g: &Expression, span: &Span) -> Option<bool> {
        let Some(f) = &self.unless_identity else {
            return Some(false);
        };
        let core = span.core();
        let mut places = (2..).map(|bits| near(&core, &Rat::ratio(1, 3), bits));
        let x = places.find(|x| !f.sign_at(x).is_zero())?;
        Some(sign_at(g, &x)?.is_zero())
    }
}

fn roots_of(f: &Poly) -> Option<Vec<Point>> {
    if f.degree() > MAX_DEGREE || f.degree() * f.numer().height_bits() > MAX_BITS {
        return None;
    }
    work::charge((f.degree().pow(2) * (20 + f.numer().height_bits() / 4)) as u64);
    if f.degree() == 0 {
        return Some(Vec::new());
    }
    let factors: Vec<Poly> = match f.degree() {
        ..=MAX_FACTORED_DEGREE => f.factors().into_iter().map(|(factor, _)| factor).collect(),
        _ => vec![Poly::clone(&f.square_free())],
    };
    let point = |root: &crate::roots::RealRoot| {
        let interval = root.interval();
        if interval.is_point() {
            return Point::rational(interval.lo.clone());
        }
        let crosses = |factor: &&Poly| {
            factor
                .sign_at(&interval.lo)
                .opposes(factor.sign_at(&interval.hi))
        };
        let factor = factors
            .iter()
            .find(crosses)
            .expect("a simple root changes its factor's sign");
        let function = Expression::new(Expr::polynomial(&factor.primitive()));
        let sign_above = factor.primitive().sign_at(&interval.hi);
        Point::root_of(function, interval.clone(), sign_above)
    };
    Some(real_roots(f).iter().map(point).collect())
}

/// The sign of `g` at a candidate whose bracket lies in the piece. A change of sign across the
/// bracket can only come from the candidate.
pub fn sign_at_candidate(g: &Expression, candidate: &Point) -> Option<Sign> {
    let bracket = candidate.bracket();
    match [&bracket.lo, &bracket.hi].map(|end| sign_at(g, end)) {
        [Some(below), Some(above)] if below.opposes(above) => Some(Sign::Zero),
        _ => candidate.analytic_sign(g),
    }
}

/// The distinct square roots, other even roots and absolute values that hold the unknown.
fn collect_radicals(expr: &Expr, found: &mut Vec<Expr>) {
    let is_radical = match expr.node() {
        Node::Power(_, exponent) => exponent
            .as_number()
            .is_some_and(|c| c.denom().trailing_zeros() != Some(0)),
        node => matches!(node, Node::Call(Call::Abs, _)),
    };
    if is_radical && !expr.is_constant() && !found.contains(expr) {
        found.push(expr.clone());
    }
    expr.operands()
        .for_each(|operand| collect_radicals(operand, found));
}

/// The candidates that squaring, or dropping the bars, brings in and that are proved to fail.
pub fn extraneous(expr: &Expr, partition: &Partition) -> Vec<Extraneous> {
    let mut radicals = Vec::new();
    collect_radicals(expr, &mut radicals);
    if radicals.is_empty() {
        return Vec::new();
    }
    let numerator = fraction(expr).0;
    let on = |span: &Span| {
        Normaliser::new(Some(&span.sample())).form(&replaced(&numerator, span.constants))
    };
    let forms = match Normaliser::new(None).form(&numerator) {
        Some(general) => vec![general],
        None => (partition.analytic_spans().iter().take(16))
            .filter_map(on)
            .collect(),
    };
    let forms = forms.iter().filter(|form| !form.has_surd());
    let mut failed: Vec<Extraneous> = Vec::new();
    for at in forms
        .filter_map(Candidates::of)
        .flat_map(|candidates| candidates.points)
    {
        let in_domain = match partition.kind_at(&at) {
            Some(PieceKind::Undefined) => false,
            Some(PieceKind::Analytic) if at.sign_of(expr).is_some_and(|sign| !sign.is_zero()) => {
                true
            }
            _ => continue,
        };
        let place = failed.partition_point(|known| known.at.compare(&at) == Some(Ordering::Less));
        if failed
            .get(place)
            .is_none_or(|next| at.compare(&next.at) == Some(Ordering::Less))
        {
            let conjugate = in_domain.then(|| conjugate(expr, &radicals, &at)).flatten();
            failed.insert(
                place,
                Extraneous {
                    at,
                    in_domain,
                    conjugate,
                },
            );
        }
    }
    failed
}

fn conjugate(expr: &Expr, radicals: &[Expr], at: &Point) -> Option<Expr> {
    fn flipped(expr: &Expr, chosen: &[&Expr]) -> Expr {
        let inner = expr.map(&mut |part| flipped(part, chosen));
        if chosen.contains(&expr) {
            -inner
        } else {
            inner
        }
    }
    let choice = |mask: usize| {
        let chosen = radicals
            .iter()
            .take(MAX_RADICALS)
            .enumerate()
            .filter(|(k, _)| mask >> k & 1 == 1);
        flipped(expr, &Vec::from_iter(chosen.map(|(_, radical)| radical)))
    };
    let mut choices = (1..1 << radicals.len().min(MAX_RADICALS)).map(choice);
    choices.find(|other| at.sign_of(other) == Some(Sign::Zero))
}
