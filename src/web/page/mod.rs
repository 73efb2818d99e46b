//! The markup of the page, one file to a part.

mod controls;
mod dialog;
mod equation;
mod field;
mod figure;
mod gallery;
mod menu;
mod notes;
mod parts;
mod portions;
mod roots;
mod share;
pub mod steady;

pub use parts::{Icon, icon_button};

use yew::prelude::*;

use super::app::App;
use super::intent::{Dialog, Intent};
use super::stage::Painted;
use super::{address, browser};
use crate::link::Link;
use crate::notation::Tex;
use parts::{button, clipped};

pub fn whole(app: &App, onpainted: Callback<Painted>) -> Html {
    let layout = match &app.link {
        Link { present: true, .. } => "present",
        Link { embed: true, .. } => "embed",
        _ => "desk",
    };
    html! {
        <div class={classes!("page", layout, steady::class(app), app.stirred.as_ref().map(|_| "stirred"))}>
            <Title text={app.work.reading.as_ref().filter(|_| !app.work.is_waiting()).map(|reading| reading.formula.clone())} />
            { header(app) }
            <main aria-busy={app.is_busy().to_string()}>
                { equation::reading(app) }
                { roots::strip(app) }
                <menu::Views current={app.link.view().name} send={&app.send} />
                { figure::figure(app, onpainted) }
                { notes::notes(app) }
                { notices(app) }
            </main>
            { dialog::dialog(app) }
        </div>
    }
}

fn header(app: &App) -> Html {
    let open = |dialog: Dialog| Intent::Open(Some(dialog)).via(&app.send);
    let actions = if app.link.present {
        html! { <>
            { icon_button(Icon::Share, "Share", true, open(Dialog::Share)) }
            { icon_button(Icon::Close, "Leave the presentation", true, Intent::Present(false).via(&app.send)) }
        </> }
    } else if app.link.embed {
        let href = address::with_fragment(&share::plain(&app.link).write());
        html! { <a {href} target="_blank" rel="noopener">{ "Open in Subtangent" }</a> }
    } else {
        html! { <>
            { button("quiet", "Examples", open(Dialog::Examples)) }
            { button("quiet", "Share", open(Dialog::Share)) }
            { button("quiet", "Export", open(Dialog::Export)) }
            { button("main", "Present", Intent::Present(true).via(&app.send)) }
            { icon_button(Icon::Theme, "Switch between light and dark", true, Intent::SwitchTheme.via(&app.send)) }
            { icon_button(Icon::Help, "Keys and help", true, open(Dialog::Keys)) }
        </> }
    };
    html! {
        <header>
            <h1>{ "Subtangent" }</h1>
            { equation::text_box(app) }
            <div class="actions">{ actions }</div>
        </header>
    }
}

fn notices(app: &App) -> Html {
    html! {
        <div class="notices" role="status">
            if !app.notices.is_empty() {
                <div class="notice">
                    <div>{ for app.notices.iter().map(|words| html! { <p>{ words.clone() }</p> }) }</div>
                    { icon_button(Icon::Close, "Dismiss", true, Intent::Dismiss.via(&app.send)) }
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TitleProps {
    text: Option<Tex>,
}

/// Names the equation in the tab, once it is solved: a new title keeps the browser busy.
#[component]
fn Title(props: &TitleProps) -> Html {
    if let Some(text) = &props.text {
        browser::document().set_title(&format!("{} · Subtangent", clipped(&text.to_text(), 80)));
    }
    Html::default()
}
