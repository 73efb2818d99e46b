//! Which part of the plane to show.

use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::frame;
use crate::lessons::expand::shared::Subject;
use crate::methods::heger::{Centre, Side};

/// How far the picture reaches when no singular value sets the scale.
const PLAIN_REACH: i64 = 3;

/// The centre, near enough for drawing; 0 for infinity.
pub fn middle(centre: &Centre) -> Rat {
    match centre {
        Centre::Infinity => Rat::zero(),
        Centre::At(c) => c.approximation(160),
    }
}

/// The values of the letter that show the region of convergence and what lies beyond it.
pub fn near(subject: &Subject, centre: &Centre, radius: Option<&Interval>) -> Interval {
    let middle = middle(centre);
    let reach = match (radius, centre) {
        (None, _) => Rat::int(PLAIN_REACH),
        (Some(radius), Centre::Infinity) => &radius.hi * 3,
        (Some(radius), Centre::At(_)) => &radius.hi * 9 / 5,
    };
    // A curve that turns back a little farther out is better seen whole.
    let close = Interval::around(&middle, &(&reach * 2));
    let turns = real_values(subject).filter(|value| close.contains(value));
    let window = turns.fold(Interval::around(&middle, &reach), |window, value| {
        window.including(&((&value - &middle) / 4 + value))
    });
    within_domain(subject, window)
}

fn real_values(subject: &Subject) -> impl Iterator<Item = Rat> {
    let values = subject.singular().into_iter().flat_map(|s| &s.real);
    values.map(|s| s.value.approximation(64))
}

/// The part of `a` that holds the region of convergence about a finite centre and the singular
/// values.
pub fn core(
    subject: &Subject,
    centre: &Centre,
    radius: Option<&Interval>,
    a: &Interval,
) -> Interval {
    let Some(radius) = radius else {
        return a.clone();
    };
    let values = real_values(subject).filter(|value| a.contains(value));
    let disc = Interval::around(&middle(centre), &radius.hi);
    frame::padded(&values.fold(disc, |core, value| core.including(&value)), 10)
}

/// The values of the letter that show every real singular value and vertical line, and the centre.
pub fn whole(subject: &Subject, near: &Interval) -> Interval {
    let verticals = subject.equation.verticals();
    let verticals = verticals.iter().map(|a| a.approximation(64));
    let Some(hull) = Interval::hull(real_values(subject).chain(verticals)) else {
        return near.clone();
    };
    let margin = match hull.is_point() && !near.surrounds(&hull.lo) {
        true => (&hull.lo - near.midpoint()).abs() / 4,
        false => hull.width() * 4 / 5,
    };
    let padded = Interval::around(&hull.midpoint(), &margin);
    within_domain(
        subject,
        near.clone().including(&padded.lo).including(&padded.hi),
    )
}

/// Under an even root the letter is not negative.
fn within_domain(subject: &Subject, mut a: Interval) -> Interval {
    if subject.equation.letter_root.is_multiple_of(2) {
        a.lo = a.lo.max(-&a.hi / 8);
    }
    frame::rounded(&a)
}

/// A short value well inside the region of convergence.
pub fn resting_place(
    centre: &Centre,
    radius: Option<&Interval>,
    near: &Interval,
    side: Side,
) -> Rat {
    let distance = match (radius, centre) {
        (None, _) => Rat::int(2),
        (Some(radius), Centre::Infinity) => &radius.hi * 9 / 5,
        (Some(radius), Centre::At(_)) => &radius.lo * 3 / 5,
    };
    let value = match side {
        Side::Right => middle(centre) + &distance,
        Side::Left => middle(centre) - &distance,
    };
    let places = -(distance.min(near.width()) / 3).decimal_exponent();
    value.round_to(places).value()
}

/// The values of the unknown that show the body of the curve over `a`. Arcs that run off to
/// infinity are let go, but the curve's singular points stay in view. `None` if no arc is there.
pub fn heights(subject: &Subject, a: &Interval) -> Option<Interval> {
    let equation = &subject.equation;
    let places = Interval::new(equation.place_of(&a.lo), equation.place_of(&a.hi));
    let singular = subject.singular().into_iter().flat_map(|s| &s.real);
    let singular: Vec<_> = singular
        .filter(|s| a.contains(&s.value.approximation(64)))
        .collect();
    // A small oval may lie wholly between two evenly spaced samples.
    let gaps = singular.windows(2).map(|pair| {
        let [lo, hi] = [0, 1].map(|k| pair[k].value.approximation(64));
        equation.place_of(&lo.midpoint(&hi))
    });
    let even = (0..36).map(|k| places.at(&Rat::ratio(2 * k + 1, 72)));
    let mut values: Vec<Rat> = even
        .chain(gaps)
        .flat_map(|s| equation.unordered_roots_at(&s))
        .map(|mut root| root.approximation(24))
        .collect();
    values.order();
    let last = values.len().checked_sub(1)?;
    let middle = Interval::new(values[last / 6].clone(), values[last - last / 6].clone());
    let fence = Interval::around(&middle.midpoint(), &(middle.width() * 5 / 4));
    let clear = |s| equation.unordered_roots_at(s).is_empty();
    let closed = clear(&places.lo) && clear(&places.hi) && singular.iter().all(|s| !s.asymptote);
    let is_bounded = closed && subject.singular().is_some();
    if !middle.is_point() && !is_bounded {
        values.retain(|value| fence.contains(value));
    }
    let points = subject.points().iter();
    let shown = points.filter(|point| a.contains(&point.letter.approximation(64)));
    values.extend(shown.map(|point| point.height.clone()));
    Some(holding(values, a))
}

/// As [`heights`], or failing that the isolated points.
pub fn any_heights(subject: &Subject, a: &Interval) -> Interval {
    heights(subject, a).unwrap_or_else(|| {
        let points = subject.points().iter();
        holding(points.map(|point| point.height.clone()).collect(), a)
    })
}

fn holding(values: Vec<Rat>, a: &Interval) -> Interval {
    let mut hull = Interval::hull(values).unwrap_or_else(|| Interval::point(Rat::zero()));
    if hull.magnitude() <= hull.width() * 2 {
        hull = hull.including(&Rat::zero());
    }
    if hull.is_point() {
        return frame::rounded(&Interval::around(&hull.lo, &(a.width() / 3)));
    }
    frame::padded(&hull, 16)
}
