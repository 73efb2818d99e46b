//! The figure of the `cascade` view.

use std::cmp::Ordering;

use super::Cascade;
use crate::algebra::{Rat, Sign};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, Scale, Scene, Shape, Side, Tie};
use crate::lessons::separate::shared::{Graph, MOST_NAMED, height, sign_dot};
use crate::methods::cascade::Level;
use crate::notation::{Tex, math, prose};

/// More curves than this are too low to read.
const MOST_PANELS: usize = 4;

/// How much of a level is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Drawn {
    Nothing,
    Turns,
    Curve,
    /// The curve, as the context of a later level.
    Earlier,
}

impl Cascade {
    /// Level `n` under those before it. The panels of later levels wait empty, if there is room.
    pub(super) fn scene(&self, n: usize, drawn: Drawn) -> Scene {
        let levels = &self.trace.levels;
        let shown = match levels.len() {
            0..=MOST_PANELS => 0..levels.len(),
            _ => n.saturating_sub(MOST_PANELS - 2)..(n + 1).max(MOST_PANELS - 1),
        };
        let mut plot = Plot::stacked(self.axis.clone(), Vec::new()).share(5);
        let mut close_up = None;
        for (position, m) in shown.enumerate() {
            let (level, graph) = (&levels[m], Graph::of(&levels[m].polynomial));
            let name = self.names.of(level.k);
            let drawn = match m.cmp(&n) {
                Ordering::Less => Drawn::Earlier,
                Ordering::Equal => drawn,
                Ordering::Greater => Drawn::Nothing,
            };
            let panel = panel(level, &name, &graph, &self.axis, drawn).titled(Tex::math(&name));
            if position > 0 {
                plot.ties
                    .extend(panel.marks.iter().filter_map(|mark| tie(mark, position)));
            }
            plot.panels.push(panel.share(if m == n { 4 } else { 2 }));
            if drawn == Drawn::Curve {
                close_up = graph.crowd(&self.axis).map(|x| {
                    let panel = self::panel(level, &name, &graph, &x, drawn);
                    Plot::stacked(x, vec![panel]).titled("Close up").share(3)
                });
            }
        }
        let description = prose!(
            "The derivatives one above another, filled in down to ${}$. Each root drops a line onto a level point of the curve below.",
            self.names.of(levels[n].k)
        );
        let scene = Scene::new(plot, description.to_text());
        close_up.into_iter().fold(scene, Scene::beside)
    }
}

/// From a root in the panel above down to the level point that `mark` is, if it is one.
fn tie(mark: &Mark, position: usize) -> Option<Tie> {
    let Shape::Dot((x, y), Glyph::Ring) = &mark.shape else {
        return None;
    };
    Some(Tie {
        x: x.clone(),
        from: (position - 1, Rat::zero()),
        to: (position, y.clone()),
        ink: mark.ink,
        tag: mark.tag,
    })
}

fn panel(level: &Level, name: &str, graph: &Graph, x: &Axis, drawn: Drawn) -> Panel {
    let (y, ink) = (graph.y_axis(x), Ink::nth(level.k));
    if drawn == Drawn::Nothing {
        return Panel::new(y, Vec::new());
    }
    let mut marks = Vec::new();
    for (tag, (turn, sign)) in (1..).zip(graph.turns.iter().zip(&level.signs[1..])) {
        // Beside a turn that is very near the axis, the curve may have the other sign.
        let beside = height(level.polynomial.function(), &turn.x);
        let y = match beside.sign() == *sign {
            true => beside,
            false => graph.value_at(turn, &level.polynomial.function().derivative()),
        };
        let name = (graph.turns.len() <= MOST_NAMED).then(|| name.to_owned());
        let dot = sign_dot(&turn.x, &y, name).ink(Ink::nth(level.k + 1));
        marks.push(match drawn {
            Drawn::Turns => dot.bold().tag(tag),
            _ => Mark { label: None, ..dot },
        });
    }
    if drawn == Drawn::Turns {
        marks.extend(far_signs(level, name, x, &y));
        return Panel::new(y, marks);
    }
    let curve = graph.curve().ink(ink);
    marks.push(if drawn == Drawn::Curve {
        curve.bold()
    } else {
        curve
    });
    for (tag, (root, found)) in graph.roots.iter().zip(&level.roots).enumerate() {
        let mut dot = Mark::foot(&root.x, Glyph::Solid).ink(ink);
        if drawn == Drawn::Curve {
            dot = dot.bold().tag(tag);
            if level.roots.len() <= MOST_NAMED {
                let source = found.chord.as_ref().map_or("", |_| "chord ");
                dot = dot.label(prose!("{source}${}$", super::estimate(found)));
                // Outwards, so that the labels of a close pair do not swap places.
                let is_last = tag + 1 == level.roots.len();
                dot = dot.side(if is_last { Side::Right } else { Side::Left });
            }
        }
        marks.push(dot);
    }
    Panel::new(y, marks)
}

/// The signs far to the left and right, in the corners where the curve will leave.
fn far_signs(level: &Level, name: &str, x: &Axis, y: &Axis) -> [Mark; 2] {
    // A little way in from an end of an axis that holds 0 if it is logarithmic.
    let inset = |axis: &Axis, is_high: bool, percent: i64| {
        let window = &axis.window;
        match (axis.scale, is_high) {
            (Scale::Linear, false) => window.at(&Rat::ratio(percent, 100)),
            (Scale::Linear, true) => window.at(&Rat::ratio(100 - percent, 100)),
            (Scale::SignedLog { .. }, false) => &window.lo / 2,
            (Scale::SignedLog { .. }, true) => &window.hi / 2,
        }
    };
    [(0, Side::Right), (level.signs.len() - 1, Side::Left)].map(|(tag, side)| {
        let rises = level.signs[tag] == Sign::Plus;
        let corner = (inset(x, tag > 0, 1), inset(y, rises, 12));
        let label = math!("{name} {} 0", if rises { '>' } else { '<' });
        Mark::from(Shape::Note(corner))
            .label(label)
            .side(side)
            .tag(tag)
    })
}
