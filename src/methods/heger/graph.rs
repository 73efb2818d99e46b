//! The graph of a partial sum, to a small part of a pixel.

use super::curve::{TOLERANCE, snapped};
use super::sums::{Sum, side_of};
use super::{Centre, Expansion, Local, Side};
use crate::algebra::{Interval, Rat, Sorting};
use crate::roots::Algebraic;

/// The window's width is first cut into so many parts, and each is halved at most so often.
const FIRST_CUTS: i64 = 48;
const HALVINGS: usize = 6;
/// Heights are cut off so many windows away.
const FAR: f64 = 40.0;

/// A value of s, and where the sum then is in a window of width and height 1.
#[derive(Clone)]
struct Sample {
    s: Rat,
    across: f64,
    up: f64,
}

struct Sketch<'a> {
    local: &'a Local,
    a: &'a Interval,
    x: &'a Interval,
    /// For each term the power of |t|, log₂ of the coefficient in window heights, and its sign.
    terms: Vec<(f64, f64, f64)>,
    floor: f64,
    sum: &'a Sum<'a>,
}

impl Expansion {
    /// The points (a, x) of the sum of `count` terms, on each side where it is real.
    pub fn graph(
        &self,
        index: usize,
        count: usize,
        a: &Interval,
        x: &Interval,
    ) -> Vec<Vec<(Rat, Rat)>> {
        let (local, branch) = (&self.local, &self.branches[index]);
        let equation = &local.equation;
        let places = Interval::new(equation.place_of(&a.lo), equation.place_of(&a.hi));
        if places.is_point() {
            return Vec::new();
        }
        let step = places.width() / FIRST_CUTS;
        let middle = match &local.centre {
            Centre::At(c) => c.nth_root(equation.letter_root),
            Centre::Infinity => None,
        };
        let fine = &step / (Rat::int(2).pow(110));
        let middle = middle.map_or_else(Rat::zero, |c: Algebraic| snapped(&c.within(&fine), &fine));
        let zoom = (x.magnitude() / x.width()).log2().max(0.0) as usize;
        let sum = local.sum(branch, count, 96 + zoom);
        let mut paths = Vec::new();
        for (side, direction) in [(Side::Right, 1), (Side::Left, -1)] {
            if !branch.is_real(side) {
                continue;
            }
            let terms = (0..count).map_while(|k| branch.real_term(k, side, 56));
            let terms = terms.map(|(power, c)| {
                let sign = if c.lo.is_negative() { -1.0 } else { 1.0 };
                (power.to_f64(), c.lo.log2() - x.width().log2(), sign)
            });
            let sketch = Sketch {
                terms: terms.collect(),
                floor: (&x.lo / x.width()).to_f64(),
                sum: &sum,
                local,
                a,
                x,
            };
            // The samples crowd toward the centre, where a root of the variable is steep.
            let close = [1, 2, 3, 5, 7, 10, 14, 20, 40, 100].map(|k| &step / Rat::int(2).pow(k));
            let close = close.iter().map(|distance| &middle + distance * direction);
            let even = (-1..=FIRST_CUTS + 1).map(|k| snapped(&(&places.lo + &step * k), &step));
            let outward = |s: &Rat| (s - &middle) * direction;
            let mut seeds: Vec<Rat> = even
                .filter(|s| outward(s) * 2 > step)
                .chain(close.filter(|s| places.contains(s)))
                .collect();
            seeds.order_by_key(outward);
            let mut samples = Vec::new();
            for sample in seeds.into_iter().filter_map(|s| sketch.sample(s, side)) {
                sketch.fill(&mut samples, sample, side, HALVINGS);
            }
            let point = |p: Sample| {
                let up = Rat::dyadic(((p.up * 65_536.0) as i64).into(), -16);
                (equation.letter_at(&p.s), x.at(&up))
            };
            if samples.len() > 1 {
                paths.push(samples.into_iter().map(point).collect());
            }
        }
        paths
    }
}

impl Sketch<'_> {
    /// In floating point, unless so much cancels that the picture would show it.
    fn sample(&self, s: Rat, side: Side) -> Option<Sample> {
        let t = self.local.offset(&s, 56).filter(|t| side_of(t) == side)?;
        let log = t.polar().0;
        let sizes = || self.terms.iter().map(|(power, c, _)| c + power * log);
        // Scaled down, since a diverging sum would overflow.
        let scale = sizes().fold(0.0, f64::max);
        let terms = sizes()
            .zip(&self.terms)
            .map(|(size, term)| (size - scale).exp2() * term.2);
        let sum = terms.sum::<f64>() - self.floor * (-scale).exp2();
        let up = if scale < 20.0 && self.floor.abs() < 1e6 || sum.abs() > 1e-4 {
            sum * scale.min(100.0).exp2()
        } else {
            (((self.sum)(&s)?.re().midpoint() - &self.x.lo) / self.x.width()).to_f64()
        };
        let a = self.local.equation.letter_at(&s);
        Some(Sample {
            across: ((a - &self.a.lo) / self.a.width()).to_f64(),
            up: up.clamp(-FAR, FAR),
            s,
        })
    }

    /// Appends `to`, after as many samples as make the way there smooth.
    fn fill(&self, samples: &mut Vec<Sample>, to: Sample, side: Side, halvings: usize) {
        if let Some(from) = samples.last().filter(|_| halvings > 0)
            && from.up.max(to.up) > -1.0
            && from.up.min(to.up) < 2.0
            && let Some(middle) = self.sample(from.s.midpoint(&to.s), side)
        {
            let from_start = |p: &Sample| (p.across - from.across, p.up - from.up);
            let (part, whole) = (from_start(&middle), from_start(&to));
            if (part.0 * whole.1 - whole.0 * part.1).abs() > TOLERANCE * whole.0.hypot(whole.1) {
                self.fill(samples, middle, side, halvings - 1);
                return self.fill(samples, to, side, halvings - 1);
            }
            samples.push(middle);
        }
        samples.push(to);
    }
}
