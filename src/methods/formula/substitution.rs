//! Equations that a new unknown brings down to a lower degree.

use super::classical::{Found, around};
use super::radicals::{
    angle_of, cosine, half, half_turns, opposite, radical, root, scaled, sign, sine,
};
use super::{ExactPoly, Reach, Root, Way, is_zero, solve_within};
use crate::algebra::{Poly, Rat, Sign};
use crate::function::Expr;
use crate::notation::expression::tidied;

/// An equation all of whose exponents are multiples of one number.
pub fn power(reduced: &ExactPoly, reach: Reach) -> Option<Found> {
    let coefficients = reduced.coefficients();
    let present = (0..coefficients.len()).filter(|&k| !is_zero(&coefficients[k]));
    let exponent = Some(present.fold(0, num_integer::gcd)).filter(|&k| k > 1)?;
    let lower: Vec<Expr> = coefficients.iter().step_by(exponent).cloned().collect();
    let inner = Box::new(solve_within(&ExactPoly::new(&lower), reach)?);
    let mut roots = Vec::new();
    for w in &inner.roots {
        match &w.im {
            None => roots.extend(roots_of_real(&w.re, exponent, reach)?),
            Some(im) if reach == Reach::All => roots.extend(roots_of_pair(&w.re, im, exponent)?),
            Some(_) => {}
        }
    }
    Some((Way::Power { exponent, inner }, roots))
}

/// The corners of a regular polygon, from the positive axis round to the negative.
fn roots_of_real(w: &Expr, index: usize, reach: Reach) -> Option<Vec<Root>> {
    let is_negative = sign(w)? == Sign::Minus;
    let radius = root(&if is_negative { opposite(w) } else { w.clone() }, index)?;
    let corner = |k: usize| match k {
        0 => Some(Root::real(radius.clone())),
        _ if k == index => Some(Root::real(opposite(&radius))),
        _ => (reach == Reach::All)
            .then(|| polar(&radius, &half_turns(Rat::ratio(k as i64, index as i64)))),
    };
    Some(
        (usize::from(is_negative)..=index)
            .step_by(2)
            .filter_map(corner)
            .collect(),
    )
}

fn polar(radius: &Expr, angle: &Expr) -> Root {
    let [re, im] = [cosine(angle), sine(angle)].map(|part| product(radius, &part));
    Root::pair(re, im)
}

/// The product, as one radical if both are square roots of numbers.
fn product(a: &Expr, b: &Expr) -> Expr {
    let plain = tidied(&(a.clone() * b.clone()));
    match (
        plain.terms(),
        tidied(&plain.powi(2)).as_number(),
        sign(&plain),
    ) {
        ([_], Some(square), Some(sign)) => {
            let size = radical(square, 2);
            if sign == Sign::Minus {
                opposite(&size)
            } else {
                size
            }
        }
        _ => plain,
    }
}

/// The square root of `re + i im` that has no negative part, for a positive `im`.
fn square_root(re: &Expr, im: &Expr) -> Option<[Expr; 2]> {
    let modulus = root(&tidied(&(re.powi(2) + im.powi(2))), 2)?;
    let [a, b] =
        [re.clone(), opposite(re)].map(|re| root(&half(&tidied(&(modulus.clone() + re))), 2));
    Some([a?, b?])
}

fn roots_of_pair(re: &Expr, im: &Expr, index: usize) -> Option<Vec<Root>> {
    if index == 2 {
        let [a, b] = square_root(re, im)?;
        return Some(vec![Root::pair(opposite(&a), b.clone()), Root::pair(a, b)]);
    }
    let norm = tidied(&(re.powi(2) + im.powi(2)));
    let angle = angle_of(&product(re, &root(&norm.powi(-1), 2)?));
    let radius = root(&norm, 2 * index)?;
    let corner = |k: i64| {
        let whole = angle.clone() + half_turns(Rat::int(2 * k));
        polar(&radius, &scaled(&whole, &Rat::ratio(1, index as i64)))
    };
    Some((0..index as i64).map(corner).collect())
}

/// The number 1, and then xᵏ + x⁻ᵏ for k from 1 to `last`, as polynomials in w = x + 1/x.
pub fn reciprocal_sums(last: usize) -> Vec<Poly> {
    let w = Poly::from_ints(&[0, 1]);
    let mut sums = vec![Poly::from_ints(&[2]), w.clone()];
    for k in 2..=last {
        sums.push(&(&w * &sums[k - 1]) - &sums[k - 2]);
    }
    sums[0] = Poly::from_ints(&[1]);
    sums
}

/// An equation of even degree whose coefficients read the same from both ends.
pub fn reciprocal(f: &ExactPoly, reach: Reach) -> Option<Found> {
    let (degree, middle, given) = (f.degree(), f.degree() / 2, f.coefficients());
    (degree % 2 == 0 && given.iter().eq(given.iter().rev())).then_some(())?;
    let sums = reciprocal_sums(middle);
    let coefficient = |power: usize| {
        let parts = sums.iter().zip(&given[middle..]);
        Expr::sum(
            parts
                .map(|(sum, c)| scaled(c, &sum.coefficient(power)))
                .collect(),
        )
    };
    let lower = ExactPoly::new(&(0..=middle).map(coefficient).collect::<Vec<_>>());
    let inner = Box::new(solve_within(&lower, reach)?);
    // Ferrari's roots are then the shorter ones.
    (degree > 4 || inner.roots.iter().all(|w| w.im.is_none())).then_some(())?;
    let mut roots = Vec::new();
    for w in &inner.roots {
        match &w.im {
            None => {
                let square = tidied(&(squared(&w.re) - Expr::int(4)));
                let doubled = around(&w.re, &square, |x| root(x, 2))?;
                roots.extend(doubled.iter().map(Root::halved));
            }
            Some(im) if reach == Reach::All => roots.extend(from_pair(&w.re, im)?),
            Some(_) => {}
        }
    }
    Some((Way::Reciprocal { inner }, roots))
}

/// The square, multiplied out.
fn squared(x: &Expr) -> Expr {
    let products = x
        .terms()
        .iter()
        .flat_map(|a| x.terms().iter().map(|b| a.clone() * b.clone()));
    tidied(&Expr::sum(products.collect()))
}

/// (w ± √(w² − 4))/2 for w = a + i b.
fn from_pair(a: &Expr, b: &Expr) -> Option<[Root; 2]> {
    let re = tidied(&(a.powi(2) - b.powi(2) - Expr::int(4)));
    let im = Expr::int(2) * a.clone() * b.clone();
    let [alpha, beta] = match (sign(a)?, sign(b)?) {
        (Sign::Zero, _) => [Expr::int(0), root(&opposite(&re), 2)?],
        (first, second) => {
            let [alpha, beta] = square_root(&re, &im)?;
            [
                alpha,
                if first == second {
                    beta
                } else {
                    opposite(&beta)
                },
            ]
        }
    };
    let root =
        |alpha: Expr, beta: Expr| Root::pair(half(&(a.clone() + alpha)), half(&(b.clone() + beta)));
    Some([root(opposite(&alpha), opposite(&beta)), root(alpha, beta)])
}
