//! The middle of the page: the figure, what stands in for it, and the step controls.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controls::Controls;
use super::parts::{Icon, button, icon_button, typeset};
use crate::figure::{Action, Theme};
use crate::lessons::Refusal;
use crate::web::app::App;
use crate::web::intent::{Intent, Stride};
use crate::web::stage::{Painted, Stage};
use crate::web::work::{Duty, Phase, Task, Verdict};

/// A class for the parts that show the lesson, unless that is the current one.
pub fn staleness(app: &App) -> Option<&'static str> {
    match (&app.work.verdict, app.work.task(Duty::Lesson).phase) {
        (_, Phase::Cancelled | Phase::Failed) | (Verdict::Refused(_), _) => Some("absent"),
        (_, Phase::Slow) if app.drag.is_none() => Some("absent"),
        (Verdict::Unreadable, _) if !app.typing.forgives() => Some("dimmed"),
        (Verdict::Unreadable | Verdict::Taught, _) => None,
    }
}

pub fn figure(app: &App, onpainted: Callback<Painted>) -> Html {
    let refusal = match (&app.work.verdict, app.work.task(Duty::Lesson).phase) {
        (Verdict::Refused(refusal), Phase::Asked | Phase::Late | Phase::Done) => Some(refusal),
        _ => None,
    };
    // Paper gets lines rather than pixels, and always the light theme.
    let print = app
        .painted
        .as_ref()
        .filter(|_| app.printing)
        .map(|painted| painted.picture.drawing.to_svg(Theme::Light));
    html! {
        <section class="figure" aria-label="Figure">
            <div class={classes!("shown", staleness(app))} inert={staleness(app).is_some()}>
                if let Some(svg) = print { <div class="printed">{ Html::from_html_unchecked(svg.into()) }</div> }
                <Stage page={app.work.page.clone()} ready={app.work.frame.clone()} framing={app.framing.clone()} theme={app.theme} lit={app.lit}
                    still={app.drag == Some(true)} large={app.link.present} send={&app.send} {onpainted}>
                    <Controls page={app.work.page.clone()} send={&app.send} />
                </Stage>
                { stepper(app) }
            </div>
            { refusal.map(|refusal| refused(refusal, app)) }
            { app.work.troubled().map(|(duty, task)| trouble(duty, task, app)) }
        </section>
    }
}

fn stepper(app: &App) -> Html {
    let shown = app.work.page.as_ref().map(|page| (page.index, page.count));
    let (index, count) = app.place().or(shown).unwrap_or((0, 1));
    let go = |stride: Stride| Intent::Step(stride).via(&app.send);
    let oninput = app.send.reform(|event: InputEvent| {
        let number = event
            .target_unchecked_into::<HtmlInputElement>()
            .value_as_number();
        Intent::Step(Stride::To((number as usize).saturating_sub(1)))
    });
    let (icon, name) = if app.playing {
        (Icon::Pause, "Pause")
    } else {
        (Icon::Play, "Play")
    };
    html! {
        <div class="stepper" role="group" aria-label="Steps">
            { icon_button(Icon::First, "First step", index > 0, go(Stride::To(0))) }
            { icon_button(Icon::Back, "Previous step", index > 0, go(Stride::Back)) }
            <Scrubber {index} {count} {oninput} />
            <span class="next">{ icon_button(Icon::Forward, "Next step", index + 1 < count, go(Stride::Forward)) }</span>
            { icon_button(Icon::Last, "Last step", index + 1 < count, go(Stride::To(count - 1))) }
            { icon_button(icon, name, count > 1, Intent::Play.via(&app.send)) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    index: usize,
    count: usize,
    oninput: Callback<InputEvent>,
}

#[component]
fn Scrubber(
    ScrubberProps {
        index,
        count,
        oninput,
    }: &ScrubberProps,
) -> Html {
    let (node, number) = (use_node_ref(), (index + 1) as f64);
    // Yew sets a value before the new maximum, which would cut it down to the old one.
    use_effect({
        let node = node.clone();
        move || {
            node.cast::<HtmlInputElement>()
                .iter()
                .for_each(|slider| slider.set_value_as_number(number))
        }
    });
    html! { <input ref={node} type="range" aria-label="Step" min="1" max={count.to_string()} {oninput} /> }
}

fn refused(refusal: &Refusal, app: &App) -> Html {
    let view = app.link.view();
    let offer = |(label, action): &(_, Action)| {
        button(
            "plain",
            typeset(label),
            Intent::Act(action.clone()).via(&app.send),
        )
    };
    html! {
        <div class="overlay refusal" role="status">
            <p>{ typeset(&refusal.reason) }</p>
            <div class="offers">
                { for refusal.offers.iter().map(offer) }
                { button("plain", html! { <>{ "Try it on " }<code>{ view.example }</code></> }, Intent::set("eq", view.example).via(&app.send)) }
            </div>
        </div>
    }
}

fn trouble(duty: Duty, task: &Task, app: &App) -> Html {
    let work = match duty {
        Duty::Roots if app.work.is_solved => "Finding exact forms and imaginary roots",
        Duty::Roots => "Finding the roots",
        Duty::Lesson => "Working out the steps",
        Duty::Latex => "Writing the steps in LaTeX",
    };
    let retry = || button("plain", "Try again", Intent::Retry.via(&app.send));
    let (words, extra) = match task.phase {
        Phase::Cancelled => (format!("{work} was cancelled."), retry()),
        Phase::Failed => (
            format!("{work} failed, perhaps for lack of memory. Your equation is kept."),
            retry(),
        ),
        _ => (
            format!("{work}…"),
            html! { <>
                <progress aria-label={work} value={task.progress.map(|share| share.to_string())} />
                { button("plain", "Cancel", Intent::Cancel.via(&app.send)) }
            </> },
        ),
    };
    html! { <div class="trouble" role="status"><span>{ words }</span>{ extra }</div> }
}
