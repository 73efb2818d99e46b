//! The steps of the `iteration` view.

use super::{Iteration, Kind};
use crate::lessons::Step;
use crate::lessons::approximate::shared::{orbit, words};
use crate::methods::iteration::{Fate, Pull};
use crate::notation::{Tex, math, prose, tex};

impl Iteration {
    pub(super) fn rule(&self) -> Tex {
        let (x, map) = (&self.chosen.x, &self.map);
        let lower = words::polynomial(&map.above, x);
        let right = match self.kind {
            Kind::Slope => format!(
                "{x} - f({x}) / {}",
                words::operand(tex::number(&self.slope))
            ),
            Kind::Newton => format!("{x} - f({x}) / f'({x})"),
            Kind::Rearranged => {
                format!("\\frac{{{lower}}}{{{}}}", words::polynomial(&map.below, x))
            }
        };
        math!("g({x}) = {right}")
    }

    pub(super) fn first_step(&self) -> Step {
        let x = &self.chosen.x;
        let fate = orbit::fate(&self.orbit, "$g$ divides by zero");
        let caption = prose!(
            "Write the equation as ${x} = g({x})$ with {}, and feed each value of $g$ back in. {fate} Drag the start.",
            self.rule()
        );
        let step = Step::new("Repeating one operation", caption, self.spiral(None));
        if self.f.degree() == self.chosen.f.degree() {
            return step.formula(self.chosen.equation(&self.f));
        }
        step.formula(prose!(
            "With each root taken once, {}",
            self.chosen.equation(&self.f)
        ))
    }

    pub(super) fn move_step(&self, k: usize) -> Step {
        let (from, to) = (&self.orbit.values[k - 1], &self.orbit.values[k]);
        let remark = match k.checked_sub(2).map(|k| from - &self.orbit.values[k]) {
            _ if self.orbit.blurred && k + 1 == self.orbit.values.len() => {
                ". Here the digits that we carry run out".to_owned()
            }
            None => ", which turns that height into the next start".to_owned(),
            Some(last) => format!(
                ". This move is about ${}$ times the last",
                tex::rounded(&((to - from) / last), 2)
            ),
        };
        let caption = prose!(
            "From ${} {}$ go {} to the curve, to the height ${} {}$. Then go across to the diagonal{remark}.",
            orbit::name(k - 1),
            orbit::value(&self.orbit, k - 1),
            if to > from { "up" } else { "down" },
            orbit::name(k),
            orbit::value(&self.orbit, k),
        );
        Step::new(prose!("Move {k}"), caption, self.spiral(Some(k)))
    }

    pub(super) fn reason_step(&self) -> Step {
        let name = self.chosen.name();
        let slope = self.map.slope_at(&self.chosen.root().x).unwrap_or_default();
        let times = |effect: &str| {
            format!(
                "At ${name}$ the slope is $g' {}$, and near it each step multiplies the error by that. {effect}",
                words::about(&slope, 3)
            )
        };
        let (title, reason) = match self.pull {
            Pull::Flat => (
                "Why it is so fast",
                format!(
                    "At ${name}$ the graph of $g$ is level, so near it each step about squares the error, or better."
                ),
            ),
            Pull::SpiralIn => (
                "Why it winds in",
                times("The error shrinks and changes sides: a spiral that winds in."),
            ),
            Pull::StairsIn => (
                "Why it closes in",
                times("The error shrinks and keeps its side: a staircase to the root."),
            ),
            Pull::SpiralOut => (
                "Why it winds out",
                times(
                    "The error grows and changes sides: the spiral winds out, however near it starts.",
                ),
            ),
            Pull::StairsOut => (
                "Why it moves off",
                times("The error grows: the staircase leads away, however near it starts."),
            ),
            Pull::Neutral => (
                "On the edge",
                format!(
                    "At ${name}$ the slope of $g$ is exactly $1$ in size, so near it the error hardly changes."
                ),
            ),
            Pull::Pole => (
                "A root that is lost",
                format!(
                    "At ${name}$ this $g$ divides by zero, so it is no fixed point. Choose another form."
                ),
            ),
        };
        let reached = matches!(&self.orbit.fate, Fate::Settles(near)
            if (near.midpoint() - &self.chosen.root().x).abs() * 1000 < self.window.width());
        let unfinished = self.orbit.blurred || self.orbit.fate == Fate::Wanders;
        let missed = if self.pull.attracts() && !reached && !unfinished {
            " But this start was too far away."
        } else {
            ""
        };
        Step::new(
            title,
            prose!("{reason}{missed}"),
            self.spiral(None).beside(self.history()),
        )
    }
}
