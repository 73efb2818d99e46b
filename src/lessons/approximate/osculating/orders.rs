//! Contact of the third and higher orders, and the race between them.

use super::{Osculating, RACE, VIEW};
use crate::algebra::{Interval, Rat};
use crate::figure::{Action, Dash, Glyph, Mark, Scene};
use crate::lessons::approximate::shared::{race, words};
use crate::lessons::{Control, Row, Step, Table};
use crate::methods::enclose::bits_for;
use crate::methods::osculating::Run;
use crate::notation::{Tex, math, prose, tex};

/// The root is enclosed to this many places within the arc for the law of the error.
const LAW_PLACES: i64 = 30;

fn name(order: usize) -> String {
    match order {
        1 => "tangent".into(),
        2 => "parabola".into(),
        3 => "cubic".into(),
        _ => format!("order {order}"),
    }
}

impl Osculating {
    fn digits(&self, run: &Run) -> Vec<i64> {
        run.values
            .iter()
            .map(|value| value.places + self.whole_digits())
            .collect()
    }

    /// The root less the first value of a run.
    fn error(&self, run: &Run) -> Option<Rat> {
        let value = run.values.get(1)?;
        let scale = Interval::around(&value.x, &Rat::pow10(-value.places));
        Some(self.chosen.root().placed_in(&scale) - &value.x)
    }

    pub(super) fn order_step(&self, order: usize) -> Step {
        let (inner, whole) = (self.inner(), Some(order) == self.curve().degree());
        let [alpha, omega, f, h, n] = self
            .chosen
            .letters
            .of(["\\alpha", "\\omega", "f", "h", "n"]);
        let (last, this) = (&self.runs[order - 2], &self.runs[order - 1]);
        let kept = format!(
            "Keep Taylor's series at ${alpha} = {}$ up to ${h}^{{{order}}}$.",
            tex::number(inner)
        );
        let caption = match (self.error(last), self.error(this)) {
            _ if whole => prose!(
                "{kept} That is all of it: this curve is ${f}$ itself, and its zero the root. The step is exact, but as hard as the problem we began with."
            ),
            (_, None) => prose!(
                "{kept} This curve has no zero near ${alpha}$: the start is too far from the root for this order."
            ),
            (before, Some(error)) => {
                let error = tex::rounded(&error.abs(), 2);
                let miss = match before.map(|before| tex::rounded(&before.abs(), 2)) {
                    Some(before) => format!(
                        "This curve misses the root by about ${error}$, against ${before}$ for the order before."
                    ),
                    None => format!("This curve misses the root by about ${error}$."),
                };
                prose!(
                    "{kept} {miss} Near the root each step multiplies the right digits by about {}, or better.",
                    order + 1
                )
            }
        };
        let (mut marks, mut feet) = (Vec::new(), Vec::new());
        for run in [this, last] {
            let (ink, tag) = (race::ink(run.order - 1), run.order - 1);
            let dash = if run.order == order {
                Dash::Dashed
            } else {
                Dash::Chain
            };
            let curve = Mark::curve(self.contact(inner, run.order))
                .ink(ink)
                .dash(dash);
            marks.push(curve.label(name(run.order).as_str()).tag(tag));
            if let Some(value) = run.values.get(1) {
                marks.push(
                    Mark::foot(&value.x, Glyph::Ring)
                        .ink(ink)
                        .label(name(run.order).as_str())
                        .tag(tag),
                );
                feet.push(value.x.clone());
            }
        }
        let description = format!(
            "The curves of contact of orders {} and {order} at one point, and their zeros.",
            order - 1
        );
        let scene = self.wide_scene(order, marks, &feet, &description);
        let other = Control::Button {
            label: "Try a quintic".into(),
            action: Action::set("eq", VIEW.example),
        };
        Step::new(prose!("Contact of order {order}"), caption, scene)
            .formula(self.kept_terms(order))
            .formula(prose!("Order ${n}$ turns an error ${omega}$ into about $-{omega}^{{{n}+1}} \\frac{{{f}^{{({n}+1)}}}}{{({n}+1)! \\, {f}'}}$"))
            .table(self.errors_table(order))
            .controls((whole && order < 5).then_some(other))
    }

    /// The first step of each order beside what the law foretells.
    fn errors_table(&self, highest: usize) -> Table {
        let root = self
            .chosen
            .enclosure(LAW_PLACES - self.arc.width().decimal_exponent());
        let (start, [name, n]) = (
            root.midpoint() - self.inner(),
            self.chosen.letters.of(["\\omega", "n"]),
        );
        let terms = self
            .curve()
            .taylor(&root, highest + 2, bits_for(LAW_PLACES) + root.lo.bits());
        let terms = terms.expect("the function is analytic at its root");
        let rows = self.runs[..highest].iter().map(|run| {
            let power = run.order + 1;
            let law = (&terms[power] / &terms[1]).scaled(&-start.pow(power as i64));
            let found = match self.error(run) {
                _ if Some(run.order) == self.curve().degree() => math!("0"),
                Some(error) => Tex::math(tex::rounded(&error, 2)),
                None => "no zero".into(),
            };
            // A derivative that vanishes at the root is enclosed by tiny numbers of both signs.
            let foretold = law
                .sign()
                .map_or("0".to_owned(), |_| tex::rounded(&law.midpoint(), 2));
            let cells = vec![math!("{}", run.order), found, Tex::math(foretold)];
            Row::new(cells)
                .tag(run.order - 1)
                .current(run.order == highest)
        });
        let title = prose!(
            "Errors, roughly, after one step from an error of ${name} {}$",
            words::about(&root - Interval::from(self.inner()), 2)
        );
        Table::new(
            title,
            vec![prose!("Order ${n}$"), "Found".into(), "By the law".into()],
            rows.collect(),
        )
    }

    pub(super) fn race_step(&self) -> Step {
        let (degree, [f, n]) = (self.curve().degree(), self.chosen.letters.of(["f", "n"]));
        let runners: Vec<(Tex, Vec<i64>)> = (self.runs.iter())
            .map(|run| {
                let label = match Some(run.order) == degree {
                    true => prose!("{} (${f}$ itself)", name(run.order)),
                    false => name(run.order).into(),
                };
                (label, self.digits(run))
            })
            .collect();
        let arrivals = self
            .runs
            .iter()
            .zip(&runners)
            .filter(|(run, _)| Some(run.order) != degree);
        let mut arrivals: Vec<String> = (arrivals
            .filter(|(_, runner)| runner.1.last() >= Some(&RACE)))
        .map(|(run, _)| {
            format!(
                "{} at order {}",
                tex::count(run.values.len() - 1, "step", "steps"),
                run.order
            )
        })
        .collect();
        if arrivals.len() > 3 {
            arrivals.drain(2..arrivals.len() - 1);
        }
        let start = tex::number(self.inner());
        let tally = match arrivals.as_slice() {
            [] => format!("From ${start}$, no order has reached {RACE} digits."),
            _ => format!(
                "From ${start}$, {RACE} digits take {}.",
                tex::list(&arrivals)
            ),
        };
        let caption = prose!(
            "Order ${n}$ multiplies the right digits by about ${n} + 1$ a step, or better. {tally} But each step of a higher order is an equation to solve."
        );
        let rows = runners.iter().enumerate().map(|(n, (_, digits))| {
            let counts = digits[1..].iter().map(|&d| {
                if d >= RACE {
                    format!("{RACE}+")
                } else {
                    d.max(0).to_string()
                }
            });
            Row::new(vec![
                math!("{}", n + 1),
                counts.collect::<Vec<_>>().join(", ").into(),
            ])
            .tag(n)
        });
        let description =
            "Right digits against steps, one line for each order. Higher orders climb faster.";
        let scene = Scene::new(race::plot(&runners, "steps", RACE), description);
        let head = vec!["Order".into(), "Right digits after each step".into()];
        Step::new("The orders compared", caption, scene).table(Table::new(
            prose!("Proved by changes of sign of ${f}$"),
            head,
            rows.collect(),
        ))
    }
}
