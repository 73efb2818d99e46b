//! The dialog that offers the figure, the method and the lecture as files or on paper.

use yew::prelude::*;

use crate::figure::Theme;
use crate::lessons::handout;
use crate::link::Lecture;
use crate::web::intent::{Format, Intent, Sender};

pub fn export(has_figure: bool, lecture: Option<&Lecture>, send: &Sender) -> Html {
    use handout::Format::{Html as Paper, Latex};
    html! { <>
        if has_figure {
            <StepFormats {send} />
            <section>
                <h3>{ "Every step of this method" }</h3>
                { card(Format::Method(Paper), "Handout", "To print, or to save as a PDF.", send) }
                { card(Format::Method(Latex), "LaTeX", "One file, with the figures in it.", send) }
            </section>
        } else {
            <p>{ "There is no figure to export yet." }</p>
        }
        if let Some(lecture) = lecture {
            <section>
                <h3>{ match lecture.title.as_str() {
                    "" => "Every step of the lecture".to_owned(),
                    title => format!("Every step of “{title}”"),
                } }</h3>
                { card(Format::Lecture(Paper), "Lecture handout", "To print, or to save as a PDF.", send) }
                { card(Format::Lecture(Latex), "Lecture in LaTeX", "One file, with the figures in it.", send) }
            </section>
        }
    </> }
}

#[derive(PartialEq, Properties)]
struct Props {
    send: Sender,
}

/// A figure mostly goes on paper or a white slide, so it is light whatever the page's theme.
#[component]
fn StepFormats(Props { send }: &Props) -> Html {
    let is_dark = use_state(|| false);
    let theme = if *is_dark { Theme::Dark } else { Theme::Light };
    let checked = *is_dark;
    html! {
        <section>
            <h3>{ "This step" }</h3>
            { card(Format::Svg(theme), "SVG", "The figure as lines, sharp at any size.", send) }
            { card(Format::Png(theme), "PNG", "The figure as a picture, for slides.", send) }
            { card(Format::Print, "Print", "The step with its figure and tables.", send) }
            <label><input type="checkbox" {checked} onchange={move |_| is_dark.set(!checked)} />{ " Save the figure on a dark ground" }</label>
        </section>
    }
}

fn card(format: Format, name: &'static str, words: &'static str, send: &Sender) -> Html {
    html! {
        <button class="card" onclick={Intent::Export(format).via(send)}><strong>{ name }</strong>{ " " }<span>{ words }</span></button>
    }
}
