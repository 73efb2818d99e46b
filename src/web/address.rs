//! Keeps the address bar true to the page, without flooding the history.

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;

use super::browser::window;
use super::typing::edit;

/// Firefox takes no longer address.
pub const LONGEST: usize = 1_000_000;
/// Typing after a pause this long starts a new entry in the history.
const PAUSE_MS: f64 = 4_000.0;
/// Browsers allow only so many changes of the address in ten seconds.
const RETRY_MS: [u32; 4] = [1_000, 3_000, 10_000, 30_000];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Entry {
    New,
    Same,
    /// The same entry, once the pointer has come to rest.
    Later,
    /// A new entry, once the figure has been drawn.
    NewLater,
}

#[derive(Default)]
pub struct Address {
    /// What is still to be written and where, with the timers that will try.
    unwritten: Option<(String, Entry, Vec<Timeout>)>,
    last_keystroke: Option<f64>,
}

/// Without its `#`.
pub fn fragment() -> String {
    let hash = window()
        .location()
        .hash()
        .expect("a page may read its own address");
    hash.strip_prefix('#').unwrap_or_default().to_owned()
}

/// The address of this page, without a fragment.
pub fn page() -> String {
    let mut href = window()
        .location()
        .href()
        .expect("a page may read its own address");
    href.truncate(href.find('#').unwrap_or(href.len()));
    href
}

pub fn with_fragment(fragment: &str) -> String {
    format!("{}#{fragment}", page())
}

/// Whether the address now has this fragment.
fn put(wanted: &str, entry: Entry) -> bool {
    if let Some(history) = window().history().ok().filter(|_| fragment() != wanted) {
        let url = format!("#{wanted}");
        // Some browsers throw when they refuse and some do not, so the result is read back.
        let _ = match entry {
            Entry::New => history.push_state_with_url(&JsValue::NULL, "", Some(&url)),
            _ => history.replace_state_with_url(&JsValue::NULL, "", Some(&url)),
        };
    }
    fragment() == wanted
}

impl Address {
    pub fn write(&mut self, wanted: String, entry: Entry) {
        let (entry, waits) = match entry {
            Entry::Later => (Entry::Same, true),
            Entry::NewLater => (Entry::New, true),
            now => (now, false),
        };
        // Only within one entry may the new address stand in for the one before.
        if let Some((earlier, its_entry, _)) = self.unwritten.take()
            && [entry, its_entry].contains(&Entry::New)
        {
            put(&earlier, its_entry);
        }
        if waits || !put(&wanted, entry) {
            let timers = [200].iter().chain(&RETRY_MS).map(|&ms| {
                let wanted = wanted.clone();
                Timeout::new(ms, move || _ = put(&wanted, entry))
            });
            self.unwritten = Some((wanted.clone(), entry, timers.collect()));
        }
    }

    /// Writes now what was left for later.
    pub fn flush(&mut self) {
        if let Some((wanted, entry, _)) = self.unwritten.take() {
            self.write(wanted, entry);
        }
    }

    /// Where an edit of the equation goes. A run of keystrokes shares one entry; pasting, or typing
    /// over a selection, starts another. Text that was no equation is not worth coming back to.
    /// Changing the address is slow enough to hold up the figure, so a key leaves it for later.
    pub fn entry_for_edit(&mut self, before: &str, after: &str, was_good: bool) -> Entry {
        let now = js_sys::Date::now();
        let in_run = self
            .last_keystroke
            .replace(now)
            .map(|last| now - last < PAUSE_MS);
        let (removed, inserted) = edit(before, after);
        match in_run {
            Some(_) if !was_good => Entry::Later,
            Some(true) if removed.max(inserted) <= 1 => Entry::Later,
            _ if inserted <= 1 => Entry::NewLater,
            _ => Entry::New,
        }
    }

    pub fn end_typing(&mut self) {
        self.last_keystroke = None;
    }
}
