//! Paints a raster on a canvas.

use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::figure::{Raster, Theme};
use crate::web::browser;

#[wasm_bindgen]
extern "C" {
    type ImageData;
    type PixelContext;

    #[wasm_bindgen(constructor)]
    fn new(bytes: Clamped<Vec<u8>>, width: usize) -> ImageData;

    #[wasm_bindgen(method, js_name = putImageData)]
    fn put(this: &PixelContext, image: &ImageData, x: u32, y: u32);
}

pub fn paint(context: &CanvasRenderingContext2d, raster: &Raster, theme: Theme) -> Option<()> {
    let palette = Raster::palette(theme);
    let mut pixels: Vec<[u8; 4]> = Vec::with_capacity(raster.columns * raster.rows.len());
    for &(colour, length) in raster.rows.iter().flatten() {
        let [red, green, blue] = palette[usize::from(colour)];
        pixels.resize(
            pixels.len() + usize::from(length),
            [red, green, blue, u8::MAX],
        );
    }
    // Pixels can be scaled only on their way from another canvas.
    let cells: HtmlCanvasElement = browser::document()
        .create_element("canvas")
        .ok()?
        .unchecked_into();
    cells.set_width(raster.columns as u32);
    cells.set_height(raster.rows.len() as u32);
    let image = ImageData::new(Clamped(pixels.into_flattened()), raster.columns);
    cells
        .get_context("2d")
        .ok()??
        .unchecked_into::<PixelContext>()
        .put(&image, 0, 0);
    let rect = raster.rect;
    context
        .draw_image_with_html_canvas_element_and_dw_and_dh(
            &cells,
            rect.left,
            rect.top,
            rect.width(),
            rect.height(),
        )
        .ok()
}
