//! Points, boxes, clipping and dashes, in pixels.

use serde::{Deserialize, Serialize};

pub type Px = (f64, f64);

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    /// From any two opposite corners.
    pub fn spanning(a: Px, b: Px) -> Rect {
        Rect {
            left: a.0.min(b.0),
            top: a.1.min(b.1),
            right: a.0.max(b.0),
            bottom: a.1.max(b.1),
        }
    }

    pub fn centred((x, y): Px, width: f64, height: f64) -> Rect {
        Rect::spanning(
            (x - width / 2.0, y - height / 2.0),
            (x + width / 2.0, y + height / 2.0),
        )
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(&self) -> Px {
        (
            self.left.midpoint(self.right),
            self.top.midpoint(self.bottom),
        )
    }

    pub fn grown(&self, by: f64) -> Rect {
        Rect {
            left: self.left - by,
            top: self.top - by,
            right: self.right + by,
            bottom: self.bottom + by,
        }
    }

    pub fn contains(&self, (x, y): Px) -> bool {
        self.left <= x && x <= self.right && self.top <= y && y <= self.bottom
    }

    pub fn encloses(&self, other: &Rect) -> bool {
        self.contains((other.left, other.top)) && self.contains((other.right, other.bottom))
    }

    pub fn overlaps(&self, other: &Rect) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    /// The point of the box nearest to `p`.
    pub fn nearest(&self, p: Px) -> Px {
        (
            p.0.max(self.left).min(self.right),
            p.1.max(self.top).min(self.bottom),
        )
    }

    pub fn corners(&self) -> Vec<Px> {
        vec![
            (self.left, self.top),
            (self.right, self.top),
            (self.right, self.bottom),
            (self.left, self.bottom),
        ]
    }

    /// How far inside each of the four edges a point is.
    fn depths(&self, (x, y): Px) -> [f64; 4] {
        [x - self.left, self.right - x, y - self.top, self.bottom - y]
    }

    /// The pieces of a polyline that lie inside.
    pub fn clip_line(&self, points: &[Px]) -> Vec<Vec<Px>> {
        let mut pieces: Vec<Vec<Px>> = Vec::new();
        let mut joined = false;
        for pair in points.windows(2) {
            let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
            for (a, b) in self.depths(pair[0]).into_iter().zip(self.depths(pair[1])) {
                match (a < 0.0, b < 0.0) {
                    (true, true) => leave = -1.0,
                    (true, false) => enter = enter.max(a / (a - b)),
                    (false, true) => leave = leave.min(a / (a - b)),
                    (false, false) => {}
                }
            }
            if enter <= leave {
                let end = between(pair[0], pair[1], leave);
                match pieces.last_mut() {
                    Some(piece) if joined => piece.push(end),
                    _ => pieces.push(vec![between(pair[0], pair[1], enter), end]),
                }
            }
            joined = leave == 1.0 && enter <= leave;
        }
        pieces
    }

    /// The part of a polygon that lies inside (Sutherland and Hodgman).
    pub fn clip_polygon(&self, mut points: Vec<Px>) -> Vec<Px> {
        for edge in 0..4 {
            let mut kept = Vec::new();
            for (k, &p) in points.iter().enumerate() {
                let q = points[(k + 1) % points.len()];
                let (a, b) = (self.depths(p)[edge], self.depths(q)[edge]);
                if a >= 0.0 {
                    kept.push(p);
                }
                if (a < 0.0) != (b < 0.0) {
                    kept.push(between(p, q, a / (a - b)));
                }
            }
            points = kept;
        }
        points
    }
}

pub fn between(a: Px, b: Px, t: f64) -> Px {
    (a.0 + (b.0 - a.0) * t, a.1 + (b.1 - a.1) * t)
}

pub fn distance(a: Px, b: Px) -> f64 {
    let (dx, dy) = (a.0 - b.0, a.1 - b.1);
    (dx * dx + dy * dy).sqrt()
}

pub fn distance_to_line(p: Px, points: &[Px]) -> f64 {
    let to_segment = |pair: &[Px]| {
        let (a, b) = (pair[0], pair[1]);
        let along = ((p.0 - a.0) * (b.0 - a.0) + (p.1 - a.1) * (b.1 - a.1))
            / distance(a, b).powi(2).max(1e-12);
        distance(p, between(a, b, along.clamp(0.0, 1.0)))
    };
    points.windows(2).map(to_segment).fold(f64::MAX, f64::min)
}

/// Points every `spacing` along a polyline.
pub fn walk(points: &[Px], spacing: f64) -> Vec<Px> {
    let mut stops = Vec::from_iter(points.first().copied());
    let mut next = spacing;
    for pair in points.windows(2) {
        let length = distance(pair[0], pair[1]);
        while next < length {
            stops.push(between(pair[0], pair[1], next / length));
            next += spacing;
        }
        next -= length;
    }
    stops
}

/// Cuts a polyline into dashes; `pattern` alternates drawn and skipped lengths.
pub fn dashed(points: &[Px], pattern: &[f64]) -> Vec<Vec<Px>> {
    let mut dashes: Vec<Vec<Px>> = points
        .first()
        .map(|&start| vec![start])
        .into_iter()
        .collect();
    let (mut phase, mut left) = (0, pattern[0]);
    for pair in points.windows(2) {
        let length = distance(pair[0], pair[1]);
        let mut covered = 0.0;
        while length - covered > left {
            covered += left;
            let p = between(pair[0], pair[1], covered / length);
            match dashes.last_mut() {
                Some(dash) if phase % 2 == 0 => dash.push(p),
                _ => dashes.push(vec![p]),
            }
            phase = (phase + 1) % pattern.len();
            left = pattern[phase];
        }
        left -= length - covered;
        if let Some(dash) = dashes.last_mut().filter(|_| phase % 2 == 0) {
            dash.push(pair[1]);
        }
    }
    dashes
}
