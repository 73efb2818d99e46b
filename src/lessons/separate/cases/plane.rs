//! The cases of two letters: their plane, tinted by the number of real roots.

use super::strips::{Curve, Strip, between};
use super::terrain::Ground;
use super::{Cases, holding, ink, label};
use crate::algebra::{Interval, Rat, Ring, Sorting};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Point, Shape, Window, frame};
use crate::lessons::separate::shared::words;
use crate::methods::sturm::cases::{Condition, Count};
use crate::notation::{Tex, math};

/// The largest region of each count is labelled. Another is if it fills this many hundredths of the
/// window, and its label stands so many hundredths of the window from the others.
const LABELLED_PERCENT: i64 = 8;
const APART_PERCENT: i64 = 55;
/// Corners further out than this do not widen the figure.
const FURTHEST_CORNER: i64 = 40;

/// The part of one strip that lies between two neighbouring branches.
struct Region {
    count: Count,
    /// The heights that it takes in each column.
    columns: Vec<(Rat, Interval)>,
}

impl Region {
    fn outline(&self) -> Vec<Point> {
        let below = self.columns.iter().map(|(p, q)| (p.clone(), q.lo.clone()));
        let above = self
            .columns
            .iter()
            .rev()
            .map(|(p, q)| (p.clone(), q.hi.clone()));
        below.chain(above).collect()
    }

    /// The share of the window that it fills, and a point well inside that part.
    fn measure(&self, across: &Interval, up: &Interval) -> Option<(f64, Point)> {
        let seen = |q: &Interval| {
            q.intersection(up)
                .unwrap_or_else(|| Interval::point(up.lo.clone()))
        };
        let columns: Vec<_> = self
            .columns
            .iter()
            .filter(|column| across.contains(&column.0))
            .collect();
        let slices = columns.windows(2).map(|pair| {
            ((&pair[1].0 - &pair[0].0) / across.width()).to_f64()
                * (seen(&pair[0].1).width() / up.width()).to_f64()
        });
        let slices: Vec<f64> = slices.collect();
        let area: f64 = slices.iter().sum();
        let mut passed = 0.0;
        let middle = slices.iter().position(|slice| {
            passed += slice;
            2.0 * passed >= area
        });
        let (p, q) = columns[middle?];
        (area > 0.0).then(|| (area, (p.clone(), seen(q).midpoint())))
    }
}

impl Cases {
    /// The letters with the positions `pair` run across and up.
    pub(super) fn plane(&self, curve: &Curve, pair: [usize; 2], moved: Option<&Window>) -> Plot {
        let near = (curve.corners.iter())
            .filter(|(p, q)| p.abs().max(q.abs()) <= Rat::int(FURTHEST_CORNER));
        let [p, q] = pair.map(|n| &self.values[n]);
        let own = [
            holding(near.clone().map(|corner| corner.0.clone()), p),
            holding(near.map(|corner| corner.1.clone()), q),
        ];
        let across = moved.map_or(&own[0], |window| &window.x);
        let up = moved
            .and_then(|window| window.y.as_ref())
            .unwrap_or(&own[1]);
        let ground = self.terrain.ground(&own, moved, &|| Ground {
            heights: own[1].clone(),
            marks: self.plane_marks(curve, pair, across, up),
            stops: self.stops(curve, pair, [across, up]),
        });
        let handle = Mark::point_handle(p, q, &[&self.key(pair[0]), &self.key(pair[1])]);
        let mut marks = ground.marks.clone();
        if let Some(pencil) = self.drawn_pencil(pair) {
            marks.extend(pencil.lines_of(&self.present, across));
        }
        let place = math!("({}, {})", words::exact(p), words::exact(q));
        marks.push(
            handle
                .ink(Ink::Red)
                .label(place)
                .stopping_at(ground.stops.clone()),
        );
        let [x, y] = [0, 1].map(|n| {
            Axis::new(own[n].clone()).named(Tex::math(&self.study.writer.letters[pair[n]]))
        });
        Plot::new(x, y, marks)
    }

    fn regions(
        &self,
        curve: &Curve,
        strip: &Strip,
        pair: [usize; 2],
        up: &Interval,
    ) -> Vec<Region> {
        let cases = &self.study.cases;
        let p = &strip.columns[strip.columns.len() / 2].0;
        let region = |(n, q): (usize, Rat)| {
            let mut values = self.values.clone();
            (values[pair[0]], values[pair[1]]) = (p.clone(), q);
            Region {
                count: cases.cases[cases.at(&values)].count,
                columns: strip.region(n, up),
            }
        };
        between(&curve.roots_at(p))
            .into_iter()
            .enumerate()
            .map(region)
            .collect()
    }

    fn plane_marks(
        &self,
        curve: &Curve,
        pair: [usize; 2],
        across: &Interval,
        up: &Interval,
    ) -> Vec<Mark> {
        let strips = curve.strips(across, up);
        // Far enough out that cutting a region off there does not bend its border in view.
        let tall = frame::padded(up, 10_000);
        let (mut marks, mut labels) = (Vec::new(), Vec::new());
        for strip in &strips {
            for region in self.regions(curve, strip, pair, &tall) {
                let area = Mark::from(Shape::Area(region.outline()));
                marks.push(area.ink(ink(region.count)));
                let measure = region.measure(across, up);
                labels.extend(measure.map(|(area, inside)| (area, region.count, inside)));
            }
        }
        if let Some(pencil) = self.drawn_pencil(pair) {
            marks.extend(pencil.lines(across));
        }
        labels.order_by(|a, b| b.0.total_cmp(&a.0));
        let mut placed: Vec<(Count, Point)> = Vec::new();
        for (area, count, inside) in labels {
            let is_far = |(p, q): &Point| {
                let shares = [
                    (p - &inside.0) / across.width(),
                    (q - &inside.1) / up.width(),
                ];
                shares
                    .iter()
                    .any(|share| share.abs() * 100 > Rat::int(APART_PERCENT))
            };
            let is_large = area * 100.0 >= LABELLED_PERCENT as f64;
            let mut same = placed.iter().filter(|other| other.0 == count);
            if same.all(|(_, other)| is_large && is_far(other)) {
                marks.push(
                    Mark::from(Shape::Note(inside.clone()))
                        .ink(ink(count))
                        .label(label(count)),
                );
                placed.push((count, inside));
            }
        }
        let mut equation = self.border_equation(pair);
        for line in curve.lines(&strips, across) {
            let is_seen = |(p, q): &Point| across.contains(p) && up.contains(q);
            let is_in_view = matches!(&line.shape, Shape::Path(path) if path.iter().any(is_seen));
            marks.push(match equation.take_if(|_| is_in_view) {
                Some(equation) => line.label(equation),
                None => line,
            });
        }
        for (p, q) in &curve.corners {
            let corner = pair.into_iter().zip([p.clone(), q.clone()]);
            marks.push(Mark::dot(p, q, Glyph::Ring).on_click(self.go_to(corner)));
        }
        marks
    }

    /// The equation of the whole border, if that is the discriminant and is short.
    fn border_equation(&self, pair: [usize; 2]) -> Option<Tex> {
        let discriminant = self.study.cases.chains[0]
            .minors
            .last()
            .filter(|d| !d.is_zero())?;
        let quantity = Condition::vanishing(discriminant)?.quantity;
        let is_short = quantity.terms().len() <= 2 && self.is_border_discriminant(pair);
        is_short.then(|| math!("{} = 0", self.study.writer.sum(&quantity)))
    }
}
