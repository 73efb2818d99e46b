//! A panel coloured cell by cell, beneath all else. It is first made with coarse cells, which is
//! quick enough for a frame of a pan, and refined when it is to stay.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::basins::{Attractor, Chart, NewtonMap};
use super::builder::Pen;
use super::geometry::Rect;
use super::palette::{Colour, Theme};
use super::shapes::Surface;
use super::{Drawing, Ink, Label, Px};

/// The work of a coarse and of a fine raster, in divisions. The second gives each pixel of 1280 by
/// 720 its own cell up to degree 6.
const COARSE_WORK: f64 = 2e6;
const FINE_WORK: f64 = 1e8;
/// Floats cannot tell the cells of a window apart that lies more than so many widths from its origin.
const DEEPEST: f64 = 1e11;
const INKS: usize = 6;
const SHADES: usize = 32;

/// So many cells in a row have this index into the palette.
pub type Run = (u8, u16);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Raster {
    pub rect: Rect,
    pub columns: usize,
    /// From the top down.
    pub rows: Rc<Vec<Vec<Run>>>,
    is_fine: bool,
    source: Source,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Source {
    map: NewtonMap,
    /// For each root, the number of its ink.
    inks: Vec<usize>,
    /// The top left and bottom right corners, in the coordinates of the map.
    corners: [Px; 2],
}

impl Source {
    /// 0 for a start that reaches no root. Otherwise its ink, in a shade that deepens with the steps.
    fn colour(&self, start: Px) -> u8 {
        self.map.fate(start).map_or(0, |(root, steps)| {
            let shade = SHADES * steps / (steps + 5 + self.map.degree);
            (1 + self.inks[root] * SHADES + shade) as u8
        })
    }
}

impl Raster {
    fn new(rect: Rect, source: Source, is_fine: bool) -> Raster {
        let cells = if is_fine { FINE_WORK } else { COARSE_WORK } / source.map.cost() as f64;
        let side = (rect.width() * rect.height() / cells).sqrt().max(1.0);
        let [columns, rows] =
            [rect.width(), rect.height()].map(|length| ((length / side).ceil() as usize).max(1));
        let [from, to] = source.corners;
        let (dx, dy) = (
            (to.0 - from.0) / columns as f64,
            (to.1 - from.1) / rows as f64,
        );
        let row = |j: usize| {
            let y = from.1 + dy * (j as f64 + 0.5);
            let mut runs: Vec<Run> = Vec::new();
            for i in 0..columns {
                let colour = source.colour((from.0 + dx * (i as f64 + 0.5), y));
                match runs.last_mut() {
                    Some(run) if run.0 == colour && run.1 < u16::MAX => run.1 += 1,
                    _ => runs.push((colour, 1)),
                }
            }
            runs
        };
        Raster {
            rect,
            columns,
            rows: Rc::new((0..rows).map(row).collect()),
            is_fine,
            source,
        }
    }

    /// Red, green and blue for each index.
    pub fn palette(theme: Theme) -> Vec<[u8; 3]> {
        let ground = theme.rgb(Colour::Ground);
        let tint = |ink: Ink, share: f64| {
            let ink = theme.rgb(Colour::Ink(ink));
            let mix = |ink: u8, ground: u8| {
                (f64::from(ground) + share * (f64::from(ink) - f64::from(ground))) as u8
            };
            [
                mix(ink.0, ground.0),
                mix(ink.1, ground.1),
                mix(ink.2, ground.2),
            ]
        };
        let shade = |index: usize| {
            tint(
                Ink::nth(index / SHADES),
                0.14 + 0.86 * (index % SHADES) as f64 / SHADES as f64,
            )
        };
        std::iter::once(tint(Ink::Muted, 0.8))
            .chain((0..INKS * SHADES).map(shade))
            .collect()
    }
}

impl Surface<'_> {
    pub(super) fn basins(&mut self, roots: &[Attractor]) {
        let (x, y) = (&self.x.window, &self.y.window);
        let chart = Chart::new(roots, &(x.midpoint(), y.midpoint()), x.width());
        let corners =
            [(&x.lo, &y.hi), (&x.hi, &y.lo)].map(|(x, y)| chart.floats(&(x.clone(), y.clone())));
        if corners[0].0.abs().max(corners[0].1.abs()) > DEEPEST {
            let words = Label::plain("Too deep for a picture in floating point");
            let size = self.em().min(self.rect.width() / words.width());
            return self
                .builder
                .text(&words, self.rect.centre(), size, Pen::of(Ink::Plain));
        }
        let number = |root: &Attractor| {
            (0..INKS)
                .find(|&n| Ink::nth(n) == root.ink)
                .expect("a basin has a colour")
        };
        let source = Source {
            map: NewtonMap::new(roots, &chart),
            inks: roots.iter().map(number).collect(),
            corners,
        };
        self.builder
            .rasters
            .push(Raster::new(self.rect, source, false));
    }
}

impl Drawing {
    /// Whether [`Drawing::refined`] has work to do.
    pub fn is_coarse(&self) -> bool {
        self.rasters.iter().any(|raster| !raster.is_fine)
    }

    /// With rasters as fine as a fraction of a second allows. Every export needs this.
    pub fn refined(mut self) -> Drawing {
        for raster in self.rasters.iter_mut().filter(|raster| !raster.is_fine) {
            *raster = Raster::new(raster.rect, raster.source.clone(), true);
        }
        self
    }

    /// Takes over those rasters of an earlier drawing that show the same, since they may be finer.
    pub fn keep_rasters_of(&mut self, earlier: &Drawing) {
        for (raster, old) in self.rasters.iter_mut().zip(&earlier.rasters) {
            if old.is_fine && (raster.rect, &raster.source) == (old.rect, &old.source) {
                raster.clone_from(old);
            }
        }
    }
}
