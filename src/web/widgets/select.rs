//! A drop-down list of options.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::text::clipped;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: String,
    /// Values with their labels.
    pub options: Vec<(String, String)>,
    pub chosen: usize,
    pub choose: Callback<String>,
}

#[component]
pub fn Select(props: &Props) -> Html {
    let (node, chosen) = (use_node_ref(), props.chosen);
    // Once a menu has been used, its options' attributes no longer move it.
    use_effect({
        let node = node.clone();
        move || {
            node.cast::<HtmlSelectElement>()
                .iter()
                .for_each(|menu| menu.set_selected_index(chosen as i32))
        }
    });
    let onchange = props
        .choose
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    let option = |(value, text): &(String, String)| html! { <option value={value.clone()}>{ clipped(text, 40) }</option> };
    html! { <select ref={node} aria-label={props.name.clone()} {onchange}>{ for props.options.iter().map(option) }</select> }
}
