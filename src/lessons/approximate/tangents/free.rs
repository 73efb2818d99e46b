//! Newton's rule from any start, without Fourier's conditions.

use serde::Serialize;

use crate::algebra::{Interval, Poly, Rat, Sorting};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, Shape, Side, frame};
use crate::lessons::approximate::shared::{Chosen, orbit, words};
use crate::lessons::landmarks::{Landmark, places};
use crate::lessons::{Control, Refusal, Request, Step};
use crate::methods::iteration::{self, Fate, Map, Orbit};
use crate::notation::{Tex, math, prose, tex};

/// More tangents than this only hide the curve.
const MOST_DRAWN: usize = 20;
/// Roots and turning points that fit in one picture.
const MOST_FEATURES: usize = 9;

#[derive(Serialize)]
pub struct Free {
    f: Poly,
    orbit: Orbit,
    #[serde(skip)]
    x: String,
    #[serde(skip)]
    chosen: Option<Chosen>,
    #[serde(skip)]
    turns: Vec<Rat>,
    #[serde(skip)]
    safe_starts: Vec<Interval>,
    #[serde(skip)]
    window: Interval,
}

/// The roots and turning points to show: all of them, or those round the chosen root where there
/// are many or they crowd.
fn in_view(mut features: Vec<Rat>, root: Option<&Rat>) -> Interval {
    if let Some(root) = root {
        features.order_by_key(|x| (x - root).abs());
        features.truncate(if features.len() > MOST_FEATURES {
            4
        } else {
            MOST_FEATURES
        });
        if let Some(sight) = features.get(1).map(|next| (next - root).abs() * 30) {
            features.retain(|x| (x - root).abs() <= sight);
        }
    }
    let hull = Interval::hull(features).unwrap_or_default();
    if hull.is_point() {
        return Interval::around(&hull.lo, &hull.lo.abs().max(Rat::one()));
    }
    hull
}

/// From each root outward, as far as f′ and f″ keep their signs and f agrees with f″. `hazards`
/// are the zeros of those two that are not roots.
fn safe_starts(f: &Poly, roots: &[Rat], hazards: &[Rat], window: &Interval) -> Vec<Interval> {
    let (bend, far) = (f.derivative().derivative(), frame::padded(window, 1_000));
    let mut strips = Vec::new();
    for root in roots.iter().filter(|root| far.contains(root)) {
        let left = hazards.iter().filter(|x| *x < root).max();
        let right = hazards.iter().filter(|x| *x > root).min();
        for end in [left.unwrap_or(&far.lo), right.unwrap_or(&far.hi)] {
            let inside = root.midpoint(end);
            if !f.sign_at(&inside).opposes(bend.sign_at(&inside)) {
                strips.push(Interval::new(root.clone(), end.clone()));
            }
        }
    }
    strips
}

impl Free {
    pub fn new(request: &Request) -> Result<Free, Refusal> {
        let (f, chosen) = (request.polynomial()?, Chosen::new(request).ok());
        let roots = chosen.as_ref().map_or(&[][..], |chosen| &chosen.roots);
        let slope = f.derivative();
        let [turns, bends] = [&slope, &slope.derivative()].map(|g| {
            let digits = roots.first().map_or(6, Landmark::digits);
            let mut zeros = if g.degree() == 0 {
                Vec::new()
            } else {
                Landmark::roots_to(g, digits)
            };
            zeros.retain(|zero| !zero.is_among(roots));
            places(&zeros)
        });
        let roots = places(roots);
        let hull = in_view(
            [&roots[..], &turns].concat(),
            chosen.as_ref().map(|chosen| &chosen.root().x),
        );
        let mut window = frame::padded(&hull, 60);
        let start = request.number("start").unwrap_or_else(|| {
            let zero = Rat::zero();
            let usable = window.contains(&zero) && !(f.eval(&zero) * slope.eval(&zero)).is_zero();
            let beyond = Interval::new(hull.hi.clone(), hull.at(&Rat::ratio(7, 5)));
            if usable {
                zero
            } else {
                orbit::short_start(&beyond)
            }
        });
        if !window.contains(&start) {
            window = frame::padded(&window.including(&start), 5);
        }
        Ok(Free {
            orbit: iteration::orbit(&f.square_free(), &Map::newton(&f), &start),
            safe_starts: safe_starts(&f, &roots, &[turns.clone(), bends].concat(), &window),
            x: request.x(),
            f,
            chosen,
            turns,
            window,
        })
    }

    /// The whole story, then one tangent at a time.
    pub fn steps(&self) -> usize {
        self.orbit.values.len().min(orbit::SHOWN + 1)
    }

    pub fn step(&self, index: usize) -> Step {
        let values = &self.orbit.values;
        let step = if index == 0 {
            let fate = orbit::fate(&self.orbit, "the tangent is level and never meets the axis");
            let moral = if self.safe_starts.is_empty() {
                "No start here meets Fourier's conditions; drag it and see."
            } else {
                "Drag the start: only in a green strip do Fourier's conditions promise the root."
            };
            Step::new(
                "Newton's rule, unguarded",
                prose!("{fate} {moral}"),
                self.scene(0),
            )
        } else {
            let (from, to) = (&values[index - 1], &values[index]);
            let [before, after] = [from, to].map(|x| self.f.eval(x).abs());
            let nearly = if index < self.orbit.exact {
                ""
            } else {
                " to all the digits that we carry"
            };
            let remark = match values[..index].iter().position(|earlier| earlier == to) {
                Some(k) if k + 1 < index => {
                    format!(
                        "That is ${}$ again{nearly}, so it all repeats.",
                        orbit::name(k)
                    )
                }
                _ if after.is_zero() => format!("That is a root{nearly}."),
                _ if self.orbit.blurred && index + 1 == values.len() => {
                    "Here the digits that we carry run out.".to_owned()
                }
                _ if &after * 100 < before => format!(
                    "There $|f| {}$, down from about ${}$.",
                    words::about(&after, 3),
                    tex::rounded(&before, 3)
                ),
                _ => format!(
                    "There $|f| {}$, {} than before.",
                    words::about(&after, 3),
                    if after < before {
                        "smaller"
                    } else {
                        "no smaller"
                    }
                ),
            };
            let caption = prose!(
                "The tangent at ${} {}$ meets the axis at ${} {}$. {remark}",
                orbit::name(index - 1),
                orbit::value(&self.orbit, index - 1),
                orbit::name(index),
                orbit::value(&self.orbit, index),
            );
            Step::new(prose!("Tangent {index}"), caption, self.scene(index))
        };
        step.formula(math!("c_{{k+1}} = c_k - \\frac{{f(c_k)}}{{f'(c_k)}}"))
            .table(orbit::table(&self.orbit, index))
            .controls(self.chosen.as_ref().and_then(Chosen::control))
            .controls([Control::number("start", "Start", &values[0])])
    }

    /// Holds the waves in the window, and the last two tangents.
    fn heights(&self, window: &Interval, current: usize) -> Axis {
        let turns = self.turns.iter().filter(|turn| window.contains(turn));
        let waves = Interval::hull(turns.map(|turn| self.f.eval(turn)).chain([Rat::zero()]));
        let waves = waves.unwrap_or_default();
        let shown = if waves.is_point() {
            waves
        } else {
            frame::padded(&waves, 70)
        };
        let values = &self.orbit.values[current.saturating_sub(2)..current.max(1)];
        let shown = values
            .iter()
            .filter(|x| window.contains(x))
            .fold(shown, |shown, x| shown.including(&self.f.eval(x)));
        let room = shown.width() / 6;
        Axis::new(frame::padded(&shown.including(&room).including(&-room), 8))
    }

    /// Up to the tangent that gives the value `current`; all of them for 0.
    fn scene(&self, current: usize) -> Scene {
        let (f, values) = (&self.f, &self.orbit.values);
        let window = match current {
            0 => self.window.clone(),
            k => orbit::follow(&self.orbit, k, &self.window),
        };
        let drawn = if current == 0 { MOST_DRAWN } else { current };
        let mut marks = Vec::new();
        for (k, pair) in values.windows(2).enumerate().take(drawn) {
            let height = f.eval(&pair[0]).significant(12).value();
            let ink = if current == 0 || k + 1 == current {
                Ink::Red
            } else {
                Ink::Muted
            };
            let tangent = Shape::Arrow(
                (pair[0].clone(), height.clone()),
                (pair[1].clone(), Rat::zero()),
            );
            let tangent = Mark::from(tangent).ink(ink).tag(k + 1);
            let mut foot = Mark::foot(&pair[1], Glyph::Ring).thin().ink(ink).tag(k + 1);
            let apart = |x: &Rat| (x - &pair[1]).abs() * 40 > window.width();
            if k + 1 == current || k + 2 == current || k < 4 && values[..=k].iter().all(apart) {
                foot = foot.label(Tex::math(orbit::name(k + 1)));
            }
            marks.extend([
                Mark::ordinate(&pair[0], &height).ink(ink),
                if k < 4 || k + 1 == current {
                    tangent
                } else {
                    tangent.thin()
                },
                Mark::dot(&pair[0], &height, Glyph::Solid).thin().ink(ink),
                foot,
            ]);
        }
        if let (Fate::Undefined, Some(last)) = (&self.orbit.fate, values.last()) {
            let level = Mark::from(Shape::Horizontal(f.eval(last))).ink(Ink::Red);
            marks.extend((current == 0).then(|| level.label("level tangent")));
        }
        marks.insert(0, Mark::curve(f).through(self.turns.clone()).bold());
        let roots = self.chosen.as_ref().map_or(&[][..], |chosen| &chosen.roots);
        marks.extend(
            roots
                .iter()
                .map(|root| Mark::foot(&root.placed_in(&window), Glyph::Solid)),
        );
        // In a deep window a strip must still begin at its root.
        let place = |end: &Rat| match roots.iter().find(|root| root.x == *end) {
            Some(root) => root.placed_in(&window),
            None => end.clone(),
        };
        for strip in &self.safe_starts {
            let strip = &Interval::new(place(&strip.lo), place(&strip.hi));
            let seen = (&strip.hi).min(&window.hi) - (&strip.lo).max(&window.lo);
            let band = Mark::band(strip).ink(Ink::Green).side(Side::Below);
            marks.push(if seen * 12 > window.width() {
                band.label("safe")
            } else {
                band
            });
        }
        let heights = self.heights(&window, current);
        let start =
            Mark::handle(&values[0], "start").label(math!("c_0 = {}", tex::number(&values[0])));
        let across = Axis::new(window).named(Tex::math(&self.x));
        let description = "The curve with the tangents of Newton's rule from a start that can be dragged. Green strips mark the safe starts.";
        Scene::new(
            Plot::new(across, heights, marks).across([start]),
            description,
        )
    }
}
