//! The certified solver for equations that are not polynomials with rational coefficients.
//!
//! The line is first cut at the breaks of the expression (`partition`). On each piece between them
//! the expression is split into factors (`piece`). An algebraic factor is reduced to a polynomial
//! (`algebraic`). For any other, the ends of the piece are cleared (`ends`, `growth`), and the rest
//! is cut (`sweep`) until Rolle's theorem settles each part (`cascade`).
//! `docs/methods/functions.md` tells what is proved, and how.

mod algebraic;
mod answer;
mod breaks;
mod cascade;
mod closed_form;
mod cut;
mod endless;
mod ends;
mod findings;
mod growth;
mod narrowing;
mod partition;
mod period;
mod phase;
mod piece;
mod point;
mod printing;
mod shape;
mod signs;
mod solutions;
mod sweep;
mod tail;
#[cfg(test)]
mod tests;
mod waves;
mod window;

pub use period::common_period;
pub use point::Point;
pub use solutions::{
    Break, BreakKind, Cluster, Domain, Extraneous, Gap, GapReason, Piece, PieceKind, Root, Scope,
    Solutions, Stretch,
};

use crate::algebra::{Interval, Rat};
use crate::function::Expression;
use crate::function::work::{self, Allowance};
use crate::subject::Subject;
use ends::Side;
use partition::Partition;
use piece::OpenTail;

/// What agrees with 0 to this many digits, and is not proved 0, is called undecided.
pub const DOUBT_DIGITS: usize = 100;
const DOUBT_BITS: usize = DOUBT_DIGITS * 10 / 3 + 20;
/// Doubles can usually pin a root to this many bits.
const DOUBLE_BITS: usize = 44;
/// The search for the roots of one expression stops after about this many.
pub const MAX_ROOTS: usize = 200;
/// The limit of one search, in the units of [`crate::function::work`].
const MAX_WORK: u64 = 3_000_000;
/// A derivative may be as long as the square of its expression, so none longer is differentiated.
const MAX_DERIVED_SIZE: usize = 400;
/// Where the roots cannot be shown to end, the search reaches this far: the first that finds one.
const REACHES: [i64; 4] = [10, 100, 1_000, 10_000];

/// The real solutions of f(x) = 0 in the closed interval, or without one, as many as can be found.
/// The expression must be free of the imaginary unit.
pub fn solve(f: &Expression, between: Option<&Interval>) -> Solutions {
    Subject::Functions.require();
    work::capped(3 * MAX_WORK / 2, || {
        solve_within(f, between, Allowance::of(MAX_WORK))
    })
}

fn solve_within(f: &Expression, between: Option<&Interval>, allowance: Allowance) -> Solutions {
    let mut solutions = match between {
        Some(Interval { lo, hi }) => {
            let found = answer::search(f, &[Some(lo.clone()), Some(hi.clone())], allowance);
            found.ok().expect("a finite window has no tail")
        }
        None => match period::search(f, allowance.share(2)) {
            Some(solutions) => return solutions,
            None => as_far_as_possible(f, allowance),
        },
    };
    solutions.infinitely_many =
        f.order() == 0 && endless::has_endless_roots(f.settled(), &solutions);
    solutions
}

fn as_far_as_possible(f: &Expression, allowance: Allowance) -> Solutions {
    let mut is_open = [false; 2];
    let mut search = |reach: i64| loop {
        let ends = [Side::Lower, Side::Upper]
            .map(|side| is_open[side as usize].then(|| Rat::int(reach * side.outward())));
        match answer::search(f, &ends, allowance) {
            Ok(solutions) => return solutions,
            Err(OpenTail(side)) => is_open[side as usize] = true,
        }
    };
    let mut solutions = search(REACHES[0]);
    for reach in &REACHES[1..] {
        if !solutions.is_empty()
            || !solutions.unsearched.is_empty()
            || matches!(solutions.scope, Scope::WholeLine)
        {
            break;
        }
        match search(*reach) {
            wider if wider.is_empty() && !wider.unsearched.is_empty() => break,
            wider => solutions = wider,
        }
    }
    solutions
}

/// The breaks and pieces of `f` in the closed interval.
pub fn domain(f: &Expression, within: &Interval) -> Domain {
    Subject::Functions.require();
    let ends = [Some(within.lo.clone()), Some(within.hi.clone())];
    work::capped(MAX_WORK / 2, || {
        let partition = Partition::new(f.settled(), &ends, Allowance::of(MAX_WORK / 4));
        let partition = partition.ok().expect("a finite window has no tail");
        breaks::domain(f, &partition, Allowance::of(MAX_WORK / 8))
    })
}
