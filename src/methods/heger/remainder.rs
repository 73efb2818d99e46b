//! A proved bound on what a partial sum leaves out.
//!
//! If every root has |x| ≤ M on a circle |t| = R inside the region of convergence, Cauchy's
//! estimate bounds the term in T^k by M θ^k, where θ^e = |t|/R. The rest is a geometric series.
//! That is generous at first, so the moduli of the next few dozen terms are added as they are.

use super::branch::Family;
use super::cycle::Series;
use super::sums::PartialSum;
use super::{Branch, Centre, Local};
use crate::algebra::{Interval, Number, Poly, Rat};

/// The circles tried, as parts of the way from the value to the edge, on a logarithmic scale.
const CIRCLES: [f64; 7] = [0.2, 0.4, 0.6, 0.75, 0.85, 0.92, 0.97];

/// Powers of T added singly past the terms at hand, for rational coefficients and no radical.
const FURTHER: usize = 64;

/// Bounds for one branch at one value of the letter: the nth is at least the modulus of the sum
/// of all terms after the first n.
pub struct Remainder(Vec<Rat>);

impl Remainder {
    pub fn after(&self, count: usize) -> Option<&Rat> {
        self.0.get(count)
    }
}

impl Family {
    /// All terms below a power of T, and that power.
    fn longer(&self) -> &(Vec<(i64, Number)>, i64) {
        self.longer.get_or_init(|| {
            let (stem, known) = (&self.cycle.stem, &self.series.terms);
            let last = known.last().map_or(0, |term| term.0);
            let through = last + (FURTHER * stem.e.min(2) * 2 / (stem.field.degree() + 1)) as i64;
            match self.cycle.series(0, through) {
                Ok(Series { mut terms, .. }) => {
                    terms.retain(|term| term.0 <= through);
                    (terms, through + 1)
                }
                Err(_) => (known.clone(), last + 1),
            }
        })
    }
}

impl Local {
    /// `radius` is that of the singular values about this centre. `None` at the centre,
    /// outside that radius, and unless the equation's coefficients are rational.
    pub fn remainder(
        &self,
        branch: &Branch,
        s: &Rat,
        radius: Option<&Interval>,
    ) -> Option<Remainder> {
        let root = branch.in_field()?;
        let (terms, mut rest) = if branch.terminates() {
            (&root.family.series.terms, Rat::zero())
        } else {
            let circles = self
                .circles(branch, s, radius)
                .filter(|circles| !circles.is_empty())?;
            let (terms, next) = root.family.longer();
            let size = |(factor, theta): &(Rat, Rat)| factor.log2() + theta.log2() * *next as f64;
            let (factor, theta) = circles
                .into_iter()
                .min_by(|a, b| size(a).total_cmp(&size(b)))?;
            // Rounding the circle up made the true θ smaller, which helps only for positive powers.
            let theta = if *next < 0 { theta * 99 / 100 } else { theta };
            (terms, rounded_up(&factor) * rounded_up(&theta.pow(*next)))
        };
        let mut bounds = vec![rest.clone()];
        for term in PartialSum::of(self, root, terms, 64)
            .terms_at(s)?
            .iter()
            .rev()
        {
            rest = rounded_up(&(rest + term.modulus().hi));
            bounds.push(rest.clone());
        }
        bounds.reverse();
        Some(Remainder(bounds))
    }

    /// M/(1 - θ) and θ for each circle between this value of s and the radius.
    fn circles(
        &self,
        branch: &Branch,
        s: &Rat,
        radius: Option<&Interval>,
    ) -> Option<Vec<(Rat, Rat)>> {
        let e = branch.cycle_length() as i64;
        let size = rounded_up(&self.offset(s, 48)?.modulus().hi);
        let reach = radius.map(|radius| self.reach(radius));
        let modulus = |c: &Number| self.embedding.accurate(c, 24).modulus();
        let rows = self.reduced.iter();
        let moduli: Vec<Vec<Interval>> =
            rows.map(|row| row.iter().map(modulus).collect()).collect();
        // Floats only propose the circles; each is then checked exactly.
        let least = reach
            .as_ref()
            .map_or(-6.0, |reach| size.log2() - reach.log2())
            / e as f64;
        let circle = |share: f64| {
            let theta = Rat::power_of_two(least * share, 20);
            let circle = rounded_up(&(&size / theta.pow(e)));
            let slack = reach
                .as_ref()
                .map_or_else(Rat::zero, |reach| &circle / reach);
            (theta < Rat::one() && slack < Rat::one()).then_some(())?;
            let factor = root_bound(&moduli, &circle, &rounded_up(&slack))? / (Rat::one() - &theta);
            Some((factor, theta))
        };
        Some(CIRCLES.into_iter().filter_map(circle).collect())
    }

    /// At most the distance, in t, from the centre to the nearest other singular value.
    fn reach(&self, radius: &Interval) -> Rat {
        let power = match self.centre {
            Centre::Infinity => radius.hi.recip(),
            Centre::At(_) => radius.lo.clone(),
        };
        let n = self
            .exponent(&Rat::one())
            .abs()
            .recip()
            .to_i64()
            .expect("t is a whole root of the letter");
        let mut reach = Rat::power_of_two(power.log2() / n as f64, 20);
        while reach.pow(n) > power {
            reach = reach * 999 / 1000;
        }
        reach
    }
}

/// A bound on every root for |t| = `circle`, which is the fraction `slack` of the way to the
/// nearest zero of the leading coefficient other than t = 0. Where the leading term outweighs all
/// the others together there is no root (Cauchy).
fn root_bound(moduli: &[Vec<Interval>], circle: &Rat, slack: &Rat) -> Option<Rat> {
    let (leading, lower) = moduli.split_last()?;
    let low = leading.iter().position(|c| c.hi.is_positive())?;
    let shrink = Some(Rat::one() - slack).filter(Rat::is_positive)?;
    let others = (leading.len() - 1 - low) as i64;
    let least = &leading[low].lo * circle.pow(low as i64) * shrink.pow(others);
    let most = |row: &Vec<Interval>| {
        let from_top = row.iter().rev();
        rounded_up(&from_top.fold(Rat::zero(), |sum, c| rounded_up(&(sum * circle + &c.hi))))
    };
    let scale = rounded_up(&least.recip());
    let ratios: Vec<Rat> = lower.iter().map(|row| most(row) * &scale).collect();
    let sizes = ratios.iter().rev().zip(1..).filter(|(c, _)| !c.is_zero());
    let sizes = sizes.map(|(c, k)| c.log2() / f64::from(k));
    // The least such bound lies between this and its double.
    let mut bound = Rat::power_of_two(sizes.reduce(f64::max)?, 20);
    let lower = Poly::new(&ratios);
    while bound.pow(ratios.len() as i64) <= lower.eval(&bound) {
        bound = rounded_up(&(bound * 11 / 10));
    }
    Some(bound)
}

/// A short number, not smaller and at most a millionth larger, for an `x` that is not negative.
fn rounded_up(x: &Rat) -> Rat {
    if x.is_zero() {
        return Rat::zero();
    }
    let exponent = x.log2() as i64 - 24;
    let scaled = match usize::try_from(exponent) {
        Ok(shift) => x.numer() / (x.denom() << shift),
        Err(_) => (x.numer() << exponent.unsigned_abs() as usize) / x.denom(),
    };
    Rat::dyadic(scaled + 1, exponent)
}
