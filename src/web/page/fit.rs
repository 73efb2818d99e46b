//! Sets the words smaller where they would not fit their room, since nobody scrolls in a hall.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;

use crate::web::browser;

/// The style sheet multiplies the size of their type by `--fit`, where their room is fixed.
const PARTS: [&str; 2] = [".words", ".working"];
const SCALES: [&str; 6] = ["1", "0.92", "0.85", "0.78", "0.7", "0.62"];

/// Fits the words again whenever the room or the fonts change.
pub fn watch() {
    let main = browser::find("main").expect("the page has been rendered");
    browser::on_resize(&[&main], fit_words);
    if let Ok(fonts) = js_sys::Reflect::get(&browser::document(), &"fonts".into()) {
        EventListener::new(fonts.unchecked_ref(), "loadingdone", |_| fit_words()).forget();
    }
}

pub fn fit_words() {
    // Measuring forces a layout, which the desk's own column of words has no use for.
    if browser::find(".present").is_none() && !browser::matches("(max-width: 60rem)") {
        return;
    }
    for part in PARTS.into_iter().filter_map(browser::find) {
        for scale in SCALES {
            browser::set_style(&part, "--fit", scale);
            if part.scroll_height() <= part.client_height() + 1
                && part.scroll_width() <= part.client_width() + 1
            {
                break;
            }
        }
    }
}
