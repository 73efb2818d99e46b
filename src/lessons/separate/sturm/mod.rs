//! Sturm's chain, the count it gives, and bisection.

mod chain;
mod scene;
mod staircase;
#[cfg(test)]
mod tests;

use std::ops::Range;

use serde::Serialize;

use crate::algebra::Interval;
use crate::lessons::separate::shared::{
    Graph, Method, Names, Probe, Runs, Summary, polynomial, words,
};
use crate::lessons::{Group, Lesson, Refusal, Request, Row, Step, Table, Theorem, View};
use crate::methods::isolated::RealPoly;
use crate::methods::sturm::{self, Bisection, isolate};
use crate::notation::{Tex, math, prose, tex};
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "sturm",
    title: "Sturm’s theorem",
    summary: "A chain of remainders counts the roots exactly",
    group: Group::Separate,
    takes: &[Kind::Polynomial, Kind::IrrationalPolynomial],
    example: "x^5 - 2x^4 - 3x^3 + 2x^2 - 1",
    keys: &["from", "to", "runs", "compare"],
    open: View::opener::<Sturm>,
};

struct Sturm {
    names: Names,
    /// The names of Sturm's count of the changes of sign, and of Fourier's.
    v: String,
    fouriers_v: String,
    /// The names of a quotient and of its remainder.
    q: String,
    r: String,
    trace: sturm::Sturm,
    probe: Probe,
    runs: Runs,
    summary: Summary,
    stages: Vec<Stage>,
}

enum Stage {
    Start,
    /// The division that gives this member.
    Division(usize),
    CommonFactor,
    Count,
    Probe,
    /// One bisection, or a folded run of them.
    Halving(Range<usize>),
    Staircase,
    Result,
}

impl Lesson for Sturm {
    fn new(request: &Request) -> Result<Sturm, Refusal> {
        let f = polynomial(request)?;
        let trace = isolate(&f)?;
        let changes = |step: &Bisection| (trace.rows[step.lo].changes, trace.rows[step.hi].changes);
        let (runs, groups) = Runs::group(request, trace.steps.len(), &|n| {
            changes(&trace.steps[n]) == changes(&trace.steps[n + 1])
        });
        let mut stages = vec![Stage::Start];
        stages.extend((2..trace.chain.members.len()).map(Stage::Division));
        stages.extend(trace.chain.divided.as_ref().map(|_| Stage::CommonFactor));
        stages.extend([Stage::Count, Stage::Probe]);
        stages.extend(groups.into_iter().map(Stage::Halving));
        stages.extend([Stage::Staircase, Stage::Result]);
        Ok(Sturm {
            names: Names::new(request),
            v: request.spare(&["v", "w", "\\sigma"]),
            fouriers_v: request.spare(&["V", "W", "N"]),
            q: request.spare(&["q", "Q", "\\kappa"]),
            r: request.spare(&["r", "R", "\\rho"]),
            probe: Probe::new(request),
            summary: Summary::new(request, f.function(), Method::Sturm, trace.effort),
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
            Stage::Start => self.start_step(),
            Stage::Division(i) => self.division_step(*i),
            Stage::CommonFactor => self.common_factor_step(),
            Stage::Count => self.count_step(),
            Stage::Probe => self.probe_step(),
            Stage::Halving(run) if run.len() > 1 => {
                self.run_step(run).controls(self.runs.control())
            }
            Stage::Halving(one) => self
                .halving_step(self.trace.steps[one.start])
                .controls(self.runs.control()),
            Stage::Staircase => self.staircase_step(),
            Stage::Result => {
                self.summary
                    .step(self.f().function(), &self.names, &self.trace.roots, &[])
            }
        }
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: "Let $f_0 = f$ and $f_1 = f'$, and let each further member be minus the remainder of the two before it. \
                 If $v(x)$ counts the changes of sign along this chain, then $v(a) - v(b)$ is exactly the number of different \
                 roots with $a < x \\le b$. For where an inner member vanishes its neighbours have opposite signs, so $v$ stays \
                 as it was; and at a root of $f$ the change between $f_0$ and $f_1$ is lost. If $f$ has a multiple root, first \
                 divide the chain by its last member."
                .into(),
            source: "Sturm, *Mémoire sur la résolution des équations numériques* (1835)".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        &self.trace
    }
}

impl Sturm {
    fn f(&self) -> &RealPoly {
        &self.trace.chain.members[0]
    }

    /// The name of a member of the chain.
    fn member(&self, i: usize) -> String {
        format!("{}_{{{i}}}", self.names.f)
    }

    fn signs_table(&self, rows: &[&sturm::Row], interval: &Interval) -> Table {
        let rows = rows.iter().enumerate().map(|(tag, row)| {
            let cells = [
                words::point(&row.x, interval),
                words::signs(&row.signs),
                row.changes.to_string(),
            ];
            Row::new(cells.map(Tex::math).to_vec()).tag(tag)
        });
        let head = vec![
            Tex::math(&self.names.x),
            math!("{}, {}, \\ldots", self.member(0), self.member(1)),
            Tex::math(&self.v),
        ];
        Table::new("Signs along the chain", head, rows.collect())
    }

    /// The chain counts a repeated root once.
    fn exactly(&self, count: usize) -> String {
        match self.trace.chain.divided {
            Some(_) if count > 0 => {
                words::exactly(count, "distinct real root", "distinct real roots")
            }
            _ => words::exactly(count, "real root", "real roots"),
        }
    }

    fn count_step(&self) -> Step {
        let (f, v) = (&self.names.f, &self.v);
        let (bounds, rows) = (
            &self.trace.bounds,
            [&self.trace.rows[0], &self.trace.rows[1]],
        );
        let [a, b] = words::both(bounds);
        let caption = prose!(
            "Outside $({a}, {b})$ the leading term of ${f}$ decides its sign, so every real root lies inside. Let ${v}$ count the changes of sign along the chain; it falls by 1 at each root. As ${v}({a}) = {}$ and ${v}({b}) = {}$, ${f}$ has {}.",
            rows[0].changes,
            rows[1].changes,
            self.exactly(rows[0].changes - rows[1].changes)
        );
        Step::new("Counting the roots", caption, self.rows_scene(&rows, true))
            .table(self.signs_table(&rows, bounds))
    }

    fn probe_step(&self) -> Step {
        let (f, v, [from, to]) = (&self.names.f, &self.v, self.names.ends());
        let graph = Graph::of(self.f());
        let placed = self.probe.place(&graph, &self.names.x);
        let interval = &placed.interval;
        let [Ok(left), Ok(right)] = [&interval.lo, &interval.hi].map(|x| self.trace.chain.row(x))
        else {
            return placed.undecided_step(&graph, &self.names);
        };
        let [a, b] = words::both(interval);
        let count = left.changes - right.changes;
        let caption = prose!(
            "Here ${v}({from}) - {v}({to}) = {} - {} = {count}$, so ${f}$ has {} with ${a} < {}\\le {b}$. A root at the right end counts and one at the left does not. Drag either end.",
            left.changes,
            right.changes,
            self.exactly(count),
            self.names.x
        );
        let mut table = self.signs_table(&[&left, &right], interval);
        table.title = "Signs at the two ends".into();
        Step::new(
            "Any interval you like",
            placed.emptiness().unwrap_or(caption),
            self.probe_scene(&graph, &placed, [&left, &right]),
        )
        .table(table)
        .controls(placed.controls(&self.names))
    }

    fn span(&self, step: &Bisection) -> Interval {
        Interval::new(
            self.trace.rows[step.lo].x.clone(),
            self.trace.rows[step.hi].x.clone(),
        )
    }

    fn halving_step(&self, step: Bisection) -> Step {
        let rows = [step.lo, step.middle, step.hi].map(|n| &self.trace.rows[n]);
        let interval = self.span(&step);
        let [a, c, b] = rows.map(|row| words::point(&row.x, &interval));
        let counts = [
            rows[0].changes - rows[1].changes,
            rows[1].changes - rows[2].changes,
        ];
        let sequel = match counts {
            [1, 1] => "Each root now has an interval to itself.",
            [1, _] | [_, 1] => "One root now has an interval to itself; halve the other part.",
            [0, _] | [_, 0] => "Drop the empty half and halve the other.",
            _ => "Halve each part again.",
        };
        let (v, changes) = (&self.v, rows[1].changes);
        let reading = match rows[1].signs[0].is_zero() {
            true => format!(
                "The midpoint ${c}$ is itself a root, and there the chain gives ${v} = {changes}$."
            ),
            false => format!("At the midpoint ${c}$ the chain gives ${v} = {changes}$."),
        };
        let caption = prose!(
            "{reading} So $({a}, {c}]$ holds {} and $({c}, {b}]$ holds {}. {sequel}",
            tex::count(counts[0], "root", "roots"),
            tex::count(counts[1], "root", "roots")
        );
        Step::new(
            prose!("Halving $({a}, {b}]$"),
            caption,
            self.rows_scene(&rows, false),
        )
        .table(self.signs_table(&rows, &interval))
    }

    fn run_step(&self, run: &Range<usize>) -> Step {
        let kept = |n: usize| self.span(&self.trace.steps[run.start + n + 1]);
        let last = &self.trace.steps[run.end];
        let rows = [last.lo, last.hi].map(|n| &self.trace.rows[n]);
        let [a, b] = words::both(&self.span(last));
        let caption = prose!(
            "{} each leave one half empty and {} in the other. They narrow the search to $({a}, {b}]$.",
            tex::capitalized(&words::more(run.len(), "halving", "halvings")),
            tex::count(rows[0].changes - rows[1].changes, "root", "roots")
        );
        Runs::step(caption, self.rows_scene(&rows, false), run.len(), &kept)
    }
}
