//! What each intent does to the state.

use yew::Context;

use super::{App, Message, later};
use crate::figure::Action;
use crate::lessons::Group;
use crate::link::{Link, Notice};
use crate::web::address::Entry;
use crate::web::intent::Intent;
use crate::web::stage::CameraMode;
use crate::web::theme;

/// A change of one of these keys can be undone with Back.
const MILESTONES: [&str; 5] = ["eq", "view", "unknown", "root", "at"];
/// The lesson refines its paths once the window has been still for this long.
const RETRACE_MS: u32 = 150;

impl App {
    pub(super) fn serve(&mut self, intent: Intent, context: &Context<App>) {
        match intent {
            Intent::Type(text) => {
                let was_good = self.work.fault.is_none();
                let entry = self
                    .address
                    .entry_for_edit(&self.link.settings.text, &text, was_good);
                let lapse = context.link().callback(|()| Message::TypingPaused);
                self.typing
                    .note_edit(&self.link.settings.text, &text, was_good, lapse);
                self.link.type_in(&text);
                self.view_may_follow = true;
                self.pause();
                self.changed(entry);
                self.await_count();
                self.keystroke_is_unwritten = true;
            }
            Intent::EndTyping => self.address.end_typing(),
            Intent::Act(action) => {
                let is_milestone = action
                    .0
                    .iter()
                    .any(|(key, _)| MILESTONES.contains(&key.as_str()));
                self.dialog = None;
                self.link.axes.clear();
                self.act(
                    &action,
                    if is_milestone {
                        Entry::New
                    } else {
                        Entry::Same
                    },
                );
            }
            Intent::DragHandle(action) => self.drag(&action, CameraMode::Still),
            Intent::DragSlider(action) => {
                let camera = match self.link.view().group {
                    // Its curves are traced only across the step's own window.
                    Group::Expand => CameraMode::Exact,
                    // A close-up is left at once by a root that moves at all.
                    group if group != Group::See && moves_letter(&action) => CameraMode::Exact,
                    _ => CameraMode::Following,
                };
                self.drag(&action, camera);
            }
            Intent::Release => {
                self.is_held = false;
                if self.camera == CameraMode::Still {
                    self.camera = CameraMode::Free;
                }
                self.address.flush();
            }
            Intent::Look(windows) => {
                self.camera = CameraMode::Free;
                (self.framing.axes, self.link.axes) = (Vec::new(), Vec::new());
                self.framing.windows.clone_from(&windows);
                self.link.windows = windows;
                self.write_address(Entry::Later);
                self.retrace = Some(later(context, RETRACE_MS, Message::Retrace));
            }
            Intent::Step(stride) => {
                self.pause();
                self.step(stride);
            }
            Intent::Play if self.playing => self.pause(),
            Intent::Play => self.play(),
            Intent::Present(present) => self.present(present),
            Intent::Blank(is_blank) => {
                self.is_blank = is_blank;
                self.pause();
            }
            Intent::SwitchControls => self.shows_controls = !self.shows_controls,
            Intent::Lecture(intent) => self.serve_lecture(intent),
            Intent::SwitchTheme => {
                self.set_theme(theme::other(self.theme));
                theme::save(self.theme);
            }
            Intent::Light(tag) => self.lit = tag,
            Intent::Open(dialog) => self.dialog = dialog,
            Intent::Export(format) => self.export(format),
            Intent::Cancel => {
                self.work.cancel();
                self.backlog = None;
            }
            Intent::Retry => self.work.retry(),
            Intent::Dismiss => self.notices.clear(),
        }
    }

    fn drag(&mut self, action: &Action, camera: CameraMode) {
        self.act(action, Entry::Later);
        (self.is_held, self.camera) = (true, camera);
    }

    fn act(&mut self, action: &Action, entry: Entry) {
        // The last step stays the last, however many there are for the letter's new value.
        if moves_letter(action) && self.is_at_end() {
            self.link.step = Link::LAST_STEP;
        }
        let refused = self.link.apply(action);
        self.end_typing();
        self.pause();
        self.changed(entry);
        self.await_count();
        self.reports_bad_values = !moves_letter(action);
        self.notices.extend(refused.iter().map(Notice::message));
    }
}

fn moves_letter(action: &Action) -> bool {
    action.0.iter().all(|(key, _)| key.starts_with("let."))
}
