//! The steps of bisection and of false position.

use super::{Bisection, roots_in};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::FIRST_BITS;
use crate::lessons::Step;
use crate::lessons::approximate::shared::{bracket, orbit, words};
use crate::methods::bracketing::{Outcome, Rule, Trial};
use crate::notation::{Tex, math, prose, tex};

fn sign_word(sign: Sign) -> &'static str {
    match sign {
        Sign::Plus => "positive",
        Sign::Minus => "negative",
        Sign::Zero => "zero",
    }
}

/// `= 2.5` or `\approx 2.0588`, with the places that tell it from both limits.
fn value(trial: &Trial) -> String {
    let Trial {
        within,
        at,
        rounded,
        ..
    } = trial;
    let digits = words::digits_apart(at, &within.lo, 5).max(words::digits_apart(at, &within.hi, 5));
    match (rounded, at.significant(digits + 8).value() == *at) {
        (false, true) => format!("= {}", tex::decimal(&at.significant(digits + 8).trimmed())),
        _ => format!("\\approx {}", tex::significant(&at.significant(digits))),
    }
}

impl Bisection {
    fn formula(&self) -> Tex {
        let [f, a, b, c] = self.letters.of(["f", "a", "b", "c"]);
        let trial = match self.rule {
            Rule::Halving => format!("\\frac{{{a} + {b}}}{{2}}"),
            Rule::FalsePosition => {
                format!("{a} - {f}({a}) \\frac{{{b} - {a}}}{{{f}({b}) - {f}({a})}}")
            }
        };
        prose!("Between the limits ${a}$ and ${b}$, try ${c} = {trial}$")
    }

    pub(super) fn bracket_step(&self) -> Step {
        let (ends, f) = (&self.narrowing.bracket, self.letters.one("f"));
        let [a, b] = [&ends.lo, &ends.hi].map(tex::number);
        let (title, caption) = match (&self.narrowing.outcome, self.narrowing.signs) {
            (Outcome::Hit(root), _) if self.narrowing.trials.is_empty() => (
                "A start on the root",
                format!(
                    "The start ${}$ is itself a root, so there is nothing to do.",
                    tex::number(root)
                ),
            ),
            (Outcome::NoSign(x), _) if self.narrowing.trials.is_empty() => (
                "A start without a sign",
                format!(
                    "At ${}$, ${f}$ is not defined or its sign cannot be decided, and the method needs a sign at both ends.",
                    tex::number(x)
                ),
            ),
            (Outcome::NoChange, [Some(sign), _]) => (
                "No change of sign",
                format!(
                    "At both ${a}$ and ${b}$, ${f}$ is {}, so the method cannot start. {}",
                    sign_word(sign),
                    self.hidden_roots(ends)
                ),
            ),
            (_, [Some(left), Some(right)]) => {
                let promise = if bracket::is_continuous(&self.f, ends) {
                    "The curve is unbroken between them, so it meets the axis there."
                } else {
                    "If the curve is unbroken between them, it meets the axis there."
                };
                (
                    "A change of sign",
                    format!(
                        "At ${a}$, ${f}$ is {}, and at ${b}$ it is {}. {promise}",
                        sign_word(left),
                        sign_word(right)
                    ),
                )
            }
            _ => unreachable!("an end without a sign stops the method"),
        };
        let step = Step::new(
            title,
            match self.rule {
                Rule::Halving => prose!("{caption} Drag either end."),
                Rule::FalsePosition => prose!(
                    "*False position* narrows an interval by chords. {caption} Drag either end."
                ),
            },
            self.bracket_scene(),
        );
        step.formula(math!(
            "{f}({}) = {}",
            self.x,
            words::function(&self.f, &self.x)
        ))
        .formula(self.formula())
    }

    /// A sentence on what lies between two ends of like sign.
    fn hidden_roots(&self, ends: &Interval) -> String {
        let inside = self
            .chosen
            .as_ref()
            .map(|chosen| (chosen, roots_in(chosen, ends)));
        match inside
            .as_ref()
            .map(|(chosen, inside)| (chosen, inside.as_slice()))
        {
            Some((chosen, &[only])) if chosen.roots[only].multiplicity() % 2 == 0 => format!(
                "The root ${}$ does lie between, but the curve only touches the axis there, and signs cannot find such a root.",
                chosen.name_of(only)
            ),
            Some((chosen, &[only])) if !bracket::is_continuous(&self.f, ends) => format!(
                "Yet the root ${}$ lies between: a pole or a jump can change the sign back.",
                chosen.name_of(only)
            ),
            Some((chosen, &[only])) => format!(
                "Yet the root ${}$ lies between: like signs do not rule a root out.",
                chosen.name_of(only)
            ),
            Some((_, all @ [_, _, ..])) => format!(
                "Yet {} lie between: like signs do not rule roots out.",
                tex::count(all.len(), "root", "roots")
            ),
            _ => "None of the listed roots lies between.".to_owned(),
        }
    }

    pub(super) fn trial_step(&self, index: usize) -> Step {
        let (trial, f) = (&self.narrowing.trials[index], self.letters.one("f"));
        let (name, at) = (orbit::name(&self.letters, index + 1), value(trial));
        let lead = match self.rule {
            Rule::Halving => format!("Try the middle, ${name} {at}$."),
            Rule::FalsePosition => {
                format!("The chord between the limits meets the axis at ${name} {at}$.")
            }
        };
        let verdict = match trial.sign {
            None => format!(
                "There ${f}$ is not defined, or its sign cannot be decided, so the method stops."
            ),
            Some(Sign::Zero) => format!("There ${f}$ is zero: this is a root."),
            Some(sign) if Some(sign) == self.narrowing.signs[0] => {
                format!(
                    "There ${f}$ is {}, as at the left limit, so ${name}$ replaces that one.",
                    sign_word(sign)
                )
            }
            Some(sign) => format!(
                "There ${f}$ is {}, as at the right limit, so ${name}$ replaces that one.",
                sign_word(sign)
            ),
        };
        Step::new(
            prose!("Trial {}", index + 1),
            prose!("{lead} {verdict}"),
            self.trial_scene(index),
        )
        .formula(self.formula())
    }

    pub(super) fn outcome_step(&self) -> Step {
        let (f, trials) = (self.letters.one("f"), &self.narrowing.trials);
        let after = tex::count(trials.len(), "trial", "trials");
        let (title, caption) = match &self.narrowing.outcome {
            Outcome::Hit(root) => (
                "The root is hit",
                format!(
                    "After {after} the root is known exactly: ${}$.",
                    tex::number(root)
                ),
            ),
            Outcome::NoSign(x) => (
                "A gap in the curve",
                format!(
                    "The trials have come to ${} {}$, where ${f}$ is not defined or its sign cannot be decided. A change of sign promises a root only if the curve is unbroken; at a pole it changes sign without meeting the axis.",
                    self.x,
                    tex::equals(x)
                ),
            ),
            Outcome::Narrowed(limits) => self.narrowed(limits, &after),
            Outcome::NoChange => unreachable!("without a change of sign there are no trials"),
        };
        Step::new(title, prose!("{caption}"), self.limits_scene())
    }

    fn narrowed(&self, limits: &Interval, after: &str) -> (&'static str, String) {
        let (f, first) = (self.letters.one("f"), &self.narrowing.bracket);
        let places = 1 - limits.width().decimal_exponent();
        let shown = Interval::new(
            limits.lo.floor_to(places).value(),
            limits.hi.ceil_to(places).value(),
        );
        let between = words::between(&shown);
        let root = match &self.target {
            Some(target) => format!("the root ${}$", target.name()),
            None if bracket::is_continuous(&self.f, limits) => "a root".to_owned(),
            None => {
                let sizes = [&limits.lo, &limits.hi].map(|x| self.f.value(x, FIRST_BITS));
                let least = sizes.iter().flatten().map(Interval::magnitude).min();
                let least: Rat = least.expect("the limits have values");
                return (
                    "A change of sign, but no root",
                    format!(
                        "After {after} the sign changes {between}, where none of the listed roots lies. At the limits $|{f}|$ is about ${}$ or more. A curve can change sign without meeting the axis, at a pole or a jump.",
                        tex::rounded(&least, 2)
                    ),
                );
            }
        };
        let trials = &self.narrowing.trials;
        let late = &trials[trials.len() / 2].within;
        let moral = match self.rule {
            Rule::Halving => {
                "Each trial halves the interval, so ten of them gain about three decimal places, whatever the curve."
            }
            _ if limits.lo == first.lo || limits.hi == first.hi => {
                "One limit has never moved, since every chord fell on the same side of the root. Only the other has closed in."
            }
            _ if trials.len() > 3 && (limits.lo == late.lo || limits.hi == late.hi) => {
                "In the end one limit has stopped moving, since the chords fall on one side of the root."
            }
            _ => "Both limits have moved.",
        };
        (
            "Where the limits end",
            format!("After {after}, {root} lies {between}. {moral}"),
        )
    }
}
