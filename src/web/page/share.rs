//! The link, its QR code, and the snippet that embeds the page in another.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::lecture::address_of;
use crate::link::{Lecture, Link};
use crate::web::widgets::CopyButton;
use crate::web::{address, browser};

/// The white margin that a scanner needs, in modules.
const QUIET_ZONE: i32 = 4;

/// In a lecture the code is that of the slide on screen, since a whole lecture would not scan.
pub fn share(link: &Link, lecture: Option<&Lecture>) -> Html {
    let mut link = link.without_layout();
    let url = address::with_fragment(&link.write());
    if url.len() > address::LONGEST {
        return html! { <p>{ "This equation is too long for a link." }</p> };
    }
    link.embed = true;
    let source = address::with_fragment(&link.write())
        .replace('&', "&amp;")
        .replace('"', "&quot;");
    let snippet = format!(
        r#"<iframe src="{source}" title="Subtangent" width="720" height="560" style="max-width:100%;border:1px solid #ccc"></iframe>"#
    );
    let host = browser::window()
        .location()
        .hostname()
        .expect("a page may read its own address");
    html! { <>
        <Code url={url.clone()} />
        <div class="ways">
            <p>{ "The link opens this equation, view and step, just as they are now." }</p>
            if ["", "localhost", "127.0.0.1", "[::1]"].contains(&host.as_str()) {
                <p class="aside">{ "This copy of Subtangent runs on your computer, so the link opens only here." }</p>
            }
            { copyable("Link", "Copy the link", "main", url) }
            { lecture.and_then(address_of).map(|url| copyable("The whole lecture", "Copy the lecture’s link", "plain", url)) }
            { copyable("Embed in a web page", "Copy the snippet", "plain", snippet) }
        </div>
    </> }
}

fn copyable(name: &'static str, label: &'static str, class: &'static str, text: String) -> Html {
    let value = text.clone();
    html! { <>
        <label>{ name }<textarea readonly=true rows="3" {value} /></label>
        <CopyButton {label} {class} text={Callback::from(move |()| text.clone())} />
    </> }
}

#[derive(PartialEq, Properties)]
struct CodeProps {
    url: String,
}

#[component]
fn Code(props: &CodeProps) -> Html {
    // The lowest correction gives the largest modules, which carry furthest across a room.
    let Ok(code) = QrCode::encode_text(&props.url, QrCodeEcc::Low) else {
        return html! { <p class="aside">{ "This link is too long for a QR code." }</p> };
    };
    let size = code.size();
    let dark = (0..size * size)
        .map(|k| (k % size, k / size))
        .filter(|&(x, y)| code.get_module(x, y));
    let path: String = dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    let side = size + 2 * QUIET_ZONE;
    html! {
        <svg class="code" role="img" aria-label="QR code of the link" viewBox={format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}")}>
            <path d={path} />
        </svg>
    }
}
