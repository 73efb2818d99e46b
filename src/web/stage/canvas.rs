//! A plotters backend on a canvas that keeps fractions of a pixel and the screen's full sharpness.

use std::convert::Infallible;
use std::f64::consts::TAU;

use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontStyle,
};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::figure::{Drawing, FINE, LINE_HEIGHT, Tag, Theme};

type Colour = [u8; 4];
type Drawn = Result<(), DrawingErrorKind<Infallible>>;

/// `ratio` is the number of the canvas's pixels in one of the drawing's.
pub fn paint(
    canvas: &HtmlCanvasElement,
    drawing: &Drawing,
    ratio: f64,
    theme: Theme,
    lit: Option<Tag>,
) -> Option<()> {
    let [width, height] =
        [drawing.sheet.width, drawing.sheet.height].map(|side| (side * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context
        .set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0)
        .ok()?;
    context.clear_rect(
        0.0,
        0.0,
        drawing.sheet.width + 1.0,
        drawing.sheet.height + 1.0,
    );
    let ground = theme.ground();
    context.set_fill_style_str(&css([ground.0, ground.1, ground.2, u8::MAX]));
    context.fill_rect(
        0.0,
        0.0,
        drawing.sheet.width + 1.0,
        drawing.sheet.height + 1.0,
    );
    for raster in &drawing.rasters {
        super::raster::paint(&context, raster, theme)?;
    }
    context.set_line_cap("round");
    context.set_line_join("round");
    context.set_text_baseline("middle");
    let canvas = Canvas {
        context,
        size: drawing.fine_size(),
        font: None,
        fill: None,
        stroke: None,
    };
    drawing.paint(canvas, theme, lit).ok()
}

struct Canvas {
    context: CanvasRenderingContext2d,
    size: (u32, u32),
    // What the context was last told, since telling it is slow, even the same again.
    font: Option<(bool, f64)>,
    fill: Option<Colour>,
    stroke: Option<(Colour, u32)>,
}

fn px(fine: i32) -> f64 {
    f64::from(fine) / FINE
}

fn colour(BackendColor { alpha, rgb }: BackendColor) -> Colour {
    [rgb.0, rgb.1, rgb.2, (alpha * 255.0).round() as u8]
}

fn css(colour: Colour) -> String {
    format!("#{:08x}", u32::from_be_bytes(colour))
}

impl Canvas {
    fn trace(&self, points: impl IntoIterator<Item = BackendCoord>) {
        self.context.begin_path();
        for (x, y) in points {
            self.context.line_to(px(x), px(y));
        }
    }

    fn fill_with(&mut self, colour: Colour) {
        if self.fill.replace(colour) != Some(colour) {
            self.context.set_fill_style_str(&css(colour));
        }
    }

    fn finish(&mut self, style: &impl BackendStyle, fill: bool) -> Drawn {
        let (colour, width) = (colour(style.color()), style.stroke_width());
        if fill {
            self.fill_with(colour);
            self.context.fill();
            return Ok(());
        }
        if self.stroke.replace((colour, width)) != Some((colour, width)) {
            self.context.set_stroke_style_str(&css(colour));
            self.context.set_line_width(f64::from(width) / FINE);
        }
        self.context.stroke();
        Ok(())
    }
}

impl DrawingBackend for Canvas {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, color: BackendColor) -> Drawn {
        self.draw_rect((x, y), (x + 1, y + 1), &color, true)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Drawn {
        self.trace([from, (to.0, from.1), to, (from.0, to.1), from]);
        self.finish(style, fill)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        self.trace(path);
        self.finish(style, false)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.trace(corners);
        self.finish(style, true)
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        (x, y): BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Drawn {
        self.context.begin_path();
        // Only a negative radius is refused.
        let _ = self
            .context
            .arc(px(x), px(y), f64::from(radius) / FINE, 0.0, TAU);
        self.finish(style, fill)
    }

    /// Figures set all text in one family, anchored at its left middle.
    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        (x, y): BackendCoord,
    ) -> Drawn {
        let font = (matches!(style.style(), FontStyle::Italic), style.size());
        if self.font.replace(font) != Some(font) {
            self.context.set_font(&format!(
                "{} {:.2}px {}",
                if font.0 { "italic" } else { "" },
                font.1 / FINE / LINE_HEIGHT,
                style.family().as_str()
            ));
        }
        self.fill_with(colour(style.color()));
        let _ = self.context.fill_text(text, px(x), px(y));
        Ok(())
    }
}
