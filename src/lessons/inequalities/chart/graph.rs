//! The graph above the chart, with the solutions thick on its axis.

use super::{SignChart, Stage};
use crate::algebra::{Interval, Rat, Sign, Sorting};
use crate::chart::{Line, Part};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Shape, Side, frame};
use crate::function::Function;
use crate::lessons::results::chart::name_of;
use crate::notation::Tex;

const SAMPLES: i64 = 40;
/// Digits to which a cut is placed.
const DIGITS: usize = 30;

fn height(line: &Line, x: &Rat) -> Option<Rat> {
    match &line.quotient {
        Some([above, below]) => {
            let [above, below] = [above, below].map(|f| frame::height(&f.into(), x));
            Some(above? / below.filter(|y| !y.is_zero())?)
        }
        None => frame::height(&Function::from(line.difference.clone()), x),
    }
}

/// Holds the axis and most of the curves: poles and steep ends may leave it.
fn heights(lines: &[&Line], x: &Interval, cuts: &[Rat]) -> Interval {
    let places = (0..=SAMPLES).map(|k| x.at(&Rat::ratio(2 * k + 1, 2 * SAMPLES + 2)));
    let mut values: Vec<Rat> = places
        .flat_map(|x| lines.iter().filter_map(move |line| height(line, &x)))
        .collect();
    values.order();
    let outer = values.len() / 7;
    let kept = values[outer..values.len() - outer].iter().cloned();
    let hull = Interval::hull(kept.chain([Rat::zero()])).expect("it holds 0");
    // The waves between the cuts carry the point, so a far greater height must not flatten them.
    let middles = cuts.windows(2).map(|pair| pair[0].midpoint(&pair[1]));
    let waves = middles.flat_map(|x| lines.iter().filter_map(move |line| height(line, &x)));
    let reach = waves.map(|y| y.abs() * 3).max().filter(Rat::is_positive);
    let hull = (reach.and_then(|reach| hull.intersection(&Interval::around(&Rat::zero(), &reach))))
        .unwrap_or(hull);
    let least = hull.width() / 4;
    frame::padded(&hull.including(&least).including(&-&least), 20)
}

/// The parts as thick stretches at the height `y`, with a dot or a ring at each end.
pub fn stretches(
    parts: &[Part],
    place: &dyn Fn(usize) -> Rat,
    far: &Interval,
    y: &Rat,
) -> Vec<Mark> {
    let marks = parts.iter().flat_map(|part| {
        let end = |end: Option<(usize, bool)>, far: &Rat| {
            (end.map_or(far.clone(), |end| place(end.0)), y.clone())
        };
        let line = Mark::segment(end(part.lower, &far.lo), end(part.upper, &far.hi));
        let dots = part
            .lower
            .into_iter()
            .chain(part.upper)
            .map(|(cut, closed)| {
                Mark::dot(
                    &place(cut),
                    y,
                    if closed { Glyph::Solid } else { Glyph::Ring },
                )
            });
        [line.clone().broad(), line.bold()].into_iter().chain(dots)
    });
    marks.map(|mark| mark.ink(Ink::Red)).collect()
}

impl SignChart {
    /// The solutions that a step shows.
    pub(super) fn parts(&self, stage: Stage) -> Option<Vec<Part>> {
        match stage {
            Stage::Relation(k) => Some(self.chart.parts(&|cell| self.chart.lines[k].holds(cell))),
            Stage::Solution => Some(self.chart.solution()),
            _ => None,
        }
    }

    pub(super) fn graph(&self, stage: Stage) -> Plot {
        let chart = &self.chart;
        let places: Vec<Rat> = chart
            .cuts
            .iter()
            .map(|cut| cut.decimal(DIGITS).value())
            .collect();
        let x = match Interval::hull(places.iter().cloned()) {
            Some(hull) if chart.cells.start > 0 => frame::padded(&hull, 6),
            Some(hull) if !hull.is_point() => frame::padded(&hull, 35),
            Some(only) => {
                frame::rounded(&Interval::around(&only.lo, &only.lo.abs().max(Rat::int(2))))
            }
            None => Interval::ints(-3, 3),
        };
        // A bound such as x > 0 says little as a graph, if there is any other to draw.
        let is_bent = |k: &usize| !chart.lines[*k].difference.derivative().is_constant();
        let shown: Vec<usize> = match stage {
            Stage::Relation(k) => vec![k],
            _ if (0..chart.lines.len()).any(|k| is_bent(&k)) => {
                (0..chart.lines.len()).filter(is_bent).collect()
            }
            _ => (0..chart.lines.len()).collect(),
        };
        let lines: Vec<&Line> = shown.iter().map(|&k| &chart.lines[k]).collect();
        let mut marks = Vec::new();
        for k in shown {
            let line = &chart.lines[k];
            let curve = match &line.quotient {
                Some([above, below]) => Mark::quotient(above, below),
                None => Mark::curve(line.difference.clone()),
            };
            let ink = [Ink::Blue, Ink::Green, Ink::Purple, Ink::Gold, Ink::Sky][k % 5];
            marks.push(
                curve
                    .through(places.iter().cloned())
                    .ink(ink)
                    .label(Tex::math(self.name(k))),
            );
            marks.extend(self.breaks(line, &places).map(|mark| mark.ink(ink)));
        }
        let parts = self.parts(stage);
        if !matches!(stage, Stage::OneSide) {
            let is_zero = |cut: usize| {
                lines
                    .iter()
                    .any(|line| line.signs[2 * cut + 1] == Some(Sign::Zero))
            };
            let ends = parts
                .iter()
                .flatten()
                .flat_map(|part| part.lower.iter().chain(&part.upper));
            let ends: Vec<usize> = ends.map(|end| end.0).collect();
            let named = (0..places.len())
                .filter(|&cut| parts.as_ref().map_or(is_zero(cut), |_| ends.contains(&cut)));
            marks.splice(
                0..0,
                named.take(12).map(|cut| {
                    let name = Tex::math(name_of(chart, cut, &self.x));
                    let mark = match parts {
                        Some(_) => Mark::from(Shape::Note((places[cut].clone(), Rat::zero())))
                            .ink(Ink::Red),
                        None => Mark::foot(&places[cut], Glyph::Solid),
                    };
                    mark.label(name).side(Side::Below)
                }),
            );
        }
        let far = frame::padded(&x, 100_000);
        marks.extend(
            parts
                .iter()
                .flat_map(|parts| stretches(parts, &|cut| places[cut].clone(), &far, &Rat::zero())),
        );
        let y = Axis::new(heights(&lines, &x, &places));
        let handles = chart
            .window
            .iter()
            .flat_map(|window| Mark::handles(window, "between"));
        Plot::new(Axis::new(x).named(Tex::math(&self.x)), y, marks)
            .across(handles)
            .share(3)
    }

    /// Whether a quotient is undefined at a cut only because of a factor that cancels.
    pub(super) fn is_hole(&self, line: &Line, cut: usize) -> Option<bool> {
        let below = line.quotient.as_ref()?[1].square_free();
        let ends = self.chart.cuts[cut].bracket();
        let is_clear = below.sign_at(&ends.lo) * below.sign_at(&ends.hi) == Sign::Plus;
        Some(is_clear && line.signs[2 * cut + 1].is_none())
    }

    /// A dashed line at each pole of a quotient, and a ring at each hole. Other curves bring their own.
    fn breaks<'a>(&'a self, line: &'a Line, places: &'a [Rat]) -> impl Iterator<Item = Mark> + 'a {
        let undefined = (0..places.len()).filter(|&cut| line.signs[2 * cut + 1].is_none());
        undefined.filter_map(|cut| {
            if !self.is_hole(line, cut)? {
                return Some(Mark::vertical(&places[cut]).dashed());
            }
            Some(Mark::dot(
                &places[cut],
                &height(line, &places[cut])?,
                Glyph::Ring,
            ))
        })
    }
}
