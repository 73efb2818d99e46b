//! Keeps the figure from jumping as the parts above it change.

use crate::web::browser;

const PARTS: [&str; 4] = [".given", ".results", ".results .list", ".bar"];

/// Tells the style sheet how high each part was last, as `--height`. It holds the parts to that
/// height while the page has the class `typing` or `held`.
pub fn watch() {
    for part in PARTS.into_iter().filter_map(browser::find) {
        browser::on_resize(&[&part.clone()], move || {
            let height = part.get_bounding_client_rect().height();
            browser::set_style(&part, "--height", &format!("{height}px"));
        });
    }
}
