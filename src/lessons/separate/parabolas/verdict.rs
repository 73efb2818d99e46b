//! The last step of the lesson on an arc in doubt.

use super::doubtful::Doubtful;
use crate::algebra::{Rat, Sign};
use crate::lessons::Step;
use crate::lessons::separate::shared::words;
use crate::methods::parabolas::{Bend, Outcome, Test, Verdict};
use crate::notation::{math, prose, tex};

impl Doubtful {
    pub(super) fn verdict_step(&self) -> Step {
        let (f, phi) = (&self.names.f, &self.symbols.phi);
        let decision = &self.decision;
        let round = &decision.rounds[decision.rounds.len() - 1];
        let (g, slope) = (self.name(0), self.name(1));
        let at = |x: &Rat| words::point(x, &round.interval);
        let proof = match &round.test {
            Test::Parabolas(enclosure) => enclosure
                .parabolas
                .iter()
                .position(|p| p.proves().is_some())
                .map(|n| (n, enclosure)),
            _ => None,
        };
        let reason = match (&round.outcome, &decision.verdict) {
            (Outcome::Proved, verdict) if proof.is_some() && decision.curve.degree() == Some(2) => match verdict {
Verdict::Real { .. } => "The arc is a parabola with a positive discriminant, so it crosses the axis.".into(),
_ => "The arc is a parabola with a negative discriminant, so it never reaches the axis.".into(),
},
(Outcome::Proved, Verdict::Real { .. }) => format!(
                "A parabola {} the arc gets across the axis, so the arc does too.",
                self.side(Bend::Big)
            ),
            (Outcome::Proved, _) if proof.is_some() => format!(
                "A parabola {} the arc never reaches the axis, so the arc cannot.",
                self.side(Bend::Small)
            ),
            (Outcome::Proved, _) => format!(
                "As ${phi}$ keeps to one side of the axis, so does the turning point of ${g}$, and the whole arc with it."
            ),
            (Outcome::GaveUp, _) => format!("The interval is now only ${}$ wide, and still no parabola decides.", words::exact(&round.interval.width())),
(Outcome::Split(c), Verdict::Double) => format!("At ${}$ both ${g}$ and ${slope}$ are 0: the arc touches the axis as it turns.", at(c)),
(Outcome::CommonRoot, _) => format!(
                "The greatest common divisor of ${g}$ and ${slope}$ has a root here: the arc touches the axis as it turns."
            ),
            (Outcome::Split(c), Verdict::Imaginary | Verdict::Lost) => format!(
                "The slope is 0 at ${}$, so the arc turns there, before it reaches the axis.",
                at(c)
            ),
            (Outcome::Split(c), _) if decision.curve.sign_at(c) == Some(Sign::Zero) => format!(
                "At ${}$ the arc crosses the axis, and it must cross again to end where it began.",
                at(c)
            ),
            (Outcome::Split(c), _) => {
                format!("At ${}$ the arc is on the other side of the axis.", at(c))
            }
            (_, Verdict::Imaginary) => format!(
                "Closing in on the root of ${slope}$ shows that the arc turns before it reaches the axis."
            ),
            _ => format!(
                "Closing in on the root of ${slope}$ shows that the arc turns beyond the axis."
            ),
        };
        let about_f = decision.doubt.order == 0;
        let (title, conclusion) = match &decision.verdict {
            Verdict::Real { separator } => {
                let [a, b] = words::both(&round.interval);
                let roots = format!(
                    "one in $({a}, {c})$ and one in $({c}, {b})$",
                    c = at(separator)
                );
                let conclusion = match about_f {
                    true => format!("There are two real roots, {roots}."),
                    false => format!(
                        "So ${g}$ has two real roots, {roots}; nothing is lost at this turn."
                    ),
                };
                ("Two real roots", conclusion)
            }
            Verdict::Double if about_f => (
                "A multiple root",
                "The two roots are real and equal.".into(),
            ),
            Verdict::Double if self.is_multiple_root => (
                "A multiple root",
                format!(
                    "Every curve from ${g}$ to ${f}$ vanishes there, so that is a multiple root of ${f}$."
                ),
            ),
            Verdict::Undecided => (
                "Undecided",
                "The arc may just touch the axis, which no parabola can prove.".into(),
            ),
            Verdict::Lost if about_f => {
                ("Two roots are lost", "The two roots are lost here.".into())
            }
            Verdict::Lost => (
                "Two roots are lost",
                format!(
                    "So two roots of ${g}$ are lost here, and ${f}$ has two fewer than its signs allow."
                ),
            ),
            Verdict::Double if !self.is_polynomial() => (
                "Two roots are lost",
                format!(
                    "But the curves from ${g}$ to ${f}$ do not all vanish there, so two roots of ${f}$ are lost."
                ),
            ),
            Verdict::Double => (
                "An imaginary pair",
                format!(
                    "But the curves from ${g}$ to ${f}$ do not all vanish there, so ${f}$ has an imaginary pair."
                ),
            ),
            Verdict::Imaginary if about_f => {
                ("An imaginary pair", "The two roots are imaginary.".into())
            }
            Verdict::Imaginary => (
                "An imaginary pair",
                format!(
                    "So two roots of ${g}$ are imaginary, and ${f}$ has an imaginary pair too."
                ),
            ),
        };
        let caption = prose!("{reason} {conclusion}");
        let Some((n, enclosure)) = proof else {
            return Step::new(title, caption, self.verdict_scene(round, None));
        };
        let parabola = &enclosure.parabolas[n];
        let (c, k) = (
            self.end_name(parabola, &round.interval),
            if parabola.bend == Bend::Big {
                &self.symbols.big_k
            } else {
                &self.symbols.k
            },
        );
        let relation = if parabola.bend == Bend::Big { ">" } else { "<" };
        Step::new(
            title,
            caption,
            self.verdict_scene(round, Some((n, parabola))),
        )
        .formula(math!(
            "{slope}({c})^2 - 2{k}{g}({c}) {} {relation} 0",
            tex::equals(&parabola.discriminant)
        ))
    }
}
