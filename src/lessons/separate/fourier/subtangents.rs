//! The steps that decide whether a pair is lost.

use super::Fourier;
use super::signs::spaced;
use crate::algebra::{Interval, Rat};
use crate::lessons::landmarks::point_equals;
use crate::lessons::separate::shared::{Names, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::fourier::{self, LostPair, Verdict, common_divisor, turning_point};
use crate::notation::{Tex, math, prose};
use crate::subject::Subject;

/// `= …` or `\approx …`, with enough digits to tell `value` from `rival` if they can be told apart.
pub fn compared(value: &Interval, rival: &Rat) -> String {
    match value.exact() {
        Some(exact) => words::compared(exact, rival),
        None if value.contains(rival) => words::enclosed(value),
        None => words::approximately(&value.midpoint(), rival),
    }
}

impl Fourier {
    pub(super) fn subtangents_step(&self, step: &fourier::Step, t: usize, is_first: bool) -> Step {
        let (s, [a, b]) = (&self.s, self.names.ends());
        let test = &step.tests[t];
        let (g, slope) = (self.names.of(test.k - 1), self.names.of(test.k));
        let (sum, width) = (
            &test.subtangents[0] + &test.subtangents[1],
            step.interval.width(),
        );
        let meaning = match is_first {
            true => "A *subtangent* is how far along the axis a tangent runs before it meets it. ",
            false => "",
        };
        let is_equal = sum.exact() == Some(&width);
        let relation = match (sum.contains(&width), sum.lo > width) {
            _ if is_equal => "exactly",
            (true, _) => "which cannot be told from",
            (false, true) => "more than",
            (false, false) => "less than",
        };
        let finding = match test.verdict {
            Verdict::PairBySubtangents => {
                let meeting = if is_equal { "on" } else { "short of" };
                format!(
                    "So the tangents meet {meeting} the axis, and the arc behind them cannot reach it."
                )
            }
            Verdict::Undecided => format!("That proves nothing. {}", self.cutting(step)),
            Verdict::PairByGcd | Verdict::MultipleRoot => {
                "That proves nothing, so check whether the arc just touches the axis.".into()
            }
        };
        let caption = prose!(
            "{meaning}The subtangents of ${g}$ at the two ends add up to ${s} {}$, {relation} the width ${}$. {finding}",
            compared(&sum, &width),
            words::point(&width, &sum.clone().including(&width))
        );
        let quotient = |end: &str| math!("|{g}({end}) / {slope}({end})|");
        let row = |name: Tex, value: &Interval| {
            let (mut shown, rough) = (words::enclosed(value), compared(value, &width));
            if shown.contains("\\frac") && rough.contains("\\approx") {
                shown += &rough;
            }
            Row::new(vec![name, Tex::math(shown)])
        };
        let mut rows = vec![
            row(quotient(a), &test.subtangents[0]).tag(0),
            row(quotient(b), &test.subtangents[1]).tag(1),
            row(prose!("their sum ${s}$"), &sum).current(true),
            row(math!("{b} - {a}"), &Interval::point(width.clone())).tag(2),
        ];
        if test.verdict == Verdict::Undecided && self.is_polynomial() {
            let touch = prose!("$\\gcd({g}, {slope})$ has no root here");
            rows.push(Row::new(vec!["no touching".into(), touch]));
        }
        let title = prose!("Subtangents on ${}$", words::open(&step.interval));
        Step::new(
            "The subtangent test",
            caption,
            self.subtangents_scene(step, test),
        )
        .formula(math!(
            "{s} = |{g}({a}) / {slope}({a})| + |{g}({b}) / {slope}({b})|"
        ))
        .table(Table::new(
            title,
            vec!["Length".into(), "Value".into()],
            rows,
        ))
    }

    pub(super) fn gcd_step(&self, step: &fourier::Step, t: usize) -> Step {
        let Names { f, .. } = &self.names;
        let test = &step.tests[t];
        let (g, slope) = (self.names.of(test.k - 1), self.names.of(test.k));
        let finding = match (test.verdict, test.k) {
            (Verdict::MultipleRoot, 1) => "That is a double root.".to_owned(),
            (Verdict::MultipleRoot, k) => {
                format!(
                    "Every curve down to ${f}$ vanishes there too, so ${f}$ has {}.",
                    words::root(k + 1)
                )
            }
            _ => format!(
                "But the curves from ${g}$ to ${f}$ do not all vanish there, so ${f}$ loses a pair."
            ),
        };
        let caption = prose!(
            "The greatest common divisor of ${g}$ and ${slope}$ changes sign in ${}$, so ${g}$ touches the axis as it turns. {finding}",
            words::open(&step.interval)
        );
        let common = common_divisor(&self.family[test.k - 1], &self.family[test.k]);
        let common = common.expect("the test found this divisor");
        let scene = self.common_root_scene(&step.interval, test.k);
        Step::new("The common divisor", caption, scene).formula(math!(
            "\\gcd({g}, {slope}) {}",
            words::equals(&common, &self.names.x).expect("a polynomial can be written")
        ))
    }

    /// As [`Fourier::gcd_step`], for a function that is no polynomial.
    pub(super) fn coincidence_step(&self, step: &fourier::Step, t: usize) -> Step {
        Subject::Functions.require();
        let (Names { f, x, .. }, k) = (&self.names, step.tests[t].k);
        let turn = turning_point(&self.family[k], &step.interval).expect("the test found it");
        let (slope, place) = (self.names.of(k), point_equals(&turn, 6));
        let lower = match k {
            1 => format!("${f}$"),
            _ => format!("every curve down to ${f}$"),
        };
        let proof = match turn.exact() {
            Some(_) => format!("Put in exactly, that number makes {lower} vanish too"),
            None => format!("The factor that vanishes there divides {lower} too"),
        };
        let caption = prose!(
            "Signs never prove that roots coincide, so we add exact algebra to Fourier's method. The one root of ${slope}$ here is ${x} {place}$. {proof}, so it is {}.",
            words::root(k + 1)
        );
        let scene = self.common_root_scene(&step.interval, k);
        Step::new("An exact test", caption, scene)
    }

    pub(super) fn subtraction_step(&self, step: &fourier::Step, t: usize) -> Step {
        let Names { f, .. } = &self.names;
        let test = &step.tests[t];
        let before = step.tests[..t]
            .last()
            .and_then(|earlier| earlier.reduced.as_ref());
        let before = before.unwrap_or(&step.indices);
        let after = test.reduced.as_ref().expect("the test found a pair");
        let (g, slope) = (self.names.of(test.k - 1), self.names.of(test.k));
        let (interval, k) = (step.interval.clone(), test.k);
        let (x, (_, value)) = (&self.names.x, self.indicatrix(&LostPair { interval, k }));
        let which = match test.k {
            1 => format!("Take 2 from the index of ${f}$."),
            _ => format!("Take 2 from each index from ${g}$ to ${f}$."),
        };
        let interval = words::open(&step.interval);
        let sequel = match after.of(0) {
            0 => format!("That leaves 0: there is no real root in ${interval}$."),
            1 => format!("That leaves 1: there is exactly one real root in ${interval}$."),
            left => format!("That leaves {left}. {}", self.prospect(step, after)),
        };
        let (title, caption) = match self.is_polynomial() {
            true => (
                "An imaginary pair",
                prose!(
                    "Two changes of sign are lost without a root where ${slope} = 0$, at ${x} {value}$. That point is the *indicatrix* of an imaginary pair. {which} {sequel}"
                ),
            ),
            false => (
                "Two roots are lost",
                prose!(
                    "Two roots are lost here: ${g}$ turns back short of the axis where ${slope} = 0$, at ${x} {value}$. That point is called the *indicatrix* of the loss. {which} {sequel}"
                ),
            ),
        };
        let rows = vec![
            Row::new(vec!["before".into(), Tex::math(spaced(before))]).tag(1),
            Row::new(vec!["after".into(), Tex::math(spaced(after))])
                .current(true)
                .tag(2),
        ];
        let scene = self.subtraction_scene(&step.interval, test.k, [before, after]);
        Step::new(title, caption, scene).table(Table::new(
            "Taking 2 away",
            vec![Tex::default(), "Indices".into()],
            rows,
        ))
    }
}
