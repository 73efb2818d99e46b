//! Opening a lecture, going to its slides, and editing the user's own.

use super::App;
use crate::link::{Edit, Lecture, Notice, Showing};
use crate::web::address::Entry;
use crate::web::intent::LectureIntent;

impl App {
    /// The lecture that is open, or else the user's own if it has a slide.
    pub(super) fn lecture_at_hand(&self) -> Option<&Lecture> {
        let open = self.showing.as_ref().map(|showing| &showing.lecture);
        open.or(Some(&self.draft.lecture).filter(|own| !own.slides.is_empty()))
    }

    pub(super) fn serve_lecture(&mut self, intent: LectureIntent) {
        match intent {
            LectureIntent::Edit(edit) => self.edit_draft(Some(&edit)),
            LectureIntent::Undo => self.edit_draft(None),
            LectureIntent::Show(showing) => {
                self.dialog = None;
                self.open_lecture(showing);
            }
            LectureIntent::OpenFile(text) => self.open_file(text.as_deref()),
            LectureIntent::Close => {
                self.showing = None;
                self.write_address(Entry::New);
            }
        }
    }

    fn open_lecture(&mut self, showing: Showing) {
        let (at, step) = (showing.at, showing.slide().link.step);
        self.showing = Some(showing);
        self.pause();
        self.go_to_slide(at, step, Entry::New);
    }

    pub(super) fn go_to_slide(&mut self, at: usize, step: usize, entry: Entry) {
        let showing = self
            .showing
            .as_mut()
            .expect("only an open lecture has slides");
        showing.at = at;
        self.link = showing.slide().link.in_layout_of(&self.link);
        self.link.go_to(step);
        self.view_may_follow = false;
        self.end_typing();
        self.changed(entry);
        self.await_count();
    }

    fn open_file(&mut self, text: Option<&str>) {
        let Some((lecture, notices)) = text.map(Lecture::read_file) else {
            self.notices =
                vec!["This file could not be read, or is far too large to be a lecture.".into()];
            return;
        };
        if let Some(showing) = Showing::new(lecture) {
            self.open_lecture(showing);
            self.notices.extend(notices.iter().map(Notice::message));
        } else {
            self.notices = vec!["This file is no lecture: it holds no link to an equation.".into()];
        }
    }

    /// With no edit, undoes the last removal. If the user's own lecture is open, that follows.
    fn edit_draft(&mut self, edit: Option<&Edit>) {
        let own = self
            .showing
            .take_if(|showing| showing.lecture == self.draft.lecture);
        let outcome = match edit {
            Some(edit) => self.draft.edit(edit),
            None => self.draft.undo_removal(),
        };
        self.notices = outcome.err().into_iter().collect();
        if let Some(own) = own {
            self.showing = own.following(edit, &self.draft.lecture);
            self.write_address(Entry::Later);
        }
    }
}
