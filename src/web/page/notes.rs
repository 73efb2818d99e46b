//! The words of a step: caption, formulas, tables, and the theorem.

use gloo_render::request_animation_frame;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::standing::Standing;
use crate::figure::Tag;
use crate::lessons::{Row, Table};
use crate::notation::Tex;
use crate::web::browser;
use crate::web::intent::{Intent, Sender};
use crate::web::shared::Shared;
use crate::web::widgets::{in_portions, typeset};
use crate::web::worker::Page;

pub fn notes(
    page: Option<&Shared<Page>>,
    lit: Option<Tag>,
    standing: Standing,
    send: &Sender,
) -> Html {
    let notes = page
        .cloned()
        .map(|page| html! { <Notes {page} {lit} {send} /> });
    html! {
        <section class={classes!("notes", standing.class())} aria-label="Explanation" tabindex="0" inert={standing.is_stale()}>{ notes }</section>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    page: Shared<Page>,
    lit: Option<Tag>,
    send: Sender,
}

#[component]
fn Notes(props: &Props) -> Html {
    let Page {
        step,
        index,
        count,
        theorem,
        subject,
        ..
    } = &*props.page;
    use_effect_with((*subject, *index), |_| {
        // Scrolling now would make the browser lay out the page in the middle of an update.
        let frame = request_animation_frame(|_| {
            if let Some(notes) = browser::find(".notes") {
                notes.set_scroll_top(0);
            }
        });
        move || drop(frame)
    });
    html! { <>
        <div class="words" aria-live="polite" aria-atomic="true">
            <p class="place">{ format!("Step {} of {count}", index + 1) }</p>
            <h2>{ typeset(&step.title) }</h2>
            <p class="caption">{ typeset(&step.caption) }</p>
        </div>
        <div class="working">
            if !step.formulas.is_empty() {
                <div class="formulas scrolls" tabindex="0" role="group" aria-label="Formulas">
                    { for step.formulas.iter().map(|line| html! { <p>{ typeset(line) }</p> }) }
                </div>
            }
            { for step.tables.iter().map(|each| table(each, props)) }
        </div>
        <details class="theorem">
            <summary>{ "Why it works" }</summary>
            <p>{ typeset(&theorem.statement) }</p>
            <p class="source">{ typeset(&theorem.source) }</p>
        </details>
    </> }
}

fn table(table: &Table, props: &Props) -> Html {
    let heading = |text: &Tex| {
        if text.is_empty() {
            html! { <td /> }
        } else {
            html! { <th scope="col"><span aria-hidden="true">{ typeset(text) }</span><span class="unseen">{ text.to_text() }</span></th> }
        }
    };
    html! {
        <div class="table">
            <p>{ typeset(&table.title) }</p>
            <div class="scrolls" tabindex="0" role="group" aria-label={table.title.to_text()}>
                <table>
                    <thead><tr>{ for table.head.iter().map(heading) }</tr></thead>
                    <tbody>{ in_portions(table.rows.iter().map(|each| row(each, table.head.len(), props)).collect()) }</tbody>
                </table>
            </div>
        </div>
    }
}

fn row(row: &Row, columns: usize, Props { lit, send, .. }: &Props) -> Html {
    let cells = row.cells.iter().enumerate().map(|(k, text)| {
        let span = (k + 1 == row.cells.len() && k + 1 < columns).then(|| (columns - k).to_string());
        html! { <td colspan={span}>{ typeset(text) }</td> }
    });
    let act = row.action.clone().map(Intent::Act);
    let follow = act.clone().map(|act| {
        let send = send.clone();
        Callback::from(move |event: Event| {
            let is_meant = event
                .dyn_ref::<KeyboardEvent>()
                .is_none_or(|press| press.key() == "Enter");
            // A shortened number in the row opens itself instead.
            if is_meant && browser::closest(&event, ".long").is_none() {
                send.emit(act.clone());
            }
        })
    });
    let onclick = follow
        .as_ref()
        .map(|follow| follow.reform(MouseEvent::into));
    let onkeydown = follow
        .as_ref()
        .map(|follow| follow.reform(KeyboardEvent::into));
    let (light, unlight) = (Intent::Light(row.tag), Intent::Light(None));
    html! {
        <tr class={classes!((row.tag.is_some() && row.tag == *lit).then_some("lit"), act.as_ref().map(|_| "clicks"))}
            aria-current={row.current.then_some("true")} tabindex={act.as_ref().map(|_| "0")} {onclick} {onkeydown}
            onpointerenter={light.clone().via(send)} onpointerleave={unlight.clone().via(send)}
            onfocus={light.via(send)} onblur={unlight.via(send)}>
            { for cells }
        </tr>
    }
}
