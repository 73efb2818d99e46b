//! The gallery of examples.

use yew::prelude::*;

use crate::link::{Example, Lecture, Showing, TOPICS, example_lectures};
use crate::notation::{self, Tex};
use crate::web::address;
use crate::web::intent::{Intent, LectureIntent, Sender};
use crate::web::widgets::typeset;

/// A longer equation is named and not set.
const LONGEST_SET: usize = 44;

pub fn gallery(send: &Sender) -> Html {
    let topic = |(title, examples): &(&str, &[Example])| {
        html! {
            <section><h3>{ *title }</h3><div>{ for examples.iter().map(|example| card(example, send)) }</div></section>
        }
    };
    html! { <>
        { for TOPICS.iter().map(topic) }
        <section><h3>{ "Whole lectures" }</h3><div>{ for example_lectures().map(|(lecture, summary)| lecture_card(lecture, summary, send)) }</div></section>
    </> }
}

fn lecture_card(lecture: Lecture, summary: &str, send: &Sender) -> Html {
    let (title, length) = (
        lecture.title.clone(),
        format!("{} slides", lecture.slides.len()),
    );
    let showing = Showing::new(lecture).expect("an example has slides");
    html! {
        <button class="card" onclick={Intent::Lecture(LectureIntent::Show(showing)).via(send)}>
            <span class="name"><strong>{ title }</strong><span class="view">{ length }</span></span>
            <span>{ summary }</span>
        </button>
    }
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
