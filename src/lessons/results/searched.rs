//! The roots of an equation that is not a polynomial, and where they were looked for.

use std::cmp::Ordering;

use super::numbers::{self, between};
use super::{Entry, Results};
use crate::algebra::{Decimal, Interval, Rat};
use crate::function::Expression;
use crate::notation::{Tex, expression, math, prose, tex};
use crate::progress;
use crate::search::{
    self, Break, BreakKind, Cluster, Gap, GapReason, PieceKind, Point, Scope, Solutions, Stretch,
};
use crate::subject::Subject;

/// Places beyond this many in one sentence are only counted.
const MOST_NAMED: usize = 4;
/// Significant digits of a place that is named in a sentence.
const BRIEF: usize = 6;

pub struct SearchedSolution {
    pub found: Solutions,
    /// One for each root, correctly rounded.
    pub values: Vec<Decimal>,
    pub digits: usize,
}

impl SearchedSolution {
    pub fn new(f: &Expression, between: Option<&Interval>, digits: usize) -> SearchedSolution {
        Subject::Functions.require();
        let found = search::solve(f, between);
        let values = found.roots.iter().enumerate().map(|(done, root)| {
            progress::report(done, found.roots.len());
            root.at.printed(digits)
        });
        SearchedSolution {
            values: values.collect(),
            found,
            digits,
        }
    }

    pub fn results(&self, x: &str) -> Results {
        Subject::Functions.require();
        let found = &self.found;
        let roots = found.roots.iter().zip(&self.values).enumerate();
        let entries = roots.map(|(k, (root, value))| Entry {
            name: math!("{x}_{{{}}}", k + 1),
            value: Tex::math(numbers::value(root.at.exact().as_ref(), value)),
            multiplicity: root.multiplicity.unwrap_or(1),
        });
        let mut remarks = Vec::from_iter(self.everywhere(x));
        remarks.extend(self.extraneous(x));
        remarks.extend(self.undecided(x));
        remarks.extend(self.outside(x));
        let values = found.roots.iter().zip(&self.values).zip(1..);
        let unsure = values.filter(|((root, value), _)| {
            value.mantissa.is_zero() && root.at.as_rational().is_none()
        });
        remarks.extend(unsure.map(|(_, k)| {
            prose!("The root ${x}_{{{k}}}$ cannot be told from 0, but is not proved to be 0.")
        }));
        Results {
            summary: self.summary(x),
            entries: entries.collect(),
            real_count: found.roots.len(),
            remarks,
            excluded: self.excluded(x),
            window: Some(found.window.clone()),
            is_limited: matches!(found.scope, Scope::Between { .. }),
            ..Results::default()
        }
    }

    fn is_settled(&self) -> bool {
        self.found.undecided.is_empty() && self.found.unsearched.is_empty()
    }

    fn summary(&self, x: &str) -> Tex {
        let found = &self.found;
        if !found.everywhere.is_empty() {
            return "Infinitely many solutions".into();
        }
        let count = tex::capitalized(&tex::count(found.roots.len(), "real root", "real roots"));
        let place = match &found.scope {
            Scope::Period(period) if !found.roots.is_empty() => {
                format!("in each period of ${}$", brief(period))
            }
            Scope::Between { lower, upper } if lower.is_some() || upper.is_some() => {
                format!("with ${}$", closed(lower.as_ref(), upper.as_ref(), x))
            }
            _ if found.infinitely_many => {
                return prose!("{count} listed, of infinitely many");
            }
            _ if !self.is_settled() => return prose!("{count} proved; more are possible"),
            _ if found.roots.is_empty() => "anywhere".into(),
            _ => "in all".into(),
        };
        if self.is_settled() {
            prose!("{count} {place}")
        } else {
            prose!("{count} proved {place}; more are possible")
        }
    }

    /// What is known of the roots that are not listed.
    fn outside(&self, x: &str) -> Option<Tex> {
        let found = &self.found;
        match &found.scope {
            Scope::Period(period) if !(found.roots.is_empty() && found.everywhere.is_empty()) => {
                let period = brief(period);
                Some(prose!(
                    "The list covers $0 \\le {x} < {period}$. Add any whole multiple of ${period}$ to get the others."
                ))
            }
            Scope::Between { lower, upper } if lower.is_some() || upper.is_some() => {
                let range = closed(lower.as_ref(), upper.as_ref(), x);
                Some(if found.infinitely_many && found.everywhere.is_empty() {
                    prose!(
                        "The equation has infinitely many real roots in all. Only ${range}$ was searched."
                    )
                } else {
                    prose!("Nothing is claimed outside ${range}$.")
                })
            }
            _ => None,
        }
    }

    fn everywhere(&self, x: &str) -> Option<Tex> {
        let stretches = &self.found.everywhere;
        if stretches.first()?.lower.is_none() && stretches[0].upper.is_none() {
            return Some(prose!("Every real ${x}$ is a solution."));
        }
        let ranges = stretches
            .iter()
            .map(|part| format!("${}$", stretch(part, x)));
        Some(prose!(
            "Every ${x}$ is a solution where {}.",
            some_of(ranges)
        ))
    }

    fn extraneous(&self, x: &str) -> Option<Tex> {
        let rejected = self.found.extraneous.iter();
        let names = some_of(rejected.map(|root| format!("${x} {}$", equals(&root.at))));
        match self.found.extraneous.len() {
            0 => None,
            1 => Some(prose!(
                "The value {names} is rejected as extraneous: it solves the polynomial that is left when radicals and bars are removed, but not this equation."
            )),
            _ => Some(prose!(
                "The values {names} are rejected as extraneous: they solve the polynomial that is left when radicals and bars are removed, but not this equation."
            )),
        }
    }

    fn undecided(&self, x: &str) -> Vec<Tex> {
        let (clusters, gaps) = (&self.found.undecided, &self.found.unsearched);
        let all = (clusters.iter().map(cluster)).chain(gaps.iter().map(|part| gap(part, x)));
        let mut sentences: Vec<Tex> = all.take(MOST_NAMED).collect();
        match clusters.len() + gaps.len() - sentences.len() {
            0 => {}
            1 => sentences.push("One more place is undecided.".into()),
            more => sentences.push(prose!("Another {more} places are undecided.")),
        }
        sentences
    }

    /// Poles, holes, and the stretches on which a side is undefined.
    fn excluded(&self, x: &str) -> Option<Tex> {
        let domain = &self.found.domain;
        let undefined = domain
            .pieces
            .iter()
            .filter(|piece| piece.kind == PieceKind::Undefined);
        let is_same = |a: &Point, b: &Point| a.compare(b).is_some_and(Ordering::is_eq);
        let is_bare = |place: &Break| matches!(place.kind, BreakKind::Undefined | BreakKind::Pole);
        let bare = || domain.breaks.iter().filter(|place| is_bare(place));
        // An undefined end joins its stretch, as 0 does for ln x.
        let ranges = undefined.clone().map(|piece| {
            let ends = [&piece.lower, &piece.upper];
            let closed = ends.map(|end| {
                end.iter()
                    .any(|end| bare().any(|place| is_same(&place.at, end)))
            });
            format!(
                "${}$",
                between(ends.map(|end| end.as_ref().map(brief)), closed, x)
            )
        });
        let is_joined = |place: &Break| {
            let mut ends = undefined
                .clone()
                .flat_map(|piece| piece.lower.iter().chain(&piece.upper));
            is_bare(place) && ends.any(|end| is_same(&place.at, end))
        };
        let apart = domain.breaks.iter().filter(|place| !is_joined(place));
        let points = apart.filter_map(|place| {
            let name = format!("${x} {}$", equals(&place.at));
            match place.kind {
                BreakKind::Pole => Some(name + " (a pole)"),
                BreakKind::Hole { .. } | BreakKind::Undefined => Some(name),
                BreakKind::Corner | BreakKind::Unknown => None,
            }
        });
        let places = some_of(ranges.chain(points));
        (!places.is_empty()).then(|| prose!("Excluded, since a side is undefined there: {places}."))
    }
}

/// `= \pi` or `\approx 1.57080`.
fn equals(point: &Point) -> String {
    match point.exact() {
        Some(form) => format!("= {}", expression::closed_form(&form, "")),
        None => format!("\\approx {}", tex::significant(&point.printed(BRIEF))),
    }
}

/// Exact, or else its first digits followed by dots, so that it can stand in an inequality.
fn brief(point: &Point) -> String {
    if let Some(form) = point.exact() {
        return expression::closed_form(&form, "");
    }
    numbers::cut_off(&point.enclosure(128).midpoint(), BRIEF)
}

fn some_of(names: impl Iterator<Item = String>) -> String {
    let mut names: Vec<String> = names.collect();
    if names.len() > MOST_NAMED + 1 {
        let more = names.len() - MOST_NAMED;
        names.truncate(MOST_NAMED);
        names.push(format!("{more} more"));
    }
    tex::list(&names)
}

fn closed(lower: Option<&Rat>, upper: Option<&Rat>, x: &str) -> String {
    between([lower, upper].map(|end| end.map(tex::number)), [true; 2], x)
}

fn stretch(part: &Stretch, x: &str) -> String {
    let ends = [&part.lower, &part.upper].map(|end| end.as_ref().map(brief));
    between(ends, [part.lower_closed, part.upper_closed], x)
}

fn cluster(cluster: &Cluster) -> Tex {
    // A short decimal and a power of ten that together cover the interval.
    let width = cluster.interval.width();
    let places = -(width.decimal_exponent() + 1);
    let middle = cluster.interval.midpoint();
    let shown = places.min(12 - middle.abs().max(width).decimal_exponent());
    let centre = tex::decimal(&middle.round_to(shown).trimmed());
    let place = format!("within $10^{{{}}}$ of ${centre}$", -shown);
    match (cluster.at_least_one, cluster.at_most) {
        (true, Some(most)) => prose!("Undecided: there are from 1 to {most} roots {place}."),
        (true, None) => prose!("Undecided: there is at least one root {place}."),
        (false, Some(1)) => prose!("Undecided: there may be a root {place}."),
        (false, Some(most)) => prose!("Undecided: there may be up to {most} roots {place}."),
        (false, None) => prose!("Undecided: there may be roots {place}."),
    }
}

fn gap(gap: &Gap, x: &str) -> Tex {
    // The ends are rounded outward, to three digits or as many more as keep the width.
    let width = gap
        .upper
        .as_ref()
        .zip(gap.lower.as_ref())
        .map(|(b, a)| b - a);
    let places = |end: &Rat| {
        let scale = width.iter().filter(|width| width.is_positive());
        2 - scale
            .fold(end.abs(), |size, width| size.min(width.clone()))
            .decimal_exponent()
    };
    let lower = (gap.lower.as_ref()).map(|end| end.floor_to(places(end)).value());
    let upper = (gap.upper.as_ref()).map(|end| end.ceil_to(places(end)).value());
    let range = closed(lower.as_ref(), upper.as_ref(), x);
    match gap.reason {
        GapReason::Limit => {
            prose!("Undecided: the search reached its limit of work before it settled ${range}$.")
        }
        GapReason::NearZero => prose!(
            "Undecided: where ${range}$, the two sides agree to {} digits at every point tried, which does not prove them equal.",
            search::DOUBT_DIGITS
        ),
    }
}
