//! Descartes' rule of signs, Cauchy's bounds, Jacobi's transform and isolation by halving.

mod halving;
mod rule;
#[cfg(test)]
mod tests;

use std::ops::Range;

use serde::Serialize;

use crate::algebra::{Interval, Rat};
use crate::figure::{Plot, Scene};
use crate::lessons::separate::shared::{
    Graph, Method, Names, Probe, Runs, Summary, board, polynomial, words,
};
use crate::lessons::{Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::descartes::{self, changes, isolate, jacobi};
use crate::methods::isolated::RealPoly;
use crate::notation::{Tex, math, prose, tex};
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "descartes",
    title: "Rule of signs",
    summary: "Descartes counts the roots by the signs of the coefficients",
    group: Group::Separate,
    takes: &[Kind::Polynomial, Kind::IrrationalPolynomial],
    example: "x^3 - 7x + 7",
    keys: &["from", "to", "runs", "compare"],
    open: View::opener::<Descartes>,
};

struct Descartes {
    names: Names,
    /// The name of Jacobi's transform.
    j: String,
    /// The unknown of the transform.
    t: String,
    /// The name of what is halved: that of f, or another if repeated factors were removed.
    halved: String,
    f: RealPoly,
    trace: descartes::Descartes,
    probe: Probe,
    runs: Runs,
    summary: Summary,
    stages: Vec<Stage>,
}

enum Stage {
    Positive,
    Negative,
    Counts,
    Bounds,
    Probe,
    SquareFree,
    /// One step of the trace, or a folded run of them.
    Halving(Vec<usize>),
    Result,
}

impl Lesson for Descartes {
    fn new(request: &Request) -> Result<Descartes, Refusal> {
        let f = polynomial(request)?;
        let trace = isolate(&f)?;
        let steps = &trace.steps;
        // An empty half is dealt with where its parent is halved.
        let whole = trace.bounds.open(&**f.function());
        let sides = [whole.lo, whole.hi].map(|bound| Interval::new(Rat::zero(), bound));
        let shown: Vec<usize> = (0..steps.len())
            .filter(|&n| steps[n].changes > 0 || sides.contains(&steps[n].interval))
            .collect();
        let (runs, groups) = Runs::group(request, shown.len(), &|n| {
            let (step, next) = (&steps[shown[n]], &steps[shown[n + 1]]);
            step.interval.contains(&next.interval.hi) && step.changes == next.changes
        });
        let mut stages = vec![
            Stage::Positive,
            Stage::Negative,
            Stage::Counts,
            Stage::Bounds,
            Stage::Probe,
        ];
        if trace.square_free.degree() < f.degree() && !steps.is_empty() {
            stages.push(Stage::SquareFree);
        }
        let halving = |group: Range<usize>| Stage::Halving(shown[group].to_vec());
        stages.extend(groups.into_iter().map(halving));
        stages.push(Stage::Result);
        let names = Names::new(request);
        Ok(Descartes {
            j: request.spare(&["J", "T"]),
            t: request.spare(&["t", "u", "\\tau"]),
            halved: match trace.square_free.degree() < f.degree() {
                true if names.f.trim() == "f" => request.spare(&["g", "G", "H"]),
                true => request.spare(&["G", "H"]),
                false => names.f.clone(),
            },
            names,
            probe: Probe::new(request),
            summary: Summary::new(request, f.function(), Method::Descartes, trace.effort),
            f,
            trace,
            runs,
            stages,
        })
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        match &self.stages[index] {
            Stage::Positive => self.signs_step(true),
            Stage::Negative => self.signs_step(false),
            Stage::Counts => self.counts_step(),
            Stage::Bounds => self.bounds_step(),
            Stage::Probe => self.probe_step(),
            Stage::SquareFree => self.square_free_step(),
            Stage::Halving(run) => match run[..] {
                [n] => self.halving_step(n),
                _ => self.run_step(run),
            }
            .controls(self.runs.control()),
            Stage::Result => {
                self.summary
                    .step(self.f.function(), &self.names, &self.trace.roots, &[])
            }
        }
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: "The positive roots of a polynomial, counted with their multiplicities, are as many as the changes of \
                 sign in its coefficients, or fewer by an even number. The negative roots of $f(x)$ are the positive roots of \
                 $f(-x)$, and its roots between $a$ and $b$ answer to the positive roots of \
                 $(1 + t)^n f\\left(\\frac{a + bt}{1 + t}\\right)$. If $f$ is monic with $m$ negative coefficients $a_k$, no \
                 root exceeds the largest $\\sqrt[n - k]{m|a_k|}$."
                .into(),
            source: "Descartes, *La Géométrie* (1637), Book III; Cauchy, *Exercices de mathématiques* (1829); \
                 Jacobi, *Observatiunculae ad theoriam aequationum pertinentes* (1835)"
                .into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        &self.trace
    }
}

impl Descartes {
    /// The terms of Jacobi's transform, beside `graph`.
    fn transform_scene(&self, transform: &RealPoly, interval: &Interval, graph: Plot) -> Scene {
        let description = prose!(
            "The terms of the transform for ${}$, with each change of sign marked, above the graph.",
            words::open(interval)
        );
        let name = format!("{}({})", self.j, self.t);
        board::terms(transform, &self.t, &name, graph, description.to_text())
    }

    /// What the transform of `f`, called `name`, is.
    fn definition(&self, name: &str, f: &RealPoly) -> Tex {
        let (j, t, [a, b]) = (&self.j, &self.t, self.names.ends());
        let power = tex::power(&format!("(1 + {t})"), &Rat::int(f.degree() as i64));
        math!("{j}({t}) = {power} {name}\\left(\\frac{{{a} + {b}{t}}}{{1 + {t}}}\\right)")
    }

    fn probe_step(&self) -> Step {
        let Names { x, f, a, b, .. } = &self.names;
        let (j, t) = (&self.j, &self.t);
        let graph = Graph::of(&self.f);
        let placed = self.probe.place(&graph, x);
        let transform = jacobi(&self.f, &placed.interval);
        let Ok(count) = changes(&transform) else {
            return placed.undecided_step(&graph, &self.names);
        };
        let caption = prose!(
            "Jacobi stretches $({a}, {b}) = {}$ over all positive numbers. That turns ${f}$ into its *transform* ${j}$, with a positive root for each root of ${f}$ in the interval. The terms of ${j}$ {}, so ${f}$ has {} there, the ends not counted. Drag either end.",
            words::open(&placed.interval),
            words::change_sign(count),
            words::possible(count, "root", "roots")
        );
        let plot = graph
            .plot(&self.names.f, placed.axis.clone(), Vec::new())
            .across(placed.marks(&self.names));
        Step::new(
            "The rule on any interval",
            placed.emptiness().unwrap_or(caption),
            self.transform_scene(&transform, &placed.interval, plot),
        )
        .formula(self.definition(f, &self.f))
        .formula(math!("{j}({t}) {}", words::equals_real(&transform, t)))
        .controls(placed.controls(&self.names))
    }
}
