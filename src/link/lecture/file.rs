//! A lecture as a text file, in which every slide is a link that opens by itself.

use super::{Lecture, read_title};
use crate::link::{Notice, Pairs, percent};

const HEADING: &str = "Subtangent lecture, version ";
const VERSION: &str = "1";
const LECTURE_TITLE: &str = "Lecture:";
const SLIDE_TITLE: &str = "Slide:";

impl Lecture {
    /// `page` is the address of the page, which goes before each link's `#`.
    pub fn write_file(&self, page: &str) -> String {
        let titled = |label: &str, title: &str| match title {
            "" => String::new(),
            _ => format!("{label} {title}\n"),
        };
        let mut text = format!("{HEADING}{VERSION}\n{}", titled(LECTURE_TITLE, &self.title));
        for slide in &self.slides {
            let link = percent::write_pairs(&slide.pairs());
            text += &format!("\n{}{page}#{link}\n", titled(SLIDE_TITLE, &slide.title));
        }
        text
    }

    /// Never fails: a line that cannot be used gets a notice. A bare list of links will do.
    pub fn read_file(text: &str) -> (Lecture, Vec<Notice>) {
        let (mut lecture, mut notices) = (Lecture::default(), Vec::new());
        // The title that waits for its link, and the number of its line.
        let mut waiting: Option<(&str, usize)> = None;
        let leave_out = |line: Option<(&str, usize)>, notices: &mut Vec<Notice>| {
            if let Some((_, number)) = line {
                Notice::LineLeftOut(number).add_to(notices);
            }
        };
        // Some editors put a byte-order mark first.
        let lines = text.trim_start_matches('\u{feff}').lines().map(str::trim);
        for (line, number) in lines.zip(1..).filter(|(line, _)| !line.is_empty()) {
            if let Some(version) = line.strip_prefix(HEADING) {
                if version != VERSION {
                    Notice::OtherFileVersion.add_to(&mut notices);
                }
            } else if let Some(title) = line.strip_prefix(LECTURE_TITLE) {
                lecture.title = read_title(title, &mut notices);
            } else if let Some(title) = line.strip_prefix(SLIDE_TITLE) {
                leave_out(waiting.replace((title, number)), &mut notices);
            } else if let Some((mut pairs, damage)) = read_link(line) {
                pairs.extend(
                    waiting
                        .take()
                        .map(|(title, _)| ("title".into(), title.into())),
                );
                for notice in damage {
                    let slide = lecture.slides.len() + 1;
                    Notice::OnSlide(slide, Box::new(notice)).add_to(&mut notices);
                }
                lecture.read_slide(pairs, &mut notices);
            } else {
                leave_out(Some((line, number)), &mut notices);
            }
        }
        leave_out(waiting, &mut notices);
        (lecture, notices)
    }
}

/// The keys of a line that is a link to an equation, on whichever host.
fn read_link(line: &str) -> Option<(Pairs, Vec<Notice>)> {
    let (pairs, notices) = percent::read_pairs(line.split_once('#')?.1);
    let has_equation = pairs.iter().any(|(key, _)| key == "eq");
    has_equation.then_some((pairs, notices))
}
