//! Partial sums of a branch at a value of the letter, and how far they are from the true root.

use super::branch::{InField, Source};
use super::{Branch, Centre, Expansion, Local, Side, Singularities};
use crate::algebra::{Ball, Int, Interval, Number, Poly, Rat};
use crate::function::irrational;
use crate::roots::{RealRoot, complex_roots, real_roots};

/// An error too small to show at this many bits is not pursued.
const MAX_BITS: usize = 6_144;
const FIRST_BITS: usize = 96;

/// The sum of some terms, as a function of s that has no value at the centre.
pub type Sum<'a> = Box<dyn Fn(&Rat) -> Option<Ball> + 'a>;

impl Local {
    /// The first `count` terms, computed with `bits` bits.
    pub(super) fn sum<'a>(&'a self, branch: &'a Branch, count: usize, bits: usize) -> Sum<'a> {
        match &branch.source {
            Source::Field(root) => {
                let terms = &root.family.series.terms;
                let sum = PartialSum::of(self, root, &terms[..count.min(terms.len())], bits);
                Box::new(move |s| sum.at(s))
            }
            Source::Constants(root) => Box::new(move |s| {
                let t = self.offset(s, bits)?;
                root.sum(count, side_of(&t), &Ball::around(&t.modulus(), bits), bits)
            }),
        }
    }
}

pub(super) struct PartialSum<'a> {
    local: &'a Local,
    branch: &'a InField,
    /// Each b with its power of T.
    terms: Vec<(i64, Ball)>,
    inverse_gamma: Ball,
    bits: usize,
}

impl<'a> PartialSum<'a> {
    pub fn of(
        local: &'a Local,
        branch: &'a InField,
        terms: &[(i64, Number)],
        bits: usize,
    ) -> PartialSum<'a> {
        let (embedding, stem) = (&branch.conjugate.embedding, &branch.family.cycle.stem);
        let terms = terms.iter();
        PartialSum {
            local,
            branch,
            terms: terms
                .map(|(power, b)| (*power, embedding.accurate(b, bits)))
                .collect(),
            inverse_gamma: embedding.accurate(&stem.gamma.recip(), bits),
            bits,
        }
    }

    /// Holds the sum at this value of s; `None` at the centre.
    pub fn at(&self, s: &Rat) -> Option<Ball> {
        let terms = self.terms_at(s)?.into_iter();
        Some(terms.fold(Ball::default(), |sum, term| sum.add(&term, self.bits)))
    }

    pub fn terms_at(&self, s: &Rat) -> Option<Vec<Ball>> {
        let bits = self.bits;
        let t = self.local.offset(s, bits)?;
        let turn = self.branch.turns[side_of(&t) as usize];
        let power = t.mul(&self.inverse_gamma, bits);
        let inverse = power.inverse_root(self.branch.conjugate.e, -turn, bits)?;
        let variable = inverse.inverse_root(1, turn, bits)?;
        let raised = |exponent: i64| match exponent {
            0.. => variable.pow(exponent as usize, bits),
            _ => inverse.pow(-exponent as usize, bits),
        };
        let (mut values, mut power, mut reached) = (Vec::new(), Ball::int(Int::ONE), 0);
        for (exponent, b) in &self.terms {
            power = power.mul(&raised(exponent - reached), bits);
            values.push(power.mul(b, bits));
            reached = *exponent;
        }
        Some(values)
    }
}

pub fn side_of(t: &Ball) -> Side {
    if t.re().lo.is_positive() {
        Side::Right
    } else {
        Side::Left
    }
}

#[derive(Clone)]
enum TrueRoot {
    Real(RealRoot),
    /// One of the imaginary roots of this polynomial.
    Imaginary(Poly),
    WithConstants(irrational::Root),
}

/// One branch at one value of the letter, beside the true root that it stands for.
pub struct Trial<'a> {
    local: &'a Local,
    branch: &'a Branch,
    s: Rat,
    which: TrueRoot,
    /// The root, and how many bits of it were asked for.
    root: (Ball, usize),
    /// All distinct roots, as real and imaginary part, if the branch is imaginary here.
    pub roots: Vec<(Rat, Rat)>,
    /// Whether the root is proved to continue this branch. If not, it is the one nearest the sum.
    pub own: bool,
}

/// A partial sum and its root, as real and imaginary part to twelve digits of the modulus.
pub struct Comparison {
    pub sum: (Rat, Rat),
    pub root: (Rat, Rat),
    /// To three digits or more; `None` if it is too small to tell from 0.
    pub error: Option<Rat>,
}

fn parts(ball: &Ball) -> (Rat, Rat) {
    let part = |part: Interval| match part.contains(&Rat::zero()) {
        true => Rat::zero(),
        false => part.midpoint(),
    };
    (part(ball.re()), part(ball.im()))
}

fn real_ball(root: &mut RealRoot, bits: usize) -> Ball {
    // The disc's own rounding is wider than this error.
    Ball::real(&root.approximation(bits + 4), bits)
}

fn constant_ball(root: &mut irrational::Root, bits: usize) -> Ball {
    root.refine(bits);
    root.ball()
}

fn imaginary_balls(f: &Poly, bits: usize) -> Vec<Ball> {
    let roots = complex_roots(f, bits * 3 / 10 + 2).into_iter();
    roots
        .map(|root| Ball::new(&root.re, &root.im, &root.radius, bits))
        .collect()
}

fn nearest(balls: &[Ball], to: &Ball) -> Option<usize> {
    (0..balls.len()).min_by_key(|&k| balls[k].sub(to, usize::MAX).modulus().hi)
}

impl Expansion {
    /// `None` at the centre, and where the equation has no root. Real roots keep their order up
    /// to the next real singular value, which tells whose each is; farther out, and among
    /// imaginary roots, the sum of `count` terms picks the nearest.
    pub fn trial(
        &self,
        index: usize,
        count: usize,
        s: &Rat,
        singular: Option<&Singularities>,
    ) -> Option<Trial<'_>> {
        let (local, branch) = (&self.local, &self.branches[index]);
        let side = side_of(&local.offset(s, 8)?);
        if let Some(constants) = &local.equation.constants {
            let mut all = constants.roots_at(s)?;
            let is_real = branch.is_real(side) && all.iter().any(irrational::Root::is_real);
            all.retain(|root| root.is_real() || !is_real);
            let balls = all.iter_mut().map(|root| constant_ball(root, FIRST_BITS));
            let balls: Vec<Ball> = balls.collect();
            let place = nearest(&balls, &local.sum(branch, count, FIRST_BITS)(s)?)?;
            return Some(Trial {
                root: (balls[place].clone(), FIRST_BITS),
                which: TrueRoot::WithConstants(all.swap_remove(place)),
                own: constants.has_one_root(),
                roots: balls.iter().filter(|_| !is_real).map(parts).collect(),
                s: s.clone(),
                local,
                branch,
            });
        }
        let f = local.equation.reduced.at(s);
        let mut real = real_roots(&f);
        let mut balls: Vec<Ball> = (real.iter_mut())
            .map(|root| real_ball(root, FIRST_BITS))
            .collect();
        let mut roots = Vec::new();
        if !branch.is_real(side) || real.is_empty() {
            balls.extend(imaginary_balls(&f, FIRST_BITS));
            roots = balls.iter().map(parts).collect();
        }
        let reached = singular.is_some_and(|singular| local.reaches(s, side, singular));
        let rank = self.rank(index, side).filter(|_| reached);
        // Short of a singular value, an imaginary root stays imaginary.
        let first = if reached && !branch.is_real(side) {
            real.len()
        } else {
            0
        };
        let place = match rank {
            Some(rank) => rank,
            None => {
                let sum = local.sum(branch, count, FIRST_BITS)(s)?;
                first + nearest(&balls[first..], &sum)?
            }
        };
        Some(Trial {
            root: (balls.get(place)?.clone(), FIRST_BITS),
            which: (real.get(place).cloned()).map_or(TrueRoot::Imaginary(f), TrueRoot::Real),
            own: rank.is_some(),
            s: s.clone(),
            local,
            branch,
            roots,
        })
    }
}

impl Local {
    /// Whether no real singular value lies on the way from the centre to this value of s.
    fn reaches(&self, s: &Rat, side: Side, singular: &Singularities) -> bool {
        let values = &singular.real;
        let below = values.partition_point(|v| v.place.cmp_rational(s).is_lt());
        let up_to = values.partition_point(|v| v.place.cmp_rational(s).is_le());
        // The last value passed on the way there, if it is not behind the centre.
        let (passed, towards) = match (&self.centre, side) {
            (Centre::Infinity, Side::Right) => return below == values.len(),
            (Centre::Infinity, Side::Left) => return up_to == 0,
            (Centre::At(c), Side::Right) => (values[..up_to].last(), c),
            (Centre::At(c), Side::Left) => (values.get(below), c),
        };
        passed.is_none_or(|passed| match side {
            Side::Right => passed.value.compare(towards).is_le(),
            Side::Left => passed.value.compare(towards).is_ge(),
        })
    }
}

impl Trial<'_> {
    pub fn root_is_real(&self) -> bool {
        match &self.which {
            TrueRoot::Real(_) => true,
            TrueRoot::Imaginary(_) => false,
            TrueRoot::WithConstants(root) => root.is_real(),
        }
    }

    fn root(&mut self, bits: usize) -> Ball {
        if self.root.1 < bits {
            let finer = match &mut self.which {
                TrueRoot::Real(root) => vec![real_ball(root, bits)],
                TrueRoot::Imaginary(f) => imaginary_balls(f, bits),
                TrueRoot::WithConstants(root) => vec![constant_ball(root, bits)],
            };
            if let Some(place) = nearest(&finer, &self.root.0) {
                self.root = (finer[place].clone(), bits);
            }
        }
        self.root.0.clone()
    }

    /// The sum of the first `count` terms against the root.
    pub fn compare(&mut self, count: usize) -> Option<Comparison> {
        let mut bits = FIRST_BITS;
        loop {
            let sum = self.local.sum(self.branch, count, bits)(&self.s)?;
            let root = self.root(bits);
            let error = root.sub(&sum, bits);
            let measured = error.is_accurate(16) && !error.may_vanish();
            let settled = measured || self.branch.is_complete(count);
            if sum.is_accurate(44) && settled || bits >= MAX_BITS {
                return Some(Comparison {
                    sum: parts(&sum),
                    root: parts(&root),
                    error: measured.then(|| error.modulus().midpoint()),
                });
            }
            bits *= 4;
        }
    }
}
