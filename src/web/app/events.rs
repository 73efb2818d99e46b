//! The events of the window and the document that the page answers.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, EventTarget, HtmlElement, KeyboardEvent, UiEvent};
use yew::html::Scope;

use super::{App, Message};
use crate::web::intent::{Dialog, Intent};
use crate::web::keys::{self, Key};
use crate::web::{browser, export, theme};

pub fn listen(scope: &Scope<App>) -> Vec<EventListener> {
    let on = |target: &EventTarget, kind: &'static str, read: fn(&Event) -> Option<Message>| {
        let (scope, options) = (
            scope.clone(),
            EventListenerOptions::enable_prevent_default(),
        );
        EventListener::new_with_options(target, kind, options, move |event| {
            scope.send_message_batch(read(event).into_iter().collect())
        })
    };
    let (window, document) = (browser::window(), browser::document());
    let mut listeners = vec![
        on(&window, "hashchange", |_| Some(Message::Navigated)),
        // A message would be answered only after the browser has laid out the paper.
        EventListener::new(&window, "beforeprint", {
            let scope = scope.clone();
            move |_| {
                export::set_printed_figure(scope.get_component().as_deref().and_then(App::drawing))
            }
        }),
        EventListener::new(&window, "afterprint", |_| export::set_printed_figure(None)),
        on(&document, "keydown", key),
        on(&document, "pointermove", |_| Some(Message::PointerMoved)),
        on(&document, "pointerdown", |_| Some(Message::PointerMoved)),
        // Also for a slider that left the page while it was held.
        on(&document, "pointerup", |_| {
            release_focus(browser::find(".present input[type=range]:focus").map(Into::into));
            Some(Message::Intent(Intent::Release))
        }),
        on(&document, "click", long_number),
        on(&document, "change", |event| {
            release_focus(browser::closest(event, ".present select"));
            None
        }),
        on(&document, "fullscreenchange", |_| {
            let left = browser::document().fullscreen_element().is_none();
            left.then_some(Message::LeftFullscreen)
        }),
        on(&window, "storage", |_| Some(Message::DraftChanged)),
        // Before the click is answered, or a dialog would hand the focus back as it closes.
        EventListener::new_with_options(
            &document,
            "click",
            EventListenerOptions::run_in_capture_phase(),
            |event| {
                let by_pointer = event
                    .dyn_ref::<UiEvent>()
                    .is_some_and(|click| click.detail() > 0);
                release_focus(
                    browser::closest(event, "main :is(button, summary), header button")
                        .filter(|_| by_pointer),
                );
            },
        ),
    ];
    let system = browser::media(theme::SYSTEM_IS_DARK);
    listeners.extend(system.map(|list| on(&list, "change", |_| Some(Message::SystemTheme))));
    listeners
}

/// A control that kept the focus after a click would take the clicker's keys.
fn release_focus(control: Option<Element>) {
    if let Some(control) = control {
        let _ = control.unchecked_into::<HtmlElement>().blur();
    }
}

fn key(event: &Event) -> Option<Message> {
    let in_field = || browser::closest(event, "main input[type=text]").is_some();
    let message = match event.dyn_ref::<KeyboardEvent>()?.key().as_str() {
        "Enter" | "Escape" if in_field() => None,
        "Enter" => Some(long_number(event)?),
        _ => Some(Message::Key(
            keys::read(event).filter(|key| !matches!(key, Key::Figure(_)))?,
        )),
    };
    event.prevent_default();
    // Leaving a box hands in its value, and gives all the keys back to the lesson.
    browser::leave_field();
    message
}

fn long_number(event: &Event) -> Option<Message> {
    let digits = browser::closest(event, ".long")?.get_attribute("data-digits")?;
    Some(Message::Intent(Intent::Open(Some(Dialog::Number(digits)))))
}
