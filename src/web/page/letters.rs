//! The sliders of the letters, and the choice of the unknown.

use yew::prelude::*;

use crate::algebra::Rat;
use crate::lessons::Settings;
use crate::notation::{Letter, Tex, tex};
use crate::web::intent::{Intent, Sender};
use crate::web::widgets::{Field, FieldKind, Select, typeset};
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
    let has_slider = |letter: &&Letter| !reading.unknowns.contains(letter) && Some(*letter) != free;
    let valued = || reading.letters.iter().filter(has_slider);
    let value = |letter: &Letter| {
        settings
            .values
            .get(letter)
            .cloned()
            .unwrap_or_else(Rat::one)
    };
    let slider = |letter: &Letter| {
        html! {
            <Field key={letter.name()} link_key={format!("let.{}", letter.name())} label={Tex::math(letter.tex())}
                value={value(letter).to_short()} kind={FieldKind::Letter} {send} />
        }
    };
    let values = Vec::from_iter(
        valued().map(|letter| format!("${} = {}$", letter.tex(), tex::number(&value(letter)))),
    );
    let values = Tex::from(values.join(", "));
    html! { <>
        // A phone folds the sliders away, but the figure means nothing without their values.
        if !values.is_empty() {
            <button class="link values" title={values.to_text()} onclick={Intent::SwitchControls.via(send)}>{ typeset(&values) }</button>
        }
        <div class="letters">
            { for valued().map(slider) }
            if reading.unknowns.len() == 1 {
                <label class="unknown">{ "Solve for" }<Select name="Solve for" {options} {chosen} {choose} /></label>
            }
        </div>
    </> }
}
