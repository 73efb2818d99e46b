//! The page's side of one worker. It runs one job and holds at most one more, the newest; a worker
//! that keeps that one waiting, or breaks down, is ended and replaced. So is one that lacks the job's
//! subject, once the whole module has come.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{Event, EventTarget, MessageEvent, Worker};
use yew::Callback;

use super::{Hitch, Job, Reply, pack, unpack};
use crate::web::shared::Shared;

#[wasm_bindgen]
extern "C" {
    /// From `boot.js`: a worker that runs the page's own compiled module.
    #[wasm_bindgen(js_name = spawnWorker, catch)]
    fn spawn_worker() -> Result<Worker, JsValue>;

    /// From `boot.js`: fetches the module with every subject, on which later workers then run. The
    /// result has `progress` events, and then `load` or `error`.
    #[wasm_bindgen(js_name = fetchWhole)]
    fn fetch_whole() -> EventTarget;
}

pub struct Answer {
    pub job: Shared<Job>,
    pub reply: Reply,
}

pub struct Client(Rc<RefCell<State>>);

struct State {
    itself: Weak<RefCell<State>>,
    listener: Callback<Answer>,
    worker: Option<Running>,
    /// With the time at which it was posted.
    job: Option<(Shared<Job>, f64)>,
    next: Option<Shared<Job>>,
    deadline: Option<Timeout>,
    /// While the job waits for the whole module.
    fetching: Option<[EventListener; 3]>,
}

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Client {
    /// No worker starts before it is needed.
    pub fn new(listener: Callback<Answer>) -> Client {
        Client(Rc::new_cyclic(|itself| {
            RefCell::new(State {
                itself: itself.clone(),
                listener,
                worker: None,
                job: None,
                next: None,
                deadline: None,
                fetching: None,
            })
        }))
    }

    pub fn warm_up(&self) {
        self.0.borrow_mut().worker();
    }

    /// A job that is running may go on until it has taken as many milliseconds as `patience` gives
    /// it: starting a worker costs more than a short wait.
    pub fn submit(&self, job: Shared<Job>, patience: impl FnOnce(&Job) -> f64) {
        let mut state = self.0.borrow_mut();
        state.next = Some(job);
        let Some((running, since)) = &state.job else {
            return state.advance();
        };
        let wait = (since + patience(running) - js_sys::Date::now()).max(0.0);
        let itself = state.itself.clone();
        state.deadline = wait.is_finite().then(|| {
            Timeout::new(wait as u32, move || {
                with(&itself, |state| {
                    state.worker = None;
                    state.advance();
                })
            })
        });
    }

    /// Ends whatever is running or waiting.
    pub fn cancel(&self) {
        let mut state = self.0.borrow_mut();
        state.stop_waiting();
        if state.job.take().is_some() {
            (state.worker, state.next, state.deadline) = (None, None, None);
        }
    }
}

fn with(state: &Weak<RefCell<State>>, act: impl FnOnce(&mut State)) {
    if let Some(state) = state.upgrade() {
        act(&mut state.borrow_mut());
    }
}

impl State {
    fn worker(&mut self) -> Option<&Worker> {
        if self.worker.is_none() {
            let worker = spawn_worker().ok()?;
            let listen = |kind: &'static str, read: fn(&Event) -> Option<Reply>| {
                let itself = self.itself.clone();
                EventListener::new(&worker, kind, move |event| {
                    with(&itself, |state| {
                        state.hear(read(event).unwrap_or(Reply::Failed))
                    })
                })
            };
            let _listeners = [
                listen("message", |event| {
                    unpack(&event.unchecked_ref::<MessageEvent>().data())
                }),
                listen("error", |_| None),
            ];
            self.worker = Some(Running { worker, _listeners });
        }
        self.worker.as_ref().map(|running| &running.worker)
    }

    /// Posts the next job, if there is one.
    fn advance(&mut self) {
        self.deadline = None;
        self.stop_waiting();
        self.job = self.next.take().map(|job| (job, js_sys::Date::now()));
        if let Some((job, _)) = self.job.clone()
            && self
                .worker()
                .is_none_or(|worker| worker.post_message(&pack(&*job)).is_err())
        {
            self.hear(Reply::Failed);
        }
    }

    fn await_whole(&mut self) {
        let news = fetch_whole();
        let listen = |kind: &'static str, act: fn(&mut State, &MessageEvent)| {
            let itself = self.itself.clone();
            EventListener::new(&news, kind, move |event| {
                with(&itself, |state| act(state, event.unchecked_ref()))
            })
        };
        self.fetching = Some([
            listen("progress", |state, event| {
                let share = event.data().as_f64().expect("boot.js sends a number");
                state.hear(Reply::Progress(share));
            }),
            listen("load", |state, _| {
                let waiting = state.job.as_ref().map(|(job, _)| job.clone());
                state.next = state.next.take().or(waiting);
                state.advance();
            }),
            listen("error", |state, _| {
                state.stop_waiting();
                state.hear(Reply::Hitch(Hitch::NotFetched));
                state.hear(Reply::Failed);
            }),
        ]);
    }

    fn stop_waiting(&mut self) {
        if self.fetching.take().is_some() {
            self.hear(Reply::Resumed);
        }
    }

    fn hear(&mut self, reply: Reply) {
        let job = self.job.as_ref().map(|(job, _)| job.clone());
        match reply {
            Reply::Failed => self.worker = None,
            Reply::Hitch(Hitch::Fetching) => {
                self.worker = None;
                self.await_whole();
            }
            _ => {}
        }
        let is_last = matches!(reply, Reply::Done | Reply::Failed);
        if let Some(job) = job {
            // Yew only queues the message, so this cannot come back to the borrowed state.
            self.listener.emit(Answer { job, reply });
        }
        if is_last {
            self.advance();
        }
    }
}
