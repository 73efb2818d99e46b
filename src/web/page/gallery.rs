//! The gallery of examples.

use yew::prelude::*;

use crate::link::{Example, TOPICS};
use crate::notation::{self, Tex};
use crate::web::address;
use crate::web::intent::{Intent, Sender};
use crate::web::widgets::typeset;

/// A longer equation is named and not set.
const LONGEST_SET: usize = 44;

pub fn gallery(send: &Sender) -> Html {
    let topic = |(title, examples): &(&str, &[Example])| {
        html! {
            <section><h3>{ *title }</h3><div>{ for examples.iter().map(|example| card(example, send)) }</div></section>
        }
    };
    TOPICS.iter().map(topic).collect()
}

fn card(example: &Example, send: &Sender) -> Html {
    let link = example.link();
    let text = Some(&link.settings.text).filter(|text| text.len() <= LONGEST_SET);
    let formula = text
        .and_then(|text| notation::parse(text).ok())
        .map(|equation| Tex::math(equation.reading()));
    html! {
        <a class="card" href={address::with_fragment(&link.write())} onclick={Intent::Open(None).via(send)}>
            <span class="name"><strong>{ example.title }</strong><span class="view">{ link.view().title }</span></span>
            <span class="typeset">{ formula.as_ref().map(typeset) }</span>
            <span>{ typeset(&example.reason.into()) }</span>
            <span class="source">{ typeset(&example.source.into()) }</span>
        </a>
    }
}
