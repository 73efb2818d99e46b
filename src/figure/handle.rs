//! Marks that the user can drag, and the link keys that dragging sets.

use serde::{Deserialize, Serialize};

use super::builder::Layer;
use super::drawing::{Area, Form};
use super::geometry::{Px, Rect};
use super::ruler::Ruler;
use super::shapes::Surface;
use super::{Action, Mark, Point, Shape, Side};
use crate::algebra::{Interval, Rat};

/// A dragged value is the shortest decimal within this many pixels of the pointer.
const SNAP: f64 = 1.5;
/// A stop draws the handle to it from this many pixels away.
const PULL: f64 = 9.0;

/// What a draggable mark does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Handle {
    sets: Setting,
    stops: Vec<Point>,
    /// The plot in which it moves.
    pub plot: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Setting {
    Abscissa(String),
    /// The key of an interval, and its other end.
    End(String, Rat),
    Point(PointKeys),
}

/// Where the coordinates of a dragged point go.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum PointKeys {
    /// One link key holds both, as `X,Y`.
    Joint(String),
    Separate(String, String),
}

impl Handle {
    pub(super) fn of(mark: &Mark, plot: usize) -> Option<Handle> {
        let sets = match &mark.shape {
            Shape::Handle {
                key,
                other_end: None,
                ..
            } => Setting::Abscissa(key.clone()),
            Shape::Handle {
                key,
                other_end: Some(end),
                ..
            } => Setting::End(key.clone(), end.clone()),
            Shape::PointHandle(_, keys) => Setting::Point(keys.clone()),
            _ => return None,
        };
        let stops = mark.stops.clone();
        Some(Handle { sets, stops, plot })
    }

    /// The nearest of the stops that are close to `to`.
    fn stop(&self, area: &Area, to: Px) -> Option<&Point> {
        let gap = |(x, y): &Point| match self.sets {
            Setting::Point(_) => (area.x.px(x) - to.0).hypot(area.y.px(y) - to.1),
            _ => (area.x.px(x) - to.0).abs(),
        };
        let gaps = self.stops.iter().map(|stop| (gap(stop), stop));
        let (gap, nearest) = gaps.min_by(|a, b| a.0.total_cmp(&b.0))?;
        (gap <= PULL).then_some(nearest)
    }

    /// What a drag to `to` sets; `None` if that would close an interval to a point.
    pub fn moved_to(&self, area: &Area, to: Px) -> Option<Action> {
        let value = |ruler: &Ruler, px: f64| {
            ruler.short_value(ruler.share_of_px(px).clamp(0.0, 1.0), SNAP / ruler.length())
        };
        let both = |a: Rat, b: Rat| format!("{},{}", a.to_short(), b.to_short());
        let stop = self.stop(area, to);
        let x = stop.map_or_else(|| value(&area.x, to.0), |stop| stop.0.clone());
        let y = || stop.map_or_else(|| value(&area.y, to.1), |stop| stop.1.clone());
        Some(match &self.sets {
            Setting::Abscissa(key) => Action::set(key, x.to_short()),
            Setting::End(_, other) if x == *other => return None,
            Setting::End(key, other) => {
                let Interval { lo, hi } = Interval::new(x, other.clone());
                Action::set(key, both(lo, hi))
            }
            Setting::Point(PointKeys::Joint(key)) => Action::set(key, both(x, y())),
            Setting::Point(PointKeys::Separate(first, second)) => {
                Action::set(first, x.to_short()).and(second, y().to_short())
            }
        })
    }
}

impl Surface<'_> {
    /// A vertical line with a grip at its top.
    pub(super) fn handle(&mut self, mark: &Mark, x: f64) {
        let radius = self.em() * 0.58;
        let centre = (x, self.rect.top + radius);
        if self
            .stroke(mark, &[centre, (x, self.rect.bottom)])
            .is_empty()
        {
            return;
        }
        let arrows =
            [-1.0, 1.0].map(|side| [(0.75 * side, 0.0), (0.2 * side, -0.4), (0.2 * side, 0.4)]);
        self.grip(mark, centre, radius, &arrows);
    }

    pub(super) fn point_handle(&mut self, mark: &Mark, centre: Px) {
        let arrow = |(dx, dy): Px| {
            [(0.85, 0.0), (0.42, -0.28), (0.42, 0.28)]
                .map(|(out, across)| (out * dx - across * dy, out * dy + across * dx))
        };
        let arrows = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)].map(arrow);
        if self.rect.grown(0.5).contains(centre) {
            self.grip(mark, centre, self.em() * 0.62, &arrows);
        }
    }

    /// A disc with arrowheads, whose corners are given in units of its radius.
    fn grip(&mut self, mark: &Mark, centre: Px, radius: f64, arrows: &[[Px; 3]]) {
        let pen = self.pen(mark);
        self.builder
            .add(Layer::Dots, Form::Circle { centre, radius }, pen);
        for arrow in arrows {
            let corners = arrow.map(|p| (centre.0 + p.0 * radius, centre.1 + p.1 * radius));
            self.builder
                .add(Layer::Dots, Form::Polygon(corners.to_vec()), pen.ground());
        }
        self.builder
            .reserve(Rect::centred(centre, 2.0 * radius, 2.0 * radius));
        let side = mark.side.or(Some(Side::Right));
        self.request(mark, vec![centre], radius + self.em() * 0.35, side);
    }
}
