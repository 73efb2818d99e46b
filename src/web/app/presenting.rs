//! Starting and leaving a presentation, and what the keys ask for.

use super::App;
use crate::web::address::Entry;
use crate::web::browser;
use crate::web::intent::{Dialog, Intent};
use crate::web::keys::Key;

impl App {
    pub(super) fn present(&mut self, present: bool) {
        (self.link.present, self.is_blank, self.dialog) = (present, false, None);
        self.write_address(Entry::Same);
        browser::set_fullscreen(present);
        browser::focus(".stage canvas");
    }

    /// In full screen the browser keeps Esc for itself, and this is all that the page hears of it.
    /// A tablet also leaves full screen by a swipe or for its keyboard, which should end nothing.
    pub(super) fn left_fullscreen(&mut self) {
        let was_meant_for_less = self.dialog.take().is_some() | browser::leave_field();
        if self.link.present && !was_meant_for_less && !browser::matches("(any-pointer: coarse)") {
            self.present(false);
        }
    }

    pub(super) fn press(&mut self, key: Key) {
        // The key that brings the picture back does nothing else.
        if std::mem::take(&mut self.is_blank) {
            return;
        }
        let open = |dialog| Intent::Open(Some(dialog));
        let intent = match key {
            Key::Step(stride) => {
                self.dialog = None;
                Intent::Step(stride)
            }
            Key::Play => Intent::Play,
            Key::Present => Intent::Present(!self.link.present || browser::could_fill_screen()),
            Key::Start => Intent::Present(true),
            Key::Escape if self.link.present => Intent::Present(false),
            Key::Blank if self.link.present => Intent::Blank(true),
            Key::Theme => Intent::SwitchTheme,
            Key::Help => open(Dialog::Keys),
            Key::Lecture => open(Dialog::Lecture),
            Key::Methods => open(Dialog::Methods),
            Key::Share => open(Dialog::Share),
            Key::Theorem => open(Dialog::Theorem),
            Key::Edit => return browser::select_text("#equation"),
            Key::Escape | Key::Blank | Key::Figure(_) => return,
        };
        self.send.emit(intent);
    }
}
