//! Every root as a point of the complex plane, and how the roots move with a slider.

mod motion;
mod pair;
mod placed_root;
mod scene;
#[cfg(test)]
mod tests;
mod trail;
mod window;

use std::rc::Rc;

use serde::Serialize;

use crate::algebra::{Poly, Rat};
use crate::figure::{Action, Point, Scene};
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Row, Step, Table, Theorem, View};
use crate::notation::{Letter, Tex, limits, math, prose, tex};
use crate::problem::Kind;
use crate::roots::complex_roots;
use motion::Motion;
use placed_root::{PlacedRoot, extent};
use window::{Crowd, Plane};

pub const VIEW: View = View {
    name: "complex",
    title: "Complex plane",
    summary: "All the roots as points of the plane, and how they move",
    group: Group::See,
    takes: &[Kind::Polynomial],
    example: "x^5 + a x - 1",
    keys: &["pair", "level", "moving"],
    open: View::opener::<Complex>,
};

const MOST_CLOSE_UPS: usize = 6;
/// A longer table shows only its beginning.
const MOST_ROWS: usize = 60;

struct Complex {
    x: String,
    f: Poly,
    placed_roots: Vec<PlacedRoot>,
    plane: Plane,
    /// The place in `placed_roots` of the chosen pair.
    pair: usize,
    letter: Option<Moving>,
    /// The c of f(x) = c, which moves the roots when no letter does.
    level: Rat,
    stages: Vec<Stage>,
}

/// The letter whose trails are drawn.
struct Moving {
    letters: Vec<Letter>,
    chosen: usize,
    value: Rat,
    motion: Rc<Motion>,
}

enum Stage {
    Roots,
    CloseUp(Crowd),
    Mirror,
    Motion,
    Disc,
}

impl Moving {
    fn new(request: &Request) -> Option<Moving> {
        let main = request.equation.main_letter(&request.unknown)?;
        let mut letters = request.equation.letters().to_vec();
        letters.retain(|letter| *letter != request.unknown);
        let names: Vec<&str> = letters.iter().map(Letter::name).collect();
        let chosen = request.choice("moving", &names);
        let chosen = chosen.or_else(|| letters.iter().position(|letter| *letter == main))?;
        let value = request.values.get(&letters[chosen]);
        let value = value.map_or_else(Rat::one, Rat::clone);
        Some(Moving {
            motion: Motion::of_letter(request, &letters[chosen], &value),
            letters,
            chosen,
            value,
        })
    }

    fn name(&self) -> String {
        self.letters[self.chosen].tex()
    }

    fn control(&self) -> Option<Control> {
        let options = self.letters.iter().map(|l| (l.name(), Tex::math(l.tex())));
        let choice = Control::choice("moving", "Trails of", options, self.chosen);
        (self.letters.len() > 1).then(|| choice.keeping_step())
    }
}

impl Lesson for Complex {
    fn new(request: &Request) -> Result<Complex, Refusal> {
        let f = request.univariate()?.poly;
        let placed_roots = PlacedRoot::all(&f);
        let points: Vec<Point> = placed_roots.iter().flat_map(PlacedRoot::points).collect();
        let plane = Plane::of(&points);
        let real = placed_roots
            .iter()
            .filter(|placed| !placed.is_pair())
            .count();
        let pairs = placed_roots.len() - real;
        // The first two steps are there for every value of a slider, so dragging it stays on them.
        let mut stages = vec![Stage::Roots];
        let explained = f.degree() <= limits::LESSON_DEGREE;
        if explained {
            stages.push(Stage::Motion);
            stages.extend((pairs > 0).then_some(Stage::Mirror));
            stages.extend((pairs > 0).then_some(Stage::Disc));
            let crowds = Crowd::all(&placed_roots, &plane).into_iter();
            stages.extend(crowds.take(MOST_CLOSE_UPS).map(Stage::CloseUp));
        }
        // A slider may take pairs away, which is no fault of the link.
        let chosen = request.count("pair", 1..=limits::DEGREE);
        let chosen = chosen
            .filter(|&pair| pair <= pairs)
            .map(|pair| real + pair - 1);
        let highest = (real..placed_roots.len()).max_by_key(|&k| &placed_roots[k].im);
        Ok(Complex {
            x: request.x(),
            pair: chosen.or(highest).unwrap_or(0),
            letter: explained.then(|| Moving::new(request)).flatten(),
            level: request.number("level").unwrap_or_default(),
            f,
            placed_roots,
            plane,
            stages,
        })
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        match &self.stages[index] {
            Stage::Roots => self.roots_step(),
            Stage::CloseUp(crowd) => self.close_up_step(crowd),
            Stage::Mirror => self.mirror_step(),
            Stage::Motion => self.motion_step(),
            Stage::Disc => self.disc_step(),
        }
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "An equation of degree $n$ has exactly $n$ roots $p + qi$, a repeated root being counted each time, \
                 and they move continuously with its coefficients. If these are real, $f(p - qi)$ is the mirror image \
                 of $f(p + qi)$, so roots off the axis come in pairs. Since $f'(z)/f(z)$ is the sum of $1/(z - r)$ over \
                 the roots $r$, some root lies within $n|f(z)/f'(z)|$ of any point $z$."
            ),
            source: "Gauss, *Demonstratio nova* (1799); the roots are found by the iteration of Aberth, *Mathematics of Computation* 27 (1973)".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        complex_roots(&self.f, 15)
    }
}

/// "one real root and two imaginary pairs", counting a repeated root each time.
fn census(placed_roots: &[PlacedRoot]) -> String {
    let count = |pair: bool| -> usize {
        let kind = placed_roots
            .iter()
            .filter(|placed| placed.is_pair() == pair);
        kind.map(|placed| placed.multiplicity).sum()
    };
    let (real, pairs) = (count(false), count(true));
    let (real, pairs) = (
        tex::count(real, "real root", "real roots"),
        tex::count(pairs, "imaginary pair", "imaginary pairs"),
    );
    format!("{real} and {pairs}")
}

impl Complex {
    fn level_name(&self) -> &'static str {
        if self.x.trim() == "c" { "k" } else { "c" }
    }

    fn table(&self, placed_roots: &[PlacedRoot], current: &[usize]) -> Table {
        let repeated = placed_roots.iter().any(|placed| placed.multiplicity > 1);
        let real = placed_roots
            .iter()
            .filter(|placed| !placed.is_pair())
            .count();
        let row = |(k, placed): (usize, &PlacedRoot)| {
            let value = placed.equals.trim_start_matches("= ");
            let mut cells = vec![Tex::math(placed.name(&self.x)), Tex::math(value)];
            cells.extend(repeated.then(|| math!("{}", placed.multiplicity)));
            let row = Row::new(cells).tag(k).current(current.contains(&k));
            match k.checked_sub(real) {
                Some(pair) => row.on_click(Action::set("pair", pair + 1)),
                None => row,
            }
        };
        let mut rows: Vec<Row> = placed_roots
            .iter()
            .enumerate()
            .take(MOST_ROWS)
            .map(row)
            .collect();
        rows.extend((placed_roots.len() > MOST_ROWS).then(Row::gap));
        let mut head = vec!["Root".into(), "Value".into()];
        head.extend(repeated.then(|| "Times".into()));
        Table::new("The roots", head, rows)
    }

    fn roots_step(&self) -> Step {
        let (degree, census) = (self.f.degree(), census(&self.placed_roots));
        let repeated = if self
            .placed_roots
            .iter()
            .any(|placed| placed.multiplicity > 1)
        {
            ", counting a repeated root each time"
        } else {
            ""
        };
        let roots = tex::count(degree, "root", "roots");
        let (plot, more) = match &self.letter {
            Some(letter) if letter.motion.plane.is_linear() => (
                self.moving(&letter.motion, &self.placed_roots),
                format!(
                    "Drag ${}$ and they glide along their trails.",
                    letter.name()
                ),
            ),
            _ if self.plane.is_linear() => (
                self.plane.plot(self.dots(&self.placed_roots)),
                "The number $p + qi$ is drawn $p$ across and $q$ up, so real roots lie on the horizontal axis.".to_owned(),
            ),
            _ => (
                self.plane.plot(self.dots(&self.placed_roots)),
                "They differ so much in size that both axes count in powers of ten.".to_owned(),
            ),
        };
        Step::new(
            "Every root is a point",
            prose!("Degree {degree} means {roots}: here {census}{repeated}. {more}"),
            Scene::new(plot, format!("The complex plane, with {census}.")),
        )
        .table(self.table(&self.placed_roots, &[]))
        .controls(self.letter.iter().filter_map(Moving::control))
    }

    fn close_up_step(&self, crowd: &Crowd) -> Step {
        let (re, im) = extent(&crowd.points);
        let roots = tex::count(crowd.points.len(), "root", "roots");
        let caption = prose!(
            "In the wider picture {roots} look like one. They span only about ${}$; magnified, they come apart.",
            tex::rounded(&re.width().max(im.width()), 2)
        );
        let plot = Plane::around(&crowd.points).plot(self.dots(&self.placed_roots));
        let description =
            format!("A small part of the complex plane, with {roots} close together.");
        Step::new("A closer look", caption, Scene::new(plot, description))
            .table(self.table(&self.placed_roots, &crowd.placed_roots))
    }

    fn motion_step(&self) -> Step {
        let (x, zero) = (&self.x, Rat::zero());
        let lifted;
        let (motion, placed_roots, level, setting, action, control) = match &self.letter {
            Some(letter) => {
                let setting = format!("With ${} = {}$", letter.name(), tex::number(&letter.value));
                let action = format!("Drag ${}$", letter.name());
                let motion = letter.motion.clone();
                (
                    motion,
                    &self.placed_roots,
                    &zero,
                    setting,
                    action,
                    letter.control(),
                )
            }
            None => {
                let (motion, c) = (Motion::of_level(&self.f), self.level_name());
                lifted = PlacedRoot::all(&(&self.f - Poly::constant(self.level.clone())));
                let step = Rat::pow10(motion.range.hi.decimal_exponent() - 2);
                let range = motion.range.clone();
                let slider = Control::slider("level", Tex::math(c), &self.level, range, step);
                let setting = format!("For $f({x}) = {}$", tex::number(&self.level));
                let action = format!("Drag ${c}$ to solve $f({x}) = {c}$");
                (motion, &lifted, &self.level, setting, action, Some(slider))
            }
        };
        let line = if self.letter.is_some() {
            "axis"
        } else {
            "line"
        };
        let event = if self.f.degree() == 1 {
            format!("the root follows the point where the graph crosses the {line}")
        } else {
            format!(
                "when a turn of the curve crosses the {line}, two real roots meet and leave as a pair, or a pair lands"
            )
        };
        let census = census(placed_roots);
        let description = format!("The curve, and beside it the complex plane with {census}.");
        let scene = Scene::new(
            self.graph(&self.f, level, &motion, placed_roots),
            description,
        )
        .beside(self.moving(&motion, placed_roots).share(3));
        Step::new(
            "How the roots move",
            prose!("{setting} we have {census}. {action}: {event}."),
            scene,
        )
        .table(self.table(placed_roots, &[]))
        .controls(control)
    }
}
