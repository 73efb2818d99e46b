//! What the user is told about a damaged link or lecture.

use super::Lecture;

/// Something wrong with a link or a lecture that was opened anyway.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notice {
    CutOff,
    EncodedTwice,
    OtherVersion,
    BadValue(String),
    LectureCutOff,
    OtherFileVersion,
    /// With the number of a line of a lecture's file.
    LineLeftOut(usize),
    SlidesLeftOut,
    TitleShortened,
    LectureFull,
    /// With the number of the slide.
    OnSlide(usize, Box<Notice>),
    /// Stands for all that come after the first few.
    More,
}

impl Notice {
    pub fn message(&self) -> String {
        let most = Lecture::MOST_SLIDES;
        match self {
            Notice::CutOff => {
                "This link may have been cut off. Check that the equation is whole.".into()
            }
            Notice::EncodedTwice => {
                "This link was encoded twice on its way here, and has been repaired.".into()
            }
            Notice::OtherVersion => {
                "This link is for another version of Subtangent. Parts of it may be missing.".into()
            }
            Notice::BadValue(key) => {
                format!("The value of “{key}” cannot be used, so its default is shown.")
            }
            Notice::LectureCutOff => {
                "This lecture’s link was cut off, so slides may be missing. Ask for its file."
                    .into()
            }
            Notice::OtherFileVersion => {
                "This file is for another version of Subtangent. Parts of it may be missing.".into()
            }
            Notice::LineLeftOut(number) => format!(
                "Line {number} of the file was left out: it is neither a link nor the title of one."
            ),
            Notice::SlidesLeftOut => {
                format!("A lecture holds at most {most} slides, so the others were left out.")
            }
            Notice::TitleShortened => format!(
                "A title holds at most {} characters, so one was shortened.",
                Lecture::LONGEST_TITLE
            ),
            Notice::LectureFull => {
                format!("A lecture holds at most {most} slides, so nothing was added.")
            }
            Notice::OnSlide(number, notice) => format!("Slide {number}: {}", notice.message()),
            Notice::More => "There are more faults like these.".into(),
        }
    }

    /// Adds it to a list, which stays short and free of repeats.
    pub(super) fn add_to(self, notices: &mut Vec<Notice>) {
        const MOST: usize = 4;
        if notices.len() <= MOST && !notices.contains(&self) {
            notices.push(if notices.len() < MOST {
                self
            } else {
                Notice::More
            });
        }
    }
}
