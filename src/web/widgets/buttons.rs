//! Buttons with a word or an icon.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::web::browser;

#[derive(Clone, Copy)]
pub enum Icon {
    First,
    Back,
    Forward,
    Last,
    Play,
    Pause,
    Plus,
    Minus,
    Frame,
    Close,
    Theme,
    Help,
    Share,
    Up,
    Down,
    Screen,
    Fill,
    Menu,
}

impl Icon {
    /// Strokes in a square of 24.
    fn path(self) -> &'static str {
        match self {
            Icon::First => "M6 6v12M18 6l-7 6 7 6",
            Icon::Back => "M15 5l-8 7 8 7",
            Icon::Forward => "M9 5l8 7-8 7",
            Icon::Last => "M18 6v12M6 6l7 6-7 6",
            Icon::Play => "M7 5v14l12-7z",
            Icon::Pause => "M8 5v14M16 5v14",
            Icon::Plus => "M5 12h14M12 5v14",
            Icon::Minus => "M5 12h14",
            Icon::Frame => "M4 9V5h4M16 5h4v4M20 15v4h-4M8 19H4v-4M12 12h.01",
            Icon::Close => "M6 6l12 12M18 6L6 18",
            Icon::Theme => "M19.5 14.5A8 8 0 0 1 9.5 4.5a8 8 0 1 0 10 10z",
            Icon::Help => "M8.5 9a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.2-1.5 2.5M12 19h.01",
            Icon::Up => "M6 15l6-6 6 6",
            Icon::Down => "M6 9l6 6 6-6",
            Icon::Screen => "M3 5h18v11H3zM12 16v4M8 20h8",
            Icon::Fill => "M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6",
            Icon::Menu => "M4 7h16M4 12h16M4 17h16",
            Icon::Share => "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h2v2M20 14v6h-6",
        }
    }
}

pub fn icon(icon: Icon) -> Html {
    html! { <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icon.path()} /></svg> }
}

/// An idle button keeps the focus, which a disabled one would throw away.
pub fn icon_button(
    icon: Icon,
    name: &'static str,
    active: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button class="icon" aria-label={name} title={name} aria-disabled={(!active).then_some("true")} {onclick}>
            { self::icon(icon) }
        </button>
    }
}

pub fn button(class: &'static str, label: impl Into<Html>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button {class} {onclick}>{ label.into() }</button> }
}

#[derive(PartialEq, Properties)]
pub struct CopyProps {
    pub label: &'static str,
    pub class: &'static str,
    /// Called only on a click, since the text may be long.
    pub text: Callback<(), String>,
}

#[component]
pub fn CopyButton(props: &CopyProps) -> Html {
    let outcome = use_state(|| None);
    let onclick = {
        let (text, outcome) = (props.text.clone(), outcome.setter());
        move |_| {
            let outcome = outcome.clone();
            browser::copy(
                &text.emit(()),
                Callback::from(move |copied| {
                    outcome.set(Some(copied));
                    let outcome = outcome.clone();
                    Timeout::new(2_000, move || outcome.set(None)).forget();
                }),
            );
        }
    };
    let label = match *outcome {
        None => props.label,
        Some(true) => "Copied",
        Some(false) => "Select and copy it yourself",
    };
    html! { <button class={props.class} aria-live="polite" {onclick}>{ label }</button> }
}
