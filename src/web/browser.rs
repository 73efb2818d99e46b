//! Small services of the browser. Where one is refused, the page goes on without it.

use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, BlobPropertyBag, Document, Element, Event, HtmlAnchorElement, HtmlElement,
    MediaQueryList, ResizeObserver, Url, Window,
};
use yew::Callback;

pub fn window() -> Window {
    web_sys::window().expect("only the page, and no worker, asks for the window")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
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
