//! Every root, real or not, with its exact multiplicity.

use std::rc::Rc;

use super::IrrationalPoly;
use super::basis::Formal;
use super::disc::{Disc, Evaluator, isolate};
use crate::algebra::{Ball, Dense, Interval, Rat, Sorting};
use crate::function::{FIRST_BITS, MOST_BITS};
use crate::subject::Subject;

/// Degree times precision, beyond which roots that have not come apart are given up.
const MAX_EFFORT: usize = 1 << 16;
/// Roots of two typed factors that agree to so many bits are most likely equal.
const TYPED_BITS: usize = 512;
/// Real parts that agree to so many digits are taken as level when the roots are put in order.
const ORDER_DIGITS: usize = 12;

/// One distinct root.
#[derive(Clone)]
pub struct Root {
    pub multiplicity: usize,
    /// `None` for the root 0.
    pub(super) disc: Option<Disc>,
}

impl Root {
    pub fn is_real(&self) -> bool {
        self.disc.as_ref().is_none_or(|disc| disc.is_real)
    }

    /// Holds this root and no other.
    pub fn ball(&self) -> Ball {
        self.disc.as_ref().map_or_else(Ball::default, Disc::ball)
    }

    /// Holds a real root and no other. It is a point for 0; any other root lies strictly inside.
    pub fn interval(&self) -> Interval {
        self.ball().re()
    }

    /// Narrows the enclosure to `2^-bits` of the root's size.
    pub fn refine(&mut self, bits: usize) {
        if let Some(disc) = &mut self.disc {
            disc.refine(bits + 1);
        }
    }
}

impl IrrationalPoly {
    /// The distinct roots: the real ones ascending, then the others by real part and by distance
    /// from the axis, an upper one before its conjugate. `None` if some roots can neither be told
    /// apart nor proved equal. The polynomial must not be zero.
    pub fn roots(&self) -> Option<Vec<Root>> {
        Subject::Functions.require();
        let whole = [(self.terms.clone(), 1)];
        // Typed factors are solved one by one, unless they seem to share a root.
        let typed = Some(&self.typed_factors).filter(|typed| !typed.is_empty());
        let discs = typed.and_then(|typed| self.discs(typed, TYPED_BITS));
        let discs = discs.or_else(|| self.discs(&whole, 2 * MOST_BITS))?;
        let zeros = self.terms.without_zero_roots().0;
        let root = |(disc, multiplicity)| Root { multiplicity, disc };
        let zero = (zeros > 0).then_some((None, zeros));
        let discs = discs
            .into_iter()
            .map(|(disc, multiplicity)| (Some(disc), multiplicity));
        Some(in_order(
            discs.chain(zero).map(root).collect(),
            self.is_real(),
        ))
    }

    /// The roots other than 0 of a product of powers, with their multiplicities. Roots of different
    /// factors must come apart within `most` bits.
    fn discs(&self, factors: &[(Dense<Formal>, usize)], most: usize) -> Option<Vec<(Disc, usize)>> {
        let mut discs: Vec<(Disc, usize)> = Vec::new();
        for (factor, times) in factors {
            let rest = self.with(factor.without_zero_roots().1);
            let mut add = |found: Vec<Disc>, multiplicity: usize| {
                discs.extend(found.into_iter().map(|disc| (disc, multiplicity * times)));
            };
            // Nearly always the roots are simple and well apart, and no exact algebra is needed.
            if let Some(found) = rest.simple_roots(2 * rest.first_bits()) {
                add(found, 1);
                continue;
            }
            for (factor, multiplicity) in rest.separable_factors() {
                let bits = (MAX_EFFORT / factor.degree()).min(2 * MOST_BITS);
                add(
                    factor.simple_roots(bits.max(4 * factor.first_bits()))?,
                    multiplicity,
                );
            }
        }
        for k in 1..discs.len() {
            let (earlier, later) = discs.split_at_mut(k);
            for (other, _) in earlier {
                part(&mut later[0].0, other, most)?;
            }
        }
        Some(discs)
    }

    fn first_bits(&self) -> usize {
        2 * FIRST_BITS + self.degree()
    }

    /// Square-free factors, each either real or without a root in common with its conjugate. Where
    /// a divisor is not found the polynomial is left whole, since isolating its roots may still
    /// prove that there is none.
    pub(super) fn separable_factors(&self) -> Vec<(IrrationalPoly, usize)> {
        let factors = self.square_free_factors();
        let mut split = Vec::new();
        for (factor, multiplicity) in factors.unwrap_or_else(|| vec![(self.clone(), 1)]) {
            match factor.real_divisor() {
                Some(real) => {
                    split.extend([(factor.cofactor(&real), multiplicity), (real, multiplicity)]);
                }
                None => split.push((factor, multiplicity)),
            }
        }
        split.retain(|(factor, _)| factor.degree() > 0);
        split
    }

    /// For a polynomial that is not real, the factor with its real roots and its conjugate pairs.
    fn real_divisor(&self) -> Option<IrrationalPoly> {
        let [re, im] = self.parts();
        (!im.is_zero()).then_some(())?;
        re.trimmed()?.gcd(&im.trimmed()?)
    }

    /// A disc for every root, if some precision up to `most` shows them to be simple, and for a
    /// polynomial that is not real, to differ from the conjugates of the roots.
    fn simple_roots(&self, most: usize) -> Option<Vec<Disc>> {
        if self.degree() == 0 {
            return Some(Vec::new());
        }
        let [re, im] = self.parts();
        // The product with the conjugate polynomial is real.
        let real = match im.is_zero() {
            true => re,
            false => &(&re * &re) + &(&im * &im),
        };
        let mut precisions = std::iter::successors(Some(self.first_bits()), |&bits| {
            (bits < most).then(|| most.min(2 * bits))
        });
        let discs = precisions.find_map(|bits| isolate(&real, bits))?;
        if im.is_zero() {
            return Some(discs);
        }
        // A real root of the product would be a double one, so its roots come in pairs, and each
        // pair has one root of this polynomial.
        let own = Evaluator::new(self);
        let choose = |pair: &[Disc]| {
            let mut pair = pair.to_vec();
            while pair.len() > 1 {
                (pair[0].accuracy() < 4 * MOST_BITS).then_some(())?;
                pair.retain(|disc| own.values(&disc.ball(), disc.bits())[0].may_vanish());
                if pair.len() > 1 {
                    pair.iter_mut()
                        .for_each(|disc| disc.refine(2 * disc.accuracy() + 16));
                }
            }
            pair.pop()
        };
        discs.chunks(2).map(choose).collect()
    }
}

/// Shrinks the discs of two roots until they are well apart.
fn part(a: &mut Disc, b: &mut Disc, most: usize) -> Option<()> {
    while !Rc::ptr_eq(&a.equation, &b.equation) && a.reach().meets(&b.reach()) {
        let accuracy = a.accuracy().min(b.accuracy());
        (accuracy < most).then_some(())?;
        a.refine(2 * accuracy + 16);
        b.refine(2 * accuracy + 16);
    }
    Some(())
}

/// If the roots come `in_pairs`, each lower one is made the exact mirror of the upper.
fn in_order(mut roots: Vec<Root>, in_pairs: bool) -> Vec<Root> {
    roots.retain(|root| !in_pairs || !root.ball().im().hi.is_negative());
    roots.iter_mut().for_each(|root| root.refine(FIRST_BITS));
    roots.order_by_key(|root| {
        let ball = root.ball();
        let (re, im) = (ball.re(), ball.im().midpoint());
        if root.is_real() {
            return (false, re.lo, Rat::zero(), false);
        }
        let rough = |x: &Rat| x.significant(ORDER_DIGITS).value();
        let column = re.sign().map_or_else(Rat::zero, |_| rough(&re.midpoint()));
        (true, column, rough(&im.abs()), im.is_negative())
    });
    let with_mirror = |root: Root| {
        let mirror = (in_pairs && !root.is_real()).then(|| Root {
            multiplicity: root.multiplicity,
            disc: root.disc.as_ref().map(Disc::conjugate),
        });
        [root].into_iter().chain(mirror)
    };
    roots.into_iter().flat_map(with_mirror).collect()
}
