//! The figure on the page. A worker lays out every frame, so that no zoom can stall the tab; this
//! component asks for frames, paints them, and answers the pointer.

mod canvas;
mod gesture;
mod glide;
mod pointer;
mod raster;
mod view;

pub use canvas::paint;

use gloo_events::EventListener;
use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::browser;
use super::intent::Sender;
use super::keys::Move;
use super::shared::Shared;
use super::worker::{Answer, Client, Job, Page, Reply};
use crate::algebra::Interval;
use crate::figure::{Camera, FrameRequest, Picture, Scaling, Scene, Sheet, Tag, Theme, Window};
use glide::{Chase, Glide};
use pointer::{Input, Pointer};

/// A frame may hold up a newer one for this long.
const PATIENCE_MS: f64 = 1_000.0;
/// A coarse raster is refined once no newer frame has been asked for in this time.
const REFINE_MS: u32 = 80;
const SLOW_MS: u32 = 400;

/// How the user has chosen to look at a scene.
#[derive(Clone, Default, PartialEq)]
pub struct Framing {
    pub windows: Vec<Option<Window>>,
    /// The window of every axis, if a slider has left them elsewhere than the scene has them.
    pub axes: Vec<Interval>,
    pub scaling: Option<Scaling>,
}

/// What the camera does when the scene changes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CameraMode {
    /// It glides to the scene's windows.
    Free,
    /// It stays, since a handle is held that would otherwise slip from under the pointer.
    Still,
    /// It moves only to keep the subject in sight, so that a slider is seen to move the curve.
    Following,
    /// It takes the scene's windows at once.
    Exact,
}

/// A picture, and what was asked for to get it.
pub type Frame = (FrameRequest, Shared<Picture>);

/// A frame that has come to rest on screen.
#[derive(Clone)]
pub struct Painted {
    pub page: Shared<Page>,
    pub framing: Framing,
    pub picture: Shared<Picture>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Option<Shared<Page>>,
    /// Of that page. It is used if it is the one that would be asked for.
    pub ready: Option<Shared<Frame>>,
    pub framing: Framing,
    pub theme: Theme,
    pub lit: Option<Tag>,
    pub camera: CameraMode,
    pub large: bool,
    pub send: Sender,
    pub onpainted: Callback<Painted>,
    /// The lesson's controls, which share a bar with the figure's own.
    pub children: Html,
}

pub enum Message {
    Answer(Answer),
    /// A glide needs its next frame.
    Redraw,
    /// The frame at rest has a coarse raster.
    Refine,
    NewScreen,
    Resized,
    Slow,
    Move(Move),
    Input(Input),
}

pub struct Stage {
    canvas: NodeRef,
    readout: NodeRef,
    client: Client,
    asked: Option<Shared<Job>>,
    picture: Option<Shared<Picture>>,
    /// As last measured. A frame is asked for without waiting for the page's layout.
    size: (f64, f64),
    /// Runs out if a frame is slow to come, and the old one must then be hidden.
    wait: Option<Timeout>,
    refinement: Option<Timeout>,
    is_slow: bool,
    failed: bool,
    glide: Option<Glide>,
    /// The camera, while it is not the scene's own.
    held: Option<Camera>,
    chase: Chase,
    frame: Option<AnimationFrame>,
    pointer: Pointer,
    listeners: Vec<EventListener>,
    /// Watches for a move to a screen of another sharpness.
    screen: Option<EventListener>,
}

impl Component for Stage {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Stage>) -> Stage {
        let client = Client::new(context.link().callback(Message::Answer));
        client.warm_up();
        Stage {
            canvas: NodeRef::default(),
            readout: NodeRef::default(),
            client,
            asked: None,
            picture: None,
            size: (0.0, 0.0),
            wait: None,
            refinement: None,
            is_slow: false,
            failed: false,
            glide: None,
            held: None,
            chase: Chase::default(),
            frame: None,
            pointer: Pointer::default(),
            listeners: Vec::new(),
            screen: None,
        }
    }

    fn changed(&mut self, context: &Context<Stage>, old: &Props) -> bool {
        let props = context.props();
        if (&props.page, &props.framing, props.camera, props.large)
            != (&old.page, &old.framing, old.camera, old.large)
        {
            let subject = |props: &Props| props.page.as_ref().map(|page| page.subject);
            let camera = self.picture.as_ref().map(|picture| &picture.camera);
            let camera = camera.filter(|_| subject(props) == subject(old));
            self.held = match props.camera {
                CameraMode::Still | CameraMode::Following => {
                    self.held.take().or_else(|| camera.cloned())
                }
                CameraMode::Free if !props.framing.axes.is_empty() => {
                    Some(Camera::linear(&props.framing.axes))
                }
                CameraMode::Free | CameraMode::Exact => None,
            };
            let may_glide = props.camera == CameraMode::Free
                && self.held.is_none()
                && !self.pointer.is_steering();
            self.glide = camera.filter(|_| may_glide).and_then(Glide::from);
            match props.ready.as_deref() {
                Some((frame_request, picture)) if *frame_request == self.frame_request(props) => {
                    (self.asked, self.frame, self.failed) = (None, None, false);
                    self.show(picture.clone(), true, context);
                }
                _ => {
                    self.request(props);
                    let scope = context.link().clone();
                    self.wait.get_or_insert_with(|| {
                        Timeout::new(SLOW_MS, move || scope.send_message(Message::Slow))
                    });
                }
            }
        }
        if (props.theme, props.lit) != (old.theme, old.lit) {
            self.repaint(props);
        }
        true
    }

    fn update(&mut self, context: &Context<Stage>, message: Message) -> bool {
        match message {
            Message::Answer(answer) => return self.hear(answer, context),
            Message::Redraw => self.request(context.props()),
            Message::Refine => {
                if let Some(picture) = &self.picture {
                    self.submit(Job::Refine(Box::new(Picture::clone(picture))));
                }
            }
            Message::NewScreen => {
                self.watch_screen(context);
                self.repaint(context.props());
            }
            Message::Resized => _ = self.measure(context.props()),
            Message::Slow => {
                self.is_slow = context.props().page.is_some();
                return true;
            }
            Message::Move(step) => {
                self.pointer
                    .nudge(step, self.picture.as_deref(), context.props())
            }
            Message::Input(input) => {
                if let Some(picture) = &self.picture {
                    self.pointer.take(input, &picture.drawing, context);
                }
                return true;
            }
        }
        false
    }

    fn view(&self, context: &Context<Stage>) -> Html {
        view::stage(self, context)
    }

    fn rendered(&mut self, context: &Context<Stage>, first: bool) {
        view::place_readout(self);
        let Some(canvas) = self.canvas.cast::<HtmlCanvasElement>().filter(|_| first) else {
            return;
        };
        self.listeners = pointer::listen(&canvas, context.link());
        self.watch_screen(context);
        let scope = context.link().clone();
        browser::on_resize(&[&canvas], move || scope.send_message(Message::Resized));
    }
}

impl Stage {
    /// Whether the size has changed. If so, a new frame is asked for.
    fn measure(&mut self, props: &Props) -> bool {
        let Some(canvas) = self.canvas.cast::<HtmlCanvasElement>() else {
            return false;
        };
        let rect = canvas.get_bounding_client_rect();
        let changed = std::mem::replace(&mut self.size, (rect.width(), rect.height())) != self.size;
        if changed {
            self.request(props);
        }
        changed
    }

    fn frame_request(&self, props: &Props) -> FrameRequest {
        let (width, height) = (self.size.0.max(120.0), self.size.1.max(120.0));
        let em = if props.large {
            // The type is as large beside a table as without one.
            let screen = browser::window()
                .inner_width()
                .ok()
                .and_then(|width| width.as_f64());
            (screen.expect("a window has a width") / 52.0)
                .min(height / 19.0)
                .max(14.0)
        } else {
            (width / 44.0).clamp(14.0, 22.0)
        };
        let held = self.held.clone().map(|camera| (camera, 0.0));
        FrameRequest {
            sheet: Sheet { width, height, em },
            scaling: props.framing.scaling,
            windows: props.framing.windows.clone(),
            glide: held.or_else(|| self.glide.as_ref()?.now()),
        }
    }

    fn request(&mut self, props: &Props) {
        let Some(page) = &props.page else {
            return;
        };
        self.submit(Job::Draw(
            page.step.scene.clone(),
            self.frame_request(props),
        ));
    }

    fn submit(&mut self, job: Job) {
        let job = Shared::new(job);
        self.client.submit(job.clone(), |running| match running {
            Job::Refine(_) => 0.0,
            _ => PATIENCE_MS,
        });
        (self.asked, self.frame, self.refinement) = (Some(job), None, None);
    }

    fn hear(&mut self, Answer { job, reply }: Answer, context: &Context<Stage>) -> bool {
        let (props, current) = (context.props(), self.asked.as_ref() == Some(&job));
        let mut at_rest = current;
        let picture = match (reply, &*job) {
            // A newer frame has come with its page.
            _ if self.asked.is_none() => return false,
            (Reply::Drawn(_), _) if current && self.measure(props) => return false,
            (Reply::Drawn(picture), Job::Draw(_, frame_request)) => {
                if current {
                    self.glide
                        .take_if(|_| frame_request.glide.is_none() || picture.distance == 0.0);
                }
                if let Some(glide) = self.glide.as_mut().filter(|_| current) {
                    glide.pace(picture.distance);
                    at_rest = false;
                }
                if props.camera == CameraMode::Following {
                    at_rest &= picture.camera == picture.fit;
                    self.held = Some(self.chase.next(&picture.camera, &picture.fit));
                }
                if current && !at_rest {
                    let scope = context.link().clone();
                    self.frame = Some(request_animation_frame(move |_| {
                        scope.send_message(Message::Redraw)
                    }));
                }
                self.failed = false;
                *picture
            }
            (Reply::Drawn(picture), Job::Refine(_)) if current => *picture,
            (Reply::Failed, Job::Refine(_)) if current => {
                self.failed = true;
                Scene::default().picture(&self.frame_request(props))
            }
            (Reply::Failed, Job::Draw(_, frame_request)) if current => {
                (self.failed, self.glide) = (true, None);
                Scene::default().picture(frame_request)
            }
            _ => return false,
        };
        self.show(Shared::new(picture), at_rest, context);
        true
    }

    fn show(&mut self, mut picture: Shared<Picture>, mut at_rest: bool, context: &Context<Stage>) {
        let props = context.props();
        if let Some(earlier) = self
            .picture
            .as_ref()
            .filter(|_| picture.drawing.is_coarse())
        {
            let mut kept = Picture::clone(&picture);
            kept.drawing.keep_rasters_of(&earlier.drawing);
            picture = Shared::new(kept);
        }
        self.refinement = None;
        if at_rest && picture.drawing.is_coarse() {
            let scope = context.link().clone();
            self.refinement = Some(Timeout::new(REFINE_MS, move || {
                scope.send_message(Message::Refine)
            }));
            at_rest = false;
        }
        (self.picture, self.wait, self.is_slow) = (Some(picture.clone()), None, false);
        self.repaint(props);
        if let Some(page) = props.page.clone().filter(|_| at_rest) {
            props.onpainted.emit(Painted {
                page,
                framing: props.framing.clone(),
                picture,
            });
        }
    }

    fn repaint(&self, props: &Props) {
        if let (Some(canvas), Some(picture)) = (self.canvas.cast(), &self.picture) {
            paint(
                &canvas,
                &picture.drawing,
                browser::window().device_pixel_ratio(),
                props.theme,
                props.lit,
            );
        }
    }

    fn watch_screen(&mut self, context: &Context<Stage>) {
        let query = format!(
            "(resolution: {}dppx)",
            browser::window().device_pixel_ratio()
        );
        let scope = context.link().clone();
        self.screen = browser::media(&query).map(|list| {
            EventListener::new(&list, "change", move |_| {
                scope.send_message(Message::NewScreen)
            })
        });
    }
}
