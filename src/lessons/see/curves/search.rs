//! What the solver found of an equation that is not a polynomial, besides its roots: where it has
//! looked, and what it left open.

use super::Curves;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Side, frame};
use crate::function::Function;
use crate::lessons::Step;
use crate::lessons::landmarks::point_equals;
use crate::notation::{Tex, prose, tex};
use crate::search::{Cluster, DOUBT_DIGITS, GapReason, Point, Scope, Solutions};
use crate::subject::Subject;

/// What the search has settled holds no cluster, no gap and no whole stretch of solutions.
pub fn is_settled(solutions: &Solutions) -> bool {
    solutions.undecided.is_empty()
        && solutions.unsearched.is_empty()
        && solutions.everywhere.is_empty()
}

/// Near enough to draw.
pub fn place(point: &Point) -> Rat {
    point.enclosure(40).midpoint()
}

/// The part of the x axis to show. It leaves room to drag a handle outward, and to see a periodic
/// curve repeat.
pub fn window(f: &Function, solutions: &Solutions) -> Interval {
    let own = &solutions.window;
    match &solutions.scope {
        Scope::Between { .. } => frame::padded(own, 12),
        Scope::Period(period) => frame::padded(&Interval::new(Rat::zero(), place(period)), 60),
        Scope::WholeLine if own.magnitude() < own.width() * 3 || is_gentle(f, solutions) => {
            frame::padded(&own.clone().including(&Rat::zero()), 15)
        }
        Scope::WholeLine => own.clone(),
    }
}

/// Whether the curve runs from 0 to its only root so evenly that the whole way is worth seeing, as a
/// growing capital does.
fn is_gentle(f: &Function, solutions: &Solutions) -> bool {
    let ([root], []) = (&solutions.roots[..], &solutions.domain.breaks[..]) else {
        return false;
    };
    let size = |x: Rat| frame::height(f, &x).map(|y| y.abs());
    let sizes = size(Rat::zero()).zip(size(place(&root.at) * Rat::ratio(6, 5)));
    sizes.is_some_and(|(start, beyond)| beyond < &start * 4 && start < beyond * 100)
}

/// The interval that the handles hold. An end that is proved out to infinity has no handle, and
/// counts as the edge of what is shown.
pub fn searched(solutions: &Solutions) -> Option<Interval> {
    let Scope::Between { lower, upper } = &solutions.scope else {
        return None;
    };
    let end = |end: &Option<Rat>, edge: &Rat| end.as_ref().unwrap_or(edge).clone();
    Some(Interval::new(
        end(lower, &solutions.window.lo),
        end(upper, &solutions.window.hi),
    ))
}

pub fn scope_sentence(solutions: &Solutions) -> String {
    Subject::Functions.require();
    match &solutions.scope {
        Scope::WholeLine => "The search covered the whole line.".to_owned(),
        Scope::Period(period) => match point_equals(period, 6).strip_prefix("= ") {
            Some(length) => format!(
                "The curve repeats after ${length}$, so the search covered one such period, tinted green."
            ),
            None => "The curve repeats, so the search covered one period, tinted green.".to_owned(),
        },
        Scope::Between { lower, upper } => {
            match [lower, upper].map(|end| end.as_ref().map(tex::number)) {
                [Some(a), Some(b)] => format!(
                    "The search ran only from ${a}$ to ${b}$: drag a handle to look further."
                ),
                [Some(a), None] => format!(
                    "The search covered all to the right of ${a}$: drag the handle to look further left."
                ),
                [None, Some(b)] => format!(
                    "The search covered all to the left of ${b}$: drag the handle to look further right."
                ),
                [None, None] => unreachable!("that is the whole line"),
            }
        }
    }
}

/// The marks that run through every panel.
fn marks_across(solutions: &Solutions, axis: &Axis) -> Vec<Mark> {
    // Far enough to outlast any zooming out.
    let far = axis.window.magnitude() * 1_000_000;
    let stretch = |lower: Option<&Rat>, upper: Option<&Rat>| {
        Interval::new(
            lower.map_or_else(|| -&far, Rat::clone),
            upper.unwrap_or(&far).clone(),
        )
    };
    let unsearched = |x: Interval| Mark::band(&x).ink(Ink::Gold).side(Side::Below);
    let mut marks = Vec::new();
    for cluster in &solutions.undecided {
        marks.push(
            Mark::band(&cluster.interval)
                .ink(Ink::Purple)
                .bold()
                .label("undecided"),
        );
    }
    for gap in &solutions.unsearched {
        marks
            .push(unsearched(stretch(gap.lower.as_ref(), gap.upper.as_ref())).label("not settled"));
    }
    if let Scope::Period(period) = &solutions.scope {
        let band = Mark::band(&Interval::new(Rat::zero(), place(period)));
        marks.push(
            band.ink(Ink::Green)
                .thin()
                .label("one period")
                .side(Side::Below),
        );
    }
    if let (Scope::Between { lower, upper }, Some(ends)) = (&solutions.scope, searched(solutions)) {
        let [first, last] = Mark::handles(&ends, "between");
        if let Some(a) = lower {
            marks.push(first.label(Tex::math(tex::number(a))).side(Side::Right));
            marks.push(unsearched(stretch(None, Some(a))).thin());
        }
        if let Some(b) = upper {
            marks.push(last.label(Tex::math(tex::number(b))).side(Side::Left));
            marks.push(unsearched(stretch(Some(b), None)).thin());
        }
    }
    marks
}

/// The whole stretches of solutions, and the roots that repeat those of the period.
pub fn marks_on_axis(solutions: &Solutions, axis: &Axis, ink: Ink) -> Vec<Mark> {
    Subject::Functions.require();
    let (far, mut marks) = (axis.window.magnitude() * 1_000_000, Vec::new());
    let shifts: Vec<Rat> = match &solutions.scope {
        Scope::Period(period) => (-3..=3).map(|k| place(period) * k).collect(),
        _ => vec![Rat::zero()],
    };
    for shift in &shifts {
        for stretch in &solutions.everywhere {
            let ends = [
                (&stretch.lower, stretch.lower_closed, -&far),
                (&stretch.upper, stretch.upper_closed, far.clone()),
            ];
            let [from, to] = ends.map(|(end, is_closed, far)| {
                let x = end.as_ref().map_or(far, |end| place(end) + shift);
                marks.push(
                    Mark::foot(&x, if is_closed { Glyph::Solid } else { Glyph::Ring })
                        .ink(Ink::Red),
                );
                (x, Rat::zero())
            });
            marks.push(Mark::segment(from, to).ink(Ink::Red).broad());
        }
        let repeated = solutions.roots.iter().filter(|_| !shift.is_zero());
        marks.extend(repeated.map(|root| {
            Mark::foot(&(place(&root.at) + shift), Glyph::Solid)
                .ink(ink)
                .thin()
        }));
    }
    marks
}

impl Curves {
    /// Adds to a step's figure where the search has looked. The result strip has the box to type it in.
    pub(super) fn with_search(&self, mut step: Step) -> Step {
        let Some(solutions) = &self.solutions else {
            return step;
        };
        Subject::Functions.require();
        let plot = &mut step.scene.plots[0];
        plot.across.extend(marks_across(solutions, &self.axis));
        step
    }

    /// Where the search has looked, what it found there, and what it left open.
    pub(super) fn findings(&self, solutions: &Solutions) -> String {
        let x = &self.x;
        let mut sentences = vec![scope_sentence(solutions)];
        let found = match (self.roots_of(0), is_settled(solutions)) {
            ([], true) => "It proved that there is no root there.".to_owned(),
            ([root], true) => format!("It found exactly one root, ${x} {}$.", root.equals()),
            (roots, true) => format!("It found exactly {} roots.", tex::cardinal(roots.len())),
            ([], false) => String::new(),
            ([root], false) => format!("It proved one root, ${x} {}$.", root.equals()),
            (roots, false) => format!("It proved {} roots.", tex::cardinal(roots.len())),
        };
        sentences.extend((!found.is_empty()).then_some(found));
        let has_gap = |reason| solutions.unsearched.iter().any(|gap| gap.reason == reason);
        let is_periodic = matches!(solutions.scope, Scope::Period(_));
        let remarks = [
            (
                !solutions.everywhere.is_empty(),
                format!("Along the broad red line every ${x}$ is a solution."),
            ),
            (
                !solutions.undecided.is_empty(),
                "At a purple line it could not decide whether there is a root.".to_owned(),
            ),
            (
                has_gap(GapReason::Limit),
                "In a gold strip it reached its limit of work, and claims nothing.".to_owned(),
            ),
            (
                has_gap(GapReason::NearZero),
                format!(
                    "In a gold strip ${}$ agrees with 0 to {DOUBT_DIGITS} digits wherever it was tried, which proves nothing.",
                    self.f
                ),
            ),
            (
                is_periodic && solutions.infinitely_many,
                "The same recurs in every period.".to_owned(),
            ),
            (
                !is_periodic && solutions.infinitely_many,
                "In all there are infinitely many roots.".to_owned(),
            ),
        ];
        sentences.extend(
            remarks
                .into_iter()
                .filter_map(|(applies, remark)| applies.then_some(remark)),
        );
        sentences.join(" ")
    }

    pub(super) fn cluster_step(&self, cluster: &Cluster) -> Step {
        Subject::Functions.require();
        let Cluster {
            interval,
            at_most,
            at_least_one,
        } = cluster;
        let bound = match (at_most, at_least_one) {
            (Some(1), true) => "The strip holds one root.".to_owned(),
            (Some(most), true) => format!(
                "The strip holds at least one root, and at most {}.",
                tex::cardinal(*most)
            ),
            (Some(most), false) => format!(
                "The strip holds at most {}, and perhaps none.",
                tex::count(*most, "root", "roots")
            ),
            (None, true) => "The strip holds at least one root.".to_owned(),
            (None, false) => "The strip may hold roots, or none.".to_owned(),
        };
        let middle = if interval.contains(&Rat::zero()) {
            Rat::zero()
        } else {
            interval.midpoint()
        };
        let caption = prose!(
            "Near ${} = {}$, in the purple strip, ${}$ comes so close to 0 that the search could not settle its roots, so the place gets no dot. The strip is only about ${}$ wide. {bound}",
            self.x,
            tex::rounded(&middle, 6),
            self.f,
            tex::rounded(&interval.width(), 2),
        );
        let axis = Axis::new(frame::padded(interval, 400)).named(Tex::math(&self.x));
        let mut scene = self.roots_scene(&axis);
        let label = at_most.map_or_else(
            || "undecided".to_owned(),
            |most| format!("at most {}", tex::count(most, "root", "roots")),
        );
        scene.plots[0]
            .across
            .push(Mark::band(interval).ink(Ink::Purple).label(label.as_str()));
        Step::new("An undecided place", caption, scene)
    }
}
