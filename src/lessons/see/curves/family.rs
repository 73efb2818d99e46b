//! The first step: f with its derivatives, and their signs at a cursor.

use super::{Curves, search};
use crate::algebra::{Rat, Sign, sign_changes};
use crate::figure::{Glyph, Mark, Plot, Shape, frame};
use crate::lessons::separate::shared::words;
use crate::lessons::{Control, Row, Step, Table};
use crate::notation::{Tex, expression, math, prose, tex};
use crate::subject::Subject;

/// A formula with more characters than this would crowd a caption.
const LONGEST_IN_CAPTION: usize = 44;
/// An expression whose source is longer than this is not written out.
const LONGEST_SOURCE: usize = 240;

impl Curves {
    pub(super) fn family_step(&self) -> Step {
        let opening = self.what_f_is() + " Each derivative is the slope of the curve before it.";
        let searched = self
            .solutions
            .as_ref()
            .filter(|solutions| search::searched(solutions).is_some());
        let caption = match (&self.coordinates, searched) {
            (Some([x, y]), _) => {
                prose!("Choose “As typed” to see the curve in ${x}$ and ${y}$. {opening}")
            }
            (None, Some(solutions)) => prose!("{opening} {}", search::scope_sentence(solutions)),
            (None, None) => prose!("{opening} {}", self.cursor_sentence()),
        };
        let orders = Control::Several {
            key: "orders".into(),
            label: "Curves".into(),
            options: (0..self.family.len())
                .map(|k| (k.to_string(), Tex::math(self.name(k))))
                .collect(),
            chosen: self.orders.clone(),
        };
        let mut step = Step::new(
            "The curve and its derivatives",
            caption,
            self.family_scene(&self.orders),
        )
        .controls([self.layout_control(true), orders]);
        // A third handle would be taken for an end of the search.
        if searched.is_some() {
            step.tables
                .extend(self.roots_table(0..self.roots_of(0).len()));
            return self.with_search(step);
        }
        self.add_cursor(&mut step.scene.plots[0]);
        step.table(self.cursor_table()).controls([Control::number(
            "cursor",
            "Cursor",
            &self.cursor,
        )])
    }

    fn what_f_is(&self) -> String {
        let (f, x) = (&self.f, &self.x);
        let is_short =
            |formula: &String| Tex::math(formula).to_text().chars().count() <= LONGEST_IN_CAPTION;
        match (self.formula(0).filter(is_short), self.is_cleared) {
            (Some(formula), false) => {
                format!("The equation asks where ${f}({x}) = {formula}$ is zero.")
            }
            (Some(formula), true) => format!(
                "Cleared of denominators, the equation asks where ${f}({x}) = {formula}$ is zero."
            ),
            (None, false) => {
                format!("With all terms on one side, the equation reads ${f}({x}) = 0$.")
            }
            (None, true) => format!(
                "Cleared of denominators, and with all terms on one side, the equation reads ${f}({x}) = 0$."
            ),
        }
    }

    /// At the cursor, from the highest derivative down to f; `None` unless they are all there and
    /// all decided.
    fn sign_row(&self) -> Option<Vec<Sign>> {
        let family = self.is_complete().then_some(&self.family)?;
        family
            .iter()
            .rev()
            .map(|g| g.sign_at(&self.cursor))
            .collect()
    }

    fn cursor_sentence(&self) -> String {
        let (f, at) = (
            &self.f,
            format!(
                "Drag the cursor: at ${} = {}$",
                self.x,
                tex::number(&self.cursor)
            ),
        );
        let Some(row) = self.sign_row() else {
            return match self.family[1].sign_at(&self.cursor) {
                Some(Sign::Plus) => {
                    format!("{at} the slope ${f}'$ is positive, so ${f}$ is rising.")
                }
                Some(Sign::Minus) => {
                    format!("{at} the slope ${f}'$ is negative, so ${f}$ is falling.")
                }
                Some(Sign::Zero) => format!("{at} the slope ${f}'$ is zero, so ${f}$ is level."),
                None => format!("{at} the slope ${f}'$ is undefined, or its sign is undecided."),
            };
        };
        let signs = format!("{at} the signs of ${f}$ and all its derivatives, read in a row,");
        match sign_changes(row) {
            0 => format!("{signs} show no changes, so no root lies to its right."),
            1 => format!("{signs} show one change, so exactly one root lies to its right."),
            changes => {
                let count = tex::cardinal(changes);
                format!("{signs} show {count} changes, so at most {count} roots lie to its right.")
            }
        }
    }

    fn cursor_table(&self) -> Table {
        let row = |k: usize| {
            let mut cells = vec![Tex::math(self.name(k))];
            match self.value_at_cursor(k) {
                Some((value, sign)) => cells.extend([Tex::math(value), Tex::math(tex::sign(sign))]),
                None => cells.push("undefined or undecided".into()),
            }
            Row::new(cells).tag(k)
        };
        let at = format!("At ${} = {}$", self.x, tex::number(&self.cursor));
        let (title, orders) = match self.sign_row() {
            Some(signs) => {
                let changes = tex::count(sign_changes(signs), "change", "changes");
                (
                    format!("{at}: {changes} of sign"),
                    (0..self.family.len()).collect(),
                )
            }
            None => (at, self.orders.clone()),
        };
        let head = vec!["Curve".into(), "Value".into(), "Sign".into()];
        Table::new(title, head, orders.into_iter().map(row).collect())
    }

    /// As a formula, whose digits are those of both ends of an enclosure, and its sign.
    fn value_at_cursor(&self, order: usize) -> Option<(String, Sign)> {
        let value = self.family[order].value(&self.cursor, 60)?;
        let formula = if value.is_point() {
            tex::brief(&value.lo)
        } else {
            let digits = [5, 6]
                .into_iter()
                .find(|&n| value.lo.significant(n) == value.hi.significant(n))?;
            format!(
                "\\approx {}",
                tex::significant(&value.lo.significant(digits))
            )
        };
        Some((formula, value.lo.sign()))
    }

    /// The handle, each curve's sign on it, and the whole row of signs as a heading.
    fn add_cursor(&self, plot: &mut Plot) {
        let last_panel = plot.panels.len() - 1;
        for (n, &k) in self.orders.iter().enumerate() {
            let g = &self.family[k];
            let Some((value, sign)) = frame::height(g, &self.cursor).zip(g.sign_at(&self.cursor))
            else {
                continue;
            };
            let panel = &mut plot.panels[n.min(last_panel)];
            let window = &panel.y.window;
            let mark = if window.contains(&value) {
                Mark::dot(&self.cursor, &value, Glyph::Square).thin()
            } else {
                // The curve has left its panel, so the sign stands just inside that edge.
                let edge = (&value).clamp(&window.lo, &window.hi) * Rat::ratio(4, 5);
                Mark::from(Shape::Note((self.cursor.clone(), edge)))
            };
            let label = math!("{}{{:}}\\;{{{}}}", self.name(k), tex::sign(sign));
            panel.marks.insert(0, mark.label(label).tag(k));
        }
        let mut handle = Mark::handle(&self.cursor, "cursor");
        if let Some(signs) = self.sign_row() {
            let (f, degree) = (&self.f, signs.len() - 1);
            let between = match degree {
                1 => String::new(),
                2 => format!("{f}', "),
                _ => format!("\\ldots, {f}', "),
            };
            let heading = prose!(
                "Signs of ${}, {between}{f}$: ${}$",
                self.name(degree),
                words::signs(&signs)
            );
            plot.panels[0].title = Some(heading.into());
            handle = handle.label(tex::count(sign_changes(signs), "change", "changes").as_str());
        }
        plot.across.push(handle);
    }

    /// f or a derivative, written out; `None` if it is too long for that.
    pub(super) fn formula(&self, order: usize) -> Option<String> {
        let Some(g) = self.family[order].as_polynomial() else {
            Subject::Functions.require();
            let g = self.family[order].as_expression()?;
            let fits = |formula: &String| formula.len() <= LONGEST_SOURCE;
            // Each derivative can be twice as long as the last, so a long one is not even tried.
            let typed = Some(expression::formula(g.typed(), &self.x)).filter(fits)?;
            return match g.order() {
                0 => Some(typed),
                _ => Some(expression::formula(
                    &expression::tidied(&g.written()),
                    &self.x,
                ))
                .filter(fits),
            };
        };
        let terms = g.numer().coefficients().iter().filter(|c| !c.is_zero());
        (self.is_complete() || terms.count() <= 8).then(|| tex::poly(g, &self.x))
    }

    pub(super) fn formula_line(&self, order: usize) -> Option<Tex> {
        Some(math!(
            "{}({}) = {}",
            self.name(order),
            self.x,
            self.formula(order)?
        ))
    }
}
