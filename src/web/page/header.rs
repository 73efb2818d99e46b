//! The top line: the name, the equation box and the buttons.

use yew::prelude::*;

use super::text_box::text_box;
use crate::link::Link;
use crate::web::intent::{Dialog, Intent, Sender};
use crate::web::widgets::{Icon, button, icon_button};
use crate::web::{address, browser};

const THEME: &str = "Switch between light and dark";
/// A phone has these behind one button.
const DIALOGS: [(&str, Dialog, &str); 4] = [
    (
        "Examples",
        Dialog::Examples,
        "Worked equations, and three lectures.",
    ),
    ("Lecture", Dialog::Lecture, "Collect figures as slides."),
    (
        "Share",
        Dialog::Share,
        "The link to this step, and its QR code.",
    ),
    (
        "Export",
        Dialog::Export,
        "The figure or the steps, as a file or on paper.",
    ),
];

pub fn header(link: &Link, is_faulty: bool, send: &Sender) -> Html {
    let open = |dialog: Dialog| Intent::Open(Some(dialog)).via(send);
    let present = |wanted: bool| Intent::Present(wanted).via(send);
    let actions = if link.present {
        html! { <>
            { button("link", "Why it works", open(Dialog::Theorem)) }
            { icon_button(Icon::Share, "Share", true, open(Dialog::Share)) }
            { icon_button(Icon::Help, "Keys and help", true, open(Dialog::Keys)) }
            if browser::document().fullscreen_enabled() {
                <span class="fill">{ icon_button(Icon::Fill, "Full screen", true, present(true)) }</span>
            }
            { icon_button(Icon::Close, "Leave the presentation", true, present(false)) }
        </> }
    } else if link.embed {
        let href = address::with_fragment(&link.without_layout().write());
        html! { <a {href} target="_blank" rel="noopener">{ "Open in Subtangent" }</a> }
    } else {
        html! { <>
            <span class="wide">
                { for DIALOGS.map(|(name, dialog, _)| button("quiet", name, open(dialog))) }
                { button("main", "Present", present(true)) }
                { icon_button(Icon::Theme, THEME, true, Intent::SwitchTheme.via(send)) }
            </span>
            <span class="narrow">{ icon_button(Icon::Screen, "Present", true, present(true)) }</span>
            { icon_button(Icon::Help, "Keys and help", true, open(Dialog::Keys)) }
            <span class="narrow">{ icon_button(Icon::Menu, "Menu", true, open(Dialog::Menu)) }</span>
        </> }
    };
    html! {
        <header>
            <h1>{ "Subtangent" }</h1>
            { text_box(&link.settings.text, is_faulty, send) }
            <div class="actions">{ actions }</div>
        </header>
    }
}

/// The dialog with the buttons for which a phone's header has no room.
pub fn menu(send: &Sender) -> Html {
    let card = |name: &str, words: &str, intent: Intent| {
        html! {
            <button class="card" onclick={intent.via(send)}><strong>{ name }</strong>{ " " }<span>{ words }</span></button>
        }
    };
    html! { <>
        { for DIALOGS.map(|(name, dialog, words)| card(name, words, Intent::Open(Some(dialog)))) }
        { card("Theme", &format!("{THEME}."), Intent::SwitchTheme) }
    </> }
}
