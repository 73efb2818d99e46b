//! Real constants built from radicals and angles: their simplest spelling, and their values.

use crate::algebra::{Int, Interval, Rat, Sign, partly_factored};
use crate::function::{Call, Expr, Node, sign_of};
use crate::notation::expression::tidied;

/// The precisions at which a sign or an agreement is sought, in bits.
const PRECISIONS: [usize; 3] = [160, 1_000, 6_000];

pub fn number(x: &Rat) -> Expr {
    Expr::number(x.clone())
}

/// Each term times a number.
pub fn scaled(x: &Expr, factor: &Rat) -> Expr {
    if factor.is_zero() {
        return Expr::int(0);
    }
    Expr::sum(
        x.terms()
            .iter()
            .map(|term| number(factor) * term.clone())
            .collect(),
    )
}

pub fn half(x: &Expr) -> Expr {
    scaled(x, &Rat::ratio(1, 2))
}

pub fn opposite(x: &Expr) -> Expr {
    scaled(x, &Rat::int(-1))
}

/// The real root of a number, with whole powers and the denominator taken out: √(8/3) = 2√6/3.
/// An even index needs a number that is not negative.
pub fn radical(x: &Rat, index: usize) -> Expr {
    if x.is_zero() {
        return Expr::int(0);
    }
    let (mut outside, mut inside) = (Rat::int(if x.is_negative() { -1 } else { 1 }), Vec::new());
    for (part, sign) in [(x.numer(), 1), (x.denom(), -1)] {
        for (base, power) in partly_factored(part, index) {
            let (power, index) = (sign * power as i64, index as i64);
            // Under a high root a denominator stays, since clearing it would make a huge number.
            let whole = if index > 4 {
                power / index
            } else {
                power.div_euclid(index)
            };
            outside = outside * Rat::from(base.clone()).pow(whole);
            inside.push((Rat::from(base), power - whole * index));
        }
    }
    // The fourth root of 4 is the square root of 2.
    let index = index as i64;
    let common = inside
        .iter()
        .fold(index, |common, (_, power)| num_integer::gcd(common, *power));
    let radicand = inside.iter().fold(Rat::one(), |product, (base, power)| {
        product * base.pow(power / common)
    });
    if common == index {
        return number(&outside);
    }
    number(&outside) * number(&radicand).root(index / common)
}

fn rational_square(x: &Expr) -> Option<Rat> {
    tidied(&x.powi(2)).as_number().cloned()
}

/// The real root of a constant, with a positive radicand. Nothing if its sign is not found.
pub fn root(x: &Expr, index: usize) -> Option<Expr> {
    if let Some(x) = x.as_number() {
        return Some(radical(x, index));
    }
    if sign(x)? == Sign::Minus {
        return root(&opposite(x), index).map(|root| opposite(&root));
    }
    match x.terms() {
        [only] if let Some(square) = rational_square(only) => Some(radical(&square, 2 * index)),
        [surd, last]
            if index == 2
                && let Some(simpler) = denested(last, surd) =>
        {
            Some(simpler)
        }
        _ => Some(x.root(index as i64)),
    }
}

/// √(a + √b) is a sum of two square roots if a² − b is a square: √(5 + 2√6) = √2 + √3.
fn denested(a: &Expr, surd: &Expr) -> Option<Expr> {
    let a = a.as_number().filter(|a| a.is_positive())?;
    let rest = Some(a * a - rational_square(surd)?).filter(Rat::is_positive)?;
    let d = radical(&rest, 2).as_number()?.clone();
    let [large, small] = [a + &d, a - &d].map(|twice| radical(&(twice / 2), 2));
    Some(if sign(surd)? == Sign::Plus {
        small + large
    } else {
        large - small
    })
}

/// π times a number.
pub fn half_turns(count: Rat) -> Expr {
    Expr::number(count) * Expr::pi()
}

fn in_half_turns(angle: &Expr) -> Option<Rat> {
    match angle.factors() {
        [only] if *only == Expr::pi() => Some(Rat::one()),
        [only] => only.as_number().filter(|x| x.is_zero()).cloned(),
        [count, pi] if *pi == Expr::pi() => count.as_number().cloned(),
        _ => None,
    }
}

/// The cosine of π times `count`, if it is one of those that are learnt by heart.
fn known_cosine(count: &Rat) -> Option<Expr> {
    let twelfths = (count * 12).to_i64()?.rem_euclid(24);
    let twelfths = twelfths.min(24 - twelfths);
    let quarters = [(0, 4), (2, 3), (3, 2), (4, 1), (6, 0)];
    let (_, square) = quarters
        .iter()
        .find(|known| known.0 == twelfths.min(12 - twelfths))?;
    let size = radical(&Rat::ratio(*square, 4), 2);
    Some(if twelfths > 6 { opposite(&size) } else { size })
}

pub fn cosine(angle: &Expr) -> Expr {
    let angle = tidied(angle);
    let Some(count) = in_half_turns(&angle) else {
        return angle.call(Call::Cos);
    };
    let within_turn = &count - Rat::from((&count / 2).floor()) * 2;
    let least = (Rat::int(2) - &within_turn).min(within_turn);
    known_cosine(&count).unwrap_or_else(|| half_turns(least).call(Call::Cos))
}

pub fn sine(angle: &Expr) -> Expr {
    let angle = tidied(angle);
    let Some(count) = in_half_turns(&angle) else {
        return angle.call(Call::Sin);
    };
    let size = half_turns(&count - Rat::from(count.floor())).call(Call::Sin);
    let plain = if count.floor() % 2 == 0 {
        size
    } else {
        opposite(&size)
    };
    known_cosine(&(count - Rat::ratio(1, 2))).unwrap_or(plain)
}

/// The angle from 0 to π that has this cosine.
pub fn angle_of(cosine: &Expr) -> Expr {
    let mut counts = (1..12).map(|twelfths| Rat::ratio(twelfths, 12));
    let known = counts.find(|count| known_cosine(count).as_ref() == Some(cosine));
    known.map_or_else(|| cosine.call(Call::Acos), half_turns)
}

/// Encloses a constant. Radicals need only whole numbers, so that the result strip can check its
/// short forms without the code for functions.
pub fn enclose(x: &Expr, bits: usize) -> Option<Interval> {
    match x.node() {
        Node::Number(x) => Some(Interval::point(x.clone())),
        Node::Sum(terms) => terms.iter().try_fold(Interval::ints(0, 0), |sum, term| {
            enclose(term, bits).map(|term| Interval::new(sum.lo + term.lo, sum.hi + term.hi))
        }),
        Node::Product(factors) => factors.iter().try_fold(Interval::ints(1, 1), |a, factor| {
            let b = enclose(factor, bits)?;
            Interval::hull([&a.lo * &b.lo, &a.lo * &b.hi, &a.hi * &b.lo, &a.hi * &b.hi])
        }),
        Node::Power(base, exponent) if let Some(exponent) = exponent.as_number() => {
            let (power, index) = (
                i64::try_from(exponent.numer()).ok()?,
                usize::try_from(exponent.denom()).ok()?,
            );
            let base = enclose(base, bits)?;
            let [lo, hi] = match sign_of(&base)? {
                _ if index == 1 => [base.lo, base.hi],
                Sign::Plus => [
                    root_bounds(&base.lo, index, bits).lo,
                    root_bounds(&base.hi, index, bits).hi,
                ],
                _ => return None,
            };
            Some(Interval::new(lo.pow(power), hi.pow(power)))
        }
        _ => x.enclosure(bits),
    }
}

fn root_bounds(x: &Rat, index: usize, bits: usize) -> Interval {
    let shift = bits as i64 - (x.log2() / index as f64) as i64;
    let root = (x * Rat::dyadic(Int::ONE, shift * index as i64))
        .floor()
        .nth_root(index);
    Interval::new(
        Rat::dyadic(root.clone(), -shift),
        Rat::dyadic(root + 1, -shift),
    )
}

/// Nothing for a constant that cannot be told from 0, unless it is the number 0.
pub fn sign(x: &Expr) -> Option<Sign> {
    PRECISIONS
        .iter()
        .find_map(|&bits| sign_of(&enclose(x, bits)?))
}

/// The first enclosure that is `good`.
pub fn enclose_until(x: &Expr, good: &dyn Fn(&Interval) -> bool) -> Option<Interval> {
    PRECISIONS
        .iter()
        .find_map(|&bits| enclose(x, bits).filter(good))
}

/// Whether the constant is shown to lie within `margin` of `centre`.
pub fn agrees(x: &Expr, centre: &Rat, margin: &Rat) -> bool {
    let near = Interval::around(centre, margin);
    let inside = |x: &Interval| near.contains(&x.lo) && near.contains(&x.hi);
    let decided = |x: &Interval| inside(x) || x.hi < near.lo || x.lo > near.hi;
    enclose_until(x, &decided).is_some_and(|x| inside(&x))
}
