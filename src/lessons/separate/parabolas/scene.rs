//! The figures of the `parabolas` view.

use super::Parabolas;
use super::arc::Arc;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Dash, Glyph, Ink, Mark, Panel, Plot, Scene, Shape, Side, frame};
use crate::lessons::landmarks::places;
use crate::lessons::separate::shared::{Graph, cut_mark, lost_pairs, words};
use crate::methods::parabolas::{Bend, Enclosure, Outcome, Parabola, Round, SumTest, Verdict};
use crate::notation::{Tex, prose, tex};

/// Straight pieces in each edge of the tinted region.
const SIDES: i64 = 40;

pub fn bend_name(bend: Bend) -> &'static str {
    match bend {
        Bend::Small => "gentle",
        Bend::Big => "sharp",
    }
}

pub fn end_name(parabola: &Parabola, interval: &Interval) -> &'static str {
    if parabola.at == interval.lo { "a" } else { "b" }
}

fn ink(bend: Bend) -> Ink {
    match bend {
        Bend::Small => Ink::Green,
        Bend::Big => Ink::Red,
    }
}

/// Firm over the interval, where it bounds the arc, and faint beyond. Near its own end it cannot
/// be told from the arc, so its name stands as far from there as the heights `y` allow.
fn parabola_marks(n: usize, parabola: &Parabola, arc: &Arc, y: &Interval) -> [Mark; 3] {
    let end = end_name(parabola, arc.interval);
    let (p, ink) = (&parabola.polynomial, ink(parabola.bend));
    let curve = Mark::curve(p).ink(ink).tag(n);
    let dash = if end == "a" {
        Dash::Solid
    } else {
        Dash::Dashed
    };
    let room = Interval::new(y.at(&Rat::ratio(1, 8)), y.at(&Rat::ratio(7, 8)));
    let percents = (0..=17)
        .rev()
        .map(|k| if end == "a" { 5 * k } else { 100 - 5 * k });
    let mut xs = percents.map(|percent| arc.interval.at(&Rat::ratio(percent, 100)));
    let x = xs
        .find(|x| room.contains(&p.eval(x)))
        .unwrap_or_else(|| parabola.at.clone());
    let side = if p.eval(&x) > arc.g.eval(&x) {
        Side::Above
    } else {
        Side::Below
    };
    let name = Mark::from(Shape::Note((x.clone(), p.eval(&x))))
        .ink(ink)
        .side(side);
    [
        curve.clone().over(arc.interval).dash(dash),
        curve.thin().dash(Dash::Dotted),
        name.label(prose!("{}, from ${end}$", bend_name(parabola.bend)))
            .tag(n),
    ]
}

/// The region that all the parabolas leave for the arc.
fn trap(parabolas: &[Parabola], arc: &Arc) -> Mark {
    let edge = |bend: Bend| {
        (0..=SIDES).map(move |k| {
            let x = arc.interval.at(&Rat::ratio(k, SIDES));
            let height = arc.g.eval(&x);
            let own = parabolas.iter().filter(|p| p.bend == bend);
            let nearest = own
                .map(|p| p.polynomial.eval(&x))
                .min_by_key(|y| (y - &height).abs());
            (x, nearest.unwrap_or(height))
        })
    };
    let corners = edge(Bend::Small).chain(edge(Bend::Big).rev());
    Mark::from(Shape::Area(corners.collect()))
        .ink(Ink::Gold)
        .bold()
}

impl Parabolas {
    fn arc<'a>(&'a self, interval: &'a Interval) -> Arc<'a> {
        Arc::new(&self.decision.curve, self.name(0), &self.x, interval)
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
    fn over_bend(&self, interval: &Interval, mut marks: Vec<Mark>, bends: &[Rat]) -> Plot {
        let arc = self.arc(interval);
        let x = arc.x_axis(20);
        let bend = arc.g.derivative().derivative();
        let curve = Mark::curve(&bend).ink(Ink::Plain);
        marks.extend([
            curve.clone().thin(),
            curve.over(interval).bold().label(Tex::math(self.name(2))),
        ]);
        let heights = bends
            .iter()
            .fold(frame::whole(&bend, interval), Interval::including);
        let panels = vec![
            Panel::new(arc.y_axis(&[], !arc.is_far()), arc.marks(Vec::new(), false)),
            Panel::new(Axis::new(frame::padded(&heights, 10)), marks),
        ];
        Plot::stacked(x, panels).across([Mark::band(interval).ink(Ink::Gold)])
    }

    pub(super) fn bends_scene(&self, round: &Round, enclosure: &Enclosure) -> Scene {
        let bends = [
            ("k", Bend::Small, &enclosure.small),
            ("K", Bend::Big, &enclosure.big),
        ];
        let levels = bends.map(|(name, bend, value)| {
            let label = prose!("{}: ${name} {}$", bend_name(bend), tex::equals(value));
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
        let heights = parabolas.iter().flat_map(|parabola| {
            let lowest = (&parabola.vertex).clamp(&interval.lo, &interval.hi);
            [&interval.lo, lowest, &interval.hi].map(|x| parabola.polynomial.eval(x))
        });
        let heights: Vec<Rat> = heights.collect();
        let y = arc.y_axis(&heights, !arc.is_far());
        let mut marks = vec![trap(parabolas, &arc)];
        marks.extend(cut.map(|c| cut_mark(c, interval)));
        let hug = |parabola: &Parabola| {
            let gap = |x| (parabola.polynomial.eval(x) - arc.g.eval(x)).abs();
            (gap(&interval.lo) + gap(&interval.hi)) * 150 < y.window.width()
        };
        let look_alike = parabolas.iter().all(hug);
        for (n, parabola) in parabolas.iter().enumerate() {
            let [firm, faint, name] = parabola_marks(n, parabola, &arc, &y.window);
            if !look_alike {
                marks.extend([firm, faint, name]);
                continue;
            }
            // Thin and broken, so that the arc shows through.
            marks.push(firm.thin().dashed());
            marks
                .extend((n == 0).then(|| name.ink(Ink::Red).label("the parabolas lie on the arc")));
        }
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
        let turn = Mark::dot(&arc.turn, &arc.g.eval(&arc.turn), Glyph::Solid).ink(Ink::Red);
        let mut marks = vec![
            sum.clone().thin(),
            sum.over(interval).bold().label("$\\varphi$"),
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
        let extreme = arc.g.eval(&arc.turn);
        let roots = places(&Graph::near(arc.g, interval).roots).into_iter();
        let roots: Vec<Rat> = roots.filter(|x| interval.contains(x)).collect();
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
            Verdict::Imaginary => {
                marks.extend([
                    lost_pairs(&arc.turn, &Rat::zero(), 1),
                    Mark::ordinate(&arc.turn, &extreme).ink(Ink::Purple),
                ]);
                ", which misses the axis"
            }
        };
        // The gap, or the overlap, between the deciding curve and the axis.
        let (mut centre, mut gap) = (arc.turn.clone(), extreme.clone());
        if let Some((n, parabola)) = proof {
            let y = arc.y_axis(&[], true).window;
            marks.extend(parabola_marks(n, parabola, &arc, &y));
            (centre, gap) = (
                parabola.vertex.clone(),
                parabola.polynomial.eval(&parabola.vertex),
            );
        }
        let marks = arc.marks(marks, false);
        let whole = arc.whole(marks.clone(), std::slice::from_ref(&gap));
        let scene = Scene::new(whole, self.description(interval, rest));
        if self.decision.verdict == Verdict::Double || gap.abs() * 30 > arc.heights.magnitude() {
            return scene;
        }
        // Near its turn the arc is like a parabola, so heights shrink as the square of widths.
        let depth = gap.abs().max(extreme.abs());
        let shrink = ((depth.log2() - arc.heights.width().log2()) / 2.0).round() as i64;
        let near = Interval::around(
            &arc.turn,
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
