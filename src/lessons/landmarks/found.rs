//! The roots of a function that is not a rational polynomial, from the solver of such equations.

use super::{Landmark, Source, places_and_digits};
use crate::algebra::Interval;
use crate::function::{Function, MOST_BITS, RealFunction, irrational, sign_of};
use crate::search::{self, Point, Root};
use crate::subject::Subject;

/// A root of multiplicity m is a simple one of the derivative of order m - 1, and the only one where
/// the next derivative keeps its sign.
fn as_found(f: &Function, mut root: irrational::Root) -> Option<Root> {
    let (f, order) = (f.as_expression()?, root.multiplicity);
    let mut bits = 64;
    let at = loop {
        root.refine(bits);
        let interval = root.interval();
        if let Some(x) = interval.exact() {
            break Point::rational(x.clone());
        }
        let slope = f.derived(order).range(&interval, 2 * bits);
        if let Some(sign) = slope.as_ref().and_then(sign_of) {
            break Point::root_of(f.derived(order - 1), interval, sign);
        }
        bits = Some(2 * bits).filter(|&bits| bits <= MOST_BITS)?;
    };
    Some(Root {
        at,
        multiplicity: Some(order),
    })
}

impl Landmark {
    /// The distinct real roots of any function, ascending and numbered as in the result strip.
    /// Those of a polynomial are all there. Any other function is searched `between` the given ends,
    /// or as far as can be, and what the search leaves undecided is left out.
    pub fn of(f: &Function, between: Option<&Interval>) -> Vec<Landmark> {
        if let Some(roots) = Landmark::of_polynomial(f, super::DIGITS) {
            return roots;
        }
        Subject::Functions.require();
        let found = f.as_expression().map(|f| search::solve(f, between).roots);
        Landmark::found(&found.expect("a function is a polynomial or an expression"))
    }

    /// All the real roots of a polynomial with any coefficients, with at least this many digits.
    /// `None` for another function, and where some roots can neither be parted nor proved equal.
    pub fn of_polynomial(f: &Function, digits: usize) -> Option<Vec<Landmark>> {
        if let Some(f) = f.as_polynomial() {
            return Some(Landmark::roots_to(f, digits));
        }
        Subject::Functions.require();
        let all = f.as_irrational()?.roots()?.into_iter();
        let real: Option<Vec<Root>> = all
            .filter(irrational::Root::is_real)
            .map(|root| as_found(f, root))
            .collect();
        Some(Landmark::found_to(&real?, digits))
    }

    /// The roots of one search.
    pub fn found(roots: &[Root]) -> Vec<Landmark> {
        Landmark::found_to(roots, super::DIGITS)
    }

    fn found_to(roots: &[Root], digits: usize) -> Vec<Landmark> {
        Subject::Functions.require();
        let (xs, digits) = places_and_digits(digits, &mut |bits| {
            let place = |root: &Root| root.at.enclosure(bits).midpoint();
            roots.iter().map(place).collect()
        });
        let landmark = |(x, root): (_, &Root)| Landmark {
            x,
            interval: root.at.bracket(),
            order: root.multiplicity,
            source: Source::Found(root.at.clone()),
            digits,
        };
        xs.into_iter().zip(roots).map(landmark).collect()
    }
}
