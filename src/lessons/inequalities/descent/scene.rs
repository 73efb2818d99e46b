//! The path of the descent, over the region or whatever can be drawn of it.

use super::Path;
use super::vase::Vase;
use crate::algebra::{Interval, Rat};
use crate::figure::{
    Axis, Dash, Glyph, Ink, Mark, Plot, Point as Spot, Scene, Shape, Ticks, frame,
};
use crate::lessons::inequalities::shared::{Plane, Solid, Stated, picked, point, seen, spot};
use crate::methods::inequalities::descent::{Descent, End};
use crate::methods::inequalities::elimination::eliminate;
use crate::methods::inequalities::{Point, Row, advanced, dot};
use crate::notation::{Tex, math};

pub enum Figure {
    Plane(Plane),
    Vase(Vase, Plane),
    Solid(Solid),
    /// With the rows of the shadow, unless elimination grows too much to find them.
    Shadow(Plane, Option<Vec<Row>>),
}

impl Figure {
    pub fn new(stated: &Stated, descent: &Descent, vase: Option<Vase>) -> Figure {
        let points = descent.moves.iter().map(|step| step.to.clone());
        let points: Vec<Point> = points.chain([descent.start.clone()]).collect();
        let flat: Vec<Point> = points.iter().map(|x| picked(x, &stated.axes)).collect();
        let plane = |rows: &[Row]| Plane::new(rows, &flat, stated.plane_names());
        match (vase, stated.unknowns()) {
            (Some(vase), _) => Figure::Vase(vase, plane(&[])),
            (None, 2) => Figure::Plane(plane(&seen(stated.rows(), &stated.axes))),
            (None, 3) => Figure::Solid(stated.solid(&points)),
            (None, n) => {
                let work = eliminate(stated.rows(), n, &[stated.axes[1], stated.axes[0]]).ok();
                let rows =
                    work.map(|work| seen(&work.rows_of(&work.stages[n - 2].before), &stated.axes));
                Figure::Shadow(plane(rows.as_deref().unwrap_or(&[])), rows)
            }
        }
    }
}

impl Path {
    /// After so many moves. At the end, the rows of the proof or the way without end stand out.
    pub(super) fn scene(&self, stated: &Stated, moves: usize, is_end: bool) -> Scene {
        let (descent, here) = (&self.optimum.descent, self.after(moves));
        let stands_out = |row: usize| match &descent.end {
            End::Lowest { multipliers } if is_end => !multipliers[row].is_zero(),
            _ => !is_end && moves > 0 && descent.moves[moves - 1].met == row,
        };
        let flat = |x: &Point| spot(&picked(x, &stated.axes));
        let start = self
            .outside
            .clone()
            .unwrap_or_else(|| picked(&descent.start, &stated.axes));
        let handle = Mark::point_handle(&start[0], &start[1], &["origin"]).ink(Ink::Green);
        match &self.figure {
            Figure::Plane(plane) => {
                let rows = seen(stated.rows(), &stated.axes);
                let mut marks = plane.region(&rows);
                let level = |x: &Point| {
                    Plane::border(&Row::at_most(
                        picked(&self.objective.c, &stated.axes),
                        dot(&self.objective.c, x),
                    ))
                };
                let earlier = (0..moves).filter_map(|k| level(self.after(k)));
                marks.extend(earlier.map(|line| line.ink(Ink::Gold).thin().dash(Dash::Dotted)));
                marks.extend(self.trail(&flat, &plane.window[0], moves, is_end));
                let name = math!("{} = {}", self.goal(stated), self.value(moves));
                marks.extend(level(here).map(|line| line.ink(Ink::Gold).dashed().label(name)));
                let borders = |is_red: bool| {
                    let chosen = (0..rows.len()).filter(|&k| stands_out(k) == is_red);
                    chosen
                        .filter_map(|k| Plane::numbered(&rows[k], k, is_red))
                        .collect::<Vec<_>>()
                };
                marks.splice(0..0, borders(false));
                marks.extend(borders(true));
                marks.push(handle);
                Scene::new(
                    plane.plot(marks),
                    "The region, the path so far, and the level line through its last point.",
                )
            }
            Figure::Vase(vase, plane) => {
                let mut marks = self.trail(&flat, &plane.window[0], moves, is_end);
                let heights: Vec<&Rat> = (0..=moves).map(|k| &self.after(k)[vase.up]).collect();
                marks.splice(0..0, vase.seen_from_above(plane, &heights));
                marks.push(handle);
                let scene = Scene::new(
                    plane.plot(marks),
                    "The vase from above, with a colour for each face, level lines and the path.",
                );
                vase.fit(stated, here)
                    .into_iter()
                    .fold(scene, Scene::beside)
            }
            Figure::Solid(solid) => {
                let order = stated.order();
                let lit = (0..stated.rows().len()).find(|&k| !is_end && stands_out(k));
                let mut marks = solid.body(&seen(stated.rows(), &order), lit);
                marks.extend(self.trail(
                    &|x| solid.place(&picked(x, &order)),
                    &solid.within[0],
                    moves,
                    is_end,
                ));
                Scene::new(solid.plot(marks), "The polyhedron, and the path so far.")
            }
            Figure::Shadow(plane, rows) => {
                let mut marks = rows
                    .as_ref()
                    .map_or_else(Vec::new, |rows| plane.region(rows));
                marks.extend(self.trail(&flat, &plane.window[0], moves, is_end));
                let plot = plane
                    .plot(marks)
                    .titled("The shadow on two unknowns")
                    .share(3);
                Scene::new(
                    plot,
                    "The shadow of the path, and the objective after each move.",
                )
                .beside(self.progress(stated, moves))
            }
        }
    }

    /// The moves as arrows, and the last point with its coordinates. An endless way is drawn about a
    /// third as long as `side`.
    fn trail(
        &self,
        place: &dyn Fn(&Point) -> Spot,
        side: &Interval,
        moves: usize,
        is_end: bool,
    ) -> Vec<Mark> {
        let here = self.after(moves);
        let (x, y) = place(here);
        let mut marks = vec![
            Mark::dot(&x, &y, Glyph::Solid)
                .ink(Ink::Green)
                .label(Tex::math(point(here))),
        ];
        let arrow = |from: &Point, to: &Point| {
            let ends = Some((place(from), place(to))).filter(|(from, to)| from != to);
            ends.map(|(from, to)| Mark::from(Shape::Arrow(from, to)).bold())
        };
        marks.extend(
            (0..moves)
                .filter_map(|k| arrow(self.after(k), self.after(k + 1)))
                .map(|mark| mark.ink(Ink::Green)),
        );
        if let End::Unbounded { direction } = &self.optimum.descent.end
            && is_end
        {
            let longest = direction
                .iter()
                .map(Rat::abs)
                .max()
                .expect("there is an unknown");
            let tip = advanced(here, &(side.width() / 3 / longest), direction);
            marks.extend(arrow(here, &tip).map(|mark| mark.ink(Ink::Red).label("without end")));
        }
        marks
    }

    fn progress(&self, stated: &Stated, moves: usize) -> Plot {
        let count = self.optimum.descent.moves.len();
        let points: Vec<Spot> = (0..=count)
            .map(|k| (Rat::int(k as i64), self.objective.at(self.after(k))))
            .collect();
        let x = Axis::new(frame::around(points.iter().map(|p| p.0.clone())))
            .ticks(Ticks::Integers)
            .named("move");
        let y = Axis::new(frame::around(points.iter().map(|p| p.1.clone())));
        let dots = points[..=moves]
            .iter()
            .map(|(x, y)| Mark::dot(x, y, Glyph::Solid));
        let marks = dots
            .chain([Mark::path(points[..=moves].to_vec())])
            .map(|mark| mark.ink(Ink::Green));
        Plot::new(x, y, marks.collect()).titled(Tex::math(self.goal(stated)))
    }
}
