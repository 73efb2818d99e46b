//! Equations that a new unknown brings down to a lower degree.

use super::classical::{Found, around};
use super::radicals::{
    angle_of, cosine, half, half_turns, opposite, radical, root, scaled, sign, sine,
};
use super::{Reach, Root, Way, solve_within};
use crate::algebra::{Poly, Rat, Sign};
use crate::function::Expr;
use crate::notation::expression::tidied;

/// An equation all of whose exponents are multiples of one number.
pub fn power(reduced: &Poly, reach: Reach) -> Option<Found> {
    let coefficients = reduced.coefficients();
    let present = (0..coefficients.len()).filter(|&k| !coefficients[k].is_zero());
    let exponent = Some(present.fold(0, num_integer::gcd)).filter(|&k| k > 1)?;
    let lower: Vec<Rat> = coefficients.into_iter().step_by(exponent).collect();
    let inner = Box::new(solve_within(&Poly::new(&lower), reach)?);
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

/// An equation of even degree whose coefficients read the same from both ends.
pub fn reciprocal(f: &Poly, reach: Reach) -> Option<Found> {
    let (degree, middle) = (f.degree(), f.degree() / 2);
    (degree % 2 == 0 && f.reversed() == *f).then_some(())?;
    // The sums xᵏ + x⁻ᵏ are polynomials in w = x + 1/x.
    let w = Poly::from_ints(&[0, 1]);
    let (mut previous, mut sum) = (Poly::from_ints(&[2]), w.clone());
    let mut lower = Poly::constant(f.coefficient(middle));
    for k in 1..=middle {
        lower = &lower + &sum.scaled(&f.coefficient(middle + k));
        (sum, previous) = (&(&w * &sum) - &previous, sum);
    }
    let inner = Box::new(solve_within(&lower, reach)?);
    // Ferrari's roots are then the shorter ones.
    (degree > 4 || inner.roots.iter().all(|w| w.im.is_none())).then_some(())?;
    let mut roots = Vec::new();
    for w in &inner.roots {
        match &w.im {
            None => {
                let twice = around(&w.re, &tidied(&(squared(&w.re) - Expr::int(4))))?;
                roots.extend(twice.iter().map(|x| Root {
                    re: half(&x.re),
                    im: x.im.as_ref().map(half),
                }));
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
