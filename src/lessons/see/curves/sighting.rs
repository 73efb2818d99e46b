//! Finds the roots that the `curves` view marks, and the stretch of the axis that shows them.

use std::collections::BTreeMap;

use super::roots::MOST_ROWS;
use super::{axis, search};
use crate::algebra::Interval;
use crate::figure::Axis;
use crate::function::Function;
use crate::lessons::landmarks::Landmark;
use crate::notation::limits;
use crate::search::{Solutions, solve};
use crate::subject::Subject;

pub struct Sighting {
    /// By the order of the derivative.
    pub roots: BTreeMap<usize, Vec<Landmark>>,
    pub solutions: Option<Solutions>,
    pub axis: Axis,
}

impl Sighting {
    /// `orders` are those of the curves shown.
    pub fn new(family: &[Function], orders: &[usize], between: Option<&Interval>) -> Sighting {
        Sighting::of_polynomial(family, orders)
            .unwrap_or_else(|| Sighting::searched(family, orders, between))
    }

    fn of_polynomial(family: &[Function], orders: &[usize]) -> Option<Sighting> {
        let own = Landmark::of_polynomial(&family[0], 6)?;
        let digits = own.first().map_or(6, Landmark::digits);
        let mut roots = BTreeMap::from([(0, own)]);
        // The turns of a curve help to frame it, but above the limit they cost too much.
        let is_short = family[0].degree()? <= limits::LESSON_DEGREE;
        let slopes = orders.iter().filter(|_| is_short).map(|k| k + 1);
        for k in slopes.chain(orders.iter().copied()).chain([1]) {
            if !roots.contains_key(&k) && family.get(k).is_some_and(|g| g.degree() != Some(0)) {
                roots.insert(k, Landmark::of_polynomial(&family[k], digits)?);
            }
        }
        let axis = axis::of_polynomial(&family[0], &roots);
        Some(Sighting {
            roots,
            solutions: None,
            axis,
        })
    }

    fn searched(family: &[Function], orders: &[usize], between: Option<&Interval>) -> Sighting {
        Subject::Functions.require();
        let expression = |k: usize| family[k].as_expression();
        let solutions = solve(
            expression(0).expect("what is no polynomial is an expression"),
            between,
        );
        let own = Landmark::found(&solutions.roots);
        let window = search::window(&family[0], &solutions);
        let spread = axis::spread(&own, &window).filter(|_| search::searched(&solutions).is_none());
        let axis = spread.unwrap_or(Axis::new(window));
        let mut roots = BTreeMap::from([(0, own)]);
        // Where one search has run into its limit, the next would only do the same.
        let mut is_easy = solutions.unsearched.is_empty() && solutions.roots.len() <= MOST_ROWS;
        for k in
            (1..family.len()).filter(|k| *k == 1 || orders.contains(k) || orders.contains(&(k - 1)))
        {
            let Some(g) = expression(k).filter(|_| is_easy) else {
                break;
            };
            let found = solve(g, Some(&axis.window));
            is_easy = found.unsearched.is_empty();
            if search::is_settled(&found) {
                roots.insert(k, Landmark::found(&found.roots));
            }
        }
        Sighting {
            roots,
            solutions: Some(solutions),
            axis,
        }
    }
}
