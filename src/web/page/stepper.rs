//! The buttons and the slider that go from step to step.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::intent::{Intent, Sender, Stride};
use crate::web::widgets::{Icon, icon_button};

/// The step that is asked for. In a lecture the way may go on beyond a lesson's ends.
#[derive(Clone, Copy)]
pub struct Place {
    pub index: usize,
    pub count: usize,
    pub can_go_back: bool,
    pub can_go_on: bool,
}

pub fn stepper(place: Place, playing: bool, send: &Sender) -> Html {
    let Place { index, count, .. } = place;
    let go = |stride: Stride| Intent::Step(stride).via(send);
    let oninput = send.reform(|event: InputEvent| {
        let number = event
            .target_unchecked_into::<HtmlInputElement>()
            .value_as_number();
        Intent::Step(Stride::To((number as usize).saturating_sub(1)))
    });
    let (icon, name) = if playing {
        (Icon::Pause, "Pause")
    } else {
        (Icon::Play, "Play")
    };
    html! { <>
        { icon_button(Icon::First, "First step", index > 0, go(Stride::First)) }
        <span class="back">{ icon_button(Icon::Back, "Previous step", place.can_go_back, go(Stride::Back)) }</span>
        <Scrubber {index} {count} {oninput} />
        <span class="next">{ icon_button(Icon::Forward, "Next step", place.can_go_on, go(Stride::Forward)) }</span>
        { icon_button(Icon::Last, "Last step", index + 1 < count, go(Stride::Last)) }
        { icon_button(icon, name, count > 1, Intent::Play.via(send)) }
    </> }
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
