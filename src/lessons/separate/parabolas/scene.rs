//! The figures of the lesson on an arc in doubt.

use super::arc::Arc;
use super::doubtful::Doubtful;
use super::flank::{self, Flank};
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, Scene, Shape, frame};
use crate::lessons::separate::shared::{Graph, cut_mark, lost_pairs, turn_in, words};
use crate::methods::parabolas::{Bend, Enclosure, Outcome, Parabola, Round, SumTest, Verdict};
use crate::notation::{Tex, prose, tex};

pub fn bend_name(bend: Bend) -> &'static str {
    match bend {
        Bend::Small => "gentle",
        Bend::Big => "sharp",
    }
}

/// `= …` for one of the two bounds on the second derivative, with the digits that tell them apart.
pub fn enclosure_bound(enclosure: &Enclosure, bound: &Rat) -> String {
    let both = Interval::new(enclosure.small.clone(), enclosure.big.clone());
    format!("= {}", words::point(bound, &both))
}

fn ink(bend: Bend) -> Ink {
    match bend {
        Bend::Small => Ink::Green,
        Bend::Big => Ink::Red,
    }
}

impl Doubtful {
    fn arc<'a>(&'a self, interval: &'a Interval) -> Arc<'a> {
        let (g, order) = (&self.decision.curve, self.decision.doubt.order);
        let turn = turn_in(&g.derivative(), interval);
        Arc::new(g, order, &self.names, interval, vec![turn])
    }

    pub(super) fn flank<'a>(&self, parabola: &'a Parabola, interval: &Interval) -> Flank<'a> {
        Flank {
            polynomial: &parabola.polynomial,
            from_left: parabola.at == interval.lo,
            is_upper: self.is_above() == (parabola.bend == Bend::Big),
            ink: ink(parabola.bend),
            kind: bend_name(parabola.bend),
        }
    }

    pub(super) fn end_name(&self, parabola: &Parabola, interval: &Interval) -> &str {
        self.names.ends()[usize::from(parabola.at != interval.lo)]
    }

    fn description(&self, interval: &Interval, rest: &str) -> String {
        prose!(
            "The arc of ${}$ over ${}${rest}.",
            self.name(0),
            words::open(interval)
        )
        .to_text()
    }

    pub(super) fn arc_scene(&self, interval: &Interval, marks: Vec<Mark>) -> Scene {
        let arc = self.arc(interval);
        let plot = arc.whole(arc.marks(marks, true), &[]);
        Scene::new(plot, self.description(interval, ", which turns once"))
    }

    /// The arc above its second derivative, which gets `marks` and shows these `bends`.
    fn over_bend(&self, interval: &Interval, marks: Vec<Mark>, bends: &[Rat]) -> Plot {
        let arc = self.arc(interval);
        let panels = vec![
            Panel::new(arc.y_axis(&[], !arc.is_far()), arc.marks(Vec::new(), false)),
            arc.bend_panel(marks, bends),
        ];
        Plot::stacked(arc.x_axis(20), panels).across([Mark::band(interval).ink(Ink::Gold)])
    }

    pub(super) fn bends_scene(&self, round: &Round, enclosure: &Enclosure) -> Scene {
        let bends = [
            (&self.symbols.k, Bend::Small, &enclosure.small),
            (&self.symbols.big_k, Bend::Big, &enclosure.big),
        ];
        let levels = bends.map(|(name, bend, value)| {
            let label = prose!(
                "{}: ${name} {}$",
                bend_name(bend),
                enclosure_bound(enclosure, value)
            );
            Mark::from(Shape::Horizontal(value.clone()))
                .dashed()
                .ink(ink(bend))
                .label(label)
        });
        let bends = [enclosure.small.clone(), enclosure.big.clone()];
        let plot = self.over_bend(&round.interval, levels.to_vec(), &bends);
        let rest = ", above its second derivative, which stays between two levels";
        Scene::new(plot, self.description(&round.interval, rest))
    }

    /// The `zeros` of the second derivative, or else the rough `bounds` on it.
    pub(super) fn flat_scene(&self, round: &Round, zeros: &[Rat], bounds: &[Rat]) -> Scene {
        let interval = &round.interval;
        let mut marks = Vec::new();
        for x in zeros {
            marks.push(
                Mark::foot(x, Glyph::Cross)
                    .ink(Ink::Red)
                    .bold()
                    .label("no bend"),
            );
        }
        for y in bounds {
            let line = Mark::from(Shape::Horizontal(y.clone()))
                .dashed()
                .ink(Ink::Red);
            marks.push(line.label("rough bound"));
        }
        let mut plot = self.over_bend(interval, marks, bounds);
        if let Outcome::Split(c) | Outcome::MovedEnd(c) = &round.outcome {
            plot = plot.across([cut_mark(c, interval)]);
        }
        let rest = ", above its second derivative";
        Scene::new(plot, self.description(interval, rest))
    }

    pub(super) fn parabolas_scene(
        &self,
        round: &Round,
        parabolas: &[Parabola],
        cut: Option<&Rat>,
    ) -> Scene {
        let interval = &round.interval;
        let arc = self.arc(interval);
        let flanks: Vec<_> = parabolas.iter().map(|p| self.flank(p, interval)).collect();
        let heights = flank::heights(&flanks, &arc);
        let y = arc.y_axis(&heights, !arc.is_far());
        let mut marks = Vec::from_iter(cut.map(|c| cut_mark(c, interval)));
        marks.extend(flank::marks(&flanks, &arc, &y));
        let rest = format!(
            " between {}",
            tex::count(parabolas.len(), "parabola", "parabolas")
        );
        let description = self.description(interval, &rest);
        let marks = arc.marks(marks, false);
        let close = Plot::new(arc.x_axis(20), y, marks.clone());
        if !arc.is_far() {
            return Scene::new(close, description);
        }
        let unlabelled = marks.into_iter().map(|mark| Mark {
            label: None,
            ..mark
        });
        let whole = arc
            .whole(unlabelled.collect(), &heights)
            .titled("With the axis");
        Scene::new(close.titled("Close up").share(4), description).beside(whole)
    }

    pub(super) fn sum_scene(&self, round: &Round, test: &SumTest) -> Scene {
        let interval = &round.interval;
        let arc = self.arc(interval);
        let sum = Mark::curve(&test.sum).ink(Ink::Red).dashed();
        let turn = Mark::dot(&arc.turns[0], &arc.height(&arc.turns[0]), Glyph::Solid).ink(Ink::Red);
        let mut marks = vec![
            sum.clone().thin(),
            sum.over(interval)
                .bold()
                .label(Tex::math(&self.symbols.phi)),
            turn.label("the turn"),
        ];
        if let Outcome::Split(c) = &round.outcome {
            marks.push(cut_mark(c, interval));
        }
        let heights = [&interval.lo, &interval.hi].map(|x| test.sum.eval(x));
        let band = Mark::band(interval).ink(Ink::Gold);
        let marks = [vec![band], arc.marks(marks, true)].concat();
        let plot = Plot::new(arc.x_axis(20), arc.y_axis(&heights, true), marks);
        Scene::new(
            plot,
            self.description(
                interval,
                ", crossed at its turn by the sum of itself and its slope",
            ),
        )
    }

    /// `proof` is the parabola that decides, with its tag.
    pub(super) fn verdict_scene(&self, round: &Round, proof: Option<(usize, &Parabola)>) -> Scene {
        let interval = &round.interval;
        let arc = self.arc(interval);
        let extreme = arc.height(&arc.turns[0]);
        let roots = match self.decision.verdict {
            Verdict::Undecided => Vec::new(),
            _ => Graph::near(arc.g, interval).roots_in(interval),
        };
        let mut marks: Vec<Mark> = roots
            .iter()
            .map(|x| Mark::foot(x, Glyph::Solid).bold().ink(Ink::Blue))
            .collect();
        let rest = match &self.decision.verdict {
            Verdict::Real { separator } => {
                let label = Tex::math(words::point(separator, interval));
                marks.push(
                    Mark::vertical(separator)
                        .dashed()
                        .ink(Ink::Purple)
                        .label(label),
                );
                ", which crosses the axis twice"
            }
            Verdict::Double => ", which touches the axis",
            Verdict::Undecided => ", which cannot be told from one that touches the axis",
            Verdict::Imaginary | Verdict::Lost => {
                marks.extend([
                    lost_pairs(&arc.turns[0], &Rat::zero(), 1),
                    Mark::ordinate(&arc.turns[0], &extreme).ink(Ink::Purple),
                ]);
                ", which misses the axis"
            }
        };
        // The gap, or the overlap, between the deciding curve and the axis.
        let (mut centre, mut gap) = (arc.turns[0].clone(), extreme.clone());
        if let Some((n, parabola)) = proof {
            let y = arc.y_axis(&[], true).window;
            marks.extend(self.flank(parabola, interval).marks(n, &arc, &y));
            (centre, gap) = (
                parabola.vertex.clone(),
                parabola.polynomial.eval(&parabola.vertex),
            );
        }
        let marks = arc.marks(marks, false);
        let whole = arc.whole(marks.clone(), std::slice::from_ref(&gap));
        let scene = Scene::new(whole, self.description(interval, rest));
        if matches!(self.decision.verdict, Verdict::Double | Verdict::Undecided)
            || gap.abs() * 30 > arc.heights.magnitude()
        {
            return scene;
        }
        // Near its turn the arc is like a parabola, so heights shrink as the square of widths.
        let depth = gap.abs().max(extreme.abs());
        let shrink = ((depth.log2() - arc.heights.width().log2()) / 2.0).round() as i64;
        let near = Interval::around(
            &arc.turns[0],
            &(interval.width() * Rat::int(2).pow(shrink.min(-1))),
        );
        let near = roots
            .iter()
            .fold(near.including(&centre), Interval::including);
        let outwards = &depth * if self.is_above() { 3 } else { -3 };
        let y = Interval::around(&Rat::zero(), &depth).including(&outwards);
        let close = Plot::new(
            Axis::new(frame::padded(&near, 15)),
            Axis::new(frame::padded(&y, 15)),
            marks,
        );
        scene.beside(close.titled("Close up"))
    }
}
