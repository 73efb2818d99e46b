//! What the page has asked its workers, and what they have answered.

use gloo_timers::callback::Timeout;
use yew::Callback;

use super::shared::Shared;
use super::stage::Frame;
use super::worker::{Answer, Client, Fault, Hitch, Job, Page, Reading, Reply, Topic};
use crate::figure::{Camera, FrameRequest, Sheet};
use crate::lessons::handout::{Format, Handout};
use crate::lessons::{Refusal, Results, Settings};
use crate::link::Link;

/// A job may hold up a newer one for this long.
const PATIENCE_MS: f64 = 120.0;
/// Real roots wait this long for their exact forms and the complex ones, so that the strip does
/// not change three times for a small equation.
const GRACE_MS: u32 = 60;
/// From the end of the grace until progress is shown.
const SLOW_MS: u32 = 240;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Duty {
    Roots,
    Lesson,
    Handout,
}

pub enum News {
    Answer(Duty, Answer),
    /// A task's timer has run out.
    Lapse(Duty),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Asked,
    Late,
    Slow,
    Done,
    Cancelled,
    Failed,
}

pub struct Task {
    duty: Duty,
    client: Client,
    tell: Callback<News>,
    asked: Option<Shared<Job>>,
    timer: Option<Timeout>,
    pub phase: Phase,
    pub progress: Option<f64>,
    hitch: Option<Hitch>,
}

impl Task {
    fn new(duty: Duty, tell: &Callback<News>) -> Task {
        Task {
            duty,
            client: Client::new(tell.reform(move |answer| News::Answer(duty, answer))),
            tell: tell.clone(),
            asked: None,
            timer: None,
            phase: Phase::Done,
            progress: None,
            hitch: None,
        }
    }

    /// How the task stands, in a sentence that may begin with `work`, such as "Finding the roots".
    pub fn status(&self, work: &str) -> String {
        match (self.phase, &self.hitch) {
            (Phase::Cancelled, _) => format!("{work} was cancelled."),
            (Phase::Failed, Some(Hitch::NotFetched)) => "This needs a further part of Subtangent, \
                which could not be loaded. Check the connection and try again, or reload the page."
                .into(),
            (Phase::Failed, Some(Hitch::Panic(message))) => {
                format!("{work} failed by a fault in Subtangent, which {message}")
            }
            (Phase::Failed, _) => {
                format!("{work} failed, perhaps for lack of memory. Your equation is kept.")
            }
            (_, Some(Hitch::Fetching)) => "Loading a further part of Subtangent…".into(),
            _ => format!("{work}…"),
        }
    }

    fn ask(&mut self, job: Shared<Job>) {
        self.client
            .submit(job.clone(), |running| match (running, &*job) {
                // The lesson that is being opened is still the one that is wanted.
                (Job::Teach { topic, .. }, Job::Teach { topic: wanted, .. }) if topic == wanted => {
                    f64::INFINITY
                }
                _ => PATIENCE_MS,
            });
        (self.asked, self.progress) = (Some(job), None);
        // The client may go on waiting for the whole module, and would not say so again.
        self.hitch.take_if(|hitch| *hitch != Hitch::Fetching);
        self.enter(Phase::Asked);
    }

    fn enter(&mut self, phase: Phase) {
        let wait = match phase {
            Phase::Asked => Some(GRACE_MS),
            Phase::Late => Some(SLOW_MS),
            _ => None,
        };
        let (tell, duty) = (self.tell.clone(), self.duty);
        self.timer = wait.map(|ms| Timeout::new(ms, move || tell.emit(News::Lapse(duty))));
        self.phase = phase;
    }
}

/// A finished handout.
pub struct Written {
    /// One word, for the name of its file.
    pub name: String,
    pub format: Format,
    pub document: String,
}

/// The newest word on the lesson.
pub enum Verdict {
    Taught,
    Refused(Refusal),
    Unreadable,
}

/// The reading, the roots and the page outlive a fault: they stay on screen, dimmed.
pub struct Work {
    tasks: [Task; 3],
    pub reading: Option<Shared<Reading>>,
    pub fault: Option<Fault>,
    pub results: Option<Shared<Results>>,
    /// Whether the roots or the fault belong to the equation as it now stands.
    pub is_solved: bool,
    held_back: Option<Results>,
    pub page: Option<Shared<Page>>,
    /// The page's figure, if it came with the page.
    pub frame: Option<Shared<Frame>>,
    pub verdict: Verdict,
}

impl Work {
    pub fn new(tell: &Callback<News>) -> Work {
        Work {
            tasks: [Duty::Roots, Duty::Lesson, Duty::Handout].map(|duty| Task::new(duty, tell)),
            reading: None,
            fault: None,
            results: None,
            is_solved: false,
            held_back: None,
            page: None,
            frame: None,
            verdict: Verdict::Unreadable,
        }
    }

    pub fn task(&self, duty: Duty) -> &Task {
        &self.tasks[duty as usize]
    }

    /// Asks for whatever `link` needs that has not been asked for. With a `sheet`, the lesson
    /// brings its figure along, seen through the camera that is `held` if there is one.
    pub fn follow(&mut self, link: &Link, sheet: Option<Sheet>, held: Option<Camera>) {
        let [roots, lesson, _] = &mut self.tasks;
        // These two keys decide the main letter, which the reading reports.
        let mut options = link.settings.options.clone();
        options.retain(|key, _| key == "main" || key == "letters");
        let solve = Job::Solve(Settings {
            options,
            ..link.settings.clone()
        });
        if roots.asked.as_deref() != Some(&solve) {
            roots.ask(Shared::new(solve));
            (self.is_solved, self.held_back) = (false, None);
        }
        let wanted = topic(link);
        let has_asked = matches!(lesson.asked.as_deref(), Some(Job::Teach { topic, step, windows, .. })
            if (topic, step, windows) == (&wanted, &link.step, &link.windows));
        if !has_asked {
            lesson.ask(Shared::new(Job::Teach {
                topic: wanted,
                step: link.step,
                windows: link.windows.clone(),
                frame_request: sheet.map(|sheet| FrameRequest {
                    sheet,
                    scaling: link.scaling,
                    windows: link.windows.clone(),
                    glide: held.map(|camera| (camera, 0.0)),
                }),
            }));
        }
    }

    pub fn write_handout(&mut self, handout: Handout, format: Format) {
        self.tasks[Duty::Handout as usize].ask(Shared::new(Job::WriteHandout(handout, format)));
    }

    pub fn cancel(&mut self) {
        for task in self
            .tasks
            .iter_mut()
            .filter(|task| task.phase < Phase::Done)
        {
            task.client.cancel();
            task.enter(Phase::Cancelled);
        }
    }

    pub fn retry(&mut self) {
        for task in self
            .tasks
            .iter_mut()
            .filter(|task| task.phase > Phase::Done)
        {
            if let Some(job) = task.asked.clone() {
                task.ask(job);
            }
        }
    }

    /// Forgets a download that was cancelled or failed.
    pub fn drop_handout(&mut self) {
        let task = &mut self.tasks[Duty::Handout as usize];
        task.phase = task.phase.min(Phase::Done);
    }

    /// The task that the user should hear about, if one is slow or has stopped.
    pub fn troubled(&self) -> Option<(Duty, &Task)> {
        let with = |phase: Phase| self.tasks.iter().find(|task| task.phase == phase);
        let task = [Phase::Slow, Phase::Failed, Phase::Cancelled]
            .into_iter()
            .find_map(with)?;
        Some((task.duty, task))
    }

    /// Quick answers come in several parts, and the page is laid out once for them all.
    pub fn is_worth_showing(&self, news: &News) -> bool {
        let News::Answer(duty, Answer { job, reply }) = news else {
            return true;
        };
        let current = self.task(*duty).asked.as_ref() == Some(job);
        let awaited = match (reply, duty) {
            (Reply::Done | Reply::Failed, Duty::Roots) => Duty::Lesson,
            (Reply::Done | Reply::Failed, Duty::Lesson) if current => Duty::Roots,
            (Reply::Done | Reply::Failed, _) => return true,
            _ => *duty,
        };
        self.task(awaited).phase != Phase::Asked
    }

    /// Answers to earlier jobs are dropped, except while a slider is `dragged`, when there may be
    /// no others. Returns a finished handout.
    pub fn hear(&mut self, news: News, dragged: bool) -> Option<Written> {
        let (duty, Answer { job, reply }) = match news {
            News::Answer(duty, answer) => (duty, answer),
            News::Lapse(duty) => {
                self.lapse(duty);
                return None;
            }
        };
        let task = &mut self.tasks[duty as usize];
        let current = task.asked.as_ref() == Some(&job);
        match reply {
            Reply::Progress(share) => task.progress = Some(share),
            Reply::Resumed => (task.hitch, task.progress) = (None, None),
            Reply::Hitch(hitch) if current || hitch == Hitch::Fetching => task.hitch = Some(hitch),
            Reply::Hitch(_) => {}
            _ if !current && !dragged => {}
            Reply::Done | Reply::Failed => {
                if current {
                    task.enter(if matches!(reply, Reply::Done) {
                        Phase::Done
                    } else {
                        Phase::Failed
                    });
                }
                if duty == Duty::Roots {
                    self.release(current);
                }
                if current {
                    self.forget_old_roots(duty);
                }
            }
            Reply::Read(reading) => self.reading = Some(Shared::new(reading)),
            Reply::Fault(fault) => (self.fault, self.is_solved) = (Some(fault), current),
            Reply::Roots(results) => {
                (self.held_back, task.progress) = (Some(results), None);
                if current && task.phase > Phase::Asked {
                    self.release(true);
                }
            }
            Reply::Written(document) => {
                let Job::WriteHandout(handout, format) = &*job else {
                    unreachable!("only a handout is written");
                };
                let name = match &handout.parts[..] {
                    [part] => part.view.clone(),
                    _ => "lecture".to_owned(),
                };
                let format = *format;
                return Some(Written {
                    name,
                    format,
                    document,
                });
            }
            Reply::Page(page) => {
                (self.page, self.frame) = (Some(Shared::new(*page)), None);
                self.verdict = Verdict::Taught;
            }
            Reply::Drawn(picture) => {
                if let Job::Teach {
                    frame_request: Some(frame_request),
                    ..
                } = &*job
                {
                    self.frame = Some(Shared::new((frame_request.clone(), Shared::new(*picture))));
                }
            }
            Reply::Refused(refusal) if duty == Duty::Lesson => {
                self.verdict = Verdict::Refused(refusal)
            }
            Reply::Unreadable if duty == Duty::Lesson => self.verdict = Verdict::Unreadable,
            Reply::Refused(_) | Reply::Unreadable => {}
        }
        None
    }

    fn lapse(&mut self, duty: Duty) {
        let task = &mut self.tasks[duty as usize];
        match (task.phase, duty) {
            (Phase::Asked, Duty::Roots) => {
                task.enter(Phase::Late);
                self.release(true);
            }
            (Phase::Asked, _) => task.enter(Phase::Late),
            (Phase::Late, _) => {
                task.enter(Phase::Slow);
                self.forget_old_roots(duty);
            }
            _ => {}
        }
    }

    /// For when the roots of the present equation will not come soon, or at all.
    fn forget_old_roots(&mut self, duty: Duty) {
        if duty == Duty::Roots && !self.is_solved {
            (self.results, self.fault) = (None, None);
        }
    }

    fn release(&mut self, current: bool) {
        if let Some(results) = self.held_back.take() {
            (self.results, self.fault, self.is_solved) =
                (Some(Shared::new(results)), None, current);
        }
    }

    /// The page, if it is the answer to the newest request.
    pub fn current_page(&self) -> Option<&Shared<Page>> {
        let answered = self.task(Duty::Lesson).phase == Phase::Done;
        self.page
            .as_ref()
            .filter(|_| answered && matches!(self.verdict, Verdict::Taught))
    }

    pub fn is_waiting(&self) -> bool {
        let running = |duty: Duty| self.task(duty).phase < Phase::Done;
        running(Duty::Lesson) || running(Duty::Roots) && !self.is_solved
    }
}

fn topic(link: &Link) -> Topic {
    Topic {
        view: link.view().name.to_owned(),
        settings: link.settings.clone(),
    }
}
