//! The lesson on an arc that Fourier's separation left in doubt.

use std::ops::Range;

use super::Symbols;
use crate::figure::Action;
use crate::function::Function;
use crate::lessons::separate::shared::{Names, Runs, words};
use crate::lessons::{Control, Refusal, Request, Step, Theorem};
use crate::methods::isolated::Halt;
use crate::methods::parabolas::{Criterion, Decision, Doubt, Outcome, Test, decide};
use crate::notation::prose;

const TESTS: [&str; 2] = ["parabolas", "sum"];

pub struct Doubtful {
    pub names: Names,
    pub symbols: Symbols,
    doubts: Vec<Doubt>,
    chosen: usize,
    criterion: Criterion,
    pub decision: Decision,
    /// The curve touches the axis at a multiple root of f itself.
    pub is_multiple_root: bool,
    runs: Runs,
    stages: Vec<Stage>,
}

/// Each number is that of a round.
enum Stage {
    Doubt,
    /// The bounds on the second derivative.
    Bends(usize),
    /// The two parabolas from the left end.
    FirstTwo(usize),
    Test(usize),
    Run(Range<usize>),
    Verdict,
}

impl Doubtful {
    /// There is at least one of the `doubts`.
    pub fn new(request: &Request, f: &Function, doubts: Vec<Doubt>) -> Result<Doubtful, Refusal> {
        let chosen = request
            .count("doubt", 1..=doubts.len())
            .map_or(0, |n| n - 1);
        let criterion = match request.choice("test", &TESTS) {
            Some(1) if f.as_polynomial().is_some() => Criterion::Sum,
            Some(1) => {
                request.reject("test");
                Criterion::Parabolas
            }
            _ => Criterion::Parabolas,
        };
        let decision = decide(f, &doubts[chosen], criterion);
        let rounds = &decision.rounds;
        let first = rounds
            .iter()
            .position(|r| matches!(r.test, Test::Parabolas(_)));
        // The round that introduces the parabolas is never folded away.
        let (runs, groups) = Runs::group(request, rounds.len(), &|n| {
            Some(n + 1) != first && matches!(rounds[n].outcome, Outcome::Split(_))
        });
        let mut stages = vec![Stage::Doubt];
        for group in groups {
            let n = group.start;
            if Some(n) == first {
                stages.push(Stage::Bends(n));
                stages.extend((decision.curve.degree() != Some(2)).then_some(Stage::FirstTwo(n)));
            }
            stages.push(if group.len() > 1 {
                Stage::Run(group)
            } else {
                Stage::Test(n)
            });
        }
        stages.push(Stage::Verdict);
        Ok(Doubtful {
            symbols: Symbols::new(request),
            names: Names::new(request),
            is_multiple_root: decision.touches_at_root_of(f).map_err(Halt::from)?,
            doubts,
            chosen,
            criterion,
            decision,
            runs,
            stages,
        })
    }

    /// Only then are two lost roots an imaginary pair.
    pub fn is_polynomial(&self) -> bool {
        self.decision.curve.degree().is_some()
    }

    pub fn steps(&self) -> usize {
        self.stages.len()
    }

    pub fn step(&self, index: usize) -> Step {
        let step = match &self.stages[index] {
            Stage::Doubt => self.doubt_step(),
            Stage::Bends(n) => self.bends_step(*n),
            Stage::FirstTwo(n) => self.first_two_step(*n),
            Stage::Test(n) => self.test_step(*n),
            Stage::Run(rounds) => self.run_step(rounds),
            Stage::Verdict => self.verdict_step(),
        };
        let doubts = (1..).zip(&self.doubts).map(|(n, doubt)| {
            let place = words::place(&doubt.interval);
            (n, prose!("${}$ {place}", self.names.of(doubt.order)))
        });
        let doubt =
            (self.doubts.len() > 1).then(|| Control::choice("doubt", "Doubt", doubts, self.chosen));
        let f = &self.names.f;
        let tests = TESTS
            .into_iter()
            .zip(["Parabolas".into(), prose!("${f} + {f}'$")]);
        let test = Control::choice(
            "test",
            "Test",
            tests,
            usize::from(self.criterion == Criterion::Sum),
        );
        step.controls(doubt)
            .controls(self.decision.curve.as_polynomial().map(|_| test))
            .controls(self.runs.control())
            .controls([Control::Button {
                label: "Any arc".into(),
                action: Action::set("arc", "best").and("step", 1),
            }])
    }

    pub fn theorem(&self) -> Theorem {
        let (statement, articles) = match self.criterion {
            Criterion::Parabolas if !self.is_polynomial() => (
                "Let $f$ and $f''$ be positive at both ends of an interval in which $f$ turns once, and let $f''$ stay \
                 between $k > 0$ and $K$. From an end $c$, draw the two parabolas with the height and slope of $f$ and with \
                 second derivatives $k$ and $K$. By Taylor's theorem the arc lies between them. So if $f'(c)^2 > 2Kf(c)$ the \
                 upper one crosses the axis and $f$ has two roots there; if $f'(c)^2 < 2kf(c)$ the lower one misses the axis and \
                 the two are lost. Fourier gives the test for polynomials. To apply it to other functions, with proved bounds \
                 for every value, is our completion.",
                "XLI–XLVI",
            ),
            Criterion::Parabolas => (
                "Let $f$ and $f''$ be positive at both ends of an interval in which $f$ turns once, and let $f''$ stay \
                 between $k > 0$ and $K$. From an end $c$, draw the two parabolas with the height and slope of $f$ and with \
                 second derivatives $k$ and $K$. By Taylor's theorem the arc lies between them. So if \
                 $f'(c)^2 > 2Kf(c)$ the upper one crosses the axis and $f$ has two real roots; if $f'(c)^2 < 2kf(c)$ \
                 the lower one misses the axis and the two are imaginary. Below the axis all is mirrored, and a derivative is tested in the same way.",
                "XLI–XLVI",
            ),
            Criterion::Sum => (
                "Let $f$ bend one way on an interval, turn once, and start and end on the same side of the axis. At the \
                 turn $f' = 0$, so $\\varphi = f + f'$ equals $f$ there; at the right end $\\varphi$ has the sign of $f$. \
                 If $\\varphi$ has no root in the interval, $f$ therefore turns before it reaches the axis, and the two \
                 roots in doubt are imaginary.",
                "XXXVIII–XL",
            ),
        };
        Theorem {
            statement: statement.into(),
            source: prose!(
                "Fourier, *Analyse des équations déterminées* (1831), Book II, articles {articles}"
            ),
        }
    }

    pub fn trace(&self) -> &Decision {
        &self.decision
    }
}
