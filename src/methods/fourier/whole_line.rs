//! The general rule for a polynomial (Book I, article XXXVIII).

use super::examine::Family;
use super::{Outcome, Point, Separation, SignRow, Step, cut};
use crate::algebra::{Interval, Poly, Rat};
use crate::function::Function;
use crate::methods::isolated::{Halt, RealPoly, TooLong, Undecided};
use crate::progress;

/// Separates the real roots of `f`, which must not be zero, and finds where each pair is lost.
pub fn try_separate(f: &Poly) -> Result<Separation, TooLong> {
    separate_polynomial(&f.into()).map_err(Halt::rational)
}

/// As [`try_separate`], whatever the coefficients.
pub fn separate_polynomial(f: &Function) -> Result<Separation, Halt> {
    let polynomial = RealPoly::new(f).ok_or(Halt::Algebra)?;
    let degree = polynomial.degree();
    let family = Family::of(f, degree);

    let mut trace = Separation {
        trial_points: trial_points(&family.all)?,
        ..Separation::default()
    };
    trace.effort.signs = trace.trial_points.len() * (degree + 1);
    // The points still to pass, nearest last. A cut pushes one more, so nothing recurses.
    let mut ahead: Vec<Point> = trace.trial_points.iter().rev().cloned().collect();
    while let Some(here) = ahead.pop() {
        trace.visit(f, &here)?;
        while let Some(next) = ahead.last() {
            polynomial.check(trace.steps.len())?;
            progress::report(degree - here.row.changes(), degree);
            let step = examine(&family, &here, next)?;
            let cut = match &step.outcome {
                Outcome::Cut(point) => Some(point.clone()),
                _ => None,
            };
            trace.record(f, step)?;
            match cut {
                Some(point) => ahead.push(point),
                None => break,
            }
        }
    }
    Ok(trace)
}

fn examine(family: &Family, a: &Point, b: &Point) -> Result<Step, Undecided> {
    let interval = Interval::new(a.x.clone(), b.x.clone());
    let rows = [a.row.clone(), b.row.clone()];
    let found = family.examine(&interval, &rows)?;
    let outcome = match found.outcome {
        Some(outcome) => outcome,
        None => Outcome::Cut(point(&family.all, cut(&interval))?),
    };
    Ok(Step {
        interval,
        top: None,
        rows,
        indices: found.indices,
        tests: found.tests,
        outcome,
    })
}

fn point(family: &[Function], x: Rat) -> Result<Point, Undecided> {
    let row = SignRow::along(family, &x)?;
    Ok(Point { x, row })
}

/// Outwards from 0 until every change of sign lies between the outermost points.
fn trial_points(family: &[Function]) -> Result<Vec<Point>, Halt> {
    let mut points = vec![point(family, Rat::zero())?];
    let mut x = Rat::int(-1);
    while points[points.len() - 1].row.before().changes() < family.len() - 1 {
        TooLong::check(points.len())?;
        points.push(point(family, x.clone())?);
        x = x * 10;
    }
    points.reverse();
    x = Rat::one();
    while points[points.len() - 1].row.changes() > 0 {
        TooLong::check(points.len())?;
        points.push(point(family, x.clone())?);
        x = x * 10;
    }
    Ok(points)
}
