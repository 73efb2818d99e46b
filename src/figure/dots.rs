//! Draws the glyph that marks a point.

use super::builder::Layer;
use super::drawing::Form;
use super::geometry::{Px, Rect};
use super::shapes::Surface;
use super::{Glyph, Mark, Weight};

impl Surface<'_> {
    pub(super) fn dot(&mut self, mark: &Mark, (x, y): Px, glyph: Glyph) {
        if !self.rect.grown(0.5).contains((x, y)) {
            return;
        }
        let radius = self.em()
            * match mark.weight {
                Weight::Thin | Weight::Faint => 0.22,
                Weight::Normal => 0.3,
                Weight::Bold | Weight::Broad => 0.39,
            };
        let form = |radius: f64| {
            let polygon = |corners: &[Px]| {
                Form::Polygon(
                    corners
                        .iter()
                        .map(|p| (x + p.0 * radius, y + p.1 * radius))
                        .collect(),
                )
            };
            match glyph {
                Glyph::Solid | Glyph::Ring => Form::Circle {
                    centre: (x, y),
                    radius,
                },
                Glyph::Diamond => polygon(&[(0.0, -1.35), (1.2, 0.0), (0.0, 1.35), (-1.2, 0.0)]),
                Glyph::Square => polygon(&[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)]),
                Glyph::Triangle => polygon(&[(0.0, -1.3), (1.2, 0.85), (-1.2, 0.85)]),
                Glyph::Cross => polygon(&[
                    (0.0, -0.4),
                    (0.8, -1.2),
                    (1.2, -0.8),
                    (0.4, 0.0),
                    (1.2, 0.8),
                    (0.8, 1.2),
                    (0.0, 0.4),
                    (-0.8, 1.2),
                    (-1.2, 0.8),
                    (-0.4, 0.0),
                    (-1.2, -0.8),
                    (-0.8, -1.2),
                ]),
            }
        };
        let (pen, rim) = (self.pen(mark), self.em() * 0.06);
        // Small dots come in crowds, where each one's rim would rub out its neighbours.
        if mark.weight != Weight::Thin {
            let (centre, radius) = ((x, y), radius + rim);
            let rim = Form::Circle { centre, radius };
            self.builder.add(Layer::Dots, rim, pen.ground());
        }
        self.builder.add(Layer::Dots, form(radius), pen);
        if glyph == Glyph::Ring {
            self.builder
                .add(Layer::Dots, form(radius * 0.6), pen.ground());
        }
        self.builder
            .reserve(Rect::centred((x, y), radius * 1.8, radius * 1.8));
        self.request(mark, vec![(x, y)], radius + self.em() * 0.22, mark.side);
    }
}
