//! Paints a drawing on any plotters backend.
//!
//! plotters counts in whole units, so the backend is [`FINE`] times as large as the sheet and is
//! scaled down when shown. That keeps curves smooth at any pixel ratio.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::drawing::{Drawing, Form, Item};
use super::geometry::{Px, Rect, dashed};
use super::metrics::{RADICAL, SCRIPT, advance_of};
use super::palette::{Colour, Theme};
use super::{Dash, Label, Tag};

/// Backend units in a pixel.
pub const FINE: f64 = 32.0;
/// plotters' backends take a font's size as its line height, this many ems.
pub const LINE_HEIGHT: f64 = 1.24;
const FAMILY: &str =
    "'STIX Two Text', 'STIX Two Math', 'Times New Roman', 'Liberation Serif', serif";

type Painted<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

fn fine((x, y): Px) -> (i32, i32) {
    ((x * FINE).round() as i32, (y * FINE).round() as i32)
}

fn all_fine(points: &[Px]) -> Vec<(i32, i32)> {
    points.iter().copied().map(fine).collect()
}

impl Drawing {
    /// The size that the backend must have.
    pub fn fine_size(&self) -> (u32, u32) {
        (
            (self.sheet.width * FINE) as u32,
            (self.sheet.height * FINE) as u32,
        )
    }

    /// Paints the items. The caller lays the ground and the rasters first, since plotters cannot
    /// scale an image.
    pub fn paint<B: DrawingBackend>(
        &self,
        backend: B,
        theme: Theme,
        lit: Option<Tag>,
    ) -> Painted<B> {
        let area = backend.into_drawing_area();
        let is_lit = |item: &&Item| {
            lit.is_some()
                && item
                    .target
                    .is_some_and(|target| self.targets[target].tag == lit)
        };
        for item in self.items.iter().filter(is_lit) {
            paint_form(
                &area,
                &glow(&item.form, self.sheet.em * 0.3),
                theme.rgb(Colour::Glow).mix(0.45),
            )?;
        }
        for item in &self.items {
            paint_form(&area, &item.form, theme.rgb(item.colour).mix(item.opacity))?;
        }
        area.present()
    }

    pub fn to_svg(&self, theme: Theme) -> String {
        let (mut svg, (width, height)) = (String::new(), self.fine_size());
        // Painting into a string cannot fail.
        let _ = self.paint(
            SVGBackend::with_string(&mut svg, (width, height)),
            theme,
            None,
        );
        let body = svg.split_once('>').map_or("", |(_, body)| body);
        let RGBColor(red, green, blue) = theme.ground();
        let mut beneath = format!(
            "<rect width=\"{width}\" height=\"{height}\" fill=\"#{red:02X}{green:02X}{blue:02X}\"/>"
        );
        for raster in &self.rasters {
            let ((x, y), size) = (
                fine((raster.rect.left, raster.rect.top)),
                fine((raster.rect.width(), raster.rect.height())),
            );
            beneath += &format!(
                "\n<image x=\"{x}\" y=\"{y}\" width=\"{}\" height=\"{}\" preserveAspectRatio=\"none\" href=\"{}\"/>",
                size.0,
                size.1,
                raster.to_data_url(theme)
            );
        }
        let description = self
            .description
            .replace('&', "&amp;")
            .replace('<', "&lt;")
            .replace('>', "&gt;");
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {width} {height}\" \
             role=\"img\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>{description}</title>\n{beneath}{body}",
            self.sheet.width as u32, self.sheet.height as u32
        )
    }
}

impl Theme {
    pub fn ground(self) -> RGBColor {
        self.rgb(Colour::Ground)
    }
}

fn glow(form: &Form, margin: f64) -> Form {
    match form {
        Form::Line { points, width, .. } => Form::Line {
            points: points.clone(),
            width: width + 2.0 * margin,
            dash: Dash::Solid,
        },
        Form::Circle { centre, radius } => Form::Circle {
            centre: *centre,
            radius: radius + margin,
        },
        Form::Text { place, .. } => Form::Polygon(place.grown(margin / 2.0).corners()),
        Form::Polygon(_) => form.clone(),
    }
}

fn paint_form<B: DrawingBackend>(
    area: &DrawingArea<B, Shift>,
    form: &Form,
    colour: RGBAColor,
) -> Painted<B> {
    match form {
        Form::Line {
            points,
            width,
            dash,
        } => {
            let unit = width.max(1.6);
            let pieces = match dash {
                Dash::Solid => vec![points.clone()],
                Dash::Dashed => dashed(points, &[3.2 * unit, 2.8 * unit]),
                Dash::Dotted => dashed(points, &[0.1, 2.6 * unit]),
                Dash::Chain => dashed(points, &[4.5 * unit, 2.4 * unit, 0.1, 2.4 * unit]),
            };
            let style = colour.stroke_width((width * FINE) as u32);
            pieces
                .iter()
                .try_for_each(|piece| area.draw(&PathElement::new(all_fine(piece), style)))
        }
        Form::Polygon(points) => area.draw(&Polygon::new(all_fine(points), colour.filled())),
        Form::Circle { centre, radius } => area.draw(&Circle::new(
            fine(*centre),
            (radius * FINE) as i32,
            colour.filled(),
        )),
        Form::Text { label, place, size } => paint_text(area, label, place, *size, colour),
    }
}

fn paint_text<B: DrawingBackend>(
    area: &DrawingArea<B, Shift>,
    label: &Label,
    place: &Rect,
    size: f64,
    colour: RGBAColor,
) -> Painted<B> {
    let mut x = place.left;
    for run in &label.0 {
        let run_size = if run.level == 0 { size } else { size * SCRIPT };
        // Backends centre on the height of an x, which is low for digits.
        let y = place.centre().1 + size * [0.33, 0.09, -0.33][(run.level.signum() + 1) as usize];
        let style = if run.italic {
            FontStyle::Italic
        } else {
            FontStyle::Normal
        };
        for (start, piece) in pieces(&run.text) {
            // The font's radical is cut to hang around a formula, not to stand before a number.
            let (shrink, rise) = if piece == "√" {
                (RADICAL, 0.06)
            } else {
                (1.0, 0.0)
            };
            let font = FontDesc::new(
                FontFamily::Name(FAMILY),
                run_size * shrink * FINE * LINE_HEIGHT,
                style,
            );
            let font = font.color(&colour).pos(Pos::new(HPos::Left, VPos::Center));
            let left = x + advance_of(&run.text[..start], run.italic) * run_size;
            area.draw_text(piece, &font, fine((left, y - rise * run_size)))?;
        }
        x += advance_of(&run.text, run.italic) * run_size;
    }
    Ok(())
}

/// The stretches of a text that are set apart, with their offsets: radicals, and what lies between
/// runs of spaces, which SVG would collapse.
fn pieces(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let parts = text
        .split("  ")
        .flat_map(|words| words.split_inclusive('√'));
    let parts =
        parts.flat_map(|part| <[&str; 2]>::from(part.split_at(part.find('√').unwrap_or(0))));
    let parts = parts.map(str::trim).filter(|part| !part.is_empty());
    parts.map(move |part| (part.as_ptr().addr() - text.as_ptr().addr(), part))
}
