//! Numbers as the captions of these views need them, as the source of a formula.

use crate::algebra::{Decimal, Int, Interval, Poly, Rat};
use crate::function::{Expr, Function};
use crate::methods::tangents::End;
use crate::notation::expression::{formula, tidied};
use crate::notation::{Tex, math, tex};
use crate::subject::Subject;

/// In prose.
pub fn between(x: &Interval) -> String {
    format!(
        "between ${}$ and ${}$",
        tex::number(&x.lo),
        tex::number(&x.hi)
    )
}

/// `= 2.36` or `\approx 2.059`, with the places that tell the points of `scale` apart.
pub fn equals_in(x: &Interval, scale: &Interval) -> String {
    related(
        x,
        x.midpoint().round_to(3 - scale.width().decimal_exponent()),
    )
}

/// As [`equals_in`] for a limit, which is rounded away from the root so that it is still one as
/// printed. `side` is the side of the root on which it lies.
pub fn limit(x: &Interval, side: End, places: i64) -> String {
    match side {
        End::Lower => related(x, x.lo.floor_to(places)),
        End::Upper => related(x, x.hi.ceil_to(places)),
    }
}

fn related(x: &Interval, shown: Decimal) -> String {
    if x.exact() == Some(&shown.value()) {
        format!("= {}", tex::decimal(&shown.trimmed()))
    } else {
        format!("\\approx {}", tex::decimal(&shown))
    }
}

/// Bounds as a short interval that holds them, with the signs of both ends kept.
pub fn outward(x: &Interval) -> Interval {
    let places = |end: &Rat| 2 - end.decimal_exponent();
    Interval::new(
        x.lo.floor_to(places(&x.lo)).value(),
        x.hi.ceil_to(places(&x.hi)).value(),
    )
}

/// The right side of an equality without its `=`, for a table.
pub fn bare(equality: String) -> String {
    equality.trim_start_matches("= ").to_owned()
}

/// The number in an equality or an approximation, without either sign.
pub fn number_of(relation: &str) -> &str {
    relation
        .trim_start_matches("= ")
        .trim_start_matches("\\approx ")
}

/// `= 0.32` or `\approx 0.317`: never a fraction, so that sizes can be compared. A number that is
/// only enclosed is never said to be equal.
pub fn about(x: impl Into<Interval>, digits: usize) -> String {
    let x: Interval = x.into();
    let shown = x.midpoint().significant(digits);
    if x.exact() == Some(&shown.value()) {
        return format!("= {}", tex::decimal(&shown.trimmed()));
    }
    format!("\\approx {}", tex::significant(&shown))
}

/// At least `digits` significant digits, and enough that `x` does not print as `rival` unless it is.
pub fn digits_apart(x: &Rat, rival: &Rat, digits: usize) -> usize {
    let gap = x - rival;
    if gap.is_zero() {
        return digits;
    }
    digits.max((x.decimal_exponent() - gap.decimal_exponent() + 2).max(0) as usize)
}

/// In brackets if it has a sign or a power of ten, to follow an operator.
pub fn operand(number: String) -> String {
    if number.starts_with('-') || number.contains("\\times") {
        format!("({number})")
    } else {
        number
    }
}

/// In prose: "4 places", or the unit where there are none.
pub fn places(n: i64) -> String {
    match n {
        1 => "1 place".into(),
        2.. => format!("{n} places"),
        0 => "whole numbers".into(),
        _ => format!("multiples of ${}$", tex::number(&Rat::pow10(-n))),
    }
}

/// The digits of `sure`, then those with which `further` goes on from them, set apart.
pub fn digits(sure: &Decimal, further: &Decimal) -> String {
    // Zeros that only hold a place are not digits of the root.
    let exponent = sure.scientific().1;
    if !sure.mantissa.is_zero() && exponent != 0 && (sure.places < 0 || exponent < -6) {
        let [sure, further] = [sure, further].map(|x| Decimal {
            places: x.places + exponent,
            ..x.clone()
        });
        return format!("{} \\times 10^{{{exponent}}}", digits(&sure, &further));
    }
    match continuation(sure, further) {
        Some(rest) if sure.places == 0 => format!("\\sure{{{sure}.}}\\unsure{{{}}}", &rest[1..]),
        Some(rest) => format!("\\sure{{{sure}}}\\unsure{{{rest}}}"),
        None if sure.mantissa.is_zero() => format!("\\unsure{{{}}}", tex::decimal(further)),
        None => format!("\\sure{{{sure}}}"),
    }
}

/// What `further` writes after all of `sure`, if it begins with that.
pub fn continuation(sure: &Decimal, further: &Decimal) -> Option<String> {
    let rest = further
        .to_string()
        .strip_prefix(&sure.to_string())?
        .to_owned();
    (sure.places >= 0 && !rest.is_empty()).then_some(rest)
}

/// With dots after its digits, since more may follow.
pub fn cut_off(x: &Decimal) -> String {
    match x.scientific() {
        (leading, exponent)
            if !x.mantissa.is_zero()
                && (x.places < 0 || exponent < -6 || x.places == 0 && exponent > 0) =>
        {
            format!("{leading}\\ldots \\times 10^{{{exponent}}}")
        }
        _ => format!("{x}\\ldots"),
    }
}

/// A limit for a label: its last digits, where all would not fit.
pub fn tail(x: &Decimal) -> Tex {
    let digits = x.mantissa.to_string();
    if x.to_string().len() <= 11 || digits.len() <= 5 {
        return Tex::math(tex::decimal(x));
    }
    math!("\\ldots {}", &digits[digits.len() - 5..])
}

/// Coefficients times monomials. Long coefficients are cut off, and a long sum loses its middle.
pub fn sum(mut terms: Vec<(Rat, String)>) -> String {
    const MOST_DIGITS: i64 = 12;
    terms.retain(|term| !term.0.is_zero());
    let short = terms.iter().all(|term| term.0.bits() <= 20);
    let gap = terms.len() > if short { 12 } else { 5 };
    if gap {
        terms.drain(2..terms.len() - 1);
    }
    let term = |(c, monomial): &(Rat, String)| {
        let (size, places) = (c.abs(), MOST_DIGITS - 1 - c.decimal_exponent());
        let factor = if size.truncate_to(places).value() != size && size.bits() > 40 {
            cut_off(&size.truncate_to(places - 5))
        } else if !size.is_one() || monomial.is_empty() {
            tex::number(&size)
        } else {
            String::new()
        };
        (c.is_negative(), format!("{factor} {monomial}"))
    };
    let mut written: Vec<(bool, String)> = terms.iter().map(term).collect();
    if gap {
        written.insert(2, tex::ellipsis());
    }
    tex::signed_sum(written)
}

/// The terms of `f` in `x`, lowest power first.
pub fn terms(f: &Poly, x: &str) -> Vec<(Rat, String)> {
    let powers = (0..).map(|k| tex::power(x, &Rat::int(k)));
    f.coefficients().into_iter().zip(powers).collect()
}

/// As [`sum`], highest power first.
pub fn polynomial(f: &Poly, x: &str) -> String {
    sum(terms(f, x).into_iter().rev().collect())
}

/// A quotient of polynomials, without a constant denominator.
pub fn quotient(above: &Poly, below: &Poly, x: &str) -> String {
    if below.degree() == 0 {
        return polynomial(&above.scaled(&below.leading().recip()), x);
    }
    format!(
        "\\frac{{{}}}{{{}}}",
        polynomial(above, x),
        polynomial(below, x)
    )
}

/// The formula of any function.
pub fn function(f: &Function, x: &str) -> String {
    if let Some(f) = f.as_polynomial() {
        return polynomial(f, x);
    }
    let written = expression_of(f);
    let is_typed = f.as_expression().is_some_and(|f| f.order() == 0);
    formula(&if is_typed { written } else { tidied(&written) }, x)
}

/// Any function that an equation can give, as an expression.
pub fn expression_of(f: &Function) -> Expr {
    Subject::Functions.require();
    match f.as_polynomial() {
        Some(f) => Expr::polynomial(f),
        None => f
            .as_expression()
            .expect("an equation gives an expression")
            .written(),
    }
}

/// The leading digits that two limits, of equally many places, share.
pub fn agreed(lo: &Decimal, hi: &Decimal) -> Decimal {
    let (mut shared, mut other) = (lo.clone(), hi.mantissa.clone());
    while shared.mantissa != other {
        shared.mantissa /= 10;
        shared.places -= 1;
        other /= 10;
    }
    shared
}

/// In prose: between a whole number and the next, both written out.
pub fn from_whole(n: &Int) -> String {
    format!("between ${n}$ and ${}$", n + Int::ONE)
}

/// Ends a lesson that was asked for more digits than it computes.
pub const CAPPED: &str =
    " The lesson stops short of the digits asked for; the list of roots has them all.";
