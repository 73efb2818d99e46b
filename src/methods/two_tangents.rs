//! Newton's method for two equations in two unknowns, as Simpson gave it (1740).
//!
//! Each step is exact. Its result is then rounded to about twice the digits that the step has
//! settled, which keeps the numbers short and loses nothing of the convergence.

use serde::Serialize;

use crate::algebra::{LetterPoly, Poly, Rat};

/// Enough for a simple solution from a poor start, and to show the crawl toward a repeated one.
pub const MOST_STEPS: usize = 30;
/// A point this many powers of ten further out than the start has run away.
const FAR: i64 = 30;

type Point = (Rat, Rat);

/// An equation near a point: its value there, and its slopes in x and in y.
#[derive(Clone, Debug, Serialize)]
pub struct LinearPart {
    pub value: Rat,
    pub slopes: [Rat; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum Fate {
    /// The last point solves both equations exactly.
    Solves,
    /// The next move would be below the digits asked for.
    Settles,
    /// At the last point the two lines are parallel, or one of them does not exist.
    Stuck,
    /// The last point is an earlier one.
    Repeats,
    RunsAway,
    Undecided,
}

#[derive(Clone, Debug, Serialize)]
pub struct Path {
    /// The start, and each later point as it was rounded.
    pub points: Vec<Point>,
    /// For each point from which a step was tried.
    pub parts: Vec<[LinearPart; 2]>,
    pub fate: Fate,
}

impl LinearPart {
    /// `f` holds a polynomial in x for each power of y.
    pub fn of(f: &LetterPoly, (x, y): &Point) -> LinearPart {
        // `LetterPoly::at` would give only a multiple, and a different one for each letter.
        let with = |f: &LetterPoly, value: &Rat| {
            let coefficients = f.iter().map(|c| Poly::from(c.clone()).eval(value));
            Poly::new(&coefficients.collect::<Vec<_>>())
        };
        let (in_x, in_y) = (with(&f.transposed(), y), with(f, x));
        LinearPart {
            value: in_y.eval(y),
            slopes: [in_x.derivative().eval(x), in_y.derivative().eval(y)],
        }
    }
}

/// The move to where both linear parts are zero, by Cramer's rule.
pub fn correction([f, g]: &[LinearPart; 2]) -> Option<Point> {
    let ([a, b], [c, d]) = (&f.slopes, &g.slopes);
    let determinant = Some(a * d - b * c).filter(|determinant| !determinant.is_zero())?;
    Some((
        (b * &g.value - d * &f.value) / &determinant,
        (c * &f.value - a * &g.value) / determinant,
    ))
}

fn exponent((x, y): &Point) -> i64 {
    x.abs().max(y.abs()).decimal_exponent()
}

/// Goes on until a move is below `digits` significant digits of the point or of the start.
pub fn run(equations: [&LetterPoly; 2], start: Point, digits: usize) -> Path {
    let scale = exponent(&start);
    let (mut points, mut parts) = (vec![start], Vec::new());
    let fate = loop {
        let point = &points[points.len() - 1];
        let here = equations.map(|f| LinearPart::of(f, point));
        if here.iter().all(|part| part.value.is_zero()) {
            break Fate::Solves;
        } else if points[..points.len() - 1].contains(point) {
            break Fate::Repeats;
        } else if exponent(point) > scale.max(0) + FAR {
            break Fate::RunsAway;
        }
        let size = exponent(point).max(scale);
        let step = correction(&here);
        if step
            .as_ref()
            .is_some_and(|step| exponent(step) < size - digits as i64)
        {
            break Fate::Settles;
        } else if parts.len() == MOST_STEPS {
            break Fate::Undecided;
        }
        parts.push(here);
        let Some(step) = step else {
            break Fate::Stuck;
        };
        let settled = (size - exponent(&step)).max(0);
        let places = (3 + settled - exponent(&step))
            .min(digits as i64 + 4 - size)
            .max(3 - exponent(&step));
        let rounded = |x: Rat| x.round_to(places).value();
        points.push((rounded(&point.0 + step.0), rounded(&point.1 + step.1)));
    };
    Path {
        points,
        parts,
        fate,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::ZPoly;
    use crate::testing::rat;

    /// x² + y² - 4 and xy - 1.
    fn path(x: &str, y: &str) -> Path {
        let rows = |rows: &[&[i64]]| -> LetterPoly {
            let row = |row: &&[i64]| ZPoly::new(row.iter().map(|&c| c.into()).collect());
            rows.iter().map(row).collect()
        };
        run(
            [&rows(&[&[-4, 0, 1], &[], &[1]]), &rows(&[&[-1], &[0, 1]])],
            (rat(x), rat(y)),
            20,
        )
    }

    #[test]
    fn the_digits_double_up_to_a_solution() {
        let path = path("2", "1");
        // By hand: 4h + 2k = -1 and h + 2k = -1.
        assert_eq!(path.points[1], (rat("2"), rat("0.5")));
        // PARI/GP: (sqrt(6) + sqrt(2))/2.
        let error = &path.points[path.points.len() - 1].0 - rat("1.931851652578136573499486399");
        assert!(error.abs() < rat("1e-20") && path.points.len() <= 8);
        assert_eq!(path.fate, Fate::Settles);
    }

    #[test]
    fn parallel_lines_end_the_path() {
        assert_eq!(path("1", "1").fate, Fate::Stuck);
    }
}
