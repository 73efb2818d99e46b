//! The two starting points of bisection, false position and the secant method.

use super::Chosen;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Mark, Plot, frame};
use crate::function::{FIRST_BITS, Function};
use crate::lessons::{Control, Request};
use crate::notation::Tex;

/// The link key, which holds `A,B`.
pub const KEY: &str = "ends";
/// A longer text is refused before it is read, and so is a number of more bits.
const LONGEST: usize = 4_000;
/// Decimal places that are tried for a round bracket.
const MOST_PLACES: i64 = 400;

/// The link's two points, or else the roundest about the chosen root.
pub fn read(request: &Request, chosen: Option<&Chosen>) -> Interval {
    let given = request.option(KEY, |text| {
        let (a, b) = text.split_once(',').filter(|_| text.len() <= LONGEST)?;
        let [a, b] = [a, b].map(|end| end.parse().ok().filter(|x: &Rat| x.bits() <= LONGEST));
        Some(Interval::new(a?, b?)).filter(|ends| !ends.is_point())
    });
    given
        .or_else(|| usual(chosen?))
        .unwrap_or(Interval::ints(-1, 2))
}

/// The widest decimal cell that holds this root alone, and on which f is continuous.
pub fn usual(chosen: &Chosen) -> Option<Interval> {
    let first = (1 - chosen.root().x.decimal_exponent()).min(0);
    (first..first + MOST_PLACES).find_map(|places| {
        let (near, unit) = (chosen.enclosure(places + 3), Rat::pow10(-places));
        let mut cell = Interval::new(
            near.lo.floor_to(places).value(),
            near.hi.ceil_to(places).value(),
        );
        if cell.is_point() {
            // No halving ever comes to a third.
            cell = Interval::new(&cell.lo - &unit, &cell.hi + &unit * 2);
        }
        let margin = Interval::around(&cell.midpoint(), &(cell.width() * 51 / 100));
        let is_alone = chosen
            .roots
            .iter()
            .filter(|root| margin.contains(&root.x))
            .count()
            == 1;
        (is_alone && is_continuous(&chosen.f, &cell)).then_some(cell)
    })
}

/// Whether an enclosure proves it. `false` proves nothing.
pub fn is_continuous(f: &Function, x: &Interval) -> bool {
    f.degree().is_some()
        || f.range(x, FIRST_BITS + x.lo.bits().max(x.hi.bits()))
            .is_some()
}

pub fn control(ends: &Interval) -> Control {
    Control::Field {
        key: KEY.into(),
        label: "Starts".into(),
        value: format!("{},{}", ends.lo.to_short(), ends.hi.to_short()),
        slider: None,
    }
}

/// The window of the first figure. It keeps to the usual bracket while that holds both points, so
/// that it does not run from under the pointer.
pub fn window(ends: &Interval, chosen: Option<&Chosen>) -> Interval {
    let home = chosen
        .and_then(usual)
        .map(|usual| frame::padded(&usual, 60));
    match home {
        Some(home) if home.union(ends) == home && ends.width() * 40 > home.width() => home,
        _ => frame::padded(ends, 25),
    }
}

/// The curve and its roots under the marks, with room for the curve's points at `shown`.
pub fn plot(
    f: &Function,
    x: &str,
    chosen: Option<&Chosen>,
    window: Interval,
    shown: &[&Rat],
    mut marks: Vec<Mark>,
) -> Plot {
    let heights = shown
        .iter()
        .filter_map(|x| Some(f.value(x, FIRST_BITS)?.midpoint()));
    let heights = heights.fold(Interval::ints(0, 0), |hull, y| hull.including(&y));
    let heights = if heights.is_point() {
        frame::waves(f, &window, &[], false).window
    } else {
        let room = heights.width() / 4;
        frame::padded(&heights.including(&room).including(&-room), 18)
    };
    marks.insert(0, Mark::curve(f).bold());
    if let Some(chosen) = chosen {
        let sight = frame::padded(&window, 100);
        let seen = chosen
            .roots
            .iter()
            .enumerate()
            .filter(|(_, root)| root.interval().intersection(&sight).is_some());
        marks.extend(seen.map(|(k, root)| {
            Mark::foot(&root.placed_in(&window), Glyph::Solid).label(Tex::math(chosen.name_of(k)))
        }));
    }
    Plot::new(
        Axis::new(window).named(Tex::math(x)),
        Axis::new(heights),
        marks,
    )
}
