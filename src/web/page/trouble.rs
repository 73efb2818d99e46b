//! What stands in for the figure: a view's refusal, or word of slow or failed work.

use yew::prelude::*;

use crate::figure::Action;
use crate::lessons::{Refusal, View};
use crate::web::intent::{Intent, Sender};
use crate::web::widgets::{button, typeset};
use crate::web::work::{Duty, Phase, Task, Verdict, Work};

pub fn trouble(work: &Work, view: &View, send: &Sender) -> Html {
    let refusal = match (&work.verdict, work.task(Duty::Lesson).phase) {
        (Verdict::Refused(refusal), Phase::Asked | Phase::Late | Phase::Done) => Some(refusal),
        _ => None,
    };
    html! { <>
        { refusal.map(|refusal| refused(refusal, view, send)) }
        { work.troubled().map(|(duty, task)| delay(duty, task, work.is_solved, send)) }
    </> }
}

fn refused(refusal: &Refusal, view: &View, send: &Sender) -> Html {
    let offer = |(label, action): &(_, Action)| {
        button(
            "plain",
            typeset(label),
            Intent::Act(action.clone()).via(send),
        )
    };
    html! {
        <div class="overlay refusal" role="status">
            <p>{ typeset(&refusal.reason) }</p>
            <div class="offers">
                { for refusal.offers.iter().map(offer) }
                { button("plain", html! { <>{ "Try it on " }<code>{ view.example }</code></> }, Intent::set("eq", view.example).via(send)) }
            </div>
        </div>
    }
}

fn delay(duty: Duty, task: &Task, is_solved: bool, send: &Sender) -> Html {
    let work = match duty {
        Duty::Roots if is_solved => "Finding exact forms and imaginary roots",
        Duty::Roots => "Finding the roots",
        Duty::Lesson => "Working out the steps",
        Duty::Handout => "Writing the handout",
    };
    let words = task.status(work);
    let extra = match task.phase {
        Phase::Cancelled | Phase::Failed => button("plain", "Try again", Intent::Retry.via(send)),
        _ => html! { <>
            <progress aria-label={work} value={task.progress.map(|share| share.to_string())} />
            { button("plain", "Cancel", Intent::Cancel.via(send)) }
        </> },
    };
    html! { <div class="trouble" role="status"><span>{ words }</span>{ extra }</div> }
}
