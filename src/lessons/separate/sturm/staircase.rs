//! Sturm's count beside Fourier's.

use super::Sturm;
use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, Scene, Ticks};
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::{Graph, MOST_NAMED, landmark_in, lost_pairs, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::fourier::separate_polynomial;
use crate::methods::isolated::Halt;
use crate::notation::{Tex, math, prose, tex};

/// A place where a count falls.
struct Fall {
    at: Landmark,
    /// How far Sturm's count falls, and how far Fourier's does.
    by: [usize; 2],
}

impl Sturm {
    pub(super) fn staircase_step(&self) -> Step {
        let (roots, degree) = (&self.trace.roots, self.f().degree());
        let (f, v, big_v) = (&self.names.f, &self.v, &self.fouriers_v);
        let sturm = match roots.len() {
            0 => format!("With no real root, Sturm's ${v}$ never falls."),
            count => format!(
                "Sturm's ${v}$ falls by 1 at each real root and nowhere else, so here it falls {}.",
                words::times(count)
            ),
        };
        let real: usize = roots.iter().map(|root| root.multiplicity).sum();
        let (falls, is_whole) = match self.losses() {
            Ok(losses) => (self.falls(losses), true),
            Err(_) => (self.falls(Vec::new()), false),
        };
        let meaning = format!(
            "Fourier's ${big_v}$ counts the changes of sign along ${f}$ and its derivatives instead."
        );
        let pairs = tex::count((degree - real) / 2, "imaginary pair", "imaginary pairs");
        let fourier = match (degree > real, real > roots.len()) {
            _ if !is_whole => {
                "It is left out, as its steps cannot be found within our limits.".into()
            }
            (false, false) => "It does the same here, because no root is imaginary.".into(),
            (false, true) => "It falls at the same places, but by each root's multiplicity.".into(),
            (true, false) => {
                format!("It also falls by 2 for each imaginary pair, and ${f}$ has {pairs}.")
            }
            (true, true) => format!(
                "It counts repeats, and also falls by 2 for each imaginary pair; ${f}$ has {pairs}."
            ),
        };
        let scene = self.staircase_scene(&falls, is_whole);
        let step = Step::new(
            "Two staircases",
            prose!("{sturm} {meaning} {fourier}"),
            scene,
        );
        if falls.is_empty() {
            return step;
        }
        let rows = falls.iter().enumerate().map(|(tag, Fall { at, by })| {
            Row::new(vec![
                Tex::math(at.brief()),
                math!("{}", by[0]),
                math!("{}", by[1]),
            ])
            .tag(tag)
        });
        let head = vec![
            Tex::math(&self.names.x),
            prose!("${v}$ falls"),
            prose!("${big_v}$ falls"),
        ];
        step.table(Table::new("The steps down", head, rows.collect()))
    }

    /// The places where Fourier's count falls without a root.
    fn losses(&self) -> Result<Vec<Fall>, Halt> {
        let family = self.f().derivatives();
        let pairs = separate_polynomial(self.f().function())?.pairs;
        let sites = pairs.chunk_by(|a, b| a == b).map(|site| Fall {
            at: landmark_in(family[site[0].k].function(), &site[0].interval)
                .expect("a derivative vanishes where a pair is lost"),
            by: [0, 2 * site.len()],
        });
        Ok(sites.collect())
    }

    /// The roots among the `losses`, ascending; a root that is also an indicatrix comes twice.
    fn falls(&self, mut falls: Vec<Fall>) -> Vec<Fall> {
        let roots = Graph::of(self.f()).roots.into_iter().zip(&self.trace.roots);
        falls.extend(roots.map(|(at, root)| Fall {
            at,
            by: [1, root.multiplicity],
        }));
        falls.order_by(|a, b| a.at.compare(&b.at));
        falls
    }

    /// The graph of f above v, and above V too if `is_whole`.
    fn staircase_scene(&self, falls: &[Fall], is_whole: bool) -> Scene {
        let graph = Graph::of(self.f());
        let xs: Vec<Rat> = falls.iter().map(|fall| fall.at.x.clone()).collect();
        let x = graph.overview(&xs, &self.names.x);
        // Far enough to outlast any zooming out.
        let far = x.window.magnitude() * 1_000_000;
        let stairs = |which: usize, top: usize, ink: Ink| {
            let mut height = Rat::int(top as i64);
            let mut path = vec![(-&far, height.clone())];
            let (mut marks, mut named) = (Vec::new(), 0);
            for (tag, Fall { at, by }) in falls
                .iter()
                .enumerate()
                .filter(|(_, fall)| fall.by[which] > 0)
            {
                path.push((at.x.clone(), height.clone()));
                height = height - by[which] as i64;
                path.push((at.x.clone(), height.clone()));
                let mut dot = Mark::dot(&at.x, &height, Glyph::Solid).ink(ink);
                if by[0] == 0 {
                    named += 1;
                    dot = lost_pairs(&at.x, &height, by[1] / 2);
                    dot.label = dot.label.filter(|_| named <= MOST_NAMED);
                }
                marks.push(dot.tag(tag));
            }
            let spare = Rat::ratio(top.max(4) as i64, 8);
            let y = Interval::new(&height - &spare, spare + top as i64);
            path.push((far.clone(), height));
            marks.push(Mark::path(path).ink(ink).bold());
            Panel::new(Axis::new(y).ticks(Ticks::Integers), marks)
        };
        let mut panels = vec![
            graph.panel(&self.names.f, &x, Vec::new()),
            stairs(0, self.trace.rows[0].changes, Ink::Red).titled(prose!("Sturm's ${}$", self.v)),
        ];
        panels.extend(is_whole.then(|| {
            stairs(1, self.f().degree(), Ink::Green)
                .titled(prose!("Fourier's ${}$", self.fouriers_v))
        }));
        let verticals = xs.iter().enumerate();
        let verticals =
            verticals.map(|(tag, x)| Mark::vertical(x).dashed().ink(Ink::Muted).tag(tag));
        let description = "The graph above the staircases of the counts. Sturm's falls at the roots, and Fourier's also where a pair is lost.";
        Scene::new(Plot::stacked(x, panels).across(verticals), description)
    }
}
