//! How the text in the box was read, or why it could not be.

use yew::prelude::*;

use super::standing::blocking_fault;
use crate::algebra::Rat;
use crate::figure::Action;
use crate::link::Link;
use crate::notation::Note;
use crate::web::intent::{Intent, Sender};
use crate::web::widgets::{button, clipped, typeset};
use crate::web::work::Work;
use crate::web::worker::Fault;

/// A newcomer, who has changed nothing yet, is told what to do.
pub fn reading(work: &Work, link: &Link, is_newcomer: bool, send: &Sender) -> Html {
    let line = match (blocking_fault(work, link), &work.reading) {
        (Some(fault), reading) => html! { <>
            { complaint(fault, send) }
            { for reading.iter().filter(|_| fault.readable).flat_map(|reading| &reading.notes).map(|note| remark(note, link, send)) }
        </> },
        (None, Some(reading)) => html! { <>
            <span class="typeset">{ typeset(&reading.formula) }</span>
            { for reading.notes.iter().map(|note| remark(note, link, send)) }
            if is_newcomer {
                <span class="aside">{ "Type any equation above, choose a method, and step through its solution." }</span>
            } else if let Some(aside) = work.results.as_ref().and_then(|results| results.aside()).filter(|_| work.fault.is_none()) {
                <span class="aside factors">{ typeset(&aside) }</span>
            }
        </> },
        (None, None) => Html::default(),
    };
    html! { <div id="reading" class="scrolls" role="group" aria-label="As read" tabindex="0">{ line }</div> }
}

/// A choice that the reader made, with the click that makes the other.
fn remark(note: &Note, link: &Link, send: &Sender) -> Html {
    let switch = note.switch.as_ref().map(|switch| {
        let value = switch.value.as_ref().map_or(String::new(), Rat::to_short);
        let mut action = Action::set(&format!("let.{}", switch.letter.name()), value);
        if link.settings.unknown.as_ref() == Some(&switch.letter) {
            action = action.and("unknown", "");
        }
        button(
            "link",
            typeset(&switch.caption),
            Intent::Act(action).via(send),
        )
    });
    html! { <span class="aside note">{ typeset(&note.message) }{ " " }{ switch }</span> }
}

fn complaint(fault: &Fault, send: &Sender) -> Html {
    let excerpt = fault.excerpt.clone().map(
        |[before, culprit, after]| html! { <code>{ before }<mark>{ culprit }</mark>{ after }</code> },
    );
    let offer = |text: &String| {
        button(
            "offer",
            clipped(text, 60),
            Intent::Type(text.clone()).via(send),
        )
    };
    html! {
        <div class={classes!("fault", fault.unfinished.then_some("unfinished"))} role="alert">
            { excerpt }
            <span>{ fault.message.clone() }</span>
            { for fault.suggestions.iter().map(offer) }
        </div>
    }
}
