//! Contact of the third and higher orders, and the race between them.

use super::{Osculating, RACE, VIEW};
use crate::algebra::{Interval, Rat};
use crate::figure::{Action, Dash, Glyph, Mark, Scene};
use crate::lessons::approximate::shared::{race, words};
use crate::lessons::{Control, Row, Step, Table};
use crate::methods::osculating::Run;
use crate::notation::{Tex, math, prose, tex};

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
        let (inner, whole) = (self.limits().0, order == self.prepared.f.degree());
        let (last, this) = (&self.runs[order - 2], &self.runs[order - 1]);
        let kept = format!(
            "Keep Taylor's series at $\\alpha = {}$ up to $h^{{{order}}}$.",
            tex::number(&inner)
        );
        let caption = match (self.error(last), self.error(this)) {
            _ if whole => prose!(
                "{kept} That is all of it: this curve is $f$ itself, and its zero the root. The step is exact, but as hard as the problem we began with."
            ),
            (_, None) => prose!(
                "{kept} This curve has no zero near $\\alpha$: the start is too far from the root for this order."
            ),
            (before, Some(error)) => prose!(
                "{kept} This curve misses the root by about ${}${}. Near the root each step multiplies the right digits by about {}.",
                tex::rounded(&error.abs(), 2),
                before.map_or(String::new(), |before| format!(
                    ", against ${}$ for the order before",
                    tex::rounded(&before.abs(), 2)
                )),
                order + 1
            ),
        };
        let (mut marks, mut feet) = (Vec::new(), Vec::new());
        for run in [this, last] {
            let (ink, tag) = (race::ink(run.order - 1), run.order - 1);
            let dash = if run.order == order {
                Dash::Dashed
            } else {
                Dash::Chain
            };
            let curve = Mark::curve(&self.contact(&inner, run.order))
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
            .formula(math!(
                "\\omega' \\approx -\\omega^{{n+1}} \\frac{{f^{{(n+1)}}}}{{(n+1)! \\, f'}}"
            ))
            .table(self.errors_table(order))
            .controls((whole && order < 5).then_some(other))
    }

    /// The first step of each order beside what the law foretells.
    fn errors_table(&self, highest: usize) -> Table {
        let root = self.chosen.root().placed_in(&self.arc);
        let (omega, terms) = (&root - self.limits().0, self.prepared.f.shifted(&root));
        let rows = self.runs[..highest].iter().map(|run| {
            let power = run.order + 1;
            let law = -omega.pow(power as i64) * terms.coefficient(power) / terms.coefficient(1);
            let found = match self.error(run) {
                _ if power > terms.degree() => math!("0"),
                Some(error) => Tex::math(tex::rounded(&error, 2)),
                None => "no zero".into(),
            };
            let cells = vec![
                math!("{}", run.order),
                found,
                Tex::math(tex::rounded(&law, 2)),
            ];
            Row::new(cells)
                .tag(run.order - 1)
                .current(run.order == highest)
        });
        let title = prose!(
            "Errors after one step from $\\omega {}$, roughly",
            words::about(&omega, 2)
        );
        Table::new(
            title,
            vec!["Order $n$".into(), "Found".into(), "By the law".into()],
            rows.collect(),
        )
    }

    pub(super) fn race_step(&self) -> Step {
        let degree = self.prepared.f.degree();
        let runners: Vec<(Tex, Vec<i64>)> = (self.runs.iter())
            .map(|run| {
                let itself = if run.order == degree {
                    " ($f$ itself)"
                } else {
                    ""
                };
                (prose!("{}{itself}", name(run.order)), self.digits(run))
            })
            .collect();
        let arrivals = self
            .runs
            .iter()
            .zip(&runners)
            .filter(|(run, _)| run.order < degree);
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
        let caption = prose!(
            "Order $n$ multiplies the right digits by about $n + 1$ a step. From ${}$, {RACE} digits take {}. But each step of a higher order is an equation to solve.",
            tex::number(&self.limits().0),
            tex::list(&arrivals)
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
        let description = "Right digits against steps, one line for each order. Each order climbs faster than the one before.";
        let scene = Scene::new(race::plot(&runners, "steps", RACE), description);
        let head = vec!["Order".into(), "Right digits after each step".into()];
        Step::new("The orders compared", caption, scene).table(Table::new(
            "Proved by changes of sign of $f$",
            head,
            rows.collect(),
        ))
    }
}
