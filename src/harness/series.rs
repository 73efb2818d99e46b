//! What `bench/series.mjs` times in the page.

use crate::figure::Sheet;
use crate::lessons::expand::shared::{Terms, centre};
use crate::lessons::{Request, Settings, View};
use crate::methods::heger::Expansion;
use crate::notation::Letter;

/// An equation as text, with a centre and a number of terms.
pub struct SeriesTask(Settings);

impl SeriesTask {
    pub fn read(equation: &str, at: &str, terms: usize) -> SeriesTask {
        let mut settings = Settings::new(equation);
        settings.options.insert("at".into(), at.into());
        settings.options.insert("terms".into(), terms.to_string());
        SeriesTask(settings)
    }

    /// Keeps the letters other than these two.
    pub fn keep(&mut self, unknown: &str, main: &str) {
        self.0.unknown = Letter::from_name(unknown);
        self.0.options.insert("main".into(), main.into());
        self.0.options.insert("letters".into(), "keep".into());
    }

    /// One line for each distinct root, with its terms as `coefficient@exponent`.
    pub fn expand(&self) -> Option<String> {
        let request = Request::new(&self.0).ok()?;
        let (at, terms) = (
            request.option("at", centre::read)?,
            request.count("terms", 1..=usize::MAX)?,
        );
        let equation = Terms::read(&request).ok()??.1.equation().ok()?;
        let mut lines = String::new();
        for branch in Expansion::new(&equation, &at, terms).ok()?.branches {
            for term in branch.terms(terms) {
                lines += &format!("{}@{} ", term.coefficient, term.exponent);
            }
            lines.push('\n');
        }
        Some(lines)
    }

    /// Opens a view as if for the first time and lays out its first figure. Gives the number of
    /// things drawn.
    pub fn show(&self, view: &str) -> Option<usize> {
        crate::lessons::memory::forget();
        let lesson = (View::named(view)?.open)(&Request::new(&self.0).ok()?).ok()?;
        Some(lesson.step_in(0, &[]).scene.draw(Sheet::PAGE).items.len())
    }
}
