//! What a lesson shows at one step.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::algebra::{Interval, Rat};
use crate::figure::{Action, Scene, Tag};
use crate::notation::{InputError, Tex};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// A few words.
    pub title: Tex,
    /// A sentence or two, with this equation's numbers. On a projector it stands alone with the
    /// figure.
    pub caption: Tex,
    /// Lines set on their own below the caption.
    pub formulas: Vec<Tex>,
    pub tables: Vec<Table>,
    pub scene: Scene,
    pub controls: Vec<Control>,
}

impl Step {
    pub fn new(title: impl Into<Tex>, caption: impl Into<Tex>, scene: Scene) -> Step {
        Step {
            title: title.into(),
            caption: caption.into(),
            formulas: Vec::new(),
            tables: Vec::new(),
            scene,
            controls: Vec::new(),
        }
    }

    pub fn formula(mut self, line: Tex) -> Step {
        self.formulas.push(line);
        self
    }

    pub fn table(mut self, table: Table) -> Step {
        self.tables.push(table);
        self
    }

    pub fn controls(mut self, controls: impl IntoIterator<Item = Control>) -> Step {
        self.controls.extend(controls);
        self
    }
}

/// The page gives a table about 360 pixels, or 40 characters, before it scrolls sideways.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub title: Tex,
    pub head: Vec<Tex>,
    pub rows: Vec<Row>,
}

impl Table {
    pub fn new(title: impl Into<Tex>, head: Vec<Tex>, rows: Vec<Row>) -> Table {
        Table {
            title: title.into(),
            head,
            rows,
        }
    }

    /// Builds only the rows near `current`, which is marked, so that a long trace stays quick.
    pub fn around(
        title: impl Into<Tex>,
        head: Vec<Tex>,
        rows: usize,
        current: usize,
        row: &dyn Fn(usize) -> Row,
    ) -> Table {
        const SHOWN: usize = 12;
        let start = current
            .saturating_sub(SHOWN * 2 / 3)
            .min(rows.saturating_sub(SHOWN));
        Table::part(title, head, rows, start..start + SHOWN, current, row)
    }

    /// The rows in `shown` out of so many, with dots for the others.
    pub fn part(
        title: impl Into<Tex>,
        head: Vec<Tex>,
        rows: usize,
        shown: Range<usize>,
        current: usize,
        row: &dyn Fn(usize) -> Row,
    ) -> Table {
        let mut kept = Vec::from_iter((shown.start > 0).then(Row::gap));
        kept.extend((shown.start..shown.end.min(rows)).map(|k| row(k).current(k == current)));
        kept.extend((shown.end < rows).then(Row::gap));
        Table::new(title, head, kept)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    /// If there are fewer cells than columns, the last one spans the rest.
    pub cells: Vec<Tex>,
    pub current: bool,
    pub tag: Option<Tag>,
    pub action: Option<Action>,
}

impl Row {
    /// Stands for rows that are left out.
    pub fn gap() -> Row {
        Row::new(vec![Tex::math("\\vdots")])
    }

    pub fn new(cells: Vec<Tex>) -> Row {
        Row {
            cells,
            current: false,
            tag: None,
            action: None,
        }
    }

    pub fn current(self, current: bool) -> Row {
        Row { current, ..self }
    }

    /// Hovering the row lights the marks with this tag, and the other way round.
    pub fn tag(self, tag: usize) -> Row {
        Row {
            tag: Some(tag as Tag),
            ..self
        }
    }

    pub fn on_click(self, action: Action) -> Row {
        Row {
            action: Some(action),
            ..self
        }
    }
}

/// A control above the figure. Each sets one of the view's link keys, and the lesson is then run
/// again. Labels are a word or a symbol.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Control {
    /// `options` are link values with their labels. Up to three show as buttons, more as a menu.
    Choice {
        key: String,
        label: Tex,
        options: Vec<(String, Tex)>,
        chosen: usize,
        restarts: bool,
    },
    /// Any number of the options; the link value lists them with commas.
    Several {
        key: String,
        label: Tex,
        options: Vec<(String, Tex)>,
        chosen: Vec<usize>,
    },
    /// A box to type a value in, with a slider over a range and step if there is one.
    Field {
        key: String,
        label: Tex,
        value: String,
        slider: Option<(Interval, Rat)>,
    },
    Button {
        label: Tex,
        action: Action,
    },
}

impl Control {
    /// Choosing returns to the first step.
    pub fn choice<V: ToString, L: Into<Tex>>(
        key: &str,
        label: impl Into<Tex>,
        options: impl IntoIterator<Item = (V, L)>,
        chosen: usize,
    ) -> Control {
        let options = options
            .into_iter()
            .map(|(value, label)| (value.to_string(), label.into()));
        Control::Choice {
            key: key.into(),
            label: label.into(),
            options: options.collect(),
            chosen,
            restarts: true,
        }
    }

    /// Makes a choice stay on the current step.
    pub fn keeping_step(mut self) -> Control {
        if let Control::Choice { restarts, .. } = &mut self {
            *restarts = false;
        }
        self
    }

    /// Every handle in a figure needs one of these too, for the keyboard.
    pub fn number(key: &str, label: impl Into<Tex>, value: &Rat) -> Control {
        Control::Field {
            key: key.into(),
            label: label.into(),
            value: value.to_short(),
            slider: None,
        }
    }

    /// The range should not depend on the value, or the slider runs from under the pointer.
    pub fn slider(
        key: &str,
        label: impl Into<Tex>,
        value: &Rat,
        range: Interval,
        step: Rat,
    ) -> Control {
        let slider = Some((range, step));
        Control::Field {
            key: key.into(),
            label: label.into(),
            value: value.to_short(),
            slider,
        }
    }
}

/// Why the method works; folded away until asked for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Theorem {
    pub statement: Tex,
    /// Author, work and article.
    pub source: Tex,
}

/// Why a view has nothing to show for this equation. The page adds the view's example.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub reason: Tex,
    /// Other ways on, such as a view that does apply.
    pub offers: Vec<(Tex, Action)>,
}

impl Refusal {
    pub fn new(reason: impl Into<Tex>) -> Refusal {
        Refusal {
            reason: reason.into(),
            offers: Vec::new(),
        }
    }

    pub fn offer(mut self, label: impl Into<Tex>, action: Action) -> Refusal {
        self.offers.push((label.into(), action));
        self
    }
}

impl From<InputError> for Refusal {
    fn from(error: InputError) -> Refusal {
        // The message may quote the user's text, which must not be read as markup.
        Refusal::new(error.message().replace('$', "＄").replace('*', "∗"))
    }
}
