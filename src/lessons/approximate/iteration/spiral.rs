//! The figures of the `iteration` view.

use super::Iteration;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Dash, Glyph, Ink, Mark, Plot, Scene, Shape, Side, Ticks, frame};
use crate::function::Expr;
use crate::lessons::approximate::shared::{orbit, words};
use crate::notation::{Tex, math, prose, tex};

/// Values on the plot against the steps.
const HISTORY: usize = 25;

impl Iteration {
    fn graph(&self) -> Mark {
        match &self.map.rational {
            Some(map) => Mark::quotient(&map.above, &map.below),
            None => Mark::curve(self.expression()),
        }
    }

    /// The map of a function that is no rational polynomial.
    pub(super) fn expression(&self) -> Expr {
        let [numer, divisor] = [&self.map.numer, &self.map.divisor].map(words::expression_of);
        Expr::unknown() - numer / divisor
    }

    /// The moves up to `current`, or all of them.
    pub(super) fn spiral(&self, current: Option<usize>) -> Scene {
        let (values, x, letters) = (&self.orbit.values, &self.chosen.x, &self.chosen.letters);
        let window = &current.map_or(self.window.clone(), |k| {
            orbit::follow(&self.orbit, k, &self.window)
        });
        let mut marks = vec![
            self.graph()
                .bold()
                .label(math!("{}({x})", letters.one("g"))),
            Mark::curve(Poly::from_ints(&[0, 1]))
                .ink(Ink::Plain)
                .thin()
                .label("diagonal"),
        ];
        for (pair, k) in values.windows(2).zip(1..=current.unwrap_or(usize::MAX)) {
            let (from, to) = (&pair[0], &pair[1]);
            let corners = [(from, from), (from, to), (to, to)].map(|(x, y)| (x.clone(), y.clone()));
            let lit = current.is_none_or(|current| current == k);
            let ink = if lit { Ink::Red } else { Ink::Muted };
            // Arrowheads on short sides would blot the middle of the spiral out.
            if (to - from).abs() * 16 > window.width() && k <= orbit::SHOWN {
                let sides = corners
                    .windows(2)
                    .map(|side| Shape::Arrow(side[0].clone(), side[1].clone()));
                marks.extend(sides.map(|side| Mark::from(side).ink(ink).tag(k)));
            } else {
                let path = Mark::path(corners.to_vec()).ink(ink).tag(k);
                marks.push(if current == Some(k) {
                    path
                } else {
                    path.thin()
                });
            }
            if current == Some(k) {
                for (value, k) in [(to, k), (from, k - 1)] {
                    let dot = Mark::dot(value, value, Glyph::Ring).thin().ink(Ink::Red);
                    marks.push(dot.label(Tex::math(orbit::name(letters, k))));
                }
            }
        }
        marks.push(
            Mark::dot(&values[0], &values[0], Glyph::Square)
                .thin()
                .ink(Ink::Red),
        );
        // The root is named on a line, since a label beside it would hide the last turns.
        let mut roots = self.chosen.dots(Rat::clone);
        let root = self.chosen.root().placed_in(window);
        let line = Mark::vertical(&root).dash(Dash::Dotted);
        roots[0] = Mark::dot(&root, &root, Glyph::Solid).thin();
        roots.push(line.label(Tex::math(self.chosen.name())));
        marks.append(&mut roots);
        let start = Mark::handle(&values[0], "start").ink(Ink::Muted).dashed();
        let start = start.label(math!(
            "{} = {}",
            orbit::name(letters, 0),
            tex::number(&values[0])
        ));
        let plot = Plot::new(
            self.chosen.axis(window.clone()),
            Axis::new(window.clone()),
            marks,
        );
        let description = "The graph of g and the diagonal, which cross at the root. A path of vertical and horizontal moves between them shows the values.";
        Scene::new(plot.across([start]).equal_units().share(3), description)
    }

    /// The values against the steps.
    pub(super) fn history(&self) -> Plot {
        let values = &self.orbit.values[..self.orbit.values.len().min(HISTORY)];
        let root = &self.chosen.root().x;
        let points: Vec<(Rat, Rat)> = (0..).map(Rat::int).zip(values.iter().cloned()).collect();
        let level = Mark::from(Shape::Horizontal(root.clone())).dashed().thin();
        let mut marks = vec![
            level.label(Tex::math(self.chosen.name())).side(Side::Above),
            Mark::path(points.clone()).ink(Ink::Red).thin(),
        ];
        let dots = points
            .iter()
            .map(|(k, value)| Mark::dot(k, value, Glyph::Solid).thin().ink(Ink::Red));
        marks.extend(dots.enumerate().map(|(k, dot)| dot.tag(k)));
        let all = [values, std::slice::from_ref(root)].concat();
        let spread = frame::around(all.clone());
        let up = if spread.width() > self.window.magnitude() * 100 {
            frame::signed_log(&all)
        } else {
            Axis::new(spread)
        };
        let across = frame::padded(&Interval::ints(0, values.len().max(2) as i64 - 1), 6);
        let [c, k] = self.chosen.letters.of(["c", "k"]);
        Plot::new(
            Axis::new(across).ticks(Ticks::Integers).named(math!("{k}")),
            up,
            marks,
        )
        .titled(prose!("The values ${c}_{k}$"))
    }
}
