//! What each series shows, in words.

use super::Recurrent;
use super::circles::{Circle, DIGITS};
use super::finding::Accuracy;
use crate::algebra::Rat;
use crate::notation::{Tex, math, prose, tex};

impl Recurrent {
    pub(super) fn series_name(&self, order: usize) -> String {
        let [p, h] = self.letters.of(["P", "H"]);
        match order {
            1 => p.to_owned(),
            2 => h.to_owned(),
            _ => format!("{h}^{{({order})}}"),
        }
    }

    /// The title and caption of the series of this order, which ends in the circle `index`.
    pub(super) fn quotients_words(&self, order: usize, index: usize) -> (&'static str, Tex) {
        let (circle, [p, h, k]) = (&self.circles[index], self.letters.of(["P", "H", "k"]));
        let derive = match order {
            1 => String::new(),
            2 => format!(
                "Derive a new series, ${h}_{k} = {p}_{k} {p}_{{{k}+2}} - {p}_{{{k}+1}}^2$. "
            ),
            _ => format!(
                "Derive a series ${}_{k}$ of determinants, each with {} of the ${p}_{k}$. ",
                self.series_name(order),
                tex::count(order, "row", "rows")
            ),
        };
        let (title, rest) = if order == circle.before + circle.roots.len() {
            self.settled(order, index)
        } else if circle.is_imaginary_pair() {
            ("Quotients that do not settle", self.turning(circle))
        } else {
            ("Roots that tie", self.tie(circle))
        };
        (title, prose!("{derive}{rest}"))
    }

    fn settled(&self, order: usize, index: usize) -> (&'static str, String) {
        let (circle, origin) = (&self.circles[index], self.origin());
        let (title, lead) = match (order, circle.roots.len(), self.shift.is_zero()) {
            (1, _, true) if self.scale.degree() == 1 => (
                "A single root",
                "The terms are the powers of a single root, so every quotient is that root.".to_owned(),
            ),
            (1, ..) if self.scale.degree() == 1 => (
                "A single root",
                format!("The terms are the powers of a single number, so every quotient, with ${origin}$ added back, is the root."),
            ),
            (1, _, true) => (
                "The largest root",
                "The powers of the root of largest size outgrow the rest, so the quotients tend to it.".to_owned(),
            ),
            (1, ..) => (
                "The furthest root",
                format!("The quotients, with ${origin}$ added back, tend to the root that is furthest from ${origin}$."),
            ),
            (_, 1, true) => (
                "The next root",
                format!(
                    "Its quotients tend to the product of the {} largest roots. Divided by those of the series before, they leave the next root.",
                    tex::cardinal(order)
                ),
            ),
            (_, 1, false) => (
                "The next root",
                format!("Divide its quotients by those of the series before, and add ${origin}$ back: they tend to the next furthest root."),
            ),
            (.., is_plain) => (
                if circle.is_imaginary_pair() { "An imaginary pair" } else { "Two roots together" },
                if is_plain {
                    "It yields the product and the sum of the two roots, and a quadratic gives them both.".to_owned()
                } else {
                    format!("It yields the product and the sum of the two roots as measured from ${origin}$, and a quadratic gives them both.")
                },
            ),
        };
        (title, format!("{lead} {}", self.outcome(index)))
    }

    fn outcome(&self, index: usize) -> String {
        let circle = &self.circles[index];
        let Some(finding) = self.finding(circle) else {
            return match self.enclosed {
                true => {
                    "But the terms cannot be told from $0$, so no quotient can be taken.".to_owned()
                }
                false => "But the terms are $0$, so no quotient can be taken.".to_owned(),
            };
        };
        let roots = &finding.roots;
        if self.scale.degree() == 1 {
            return format!("That gives about ${roots}$.");
        }
        if self.scale.degree() == 2 && circle.roots.len() == 2 {
            return "With only two roots in the series, that just hands back the quadratic that we began with.".to_owned();
        }
        let advice = if self.is_hopeless(index) {
            "Two roots are almost equally far from the origin, so try another origin."
        } else {
            "Take more terms."
        };
        let verdict = match finding.accuracy {
            Accuracy::Wrong => {
                return format!(
                    "But the last estimate, about ${roots}$, has no right digit. {advice}"
                );
            }
            Accuracy::Confused => {
                return format!(
                    "But the last estimate, about ${roots}$, does not yet tell this root from its neighbour. {advice}"
                );
            }
            Accuracy::Digits(1) => {
                format!("The last estimate, about ${roots}$, is right to 1 digit.")
            }
            Accuracy::Digits(digits) => {
                format!("The last estimate, about ${roots}$, is right to {digits} digits.")
            }
            Accuracy::NearZero(power) => format!(
                "The last estimate, about ${roots}$, is within ${}$ of the root $0$.",
                tex::number(&Rat::pow10(power))
            ),
        };
        let Some(ratio) = self.ratio(index) else {
            return verdict;
        };
        let digits = 2.max(1 - (Rat::one() - &ratio).decimal_exponent()) as usize;
        format!(
            "{verdict} Each further term multiplies the error by about ${}$.",
            tex::rounded(&ratio, digits)
        )
    }

    fn turning(&self, circle: &Circle) -> String {
        let (radius, origin) = (radius(circle), self.origin());
        let pair = match (circle.before, self.shift.is_zero()) {
            (0, true) => {
                format!("The largest roots are an imaginary pair, both of size about ${radius}$.")
            }
            (_, true) => {
                format!("The next roots are an imaginary pair, both of size about ${radius}$.")
            }
            (0, false) => format!(
                "The roots furthest from ${origin}$ are an imaginary pair, both about ${radius}$ away."
            ),
            (_, false) => format!(
                "The next roots are an imaginary pair, both about ${radius}$ away from ${origin}$."
            ),
        };
        let (re, im) = &circle.roots[0];
        let effect = if im.abs() * self.length as i64 * 2 < re.abs() {
            "Their powers turn round and round, so the quotients never settle, though the turning is too slow to show here."
        } else {
            "Their powers turn round and round, so the quotients never settle."
        };
        format!("{pair} {effect} The next series will find the two together.")
    }

    fn tie(&self, circle: &Circle) -> String {
        let (count, radius, origin) = (circle.roots.len(), radius(circle), self.origin());
        let number = tex::cardinal(count);
        let subject = match (
            circle.before,
            count == self.scale.degree() && !self.origin_is_root,
        ) {
            (_, true) if count == 2 => "Both roots".to_owned(),
            (_, true) => format!("All {number} roots"),
            (0, _) if self.shift.is_zero() => format!("The {number} largest roots"),
            (0, _) => format!("The {number} furthest roots"),
            _ => format!("The next {number} roots"),
        };
        // In an equation in the n-th power, every root has n - 1 others of exactly its size.
        let tie = match (self.scale.numer().stride() == count, self.shift.is_zero()) {
            (true, true) => format!("{subject} have the same size, about ${radius}$."),
            (true, false) => {
                format!("{subject} are equally far from ${origin}$, about ${radius}$.")
            }
            (false, true) => format!(
                "{subject} have sizes of about ${radius}$, which agree to at least {DIGITS} digits."
            ),
            (false, false) => format!(
                "{subject} are about ${radius}$ away from ${origin}$, and these distances agree to at least {DIGITS} digits."
            ),
        };
        let way_on = if count == 2 {
            "The next series will find the two together."
        } else {
            "Here the method fails; try measuring the roots from another origin."
        };
        format!("{tie} None outgrows the rest, so these quotients single out no root. {way_on}")
    }

    /// The rule of the series of this order, from which `count` roots are read.
    pub(super) fn formulas(&self, order: usize, count: usize) -> Vec<Tex> {
        let [p, g, h, k, s, t] = self.letters.of(["P", "G", "H", "k", "s", "t"]);
        let mut formulas = match (order, count) {
            (1, _) => vec![prose!(
                "${p}_{{{k}+1}} / {p}_{k} \\to {s}$, if one root ${s}$ is the largest"
            )],
            (2, 1) => vec![prose!(
                "${h}_{{{k}+1}} / {h}_{k} \\to {s} {t}$, if two roots ${s}, {t}$ are the largest"
            )],
            (2, _) => vec![
                prose!(
                    "${h}_{{{k}+1}} / {h}_{k} \\to {s} {t}$ and ${g}_{k} / {h}_{k} \\to {s} + {t}$, for the roots ${s}, {t}$"
                ),
                math!("{g}_{k} = {p}_{k} {p}_{{{k}+3}} - {p}_{{{k}+1}} {p}_{{{k}+2}}"),
            ],
            _ => {
                return vec![prose!(
                    "${}_{k}$ is the determinant whose {order} rows begin ${p}_{k}, {p}_{{{k}+1}}, \\ldots$",
                    self.series_name(order)
                )];
            }
        };
        if !self.shift.is_zero() {
            formulas.push(prose!(
                "In these rules the roots are measured from ${}$",
                self.origin()
            ));
        }
        formulas
    }
}

fn radius(circle: &Circle) -> String {
    tex::rounded(&circle.radius.significant(DIGITS).value(), 5)
}
