//! The words of the `parabolas` view.

use std::ops::Range;

use super::Parabolas;
use super::scene::{bend_name, end_name};
use crate::lessons::separate::shared::{Runs, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::parabolas::{
    Bend, Enclosure, Outcome, Parabola, Rootless, Round, SumTest, Test,
};
use crate::notation::{Tex, math, prose, tex};

impl Parabolas {
    /// The name of the curve in doubt, or of one of its derivatives.
    pub(super) fn name(&self, order: usize) -> String {
        words::name(self.decision.doubt.order + order)
    }

    pub(super) fn is_above(&self) -> bool {
        let decision = &self.decision;
        decision
            .curve
            .eval(&decision.doubt.interval.lo)
            .is_positive()
    }

    /// The side of the arc on which a parabola lies.
    pub(super) fn side(&self, bend: Bend) -> &str {
        if self.is_above() == (bend == Bend::Big) {
            "above"
        } else {
            "below"
        }
    }

    pub(super) fn doubt_step(&self) -> Step {
        let (g, interval) = (self.name(0), &self.decision.doubt.interval);
        let side = if self.is_above() { "above" } else { "below" };
        let question = match self.decision.doubt.order {
            0 => {
                "Does it reach the axis, with two real roots, or is that pair imaginary?".to_owned()
            }
            _ => format!(
                "If it falls short of the axis, ${g}$ loses two roots here, and so does $f$."
            ),
        };
        let caption = prose!(
            "On ${}$ the curve ${g}$ starts and ends {side} the axis, and turns once in between. {question}",
            words::open(interval)
        );
        let derivatives = self.decision.curve.derivatives();
        let rows = [&interval.lo, &interval.hi]
            .into_iter()
            .enumerate()
            .map(|(n, end)| {
                let values = derivatives[..3]
                    .iter()
                    .map(|d| Tex::math(tex::brief(&d.eval(end))));
                let end = Tex::math(words::point(end, interval));
                Row::new([end].into_iter().chain(values).collect()).tag(n)
            });
        let head = [self.x.clone(), g.clone(), self.name(1), self.name(2)];
        Step::new(
            "Two roots in doubt",
            caption,
            self.arc_scene(interval, Vec::new()),
        )
        .formula(math!(
            "{g}({}) {}",
            self.x,
            words::equals_poly(&self.decision.curve, &self.x)
        ))
        .table(Table::new(
            "At the ends",
            head.map(Tex::math).to_vec(),
            rows.collect(),
        ))
    }

    pub(super) fn bends_step(&self, n: usize) -> Step {
        let round = &self.decision.rounds[n];
        let Test::Parabolas(enclosure) = &round.test else {
            return self.test_step(n);
        };
        let (bend, interval) = (self.name(2), words::open(&round.interval));
        let (k, big_k) = (tex::equals(&enclosure.small), tex::equals(&enclosure.big));
        let caption = if enclosure.small == enclosure.big {
            prose!(
                "A parabola is a curve of constant second derivative. This curve is one already, with ${bend} {k}$, so all four parabolas will be the curve itself."
            )
        } else {
            prose!(
                "On ${interval}$ the bend ${bend}$ stays between a gentle $k {k}$ and a sharp $K {big_k}$. A parabola has a constant bend, so we compare the arc with parabolas that bend by $k$ and by $K$."
            )
        };
        Step::new(
            "How much the arc bends",
            caption,
            self.bends_scene(round, enclosure),
        )
    }

    pub(super) fn first_two_step(&self, n: usize) -> Step {
        let round = &self.decision.rounds[n];
        let Test::Parabolas(enclosure) = &round.test else {
            return self.test_step(n);
        };
        let two = &enclosure.parabolas[..2];
        let caption = prose!(
            "Two parabolas leave the arc at $a = {}$ with its own height and slope. The sharp one stays {} the arc and the gentle one {} it, so the arc is trapped between them.",
            words::point(&round.interval.lo, &round.interval),
            self.side(Bend::Big),
            self.side(Bend::Small)
        );
        let step = Step::new(
            "Two parabolas from the left end",
            caption,
            self.parabolas_scene(round, two, None),
        );
        two.iter().fold(step, |step, parabola| {
            let polynomial = words::equals_poly(&parabola.polynomial, &self.x);
            step.formula(math!(
                "\\text{{{}:}}\\; P({}) {polynomial}",
                bend_name(parabola.bend),
                self.x
            ))
        })
    }

    pub(super) fn test_step(&self, n: usize) -> Step {
        let round = &self.decision.rounds[n];
        let next = self.sequel(n);
        match &round.test {
            Test::Parabolas(enclosure) => self.four_step(n, enclosure, &next),
            Test::Sum(test) => self.sum_step(round, test, &next),
            Test::Flat => self.flat_step(round, &next),
        }
    }

    /// What is done when the test of round `n` proves nothing.
    fn sequel(&self, n: usize) -> String {
        let rounds = &self.decision.rounds;
        match (&rounds[n].outcome, rounds.get(n + 1)) {
            (Outcome::Split(c), next) => {
                let c = words::point(c, &rounds[n].interval);
                next.map_or_else(
                    || format!("So try the point ${c}$."),
                    |next| {
                        format!(
                            "So cut at ${c}$ and keep ${}$, where the arc turns.",
                            words::open(&next.interval)
                        )
                    },
                )
            }
            (Outcome::CommonRoot, _) => {
                "Before cutting, check whether the arc just touches the axis.".into()
            }
            (Outcome::SignAtTurning, _) => {
                "That point is the very turn, so no cut would help.".into()
            }
            (Outcome::Proved | Outcome::MovedEnd(_), _) => String::new(),
        }
    }

    fn four_step(&self, n: usize, enclosure: &Enclosure, next: &str) -> Step {
        let (earlier, round) = (&self.decision.rounds[..n], &self.decision.rounds[n]);
        let interval = words::open(&round.interval);
        let proof = enclosure.parabolas.iter().find(|p| p.proves().is_some());
        let opening = match earlier.iter().any(|r| matches!(r.test, Test::Parabolas(_))) {
            _ if enclosure.small == enclosure.big => "All four parabolas are the curve itself, so its discriminant is theirs.".into(),
            true => format!("On ${interval}$ the four parabolas lie closer to the arc."),
            false => "Two more leave the right end, $b$. A sharp one that crosses the axis, or a gentle one that misses it, settles the doubt.".into(),
        };
        let caption = match proof {
            Some(parabola) => prose!(
                "{opening} The {} one from ${}$ {} the axis.",
                bend_name(parabola.bend),
                end_name(parabola, &round.interval),
                if parabola.bend == Bend::Big {
                    "crosses"
                } else {
                    "misses"
                }
            ),
            None => prose!("{opening} None of them decides. {next}"),
        };
        let cut = match &round.outcome {
            Outcome::Split(c) => Some(c),
            _ => None,
        };
        let scene = self.parabolas_scene(round, &enclosure.parabolas, cut);
        Step::new("The four parabolas", caption, scene)
            .table(self.parabolas_table(round, enclosure))
    }

    fn parabolas_table(&self, round: &Round, enclosure: &Enclosure) -> Table {
        let row = |(n, parabola): (usize, &Parabola)| {
            let axis = match &parabola.discriminant {
                delta if delta.is_positive() => "crosses",
                delta if delta.is_zero() => "touches",
                _ => "misses",
            };
            let proves = parabola.proves().is_some();
            let cells = vec![
                prose!(
                    "{}, from ${}$",
                    bend_name(parabola.bend),
                    end_name(parabola, &round.interval)
                ),
                Tex::math(tex::brief(&parabola.discriminant)),
                prose!("{axis}{}", if proves { " $\\checkmark$" } else { "" }),
            ];
            Row::new(cells).tag(n).current(proves)
        };
        let head = ["Parabola", "Discriminant", "The axis"]
            .map(Tex::from)
            .to_vec();
        let title = prose!(
            "With $k {}$ and $K {}$",
            tex::equals(&enclosure.small),
            tex::equals(&enclosure.big)
        );
        Table::new(
            title,
            head,
            enclosure.parabolas.iter().enumerate().map(row).collect(),
        )
    }

    fn sum_step(&self, round: &Round, test: &SumTest, next: &str) -> Step {
        let (g, slope, interval) = (self.name(0), self.name(1), words::open(&round.interval));
        let finding = match test.rootless {
            Some(Rootless::ByIndex) => format!(
                "On ${interval}$ the signs of $\\varphi$ and its derivatives lose no change, so $\\varphi$ has no root there."
            ),
            Some(Rootless::ByRange) => {
                format!(
                    "On ${interval}$ a bound on the values of $\\varphi$ keeps it off the axis."
                )
            }
            None => format!(
                "On ${interval}$ the signs of $\\varphi$ and its derivatives lose {}, which proves nothing. {next}",
                tex::count(test.indices.of(0), "change", "changes")
            ),
        };
        let caption = prose!(
            "The curve $\\varphi = {g} + {slope}$ passes through the turning point of ${g}$. {finding}"
        );
        let rows = test
            .rows
            .iter()
            .zip(words::both(&round.interval))
            .enumerate();
        let rows = rows.map(|(n, (row, end))| {
            let row = if n == 0 { row.after() } else { row.before() };
            let signs = tex::signs(row.signs().iter().copied());
            Row::new(vec![
                Tex::math(end),
                Tex::math(signs),
                math!("{}", row.changes()),
            ])
            .tag(n)
        });
        let head = vec![
            Tex::math(&self.x),
            "$\\ldots, \\varphi', \\varphi$".into(),
            "Changes".into(),
        ];
        Step::new(
            prose!("The sum ${g} + {slope}$"),
            caption,
            self.sum_scene(round, test),
        )
        .formula(math!(
            "\\varphi({}) {}",
            self.x,
            words::equals_poly(&test.sum, &self.x)
        ))
        .table(Table::new(
            "Signs just inside the ends",
            head,
            rows.collect(),
        ))
    }

    pub(super) fn run_step(&self, run: &Range<usize>) -> Step {
        let rounds = &self.decision.rounds;
        let narrowed = &rounds[run.end].interval;
        let caption = prose!(
            "The test fails {}, and each time we keep the part where the arc turns. That leaves ${}$.",
            words::more(run.len(), "time", "times"),
            words::open(narrowed)
        );
        Runs::step(
            caption,
            self.arc_scene(narrowed, Vec::new()),
            run.len(),
            &|n| rounds[run.start + n + 1].interval.clone(),
        )
    }
}
