//! Numbers as the captions of these views need them, as the source of a formula.

use crate::algebra::{Decimal, Int, Interval, Poly, Rat};
use crate::notation::{Tex, math, tex};

/// In prose.
pub fn between(x: &Interval) -> String {
    format!(
        "between ${}$ and ${}$",
        tex::number(&x.lo),
        tex::number(&x.hi)
    )
}

/// `= 2.36` or `\approx 2.059`, with the places that tell the points of `scale` apart.
pub fn equals_in(x: &Rat, scale: &Interval) -> String {
    let shown = x.round_to(3 - scale.width().decimal_exponent());
    if shown.value() == *x {
        format!("= {}", tex::decimal(&shown.trimmed()))
    } else {
        format!("\\approx {}", tex::decimal(&shown))
    }
}

/// The right side of an equality without its `=`, for a table.
pub fn bare(equality: String) -> String {
    equality.trim_start_matches("= ").to_owned()
}

/// `= 0.32` or `\approx 0.317`: never a fraction, so that sizes can be compared.
pub fn about(x: &Rat, digits: usize) -> String {
    let exact = x.significant(digits).value() == *x;
    let relation = if exact { "=" } else { "\\approx" };
    format!("{relation} {}", tex::rounded(x, digits))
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

/// In prose: between a whole number and the next, both written out.
pub fn from_whole(n: &Int) -> String {
    format!("between ${n}$ and ${}$", n + Int::ONE)
}

/// Ends a lesson that was asked for more digits than it computes.
pub const CAPPED: &str =
    " The lesson stops short of the digits asked for; the list of roots has them all.";
