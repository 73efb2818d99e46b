//! The words of the lesson on an arc in doubt.

use std::ops::Range;

use super::Symbols;
use super::doubtful::Doubtful;
use super::scene::{bend_name, enclosure_bound};
use crate::algebra::Sign;
use crate::lessons::separate::shared::{Runs, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::parabolas::{
    Bend, Enclosure, Outcome, Parabola, Rootless, Round, SumTest, Test,
};
use crate::notation::{Tex, math, prose, tex};

impl Doubtful {
    /// The name of the curve in doubt, or of one of its derivatives.
    pub(super) fn name(&self, order: usize) -> String {
        self.names.of(self.decision.doubt.order + order)
    }

    pub(super) fn is_above(&self) -> bool {
        let decision = &self.decision;
        decision.curve.sign_at(&decision.doubt.interval.lo) == Some(Sign::Plus)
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
        let f = &self.names.f;
        let (g, interval) = (self.name(0), &self.decision.doubt.interval);
        let side = if self.is_above() { "above" } else { "below" };
        let question = match self.decision.doubt.order {
            0 if !self.is_polynomial() => {
                "Does it reach the axis, with two roots, or are those two lost?".to_owned()
            }
            _ if !self.is_polynomial() => format!(
                "If it falls short of the axis, two roots of ${g}$ are lost here, and ${f}$ has two fewer than its signs allow."
            ),
            0 => {
                "Does it reach the axis, with two real roots, or is that pair imaginary?".to_owned()
            }
            _ => format!(
                "If it falls short of the axis, two roots of ${g}$ are imaginary, and so are two of ${f}$."
            ),
        };
        let caption = prose!(
            "On ${}$ the curve ${g}$ starts and ends {side} the axis, and turns once in between. {question}",
            words::open(interval)
        );
        let derivatives = self.decision.curve.derivatives(2);
        let rows = [&interval.lo, &interval.hi]
            .into_iter()
            .enumerate()
            .map(|(n, end)| {
                let values = derivatives.iter().map(|d| Tex::math(words::value(d, end)));
                let end = Tex::math(words::point(end, interval));
                Row::new([end].into_iter().chain(values).collect()).tag(n)
            });
        let head = [self.names.x.clone(), g.clone(), self.name(1), self.name(2)];
        let step = Step::new(
            "Two roots in doubt",
            caption,
            self.arc_scene(interval, Vec::new()),
        );
        let formula = words::definition(&g, &self.decision.curve, &self.names.x);
        formula
            .into_iter()
            .fold(step, Step::formula)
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
        let Symbols { k, big_k, .. } = &self.symbols;
        let [gentle, sharp] =
            [&enclosure.small, &enclosure.big].map(|bound| enclosure_bound(enclosure, bound));
        let caption = if self.decision.curve.degree() == Some(2) {
            prose!(
                "A parabola is a curve of constant second derivative. This curve is one already, with ${bend} {gentle}$. Fourier traps an arc between four parabolas; here each is the curve itself."
            )
        } else {
            prose!(
                "On ${interval}$ the second derivative ${bend}$, or *bend*, stays between a gentle ${k} {gentle}$ and a sharp ${big_k} {sharp}$. A parabola has a constant bend, so we compare the arc with parabolas that bend by ${k}$ and by ${big_k}$."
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
            "Two parabolas leave the arc at ${} = {}$ with its own height and slope. The sharp one stays {} the arc and the gentle one {} it, so the arc is trapped between them.",
            self.names.a,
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
            let polynomial = self.flank(parabola, &round.interval).equals(&self.names.x);
            step.formula(math!(
                "\\text{{{}:}}\\; {}({}) {polynomial}",
                bend_name(parabola.bend),
                self.symbols.p,
                self.names.x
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
            (Outcome::GaveUp, _) => "The cutting stops here.".into(),
            (Outcome::Proved | Outcome::MovedEnd(_), _) => String::new(),
        }
    }

    fn four_step(&self, n: usize, enclosure: &Enclosure, next: &str) -> Step {
        let (earlier, round) = (&self.decision.rounds[..n], &self.decision.rounds[n]);
        let interval = words::open(&round.interval);
        let proof = enclosure.parabolas.iter().find(|p| p.proves().is_some());
        let opening = match earlier.iter().any(|r| matches!(r.test, Test::Parabolas(_))) {
            _ if self.decision.curve.degree() == Some(2) => "A parabola crosses the axis if its discriminant is positive, and misses the axis if it is negative.".into(),
            true => format!("On ${interval}$ the four parabolas lie closer to the arc."),
            false => format!("Two more leave the right end, ${}$. A sharp one that crosses the axis, or a gentle one that misses it, settles the doubt; the sign of its discriminant tells which it does.", self.names.b),
        };
        let is_itself = self.decision.curve.degree() == Some(2);
        let caption = match proof {
            Some(parabola) if is_itself && parabola.bend == Bend::Big => {
                prose!("{opening} Here it is positive.")
            }
            Some(_) if is_itself => prose!("{opening} Here it is negative."),
            None if is_itself => prose!("{opening} Here it is 0. {next}"),
            Some(parabola) => prose!(
                "{opening} The {} one from ${}$ {} the axis.",
                bend_name(parabola.bend),
                self.end_name(parabola, &round.interval),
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
                    self.end_name(parabola, &round.interval)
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
            "With ${} {}$ and ${} {}$",
            self.symbols.k,
            enclosure_bound(enclosure, &enclosure.small),
            self.symbols.big_k,
            enclosure_bound(enclosure, &enclosure.big)
        );
        Table::new(
            title,
            head,
            enclosure.parabolas.iter().enumerate().map(row).collect(),
        )
    }

    fn sum_step(&self, round: &Round, test: &SumTest, next: &str) -> Step {
        let phi = &self.symbols.phi;
        let (g, slope, interval) = (self.name(0), self.name(1), words::open(&round.interval));
        let finding = match test.rootless {
            Some(Rootless::ByIndex) => format!(
                "On ${interval}$ the row of ${phi}$ and its derivatives has as many changes of sign at one end as at the other, so ${phi}$ has no root there."
            ),
            Some(Rootless::ByRange) => {
                format!("On ${interval}$ a bound on the values of ${phi}$ keeps it off the axis.")
            }
            None => format!(
                "On ${interval}$ the row of ${phi}$ and its derivatives loses {} of sign, which proves nothing. {next}",
                tex::count(test.indices.of(0), "change", "changes")
            ),
        };
        let caption = prose!(
            "The curve ${phi} = {g} + {slope}$ passes through the turning point of ${g}$, since ${slope} = 0$ there. {finding}"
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
            Tex::math(&self.names.x),
            math!("\\ldots, {phi}', {phi}"),
            "Changes".into(),
        ];
        Step::new(
            prose!("The sum ${g} + {slope}$"),
            caption,
            self.sum_scene(round, test),
        )
        .formula(math!(
            "{phi}({}) {}",
            self.names.x,
            words::equals_poly(&test.sum, &self.names.x)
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
