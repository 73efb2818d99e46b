//! The things a panel can show, and how they are styled.

use serde::{Deserialize, Serialize};

use super::{Attractor, Label, PointKeys};
use crate::algebra::{Interval, Poly, Rat};
use crate::function::Function;

pub type Point = (Rat, Rat);

/// Marks and table rows with the same tag light up together under the pointer.
pub type Tag = u32;

/// Everything is clipped to its panel, so a shape may reach far outside the window.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// The graph of `numer / denom`, resampled exactly for every window. It breaks at its poles.
    Curve {
        numer: Function,
        /// Only under a polynomial.
        denom: Option<Poly>,
        /// The curve is limited to this interval.
        over: Option<Interval>,
        /// Abscissae that its samples must include.
        through: Vec<Rat>,
    },
    Path(Vec<Point>),
    Arrow(Point, Point),
    /// A bow from one point to another, bulging to the left of that direction.
    Bow(Point, Point),
    /// A tinted polygon.
    Area(Vec<Point>),
    Dot(Point, Glyph),
    /// A tinted circle with a radius in the units of the axes.
    Disc(Point, Rat),
    Vertical(Rat),
    Horizontal(Rat),
    /// A tinted vertical strip.
    Band(Interval),
    /// A measuring bar with end stops, `lane` text lines above (or below) the height `y`.
    Bar {
        x: Interval,
        y: Rat,
        lane: i8,
    },
    /// Only the label, near this point.
    Note(Point),
    /// The label centred in a box and sized to it. Cells of equal height share one type size.
    Cell {
        x: Interval,
        y: Interval,
    },
    /// A vertical line with a grip. Dragging it sets the link key `key` to a short decimal.
    Handle {
        x: Rat,
        key: String,
        /// Makes it one end of an interval: the key is then set to both ends, as `A,B`.
        other_end: Option<Rat>,
    },
    /// A grip on a point of a plot's first panel. Dragging it sets both coordinates.
    PointHandle(Point, PointKeys),
    /// Colours the whole panel by the root that Newton's method reaches from each point.
    Basins(Vec<Attractor>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Glyph {
    /// A real root.
    Solid,
    /// A turning point, a construction point, an open end.
    Ring,
    /// An imaginary root, or the place where a pair is lost.
    Diamond,
    Square,
    Triangle,
    Cross,
}

/// Colour is never the only cue: give marks that differ in meaning a different line, glyph or label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ink {
    /// The colour of text.
    Plain,
    /// Context and earlier steps.
    Muted,
    /// The equation's own curve.
    Blue,
    /// The point of this step.
    Red,
    Green,
    Gold,
    Purple,
    Sky,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Dash {
    Solid,
    Dashed,
    Dotted,
    /// Dashes and dots in turn.
    Chain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Weight {
    Thin,
    Normal,
    Bold,
    /// A wide pale line, on which thinner ones that follow it stay visible.
    Broad,
    /// One of many lines in the background, which labels may cover.
    Faint,
}

/// Where a label goes if there is room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    Above,
    Below,
    Left,
    Right,
}

/// What a click does: link keys to set, such as `root`, `view`, `step`, `eq` or `let.a`.
/// An empty value removes the key. Setting `eq` or `view` starts afresh from the first step.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Action(pub Vec<(String, String)>);

impl Action {
    pub fn set(key: &str, value: impl ToString) -> Action {
        Action::default().and(key, value)
    }

    pub fn and(mut self, key: &str, value: impl ToString) -> Action {
        self.0.push((key.to_owned(), value.to_string()));
        self
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub shape: Shape,
    pub ink: Ink,
    pub dash: Dash,
    pub weight: Weight,
    pub label: Option<Label>,
    pub side: Option<Side>,
    pub tag: Option<Tag>,
    pub action: Option<Action>,
    /// Places to which a handle jumps when it is dragged near them.
    pub stops: Vec<Point>,
}

impl Ink {
    /// The n-th of a family of like things.
    pub fn nth(n: usize) -> Ink {
        [
            Ink::Blue,
            Ink::Red,
            Ink::Green,
            Ink::Purple,
            Ink::Gold,
            Ink::Sky,
        ][n % 6]
    }
}

impl Dash {
    /// The n-th of a family of like things.
    pub fn nth(n: usize) -> Dash {
        [Dash::Solid, Dash::Dashed, Dash::Chain, Dash::Dotted][n % 4]
    }
}

impl From<Shape> for Mark {
    fn from(shape: Shape) -> Mark {
        Mark {
            shape,
            ink: Ink::Plain,
            dash: Dash::Solid,
            weight: Weight::Normal,
            label: None,
            side: None,
            tag: None,
            action: None,
            stops: Vec::new(),
        }
    }
}

impl Mark {
    /// The graph of `f`, in blue. A straight line is a curve too: see [`Poly::line`].
    ///
    /// Unless it is muted or limited to an interval, the graph of a function that is no polynomial
    /// comes with dashed asymptotes, and with shading where the function is undefined.
    pub fn curve(f: impl Into<Function>) -> Mark {
        let shape = Shape::Curve {
            numer: f.into(),
            denom: None,
            over: None,
            through: Vec::new(),
        };
        Mark::from(shape).ink(Ink::Blue)
    }

    /// The graph of `numer / denom`, broken at its poles.
    pub fn quotient(numer: &Poly, denom: &Poly) -> Mark {
        let mut mark = Mark::curve(numer);
        if let Shape::Curve { denom: slot, .. } = &mut mark.shape {
            *slot = Some(denom.clone());
        }
        mark
    }

    /// Limits a curve to an interval.
    pub fn over(mut self, x: &Interval) -> Mark {
        if let Shape::Curve { over, .. } = &mut self.shape {
            *over = Some(x.clone());
        }
        self
    }

    /// Abscissae that a curve's samples must include: its roots and turning points.
    pub fn through(mut self, xs: impl IntoIterator<Item = Rat>) -> Mark {
        if let Shape::Curve { through, .. } = &mut self.shape {
            through.extend(xs);
        }
        self
    }

    pub fn path(points: Vec<Point>) -> Mark {
        Shape::Path(points).into()
    }

    pub fn segment(from: Point, to: Point) -> Mark {
        Mark::path(vec![from, to])
    }

    /// The dotted line from the axis up or down to `(x, y)`.
    pub fn ordinate(x: &Rat, y: &Rat) -> Mark {
        Mark::segment((x.clone(), Rat::zero()), (x.clone(), y.clone()))
            .dash(Dash::Dotted)
            .thin()
    }

    pub fn dot(x: &Rat, y: &Rat, glyph: Glyph) -> Mark {
        Shape::Dot((x.clone(), y.clone()), glyph).into()
    }

    /// A dot on the x axis.
    pub fn foot(x: &Rat, glyph: Glyph) -> Mark {
        Mark::dot(x, &Rat::zero(), glyph)
    }

    pub fn vertical(x: &Rat) -> Mark {
        Mark::from(Shape::Vertical(x.clone())).thin()
    }

    pub fn band(x: &Interval) -> Mark {
        Shape::Band(x.clone()).into()
    }

    pub fn handle(x: &Rat, key: &str) -> Mark {
        Mark::from(Shape::Handle {
            x: x.clone(),
            key: key.to_owned(),
            other_end: None,
        })
        .thin()
    }

    /// A handle on each end of the interval that the link key `key` holds.
    pub fn handles(x: &Interval, key: &str) -> [Mark; 2] {
        [(&x.lo, &x.hi), (&x.hi, &x.lo)].map(|(end, other_end)| {
            let shape = Shape::Handle {
                x: end.clone(),
                key: key.to_owned(),
                other_end: Some(other_end.clone()),
            };
            Mark::from(shape).thin()
        })
    }

    /// A point to drag. `keys` is one link key that holds `X,Y`, or a key for each coordinate.
    pub fn point_handle(x: &Rat, y: &Rat, keys: &[&str]) -> Mark {
        let keys = match *keys {
            [both] => PointKeys::Joint(both.to_owned()),
            [first, second] => PointKeys::Separate(first.to_owned(), second.to_owned()),
            _ => panic!("a point has one link key or two"),
        };
        Shape::PointHandle((x.clone(), y.clone()), keys).into()
    }

    /// A handle on a vertical line heeds only the abscissae of its `stops`.
    pub fn stopping_at(self, stops: Vec<Point>) -> Mark {
        Mark { stops, ..self }
    }

    pub fn ink(self, ink: Ink) -> Mark {
        Mark { ink, ..self }
    }

    pub fn dash(self, dash: Dash) -> Mark {
        Mark { dash, ..self }
    }

    pub fn dashed(self) -> Mark {
        self.dash(Dash::Dashed)
    }

    pub fn thin(self) -> Mark {
        Mark {
            weight: Weight::Thin,
            ..self
        }
    }

    pub fn faint(self) -> Mark {
        Mark {
            weight: Weight::Faint,
            ..self
        }
    }

    pub fn bold(self) -> Mark {
        Mark {
            weight: Weight::Bold,
            ..self
        }
    }

    pub fn broad(self) -> Mark {
        Mark {
            weight: Weight::Broad,
            ..self
        }
    }

    pub fn label(self, label: impl Into<Label>) -> Mark {
        Mark {
            label: Some(label.into()),
            ..self
        }
    }

    pub fn side(self, side: Side) -> Mark {
        Mark {
            side: Some(side),
            ..self
        }
    }

    pub fn tag(self, tag: usize) -> Mark {
        Mark {
            tag: Some(tag as Tag),
            ..self
        }
    }

    pub fn on_click(self, action: Action) -> Mark {
        Mark {
            action: Some(action),
            ..self
        }
    }
}
