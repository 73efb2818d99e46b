//! A lecture: a list of slides, each a link with a range of its steps. `docs/links.md` describes
//! the two forms in which it is kept, one link and a text file.

mod address;
mod examples;
mod file;
mod handout;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

pub use address::Showing;
pub use examples::example_lectures;

use super::{Link, Notice, Pairs};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lecture {
    /// Plain text, as are the titles of the slides. It may be empty.
    pub title: String,
    pub slides: Vec<Slide>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Slide {
    pub title: String,
    /// The state at the slide's first step. Its windows belong to that step alone.
    pub link: Link,
    /// The index of its last step, or [`Link::LAST_STEP`].
    pub until: usize,
}

/// A change to a lecture. Slides are named by their indices.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Name(String),
    Append(Lecture),
    Retitle(usize, String),
    /// Exchanges a slide with the one after it.
    Swap(usize),
    Remove(usize),
    Clear,
}

impl Lecture {
    pub const MOST_SLIDES: usize = 100;
    /// In characters.
    pub const LONGEST_TITLE: usize = 120;

    /// Changes nothing if the lecture would grow too long. A slide that is not there is left
    /// alone, since another tab may have removed it.
    pub fn edit(&mut self, edit: &Edit) -> Result<(), Notice> {
        let count = self.slides.len();
        match *edit {
            Edit::Name(ref title) => self.title = one_line(title),
            Edit::Append(ref more) if count + more.slides.len() > Lecture::MOST_SLIDES => {
                return Err(Notice::LectureFull);
            }
            Edit::Append(ref more) => {
                if count == 0 && self.title.is_empty() {
                    self.title.clone_from(&more.title);
                }
                self.slides.extend_from_slice(&more.slides);
            }
            Edit::Retitle(k, ref title) if k < count => self.slides[k].title = one_line(title),
            Edit::Swap(k) if k + 1 < count => self.slides.swap(k, k + 1),
            Edit::Remove(k) if k < count => _ = self.slides.remove(k),
            Edit::Retitle(..) | Edit::Swap(_) | Edit::Remove(_) => {}
            Edit::Clear => *self = Lecture::default(),
        }
        Ok(())
    }

    /// Adds a slide that is being read, if there is room.
    fn read_slide(&mut self, pairs: Pairs, notices: &mut Vec<Notice>) {
        if self.slides.len() == Lecture::MOST_SLIDES {
            return Notice::SlidesLeftOut.add_to(notices);
        }
        let mut found = Vec::new();
        self.slides.push(Slide::from_pairs(pairs, &mut found));
        for notice in found {
            Notice::OnSlide(self.slides.len(), Box::new(notice)).add_to(notices);
        }
    }
}

impl Slide {
    /// The steps of `link` with the indices in `steps`.
    pub fn new(title: &str, link: &Link, steps: RangeInclusive<usize>) -> Slide {
        let mut link = link.without_layout();
        link.go_to(*steps.start());
        Slide {
            title: one_line(title),
            until: link.step.max(*steps.end()),
            link,
        }
    }

    /// The indices of its steps, in a lesson that has `count` of them. There is at least one.
    pub fn steps(&self, count: usize) -> RangeInclusive<usize> {
        self.link.step.min(count - 1)..=self.until.min(count - 1)
    }

    /// Whether `link` shows this slide, though perhaps at another step or with a slider moved.
    pub fn is_shown_by(&self, link: &Link) -> bool {
        self.link.settings.text == link.settings.text && self.link.view == link.view
    }

    /// Without `until`, a slide runs to the end of its method.
    fn from_pairs(pairs: Pairs, notices: &mut Vec<Notice>) -> Slide {
        let mut title = String::new();
        // `until` is read just as `step` is.
        let mut end = Link {
            step: Link::LAST_STEP,
            ..Link::default()
        };
        for (key, value) in &pairs {
            match key.as_str() {
                "title" => title = read_title(value, notices),
                "until" if end.set("step", value).is_none() => {
                    Notice::BadValue(key.clone()).add_to(notices);
                }
                _ => {}
            }
        }
        let link = Link::from_pairs(pairs, notices);
        if end.step < link.step {
            Notice::BadValue("until".into()).add_to(notices);
            end.step = Link::LAST_STEP;
        }
        Slide::new(&title, &link, link.step..=end.step)
    }

    /// Without the title, which each form keeps in its own way.
    fn pairs(&self) -> Pairs {
        let mut pairs = self.link.pairs();
        pairs.push(("until".into(), super::write_step(self.until)));
        pairs
    }
}

/// A title must fit one line of the file.
fn one_line(text: &str) -> String {
    let kept = text.trim().chars().take(Lecture::LONGEST_TITLE);
    let line: String = kept.map(|c| if c.is_control() { ' ' } else { c }).collect();
    line.trim().to_owned()
}

fn read_title(text: &str, notices: &mut Vec<Notice>) -> String {
    if text.trim().chars().count() > Lecture::LONGEST_TITLE {
        Notice::TitleShortened.add_to(notices);
    }
    one_line(text)
}
