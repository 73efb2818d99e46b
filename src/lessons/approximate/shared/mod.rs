//! What the approximating views share: the choice of a root, and ways to show its digits.

pub mod board;
pub mod close;
pub mod letters;
pub mod opening;
pub mod orbit;
pub mod race;
pub mod rows;
#[cfg(test)]
pub mod tests;
pub mod words;

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Action, Axis, Glyph, Ink, Mark, Plot, Scale, frame};
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::Graph;
use crate::lessons::{Control, Refusal, Request};
use crate::methods::fourier;
use crate::methods::isolated::IsolatedRoot;
use crate::notation::{Tex, math, prose, tex};

/// The work on `f` grows with the degree times the digits.
const DEGREE_TIMES_DIGITS: usize = 30_000;
/// So that Newton's equation runs to the book's 32 places.
const FEWEST_DIGITS: usize = 25;

/// The real roots of the equation, of which the link key `root` picks one.
pub struct Chosen {
    /// The unknown, for a formula.
    pub x: String,
    pub f: Poly,
    /// For drawing only.
    pub roots: Vec<Landmark>,
    pub index: usize,
}

impl Chosen {
    /// The greatest root, unless another is asked for.
    pub fn new(request: &Request) -> Result<Chosen, Refusal> {
        let f = request.polynomial()?;
        let roots = Landmark::roots_of(&f);
        if roots.is_empty() {
            let reason = "This equation has no real root, so there is none to approximate.";
            let see = Action::set("view", "complex");
            return Err(Refusal::new(reason).offer("See its imaginary roots", see));
        }
        Ok(Chosen {
            x: request.x(),
            index: request
                .count("root", 1..=roots.len())
                .unwrap_or(roots.len())
                - 1,
            f,
            roots,
        })
    }

    /// As Fourier's separation leaves it.
    pub fn isolated(&self) -> Result<IsolatedRoot, Refusal> {
        Ok(fourier::try_separate(&self.f)?
            .roots
            .swap_remove(self.index))
    }

    pub fn root(&self) -> &Landmark {
        &self.roots[self.index]
    }

    /// The decimal places that a fast method should reach.
    pub fn goal(&self, request: &Request) -> i64 {
        let most = DEGREE_TIMES_DIGITS / self.f.degree().max(3);
        self.places(request.digits.clamp(FEWEST_DIGITS, most))
    }

    /// The decimal places that give the root this many significant digits.
    pub fn places(&self, digits: usize) -> i64 {
        digits as i64 - 1 - self.root().x.decimal_exponent()
    }

    fn name_of(&self, index: usize) -> String {
        format!("{}_{{{}}}", self.x, index + 1)
    }

    /// As in the list of roots.
    pub fn name(&self) -> String {
        self.name_of(self.index)
    }

    pub fn control(&self) -> Option<Control> {
        let options = (0..self.roots.len()).map(|i| (i + 1, Tex::math(self.name_of(i))));
        (self.roots.len() > 1).then(|| Control::choice("root", "Root", options, self.index))
    }

    pub fn axis(&self, window: Interval) -> Axis {
        Axis::new(window).named(Tex::math(&self.x))
    }

    /// The chosen root, for a figure with this window.
    pub fn dot(&self, window: &Interval) -> Mark {
        Mark::foot(&self.root().placed_in(window), Glyph::Solid).label(Tex::math(self.name()))
    }

    /// Every root at the height `y` gives it, the chosen one first. A click chooses another.
    pub fn dots(&self, y: fn(&Rat) -> Rat) -> Vec<Mark> {
        let dot = |i: usize| {
            let x = &self.roots[i].x;
            let name = Tex::math(self.name_of(i));
            if i == self.index {
                return Mark::dot(x, &y(x), Glyph::Solid).bold().label(name);
            }
            let choose = Action::set("root", i + 1).and("step", 1);
            let dot = Mark::dot(x, &y(x), Glyph::Ring).ink(Ink::Muted);
            dot.label(name).on_click(choose)
        };
        let others = (0..self.roots.len()).filter(|&i| i != self.index);
        [self.index].into_iter().chain(others).map(dot).collect()
    }

    /// The whole curve with every root, and the strip in which the chosen one lies.
    pub fn overview(&self, strip: &Interval) -> Plot {
        let mut marks = self.dots(|_| Rat::zero());
        if !strip.is_point() {
            marks.push(Mark::band(strip).ink(Ink::Gold));
        }
        let near = self.root().x.clone();
        let ends = [&strip.lo, &strip.hi].into_iter().cloned();
        let also = ends.filter(|end| end.abs() <= near.abs().max(Rat::one()) * 2);
        whole_curve(&self.f, &self.x, also.collect(), marks)
    }

    /// The roots that look like one with the chosen root on this axis, if there are any, magnified.
    pub fn close_up(&self, whole: &Axis) -> Option<Plot> {
        let root = &self.root().x;
        let size = match whole.scale {
            Scale::Linear => whole.window.width() / 50,
            Scale::SignedLog { .. } => root.abs() / 3,
        };
        let gaps = self.roots.iter().map(|other| (&other.x - root).abs());
        let nearest = gaps
            .filter(Rat::is_positive)
            .min()
            .filter(|gap| *gap < size)?;
        let near = self.roots.iter().map(|other| other.x.clone());
        let crowd = Interval::hull(near.filter(|x| (x - root).abs() <= &nearest * 5))?;
        let (across, graph) = (
            self.axis(frame::padded(&crowd, 50)),
            Graph::near(&self.f, &crowd),
        );
        let marks = [self.dots(|_| Rat::zero()), vec![graph.curve().bold()]].concat();
        Some(Plot::new(across.clone(), graph.y_axis(&across), marks).titled("Magnified"))
    }

    /// The first words of a lesson, up to a full stop.
    pub fn introduce(&self, strip: &Interval) -> Tex {
        let name = self.name();
        let place = if strip.is_point() {
            format!("is ${}$ exactly", tex::number(&strip.lo))
        } else {
            format!("lies alone {}", words::between(strip))
        };
        match self.roots.len() {
            1 => prose!("The one real root, ${name}$, {place}."),
            n => prose!(
                "Of {} we follow ${name}$, which {place}; click another to follow that.",
                tex::count(n, "real root", "real roots")
            ),
        }
    }

    pub fn equation(&self, f: &Poly) -> Tex {
        math!("f({}) = {}", self.x, words::polynomial(f, &self.x))
    }
}

/// The graph of `f` over its roots, its turns and the points `also`, below the marks.
pub fn whole_curve(f: &Poly, x: &str, also: Vec<Rat>, mut marks: Vec<Mark>) -> Plot {
    let graph = Graph::of(f);
    let across = graph.overview(&also, x);
    marks.push(graph.curve().bold().label("$f$"));
    Plot::new(across.clone(), graph.y_axis(&across), marks)
}
