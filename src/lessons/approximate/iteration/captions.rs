//! The steps of the `iteration` view.

use super::{Iteration, JUDGED_PLACES, Kind};
use crate::algebra::{Interval, Rat};
use crate::lessons::Step;
use crate::lessons::approximate::shared::{orbit, words};
use crate::methods::iteration::{Fate, Pull};
use crate::notation::expression::tidied;
use crate::notation::{Tex, math, prose, tex};

impl Iteration {
    pub(super) fn rule(&self) -> Tex {
        let (x, [f, g]) = (&self.chosen.x, self.chosen.letters.of(["f", "g"]));
        let right = match (self.kind, &self.map.rational) {
            (Kind::Typed, _) if let Some(typed) = &self.typed => typed.formula(x),
            (Kind::Rearranged, Some(map)) => words::quotient(&map.above, &map.below, x),
            // With m = ±1 the unknown may cancel, and leave the other side of the equation.
            (Kind::Slope, None) if self.slope.abs().is_one() => {
                words::function(&tidied(&self.expression()).into(), x)
            }
            (Kind::Newton, _) => format!("{x} - {f}({x}) / {f}'({x})"),
            _ => {
                let step = match self.slope.abs() {
                    size if size.is_one() => format!("{f}({x})"),
                    size if size.as_decimal().is_none() => {
                        format!("{f}({x}) / \\left({}\\right)", tex::number(&size))
                    }
                    size => format!("{f}({x}) / {}", words::operand(tex::number(&size))),
                };
                tex::signed_sum([(false, x.clone()), (self.slope.is_positive(), step)])
            }
        };
        math!("{g}({x}) = {right}")
    }

    pub(super) fn first_step(&self) -> Step {
        let (chosen, x, [f, g]) = (
            &self.chosen,
            &self.chosen.x,
            self.chosen.letters.of(["f", "g"]),
        );
        let fate = orbit::fate(
            &self.orbit,
            Some(chosen),
            &chosen.letters,
            &format!("${g}$ divides by zero"),
        );
        let multiplicity = chosen.root().multiplicity();
        let is_derivative =
            chosen.f.as_polynomial().is_none() && multiplicity > 1 && self.kind != Kind::Typed;
        let lead = if is_derivative {
            format!(
                "The root ${}$ is multiple, so let ${f}$ stand for the derivative that has it once. ",
                chosen.name()
            )
        } else {
            String::new()
        };
        let ending = match self.typed.is_some() && self.kind != Kind::Typed {
            true => format!("Choose “As typed” for your own ${g}$."),
            false => "Drag the start.".to_owned(),
        };
        let caption = prose!(
            "{lead}Write the equation as ${x} = {g}({x})$ with {}, and feed each value of ${g}$ back in. {fate} {ending}",
            self.rule()
        );
        let step = Step::new("Repeating one operation", caption, self.spiral(None));
        if self.kind == Kind::Typed {
            return step.formula(chosen.equation(&chosen.f));
        }
        if is_derivative || self.f.degree() == chosen.f.degree() {
            return step.formula(chosen.equation(&self.f));
        }
        step.formula(prose!(
            "With each root taken once, {}",
            chosen.equation(&self.f)
        ))
    }

    pub(super) fn move_step(&self, k: usize) -> Step {
        let (values, letters) = (&self.orbit.values, &self.chosen.letters);
        let (from, to) = (&values[k - 1], &values[k]);
        let ending = match k.checked_sub(2).map(|k| from - &values[k]) {
            _ if self.orbit.blurred && k + 1 == values.len() => {
                "Here the digits that we carry run out.".to_owned()
            }
            None => "Then go across to the diagonal, which turns that height into the next start."
                .to_owned(),
            Some(last) => {
                let ratio = (to - from) / last;
                format!(
                    "Then go across to the diagonal. This move is about ${}$ times the last.",
                    tex::rounded(
                        &ratio,
                        words::digits_apart(&ratio.abs(), &Rat::one(), 2).min(6)
                    )
                )
            }
        };
        let caption = prose!(
            "From ${} {}$ go {} to the curve, to the height ${} {}$. {ending}",
            orbit::name(letters, k - 1),
            orbit::value(&self.orbit, k - 1),
            if to > from { "up" } else { "down" },
            orbit::name(letters, k),
            orbit::value(&self.orbit, k),
        );
        Step::new(prose!("Move {k}"), caption, self.spiral(Some(k)))
    }

    /// `\approx -0.382`, with the digits that show on which side of 1 its size lies. The slope is
    /// known to be none of −1, 0 and 1, so a narrow enough interval about the root shows that.
    fn slope_at_root(&self) -> String {
        let is_told = |slope: &Interval| {
            let margin = (slope.abs() - Interval::ints(1, 1))
                .abs()
                .lo
                .min(slope.abs().lo);
            slope.width() * 100_000 <= margin
        };
        let mut places = JUDGED_PLACES;
        loop {
            if let Some(slope) = self
                .map
                .slope_over(&self.chosen.enclosure(places))
                .filter(is_told)
            {
                return words::about(
                    &slope,
                    words::digits_apart(&slope.midpoint().abs(), &Rat::one(), 3),
                );
            }
            places *= 2;
        }
    }

    pub(super) fn reason_step(&self) -> Step {
        let (name, g) = (self.chosen.name(), self.chosen.letters.one("g"));
        let times = |effect: &str| {
            format!(
                "At ${name}$ the slope is ${g}' {}$, and near it each step multiplies the error by about that. {effect}",
                self.slope_at_root()
            )
        };
        let (title, reason) = match self.pull {
            Pull::Flat => (
                "Why it is so fast",
                format!(
                    "At ${name}$ the graph of ${g}$ is level, so near it each step about squares the error, or better."
                ),
            ),
            Pull::NearlyFlat => (
                "Why it is so fast",
                format!(
                    "At ${name}$ our bounds cannot tell the slope of ${g}$ from $0$, so near it each step about squares the error, or better."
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
                    "At ${name}$ the slope of ${g}$ is exactly $1$ in size, so near it the error hardly changes."
                ),
            ),
            Pull::NearlyNeutral => (
                "On the edge",
                format!(
                    "At ${name}$ our bounds cannot tell the size of the slope of ${g}$ from $1$, so near it the error hardly changes."
                ),
            ),
            Pull::Pole => (
                "A root that is lost",
                format!(
                    "At ${name}$ this ${g}$ divides by zero, so it does not give that root back. Choose another form."
                ),
            ),
        };
        let scene = self.spiral(None).beside(self.history());
        Step::new(title, prose!("{reason}{}", self.outcome()), scene)
    }

    /// A sentence on this start, where it does not do what the slope at the root leads one to expect.
    fn outcome(&self) -> &'static str {
        let reached = match &self.orbit.fate {
            Fate::Settles(near) => Some(self.chosen.root_in(near) == Some(self.chosen.index)),
            _ => None,
        };
        match (self.pull.attracts(), reached, &self.orbit.fate) {
            (true, Some(false), _) => {
                " But that holds only near this root, and these values went to another."
            }
            (false, Some(false), _) => " These values went to another root.",
            (true, None, Fate::Cycles(2..) | Fate::Escapes | Fate::Undefined | Fate::Leaves) => {
                " But that holds only near the root, and this start was too far away."
            }
            (false, Some(true), _) if self.orbit.exact < self.orbit.values.len() => {
                " These values are on the root only because our rounding has put them there."
            }
            (false, Some(true), _) if self.pull != Pull::Pole => {
                " These values are on the root only because they hit it exactly."
            }
            _ => "",
        }
    }
}
