//! The top line: the name, the equation box and the buttons.

use yew::prelude::*;

use super::text_box::text_box;
use crate::link::Link;
use crate::web::address;
use crate::web::intent::{Dialog, Intent, Sender};
use crate::web::widgets::{Icon, button, icon_button};

pub fn header(link: &Link, is_faulty: bool, send: &Sender) -> Html {
    let open = |dialog: Dialog| Intent::Open(Some(dialog)).via(send);
    let actions = if link.present {
        html! { <>
            { icon_button(Icon::Share, "Share", true, open(Dialog::Share)) }
            { icon_button(Icon::Close, "Leave the presentation", true, Intent::Present(false).via(send)) }
        </> }
    } else if link.embed {
        let href = address::with_fragment(&link.without_layout().write());
        html! { <a {href} target="_blank" rel="noopener">{ "Open in Subtangent" }</a> }
    } else {
        html! { <>
            { button("quiet", "Examples", open(Dialog::Examples)) }
            { button("quiet", "Share", open(Dialog::Share)) }
            { button("quiet", "Export", open(Dialog::Export)) }
            { button("main", "Present", Intent::Present(true).via(send)) }
            { icon_button(Icon::Theme, "Switch between light and dark", true, Intent::SwitchTheme.via(send)) }
            { icon_button(Icon::Help, "Keys and help", true, open(Dialog::Keys)) }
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
