//! Stepping through a lesson, by hand or by playing it.

use yew::Context;

use super::{App, Message, later};
use crate::web::address::Entry;
use crate::web::intent::Stride;
use crate::web::work::Verdict;

impl App {
    /// The index of the step that is asked for, and the number of steps.
    pub fn place(&self) -> Option<(usize, usize)> {
        let page = self
            .work
            .page
            .as_ref()
            .filter(|_| matches!(self.work.verdict, Verdict::Taught))?;
        Some((self.link.step.min(page.count - 1), page.count))
    }

    pub(super) fn step(&mut self, stride: Stride) {
        let Some((index, count)) = self.place() else {
            return self.pause();
        };
        let goal = match stride {
            Stride::Back => index.saturating_sub(1),
            Stride::Forward => index + 1,
            Stride::To(goal) => goal,
        };
        let goal = goal.min(count - 1);
        (self.playing, self.play_timer) = (self.playing && goal + 1 < count, None);
        if goal != index {
            self.link.step = goal;
            self.link.windows.clear();
            self.changed(Entry::Same);
        }
    }

    pub(super) fn keep_playing(&mut self, context: &Context<App>) {
        if let Some(page) = self
            .work
            .current_page()
            .filter(|_| self.playing && self.play_timer.is_none())
        {
            let length = page.step.caption.to_text().chars().count() as u32;
            self.play_timer = Some(later(
                context,
                (1_500 + 20 * length).min(6_000),
                Message::StepPlayed,
            ));
        }
    }

    pub(super) fn pause(&mut self) {
        (self.playing, self.play_timer) = (false, None);
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.place()
            .is_some_and(|(index, count)| index > 0 && index + 1 == count)
    }

    pub(super) fn play(&mut self) {
        self.playing = true;
        self.advance();
    }

    /// From the last step, playing starts again.
    pub(super) fn advance(&mut self) {
        self.step(if self.is_at_end() {
            Stride::To(0)
        } else {
            Stride::Forward
        });
    }
}
