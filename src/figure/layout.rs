//! Divides the sheet among plots and panels, and draws their axes.

use super::builder::{DrawingBuilder, LINE, Layer, Pen};
use super::drawing::{Area, Drawing, Form, Sheet};
use super::geometry::{Px, Rect};
use super::ruler::Ruler;
use super::shapes::Surface;
use super::ticks::{Graduation, graduate};
use super::{Axis, Dash, Ink, Label, Mark, Panel, Plot, Scene, Shape, Ticks};
use crate::algebra::{Interval, Rat};

/// The size of tick labels, in ems.
const SMALL: f64 = 0.85;

impl Scene {
    pub fn draw(&self, sheet: Sheet) -> Drawing {
        let mut builder = DrawingBuilder::new(sheet);
        let page = builder.bounds().grown(-sheet.em * 0.4);
        let upright = self.upright || sheet.width < sheet.height * 1.05;
        let (from, to) = if upright {
            (page.top, page.bottom)
        } else {
            (page.left, page.right)
        };
        // A narrow sheet has no height to spare, so there no plot gets much less than another.
        let share = |plot: &Plot| {
            if upright && !self.upright {
                plot.share.clamp(2, 3)
            } else {
                plot.share
            }
        };
        let shares: Vec<(u8, f64)> = self.plots.iter().map(|plot| (share(plot), 0.0)).collect();
        for (index, (from, to)) in divide(from, to, sheet.em * 0.8, &shares)
            .into_iter()
            .enumerate()
        {
            let room = if upright {
                Rect {
                    top: from,
                    bottom: to,
                    ..page
                }
            } else {
                Rect {
                    left: from,
                    right: to,
                    ..page
                }
            };
            draw_plot(&mut builder, &self.plots[index], index, room);
        }
        builder.finish(&self.description)
    }
}

/// Cuts a stretch into parts, each with a share and a fixed lead that is left before it.
fn divide(from: f64, to: f64, gap: f64, parts: &[(u8, f64)]) -> Vec<(f64, f64)> {
    let fixed: f64 = parts.iter().map(|part| part.1 + gap).sum();
    let shares: f64 = parts.iter().map(|part| f64::from(part.0.max(1))).sum();
    let unit = ((to - from - fixed + gap) / shares).max(1.0);
    let mut next = from;
    let cut = |&(share, lead): &(u8, f64)| {
        let start = next + lead;
        next = start + unit * f64::from(share.max(1)) + gap;
        (start, next - gap)
    };
    parts.iter().map(cut).collect()
}

fn graduation(axis: &Axis, ruler: &Ruler, room: &dyn Fn(&Label) -> f64) -> Graduation {
    match axis.ticks {
        Ticks::Hidden => Graduation::default(),
        ticks => graduate(ruler, ticks == Ticks::Integers, room),
    }
}

fn y_graduation(panel: &Panel, ruler: &Ruler, em: f64) -> Graduation {
    let roomy = graduation(&panel.y, ruler, &|_| {
        (ruler.length() / 6.0).clamp(em * 1.3, em * 3.0)
    });
    // One tick tells no scale.
    if roomy.ticks.len() > 1 {
        return roomy;
    }
    graduation(&panel.y, ruler, &|_| em * SMALL * LINE)
}

/// What is written above a panel: its title, the name of its heights, and how to read its ticks.
fn heading(panel: &Panel, ruler: &Ruler, graduation: Graduation) -> Option<Label> {
    let name = axis_note(&panel.y, ruler, graduation.prefix);
    match (&panel.title, name) {
        (Some(title), Some(name)) => Some(name.with("     ", false, 0).then(title)),
        (title, name) => name.or_else(|| title.clone()),
    }
}

fn axis_note(axis: &Axis, ruler: &Ruler, prefix: Option<Label>) -> Option<Label> {
    let name = axis.name.clone();
    match (prefix, name) {
        (Some(prefix), Some(name)) => Some(name.with(" = ", false, 0).then(&prefix)),
        (Some(prefix), None) => Some(prefix),
        (None, name) if ruler.warp.is_some() => Some(name.map_or_else(
            || Label::plain("signed log"),
            |name| name.with(" (signed log)", false, 0),
        )),
        (None, name) => name,
    }
}

fn draw_plot(builder: &mut DrawingBuilder, plot: &Plot, index: usize, room: Rect) {
    let em = builder.sheet.em;
    let x_room = |label: &Label| (label.width() * SMALL + 1.6).max(3.6) * em;

    // The margins depend on the ticks and the ticks on the margins, so estimate the ticks first.
    let rough_x = Ruler::new(&plot.x, room.left, room.right - 4.0 * em);
    let rough_height = room.height() * 0.85 / plot.panels.len().max(1) as f64;
    let (mut widest, mut parts) = (0.0_f64, Vec::new());
    for panel in &plot.panels {
        let ruler = Ruler::new(&panel.y, rough_height, 0.0);
        let ticks = y_graduation(panel, &ruler, em);
        widest = ticks
            .ticks
            .iter()
            .map(|tick| tick.1.width() * SMALL + 0.5)
            .fold(widest, f64::max);
        parts.push((
            panel.share,
            if heading(panel, &ruler, ticks).is_some() {
                em * 1.35
            } else {
                0.0
            },
        ));
    }
    let prefix = graduation(&plot.x, &rough_x, &x_room).prefix;
    let own_line = prefix.is_some()
        || rough_x.warp.is_some()
        || plot.x.name.as_ref().is_some_and(|name| name.width() > 2.0);
    let foot = if plot.x.ticks == Ticks::Hidden {
        0.0
    } else {
        1.35
    } + if own_line { 1.2 } else { 0.0 };
    let has_handle = plot
        .across
        .iter()
        .any(|mark| matches!(mark.shape, Shape::Handle { .. }));
    let head = if has_handle { 1.4 * em } else { 0.0 };
    // In whole steps, so that the plot does not tremble as its ticks change.
    let left = room.left
        + em * if widest > 0.0 {
            (widest / 1.3).ceil().max(2.0) * 1.3
        } else {
            0.0
        };
    let right = room.right.max(left + 1.0);

    let spans = divide(room.top + head, room.bottom - foot * em, em * 0.5, &parts);
    let rects: Vec<Rect> = spans
        .into_iter()
        .map(|(top, bottom)| Rect {
            left,
            top,
            right,
            bottom,
        })
        .collect();
    let (Some(first), Some(last)) = (rects.first(), rects.last()) else {
        return;
    };
    let (mut x_axis, mut y_axes) = (
        plot.x.clone(),
        plot.panels
            .iter()
            .map(|panel| panel.y.clone())
            .collect::<Vec<_>>(),
    );
    if plot.equal_units {
        equalise(&mut x_axis.window, &mut y_axes[0].window, first);
    }
    let x = Ruler::new(&x_axis, left, right);
    let x_ticks = graduation(&plot.x, &x, &x_room);
    let ys: Vec<Ruler> = y_axes
        .iter()
        .zip(&rects)
        .map(|(axis, rect)| Ruler::new(axis, rect.bottom, rect.top))
        .collect();

    if let Some(note) = axis_note(&plot.x, &x, x_ticks.prefix.clone()) {
        let size = fitted(&note, em * if own_line { 0.95 } else { 1.05 }, room.width());
        let centre = (right - note.width() * size / 2.0, room.bottom - em * 0.55);
        builder.text(&note, centre, size, Pen::of(Ink::Plain));
        // A tick's number right beside the name would read as its factor.
        builder.reserve(Rect::centred(
            centre,
            (note.width() + 1.2) * size,
            size * 0.5,
        ));
    }
    for (px, label) in &x_ticks.ticks {
        if room.grown(em * 0.3).encloses(&Rect::centred(
            (*px, last.bottom),
            label.width() * SMALL * em,
            0.0,
        )) {
            builder.text(
                label,
                (*px, last.bottom + em * 0.75),
                em * SMALL,
                Pen::of(Ink::Muted),
            );
        }
    }
    for (((panel, y), rect), part) in plot.panels.iter().zip(&ys).zip(&rects).zip(&parts) {
        let y_ticks = y_graduation(panel, y, em);
        draw_grid(builder, rect, &x_ticks, &y_ticks);
        if plot.panels.len() > 1 && panel.y.ticks != Ticks::Hidden {
            let points = [rect.corners(), vec![(rect.left, rect.top)]].concat();
            let frame = Form::Line {
                points,
                width: em / 16.0,
                dash: Dash::Solid,
            };
            builder.add(Layer::Tints, frame, Pen::of(Ink::Muted).faded(0.35));
        }
        draw_zero_lines(builder, rect, (&plot.x, &x), (&panel.y, y));
        let labels = y_ticks.ticks.clone();
        if let Some(heading) = heading(panel, y, y_ticks).filter(|_| part.1 > 0.0) {
            let size = fitted(&heading, em, right - left);
            let width = heading.width() * size;
            let centre = (left + width / 2.0, rect.top - em * LINE * 0.6);
            // A handle's line passes behind the heading.
            if has_handle {
                let behind = Rect::centred(centre, width, size * LINE).corners();
                builder.add(
                    Layer::Text,
                    Form::Polygon(behind),
                    Pen::of(Ink::Plain).ground(),
                );
            }
            builder.text(&heading, centre, size, Pen::of(Ink::Plain));
        }
        for (px, label) in &labels {
            let centre = (left - em * (0.35 + label.width() * SMALL / 2.0), *px);
            builder.text(label, centre, em * SMALL, Pen::of(Ink::Muted));
        }
        let name = |axis: &Axis, fallback: &str| {
            axis.name
                .clone()
                .unwrap_or_else(|| Label::default().with(fallback, true, 0))
        };
        let names =
            (plot.x.ticks != Ticks::Hidden).then(|| (name(&plot.x, "x"), name(&panel.y, "y")));
        builder.areas.push(Area {
            plot: index,
            rect: *rect,
            x: x.clone(),
            y: y.clone(),
            names,
        });
    }

    let whole = Rect {
        top: if has_handle { room.top } else { first.top },
        ..*last
    };
    let tall = Ruler::new(&y_axes[0], whole.bottom, whole.top);
    Surface {
        builder,
        plot: index,
        rect: whole,
        x: &x,
        y: &tall,
    }
    .draw(&plot.across);
    draw_ties(builder, plot, &x, &ys, index);
    for ((panel, y), rect) in plot.panels.iter().zip(&ys).zip(&rects) {
        Surface {
            builder,
            plot: index,
            rect: *rect,
            x: &x,
            y,
        }
        .draw(&panel.marks);
    }
}

fn fitted(label: &Label, size: f64, room: f64) -> f64 {
    size.min(room / label.width().max(0.1))
}

fn equalise(x: &mut Interval, y: &mut Interval, rect: &Rect) {
    let aspect = Rat::ratio(
        (rect.width() * 8.0) as i64 + 1,
        (rect.height() * 8.0) as i64 + 1,
    );
    let half = x.width().max(y.width() * &aspect) / 2;
    *y = Interval::around(&y.midpoint(), &(&half / aspect));
    *x = Interval::around(&x.midpoint(), &half);
}

fn draw_grid(builder: &mut DrawingBuilder, rect: &Rect, x: &Graduation, y: &Graduation) {
    let verticals = x
        .ticks
        .iter()
        .map(|&(px, _)| vec![(px, rect.top), (px, rect.bottom)]);
    let horizontals = y
        .ticks
        .iter()
        .map(|&(px, _)| vec![(rect.left, px), (rect.right, px)]);
    for points in verticals.chain(horizontals) {
        let form = Form::Line {
            points,
            width: builder.sheet.em / 16.0,
            dash: Dash::Solid,
        };
        builder.add(Layer::Tints, form, Pen::of(Ink::Muted).faded(0.15));
    }
}

fn draw_zero_lines(
    builder: &mut DrawingBuilder,
    rect: &Rect,
    x: (&Axis, &Ruler),
    y: (&Axis, &Ruler),
) {
    let zero = |(axis, ruler): (&Axis, &Ruler)| {
        (axis.ticks != Ticks::Hidden && ruler.window.contains(&Rat::zero()))
            .then(|| ruler.px(&Rat::zero()))
    };
    let width = builder.sheet.em / 14.0;
    if let Some(px) = zero(x) {
        let form = Form::Line {
            points: vec![(px, rect.top), (px, rect.bottom)],
            width,
            dash: Dash::Solid,
        };
        builder.add(Layer::Tints, form, Pen::of(Ink::Muted).faded(0.45));
    }
    if let Some(px) = zero(y) {
        builder.line(
            vec![(rect.left, px), (rect.right, px)],
            width,
            Dash::Solid,
            Pen::of(Ink::Plain).faded(0.75),
        );
    }
}

fn draw_ties(builder: &mut DrawingBuilder, plot: &Plot, x: &Ruler, ys: &[Ruler], index: usize) {
    for tie in plot.ties.iter().filter(|tie| x.window.contains(&tie.x)) {
        // The tie is vertical, so stopping it at its panel's edge is clipping it.
        let end = |(panel, height): &(usize, Rat)| -> Option<Px> {
            let y = ys.get(*panel)?;
            Some((x.px(&tie.x), y.px_of_share(y.share(height).clamp(0.0, 1.0))))
        };
        if let (Some(from), Some(to)) = (end(&tie.from), end(&tie.to)) {
            let style = Mark {
                tag: tie.tag,
                ..Mark::path(Vec::new()).ink(tie.ink).dash(Dash::Dotted)
            };
            let rect = builder.bounds();
            Surface {
                builder,
                plot: index,
                rect,
                x,
                y: x,
            }
            .stroke(&style, &[from, to]);
        }
    }
}
