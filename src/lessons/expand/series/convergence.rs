//! The step on where the series converge, and on which side each root is real.

use super::Series;
use super::picture::Region;
use super::singular::{name, style};
use crate::algebra::{Interval, Rat};
use crate::figure::{self, Axis, Glyph, Ink, Mark, Plot, Scene, Shape, frame};
use crate::lessons::{Row, Step, Table};
use crate::methods::heger::{Branch, Centre, Side};
use crate::notation::{Tex, math, prose, tex};

impl Series {
    /// "|a - 1| < 2", if a singular value bounds the region.
    pub(super) fn region(&self) -> Option<String> {
        let (w, radius) = (&self.writer, self.radius.as_ref()?);
        // Rounded toward the side on which the statement stays true.
        let places = 4 - radius.hi.decimal_exponent();
        let (relation, rounded) = match w.centre {
            Centre::Infinity => (">", radius.hi.ceil_to(places)),
            Centre::At(_) => ("<", radius.lo.floor_to(places)),
        };
        let bound = match radius.is_point() && radius.lo.bits() <= 24 {
            true => tex::number(&radius.lo),
            false => tex::decimal(&rounded),
        };
        // A negative power has no value at the centre itself.
        let mut first_powers = self.expansion.branches.iter().filter_map(|b| b.exponent(0));
        let punctured = w.centre != Centre::Infinity && first_powers.any(|e| e.is_negative());
        Some(format!(
            "{}\\left|{}\\right| {relation} {bound}",
            if punctured { "0 < " } else { "" },
            w.t.trim_matches(['(', ')'])
        ))
    }

    /// Whether convergence is guaranteed at this value, or nothing is known against it.
    pub(super) fn converges_at(&self, a: &Rat) -> bool {
        let distance = (a - &self.middle).abs();
        self.radius
            .as_ref()
            .is_none_or(|radius| match self.writer.centre {
                Centre::Infinity => distance > radius.hi,
                Centre::At(_) => distance < radius.lo,
            })
    }

    /// Where convergence is guaranteed.
    pub(super) fn bands(&self, region: &Region) -> Vec<Mark> {
        let (w, far) = (&self.writer, frame::padded(&region.a, 300));
        let strips = match (&self.radius, &w.centre) {
            (None, _) => Vec::new(),
            (Some(radius), Centre::Infinity) => {
                let edge = &radius.hi;
                let ends = [far.lo.min(-edge * 2), far.hi.max(edge * 2)];
                [-edge, edge.clone()]
                    .into_iter()
                    .zip(ends)
                    .map(|(a, b)| Interval::new(a, b))
                    .collect()
            }
            (Some(radius), _) => vec![Interval::around(&self.middle, &radius.lo)],
        };
        let real =
            |strip: &&Interval| self.expansion.local.has_left_side() || strip.hi.is_positive();
        let band = |strip: &Interval| {
            let from = match self.expansion.local.has_left_side() {
                true => strip.lo.clone(),
                false => strip.lo.clone().max(Rat::zero()),
            };
            let band = Mark::band(&Interval::new(from, strip.hi.clone()));
            let band = band.ink(Ink::Sky).thin().side(figure::Side::Below);
            match self.region() {
                Some(region) => band.label(Tex::math(region)),
                None => band,
            }
        };
        strips.iter().filter(real).map(band).collect()
    }

    pub(super) fn convergence_step(&self, scene: Scene) -> Step {
        let w = &self.writer;
        let reason = "Only a singular value, real or imaginary, can stop a series from converging.";
        let caption = match (self.region(), &w.centre) {
            (None, _) => prose!(
                "{reason} None stands in the way here, so the series hold for every ${}$ at which their terms have a value.",
                w.a
            ),
            (Some(region), Centre::Infinity) => prose!(
                "{reason} In the complex plane, the circle about 0 through the farthest one holds them all, so every series converges for ${region}$."
            ),
            (Some(region), Centre::At(_)) => prose!(
                "{reason} In the complex plane, a circle about the centre can grow until it meets one, so every series converges for ${region}$. Some may reach farther."
            ),
        };
        let both_sides = self.expansion.local.has_left_side();
        let branches = &self.expansion.branches;
        let local = &self.expansion.local;
        // Otherwise the turns would be those of a root of the letter.
        let in_letter = local.equation.letter_root == 1 || local.is_truncated();
        let permuted = in_letter && branches.iter().any(|branch| branch.cycle_length() > 1);
        let row = |(index, branch): (usize, &Branch)| {
            let kind = |side| {
                Tex::from(if branch.is_real(side) {
                    "real"
                } else {
                    "imaginary"
                })
            };
            let mut cells = vec![Tex::math(w.root(index))];
            cells.extend(both_sides.then(|| kind(Side::Left)));
            cells.push(kind(Side::Right));
            cells.extend(permuted.then(|| math!("{}", branch.cycle_length())));
            Row::new(cells)
        };
        let [right, left] = match w.centre {
            Centre::Infinity => ["+", "-"].map(|sign| math!("{} \\to {sign}\\infty", w.a)),
            Centre::At(_) => ["Just right", "Just left"].map(Tex::from),
        };
        let mut head: Vec<Tex> = vec!["Root".into()];
        head.extend(both_sides.then_some(left));
        head.push(right);
        head.extend(permuted.then(|| "Turns".into()));
        let rows = branches.iter().enumerate().map(row).collect();
        let mut step = Step::new("Where the series converge", caption, scene).table(Table::new(
            "Which roots are real",
            head,
            rows,
        ));
        step.formulas = w.definitions(&[]);
        if permuted {
            let path = match w.centre {
                Centre::Infinity => "a large circle",
                Centre::At(_) => "the centre",
            };
            step = step.formula(prose!(
                "As ${}$ goes round {path} in the complex plane, some roots change places. The table counts the *turns* after which each is back.",
                w.a
            ));
        }
        if self.other_values().iter().any(|value| value.1.is_zero()) {
            step = step.formula(prose!(
"The singular values include those for the other values of the fractional powers of ${}$.", w.a));
        }
        step
    }

    /// The complex plane of the letter, with the circle of convergence.
    pub(super) fn plane(&self) -> Plot {
        let (w, zero) = (&self.writer, Rat::zero());
        let middle = self.middle.clone();
        let mut marks = Vec::new();
        let reach = match &self.radius {
            Some(radius) => &radius.hi * 17 / 10,
            None => self.near.width() / 2,
        };
        if let Some(radius) = &self.radius {
            let circle = (0..=96).map(|k| {
                let (sin, cos) = (f64::from(k) * std::f64::consts::TAU / 96.0).sin_cos();
                let part = |x: f64| (&radius.hi * Rat::from_f64(x)).significant(8).value();
                (&middle + part(cos), part(sin))
            });
            let mut outline: Vec<_> = circle.collect();
            let rim = Mark::path(outline.clone()).ink(Ink::Sky);
            if w.centre == Centre::Infinity {
                // Round the far edge the other way, which leaves the disc as a hole.
                let corners = [(1, 0), (1, -1), (-1, -1), (-1, 1), (1, 1), (1, 0)];
                outline.extend(corners.map(|(x, y)| (&reach * (x * 100), &reach * (y * 100))));
            }
            marks.extend([Mark::from(Shape::Area(outline)).ink(Ink::Sky).thin(), rim]);
        }
        if w.centre != Centre::Infinity {
            let centre = Mark::dot(&middle, &zero, Glyph::Cross).label("centre");
            marks.push(centre.side(figure::Side::Below));
        }
        let real = self.real_values().iter().enumerate();
        let real = real.map(|(index, value)| {
            let offset = value.value.approximation(64) - &middle;
            (self.button(index, &zero), value.kind, offset.abs())
        });
        let others = self.other_values().iter().map(|(re, im, kind)| {
            let (glyph, ink) = style(*kind);
            (
                Mark::dot(re, im, glyph).ink(ink),
                *kind,
                (re - &middle).abs().max(im.abs()),
            )
        });
        // Values of one kind look alike, so one name serves them all. The centre has its own.
        let mut named = Vec::new();
        for (mut mark, kind, offset) in real.chain(others) {
            let central = &offset * 8 < reach && w.centre != Centre::Infinity;
            if !named.contains(&kind) && !central && offset < reach {
                named.push(kind);
                mark = mark.label(name(kind)).side(figure::Side::Above);
            }
            marks.push(mark);
        }
        complex_plane(&w.a, &(middle, zero), &reach, marks).titled("The singular values")
    }
}

/// A square of the plane of `letter`.
pub fn complex_plane(letter: &str, middle: &(Rat, Rat), reach: &Rat, marks: Vec<Mark>) -> Plot {
    let axis = |middle: &Rat, part: &str| {
        Axis::new(frame::rounded(&Interval::around(middle, reach)))
            .named(math!("\\mathrm{{{part}}}\\,{letter}"))
    };
    Plot::new(axis(&middle.0, "Re"), axis(&middle.1, "Im"), marks).equal_units()
}
