//! The handout of a link or of a lecture. `page` is the address of the page, up to its `#`.

use super::{Lecture, Slide};
use crate::lessons::handout::{Handout, Part};
use crate::link::Link;

impl Link {
    /// All the steps of the open view.
    pub fn handout(&self, page: &str) -> Handout {
        let part = Part {
            framed: (self.step, self.windows.clone()),
            ..Slide::new("", self, 0..=Link::LAST_STEP).part(page)
        };
        Handout {
            title: String::new(),
            parts: vec![part],
        }
    }
}

impl Lecture {
    pub fn handout(&self, page: &str) -> Handout {
        Handout {
            title: self.title.clone(),
            parts: self.slides.iter().map(|slide| slide.part(page)).collect(),
        }
    }
}

impl Slide {
    fn part(&self, page: &str) -> Part {
        let link = &self.link;
        Part {
            title: self.title.clone(),
            view: link.view().name.to_owned(),
            settings: link.settings.clone(),
            steps: link.step..=self.until,
            scaling: link.scaling,
            framed: (link.step, link.windows.clone()),
            link: format!("{page}#{}", link.write()),
        }
    }
}
