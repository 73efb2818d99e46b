//! What holds a job up or ends it, other than its own length.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Hitch {
    /// The worker runs the lean module, and the job waits for the whole one.
    Fetching,
    NotFetched,
    /// With the panic's message.
    Panic(String),
}

#[wasm_bindgen]
extern "C" {
    /// From `boot.js`: shows the message without the module's help.
    #[wasm_bindgen(js_name = showPanic)]
    fn show_panic(message: &str);
}

/// Without this a panic is a bare trap. The message is shown on the page, and thrown, which puts it
/// in the console.
pub fn keep_panic_messages() {
    // Yew would replace a hook that it had not been told of.
    yew::set_custom_panic_hook(Box::new(|panic| {
        let message = panic.to_string();
        match web_sys::window() {
            Some(_) => show_panic(&message),
            None => super::server::post(&super::Reply::Hitch(Hitch::Panic(message.clone()))),
        }
        wasm_bindgen::throw_str(&message);
    }));
}
