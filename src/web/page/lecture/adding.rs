//! The form that adds what is on screen to the user's lecture.

use std::ops::RangeInclusive;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::link::{Edit, Lecture, Link, Slide};
use crate::web::intent::{Intent, LectureIntent, Sender};
use crate::web::widgets::button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Link,
    /// The index of the step on screen, and the number of steps.
    pub index: usize,
    pub count: usize,
    /// Whether the title takes the focus as the dialog opens.
    pub autofocus: bool,
    pub send: Sender,
}

#[derive(Clone)]
struct Form {
    title: String,
    first: String,
    last: String,
}

impl Form {
    /// The indices of the steps that were typed, if they are a range of the lesson's.
    fn steps(&self, count: usize) -> Option<RangeInclusive<usize>> {
        let index = |text: &str| text.trim().parse::<usize>().ok()?.checked_sub(1);
        let (first, last) = (index(&self.first)?, index(&self.last)?);
        // A range that reaches the end still does when a slider changes the number of steps.
        let end = if first < last && last + 1 == count {
            Link::LAST_STEP
        } else {
            last
        };
        (first <= last && last < count).then_some(first..=end)
    }
}

#[component]
pub fn Adding(
    Props {
        link,
        index,
        count,
        autofocus,
        send,
    }: &Props,
) -> Html {
    let (count, number) = (*count, (index + 1).to_string());
    let form = use_state(|| Form {
        title: String::new(),
        first: number.clone(),
        last: number,
    });
    let typed = |field: fn(&mut Form) -> &mut String| {
        let form = form.clone();
        Callback::from(move |event: InputEvent| {
            let mut next = (*form).clone();
            *field(&mut next) = event.target_unchecked_into::<HtmlInputElement>().value();
            form.set(next);
        })
    };
    let all = {
        let form = form.clone();
        Callback::from(move |_| {
            form.set(Form {
                first: "1".into(),
                last: count.to_string(),
                ..(*form).clone()
            })
        })
    };
    let add = {
        let (form, link, send) = (form.clone(), link.clone(), send.clone());
        Callback::from(move |()| {
            if let Some(steps) = form.steps(count) {
                let slides = vec![Slide::new(&form.title, &link, steps)];
                let edit = Edit::Append(Lecture {
                    title: String::new(),
                    slides,
                });
                send.emit(Intent::Lecture(LectureIntent::Edit(edit)));
                form.set(Form {
                    title: String::new(),
                    ..(*form).clone()
                });
            }
        })
    };
    let onkeydown = {
        let add = add.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Enter"
                && !event.is_composing()
                && event.target_dyn_into::<HtmlInputElement>().is_some()
            {
                add.emit(());
            }
        }
    };
    let fault = form.steps(count).is_none().then_some("true");
    let end = |name: &'static str, value: &str, oninput: Callback<InputEvent>| {
        html! {
            <input type="text" inputmode="numeric" size="2" aria-label={name} aria-invalid={fault} value={value.to_owned()} {oninput} />
        }
    };
    html! {
        <div class="adding row" {onkeydown}>
            <input type="text" class="title" aria-label="Title of the new slide" placeholder="Title (optional)" autofocus={*autofocus}
                maxlength={Lecture::LONGEST_TITLE.to_string()} value={form.title.clone()} oninput={typed(|form| &mut form.title)} />
            <span class="field">
                { "Steps" }{ end("From step", &form.first, typed(|form| &mut form.first)) }
                { "to" }{ end("To step", &form.last, typed(|form| &mut form.last)) }
                { button("link", format!("all {count}"), all) }
            </span>
            <button class="main" aria-disabled={fault} onclick={add.reform(|_| ())}>{ "Add to lecture" }</button>
            if fault.is_some() { <p class="wanted" role="alert">{ format!("Type two steps from 1 to {count}, the earlier one first.") }</p> }
        </div>
    }
}
