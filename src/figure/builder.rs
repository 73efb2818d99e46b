//! A drawing in the making: items in layers, and labels that wait for a free place.

use super::drawing::{Area, Drawing, Form, Item, Sheet, Target};
use super::geometry::{Px, Rect, distance, walk};
use super::palette::Colour;
use super::{Dash, Ink, Label, Raster, Side};

/// The height of a line of text, in ems.
pub const LINE: f64 = 1.15;
/// The side of the squares in which ink is counted, in pixels.
const CELL: f64 = 4.0;
/// The cost of smaller type: a little less than that of a place further out.
const SMALL_TYPE: f64 = 8.0;

#[derive(Clone, Copy)]
pub enum Layer {
    Tints,
    Lines,
    Dots,
    Text,
}

/// The colour of an item, and the mark it belongs to.
#[derive(Clone, Copy)]
pub struct Pen {
    pub colour: Colour,
    pub opacity: f64,
    pub target: Option<usize>,
}

impl Pen {
    pub fn of(ink: Ink) -> Pen {
        Pen {
            colour: Colour::Ink(ink),
            opacity: 1.0,
            target: None,
        }
    }

    pub fn faded(self, opacity: f64) -> Pen {
        Pen { opacity, ..self }
    }

    pub fn ground(self) -> Pen {
        Pen {
            colour: Colour::Ground,
            ..self
        }
    }
}

/// A label and where it may go.
pub struct LabelRequest {
    pub label: Label,
    pub pen: Pen,
    /// Points it may stand beside, the best first.
    pub anchors: Vec<Px>,
    /// How far from an anchor it keeps.
    pub gap: f64,
    pub side: Option<Side>,
    pub within: Rect,
}

pub struct DrawingBuilder {
    pub sheet: Sheet,
    pub targets: Vec<Target>,
    pub areas: Vec<Area>,
    pub rasters: Vec<Raster>,
    pub label_requests: Vec<LabelRequest>,
    layers: [Vec<Item>; 4],
    /// Text and dots, which no label may cover.
    taken: Vec<Rect>,
    /// Which squares a line runs through; a label avoids them if it can.
    inked: Vec<bool>,
    columns: usize,
    /// The points that want a label, each with the centre of its label once that is placed.
    named: Vec<(Px, Option<Px>)>,
}

impl DrawingBuilder {
    pub fn new(sheet: Sheet) -> DrawingBuilder {
        let [columns, rows] =
            [sheet.width, sheet.height].map(|length| (length / CELL) as usize + 1);
        DrawingBuilder {
            sheet,
            targets: Vec::new(),
            areas: Vec::new(),
            rasters: Vec::new(),
            label_requests: Vec::new(),
            layers: Default::default(),
            taken: Vec::new(),
            inked: vec![false; columns * rows],
            columns,
            named: Vec::new(),
        }
    }

    pub fn bounds(&self) -> Rect {
        Rect::spanning((0.0, 0.0), (self.sheet.width, self.sheet.height))
    }

    pub fn add(&mut self, layer: Layer, form: Form, pen: Pen) {
        self.layers[layer as usize].push(Item {
            form,
            colour: pen.colour,
            opacity: pen.opacity,
            target: pen.target,
        });
    }

    /// A line that labels keep off. It must lie on the sheet.
    pub fn line(&mut self, points: Vec<Px>, width: f64, dash: Dash, pen: Pen) {
        for (x, y) in walk(&points, CELL * 0.7) {
            if let Some(cell) = self
                .inked
                .get_mut((y / CELL) as usize * self.columns + (x / CELL) as usize)
            {
                *cell = true;
            }
        }
        self.add(
            Layer::Lines,
            Form::Line {
                points,
                width,
                dash,
            },
            pen,
        );
    }

    pub fn reserve(&mut self, place: Rect) {
        self.taken.push(place);
    }

    fn is_free(&self, place: &Rect) -> bool {
        !self.taken.iter().any(|taken| taken.overlaps(place))
    }

    /// Sets text centred on a point, unless it would be cut or would cover other text.
    pub fn text(&mut self, label: &Label, centre: Px, size: f64, pen: Pen) {
        let place = Rect::centred(centre, label.width() * size, size * LINE);
        if self.bounds().encloses(&place) && self.is_free(&place.grown(-0.01)) {
            self.reserve(place);
            self.add(
                Layer::Text,
                Form::Text {
                    label: label.clone(),
                    place,
                    size,
                },
                pen,
            );
        }
    }

    fn ink_under(&self, place: &Rect) -> usize {
        let (left, right) = ((place.left / CELL) as usize, (place.right / CELL) as usize);
        let rows = (place.top / CELL) as usize..=(place.bottom / CELL) as usize;
        let cells = rows.filter_map(|row| {
            self.inked
                .get(row * self.columns + left..=row * self.columns + right)
        });
        cells.flatten().filter(|&&inked| inked).count()
    }

    /// The cost of a label at `centre` being taken for that of a point level with its `anchor`.
    fn confusion(&self, anchor: Px, centre: Px, width: f64) -> f64 {
        let level = |(other, _): &&(Px, Option<Px>)| (other.1 - anchor.1).abs() < 2.0;
        let cost = |&(other, label): &(Px, Option<Px>)| {
            let apart = other.0 - anchor.0;
            let crosses = |label: Px| {
                (label.1 < other.1) == (centre.1 < anchor.1) && apart * (label.0 - centre.0) < 0.0
            };
            if label.is_some_and(crosses) {
                40.0
            } else if apart.abs() < width / 2.0 && apart * (centre.0 - anchor.0) > 0.0 {
                8.0
            } else {
                0.0
            }
        };
        self.named
            .iter()
            .filter(level)
            .map(cost)
            .fold(0.0, f64::max)
    }

    /// The free place that covers least ink and lies nearest to what the label names, after its cost.
    fn best_place(&self, request: &LabelRequest, size: f64) -> Option<(f64, Rect, Px)> {
        const AROUND: [Px; 8] = [
            (1., -1.),
            (-1., -1.),
            (1., 1.),
            (-1., 1.),
            (0., -1.),
            (0., 1.),
            (1., 0.),
            (-1., 0.),
        ];
        let (width, height) = (request.label.width() * size, size * LINE);
        let wanted = request.side.map(|side| match side {
            Side::Above => (0.0, -1.0),
            Side::Below => (0.0, 1.0),
            Side::Left => (-1.0, 0.0),
            Side::Right => (1.0, 0.0),
        });
        let rings = if request.anchors.len() == 1 { 4 } else { 1 };
        let mut best: Option<(f64, Rect, Px)> = None;
        for (rank, &anchor) in request.anchors.iter().enumerate() {
            for (ring, (dx, dy)) in
                (0..rings).flat_map(|ring| AROUND.map(|direction| (f64::from(ring), direction)))
            {
                let astray =
                    wanted.map_or(0.0, |wanted: Px| 1.6 * distance(wanted, (dx, dy)).powi(2));
                let cost = rank as f64 * 0.3 + ring * 9.0 + astray;
                if best.is_some_and(|best| best.0 <= cost) {
                    continue;
                }
                let gap = request.gap * if dx * dy == 0.0 { 1.0 } else { 0.75 } + ring * height;
                let mut centre = (
                    anchor.0 + dx * (gap + width / 2.0),
                    anchor.1 + dy * (gap + height / 2.0),
                );
                if dx == 0.0 {
                    centre.0 = centre
                        .0
                        .max(request.within.left + width / 2.0 + 0.1)
                        .min(request.within.right - width / 2.0 - 0.1);
                }
                let place = Rect::centred(centre, width, height);
                if request.within.encloses(&place)
                    && self.is_free(&Rect::centred(centre, width + size * 0.4, height))
                {
                    let cost = cost
                        + self.ink_under(&place.grown(-1.0)) as f64 * 2.0
                        + self.confusion(anchor, centre, width);
                    if best.is_none_or(|best| cost < best.0) {
                        best = Some((cost, place, anchor));
                    }
                }
            }
        }
        best
    }

    fn grant(&mut self, request: &LabelRequest) {
        let em = self.sheet.em;
        let set = |size: f64, extra: f64| {
            let (cost, place, anchor) = self.best_place(request, size)?;
            Some((cost + extra, place, anchor, size))
        };
        let large = set(em * 1.05, 0.0);
        let cost = large.map_or(f64::MAX, |large| large.0);
        let small = (cost > SMALL_TYPE)
            .then(|| set(em * 0.85, SMALL_TYPE))
            .flatten();
        let Some((_, place, anchor, size)) = small.filter(|small| small.0 < cost).or(large) else {
            return;
        };
        if distance(anchor, place.nearest(anchor)) > request.gap + size * 0.7 {
            let points = vec![anchor, place.nearest(anchor)];
            self.line(points, em / 20.0, Dash::Solid, request.pen.faded(0.6));
        }
        if self.ink_under(&place.grown(-1.0)) > 0 {
            self.add(
                Layer::Text,
                Form::Polygon(place.corners()),
                request.pen.ground().faded(0.8),
            );
        }
        self.text(&request.label, place.centre(), size, request.pen);
        if let Some(named) = self
            .named
            .iter_mut()
            .find(|named| **named == (anchor, None))
        {
            named.1 = Some(place.centre());
        }
    }

    pub fn finish(mut self, description: &str) -> Drawing {
        // Labels that can slide along a line yield to those tied to a point.
        let (tied, sliding): (Vec<LabelRequest>, Vec<LabelRequest>) =
            std::mem::take(&mut self.label_requests)
                .into_iter()
                .partition(|request| request.anchors.len() == 1);
        self.named = tied
            .iter()
            .map(|request| (request.anchors[0], None))
            .collect();
        for request in tied.iter().chain(&sliding) {
            self.grant(request);
        }
        Drawing {
            sheet: self.sheet,
            description: description.to_owned(),
            items: self.layers.into_iter().flatten().collect(),
            targets: self.targets,
            areas: self.areas,
            rasters: self.rasters,
        }
    }
}
