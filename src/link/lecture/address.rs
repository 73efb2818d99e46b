//! A lecture as one link, and the way through it.
//!
//! The link starts as any other does, with what is on screen. The keys of each slide follow, with
//! its number in front (`s2.eq`). Nesting whole links instead would encode them twice.

use std::ops::RangeInclusive;

use super::{Edit, Lecture, Slide, read_title};
use crate::link::{Link, Notice, Pairs, percent};

const VERSION: &str = "1";

/// A lecture that is open at one of its slides. It has at least one.
#[derive(Clone, Debug, PartialEq)]
pub struct Showing {
    pub lecture: Lecture,
    /// The index of the slide.
    pub at: usize,
}

impl Showing {
    /// At the first slide, if there is one.
    pub fn new(lecture: Lecture) -> Option<Showing> {
        (!lecture.slides.is_empty()).then_some(Showing { lecture, at: 0 })
    }

    pub fn slide(&self) -> &Slide {
        &self.lecture.slides[self.at]
    }

    /// Reads any fragment: what is on screen, and the lecture if there is one. Never fails.
    pub fn read(fragment: &str) -> (Link, Option<Showing>, Vec<Notice>) {
        let (pairs, mut notices) = percent::read_pairs(fragment);
        let showing = Showing::from_pairs(&pairs, &mut notices);
        let has_equation = pairs.iter().any(|(key, _)| key == "eq");
        let mut link = Link::from_pairs(pairs, &mut notices);
        if let Some(showing) = showing.as_ref().filter(|_| !has_equation) {
            link = showing.slide().link.in_layout_of(&link);
        }
        (link, showing, notices)
    }

    /// The fragment, without its `#`, for this lecture with `link` on screen.
    pub fn write(&self, link: &Link) -> String {
        let mut pairs = link.pairs();
        let mut put = |key: String, value: &str| {
            pairs.extend((!value.is_empty()).then(|| (key, value.to_owned())));
        };
        put("lecture".into(), VERSION);
        put("name".into(), &self.lecture.title);
        put("slide".into(), &(self.at + 1).to_string());
        for (number, slide) in (1..).zip(&self.lecture.slides) {
            put(format!("s{number}.title"), &slide.title);
            for (key, value) in slide.pairs().iter().filter(|(key, _)| key != "v") {
                put(format!("s{number}.{key}"), value);
            }
        }
        // It comes last, so that a link that was cut off anywhere can be told.
        put("slides".into(), &self.lecture.slides.len().to_string());
        percent::write_pairs(&pairs)
    }

    fn from_pairs(pairs: &Pairs, notices: &mut Vec<Notice>) -> Option<Showing> {
        let value = |wanted: &str| Some(&*pairs.iter().find(|(key, _)| key == wanted)?.1);
        if value("lecture")? != VERSION {
            Notice::OtherVersion.add_to(notices);
        }
        // The last place collects all that is beyond the limit.
        let mut slides = vec![Pairs::new(); Lecture::MOST_SLIDES + 1];
        for (key, value) in pairs {
            if let Some((index, key)) = slide_key(key) {
                slides[index.min(Lecture::MOST_SLIDES)].push((key.to_owned(), value.clone()));
            }
        }
        let mut lecture = Lecture::default();
        if let Some(name) = value("name") {
            lecture.title = read_title(name, notices);
        }
        slides.retain(|pairs| !pairs.is_empty());
        let found = slides.len();
        for pairs in slides {
            // A link may be cut off between a slide's title and its equation.
            if pairs.iter().any(|(key, _)| key == "eq") {
                lecture.read_slide(pairs, notices);
            } else {
                Notice::LectureCutOff.add_to(notices);
            }
        }
        if found <= Lecture::MOST_SLIDES && value("slides") != Some(&found.to_string()) {
            notices.retain(|notice| *notice != Notice::CutOff);
            Notice::LectureCutOff.add_to(notices);
        }
        let mut showing = Showing::new(lecture)?;
        let numbers = 1..=showing.lecture.slides.len();
        match value("slide").map(str::parse) {
            Some(Ok(number)) if numbers.contains(&number) => showing.at = number - 1,
            Some(_) => Notice::BadValue("slide".into()).add_to(notices),
            None => {}
        }
        Some(showing)
    }

    /// The indices of the steps that the clicker runs through while `link` is on screen. A detour
    /// to another equation or view has all its steps.
    pub fn steps(&self, link: &Link, count: usize) -> RangeInclusive<usize> {
        if self.slide().is_shown_by(link) {
            self.slide().steps(count)
        } else {
            0..=count - 1
        }
    }

    /// Where the clicker leads from the end of those steps: the index of a slide, if one follows.
    pub fn after(&self) -> Option<usize> {
        Some(self.at + 1).filter(|&next| next < self.lecture.slides.len())
    }

    /// Where it leads back from their start. A detour returns to the slide that it left.
    pub fn before(&self, link: &Link) -> Option<usize> {
        self.at.checked_sub(self.slide().is_shown_by(link).into())
    }

    /// The same slide in `edited`, which is this lecture after `edit`, or after an edit was undone.
    /// `None` once it is empty.
    pub fn following(&self, edit: Option<&Edit>, edited: &Lecture) -> Option<Showing> {
        let at = match edit {
            Some(&Edit::Swap(k)) if self.at == k => k + 1,
            Some(&Edit::Swap(k)) if self.at == k + 1 => k,
            Some(&Edit::Remove(k)) if self.at > k => self.at - 1,
            None => edited
                .slides
                .iter()
                .position(|slide| slide == self.slide())
                .unwrap_or(self.at),
            _ => self.at,
        };
        Some(Showing {
            at: at.min(edited.slides.len().checked_sub(1)?),
            lecture: edited.clone(),
        })
    }
}

/// The index of the slide and the key within it, for a key such as `s2.let.a`.
fn slide_key(key: &str) -> Option<(usize, &str)> {
    let (number, key) = key.strip_prefix('s')?.split_once('.')?;
    Some((number.parse::<usize>().ok()?.checked_sub(1)?, key))
}
