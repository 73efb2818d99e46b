//! The layout "As typed": the two sides of the equation as two curves, or the curve of an equation
//! in x and y.

use super::plane::Plane;
use super::roots::MOST_ROWS;
use super::scene::{joint_axis, y_axis};
use super::{Curves, search};
use crate::algebra::{Interval, Poly, Rat, Sorting, bit_len};
use crate::figure::{
    Action, Axis, Dash, Glyph, Ink, Label, Mark, Plot, Scale, Scene, Side, Window, frame,
};
use crate::function::{Expr, Function, Node};
use crate::lessons::landmarks::{Landmark, places};
use crate::lessons::{Refusal, Request, Step};
use crate::notation::{Tex, expression, limits, prose, tex};

/// A formula with more characters than this is too long for a label.
const LONGEST_LABEL: usize = 22;
/// A side is multiplied out only while its coefficients stay within this many bits.
const MOST_BITS: usize = 20_000;

pub enum Typed {
    /// The left and the right side, each with its label.
    Sides([(Function, Label); 2]),
    Plane(Plane),
}

impl Typed {
    pub fn new(request: &Request) -> Result<Typed, Refusal> {
        if let Some(plane) = Plane::new(request) {
            return Ok(Typed::Plane(plane));
        }
        let sides = request.equation.sides(&request.unknown, &request.values);
        let sides = sides.map_err(|_| {
            Refusal::new("The sides of this equation are too long to draw as they were typed.")
                .offer(
                    "Draw it with all terms on one side",
                    Action::set("layout", ""),
                )
        })?;
        let side = |expr: Expr, name: &str| {
            let formula = Tex::math(expression::formula(&expr, &request.x()));
            let fits = formula.to_text().chars().count() <= LONGEST_LABEL;
            let function = multiplied_out(&expr).map_or_else(|| expr.into(), Function::from);
            (function, if fits { formula.into() } else { name.into() })
        };
        Ok(Typed::Sides([
            side(sides.left, "left side"),
            side(sides.right, "right side"),
        ]))
    }
}

/// A side that is a rational polynomial takes the exact path of the figures.
fn multiplied_out(expr: &Expr) -> Option<Poly> {
    let size = |f: &Poly| f.numer().height_bits() + bit_len(f.denom());
    let fits = |degree: usize, bits: usize| degree <= limits::DEGREE && bits <= MOST_BITS;
    match expr.node() {
        Node::Number(number) => Some(Poly::constant(number.clone())),
        Node::Unknown => Some(Poly::from_ints(&[0, 1])),
        Node::Sum(terms) => terms.iter().try_fold(Poly::from_ints(&[]), |sum, term| {
            Some(sum + multiplied_out(term)?)
        }),
        Node::Product(factors) => {
            factors
                .iter()
                .try_fold(Poly::from_ints(&[1]), |product, factor| {
                    let factor = multiplied_out(factor)?;
                    fits(
                        product.degree() + factor.degree(),
                        size(&product) + size(&factor),
                    )
                    .then(|| product * factor)
                })
        }
        Node::Power(base, exponent) => {
            let exponent = usize::try_from(exponent.as_number()?.to_i64()?).ok()?;
            let base = multiplied_out(base)?;
            let times = |n: usize| n.saturating_mul(exponent);
            fits(times(base.degree()), times(size(&base))).then(|| base.pow(exponent))
        }
        _ => None,
    }
}

impl Curves {
    pub(super) fn typed_step(&self, typed: &Typed, moved: Option<&Window>) -> Step {
        let (title, caption, scene) = match typed {
            Typed::Sides(sides) => (
                "The two sides",
                self.sides_caption(),
                self.sides_scene(sides),
            ),
            Typed::Plane(plane) => (
                Plane::TITLE,
                self.plane_caption(plane),
                plane.scene(self.named_roots(&self.axis), moved),
            ),
        };
        let mut step = Step::new(title, caption, scene).controls([self.layout_control(true)]);
        step.tables
            .extend(self.roots_table(0..self.roots_of(0).len()));
        match typed {
            Typed::Sides(_) => self.with_search(step),
            Typed::Plane(_) => step,
        }
    }

    fn sides_caption(&self) -> Tex {
        let meetings = match self.roots_of(0) {
            _ if let Some(solutions) = &self.solutions => self.findings(solutions),
            [] => "They never do, so there is no real root.".to_owned(),
            [root] => format!(
                "They do so once, at the root ${} {}$.",
                self.x,
                root.equals()
            ),
            roots => format!(
                "They do so at {} points, one for each root.",
                tex::cardinal(roots.len())
            ),
        };
        prose!(
            "The solid curve is the left side of the equation, and the dashed one is the right. The sides are equal where the curves meet. {meetings}"
        )
    }

    fn sides_scene(&self, sides: &[(Function, Label); 2]) -> Scene {
        let through = [places(self.roots_of(0)), places(self.roots_of(1))].concat();
        // A constant side gives the height of a meeting exactly. At an end of the domain a rounded
        // root may lie just outside it, and then only one side has a height.
        let mut by_trust = sides.each_ref().map(|side| &side.0);
        if by_trust[1].degree() == Some(0) {
            by_trust.reverse();
        }
        let meeting = |root: &Landmark| by_trust.iter().find_map(|g| frame::height(g, &root.x));
        let meetings: Vec<Option<Rat>> = self.roots_of(0).iter().map(meeting).collect();
        let mut marks = Vec::new();
        let feet = self.named_roots(&self.axis).into_iter();
        for ((foot, root), height) in feet.zip(self.roots_of(0)).zip(meetings.clone()) {
            if let Some(height) = height.filter(|height| !height.is_zero()) {
                let tagged = |mark: Mark| Mark {
                    tag: foot.tag,
                    ..mark.ink(Ink::Red)
                };
                marks.push(tagged(Mark::ordinate(&root.x, &height)));
                marks.push(tagged(Mark::dot(&root.x, &height, Glyph::Ring)));
                marks.push(foot.side(if height.is_negative() {
                    Side::Above
                } else {
                    Side::Below
                }));
            } else {
                marks.push(foot);
            }
        }
        for ((g, label), (ink, dash)) in sides
            .iter()
            .zip([(Ink::Blue, Dash::Solid), (Ink::Green, Dash::Dashed)])
        {
            let curve = Mark::curve(g).through(through.clone()).label(label.clone());
            marks.push(curve.bold().ink(ink).dash(dash));
        }
        if let Some(solutions) = &self.solutions {
            marks.splice(..0, search::marks_on_axis(solutions, &self.axis, Ink::Red));
        }
        let description = format!(
            "The graphs of the two sides of the equation, which meet at {}.",
            tex::count(self.roots_of(0).len(), "marked point", "marked points")
        );
        let plot = Plot::new(
            self.axis.clone(),
            self.sides_axis(by_trust, meetings),
            marks,
        );
        Scene::new(plot, description)
    }

    /// Holds the axis, the meetings, and both sides where they are furthest apart. Beyond that it
    /// shows as much of them as leaves those plain to see.
    fn sides_axis(&self, sides: [&Function; 2], meetings: Vec<Option<Rat>>) -> Axis {
        let (x, turns) = (&self.axis.window, places(self.roots_of(1)));
        if self.axis.scale != Scale::Linear {
            let [left, right] = sides.map(|g| y_axis(g, &self.axis, turns.clone()));
            return joint_axis(&[&left, &right]);
        }
        let both = |x: &Rat| sides.map(|g| frame::height(g, x));
        let samples: Vec<_> = (0..=32)
            .map(|k| both(&x.at(&Rat::ratio(2 * k + 1, 66))))
            .collect();
        let gap = |[left, right]: &[Option<Rat>; 2]| Some((left.as_ref()? - right.as_ref()?).abs());
        let mut gaps: Vec<Rat> = samples
            .iter()
            .filter_map(gap)
            .filter(|gap| !gap.is_zero())
            .collect();
        gaps.order();
        let small_gap = gaps.get(gaps.len() / 10).cloned().unwrap_or_else(Rat::one);
        let hull = |heights: &mut dyn Iterator<Item = Option<Rat>>| {
            heights
                .flatten()
                .fold(Interval::point(Rat::zero()), |hull, y| hull.including(&y))
        };
        let meetings = hull(&mut meetings.into_iter());
        // The turns belong to f, whose denominators may have been cleared, so one may be near a pole.
        let limit = meetings.width().max(small_gap.clone()) * 40;
        let crests = turns
            .iter()
            .filter(|turn| x.contains(turn))
            .take(MOST_ROWS)
            .flat_map(both);
        let body = hull(&mut crests.filter(|y| y.as_ref().is_some_and(|y| y.abs() < limit)))
            .union(&meetings);
        let reach = body.width().max(small_gap * 8);
        let full = hull(&mut samples.into_iter().flatten()).union(&body);
        let shown = Interval::new(
            full.lo.max(&body.lo - &reach),
            full.hi.min(&body.hi + &reach),
        );
        Axis::new(frame::padded(&shown, 12))
    }
}
