//! The true curve, and what is laid over it.

use std::rc::Rc;

use super::{Series, Stage, window};
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Point, Scene, Shape, Side, Window, frame};
use crate::lessons::expand::shared::{self, Subject};
use crate::lessons::memory::remembered;
use crate::methods::heger::{Centre, PointKind, SingularPoint};
use crate::notation::Tex;

/// The part of the plane in which lines are needed.
#[derive(Clone, PartialEq)]
pub struct Region {
    pub a: Interval,
    pub x: Interval,
}

/// The values of the letter to show, and those over which the curve's height matters.
#[derive(PartialEq)]
struct Framing {
    a: Interval,
    core: Interval,
}

/// The curve of the latest picture, which a drag of the slider leaves as it is.
struct Traced {
    shown: Region,
    equal_units: bool,
    region: Region,
    arcs: Vec<Vec<Point>>,
}

impl Traced {
    fn of(subject: &Subject, framing: Framing, moved: Option<&Window>) -> Rc<Traced> {
        let key = (subject.equation.original.clone(), framing, moved.cloned());
        remembered(key, &|(_, framing, _)| {
            let mut shown = Region {
                x: window::heights(subject, &framing.core)
                    .unwrap_or_else(|| window::any_heights(subject, &framing.a)),
                a: framing.a.clone(),
            };
            // A circle should look round, unless that would crowd the picture into a strip. An open
            // curve gains more from the whole width of the sheet.
            let equation = &subject.equation;
            let clear = |a| {
                equation
                    .unordered_roots_at(&equation.place_of(a))
                    .is_empty()
            };
            let closed = clear(&shown.a.lo) && clear(&shown.a.hi);
            let shape = (shown.a.width() / shown.x.width()).to_f64();
            let equal_units = closed && (0.6..2.4).contains(&shape);
            if equal_units && shape < 1.4 {
                let reach = shown.x.width() * 7 / 10;
                shown.a = frame::rounded(&Interval::around(&shown.a.midpoint(), &reach));
            }
            let region = Region {
                a: frame::padded(moved.map_or(&shown.a, |moved| &moved.x), 35),
                x: moved.and_then(|m| m.y.clone()).unwrap_or(shown.x.clone()),
            };
            Rc::new(Traced {
                arcs: (subject.equation).arcs(subject.singular(), &region.a, &region.x),
                shown,
                equal_units,
                region,
            })
        })
    }
}

impl Series {
    fn framing(&self, stage: Stage) -> Framing {
        let whole = || window::whole(&self.subject, &self.near);
        let a = match stage {
            Stage::Singular => whole(),
            Stage::Asymptotes | Stage::Closed => frame::padded(&whole(), 25),
            _ => self.near.clone(),
        };
        let core = match (stage, &self.writer.centre) {
            (Stage::Asymptotes | Stage::Closed, _) | (_, Centre::Infinity) => a.clone(),
            _ => window::core(&self.subject, &self.writer.centre, self.radius.as_ref(), &a),
        };
        Framing { a, core }
    }

    pub(super) fn scene(&self, stage: Stage, moved: Option<&Window>) -> Scene {
        let traced = Traced::of(&self.subject, self.framing(stage), moved);
        let region = &traced.region;
        let (overlay, words) = match stage {
            Stage::Overview => (
                self.all_sums(region),
                "partial sums of the series laid over it",
            ),
            Stage::Singular => (self.singular_marks(region), "its singular values"),
            Stage::Convergence => (
                Vec::new(),
                "its singular values beside it in the complex plane",
            ),
            Stage::Sum(count) => (
                self.comparison(count, region),
                "one more term in each partial sum",
            ),
            Stage::Asymptotes => (self.asymptote_marks(true, region), "its asymptotes"),
            Stage::Closed => (
                self.closed_marks(region),
                "the roots that have a closed form",
            ),
        };
        let mut marks = Vec::new();
        if matches!(stage, Stage::Overview | Stage::Convergence | Stage::Sum(_)) {
            marks.extend(self.bands(region));
        }
        if matches!(stage, Stage::Overview | Stage::Sum(_)) {
            marks.extend(self.asymptote_marks(false, region));
        }
        let arcs = traced.arcs.iter().map(|arc| Mark::path(arc.clone()));
        let verticals = self.subject.equation.verticals().into_iter();
        let curve = arcs.chain(verticals.map(|a| Shape::Vertical(a.approximation(64)).into()));
        let curve: Vec<Mark> = curve.map(|mark| mark.ink(Ink::Blue)).collect();
        let points = self.point_marks();
        if curve.is_empty() && points.is_empty() {
            let place = (
                traced.shown.a.midpoint(),
                traced.shown.x.at(&Rat::ratio(3, 4)),
            );
            marks.push(
                Mark::from(Shape::Note(place))
                    .ink(Ink::Blue)
                    .label("no real arcs here")
                    .side(Side::Above),
            );
        }
        // A sum that lies on the curve runs inside the broad line, so both are seen.
        if matches!(stage, Stage::Overview | Stage::Sum(_) | Stage::Closed) && !overlay.is_empty() {
            marks.extend(curve.iter().cloned().map(Mark::broad));
            marks.extend(curve.into_iter().map(Mark::thin));
        } else {
            marks.extend(curve.into_iter().map(Mark::bold));
        }
        marks.extend(overlay.into_iter().chain(points));

        let w = &self.writer;
        let mut plot = Plot::new(
            Axis::new(traced.shown.a.clone()).named(Tex::math(&w.a)),
            Axis::new(traced.shown.x.clone()).named(Tex::math(&w.x)),
            marks,
        );
        let beside = match stage {
            Stage::Convergence => Some(self.plane()),
            Stage::Overview => self.imaginary_plot(1..=self.terms.min(8)),
            Stage::Sum(count) => self.imaginary_plot(count.saturating_sub(2).max(1)..=count),
            _ => None,
        };
        let description = format!("The real curve of the equation, with {words}.");
        match beside {
            Some(other) => Scene::new(plot.titled("The real curve"), description).beside(other),
            None => {
                plot.equal_units = traced.equal_units;
                Scene::new(plot, description)
            }
        }
    }

    /// The singular points. An isolated one is part of the curve, and no arc shows it.
    fn point_marks(&self) -> Vec<Mark> {
        let mark = |point: &SingularPoint| {
            let dot = |glyph| Mark::dot(&point.letter.approximation(64), &point.height, glyph);
            let mark = match point.kind {
                PointKind::Isolated => dot(Glyph::Solid).label("isolated point"),
                _ => dot(Glyph::Ring),
            };
            let centre = Centre::At(point.letter.clone());
            mark.ink(Ink::Blue).on_click(shared::recentre(&centre))
        };
        self.subject.points().iter().map(mark).collect()
    }
}
