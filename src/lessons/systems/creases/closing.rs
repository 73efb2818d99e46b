//! One real solution at the slider's value of the letter: its partial sums beside the true point.

use super::names::Names;
use crate::algebra::{Interval, Rat, Sparse, Term};
use crate::figure::{Glyph, Ink, Mark, Scene, Window, frame};
use crate::function::Expr;
use crate::lessons::expand::locus::{Locus, Region};
use crate::lessons::{Row, Table};
use crate::methods::creases::{Coordinate, Solution};
use crate::notation::{Tex, math, prose, tex};
use crate::systems::System;

type Pair = [Rat; 2];

/// Coefficients are known to twenty digits, so a miss below this share of the terms is not told.
const FINEST: i64 = -17;
const BITS: usize = 80;

pub struct Closing {
    value: Rat,
    curves: [Option<Locus>; 2],
    /// The real solutions at this value, which the solver for systems finds afresh.
    points: Vec<Pair>,
    /// The sums of one term, two terms, and so on. There are none unless the value is positive.
    sums: Vec<Pair>,
    /// The largest size of any term.
    size: Rat,
    /// The point nearest to the last sum.
    target: Option<Pair>,
}

/// Right to a dozen digits, which is more than is printed.
fn distance(a: &Pair, b: &Pair) -> Rat {
    let gaps = [0, 1].map(|j| (&a[j] - &b[j]).abs());
    let larger = gaps[0].clone().max(gaps[1].clone());
    if larger.is_zero() {
        return larger;
    }
    let [across, up] = gaps.map(|gap| (gap / &larger).to_f64());
    larger * Rat::from_f64(across.hypot(up))
}

/// The terms at a positive value of the letter.
fn terms_at(coordinate: &Coordinate, value: &Rat) -> Option<Vec<Rat>> {
    let terms = coordinate.terms.iter().map(|term| {
        let power = Expr::number(value.clone()).pow(&Expr::number(term.exponent.clone()));
        Some(term.value.re.value() * power.enclosure(BITS)?.lo)
    });
    terms.collect()
}

impl Closing {
    pub fn new(equations: &[Sparse<Rat>; 2], solution: &Solution, value: Rat) -> Closing {
        let fixed = |f: &Sparse<Rat>, [first, second]: [usize; 2]| {
            let term = |term: &Term| {
                let power = value.pow(term.exponent(2).to_i64().expect("the degrees are limited"));
                Term::new(
                    &term.coefficient * power,
                    [term.exponent(first), term.exponent(second)],
                )
            };
            Sparse::new(f.terms().iter().map(term))
        };
        let system = System {
            unknowns: 2,
            equations: equations.iter().map(|f| fixed(f, [0, 1])).collect(),
            denominators: Vec::new(),
        };
        let found = system
            .solve()
            .into_iter()
            .flat_map(|solutions| solutions.points);
        let points: Vec<Pair> = found
            .map(|mut point| [0, 1].map(|j| point.coordinates[j].root.approximation(BITS)))
            .collect();
        let terms = solution
            .coordinates
            .each_ref()
            .map(|coordinate| value.is_positive().then(|| terms_at(coordinate, &value))?);
        let (sums, size) = match terms {
            [Some(x), Some(y)] => {
                let sum =
                    |count: usize| [&x, &y].map(|terms| terms.iter().take(count).cloned().sum());
                let size = x.iter().chain(&y).map(Rat::abs).fold(Rat::zero(), Rat::max);
                ((1..=x.len().max(y.len()).max(1)).map(sum).collect(), size)
            }
            _ => (Vec::new(), Rat::zero()),
        };
        let nearest = |sum: &Pair| {
            points
                .iter()
                .min_by_key(|point| distance(point, sum))
                .cloned()
        };
        Closing {
            curves: equations.each_ref().map(|f| Locus::of(&fixed(f, [1, 0]))),
            target: sums.last().and_then(nearest),
            value,
            points,
            sums,
            size,
        }
    }

    pub fn steps(&self) -> usize {
        self.sums.len().max(1)
    }

    /// How far the sum of so many terms is from the target, if that is large enough to tell.
    fn miss(&self, count: usize) -> Option<Rat> {
        let miss = distance(self.sums.get(count - 1)?, self.target.as_ref()?);
        (miss > &self.size * Rat::pow10(FINEST + 3)).then_some(miss)
    }

    pub fn caption(&self, names: &Names, count: usize) -> Tex {
        let (a, place) = (&names.writer.a, names.writer.place());
        let at = format!("${a} = {}$", tex::number(&self.value));
        if self.sums.is_empty() {
            return prose!(
                "The series are summed only for a positive ${a}$ of moderate size, and here {at}. Move its slider."
            );
        }
        if self.target.is_none() {
            return prose!(
                "At {at} the curves have no separate common point. The series hold only {place}, so move the slider that way."
            );
        }
        let sums = "The two series, summed this far, give the ring.";
        let Some(miss) = self.miss(count) else {
            return prose!(
                "{sums} At {at} it cannot be told from a true common point of the curves."
            );
        };
        let by = prose!(
            "At {at} it misses a true common point of the curves by about ${}$.",
            tex::rounded(&miss, 2)
        );
        match count > 1 && self.miss(count - 1).is_none_or(|before| before <= miss) {
            true => prose!(
                "{sums} {by} That is no better than before: a single term need not help, and the series hold only {place}."
            ),
            false => prose!("{sums} {by}"),
        }
    }

    pub fn table(&self, names: &Names, count: usize) -> Option<Table> {
        let row = |name: Tex, pair: &Pair| {
            let [x, y] = pair.each_ref().map(|x| Tex::math(tex::rounded(x, 9)));
            Row::new(vec![name, x, y])
        };
        let sums = (self.sums.iter().zip(1..=count))
            .map(|(sum, terms)| row(math!("{terms}"), sum).current(terms == count));
        let rows = sums
            .chain([row("True".into(), self.target.as_ref()?)])
            .collect();
        let [x, y] = names.unknowns.each_ref().map(Tex::math);
        Some(Table::new(
            "The sums, rounded",
            vec!["Terms".into(), x, y],
            rows,
        ))
    }

    fn whole(&self) -> Region {
        let shown = || self.points.iter().chain(self.sums.first());
        let hull =
            |j: usize| shown().fold(Interval::default(), |hull, point| hull.including(&point[j]));
        let least = hull(0).width().max(hull(1).width()) / 8;
        let margin = |j: usize| {
            if least.is_zero() {
                Rat::int(2)
            } else {
                (hull(j).width() / 4).max(least.clone())
            }
        };
        let [x, y] = [0, 1].map(|j| {
            frame::rounded(&Interval::new(
                hull(j).lo - margin(j),
                hull(j).hi + margin(j),
            ))
        });
        Region { x, y }
    }

    fn marks(&self, region: &Region, count: usize) -> Vec<Mark> {
        let curve = |which: usize| {
            self.curves[which]
                .iter()
                .flat_map(|curve| curve.marks(region))
        };
        let curves = (curve(0).map(|mark| mark.ink(Ink::Blue)))
            .chain(curve(1).map(|mark| mark.ink(Ink::Red).dashed()));
        let points = self
            .points
            .iter()
            .map(|[x, y]| Mark::dot(x, y, Glyph::Solid).ink(Ink::Plain));
        let sum = self.sums.get(count - 1).map(|[x, y]| {
            Mark::dot(x, y, Glyph::Ring)
                .ink(Ink::Green)
                .label(prose!("{}", tex::count(count, "term", "terms")))
        });
        curves.chain(points).chain(sum).collect()
    }

    /// The whole picture, and beside it a magnified one if the miss is too small to see there.
    pub fn scene(&self, names: &Names, count: usize, windows: &[Option<Window>]) -> Scene {
        let plot = |region: Region, index: usize| {
            let seen = region.or_moved(windows.get(index).and_then(Option::as_ref));
            region.plot(
                names.unknowns.each_ref().map(String::as_str),
                self.marks(&seen, count),
            )
        };
        let whole = self.whole();
        let small = whole.x.width().max(whole.y.width()) / 12;
        let description =
            "The two curves, their common points, and a ring at the sums of the series.";
        let scene = Scene::new(plot(whole, 0), description);
        match (self.miss(count).filter(|miss| *miss < small), &self.target) {
            (Some(miss), Some(target)) => {
                let [x, y] = target
                    .each_ref()
                    .map(|centre| frame::rounded(&Interval::around(centre, &(&miss * 2))));
                scene.beside(plot(Region { x, y }, 1).titled("Magnified"))
            }
            _ => scene,
        }
    }
}
