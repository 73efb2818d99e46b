//! The steps that isolate the roots.

use super::Descartes;
use crate::algebra::Interval;
use crate::figure::{Ink, Mark, Plot, Scene, Side};
use crate::lessons::separate::shared::{Graph, Names, Runs, window, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::descartes::{self, jacobi};
use crate::notation::{Tex, math, prose, tex};

impl Descartes {
    pub(super) fn square_free_step(&self) -> Step {
        let Names { f, .. } = &self.names;
        let (g, name) = (&self.trace.square_free, &self.halved);
        let caption = prose!(
            "Near a repeated root the transform always has two or more changes of sign, however small the interval. So divide ${f}$ by the factor it shares with ${f}'$: that leaves ${name}$, of degree {}, with the same roots, each once.",
            g.degree()
        );
        let graph = Graph::of(&self.f);
        let x = graph.overview(&[], &self.names.x);
        let panels = vec![
            graph.panel(&self.names.f, &x, Vec::new()),
            Graph::of(g).panel(name, &x, Vec::new()),
        ];
        let scene = Scene::new(
            Plot::stacked(x, panels),
            prose!("The graph of ${f}$ above that of ${name}$, which crosses the axis at each root of ${f}$.").to_text(),
        );
        Step::new("Each root once", caption, scene).formula(math!(
            "{name} = \\frac{{{f}}}{{\\gcd({f}, {f}')}} {}",
            words::equals_real(g, &self.names.x)
        ))
    }

    /// The two halves of the interval of step `n`, which has two or more changes.
    fn halves(&self, n: usize) -> [&descartes::Step; 2] {
        let steps = &self.trace.steps;
        let (left, end) = (&steps[n + 1], &steps[n].interval.hi);
        [
            left,
            steps[n + 2..]
                .iter()
                .find(|step| step.interval.hi == *end)
                .expect("a halved interval has a right half"),
        ]
    }

    fn close_up(&self, interval: &Interval) -> Scene {
        let g = &self.trace.square_free;
        let plot = Graph::close_up(g, &self.halved, interval, &self.names);
        self.transform_scene(&jacobi(g, interval), interval, plot)
    }

    pub(super) fn halving_step(&self, n: usize) -> Step {
        let step = &self.trace.steps[n];
        let interval = words::open(&step.interval);
        let count = format!(
            "For ${interval}$ the terms of the transform ${}$ {}.",
            self.j,
            words::change_sign(step.changes)
        );
        let definition = self.definition(&self.halved, &self.trace.square_free);
        if step.changes < 2 {
            let title = prose!("{} root in ${interval}$", ["No", "One"][step.changes]);
            let caption = prose!(
                "{count} So the interval holds {}.",
                words::possible(step.changes, "root", "roots")
            );
            return Step::new(title, caption, self.close_up(&step.interval)).formula(definition);
        }
        let (middle, halves) = (step.interval.midpoint(), self.halves(n));
        let at = words::point(&middle, &step.interval);
        let halving = match step.midpoint_is_root {
            true => format!("Halve the interval at ${at}$, which is itself a root."),
            false => format!("Halve the interval at ${at}$."),
        };
        let counts = match halves.map(|half| half.changes) {
            [0, 0] => "Neither half has a change, so neither holds a root.".to_owned(),
            [left, right] => format!(
                "The left half has {}, and the right half has {}.",
                tex::count(left, "change", "changes"),
                tex::count(right, "change", "changes")
            ),
        };
        let caption = prose!(
            "{count} That allows {}. {halving} {counts}",
            words::possible(step.changes, "root", "roots"),
        );
        let mut marks = vec![Mark::vertical(&middle).dashed().ink(Ink::Purple)];
        let mut rows = Vec::new();
        for (tag, half) in halves.into_iter().enumerate() {
            let count = tex::count(half.changes, "change", "changes");
            marks.push(
                Mark::band(&half.interval)
                    .ink([Ink::Gold, Ink::Green][tag])
                    .side(Side::Below)
                    .label(count.as_str())
                    .tag(tag),
            );
            let sequel = ["empty", "one root", "halve again"][half.changes.min(2)];
            rows.push(
                Row::new(vec![
                    Tex::math(words::open(&half.interval)),
                    math!("{}", half.changes),
                    sequel.into(),
                ])
                .tag(tag),
            );
        }
        marks.extend(self.names.verticals(&step.interval));
        let (g, axis) = (
            &self.trace.square_free,
            window(&step.interval, &self.names.x),
        );
        let plot = Graph::near(g, &step.interval).plot(&self.halved, axis, marks);
        let head = ["Half", "Changes", "So"].map(Tex::from).to_vec();
        Step::new(
            prose!("Halving ${interval}$"),
            caption,
            self.transform_scene(&jacobi(g, &step.interval), &step.interval, plot),
        )
        .formula(definition)
        .table(Table::new("The halves", head, rows))
    }

    pub(super) fn run_step(&self, run: &[usize]) -> Step {
        let kept = |n: usize| {
            let [left, right] = self.halves(run[n]);
            if left.changes > 0 { left } else { right }
        };
        let last = kept(run.len() - 1);
        let caption = prose!(
            "{} each leave one half empty and {} in the other. They narrow the search to ${}$.",
            tex::capitalized(&words::more(run.len(), "halving", "halvings")),
            tex::count(last.changes, "change", "changes"),
            words::open(&last.interval)
        );
        Runs::step(caption, self.close_up(&last.interval), run.len(), &|n| {
            kept(n).interval.clone()
        })
    }
}
