//! Light or dark: the system's choice, unless the user has saved the other.

use super::browser::{self, storage};
use crate::figure::Theme;

pub const SYSTEM_IS_DARK: &str = "(prefers-color-scheme: dark)";
const KEY: &str = "subtangent.theme";

fn name(theme: Theme) -> &'static str {
    if theme == Theme::Dark {
        "dark"
    } else {
        "light"
    }
}

fn system() -> Theme {
    if browser::matches(SYSTEM_IS_DARK) {
        Theme::Dark
    } else {
        Theme::Light
    }
}

pub fn preferred() -> Theme {
    let saved = storage().and_then(|storage| storage.get_item(KEY).ok()?);
    let mut themes = [Theme::Light, Theme::Dark].into_iter();
    themes
        .find(|&theme| saved.as_deref() == Some(name(theme)))
        .unwrap_or_else(system)
}

/// Choosing the system's own theme goes back to following the system.
pub fn save(theme: Theme) {
    if let Some(storage) = storage() {
        let _ = if theme == system() {
            storage.remove_item(KEY)
        } else {
            storage.set_item(KEY, name(theme))
        };
    }
}

pub fn apply(theme: Theme) {
    if let Some(root) = browser::document().document_element() {
        let _ = root.set_attribute("data-theme", name(theme));
    }
}

pub fn other(theme: Theme) -> Theme {
    if theme == Theme::Dark {
        Theme::Light
    } else {
        Theme::Dark
    }
}
