//! What the search answers with.

use super::Point;
use crate::algebra::{Interval, Rat};
use crate::function::Expr;

/// All that is known of the real solutions of f(x) = 0. Within the scope, every solution is a
/// root, or lies in a stretch, a cluster or a gap. Each list is ascending.
#[derive(Clone, Debug)]
pub struct Solutions {
    pub roots: Vec<Root>,
    pub scope: Scope,
    /// Whether it is proved that there are infinitely many roots on the whole line.
    pub infinitely_many: bool,
    /// Every x of these is a solution.
    pub everywhere: Vec<Stretch>,
    pub undecided: Vec<Cluster>,
    pub unsearched: Vec<Gap>,
    pub extraneous: Vec<Extraneous>,
    /// It covers at least the window.
    pub domain: Domain,
    /// An interval with round ends that shows all that was found.
    pub window: Interval,
}

#[derive(Clone, Debug)]
pub struct Root {
    pub at: Point,
    /// `None` where f is not analytic.
    pub multiplicity: Option<usize>,
}

/// Where the search has looked.
#[derive(Clone, Debug)]
pub enum Scope {
    WholeLine,
    /// From 0 up to this period, which is left out. Adding its multiples gives all the rest.
    Period(Point),
    /// Ends included. A missing end means that all is known out to infinity on that side.
    Between {
        lower: Option<Rat>,
        upper: Option<Rat>,
    },
}

/// An interval of solutions. A missing end is infinite.
#[derive(Clone, Debug)]
pub struct Stretch {
    pub lower: Option<Point>,
    pub upper: Option<Point>,
    pub lower_closed: bool,
    pub upper_closed: bool,
}

/// A tiny interval in which f can be told neither from 0 nor to be 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cluster {
    pub interval: Interval,
    /// A bound on the number of roots, counted with multiplicity.
    pub at_most: Option<usize>,
    pub at_least_one: bool,
}

/// A closed interval of which nothing is claimed. A missing end is infinite.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gap {
    pub lower: Option<Rat>,
    pub upper: Option<Rat>,
    pub reason: GapReason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GapReason {
    /// The search reached its limit of work or of roots, or could not get closer to a break.
    Limit,
    /// At the points tried, f could not be told from 0 to [`super::DOUBT_DIGITS`] digits. It may be
    /// an identity that is not recognised.
    NearZero,
}

/// A number that solves the equation once its radicals or bars are gone, but not as it stands.
#[derive(Clone, Debug)]
pub struct Extraneous {
    pub at: Point,
    pub in_domain: bool,
    /// The expression with other signs before its radicals or bars, of which it is a root.
    pub conjugate: Option<Expr>,
}

/// Where f is defined. Both lists are ascending.
#[derive(Clone, Debug, Default)]
pub struct Domain {
    pub breaks: Vec<Break>,
    pub pieces: Vec<Piece>,
}

/// An open interval between breaks, or up to an end of what was examined. A missing end is infinite.
#[derive(Clone, Debug)]
pub struct Piece {
    pub lower: Option<Point>,
    pub upper: Option<Point>,
    pub kind: PieceKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PieceKind {
    Analytic,
    Undefined,
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Break {
    pub at: Point,
    pub kind: BreakKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BreakKind {
    /// f is undefined, and grows beyond all bounds beside the point.
    Pole,
    /// f is undefined, but tends to one limit from both sides.
    Hole {
        limit: Interval,
    },
    /// f is undefined in some other way, as at a jump, or in a way that was not found out.
    Undefined,
    /// f is defined, but an absolute value or a radical turns or ends here.
    Corner,
    Unknown,
}
