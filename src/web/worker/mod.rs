//! What the page and its workers say to each other. A worker does one [`Job`] at a time, and ends
//! its replies with [`Reply::Done`].

mod client;
mod hitch;
mod server;

pub use client::{Answer, Client};
pub use hitch::{Hitch, keep_panic_messages};
pub use server::serve;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use crate::figure::{FrameRequest, Picture, Scene, Window};
use crate::lessons::handout::{self, Handout};
use crate::lessons::{Refusal, Results, Settings, Step, Theorem};
use crate::notation::{Letter, Note, Tex};
use crate::problem::Kind;

#[derive(PartialEq, Serialize, Deserialize)]
pub enum Job {
    Solve(Settings),
    Teach {
        topic: Topic,
        step: usize,
        windows: Vec<Option<Window>>,
        /// Asks for the step's figure too, which saves waiting for another worker.
        frame_request: Option<FrameRequest>,
    },
    WriteHandout(Handout, handout::Format),
    Draw(Scene, FrameRequest),
    /// Makes the rasters of a frame fine.
    Refine(Box<Picture>),
}

/// One view of one equation.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Topic {
    pub view: String,
    pub settings: Settings,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The share of the work that is done.
    Progress(f64),
    Read(Reading),
    Fault(Fault),
    /// Comes again whenever more is known.
    Roots(Results),
    Page(Box<Page>),
    Refused(Refusal),
    /// There is no lesson because of a [`Fault`].
    Unreadable,
    Written(String),
    Drawn(Box<Picture>),
    Done,
    Hitch(Hitch),
    /// The client no longer waits for the whole module.
    Resumed,
    /// The worker broke down. It says so by an error event, never by a message.
    Failed,
}

#[derive(Serialize, Deserialize)]
pub struct Reading {
    pub formula: Tex,
    /// They decide which views apply.
    pub kinds: Vec<Kind>,
    pub letters: Vec<Letter>,
    /// One, unless the text is a system.
    pub unknowns: Vec<Letter>,
    pub main: Option<Letter>,
    pub notes: Vec<Note>,
}

/// What is wrong with the text.
#[derive(Serialize, Deserialize)]
pub struct Fault {
    pub message: String,
    pub excerpt: Option<[String; 3]>,
    pub suggestions: Vec<String>,
    pub unfinished: bool,
    /// The text is an equation, though not one with roots to list.
    pub readable: bool,
}

/// One step of a lesson, and its place in the whole.
#[derive(Serialize, Deserialize)]
pub struct Page {
    pub step: Step,
    pub index: usize,
    pub count: usize,
    pub theorem: Theorem,
    /// The equation as it was read, with its letters' values, for the foot of an exported figure.
    pub heading: Tex,
    /// The link keys whose values could not be used.
    pub rejected: Vec<String>,
    /// The same for all pages of one view of one text.
    pub subject: u64,
}

fn pack(message: &impl Serialize) -> JsValue {
    let bytes = postcard::to_allocvec(message).expect("every message can be serialised");
    js_sys::Uint8Array::from(bytes.as_slice()).into()
}

fn unpack<T: DeserializeOwned>(data: &JsValue) -> Option<T> {
    postcard::from_bytes(&js_sys::Uint8Array::new(data).to_vec()).ok()
}
