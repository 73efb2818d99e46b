//! The lines with their envelope, and Newton's points beside them.

use super::diagram::{Diagram, MOST_LINES, vertex_tag};
use crate::algebra::{Interval, Poly, Rat, Sorting};
use crate::figure::{
    Action, Axis, Glyph, Ink, Mark, Plot, Point, Scene, Shape, Side, Ticks, frame,
};
use crate::methods::heger::{Direction, Envelope, Line, Vertex};
use crate::notation::{Tex, tex};

/// What a picture is about.
#[derive(Clone, Copy)]
pub enum Focus<'a> {
    /// The terms that dominate at a draggable ξ.
    Cursor(&'a Rat),
    Envelope,
    Vertex(usize),
    /// The envelope, with the opposite one beside it.
    Against(&'a Envelope),
}

/// Where the lines stop, which leaves a margin for their names.
struct Edges {
    /// Far enough to the left for any likely zoom.
    left: Rat,
    right: Rat,
    heights: Interval,
}

impl Edges {
    /// Where a line leaves, going right, and on which side of that its name belongs.
    fn exit(&self, line: &Line) -> (Point, Side) {
        let height = line.at(&self.right);
        let (limit, side) = match &self.heights {
            heights if height > heights.hi && line.r.is_positive() => (&heights.hi, Side::Above),
            heights if height < heights.lo && line.r.is_negative() => (&heights.lo, Side::Below),
            _ => return ((self.right.clone(), height), Side::Right),
        };
        (((limit - &line.alpha) / &line.r, limit.clone()), side)
    }

    /// The envelope from left to right.
    fn outline(&self, envelope: &Envelope) -> Vec<Point> {
        let mut points = vec![(self.left.clone(), height(envelope, &self.left))];
        points.extend(
            envelope
                .vertices
                .iter()
                .map(|v| (v.xi.clone(), v.eta.clone())),
        );
        points.order();
        let last = envelope.dominant(&self.right).into_iter().take(1);
        points.extend(last.map(|line| self.exit(&envelope.lines[line]).0));
        points
    }
}

impl Diagram {
    /// Both pictures.
    pub fn scene(&self, focus: Focus) -> Scene {
        let vertices = &self.envelope.vertices;
        let places = vertices.iter().take(8).map(|v| self.value(&v.xi));
        let (side, places) = (self.side(), tex::list(&places.collect::<Vec<_>>()));
        let corners = match vertices.len() {
            0 => format!("The {side} envelope has no vertex."),
            1 => format!("The {side} envelope has its vertex at {places}."),
            _ => format!("The {side} envelope has vertices at {places}."),
        };
        let description =
            format!("One line for each term, and the same terms as points. {corners}");
        Scene::new(self.lines(focus).share(5), description).beside(self.points(focus).share(4))
    }

    fn leading(&self, focus: Focus) -> Vec<usize> {
        match focus {
            Focus::Cursor(xi) => self.dominant(xi),
            Focus::Vertex(index) => self.envelope.vertices[index].marked.clone(),
            _ => Vec::new(),
        }
    }

    /// The lines to draw, the most important first, since they get the best places for labels.
    fn ranked(&self, focus: Focus) -> Vec<(usize, Ink)> {
        let leading = self.leading(focus);
        let ink = |line: usize| match focus {
            _ if leading.contains(&line) => (0, Ink::Red),
            Focus::Vertex(_) => (2, Ink::Muted),
            _ if self
                .envelope
                .vertices
                .iter()
                .any(|v| v.marked.contains(&line)) =>
            {
                (1, Ink::Plain)
            }
            _ => (2, Ink::Muted),
        };
        let mut lines = self.shown();
        lines.order_by_key(|&line| ink(line).0);
        lines.into_iter().map(|line| (line, ink(line).1)).collect()
    }

    /// The heights at which the lines stop. Steep ones may not take all the room.
    fn heights(&self, vertices: &[&Vertex], window: &Interval) -> Interval {
        let lines: Vec<&Line> = self
            .shown()
            .into_iter()
            .map(|line| &self.envelope.lines[line])
            .collect();
        // Every line is seen at least where it comes nearest to the envelope.
        let nearest = lines.iter().map(|line| {
            let vertex = vertices
                .iter()
                .min_by_key(|v| (line.at(&v.xi) - &v.eta).abs());
            line.at(&vertex.map_or_else(Rat::zero, |v| v.xi.clone()))
        });
        let body = Interval::hull(nearest.chain(vertices.iter().map(|v| v.eta.clone())));
        let body = body.expect("there is a line");
        let room = body.width().max(Rat::int(4));
        let most = Interval::new(&body.lo - &room, &body.hi + &room);
        let ends = lines.iter().map(|line| line.at(&window.hi));
        // A few lines have room to be seen crossing.
        let few = lines
            .iter()
            .filter(|_| lines.len() <= 3)
            .map(|line| line.at(&window.lo));
        let ends = ends.chain(few).chain([height(&self.envelope, &window.lo)]);
        ends.fold(body, |hull, end| {
            hull.including((&end).clamp(&most.lo, &most.hi))
        })
    }

    pub fn lines(&self, focus: Focus) -> Plot {
        let own = &self.envelope;
        let other = match focus {
            Focus::Against(other) => Some(other),
            _ => None,
        };
        let others = other.iter().flat_map(|other| &other.vertices);
        let vertices: Vec<&Vertex> = own.vertices.iter().chain(others).collect();
        let window = self.span(&vertices);
        let edges = Edges {
            left: &window.lo - window.width() * 1000,
            right: match focus {
                Focus::Cursor(xi) => xi.max(&window.hi).clone(),
                _ => window.hi.clone(),
            },
            heights: self.heights(&vertices, &window),
        };
        let (outside, beyond) = match own.direction {
            Direction::Descending => (Side::Above, 1000),
            Direction::Ascending => (Side::Below, -1000),
        };
        let outline = edges.outline(own);
        let mut marks = Vec::new();
        for (index, vertex) in own.vertices.iter().enumerate() {
            let dot = Mark::dot(&vertex.xi, &vertex.eta, Glyph::Solid).tag(vertex_tag(index));
            let label = Tex::math(self.located(&vertex.xi));
            marks.push(match focus {
                Focus::Cursor(_) => Mark::dot(&vertex.xi, &vertex.eta, Glyph::Ring)
                    .ink(Ink::Blue)
                    .on_click(Action::set("xi", vertex.xi.to_plain())),
                Focus::Vertex(current) if current != index => dot.ink(Ink::Blue),
                Focus::Vertex(_) => dot.ink(Ink::Red).bold().label(label).side(outside),
                _ => dot.ink(Ink::Blue).label(label).side(outside),
            });
        }
        // No line enters the region beyond the envelope.
        let far = edges.heights.midpoint() + (edges.heights.width() + 1) * beyond;
        let corners =
            [&outline[outline.len() - 1].0, &edges.left].map(|xi| (xi.clone(), far.clone()));
        let region = Shape::Area([&outline[..], &corners].concat());
        marks.push(Mark::from(region).ink(Ink::Blue).thin());
        let envelope = Mark::path(outline).ink(Ink::Blue);
        let highlights = !self.leading(focus).is_empty();
        if highlights {
            marks.push(envelope.clone().broad());
        }
        let ranked = self.ranked(focus);
        let mut widest = 0.0_f64;
        for (index, ink) in ranked.iter().take(MOST_LINES + 4) {
            let (end, side) = edges.exit(&own.lines[*index]);
            let name = Mark::dot(&end.0, &end.1, Glyph::Solid)
                .thin()
                .ink(*ink)
                .tag(*index);
            let name = name.label(Tex::math(&self.terms[*index])).side(side);
            widest = widest.max(name.label.as_ref().map_or(0.0, |label| label.width()));
            marks.push(name);
        }
        for (index, ink) in ranked.into_iter().rev() {
            let line = &own.lines[index];
            let graph = Mark::curve(Poly::line(&Rat::zero(), &line.alpha, &line.r));
            let graph = graph.over(&Interval::new(edges.left.clone(), edges.exit(line).0.0));
            let graph = if ink == Ink::Red { graph } else { graph.thin() };
            let graph = if self.vanishing.contains(&index) {
                graph.dashed()
            } else {
                graph
            };
            marks.push(graph.ink(ink).tag(index));
        }
        if !highlights {
            marks.push(envelope.bold());
        }
        if let Some(other) = other {
            marks.push(
                Mark::path(edges.outline(other))
                    .ink(Ink::Green)
                    .bold()
                    .dashed(),
            );
            let corner = |v: &Vertex| Mark::dot(&v.xi, &v.eta, Glyph::Square).ink(Ink::Green);
            marks.extend(other.vertices.iter().map(corner));
        }
        if let Focus::Cursor(xi) = focus {
            marks.push(Mark::dot(xi, &height(own, xi), Glyph::Solid).ink(Ink::Red));
            marks.push(Mark::handle(xi, "xi").ink(Ink::Red));
        }
        // About twenty ems of lines, and the names beside them.
        let margin = window.width() * (widest.min(9.0) * 10.0 + 15.0) as i64 / 190;
        let across = frame::rounded(&Interval::new(window.lo.clone(), &window.hi + margin));
        Plot::new(
            Axis::new(across).named(Tex::math(&self.xi)),
            Axis::new(frame::padded(&edges.heights, 14)).named(Tex::math(&self.eta)),
            marks,
        )
        .titled("Each term a line")
    }

    /// Newton's picture, in which a vertex is an edge and a value of ξ is a ruler's slope.
    fn points(&self, focus: Focus) -> Plot {
        let own = &self.envelope;
        let point = |line: usize| (own.lines[line].r.clone(), own.lines[line].alpha.clone());
        let edge =
            |v: &Vertex| Mark::segment(point(v.marked[0]), point(v.marked[v.marked.len() - 1]));
        let ruler = |xi: &Rat| {
            let line = Poly::line(&Rat::zero(), &height(own, xi), &-xi);
            Mark::curve(&line).ink(Ink::Red).thin().dashed()
        };
        let mut marks = Vec::new();
        for (rank, (index, ink)) in self.ranked(focus).into_iter().enumerate() {
            let (r, alpha) = point(index);
            let glyph = if self.vanishing.contains(&index) {
                Glyph::Ring
            } else {
                Glyph::Solid
            };
            let dot = Mark::dot(&r, &alpha, glyph).ink(ink).tag(index);
            marks.push(if rank < MOST_LINES + 4 {
                dot.label(Tex::math(&self.terms[index]))
            } else {
                dot
            });
        }
        for (index, vertex) in own.vertices.iter().enumerate() {
            let current = matches!(focus, Focus::Vertex(current) if current == index);
            let ink = if current { Ink::Red } else { Ink::Blue };
            marks.push(edge(vertex).ink(ink).bold().tag(vertex_tag(index)));
        }
        match focus {
            Focus::Cursor(xi) => marks.push(ruler(xi)),
            Focus::Vertex(index) => marks.push(ruler(&own.vertices[index].xi)),
            Focus::Against(other) => {
                marks.extend(
                    other
                        .vertices
                        .iter()
                        .map(|v| edge(v).ink(Ink::Green).bold().dashed()),
                );
            }
            Focus::Envelope => {}
        }
        let axis = |values: Vec<Rat>, name: &Tex, percent: i64, whole: bool| {
            let hull = Interval::hull(values).expect("there is a line");
            let margin = (hull.width() * percent / 100).max(Rat::ratio(3, 5));
            let window = frame::rounded(&Interval::new(&hull.lo - &margin, &hull.hi + &margin));
            let ticks = if whole { Ticks::Integers } else { Ticks::Round };
            Axis::new(window).named(name.clone()).ticks(ticks)
        };
        let (powers, heights) = self.shown().into_iter().map(point).unzip();
        let across = axis(powers, &self.across, 18, true);
        let up = axis(heights, &self.up, 30, !self.rounded);
        Plot::new(across, up, marks).titled("Newton's polygon")
    }
}

fn height(envelope: &Envelope, xi: &Rat) -> Rat {
    let line = envelope
        .dominant(xi)
        .first()
        .map(|&line| &envelope.lines[line]);
    line.map_or_else(Rat::zero, |line| line.at(xi))
}
