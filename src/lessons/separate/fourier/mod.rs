//! Fourier's separation: rows of signs, index series, the subtangent test and the indicatrices.

mod bars;
mod findings;
mod pieces;
mod scene;
mod signs;
mod stages;
mod subtangents;
#[cfg(test)]
mod tests;
mod top;

use std::mem::discriminant;

use serde::Serialize;

use self::stages::Stage;
use crate::algebra::Rat;
use crate::function::Function;
use crate::lessons::separate::shared::{
    Ground, Loss, Method, Names, Runs, Summary, digits_for, words,
};
use crate::lessons::{Group, Lesson, Refusal, Request, Row, Step, Theorem, View};
use crate::methods::fourier::{LostPair, Separation};
use crate::notation::{Tex, tex};
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "fourier",
    title: "Fourier’s theorem",
    summary: "The signs of the derivatives tell where the roots can lie",
    group: Group::Separate,
    takes: &[Kind::Polynomial, Kind::IrrationalPolynomial, Kind::Equation],
    example: "x^5 - 3x^4 - 24x^3 + 95x^2 - 46x - 101",
    keys: &["runs", "compare"],
    open: View::opener::<Fourier>,
};

struct Fourier {
    names: Names,
    /// The name of the count of changes of sign.
    v: String,
    /// The name of the sum of two subtangents.
    s: String,
    /// f and every derivative that stands in a row.
    family: Vec<Function>,
    /// `None` for a polynomial.
    ground: Option<Ground>,
    trace: Separation,
    runs: Runs,
    summary: Summary,
    stages: Vec<Stage>,
}

impl Lesson for Fourier {
    fn new(request: &Request) -> Result<Fourier, Refusal> {
        let f = request.function()?;
        Fourier::of(request, &f, Ground::of(request, &f)?)
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        let steps = &self.trace.steps;
        let stage = &self.stages[index];
        // A rule is spelled out the first time it is used.
        let is_like = |earlier| discriminant(earlier) == discriminant(stage);
        let is_first = !self.stages[..index].iter().any(is_like);
        let step = match stage {
            Stage::Table => self.table_step(),
            Stage::Ground => self.ground_step(),
            Stage::NoTop(n) => self.no_top_step(&steps[*n]),
            Stage::FalseRows(interval, rows) => self.false_rows_step(interval, rows),
            Stage::Top(n) => self.top_step(&steps[*n]),
            Stage::Parts(parts) => self.parts_step(parts),
            Stage::Cluster(n) => self.cluster_step(&steps[*n]),
            Stage::DoubleSign(point) => self.double_sign_step(point, is_first),
            Stage::Indices(n) => self.indices_step(&steps[*n], is_first),
            Stage::Subtangents(n, t) => self.subtangents_step(&steps[*n], *t, is_first),
            Stage::Gcd(n, t) if !self.is_polynomial() => self.coincidence_step(&steps[*n], *t),
            Stage::Gcd(n, t) => self.gcd_step(&steps[*n], *t),
            Stage::Subtraction(n, t) => self.subtraction_step(&steps[*n], *t),
            Stage::Run(run) => self.run_step(run),
            Stage::Result if self.ground.is_some() => self.findings_step(),
            Stage::Result => self.result_step(),
        };
        step.controls(self.runs.control())
    }

    fn theorem(&self) -> Theorem {
        if self.ground.is_some() {
            return pieces::theorem();
        }
        Theorem {
            statement: "Let $V(x)$ count the changes of sign in the row $f^{(n)}(x), \\ldots, f'(x), f(x)$. For $a < b$, the \
                 number of real roots between $a$ and $b$ is $V(a) - V(b)$ less an even number, and each 2 lost without a \
                 root stands for an imaginary pair. Where three successive derivatives have the indices 0, 1, 2, the last \
                 of them bends one way; if its subtangents at $a$ and $b$ add up to $b - a$ or more, it cannot reach the \
                 axis, and a pair is lost there. The place of the loss is not the real part of a complex root."
                .into(),
            source: "Fourier, *Analyse des équations déterminées* (1831), Book I, articles I–XI, XXII–XXXVIII and XLIII".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        &self.trace
    }
}

impl Fourier {
    fn of(request: &Request, f: &Function, ground: Option<Ground>) -> Result<Fourier, Refusal> {
        let trace = Ground::separate(ground.as_ref(), f)?;
        let family = f.derivatives(f.degree().unwrap_or_else(|| stages::highest_order(&trace)));
        let (runs, stages) = stages::of(request, &family, &trace);
        Ok(Fourier {
            names: Names::new(request),
            summary: Summary::new(request, f, Method::Fourier, trace.effort),
            v: request.spare(&["V", "W", "N"]),
            s: request.spare(&["s", "S", "\\sigma"]),
            family,
            ground,
            trace,
            runs,
            stages,
        })
    }

    fn f(&self) -> &Function {
        &self.family[0]
    }

    /// Only then does a lost pair stand for two imaginary roots.
    fn is_polynomial(&self) -> bool {
        self.ground.is_none()
    }

    /// Where to draw it, and `= 2` or `\approx 2.34584`.
    fn indicatrix(&self, pair: &LostPair) -> (Rat, String) {
        let digits = digits_for(&pair.interval);
        let Ok(found) = pair.indicatrix(self.f(), digits) else {
            return (
                pair.interval.midpoint(),
                format!("\\in {}", words::open(&pair.interval)),
            );
        };
        let value = match found.is_point() {
            true => format!("= {}", tex::number(&found.lo)),
            false => format!("\\approx {}", tex::decimal(&found.lo.significant(digits))),
        };
        (found.midpoint(), value)
    }

    fn result_step(&self) -> Step {
        let sites = self.trace.pairs.chunk_by(|a, b| a == b);
        let lost = sites.map(|site| {
            let (pair, pairs) = (&site[0], site.len());
            let (x, value) = self.indicatrix(pair);
            let cells = [
                words::open(&pair.interval),
                value.trim_start_matches("= ").to_owned(),
                self.names.of(pair.k),
                pairs.to_string(),
            ];
            let row = Row::new(cells.map(Tex::math).to_vec());
            Loss { x, pairs, row }
        });
        let lost: Vec<_> = lost.collect();
        self.summary
            .step(self.f(), &self.names, &self.trace.roots, &lost)
    }
}
