//! One method run on one equation, as text, LaTeX, JSON and figures.

use super::{Error, Handout, Question, check_options};
use crate::figure::{Label, Sheet, Theme};
use crate::lessons::{AnyLesson, Request, handout};
use crate::link::Link;

/// A method that has run on an equation, to be read step by step.
///
/// ```
/// use subtangent::Figure;
///
/// let lesson = subtangent::parse("x^3 - 7x + 7")?.lesson("sturm")?;
/// assert!(lesson.to_text().contains("Step 1."));
/// let svg = lesson.to_svg(lesson.steps(), Figure::default())?;
/// assert!(svg.starts_with("<svg"));
/// # Ok::<(), subtangent::Error>(())
/// ```
pub struct Lesson {
    link: Link,
    request: Request,
    lesson: Box<dyn AnyLesson>,
}

/// How a step's figure is drawn. By default it is light, and 900 by 600 pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    sheet: Sheet,
    theme: Theme,
}

impl Default for Figure {
    fn default() -> Figure {
        Figure {
            sheet: Sheet::PAGE,
            theme: Theme::Light,
        }
    }
}

impl Figure {
    /// A figure of this size in pixels; `None` unless both lengths are from 200 to 4,000.
    pub fn sized(width: u16, height: u16) -> Option<Figure> {
        let length = |n: u16| (200..=4000).contains(&n).then_some(f64::from(n));
        let (width, height) = (length(width)?, length(height)?);
        let em = (width / 50.0).max(15.0);
        Some(Figure {
            sheet: Sheet { width, height, em },
            ..Figure::default()
        })
    }

    /// Draws light on dark.
    #[must_use]
    pub fn dark(self) -> Figure {
        Figure {
            theme: Theme::Dark,
            ..self
        }
    }
}

impl Question {
    /// Runs the method of one of the [`views`](super::views).
    pub fn lesson(&self, view: &str) -> Result<Lesson, Error> {
        let (link, request) = self.request(view)?;
        let lesson = link.view().teach(&request).map_err(Error::refused)?;
        check_options(&request)?;
        Ok(Lesson {
            link,
            request,
            lesson,
        })
    }
}

impl Lesson {
    /// How many steps there are. They are counted from 1.
    pub fn steps(&self) -> usize {
        self.lesson.step_count()
    }

    /// The step that the key `step` names, or else the first.
    pub fn chosen_step(&self) -> usize {
        match self.link.step {
            Link::LAST_STEP => self.steps(),
            index => index + 1,
        }
    }

    /// Every step with its formulas and tables, and then the theorem.
    pub fn to_text(&self) -> String {
        let view = self.link.view();
        handout::text(view, &view.heading(&self.request), self.lesson.as_ref())
    }

    /// The same with every step's figure, for LaTeX or for a browser to print.
    pub fn handout(&self) -> Handout {
        Handout::of_method(self.link.clone())
    }

    /// The figure of one step, with the equation under it.
    pub fn to_svg(&self, step: usize, figure: Figure) -> Result<String, Error> {
        let count = self.steps();
        if !(1..=count).contains(&step) {
            let message = format!("There is no step {step}: the last is step {count}.");
            return Err(Error::new(message));
        }
        let mut scene = self.lesson.step_in(step - 1, &self.link.windows).scene;
        scene.adjust(self.link.scaling, &self.link.windows);
        let legend = Label::from(
            self.link
                .view()
                .footer(&self.request, &*self.lesson, step - 1),
        );
        let drawing = scene.draw(figure.sheet.less_footer()).refined();
        Ok(drawing.with_footer(legend).to_svg(figure.theme))
    }
}

#[cfg(not(target_arch = "wasm32"))]
mod json {
    use serde_json::{Value, json};

    use super::{Error, Lesson};
    use crate::lessons::Step;
    use crate::notation::Tex;

    impl Lesson {
        /// The steps and the method's exact values, as `subtangent explain --json` prints them.
        pub fn to_json(&self) -> Result<String, Error> {
            let (view, theorem) = (self.link.view(), self.lesson.statement());
            let steps = (0..self.steps()).map(|index| step(&self.lesson.step_in(index, &[])));
            let all = json!({
                "view": view.name,
                "equation": self.request.reading().to_text(),
                "heading": view.heading(&self.request).to_text(),
                "steps": steps.collect::<Value>(),
                "theorem": {"statement": theorem.statement.to_text(), "source": theorem.source.to_text()},
                "trace": self.lesson.trace_json().map_err(Error::in_json)?,
            });
            Ok(format!("{all:#}"))
        }
    }

    fn step(step: &Step) -> Value {
        let texts = |cells: &[Tex]| cells.iter().map(Tex::to_text).collect::<Value>();
        let tables = step.tables.iter().map(|table| {
            let rows: Value = table.rows.iter().map(|row| texts(&row.cells)).collect();
            json!({"title": table.title.to_text(), "head": texts(&table.head), "rows": rows})
        });
        json!({
            "title": step.title.to_text(),
            "caption": step.caption.to_text(),
            "formulas": texts(&step.formulas),
            "tables": tables.collect::<Value>(),
            "figure": step.scene.description,
        })
    }
}
