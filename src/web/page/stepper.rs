//! The buttons and the slider that go from step to step.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::intent::{Intent, Sender, Stride};
use crate::web::widgets::{Icon, icon_button};

pub fn stepper(index: usize, count: usize, playing: bool, send: &Sender) -> Html {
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
    html! {
        <div class="stepper" role="group" aria-label="Steps">
            { icon_button(Icon::First, "First step", index > 0, go(Stride::To(0))) }
            { icon_button(Icon::Back, "Previous step", index > 0, go(Stride::Back)) }
            <Scrubber {index} {count} {oninput} />
            <span class="next">{ icon_button(Icon::Forward, "Next step", index + 1 < count, go(Stride::Forward)) }</span>
            { icon_button(Icon::Last, "Last step", index + 1 < count, go(Stride::To(count - 1))) }
            { icon_button(icon, name, count > 1, Intent::Play.via(send)) }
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
