//! The formulas for reduced equations of degree 2, 3 and 4.

use super::polynomial::{is_zero, plain, shortest};
use super::radicals::{
    angle_of, cosine, half, half_turns, number, opposite, radical, root, scaled, sign,
};
use super::{ExactPoly, LONGEST_EQUATION, Reach, Root, Way, solve_within};
use crate::algebra::{Poly, Rat, Sign};
use crate::function::{Expr, Node};
use crate::notation::expression::tidied;

pub type Found = (Way, Vec<Root>);

/// A way to take the square root of a positive constant.
type SquareRoot = fn(&Expr) -> Option<Expr>;

/// The square root of a positive constant that is [`plain`], with squares taken out.
pub fn surd(x: &Expr) -> Option<Expr> {
    if let Some(x) = x.as_number() {
        return Some(radical(x, 2));
    }
    // A constant leaves the denominators: √(1 + 1/π²) = √(π² + 1)/π.
    let divisor = |factor: &Expr| match factor.node() {
        Node::Power(base, n)
            if n.as_number()
                .is_some_and(|n| n.is_integer() && *n < Rat::int(-1)) =>
        {
            (sign(base) == Some(Sign::Plus)).then(|| base.clone())
        }
        _ => None,
    };
    if let Some(base) = x.terms().iter().flat_map(Expr::factors).find_map(divisor) {
        let cleared = x.terms().iter().map(|term| cancelled(term, &base));
        return Some(surd(&Expr::sum(cleared.collect()))? / base);
    }
    let coefficient = |term: &Expr| term.factors()[0].as_number().map_or(Rat::one(), Rat::abs);
    let numbers = Poly::new(&x.terms().iter().map(coefficient).collect::<Vec<_>>());
    let content = Rat::new(numbers.numer().content(), numbers.denom().clone());
    let outside = coefficient(&radical(&content, 2));
    let inside = shortest(root(&scaled(x, &outside.pow(-2)), 2)?);
    Some(scaled(&inside, &outside))
}

/// A term times the square of `base`, with its power of `base` raised in place.
fn cancelled(term: &Expr, base: &Expr) -> Expr {
    let mut exponent = Expr::int(2);
    let others = term.factors().iter().filter(|factor| match factor.node() {
        Node::Power(own, n) if own == base => {
            exponent = exponent.clone() + n.clone();
            false
        }
        _ => true,
    });
    let others = Expr::product(others.cloned().collect());
    match is_zero(&exponent) {
        true => others,
        false => others * base.pow(&exponent),
    }
}

/// `x` times a [`plain`] constant.
fn times(x: &Expr, factor: &Expr) -> Expr {
    match factor.as_number() {
        Some(factor) => scaled(x, factor),
        None => shortest(tidied(&(factor.clone() * x.clone()))),
    }
}

/// centre ± √square, as two real roots or as a pair.
pub fn around(centre: &Expr, square: &Expr, sqrt: SquareRoot) -> Option<Vec<Root>> {
    Some(match sign(square)? {
        Sign::Zero => vec![Root::real(centre.clone())],
        Sign::Minus => vec![Root::pair(centre.clone(), sqrt(&opposite(square))?)],
        Sign::Plus => {
            let size = sqrt(square)?;
            [opposite(&size), size]
                .map(|step| Root::real(tidied(&(centre.clone() + step))))
                .into()
        }
    })
}

pub fn square(reduced: &ExactPoly) -> Option<Found> {
    let square = opposite(&reduced.coefficient(0));
    Some((Way::Square, around(&Expr::int(0), &square, surd)?))
}

pub fn cubic(reduced: &ExactPoly, reach: Reach) -> Option<Found> {
    let (p, q) = (reduced.coefficient(1), reduced.coefficient(0));
    let delta = plain(&(q.powi(2) / Expr::int(4) + p.powi(3) / Expr::int(27)));
    let side = sign(&delta)?;
    if side == Sign::Plus {
        let (middle, step) = (opposite(&half(&q)), surd(&delta)?);
        let cube = |step: Expr| match reduced.as_rational() {
            Some(_) => middle.clone() + step,
            None => tidied(&(middle.clone() + step)),
        };
        let (u, v) = (
            root(&cube(step.clone()), 3)?,
            root(&cube(opposite(&step)), 3)?,
        );
        let sum = u.clone() + v.clone();
        let height = radical(&Rat::ratio(3, 4), 2) * (u.clone() - v.clone());
        let roots = vec![
            Root::real(sum.clone()),
            Root::pair(half(&opposite(&sum)), height),
        ];
        return Some((Way::Cardano { delta, u, v }, roots));
    }
    (side == Sign::Minus && reach == Reach::All).then_some(())?;
    // With t = r cos θ the equation is 4 cos³ θ − 3 cos θ = −4q/r³, and the left side is cos 3θ.
    let square = scaled(&p, &Rat::ratio(-4, 3));
    let radius = surd(&square)?;
    let of_triple = times(&radius, &plain(&(Expr::int(-4) * q / square.powi(2))));
    let angle = scaled(&angle_of(&of_triple), &Rat::ratio(1, 3));
    let at = |thirds: i64| {
        Root::real(
            radius.clone() * cosine(&(angle.clone() + half_turns(Rat::ratio(2 * thirds, 3)))),
        )
    };
    let roots = [1, -1, 0].map(at).into();
    Some((
        Way::Viete {
            delta,
            radius,
            cosine: of_triple,
            angle,
        },
        roots,
    ))
}

/// For t⁴ + pt² + qt + r with q ≠ 0. The equation is (t² + (z + p)/2)² = z t² − qt + (z + p)²/4 − r
/// for any z, and the resolvent says that the right side is a square too.
pub fn quartic(reduced: &ExactPoly, reach: Reach) -> Option<Found> {
    let [r, q, p] = [0, 1, 2].map(|power| reduced.coefficient(power));
    let twice = scaled(&p, &Rat::int(2));
    let middle = p.powi(2) - Expr::int(4) * r;
    let resolvent = ExactPoly::new(&[-q.powi(2), middle, twice.clone(), Expr::int(1)]);
    let (z, is_plain) = positive_root(&resolvent, reach)?;
    let (mut roots, mut named) = (Vec::new(), Vec::new());
    for side in [-1, 1] {
        // t = ±√z/2 ± √(−z − 2p ∓ 2q/√z)/2.
        let weight = scaled(&q, &Rat::int(-2 * side));
        let square = |z: &Expr, quotient: Expr| opposite(z) + quotient + opposite(&twice);
        if is_plain {
            let mut square = square(&z, times(&surd(&plain(&z.powi(-1)))?, &weight));
            if reduced.as_rational().is_none() {
                square = shortest(square);
            }
            let centre = scaled(&surd(&z)?, &Rat::int(side));
            let doubled = around(&centre, &square, |x| root(x, 2))?;
            roots.extend(doubled.iter().map(Root::halved));
            continue;
        }
        let (letter, sqrt) = (Expr::unknown(), Expr::unknown().sqrt());
        let centre = scaled(&sqrt, &Rat::ratio(side, 2));
        let square = square(&letter, weight * sqrt.powi(-1));
        let put = |x: &Expr| x.substituted(&z);
        let found = match sign(&put(&square))? {
            Sign::Minus => vec![Root::pair(centre, half(&opposite(&square).sqrt()))],
            _ => [-1, 1]
                .map(|sign| {
                    Root::real(centre.clone() + number(&Rat::ratio(sign, 2)) * square.sqrt())
                })
                .into(),
        };
        roots.extend(found.iter().map(|root| Root {
            re: put(&root.re),
            im: root.im.as_ref().map(put),
        }));
        named.extend(found);
    }
    Some((
        Way::Ferrari {
            resolvent,
            z,
            named,
        },
        roots,
    ))
}

/// The resolvent is negative at 0, so it has one. That of the lowest factor is the simplest. It
/// comes with whether that factor has degree 1.
fn positive_root(resolvent: &ExactPoly, reach: Reach) -> Option<(Expr, bool)> {
    (resolvent.size() <= LONGEST_EQUATION).then_some(())?;
    let factors = resolvent.factors()?.into_iter();
    let mut wanted = factors.filter(|factor| reach == Reach::All || factor.degree() == 1);
    wanted.find_map(|factor| {
        let mut roots = solve_within(&factor, reach)?.roots.into_iter();
        let root = roots.rfind(|root| root.im.is_none() && sign(&root.re) == Some(Sign::Plus))?;
        Some((root.re, factor.degree() == 1))
    })
}
