//! A root at which the curve is straight, approached by two lines of the least and greatest slope.

use super::Safe;
use crate::algebra::{Decimal, Interval, Poly};
use crate::figure::{Dash, Ink, Mark, Scene};
use crate::lessons::Step;
use crate::lessons::approximate::shared::{board, close, opening, rows, words};
use crate::methods::tangents::Fan;
use crate::notation::{Tex, math, prose, tex};
use crate::subject::Subject;

impl Safe {
    pub(super) fn straight_step(&self, near: &Interval) -> Step {
        let sequel = if near.is_point() {
            "None is needed either, since a trial has hit the root."
        } else {
            "What follows is our completion, which needs only the slope."
        };
        opening::straight(&self.chosen, self.curve(), near, self.arc(), sequel)
    }

    pub(super) fn fan_step(&self, index: usize) -> Step {
        Subject::Functions.require();
        let (fan, [f, c]) = (&self.fans[index], self.letters().of(["f", "c"]));
        let (old, new, from) = (&fan.interval, fan.narrowed(), tex::number(&fan.from));
        let [before, after] = [old, &new].map(|limits| tex::rounded(&limits.width(), 1));
        let caption = match (new.exact(), index) {
            (Some(root), _) if *root == fan.from => prose!(
                "A trial between the limits gives ${f}({from}) = 0$, so that is the root exactly."
            ),
            (Some(root), _) => prose!(
                "The slope is the same all along, so the curve is its own tangent. From ${c} = {from}$ it meets the axis at ${}$, which is the root exactly.",
                tex::number(root)
            ),
            (None, 0) => prose!(
                "On ${}$ the slope ${f}'$ stays {}. From the curve at ${c} = {from}$ draw two lines, with the least slope and with the greatest. The curve runs between them, so the root lies {}.",
                tex::open(old),
                words::between(&words::outward(&fan.slopes)),
                words::between(&new)
            ),
            (None, _) => prose!(
                "Between the new limits the slope varies less, so the two lines lie closer. Their feet, rounded away from the root, narrow the limits from about ${before}$ apart to about ${after}$."
            ),
        };
        let limits: Vec<&[Decimal; 2]> =
            self.fans[..=index].iter().map(|fan| &fan.limits).collect();
        let title = match new.exact() {
            Some(_) => "The root is hit".into(),
            None => prose!("Limits to {}", words::places(fan.limits[0].places)),
        };
        Step::new(title, caption, self.fan_scene(fan))
            .formula(prose!(
                "${}$ lies between ${c} - \\frac{{{f}({c})}}{{\\min {f}'}}$ and ${c} - \\frac{{{f}({c})}}{{\\max {f}'}}$",
                self.chosen.name()
            ))
            .table(rows::limits(&limits))
    }

    fn fan_scene(&self, fan: &Fan) -> Scene {
        let (curve, new) = (self.curve(), fan.narrowed());
        let mut marks = close::end(curve, &fan.from, Tex::math(self.letters().one("c"))).to_vec();
        let lines = [
            (&fan.slopes.lo, "least slope", Ink::Red, Dash::Solid),
            (&fan.slopes.hi, "greatest slope", Ink::Purple, Dash::Dashed),
        ];
        let mut detail = new.clone();
        if !new.is_point() {
            for (slope, name, ink, dash) in lines {
                let (height, from) = (fan.height.midpoint(), &fan.from);
                let foot = from - &height / slope;
                let [_, ring] = close::line(curve, from, &foot, ink);
                let line = Mark::curve(Poly::line(from, &height, slope));
                marks.extend([
                    line.over(&fan.interval.clone().including(&foot))
                        .ink(ink)
                        .dash(dash)
                        .thin(),
                    ring.label(name),
                ]);
                detail = detail.including(&foot);
            }
            marks.push(Mark::band(&new).ink(Ink::Gold));
        }
        let plot = close::arc(&self.chosen, curve, &fan.interval, marks);
        let description = "Two lines leave one point of the curve, with its least and its greatest slope, and meet the axis on either side of the root.";
        close::magnified(&self.chosen, curve, plot, &detail, description)
    }

    pub(super) fn fan_result_step(&self) -> Step {
        Subject::Functions.require();
        let (last, name) = (
            self.fans.last().expect("there is a step before"),
            self.chosen.name(),
        );
        let steps = tex::count(self.fans.len(), "step", "steps");
        let capped = if self.capped { words::CAPPED } else { "" };
        let [lo, hi] = &last.limits;
        let (caption, value) = match last.narrowed().exact() {
            Some(root) => (
                prose!("The root has been hit exactly, after {steps}."),
                math!("{name} = {}", tex::number(root)),
            ),
            None => (
                prose!(
                    "After {steps} the limits are about ${}$ apart. The digits that they share are certain.{capped}",
                    tex::rounded(&last.narrowed().width(), 1)
                ),
                math!("{} \\le {name} \\le {}", tex::decimal(lo), tex::decimal(hi)),
            ),
        };
        let lines = self.fans.iter().map(|fan| {
            let [lo, hi] = &fan.limits;
            (words::agreed(lo, hi), Some(lo))
        });
        let description = "The lower limit after each step, with its certain digits marked.";
        let scene = Scene::new(board::digits(&lines.collect::<Vec<_>>()), description);
        let limits: Vec<&[Decimal; 2]> = self.fans.iter().map(|fan| &fan.limits).collect();
        Step::new("The root", caption, scene)
            .formula(value)
            .table(rows::limits(&limits))
    }
}
