//! The state of the page, and how it changes.

mod draft;
mod events;
mod exporting;
mod lectures;
mod linking;
mod presenting;
mod serving;
mod steps;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::address::Address;
use super::intent::{Dialog, Intent, Sender, Stride};
use super::keys::Key;
use super::page::{Lectures, Screen};
use super::shared::Shared;
use super::stage::{CameraMode, Framing, Painted};
use super::typing::Typing;
use super::work::{News, Work};
use super::worker::Page;
use super::{export, page, theme};
use crate::figure::{Tag, Theme};
use crate::link::{Link, Showing};
use draft::Draft;
use steps::Backlog;

/// A presentation hides its controls once the pointer has been still for this long.
const POINTER_REST_MS: u32 = 2_000;

pub struct App {
    link: Link,
    /// The lecture that is open, which the address holds too.
    showing: Option<Showing>,
    draft: Draft,
    backlog: Option<Backlog>,
    work: Work,
    send: Sender,
    notices: Vec<String>,
    dialog: Option<Dialog>,
    theme: Theme,
    /// The marks and the table row under the pointer.
    lit: Option<Tag>,
    /// The link's windows and scale, as of the page on screen.
    framing: Framing,
    painted: Option<Painted>,
    /// A slider or a handle is held.
    is_held: bool,
    camera: CameraMode,
    is_blank: bool,
    /// The text was typed, or came in a link that names no view.
    view_may_follow: bool,
    /// A phone has unfolded the sliders and controls.
    shows_controls: bool,
    playing: bool,
    /// Runs while the pointer has lately moved in a presentation.
    pointer_timer: Option<Timeout>,
    typing: Typing,
    /// Nothing has been changed, and no link was given.
    is_newcomer: bool,
    /// Whether to mention values that the lesson cannot use. A slider makes them so by the way.
    reports_bad_values: bool,
    /// The last keystroke may not be in the address bar yet.
    keystroke_is_unwritten: bool,
    address: Address,
    /// Runs while a step is shown in play.
    play_timer: Option<Timeout>,
    /// Runs from the last move of a window until the lesson is asked for finer paths.
    retrace: Option<Timeout>,
    _listeners: Vec<EventListener>,
}

pub enum Message {
    Intent(Intent),
    Key(Key),
    News(News),
    Painted(Painted),
    Navigated,
    LeftFullscreen,
    /// Another tab may have edited the user's lecture.
    DraftChanged,
    SystemTheme,
    PointerMoved,
    PointerRested,
    TypingPaused,
    StepPlayed,
    Retrace,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<App>) -> App {
        let scope = context.link();
        let mut app = App {
            link: Link::default(),
            work: Work::new(&scope.callback(Message::News)),
            send: scope.callback(Message::Intent),
            notices: Vec::new(),
            dialog: None,
            theme: theme::preferred(),
            lit: None,
            framing: Framing::default(),
            painted: None,
            showing: None,
            draft: Draft::load(),
            backlog: None,
            is_held: false,
            camera: CameraMode::Free,
            is_blank: false,
            view_may_follow: false,
            shows_controls: false,
            playing: false,
            pointer_timer: None,
            typing: Typing::default(),
            is_newcomer: false,
            reports_bad_values: true,
            keystroke_is_unwritten: false,
            address: Address::default(),
            play_timer: None,
            retrace: None,
            _listeners: events::listen(scope),
        };
        theme::apply(app.theme);
        app.open_address();
        app
    }

    fn update(&mut self, context: &Context<App>, message: Message) -> bool {
        match message {
            Message::Intent(intent) => self.serve(intent, context),
            Message::Key(key) => self.press(key),
            Message::News(news) => {
                let is_worth_showing = self.work.is_worth_showing(&news);
                self.hear(news);
                return is_worth_showing;
            }
            Message::Painted(painted) => {
                let was_busy = self.is_busy();
                self.note_axes(&painted.picture);
                self.painted = Some(painted);
                self.keep_playing(context);
                return was_busy != self.is_busy();
            }
            Message::Navigated => self.open_address(),
            Message::LeftFullscreen => self.left_fullscreen(),
            Message::DraftChanged => self.draft = Draft::load(),
            Message::SystemTheme => self.set_theme(theme::preferred()),
            Message::PointerMoved if !self.link.present => return false,
            Message::PointerMoved => {
                return self
                    .pointer_timer
                    .replace(later(context, POINTER_REST_MS, Message::PointerRested))
                    .is_none();
            }
            Message::PointerRested => self.pointer_timer = None,
            Message::TypingPaused => self
                .typing
                .lapse(context.link().callback(|()| Message::TypingPaused)),
            Message::StepPlayed => self.step(Stride::Forward),
            Message::Retrace => self.work.follow(&self.link, None, None),
        }
        true
    }

    fn view(&self, context: &Context<App>) -> Html {
        let screen = Screen {
            link: &self.link,
            work: &self.work,
            typing: &self.typing,
            notices: &self.notices,
            dialog: self.dialog.as_ref(),
            framing: &self.framing,
            theme: self.theme,
            lit: self.lit,
            place: self.place(),
            is_held: self.is_held,
            camera: self.camera,
            lectures: Lectures {
                showing: self.showing.as_ref(),
                draft: &self.draft.lecture,
                at_hand: self.lecture_at_hand(),
                can_undo: self.draft.before_removal.is_some(),
            },
            is_blank: self.is_blank,
            shows_controls: self.shows_controls,
            is_playing: self.playing,
            is_busy: self.is_busy(),
            is_newcomer: self.is_newcomer,
            pointer_is_active: self.pointer_timer.is_some(),
        };
        page::whole(
            &screen,
            &self.send,
            context.link().callback(Message::Painted),
        )
    }

    fn rendered(&mut self, _: &Context<App>, first: bool) {
        if first {
            page::watch();
        }
        self.finish_typing();
    }
}

impl App {
    /// Until the current equation's roots and figure are on screen.
    fn is_busy(&self) -> bool {
        let unpainted = |page: &Shared<Page>| {
            self.painted
                .as_ref()
                .is_none_or(|painted| painted.page != *page || painted.framing != self.framing)
        };
        self.work.is_waiting() || self.work.current_page().is_some_and(unpainted)
    }

    fn hear(&mut self, news: News) {
        let old_reading = self.work.reading.clone();
        let was_answered = self.work.current_page().is_some();
        if let Some(written) = self.work.hear(news, self.is_held) {
            export::handout(&written);
        }
        if let Some(page) = self.work.current_page().filter(|_| !was_answered).cloned() {
            self.reframe();
            self.correct_link(&page);
        }
        if let Some(reading) = self
            .work
            .reading
            .clone()
            .filter(|new| Some(new) != old_reading.as_ref())
        {
            self.suit_view(&reading.kinds);
        }
        self.clear_backlog();
        // Playing goes on from a figure, and this lesson has none.
        if !self.work.is_waiting() && self.work.current_page().is_none() {
            self.pause();
        }
    }

    fn set_theme(&mut self, theme: Theme) {
        self.theme = theme;
        theme::apply(theme);
    }
}

fn later(context: &Context<App>, ms: u32, message: Message) -> Timeout {
    let scope = context.link().clone();
    Timeout::new(ms, move || scope.send_message(message))
}
