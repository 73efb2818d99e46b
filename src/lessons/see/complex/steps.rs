//! The steps about all the roots together, and the table that lists them.

use super::motion::Motion;
use super::placed_root::{PlacedRoot, extent};
use super::window::{Crowd, Plane};
use super::{Complex, Moving, Names};
use crate::algebra::Rat;
use crate::figure::{Action, Scene};
use crate::lessons::landmarks::Landmark;
use crate::lessons::{Control, Row, Step, Table};
use crate::notation::{Tex, math, prose, tex};

/// A longer table shows only its beginning.
const MOST_ROWS: usize = 60;

/// How many roots are real and how many are not, counting a repeated root each time.
fn counts(roots: &[PlacedRoot]) -> (usize, usize) {
    let count = |is_real: bool| -> usize {
        let kind = roots.iter().filter(|root| root.is_real() == is_real);
        kind.map(|root| root.multiplicity * root.points().count())
            .sum()
    };
    (count(true), count(false))
}

/// For those who cannot see the plane.
fn census(roots: &[PlacedRoot]) -> String {
    let (real, imaginary) = counts(roots);
    format!(
        "{} and {}",
        tex::count(real, "real root", "real roots"),
        tex::count(imaginary, "imaginary root", "imaginary roots")
    )
}

fn count_sentence(roots: &[PlacedRoot]) -> String {
    let (real, imaginary) = counts(roots);
    let (degree, all) = (real + imaginary, tex::cardinal(real + imaginary));
    let opening = format!("An equation of degree {degree} has {all}");
    let sentence = match (real, imaginary) {
        (1, 0) => format!("{opening} root, and here it is real."),
        (0, 1) => format!("{opening} root, and here it is not real."),
        (2, 0) => format!("{opening} roots, and here both are real."),
        (_, 0) => format!("{opening} roots, and here all are real."),
        (0, _) => format!("{opening} roots, and here none is real."),
        (1, _) => format!("{opening} roots, and here one is real."),
        _ => format!(
            "{opening} roots, and here {} are real.",
            tex::cardinal(real)
        ),
    };
    if roots.iter().any(|root| root.multiplicity > 1) {
        return sentence + " A repeated root counts each time.";
    }
    sentence
}

/// How often the curve meets a level line, when `letter` has this value.
fn meetings(letter: &str, value: &Rat, roots: &[PlacedRoot]) -> String {
    let value = tex::number(value);
    match roots.iter().filter(|root| root.is_real()).count() {
        0 => format!("With ${letter} = {value}$ they do not meet."),
        count => {
            let points = tex::count(count, "point", "points");
            format!("With ${letter} = {value}$ they meet at {points}.")
        }
    }
}

impl Complex {
    pub(super) fn table(&self, roots: &[PlacedRoot], current: &[usize]) -> Table {
        let repeated = roots.iter().any(|root| root.multiplicity > 1);
        let real = roots.iter().filter(|root| root.is_real()).count();
        let row = |(k, root): (usize, &PlacedRoot)| {
            let value = root.equals.trim_start_matches("= ");
            let mut cells = vec![Tex::math(root.name(&self.names.x)), Tex::math(value)];
            cells.extend(repeated.then(|| math!("{}", root.multiplicity)));
            let row = Row::new(cells).tag(k).current(current.contains(&k));
            if root.is_pair() {
                return row.on_click(Action::set("pair", k - real + 1));
            }
            row
        };
        let mut rows: Vec<Row> = roots.iter().enumerate().take(MOST_ROWS).map(row).collect();
        rows.extend((roots.len() > MOST_ROWS).then(Row::gap));
        let mut head = vec!["Root".into(), "Value".into()];
        head.extend(repeated.then(|| "Times".into()));
        Table::new("The roots", head, rows)
    }

    pub(super) fn roots_step(&self) -> Step {
        let Names { p, q, i, .. } = &self.names;
        let mut caption = format!(
            "{} The number ${p} + {q}{i}$ is drawn ${p}$ across and ${q}$ up, so the real roots lie on the horizontal axis and the imaginary ones off it.",
            count_sentence(&self.roots)
        );
        if self.f.function().is_none() {
            caption += " As a coefficient is not real, the roots need not come in mirrored pairs.";
        }
        if i.trim() != "i" {
            caption +=
                &format!(" The equation has its own $i$, so ${i}$ stands for $\\sqrt{{-1}}$.");
        }
        let plot = match &self.letter {
            Some(letter) if letter.motion.plane.is_linear() => {
                caption += &format!(
                    " Drag ${}$, and the roots glide along the green trails.",
                    letter.name()
                );
                self.moving(&letter.motion, &self.roots)
            }
            _ => {
                if !self.plane.is_linear() {
                    caption +=
                        " The roots differ so much in size that both axes count in powers of ten.";
                }
                self.plane.plot(self.dots(&self.roots))
            }
        };
        let description = format!("The complex plane, with {}.", census(&self.roots));
        Step::new(
            "Every root is a point",
            caption,
            Scene::new(plot, description),
        )
        .table(self.table(&self.roots, &[]))
        .controls(self.letter.iter().filter_map(Moving::control))
    }

    pub(super) fn close_up_step(&self, crowd: &Crowd) -> Step {
        let (re, im) = extent(&crowd.points);
        let roots = tex::count(crowd.points.len(), "root", "roots");
        let span = tex::rounded(&re.width().max(im.width()), 2);
        let outcome = if crowd.holds_crowd {
            "Magnified, some come apart, and others still look like one."
        } else {
            "Magnified, they come apart."
        };
        let caption = prose!(
            "In the wider picture {roots} look like one, for they span only about ${span}$. {outcome}"
        );
        let plot = Plane::around(&crowd.points).plot(self.dots(&self.roots));
        let description =
            format!("A small part of the complex plane, with {roots} close together.");
        Step::new("A closer look", caption, Scene::new(plot, description))
            .table(self.table(&self.roots, &crowd.members))
    }

    pub(super) fn motion_step(&self) -> Step {
        match &self.letter {
            Some(letter) => self.letter_step(letter),
            None => self.level_step(),
        }
    }

    fn letter_step(&self, letter: &Moving) -> Step {
        let (a, f) = (letter.name(), &self.names.f);
        let event = if self.f.degree() == 1 {
            format!("Drag ${a}$, and the root follows that point.")
        } else {
            format!(
                "Drag ${a}$. Whenever a turn of the curve passes through the axis, two real roots meet and become an imaginary pair, or a pair becomes real."
            )
        };
        let caption = prose!(
            "The real roots lie where the curve of ${f}$ meets the axis. {} {event}",
            meetings(&a, &letter.value, &self.roots),
        );
        self.beside_graph(caption, &Rat::zero(), &letter.motion, &self.roots)
            .controls(letter.control())
    }

    /// Without a letter, the roots are moved by solving f(x) = c.
    fn level_step(&self) -> Step {
        let Names { x, f, c, i, .. } = &self.names;
        let graph = self.real_function();
        let turns = Landmark::of(&graph.derivative(), None);
        let motion = Motion::of_level(&self.f, &graph, &turns);
        // Where the lifted roots are undecided, the line goes back to the axis.
        let lifted = self.f.lowered(&self.level).roots(i);
        let (level, roots) = match &lifted {
            Some(roots) => (&self.level, roots),
            None => (&Rat::zero(), &self.roots),
        };
        let event = if self.f.degree() == 1 {
            format!("Drag ${c}$, and the root follows that point.")
        } else if turns.iter().all(|turn| turn.multiplicity() % 2 == 0) {
            format!(
                "Drag ${c}$ and watch the roots move. The curve never turns, so it meets the line once at every height."
            )
        } else {
            format!(
                "Drag ${c}$. As the line passes a turn of the curve, two real roots meet and become an imaginary pair, or a pair becomes real."
            )
        };
        let caption = prose!(
            "The real roots of ${f}({x}) = {c}$ lie where the curve meets the line at height ${c}$. {} {event}",
            meetings(c, level, roots),
        );
        let step = Rat::pow10(motion.range.hi.decimal_exponent() - 2);
        let range = motion.range.clone();
        let slider = Control::slider("level", Tex::math(c), level, range, step);
        self.beside_graph(caption, level, &motion, roots)
            .controls([slider])
    }

    fn beside_graph(
        &self,
        caption: Tex,
        level: &Rat,
        motion: &Motion,
        roots: &[PlacedRoot],
    ) -> Step {
        let description = format!(
            "The curve, and beside it the complex plane with {}.",
            census(roots)
        );
        let scene = Scene::new(self.graph(level, motion, roots), description)
            .beside(self.moving(motion, roots).share(3));
        Step::new("How the roots move", caption, scene).table(self.table(roots, &[]))
    }
}
