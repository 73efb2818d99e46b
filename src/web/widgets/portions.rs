//! Sets a long list over several frames, since laying it out in one would stall the page.

use gloo_render::request_animation_frame;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::web::shared::Shared;

const PER_FRAME: usize = 24;

/// The items, a portion at once and another with each frame.
pub fn in_portions(items: Vec<Html>) -> Html {
    html! { <Portions items={Shared::new(items)} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    items: Shared<Vec<Html>>,
}

#[component]
fn Portions(Props { items }: &Props) -> Html {
    let shown = use_state_eq(|| PER_FRAME);
    // A list that changes in place, as under a slider, keeps its length.
    let wanted = (*shown + PER_FRAME).min(items.len()).max(PER_FRAME);
    use_effect_with((*shown, wanted), {
        let setter = shown.setter();
        move |&(shown, wanted)| {
            // A task of its own after the frame, so that building and layout do not add up.
            let grow = move |_| _ = Timeout::new(0, move || setter.set(wanted)).forget();
            let frame = (shown != wanted).then(|| request_animation_frame(grow));
            move || drop(frame)
        }
    });
    // Without keys Yew matches from the end, and would set every item again.
    let keyed = |(k, item): (usize, &Html)| html! { <key={k}>{ item.clone() }</> };
    items.iter().take(*shown).enumerate().map(keyed).collect()
}
