//! The cases of two letters: their plane, tinted by the number of real roots.

use super::strips::{Curve, Strip, between};
use super::{Cases, ink, label, steady};
use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::{Axis, Glyph, Mark, Plot, Point, Shape, Window, frame};
use crate::methods::sturm::cases::Count;
use crate::notation::Tex;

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

    /// Its area within the heights `up`, and a point well inside that part.
    fn measure(&self, up: &Interval) -> (f64, Point) {
        let seen = |q: &Interval| {
            q.intersection(up)
                .unwrap_or_else(|| Interval::point(up.lo.clone()))
        };
        let span = &self.columns[self.columns.len() - 1].0 - &self.columns[0].0;
        let slices = self.columns.windows(2).map(|pair| {
            ((&pair[1].0 - &pair[0].0) / &span).to_f64()
                * (seen(&pair[0].1).width() / up.width()).to_f64()
        });
        let slices: Vec<f64> = slices.collect();
        let area: f64 = slices.iter().sum();
        let mut passed = 0.0;
        let middle = slices.iter().position(|slice| {
            passed += slice;
            2.0 * passed >= area
        });
        let (p, q) = &self.columns[middle.unwrap_or(0)];
        (area, (p.clone(), seen(q).midpoint()))
    }
}

impl Cases {
    /// The letters with the positions `pair` run across and up.
    pub(super) fn plane(&self, curve: &Curve, pair: [usize; 2], moved: Option<&Window>) -> Plot {
        let corners = curve.corners();
        let near = corners
            .iter()
            .filter(|(p, q)| p.abs().max(q.abs()) <= Rat::int(FURTHEST_CORNER));
        let [p, q] = pair.map(|n| &self.values[n]);
        let own = [
            steady(
                near.clone()
                    .map(|corner| corner.0.clone())
                    .chain([p.clone()]),
            ),
            steady(near.map(|corner| corner.1.clone()).chain([q.clone()])),
        ];
        let across = moved.map_or(&own[0], |window| &window.x);
        let up = moved
            .and_then(|window| window.y.as_ref())
            .unwrap_or(&own[1]);
        let mut marks = self.terrain.marks([across.clone(), up.clone()], &|| {
            self.plane_marks(curve, pair, across, up)
        });
        for (p, q) in corners {
            let ring = Mark::dot(&p, &q, Glyph::Ring);
            marks.push(ring.on_click(self.go_to(pair.into_iter().zip([p, q]))));
        }
        marks.push(Mark::point_handle(
            p,
            q,
            &[&self.key(pair[0]), &self.key(pair[1])],
        ));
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
        let strips = curve.strips(&frame::padded(across, 2), up);
        // Far enough out that cutting a region off there does not bend its border in view.
        let tall = frame::padded(up, 10_000);
        let (mut marks, mut labels) = (Vec::new(), Vec::new());
        for strip in &strips {
            let ends = [
                &strip.columns[0].0,
                &strip.columns[strip.columns.len() - 1].0,
            ];
            let share = ((ends[1] - ends[0]) / across.width()).to_f64();
            for region in self.regions(curve, strip, pair, &tall) {
                let (area, inside) = region.measure(up);
                marks.push(
                    Mark::from(Shape::Area(region.outline()))
                        .ink(ink(region.count))
                        .bold(),
                );
                labels.extend((area > 0.0).then_some((area * share, region.count, inside)));
            }
        }
        for strip in &strips {
            marks.extend((0..strip.branch_count()).map(|n| Mark::path(strip.branch(n)).bold()));
        }
        marks.extend(
            curve
                .verticals
                .iter()
                .map(|at| Mark::vertical(&at.placed_in(across)).bold()),
        );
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
        marks
    }
}
