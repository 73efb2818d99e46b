//! Typeset and shortened text.

use yew::prelude::*;

use super::portions::in_portions;
use crate::notation::Tex;

/// In bytes: a formula of about 50 terms.
const LONG_MARKUP: usize = 6_000;

#[derive(PartialEq, Properties)]
struct TypesetProps {
    text: Tex,
}

/// A component, so that text that has not changed is not set again.
#[component]
fn Typeset(props: &TypesetProps) -> Html {
    let markup = props.text.to_html();
    // `to_html` escapes every character of its source.
    let raw = |markup: &str| Html::from_html_unchecked(markup.to_owned().into());
    if markup.len() < LONG_MARKUP {
        return raw(&markup);
    }
    let parts = || markup.split_inclusive("</span>");
    // A formula that begins otherwise is likely new throughout, and starts again from one portion.
    let beginning: String = parts().take(4).collect();
    html! { <><key={beginning}>{ in_portions(parts().map(raw).collect()) }</></> }
}

pub fn typeset(text: &Tex) -> Html {
    html! { <Typeset text={text.clone()} /> }
}

/// At most `most` characters, with dots for the rest.
pub fn clipped(text: &str, most: usize) -> String {
    text.chars()
        .take(most)
        .chain(text.chars().nth(most).map(|_| '…'))
        .collect()
}
