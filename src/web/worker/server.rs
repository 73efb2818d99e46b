//! The worker's side: does each job and posts the replies.

use std::cell::Cell;
use std::hash::{DefaultHasher, Hash, Hasher};

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, Event, MessageEvent};

use super::{Fault, Hitch, Job, Page, Reading, Reply, Topic, pack, unpack};
use crate::figure::{Picture, Window};
use crate::lessons::{AnyLesson, Group, Request, Settings, Solution, View};
use crate::notation::InputError;
use crate::{progress, subject};

const MS_BETWEEN_REPORTS: f64 = 100.0;

thread_local! {
    static LAST_REPORT: Cell<f64> = const { Cell::new(0.0) };
}

/// A lesson is kept, since the next job is mostly another of its steps.
struct Opened {
    topic: Topic,
    view: &'static View,
    request: Request,
    lesson: Box<dyn AnyLesson>,
}

impl Opened {
    fn page(&self, step: usize, windows: &[Option<Window>]) -> Page {
        let count = self.lesson.step_count();
        let index = step.min(count - 1);
        let mut subject = DefaultHasher::new();
        (self.view.name, &self.topic.settings.text).hash(&mut subject);
        Page {
            step: self.lesson.step_in(index, windows),
            index,
            count,
            theorem: self.lesson.statement(),
            heading: self.view.footer(&self.request, &*self.lesson, index),
            rejected: self.request.rejected(),
            subject: subject.finish(),
        }
    }
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub(super) fn post(reply: &Reply) {
    // Bytes can always be cloned.
    let _ = scope().post_message(&pack(reply));
}

pub fn serve() {
    progress::listen(|done, total| {
        let now = js_sys::Date::now();
        if now - LAST_REPORT.get() > MS_BETWEEN_REPORTS && total > 0 {
            LAST_REPORT.set(now);
            post(&Reply::Progress(done as f64 / total as f64));
        }
    });
    subject::on_missing(|_| ask_for_whole());
    let mut kept = None;
    EventListener::new(&scope(), "message", move |event| {
        LAST_REPORT.set(js_sys::Date::now());
        let job = unpack(&event.unchecked_ref::<MessageEvent>().data());
        run(job.expect("the page sends only jobs"), &mut kept);
        post(&Reply::Done);
    })
    .forget();
}

/// Leaves the job by an exception that is not reported. The page then ends this worker.
fn ask_for_whole() -> ! {
    post(&Reply::Hitch(Hitch::Fetching));
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&scope(), "error", options, Event::prevent_default).forget();
    wasm_bindgen::throw_str("the job needs the whole module")
}

fn run(job: Job, kept: &mut Option<Opened>) {
    let reply = match job {
        Job::Solve(settings) => return solve(&settings),
        Job::Draw(scene, frame_request) => {
            Some(Reply::Drawn(Box::new(scene.picture(&frame_request))))
        }
        Job::Refine(picture) => Some(Reply::Drawn(Box::new(Picture {
            drawing: picture.drawing.refined(),
            ..*picture
        }))),
        Job::WriteHandout(handout, format) => Some(Reply::Written(handout.write(format))),
        Job::Teach {
            topic,
            step,
            windows,
            frame_request,
        } => open(topic, kept).and_then(|opened| {
            let page = opened.page(step, &windows);
            let wanted =
                frame_request.map(|frame_request| (page.step.scene.clone(), frame_request));
            post(&Reply::Page(Box::new(page)));
            wanted
                .map(|(scene, frame_request)| Reply::Drawn(Box::new(scene.picture(&frame_request))))
        }),
    };
    reply.iter().for_each(post);
}

/// Posts the reason if there is no lesson.
fn open(topic: Topic, kept: &mut Option<Opened>) -> Option<&Opened> {
    kept.take_if(|opened| opened.topic != topic);
    if kept.is_none() {
        let (Some(view), Ok(request)) = (View::named(&topic.view), Request::new(&topic.settings))
        else {
            post(&Reply::Unreadable);
            return None;
        };
        match view.teach(&request) {
            Ok(lesson) => {
                *kept = Some(Opened {
                    topic,
                    view,
                    request,
                    lesson,
                })
            }
            Err(_) if view.group != Group::Expand && request.problem().is_err() => {
                post(&Reply::Unreadable)
            }
            Err(refusal) => post(&Reply::Refused(refusal)),
        }
    }
    kept.as_ref()
}

fn solve(settings: &Settings) {
    let complain = |error: InputError, readable: bool| {
        post(&Reply::Fault(Fault {
            message: error.message(),
            excerpt: error.excerpt(&settings.text),
            suggestions: error.suggestions(),
            unfinished: error.is_unfinished(),
            readable,
        }))
    };
    let request = match Request::new(settings) {
        Ok(request) => request,
        Err(error) => return complain(error, false),
    };
    post(&Reply::Read(Reading {
        formula: request.reading(),
        kinds: request.kinds(),
        letters: request.equation.letters().to_vec(),
        unknowns: request.unknowns().to_vec(),
        main: request.main_letter(),
        notes: request.equation.notes().to_vec(),
    }));
    let mut solution = match Solution::new(&request) {
        Ok(solution) => solution,
        Err(error) => return complain(error, true),
    };
    let tell = |solution: &Solution| {
        let results = solution.results(&request);
        post(&Reply::Roots(results.without_typed_factors(&request)));
    };
    tell(&solution);
    if solution.find_exact_forms() {
        tell(&solution);
    }
    if solution.find_complex() {
        tell(&solution);
    }
}
