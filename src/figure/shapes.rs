//! Draws marks inside one panel.

use std::f64::consts::TAU;

use super::builder::{DrawingBuilder, LINE, LabelRequest, Layer, Pen};
use super::curves::Gaps;
use super::drawing::{Form, Target};
use super::geometry::{Px, Rect, between, distance, walk};
use super::ruler::Ruler;
use super::sample::Graph;
use super::{Dash, Handle, Ink, Mark, Point, Shape, Side, Weight};
use crate::algebra::{Interval, Poly, Rat, Sorting};

/// The opacity of a tinted area of normal weight.
const TINT: f64 = 0.13;
/// The opacity of a faint line.
const FAINT: f64 = 0.3;

/// One panel of a drawing in the making.
pub struct Surface<'a> {
    pub builder: &'a mut DrawingBuilder,
    pub plot: usize,
    pub rect: Rect,
    pub x: &'a Ruler,
    pub y: &'a Ruler,
}

impl Surface<'_> {
    pub fn draw(&mut self, marks: &[Mark]) {
        self.cells(marks);
        let mut gaps = Gaps::default();
        marks.iter().for_each(|mark| self.mark(mark, &mut gaps));
        self.gaps(gaps);
    }

    pub(super) fn em(&self) -> f64 {
        self.builder.sheet.em
    }

    fn px(&self, (x, y): &Point) -> Px {
        (self.x.px(x), self.y.px(y))
    }

    pub(super) fn pen(&mut self, mark: &Mark) -> Pen {
        let handle = Handle::of(mark, self.plot);
        if handle.is_none() && mark.tag.is_none() && mark.action.is_none() {
            return Pen::of(mark.ink);
        }
        let target = Target {
            tag: mark.tag,
            action: mark.action.clone(),
            handle,
        };
        if self.builder.targets.last() != Some(&target) {
            self.builder.targets.push(target);
        }
        Pen {
            target: Some(self.builder.targets.len() - 1),
            ..Pen::of(mark.ink)
        }
    }

    fn line_width(&self, mark: &Mark) -> f64 {
        let width = match mark.weight {
            Weight::Faint => 0.06,
            Weight::Thin => 0.08,
            Weight::Normal => 0.135,
            Weight::Bold => 0.2,
            Weight::Broad => 0.48,
        };
        // Thin dots would vanish on a projector.
        self.em()
            * if mark.dash == Dash::Dotted {
                f64::max(width, 0.11)
            } else {
                width
            }
    }

    /// Draws a polyline, clipped, and returns the pieces that show.
    pub fn stroke(&mut self, mark: &Mark, points: &[Px]) -> Vec<Vec<Px>> {
        let (pen, width) = (self.pen(mark), self.line_width(mark));
        let pen = match mark.weight {
            Weight::Broad => Pen {
                colour: super::palette::Colour::Pale(mark.ink),
                ..pen
            },
            _ => pen,
        };
        let pieces = self.rect.grown(0.01).clip_line(points);
        for piece in &pieces {
            let (points, dash) = (piece.clone(), mark.dash);
            if mark.weight == Weight::Faint {
                let line = Form::Line {
                    points,
                    width,
                    dash,
                };
                self.builder.add(Layer::Tints, line, pen.faded(FAINT));
            } else {
                self.builder.line(points, width, dash, pen);
            }
        }
        pieces
    }

    /// Draws polylines, and offers the label places along them, best at the fraction `ideal`.
    pub(super) fn labelled_lines(&mut self, mark: &Mark, lines: &[Vec<Px>], ideal: f64) {
        let pieces: Vec<Vec<Px>> = lines
            .iter()
            .flat_map(|line| self.stroke(mark, line))
            .collect();
        if mark.label.is_none() {
            return;
        }
        let along: Vec<Px> = pieces
            .iter()
            .flat_map(|piece| walk(piece, self.em() * 0.5))
            .collect();
        let mut places: Vec<f64> = (0..=24).map(|k| f64::from(k) / 24.0).collect();
        places.order_by(|a, b| (a - ideal).abs().total_cmp(&(b - ideal).abs()));
        let at = |place: f64| {
            along
                .get((place * along.len().saturating_sub(1) as f64) as usize)
                .copied()
        };
        let mut anchors: Vec<Px> = places.into_iter().filter_map(at).collect();
        anchors.dedup();
        self.request(mark, anchors, self.em() * 0.35, mark.side);
    }

    pub(super) fn request(&mut self, mark: &Mark, anchors: Vec<Px>, gap: f64, side: Option<Side>) {
        if let Some(label) = mark.label.clone() {
            let (pen, within) = (self.pen(mark), self.rect.grown(self.em() * 0.2));
            self.builder.label_requests.push(LabelRequest {
                label,
                pen,
                anchors,
                gap,
                side,
                within,
            });
        }
    }

    pub(super) fn tint(&mut self, mark: &Mark, polygon: Vec<Px>) -> Option<Px> {
        let polygon = self.rect.clip_polygon(polygon);
        let count = polygon.len() as f64;
        let middle = polygon
            .iter()
            .map(|p| (p.0 / count, p.1 / count))
            .reduce(|a, b| (a.0 + b.0, a.1 + b.1))?;
        let opacity = match mark.weight {
            Weight::Thin | Weight::Faint => TINT / 2.0,
            Weight::Normal => TINT,
            Weight::Bold | Weight::Broad => TINT * 2.0,
        };
        let pen = self.pen(mark).faded(opacity);
        self.builder.add(Layer::Tints, Form::Polygon(polygon), pen);
        Some(middle)
    }

    fn mark(&mut self, mark: &Mark, gaps: &mut Gaps) {
        let Rect {
            left,
            top,
            right,
            bottom,
        } = self.rect;
        match &mark.shape {
            Shape::Curve {
                numer,
                denom,
                over,
                through,
            } => {
                let graph = Graph::new(numer, denom.as_ref(), self.x, self.y);
                let outline = graph.outline(over.as_ref(), through);
                if over.is_none() && mark.ink != Ink::Muted {
                    gaps.add(&outline);
                }
                self.curve(mark, &outline);
            }
            Shape::Path(points) => self.labelled_lines(mark, &self.path(points), 0.5),
            Shape::Arrow(from, to) => self.arrow(mark, from, to),
            Shape::Bow(from, to) => self.bow(mark, self.px(from), self.px(to)),
            Shape::Area(points) => {
                let middle = self.tint(mark, points.iter().map(|p| self.px(p)).collect());
                self.request(mark, middle.into_iter().collect(), 0.0, mark.side);
            }
            Shape::Dot(point, glyph) => self.dot(mark, self.px(point), *glyph),
            Shape::Disc(centre, radius) => self.disc(mark, centre, radius),
            Shape::Vertical(x) => self.labelled_lines(
                mark,
                &[vec![(self.x.px(x), top), (self.x.px(x), bottom)]],
                0.0,
            ),
            Shape::Horizontal(y) => self.labelled_lines(
                mark,
                &[vec![(left, self.y.px(y)), (right, self.y.px(y))]],
                1.0,
            ),
            Shape::Band(x) => {
                // However narrow, a band stays visible.
                let (from, to) = (self.x.px(&x.lo), self.x.px(&x.hi));
                let spare = (3.0 - (to - from)).max(0.0) / 2.0;
                let middle = self.tint(
                    mark,
                    Rect::spanning((from - spare, top), (to + spare, bottom)).corners(),
                );
                let (edge, side) = if mark.side == Some(Side::Below) {
                    (bottom, Side::Above)
                } else {
                    (top, Side::Below)
                };
                self.request(
                    mark,
                    middle.map(|p| (p.0, edge)).into_iter().collect(),
                    2.0,
                    Some(side),
                );
            }
            Shape::Bar { x, y, lane } => self.bar(mark, x, y, *lane),
            Shape::Note(point) if self.rect.contains(self.px(point)) => {
                self.request(mark, vec![self.px(point)], 1.0, mark.side)
            }
            Shape::Handle { x, .. } => self.handle(mark, self.x.px(x)),
            Shape::PointHandle(point, _) => self.point_handle(mark, self.px(point)),
            Shape::Basins(roots) => self.basins(roots),
            Shape::Note(_) | Shape::Cell { .. } => {}
        }
    }

    fn path(&self, points: &[Point]) -> Vec<Vec<Px>> {
        let pixels: Vec<Px> = points.iter().map(|point| self.px(point)).collect();
        let nearby = self.rect.grown(1e7);
        let bent = (self.x.warp.is_some() || self.y.warp.is_some()) && points.len() <= 4;
        if !bent && pixels.iter().all(|&p| nearby.contains(p)) {
            return vec![pixels];
        }
        // Between ends this far away floats would miss the window, so treat each piece as a graph.
        let piece = |(pair, px): (&[Point], &[Px])| {
            let ((x0, y0), (x1, y1)) = (&pair[0], &pair[1]);
            if x0 == x1 || y0 == y1 || !bent && px.iter().all(|&p| nearby.contains(p)) {
                return vec![px.to_vec()];
            }
            if !Rect::spanning(px[0], px[1]).grown(1.0).overlaps(&self.rect) {
                return Vec::new();
            }
            let line = Poly::line(x0, y0, &((y1 - y0) / (x1 - x0)));
            Graph::new(&line.into(), None, self.x, self.y)
                .outline(Some(&Interval::new(x0.clone(), x1.clone())), &[])
                .lines
        };
        points
            .windows(2)
            .zip(pixels.windows(2))
            .flat_map(piece)
            .collect()
    }

    fn arrow(&mut self, mark: &Mark, from: &Point, to: &Point) {
        self.labelled_lines(mark, &self.path(&[from.clone(), to.clone()]), 0.5);
        let (tail, tip) = (self.px(from), self.px(to));
        let length = distance(tail, tip);
        if self.rect.contains(tip) && length > 4.0 {
            let back = between(tip, tail, (self.em() * 0.6 / length).min(0.5));
            let (dx, dy) = ((back.1 - tip.1) * 0.42, (tip.0 - back.0) * 0.42);
            let pen = self.pen(mark);
            self.builder.add(
                Layer::Lines,
                Form::Polygon(vec![
                    tip,
                    (back.0 + dx, back.1 + dy),
                    (back.0 - dx, back.1 - dy),
                ]),
                pen,
            );
        }
    }

    fn bow(&mut self, mark: &Mark, from: Px, to: Px) {
        let bulge = (self.em() * 1.6 / distance(from, to).max(1.0)).min(0.3);
        let point = |k: i32| {
            let t = f64::from(k) / 24.0;
            let (p, lift) = (between(from, to, t), 4.0 * t * (1.0 - t) * bulge);
            (p.0 + (to.1 - from.1) * lift, p.1 - (to.0 - from.0) * lift)
        };
        self.stroke(mark, &(0..=24).map(point).collect::<Vec<_>>());
        let outside = if from.0 <= to.0 {
            Side::Above
        } else {
            Side::Below
        };
        self.request(
            mark,
            vec![point(12)],
            self.em() * 0.2,
            mark.side.or(Some(outside)),
        );
    }

    fn disc(&mut self, mark: &Mark, centre: &Point, radius: &Rat) {
        let on_rim = |k: i32| {
            let (sin, cos) = (TAU * f64::from(k) / 96.0).sin_cos();
            let along =
                |share: f64| radius * Rat::dyadic(((share * 1_048_576.0) as i64).into(), -20);
            self.px(&(&centre.0 + along(cos), &centre.1 + along(sin)))
        };
        let rim: Vec<Px> = (0..=96).map(on_rim).collect();
        self.tint(mark, rim.clone());
        self.labelled_lines(mark, &[rim], 0.125);
    }

    fn bar(&mut self, mark: &Mark, x: &Interval, y: &Rat, lane: i8) {
        let (em, from, to) = (self.em(), self.x.px(&x.lo), self.x.px(&x.hi));
        let lift = if lane == 0 {
            0.0
        } else {
            (f64::from(lane) * 1.75 - 0.85 * f64::from(lane.signum())) * em
        };
        let level = self.y.px(y) - lift;
        let stops = mark.clone().dash(Dash::Solid);
        for end in [from, to] {
            self.stroke(
                &stops,
                &[(end, level - em * 0.25), (end, level + em * 0.25)],
            );
        }
        if let Some(shown) = self.stroke(mark, &[(from, level), (to, level)]).first() {
            let side = mark
                .side
                .or(Some(if lane < 0 { Side::Below } else { Side::Above }));
            self.request(
                mark,
                vec![between(shown[0], shown[1], 0.5)],
                em * 0.22,
                side,
            );
        }
    }

    /// Sets every cell, in the largest type that fits all cells of its height.
    fn cells(&mut self, marks: &[Mark]) {
        let cells: Vec<(&Mark, Rect)> = (marks.iter())
            .filter_map(|mark| match &mark.shape {
                Shape::Cell { x, y } => Some((
                    mark,
                    Rect::spanning(
                        (self.x.px(&x.lo), self.y.px(&y.lo)),
                        (self.x.px(&x.hi), self.y.px(&y.hi)),
                    ),
                )),
                _ => None,
            })
            .collect();
        let mut sizes = std::collections::BTreeMap::new();
        let class = |rect: &Rect| (rect.height() * 4.0 + 0.37) as i64;
        for (mark, rect) in &cells {
            let width = mark.label.as_ref().map_or(0.0, |label| label.width());
            let size: &mut f64 = sizes
                .entry(class(rect))
                .or_insert((rect.height() / LINE * 0.92).min(self.em() * 1.9));
            *size = size.min(rect.width() * 0.92 / width.max(0.1));
        }
        for (mark, rect) in cells {
            let (pen, size) = (self.pen(mark), sizes[&class(&rect)]);
            let inside = |label: &&super::Label| {
                self.rect.grown(1.0).encloses(&Rect::centred(
                    rect.centre(),
                    label.width() * size,
                    size,
                ))
            };
            if let Some(label) = mark.label.as_ref().filter(inside) {
                self.builder.text(label, rect.centre(), size, pen);
            }
        }
    }
}
