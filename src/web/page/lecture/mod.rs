//! The dialog in which a lecture is made, kept and opened, and the line that names the open slide.

mod adding;
mod slides;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::link::{Edit, Lecture, Link, Showing};
use crate::web::intent::{Dialog, Intent, LectureIntent, Sender};
use crate::web::widgets::{CopyButton, Icon, button, icon_button};
use crate::web::{address, browser};
use adding::Adding;
use slides::{TitleBox, slides};

/// In bytes. No lecture within the limit on slides and on links comes near it.
const LARGEST_FILE: f64 = 2e7;

#[derive(Clone, Copy)]
pub struct Lectures<'a> {
    pub showing: Option<&'a Showing>,
    /// The user's own.
    pub draft: &'a Lecture,
    /// The one that a handout would be made of.
    pub at_hand: Option<&'a Lecture>,
    pub can_undo: bool,
}

/// `step` is the index of the step on screen and the number of steps, if there is a figure.
pub fn dialog(
    lectures: Lectures,
    link: &Link,
    step: Option<(usize, usize)>,
    send: &Sender,
) -> Html {
    let Lectures { showing, draft, .. } = lectures;
    let (own, other) = match showing {
        Some(showing) if showing.lecture == *draft => (Some(showing.at), None),
        other => (None, other),
    };
    let edit = |edit: Edit| Intent::Lecture(LectureIntent::Edit(edit));
    let onchange = send.clone();
    // On a phone the focus would bring up a keyboard over the list.
    let autofocus = showing.is_none() && !browser::matches("(pointer: coarse)");
    html! { <>
        if let Some(Showing { lecture, at }) = other {
            <section aria-label="Open lecture">
                <h3>{ if lecture.title.is_empty() { "The open lecture" } else { &lecture.title } }</h3>
                { slides(lecture, Some(*at), false, send) }
                <div class="row">
                    { ways_out(lecture, *at, send) }
                    { button("plain", "Copy into my lecture", edit(Edit::Append(lecture.clone())).via(send)) }
                </div>
            </section>
        }
        <section aria-label="My lecture">
            <h3>{ "My lecture" }</h3>
            if let Some((index, count)) = step {
                <Adding key={format!("{index}/{count}")} link={link.clone()} {index} {count} {autofocus} {send} />
            } else {
                <p class="aside">{ "There is no figure to add yet." }</p>
            }
            if draft.slides.is_empty() {
                <p class="aside">{ "Set up a figure, and add one of its steps or several as a slide. A clicker then runs through all the slides." }</p>
            } else {
                <TitleBox name="Title of the lecture" hint="Title of the lecture" value={draft.title.clone()} onedit={send.reform(move |title| edit(Edit::Name(title)))} />
                { slides(draft, own, true, send) }
            }
            <div class="row">
                if !draft.slides.is_empty() { { ways_out(draft, own.unwrap_or(0), send) } }
                <label class="file">{ "Open a file" }<input type="file" accept=".txt,text/plain" onchange={move |event| open_file(&event, &onchange)} /></label>
                if lectures.can_undo { { button("link", "Undo", Intent::Lecture(LectureIntent::Undo).via(send)) } }
                if !draft.slides.is_empty() { { button("link", "Remove all", edit(Edit::Clear).via(send)) } }
            </div>
            <p class="source">{ format!("This browser keeps your lecture, of at most {} slides. Opening another leaves it as it is.", Lecture::MOST_SLIDES) }</p>
        </section>
    </> }
}

/// The address that opens a lecture at its first slide. `None` if no browser would take it.
pub fn address_of(lecture: &Lecture) -> Option<String> {
    let showing = Showing::new(lecture.clone())?;
    let url = address::with_fragment(&showing.write(&showing.slide().link));
    (url.len() <= address::LONGEST).then_some(url)
}

fn ways_out(lecture: &Lecture, at: usize, send: &Sender) -> Html {
    let (showing, send) = (
        Showing {
            lecture: lecture.clone(),
            at,
        },
        send.clone(),
    );
    let present = Callback::from(move |_| {
        send.emit(Intent::Lecture(LectureIntent::Show(showing.clone())));
        send.emit(Intent::Present(true));
    });
    let saved = lecture.clone();
    let save = Callback::from(move |_| {
        let blob = browser::text_blob(
            &saved.write_file(&address::page()),
            "text/plain;charset=utf-8",
        );
        blob.and_then(|blob| browser::download(&file_name(&saved.title), &blob));
    });
    html! { <>
        { button("main", if at == 0 { "Present the lecture".into() } else { format!("Present from slide {}", at + 1) }, present) }
        if let Some(url) = address_of(lecture) {
            <CopyButton label="Copy its link" class="plain" text={Callback::from(move |()| url.clone())} />
        } else {
            <span class="aside">{ "It is too long for one link." }</span>
        }
        { button("plain", "Save as a file", save) }
    </> }
}

/// The words of the title, since any other sign may be forbidden in a file's name.
fn file_name(title: &str) -> String {
    let words = title
        .split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty());
    let words = Vec::from_iter(words.take(8).chain(["lecture.txt"]));
    words.join("-")
}

fn open_file(event: &Event, send: &Sender) {
    let input: HtmlInputElement = event.target_unchecked_into();
    let done = send.reform(|text| Intent::Lecture(LectureIntent::OpenFile(text)));
    match input.files().and_then(|files| files.get(0)) {
        Some(file) if file.size() > LARGEST_FILE => done.emit(None),
        Some(file) => browser::read_text(&file, done),
        None => {}
    }
    // Otherwise the same file could not be chosen twice.
    input.set_value("");
}

/// Names the open slide, above the figure.
pub fn running_head(showing: &Showing, link: &Link, send: &Sender) -> Html {
    let Showing { lecture, at } = showing;
    let place = format!("Slide {} of {}", at + 1, lecture.slides.len());
    // The title of a slide may be untrue of another equation or method.
    let title = Some(showing.slide())
        .filter(|slide| slide.is_shown_by(link))
        .map(|slide| slide.title.clone());
    html! {
        <div class="slide">
            { button("link", place, Intent::Open(Some(Dialog::Lecture)).via(send)) }
            <strong>{ title }</strong>
            <span class="aside">{ lecture.title.clone() }</span>
            { icon_button(Icon::Close, "Close the lecture", true, Intent::Lecture(LectureIntent::Close).via(send)) }
        </div>
    }
}
