//! Fourier's separation: rows of signs, index series, the subtangent test and the indicatrices.

mod bars;
mod scene;
mod signs;
mod subtangents;
#[cfg(test)]
mod tests;

use std::mem::discriminant;

use serde::Serialize;

use crate::algebra::{Poly, Rat};
use crate::lessons::separate::shared::{Loss, Method, Names, Runs, Summary, digits_for, words};
use crate::lessons::{Group, Lesson, Refusal, Request, Row, Step, Theorem, View};
use crate::methods::fourier::{self, LostPair, Outcome, Point, Separation, Verdict, try_separate};
use crate::notation::{Tex, tex};
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "fourier",
    title: "Fourier’s theorem",
    summary: "The signs of the derivatives tell where the roots can lie",
    group: Group::Separate,
    takes: &[Kind::Polynomial],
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
    /// f and every derivative.
    family: Vec<Poly>,
    trace: Separation,
    runs: Runs,
    summary: Summary,
    stages: Vec<Stage>,
}

/// The first number is that of a step of the trace, the second of one of its tests.
enum Stage {
    Table,
    DoubleSign(Point),
    Indices(usize),
    Subtangents(usize, usize),
    Gcd(usize, usize),
    Subtraction(usize, usize),
    /// These steps only cut.
    Run(Vec<usize>),
    Result,
}

impl Lesson for Fourier {
    fn new(request: &Request) -> Result<Fourier, Refusal> {
        let f = request.polynomial()?;
        let trace = try_separate(&f)?;
        // An interval of index 0 needs no step of its own.
        let live = (0..trace.steps.len()).filter(|&n| trace.steps[n].indices.of(0) > 0);
        let live: Vec<usize> = live.collect();
        let (runs, groups) = Runs::group(request, live.len(), &|n| {
            let (step, next) = (&trace.steps[live[n]], &trace.steps[live[n + 1]]);
            let is_part = step.interval.contains(&next.interval.hi);
            is_part && step.indices.of(0) == next.indices.of(0)
        });
        let mut stages = vec![Stage::Table];
        stages.extend(double_signs(&trace.trial_points));
        for group in groups {
            match &live[group] {
                &[n] => stages.extend(examination(n, &trace.steps[n])),
                run => stages.push(Stage::Run(run.to_vec())),
            }
        }
        stages.push(Stage::Result);
        Ok(Fourier {
            names: Names::new(request),
            summary: Summary::new(request, &f, Method::Fourier, trace.effort),
            v: request.spare(&["V", "W", "N"]),
            s: request.spare(&["s", "S", "\\sigma"]),
            family: f.derivatives(),
            trace,
            runs,
            stages,
        })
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
            Stage::DoubleSign(point) => self.double_sign_step(point, is_first),
            Stage::Indices(n) => self.indices_step(&steps[*n], is_first),
            Stage::Subtangents(n, t) => self.subtangents_step(&steps[*n], *t, is_first),
            Stage::Gcd(n, t) => self.gcd_step(&steps[*n], *t),
            Stage::Subtraction(n, t) => self.subtraction_step(&steps[*n], *t),
            Stage::Run(run) => self.run_step(run),
            Stage::Result => self.result_step(),
        };
        step.controls(self.runs.control())
    }

    fn theorem(&self) -> Theorem {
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

/// Every point whose zeros hide a root or a pair, or else the first with a zero at all.
fn double_signs(points: &[Point]) -> Vec<Stage> {
    let mut shown: Vec<&Point> = points.iter().filter(|point| is_eventful(point)).collect();
    if shown.is_empty() {
        shown.extend(points.iter().find(|point| point.row.has_zero()));
    }
    shown.into_iter().cloned().map(Stage::DoubleSign).collect()
}

fn is_eventful(point: &Point) -> bool {
    point.row.before().changes() > point.row.changes()
}

fn examination(n: usize, step: &fourier::Step) -> Vec<Stage> {
    let mut stages = vec![Stage::Indices(n)];
    for (t, test) in step.tests.iter().enumerate() {
        stages.push(Stage::Subtangents(n, t));
        if matches!(test.verdict, Verdict::PairByGcd | Verdict::MultipleRoot) {
            stages.push(Stage::Gcd(n, t));
        }
        if test.reduced.is_some() {
            stages.push(Stage::Subtraction(n, t));
        }
    }
    match &step.outcome {
        Outcome::Cut(point) if is_eventful(point) => stages.push(Stage::DoubleSign(point.clone())),
        _ => {}
    }
    stages
}

impl Fourier {
    fn f(&self) -> &Poly {
        &self.family[0]
    }

    /// Where to draw it, and `= 2` or `\approx 2.34584`.
    fn indicatrix(&self, pair: &LostPair) -> (Rat, String) {
        let digits = digits_for(&pair.interval);
        let found = pair.indicatrix(self.f(), digits);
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
