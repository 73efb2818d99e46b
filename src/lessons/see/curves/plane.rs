//! An equation in x and y as its curve in the plane, cut by the line on which it is being solved.

use super::Curves;
use super::grid::Grid;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Ink, Mark, Scene, Shape, Window};
use crate::lessons::Request;
use crate::lessons::expand::locus::{Locus, Region};
use crate::notation::{Letter, Tex, math, prose, tex};

enum Tracing {
    Algebraic(Locus),
    Signs(Grid),
}

/// An equation in x and y, of which one is the unknown and the other has a slider.
pub struct Plane {
    tracing: Tracing,
    region: Region,
    /// The names across and upward.
    names: [String; 2],
    /// The letter with the slider, its value, and whether it is x.
    pub letter: Letter,
    pub value: Rat,
    is_across: bool,
}

impl Plane {
    pub const TITLE: &str = "The curve of the equation";

    pub fn new(request: &Request) -> Option<Plane> {
        let [x, y] = request.coordinates()?;
        let terms = request.equation.bivariate(y, x, &request.values).ok();
        let (region, tracing) = match terms.as_ref().and_then(Locus::of) {
            Some(locus) => (locus.region(), Tracing::Algebraic(locus)),
            None => {
                let square = Region {
                    x: Interval::ints(-5, 5),
                    y: Interval::ints(-5, 5),
                };
                (square, Tracing::Signs(Grid::new(request, [x, y])))
            }
        };
        let is_across = request.unknown == *y;
        let letter = if is_across { x } else { y }.clone();
        Some(Plane {
            region,
            names: [x.tex(), y.tex()],
            value: request
                .values
                .get(&letter)
                .map_or_else(Rat::one, Rat::clone),
            tracing,
            letter,
            is_across,
        })
    }

    /// `meetings` is a sentence on the line.
    pub fn caption(&self, meetings: &str) -> Tex {
        let (letter, [x, y]) = (self.letter.tex(), &self.names);
        let caveat = match self.tracing {
            Tracing::Algebraic(_) => "",
            Tracing::Signs(_) => {
                " The curve is drawn where one side overtakes the other, so a tiny piece, or one where they only touch, may be missing."
            }
        };
        prose!(
            "The curve is made of the points $({x}, {y})$ that satisfy the equation. {meetings} Drag ${letter}$ to move the line.{caveat}"
        )
    }

    /// `marks` are dots on the axis for the roots, which move to the line.
    pub fn scene(&self, mut marks: Vec<Mark>, moved: Option<&Window>) -> Scene {
        let Plane {
            tracing,
            region,
            value,
            is_across,
            ..
        } = self;
        let mut region = region.clone();
        for mark in &mut marks {
            if let Shape::Dot((across, up), _) = &mut mark.shape {
                *up = value.clone();
                if *is_across {
                    std::mem::swap(across, up);
                }
                region = region.holding(across, up);
            }
        }
        let line = if *is_across {
            region = region.holding(value, &region.y.midpoint());
            Mark::handle(value, &format!("let.{}", self.letter.name()))
        } else {
            Mark::curve(Poly::constant(value.clone()))
                .ink(Ink::Plain)
                .thin()
        };
        marks.push(line.label(math!("{} = {}", self.letter.tex(), tex::number(value))));
        let curve = match tracing {
            Tracing::Algebraic(locus) => locus.marks(&region.or_moved(moved)),
            Tracing::Signs(grid) => grid.marks(&region.or_moved(moved), moved.is_some()),
        };
        marks.extend(curve.into_iter().map(|mark| mark.ink(Ink::Blue).bold()));
        let plot = region.plot(self.names.each_ref().map(String::as_str), marks);
        Scene::new(
            plot,
            "The curve of the equation in the plane, and a line that meets it at the roots.",
        )
    }
}

impl Curves {
    pub(super) fn plane_caption(&self, plane: &Plane) -> Tex {
        let letter = plane.letter.tex();
        let line = format!("The line ${letter} = {}$", tex::number(&plane.value));
        let meetings = match self.roots_of(0) {
            roots if self.solutions.is_some() => format!(
                "On the line ${letter} = {}$ the search for ${}$ found {}.",
                tex::number(&plane.value),
                self.x,
                tex::count(roots.len(), "root", "roots")
            ),
            [] => format!("{line} misses it, so there ${}$ has no real value.", self.x),
            [root] => format!(
                "{line} meets it once, at the root ${} {}$.",
                self.x,
                root.equals()
            ),
            roots => format!(
                "{line} meets it at {} points, which give the roots.",
                tex::cardinal(roots.len())
            ),
        };
        plane.caption(&meetings)
    }
}
