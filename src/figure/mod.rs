//! A scene in exact coordinates, and its drawing on any plotters backend.
//!
//! [`Scene::draw`] lays a scene out as a [`Drawing`] in pixels, which [`Drawing::paint`] hands to
//! plotters.

mod basins;
mod builder;
mod camera;
mod curves;
mod dots;
mod drawing;
mod footer;
pub mod frame;
mod geometry;
mod handle;
mod label;
mod layout;
mod mark;
mod metrics;
mod paint;
mod palette;
mod picture;
mod png;
mod raster;
mod ruler;
mod sample;
mod scene;
mod shapes;
#[cfg(test)]
mod tests;
mod ticks;

pub use basins::{Attractor, NewtonMap, Orbit};
pub use camera::{Camera, Scaling};
pub use drawing::{Area, Drawing, Sheet};
pub use geometry::Px;
pub use handle::{Handle, PointKeys};
pub use label::Label;
pub use mark::{Action, Dash, Glyph, Ink, Mark, Point, Shape, Side, Tag, Weight};
pub use paint::{FINE, LINE_HEIGHT};
pub use palette::Theme;
pub use picture::{FrameRequest, Picture};
pub use png::base64;
pub use raster::Raster;
pub use scene::{Axis, Panel, Plot, Scale, Scene, Ticks, Tie, Window};
