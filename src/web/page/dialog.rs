//! The dialogs, of which at most one is open.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::lecture::{self, Lectures};
use super::menu::Methods;
use super::standing::kinds;
use super::{export, gallery, header, notes, share};
use crate::link::Link;
use crate::web::intent::{Dialog, Intent, Sender};
use crate::web::widgets::{CopyButton, Icon, icon_button};
use crate::web::work::Work;
use crate::web::{browser, keys};

/// `notices` are shown in the lecture's dialog, which would cover them.
pub fn dialog(
    open: Option<&Dialog>,
    link: &Link,
    work: &Work,
    lectures: Lectures,
    notices: &[String],
    send: &Sender,
) -> Html {
    let page = work.current_page();
    let (title, class, body) = match open {
        None => ("", "", Html::default()),
        Some(Dialog::Examples) => ("Examples", "gallery", gallery::gallery(send)),
        Some(Dialog::Share) => (
            "Share",
            "share",
            share::share(link, lectures.showing.map(|showing| &showing.lecture)),
        ),
        Some(Dialog::Export) => (
            "Export",
            "export",
            export::export(page.is_some(), lectures.at_hand, send),
        ),
        Some(Dialog::Keys) => ("Keys and help", "help", help()),
        Some(Dialog::Number(digits)) => ("All the digits", "number", number(digits)),
        Some(Dialog::Menu) => ("Subtangent", "menu", header::menu(send)),
        Some(Dialog::Methods) => (
            "Methods",
            "gallery methods",
            html! { <Methods current={link.view().name} kinds={kinds(work)} {send} /> },
        ),
        Some(Dialog::Theorem) => {
            let none = || html! { <p>{ "No method is at work on this equation yet." }</p> };
            (
                "Why it works",
                "reason",
                page.map_or_else(none, |page| notes::theorem(&page.theorem)),
            )
        }
        Some(Dialog::Lecture) => (
            "Lecture",
            "lecture",
            html! { <>
                <div role="alert">for words in notices { <p class="notice">{ words }</p> }</div>
                { lecture::dialog(lectures, link, page.map(|page| (page.index, page.count)), send) }
            </> },
        ),
    };
    html! { <Modal open={open.is_some()} {title} {class} {send}>{ body }</Modal> }
}

#[derive(PartialEq, Properties)]
struct Props {
    open: bool,
    title: &'static str,
    class: &'static str,
    send: Sender,
    children: Html,
}

/// Stays in the page when closed, so that the browser gives the focus back.
#[component]
fn Modal(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(
        (node.clone(), props.open, props.class),
        |(node, open, _)| match node.cast::<HtmlDialogElement>() {
            // One dialog may lead to another, and the button that had the focus is then gone.
            Some(dialog) if *open && dialog.open() => browser::focus("dialog .top button"),
            Some(dialog) if *open => _ = dialog.show_modal(),
            Some(dialog) => dialog.close(),
            None => {}
        },
    );
    let (backdrop, send) = (node.clone(), props.send.clone());
    let onclick = move |event: MouseEvent| {
        if event.target_dyn_into::<web_sys::Node>() == backdrop.get() {
            send.emit(Intent::Open(None));
        }
    };
    html! {
        <dialog ref={node} class={props.class} aria-label={props.title} {onclick} oncancel={Intent::Open(None).via(&props.send)}>
            if props.open {
                <div class="top">
                    <h2>{ props.title }</h2>
                    { icon_button(Icon::Close, "Close", true, Intent::Open(None).via(&props.send)) }
                </div>
                <div class="body" tabindex="0">{ props.children.clone() }</div>
            }
        </dialog>
    }
}

fn help() -> Html {
    let line = |(keys, words): &(&[&str], &str)| {
        html! {
            <><dt>{ for keys.iter().map(|key| html! { <kbd>{ *key }</kbd> }) }</dt><dd>{ *words }</dd></>
        }
    };
    html! { <>
        <p>
            { "Type " }<code>{ "x^3 - 2x = 5" }</code>{ ", paste LaTeX, or give coefficients as " }<code>{ "[1, 0, -2, -5]" }</code>
            { ". Any other letter gets a slider. Everything is computed exactly, on this device." }
        </p>
        <p>{ "Drag the figure to move it, and turn the wheel or pinch to zoom. With Shift the wheel zooms across only, and with Alt up and down only. On a touch screen, swipe the caption to step." }</p>
        <dl>{ for keys::LIST.iter().map(line) }</dl>
    </> }
}

fn number(digits: &str) -> Html {
    let copied = digits.to_owned();
    html! { <>
        <textarea readonly=true aria-label="Digits" rows={(digits.len() / 50 + 1).min(14).to_string()} value={digits.to_owned()} />
        <CopyButton label="Copy" class="main" text={Callback::from(move |()| copied.clone())} />
    </> }
}
