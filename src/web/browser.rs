//! Small services of the browser. Where one is refused, the page goes on without it.

use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, BlobPropertyBag, Document, Element, Event, HtmlAnchorElement, HtmlElement,
    HtmlTextAreaElement, MediaQueryList, ResizeObserver, Storage, Url, Window,
};
use yew::Callback;

pub fn window() -> Window {
    web_sys::window().expect("only the page, and no worker, asks for the window")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

pub fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn media(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok()?
}

pub fn matches(query: &str) -> bool {
    media(query).is_some_and(|list| list.matches())
}

/// The element of an event, or its nearest ancestor, that fits `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event
        .target()?
        .dyn_into::<Element>()
        .ok()?
        .closest(selector)
        .ok()?
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        let _ = element.focus();
    }
}

/// Focuses a text area, so that typing replaces its text.
pub fn select_text(selector: &str) {
    focus(selector);
    if let Some(text_box) = find(selector) {
        text_box.unchecked_into::<HtmlTextAreaElement>().select();
    }
}

/// Takes the focus out of a box that is typed in, and tells whether it was in one.
pub fn leave_field() -> bool {
    find("textarea:focus, input[type=text]:focus").is_some_and(|field| field.blur().is_ok())
}

/// The Content-Security-Policy forbids the `style` attribute, but not this.
pub fn set_style(element: &HtmlElement, property: &str, value: &str) {
    let _ = element.style().set_property(property, value);
}

/// For elements that last as long as the page. `tell` runs just after the browser's own layout, so
/// it can measure without forcing another.
pub fn on_resize(elements: &[&Element], tell: impl Fn() + 'static) {
    let tell = Closure::<dyn Fn()>::new(tell).into_js_value();
    if let Ok(observer) = ResizeObserver::new(tell.unchecked_ref()) {
        elements.iter().for_each(|each| observer.observe(each));
    }
}

/// Whether full screen is on offer and not in use.
pub fn could_fill_screen() -> bool {
    document().fullscreen_enabled() && document().fullscreen_element().is_none()
}

pub fn set_fullscreen(wanted: bool) {
    let document = document();
    match (
        wanted,
        document.fullscreen_element(),
        document.document_element(),
    ) {
        (true, None, Some(root)) if document.fullscreen_enabled() => _ = root.request_fullscreen(),
        (false, Some(_), _) => document.exit_fullscreen(),
        _ => {}
    }
}

/// Tells `done` whether the text reached the clipboard, which a page served without TLS has not.
pub fn copy(text: &str, done: Callback<bool>) {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return done.emit(false);
    }
    let written = clipboard.write_text(text);
    let [yes, no] = [true, false].map(|copied| {
        let done = done.clone();
        Closure::new(move |_: JsValue| done.emit(copied))
    });
    let _ = written.then2(&yes, &no);
    yes.forget();
    no.forget();
}

/// Tells `done` the text of a file, or `None` if it cannot be read.
pub fn read_text(file: &Blob, done: Callback<Option<String>>) {
    let tell = Closure::new(move |outcome: JsValue| done.emit(outcome.as_string()));
    let _ = js_sys::Promise::<JsValue>::unchecked_from_js(file.text().into()).then2(&tell, &tell);
    tell.forget();
}

pub fn text_blob(text: &str, media_type: &str) -> Option<Blob> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options).ok()
}

pub fn download(name: &str, blob: &Blob) -> Option<()> {
    let url = Url::create_object_url_with_blob(blob).ok()?;
    let anchor: HtmlAnchorElement = document().create_element("a").ok()?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Some(())
}
