//! What the pointer, the wheel and the keys do to the figure.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlCanvasElement, MouseEvent, PointerEvent, WheelEvent};
use yew::Context;
use yew::html::Scope;

use super::gesture::{Effect, Gesture, Grip};
use super::{Message, Props, Stage};
use crate::figure::{Drawing, Picture, Px, Window};
use crate::web::browser;
use crate::web::intent::Intent;
use crate::web::keys::{self, Key, Move};

/// How near a mark must be to be hit, in pixels.
const MOUSE_REACH: f64 = 9.0;
const FINGER_REACH: f64 = 22.0;
/// A turn of the wheel is over after this long.
const WHEEL_REST_MS: u32 = 250;

pub enum Input {
    Down { id: i32, at: Px, reach: f64 },
    Moved { id: i32, at: Px },
    Up { id: i32, cancelled: bool },
    Left,
    Wheel { at: Px, zoom: (f64, f64) },
    WheelRest,
}

#[derive(Default)]
pub struct Pointer {
    pub gesture: Option<Gesture>,
    wheel: Option<(Grip, Timeout)>,
    pub hover: Option<Px>,
}

impl Pointer {
    /// Whether the figure should follow at once, without a glide.
    pub fn is_steering(&self) -> bool {
        self.gesture.is_some() || self.wheel.is_some()
    }

    /// The name of a style for the cursor.
    pub fn cursor(&self, drawing: &Drawing) -> &'static str {
        let target = self.hover.and_then(|p| drawing.target_at(p, MOUSE_REACH));
        match (&self.gesture, target) {
            (Some(gesture), _) if gesture.holds_handle() => "slides",
            (Some(gesture), _) if gesture.has_moved => "drags",
            (_, Some(target)) if target.handle.is_some() => "slides",
            (_, Some(target)) if target.action.is_some() => "clicks",
            _ => "aims",
        }
    }

    pub fn take(&mut self, input: Input, drawing: &Drawing, context: &Context<Stage>) {
        let props = context.props();
        match (input, &mut self.gesture) {
            (Input::Down { id, at, .. }, Some(gesture)) => gesture.add(id, at),
            (Input::Down { id, at, reach }, None) => {
                (self.gesture, self.wheel) = (
                    Gesture::begin(drawing, &props.framing.windows, id, at, reach),
                    None,
                );
            }
            (Input::Moved { id, at }, Some(gesture)) => {
                self.hover = None;
                match gesture.follow(id, at) {
                    Some(Effect::Window(plot, window)) => look(props, [(plot, window)]),
                    Some(Effect::Handle(action)) => props.send.emit(Intent::DragHandle(action)),
                    None => {}
                }
            }
            (Input::Moved { at, .. }, None) => self.rest_at(Some(at), drawing, props),
            (Input::Left, _) => self.rest_at(None, drawing, props),
            (Input::Up { id, cancelled }, gesture) => {
                match gesture.take_if(|gesture| gesture.remove(id)) {
                    Some(Gesture {
                        has_moved: true, ..
                    }) => props.send.emit(Intent::Release),
                    Some(Gesture {
                        click: Some(action),
                        ..
                    }) if !cancelled => props.send.emit(Intent::Act(action)),
                    _ => {}
                }
            }
            (Input::Wheel { at, zoom }, None) => {
                let grip = self
                    .wheel
                    .take()
                    .map(|(grip, _)| grip)
                    .or_else(|| Grip::at(drawing, at));
                if let Some(mut grip) = grip {
                    look(props, grip.carry(at, zoom, (0.0, 0.0)));
                    let scope = context.link().clone();
                    let rest = move || scope.send_message(Message::Input(Input::WheelRest));
                    self.wheel = Some((grip, Timeout::new(WHEEL_REST_MS, rest)));
                }
            }
            (Input::Wheel { .. } | Input::WheelRest, _) => self.wheel = None,
        }
    }

    fn rest_at(&mut self, p: Option<Px>, drawing: &Drawing, props: &Props) {
        let tag_at = |p: Option<Px>| drawing.target_at(p?, MOUSE_REACH)?.tag;
        if tag_at(p) != props.lit {
            props.send.emit(Intent::Light(tag_at(p)));
        }
        self.hover = p;
    }

    /// Follows a key or a button. It moves every plot that has axes.
    pub fn nudge(&mut self, step: Move, picture: Option<&Picture>, props: &Props) {
        let Some(Picture {
            drawing, is_log, ..
        }) = picture
        else {
            return;
        };
        self.wheel = None;
        let (zoom, pan) = match (step, is_log) {
            (Move::Zoom(zoom), _) => (zoom, (0.0, 0.0)),
            (Move::Pan(right, down), _) => (1.0, (right, down)),
            (Move::Reset, _) => return props.send.emit(Intent::Look(Vec::new())),
            (Move::SwitchScale, Some(true)) => {
                return props.send.emit(Intent::set("scale", "linear"));
            }
            (Move::SwitchScale, Some(false)) => {
                return props.send.emit(Intent::set("scale", "log"));
            }
            (Move::SwitchScale, None) => return,
        };
        let all_boards = drawing.areas.iter().all(|area| area.names.is_none());
        let areas = drawing
            .areas
            .iter()
            .filter(|area| all_boards || area.names.is_some());
        look(
            props,
            areas.filter_map(|area| {
                let shift = (-pan.0 * area.rect.width(), -pan.1 * area.rect.height());
                let mut grip = Grip::new(drawing, area);
                // The camera may still be on its way to the window that the last press asked for.
                grip.start_from(
                    props
                        .framing
                        .windows
                        .get(area.plot)
                        .and_then(Option::as_ref),
                );
                grip.carry(area.rect.centre(), (zoom, zoom), shift)
            }),
        );
    }
}

fn look(props: &Props, moved: impl IntoIterator<Item = (usize, Window)>) {
    let mut windows = props.framing.windows.clone();
    for (plot, window) in moved {
        windows.resize(windows.len().max(plot + 1), None);
        windows[plot] = Some(window);
    }
    props.send.emit(Intent::Look(windows));
}

pub fn listen(canvas: &HtmlCanvasElement, scope: &Scope<Stage>) -> Vec<EventListener> {
    type Read = fn(&Event, &HtmlCanvasElement) -> Option<Message>;
    let on = |target: &web_sys::EventTarget, kind: &'static str, read: Read| {
        let (scope, canvas) = (scope.clone(), canvas.clone());
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(target, kind, options, move |event| {
            scope.send_message_batch(read(event, &canvas).into_iter().collect());
        })
    };
    vec![
        on(canvas, "pointerdown", |event, canvas| {
            let event = event
                .dyn_ref::<PointerEvent>()
                .filter(|event| event.button() == 0)?;
            let _ = canvas.set_pointer_capture(event.pointer_id());
            let reach = if event.pointer_type() == "touch" {
                FINGER_REACH
            } else {
                MOUSE_REACH
            };
            Some(Message::Input(Input::Down {
                id: event.pointer_id(),
                at: place(event, canvas),
                reach,
            }))
        }),
        on(canvas, "pointermove", |event, canvas| {
            let event = event.dyn_ref::<PointerEvent>()?;
            Some(Message::Input(Input::Moved {
                id: event.pointer_id(),
                at: place(event, canvas),
            }))
        }),
        // On a phone an upward swipe scrolls the page, unless it began on a handle.
        on(canvas, "touchmove", |event, _| {
            if browser::closest(event, ".slides").is_some() {
                event.prevent_default();
            }
            None
        }),
        on(canvas, "pointerup", |event, _| lifted(event, false)),
        on(canvas, "pointercancel", |event, _| lifted(event, true)),
        on(canvas, "pointerleave", |_, _| {
            Some(Message::Input(Input::Left))
        }),
        on(canvas, "dblclick", |_, _| Some(Message::Move(Move::Reset))),
        on(canvas, "wheel", wheel),
        on(
            &browser::document(),
            "keydown",
            |event, _| match keys::read(event)? {
                Key::Figure(step) => {
                    event.prevent_default();
                    Some(Message::Move(step))
                }
                _ => None,
            },
        ),
    ]
}

fn place(event: &MouseEvent, canvas: &HtmlCanvasElement) -> Px {
    let corner = canvas.get_bounding_client_rect();
    (
        f64::from(event.client_x()) - corner.left(),
        f64::from(event.client_y()) - corner.top(),
    )
}

fn lifted(event: &Event, cancelled: bool) -> Option<Message> {
    let id = event.dyn_ref::<PointerEvent>()?.pointer_id();
    Some(Message::Input(Input::Up { id, cancelled }))
}

fn wheel(event: &Event, canvas: &HtmlCanvasElement) -> Option<Message> {
    // Inside another page, the plain wheel scrolls that page.
    let embedded = browser::closest(event, ".embed").is_some();
    let event = event
        .dyn_ref::<WheelEvent>()
        .filter(|event| event.ctrl_key() || !embedded)?;
    event.prevent_default();
    // Shift turns the wheel's direction sideways, and a pinch on a touchpad comes as small turns with Ctrl.
    let turn = if event.shift_key() {
        event.delta_x() + event.delta_y()
    } else {
        event.delta_y()
    };
    let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL {
        turn
    } else {
        turn * 33.0
    };
    let zoom = (-pixels * if event.ctrl_key() { 0.01 } else { 0.002 })
        .clamp(-0.7, 0.7)
        .exp();
    let zoom = (
        if event.alt_key() { 1.0 } else { zoom },
        if event.shift_key() { 1.0 } else { zoom },
    );
    Some(Message::Input(Input::Wheel {
        at: place(event, canvas),
        zoom,
    }))
}
