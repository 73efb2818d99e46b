//! Where each start ends, as a strip under the curve. It is a picture made in floating point, and
//! no verdict rests on it.

use super::Newton;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Ink, Mark, Panel, Scene, Shape, Ticks};
use crate::function::Function;
use crate::lessons::Step;
use crate::lessons::approximate::shared::Chosen;
use crate::notation::{Tex, prose};

const STARTS: i64 = 360;
const MOST_STEPS: usize = 120;
/// Values have ended on a root when they move by less than this share of the window, and lie that
/// near it. Rounding keeps them from coming much nearer to a multiple root.
const NEAR: f64 = 2e-3;
/// They are followed until they move by less than this.
const STILL: f64 = 1e-9;
/// Green is kept for the safe starts.
const INKS: [Ink; 5] = [Ink::Purple, Ink::Gold, Ink::Sky, Ink::Red, Ink::Blue];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    Root(usize),
    /// The values stand still, but at none of the listed roots.
    Elsewhere,
    Nowhere,
}

/// Newton's step f/f′ in units of the window, as a function of the share of the way across it.
fn step_across(f: &Function, window: &Interval) -> Box<dyn Fn(f64) -> Option<f64>> {
    if let Some(f) = f.as_polynomial() {
        let terms = f.affine(&window.lo, &window.width()).coefficients();
        let largest = terms.iter().map(Rat::abs).max().expect("f is not zero");
        let terms: Vec<f64> = terms
            .iter()
            .rev()
            .map(|c| (c / &largest).to_f64())
            .collect();
        return Box::new(move |t| {
            let (value, slope) = terms.iter().fold((0.0, 0.0), |(value, slope), c| {
                (value * t + c, slope * t + value)
            });
            Some(if value == 0.0 { 0.0 } else { value / slope })
        });
    }
    let (family, lo, width) = (
        [f.clone(), f.derivative()],
        window.lo.to_f64(),
        window.width().to_f64(),
    );
    Box::new(move |t| {
        let x = lo + t * width;
        let [value, slope] = family.each_ref().map(|g| g.float_range([x, x]));
        let (value, slope) = (value?, slope?);
        let is_zero = value[0] <= 0.0 && 0.0 <= value[1];
        Some(if is_zero {
            0.0
        } else {
            (value[0] + value[1]) / (slope[0] + slope[1]) / width
        })
    })
}

/// For evenly spread starts.
fn endings(chosen: &Chosen, window: &Interval) -> Vec<Ending> {
    let step = step_across(&chosen.f, window);
    let across = |x: &Rat| ((x - &window.lo) / window.width()).to_f64();
    let roots: Vec<f64> = chosen.roots.iter().map(|root| across(&root.x)).collect();
    let follow = |mut t: f64| {
        let mut moved = f64::INFINITY;
        for _ in 0..MOST_STEPS {
            moved = step(t).filter(|moved| moved.is_finite() && t.abs() < 1e12)?;
            t -= moved;
            if moved.abs() < STILL {
                break;
            }
        }
        let misses = roots
            .iter()
            .map(|root| (root - t).abs() / root.abs().max(1.0))
            .zip(0..);
        match misses.min_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((miss, k)) if miss < NEAR && moved.abs() < NEAR => Some(Ending::Root(k)),
            _ => (moved.abs() < STILL).then_some(Ending::Elsewhere),
        }
    };
    let starts = (0..STARTS).map(|k| (k as f64 + 0.5) / STARTS as f64);
    starts
        .map(|t| follow(t).unwrap_or(Ending::Nowhere))
        .collect()
}

impl Newton {
    pub(super) fn starts_step(&self) -> Step {
        let safe = if self.run.safe_starts.is_empty() {
            ""
        } else {
            " Only from the stretches marked safe do Fourier's conditions promise a root."
        };
        let caption = prose!(
            "The strip below the curve colours each start by the root at which it ends, and is left blank where it ends at none. It is a picture in floating point, not a proof.{safe}"
        );
        Step::new(
            "Where each start ends",
            caption,
            self.starts_scene(&self.run.window),
        )
    }

    /// The strip is worked out for `seen`, the part of the axis that the user is looking at.
    pub(super) fn starts_scene(&self, seen: &Interval) -> Scene {
        let chosen = self.run.chosen.as_ref().expect("this step needs a root");
        let (mut marks, mut from) = (Vec::new(), 0);
        for run in endings(chosen, seen).chunk_by(|a, b| a == b) {
            let to = from + run.len() as i64;
            let [left, right] = [from, to].map(|k| seen.at(&Rat::ratio(k, STARTS)));
            from = to;
            let (ink, name) = match run[0] {
                Ending::Root(k) => (INKS[k % INKS.len()], prose!("to ${}$", chosen.name_of(k))),
                Ending::Elsewhere => (Ink::Muted, Tex::from("to another")),
                Ending::Nowhere => continue,
            };
            let corners = [(&left, 0), (&right, 0), (&right, 1), (&left, 1)];
            let area = Shape::Area(corners.map(|(x, y)| (x.clone(), Rat::int(y))).to_vec());
            marks.push(Mark::from(area).ink(ink).bold());
            if run.len() as i64 * 10 > STARTS {
                let (x, y) = (
                    Interval::new(left, right),
                    Interval::new(Rat::ratio(1, 5), Rat::ratio(4, 5)),
                );
                marks.push(Mark::from(Shape::Cell { x, y }).label(name));
            }
        }
        let mut scene = self.run.scene(0);
        let panels = &mut scene.plots[0].panels;
        panels[0].share = 8;
        panels
            .push(Panel::new(Axis::new(Interval::ints(0, 1)).ticks(Ticks::Hidden), marks).share(1));
        scene.description += " A strip below colours each start by the root at which it ends.";
        scene
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lessons::{Request, Settings};

    #[test]
    fn the_starts_of_a_quadratic_part_at_its_turning_point() {
        let request = Request::new(&Settings::new("(x-1)(x-3)")).unwrap();
        let endings = endings(&Chosen::new(&request).unwrap(), &Interval::ints(0, 8));
        let (left, right) = endings.split_at(STARTS as usize / 4);
        assert!(left.iter().all(|ending| *ending == Ending::Root(0)));
        assert!(right.iter().all(|ending| *ending == Ending::Root(1)));
    }
}
