//! Tells conjugates apart: an abstract number field placed among the complex numbers.

use std::cell::RefCell;
use std::rc::Rc;

use crate::algebra::{Ball, Field, Int, Number, Poly, Rat};
use crate::roots::{complex_roots, real_roots};

/// The roots of a square-free polynomial, in a fixed order and to any precision.
pub struct AllRoots {
    f: Poly,
    /// The first so many are real.
    pub real: usize,
    /// Disjoint discs, and how many bits they were asked to have.
    known: RefCell<(usize, Vec<Ball>)>,
}

impl AllRoots {
    pub fn new(f: &Poly) -> AllRoots {
        let mut bits = 128;
        loop {
            let (real, discs) = discs(f, bits);
            if (0..discs.len()).all(|i| discs[..i].iter().all(|disc| !disc.meets(&discs[i]))) {
                return AllRoots {
                    f: f.clone(),
                    real,
                    known: RefCell::new((bits, discs)),
                };
            }
            bits *= 2;
        }
    }

    pub fn ball(&self, index: usize, bits: usize) -> Ball {
        let mut known = self.known.borrow_mut();
        let mut asked = bits;
        while known.0 < bits {
            let finer = discs(&self.f, asked).1;
            let successor = |old: &Ball| {
                let mut within = finer.iter().filter(|new| new.meets(old));
                within.next().filter(|_| within.next().is_none()).cloned()
            };
            if let Some(matched) = known.1.iter().map(successor).collect() {
                *known = (asked, matched);
            }
            asked *= 2;
        }
        known.1[index].clone()
    }
}

/// The number of real roots, and a disc about each root, the real ones first.
fn discs(f: &Poly, bits: usize) -> (usize, Vec<Ball>) {
    let zero = Rat::zero();
    let mut discs = Vec::new();
    for mut root in real_roots(f) {
        let middle = root.approximation(bits);
        discs.push(Ball::new(&middle, &zero, &root.interval().width(), bits));
    }
    let real = discs.len();
    if real < f.degree() {
        for root in complex_roots(f, bits * 3 / 10 + 2) {
            discs.push(Ball::new(&root.re, &root.im, &root.radius, bits));
        }
    }
    (real, discs)
}

/// A field, with a choice of complex value for each generator.
#[derive(Clone, Default)]
pub struct Embedding {
    pub field: Field,
    /// For each extension, which root of its minimal polynomial the primitive number is.
    path: Vec<(Rc<AllRoots>, usize)>,
}

impl Embedding {
    /// Every way to continue to `field`, which is built on this one.
    pub fn extensions(&self, field: &Field) -> Vec<Embedding> {
        let Some(top) = field.top().filter(|_| field.degree() > self.field.degree()) else {
            return vec![self.clone()];
        };
        let roots = Rc::new(AllRoots::new(&top.primitive().minimal));
        let mut all = Vec::new();
        for below in self.extensions(&top.base) {
            let continued = |index| Embedding {
                field: field.clone(),
                path: [&below.path[..], &[(roots.clone(), index)]].concat(),
            };
            let mut candidates: Vec<_> = (0..field.degree()).map(continued).collect();
            let mut bits = 128;
            // The right roots are never ruled out, and the others are once the discs are small.
            while candidates.len() > top.degree() {
                let modulus: Vec<_> = top.modulus.iter().map(|c| below.ball(c, bits)).collect();
                candidates.retain(|candidate| {
                    let generator = candidate.generator(below.path.len(), bits);
                    Ball::horner(&modulus, &generator, bits).may_vanish()
                });
                bits *= 2;
            }
            all.extend(candidates);
        }
        all
    }

    /// Whether the two agree on the first `levels` generators, which their fields must share.
    pub fn agrees_with(&self, other: &Embedding, levels: usize) -> bool {
        let mut pairs = self.path.iter().zip(&other.path).take(levels);
        pairs.all(|(a, b)| a.1 == b.1)
    }

    fn generator(&self, level: usize, bits: usize) -> Ball {
        let primitive = |level: usize| self.path[level].0.ball(self.path[level].1, bits);
        match self.field.tower()[level].primitive().shift {
            0 => primitive(level),
            shift => {
                let offset = primitive(level - 1).mul(&Ball::int(shift.into()), bits);
                primitive(level).sub(&offset, bits)
            }
        }
    }

    /// Computed with `bits` bits, some of which cancellation may cost.
    pub fn ball(&self, number: &Number, bits: usize) -> Ball {
        let coordinates = number.coordinates();
        let integers = coordinates.numer().coefficients().iter();
        let mut values: Vec<Ball> = integers.map(|c| Ball::int(c.clone())).collect();
        for (level, extension) in self.field.tower().iter().enumerate() {
            if values.len() > 1 {
                let generator = self.generator(level, bits);
                let blocks = values.chunks(extension.degree());
                values = blocks.map(|f| Ball::horner(f, &generator, bits)).collect();
            }
        }
        let unit = Ball::real(&Rat::new(Int::ONE, coordinates.denom().clone()), bits);
        // The number 0 has no coordinates.
        values
            .pop()
            .unwrap_or(Ball::int(Int::ZERO))
            .mul(&unit, bits)
    }

    /// Right to `bits` bits of its modulus.
    pub fn accurate(&self, number: &Number, bits: usize) -> Ball {
        let mut working = (bits + 32).next_power_of_two();
        loop {
            let ball = self.ball(number, working);
            if ball.is_accurate(bits) {
                return ball;
            }
            working *= 2;
        }
    }

    /// Whether the whole field is real.
    pub fn is_real(&self) -> bool {
        self.is_real_up_to(self.path.len())
    }

    /// Whether the first `levels` generators are real.
    pub fn is_real_up_to(&self, levels: usize) -> bool {
        let last = self.path[..levels].last();
        last.is_none_or(|(roots, index)| *index < roots.real)
    }

    /// Whether this one number is real.
    pub fn is_real_at(&self, number: &Number) -> bool {
        if self.is_real() || number.as_rational().is_some() {
            return true;
        }
        if !self.accurate(number, 64).im().contains(&Rat::zero()) {
            return false;
        }
        let minimal = self.field.minimal_polynomial(number);
        let roots = AllRoots::new(&minimal);
        let mut candidates: Vec<usize> = (0..minimal.degree()).collect();
        let mut bits = 128;
        while candidates.len() > 1 {
            let ball = self.ball(number, bits);
            candidates.retain(|&index| roots.ball(index, 128).meets(&ball));
            bits *= 2;
        }
        candidates[0] < roots.real
    }
}
