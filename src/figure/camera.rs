//! Moves the view of a scene: the user's windows, the choice of scale, and glides between steps.

use serde::{Deserialize, Serialize};

use super::ruler::Ruler;
use super::{Axis, Panel, Plot, Scale, Scene, Shape, Ticks, Window, frame};
use crate::algebra::{Interval, Rat};

/// The user's choice of scale, in place of the lesson's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scaling {
    Linear,
    SignedLog,
}

/// Every axis of a scene: plot by plot, first x and then each panel's y.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Camera(Vec<(Interval, Scale)>);

impl Window {
    /// Whether a figure can be drawn in it quickly: from about 1e-1200 wide, and within 1e330.
    pub fn is_reasonable(&self) -> bool {
        let fits =
            |x: &Interval, bits: usize| !x.is_point() && x.lo.bits().max(x.hi.bits()) <= bits;
        fits(&self.x, 8_200)
            && self.x.magnitude().log2() < 1_100.0
            && self.y.as_ref().is_none_or(|y| fits(y, 32_000))
    }
}

impl Scene {
    fn axes(&mut self) -> impl Iterator<Item = &mut Axis> {
        self.plots.iter_mut().flat_map(|plot| {
            std::iter::once(&mut plot.x).chain(plot.panels.iter_mut().map(|panel| &mut panel.y))
        })
    }

    pub(super) fn camera(&self) -> Camera {
        let axes = self.plots.iter().flat_map(|plot| {
            std::iter::once(&plot.x).chain(plot.panels.iter().map(|panel| &panel.y))
        });
        Camera(axes.map(|axis| (axis.window.clone(), axis.scale)).collect())
    }

    /// Does nothing if the camera belongs to a scene of another shape.
    pub(super) fn look_through(&mut self, camera: &Camera) {
        if self.axes().count() == camera.0.len() {
            for (axis, (window, scale)) in self.axes().zip(&camera.0) {
                (axis.window, axis.scale) = (window.clone(), *scale);
            }
        }
    }

    /// The least change to `held` that shows nearly all of the scene's own windows, and not much
    /// more. Under a slider the axes then stand still for as long as they can.
    pub(super) fn nearest_fit(&mut self, held: &Camera) -> Camera {
        if self.axes().count() != held.0.len() {
            return self.camera();
        }
        let fit = |(axis, (held, scale)): (&mut Axis, &(Interval, Scale))| {
            let own = &axis.window;
            if axis.ticks == Ticks::Hidden || (axis.scale, *scale) != (Scale::Linear, Scale::Linear)
            {
                return (own.clone(), axis.scale);
            }
            // A scene's margins are wider than the part that may be lost.
            let (lost, spare) = (own.width() / 16, own.width() * 3 / 4);
            let lo = held.lo.clone().clamp(&own.lo - &spare, &own.lo + &lost);
            let hi = held.hi.clone().clamp(&own.hi - &lost, &own.hi + &spare);
            (Interval::new(lo, hi), axis.scale)
        };
        Camera(self.axes().zip(&held.0).map(fit).collect())
    }

    /// Whether a signed-log scale would mean anything here.
    pub(super) fn can_rescale(&self) -> bool {
        self.plots.iter().any(Plot::can_rescale)
    }

    pub(super) fn is_signed_log(&self) -> bool {
        self.camera().0.iter().any(|axis| axis.1 != Scale::Linear)
    }

    /// Applies the user's scale, and a window for each plot that has been moved.
    pub fn adjust(&mut self, scaling: Option<Scaling>, windows: &[Option<Window>]) {
        for (index, plot) in self.plots.iter_mut().enumerate() {
            if let Some(scaling) = scaling.filter(|_| plot.can_rescale()) {
                plot.rescale(scaling);
            }
            let Some(Some(window)) = windows.get(index) else {
                continue;
            };
            plot.x.window = window.x.clone();
            match (&window.y, plot.panels.as_mut_slice()) {
                (Some(y), [panel]) => panel.y.window = y.clone(),
                (_, panels) => panels.iter_mut().for_each(|panel| panel.refit(&window.x)),
            }
        }
    }
}

impl Plot {
    fn can_rescale(&self) -> bool {
        let mut marks = self.panels.iter().flat_map(|panel| &panel.marks);
        self.x.ticks == Ticks::Round
            && !marks.any(|mark| matches!(mark.shape, Shape::Basins(_)))
            && self
                .panels
                .iter()
                .any(|panel| panel.y.ticks == Ticks::Round)
    }

    fn rescale(&mut self, scaling: Scaling) {
        let dots = self
            .panels
            .iter()
            .flat_map(|panel| &panel.marks)
            .filter_map(|mark| match &mark.shape {
                Shape::Dot(point, _) if self.x.window.contains(&point.0) => Some(point.0.clone()),
                _ => None,
            });
        let xs: Vec<Rat> = dots.collect();
        match (scaling, self.x.scale) {
            (Scaling::Linear, Scale::SignedLog { .. }) => {
                self.x = Axis {
                    window: frame::around(xs),
                    scale: Scale::Linear,
                    ..self.x.clone()
                }
            }
            (Scaling::SignedLog, Scale::Linear) if frame::is_spread(&xs) => {
                self.x.scale = frame::signed_log(&xs).scale
            }
            _ => {}
        }
        self.equal_units &= scaling == Scaling::Linear;
        for panel in self
            .panels
            .iter_mut()
            .filter(|panel| panel.y.ticks == Ticks::Round)
        {
            let scale = match (scaling, panel.y.scale) {
                (Scaling::Linear, _) => Scale::Linear,
                (Scaling::SignedLog, Scale::Linear) => Scale::SignedLog {
                    unit: panel.y.window.magnitude().decimal_exponent() - 3,
                },
                (Scaling::SignedLog, log) => log,
            };
            if std::mem::replace(&mut panel.y.scale, scale) != scale {
                panel.refit(&self.x.window);
            }
        }
    }
}

impl Panel {
    /// Fits the height to the first curve over `x`.
    fn refit(&mut self, x: &Interval) {
        let curve = self.marks.iter().find_map(|mark| match &mark.shape {
            Shape::Curve {
                numer,
                denom: None,
                over: None,
                through,
            } => Some((numer, through)),
            _ => None,
        });
        let Some((f, through)) = curve else {
            return;
        };
        self.y.window = match self.y.scale {
            Scale::Linear => frame::waves(f, x, through, false).window,
            Scale::SignedLog { unit } => {
                let least = Interval::around(&Rat::zero(), &Rat::pow10(unit + 1));
                let whole = frame::whole(f, x);
                frame::signed_log(&[whole.lo.min(least.lo), whole.hi.max(least.hi)]).window
            }
        };
    }
}

impl Camera {
    /// On an axis that is not linear, the scene's own window is shown instead.
    pub fn linear(windows: &[Interval]) -> Camera {
        Camera(
            windows
                .iter()
                .map(|window| (window.clone(), Scale::Linear))
                .collect(),
        )
    }

    pub fn windows(&self) -> Vec<Interval> {
        self.0.iter().map(|(window, _)| window.clone()).collect()
    }

    /// Goes the share `t` of the way to `goal`, or all of it once the rest is too small to see.
    pub fn chasing(&self, goal: &Camera, t: f64) -> Camera {
        let next = self.toward(goal, t);
        next.filter(|next| next.distance(goal) > 0.004)
            .unwrap_or_else(|| goal.clone())
    }

    /// The most that any axis differs, in doublings of its width and widths of its shift.
    pub(super) fn distance(&self, goal: &Camera) -> f64 {
        let axes = self
            .0
            .iter()
            .zip(&goal.0)
            .map(|(from, to)| (&from.0, &to.0));
        let gaps = axes
            .filter(|(from, to)| !from.is_point() && !to.is_point())
            .map(|(from, to)| {
                let shift = (from.midpoint() - to.midpoint()).abs() / from.width().max(to.width());
                (from.width().log2() - to.width().log2()).abs() + (shift + 1).log2()
            });
        gaps.fold(0.0, f64::max)
    }

    /// The view a fraction `t` of the way to `goal`; `None` if the two cannot be joined.
    pub(super) fn toward(&self, goal: &Camera, t: f64) -> Option<Camera> {
        if self.0.len() != goal.0.len() {
            return None;
        }
        let glide =
            |((from, from_scale), (to, scale)): (&(Interval, Scale), &(Interval, Scale))| {
                if from == to || from.is_point() || to.is_point() || from_scale != scale {
                    return (to.clone(), *scale);
                }
                if t == 0.0 {
                    return (from.clone(), *scale);
                }
                let ruler = Ruler::new(&Axis::new(to.clone()).scale(*scale), 0.0, 1.0);
                if ruler.warp.is_some() {
                    return (
                        ruler.part(
                            ruler.share(&from.lo) * (1.0 - t),
                            ruler.share(&from.hi) * (1.0 - t) + t,
                        ),
                        *scale,
                    );
                }
                (frame::rounded_finely(&zoomed(from, to, t)), *scale)
            };
        Some(Camera(self.0.iter().zip(&goal.0).map(glide).collect()))
    }
}

/// Zooms at a steady rate about the one point that has the same place in both windows.
fn zoomed(from: &Interval, to: &Interval, t: f64) -> Interval {
    let (start, end) = (from.width(), to.width());
    let doublings = start.log2() - end.log2();
    let left = if doublings.abs() < 0.1 {
        Rat::from_f64(1.0 - t)
    } else {
        (&end * Rat::power_of_two(doublings * (1.0 - t), 30) - &end) / (start - &end)
    };
    Interval::new(
        &to.lo + (&from.lo - &to.lo) * &left,
        &to.hi + (&from.hi - &to.hi) * &left,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn camera(x: (i64, i64), y: (i64, i64)) -> Camera {
        Camera::linear(&[Interval::ints(x.0, x.1), Interval::ints(y.0, y.1)])
    }

    #[test]
    fn a_held_camera_moves_only_as_far_as_it_must() {
        let axis = || Axis::new(Interval::ints(0, 16));
        let mut scene = Scene::new(Plot::new(axis(), axis(), Vec::new()), "");
        let near = camera((1, 20), (-12, 15));
        assert_eq!(scene.nearest_fit(&near), near);
        assert_eq!(
            scene.nearest_fit(&camera((-9, 2), (-99, 99))),
            camera((-9, 15), (-12, 28))
        );
        scene.plots[0].x.ticks = Ticks::Hidden;
        assert_eq!(scene.nearest_fit(&near), camera((0, 16), (-12, 15)));
    }

    #[test]
    fn a_chase_arrives_by_small_moves() {
        let (mut now, goal) = (camera((0, 10), (0, 10)), camera((0, 10), (5, 40)));
        for _ in 0..50 {
            let next = now.chasing(&goal, 0.15);
            assert!(now.distance(&next) < 0.5);
            now = next;
        }
        assert_eq!(now, goal);
    }
}
