//! Everything a user can ask of the page.

use yew::Callback;

use crate::figure::{Action, Tag, Theme, Window};
use crate::lessons::handout;
use crate::link::{Edit, Showing};

#[derive(Clone, PartialEq)]
pub enum Intent {
    /// New text for the equation box.
    Type(String),
    EndTyping,
    /// Sets keys of the link.
    Act(Action),
    /// One move of a handle in the figure, until [`Intent::Release`].
    DragHandle(Action),
    /// Likewise of a slider.
    DragSlider(Action),
    Release,
    /// New windows for the plots.
    Look(Vec<Option<Window>>),
    Step(Stride),
    Play,
    Present(bool),
    Blank(bool),
    /// Shows or folds away the sliders and controls, on a phone.
    SwitchControls,
    Lecture(LectureIntent),
    SwitchTheme,
    /// Lights the marks and the table row with this tag.
    Light(Option<Tag>),
    Open(Option<Dialog>),
    Export(Format),
    /// Stops the workers.
    Cancel,
    Retry,
    /// Clears the notices.
    Dismiss,
}

#[derive(Clone, PartialEq)]
pub enum LectureIntent {
    /// Changes the user's own lecture.
    Edit(Edit),
    /// Brings back the slides that were last removed from it.
    Undo,
    Show(Showing),
    /// With the text of the file, if it could be read.
    OpenFile(Option<String>),
    Close,
}

/// A move among the steps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stride {
    Back,
    Forward,
    /// The ends of the lesson, or in a lecture of the slide.
    First,
    Last,
    To(usize),
}

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Examples,
    Share,
    Export,
    Keys,
    Lecture,
    Methods,
    Theorem,
    /// The buttons for which a phone has no room.
    Menu,
    /// All the digits of a number that is shown shortened.
    Number(String),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Svg(Theme),
    Png(Theme),
    /// The step on screen.
    Print,
    /// The handout of the open view.
    Method(handout::Format),
    Lecture(handout::Format),
}

/// How a part of the page tells the state what the user wants.
pub type Sender = Callback<Intent>;

impl Intent {
    pub fn set(key: &str, value: impl ToString) -> Intent {
        Intent::Act(Action::set(key, value))
    }

    /// A handler that sends this, whatever the event.
    pub fn via<E: 'static>(self, send: &Sender) -> Callback<E> {
        send.reform(move |_| self.clone())
    }
}
