//! A scene laid out in pixels: what to paint, and what lies under the pointer.

use serde::{Deserialize, Serialize};

use super::geometry::{Px, Rect, distance, distance_to_line};
use super::palette::Colour;
use super::ruler::Ruler;
use super::ticks::label_of;
use super::{Action, Dash, Handle, Label, Raster, Tag, Window};

/// The size of a drawing, in CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    pub width: f64,
    pub height: f64,
    /// The size of type. Lines and dots grow with it.
    pub em: f64,
}

impl Sheet {
    /// For files.
    pub const PAGE: Sheet = Sheet {
        width: 900.0,
        height: 600.0,
        em: 18.0,
    };
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub sheet: Sheet,
    pub description: String,
    /// They lie beneath the items.
    pub rasters: Vec<Raster>,
    /// From the back to the front.
    pub items: Vec<Item>,
    pub targets: Vec<Target>,
    pub areas: Vec<Area>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub form: Form,
    pub colour: Colour,
    pub opacity: f64,
    /// An index into the targets.
    pub target: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Form {
    Line {
        points: Vec<Px>,
        width: f64,
        dash: Dash,
    },
    Polygon(Vec<Px>),
    Circle {
        centre: Px,
        radius: f64,
    },
    Text {
        label: Label,
        place: Rect,
        size: f64,
    },
}

/// A mark that answers to the pointer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Target {
    pub tag: Option<Tag>,
    pub action: Option<Action>,
    pub handle: Option<Handle>,
}

/// Where one panel went.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Area {
    pub plot: usize,
    pub rect: Rect,
    pub x: Ruler,
    pub y: Ruler,
    /// The names of the two coordinates; none on a board.
    pub names: Option<(Label, Label)>,
}

impl Area {
    /// Magnifies the panel about `centre` along each axis and then drags it by `shift`. Returns
    /// its new window, or leaves it be if that would be unreasonable.
    pub fn carry(
        &mut self,
        centre: Px,
        zoom: (f64, f64),
        shift: Px,
        stacked: bool,
    ) -> Option<Window> {
        let x = self.x.carried(centre.0, zoom.0, shift.0);
        let y = (!stacked).then(|| self.y.carried(centre.1, zoom.1, shift.1));
        let window = Window {
            x: x.window.clone(),
            y: y.as_ref().map(|y| y.window.clone()),
        };
        if !window.is_reasonable() {
            return None;
        }
        self.x = x;
        self.y = y.unwrap_or_else(|| self.y.clone());
        Some(window)
    }
}

impl Drawing {
    /// The mark within `reach` pixels of `p`: a handle before a link, and a link before a tag.
    pub fn target_at(&self, p: Px, reach: f64) -> Option<&Target> {
        let near = self.items.iter().filter_map(|item| {
            let target = &self.targets[item.target?];
            let gap = match &item.form {
                Form::Line { points, .. } => distance_to_line(p, points) + 2.0,
                Form::Circle { centre, radius } => (distance(p, *centre) - radius).max(0.0),
                Form::Text { place, .. } => distance(p, place.nearest(p)) + 1.0,
                Form::Polygon(points) if surrounds(points, p) => reach - 0.5,
                Form::Polygon(_) => return None,
            };
            let rank = if target.handle.is_some() {
                0.0
            } else if target.action.is_some() {
                3.0
            } else {
                100.0
            };
            (gap <= reach).then_some((gap + rank, target))
        });
        near.min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, target)| target)
    }

    /// The panel nearest to `p`.
    pub fn area_at(&self, p: Px) -> Option<&Area> {
        let gap = |area: &Area| distance(p, area.rect.nearest(p));
        self.areas.iter().min_by(|a, b| gap(a).total_cmp(&gap(b)))
    }

    /// The coordinates of `p`, to the digits a pixel can tell.
    pub fn readout(&self, p: Px) -> Option<Label> {
        let area = self.area_at(p).filter(|area| area.rect.contains(p))?;
        let (x, y) = area.names.as_ref()?;
        let value = |ruler: &Ruler, px: f64| {
            let value = ruler.short_value(ruler.share_of_px(px), 0.5 / ruler.length());
            Some(Label::plain(" = ").then(&label_of(&value.as_decimal()?.trimmed())))
        };
        Some(
            x.clone()
                .then(&value(&area.x, p.0)?)
                .with(",   ", false, 0)
                .then(y)
                .then(&value(&area.y, p.1)?),
        )
    }
}

/// By the parity of the edges that a ray from `p` crosses.
fn surrounds(polygon: &[Px], p: Px) -> bool {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let crossed = edges.filter(|(a, b)| {
        (a.1 > p.1) != (b.1 > p.1) && p.0 < a.0 + (b.0 - a.0) * (p.1 - a.1) / (b.1 - a.1)
    });
    crossed.count() % 2 == 1
}
