//! The figures of the `curves` view.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Curves, name};
use crate::algebra::{Interval, Poly, Rat, sign_changes};
use crate::figure::{Axis, Dash, Glyph, Ink, Mark, Panel, Plot, Scale, Scene, Shape, Tie, frame};
use crate::lessons::landmarks::{Landmark, extent, is_named, places};
use crate::lessons::separate::shared::words;
use crate::notation::{Tex, math, prose, tex};

/// Roots closer than the window's width over this cannot be told apart.
const RESOLUTION: i64 = 60;

/// Holds every root marked, on a signed-log scale if the roots of f differ too much in size.
pub fn x_axis(f: &Poly, roots: &BTreeMap<usize, Vec<Landmark>>) -> Axis {
    let all: Vec<Rat> = roots.values().flat_map(|roots| places(roots)).collect();
    let hull = Interval::hull(all.clone()).unwrap_or_default();
    let own = places(&roots[&0]);
    let lost = |pair: &[Rat]| {
        let gap = &pair[1] - &pair[0];
        &gap * 1000 < hull.width() && gap * 2 > pair[0].abs().max(pair[1].abs())
    };
    if own.windows(2).any(lost) {
        return frame::signed_log(&own);
    }
    Axis::new(frame::padded(&extent(f, &roots[&0], &roots[&1], hull), 22))
}

pub fn close_axis(xs: &[Rat]) -> Axis {
    Axis::new(frame::padded(
        &Interval::hull(xs.to_vec()).unwrap_or_default(),
        50,
    ))
}

/// Runs of roots that look like one on a linear axis, and the runs within those.
pub fn crowds(roots: &[Landmark], axis: &Axis) -> Vec<Range<usize>> {
    let xs = places(roots);
    let mut found = Vec::new();
    let whole = if axis.scale == Scale::Linear {
        axis.window.clone()
    } else {
        frame::around(xs.clone())
    };
    let mut pending = vec![(0..xs.len(), whole.width())];
    while let Some((range, width)) = pending.pop() {
        let mut start = range.start;
        for run in xs[range.clone()].chunk_by(|a, b| (b - a) * RESOLUTION < width) {
            let (crowd, span) = (start..start + run.len(), &run[run.len() - 1] - &run[0]);
            start = crowd.end;
            if run.len() > 1 && &span * 5 < width {
                found.push(crowd.clone());
                pending.push((crowd, span * 2));
            }
        }
    }
    found
}

/// Where the cursor starts.
pub fn resting_place(axis: &Axis) -> Rat {
    let window = &axis.window;
    if window.surrounds(&Rat::one())
        && (window.width() < Rat::int(12) || axis.scale != Scale::Linear)
    {
        return Rat::one();
    }
    window
        .at(&Rat::ratio(3, 5))
        .round_to(1 - window.width().decimal_exponent())
        .value()
}

/// Clear of the tags of whole curves, which are their orders.
pub fn turn_tag(order: usize, index: usize) -> usize {
    100 * (order + 1) + index
}

impl Curves {
    fn roots_in(&self, order: usize) -> &[Landmark] {
        self.roots.get(&order).map_or(&[], Vec::as_slice)
    }

    fn curve(&self, k: usize) -> Mark {
        let through = [places(self.roots_in(k)), places(self.roots_in(k + 1))].concat();
        Mark::curve(&self.family[k])
            .through(through)
            .ink(Ink::nth(k))
    }

    fn y_axis(&self, k: usize, x: &Axis) -> Axis {
        let g = &self.family[k];
        let turns = self
            .roots_in(k + 1)
            .iter()
            .filter(|turn| !turn.is_among(self.roots_in(k)));
        let turns: Vec<Rat> = turns.map(|turn| turn.x.clone()).collect();
        match x.scale {
            Scale::Linear => frame::waves(g, &x.window, &turns, true),
            Scale::SignedLog { unit } => {
                let at = turns.into_iter().chain([
                    x.window.lo.clone(),
                    x.window.hi.clone(),
                    Rat::pow10(unit),
                ]);
                frame::signed_log(&at.map(|x| g.eval(&x)).collect::<Vec<_>>())
            }
        }
    }

    /// Where f meets the axis in view, for those who cannot see it.
    fn meetings(&self, x: &Axis) -> String {
        let shown = self
            .roots_in(0)
            .iter()
            .filter(|root| x.window.contains(&root.x));
        let places: Vec<String> = shown
            .map(|root| math!("{} {}", self.x, root.equals()).to_text())
            .collect();
        match places.len() {
            1..=5 => format!("f meets the axis at {}.", tex::list(&places)),
            count => format!(
                "f meets the axis at {}.",
                tex::count(count, "point", "points")
            ),
        }
    }

    pub(super) fn roots_scene(&self, x: &Axis) -> Scene {
        let roots = self.roots_in(0);
        let shown = roots
            .iter()
            .filter(|root| x.window.contains(&root.x))
            .count();
        let dots = roots.iter().enumerate().map(|(i, root)| {
            let value = if shown <= 5 {
                root.equals()
            } else {
                String::new()
            };
            let times = match root.multiplicity() {
                1 => String::new(),
                m => format!(" (${m}{{\\times}}$)"),
            };
            let label = prose!("${}_{{{}}} {value}${times}", self.x, i + 1);
            let dot = Mark::foot(&root.x, Glyph::Solid)
                .ink(Ink::Red)
                .bold()
                .tag(i);
            if is_named(i, shown) {
                dot.label(label)
            } else {
                dot
            }
        });
        let marks = dots.chain([self.curve(0).bold().label("$f$")]).collect();
        let description = format!("The graph of f. {}", self.meetings(x));
        Scene::new(Plot::new(x.clone(), self.y_axis(0, x), marks), description)
    }

    pub(super) fn family_scene(&self, orders: &[usize], x: &Axis, with_cursor: bool) -> Scene {
        let mut panels: Vec<Panel> = orders.iter().map(|&k| self.panel(k, x)).collect();
        let mut ties = Vec::new();
        for (upper, pair) in orders
            .windows(2)
            .enumerate()
            .filter(|(_, pair)| pair[0] + 1 == pair[1])
        {
            for (i, turn) in self.roots_in(pair[1]).iter().enumerate() {
                let (height, tag) = (self.family[pair[0]].eval(&turn.x), turn_tag(pair[0], i));
                let ink = Ink::nth(pair[1]);
                panels[upper]
                    .marks
                    .push(Mark::dot(&turn.x, &height, Glyph::Ring).ink(ink).tag(tag));
                let (from, to) = if self.overlaid {
                    (0, 0)
                } else {
                    (upper, upper + 1)
                };
                ties.push(Tie {
                    x: turn.x.clone(),
                    from: (from, height),
                    to: (to, Rat::zero()),
                    ink,
                    tag: Some(tag as u32),
                });
            }
        }
        if self.overlaid {
            panels = vec![overlay(panels)];
        }
        let mut plot = Plot {
            ties,
            ..Plot::stacked(x.clone(), panels)
        };
        if with_cursor {
            self.add_cursor(&mut plot, orders);
        }
        let names: Vec<String> = orders
            .iter()
            .map(|&k| Tex::math(name(k)).to_text())
            .collect();
        let description = format!(
            "The graphs of {} over one axis. A dotted line joins each root of a derivative to a level point of the curve before it. {}",
            tex::list(&names),
            self.meetings(x)
        );
        Scene::new(plot, description)
    }

    /// The handle, each curve's sign on it, and the whole row of signs as a heading.
    fn add_cursor(&self, plot: &mut Plot, orders: &[usize]) {
        for (n, &k) in orders.iter().enumerate() {
            let panel = &mut plot.panels[if self.overlaid { 0 } else { n }];
            let (value, window) = (self.family[k].eval(&self.cursor), &panel.y.window);
            let mark = if window.contains(&value) {
                Mark::dot(&self.cursor, &value, Glyph::Square).thin()
            } else {
                // The curve has left its panel, so the sign stands just inside that edge.
                let edge = (&value).clamp(&window.lo, &window.hi) * Rat::ratio(4, 5);
                Mark::from(Shape::Note((self.cursor.clone(), edge)))
            };
            let label = math!("{}{{:}}\\;{{{}}}", name(k), tex::sign(value.sign()));
            panel.marks.insert(0, mark.label(label).tag(k));
        }
        let signs = self.signs();
        let between = ["", "f', ", "\\ldots, f', "][self.degree().min(3) - 1];
        let heading = prose!(
            "Signs of ${}, {between}f$: ${}$",
            name(self.degree()),
            words::signs(&signs)
        );
        plot.panels[0].title = Some(heading.into());
        let changes = tex::count(sign_changes(signs), "change", "changes");
        plot.across
            .push(Mark::handle(&self.cursor, "cursor").label(changes.as_str()));
    }

    fn panel(&self, k: usize, x: &Axis) -> Panel {
        let mut curve = self.curve(k).tag(k).label(Tex::math(name(k)));
        if self.overlaid {
            curve = curve.dash(Dash::nth(k));
        }
        let mut marks = vec![if k == 0 { curve.bold() } else { curve }];
        marks.extend(
            self.roots_in(k)
                .iter()
                .map(|root| Mark::foot(&root.x, Glyph::Solid).ink(Ink::nth(k)).tag(k)),
        );
        Panel::new(self.y_axis(k, x), marks).share(if k == 0 { 3 } else { 2 })
    }
}

/// One panel that holds the waves of every curve.
fn overlay(panels: Vec<Panel>) -> Panel {
    let ends = || {
        panels
            .iter()
            .take(2)
            .flat_map(|panel| [panel.y.window.lo.clone(), panel.y.window.hi.clone()])
    };
    let units = panels.iter().filter_map(|panel| match panel.y.scale {
        Scale::SignedLog { unit } => Some(unit),
        Scale::Linear => None,
    });
    let scale = units
        .min()
        .map_or(Scale::Linear, |unit| Scale::SignedLog { unit });
    let y = Axis::new(Interval::hull(ends()).unwrap_or_default()).scale(scale);
    Panel::new(
        y,
        panels.into_iter().flat_map(|panel| panel.marks).collect(),
    )
}
