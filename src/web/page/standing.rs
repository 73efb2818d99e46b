//! What the workers' latest answers mean for the parts that are on screen.

use crate::lessons::Group;
use crate::link::Link;
use crate::notation::Letter;
use crate::problem::Kind;
use crate::web::work::{Duty, Phase, Verdict, Work};
use crate::web::worker::Fault;

/// Whether a part still shows the equation that is in the box.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Current,
    /// It shows the last text that was an equation.
    Dimmed,
    /// It would mislead, so it is hidden, though it keeps its room.
    Absent,
}

impl Standing {
    /// While `forgiving`, a fault is too new to dim anything. Under a `held` slider the last figure
    /// stays, however slow the next one is.
    pub fn of_lesson(work: &Work, forgiving: bool, held: bool) -> Standing {
        match (&work.verdict, work.task(Duty::Lesson).phase) {
            (_, Phase::Cancelled | Phase::Failed) | (Verdict::Refused(_), _) => Standing::Absent,
            (_, Phase::Slow) if !held => Standing::Absent,
            (Verdict::Unreadable, _) if !forgiving => Standing::Dimmed,
            (Verdict::Unreadable | Verdict::Taught, _) => Standing::Current,
        }
    }

    pub fn of_roots(work: &Work, link: &Link, forgiving: bool) -> Standing {
        if blocking_fault(work, link).is_some() && !forgiving {
            Standing::Dimmed
        } else {
            Standing::Current
        }
    }

    pub fn class(self) -> Option<&'static str> {
        match self {
            Standing::Current => None,
            Standing::Dimmed => Some("dimmed"),
            Standing::Absent => Some("absent"),
        }
    }

    pub fn is_stale(self) -> bool {
        self != Standing::Current
    }
}

/// The fault, unless it only keeps the roots from being listed beside a series, or beside the curve
/// of an equation in x and y.
pub fn blocking_fault<'a>(work: &'a Work, link: &Link) -> Option<&'a Fault> {
    let letters = || work.reading.iter().flat_map(|reading| &reading.letters);
    let has = |name: &&str| letters().any(|letter| letter.name().eq_ignore_ascii_case(name));
    let needs_no_roots = link.view().group == Group::Expand || ["x", "y"].iter().all(has);
    let is_shown = needs_no_roots && matches!(work.verdict, Verdict::Taught);
    work.fault
        .as_ref()
        .filter(|fault| !(fault.readable && is_shown))
}

/// The letter that the open view leaves free, so that its value bears on the roots alone.
pub fn free_letter<'a>(work: &'a Work, link: &Link) -> Option<&'a Letter> {
    let main = work.reading.as_ref()?.main.as_ref();
    main.filter(|_| link.view().group == Group::Expand)
}

/// What kinds of problem the last text that could be solved is. Before the first, a polynomial.
pub fn kinds(work: &Work) -> Vec<Kind> {
    let known = work.reading.as_ref().map(|reading| reading.kinds.clone());
    known
        .filter(|kinds| !kinds.is_empty())
        .unwrap_or_else(|| vec![Kind::Polynomial])
}
