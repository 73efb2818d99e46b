//! Saves or prints what is on screen.

use gloo_timers::callback::Timeout;

use super::App;
use crate::lessons::handout;
use crate::web::intent::Format;
use crate::web::stage::Painted;
use crate::web::{address, browser, export};

impl App {
    pub(super) fn export(&mut self, format: Format) {
        self.dialog = None;
        let Some(Painted { page, picture, .. }) = &self.painted else {
            return;
        };
        let name = format!("subtangent-{}-{}", self.link.view().name, page.index + 1);
        match format {
            Format::Svg => _ = export::svg(&name, &picture.drawing, self.theme),
            Format::Png => _ = export::png(&name, &picture.drawing, self.theme),
            Format::Latex => {
                let address = address::with_fragment("");
                let handout = self.link.handout(address.trim_end_matches('#'));
                self.work.write_handout(handout, handout::Format::Latex);
            }
            // Printing blocks, and the page must first be free to lay itself out for it.
            Format::Print => _ = Timeout::new(50, || _ = browser::window().print()).forget(),
        }
    }
}
