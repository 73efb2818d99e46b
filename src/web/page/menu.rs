//! The list of views.

use yew::prelude::*;

use crate::lessons::{VIEWS, View};
use crate::web::browser;
use crate::web::intent::{Intent, Sender};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub current: &'static str,
    pub send: Sender,
}

#[component]
pub fn Views(props: &Props) -> Html {
    // On a phone the list is one line that scrolls.
    use_effect_with(props.current, |_| {
        if let (Some(list), Some(entry)) =
            (browser::find("nav"), browser::find("nav [aria-current]"))
        {
            list.set_scroll_left(
                entry.offset_left() - (list.client_width() - entry.offset_width()) / 2,
            );
        }
    });
    let entry = |view: &View| {
        let current = (view.name == props.current).then_some("true");
        let onclick = current
            .is_none()
            .then(|| Intent::set("view", view.name).via(&props.send));
        html! { <button aria-current={current} title={view.summary} {onclick}>{ view.title }</button> }
    };
    let groups = VIEWS.chunk_by(|a, b| a.group == b.group).map(|views| {
        html! { <div><h2>{ format!("{:?}", views[0].group) }</h2>{ for views.iter().map(entry) }</div> }
    });
    html! { <nav aria-label="Views">{ for groups }</nav> }
}
