//! The points of a polynomial with rational coefficients, or of a quotient of two.

use super::floats::Floats;
use super::local::Local;
use super::{Graph, SHORT_DEGREE, Sample, Sampler};
use crate::algebra::{Int, Poly, Rat, Sign, bit_len};
use crate::roots::Heights;

/// A polynomial that is cheap to evaluate exactly.
pub struct Short<'a> {
    numer: &'a Poly,
    graph: &'a Graph<'a>,
    /// Over a linear x axis and without a denominator: its local form, and that as floats in the
    /// units of the y axis.
    local: Option<(Local, Floats)>,
}

impl<'a> Short<'a> {
    pub fn new(numer: &'a Poly, graph: &'a Graph<'a>) -> Short<'a> {
        let Graph { denom, x, y, .. } = graph;
        let local = (denom.is_none() && x.warp.is_none()).then(|| {
            let (origin, height) = match y.warp {
                Some(warp) => (Rat::zero(), Rat::pow10(warp.unit)),
                None => (y.window.lo.clone(), y.width.clone()),
            };
            let local = Local::new(numer, &x.window, y.least_size());
            let unit = Rat::dyadic(Int::ONE, local.unit);
            let (origin, height) = ((origin / &unit).floor(), (height / &unit).ceil());
            let mut terms = local.terms.coefficients().to_vec();
            terms.resize(terms.len().max(1), Int::ZERO);
            terms[0] -= origin;
            (local, Floats::new(&terms, &height))
        });
        Short {
            numer,
            graph,
            local,
        }
    }
}

impl Sampler for Short<'_> {
    fn at(&self, share: f64) -> Sample {
        let Some((local, floats)) = &self.local else {
            return self.exactly(share, &self.graph.x.value(share));
        };
        let (t, y) = (2.0 * share - 1.0, self.graph.y);
        // Floats serve only where their error is below a hundredth of a pixel.
        let y = match (floats.at(t), y.warp) {
            (None, _) => y.share(&local.at((t * 2f64.powi(52)) as i64, 52)),
            (Some(value), Some(warp)) => warp.share_of_scaled(value),
            (Some(value), None) => value.clamp(-1e12, 1e12),
        };
        Sample::new(share, Some(y))
    }

    fn exactly(&self, share: f64, x: &Rat) -> Sample {
        let (mut above, mut below) = self.numer.eval_unreduced(x);
        if let Some(denom) = self.graph.denom {
            let (numer, denom) = denom.eval_unreduced(x);
            (above, below) = (above * denom, below * numer);
        }
        let side = Sign::of(&below);
        let y = (!side.is_zero()).then(|| self.graph.y.share_of_quotient(&above, &below));
        Sample {
            side,
            ..Sample::new(share, y)
        }
    }
}

/// A polynomial of high degree. Each point is computed on its own, to the bits that it needs.
pub struct Long<'a> {
    heights: Heights,
    graph: &'a Graph<'a>,
}

impl<'a> Long<'a> {
    pub fn new(f: &Poly, graph: &'a Graph<'a>) -> Long<'a> {
        Long {
            heights: Heights::of(f),
            graph,
        }
    }

    /// `x` is first rounded to a multiple of 2^`unit`.
    fn near(&self, share: f64, x: &Rat, unit: i64) -> Sample {
        let y = self.graph.y;
        // A window far from the axis needs more of a value's leading bits.
        let depth = (y.window.magnitude().log2() - y.width.log2()).max(0.0) as i64;
        let floor = y.least_size() as i64 - 20;
        let value = self.heights.at(in_units(x, unit), unit, depth + 20, floor);
        Sample::new(share, Some(y.share(&value)))
    }
}

impl Sampler for Long<'_> {
    fn at(&self, share: f64) -> Sample {
        let x = self.graph.x.value(share);
        let scale = match self.graph.x.warp {
            Some(_) => x.log2().max(self.graph.x.least_size()),
            None => self.graph.x.least_size(),
        };
        self.near(share, &x, scale as i64 - 30)
    }

    fn exactly(&self, share: f64, x: &Rat) -> Sample {
        self.near(
            share,
            x,
            fine_unit(x).min(self.graph.x.least_size() as i64 - 30),
        )
    }
}

fn in_units(x: &Rat, unit: i64) -> Int {
    let (up, down) = ((-unit).max(0) as usize, unit.max(0) as usize);
    (x.numer() << up) / (x.denom() << down)
}

/// The exponent of a power of two that is much finer than the last digit of `x`.
fn fine_unit(x: &Rat) -> i64 {
    let bits = bit_len(x.denom());
    let is_dyadic = x.denom().trailing_zeros() == Some(bits - 1);
    -(bits as i64) - if is_dyadic { 0 } else { 64 }
}

/// The values to 40 bits or more.
pub fn heights(f: &Poly, xs: &[Rat]) -> Vec<Rat> {
    if f.degree() <= SHORT_DEGREE {
        return xs.iter().map(|x| rounded_value(f, x)).collect();
    }
    let heights = Heights::of(f);
    let height = |x: &Rat| {
        // Whatever is smaller than the exact value's denominator allows is 0.
        let unit = fine_unit(x);
        let floor = unit * f.degree() as i64 - bit_len(f.denom()) as i64 - 2;
        let value = heights.at(in_units(x, unit), unit, 40, floor);
        if value.log2() <= floor as f64 {
            Rat::zero()
        } else {
            value
        }
    };
    xs.iter().map(height).collect()
}

/// f(x) to 64 bits.
fn rounded_value(f: &Poly, x: &Rat) -> Rat {
    let (numer, denom) = f.eval_unreduced(x);
    let exponent = bit_len(&numer) as i64 - bit_len(&denom) as i64 - 64;
    let (up, down) = ((-exponent).max(0) as usize, exponent.max(0) as usize);
    Rat::dyadic((numer << up >> down) / denom, exponent)
}
