//! The exact values, for `explain --json`. Exponents are those of the letter.

use serde::Serialize;

use crate::algebra::Rat;
use crate::methods::creases::{Coordinate, Creases, Rest, Solution};
use crate::methods::heger::Written;

#[derive(Serialize)]
pub struct Report {
    crossings: Vec<CrossingReport>,
    creases_overlap: bool,
    solutions: Vec<SolutionReport>,
}

#[derive(Serialize)]
struct CrossingReport {
    exponents: [Rat; 2],
    /// With multiplicity.
    solutions: usize,
}

#[derive(Serialize)]
struct SolutionReport {
    coordinates: [SeriesReport; 2],
    multiplicity: usize,
    /// For a positive letter.
    real: bool,
    by_elimination: bool,
}

#[derive(Serialize)]
struct SeriesReport {
    terms: Vec<TermReport>,
    /// No term that is left out comes before this exponent. A series that ends has none.
    next: Option<Rat>,
}

#[derive(Serialize)]
struct TermReport {
    exponent: Rat,
    coefficient: Written,
    re: String,
    im: String,
}

impl Report {
    pub fn new<'a>(found: &Creases, solutions: impl Iterator<Item = &'a Solution>) -> Report {
        let crossings = found.crossings.iter().map(|crossing| CrossingReport {
            exponents: crossing.at.each_ref().map(|order| order * found.direction),
            solutions: found.count_at(&crossing.at),
        });
        let solutions = solutions.map(|solution| SolutionReport {
            coordinates: solution.coordinates.each_ref().map(series),
            multiplicity: solution.multiplicity,
            real: solution.is_real,
            by_elimination: solution.crossing.is_none(),
        });
        Report {
            crossings: crossings.collect(),
            creases_overlap: !found.overlaps.is_empty(),
            solutions: solutions.collect(),
        }
    }
}

fn series(coordinate: &Coordinate) -> SeriesReport {
    let terms = coordinate.terms.iter().map(|term| TermReport {
        exponent: term.exponent.clone(),
        coefficient: term.coefficient.clone(),
        re: term.value.re.to_string(),
        im: term.value.im.to_string(),
    });
    SeriesReport {
        terms: terms.collect(),
        next: match &coordinate.rest {
            Rest::Nothing => None,
            Rest::Next(exponent) | Rest::NotBefore(exponent) => Some(exponent.clone()),
        },
    }
}
