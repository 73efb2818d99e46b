//! The result strip.

use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::standing::{Standing, blocking_fault, free_letter};
use crate::figure::Action;
use crate::lessons::{Entry, Results};
use crate::link::Link;
use crate::notation::{Tex, prose, tex};
use crate::web::browser;
use crate::web::intent::{Intent, Sender};
use crate::web::shared::Shared;
use crate::web::widgets::{CopyButton, Field, FieldKind, button, typeset};
use crate::web::work::Work;

/// Roots are set this many at a time: a thousand formulas at once would stall the page.
const BATCH: usize = 24;
/// The view that a click on a root opens, unless the open one can use it.
const ROOT_VIEW: &str = "tangents";

pub fn strip(work: &Work, link: &Link, standing: Standing, send: &Sender) -> Html {
    let note = work
        .fault
        .as_ref()
        .filter(|_| blocking_fault(work, link).is_none());
    let results = work.results.clone().filter(|_| note.is_none());
    let chosen = link
        .settings
        .options
        .get("root")
        .and_then(|root| root.parse().ok());
    let given = free_letter(work, link)
        .filter(|_| results.is_some())
        .map(|letter| {
            let value = link
                .settings
                .values
                .get(letter)
                .map_or("1".into(), tex::number);
            html! { <p class="at">{ typeset(&prose!("At ${} = {value}$:", letter.tex())) }</p> }
        });
    let between = results.as_ref().and_then(|results| {
        let searched = link
            .settings
            .between
            .as_ref()
            .or(results.window.as_ref().filter(|_| results.is_limited));
        let ends = searched.map(|x| format!("{}, {}", x.lo.to_short(), x.hi.to_short()));
        // An empty box stands for the whole line.
        ends.or(results.window.as_ref().map(|_| String::new()))
    });
    html! {
        <div class={classes!("results", standing.class())} inert={standing.is_stale()}>
            <p class="summary" aria-live="polite">{ results.as_ref().map(|results| typeset(&results.summary)) }</p>
            { given }
            <List equation={link.settings.text.clone()} {results} note={note.map(|fault| fault.message.clone())} {chosen} can_choose={link.knows("root")} {send} />
            if let Some(value) = between {
                <Field link_key="between" label={Tex::from("between")} {value} kind={FieldKind::Interval} {send} />
            }
            <Field link_key="digits" label={Tex::from("digits")} value={link.settings.digits.to_string()} kind={FieldKind::Digits} {send} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    /// A list that was opened closes when this changes.
    equation: String,
    results: Option<Shared<Results>>,
    /// Why there are no roots to list.
    note: Option<String>,
    chosen: Option<usize>,
    can_choose: bool,
    send: Sender,
}

#[component]
fn List(props: &Props) -> Html {
    let (shown, open, overflows) = (
        use_state_eq(|| BATCH),
        use_state_eq(|| false),
        use_state_eq(|| false),
    );
    let node = use_node_ref();
    use_effect_with(node.clone(), {
        let overflows = overflows.setter();
        move |node| _ = watch_overflow(node, overflows)
    });
    use_effect_with(props.results.clone(), {
        let shown = shown.setter();
        move |_| shown.set(BATCH)
    });
    use_effect_with(props.equation.clone(), {
        let open = open.setter();
        move |_| open.set(false)
    });
    let entries = props
        .results
        .as_ref()
        .map_or(&[][..], |results| &results.entries);
    let real_count = props
        .results
        .as_ref()
        .map_or(0, |results| results.real_count);
    let sentences = props.results.iter();
    let remarks: Vec<&Tex> = sentences
        .flat_map(|results| results.remarks.iter().chain(&results.excluded))
        .collect();
    let items = entries
        .iter()
        .take(*shown)
        .enumerate()
        .map(|(k, entry)| item(entry, (k < real_count).then_some(k + 1), props));
    let more = {
        let shown = shown.clone();
        Callback::from(move |_| shown.set(*shown + 2 * BATCH))
    };
    let toggle = {
        let open = open.clone();
        Callback::from(move |_| open.set(!*open))
    };
    let results = props.results.clone();
    let text = Callback::from(move |()| {
        results
            .as_ref()
            .map(|results| results.to_text())
            .unwrap_or_default()
    });
    html! { <>
        <div ref={node} class={classes!("list", "scrolls", open.then_some("open"))} tabindex="0" role="group" aria-label="Values">
            <div>
                <ul aria-label="Roots">
                    { for items }
                    if let Some(note) = &props.note { <li class="remark">{ note.clone() }</li> }
                </ul>
                if entries.len() > *shown { { button("link", format!("Show more of the other {}", entries.len() - *shown), more) } }
                if !remarks.is_empty() {
                    <p class="remark">{ for remarks.iter().map(|remark| html! { <>{ typeset(remark) }{ " " }</> }) }</p>
                }
            </div>
        </div>
        <div class="extras">
            // A phone folds more than the list away, so it needs the button even if the list fits.
            { button(if *overflows || *open { "link fold" } else { "link fold spare" }, if *open { "Fewer" } else { "Show all" }, toggle) }
            <CopyButton label="Copy" class="link" {text} />
        </div>
    </> }
}

fn watch_overflow(node: &NodeRef, overflows: UseStateSetter<bool>) -> Option<()> {
    let list = node.cast::<Element>()?;
    let content = list.first_element_child()?;
    browser::on_resize(&[&list.clone(), &content], move || {
        let (overflows, does) = (
            overflows.clone(),
            list.scroll_height() > list.client_height() + 8,
        );
        // The button that follows narrows the list, which may not change while it is observed.
        Timeout::new(0, move || overflows.set(does)).forget();
    });
    Some(())
}

fn item(entry: &Entry, real: Option<usize>, props: &Props) -> Html {
    let name = real.map_or_else(|| typeset(&entry.name), |number| {
        let action = Action::set("root", number);
        let action = if props.can_choose { action } else { action.and("view", ROOT_VIEW) };
        html! {
            <button class="root" title={format!("Approximate root {number}")}
                aria-pressed={(props.chosen == real).to_string()} onclick={Intent::Act(action).via(&props.send)}>
                { typeset(&entry.name) }
            </button>
        }
    });
    html! {
        <li>{ name }{ " " }{ typeset(&entry.value) }{ entry.repetition().map(|words| html! { <em>{ format!(" ({words})") }</em> }) }</li>
    }
}
