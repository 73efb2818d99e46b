//! The markup of the page, one file to a part. This file hands each part the state that it shows.

mod controls;
mod dialog;
mod equation;
mod export;
mod fit;
mod gallery;
mod header;
mod keypad;
mod lecture;
mod letters;
mod menu;
mod notes;
mod roots;
mod share;
mod standing;
mod steady;
mod stepper;
mod text_box;
mod trouble;

pub use lecture::Lectures;
pub use stepper::Place;

use yew::prelude::*;

use super::browser;
use super::intent::{Dialog, Intent, Sender};
use super::stage::{CameraMode, Framing, Painted, Stage};
use super::typing::Typing;
use super::widgets::{Icon, clipped, icon_button};
use super::work::Work;
use crate::figure::{Tag, Theme};
use crate::link::Link;
use crate::notation::Tex;
use controls::Controls;
use standing::{Standing, blocking_fault, free_letter, kinds};

/// Everything that the page shows at one moment.
pub struct Screen<'a> {
    pub link: &'a Link,
    pub work: &'a Work,
    pub typing: &'a Typing,
    pub notices: &'a [String],
    pub dialog: Option<&'a Dialog>,
    pub framing: &'a Framing,
    pub theme: Theme,
    /// The marks and the table row under the pointer.
    pub lit: Option<Tag>,
    pub place: Place,
    pub lectures: Lectures<'a>,
    /// A slider or a handle is held.
    pub is_held: bool,
    pub camera: CameraMode,
    pub is_blank: bool,
    /// A phone has unfolded the sliders and controls.
    pub shows_controls: bool,
    pub is_playing: bool,
    pub is_busy: bool,
    /// Nothing has been changed, and no link was given.
    pub is_newcomer: bool,
    /// The pointer has lately moved in a presentation.
    pub pointer_is_active: bool,
}

pub fn whole(screen: &Screen, send: &Sender, onpainted: Callback<Painted>) -> Html {
    let Screen {
        link, work, typing, ..
    } = *screen;
    let layout = match link {
        Link { present: true, .. } => "present",
        Link { embed: true, .. } => "embed",
        _ => "desk",
    };
    let steadied = screen
        .is_held
        .then_some("held")
        .or(typing.goes_on().then_some("typing"));
    let standing = Standing::of_lesson(work, typing.forgives(), screen.is_held);
    let with_letters = work
        .reading
        .as_ref()
        .filter(|reading| reading.letters.len() > 1);
    let free = free_letter(work, link);
    let has_sliders = with_letters.is_some_and(|reading| {
        reading.letters.len() > reading.unknowns.len() + usize::from(free.is_some())
    });
    let showing = screen.lectures.showing;
    let states = [
        (screen.pointer_is_active, "stirred"),
        (screen.shows_controls, "unfolded"),
    ];
    let states = Vec::from_iter(
        states
            .into_iter()
            .filter_map(|(holds, class)| holds.then_some(class)),
    );
    html! {
        <div class={classes!("page", layout, steadied, states)}>
            <Title text={work.reading.as_ref().filter(|_| !work.is_waiting()).map(|reading| reading.formula.clone())} />
            { header::header(link, blocking_fault(work, link).is_some(), send) }
            <main aria-busy={screen.is_busy.to_string()}>
                <div class="given">
                    if link.present { { menu::method_button(link.view(), send) } }
                    { equation::reading(work, link, screen.is_newcomer, send) }
                    { with_letters.map(|reading| letters::letters(reading, free, &link.settings, send)) }
                </div>
                { roots::strip(work, link, Standing::of_roots(work, link, typing.forgives()), send) }
                <menu::Views current={link.view().name} kinds={kinds(work)} {send} />
                { showing.map(|showing| lecture::running_head(showing, link, send)) }
                { figure(screen, standing, send, onpainted) }
                <keypad::Keypad {send} />
                { foot(screen, standing, has_sliders, send) }
                { notes::notes(work.page.as_ref(), screen.lit, standing, link.present, send) }
                { notices(if screen.dialog == Some(&Dialog::Lecture) { &[] } else { screen.notices }, send) }
                if screen.is_blank { <button class="blank" aria-label="Show the screen again" onclick={Intent::Blank(false).via(send)} /> }
            </main>
            { dialog::dialog(screen.dialog, link, work, screen.lectures, screen.notices, send) }
        </div>
    }
}

/// Starts to measure the parts whose size the style sheet must know. Call it once they are there.
pub fn watch() {
    steady::watch();
    fit::watch();
}

/// The step controls. A phone has the way to the other views and to the folded controls here too.
fn foot(screen: &Screen, standing: Standing, has_sliders: bool, send: &Sender) -> Html {
    let Screen { link, place, .. } = *screen;
    // A lecture goes on past a slide that shows nothing.
    let steps = if screen.lectures.showing.is_some() {
        Standing::Current
    } else {
        standing
    };
    html! {
        <div class="foot">
            if !link.present {
                <span class="narrow">
                    { menu::method_button(link.view(), send) }
                    <button class="unfold" aria-expanded={screen.shows_controls.to_string()} onclick={Intent::SwitchControls.via(send)}>
                        { if has_sliders { "Sliders" } else { "Controls" } }
                    </button>
                </span>
            }
            <div class={classes!("stepper", steps.class())} role="group" aria-label="Steps" inert={steps.is_stale()}>
                { stepper::stepper(place, screen.is_playing, send) }
            </div>
            if link.present && !standing.is_stale() { { notes::step_number(place.index, place.count) } }
        </div>
    }
}

fn figure(
    screen: &Screen,
    standing: Standing,
    send: &Sender,
    onpainted: Callback<Painted>,
) -> Html {
    let Screen { link, work, .. } = *screen;
    html! {
        <section class="figure" aria-label="Figure">
            <div class={classes!("shown", standing.class())} inert={standing.is_stale()}>
                <Stage page={work.page.clone()} ready={work.frame.clone()} framing={screen.framing.clone()} theme={screen.theme} lit={screen.lit}
                    camera={screen.camera} large={link.present} {send} {onpainted}>
                    <Controls page={work.page.clone()} {send} />
                </Stage>
            </div>
            { trouble::trouble(work, link.view(), send) }
        </section>
    }
}

fn notices(notices: &[String], send: &Sender) -> Html {
    html! {
        <div class="notices" role="status">
            if !notices.is_empty() {
                <div class="notice">
                    <div>{ for notices.iter().map(|words| html! { <p>{ words.clone() }</p> }) }</div>
                    { icon_button(Icon::Close, "Dismiss", true, Intent::Dismiss.via(send)) }
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TitleProps {
    text: Option<Tex>,
}

/// Names the equation in the tab, once it is solved: a new title keeps the browser busy.
#[component]
fn Title(props: &TitleProps) -> Html {
    if let Some(text) = &props.text {
        browser::document().set_title(&format!("{} · Subtangent", clipped(&text.to_text(), 80)));
    }
    Html::default()
}
