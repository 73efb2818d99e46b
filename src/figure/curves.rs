//! Draws a sampled curve, and what it leaves open: asymptotes, and stretches where it is undefined.

use super::builder::Layer;
use super::drawing::Form;
use super::geometry::Rect;
use super::sample::Outline;
use super::shapes::Surface;
use super::{Ink, Label, Mark, Side};
use crate::algebra::Sorting;

/// Asymptotes closer together than this many ems would hide the curve, and are left out.
const LEAST_SPACING: f64 = 0.6;
/// A narrow band is solid, like the crowded lines that run into it. One wider than this many ems
/// is a tint, so that it hides nothing.
const WIDE_BAND: f64 = 8.0;

/// Where the curves of a panel break off, in pixels. Each place is drawn once, however many curves
/// share it.
#[derive(Default)]
pub struct Gaps {
    asymptotes: Vec<f64>,
    undefined: Vec<(f64, f64)>,
}

impl Gaps {
    pub fn add(&mut self, outline: &Outline) {
        self.asymptotes.extend(&outline.asymptotes);
        self.undefined.extend(&outline.undefined);
    }
}

impl Surface<'_> {
    pub(super) fn curve(&mut self, mark: &Mark, outline: &Outline) {
        for band in &outline.bands {
            let (polygon, pen) = (self.rect.clip_polygon(band.clone()), self.pen(mark));
            let xs = || band.iter().map(|corner| corner.0);
            let width = xs().fold(f64::MIN, f64::max) - xs().fold(f64::MAX, f64::min);
            let opacity = if width > WIDE_BAND * self.em() {
                0.4
            } else {
                1.0
            };
            if !polygon.is_empty() {
                self.builder
                    .add(Layer::Lines, Form::Polygon(polygon), pen.faded(opacity));
            }
        }
        self.labelled_lines(mark, &outline.lines, 0.92);
    }

    pub(super) fn gaps(&mut self, mut gaps: Gaps) {
        let Rect { top, bottom, .. } = self.rect;
        let style = Mark::path(Vec::new()).ink(Ink::Muted);
        gaps.asymptotes.order_by(f64::total_cmp);
        gaps.asymptotes.dedup_by(|a, b| (*a - *b).abs() < 1.0);
        let (dashed, spacing) = (style.clone().thin().dashed(), LEAST_SPACING * self.em());
        for run in gaps.asymptotes.chunk_by(|a, b| b - a < spacing) {
            if let [x] = *run {
                self.stroke(&dashed, &[(x, top), (x, bottom)]);
            }
        }
        gaps.undefined.order_by(|a, b| a.0.total_cmp(&b.0));
        gaps.undefined.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1 + 0.5;
            kept.1 = if touches { kept.1.max(next.1) } else { kept.1 };
            touches
        });
        let label = Label::plain("undefined");
        let mut room_needed = (label.width() + 0.5) * self.em();
        let shade = style.label(label);
        for (from, to) in gaps.undefined {
            self.tint(&shade, Rect::spanning((from, top), (to, bottom)).corners());
            if to - from > room_needed {
                let anchor = (from.midpoint(to), bottom);
                self.request(&shade, vec![anchor], 2.0, Some(Side::Above));
                room_needed = f64::MAX;
            }
        }
    }
}
