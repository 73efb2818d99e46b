//! Where Fourier's separation runs: on the whole line for a polynomial, and otherwise on the smooth
//! pieces of the interval that is searched.

use std::rc::Rc;

use crate::algebra::{Interval, Rat};
use crate::figure::Action;
use crate::function::Function;
use crate::lessons::memory::remembered;
use crate::lessons::{Refusal, Request};
use crate::methods::fourier::{Separation, cut, separate_on, separate_polynomial};
use crate::search::{self, PieceKind, Point, Scope, Solutions};
use crate::subject::Subject;

/// A piece stops short of a break by about one part in this many of its length.
const MARGIN_PARTS: i64 = 40;
/// It goes closer to take in a root, unless it has more than this many, which may never end.
const MOST_ROOTS: usize = 24;
/// The precision at which breaks and roots are placed for that.
const BITS: usize = 200;

/// The stretch on which a function that is no polynomial is examined.
pub struct Ground {
    pub window: Interval,
    /// Closed, ascending and apart. The function is analytic on each, and there is at least one.
    pub pieces: Vec<Interval>,
    /// The corners and ends of the domain at which the function is 0. No piece holds them.
    pub roots_at_breaks: Vec<Point>,
    /// The solver has proved that no root lies outside the window.
    pub holds_every_root: bool,
    /// The multiple roots that the solver has proved by exact algebra, with their multiplicities.
    pub multiple_roots: Vec<(Rat, usize)>,
}

impl Ground {
    /// `None` for a polynomial. The solver says where to look and where the breaks are, and takes
    /// no part in what the method then finds.
    pub fn of(request: &Request, f: &Function) -> Result<Option<Ground>, Refusal> {
        if f.degree().is_some() {
            return Ok(None);
        }
        Subject::Functions.require();
        let expression = f
            .as_expression()
            .expect("a function without a degree is an expression");
        // Dragging an arc opens the lesson again and again on the same search.
        let solve = |_: &_| Rc::new(search::solve(expression, request.between.as_ref()));
        let solutions = remembered((f.clone(), request.between.clone()), &solve);
        let window = request
            .between
            .clone()
            .unwrap_or_else(|| solutions.window.clone());
        let pieces = pieces(&solutions, &window);
        if pieces.is_empty() {
            let reason = "This method needs a stretch on which the curve is defined and smooth, and we find none in the interval searched.";
            return Err(Refusal::new(reason).offer("See the curve", Action::set("view", "curves")));
        }
        let is_inside = |root: &search::Root| window.surrounds(&root.at.enclosure(BITS).midpoint());
        let multiple = solutions.roots.iter().filter_map(|root| {
            let multiplicity = root.multiplicity.filter(|&m| m > 1)?;
            Some((root.at.enclosure(BITS).midpoint(), multiplicity))
        });
        let is_complete = solutions.everywhere.is_empty()
            && solutions.unsearched.is_empty()
            && solutions.undecided.is_empty();
        let at_breaks = (solutions.roots.iter()).filter(|root| {
            root.multiplicity.is_none() && window.contains(&root.at.enclosure(BITS).midpoint())
        });
        Ok(Some(Ground {
            roots_at_breaks: at_breaks.map(|root| root.at.clone()).collect(),
            holds_every_root: matches!(solutions.scope, Scope::WholeLine)
                && is_complete
                && solutions.roots.iter().all(is_inside),
            multiple_roots: multiple.collect(),
            window,
            pieces,
        }))
    }

    /// Fourier's separation of `f`, on its `ground` if it has one.
    pub fn separate(ground: Option<&Ground>, f: &Function) -> Result<Separation, Refusal> {
        match ground {
            Some(ground) => Ok(remembered(
                (f.clone(), ground.pieces.clone()),
                &|(f, pieces)| separate_on(f, pieces),
            )),
            None => Ok(separate_polynomial(f)?),
        }
    }
}

/// Closed intervals with round ends, one inside each analytic piece that meets the window.
fn pieces(solutions: &Solutions, window: &Interval) -> Vec<Interval> {
    let domain = &solutions.domain;
    let roots = solutions
        .roots
        .iter()
        .filter(|root| root.multiplicity.is_some());
    let roots: Vec<Rat> = roots
        .map(|root| root.at.enclosure(BITS).midpoint())
        .collect();
    // A piece may also end where the search did, and the curve goes on smoothly there.
    let break_at = |end: &Option<Point>| {
        let is_break = |end: &&Point| {
            domain
                .breaks
                .iter()
                .any(|own| own.at.bracket().intersection(&end.bracket()).is_some())
        };
        end.as_ref().filter(is_break).map(|end| end.enclosure(BITS))
    };
    let reach = |end: &Option<Point>| end.as_ref().map(|end| end.enclosure(BITS));
    let analytic = domain
        .pieces
        .iter()
        .filter(|piece| piece.kind == PieceKind::Analytic);
    let closed = analytic.filter_map(|piece| {
        let lo = reach(&piece.lower).map_or(window.lo.clone(), |end| end.hi.max(window.lo.clone()));
        let hi = reach(&piece.upper).map_or(window.hi.clone(), |end| end.lo.min(window.hi.clone()));
        let span = (lo < hi).then(|| Interval::new(lo, hi))?;
        let inside: Vec<&Rat> = roots.iter().filter(|root| span.surrounds(root)).collect();
        let inside = if inside.len() > MOST_ROOTS {
            &[]
        } else {
            &inside[..]
        };
        let moved = |end: &Rat, own: Option<Interval>, inward: i64| {
            if !own.is_some_and(|own| own.contains(end)) {
                return end.clone();
            }
            let gaps = inside.iter().map(|&root| (root - end).abs() / 2);
            let margin = gaps.fold(span.width() / MARGIN_PARTS, Rat::min) * inward;
            cut(&Interval::new(end + &margin / 3, end + margin))
        };
        Some(Interval::new(
            moved(&span.lo, break_at(&piece.lower), 1),
            moved(&span.hi, break_at(&piece.upper), -1),
        ))
    });
    closed.collect()
}
