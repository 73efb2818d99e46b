//! The five lines drawn from the ends of the arc.

use super::Safe;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Dash, Ink, Mark, Plot, Scene, Side, frame};
use crate::lessons::approximate::shared::{close, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::tangents::Feet;
use crate::notation::{Tex, math, prose, tex};

/// In the order in which they are drawn: the line, the name of its foot, and its style.
const LINES: [(&str, &str, Ink, Dash); 5] = [
    ("Tangent at $\\beta$", "\\beta'", Ink::Red, Dash::Solid),
    ("Its parallel", "\\alpha'", Ink::Red, Dash::Dashed),
    ("Secant", "s", Ink::Green, Dash::Chain),
    ("Tangent at $\\alpha$", "t", Ink::Purple, Dash::Solid),
    ("Its parallel", "p", Ink::Purple, Dash::Dashed),
];

/// The end from which each of [`LINES`] leaves, and its foot.
pub(super) fn ends(feet: &Feet) -> [(&Rat, &Rat); 5] {
    [
        (&feet.outer, &feet.tangent),
        (&feet.inner, &feet.parallel),
        (&feet.outer, &feet.secant),
        (&feet.inner, &feet.inner_tangent),
        (&feet.outer, &feet.inner_parallel),
    ]
}

impl Safe {
    fn feet(&self) -> Feet {
        Feet::on(&self.prepared.f, self.arc())
    }

    fn at(&self, x: &Rat) -> String {
        words::equals_in(x, self.arc())
    }

    /// The two ends of the arc and the first `count` lines.
    fn lines(&self, feet: &Feet, count: usize) -> Vec<Mark> {
        let f = &self.prepared.f;
        let mut marks = close::end(f, &feet.inner, math!("\\alpha")).to_vec();
        marks.extend(close::end(f, &feet.outer, math!("\\beta")));
        let side = match close::free_side(f, self.arc()) {
            Side::Above => Side::Below,
            _ => Side::Above,
        };
        for (i, (from, to)) in ends(feet).into_iter().enumerate().take(count) {
            let (_, name, ink, dash) = LINES[i];
            let [line, foot] = close::line(f, from, to, ink);
            // The secant is drawn from end to end.
            let whole = [&feet.inner, from].map(|x| (x.clone(), f.eval(x)));
            let line = if i == 2 {
                Mark::path(whole.to_vec()).ink(ink)
            } else {
                line
            };
            // A line from the inner end is too short to show its slope.
            if *from == feet.inner {
                let whole = Poly::line(to, &Rat::zero(), &(f.eval(from) / (from - to)));
                let on = Interval::new(to.clone(), feet.outer.clone());
                marks.push(
                    Mark::curve(&whole)
                        .over(&on)
                        .ink(ink)
                        .dash(dash)
                        .thin()
                        .tag(i),
                );
            }
            marks.extend([
                line.dash(dash).tag(i),
                foot.label(Tex::math(name)).side(side).tag(i),
            ]);
        }
        marks
    }

    fn feet_table(&self, feet: &Feet, count: usize) -> Table {
        let rows = ends(feet).into_iter().zip(LINES).enumerate().take(count);
        let rows = rows.map(|(i, ((_, foot), (line, name, ..)))| {
            let cells = vec![line.into(), math!("{name} {}", self.at(foot))];
            Row::new(cells).tag(i).current(i + 1 == count || i == 3)
        });
        let head = vec!["Line".into(), "Meets the axis at".into()];
        Table::new("The values", head, rows.collect())
    }

    /// With a lens if the tangent's foot would cover the root.
    fn arc_scene(&self, feet: &Feet, marks: Vec<Mark>, description: &str) -> Scene {
        let plot = close::arc(&self.chosen, &self.prepared.f, self.arc(), marks);
        let miss = &feet.tangent - self.chosen.root().placed_in(self.arc());
        if miss.abs() * 30 > self.arc().width() {
            return Scene::new(plot, description);
        }
        self.lens_scene(plot, Interval::point(feet.tangent.clone()), description)
    }

    /// With a lens on `detail` and the root, if they are too close to tell apart.
    pub(super) fn lens_scene(&self, plot: Plot, detail: Interval, description: &str) -> Scene {
        let detail = detail.including(&self.chosen.root().placed_in(&self.rounds[2]));
        close::magnified(&self.chosen, &self.prepared.f, plot, &detail, description)
    }

    /// `α′ = α − f(α)/f′(β) = …`, in this equation's numbers.
    fn rule(&self, end: &str, x: &Rat, feet: &Feet, foot: &Rat) -> Tex {
        let f = &self.prepared.f;
        let [value, slope] = [f.eval(x), f.derivative().eval(&feet.outer)];
        let exact = [&value, &slope]
            .iter()
            .all(|v| v.significant(6).value() == **v);
        math!(
            "{end}' = {end} - \\frac{{f({end})}}{{f'(\\beta)}} {} {} - \\frac{{{}}}{{{}}} {}",
            if exact { "=" } else { "\\approx" },
            tex::number(x),
            tex::rounded(&value, 6),
            tex::rounded(&slope, 6),
            self.at(foot)
        )
    }

    pub(super) fn tangent_step(&self) -> Step {
        let feet = self.feet();
        let caption = prose!(
            "The tangent at the outer end meets the axis at $\\beta' {}$. The curve bends away from its tangent, so $\\beta'$ is nearer the root and cannot pass it.",
            self.at(&feet.tangent)
        );
        let description = "The tangent from the outer end of the arc down to the axis.";
        Step::new(
            "The tangent",
            caption,
            self.arc_scene(&feet, self.lines(&feet, 1), description),
        )
        .formula(self.rule("\\beta", &feet.outer, &feet, &feet.tangent))
        .table(self.feet_table(&feet, 1))
    }

    pub(super) fn parallel_step(&self) -> Step {
        let feet = self.feet();
        let caption = prose!(
            "A parallel from the inner end is steeper than the curve, so it falls short, at $\\alpha' {}$. The root is now caught between $\\alpha'$ and $\\beta' {}$.",
            self.at(&feet.parallel),
            self.at(&feet.tangent)
        );
        let mut marks = self.lines(&feet, 2);
        let caught = Interval::new(feet.parallel.clone(), feet.tangent.clone());
        marks.push(Mark::band(&caught).ink(Ink::Gold));
        let description = "The tangent and its parallel meet the axis on either side of the root.";
        Step::new(
            "The parallel",
            caption,
            self.arc_scene(&feet, marks, description),
        )
        .formula(self.rule("\\alpha", &feet.inner, &feet, &feet.parallel))
        .table(self.feet_table(&feet, 2))
    }

    pub(super) fn secant_step(&self) -> Step {
        let feet = self.feet();
        let caption = prose!(
            "The secant joins the two ends and meets the axis at $s {}$. It lies between $\\alpha'$ and the root, so for one more division it gives a closer inner limit.",
            self.at(&feet.secant)
        );
        let plot = close::arc(
            &self.chosen,
            &self.prepared.f,
            self.arc(),
            self.lines(&feet, 3),
        );
        let detail = Interval::point(feet.parallel.clone());
        let description = "The secant meets the axis between the parallel and the root.";
        Step::new(
            "The secant",
            caption,
            self.lens_scene(plot, detail, description),
        )
        .formula(math!(
            "s = \\beta - f(\\beta) \\frac{{\\beta - \\alpha}}{{f(\\beta) - f(\\alpha)}} {}",
            self.at(&feet.secant)
        ))
        .table(self.feet_table(&feet, 3))
    }

    pub(super) fn wrong_end_step(&self) -> Step {
        let (feet, arc) = (self.feet(), self.arc());
        let risk = match [&feet.inner_tangent, &feet.inner_parallel].map(|x| arc.contains(x)) {
            [true, true] => "Here both stay within the limits, but nothing makes them",
            [true, false] => "But $p$ has left the limits",
            [false, true] => "But $t$ has left the limits",
            [false, false] => "But both have left the limits",
        };
        let caption = prose!(
            "The tangent at the inner end overshoots the root, to $t {}$, and its parallel gives $p {}$. {risk}: that is why we keep to the slope at $\\beta$.",
            self.at(&feet.inner_tangent),
            self.at(&feet.inner_parallel),
        );
        let reach = arc
            .clone()
            .including(&feet.inner_tangent)
            .including(&feet.inner_parallel);
        let (f, window) = (&self.prepared.f, frame::padded(&reach, 10));
        let mut marks = self.lines(&feet, 5);
        for mark in marks
            .iter_mut()
            .filter(|mark| mark.tag.is_some_and(|tag| tag < 3))
        {
            *mark = mark.clone().thin();
        }

        let plot = close::arc_in(&self.chosen, f, arc, window, marks);
        let detail = Interval::new(feet.parallel.clone(), feet.inner_tangent.clone());
        let description = "Two tangents, their two parallels and the secant, each with its foot.";
        let scene = self.lens_scene(plot, detail, description);
        Step::new("Five values in all", caption, scene).table(self.feet_table(&feet, 5))
    }
}
