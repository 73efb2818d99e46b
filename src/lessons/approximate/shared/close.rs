//! Figures of an arc near its root.

use super::Chosen;
use crate::algebra::{Interval, Rat, Sign};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, Shape, Side, Ticks, Weight, frame};
use crate::function::{FIRST_BITS, Function};
use crate::notation::{Tex, prose, tex};

/// Where [`curve`] puts the root among its marks.
const ROOT: usize = 2;

/// Where to draw the curve at a point of an arc. There `f` is defined, so a value that cannot be
/// found is one that cannot be told from 0.
pub fn height(f: &Function, x: &Rat) -> Rat {
    f.value(x, FIRST_BITS)
        .map_or_else(Rat::zero, |value| value.midpoint())
}

/// The arc of `f` over `limits`, with its root, under the marks.
pub fn arc(chosen: &Chosen, f: &Function, limits: &Interval, marks: Vec<Mark>) -> Plot {
    arc_in(chosen, f, limits, frame::padded(limits, 14), marks)
}

pub fn arc_in(
    chosen: &Chosen,
    f: &Function,
    limits: &Interval,
    window: Interval,
    marks: Vec<Mark>,
) -> Plot {
    let ends = Interval::new(height(f, &limits.lo), height(f, &limits.hi));
    // Labels need room on both sides of the axis.
    let room = ends.width() / 6;
    let heights = frame::padded(&ends.including(&room).including(&-room), 10);
    let marks = [curve(chosen, f, limits, &window), marks].concat();
    Plot::new(chosen.axis(window), Axis::new(heights), marks).share(3)
}

/// The curve, bold over `limits`, and its root, placed finely enough for `detail`.
pub fn curve(chosen: &Chosen, f: &Function, limits: &Interval, detail: &Interval) -> Vec<Mark> {
    let root = chosen.dot(detail).side(free_side(f, limits));
    vec![
        Mark::curve(f).thin(),
        Mark::curve(f).over(limits).bold(),
        root,
    ]
}

/// The side of the axis towards which the arc is hollow. Its tangents keep to the other.
pub fn free_side(f: &Function, limits: &Interval) -> Side {
    if f.derivative().derivative().sign_at(&limits.lo) == Some(Sign::Plus) {
        Side::Above
    } else {
        Side::Below
    }
}

/// The marks about `detail`, magnified `power` times.
pub fn lens(f: &Function, detail: &Interval, power: &Rat, mut marks: Vec<Mark>) -> Plot {
    let window = frame::padded(detail, 30);
    marks.insert(0, Mark::from(Shape::Horizontal(Rat::zero())).thin());
    let heights = frame::whole(f, &window);
    let room = heights.width() / 5;
    let heights = Axis::new(heights.including(&room).including(&-room)).ticks(Ticks::Hidden);
    let power = tex::number(&power.significant(1).value());
    Plot::new(Axis::new(window), heights, marks).titled(prose!("Magnified ${power}$ times"))
}

/// A figure of an arc. If `detail` is too small to read there, its labels move to a lens.
pub fn magnified(
    chosen: &Chosen,
    f: &Function,
    mut plot: Plot,
    detail: &Interval,
    description: &str,
) -> Scene {
    let power = plot.x.window.width() / frame::padded(detail, 30).width();
    if power < Rat::int(5) || detail.is_point() {
        return Scene::new(plot, description);
    }
    let marks = &mut plot.panels[0].marks;
    let mut near = marks.clone();
    near[ROOT].shape = chosen.dot(detail).shape;
    let seen = frame::padded(detail, 30);
    for mark in marks.iter_mut() {
        if matches!(&mark.shape, Shape::Dot((x, _), _) if seen.contains(x)) {
            mark.label = None;
            mark.weight = Weight::Thin;
        }
    }
    for mark in near
        .iter_mut()
        .filter(|mark| !matches!(mark.shape, Shape::Dot(..)))
    {
        mark.label = None;
    }
    marks.push(
        Mark::band(&seen)
            .ink(Ink::Muted)
            .label("magnified")
            .side(Side::Below),
    );
    Scene::new(plot, description).beside(lens(f, detail, &power, near))
}

/// An end of the arc: its foot with a name, its ordinate, and its point on the curve.
pub fn end(f: &Function, x: &Rat, name: Tex) -> [Mark; 3] {
    let y = height(f, x);
    let side = if y.is_positive() {
        Side::Below
    } else {
        Side::Above
    };
    [
        Mark::foot(x, Glyph::Square).thin().label(name).side(side),
        Mark::ordinate(x, &y),
        Mark::dot(x, &y, Glyph::Solid).ink(Ink::Blue),
    ]
}

/// A line from the curve's point above `from` to the axis at `foot`, and that foot.
pub fn line(f: &Function, from: &Rat, foot: &Rat, ink: Ink) -> [Mark; 2] {
    [
        Mark::segment((from.clone(), height(f, from)), (foot.clone(), Rat::zero())).ink(ink),
        Mark::foot(foot, Glyph::Ring).ink(ink),
    ]
}
