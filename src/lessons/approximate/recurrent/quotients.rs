//! The quotients of each series, and the roots that they give.

use super::Recurrent;
use super::circles::{self, Circle};
use crate::algebra::{Interval, Rat};
use crate::figure::{Action, Axis, Glyph, Ink, Mark, Panel, Plot, Scene, Shape, Ticks, frame};
use crate::lessons::approximate::shared::rows;
use crate::lessons::{Control, Row, Step, Table};
use crate::methods::recurrent::Estimate;
use crate::notation::{Tex, math, prose, tex};

impl Recurrent {
    pub(super) fn remedy(&self, circle: &Circle) -> Control {
        let origin = &self.shift + circle.remedy(&self.circles);
        Control::Button {
            label: prose!("Move the origin to ${}$", tex::number(&origin)),
            action: Action::set("shift", origin.to_plain()).and("step", 2),
        }
    }

    pub(super) fn quotients_step(&self, order: usize, index: usize) -> Step {
        let circle = &self.circles[index];
        let (count, settles) = (
            order - circle.before,
            order == circle.before + circle.roots.len(),
        );
        let estimates: Vec<Option<Estimate>> = (0..self.length)
            .map(|k| self.estimate(circle.before, order, k))
            .collect();
        let (title, caption) = self.quotients_words(order, index);
        let k = self.letters.one("k");
        let moved = if count == 1 {
            self.shift.clone()
        } else {
            Rat::zero()
        };
        let products: Vec<Option<Rat>> = estimates
            .iter()
            .map(|e| Some(&e.as_ref()?.product + &moved))
            .collect();
        let (re, im) = &circle.roots[0];
        let reach = circle.radius.pow(count as i64);
        let mut columns = match count {
            1 => vec![("Estimate", products, settles.then(|| re + &moved), reach)],
            _ => {
                let product = if im.is_zero() {
                    re * &circle.roots[1].0
                } else {
                    reach.clone()
                };
                vec![("Product", products, Some(product), reach)]
            }
        };
        if count == 2 {
            let sums = estimates
                .iter()
                .map(|e| Some(e.as_ref()?.sum.clone()))
                .collect();
            columns.push((
                "Sum",
                sums,
                Some(re + &circle.roots[1].0),
                circle.radius.clone(),
            ));
        }
        let panels = columns.iter().map(|(name, values, limit, reach)| {
            panel(values, limit.as_ref(), &moved, reach).titled(*name)
        });
        let across = Axis::new(frame::padded(&Interval::ints(0, self.length as i64 - 1), 4));
        let plot = Plot::stacked(
            across.ticks(Ticks::Integers).named(math!("{k}")),
            panels.collect(),
        );
        let description = "The quotients against their number. Beside them are the true roots in the plane, with a circle about the origin through those now sought.";
        let scene = Scene::new(plot.share(3), description).beside(circles::plane(
            &self.circles,
            &self.shift,
            Some(index),
        ));
        let row = |k: usize| {
            let values = columns.iter().map(|column| {
                column.1[k]
                    .as_ref()
                    .map_or("none".into(), |x| Tex::math(tex::rounded(x, 7)))
            });
            let term = self.brief(&self.derived[order - 1].terms[k], tex::brief);
            Row::new([math!("{k}"), term].into_iter().chain(values).collect())
                .tag(self.circles.len() + k)
        };
        let head = [math!("k"), math!("{}_{k}", self.series_name(order))]
            .into_iter()
            .chain(columns.iter().map(|column| column.0.into()));
        let mut step = Step::new(title, caption, scene)
            .table(Table::new(
                "The series, with rounded quotients",
                head.collect(),
                rows::first_and_last(self.length, &row),
            ))
            .controls(self.is_hopeless(index).then(|| self.remedy(circle)));
        step.formulas = self.formulas(order, count);
        for dot in step.scene.plots[0]
            .panels
            .iter_mut()
            .flat_map(|panel| &mut panel.marks)
        {
            dot.tag = dot.tag.map(|k| k + self.circles.len() as u32);
        }
        step
    }
}

/// A window that wild values cannot stretch beyond a few times `reach` from `centre`, unless they
/// are so many that the picture would be empty without them. With it, a height below all values.
fn heights(values: Vec<Rat>, limit: Option<&Rat>, centre: &Rat, reach: &Rat) -> (Axis, Rat) {
    let bounds = Interval::around(centre, &(reach * 5));
    let (tame, wild): (Vec<Rat>, Vec<Rat>) = values.into_iter().partition(|y| bounds.contains(y));
    let aim = limit.unwrap_or(centre).clone();
    if 3 * wild.len() > tame.len() {
        let axis = frame::signed_log(&[tame, wild, vec![aim]].concat());
        let foot = &axis.window.lo / 2;
        return (axis, foot);
    }
    let hull = Interval::hull(tame.into_iter().chain([aim])).unwrap_or_default();
    let radius = (hull.width() / 2).max(reach / if limit.is_some() { 20 } else { 1 });
    let window = frame::padded(&Interval::around(&hull.midpoint(), &radius), 15);
    let foot = window.at(&Rat::ratio(1, 16));
    (Axis::new(window), foot)
}

/// Values against their number. A cross stands for a quotient by zero.
pub(super) fn panel(
    values: &[Option<Rat>],
    limit: Option<&Rat>,
    centre: &Rat,
    reach: &Rat,
) -> Panel {
    let points = (0..)
        .zip(values)
        .map(|(k, value)| Some((Rat::int(k), value.as_ref()?.significant(12).value())));
    let points: Vec<Option<(Rat, Rat)>> = points.collect();
    let seen = points.iter().flatten().map(|point| point.1.clone());
    let (axis, foot) = heights(seen.collect(), limit, centre, reach);
    let level = limit.map(|limit| {
        Mark::from(Shape::Horizontal(limit.clone()))
            .dashed()
            .thin()
            .label("limit")
    });
    let mut marks = Vec::from_iter(level);
    let runs = points
        .split(Option::is_none)
        .map(|run| run.iter().flatten().cloned().collect::<Vec<_>>());
    marks.extend(
        runs.filter(|run| run.len() > 1)
            .map(|run| Mark::path(run).thin().ink(Ink::Red)),
    );
    let mut missing = Some("no quotient");
    for (k, point) in points.iter().enumerate() {
        marks.push(match point {
            Some((x, y)) => Mark::dot(x, y, Glyph::Solid).thin().ink(Ink::Red).tag(k),
            None => Mark {
                label: missing.take().map(Into::into),
                ..Mark::dot(&Rat::int(k as i64), &foot, Glyph::Cross)
                    .thin()
                    .ink(Ink::Muted)
                    .tag(k)
            },
        });
    }
    Panel::new(axis, marks)
}
