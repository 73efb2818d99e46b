//! A whole lesson or lecture written out: as plain text, as a LaTeX document, or as HTML to print.

mod csv;
mod html;
mod latex;
mod picture;
#[cfg(test)]
mod tests;
mod text;

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

pub use csv::csv;
pub use text::text;

use super::{AnyLesson, Refusal, Request, Settings, Step, Table, Theorem, View};
use crate::figure::{Drawing, Scaling, Sheet, Window};
use crate::notation::{Tex, prose};
use crate::progress;
use crate::subject::Subject;

/// The width of the text, in a figure's pixels.
const LINE: f64 = 1160.0;
/// The width of a figure that leaves room at its side for the step's formulas and tables.
const NARROW: f64 = 720.0;
/// A trace may have thousands of steps, and a figure takes up to 100 KB.
const MOST_FIGURES: usize = 400;
/// Nobody would follow a longer link from paper.
const LONGEST_LINK: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    /// One file for pdfLaTeX, with the figures drawn in it.
    Latex,
    /// An element that `static/handout.css` styles.
    Html,
}

/// What a handout is to hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Handout {
    /// The user's text, which may be empty.
    pub title: String,
    pub parts: Vec<Part>,
}

/// Some steps of one view of one equation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    /// The user's text, which may be empty.
    pub title: String,
    pub view: String,
    pub settings: Settings,
    /// Counted from 0. A number beyond the last step stands for the last.
    pub steps: RangeInclusive<usize>,
    pub scaling: Option<Scaling>,
    /// A step, and the windows that the user has chosen for it.
    pub framed: (usize, Vec<Option<Window>>),
    /// Opens the page at this part.
    pub link: String,
}

/// How one format sets each piece of a handout. Pieces come in the order of reading.
trait Writer {
    fn title(&mut self, title: &str);
    /// `title` is the user's text, which may be empty.
    fn heading(&mut self, title: &str, method: &str, equation: &Tex, link: Option<&str>);
    /// The formulas and tables stand beside a [`NARROW`] figure, and otherwise below.
    fn step(&mut self, number: usize, step: &Step, figure: Option<&Drawing>);
    fn theorem(&mut self, theorem: &Theorem);
    fn remark(&mut self, words: &Tex);
    fn finish(&mut self) -> String;
}

impl Handout {
    /// A part that cannot be taught keeps its place, with the reason in place of its steps.
    pub fn write(&self, format: Format) -> String {
        Subject::Handouts.require();
        let mut writer = format.writer();
        if !self.title.is_empty() {
            writer.title(&self.title);
        }
        let mut figures = 0;
        for part in &self.parts {
            part.write(writer.as_mut(), &mut figures);
        }
        writer.finish()
    }
}

impl Format {
    fn writer(self) -> Box<dyn Writer> {
        match self {
            Format::Latex => Box::<latex::Latex>::default(),
            Format::Html => Box::<html::Html>::default(),
        }
    }
}

impl Part {
    fn write(&self, writer: &mut dyn Writer, figures: &mut usize) {
        let view = View::named(&self.view).expect("a part is made from a link, which has a view");
        let request = Request::new(&self.settings);
        let equation = request
            .as_ref()
            .map_or(Tex::default(), |request| view.heading(request));
        let link = Some(self.link.as_str()).filter(|link| link.len() <= LONGEST_LINK);
        writer.heading(&self.title, view.title, &equation, link);
        if link.is_none() {
            writer.remark(&"The link is too long to print.".into());
        }
        let taught = request
            .map_err(Refusal::from)
            .and_then(|request| Ok((view.teach(&request)?, request.rejected())));
        match taught {
            Ok((lesson, rejected)) => {
                for key in rejected {
                    writer.remark(&prose!(
                        "The value of “{key}” cannot be used, so its default is shown."
                    ));
                }
                self.write_steps(writer, lesson.as_ref(), figures);
            }
            Err(refusal) => writer.remark(&refusal.reason),
        }
    }

    /// `figures` counts the steps of the whole handout that have asked for one.
    fn write_steps(&self, writer: &mut dyn Writer, lesson: &dyn AnyLesson, figures: &mut usize) {
        let last = lesson.step_count() - 1;
        let range = last.min(*self.steps.start())..=last.min(*self.steps.end());
        let is_whole = range == (0..=last);
        let windows = |index: usize| match &self.framed {
            (framed, windows) if last.min(*framed) == index => windows.as_slice(),
            _ => &[],
        };
        for (index, mut step) in
            without_repeats(range, |index| lesson.step_in(index, windows(index)))
        {
            if *figures == MOST_FIGURES {
                writer.remark(&prose!(
                    "A handout holds at most {MOST_FIGURES} figures, so the steps that follow have none."
                ));
            }
            let figure = (*figures < MOST_FIGURES).then(|| {
                step.scene.adjust(self.scaling, windows(index));
                step.scene.draw(sheet(&step)).refined()
            });
            *figures += 1;
            writer.step(index + 1, &step, figure.as_ref());
        }
        // A lecture may return to a method for a step or two, and should not repeat its theorem.
        if is_whole {
            writer.theorem(&lesson.statement());
        }
    }
}

/// Three steps with a single panel fill a page, or two with more.
fn sheet(step: &Step) -> Sheet {
    let is_single = matches!(&step.scene.plots[..], [plot] if plot.panels.len() == 1);
    Sheet {
        width: if has_margin_notes(step) {
            NARROW
        } else {
            1000.0
        },
        height: if is_single { 420.0 } else { 540.0 },
        em: 20.0,
    }
}

/// Whether the step has formulas or tables, and so few and short that they fit beside its figure.
fn has_margin_notes(step: &Step) -> bool {
    const LINES: usize = 14;
    const CHARACTERS: usize = 42;
    let length = |text: &Tex| text.to_text().chars().count();
    let formulas = step.formulas.iter().map(length);
    let mut lines: usize = formulas.map(|length| length.div_ceil(CHARACTERS)).sum();
    for table in &step.tables {
        let rows = || std::iter::once(&table.head).chain(table.rows.iter().map(|row| &row.cells));
        let column = |k: usize| {
            rows()
                .filter_map(|cells| cells.get(k))
                .map(length)
                .fold(0, usize::max)
                + 2
        };
        if (0..table.head.len()).map(column).sum::<usize>() > CHARACTERS {
            return false;
        }
        lines += rows().count() + 2;
    }
    let has_one_column = step.scene.plots.len() == 1 || step.scene.upright;
    has_one_column && (1..=LINES).contains(&lines)
}

/// The steps with their indices, each without the tables that the next one repeats or extends.
fn without_repeats(
    range: RangeInclusive<usize>,
    step: impl Fn(usize) -> Step,
) -> impl Iterator<Item = (usize, Step)> {
    let (first, count) = (*range.start(), range.clone().count());
    let mut all = range.map(move |index| (index, step(index))).peekable();
    std::iter::from_fn(move || {
        let (index, mut step) = all.next()?;
        progress::report(index - first, count);
        if let Some((_, next)) = all.peek() {
            step.tables
                .retain(|table| !next.tables.iter().any(|later| extends(later, table)));
        }
        Some((index, step))
    })
}

fn extends(later: &Table, table: &Table) -> bool {
    later.head == table.head
        && table
            .rows
            .iter()
            .all(|row| later.rows.iter().any(|kept| kept.cells == row.cells))
}
