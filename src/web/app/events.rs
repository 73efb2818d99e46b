//! The events of the window and the document that the page answers.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Event, EventTarget, HtmlElement, KeyboardEvent, UiEvent};
use yew::html::Scope;

use super::{App, Message};
use crate::web::intent::{Dialog, Intent};
use crate::web::keys::{self, Key};
use crate::web::{browser, theme};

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
        on(&window, "beforeprint", |_| Some(Message::Printing(true))),
        on(&window, "afterprint", |_| Some(Message::Printing(false))),
        on(&document, "keydown", key),
        on(&document, "pointermove", |_| Some(Message::PointerMoved)),
        on(&document, "pointerdown", |_| Some(Message::PointerMoved)),
        // Also for a slider that left the page while it was held.
        on(&document, "pointerup", |_| {
            Some(Message::Intent(Intent::Release))
        }),
        on(&document, "click", |event| {
            if event.dyn_ref::<UiEvent>()?.detail() > 0 {
                release_focus(
                    event,
                    "main :is(button, summary), header button, .present input[type=range]",
                );
            }
            long_number(event)
        }),
        on(&document, "change", |event| {
            release_focus(event, ".present select");
            None
        }),
        on(&document, "fullscreenchange", |_| {
            let left = browser::document().fullscreen_element().is_none();
            left.then_some(Message::Intent(Intent::Present(false)))
        }),
    ];
    let system = browser::media(theme::SYSTEM_IS_DARK);
    listeners.extend(system.map(|list| on(&list, "change", |_| Some(Message::SystemTheme))));
    listeners
}

/// A control that kept the focus after a click would take the clicker's keys.
fn release_focus(event: &Event, selector: &str) {
    if let Some(control) = browser::closest(event, selector) {
        let _ = control.unchecked_into::<HtmlElement>().blur();
    }
}

fn key(event: &Event) -> Option<Message> {
    let message = match event.dyn_ref::<KeyboardEvent>()?.key().as_str() {
        "Enter" => long_number(event)?,
        _ => Message::Key(keys::read(event).filter(|key| !matches!(key, Key::Figure(_)))?),
    };
    event.prevent_default();
    Some(message)
}

fn long_number(event: &Event) -> Option<Message> {
    let digits = browser::closest(event, ".long")?.get_attribute("data-digits")?;
    Some(Message::Intent(Intent::Open(Some(Dialog::Number(digits)))))
}
