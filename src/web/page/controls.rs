//! A lesson's own controls.

use yew::prelude::*;

use crate::figure::Action;
use crate::lessons::Control;
use crate::notation::Tex;
use crate::web::intent::{Intent, Sender};
use crate::web::shared::Shared;
use crate::web::widgets::{Field, FieldKind, Select, button, in_portions, typeset};
use crate::web::worker::Page;

/// More options than this make a menu.
const MOST_BUTTONS: usize = 3;
/// More options than this fold away.
const MOST_TOGGLES: usize = 6;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Option<Shared<Page>>,
    pub send: Sender,
}

/// A component, so that a pan does not build the controls again for every frame.
#[component]
pub fn Controls(Props { page, send }: &Props) -> Html {
    let controls = page.iter().flat_map(|page| &page.step.controls);
    controls.map(|each| control(each, send)).collect()
}

fn control(control: &Control, send: &Sender) -> Html {
    match control {
        Control::Choice {
            key,
            label,
            options,
            chosen,
            restarts,
        } => {
            let (key, restarts) = (key.clone(), *restarts);
            let choose = move |value: &str| {
                let action = Action::set(&key, value);
                Intent::Act(if restarts {
                    action.and("step", 1)
                } else {
                    action
                })
            };
            if options.len() > MOST_BUTTONS {
                return menu(
                    label,
                    options,
                    *chosen,
                    send.reform(move |value: String| choose(&value)),
                );
            }
            let buttons = options
                .iter()
                .enumerate()
                .map(|(k, (value, text))| toggle(text, k == *chosen, choose(value).via(send)));
            group(label, buttons.collect())
        }
        Control::Several {
            key,
            label,
            options,
            chosen,
        } => {
            let buttons = options.iter().enumerate().map(|(k, (_, text))| {
                let kept =
                    (0..options.len()).filter(|other| chosen.contains(other) != (*other == k));
                let values: Vec<&str> = kept.map(|other| options[other].0.as_str()).collect();
                toggle(
                    text,
                    chosen.contains(&k),
                    Intent::set(key, values.join(",")).via(send),
                )
            });
            if options.len() <= MOST_TOGGLES {
                return group(label, buttons.collect());
            }
            html! { <details class="several"><summary>{ typeset(label) }</summary><div>{ in_portions(buttons.collect()) }</div></details> }
        }
        Control::Field {
            key,
            label,
            value,
            slider,
        } => html! {
            <Field key={key.as_str()} link_key={key.clone()} label={label.clone()} value={value.clone()} kind={FieldKind::Lesson(slider.clone())} {send} />
        },
        Control::Button { label, action } => button(
            "plain",
            typeset(label),
            Intent::Act(action.clone()).via(send),
        ),
    }
}

/// Browsers make no name out of MathML, and fall back on the title.
fn toggle(text: &Tex, pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button aria-pressed={pressed.to_string()} title={text.to_text()} {onclick}>{ typeset(text) }</button> }
}

fn group(label: &Tex, buttons: Html) -> Html {
    html! {
        <span class="choice" role="group" aria-label={label.to_text()}>
            <span class="label">{ typeset(label) }</span><span class="buttons">{ buttons }</span>
        </span>
    }
}

fn menu(label: &Tex, options: &[(String, Tex)], chosen: usize, choose: Callback<String>) -> Html {
    let options = options
        .iter()
        .map(|(value, text)| (value.clone(), text.to_text()))
        .collect::<Vec<_>>();
    html! { <label class="choice"><span class="label">{ typeset(label) }</span><Select name={label.to_text()} {options} {chosen} {choose} /></label> }
}
