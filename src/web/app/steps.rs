//! Stepping through a lesson or a whole lecture, by hand or by playing it.

use yew::Context;

use super::{App, Message, later};
use crate::web::address::Entry;
use crate::web::intent::Stride;
use crate::web::page::Place;
use crate::web::work::{Duty, Phase, Verdict};

/// A press after this long passes over a slide that has still not come.
const SLIDE_PATIENCE_MS: f64 = 3_000.0;

/// Presses that wait for a new slide's lesson, since only that can tell how many steps it has.
pub(super) struct Backlog {
    since: f64,
    strides: Vec<Stride>,
}

/// Where a stride leads.
enum Goal {
    Step(usize),
    Slide { at: usize, step: usize },
}

impl App {
    /// The index of the step that is asked for, and the number of steps.
    fn step_and_count(&self) -> Option<(usize, usize)> {
        let is_taught = matches!(self.work.verdict, Verdict::Taught)
            && self.work.task(Duty::Lesson).phase <= Phase::Done
            && self.backlog.is_none();
        let count = self.work.page.as_ref().filter(|_| is_taught)?.count;
        Some((self.link.step.min(count - 1), count))
    }

    pub(super) fn place(&self) -> Place {
        let shown = self.work.page.as_ref().map(|page| (page.index, page.count));
        let (index, count) = self.step_and_count().or(shown).unwrap_or((0, 1));
        Place {
            index,
            count,
            can_go_back: self.goal(Stride::Back).is_some(),
            can_go_on: self.goal(Stride::Forward).is_some(),
        }
    }

    /// A slide that has no steps to show is left by the next press, so that a clicker never sticks.
    fn goal(&self, stride: Stride) -> Option<Goal> {
        if let Some((index, count)) = self.step_and_count() {
            let steps = self
                .showing
                .as_ref()
                .map_or(0..=count - 1, |showing| showing.steps(&self.link, count));
            let within = match stride {
                Stride::Back => (index > *steps.start()).then(|| index - 1),
                Stride::Forward => (index < *steps.end()).then(|| index + 1),
                Stride::First => Some(*steps.start()),
                Stride::Last => Some(*steps.end()),
                Stride::To(step) => Some(step.min(count - 1)),
            };
            if let Some(step) = within {
                return (step != index).then_some(Goal::Step(step));
            }
        }
        let showing = self.showing.as_ref()?;
        let slides = &showing.lecture.slides;
        let (at, step) = match stride {
            Stride::Back => showing
                .before(&self.link)
                .map(|at| (at, slides[at].until))?,
            Stride::Forward => showing.after().map(|at| (at, slides[at].link.step))?,
            Stride::First | Stride::Last | Stride::To(_) => return None,
        };
        Some(Goal::Slide { at, step })
    }

    pub(super) fn step(&mut self, stride: Stride) {
        let is_patient =
            |backlog: &&mut Backlog| js_sys::Date::now() - backlog.since < SLIDE_PATIENCE_MS;
        if let Some(backlog) = self.backlog.as_mut().filter(is_patient) {
            return backlog.strides.push(stride);
        }
        self.play_timer = None;
        match self.goal(stride) {
            Some(Goal::Step(step)) => {
                self.link.go_to(step);
                self.restore_windows_of_slide();
                self.changed(Entry::Same);
            }
            Some(Goal::Slide { at, step }) => self.go_to_slide(at, step, Entry::Same),
            None => {}
        }
        self.playing &= self.backlog.is_some() || self.goal(Stride::Forward).is_some();
    }

    /// A slide's first step looks as it was saved, from whichever side it is reached.
    fn restore_windows_of_slide(&mut self) {
        let saved = self.showing.as_ref().map(|showing| &showing.slide().link);
        if let Some(saved) = saved.filter(|saved| {
            (
                saved.step,
                &saved.settings,
                saved.scaling,
                saved.view().name,
            ) == (
                self.link.step,
                &self.link.settings,
                self.link.scaling,
                self.link.view().name,
            )
        }) {
            self.link = saved.in_layout_of(&self.link);
        }
    }

    /// In a lecture, holds presses back until the lesson that was just asked for has answered.
    pub(super) fn await_count(&mut self) {
        let waits = self.showing.is_some() && self.work.task(Duty::Lesson).phase < Phase::Done;
        self.backlog = waits.then(|| Backlog {
            since: js_sys::Date::now(),
            strides: Vec::new(),
        });
    }

    /// Follows the presses that were held back, once the lesson has answered or been stopped.
    pub(super) fn clear_backlog(&mut self) {
        let has_answered = self.work.task(Duty::Lesson).phase >= Phase::Done;
        if let Some(backlog) = self.backlog.take_if(|_| has_answered) {
            backlog
                .strides
                .into_iter()
                .for_each(|stride| self.step(stride));
        }
    }

    pub(super) fn keep_playing(&mut self, context: &Context<App>) {
        let page = self.work.current_page();
        if let Some(page) = page.filter(|_| self.playing && self.play_timer.is_none()) {
            let length = page.step.caption.to_text().chars().count() as u32;
            let reading_time = (1_500 + 20 * length).min(6_000);
            self.play_timer = Some(later(context, reading_time, Message::StepPlayed));
        }
    }

    pub(super) fn pause(&mut self) {
        (self.playing, self.play_timer) = (false, None);
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.step_and_count()
            .is_some_and(|(index, count)| index > 0 && index + 1 == count)
    }

    /// From the last step, playing starts again.
    pub(super) fn play(&mut self) {
        self.playing = true;
        let goes_on = self.goal(Stride::Forward).is_some();
        self.step(if goes_on {
            Stride::Forward
        } else {
            Stride::First
        });
    }
}
