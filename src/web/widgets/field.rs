//! A box for a value, with a slider beside it where one makes sense.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::text::typeset;
use crate::algebra::{Interval, Rat};
use crate::figure::Action;
use crate::link::Link;
use crate::notation::Tex;
use crate::web::intent::{Intent, Sender};

#[derive(Clone, PartialEq)]
pub enum FieldKind {
    /// The slider's range follows the values that are typed.
    Letter,
    Digits,
    /// Two numbers, or none.
    Interval,
    /// Only the lesson can judge the value. With the range and step of a slider, if it has one.
    Lesson(Option<(Interval, Rat)>),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link_key: String,
    pub label: Tex,
    pub value: String,
    pub kind: FieldKind,
    pub send: Sender,
}

pub struct Field {
    /// What the user has typed or slid to, which the page may not have caught up with.
    entered: Option<String>,
    /// The user is typing or sliding here, so a new value from the page must not replace theirs.
    in_use: bool,
    /// The range and the step of the slider, if there is one.
    slider: Option<(Interval, Rat)>,
}

pub enum Message {
    Type(String),
    Commit,
    Leave,
    Slide(i64),
    Release,
}

impl Component for Field {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Field>) -> Field {
        let mut field = Field {
            entered: None,
            in_use: false,
            slider: None,
        };
        field.fit_slider(context.props());
        field
    }

    fn changed(&mut self, context: &Context<Field>, _: &Props) -> bool {
        self.entered.take_if(|_| !self.in_use);
        self.fit_slider(context.props());
        true
    }

    fn update(&mut self, context: &Context<Field>, message: Message) -> bool {
        let Props {
            link_key,
            send,
            kind,
            ..
        } = context.props();
        let usable = |entered: &Option<String>| usable(entered.as_deref()?, context.props());
        self.in_use = matches!(
            message,
            Message::Type(_) | Message::Commit | Message::Slide(_)
        );
        match message {
            Message::Type(text) => {
                self.entered = Some(text);
                if let Some(value) = usable(&self.entered) {
                    send.emit(Intent::set(link_key, value));
                }
            }
            Message::Commit => {
                if let (FieldKind::Lesson(_), Some(text), None) =
                    (kind, &self.entered, usable(&self.entered))
                {
                    send.emit(Intent::set(link_key, text));
                }
            }
            Message::Leave if usable(&self.entered).is_some() => self.entered = None,
            Message::Leave => {}
            Message::Slide(notch) => {
                if let Some((range, step)) = &self.slider {
                    let value = (&range.lo + step * notch).to_short();
                    send.emit(Intent::DragSlider(Action::set(link_key, &value)));
                    self.entered = Some(value);
                }
            }
            Message::Release => send.emit(Intent::Release),
        }
        true
    }

    fn view(&self, context: &Context<Field>) -> Html {
        let (props, scope) = (context.props(), context.link());
        let text = self.entered.clone().unwrap_or_else(|| props.value.clone());
        let wanted = match props.kind {
            FieldKind::Letter => Some("a number, such as 2.5 or 1/3"),
            FieldKind::Digits => Some("a whole number from 1 to 100000"),
            FieldKind::Interval => Some("two numbers with a comma between them, such as -1, 7.5"),
            FieldKind::Lesson(_) => None,
        };
        let wanted = wanted.filter(|_| self.entered.is_some() && usable(&text, props).is_none());
        let name = props.label.to_text();
        let value_of =
            |event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value();
        let slider = self.slider.as_ref().map(|(range, step)| {
            let notch = |x: &Rat| ((x - &range.lo) / step).round().to_string();
            let value = text.parse().or_else(|_| props.value.parse()).unwrap_or_else(|_| range.midpoint());
            html! {
                <input type="range" aria-label={format!("{name}, slider")} aria-valuetext={text.clone()}
                    min="0" max={notch(&range.hi)} value={notch(&value.clamp(range.lo.clone(), range.hi.clone()))}
                    oninput={scope.batch_callback(move |event| value_of(event).parse().ok().map(Message::Slide))}
                    onchange={scope.callback(|_| Message::Release)} />
            }
        });
        let placeholder = (props.kind == FieldKind::Interval).then_some("−∞, ∞");
        let size = if slider.is_some() {
            5
        } else {
            text.chars()
                .count()
                .clamp(if placeholder.is_some() { 6 } else { 4 }, 16)
        };
        html! {
            <span class="field">
                <label>
                    { typeset(&props.label) }
                    if props.kind == FieldKind::Letter { <span aria-hidden="true">{ "=" }</span> }
                    <input type="text" aria-label={name.clone()} value={text.clone()} size={size.to_string()} {placeholder} spellcheck="false" autocomplete="off"
                        aria-invalid={wanted.map(|_| "true")} oninput={scope.callback(move |event| Message::Type(value_of(event)))}
                        onchange={scope.callback(|_| Message::Commit)} onblur={scope.callback(|_| Message::Leave)} />
                </label>
                { slider }
                if let Some(wanted) = wanted { <span class="wanted" role="alert">{ "Type " }{ wanted }{ "." }</span> }
            </span>
        }
    }
}

impl Field {
    fn fit_slider(&mut self, props: &Props) {
        self.slider = match (&props.kind, props.value.parse::<Rat>()) {
            (FieldKind::Lesson(slider), _) => slider.clone(),
            (FieldKind::Letter, Ok(value)) => {
                let fits = |(range, step): &(Interval, Rat)| {
                    range.contains(&value) && (value.is_zero() || value.abs() >= *step)
                };
                self.slider
                    .take()
                    .filter(fits)
                    .or_else(|| Some(range_for(&value)))
            }
            _ => None,
        };
    }
}

/// From −5 to 5 in twentieths, or that times a power of ten.
fn range_for(value: &Rat) -> (Interval, Rat) {
    let ordinary = value.is_zero() || (Rat::ratio(1, 20)..Rat::int(5)).contains(&value.abs());
    let unit = Rat::pow10(if ordinary {
        0
    } else {
        (value * 2).decimal_exponent()
    });
    (Interval::around(&Rat::zero(), &(&unit * 5)), unit / 20)
}

/// The number that was typed, as a link writes it.
fn usable(text: &str, props: &Props) -> Option<String> {
    let mut text = text.trim().replace('−', "-");
    if props.kind == FieldKind::Interval {
        return Link::default().set(&props.link_key, &text).map(|()| text);
    }
    // A comma before three digits might mark thousands.
    if text
        .split_once(',')
        .is_some_and(|(_, after)| after.len() != 3)
    {
        text = text.replacen(',', ".", 1);
    }
    Link::default().set(&props.link_key, &text)?;
    text.parse::<Rat>().is_ok().then_some(text)
}
