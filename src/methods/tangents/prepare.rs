//! From a separated root to limits on which the rule of exact digits can start.

use serde::Serialize;

use super::safety::{derivative, law};
use super::{ErrorLaw, Examined, Fan, Feet};
use crate::algebra::{Decimal, Interval, Poly, Rat};
use crate::function::Function;
use crate::methods::enclose::{bits_for, kept_sign, value};
use crate::methods::fourier::cut;
use crate::methods::isolated::{IsolatedRoot, Undecided};

/// Fourier's indices get this many cuts to themselves before the range bound may help.
const CUTS_BY_INDICES: usize = 5;
/// If no bound keeps f″ off zero this many places beyond the separated interval, none is waited for.
const STRAIGHT_PLACES: i64 = 30;
/// Decimal places that are tried for an arc to draw on.
const MOST_PLACES: i64 = 2_000;

#[derive(Clone, Debug, Serialize)]
pub struct Preparation {
    /// Each divisor or derivative that took the place of f, in turn.
    pub reductions: Vec<(Cause, Function)>,
    /// The function that all the rest is about.
    pub f: Function,
    /// Ends with a safe interval, unless a cut hits the root or there is none.
    pub narrowing: Vec<Examined>,
    /// One more decimal place each, all of them safe.
    pub cells: Vec<Cell>,
    pub finish: Finish,
    /// An interval wide enough to show the construction on; `None` for a line. It is safe, unless
    /// the curve is straight at the root.
    pub arc: Option<Interval>,
}

/// Why a root cannot be approached on the function as it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Cause {
    MultipleRoot,
    /// The derivative of this order, 2 or 3, vanishes at the root.
    SharedWith(usize),
}

/// Two consecutive multiples of a power of ten.
#[derive(Clone, Debug, Serialize)]
pub struct Cell {
    pub lower: Decimal,
    /// Known once f″ can be bounded, which for a polynomial is when f‴ keeps its sign.
    pub law: Option<ErrorLaw>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Finish {
    /// f has degree 1 and this root.
    Line(#[serde(serialize_with = "Interval::point_or_ends")] Interval),
    /// A trial hit the root.
    Exact(Rat),
    /// The n places of this cell, the last, have n + k ≥ 1.
    Ready { lower: Decimal, k: i64 },
    /// No bound keeps f″ off zero even on this tiny interval about the root, which is a point if a
    /// trial hit it. A polynomial with rational coefficients has a divisor to turn to instead.
    Straight(Interval),
}

/// Runs articles I-V, XI-XV and XXVII on one root.
pub fn prepare(root: &IsolatedRoot) -> Result<Preparation, Undecided> {
    let mut root = root.clone();
    let mut reductions = Vec::new();
    if root.multiplicity > 1 {
        reductions.push((Cause::MultipleRoot, root.f.clone()));
    }
    while let Some((order, divisor)) = shared_divisor(&root) {
        root = IsolatedRoot::new(divisor, root.interval);
        reductions.push((Cause::SharedWith(order), root.f.clone()));
    }
    let (f, mut narrowing, mut cells) = (root.f.clone(), Vec::new(), Vec::new());
    let (finish, arc) = if f.degree() == Some(1) {
        let [height, slope] = [&f, &f.derivative()].map(|g| value(g, &Rat::zero(), bits_for(30)));
        (Finish::Line(-&(height? / slope?)), None)
    } else if let Some(near) = straight_at(&root)? {
        // On such an arc neither of the two parabolas can turn back short of the axis.
        let is_gentle = |x: &Interval| {
            ErrorLaw::on(&f, x).is_some_and(|law| law.factor * x.width() * 6 <= Rat::one())
        };
        let places = -root.interval.width().decimal_exponent();
        let arc = round_interval(root, places, &is_gentle)?;
        (Finish::Straight(near), Some(arc))
    } else {
        narrowing = narrow(&mut root)?;
        let finish = find_cells(&mut root, &mut cells)?;
        (finish, Some(arc(root, &cells)?))
    };
    Ok(Preparation {
        reductions,
        f,
        narrowing,
        cells,
        finish,
        arc,
    })
}

/// If f″ or f‴ vanishes at the root, no interval is free of it; but their gcd with f has the root.
fn shared_divisor(root: &IsolatedRoot) -> Option<(usize, Poly)> {
    let f = root.f.as_polynomial()?;
    (2..f.degree().min(4))
        .map(|order| (order, f.gcd(&derivative(f, order))))
        .find(|(_, common)| root.is_root_of(common))
}

/// A tiny interval about the root on which f″ still cannot be told from 0, if there is one.
/// Enclosures never prove that f″ vanishes at an irrational root, so this is all that can be known.
fn straight_at(root: &IsolatedRoot) -> Result<Option<Interval>, Undecided> {
    if root.f.as_polynomial().is_some() {
        return Ok(None);
    }
    let (bend, mut near) = (root.f.derivative().derivative(), root.interval.clone());
    let places = STRAIGHT_PLACES - near.width().decimal_exponent();
    loop {
        if let Some(x) = near.exact() {
            let is_bent = bend.sign_at(x).is_some_and(|sign| !sign.is_zero());
            return Ok((!is_bent).then_some(near));
        }
        if kept_sign(&bend, &near).is_some() {
            return Ok(None);
        }
        if near.width() <= Rat::pow10(-places) {
            return Ok(Some(near));
        }
        near = Fan::on(&root.f, &near, places + 2)?.narrowed();
    }
}

fn narrow(root: &mut IsolatedRoot) -> Result<Vec<Examined>, Undecided> {
    let mut narrowing: Vec<Examined> = Vec::new();
    while root.exact().is_none() {
        let try_range = narrowing.len() >= CUTS_BY_INDICES;
        let examined = Examined::new(&root.f, &root.interval, try_range);
        let safe = examined.is_safe();
        narrowing.push(examined);
        if safe {
            break;
        }
        root.try_split_at(&cut(&root.interval))?;
    }
    Ok(narrowing)
}

/// Finds one place after another by trial, until the rule gains at least one place a pass.
fn find_cells(root: &mut IsolatedRoot, cells: &mut Vec<Cell>) -> Result<Finish, Undecided> {
    let safe = root.interval.clone();
    let mut places = -safe.width().decimal_exponent();
    loop {
        let lower = root.try_floor_to(places)?;
        if let Some(root) = root.exact() {
            return Ok(Finish::Exact(root.clone()));
        }
        let limits = lower.cell();
        if safe.contains(&limits.lo) && safe.contains(&limits.hi) {
            let law = law(&root.f, &limits);
            let k = law.as_ref().map(|law| law.k).filter(|k| places + k >= 1);
            cells.push(Cell {
                lower: lower.clone(),
                law,
            });
            if let Some(k) = k {
                return Ok(Finish::Ready { lower, k });
            }
        }
        places += 1;
    }
}

/// An interval on which the lines of the construction lie well apart: the first cell that is
/// tame, if that will do, and otherwise the widest round interval about the root that is.
fn arc(root: IsolatedRoot, cells: &[Cell]) -> Result<Interval, Undecided> {
    let f = &root.f.clone();
    let first = cells.iter().find(|cell| is_tame(f, &cell.lower.cell()));
    if let Some(cell) = first.map(|cell| cell.lower.cell()) {
        let feet = Feet::on(f, &cell)?;
        let gaps = [
            &feet.tangent - feet.secant,
            feet.parallel - Interval::point(feet.inner),
            feet.tangent - Interval::point(feet.outer),
        ];
        if gaps.iter().all(|gap| gap.magnitude() * 30 >= cell.width()) {
            return Ok(cell);
        }
    }
    let places = first.map_or(-root.interval.lo.decimal_exponent(), |cell| {
        cell.lower.places - 1
    });
    round_interval(root, places, &|interval| is_tame(f, interval))
}

/// The widest interval that passes, with the root near its middle and ends of at least `places`.
fn round_interval(
    mut root: IsolatedRoot,
    places: i64,
    passes: &dyn Fn(&Interval) -> bool,
) -> Result<Interval, Undecided> {
    for places in places.. {
        let centre = root
            .try_floor_to(places + 1)?
            .value()
            .round_to(places)
            .value();
        let round = [5, 3, 2, 1].map(|h| Interval::around(&centre, &(Rat::pow10(-places) * h)));
        if let Some(interval) = round.into_iter().find(passes) {
            return Ok(interval);
        }
        if places > MOST_PLACES && root.f.as_polynomial().is_none() {
            break;
        }
    }
    Err(Undecided(root.interval.lo))
}

/// Safe, and with M times the width at most 1. A step then leaves less than 2/5 of the width.
fn is_tame(f: &Function, interval: &Interval) -> bool {
    Examined::new(f, interval, true).is_safe()
        && law(f, interval).is_some_and(|law| law.factor * interval.width() <= Rat::one())
}
