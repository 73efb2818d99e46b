//! The words of a step: caption, formulas, tables, and the theorem.

use gloo_render::request_animation_frame;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::fit::fit_words;
use super::standing::Standing;
use crate::figure::Tag;
use crate::lessons::{Row, Table, Theorem, handout};
use crate::notation::Tex;
use crate::web::browser;
use crate::web::intent::{Intent, Sender, Stride};
use crate::web::shared::Shared;
use crate::web::widgets::{CopyButton, button, in_portions, typeset};
use crate::web::worker::Page;

/// A presentation shows this many rows of its table.
const PRESENTED_ROWS: usize = 9;
/// A finger that moves this far sideways over the words, in pixels, turns the step.
const SWIPE: i32 = 48;

pub fn notes(
    page: Option<&Shared<Page>>,
    lit: Option<Tag>,
    standing: Standing,
    presenting: bool,
    send: &Sender,
) -> Html {
    let notes = page
        .cloned()
        .map(|page| html! { <Notes {page} {lit} {presenting} {send} /> });
    html! {
        <section class={classes!("notes", standing.class())} aria-label="Explanation" tabindex="0" inert={standing.is_stale()}>{ notes }</section>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    page: Shared<Page>,
    lit: Option<Tag>,
    presenting: bool,
    send: Sender,
}

#[component]
fn Notes(props: &Props) -> Html {
    let Page {
        step,
        index,
        count,
        theorem: reason,
        subject,
        ..
    } = &*props.page;
    let swipe_start = use_mut_ref(|| None);
    // Scrolling or measuring now would make the browser lay out the page in the middle of an update.
    use_effect_with((*subject, *index), |_| {
        let frame = request_animation_frame(|_| {
            for part in [".notes", ".words"].into_iter().filter_map(browser::find) {
                part.set_scroll_top(0);
            }
        });
        move || drop(frame)
    });
    use_effect_with((props.page.clone(), props.presenting), |_| {
        let frame = request_animation_frame(|_| fit_words());
        move || drop(frame)
    });
    let onpointerdown = {
        let start = swipe_start.clone();
        move |event: PointerEvent| {
            *start.borrow_mut() =
                (event.pointer_type() != "mouse").then(|| (event.client_x(), event.client_y()));
        }
    };
    let send = props.send.clone();
    let onpointerup = move |event: PointerEvent| {
        let Some((x, y)) = swipe_start.take() else {
            return;
        };
        let (left, up) = (x - event.client_x(), y - event.client_y());
        let stride = if left > 0 {
            Stride::Forward
        } else {
            Stride::Back
        };
        if left.abs() > SWIPE.max(2 * up.abs()) {
            send.emit(Intent::Step(stride));
        }
    };
    let to_working = Callback::from(|_| {
        browser::find(".rest")
            .iter()
            .for_each(|rest| rest.scroll_into_view())
    });
    let has_working = !(step.formulas.is_empty() && step.tables.is_empty());
    html! { <>
        <div class="words" aria-live="polite" aria-atomic="true" {onpointerdown} {onpointerup}>
            if !props.presenting { { step_number(*index, *count) } }
            <h2>{ typeset(&step.title) }</h2>
            <p class="caption">{ typeset(&step.caption) }</p>
        </div>
        { button("link below", if has_working { "The working ↓" } else { "The theorem ↓" }, to_working) }
        <div class="rest">
            if has_working {
                <div class="working">
                    if !step.formulas.is_empty() {
                        <div class={classes!("formulas", "scrolls", props.presenting.then_some("key"))} tabindex="0" role="group" aria-label="Formulas">
                            { for step.formulas.iter().map(|line| html! { <p>{ typeset(line) }</p> }) }
                        </div>
                    }
                    if props.presenting {
                        { leading_table(&step.tables).map(|leading| table(&leading, props)) }
                    } else {
                        { for step.tables.iter().map(|each| table(each, props)) }
                    }
                </div>
            }
            <details class="theorem"><summary>{ "Why it works" }</summary>{ theorem(reason) }</details>
        </div>
    </> }
}

pub fn step_number(index: usize, count: usize) -> Html {
    html! { <p class="place">{ format!("Step {} of {count}", index + 1) }</p> }
}

pub fn theorem(theorem: &Theorem) -> Html {
    html! { <><p>{ typeset(&theorem.statement) }</p><p class="source">{ typeset(&theorem.source) }</p></> }
}

/// The first table in which the step has a row of its own, or else the first, cut down to the rows
/// about that one.
fn leading_table(tables: &[Table]) -> Option<Table> {
    let current = |table: &Table| table.rows.iter().position(|row| row.current);
    let table = tables
        .iter()
        .find(|table| current(table).is_some())
        .or(tables.first())?;
    let count = table.rows.len();
    let start = current(table)
        .map_or(0, |row| row.saturating_sub(PRESENTED_ROWS - 3))
        .min(count.saturating_sub(PRESENTED_ROWS));
    let end = count.min(start + PRESENTED_ROWS);
    let mut rows = Vec::from_iter((start > 0).then(Row::gap));
    rows.extend_from_slice(&table.rows[start..end]);
    rows.extend((end < count).then(Row::gap));
    Some(Table {
        rows,
        ..table.clone()
    })
}

fn table(table: &Table, props: &Props) -> Html {
    let heading = |text: &Tex| {
        if text.is_empty() {
            html! { <td /> }
        } else {
            html! { <th scope="col"><span aria-hidden="true">{ typeset(text) }</span><span class="unseen">{ text.to_text() }</span></th> }
        }
    };
    let csv = {
        let table = table.clone();
        Callback::from(move |()| handout::csv(&table))
    };
    html! {
        <div class="table">
            <p>{ typeset(&table.title) }<CopyButton label="Copy as CSV" class="link csv" text={csv} /></p>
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
