//! Converts between exact coordinates and pixels along one axis.

use std::f64::consts::{LN_2, LOG2_10};

use serde::{Deserialize, Serialize};

use super::{Axis, Scale};
use crate::algebra::{Int, Interval, Rat};

/// Positions are cut off this many windows away, which keeps later arithmetic finite.
pub const FAR: f64 = 1e12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ruler {
    pub window: Interval,
    pub width: Rat,
    pub warp: Option<Warp>,
    /// The pixels of the window's two ends.
    pub start: f64,
    pub end: f64,
    /// The low end and the width, where floats can carry them.
    floats: Option<(f64, f64)>,
}

/// The signed-log scale: position is asinh(x / 10^unit).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Warp {
    pub unit: i64,
    /// The position of the window's low end, and how much further its high end is.
    low: f64,
    span: f64,
}

impl Warp {
    fn position(&self, numer: &Int, denom: &Int) -> f64 {
        let size = Rat::quotient_log2(numer, denom) - self.unit as f64 * LOG2_10;
        let position = if size > 40.0 {
            (size + 1.0) * LN_2
        } else {
            size.exp2().asinh()
        };
        if (*numer < Int::ZERO) == (*denom < Int::ZERO) {
            position
        } else {
            -position
        }
    }

    fn value(&self, position: f64) -> Rat {
        let size = if position.abs() > 30.0 {
            position.abs() / LN_2 - 1.0
        } else {
            position.abs().sinh().log2()
        };
        if !size.is_finite() {
            return Rat::zero();
        }
        let size = Rat::power_of_two(size + self.unit as f64 * LOG2_10, 30);
        if position < 0.0 { -size } else { size }
    }

    /// The share of the window at which `x * 10^unit` lies.
    pub fn share_of_scaled(&self, x: f64) -> f64 {
        (x.asinh() - self.low) / self.span
    }
}

impl Ruler {
    pub fn new(axis: &Axis, start: f64, end: f64) -> Ruler {
        let window = if axis.window.is_point() {
            super::frame::padded(&axis.window, 0)
        } else {
            axis.window.clone()
        };
        let warp = match axis.scale {
            Scale::Linear => None,
            Scale::SignedLog { unit } => {
                let warp = Warp {
                    unit,
                    low: 0.0,
                    span: 1.0,
                };
                let [low, high] =
                    [&window.lo, &window.hi].map(|x| warp.position(x.numer(), x.denom()));
                // A narrow window is as good as linear, and only a linear one zooms exactly.
                (high - low > 0.05).then_some(Warp {
                    unit,
                    low,
                    span: high - low,
                })
            }
        };
        let width = window.width();
        let floats = (window.lo.to_f64(), width.to_f64());
        let shallow = (1e-200..1e200).contains(&floats.1) && floats.0.abs() < floats.1 * 1e8;
        Ruler {
            window,
            width,
            warp,
            start,
            end,
            floats: shallow.then_some(floats),
        }
    }

    /// 0 at the window's low end and 1 at its high end.
    pub fn share(&self, x: &Rat) -> f64 {
        self.share_of_quotient(x.numer(), x.denom())
    }

    pub fn share_of_quotient(&self, numer: &Int, denom: &Int) -> f64 {
        let share = match (self.warp, self.floats) {
            (Some(warp), _) => (warp.position(numer, denom) - warp.low) / warp.span,
            (None, Some((low, width))) => (Rat::quotient_f64(numer, denom) - low) / width,
            (None, None) => {
                let low = &self.window.lo;
                let above = (numer * low.denom() - low.numer() * denom) * self.width.denom();
                Rat::quotient_f64(&above, &(denom * low.denom() * self.width.numer()))
            }
        };
        share.clamp(-FAR, FAR)
    }

    /// As [`Ruler::share`]. Infinite values lie far outside.
    pub fn share_of_float(&self, x: f64) -> f64 {
        match (self.warp, self.floats) {
            _ if x.is_infinite() => FAR.copysign(x),
            (None, Some((low, width))) => ((x - low) / width).clamp(-FAR, FAR),
            _ => self.share(&Rat::from_f64(x)),
        }
    }

    /// The value at a share of the window, unless the window is too deep or too wide for floats.
    pub fn float(&self, share: f64) -> Option<f64> {
        let (low, width) = self.floats?;
        Some(match self.warp {
            Some(_) => self.value(share).to_f64(),
            None => low + width * share,
        })
    }

    /// The binary logarithm of the least difference that is one window, or one unit of a
    /// signed-log scale.
    pub fn least_size(&self) -> f64 {
        self.warp
            .map_or_else(|| self.width.log2(), |warp| warp.unit as f64 * LOG2_10)
    }

    pub fn px_of_share(&self, share: f64) -> f64 {
        self.start + (self.end - self.start) * share
    }

    pub fn share_of_px(&self, px: f64) -> f64 {
        (px - self.start) / (self.end - self.start)
    }

    pub fn px(&self, x: &Rat) -> f64 {
        self.px_of_share(self.share(x))
    }

    pub fn length(&self) -> f64 {
        (self.end - self.start).abs()
    }

    pub fn value(&self, share: f64) -> Rat {
        match self.warp {
            Some(warp) => warp.value(warp.low + warp.span * share),
            None => &self.window.lo + &self.width * Rat::from_f64(share),
        }
    }

    /// The shortest decimal within `tolerance` (a share of the window) of a position.
    pub fn short_value(&self, share: f64, tolerance: f64) -> Rat {
        let near = Interval::new(self.value(share - tolerance), self.value(share + tolerance));
        if near.contains(&Rat::zero()) {
            return Rat::zero();
        }
        let places = -near.width().decimal_exponent();
        let coarse = near.lo.ceil_to(places - 1).value();
        if near.contains(&coarse) {
            coarse
        } else {
            near.midpoint().round_to(places).value()
        }
    }

    /// This ruler magnified by `zoom` about the pixel `centre`, and then moved by `shift` pixels.
    pub fn carried(&self, centre: f64, zoom: f64, shift: f64) -> Ruler {
        let source = |px: f64| self.share_of_px(centre + (px - shift - centre) / zoom);
        self.over(self.part(source(self.start), source(self.end)))
    }

    /// The same pixels and scale for another window.
    pub fn over(&self, window: Interval) -> Ruler {
        let scale = self
            .warp
            .map_or(Scale::Linear, |warp| Scale::SignedLog { unit: warp.unit });
        Ruler::new(&Axis::new(window).scale(scale), self.start, self.end)
    }

    /// The window between two shares of this one.
    pub fn part(&self, from: f64, to: f64) -> Interval {
        let tolerance = (to - from).abs() * 1e-5;
        Interval::new(
            self.short_value(from, tolerance),
            self.short_value(to, tolerance),
        )
    }
}
