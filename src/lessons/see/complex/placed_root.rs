//! The roots of one polynomial as points of the plane, with the words for them.

use crate::algebra::{Decimal, Int, Interval, Poly, Rat};
use crate::figure::Point;
use crate::lessons::landmarks::Landmark;
use crate::notation::tex;
use crate::roots::complex_roots;

pub const DIGITS: usize = 6;

/// One root, or an imaginary pair of a real polynomial at the place of its upper root.
pub struct PlacedRoot {
    pub re: Rat,
    pub im: Rat,
    /// For a pair: the root is within this distance of the point, and no other root is.
    pub radius: Rat,
    /// For a pair: its real and imaginary part as they are printed.
    pub printed: Option<[Decimal; 2]>,
    pub multiplicity: usize,
    /// Its number in the list of roots, from 1. A pair takes the next number too.
    pub number: usize,
    /// `= 2`, or `\approx -1.04728 \pm 1.13594i`.
    pub equals: String,
}

impl PlacedRoot {
    /// The real roots ascending, then the pairs, each with enough digits to tell it from the rest.
    /// `i` is the name of the imaginary unit.
    pub fn all(f: &Poly, i: &str) -> Vec<PlacedRoot> {
        let mut digits = DIGITS;
        let upper = loop {
            let upper: Vec<_> = complex_roots(f, digits).into_iter().step_by(2).collect();
            let printed = upper.iter().map(|z| (&z.printed.re, &z.printed.im));
            if printed.clone().zip(printed.skip(1)).all(|(a, b)| a != b) {
                break upper;
            }
            digits *= 2;
        };
        // A pair beside a real root is at least its own height away.
        let flatness = upper.iter().map(|z| z.re.log2() - z.im.log2());
        let fine = flatness.fold(0.0, f64::max) * std::f64::consts::LOG10_2;
        let real = Landmark::roots_to(f, DIGITS.max(fine as usize));
        let mut roots: Vec<PlacedRoot> = (real.iter().zip(1..))
            .map(|(root, number)| PlacedRoot {
                re: root.x.clone(),
                im: Rat::zero(),
                radius: Rat::zero(),
                printed: None,
                multiplicity: root.multiplicity(),
                number,
                equals: root.equals(),
            })
            .collect();
        for (z, number) in upper.into_iter().zip((real.len() + 1..).step_by(2)) {
            let (re, im) = (z.printed.re.trimmed(), z.printed.im.trimmed());
            let short = [&re, &im].iter().all(|part| part.value().bits() < 24);
            let (relation, [re, im]) = if short && norm_at(f, &(re.value(), im.value())).is_zero() {
                ("=", [re, im])
            } else {
                ("\\approx", [z.printed.re, z.printed.im])
            };
            let equals = format!("{relation} {}", written(&re, "\\pm", &im, i));
            roots.push(PlacedRoot {
                re: z.re,
                im: z.im,
                radius: z.radius,
                printed: Some([re, im]),
                multiplicity: z.multiplicity,
                number,
                equals,
            });
        }
        roots
    }

    pub fn is_real(&self) -> bool {
        self.im.is_zero()
    }

    pub fn is_pair(&self) -> bool {
        self.printed.is_some()
    }

    /// Whether these are exactly the two roots of `quadratic`, a monic divisor of the polynomial.
    /// To divide is not enough, since it might belong to other roots close by.
    pub fn is_pair_of(&self, quadratic: &Poly) -> bool {
        let p = -quadratic.coefficient(1) / 2;
        let q_squared = quadratic.coefficient(0) - p.pow(2);
        // The point p + qi lies in the disc when this is at most 2q times the centre's height.
        let excess = (p - &self.re).pow(2) + &q_squared + self.im.pow(2) - self.radius.pow(2);
        q_squared.is_positive()
            && (!excess.is_positive() || excess.pow(2) <= q_squared * self.im.pow(2) * 4)
    }

    /// The root's point, and for a pair its mirror image too.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        let mirrored = self.is_pair().then(|| (self.re.clone(), -&self.im));
        [(self.re.clone(), self.im.clone())]
            .into_iter()
            .chain(mirrored)
    }

    /// `x_{1}` or `x_{2,3}`.
    pub fn name(&self, x: &str) -> String {
        if self.is_pair() {
            format!("{x}_{{{},{}}}", self.number, self.number + 1)
        } else {
            format!("{x}_{{{}}}", self.number)
        }
    }
}

/// `re + im i`, where `im` is positive, without a real part of 0 or a factor of 1.
pub fn written(re: &Decimal, sign: &str, im: &Decimal, i: &str) -> String {
    let im = match tex::decimal(im) {
        one if one == "1" => i.to_owned(),
        size => format!("{size}\\,{i}"),
    };
    match (re.mantissa.is_zero(), sign) {
        (true, "+") => im,
        (true, _) => format!("{sign} {im}"),
        (false, _) => format!("{} {sign} {im}", tex::decimal(re)),
    }
}

/// |f(z)|², exactly.
pub fn norm_at(f: &Poly, (x, y): &Point) -> Rat {
    let unit = x.denom() * y.denom();
    let (x, y) = (x.numer() * y.denom(), y.numer() * x.denom());
    let (mut re, mut im, mut scale) = (Int::ZERO, Int::ZERO, Int::ONE);
    for c in f.numer().coefficients().iter().rev() {
        scale *= &unit;
        (re, im) = (&re * &x - &im * &y + c * &scale, re * &y + im * &x);
    }
    Rat::new(re.pow(2) + im.pow(2), (scale * f.denom()).pow(2))
}

/// The smallest rectangle that holds the points; the origin if there are none.
pub fn extent(points: &[Point]) -> (Interval, Interval) {
    let hull = |part: fn(&Point) -> Rat| Interval::hull(points.iter().map(part));
    let (re, im) = (hull(|z| z.0.clone()), hull(|z| z.1.clone()));
    (re.unwrap_or_default(), im.unwrap_or_default())
}
