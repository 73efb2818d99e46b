//! Saves the figure and handouts as files, and prints them.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlCanvasElement};

use super::work::Written;
use super::{browser, stage};
use crate::figure::{Drawing, Theme};
use crate::lessons::handout::Format;

/// Enough for a slide or a printed page.
const PNG_WIDTH: f64 = 2400.0;
/// Holds a handout, which is then printed in place of the page.
const PAPER: &str = "#paper";

pub fn svg(name: &str, drawing: &Drawing, theme: Theme) -> Option<()> {
    let blob = browser::text_blob(&drawing.to_svg(theme), "image/svg+xml")?;
    browser::download(&format!("{name}.svg"), &blob)
}

pub fn png(name: &str, drawing: &Drawing, theme: Theme) -> Option<()> {
    let canvas: HtmlCanvasElement = browser::document()
        .create_element("canvas")
        .ok()?
        .unchecked_into();
    stage::paint(
        &canvas,
        drawing,
        PNG_WIDTH / drawing.sheet.width,
        theme,
        None,
    )?;
    let name = format!("{name}.png");
    let save = Closure::once_into_js(move |blob: Option<Blob>| {
        blob.and_then(|blob| browser::download(&name, &blob));
    });
    canvas.to_blob(save.unchecked_ref()).ok()
}

pub fn handout(
    Written {
        name,
        format,
        document,
    }: &Written,
) -> Option<()> {
    match format {
        Format::Latex => {
            let blob = browser::text_blob(document, "application/x-tex")?;
            browser::download(&format!("subtangent-{name}.tex"), &blob)
        }
        Format::Html => {
            remove(PAPER);
            // The handout's writer escapes all text.
            let paper = format!("<div id=\"paper\">{document}</div>");
            browser::find("#app")?
                .insert_adjacent_html("beforebegin", &paper)
                .ok()?;
            print_then(keep_paper_until_user_returns);
            Some(())
        }
    }
}

/// Prints the step on screen.
pub fn print() {
    remove(PAPER);
    print_then(|| {});
}

/// Paper gets the figure as lines rather than pixels, and always in the light theme.
pub fn set_printed_figure(drawing: Option<&Drawing>) {
    remove(".printed");
    if let (Some(drawing), Some(stage)) = (drawing, browser::find(".stage")) {
        let printed = format!(
            "<div class=\"printed\">{}</div>",
            drawing.to_svg(Theme::Light)
        );
        let inserted = stage.insert_adjacent_html("beforebegin", &printed);
        inserted.expect("the stage has a parent");
    }
}

/// Printing blocks, and the page must first be free to close its dialog.
fn print_then(after: fn()) {
    let print = move || {
        // A frame that may not print has nothing else to offer.
        let _ = browser::window().print();
        after();
    };
    Timeout::new(50, print).forget();
}

/// Some browsers return from `print` at once, and lay out the paper again for each change in their
/// dialog. So the handout stays until the page is next touched.
fn keep_paper_until_user_returns() {
    for kind in ["pointerdown", "keydown"] {
        EventListener::once(&browser::document(), kind, |_| remove(PAPER)).forget();
    }
}

fn remove(selector: &str) {
    if let Some(element) = browser::find(selector) {
        element.remove();
    }
}
