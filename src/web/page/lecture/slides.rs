//! The list of a lecture's slides.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::link::{Edit, Lecture, Link, Showing, Slide};
use crate::web::browser;
use crate::web::intent::{Intent, LectureIntent, Sender};
use crate::web::shared::Shared;
use crate::web::widgets::{Icon, clipped, icon_button};

/// `open` is the index of the slide on screen. Only the user's `own` lecture can be edited.
pub fn slides(lecture: &Lecture, open: Option<usize>, own: bool, send: &Sender) -> Html {
    let shared = Shared::new(lecture.clone());
    let edit = |edit: Edit| Intent::Lecture(LectureIntent::Edit(edit));
    let count = lecture.slides.len();
    let item = |(at, slide): (usize, &Slide)| {
        let lecture = shared.clone();
        let show = send.reform(move |_| {
            Intent::Lecture(LectureIntent::Show(Showing {
                lecture: (*lecture).clone(),
                at,
            }))
        });
        let mover = |icon: Icon, name: &'static str, to: Option<usize>| {
            let send = send.clone();
            let onclick = Callback::from(move |_| {
                if let Some(to) = to {
                    send.emit(edit(Edit::Swap(to.min(at))));
                    // The focus goes with the slide, so that another press moves it further.
                    browser::focus(&format!(".own li:nth-child({}) [title='{name}']", to + 1));
                }
            });
            icon_button(icon, name, to.is_some(), onclick)
        };
        html! {
            <li key={at} aria-current={(open == Some(at)).then_some("true")}>
                <div>
                    if own {
                        <TitleBox name={format!("Title of slide {}", at + 1)} hint="No title" value={slide.title.clone()}
                            onedit={send.reform(move |title| edit(Edit::Retitle(at, title)))} />
                    } else {
                        <strong>{ slide.title.clone() }</strong>
                    }
                    <button class="link" title="Show this slide" onclick={show}>
                        <code>{ clipped(&slide.link.settings.text, 40) }</code>{ format!(" · {} · {}", slide.link.view().title, range(slide)) }
                    </button>
                </div>
                if own {
                    { mover(Icon::Up, "Move up", at.checked_sub(1)) }
                    { mover(Icon::Down, "Move down", Some(at + 1).filter(|&next| next < count)) }
                    { icon_button(Icon::Close, "Remove", true, edit(Edit::Remove(at)).via(send)) }
                }
            </li>
        }
    };
    html! { <ol class={own.then_some("own")} aria-label="Slides">{ for lecture.slides.iter().enumerate().map(item) }</ol> }
}

fn range(slide: &Slide) -> String {
    match (slide.link.step, slide.until) {
        (Link::LAST_STEP, _) => "the last step".into(),
        (0, Link::LAST_STEP) => "all steps".into(),
        (first, Link::LAST_STEP) => format!("from step {}", first + 1),
        (first, last) if first == last => format!("step {}", first + 1),
        (first, last) => format!("steps {} to {}", first + 1, last + 1),
    }
}

#[derive(PartialEq, Properties)]
pub struct TitleProps {
    pub name: AttrValue,
    pub hint: &'static str,
    pub value: String,
    pub onedit: Callback<String>,
}

/// A lecture trims its titles, so the box keeps what is being typed, with its last space.
#[component]
pub fn TitleBox(props: &TitleProps) -> Html {
    let typed = use_state(String::new);
    let value = if typed.trim() == props.value {
        &*typed
    } else {
        &props.value
    }
    .clone();
    let onedit = props.onedit.clone();
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        onedit.emit(text.clone());
        typed.set(text);
    };
    html! {
        <input type="text" class="title" aria-label={&props.name} placeholder={props.hint} maxlength={Lecture::LONGEST_TITLE.to_string()} {value} {oninput} />
    }
}
