//! The markup of the page, one file to a part. This file hands each part the state that it shows.

mod controls;
mod dialog;
mod equation;
mod export;
mod gallery;
mod header;
mod letters;
mod menu;
mod notes;
mod roots;
mod share;
mod standing;
pub mod steady;
mod stepper;
mod text_box;
mod trouble;

use yew::prelude::*;

use super::browser;
use super::intent::{Dialog, Intent, Sender};
use super::stage::{Framing, Painted, Stage};
use super::typing::Typing;
use super::widgets::{Icon, clipped, icon_button, typeset};
use super::work::Work;
use crate::figure::{Drawing, Tag, Theme};
use crate::link::Link;
use crate::notation::Tex;
use controls::Controls;
use standing::{Standing, blocking_fault, free_letter};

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
    /// The index of the step that is asked for, and the number of steps.
    pub place: Option<(usize, usize)>,
    /// The figure, while the page is being printed.
    pub printed: Option<&'a Drawing>,
    /// A slider or a handle is held.
    pub is_held: bool,
    pub camera_is_still: bool,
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
    // A presentation has no room for a step's working, but shows its first line.
    let presented = work
        .page
        .as_ref()
        .filter(|_| link.present && !standing.is_stale());
    let key_formula = presented.and_then(|page| page.step.formulas.first());
    html! {
        <div class={classes!("page", layout, steadied, screen.pointer_is_active.then_some("stirred"))}>
            <Title text={work.reading.as_ref().filter(|_| !work.is_waiting()).map(|reading| reading.formula.clone())} />
            { header::header(link, blocking_fault(work, link).is_some(), send) }
            <main aria-busy={screen.is_busy.to_string()}>
                <div class="given">
                    { equation::reading(work, link, screen.is_newcomer, send) }
                    if let Some(formula) = key_formula { <p class="key scrolls" tabindex="0">{ typeset(formula) }</p> }
                    { with_letters.map(|reading| letters::letters(reading, free_letter(work, link), &link.settings, send)) }
                </div>
                { roots::strip(work, link, Standing::of_roots(work, link, typing.forgives()), send) }
                <menu::Views current={link.view().name} {send} />
                { figure(screen, standing, send, onpainted) }
                { notes::notes(work.page.as_ref(), screen.lit, standing, send) }
                { notices(screen.notices, send) }
            </main>
            { dialog::dialog(screen.dialog, link, work, send) }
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
    let shown = work.page.as_ref().map(|page| (page.index, page.count));
    let (index, count) = screen.place.or(shown).unwrap_or((0, 1));
    // Paper gets lines rather than pixels, and always the light theme.
    let printed = screen.printed.map(|drawing| drawing.to_svg(Theme::Light));
    html! {
        <section class="figure" aria-label="Figure">
            <div class={classes!("shown", standing.class())} inert={standing.is_stale()}>
                if let Some(svg) = printed { <div class="printed">{ Html::from_html_unchecked(svg.into()) }</div> }
                <Stage page={work.page.clone()} ready={work.frame.clone()} framing={screen.framing.clone()} theme={screen.theme} lit={screen.lit}
                    still={screen.camera_is_still} large={link.present} {send} {onpainted}>
                    <Controls page={work.page.clone()} {send} />
                </Stage>
                { stepper::stepper(index, count, screen.is_playing, send) }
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
