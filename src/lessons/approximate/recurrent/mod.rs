//! Recurrent series, whose quotients tend to the roots in the order of their size.
//!
//! The series and every estimate come from the coefficients alone. The solver supplies the true
//! roots, and with them the plan of the lesson: which series will settle, whether the next roots
//! come singly or as a pair, and where the method fails. It also supplies the figure of the plane,
//! the limit lines, the counts of right digits and the origin that is offered as a remedy.

mod captions;
mod circles;
mod factor;
mod finding;
mod quotients;
mod series;
mod source;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::Action;
use crate::lessons::approximate::shared::letters::Letters;
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::recurrent::Derived;
use crate::notation::{Tex, math, prose, tex};
use circles::Circle;
use factor::Factor;
use source::Source;

pub const VIEW: View = View {
    name: "recurrent",
    title: "Recurrent series",
    summary: "A series whose quotients tend to the roots",
    group: Group::Approximate,
    takes: super::shared::POLYNOMIALS,
    example: "x^3 - 6x^2 + 11x - 6",
    keys: &["shift", "length", "factor"],
    open: View::opener::<Recurrent>,
};

const LENGTH: usize = 30;
const LENGTHS: std::ops::RangeInclusive<usize> = 4..=100;
/// Determinants of a higher order are too long to work with.
const HIGHEST_ORDER: usize = 6;

/// In bits. It limits the order further.
const LONGEST_TERM: usize = 40_000;

#[derive(Serialize)]
struct Recurrent {
    #[serde(skip)]
    x: String,
    #[serde(skip)]
    letters: Letters,
    /// The series is that of the roots less this.
    shift: Rat,
    /// The shifted equation with each root once, and without the root 0.
    scale: Poly,
    /// Multiple roots or a root 0 were taken out.
    reduced: bool,
    /// Of the equation as it was typed.
    #[serde(skip)]
    degree: usize,
    /// The origin is itself a root, which adds nothing to any power sum.
    #[serde(skip)]
    origin_is_root: bool,
    /// The coefficients are irrational, so the equation and the terms are rounded, and a term that
    /// cannot be told from 0 stands as 0.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    enclosed: bool,
    /// Quotients taken of each series.
    length: usize,
    /// From order 1 up.
    derived: Vec<Derived>,
    /// Only for rational coefficients, and where some roots stand further out than the rest.
    #[serde(skip_serializing_if = "Option::is_none")]
    factor: Option<Factor>,
    /// From the solver. They decide which series are taken and how they are read, but enter no
    /// estimate.
    #[serde(skip)]
    circles: Vec<Circle>,
    /// The orders that get a step, each with the circle that it ends in.
    #[serde(skip)]
    stages: Vec<(usize, usize)>,
}

impl Lesson for Recurrent {
    fn new(request: &Request) -> Result<Recurrent, Refusal> {
        let f = request.function()?;
        let shift = request.number("shift").unwrap_or_default();
        let source = Source::new(&f, &shift)?;
        let (scale, degree) = (
            source.scale.clone(),
            f.degree().expect("this view takes polynomials only"),
        );
        if scale.degree() == 0 {
            let reason = prose!(
                "The only root is ${}$, which is the origin from which the series measures the roots. So its terms are $0$, and there are no quotients to take.",
                tex::number(&shift)
            );
            let action = Action::set("shift", (shift - 1).to_plain());
            return Err(Refusal::new(reason).offer("Move the origin", action));
        }
        let length = request.count("length", LENGTHS).unwrap_or(LENGTH);
        let orders = source.orders(length);
        if orders == 0 {
            return Err(Refusal::new("The terms of this series would run to thousands of digits. Take fewer terms, or a rounder origin.")
                .offer("Take four terms", Action::set("length", LENGTHS.start()).and("shift", "")));
        }
        let circles = source.circles(&shift)?;
        let mut stages = Vec::new();
        for (k, circle) in circles
            .iter()
            .enumerate()
            .filter(|(_, circle)| circle.before < orders)
        {
            stages.push((circle.before + 1, k));
            if circle.roots.len() == 2 {
                stages.push((circle.before + 2, k));
            }
        }
        let highest = stages.last().map_or(1, |stage| stage.0);
        Ok(Recurrent {
            factor: source
                .is_exact()
                .then(|| Factor::new(request, &scale, &circles, orders, length))
                .flatten(),
            x: request.x(),
            degree,
            enclosed: !source.is_exact(),
            letters: Letters::new(request),
            origin_is_root: source.origin_is_root,
            reduced: scale.degree() < degree,
            derived: source.series(highest, length),
            shift,
            scale,
            length,
            circles,
            stages,
        })
    }

    fn steps(&self) -> usize {
        self.stages.len() + 2 + usize::from(self.factor.is_some())
    }

    fn step(&self, index: usize) -> Step {
        let step = match index.checked_sub(1).map(|k| self.stages.get(k)) {
            None => self.series_step(),
            Some(Some(&(order, circle))) => self.quotients_step(order, circle),
            Some(None) => match &self.factor {
                Some(factor) if index + 1 == self.steps() => self.factor_step(factor),
                _ => self.summary_step(),
            },
        };
        let lengths = Interval::ints(*LENGTHS.start() as i64, *LENGTHS.end() as i64);
        step.controls([
            Control::slider(
                "length",
                "Terms",
                &Rat::int(self.length as i64),
                lengths,
                Rat::one(),
            ),
            Control::number("shift", "Origin", &self.shift),
        ])
    }

    fn theorem(&self) -> Theorem {
        let [p, h, j, k, s, t, u] = self.letters.of(["P", "H", "j", "k", "s", "t", "u"]);
        Theorem {
            statement: prose!(
                "The term ${p}_{k}$ is the sum of the ${k}$-th powers of the roots ${s}, {t}, {u}, \\ldots$, taken from the largest down. If \
                 $|{s}| > |{t}|$, then ${s}^{k}$ outgrows the rest and ${p}_{{{k}+1}} / {p}_{k}$ tends to ${s}$. In ${h}_{k} = {p}_{k} {p}_{{{k}+2}} - {p}_{{{k}+1}}^2$ \
                 the squares cancel and $({s}{t})^{k}$ leads, so its quotients tend to ${s}{t}$ if $|{t}| > |{u}|$. Determinants of ${j}$ rows \
                 give the product of ${j}$ roots in the same way. Which of these cases holds is read here from the true roots."
            ),
            source: "Daniel Bernoulli; Fourier, *Analyse des équations déterminées* (1831), Synopsis, articles XVII–XIX, with the rule for the sum corrected as in Loewy's note 48".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

impl Recurrent {
    /// A term, a quotient or a coefficient, for a table. It is given as exact only if it is.
    fn brief(&self, x: &Rat, exact: impl Fn(&Rat) -> String) -> Tex {
        match self.enclosed {
            true => math!("\\approx {}", tex::rounded(x, 6)),
            false => Tex::math(exact(x)),
        }
    }

    /// The point from which the roots are measured, for a formula.
    fn origin(&self) -> String {
        tex::number(&self.shift)
    }
}
