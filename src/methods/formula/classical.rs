//! The formulas for reduced equations of degree 2, 3 and 4.

use super::radicals::{
    angle_of, cosine, half, half_turns, number, opposite, radical, root, scaled, sign,
};
use super::{Reach, Root, Way, solve_within};
use crate::algebra::{Poly, Rat, Sign};
use crate::function::Expr;
use crate::notation::expression::tidied;

pub type Found = (Way, Vec<Root>);

/// centre ± √square, as two real roots or as a pair.
pub fn around(centre: &Expr, square: &Expr) -> Option<Vec<Root>> {
    Some(match sign(square)? {
        Sign::Zero => vec![Root::real(centre.clone())],
        Sign::Minus => vec![Root::pair(centre.clone(), root(&opposite(square), 2)?)],
        Sign::Plus => {
            let size = root(square, 2)?;
            [opposite(&size), size]
                .map(|step| Root::real(tidied(&(centre.clone() + step))))
                .into()
        }
    })
}

pub fn square(reduced: &Poly) -> Found {
    let roots = around(&Expr::int(0), &number(&-reduced.coefficient(0)));
    (Way::Square, roots.expect("a number has a sign"))
}

pub fn cubic(reduced: &Poly, reach: Reach) -> Option<Found> {
    let (p, q) = (reduced.coefficient(1), reduced.coefficient(0));
    let delta = q.pow(2) / 4 + p.pow(3) / 27;
    if delta.is_positive() {
        let (middle, step) = (number(&(-q / 2)), radical(&delta, 2));
        let (u, v) = (
            root(&(middle.clone() + step.clone()), 3)?,
            root(&(middle - step), 3)?,
        );
        let sum = u.clone() + v.clone();
        let height = radical(&Rat::ratio(3, 4), 2) * (u.clone() - v.clone());
        let roots = vec![
            Root::real(sum.clone()),
            Root::pair(half(&opposite(&sum)), height),
        ];
        return Some((Way::Cardano { delta, u, v }, roots));
    }
    (delta.is_negative() && reach == Reach::All).then_some(())?;
    // With t = r cos θ the equation is 4 cos³ θ − 3 cos θ = −4q/r³, and the left side is cos 3θ.
    let square = -&p * 4 / 3;
    let radius = radical(&square, 2);
    let of_triple = scaled(&radius, &(-q * 4 / square.pow(2)));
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
pub fn quartic(reduced: &Poly, reach: Reach) -> Option<Found> {
    let [r, q, p] = [0, 1, 2].map(|power| reduced.coefficient(power));
    let resolvent = Poly::new(&[-q.pow(2), p.pow(2) - r * 4, &p * 2, Rat::one()]);
    let z = positive_root(&resolvent, reach)?;
    let (mut roots, mut named) = (Vec::new(), Vec::new());
    for side in [-1, 1] {
        // t = ±√z/2 ± √(−z − 2p ∓ 2q/√z)/2.
        let centre = |sqrt: &Expr| scaled(sqrt, &Rat::ratio(side, 2));
        let square = |z: &Expr, inverse_sqrt: Expr| {
            opposite(z) + scaled(&inverse_sqrt, &(&q * (-2 * side))) - number(&(&p * 2))
        };
        let (letter, sqrt) = (Expr::unknown(), Expr::unknown().sqrt());
        let with_letter = square(&letter, sqrt.powi(-1));
        let put = |x: &Expr| x.substituted(&z);
        let found = match sign(&put(&with_letter))? {
            Sign::Minus => vec![Root::pair(
                centre(&sqrt),
                half(&opposite(&with_letter).sqrt()),
            )],
            _ => [-1, 1]
                .map(|sign| {
                    Root::real(centre(&sqrt) + scaled(&with_letter.sqrt(), &Rat::ratio(sign, 2)))
                })
                .into(),
        };
        match z.as_number() {
            Some(value) => {
                let halved = |root: Root| Root {
                    re: half(&root.re),
                    im: root.im.as_ref().map(half),
                };
                let twice = around(
                    &scaled(&radical(value, 2), &Rat::int(side)),
                    &square(&z, radical(&value.recip(), 2)),
                )?;
                roots.extend(twice.into_iter().map(halved));
            }
            None => roots.extend(found.iter().map(|root| Root {
                re: put(&root.re),
                im: root.im.as_ref().map(put),
            })),
        }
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

/// The resolvent is negative at 0, so it has one. That of the lowest factor is the simplest.
fn positive_root(resolvent: &Poly, reach: Reach) -> Option<Expr> {
    let factors = resolvent.factors().into_iter().map(|(factor, _)| factor);
    let mut wanted = factors.filter(|factor| reach == Reach::All || factor.degree() == 1);
    wanted.find_map(|factor| {
        let mut roots = solve_within(&factor, reach)?.roots.into_iter();
        Some(
            roots
                .rfind(|root| root.im.is_none() && sign(&root.re) == Some(Sign::Plus))?
                .re,
        )
    })
}
