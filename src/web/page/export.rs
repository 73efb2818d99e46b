//! The dialog that offers the figure and the steps as files.

use yew::prelude::*;

use crate::link::Lecture;
use crate::web::intent::{Format, Intent, Sender};

pub fn export(has_figure: bool, _lecture: Option<&Lecture>, send: &Sender) -> Html {
    if !has_figure {
        return html! { <p>{ "There is no figure to export yet." }</p> };
    }
    let formats = [
        (
            Format::Svg,
            "SVG",
            "This figure as lines, sharp at any size.",
        ),
        (Format::Png, "PNG", "This figure as a picture, for slides."),
        (
            Format::Latex,
            "LaTeX",
            "All the worked steps, as a document.",
        ),
        (
            Format::Print,
            "Print",
            "This step, with its figure and tables.",
        ),
    ];
    formats.into_iter().map(|(format, name, words)| html! {
        <button class="card" onclick={Intent::Export(format).via(send)}><strong>{ name }</strong>{ " " }<span>{ words }</span></button>
    }).collect()
}
