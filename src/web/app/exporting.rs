//! Saves or prints what is on screen, the open method, or the lecture.

use super::App;
use crate::figure::Drawing;
use crate::web::intent::Format;
use crate::web::stage::Painted;
use crate::web::{address, export};

impl App {
    pub(super) fn export(&mut self, format: Format) {
        self.dialog = None;
        match format {
            Format::Svg(theme) => {
                self.save_figure(|name, drawing| export::svg(name, drawing, theme))
            }
            Format::Png(theme) => {
                self.save_figure(|name, drawing| export::png(name, drawing, theme))
            }
            Format::Print => export::print(),
            Format::Method(format) => self
                .work
                .write_handout(self.link.handout(&address::page()), format),
            Format::Lecture(format) => {
                if let Some(lecture) = self.lecture_at_hand() {
                    self.work
                        .write_handout(lecture.handout(&address::page()), format);
                }
            }
        }
    }

    /// The figure at rest on screen.
    pub(super) fn drawing(&self) -> Option<&Drawing> {
        Some(&self.painted.as_ref()?.picture.drawing)
    }

    fn save_figure(&self, save: impl FnOnce(&str, &Drawing) -> Option<()>) {
        if let Some(Painted { page, picture, .. }) = &self.painted {
            let name = format!("subtangent-{}-{}", self.link.view().name, page.index + 1);
            save(
                &name,
                &picture
                    .drawing
                    .clone()
                    .with_footer(page.heading.clone().into()),
            );
        }
    }
}
