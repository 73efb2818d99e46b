//! The markup around the canvas.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::{Message, Stage};
use crate::figure::Label;
use crate::web::browser;
use crate::web::keys::{Move, ZOOM};
use crate::web::widgets::{Icon, icon_button};

pub fn stage(stage: &Stage, context: &Context<Stage>) -> Html {
    let props = context.props();
    let on = |step: Move| context.link().callback(move |_| Message::Move(step));
    let drawing = stage.picture.as_ref().map(|picture| &picture.drawing);
    let description = drawing
        .map(|drawing| drawing.description.clone())
        .filter(|words| !words.is_empty());
    let readout = drawing
        .zip(stage.pointer.hover)
        .and_then(|(drawing, p)| drawing.readout(p));
    let is_log = stage.picture.as_ref().and_then(|picture| picture.is_log);
    html! {
        <div class="stage">
            <div class="bar">
                <div class="controls">{ props.children.clone() }</div>
                <div class="tools" role="group" aria-label="Figure">
                    <button class="quiet" aria-label="Signed-log scale" title="Signed-log scale (L)" disabled={is_log.is_none()}
                        aria-pressed={(is_log == Some(true)).to_string()} onclick={on(Move::SwitchScale)}>{ "log" }</button>
                    { icon_button(Icon::Minus, "Zoom out", true, on(Move::Zoom(1.0 / ZOOM))) }
                    { icon_button(Icon::Plus, "Zoom in", true, on(Move::Zoom(ZOOM))) }
                    { icon_button(Icon::Frame, "Reset the view", !props.framing.windows.is_empty() || stage.held.is_some(), on(Move::Reset)) }
                </div>
            </div>
            <div class="sheet">
                <canvas ref={&stage.canvas} role="img" tabindex="0" aria-label={description.unwrap_or("Figure".into())}
                    class={drawing.map(|drawing| stage.pointer.cursor(drawing))} />
                <div ref={&stage.readout} class="readout" hidden={readout.is_none()}>{ readout.as_ref().map(runs) }</div>
                if stage.is_slow { <div class="overlay drawing"><progress aria-label="Drawing the figure" /></div> }
                if stage.failed {
                    <p class="overlay" role="status">{ "This figure could not be drawn. Reset the view, or go to another step." }</p>
                }
            </div>
        </div>
    }
}

fn runs(label: &Label) -> Html {
    let run = |text: &String, italic: bool, level: i8| {
        let tag = ["sub", "span", "sup"][(level.signum() + 1) as usize];
        html! { <@{tag} class={italic.then_some("italic")}>{ text.clone() }</@> }
    };
    label
        .0
        .iter()
        .map(|part| run(&part.text, part.italic, part.level))
        .collect()
}

/// Puts the readout beside the pointer, on the side that has room.
pub fn place_readout(stage: &Stage) {
    if let (Some(readout), Some((x, y)), Some(picture)) = (
        stage.readout.cast::<HtmlElement>(),
        stage.pointer.hover,
        &stage.picture,
    ) {
        let sheet = picture.drawing.sheet;
        let left = (x + 14.0)
            .min(sheet.width - f64::from(readout.offset_width()))
            .max(0.0);
        let top = if y + 60.0 > sheet.height {
            y - 42.0
        } else {
            y + 20.0
        };
        browser::set_style(&readout, "translate", &format!("{left}px {top}px"));
    }
}
