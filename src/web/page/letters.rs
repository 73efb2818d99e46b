//! The sliders of the letters, and the choice of the unknown.

use yew::prelude::*;

use crate::lessons::Settings;
use crate::notation::{Letter, Tex};
use crate::web::intent::{Intent, Sender};
use crate::web::widgets::{Field, FieldKind, Select};
use crate::web::worker::Reading;

/// The unknown and the `free` letter have no slider.
pub fn letters(
    reading: &Reading,
    free: Option<&Letter>,
    settings: &Settings,
    send: &Sender,
) -> Html {
    let choose = send.reform(|name: String| Intent::set("unknown", name));
    let options: Vec<_> = reading
        .letters
        .iter()
        .map(|letter| (letter.name().to_owned(), letter.name().to_owned()))
        .collect();
    let chosen = reading
        .letters
        .iter()
        .position(|letter| reading.unknowns.contains(letter))
        .expect("the unknown is one of the letters");
    let sliders = reading.letters.iter().filter(|letter| !reading.unknowns.contains(letter) && Some(*letter) != free).map(|letter| {
        let value = settings.values.get(letter).map_or("1".into(), |value| value.to_short());
        html! {
            <Field key={letter.name()} link_key={format!("let.{}", letter.name())} label={Tex::math(letter.tex())}
                {value} kind={FieldKind::Letter} {send} />
        }
    });
    html! {
        <div class="letters">
            { for sliders }
            if reading.unknowns.len() == 1 {
                <label class="unknown">{ "Solve for" }<Select name="Solve for" {options} {chosen} {choose} /></label>
            }
        </div>
    }
}
