//! The figures of the `curves` view.

use super::roots::MOST_ROWS;
use super::{Curves, Layout, domain, search};
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Dash, Glyph, Ink, Mark, Panel, Plot, Scale, Scene, Tie, frame};
use crate::function::Function;
use crate::lessons::landmarks::{Landmark, is_named, places};
use crate::notation::{Tex, math, prose, tex};

/// With more roots in view than this, their labels have no room for values.
const MOST_VALUES: usize = 5;

/// Clear of the tags of whole curves, which are their orders.
pub fn turn_tag(order: usize, index: usize) -> usize {
    100 * (order + 1) + index
}

/// The heights that show the waves of `g`, which turns at `turns`.
pub fn y_axis(g: &Function, x: &Axis, turns: Vec<Rat>) -> Axis {
    let Scale::SignedLog { unit } = x.scale else {
        return frame::waves(g, &x.window, &turns, true);
    };
    let ends = [x.window.lo.clone(), x.window.hi.clone(), Rat::pow10(unit)];
    let heights = turns
        .iter()
        .chain(&ends)
        .filter_map(|x| frame::height(g, x));
    frame::signed_log(&heights.collect::<Vec<_>>())
}

/// A dot for a root, smaller if it is one of very many.
fn dot(root: &Landmark, among: usize) -> Mark {
    let dot = Mark::foot(&root.x, Glyph::Solid);
    if among > MOST_ROWS { dot.thin() } else { dot }
}

impl Curves {
    fn curve(&self, k: usize) -> Mark {
        let through = [places(self.roots_of(k)), places(self.roots_of(k + 1))].concat();
        let curve = Mark::curve(&self.family[k]).through(through);
        curve.ink(Ink::nth(k)).label(Tex::math(self.name(k)))
    }

    fn heights(&self, k: usize, x: &Axis) -> Axis {
        // A turn on the axis has no height to frame.
        let turns = self.roots_of(k + 1).iter();
        let turns = turns.filter(|turn| !turn.is_among(self.roots_of(k)));
        y_axis(
            &self.family[k],
            x,
            turns.map(|turn| turn.x.clone()).collect(),
        )
    }

    fn roots_within(&self, x: &Axis) -> Vec<&Landmark> {
        let roots = self.roots_of(0).iter();
        roots.filter(|root| x.window.contains(&root.x)).collect()
    }

    /// Where f meets the axis in view, for those who cannot see it.
    fn meetings(&self, x: &Axis) -> String {
        let roots = self.roots_within(x);
        let places = if (1..=MOST_VALUES).contains(&roots.len()) {
            let place = |root: &&Landmark| math!("{} {}", self.x, root.equals()).to_text();
            tex::list(&roots.iter().map(place).collect::<Vec<_>>())
        } else {
            tex::count(roots.len(), "point", "points")
        };
        match self.solutions {
            Some(_) => format!("Roots of {} are marked at {places}.", self.f),
            None => format!("{} meets the axis at {places}.", self.f),
        }
    }

    /// A red dot for each root of f, named as in the list of roots.
    pub(super) fn named_roots(&self, x: &Axis) -> Vec<Mark> {
        let (roots, shown) = (self.roots_of(0), self.roots_within(x).len());
        let named = |(i, root): (usize, &Landmark)| {
            let mut dot = dot(root, shown).ink(Ink::Red).tag(i);
            if shown <= MOST_ROWS {
                dot = dot.bold();
            }
            let has_room = if shown > MOST_ROWS {
                i == 0 || i + 1 == roots.len()
            } else if self.solutions.is_some() && shown > MOST_VALUES {
                // The roots of sin(1/x) and its like crowd toward one place.
                let is_clear =
                    |other: &Landmark| (&other.x - &root.x).abs() * 30 > x.window.width();
                x.scale != Scale::Linear
                    || [i.wrapping_sub(1), i + 1]
                        .iter()
                        .all(|&k| roots.get(k).is_none_or(is_clear))
            } else {
                is_named(i, shown)
            };
            if !has_room {
                return dot;
            }
            // Asymptotes and handles leave less room.
            let value = if shown + usize::from(self.solutions.is_some()) <= MOST_VALUES {
                root.equals()
            } else {
                String::new()
            };
            let times = match root.multiplicity() {
                1 => String::new(),
                m => format!(" (${m}{{\\times}}$)"),
            };
            dot.label(prose!("${}_{{{}}} {value}${times}", self.x, i + 1))
        };
        roots.iter().enumerate().map(named).collect()
    }

    /// What the search adds to the graph of f. Roots that it repeats take this ink.
    fn beside_roots(&self, ink: Ink) -> Vec<Mark> {
        self.solutions.as_ref().map_or_else(Vec::new, |solutions| {
            let rings = domain::rings(&self.family[0], solutions, &self.axis.window);
            [rings, search::marks_on_axis(solutions, &self.axis, ink)].concat()
        })
    }

    pub(super) fn roots_scene(&self, x: &Axis) -> Scene {
        let mut marks = self.named_roots(x);
        marks.extend(self.beside_roots(Ink::Red));
        marks.push(self.curve(0).bold());
        let description = format!("The graph of {}. {}", self.f, self.meetings(x));
        Scene::new(Plot::new(x.clone(), self.heights(0, x), marks), description)
    }

    pub(super) fn family_scene(&self, orders: &[usize]) -> Scene {
        let is_overlaid = self.layout == Layout::Overlaid;
        let mut panels: Vec<Panel> = orders.iter().map(|&k| self.panel(k)).collect();
        let mut ties = Vec::new();
        for (upper, pair) in orders.windows(2).enumerate() {
            let (k, turns) = (pair[0], self.roots_of(pair[1]));
            if pair[1] != k + 1 || turns.len() > MOST_ROWS {
                continue;
            }
            let (from, to) = if is_overlaid {
                (0, 0)
            } else {
                (upper, upper + 1)
            };
            for (i, turn) in turns.iter().enumerate() {
                let Some(height) = frame::height(&self.family[k], &turn.x) else {
                    continue;
                };
                let (ink, tag) = (Ink::nth(k + 1), turn_tag(k, i));
                let ring = Mark::dot(&turn.x, &height, Glyph::Ring).ink(ink).tag(tag);
                ties.push(Tie {
                    x: turn.x.clone(),
                    from: (from, height),
                    to: (to, Rat::zero()),
                    ink,
                    tag: ring.tag,
                });
                panels[upper].marks.push(ring);
            }
        }
        if is_overlaid {
            panels = vec![overlay(panels)];
        }
        let names = orders.iter().map(|&k| Tex::math(self.name(k)).to_text());
        let description = format!(
            "The graphs of {} over one axis. A dotted line joins each root of a derivative to a level point of the curve before it. {}",
            tex::list(&names.collect::<Vec<_>>()),
            self.meetings(&self.axis)
        );
        let plot = Plot::stacked(self.axis.clone(), panels);
        Scene::new(Plot { ties, ..plot }, description)
    }

    fn panel(&self, k: usize) -> Panel {
        let mut curve = self.curve(k).tag(k);
        if self.layout == Layout::Overlaid {
            curve = curve.dash(Dash::nth(k));
        }
        let mut marks = vec![if k == 0 { curve.bold() } else { curve }];
        let roots = self.roots_of(k);
        marks.extend(
            roots
                .iter()
                .map(|root| dot(root, roots.len()).ink(Ink::nth(k)).tag(k)),
        );
        if k == 0 {
            marks.splice(..0, self.beside_roots(Ink::Blue));
        }
        Panel::new(self.heights(k, &self.axis), marks).share(if k == 0 { 3 } else { 2 })
    }
}

/// One axis that holds the first two of these, on a signed-log scale if any of them is.
pub fn joint_axis(axes: &[&Axis]) -> Axis {
    let ends = axes
        .iter()
        .take(2)
        .flat_map(|y| [y.window.lo.clone(), y.window.hi.clone()]);
    let units = axes.iter().filter_map(|y| match y.scale {
        Scale::SignedLog { unit } => Some(unit),
        Scale::Linear => None,
    });
    let scale = units
        .min()
        .map_or(Scale::Linear, |unit| Scale::SignedLog { unit });
    Axis::new(Interval::hull(ends).expect("there is an axis")).scale(scale)
}

/// One panel that holds the waves of every curve.
fn overlay(panels: Vec<Panel>) -> Panel {
    let y = joint_axis(&panels.iter().map(|panel| &panel.y).collect::<Vec<_>>());
    Panel::new(
        y,
        panels.into_iter().flat_map(|panel| panel.marks).collect(),
    )
}
