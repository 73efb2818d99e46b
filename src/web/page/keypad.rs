//! Keys for the signs that a phone's keyboard hides. The style sheet shows them while the equation
//! is typed on a small or a touch screen.

use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::web::browser;
use crate::web::intent::{Intent, Sender};

/// What each key shows, and what it types. With these and the keyboard's digits, no switch is needed.
#[rustfmt::skip]
const KEYS: [(&str, &str); 22] = [
    ("x", "x"), ("^", "^"), ("(", "("), (")", ")"), ("+", "+"), ("−", "-"), ("×", "*"), ("/", "/"), ("=", "="), ("<", "<"), (">", ">"),
    ("y", "y"), ("√", "sqrt("), ("sin", "sin("), ("cos", "cos("), ("tan", "tan("), ("ln", "ln("), ("exp", "exp("), ("abs", "abs("), ("π", "π"), ("e", "e"), (";", "; "),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub send: Sender,
}

#[component]
pub fn Keypad(Props { send }: &Props) -> Html {
    let key = |&(label, typed): &(&'static str, &'static str)| {
        let onclick = send.reform(move |_| Intent::Type(insert(typed)));
        html! { <button tabindex="-1" class={matches!(label, "x" | "y" | "e" | "π").then_some("italic")} {onclick}>{ label }</button> }
    };
    // The box must keep the focus, or the keyboard would close.
    let onmousedown = |event: MouseEvent| event.prevent_default();
    html! { <div class="keypad" role="group" aria-label="Signs and functions" {onmousedown}>{ for KEYS.iter().map(key) }</div> }
}

/// Types over the selection in the box, and returns all of its text.
fn insert(typed: &str) -> String {
    let text_box: HtmlTextAreaElement = browser::find("#equation")
        .expect("the page has its box")
        .unchecked_into();
    let [start, end] = [text_box.selection_start(), text_box.selection_end()]
        .map(|place| place.ok().flatten().expect("a text area has a selection"));
    let caret = start + typed.encode_utf16().count() as u32;
    text_box
        .set_range_text_with_start_and_end(typed, start, end)
        .and_then(|()| text_box.set_selection_range(caret, caret))
        .expect("a selection does not end before it starts");
    text_box.value()
}
