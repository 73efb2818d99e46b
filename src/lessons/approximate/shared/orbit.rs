//! What becomes of the values of an iteration, in words and in a table.

use super::letters::Letters;
use super::{Chosen, rows, words};
use crate::algebra::{Interval, Poly, Rat, Sorting};
use crate::figure::frame;
use crate::function::Function;
use crate::lessons::{Row, Table};
use crate::methods::iteration::{self, Fate, MOST_DIGITS, Map, Orbit};
use crate::notation::{Tex, math, tex};

/// Steps that get a figure of their own.
pub const SHOWN: usize = 8;
/// Values whose last so many moves all shrank are said to be slow, not to wander.
const SHRINKING: usize = 10;

/// The multiple roots of a function, nearest the start, on which an orbit is seen to settle.
const MOST_MULTIPLE: usize = 12;

/// Follows a map that was made from `f`, whose roots may be multiple.
pub fn of(f: &Function, chosen: Option<&Chosen>, map: &Map, start: &Rat) -> Orbit {
    if let Some(f) = f.as_polynomial() {
        return iteration::orbit(&Poly::clone(&f.square_free()).into(), &[], map, start);
    }
    let mut multiple = Vec::new();
    if let Some(chosen) = chosen.filter(|chosen| chosen.f == *f) {
        let all = 0..chosen.roots.len();
        let mut numbers: Vec<usize> = all
            .filter(|&k| chosen.roots[k].multiplicity() > 1)
            .collect();
        numbers.order_by_key(|&k| (&chosen.roots[k].x - start).abs());
        numbers.truncate(MOST_MULTIPLE);
        multiple.extend(numbers.into_iter().filter_map(|k| chosen.set_apart(k).ok()));
    }
    iteration::orbit(f, &multiple, map, start)
}

/// `c_k`, since the subscripts of the unknown number its roots.
pub fn name(letters: &Letters, k: usize) -> String {
    format!("{}_{{{k}}}", letters.one("c"))
}

/// `= 1.5` or `\approx 1.66667`, with the digits that tell the k-th value from its neighbours.
pub fn value(orbit: &Orbit, k: usize) -> String {
    let x = &orbit.values[k];
    let near = orbit.values[k.saturating_sub(1)..]
        .iter()
        .take(2 + k.min(1));
    let gaps = near.map(|other| (other - x).abs());
    let shared = match gaps.filter(Rat::is_positive).min() {
        Some(gap) if !x.is_zero() => x.decimal_exponent() - gap.decimal_exponent(),
        _ => 0,
    };
    let digits = (shared + 3).clamp(6, MOST_DIGITS as i64) as usize;
    if k < orbit.exact {
        return words::about(x, digits);
    }
    // Zeros beyond the digits that were carried would pass for digits of the true value.
    let carried = (6..digits).find(|&fewer| x.significant(fewer).value() == *x);
    let shown = x.significant(carried.unwrap_or(digits));
    format!("\\approx {}", tex::significant(&shown))
}

/// A sentence. `pole` says what has happened where the rule divides by zero.
pub fn fate(orbit: &Orbit, chosen: Option<&Chosen>, letters: &Letters, pole: &str) -> String {
    let (values, end) = (&orbit.values, orbit.values.len() - 1);
    let steps = end + 1 - orbit.starts;
    let starts: Vec<String> = values[..orbit.starts].iter().map(tex::number).collect();
    let (start, last, f) = (starts.join("$ and $"), &values[end], letters.one("f"));
    let after = tex::count(steps, "step", "steps");
    let is_exact = end < orbit.exact;
    let at_last = value(orbit, end);
    let last_name = name(letters, end);
    match &orbit.fate {
        Fate::Settles(near) => {
            let number = chosen.and_then(|chosen| Some(chosen.name_of(chosen.root_in(near)?)));
            let root = number.map_or(format!("a root of ${f}$"), |name| {
                format!("the root ${name}$")
            });
            match near.exact().map(tex::number) {
                _ if steps == 0 => format!("The start, ${start}$, is itself {root}."),
                Some(x) if is_exact => {
                    format!("From ${start}$ the values reach ${x}$, which is {root}, in {after}.")
                }
                Some(x) => format!(
                    "From ${start}$ the values, as we round them, reach ${x}$, which is {root}, in {after}."
                ),
                None => format!(
                    "From ${start}$ the values settle in {after} on {root}, near ${}$.",
                    tex::decimal(
                        &last
                            .round_to(-near.width().decimal_exponent() - 1)
                            .trimmed()
                    )
                ),
            }
        }
        Fate::Cycles(1) => format!(
            "From ${start}$ the values move too slowly to follow: at about ${}$ the step is lost in the {MOST_DIGITS} digits that we carry.",
            tex::rounded(last, 6)
        ),
        Fate::Cycles(period) => {
            let cycle = &values[end - period..];
            let apart = cycle
                .iter()
                .flat_map(|a| cycle.iter().map(|b| words::digits_apart(a, b, 4)));
            let cycle = if *period <= 4 {
                let digits = apart.max().expect("a cycle has values");
                let written: Vec<String> = cycle.iter().map(|x| tex::rounded(x, digits)).collect();
                format!("the cycle ${}$", written.join(" \\to "))
            } else {
                format!("a cycle of {period}")
            };
            if is_exact {
                format!("From ${start}$ the values fall into {cycle} and reach no root.")
            } else {
                format!(
                    "From ${start}$ the values, as we round them, fall into {cycle} and reach no root."
                )
            }
        }
        Fate::Escapes => format!(
            "From ${start}$ the values run away: after {after} they are at about ${}$.",
            tex::rounded(last, 2)
        ),
        Fate::Undefined if steps == 0 => format!("At the start, ${start}$, {pole}."),
        Fate::Undefined if is_exact => {
            format!("From ${start}$ the values come to ${last_name} {at_last}$, where {pole}.")
        }
        Fate::Undefined => format!(
            "From ${start}$ the values, as we round them, come to ${last_name} {at_last}$, where {pole}."
        ),
        Fate::Leaves if steps == 0 => format!(
            "At the start, ${start}$, the rule is not defined, or its value cannot be worked out."
        ),
        Fate::Leaves => format!(
            "From ${start}$ the values come to ${last_name} {at_last}$, where the rule is not defined, or its value cannot be worked out."
        ),
        Fate::Wanders if is_slowing(values) => format!(
            "From ${start}$ the moves shrink, but slowly: after {after} the values are still moving, at ${last_name} {at_last}$."
        ),
        Fate::Wanders => format!("From ${start}$ the values have not settled after {after}."),
    }
}

fn is_slowing(values: &[Rat]) -> bool {
    let shrinks = |three: &[Rat]| (&three[2] - &three[1]).abs() < (&three[1] - &three[0]).abs();
    values.len() > SHRINKING && values.windows(3).rev().take(SHRINKING).all(shrinks)
}

pub fn table(orbit: &Orbit, letters: &Letters, current: usize) -> Table {
    let row = |k: usize| {
        let value = Tex::math(words::bare(value(orbit, k)));
        Row::new(vec![math!("{k}"), value]).tag(k)
    };
    let [c, k] = letters.of(["c", "k"]);
    let head = vec![math!("{k}"), math!("{c}_{k}")];
    rows::latest("The values", head, orbit.values.len(), current, &row)
}

/// A short decimal in the middle half of an interval.
pub fn short_start(within: &Interval) -> Rat {
    crate::methods::fourier::cut(&Interval::around(&within.midpoint(), &(within.width() / 4)))
}

/// The window for the values from the `first` on: it holds all that are still to come, so that it
/// closes in only as they do. Values that leave `whole` are followed one move at a time.
pub fn close_in(orbit: &Orbit, first: usize, k: usize, whole: &Interval) -> Interval {
    let hull = |values: &[Rat]| Interval::hull(values.to_vec()).expect("there is a value");
    let (rest, now) = (hull(&orbit.values[first..]), hull(&orbit.values[first..=k]));
    if rest.width() * 6 < whole.width() && !rest.is_point() {
        frame::padded(&rest, 45)
    } else if whole.union(&now) == *whole {
        whole.clone()
    } else {
        frame::padded(&now.union(whole), 10)
    }
}

/// The window for the k-th move: `whole`, unless the move leaves it or is too short to see.
pub fn follow(orbit: &Orbit, k: usize, whole: &Interval) -> Interval {
    let values = &orbit.values;
    let hull = Interval::new(values[k - 1].clone(), values[k].clone());
    let mut near = hull.clone().including(&values[k.saturating_sub(2)]);
    // The move before is kept in view only if it does not dwarf this one.
    if near.width() > hull.width() * 5 && !hull.is_point() {
        near = hull.clone();
    }
    if near.width() * 8 < whole.width() && !near.is_point() {
        frame::padded(&near, 45)
    } else if whole.contains(&hull.lo) && whole.contains(&hull.hi) {
        whole.clone()
    } else {
        frame::padded(&hull.including(&whole.lo).including(&whole.hi), 10)
    }
}
