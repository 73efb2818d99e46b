//! The state of the page as it stands in the address bar. `docs/links.md` lists the keys.

mod examples;
mod lecture;
mod notice;
mod percent;
#[cfg(test)]
mod tests;

pub use examples::{Example, TOPICS};
pub use lecture::{Edit, Lecture, Showing, Slide, example_lectures};
pub use notice::Notice;

use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::{Action, Scaling, Window};
use crate::lessons::{Group, Settings, VIEWS, View};
use crate::notation::{Letter, limits};

const FIRST_EQUATION: &str = "x^3 - 2x - 5";
/// Characters in the value of any key but `eq`.
const LONGEST_VALUE: usize = 40_000;
/// What a newly typed equation gets, though a link without these keys must keep its old meaning.
const TYPED_OPTIONS: [(&str, &str); 2] = [("letters", "keep"), ("map", "own")];
/// Bits in the value of a letter.
const LETTER_BITS: usize = 4_000;
const MOST_PLOTS: usize = 4;

/// Keys with their values, not encoded.
type Pairs = Vec<(String, String)>;

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub settings: Settings,
    /// An index into [`VIEWS`].
    view: usize,
    /// From 0, though links count from 1. [`Link::LAST_STEP`] stands for the last.
    pub step: usize,
    /// One entry per plot, without trailing `None`s.
    pub windows: Vec<Option<Window>>,
    /// The window of every axis, where a slider has left them on the page. Mostly empty.
    pub axes: Vec<Interval>,
    pub scaling: Option<Scaling>,
    pub present: bool,
    pub embed: bool,
    /// The equation was typed on this visit. The address does not hold this.
    is_typed: bool,
}

impl Default for Link {
    fn default() -> Link {
        Link {
            settings: Settings::new(FIRST_EQUATION),
            view: 0,
            step: 0,
            windows: Vec::new(),
            axes: Vec::new(),
            scaling: None,
            present: false,
            embed: false,
            is_typed: false,
        }
    }
}

impl Link {
    pub const LAST_STEP: usize = u32::MAX as usize;

    pub fn view(&self) -> &'static View {
        &VIEWS[self.view]
    }

    /// The same state, without the layout in which it happens to be shown.
    pub fn without_layout(&self) -> Link {
        self.in_layout_of(&Link::default())
    }

    pub fn in_layout_of(&self, other: &Link) -> Link {
        Link {
            present: other.present,
            embed: other.embed,
            ..self.clone()
        }
    }

    /// Another step has windows of its own.
    pub fn go_to(&mut self, step: usize) {
        if std::mem::replace(&mut self.step, step) != step {
            self.forget_windows();
        }
    }

    /// Keys that clear others must be set first.
    pub fn precedence(key: &str) -> usize {
        let first = ["eq", "unknown", "view", "step", "scale"];
        first
            .iter()
            .position(|known| *known == key)
            .unwrap_or(first.len())
    }

    /// Reads a fragment, with or without its `#`. Never fails: a bad value keeps its default.
    pub fn read(fragment: &str) -> (Link, Vec<Notice>) {
        let (pairs, mut notices) = percent::read_pairs(fragment);
        (Link::from_pairs(pairs, &mut notices), notices)
    }

    fn from_pairs(mut pairs: Pairs, notices: &mut Vec<Notice>) -> Link {
        pairs.order_by_key(|(key, _)| Link::precedence(key));
        let mut link = Link::default();
        for (key, value) in pairs {
            if key == "v" && value != "1" {
                Notice::OtherVersion.add_to(notices);
            } else if link.set(&key, &value).is_none() {
                Notice::BadValue(key.chars().take(24).collect()).add_to(notices);
            }
        }
        link
    }

    /// The fragment, without its `#`.
    pub fn write(&self) -> String {
        percent::write_pairs(&self.pairs())
    }

    fn pairs(&self) -> Pairs {
        let Settings {
            text,
            unknown,
            values,
            digits,
            between,
            options,
            in_series: _,
        } = &self.settings;
        let mut pairs = Pairs::new();
        let mut put = |key: &str, value: Option<String>| {
            pairs.extend(value.map(|value| (key.to_owned(), value)))
        };
        put("v", Some("1".into()));
        put("eq", Some(text.clone()));
        put("view", Some(self.view().name.into()));
        put("step", Some(write_step(self.step)));
        put(
            "unknown",
            unknown.as_ref().map(|letter| letter.name().to_owned()),
        );
        for (letter, value) in values {
            put(&format!("let.{}", letter.name()), Some(value.to_short()));
        }
        put(
            "digits",
            (*digits != Settings::DEFAULT_DIGITS).then(|| digits.to_string()),
        );
        let ends = |x: &Interval| format!("{},{}", x.lo.to_short(), x.hi.to_short());
        put("between", between.as_ref().map(ends));
        for (key, value) in options {
            put(key, Some(value.clone()));
        }
        put(
            "scale",
            self.scaling.map(|scaling| {
                if scaling == Scaling::Linear {
                    "linear"
                } else {
                    "log"
                }
                .into()
            }),
        );
        for (plot, window) in self.windows.iter().enumerate() {
            put(&window_key(plot), window.as_ref().map(write_window));
        }
        let axes = Vec::from_iter(self.axes.iter().map(ends));
        put("axes", (!axes.is_empty()).then(|| axes.join(",")));
        put("present", self.present.then(|| "1".into()));
        put("embed", self.embed.then(|| "1".into()));
        pairs
    }

    /// Follows a click. Returns the keys whose values could not be used.
    pub fn apply(&mut self, action: &Action) -> Vec<Notice> {
        let mut pairs: Vec<&(String, String)> = action.0.iter().collect();
        pairs.order_by_key(|(key, _)| Link::precedence(key));
        let bad = pairs
            .into_iter()
            .filter(|(key, value)| self.set(key, value).is_none());
        bad.map(|(key, _)| Notice::BadValue(key.clone())).collect()
    }

    /// Takes new text from the equation box. The letters keep their values, so that editing an
    /// equation does not throw its sliders back.
    pub fn retype(&mut self, text: &str) {
        text.clone_into(&mut self.settings.text);
        self.settings.options.clear();
        self.settings.between = None;
        self.restart();
    }

    /// As [`Link::retype`], for a person at the page, who also gets the [`TYPED_OPTIONS`].
    pub fn type_in(&mut self, text: &str) {
        self.retype(text);
        self.is_typed = true;
        self.add_typed_options();
    }

    fn add_typed_options(&mut self) {
        for (key, value) in TYPED_OPTIONS {
            if self.is_typed && self.view().keys.contains(&key) {
                let option = self.settings.options.entry(key.into());
                option.or_insert_with(|| value.into());
            }
        }
    }

    /// Whether `key` means anything to the open view.
    pub fn knows(&self, key: &str) -> bool {
        [
            "eq", "view", "step", "unknown", "digits", "between", "scale", "axes", "present",
            "embed",
        ]
        .contains(&key)
            || key.starts_with("let.")
            || (0..MOST_PLOTS).any(|plot| window_key(plot) == key)
            || self.view().keys.contains(&key)
    }

    /// Sets one key, or with an empty value restores its default. `None` if the value is bad.
    pub fn set(&mut self, key: &str, value: &str) -> Option<()> {
        if !self.knows(key) {
            return Some(());
        }
        if key != "eq" && value.len() > LONGEST_VALUE {
            return None;
        }
        let given = Some(value.trim()).filter(|value| !value.is_empty());
        let count = |most: usize| value.trim().parse().ok().filter(|n| (1..=most).contains(n));
        let flag = || ["", "0", "1"].contains(&value).then_some(value == "1");
        match key {
            "eq" => {
                self.is_typed = false;
                self.settings = Settings {
                    in_series: self.settings.in_series,
                    ..Settings::new(value)
                };
                self.restart();
            }
            "view" => {
                self.view = given.map_or(Some(0), |name| {
                    VIEWS.iter().position(|view| view.name == name)
                })?;
                self.settings.in_series = self.view().group == Group::Expand;
                let keys = self.view().keys;
                self.settings
                    .options
                    .retain(|key, _| keys.contains(&key.as_str()));
                self.add_typed_options();
                self.restart();
            }
            "step" => {
                self.step = match given {
                    None => 0,
                    Some("last") => Link::LAST_STEP,
                    Some(_) => count(1_000_000)? - 1,
                };
                self.forget_windows();
            }
            "unknown" => {
                self.settings.unknown = optional(given, Letter::from_name)?;
                self.settings.options.clear();
                self.add_typed_options();
                self.restart();
            }
            "digits" => {
                self.settings.digits =
                    optional(given, |_| count(limits::DIGITS))?.unwrap_or(Settings::DEFAULT_DIGITS)
            }
            "between" => self.settings.between = optional(given, read_between)?,
            "scale" => {
                let scalings = [("linear", Scaling::Linear), ("log", Scaling::SignedLog)];
                self.scaling = optional(given, |name| {
                    Some(scalings.iter().find(|known| known.0 == name)?.1)
                })?;
                self.forget_windows();
            }
            "axes" => self.axes = given.map_or(Some(Vec::new()), read_axes)?,
            "present" => self.present = flag()?,
            "embed" => self.embed = flag()?,
            _ => return self.set_family(key, given),
        }
        Some(())
    }

    /// The keys of letters, windows and the view.
    fn set_family(&mut self, key: &str, value: Option<&str>) -> Option<()> {
        if let Some(name) = key.strip_prefix("let.") {
            let letter = Letter::from_name(name)?;
            let room = self.settings.values.len() < limits::LETTERS
                || self.settings.values.contains_key(&letter);
            match optional(value, |text| {
                text.parse()
                    .ok()
                    .filter(|x: &Rat| room && x.bits() <= LETTER_BITS)
            })? {
                // Even the default is kept, since a value makes a label or a constant a letter.
                Some(value) => self.settings.values.insert(letter, value),
                None => self.settings.values.remove(&letter),
            };
        } else if let Some(plot) = (0..MOST_PLOTS).find(|&plot| window_key(plot) == key) {
            self.set_window(plot, optional(value, read_window)?);
        } else if let Some(value) = value {
            self.settings
                .options
                .insert(key.to_owned(), value.to_owned());
        } else {
            self.settings.options.remove(key);
        }
        Some(())
    }

    pub fn set_window(&mut self, plot: usize, window: Option<Window>) {
        self.windows.resize(self.windows.len().max(plot + 1), None);
        self.windows[plot] = window;
        while self.windows.last() == Some(&None) {
            self.windows.pop();
        }
    }

    fn forget_windows(&mut self) {
        self.windows.clear();
        self.axes.clear();
    }

    fn restart(&mut self) {
        self.step = 0;
        self.forget_windows();
        self.scaling = None;
    }
}

/// `Some(None)` for no text, and `None` for text that `read` refuses.
fn optional<T>(text: Option<&str>, read: impl FnOnce(&str) -> Option<T>) -> Option<Option<T>> {
    text.map_or(Some(None), |text| read(text).map(Some))
}

fn write_step(index: usize) -> String {
    if index == Link::LAST_STEP {
        "last".into()
    } else {
        (index + 1).to_string()
    }
}

fn window_key(plot: usize) -> String {
    if plot == 0 {
        "window".to_owned()
    } else {
        format!("window{}", plot + 1)
    }
}

/// Two different numbers, in either order.
fn read_between(text: &str) -> Option<Interval> {
    let end = |text: &str| {
        let number = text.trim().replace('−', "-").parse().ok();
        number.filter(|x: &Rat| x.bits() <= LETTER_BITS)
    };
    let (a, b) = text.split_once(',')?;
    Some(Interval::new(end(a)?, end(b)?)).filter(|x| !x.is_point())
}

fn read_window(text: &str) -> Option<Window> {
    let ends: Vec<Rat> = text
        .splitn(5, ',')
        .map(|end| end.parse().ok())
        .collect::<Option<_>>()?;
    let interval = |ends: &[Rat]| Interval::new(ends[0].clone(), ends[1].clone());
    let window = match ends.len() {
        2 => Window {
            x: interval(&ends),
            y: None,
        },
        4 => Window {
            x: interval(&ends),
            y: Some(interval(&ends[2..])),
        },
        _ => return None,
    };
    window.is_reasonable().then_some(window)
}

fn read_axes(text: &str) -> Option<Vec<Interval>> {
    let ends = text
        .split(',')
        .map(|end| end.parse().ok())
        .collect::<Option<Vec<Rat>>>()?;
    let axis = |ends: &[Rat]| {
        let x = Interval::new(ends[0].clone(), ends.get(1)?.clone());
        Some(Window { x, y: None })
            .filter(Window::is_reasonable)
            .map(|window| window.x)
    };
    ends.chunks(2).map(axis).collect()
}

fn write_window(window: &Window) -> String {
    let ends = [Some(&window.x), window.y.as_ref()]
        .into_iter()
        .flatten()
        .flat_map(|x| [x.lo.to_short(), x.hi.to_short()]);
    ends.collect::<Vec<_>>().join(",")
}
