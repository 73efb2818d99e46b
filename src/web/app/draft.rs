//! The user's own lecture, which the browser keeps. Nothing but an edit ever writes to it.

use crate::link::{Edit, Lecture};
use crate::web::browser;

/// Its value is the lecture's file, with links that name no host.
const KEY: &str = "subtangent.lecture";

#[derive(Default)]
pub struct Draft {
    pub lecture: Lecture,
    /// The lecture as it was, if the last edit removed something.
    pub before_removal: Option<Lecture>,
}

impl Draft {
    pub fn load() -> Draft {
        let file = browser::storage().and_then(|storage| storage.get_item(KEY).ok()?);
        Draft {
            lecture: file.map_or_else(Lecture::default, |file| Lecture::read_file(&file).0),
            before_removal: None,
        }
    }

    /// An error is a message for the user.
    pub fn edit(&mut self, edit: &Edit) -> Result<(), String> {
        let removes = matches!(edit, Edit::Remove(_) | Edit::Clear);
        self.before_removal = removes.then(|| self.lecture.clone());
        self.lecture.edit(edit).map_err(|notice| notice.message())?;
        self.save()
    }

    pub fn undo_removal(&mut self) -> Result<(), String> {
        if let Some(lecture) = self.before_removal.take() {
            self.lecture = lecture;
        }
        self.save()
    }

    fn save(&self) -> Result<(), String> {
        let file = self.lecture.write_file("");
        let saved = browser::storage().and_then(|storage| storage.set_item(KEY, &file).ok());
        saved.ok_or_else(|| {
            "This browser will not keep your lecture. Save it as a file before you leave.".into()
        })
    }
}
