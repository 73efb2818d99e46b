//! The points of any function, taken from its enclosures: in floats where those are fine enough,
//! and otherwise in as many bits as the window needs.

use std::cell::Cell;

use super::{Graph, Sample, Sampler};
use crate::algebra::{Interval, Poly, Rat};
use crate::function::enclosure::{Big, Bounds, Demand};
use crate::function::work::Allowance;
use crate::function::{FIRST_BITS, Function};

/// An enclosure this many pixels high is as good as a point.
const THIN: f64 = 0.05;
/// The working precision is doubled no further than this many bits beyond the depth of the window.
const MOST_EXTRA_BITS: usize = 1_024;
/// The work that one graph may take, in the units of [`Allowance`]. What is then left of it is
/// drawn as a band that holds it.
const WORK: u64 = 12_000_000;
/// Heights beyond 2 to this power, or below its inverse, do not count in framing a curve.
const MOST_EXPONENT: f64 = 100_000.0;

/// The least and the greatest height, as shares of the y window.
pub type Span = [f64; 2];

pub fn is_hidden([low, high]: Span) -> bool {
    low > 1.0 || high < 0.0
}

pub struct Enclosures<'a> {
    graph: &'a Graph<'a>,
    slope: Function,
    /// Floats cannot draw this window.
    pub is_deep: bool,
    /// The bits that the two windows call for, and those that the last point needed.
    least_bits: usize,
    bits: Cell<usize>,
    allowance: Allowance,
}

impl<'a> Enclosures<'a> {
    pub fn new(graph: &'a Graph<'a>) -> Enclosures<'a> {
        let depth = |ruler: &super::Ruler| {
            (ruler.window.magnitude().log2() - ruler.width.log2()).max(0.0) as usize
        };
        let least_bits = FIRST_BITS + depth(graph.x).max(depth(graph.y));
        let mut enclosures = Enclosures {
            graph,
            slope: graph.numer.derivative(),
            is_deep: graph.x.float(0.0).is_none(),
            least_bits,
            bits: Cell::new(least_bits),
            allowance: Allowance::of(WORK),
        };
        let is_coarse = |share: &f64| {
            let span = enclosures.in_floats(*share, *share);
            span.is_some_and(|span| !enclosures.is_point(span))
        };
        let trials = [0.07, 0.23, 0.41, 0.59, 0.77, 0.93].into_iter();
        enclosures.is_deep |= trials.filter(is_coarse).count() > 2;
        enclosures
    }

    pub fn is_spent(&self) -> bool {
        self.allowance.is_spent()
    }

    fn is_point(&self, span: Span) -> bool {
        is_hidden(span) || (span[1] - span[0]) * self.graph.y.length() < THIN
    }

    fn floats_between(&self, from: f64, to: f64) -> Option<[f64; 2]> {
        Some([self.graph.x.float(from)?, self.graph.x.float(to)?])
    }

    fn in_floats(&self, from: f64, to: f64) -> Option<Span> {
        let [low, high] = self
            .graph
            .numer
            .float_range(self.floats_between(from, to)?)?;
        let y = self.graph.y;
        Some([y.share_of_float(low), y.share_of_float(high)])
    }

    fn in_bits(&self, x: &Interval, bits: usize) -> Option<Span> {
        let range = range(self.graph.numer, x, bits)?;
        Some([&range.lo, &range.hi].map(|end| self.graph.y.share(end)))
    }

    /// The value at `x`, with the precision doubled until it is as good as a point.
    fn refined(&self, x: &Rat) -> Option<Span> {
        let (point, first) = (Interval::point(x.clone()), self.bits.get());
        let mut bits = first;
        loop {
            let span = self.in_bits(&point, bits);
            if span.is_some_and(|span| self.is_point(span)) {
                self.bits.set(bits);
                return span;
            }
            // Rounding alone can carry an argument out of its domain, so that gets a second try.
            let is_undefined = span.is_none() && bits > first;
            if is_undefined || self.is_spent() || bits > self.least_bits + MOST_EXTRA_BITS {
                return span;
            }
            bits *= 2;
        }
    }

    /// An enclosure that is out of view stands at its nearer end, since the other may be infinite.
    fn sample(&self, share: f64, span: Option<Span>) -> Sample {
        let height = span.map(|[low, high]| match is_hidden([low, high]) {
            true if low > 1.0 => low,
            true => high,
            false => low.midpoint(high),
        });
        Sample {
            is_blurred: span.is_some_and(|span| !self.is_point(span)),
            ..Sample::new(share, height)
        }
    }

    /// Holds the graph between two shares of the x window. `None` if it may break there.
    pub fn between(&self, from: f64, to: f64) -> Option<Span> {
        let x = self.graph.x;
        if x.float(from).is_some() {
            return self.in_floats(from, to);
        }
        self.in_bits(&Interval::new(x.value(from), x.value(to)), self.bits.get())
    }

    /// How many pixels the graph can stray from its chord at most, if floats can tell.
    pub fn slack(&self, a: Sample, b: Sample) -> Option<f64> {
        let x = self.floats_between(a.x, b.x)?;
        let [least, most] = self.slope.float_range(x)?;
        let stray = (most - least) * (x[1] - x[0]) / 4.0;
        let y = self.graph.y;
        // A signed-log scale magnifies most at the end that is nearer to the axis.
        let magnified = |end: Sample| {
            let height = y.float(end.y.clamp(0.0, 1.0))?;
            Some(y.share_of_float(height + stray) - y.share_of_float(height - stray))
        };
        let shares = (!stray.is_nan()).then_some(magnified(a)?.max(magnified(b)?))?;
        Some(shares / 2.0 * y.length())
    }
}

impl Sampler for Enclosures<'_> {
    fn at(&self, share: f64) -> Sample {
        let rough = self.in_floats(share, share);
        match rough {
            Some(span) if self.is_point(span) || self.is_spent() => self.sample(share, rough),
            None if !self.is_deep => self.sample(share, None),
            // Long numbers fail where floats did not only if the value is beyond all measure.
            _ => self.sample(share, self.refined(&self.graph.x.value(share)).or(rough)),
        }
    }

    fn exactly(&self, share: f64, x: &Rat) -> Sample {
        self.sample(share, self.refined(x))
    }
}

/// Plain interval arithmetic where the function offers it, since a figure needs no exact values.
fn range(f: &Function, x: &Interval, bits: usize) -> Option<Interval> {
    let Some(expression) = f.as_expression() else {
        return f.range(x, bits);
    };
    let x = Bounds::<Big>::around(x, bits);
    expression.value(&x, Demand::Defined, bits)?.to_interval()
}

/// f(x) to about ten digits; 0 if it cannot be told from 0 in a few hundred bits.
pub fn height(f: &Function, x: &Rat) -> Option<Rat> {
    let near = x.to_f64();
    let around = [near - near.abs() * 1e-15, near + near.abs() * 1e-15];
    let fits = x.is_zero() || (1e-290..1e290).contains(&near.abs());
    if let Some([low, high]) = fits.then(|| f.float_range(around)).flatten()
        && (high - low) < low.abs() * 1e-10
    {
        return Some(Rat::from_f64(low.midpoint(high)));
    }
    let point = Interval::point(x.clone());
    for extra in [1, 4] {
        let bits = extra * (FIRST_BITS + x.bits());
        let range = range(f, &point, bits).or_else(|| f.range(&point, bits))?;
        let size = range.magnitude().log2();
        if size > MOST_EXPONENT {
            return None;
        }
        if size > -MOST_EXPONENT && range.width().log2() < size - 34.0 {
            return Some(range.lo);
        }
    }
    Some(Rat::zero())
}

/// For a polynomial with irrational coefficients, a rational one that differs from it over `x` by
/// far less than 2^`tolerance`. That one can take the exact path, where cancellation costs nothing.
pub fn rational_stand_in(f: &Function, x: &Interval, tolerance: f64) -> Option<Poly> {
    let (terms, reach) = (f.degree()? + 1, x.magnitude().log2());
    let mut bits = FIRST_BITS;
    for _ in 0..4 {
        let coefficients = f.taylor(&Interval::point(Rat::zero()), terms, bits)?;
        let errors = (0..)
            .zip(&coefficients)
            .map(|(k, c)| c.width().log2() + reach * f64::from(k));
        let excess = errors.fold(f64::MIN, f64::max) - (tolerance - 30.0);
        if excess <= 0.0 {
            let coefficients: Vec<Rat> = coefficients.into_iter().map(|c| c.lo).collect();
            return Some(Poly::new(&coefficients));
        }
        bits += excess as usize + 32;
    }
    None
}
