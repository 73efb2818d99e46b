//! The box in which the equation is typed.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::web::intent::{Intent, Sender};

/// A text area, since a one-line input would drop the line breaks of pasted text.
pub fn text_box(text: &str, is_faulty: bool, send: &Sender) -> Html {
    let oninput = send.reform(|event: InputEvent| {
        Intent::Type(event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    // Leaving the box gives the keys back to the lesson, and puts a phone's keyboard away.
    let onkeydown = |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | "Escape")
            && !event.shift_key()
            && !event.is_composing()
        {
            event.prevent_default();
            let _ = event.target_unchecked_into::<HtmlTextAreaElement>().blur();
        }
    };
    html! {
        <textarea id="equation" aria-label="Equation" aria-describedby="reading" rows="1" wrap="off"
            aria-invalid={is_faulty.then_some("true")} placeholder="Type an equation"
            spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off" enterkeyhint="done"
            value={text.to_owned()} {oninput} {onkeydown} onblur={Intent::EndTyping.via(send)} />
    }
}
