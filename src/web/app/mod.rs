//! The state of the page, and how it changes.

mod events;
mod exporting;
mod linking;
mod steps;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::address::{Address, Entry};
use super::intent::{Dialog, Intent, Sender};
use super::keys::Key;
use super::page::Screen;
use super::shared::Shared;
use super::stage::{Framing, Painted};
use super::typing::Typing;
use super::work::{News, Work};
use super::worker::Page;
use super::{browser, export, page, theme};
use crate::figure::{Action, Tag, Theme};
use crate::lessons::Group;
use crate::link::{Link, Notice};

/// A change of one of these keys can be undone with Back.
const MILESTONES: [&str; 5] = ["eq", "view", "unknown", "root", "at"];
/// The lesson refines its paths once the window has been still for this long.
const RETRACE_MS: u32 = 150;
/// A presentation hides its controls once the pointer has been still for this long.
const POINTER_REST_MS: u32 = 2_000;

pub struct App {
    link: Link,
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
    drag: Option<Drag>,
    playing: bool,
    printing: bool,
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

/// A slider or a handle is held.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Drag {
    UnderStillCamera,
    UnderMovingCamera,
}

pub enum Message {
    Intent(Intent),
    Key(Key),
    News(News),
    Painted(Painted),
    Navigated,
    SystemTheme,
    Printing(bool),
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
            drag: None,
            playing: false,
            printing: false,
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
                self.painted = Some(painted);
                self.keep_playing(context);
                return was_busy != self.is_busy();
            }
            Message::Navigated => self.open_address(),
            Message::SystemTheme => self.set_theme(theme::preferred()),
            Message::Printing(printing) => self.printing = printing,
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
            Message::StepPlayed => self.advance(),
            Message::Retrace => self.work.follow(&self.link, None),
        }
        true
    }

    fn view(&self, context: &Context<App>) -> Html {
        let printed = self.painted.as_ref().filter(|_| self.printing);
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
            printed: printed.map(|painted| &painted.picture.drawing),
            is_held: self.drag.is_some(),
            camera_is_still: self.drag == Some(Drag::UnderStillCamera),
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
            page::steady::watch();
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

    fn serve(&mut self, intent: Intent, context: &Context<App>) {
        match intent {
            Intent::Type(text) => {
                let was_good = self.work.fault.is_none();
                let entry = self
                    .address
                    .entry_for_edit(&self.link.settings.text, &text, was_good);
                let lapse = context.link().callback(|()| Message::TypingPaused);
                self.typing
                    .note_edit(&self.link.settings.text, &text, was_good, lapse);
                self.link.retype(&text);
                self.pause();
                self.changed(entry);
                self.keystroke_is_unwritten = true;
            }
            Intent::EndTyping => self.address.end_typing(),
            Intent::Act(action) => {
                let is_milestone = action
                    .0
                    .iter()
                    .any(|(key, _)| MILESTONES.contains(&key.as_str()));
                self.dialog = None;
                self.act(
                    &action,
                    if is_milestone {
                        Entry::New
                    } else {
                        Entry::Same
                    },
                );
            }
            Intent::Drag(action) => {
                // The close-ups of a method would lose their subject if they stood still.
                let is_survey = matches!(self.link.view().group, Group::See | Group::Expand);
                self.drag = Some(if is_survey || !moves_letter(&action) {
                    Drag::UnderStillCamera
                } else {
                    Drag::UnderMovingCamera
                });
                self.act(&action, Entry::Later);
            }
            Intent::Release => {
                self.drag = None;
                self.address.flush();
            }
            Intent::Look(windows) => {
                self.framing.windows.clone_from(&windows);
                self.link.windows = windows;
                self.write_address(Entry::Later);
                self.retrace = Some(later(context, RETRACE_MS, Message::Retrace));
            }
            Intent::Step(stride) => {
                self.pause();
                self.step(stride);
            }
            Intent::Play if self.playing => self.pause(),
            Intent::Play => self.play(),
            Intent::Present(present) => {
                self.link.present = present;
                self.write_address(Entry::Same);
                browser::set_fullscreen(present);
                browser::focus(".stage canvas");
            }
            Intent::SwitchTheme => {
                self.set_theme(theme::other(self.theme));
                theme::save(self.theme);
            }
            Intent::Light(tag) => self.lit = tag,
            Intent::Open(dialog) => self.dialog = dialog,
            Intent::Export(format) => self.export(format),
            Intent::Cancel => self.work.cancel(),
            Intent::Retry => self.work.retry(),
            Intent::Dismiss => self.notices.clear(),
        }
    }

    fn press(&self, key: Key) {
        self.send.emit(match key {
            Key::Step(stride) => Intent::Step(stride),
            Key::Play => Intent::Play,
            Key::Present => Intent::Present(!self.link.present),
            Key::Escape if self.link.present => Intent::Present(false),
            Key::Theme => Intent::SwitchTheme,
            Key::Help => Intent::Open(Some(Dialog::Keys)),
            Key::Edit => return browser::focus("#equation"),
            Key::Escape | Key::Figure(_) => return,
        });
    }

    fn act(&mut self, action: &Action, entry: Entry) {
        // The last step stays the last, however many there are for the letter's new value.
        if moves_letter(action) && self.is_at_end() {
            self.link.step = Link::LAST_STEP;
        }
        let refused = self.link.apply(action);
        self.address.end_typing();
        self.typing = Typing::default();
        self.pause();
        self.changed(entry);
        self.reports_bad_values = !moves_letter(action);
        self.notices.extend(refused.iter().map(Notice::message));
    }

    fn hear(&mut self, news: News) {
        let was_answered = self.work.current_page().is_some();
        if let Some(document) = self.work.hear(news, self.drag.is_some()) {
            export::latex(&format!("subtangent-{}", self.link.view().name), &document);
        }
        if let Some(page) = self.work.current_page().filter(|_| !was_answered).cloned() {
            self.reframe();
            self.correct_link(&page);
        }
    }

    fn set_theme(&mut self, theme: Theme) {
        self.theme = theme;
        theme::apply(theme);
    }
}

fn moves_letter(action: &Action) -> bool {
    action.0.iter().all(|(key, _)| key.starts_with("let."))
}

fn later(context: &Context<App>, ms: u32, message: Message) -> Timeout {
    let scope = context.link().clone();
    Timeout::new(ms, move || scope.send_message(message))
}
