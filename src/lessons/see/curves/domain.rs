//! The steps about numbers that look like roots and are none: poles, holes and extraneous roots.

use super::Curves;
use super::roots::MOST_ROWS;
use super::scene::joint_axis;
use super::search::place;
use crate::algebra::{Interval, Rat};
use crate::figure::{Glyph, Ink, Mark, Scale, Side, frame};
use crate::function::{Expr, Function};
use crate::lessons::landmarks::{is_named, point_equals};
use crate::lessons::{Row, Step, Table};
use crate::notation::{Tex, expression, math, prose};
use crate::search::{Break, BreakKind, PieceKind, Point, Solutions};
use crate::subject::Subject;

/// Clear of the tags of the roots, which are their places in the list.
const FIRST_TAG: usize = 1_000;
/// A formula with more characters than this is too long for a label.
const LONGEST_LABEL: usize = 24;

fn has_undefined_stretch(solutions: &Solutions) -> bool {
    let mut pieces = solutions.domain.pieces.iter();
    pieces.any(|piece| piece.kind == PieceKind::Undefined)
}

/// The single points without a value.
fn lacunae(solutions: &Solutions) -> impl Iterator<Item = &Break> {
    let breaks = solutions.domain.breaks.iter();
    breaks.filter(|found| !matches!(found.kind, BreakKind::Corner | BreakKind::Unknown))
}

pub fn has_gaps(solutions: &Solutions) -> bool {
    has_undefined_stretch(solutions) || lacunae(solutions).next().is_some()
}

fn brief(point: &Point) -> Tex {
    Tex::math(point_equals(point, 6).trim_start_matches("= "))
}

/// A ring wherever the graph of `f` runs up to a point that it lacks.
pub fn rings(f: &Function, solutions: &Solutions, window: &Interval) -> Vec<Mark> {
    Subject::Functions.require();
    let mut rings = Vec::new();
    for (k, found) in lacunae(solutions).enumerate().take(MOST_ROWS) {
        if found.kind == BreakKind::Pole {
            continue;
        }
        let x = found.at.enclosure(120).midpoint();
        // The limit on one side is only drawn, so it may be judged by two values close by.
        let limit = |side: i64| {
            let near = |depth| frame::height(f, &(&x + window.width() * Rat::pow10(depth) * side));
            let (close, closer) = (near(-16)?, near(-22)?);
            ((&close - &closer).abs() * 1_000_000 <= closer.abs().max(Rat::one())).then_some(closer)
        };
        let heights = match &found.kind {
            BreakKind::Hole { limit } => vec![limit.midpoint()],
            BreakKind::Undefined => [-1, 1].into_iter().filter_map(limit).collect(),
            _ => Vec::new(),
        };
        let ring = |y: &Rat| {
            Mark::dot(&x, y, Glyph::Ring)
                .ink(Ink::Blue)
                .tag(FIRST_TAG + k)
        };
        rings.extend(heights.iter().map(ring));
    }
    rings
}

impl Curves {
    pub(super) fn domain_step(&self, solutions: &Solutions) -> Step {
        Subject::Functions.require();
        let f = &self.f;
        let has = |kind: fn(&BreakKind) -> bool| lacunae(solutions).any(|found| kind(&found.kind));
        let sentences = [
            (true, format!("A root must be a number at which ${f}$ has a value.")),
            (has_undefined_stretch(solutions), "Over the grey shading it has none.".to_owned()),
            (has(|kind| *kind == BreakKind::Pole), "At a pole the curve runs off without end, and even if it comes back with the other sign, that is no root.".to_owned()),
            (has(|kind| matches!(kind, BreakKind::Hole { .. })), "A ring marks a hole, a single point that the curve lacks.".to_owned()),
            (has(|kind| *kind == BreakKind::Undefined), "At a point marked “no value” the curve breaks off.".to_owned()),
        ];
        let caption: Vec<String> = sentences
            .into_iter()
            .filter_map(|(applies, text)| applies.then_some(text))
            .collect();
        let (mut scene, mut rows) = (self.roots_scene(&self.axis), Vec::new());
        let count = lacunae(solutions).count();
        for (k, found) in lacunae(solutions).enumerate().take(MOST_ROWS) {
            let (name, phrase) = match found.kind {
                BreakKind::Pole => ("pole", "a pole"),
                BreakKind::Hole { .. } => ("hole", "a hole"),
                _ => ("no value", "no value"),
            };
            let line = Mark::vertical(&place(&found.at))
                .ink(Ink::Purple)
                .dashed()
                .tag(FIRST_TAG + k);
            scene.plots[0].panels[0].marks.push(if is_named(k, count) {
                line.label(name)
            } else {
                line
            });
            rows.push(Row::new(vec![brief(&found.at), phrase.into()]).tag(FIRST_TAG + k));
        }
        rows.extend((count > MOST_ROWS).then(Row::gap));
        let head = vec![Tex::math(&self.x), prose!("There ${f}$ has")];
        let mut step = Step::new(prose!("Where ${f}$ has no value"), caption.join(" "), scene);
        step.tables
            .extend((count > 0).then(|| Table::new("Single points", head, rows)));
        step
    }

    pub(super) fn extraneous_step(&self, solutions: &Solutions) -> Step {
        Subject::Functions.require();
        let (f, x, all) = (&self.f, &self.x, &solutions.extraneous);
        let mut conjugates: Vec<&Expr> = Vec::new();
        for conjugate in all.iter().filter_map(|root| root.conjugate.as_ref()) {
            if !conjugates.contains(&conjugate) {
                conjugates.push(conjugate);
            }
        }
        let failure = match &all[..] {
            [root] => format!("Its root ${x} {}$, the ring, does not solve the equation as typed, and is called extraneous.", point_equals(&root.at, 6)),
            _ => "Its roots at the rings do not solve the equation as typed, and are called extraneous.".to_owned(),
        };
        let mut caption =
            format!("Ridding the equation of radicals and bars leaves a polynomial. {failure}");
        if !conjugates.is_empty() {
            caption += &format!(
                " A grey curve is ${f}$ with other signs before its radicals or bars, which the polynomial cannot tell from ${f}$."
            );
        }

        let mut scene = self.roots_scene(&self.axis);
        let panel = &mut scene.plots[0].panels[0];
        let mut rows = Vec::new();
        for (k, root) in all.iter().enumerate().take(MOST_ROWS) {
            let ring = Mark::foot(&place(&root.at), Glyph::Ring)
                .ink(Ink::Purple)
                .bold()
                .tag(FIRST_TAG + k);
            panel.marks.insert(
                0,
                ring.label(math!("{x} {}", point_equals(&root.at, 6)))
                    .side(Side::Above),
            );
            let reason = if root.in_domain {
                prose!("${f}$ is not 0")
            } else {
                prose!("${f}$ has no value")
            };
            rows.push(Row::new(vec![brief(&root.at), reason]).tag(FIRST_TAG + k));
        }
        for (n, conjugate) in conjugates.into_iter().enumerate() {
            let (g, formula) = (
                Function::from(conjugate.clone()),
                Tex::math(expression::formula(conjugate, x)),
            );
            if n == 0 && panel.y.scale == Scale::Linear {
                panel.y = joint_axis(&[&panel.y, &frame::waves(&g, &self.axis.window, &[], false)]);
            }
            let curve = Mark::curve(g).ink(Ink::Muted);
            let fits = formula.to_text().chars().count() <= LONGEST_LABEL;
            panel
                .marks
                .push(if fits { curve.label(formula) } else { curve });
        }
        scene.description += " Rings on the axis mark the extraneous roots.";
        let table = Table::new(
            "Extraneous roots",
            vec![Tex::math(x), "It fails because".into()],
            rows,
        );
        Step::new("Roots that are none", caption, scene).table(table)
    }
}
