//! The five lines drawn from the ends of the arc.

use super::Safe;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Dash, Ink, Mark, Plot, Scene, Side, frame};
use crate::lessons::approximate::shared::{close, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::tangents::{End, Feet};
use crate::notation::{Tex, math, prose, tex};

/// In the order in which they are drawn.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub(super) enum Line {
    Tangent,
    Parallel,
    Secant,
    InnerTangent,
    InnerParallel,
}

use Line::*;

impl Line {
    /// This line and those before it.
    fn so_far(self) -> impl Iterator<Item = Line> {
        let all = [Tangent, Parallel, Secant, InnerTangent, InnerParallel];
        all.into_iter().filter(move |line| *line <= self)
    }

    /// The end from which it leaves, and its foot.
    pub(super) fn ends(self, feet: &Feet) -> (&Rat, &Interval) {
        match self {
            Tangent => (&feet.outer, &feet.tangent),
            Parallel => (&feet.inner, &feet.parallel),
            Secant => (&feet.outer, &feet.secant),
            InnerTangent => (&feet.inner, &feet.inner_tangent),
            InnerParallel => (&feet.outer, &feet.inner_parallel),
        }
    }

    pub(super) fn style(self) -> (Ink, Dash) {
        match self {
            Tangent => (Ink::Red, Dash::Solid),
            Parallel => (Ink::Red, Dash::Dashed),
            Secant => (Ink::Green, Dash::Chain),
            InnerTangent => (Ink::Purple, Dash::Solid),
            InnerParallel => (Ink::Purple, Dash::Dashed),
        }
    }
}

impl Safe {
    fn foot_name(&self, line: Line) -> String {
        let [alpha, beta] = self.letters().limits();
        match line {
            Tangent => format!("{beta}'"),
            Parallel => format!("{alpha}'"),
            Secant => self.letters().one("s").to_owned(),
            InnerTangent => self.letters().one("t").to_owned(),
            InnerParallel => self.letters().one("p").to_owned(),
        }
    }

    /// `= 2.36` or `\approx 2.058`: rounded away from the root, with places that part the feet.
    fn value(&self, line: Line) -> String {
        let feet = &self.feet[0];
        let gaps = [&feet.parallel, &feet.tangent].map(|foot| (foot - &feet.secant).magnitude());
        let places = gaps.iter().map(|gap| 1 - gap.decimal_exponent());
        let places = places.fold(3 - self.arc().width().decimal_exponent(), i64::max);
        let is_outward = matches!(line, Tangent | InnerTangent);
        let side = if is_outward == (feet.shape.outer() == End::Upper) {
            End::Upper
        } else {
            End::Lower
        };
        words::limit(line.ends(feet).1, side, places)
    }

    /// `β′ = 2.36`.
    fn foot(&self, line: Line) -> String {
        format!("{} {}", self.foot_name(line), self.value(line))
    }

    /// The two ends of the arc and the lines up to `last`.
    fn lines(&self, last: Line) -> Vec<Mark> {
        let (curve, feet, [alpha, beta]) = (self.curve(), &self.feet[0], self.letters().limits());
        let mut marks = close::end(curve, &feet.inner, Tex::math(alpha)).to_vec();
        marks.extend(close::end(curve, &feet.outer, Tex::math(beta)));
        let side = match close::free_side(curve, self.arc()) {
            Side::Above => Side::Below,
            _ => Side::Above,
        };
        for line in last.so_far() {
            let ((from, to), (ink, dash), tag) = (line.ends(feet), line.style(), line as usize);
            let to = &to.midpoint();
            let [mut stroke, foot] = close::line(curve, from, to, ink);
            if line == Secant {
                let ends = [&feet.inner, from].map(|x| (x.clone(), close::height(curve, x)));
                stroke = Mark::path(ends.to_vec()).ink(ink);
            }
            // A line from the inner end is too short to show its slope.
            if *from == feet.inner {
                let whole = Poly::line(
                    to,
                    &Rat::zero(),
                    &(feet.heights[0].midpoint() / (from - to)),
                );
                let on = Interval::new(to.clone(), feet.outer.clone());
                marks.push(
                    Mark::curve(&whole)
                        .over(&on)
                        .ink(ink)
                        .dash(dash)
                        .thin()
                        .tag(tag),
                );
            }
            marks.extend([
                stroke.dash(dash).tag(tag),
                foot.label(Tex::math(self.foot_name(line)))
                    .side(side)
                    .tag(tag),
            ]);
        }
        marks
    }

    fn feet_table(&self, last: Line) -> Table {
        let [alpha, beta] = self.letters().limits();
        let rows = last.so_far().map(|line| {
            let name = match line {
                Tangent => prose!("Tangent at ${beta}$"),
                InnerTangent => prose!("Tangent at ${alpha}$"),
                Secant => "Secant".into(),
                Parallel | InnerParallel => "Its parallel".into(),
            };
            let row = Row::new(vec![name, Tex::math(self.foot(line))]);
            row.tag(line as usize)
                .current(line == last || line == InnerTangent)
        });
        let head = vec!["Line".into(), "Meets the axis at".into()];
        Table::new("The values", head, rows.collect())
    }

    /// With a lens if the tangent's foot would cover the root.
    fn arc_scene(&self, marks: Vec<Mark>, description: &str) -> Scene {
        let plot = close::arc(&self.chosen, self.curve(), self.arc(), marks);
        let foot = self.feet[0].tangent.midpoint();
        let miss = &foot - self.chosen.root().placed_in(self.arc());
        if miss.abs() * 30 > self.arc().width() {
            return Scene::new(plot, description);
        }
        self.lens_scene(plot, Interval::point(foot), description)
    }

    /// With a lens on `detail` and the root, if they are too close to tell apart.
    pub(super) fn lens_scene(&self, plot: Plot, detail: Interval, description: &str) -> Scene {
        let detail = detail.including(&self.chosen.root().placed_in(&self.rounds[2]));
        close::magnified(&self.chosen, self.curve(), plot, &detail, description)
    }

    /// `α′ = α − f(α)/f′(β) = …` for the tangent or its parallel, in this equation's numbers.
    fn rule(&self, line: Line) -> Tex {
        let (feet, f, [alpha, beta]) = (
            &self.feet[0],
            self.letters().one("f"),
            self.letters().limits(),
        );
        let (end, height) = match line {
            Tangent => (beta, &feet.heights[1]),
            _ => (alpha, &feet.heights[0]),
        };
        let [above, below] = [height, &feet.steepest].map(|x| words::about(x.abs(), 6));
        let is_exact = above.starts_with('=') && below.starts_with('=');
        let [above, below] = [&above, &below].map(|x| words::number_of(x));
        let from = line.ends(feet).0;
        let start = (!from.is_zero()).then(|| (from.is_negative(), tex::number(&from.abs())));
        let step = (
            height.sign() == feet.steepest.sign(),
            format!("\\frac{{{above}}}{{{below}}}"),
        );
        math!(
            "{end}' = {end} - \\frac{{{f}({end})}}{{{f}'({beta})}} {} {} {}",
            if is_exact { "=" } else { "\\approx" },
            tex::signed_sum(start.into_iter().chain([step])),
            if is_exact {
                self.value(line)
            } else {
                format!("\\approx {}", words::number_of(&self.value(line)))
            }
        )
    }

    pub(super) fn tangent_step(&self) -> Step {
        let rounded = match self.value(Tangent).starts_with('=') {
            true => "",
            false => ", rounded away from the root",
        };
        let caption = prose!(
            "The tangent at the outer end meets the axis at ${}${rounded}. The curve bends away from its tangent, so ${}$ is nearer the root and cannot pass it.",
            self.foot(Tangent),
            self.foot_name(Tangent)
        );
        let description = "The tangent from the outer end of the arc down to the axis.";
        Step::new(
            "The tangent",
            caption,
            self.arc_scene(self.lines(Tangent), description),
        )
        .formula(self.rule(Tangent))
        .table(self.feet_table(Tangent))
    }

    pub(super) fn parallel_step(&self) -> Step {
        let caption = prose!(
            "A parallel from the inner end is steeper than the curve, so it falls short, at ${}$. The root is now caught between ${}$ and ${}$.",
            self.foot(Parallel),
            self.foot_name(Parallel),
            self.foot(Tangent)
        );
        let mut marks = self.lines(Parallel);
        marks.push(Mark::band(&self.feet[0].caught()).ink(Ink::Gold));
        let description = "The tangent and its parallel meet the axis on either side of the root.";
        Step::new("The parallel", caption, self.arc_scene(marks, description))
            .formula(self.rule(Parallel))
            .table(self.feet_table(Parallel))
    }

    pub(super) fn secant_step(&self) -> Step {
        let [alpha, beta, f, s] = self.letters().of(["\\alpha", "\\beta", "f", "s"]);
        let caption = prose!(
            "The secant joins the two ends and meets the axis at ${}$. That lies between ${alpha}'$ and the root, so for one more division it gives a closer inner limit.",
            self.foot(Secant)
        );
        let plot = close::arc(&self.chosen, self.curve(), self.arc(), self.lines(Secant));
        let description = "The secant meets the axis between the parallel and the root.";
        let scene = self.lens_scene(plot, self.feet[0].parallel.clone(), description);
        Step::new("The secant", caption, scene)
            .formula(math!(
                "{s} = {beta} - {f}({beta}) \\frac{{{beta} - {alpha}}}{{{f}({beta}) - {f}({alpha})}} {}",
                self.value(Secant)
            ))
            .table(self.feet_table(Secant))
    }

    pub(super) fn wrong_end_step(&self) -> Step {
        let (feet, arc) = (&self.feet[0], self.arc());
        let [beta, t, p] = self.letters().of(["\\beta", "t", "p"]);
        let stays =
            [&feet.inner_tangent, &feet.inner_parallel].map(|x| arc.intersection(x).is_some());
        let risk = match stays {
            [true, true] => "Here both stay within the limits, but nothing makes them.".to_owned(),
            [true, false] => format!("So ${p}$ has left the limits."),
            [false, true] => format!("So ${t}$ has left the limits."),
            [false, false] => "So both have left the limits.".to_owned(),
        };
        let caption = prose!(
            "The tangent at the inner end overshoots the root, to ${}$, and its parallel from the outer end gives ${}$. {risk} That is why we keep to the slope at ${beta}$.",
            self.foot(InnerTangent),
            self.foot(InnerParallel),
        );
        let reach = arc.union(&feet.inner_tangent).union(&feet.inner_parallel);
        let mut marks = self.lines(InnerParallel);
        let is_earlier = |mark: &&mut Mark| mark.tag.is_some_and(|tag| tag < InnerTangent as u32);
        for mark in marks.iter_mut().filter(is_earlier) {
            *mark = mark.clone().thin();
        }
        let plot = close::arc_in(
            &self.chosen,
            self.curve(),
            arc,
            frame::padded(&reach, 10),
            marks,
        );
        let description = "Two tangents, their two parallels and the secant, each with its foot.";
        let scene = self.lens_scene(plot, feet.parallel.union(&feet.inner_tangent), description);
        Step::new("Five values in all", caption, scene).table(self.feet_table(InnerParallel))
    }
}
