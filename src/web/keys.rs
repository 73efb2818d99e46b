//! What the keys do. While the user is typing, only a clicker's keys can act.

use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

use super::browser::{closest, find};
use super::intent::Stride;

#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    Step(Stride),
    Play,
    Present,
    /// Unlike `Present`, it never ends a presentation.
    Start,
    Escape,
    Edit,
    Theme,
    Help,
    Blank,
    Lecture,
    Methods,
    Share,
    Theorem,
    Figure(Move),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    Zoom(f64),
    /// By this share of the window, rightward and downward.
    Pan(f64, f64),
    Reset,
    SwitchScale,
}

pub const ZOOM: f64 = 2.0;
const PAN: f64 = 0.2;

/// For the list that `?` opens.
pub const LIST: [(&[&str], &str); 18] = [
    (&["→", "Space", "Page Down"], "Next step"),
    (&["←", "Page Up"], "Previous step"),
    (&["Home", "End"], "First and last step"),
    (&["P"], "Play or pause"),
    (&["F"], "Present, full screen"),
    (&["Esc"], "Stop presenting, or stop typing"),
    (&["B", "."], "Blank the screen, while presenting"),
    (&["/"], "Type another equation"),
    (&["M"], "Change the method"),
    (&["W"], "Why it works"),
    (&["A"], "Add to the lecture, or go to a slide"),
    (&["Q"], "Show the QR code"),
    (&["+", "−"], "Zoom in and out"),
    (&["Shift + arrow"], "Move the figure"),
    (&["0"], "Reset the figure"),
    (&["L"], "Signed-log or linear scale"),
    (&["T"], "Light or dark theme"),
    (&["?"], "This list"),
];

pub fn read(event: &Event) -> Option<Key> {
    let within = |selector: &str| closest(event, selector).is_some();
    let press = event.dyn_ref::<KeyboardEvent>()?;
    if press.ctrl_key() || press.meta_key() || press.alt_key() {
        return None;
    }
    let (name, shift) = (press.key(), press.shift_key());
    // In a presentation the keys step wherever the focus was left, if they can be spared there.
    let presenting = find(".present").is_some();
    Some(match name.as_str() {
        "PageDown" | "PageUp" if within("dialog") && !presenting => return None,
        "PageDown" | "PageUp" if within("#equation") && find(".present, .slide").is_none() => {
            return None;
        }
        // A clicker's button for starting a show would otherwise reload the page.
        "F5" if find(".present, .slide").is_some() => Key::Start,
        "PageDown" => Key::Step(Stride::Forward),
        "PageUp" => Key::Step(Stride::Back),
        _ if within("textarea, input[type=text]") => return None,
        "ArrowRight" if presenting && within("dialog, select") => Key::Step(Stride::Forward),
        "ArrowLeft" if presenting && within("dialog, select") => Key::Step(Stride::Back),
        _ if within("dialog, select") => return None,
        "ArrowLeft" | "ArrowRight" | "ArrowUp" | "ArrowDown" | "Home" | "End"
            if within("input[type=range]") =>
        {
            return None;
        }
        " " if within("button, summary") && !presenting => return None,
        "ArrowLeft" if shift => Key::Figure(Move::Pan(-PAN, 0.0)),
        "ArrowRight" if shift => Key::Figure(Move::Pan(PAN, 0.0)),
        "ArrowUp" if shift => Key::Figure(Move::Pan(0.0, -PAN)),
        "ArrowDown" if shift => Key::Figure(Move::Pan(0.0, PAN)),
        // Text that scrolls needs its arrows.
        "ArrowLeft" | "ArrowRight" if within(".scrolls") && !presenting => return None,
        "ArrowUp" | "ArrowDown" if within(".scrolls, .notes") && !presenting => return None,
        " " if shift => Key::Step(Stride::Back),
        "ArrowRight" | "ArrowDown" | " " => Key::Step(Stride::Forward),
        "ArrowLeft" | "ArrowUp" => Key::Step(Stride::Back),
        "Home" => Key::Step(Stride::First),
        "End" => Key::Step(Stride::Last),
        "p" | "P" => Key::Play,
        "f" | "F" => Key::Present,
        "Escape" => Key::Escape,
        "/" => Key::Edit,
        "t" | "T" => Key::Theme,
        "?" => Key::Help,
        "b" | "B" | "." => Key::Blank,
        "a" | "A" => Key::Lecture,
        "m" | "M" => Key::Methods,
        "q" | "Q" => Key::Share,
        "w" | "W" => Key::Theorem,
        "+" | "=" => Key::Figure(Move::Zoom(ZOOM)),
        "-" => Key::Figure(Move::Zoom(1.0 / ZOOM)),
        "0" => Key::Figure(Move::Reset),
        "l" | "L" => Key::Figure(Move::SwitchScale),
        _ => return None,
    })
}
