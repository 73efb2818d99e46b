//! Keeps the link, the address bar and the workers in step.

use super::App;
use crate::figure::Picture;
use crate::lessons::View;
use crate::link::{Link, Notice, Showing};
use crate::problem::Kind;
use crate::web::address::{self, Address, Entry};
use crate::web::browser;
use crate::web::stage::{CameraMode, Framing};
use crate::web::typing::Typing;
use crate::web::worker::Page;

/// The views on which the kinds of problem open.
const OPENING_VIEWS: [&str; 4] = ["curves", "elimination", "chart", "region"];

impl App {
    pub(super) fn open_address(&mut self) {
        let fragment = address::fragment();
        let (link, showing, notices) = Showing::read(&fragment);
        (self.showing, self.camera, self.is_blank) = (showing, CameraMode::Free, false);
        (self.link, self.is_newcomer) = (link, fragment.is_empty());
        self.view_may_follow = self.showing.is_none()
            && !fragment
                .split(['&', ';'])
                .any(|pair| pair.starts_with("view="));
        self.notices = notices.iter().map(Notice::message).collect();
        (
            self.address,
            self.dialog,
            self.is_held,
            self.reports_bad_values,
        ) = (Address::default(), None, false, true);
        self.pause();
        self.typing = Typing::default();
        self.work.follow(&self.link, None, None);
        self.await_count();
        self.reframe();
        if !self.link.present {
            browser::set_fullscreen(false);
        }
    }

    /// After any change of the link that needs new answers.
    pub(super) fn changed(&mut self, entry: Entry) {
        self.notices.clear();
        let holds_handle = self.camera == CameraMode::Still;
        self.camera = CameraMode::Free;
        (self.is_newcomer, self.reports_bad_values, self.lit) = (false, true, None);
        self.write_address(entry);
        self.work.drop_handout();
        // Under keys or a handle the figure keeps its size, so it can be drawn with the lesson.
        let painted = self
            .painted
            .as_ref()
            .filter(|_| self.typing.goes_on() || holds_handle);
        let held = painted
            .filter(|_| holds_handle)
            .map(|painted| painted.picture.camera.clone());
        let sheet = painted.map(|painted| painted.picture.drawing.sheet);
        self.work.follow(&self.link, sheet, held);
        self.reframe();
    }

    pub(super) fn write_address(&mut self, entry: Entry) {
        let fragment = match &self.showing {
            Some(showing) => showing.write(&self.link),
            None => self.link.write(),
        };
        if fragment.len() <= address::LONGEST {
            self.address.write(fragment, entry);
        } else if self.showing.is_some() {
            self.notices = vec![
                "This lecture is too long for a link, so the address bar does not hold it.".into(),
            ];
        } else {
            self.notices = vec![
                "This equation is too long for a link, so the address bar does not hold it.".into(),
            ];
        }
    }

    pub(super) fn finish_typing(&mut self) {
        if !self.is_busy() && std::mem::take(&mut self.keystroke_is_unwritten) {
            self.address.flush();
        }
    }

    pub(super) fn end_typing(&mut self) {
        self.address.end_typing();
        self.typing = Typing::default();
    }

    /// A slider leaves the axes where they stand, so the link must say where that is.
    pub(super) fn note_axes(&mut self, picture: &Picture) {
        let is_scenes_own = self.camera == CameraMode::Exact || picture.distance == 0.0;
        let axes = if is_scenes_own {
            Vec::new()
        } else {
            picture.camera.windows()
        };
        if matches!(self.camera, CameraMode::Following | CameraMode::Exact)
            && self.link.axes != axes
        {
            self.link.axes = axes;
            self.write_address(Entry::Later);
        }
    }

    pub(super) fn reframe(&mut self) {
        if self.work.current_page().is_some() {
            self.framing = Framing {
                windows: self.link.windows.clone(),
                axes: self.link.axes.clone(),
                scaling: self.link.scaling,
            };
        }
    }

    /// Goes from the opening view of one kind of problem to that of the kind that was just read.
    /// Any other view was the user's choice, and stays to say why it does not apply.
    pub(super) fn suit_view(&mut self, kinds: &[Kind]) {
        let view = self.link.view();
        if !self.view_may_follow || !OPENING_VIEWS.contains(&view.name) || view.applies(kinds) {
            return;
        }
        if let Some(suited) = View::first_for(kinds) {
            let (step, notices) = (self.link.step, std::mem::take(&mut self.notices));
            self.link
                .set("view", suited.name)
                .expect("the view was found by this name");
            self.link.go_to(step);
            self.changed(Entry::Same);
            self.notices.extend(notices);
        }
    }

    /// Takes out of the link what the lesson could not use.
    pub(super) fn correct_link(&mut self, page: &Page) {
        let mut notices = Vec::new();
        if self.link.step != Link::LAST_STEP && self.link.step >= page.count {
            notices.push(format!(
                "There is no step {}, so the last is shown.",
                self.link.step + 1
            ));
            self.link.step = Link::LAST_STEP;
        }
        for key in &page.rejected {
            let removed = self.link.settings.options.remove(key);
            notices.extend(removed.map(|_| Notice::BadValue(key.clone()).message()));
        }
        if !notices.is_empty() {
            self.write_address(if self.is_held {
                Entry::Later
            } else {
                Entry::Same
            });
            self.notices
                .extend(notices.into_iter().filter(|_| self.reports_bad_values));
        }
    }
}
