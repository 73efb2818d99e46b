//! The equation box, how its text was read, and the letters' sliders.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::controls::Menu;
use super::field::{Field, Kind};
use super::figure::staleness;
use super::parts::{button, clipped, typeset};
use crate::algebra::Rat;
use crate::figure::Action;
use crate::lessons::Group;
use crate::notation::{Letter, Note, Tex};
use crate::web::app::App;
use crate::web::intent::Intent;
use crate::web::work::Verdict;
use crate::web::worker::{Fault, Reading};

/// A text area, since a one-line input would drop the line breaks of pasted text.
pub fn text_box(app: &App) -> Html {
    let oninput = app.send.reform(|event: InputEvent| {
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
            aria-invalid={alarming(app).is_some().then_some("true")} placeholder="Type an equation"
            spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off" enterkeyhint="done"
            value={app.link.settings.text.clone()} {oninput} {onkeydown} onblur={Intent::EndTyping.via(&app.send)} />
    }
}

/// The fault, unless it only keeps the roots from being listed beside a series.
pub fn alarming(app: &App) -> Option<&Fault> {
    let expanded =
        app.link.view().group == Group::Expand && matches!(app.work.verdict, Verdict::Taught);
    app.work
        .fault
        .as_ref()
        .filter(|fault| !(fault.readable && expanded))
}

pub fn reading(app: &App) -> Html {
    let line = match (alarming(app), &app.work.reading) {
        (Some(fault), reading) => html! { <>
            { complaint(fault, app) }
            { for reading.iter().filter(|_| fault.readable).flat_map(|reading| &reading.notes).map(|note| remark(note, app)) }
        </> },
        (None, Some(reading)) => html! { <>
            <span class="typeset">{ typeset(&reading.formula) }</span>
            { for reading.notes.iter().map(|note| remark(note, app)) }
            if app.is_new {
                <span class="aside">{ "Type any equation above, choose a method, and step through its solution." }</span>
            } else if let Some(factors) = app.work.results.as_ref().and_then(|results| results.factors.as_ref()).filter(|_| app.work.fault.is_none()) {
                <span class="aside factors">{ "factors: " }{ typeset(factors) }</span>
            }
        </> },
        (None, None) => Html::default(),
    };
    html! {
        <div class="given">
            <div id="reading" class="scrolls" role="group" aria-label="As read" tabindex="0">{ line }</div>
            { key_formula(app) }
            { app.work.reading.as_ref().filter(|reading| reading.letters.len() > 1).map(|reading| letters(reading, app)) }
        </div>
    }
}

/// A choice that the reader made, with the click that makes the other.
fn remark(note: &Note, app: &App) -> Html {
    let switch = note.switch.as_ref().map(|switch| {
        let value = switch.value.as_ref().map_or(String::new(), Rat::to_short);
        let mut action = Action::set(&format!("let.{}", switch.letter.name()), value);
        if app.link.settings.unknown.as_ref() == Some(&switch.letter) {
            action = action.and("unknown", "");
        }
        button(
            "link",
            typeset(&switch.caption),
            Intent::Act(action).via(&app.send),
        )
    });
    html! { <span class="aside note">{ typeset(&note.message) }{ " " }{ switch }</span> }
}

/// A presentation has no room for a step's working, but shows its first line.
fn key_formula(app: &App) -> Option<Html> {
    let page = app
        .work
        .page
        .as_ref()
        .filter(|_| app.link.present && staleness(app).is_none())?;
    let formula = page.step.formulas.first()?;
    Some(html! { <p class="key scrolls" tabindex="0">{ typeset(formula) }</p> })
}

/// The letter that the open view leaves free, so that its value bears on the roots alone.
pub fn free_letter(app: &App) -> Option<&Letter> {
    app.work
        .reading
        .as_ref()?
        .main
        .as_ref()
        .filter(|_| app.link.view().group == Group::Expand)
}

fn complaint(fault: &Fault, app: &App) -> Html {
    let excerpt = fault.excerpt.clone().map(
        |[before, spot, after]| html! { <code>{ before }<mark>{ spot }</mark>{ after }</code> },
    );
    let offer = |text: &String| {
        button(
            "offer",
            clipped(text, 60),
            Intent::Type(text.clone()).via(&app.send),
        )
    };
    html! {
        <div class={classes!("fault", fault.unfinished.then_some("unfinished"))} role="alert">
            { excerpt }
            <span>{ fault.message.clone() }</span>
            { for fault.suggestions.iter().map(offer) }
        </div>
    }
}

fn letters(reading: &Reading, app: &App) -> Html {
    let choose = app.send.reform(|name: String| Intent::set("unknown", name));
    let options: Vec<_> = reading
        .letters
        .iter()
        .map(|letter| (letter.name().to_owned(), letter.name().to_owned()))
        .collect();
    let chosen = reading
        .letters
        .iter()
        .position(|letter| *letter == reading.unknown)
        .unwrap_or(0);
    let sliders = reading.letters.iter().filter(|letter| **letter != reading.unknown && Some(*letter) != free_letter(app)).map(|letter| {
        let value = app.link.settings.values.get(letter).map_or("1".into(), |value| value.to_short());
        html! {
            <Field key={letter.name()} link_key={format!("let.{}", letter.name())} label={Tex::math(letter.tex())}
                {value} kind={Kind::Letter} send={&app.send} />
        }
    });
    html! {
        <div class="letters">
            { for sliders }
            <label class="unknown">{ "Solve for" }<Menu name="Solve for" {options} {chosen} {choose} /></label>
        </div>
    }
}
